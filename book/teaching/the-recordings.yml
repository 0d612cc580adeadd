minutes: 60
needs: '[Lesson 1](where-emg-comes-from.ipynb).'
objectives:
- load the three data sets, and recognise mains interference, offsets, clipping and aliasing
- filter a signal, and find its envelope and its onset
- cut windows, and weigh their length against latency
quiz:
- ask: Which fault does a 20 Hz high-pass remove?
  right:
  - A DC offset
  - A constant has a frequency of zero.
  wrong:
  - - Mains interference
    - At 50 Hz it lies above the cut-off, and passes.
  - - Clipping
    - The peaks were never recorded, so nothing can bring them back.
- ask: Why can a prosthesis not use a zero-phase filter on its incoming signal?
  right:
  - That filter needs samples from the future.
  - Its backward pass starts from samples that have not yet come.
  wrong:
  - - That filter is too slow to compute.
    - It takes only twice as long as a causal one.
  - - That filter removes the EMG.
    - It keeps much the same band as the causal one.
- ask: A signal is sampled at 500 Hz. Below what frequency must it stay, to avoid aliasing?
  right:
  - 250 Hz
  - A wave needs more than two samples a cycle. This is the Nyquist frequency.
  wrong:
  - - 500 Hz
    - At one sample a cycle, that wave would look like a constant.
  - - 450 Hz
    - That is a usual cut-off for EMG, and needs a rate above 900 Hz.
