minutes: 60
needs: '[Lesson 4](fooling-yourself.ipynb), and the idea of a standard deviation.'
objectives:
- put a confidence interval around a mean over subjects
- compare two methods by a paired t-test on each subject's difference
- say what a p-value means, and what it does not
quiz:
- ask: You want a confidence interval half as wide. What do you need?
  right:
  - About four times as many subjects
  - The standard error shrinks with the square root of their number.
  wrong:
  - - Twice as many subjects
    - That narrows it only by a factor of about 1.4.
  - - Four times as many windows from each subject
    - More windows from the same arms say little about other arms.
- ask: The confidence intervals of two methods overlap. Both were tried on the same people. What follows?
  right:
  - Nothing yet. Look at the interval of their difference.
  - People differ a lot, and subtracting within each person takes that away.
  wrong:
  - - The methods cannot be told apart.
    - They can, if one wins by a little for every person.
  - - The methods are equally good.
    - No test can show that from a lack of evidence.
- ask: A paired test gives p = 0.03. What does that mean?
  right:
  - With no real difference, a gap at least this large would turn up 3 times in 100.
  - A p-value assumes the null hypothesis, under which the gap is pure luck.
  wrong:
  - - There is a 3% chance that the methods are equal.
    - The test assumes that they are equal. It cannot also say how likely that is.
  - - The better method wins by 3 points.
    - The size of the gap is in the interval, and not in the p-value.
