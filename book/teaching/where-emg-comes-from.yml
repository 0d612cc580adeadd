minutes: 45
needs: Python and NumPy.
objectives:
- describe how motor unit action potentials (MUAPs) add up to surface EMG
- say what its amplitude and its spectrum each reveal
- explain why classifiers use statistics, and not waveforms
quiz:
- ask: How does a muscle pull harder?
  right:
  - More units fire, and each fires faster.
  - These are recruitment and rate coding. Both raise the amplitude.
  wrong:
  - - Each unit's MUAP gets taller.
    - A unit keeps its MUAP. The units that join later are larger ones.
  - - The units fire in step.
    - They stay nearly independent, which is why the sum looks like noise.
- ask: Why is the mean of EMG a poor measure of effort?
  right:
  - MUAPs swing both ways, so it stays near zero.
  - Squaring, as in the RMS, keeps the two sides from cancelling.
  wrong:
  - - It grows too fast with effort.
    - It hardly changes with effort at all.
  - - It depends on the sampling rate.
    - A mean does not. The trouble is that up and down cancel.
- ask: The same muscle lies under thicker tissue. What happens to its EMG?
  right:
  - Its amplitude falls, and it moves to lower frequencies.
  - Tissue weakens and widens the MUAPs, and wide MUAPs hold lower frequencies.
  wrong:
  - - Its amplitude falls, and it moves to higher frequencies.
    - Blurring removes the high frequencies first.
  - - Nothing, since the nerve fires as before.
    - The firings are the same, but the MUAPs that reach the skin are not.
