minutes: 60
needs: '[Proportional control](proportional-control.ipynb), and the live part of [our decoder](decoder.ipynb).'
objectives:
- add up the controller delay, and say what rejection and a majority vote buy
- describe a Fitts' law target test, and compute its throughput
- say why a result from this book may not hold for someone with an amputation
quiz:
- ask: Rejection lowers a decoder's accuracy. Why might a user still want it?
  right:
  - It makes fewer active errors.
  - A stall only costs a moment, whereas an active error can drop what the hand holds.
  wrong:
  - - It shortens the delay.
    - If anything it lengthens it, since the hand waits until it is sure.
  - - It makes the classifier more confident.
    - The classifier is unchanged. We only ignore it when it is unsure.
- ask: Why does offline accuracy hardly notice the delay of a long vote?
  right:
  - Each test trial holds one gesture throughout.
  - A delay costs something only when the gesture changes.
  wrong:
  - - The vote uses later decisions.
    - It uses only earlier ones, as it must in a live device.
  - - The delay is too short to matter.
    - Half a second was enough to halve our simulated user's throughput.
- ask: One target is twice as far away as another, and twice as wide. By Fitts' law, how do their times compare?
  right:
  - They are about the same.
  - The index of difficulty depends only on the distance divided by the width.
  wrong:
  - - The far one takes twice as long.
    - It is also easier to stop in, which makes up for the distance.
  - - The far one is quicker.
    - Its width only just makes up for its distance.
