minutes: 50
needs: '[Lesson 3](first-classifier.ipynb) for classifiers, and [other labs'' recordings](other-labs.ipynb).'
objectives:
- estimate effort from the EMG's amplitude by linear regression, and score the estimate
- say why a classifier for proportional control is trained on varied efforts, such as ramps
- turn an estimate into a steady command for a motor
quiz:
- ask: Why does each movement need its own line from amplitude to effort?
  right:
  - The same effort gives a large signal in one movement and a small one in another.
  - They use different muscles, at different depths under the electrodes.
  wrong:
  - - The amplitude does not grow with the effort in every movement.
    - It grows in all six. Only the scale differs.
  - - One line would need too much training data.
    - It would have six times as much data as each of ours, and still be wrong.
- ask: An estimate of effort has a mean absolute error of 15 points. Is that good?
  right:
  - We cannot tell without a control.
  - Here, ignoring the signal and always saying 50% is off by only 20.
  wrong:
  - - Yes, since it is 85% accurate.
    - An error in points is no accuracy. Ask what a model that ignores the signal would get.
  - - No, since it should be 0.
    - The subjects do not hold their effort exactly, so no model could reach 0.
- ask: What did training on ramps improve?
  right:
  - Naming gentle movements
  - The model had met every effort, so none was strange to it.
  wrong:
  - - Estimating the effort
    - A line through zero, from one held trial, did better at that.
  - - The latency
    - That is set by the window and the smoothing.
