minutes: 75
needs: '[The head-to-head](head-to-head.ipynb). It also draws on [the wavelet chapter](wavelet-network.ipynb) and [the EMD chapter](emd-lda.ipynb).'
objectives:
- design a decoder step by step, without touching its test data
- explain log band powers, skewness, covariance shrinkage and soft voting
- recognise a feature that works for the wrong reason
- run a classifier live, and trade errors against latency
quiz:
- ask: The offset raised the score on held-out trials. Why did we refuse it?
  right:
  - It marks when a trial was recorded, not what the hand did.
  - In use, movements do not come in a fixed order.
  wrong:
  - - It is slow to compute.
    - It is only a mean.
  - - It overfits the training trials.
    - It carries over to held-out trials, which is what makes it dangerous.
- ask: Why shrink each class's covariance towards the mean one?
  right:
  - A few trials cannot fix so many numbers.
  - Shrinking accepts a little bias for much less variance.
  wrong:
  - - It makes the decision boundaries straight.
    - Only shrinking all the way does.
  - - It removes the gain.
    - It works on the features as they are.
- ask: We missed a target by a fraction of a point. Why not adjust one hyperparameter?
  right:
  - The test score would then have chosen it.
  - We would need new recordings to test the new design.
  wrong:
  - - No other value could do better.
    - Some probably would, if only by luck.
  - - The target was too high.
    - That is no reason either way.
