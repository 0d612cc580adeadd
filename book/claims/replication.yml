data: [shift, one-second]
more_data: [myo-7, myo-11, days, users, effort, postures]
tolerances:
  # An interval over three labs moves by several times what its labs do.
  table as-planned*Wavelet*: 5
  table as-planned*SSA*: 15
  table as-planned*Our decoder*: 1
  printed *Wavelet*: 5
  printed *SSA*: 10
  printed *Our decoder*: 1
  # The network and NCA, and what sums over them
  table benchmark*/Wavelet, network: 15
  table benchmark*/SSA, ELM: 15
  table benchmark*/Our decoder: 2
  table by-set*/Wavelet, network: 5
  table by-set*/SSA, ELM: 8
  table against-the-baseline*Wavelet*: 5
  table against-the-baseline*SSA*: 10
  table *Wavelet, network*: 5
  table *12 wavelet features*: 5
  table *SSA*: 10
  table *Graph alone*: 10
  claim */wavelet-network: 1.5
  claim */ssa-elm: 3
  interval */wavelet-network/*: 2
  interval */ssa-elm/*: 5
  value *ridge*: 5
  # The decoder's logistic regression
  table against-the-baseline*Our decoder/sets*: 1
  table *Our decoder*: 0.5
  "* beats-baseline/decoder*": 0.5

readings:
  - choice: One decision
    ours: 300 ms of all eight channels, less its mean. In `users` and `postures` it lies within the movement.
    reason: It is the longest window that any of the methods takes.
  - choice: How many decisions
    ours: >-
      As many as would fill each recording end to end. They overlap where that would give a subject
      fewer than 90 of a class in the first session, or in the later ones together.
    reason: >-
      Every method gets the same ones, and one with many features needs many. We chose this after
      a first run with 30 of each class.
  - choice: The main split
    ours: The makers' own. That is `new-session`, except in `users`, which has one session and so is `clean`.
    reason: We did not choose it, and it has the most test recordings.
  - choice: "`clean`"
    ours: >-
      The first session alone, tested on its last trial; on the last three of five in `users`, and
      the last five of twenty in `postures`. In `one-second` the first session has a single trial,
      so there the second trial of each later session tests, and their other trials train.
    reason: Only the recording is new.
  - choice: "`new-subject`"
    ours: First sessions alone. About 96 decisions of each class train the model, in equal shares from all the other subjects.
    reason: Only the person is new, since a subject's own model has about as many. Earlier runs had 48 and 144, and the second took too long.
  - choice: The unit
    ours: A Myo's counts are divided by 128. The sets `days`, `users` and `effort` stay as they are.
    reason: The papers' thresholds are meant for millivolts, and these signals are then of about that amplitude.
  - choice: Each paper's method
    ours: As in the head-to-head, with its own window length in milliseconds and its own hyperparameters. Below 1,000 Hz its filter has no upper edge.
    reason: A 200 Hz recording holds nothing above 100 Hz.
  - choice: The SSA method
    ours: >-
      A snippet keeps its 50 samples or a few more, so a segment has one snippet at 200 Hz and five
      at 1,000 Hz, in place of twenty. At 200 Hz a segment is 300 ms long in place of 250 ms. On `effort`,
      NCA learns only from decisions that do not overlap; we changed that after the run.
    reason: >-
      Twenty snippets would have three samples each, and the graph pattern needs 54 samples. Among
      overlapping decisions, NCA learns to find the same samples again.
  - choice: The EMD method on `one-second`
    ours: Its inner splits part the decisions, and not the recordings.
    reason: There is one recording of each class to train on. The test data play no part either way.
  - choice: The five baselines
    ours: 200 ms windows every 50 ms, standard scaling and plain LDA. LS4 counts steps larger than 0.02.
    reason: They then differ only in their features. The threshold is two and a half of a Myo's counts.
  - choice: Our decoder
    ours: Unchanged.
    reason: It was designed before we had these recordings.
  - choice: Pooling
    ours: >-
      Random effects over the eight sets, on the main split: the between-set variance by restricted maximum likelihood (REML), and the
      modified Knapp-Hartung interval. The SSA method's two ablations share the 5% risk.
    reason: We chose it after the run, and after a pilot of it. The planned analysis gave impossible intervals.
  - choice: What a change costs
    ours: >-
      Log TD-AR with LDA, on single 200 ms windows. The last quarter of each session's trials, and
      at least one, is held out. A model trains on the rest of one session, and is tested on what is
      held out of every session.
    reason: The same model then meets the same session and another, so only the change differs.

claims:
  - id: libemg-shift
    kind: number
    published: 48.4257
    within: 0.05
    statement: Hudgins' features with LDA score 48.4257% on `shift`.
    where: LibEMG's leaderboard
    reading: >-
      200 ms every 50 ms, with no mean removed. A flat step counts as a change of slope. It must come
      within 0.05 points.
  - id: libemg-one-second
    kind: number
    published: 75.0065
    within: 0.05
    statement: They score 75.0065% on `one-second`.
    where: LibEMG's leaderboard
    reading: As above.
  - id: makers-myo-11
    kind: number
    published: 80.00
    within: 1
    statement: They score 80.00% on `myo-11`.
    where: The makers' result files
    reading: >-
      A causal 20 Hz high-pass, 250 ms every 25 ms, and thresholds of 0.1 counts. It must come within
      1 point, since the makers' figure includes the files that we leave out as copies.

  - id: cost/turn
    kind: ordering
    statement: Electrode shift costs accuracy.
    where: "`shift`"
    reading: Trained before the shift; tested before it, against tested after it.
  - id: cost/day
    kind: ordering
    statement: Another day costs accuracy, even with the armband put back in the same way.
    where: "`days`"
    reading: Tested on the day of training, against the other days of the same placement.
  - id: cost/effort
    kind: ordering
    statement: A change of effort costs accuracy.
    where: "`effort`"
    reading: Tested at the effort of training, against the other two fixed efforts.
  - id: cost/arm-position
    kind: ordering
    statement: Another position of the arm costs accuracy.
    where: "`postures`"
    reading: Tested in the position of training, against the other three.

  - id: idea/reflection-evm
    about: reflection-evm
    kind: ordering
    statement: The EVM beats a nearest neighbour.
    where: Eight sets, untuned, seven at 200 Hz
    reading: The same scaled reflection coefficients, and the same cosine distance.
  - id: idea/eigenmaps-bayes
    about: eigenmaps-bayes
    kind: ordering
    statement: Eigenmaps beat PCA.
    where: Eight sets, untuned, seven at 200 Hz
    reading: Two dimensions of the same envelopes, and the same Bayes classifier.
  - id: idea/wavelet-network
    about: wavelet-network
    kind: ordering
    statement: The five new wavelet features add to the twelve older ones.
    where: Eight sets, untuned, seven at 200 Hz
    reading: The same bands and the same network.
  - id: idea/emd-lda
    about: emd-lda
    kind: ordering
    statement: EMD adds to the plain features.
    where: Eight sets, untuned, seven at 200 Hz
    reading: All 49 features of a channel against the 8 of the signal itself, with the same PCA and LDA.
  - id: idea/ssa-elm
    about: ssa-elm
    kind: ordering
    statement: SSA and graph features together beat either alone.
    where: Eight sets, untuned, seven at 200 Hz
    reading: >-
      The same NCA and ELM. Of its two leads, the one that speaks most against the claim.

  - id: beats-baseline/reflection-evm
    about: reflection-evm
    kind: ordering
    statement: Reflection coefficients with the EVM beat log TD-AR.
    where: Eight sets, untuned, seven at 200 Hz
    reading: On the main split.
  - id: beats-baseline/eigenmaps-bayes
    about: eigenmaps-bayes
    kind: ordering
    statement: Envelopes with Eigenmaps beat log TD-AR.
    where: Eight sets, untuned, seven at 200 Hz
    reading: On the main split. The method was made for strides, and not for gestures.
  - id: beats-baseline/wavelet-network
    about: wavelet-network
    kind: ordering
    statement: The wavelet network beats log TD-AR.
    where: Eight sets, untuned, seven at 200 Hz
    reading: On the main split.
  - id: beats-baseline/emd-lda
    about: emd-lda
    kind: ordering
    statement: The EMD method beats log TD-AR.
    where: Eight sets, untuned, seven at 200 Hz
    reading: On the main split.
  - id: beats-baseline/ssa-elm
    about: ssa-elm
    kind: ordering
    statement: The SSA method beats log TD-AR.
    where: Eight sets, untuned, seven at 200 Hz
    reading: On the main split.
  - id: beats-baseline/decoder
    kind: ordering
    statement: Our decoder beats log TD-AR.
    where: Eight sets, untuned, seven at 200 Hz
    reading: On the main split. A rough pilot had led us to expect that it would not.
