paper: Lashgari and Demircan (2017)
method: Laplacian Eigenmaps, Bayes
data: running
headline: table-1/bayes-k-20/accuracy
task: Four running speeds from one stride of one muscle
chance: 25
summary: >-
  We tried {{ v.n_readings }} versions of the paper's method, and none comes close. Two
  procedures that it does not describe come closer. Telling only the slowest speed from the fastest
  gives {{ cell("found-afterwards", "vastus medialis", "two classes, Bayes") }}%, and a step that has
  seen the test labels gives
  {{ cell("found-afterwards", "vastus medialis", "projection, all strides") }}%.

readings:
  - choice: Signal for AMPD
    ours: The muscle's own envelope; the middle five strides
    reason: The paper cuts each muscle's segments with AMPD and names no other signal.
  - choice: Number of segments
    ours: 200 of each muscle, or 50 at each speed
    reason: >-
      Its methods say 50 for each muscle, but its results count five strides, four speeds and 200 in
      all. We listed this choice after the run.
  - choice: Normalisation
    ours: Subtract each recording's minimum, and divide by the runner's peak over all speeds
    reason: The paper compares normalised amplitudes between speeds, so they share a scale.
  - choice: The three extra features
    ours: AR(1), mean and median frequency of the stride's envelope, unscaled
    reason: They are taken from the processed segments, and no scaling is mentioned.
  - choice: Graph and weights
    ours: k nearest neighbours; heat-kernel weights, with t the mean squared length of an edge
    reason: >-
      The paper states the graph and offers both weights. Binary weights would make its k = 200
      a uniform graph, whose embedding is arbitrary.
  - choice: k = 200
    ours: All 199 other strides
    reason: There are no more.
  - choice: Bayes classifier
    ours: Gaussian naive Bayes
    reason: Both works cited for it are about naive Bayes.
  - choice: Metrics
    ours: >-
      Accuracy is the share of strides classed right. Sensitivity and specificity are
      one-against-rest means over the four speeds.
    reason: These are the usual definitions, and the paper gives none.
  - choice: Splits
    ours: Normalise and embed all strides, then shuffle them into 10 x 5 folds
    reason: This is the order in which the paper describes it, and the protocol's data leakage.

tables:
  - id: table-1
    where: Table I
    reading: Vastus medialis, four speeds, pooled over 10 runs of 5-fold cross-validation.
    columns: [sensitivity, specificity, accuracy]
    rows:
      Bayes, k = 5: [93.12, 86.66, 96.98]
      Bayes, k = 10: [95.21, 84.55, 96.41]
      Bayes, k = 15: [96.25, 85.66, 96.94]
      Bayes, k = 20: [97.87, 88.37, 97.07]
      Bayes, k = 40: [97.32, 81.61, 97.31]
      Bayes, k = 60: [97.58, 83.25, 95.73]
      Bayes, k = 80: [96.34, 81.26, 95.23]
      Bayes, k = 100: [96.12, 81.95, 95.95]
      Bayes, k = 150: [96.23, 82.29, 95.67]
      Bayes, k = 200: [95.12, 79.01, 95.87]
      1-NN, k = 5: [92.22, 83.64, 93.97]
      1-NN, k = 10: [92.37, 83.35, 93.61]
      1-NN, k = 15: [93.45, 85.56, 94.34]
      1-NN, k = 20: [93.76, 85.55, 94.17]
      1-NN, k = 40: [93.98, 86.12, 92.23]
      1-NN, k = 60: [93.45, 86.23, 94.97]
      1-NN, k = 80: [92.54, 85.98, 94.67]
      1-NN, k = 100: [92.34, 85.55, 93.32]
      1-NN, k = 150: [92.45, 85.45, 93.33]
      1-NN, k = 200: [91.65, 84.06, 93.47]
      Fisher, k = 5: [94.45, 86.34, 94.91]
      Fisher, k = 10: [93.32, 86.65, 94.91]
      Fisher, k = 15: [94.76, 86.97, 94.24]
      Fisher, k = 20: [95.54, 86.43, 95.35]
      Fisher, k = 40: [95.11, 86.23, 95.36]
      Fisher, k = 60: [95.23, 86.56, 95.46]
      Fisher, k = 80: [94.98, 84.98, 94.12]
      Fisher, k = 100: [94.54, 83.55, 93.87]
      Fisher, k = 150: [93.76, 80.45, 93.34]
      Fisher, k = 200: [90.34, 77.26, 93.76]
  - id: table-2
    where: Table II
    reading: Ten runs of five shuffled folds, with k = 20 and the Bayes classifier.
    columns: [sensitivity, specificity, accuracy]
    rows:
      soleus: [98.10, 89.10, 97.01]
      gastrocnemius medialis: [98.98, 90.61, 96.61]
      gastrocnemius lateralis: [98.02, 88.55, 96.18]
      vastus medialis: [97.87, 88.37, 97.07]
      vastus lateralis: [97.32, 86.92, 98.54]
      rectus femoris: [98.03, 89.15, 98.32]
      biceps femoris: [99.05, 91.65, 98.65]
      gluteus medius: [98.45, 92.74, 97.70]
      gluteus maximus: [98.71, 92.70, 96.70]
      tibialis anterior: [98.70, 93.31, 93.32]

claims:
  - id: muscles-separate
    kind: ordering
    statement: The embedding of 500 strides at 4 m/s tells the ten muscles apart.
    where: Section III-B, Figure 5
    reading: >-
      The paper gives a picture and no score, so the wording is ours. We test whether the Bayes
      classifier beats chance (10%) in that embedding, paired by runner.
  - &suits
    id: eigenmaps-beats-isomap
    kind: ordering
    statement: Eigenmaps suits these data better than Isomap.
    where: Sections I, II-C and IV
    reading: >-
      Bayes accuracy in two dimensions with k = 20, as the mean over the ten muscles, paired by
      runner.
  - {<<: *suits, id: eigenmaps-beats-lle, statement: Eigenmaps suits these data better than LLE.}
  - &added
    <<: *suits
    id: eigenmaps-beats-pca
    statement: Eigenmaps suits these data better than PCA.
    where: Our addition to "the most appropriate method", Section IV
  - <<: *added
    id: eigenmaps-beats-no-reduction
    statement: Eigenmaps does better than no reduction.
    reading: As for the others, but the rival keeps all 503 features.
  - id: processing-time
    kind: untestable
    statement: The method takes about 30 seconds.
    where: Section III-A
    reading: The time belongs to another machine and another implementation.
