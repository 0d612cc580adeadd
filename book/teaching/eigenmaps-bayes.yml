minutes: 90
needs: '[Lessons 1 to 5](where-emg-comes-from.ipynb), and [the protocols](method.md). The chapter explains the eigenvectors that it uses.'
objectives:
- segment a run into strides, and normalise their time and amplitude
- reduce dimensionality with Laplacian Eigenmaps and with PCA
- check a published sensitivity against its specificity
quiz:
- ask: What does Laplacian Eigenmaps try to keep?
  right:
  - Neighbours close together
  - It is unsupervised, so classes part only if neighbours share them.
  wrong:
  - - The classes apart
    - It never sees the labels.
  - - All distances as they were
    - It looks only at the pairs that the graph joins.
- ask: With four equal classes, what specificity does guessing have?
  right:
  - 75%
  - Three times in four, a sample of another class is not given this one.
  wrong:
  - - 25%
    - That is its accuracy, and its sensitivity.
  - - 50%
    - That would hold for two classes.
- ask: Our result is far below the paper's. What follows?
  right:
  - We could not reach it on the public files, under the interpretations that we tried.
  - The authors may have made choices that we could not guess.
  wrong:
  - - The paper is wrong.
    - A failed reproduction cannot show that by itself.
  - - The paper's data leakage explains its result.
    - We copied that leakage, and still scored far less.
