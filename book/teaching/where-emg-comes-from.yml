minutes: 45
needs: Python and NumPy.
objectives:
- describe how motor units add up to the signal at the skin
- say what its size and its spectrum each reveal
- explain why classifiers use statistics, and not waveforms
quiz:
- ask: How does a muscle pull harder?
  right:
  - More units fire, and each fires faster.
  - These are recruitment and firing rate. Both make the EMG larger.
  wrong:
  - - Each unit's pulse gets taller.
    - A unit keeps its pulse. The units that join later are larger ones.
  - - The units fire in step.
    - They stay nearly independent, which is why the sum looks like noise.
- ask: Why is the mean of EMG a poor measure of effort?
  right:
  - The pulses swing both ways, so it stays near zero.
  - Squaring, as in the RMS, keeps the two sides from cancelling.
  wrong:
  - - It grows too fast with effort.
    - It hardly changes with effort at all.
  - - It depends on the sampling rate.
    - A mean does not. The trouble is that up and down cancel.
- ask: The same muscle lies under thicker tissue. What happens to its EMG?
  right:
  - It gets smaller, and moves to lower frequencies.
  - Tissue weakens and blurs the pulses, and wide pulses are slow.
  wrong:
  - - It gets smaller, and moves to higher frequencies.
    - Blurring removes the fast parts first.
  - - Nothing, since the nerve fires as before.
    - The firings are the same, but the pulses that reach the skin are not.
