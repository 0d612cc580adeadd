minutes: 90
needs: '[Lessons 1 to 5](where-emg-comes-from.ipynb), and [the protocols](method.md). [The wavelet chapter](wavelet-network.ipynb), for neural networks.'
objectives:
- split a signal by singular spectrum analysis
- compute graph features, and select features by neighbourhood component analysis
- train an extreme learning machine by least squares
- keep a feature selector inside the cross-validation
quiz:
- ask: Which of an ELM's weights are fitted?
  right:
  - Only the output weights
  - That is a least-squares problem, solved in one step.
  wrong:
  - - Only those of the hidden units
    - Those stay random.
  - - All, by backpropagation
    - That is an ordinary neural network.
- ask: Why is running NCA on all the data a case of data leakage?
  right:
  - It uses the test labels to choose features.
  - Features that fit the test segments by luck are then kept.
  wrong:
  - - It is slow.
    - It is, but that is no leak.
  - - It is no leak, since the ELM is cross-validated.
    - Every step that learns must be.
- ask: A segment is multiplied by 10. What happens to its graph features?
  right:
  - Nothing
  - They record only which of two samples is larger.
  wrong:
  - - They grow tenfold.
    - They count codes, and the codes stay the same.
  - - They become zero.
    - Each histogram still counts every block.
