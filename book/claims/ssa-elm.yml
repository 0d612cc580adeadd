paper: Tyagi (2023)
method: SSA and graph features, ELM
data: fingers
headline: mean/both
tolerances:  # every accuracy here follows NCA
  printed text Graph features kept*: 25
  printed *: 8
  value lowest_printed_weight: 0
  value published_for_sweep: 0
  "* table-4.2/*": 8
  "* best-subject*": 8
  table feature-sets*: 8
  table hidden-units*: 10
  table protocols*: 8
  table leaks*: 8
  table climb-by-subject*: 8
  value graph_share*: 8
  value elm_*: 10
  table readings*: 6
  interval *: 4
  "*": 3
task: Ten finger movements from 250 ms
chance: 10
summary: >-
  The thesis leaves much open, and the score depends heavily on how the gaps are filled. Our best
  other interpretation departs from its text in three ways. In the clean test, it scores
  {{ v.best_reading_clean }}%.

readings:
  - choice: Split
    ours: Each subject's segments, shuffled into three folds
    reason: >-
      None is described, nor any grouping by trial. Three folds hold out a third, as the other two
      papers on these data do.
  - choice: Selection
    ours: NCA sees all of a subject's segments, before the split
    reason: The thesis reduces "the feature matrix" and then classifies it.
  - choice: Channels
    ours: Both channels' features are joined, and NCA keeps 270 of the 11,616
    reason: The count of 5,808 is for one signal, and both electrodes were recorded.
  - choice: Segments
    ours: No overlap, 20 a trial
    reason: None is mentioned.
  - choice: Graph blocks
    ours: One at every sample, filled by rows
    reason: Without overlap, 18 blocks would have to fill histograms of 256 bins.
  - choice: The 21 statistics
    ours: The 20 of Table 2.1, and RMS
    reason: Of the four described but not tabled, RMS is the most common. AR would give four numbers.
  - choice: Units
    ours: Millivolts
    reason: In volts no sample would reach the thresholds of Table 4.1.
  - choice: MAV2, ZC and MAVSLP
    ours: The usual signs; MAVSLP compares a snippet's two halves
    reason: >-
      As printed, MAV2 has negative weights and ZC counts non-crossings. Differences between
      snippets would give 19 values, not 20.
  - choice: NCA's hyperparameters
    ours: A penalty of 1/n and four epochs of stochastic gradient ascent
    reason: >-
      None are given. The learning rate is the one that raised NCA's own objective fastest on trials
      1-4 of S1. No held-out accuracy was used, but those trials are later tested in S1's folds, under
      the clean protocol too.
  - choice: Radial-basis units
    ours: exp(-(w·x + b)²), on standardised features, with w scaled by 1/sqrt(270)
    reason: Equation 3.1 gives this form, and the Gaussian is the usual such function. Without the scaling most units would give zero.

tables:
  - id: table-4.2
    where: Table 4.2
    reading: One subject's accuracy over the three folds. Confidence intervals resample that subject's trials.
    columns: [both, graph, SSA]
    rows:
      S1: [94.04, 79.0, 75.4]
      S2: [91.16, 70.3, 67.3]
      S4: [91.34, 72.5, 70.2]
      S5: [95.85, 81.1, 78.4]
      S6: [95.85, 76.8, 69.4]
      S8: [95.49, 79.9, 76.6]
      S9: [97.21, 81.4, 73.0]
      S10: [92.96, 71.4, 68.7]

claims:
  - &mean
    id: mean/both
    kind: number
    published: 94.24
    statement: With both feature sets the mean accuracy is 94.24%.
    where: The mean of a column of Table 4.2
    reading: The mean over the eight subjects.
  - <<: *mean
    id: mean/graph
    published: 76.55
    statement: With the graph features the mean accuracy is 76.55%.
  - <<: *mean
    id: mean/ssa
    published: 72.38
    statement: With the SSA features the mean accuracy is 72.38%.
  - id: best-subject
    kind: number
    published: 97.21
    statement: The model achieves an accuracy above 97%.
    where: Abstract and Section 5.1
    reading: This is the best subject of Table 4.2, so we take our best subject.
  - &both
    id: both-beat-graph
    kind: ordering
    statement: Both feature sets together beat the graph features.
    where: Chapter 4, Classification Results
    reading: Accuracy under the published protocol, paired by subject.
  - {<<: *both, id: both-beat-ssa, statement: Both feature sets together beat the SSA features.}
  - id: more-units-help
    kind: ordering
    statement: The accuracy rises with the number of hidden units.
    where: Chapter 4, Figure 4.2
    reading: 250 units against 50, paired by subject.
