paper: Azhiri, Esmaeili, Jafarzadeh and Nourani (2021)
method: Reflection coefficients, Extreme Value Machine
data: fingers
headline: table-1/evm/accuracy
tolerances:
  value clean_cover: 0  # a chosen hyperparameter
task: Ten finger movements from whole trials of 5 s
chance: 10
summary: >-
  The features work well, but the paper's classifier is not the best for them. A plain nearest
  neighbour scores {{ claim("table-1/knn/accuracy").measured }}%, or
  {{ cell("classifiers", "KNN", "tuned in training") }}% in the clean test. The clean test retunes the
  paper's classifier. At the paper's own hyperparameters it would score {{ v.clean_at_paper_settings }}%.

readings:
  - choice: Filter
    ours: 20-450 Hz, fourth-order Butterworth, zero-phase
    reason: The paper filters but gives no band. A thesis that this book also reruns states this one for the same data.
  - choice: Samples
    ours: One feature vector per whole trial
    reason: >-
      The paper mentions sliding windows as background, but gives no length. Accuracies in steps of
      0.5 fit a few hundred test trials, not thousands of windows.
  - choice: Standard scaling
    ours: Of the coefficients
    reason: >-
      The paper lists it before feature extraction, but scaling a signal leaves its reflection
      coefficients as they are.
  - choice: Subjects
    ours: One model for all
    reason: The paper describes one training set, and its logistic regression scores low.
  - choice: Model order
    ours: The best of seven for the EVM, used for all classifiers
    reason: The paper chooses it "empirically".
  - choice: Tuning
    ours: The order and the rivals' hyperparameters are chosen on the test trials
    reason: >-
      Hyperparameters were tuned for the best accuracy, and no validation set is mentioned. This is the
      protocol's data leakage.
  - choice: Weibull fit
    ours: As in the lesson, on half-distances
    reason: This is the machine of Rudd et al., which the paper cites as its method.
  - choice: Decision
    ours: The class with the largest inclusion probability; no trial is rejected
    reason: >-
      The paper mentions a threshold on that probability, but gives no value and reports no
      rejected trial. We listed this choice after the run.

tables:
  - id: table-1
    where: Table I
    reading: Trials 1-4 train and 5-6 test. Precision, recall and F1 are means over the classes.
    columns: [accuracy, precision, recall, f1]
    rows:
      EVM: [91, 91.4, 91, 90.9]
      SVM: [87.5, 87.9, 87.5, 87.6]
      KNN: [89, 89.4, 89, 88.6]
      DT: [44, 48.1, 44, 40.6]
      RF: [62.5, 65.9, 62.5, 62.9]
      LR: [51, 52.6, 51, 51.1]
      GNB: [40.5, 43, 40.5, 38.9]
      XGB: [76, 77, 76, 76.2]
  - id: table-2
    where: Table II
    untestable: >-
      These figures are quoted from other papers, whose methods this one does not describe fully.
      We leave out the paper's own entry, which repeats Table I.
    columns: [accuracy]
    rows:
      Reference 34: [96.7]
      Reference 35: [92]
      Reference 10: [90]
      Reference 13: [89]

claims:
  - &beats
    id: evm-beats-svm
    kind: ordering
    statement: The EVM is more accurate than the SVM.
    where: Section IV-C
    reading: Accuracy under the published protocol, paired by subject.
  - {<<: *beats, id: evm-beats-knn, statement: The EVM is more accurate than KNN.}
  - {<<: *beats, id: evm-beats-dt, statement: The EVM is more accurate than the decision tree.}
  - {<<: *beats, id: evm-beats-rf, statement: The EVM is more accurate than the random forest.}
  - {<<: *beats, id: evm-beats-lr, statement: The EVM is more accurate than logistic regression.}
  - {<<: *beats, id: evm-beats-gnb, statement: The EVM is more accurate than naive Bayes.}
  - {<<: *beats, id: evm-beats-xgb, statement: The EVM is more accurate than XGBoost.}
  - &steadier
    id: evm-steadier-than-knn
    kind: ordering
    statement: The EVM's accuracy varies less between classes than KNN's.
    where: Section IV-C, Figure 4
    reading: >-
      The standard deviation over classes of each subject's accuracy, the rival's less the EVM's,
      paired by subject.
  - <<: *steadier
    id: evm-steadier-than-svm
    statement: The EVM's accuracy varies less between classes than the SVM's.
    reading: >-
      As for KNN. This ordering is our inference: the paper calls the EVM steady, and says that
      the SVM fluctuates less than KNN, but is right every time on one class and low on the others.
