data: myo-11
extra: torch
tolerances:
  "*": 1  # a network's training follows the processor's rounding

readings:
  - choice: Who is scored
    ours: The 14 test subjects. The 1st, 4th, 7th and so on are the eight design subjects.
    reason: The network was chosen on the design subjects, and they also serve for pre-training.
  - choice: Signals and windows
    ours: A causal high-pass at 20 Hz, then windows of 250 ms, each scored alone. The first session trains, and the second tests.
    reason: That is the makers' protocol.
  - choice: The hop between windows
    ours: 50 ms for every method, where the makers have 25 ms.
    reason: It halves the work, and neighbouring windows still share four fifths of their samples.
  - choice: Training
    ours: 400 steps of 64 windows, whatever the amount of data. The last step's weights are scored.
    reason: No test score decides when to stop.

strict_targets: true
claims:
  - id: makers
    kind: target
    target: 86.41
    published: 86.41
    statement: Our network does as well as the makers' convolutional network.
    where: Four trials of each gesture
    reading: Their figure is over all subjects, and ours is over the test subjects.
  - id: beats-log-td-ar
    kind: ordering
    statement: The network beats log TD-AR.
    where: Four trials of each gesture
    reading: Both are trained and scored on the same windows.
  - id: beats-tangent
    kind: ordering
    statement: The network beats the tangent features.
    where: Four trials of each gesture
    reading: Those also compare channels with each other, but they are fixed.
  - id: pre-training-one-trial
    kind: ordering
    statement: Pre-training on other people helps when there is little data.
    where: One trial of each gesture
    reading: Against the same network from a random start.
  - id: pre-training-four-trials
    kind: ordering
    statement: Pre-training on other people helps when there is more data.
    where: Four trials of each gesture
    reading: Against the same network from a random start.
