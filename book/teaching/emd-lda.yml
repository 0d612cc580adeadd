minutes: 90
needs: '[Lessons 1 to 5](where-emg-comes-from.ipynb), and [the protocols](method.md). It helps to have met complex numbers.'
objectives:
- sift a signal into intrinsic mode functions
- find an instantaneous frequency from the analytic signal
- choose a hyperparameter by nested cross-validation
quiz:
- ask: What does one sifting step subtract?
  right:
  - The mean of the upper and lower envelopes
  - That mean is the slower part, on which the fastest oscillation rides.
  wrong:
  - - The window's mean
    - That would remove only an offset.
  - - The strongest sine wave
    - EMD assumes no sine waves.
- ask: Which IMF oscillates fastest?
  right:
  - The first
  - Each is taken from what the earlier ones left.
  wrong:
  - - The last
    - The last ones are the slowest.
  - - It depends on which is strongest.
    - They come in order of frequency, whatever their amplitude.
- ask: What is the inner loop of a nested cross-validation for?
  right:
  - Choosing hyperparameters without the test data
  - The outer loop then scores the whole procedure, choice included.
  wrong:
  - - Making the test set larger
    - It never touches the test set.
  - - Removing the overlap of windows
    - Splitting by recording does that.
