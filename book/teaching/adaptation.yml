minutes: 85
needs: '[Other labs'' recordings](other-labs.ipynb), and the lesson of [the replication](replication.ipynb).'
objectives:
- estimate an electrode shift from calibration data, with labels and without
- relate leeway to data augmentation and mixture discriminant analysis
- adapt a model by self-training, and see when that goes wrong
- choose the controls that a claim of adaptation needs
quiz:
- ask: Why are calibration data of nothing but rest useless for estimating the rotation?
  right:
  - At rest no muscle stands out, so every rotation fits about as well.
  - What little pattern there is belongs to the electrodes, and does not rotate.
  wrong:
  - - Rest has no label.
    - The rotation can be found without labels.
  - - Rest is not one of the classes.
    - It is a class like any other, and the easiest.
- ask: One gesture is missing from the unlabelled calibration data, and we self-train all the same. What happens?
  right:
  - The missing class takes windows from another, and moves onto it.
  - Afterwards the two are confused, and the missing gesture is not recognised.
  wrong:
  - - Nothing. That class stays where it was.
    - It would if it got no windows. But without labels, we share the windows among all the classes.
  - - The model raises an error.
    - Nothing tells it that a class is missing. That is why it needs a guard.
- ask: A paper adapts "without labels", from one cued repetition of each gesture. Which control matters most?
  right:
  - Training a new model on those calibration data, with their labels
  - The cues give the labels away, so the user could have had this for the same trouble.
  wrong:
  - - Shuffling the labels of the test
    - That shows that the score is above chance, which nobody doubts.
  - - Scoring the calibration data themselves
    - That would be data leakage, and no control.
