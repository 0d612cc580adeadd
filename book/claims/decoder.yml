data: [fingers, grasps, running]
# The logistic regression stops a step sooner or later, which flips a few windows.
tolerance: 0.3

strict_targets: true
claims:
  - id: fingers-800ms
    kind: target
    target: 97
    published: 95.5
    statement: Ten finger movements from 800 ms, at all positions in the trial.
    where: Against the wavelet paper
    reading: >-
      One model per subject; trials 1-4 train and 5-6 test. Thirteen windows of 200 ms are summed, and
      a decision starts every 50 ms. No filter is used.
  - id: fingers-800ms-from-start
    kind: target
    target: 95.5
    published: 95.5
    statement: The same, from each trial's first 800 ms alone.
    where: Against the wavelet paper
    reading: One decision a trial, as we interpret that paper.
  - id: grasps-300ms
    kind: target
    target: 93
    published: 88.6
    statement: Six grasps from single 300 ms windows.
    where: Against the EMD paper
    reading: >-
      That chapter's windows, every 30 ms from the onset, and its 5x2 cross-validation by recording.
      Training uses every fifth window. Half of these recordings were also design data.
  - id: grasps-untouched-half
    kind: target
    target: 93
    published: 88.6
    statement: The same, on the recordings that played no part in the design.
    where: Added after the test
    reading: Each subject's first split, which trains on the design data and tests on the rest.
  - id: beats-baseline/fingers
    kind: ordering
    statement: On the fingers, the decoder beats log TD-AR with LDA.
    where: Added after the test
    reading: 800 ms at all positions, with the same windows, paired by subject.
  - id: beats-baseline/grasps
    kind: ordering
    statement: On the grasps, it does too.
    where: Added after the test
    reading: The untouched half, with the same windows, paired by subject.
  - id: running-new-subject
    kind: target
    target: 85
    statement: Four running speeds from one stride of a new runner, after calibration at each speed.
    where: No published figure
    reading: >-
      Known about the runner are the times of the foot strikes, and the mean features of four
      strides: the first at each speed, so that picking them takes their labels. Those four are
      never scored.
  - id: running-nothing-known
    kind: target
    target: 85
    statement: The same, with no calibration.
    where: No published figure
    reading: Only the two foot strikes that bound the stride are known.
  - &control
    id: running-duration-alone
    kind: target
    target: 85
    statement: With calibration, the stride's duration alone reaches the same target.
    where: A control, added after the test
    reading: The same classifier and strides, with no EMG.
  - <<: *control
    id: running-emg-alone
    statement: With calibration, the EMG reaches it without the duration.
    reading: The same classifier and strides. The foot strikes still bound each stride.
  - <<: *control
    id: running-warm-up-incomplete
    statement: The classifier reaches it when the new runner's calibration lacks 5 m/s.
    reading: The models are unchanged, and were trained on runners with complete calibration data.
  - <<: *control
    id: running-labelled-templates
    statement: The four calibration strides reach it as labelled templates.
    reading: >-
      The nearest of the four, on all features, each scaled by its variation between the other
      runners' strides.
  - id: running-beats-duration
    kind: ordering
    statement: With calibration, our stride classifier beats the duration alone.
    where: Added after the test
    reading: Paired by runner.
  - id: running-beats-templates
    kind: ordering
    statement: It beats the labelled templates.
    where: Added after the test
    reading: Paired by runner.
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
