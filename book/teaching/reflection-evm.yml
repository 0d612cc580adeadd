minutes: 90
needs: '[Lessons 1 to 5](where-emg-comes-from.ipynb), and [the protocols](method.md).'
objectives:
- describe a power spectral density by Burg's reflection coefficients
- explain how an Extreme Value Machine does open-set recognition
- run the paper's method beside a nearest-neighbour baseline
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
- ask: By the distance that the EVM uses, a point lies far from all training data. What does it get?
  right:
  - A low inclusion probability for every class
  - That is what lets it reject the point.
  wrong:
  - - A high probability for the nearest class
    - Most classifiers would. Here each probability falls with distance.
  - - Probabilities that add up to 1
    - Inclusion probabilities need not add up to anything.
- ask: A signal's first reflection coefficient is close to -1. What does that say?
  right:
  - Each sample is close to the one before, so the signal is slow.
  - The prediction is minus k times the last sample, so -1 means "the same again".
  wrong:
  - - The signal flips its sign at every sample.
    - That would give a coefficient close to +1.
  - - The signal is very weak.
    - The coefficients do not depend on its amplitude at all.
