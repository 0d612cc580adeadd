minutes: 75
needs: '[Lesson 3](first-classifier.ipynb).'
objectives:
- spot five kinds of data leakage, and say how to avoid each
- choose grouped, nested or leave-one-subject-out cross-validation to fit a model's use
- use shuffled labels as a negative control
quiz:
- ask: With shuffled labels, a pipeline scores 40% on ten classes. What does that show?
  right:
  - It leaks.
  - There is nothing to learn, so the test labels must have got in.
  wrong:
  - - The features are very good.
    - No feature can predict labels that were drawn at random.
  - - The classifier needs more data.
    - With more data, a sound pipeline only comes closer to 10%.
- ask: A game controller must work straight from the box. What should its test hold out?
  right:
  - Whole people
  - Every buyer is a new subject, so use leave-one-subject-out cross-validation.
  wrong:
  - - Whole recordings
    - That tests new recordings of people whom the model knows.
  - - Random windows
    - Their neighbours would be in training.
- ask: You tried 50 values of a hyperparameter, each on the test set, and report the best. The figure is…
  right:
  - too high, on average.
  - You picked the luck along with the quality. Nested cross-validation avoids that.
  wrong:
  - - fair, since no model was trained on the test set.
    - Your choice among them was.
  - - too low, on average.
    - Taking the largest of noisy scores pushes it up.
