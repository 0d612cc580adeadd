minutes: 90
needs: '[Lessons 1 to 5](where-emg-comes-from.ipynb), and [the protocols](method.md).'
objectives:
- split a window into bands with a discrete wavelet transform
- explain a multilayer perceptron, gradient descent and backpropagation
- fuse the probabilities of several windows by vote, sum or product
- tell a real gain from the spread between seeds
quiz:
- ask: Why does accuracy rise as windows are summed?
  right:
  - Their random errors partly cancel.
  - An error that lasts the whole trial does not, so the curve levels off.
  wrong:
  - - The network keeps learning.
    - It is fixed once trained.
  - - Later windows have a larger amplitude.
    - The contraction is held steady.
- ask: What can go wrong when many probabilities are multiplied?
  right:
  - Every class's product can round to zero.
  - Adding their logarithms is the same rule, without that fault.
  wrong:
  - - The product can exceed 1.
    - Numbers below 1 only shrink.
  - - The order of the windows matters.
    - It does not, for a product or a sum.
- ask: Two feature sets differ by one point, with one seed each. What should you do?
  right:
  - Run more seeds.
  - The seed alone moves this network's score by more than that.
  wrong:
  - - Report the better set.
    - The order may turn round with another seed.
  - - Pick the best seed for each.
    - That is tuning on the test set.
