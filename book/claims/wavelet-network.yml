paper: Azhiri, Esmaeili and Nourani (2021)
method: Wavelet features, neural network
data: fingers
headline: table-3/all-features/800
tolerances:  # every accuracy here is the network's
  printed *: 4
  table protocols*: 15
  table per-class*: 12
  table seeds*: 4
  table readings*: 4
  value *seed*: 4
  value best_reading: 4
  claim eight-classes: 6
  interval eight-classes*: 10
  interval *: 4
  table *: 3
  "*": 2.5
task: Ten finger movements from 800 ms
chance: 10
summary: >-
  The paper's five new features do help. They add {{ claim("new-features-help").measured }} points,
  against a published 7.5. A network's score varies with the seed of its random initial weights. Our
  figure averages three seeds. The other interpretations used only the first, on which ours scores
  {{ cell("readings", "our reading", "accuracy") }}%.

readings:
  - choice: Units
    ours: Millivolts, with no filter
    reason: In volts the exponential features are nearly constant. No filter is mentioned.
  - choice: Thresholds
    ours: MYOP 0.016 mV, WAMP 0.1 mV, and T = 2 mV in IALV
    reason: The paper gives none. A thesis that this book also reruns uses these for the same features and data.
  - choice: log(x + T) where x ≤ -T
    ours: log |x + T|
    reason: It agrees with the formula wherever that is defined.
  - choice: Bands
    ours: Both details and the approximation
    reason: These are the outputs of a two-level transform.
  - choice: Training
    ours: Standardised inputs, ReLU, Adam at 0.001, mini-batches of 200, 60 epochs; the mean of 3 seeds
    reason: The paper gives the layers alone. The rest are library defaults and a round number.
  - choice: Subjects
    ours: One network each
    reason: A prosthesis is trained for its wearer, and the paper does not mention one network for all.
  - choice: Signal length
    ours: From the trial's start, one decision a trial
    reason: Accuracies in steps of 0.5 fit one decision a trial for ten subjects. The paper states eight, and eight are public.
  - choice: Product rule
    ours: Multiplied as written, in the network's float32
    reason: The paper blames vanishing probabilities, so we infer that it used no logarithms.

tables:
  - id: table-2
    where: Table 2
    reading: Majority vote, by signal length in ms. A tie goes to the first class.
    columns: [300, 550, 800, 1050, 1300, 1550, 1800, 2050]
    rows:
      conventional: [76.0, 84.0, 87.0, 88.5, 89.5, 90.0, 91.0, 92.5]
      all features: [82.5, 91.5, 94.0, 95.0, 96.0, 96.5, 95.5, 96.0]
  - id: table-3
    where: Table 3
    reading: Summed probabilities, by signal length in ms.
    columns: [300, 550, 800, 1050, 1300, 1550, 1800, 2050]
    rows:
      conventional: [75.5, 83.5, 88.0, 91.0, 92.0, 92.5, 91.5, 90.5]
      all features: [84.5, 92.0, 95.5, 97.0, 96.5, 97.5, 97.5, 96.5]
  - id: table-4
    where: Table 4
    untestable: >-
      These figures are quoted from other papers, whose methods this one does not describe fully.
      We leave out the paper's own entry, which repeats Table 3.
    columns: [accuracy]
    rows:
      Reference 22: [96.7]
      Reference 23: [92.0]
      Reference 3: [89.0]
      Reference 8: [90.0]

claims:
  - id: new-features-help
    kind: ordering
    statement: Adding the five new features raises the accuracy.
    where: Section IV-C, Figure 3
    reading: Summed probabilities at 800 ms, paired by subject.
  - id: new-features-gain
    kind: difference
    published: 7.5
    statement: The five new features add 7.5 points at 800 ms.
    where: Table 3; "up to 8%" in Section V
    reading: Summed probabilities, all features less conventional ones.
  - id: sum-beats-product
    kind: ordering
    statement: Summing probabilities beats multiplying them.
    where: Section IV-C, Figure 6
    reading: All features, as the mean over the eight lengths, paired by subject.
  - id: sum-matches-vote
    kind: difference
    published: 1.0625
    between: [-3, 3]
    statement: Summing probabilities does about as well as the majority vote.
    where: Section V; Table 3 less Table 2
    reading: All features, the sum less the vote, as the mean over the eight lengths.
  - id: plateau
    kind: difference
    published: -0.5
    between: [-3, 3]
    statement: The accuracy changes little beyond about 1,000 ms.
    where: Section IV-C, Table 3
    reading: All features, summed, 2,050 ms less 1,050 ms.
  - id: eight-classes
    kind: number
    published: 95
    statement: Eight classes have an accuracy above 95%.
    where: Section IV-C, Figure 4
    reading: >-
      The accuracy of the eighth best class, by majority vote at 800 ms. The jackknife gives only a
      rough interval for a rank.
  - id: hand-close-is-hardest
    kind: ordering
    statement: The other classes are recognised better than the last one, hand close.
    where: Section IV-C, Figure 4
    reading: The mean of the nine less hand close, by majority vote at 800 ms, paired by subject.
  - id: roc
    kind: ordering
    statement: The five new features improve the ROC curve.
    where: Section IV-C, Figure 5
    reading: The area under the one-against-rest curve of single windows, paired by subject.
  - &timing
    id: feature-time
    kind: untestable
    statement: Extracting the features of 800 ms takes 5.7 ms.
    where: Section IV-C
    reading: The time belongs to another machine. The chapter gives ours as context.
  - {<<: *timing, id: classification-time, statement: Classifying 800 ms takes 3.12 ms.}
