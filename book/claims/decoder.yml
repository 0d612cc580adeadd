data: [fingers, grasps, running]
tolerance: 3

claims:
  - id: fingers-800ms
    kind: target
    target: 97
    published: 95.5
    statement: Ten finger movements from 800 ms, at all positions in the trial.
    where: Against the wavelet paper
    reading: >-
      One model a subject; trials 1-4 train and 5-6 test. Thirteen windows of 200 ms are summed, and
      a decision starts every 50 ms. No filter is used.
  - id: fingers-800ms-from-start
    kind: target
    target: 95.5
    published: 95.5
    statement: The same, from each trial's first 800 ms alone.
    where: Against the wavelet paper
    reading: One decision a trial, as we read that paper.
  - id: grasps-300ms
    kind: target
    target: 93
    published: 88.6
    statement: Six grasps from single 300 ms windows.
    where: Against the EMD paper
    reading: >-
      That chapter's windows, every 30 ms from the onset, and its 5x2 cross-validation by recording.
      Training uses every fifth window.
  - id: running-new-subject
    kind: target
    target: 85
    statement: Four running speeds from one stride of a new runner, after an unlabelled warm-up.
    where: No published figure
    reading: >-
      Known about the runner are the times of the foot strikes, and the mean features of four
      unlabelled strides: the first at each speed. Those four are never scored.
  - id: running-nothing-known
    kind: target
    target: 85
    statement: The same, with no warm-up.
    where: No published figure
    reading: Only the two foot strikes that bound the stride are known.
  - id: calibration-1
    kind: ordering
    statement: With one trial of each movement, borrowing from other subjects beats that trial alone.
    where: Fingers
    reading: >-
      Each of trials 1-4 calibrates in turn, and trials 5-6 test, at 800 ms. The other subjects lend
      their trials 1-4.
  - id: calibration-2
    kind: ordering
    statement: With two trials, borrowing beats them alone.
    where: Fingers
    reading: Trials 1-2 and 3-4 calibrate in turn.
  - id: calibration-0
    kind: ordering
    statement: With no trial, a model of the other subjects beats chance.
    where: Fingers
    reading: With nothing to train on alone, one can only guess.
