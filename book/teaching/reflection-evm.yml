minutes: 90
needs: '[The four lessons](where-emg-comes-from.ipynb), and [the protocols](method.md).'
objectives:
- describe a spectrum by reflection coefficients
- explain how an Extreme Value Machine can reject the unknown
- measure what choosing a setting on test data is worth
quiz:
- ask: You raise Burg's order from 8 to 12. What happens to the first eight reflection coefficients?
  right:
  - They stay the same.
  - Each stage works on the errors that the earlier ones left.
  wrong:
  - - They all change.
    - The autoregressive coefficients do. The reflection coefficients do not.
  - - They shrink towards zero.
    - A later stage cannot alter an earlier one.
- ask: A point lies far from all training data. What does the EVM give it?
  right:
  - A low inclusion probability for every class
  - That is what lets it reject the point.
  wrong:
  - - A high probability for the nearest class
    - Most classifiers would. Here each probability falls with distance.
  - - Probabilities that add up to 1
    - Inclusion probabilities need not add up to anything.
- ask: Why does a low-pass help these features so much?
  right:
  - Without it, the later stages model a band that holds no EMG.
  - Burg's method counts a band by its width, not its power.
  wrong:
  - - It removes mains hum.
    - Hum is at 50 Hz, and passes.
  - - It makes the signal smaller.
    - The coefficients ignore size.
