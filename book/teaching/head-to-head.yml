minutes: 60
needs: '[Lessons 1 to 5](where-emg-comes-from.ipynb), and at least one paper''s chapter.'
objectives:
- compare methods fairly, with paired and corrected tests
- weigh accuracy against latency and robustness
- put a method of your own in the table
quiz:
- ask: Why correct for 28 comparisons?
  right:
  - One or two could be expected to pass the 5% level by luck.
  - The more pairs are tested, the more chances luck has.
  wrong:
  - - The methods have different numbers of features.
    - That has no bearing on the test.
  - - To make the effects larger
    - It changes p-values, and no effect.
- ask: Why can faint white noise ruin a method that counts slope sign changes?
  right:
  - It adds many tiny turns, so the count leaves the range seen in training.
  - The signal's amplitude hardly changes, but a count does not care how small a turn is.
  wrong:
  - - It drowns the muscle's signal.
    - It has only a thousandth of the signal's power.
  - - It makes the signal clip.
    - It is far too small for that.
- ask: A difference is not significant with five subjects. What do you know?
  right:
  - That five subjects could not settle it
  - Look at the confidence interval for how large it might be.
  wrong:
  - - That the methods are equally good
    - No evidence of a difference is not evidence of none.
  - - That more windows would settle it
    - Windows add little. More subjects would.
