data: [shift, one-second]
more_data: [myo-7, myo-11, days, users, effort, postures]
tolerances:  # for the logistic regression in the two-channel classifier
  printed table *: 1
  table home*: 0.3
  table faults*: 1
  "* fingers-800ms*": 0.3
  "* grasps-300ms*": 0.3
  "* robustness*": 1

readings:
  - choice: Who is scored
    ours: The test subjects alone. In each set, the 1st, 4th, 7th and so on are design subjects, and the others are test subjects.
    reason: The design was chosen on the first group, and must not be scored on it.
  - choice: Training
    ours: One model per subject, on the first session, with `ring=True`. In `users`, trials 1 and 2 count as the first session and trials 3 to 5 as a later one.
    reason: These are the makers' splits. One design serves all the sets.
  - choice: Windows
    ours: 200 ms every 50 ms, each scored alone. In `users` and `postures` they lie within the movement.
    reason: Nothing is gained from pooling windows or from knowing where a trial ends.
  - choice: A calibration
    ours: The first trial of each class in a later session. The rest of that session is scored. Each session starts afresh from the trained model.
    reason: It comes before what is scored, and is never scored itself.
  - choice: A partial calibration
    ours: Half of the classes are missing, rounded up, drawn at random for each session.
    reason: With five classes, only two are left.
  - choice: A calibration of nine tenths rest
    ours: All of the trial of rest, and a ninth as many windows spread evenly over the other classes. In the short trials of `postures` that is a single window.
    reason: That is what a device would hear if it just listened.
  - choice: One labelled gesture
    ours: The first trial of wrist extension.
    reason: Every set has it, and a rough experiment had used it.

strict_targets: true
claims:
  - id: lead-over-baseline
    kind: target
    target: 3
    statement: With no calibration, the adaptive decoder leads log TD-AR by 3 points over the eight sets.
    where: All the later trials
    reading: The mean over the sets. Its interval leaves out each of the three labs in turn.
  - id: myo-7
    kind: target
    target: 98.5
    published: 98.31
    statement: It reaches 98.5% on `myo-7`, where the makers' convolutional network scores 98.31%.
    where: The makers' protocol
    reading: 260 ms every 25 ms, no calibration. Their figure is over all subjects, and their network also learned from other people.
  - id: myo-11
    kind: target
    target: 88
    published: 86.41
    statement: It reaches 88% on `myo-11`, where the makers' convolutional network scores 86.41%.
    where: The makers' protocol
    reading: A 20 Hz high-pass, 250 ms every 25 ms, no calibration. Their figure is over all subjects.
  - id: shift-unlabelled
    kind: target
    target: 95
    statement: After electrode shift, an unlabelled calibration restores the accuracy.
    where: "`shift`"
    reading: One trial of each class.
  - id: days-unlabelled
    kind: target
    target: 96
    statement: On another day, it does too.
    where: "`days`"
    reading: One trial of each class, on each of 14 days.
  - id: shift-partial
    kind: target
    target: 92
    statement: It still works with half of the classes missing from the calibration.
    where: "`shift`"
    reading: No labels.
  - id: shift-one-gesture
    kind: target
    target: 92
    statement: One labelled trial of one gesture is enough.
    where: "`shift`"
    reading: Wrist extension.
  - id: no-harm
    kind: target
    target: -1
    statement: None of three unlabelled calibrations costs a set more than a point.
    where: The worst of eight sets and three calibrations
    reading: The change in the set's mean from no calibration, when the calibration is whole, partial or nine tenths rest.
  - id: postures-labelled
    kind: target
    target: 80
    statement: A labelled calibration copes with another day or arm position.
    where: "`postures`"
    reading: One trial of each class.
  - id: new-user
    kind: target
    target: 93
    published: 91.8
    statement: For a new user, it passes the makers' adapted SVM, which scores 91.8%.
    where: "`users`, the makers' protocol"
    reading: >-
      250 ms every 50 ms. All the other users train it, the new user's trial 1 is a labelled calibration,
      and trials 3 to 5 are scored. Their figure is over all subjects.
  - id: fingers-800ms
    kind: target
    target: 97
    statement: Ten finger movements from 800 ms.
    where: As in the decoder's chapter
    reading: Trials 1 to 4 train, and 5 and 6 test. Thirteen windows are summed. There is no ring and no calibration.
  - id: grasps-300ms
    kind: target
    target: 94
    statement: Six grasps from 300 ms.
    where: As in the decoder's chapter
    reading: Five times two folds of recordings, half of which were also design data.
  - id: robustness
    kind: target
    target: 0
    statement: Under each fault of the head-to-head, it is no worse than log TD-AR.
    where: The fingers
    reading: Its least lead, over the five faults and the three deadlines that hold a window.
