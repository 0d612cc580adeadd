paper: Sapsanis, Georgoulas and Tzes (2013)
method: EMD features, LDA
data: grasps
headline: mean-accuracy
task: Six grasps from 300 ms
chance: 16.7
summary: >-
  The paper's way of testing is sound. Its special step, EMD, helps a little: taking the plain
  features from its waves too adds {{ claim("emd-helps").measured }} points. The recordings have a weakness, though:
  even the rest before a grasp gives it away.

readings:
  - choice: Onset
    ours: The sum of |x| over 40 ms passes 10 on either channel, at the latest at sample 1,000
    reason: >-
      The mean would never reach 10. Several confusion rows total exactly the windows that fit
      after sample 1,000, and none totals fewer.
  - choice: Stopping criterion for sifting
    ours: Rilling's, with thresholds 0.05, 0.5 and 0.05
    reason: The paper used Rilling's toolbox.
  - choice: WAMP threshold
    ours: "0.1"
    reason: None is given. This is the value of the thesis in the next chapter, and is small beside a contraction.
  - choice: Number of features
    ours: "98"
    reason: The features described number 2 x (5 x 8 + 3 x 3); the paper counts 96.
  - choice: Scaling before PCA
    ours: Standardised
    reason: Counts, amplitudes and frequencies have no common unit.
  - choice: RELIEF's sample size
    ours: 300 windows
    reason: None is given. This is 50 a class.
  - choice: Inner splits
    ours: By recording
    reason: The outer ones are.
  - choice: Subjects
    ours: Our five are compared with the paper's six as means only
    reason: Nothing says which public file is which subject.

tables:
  - id: subjects
    where: Appendix, from the six confusion matrices
    untestable: >-
      Five of the six subjects are public, and nothing says which file is which. The claim about
      their mean is tested.
    columns: [accuracy]
    rows:
      subject 1: [95.17]
      subject 2: [90.94]
      subject 3: [86.75]
      subject 4: [88.07]
      subject 5: [88.86]
      subject 6: [81.69]
  - id: grasps
    where: Appendix, from the six confusion matrices
    reading: Each grasp's accuracy with PCA, as the mean over subjects.
    columns: [accuracy]
    rows:
      spherical: [89.89]
      hook: [92.46]
      tip: [83.33]
      lateral: [84.65]
      palmar: [87.55]
      cylindrical: [92.57]

claims:
  - id: mean-accuracy
    kind: number
    published: 88.58
    statement: Single 300 ms windows are classed with a mean accuracy of 88.58%.
    where: Appendix, from the six confusion matrices; Figure 11
    reading: PCA, 5x2 cross-validation by recording, as the mean over subjects.
  - id: pca-matches-relief
    kind: difference
    published: 0
    between: [-3, 3]
    statement: PCA and RELIEF-E do not differ.
    where: Section III, Figures 11 and 12
    reading: PCA's accuracy less RELIEF-E's. The chapter also repeats the paper's Wilcoxon test.
  - id: frequency-features-gain
    kind: difference
    published: 0.75
    between: [0.5, 1]
    statement: The frequency features add 0.5 to 1 point.
    where: Section III
    reading: 98 features less 80, with PCA, over our five subjects. The paper excepts one of its six.
  - id: frequency-features-help
    kind: ordering
    statement: The frequency features raise the accuracy.
    where: Sections I and IV
    reading: 98 features against 80, with PCA, paired by subject.
  - id: emd-helps
    kind: ordering
    statement: Features of the IMFs raise the accuracy.
    where: Section I, from the authors' earlier work
    reading: 80 time-domain features against the 16 of the signal alone, paired by subject.
  - id: most-dimensions-kept
    kind: ordering
    statement: In most cases more than 90 dimensions are kept.
    where: Section III
    reading: >-
      The percentage of a subject's outer folds, with either reduction, that keep more than 90,
      less 50.
  - &mixing
    id: tip-lateral-palmar-mix
    kind: ordering
    statement: Tip, lateral and palmar are confused with one another more than other pairs are.
    where: Section III
    reading: The mean confusion rate in the group less that of all unnamed pairs, paired by subject.
  - <<: *mixing
    id: spherical-cylindrical-mix
    statement: Spherical and cylindrical are confused with each other more than other pairs are.
  - id: subject-1-frequencies
    kind: untestable
    statement: For subject 1, the first two IMFs' median frequencies separate particular grasps.
    where: Section II-D, Figures 9 and 10
    reading: Subject 1 cannot be identified. The chapter draws the histograms for one public file.

reference:
  # Appendix: windows by subject, true and predicted grasp, in the order of the table above.
  confusions:
    - - [21289, 0, 0, 1, 276, 89]
      - [51, 19431, 1, 1427, 0, 1055]
      - [50, 149, 18182, 224, 132, 283]
      - [0, 1355, 198, 17152, 86, 74]
      - [73, 0, 1, 0, 21579, 17]
      - [124, 237, 76, 12, 3, 20398]
    - - [17826, 130, 371, 51, 54, 1163]
      - [539, 21449, 46, 602, 1, 63]
      - [3, 0, 16637, 1337, 825, 93]
      - [0, 44, 1017, 16985, 588, 11]
      - [0, 0, 1898, 896, 15866, 0]
      - [597, 0, 268, 31, 15, 18049]
    - - [18371, 673, 68, 14, 13, 1701]
      - [506, 19615, 160, 59, 279, 596]
      - [0, 76, 15999, 1751, 1759, 345]
      - [0, 0, 1546, 17114, 685, 0]
      - [28, 245, 1630, 1113, 16800, 254]
      - [850, 1124, 432, 54, 199, 17896]
    - - [18295, 1052, 2, 0, 23, 2628]
      - [1252, 19666, 61, 0, 4, 817]
      - [0, 1, 17472, 276, 1116, 0]
      - [0, 0, 264, 16194, 2142, 0]
      - [0, 0, 861, 882, 17052, 0]
      - [3031, 192, 0, 0, 19, 19233]
    - - [20149, 224, 0, 0, 0, 1107]
      - [200, 21818, 0, 0, 43, 24]
      - [0, 0, 14990, 2785, 825, 0]
      - [0, 0, 2141, 14092, 2367, 0]
      - [0, 4, 774, 2013, 16643, 66]
      - [413, 56, 3, 0, 508, 20465]
    - - [18912, 415, 71, 630, 100, 2137]
      - [238, 19451, 0, 3, 45, 1793]
      - [169, 0, 12305, 5002, 2038, 66]
      - [112, 53, 3453, 14771, 1411, 0]
      - [7, 0, 1407, 875, 15788, 1433]
      - [372, 299, 11, 16, 506, 19896]
