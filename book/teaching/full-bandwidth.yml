minutes: 70
needs: '[The replication](replication.ipynb), and [lesson 4](fooling-yourself.ipynb) on choosing hyperparameters.'
objectives:
- name three ways in which a comparison can be unfair although every method gets the same data
- tune a hyperparameter by nested cross-validation, with scikit-learn's GridSearchCV
- correct a confidence interval for multiple comparisons, and say what preregistration is for
quiz:
- ask: You tune your own method over 200 candidates, and run its rival with the defaults. Yours wins on held-out recordings. What have you shown?
  right:
  - That your method, tuned, beats the rival, untuned
  - The test is honest, but the gain may come from the tuning. Give both the same budget.
  wrong:
  - - That your method is the better one
    - The rival might gain as much from 200 candidates.
  - - Nothing, since tuning is data leakage
    - It is a leak only if the test recordings have a say in it.
- ask: In nested cross-validation, what does the inner loop use?
  right:
  - Only the training recordings of the outer split
  - It parts them again, into some that train each candidate and some that score it.
  wrong:
  - - All the recordings, since it only chooses a hyperparameter
    - The test recordings would then help to choose the model that they test.
  - - Shuffled windows of the training recordings
    - Neighbouring windows are alike, so a candidate that memorises would win.
- ask: You ask 13 questions of one data set, and widen each confidence interval by Bonferroni's correction. What do you gain, and what do you pay?
  right:
  - All 13 intervals hold together at least 95 times in 100, and small true effects are more often undecided.
  - The correction trades statistical power for a low family-wise error rate.
  wrong:
  - - The estimates become more accurate, at no cost.
    - The estimates do not move. Only their intervals do.
  - - Each interval holds 95 times in 100, as before.
    - That was true before the correction. Now each holds more often, so that all do together.
