minutes: 85
needs: 'The network of [the wavelet chapter](wavelet-network.ipynb), and the tangent features of [the replication](replication.ipynb). To run the cells, install the extra `torch`.'
objectives:
- compute a convolution, and write a familiar feature as one
- build and train a small convolutional network in PyTorch
- read a learning curve, and test pre-training and the parts of a network by ablation
quiz:
- ask: You double the length of the window. What happens to the number of weights in the filters?
  right:
  - It stays the same.
  - A filter slides the same weights along the whole window.
  wrong:
  - - It doubles.
    - That would be so for a fully connected layer, which has a weight for every sample.
  - - It halves.
    - The filters make more outputs, but with the same weights.
- ask: A network scores 100% on its training session after long training. What does that tell you about its test score?
  right:
  - Very little.
  - Ours went on improving on its training trials long after its test score had stopped rising.
  wrong:
  - - It will be close to 100% too.
    - A network can learn the accidents of its training trials, which do not come again.
  - - It will be close to chance.
    - Overfitting need not undo what was learned. Ours stayed level.
- ask: A paper shows that its network beats log TD-AR. What should you ask before you believe that learned features are better than fixed ones?
  right:
  - Whether a fixed feature with the same information does as well.
  - Our network combines the electrodes' signals, and log TD-AR describes each alone. Fixed features that do combine them beat the network.
  wrong:
  - - Whether its filters look like motor unit action potentials.
    - Pictures of filters are easy to over-read, and say nothing about a baseline.
  - - Whether it was trained for enough steps.
    - More steps might raise its score, but cannot show that the baseline was a strong one.
