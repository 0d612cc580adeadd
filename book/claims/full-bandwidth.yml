data: effort
more_data: [3dc, biopatrec, myo-11]
tolerances:
  # The network and NCA, where a change of rounding can also change which candidate is chosen
  table choices*pace*: 50
  table choices*units*: 50
  printed *pace*: 50
  printed *units*: 50
  table b*/Wavelet, network: 15
  table b*/12 wavelet features: 15
  table b*/SSA*: 15
  table b*/Graph alone: 15
  "*Wavelet, network*": 5
  "*12 wavelet features*": 5
  "*SSA*": 5
  "*Graph alone*": 5
  "* */wavelet-network*": 4
  "* */ssa-elm*": 4
  # The decoder's logistic regression
  table b*/Our decoder: 2
  "*Our decoder*": 0.5
  "* beats-baseline/decoder/*": 0.5

readings:
  - choice: The splits
    ours: >-
      One model per subject. In `effort` the four ramps train it, and the held efforts test it. In `3dc`
      two cycles of the first session train it, and one of the second tests it. In `biopatrec` each of
      the three repetitions tests it in turn.
    reason: They follow the makers' own sessions, where there are any.
  - choice: The test decisions
    ours: >-
      300 ms of all the channels, less its mean; as many as fill each test recording. Within one, a
      method's windows are 50 ms apart, and their probabilities are averaged.
    reason: Every method gets the same ones.
  - choice: The training rows
    ours: One window of the method's own length every 100 ms, through the whole of each training recording.
    reason: >-
      Every method then has the same number, and even the shortest window misses next to none of the
      signal. A hop of 25 ms is tried on `effort`.
  - choice: NCA
    ours: It learns from every third training row, so that no two overlap. The ELM after it gets them all.
    reason: Among overlapping windows, NCA learns to find the same samples again.
  - choice: The tuning
    ours: >-
      Six candidates for each method and each ablation, of which the first is the untuned method. For each
      subject and split, two-fold cross-validation between the earlier and the later training
      recordings chooses one. The first of equals wins.
    reason: The budget is equal, and no test recording has a say.
  - choice: The unit
    ours: The counts of `3dc` are divided by 2,048. The other two sets stay as they are.
    reason: The papers' thresholds are meant for millivolts, and these signals are then of about that amplitude.
  - choice: Each paper's method
    ours: As in the replication. The SSA method keeps its snippets of 50 samples, and so has five or ten of them.
    reason: These rates are within the range that the methods were made for, or near it.
  - choice: Our two decoders
    ours: Unchanged, with no tuning and no calibration data. The adaptive one is told which sets are rings.
    reason: They were finished before we had `3dc` and `biopatrec`.
  - choice: The tests
    ours: >-
      Student's paired t-test over subjects, on the tuned methods. Each set has 13 questions, since the SSA
      method meets two ablations, and its intervals and p-values have Bonferroni's correction for 13.
      The sets are not pooled.
    reason: Three sets are too few to pool, and only two of them are blind.
  - choice: The rate and the device
    ours: >-
      The untuned methods on `3dc`, on `3dc` resampled to 200 Hz, and on the same cycles of `myo-11`.
      These seven questions have their own correction.
    reason: Untuned is how the replication ran them.

claims:
  - id: idea/reflection-evm/effort
    about: reflection-evm
    kind: ordering
    statement: The EVM beats a nearest neighbour.
    where: "`effort`"
    reading: Tuned alike. Not blind.
  - id: idea/eigenmaps-bayes/effort
    about: eigenmaps-bayes
    kind: ordering
    statement: Eigenmaps beat PCA.
    where: "`effort`"
    reading: Tuned alike. Not blind.
  - id: idea/wavelet-network/effort
    about: wavelet-network
    kind: ordering
    statement: The five new wavelet features add to the twelve older ones.
    where: "`effort`"
    reading: Tuned alike. Not blind.
  - id: idea/emd-lda/effort
    about: emd-lda
    kind: ordering
    statement: EMD adds to the plain features.
    where: "`effort`"
    reading: Tuned alike. Not blind.
  - id: idea/ssa-elm/effort
    about: ssa-elm
    kind: ordering
    statement: SSA and graph features together beat either alone.
    where: "`effort`"
    reading: Tuned alike. Not blind.
  - id: beats-baseline/reflection-evm/effort
    about: reflection-evm
    kind: ordering
    statement: Reflection coefficients with the EVM beat log TD-AR.
    where: "`effort`"
    reading: Tuned alike. Not blind.
  - id: beats-baseline/eigenmaps-bayes/effort
    about: eigenmaps-bayes
    kind: ordering
    statement: Envelopes with Eigenmaps beat log TD-AR.
    where: "`effort`"
    reading: Tuned alike. Not blind.
  - id: beats-baseline/wavelet-network/effort
    about: wavelet-network
    kind: ordering
    statement: The wavelet network beats log TD-AR.
    where: "`effort`"
    reading: Tuned alike. Not blind.
  - id: beats-baseline/emd-lda/effort
    about: emd-lda
    kind: ordering
    statement: The EMD method beats log TD-AR.
    where: "`effort`"
    reading: Tuned alike. Not blind.
  - id: beats-baseline/ssa-elm/effort
    about: ssa-elm
    kind: ordering
    statement: The SSA method beats log TD-AR.
    where: "`effort`"
    reading: Tuned alike. Not blind.
  - id: beats-baseline/decoder/effort
    kind: ordering
    statement: Our decoder beats log TD-AR.
    where: "`effort`"
    reading: Only the baseline is tuned. Not blind.
  - id: beats-baseline/adaptive-decoder/effort
    kind: ordering
    statement: Our adaptive decoder beats log TD-AR.
    where: "`effort`"
    reading: Only the baseline is tuned. Not blind.

  - id: idea/reflection-evm/3dc
    about: reflection-evm
    kind: ordering
    statement: The EVM beats a nearest neighbour.
    where: "`3dc`"
    reading: Tuned alike. Blind.
  - id: idea/eigenmaps-bayes/3dc
    about: eigenmaps-bayes
    kind: ordering
    statement: Eigenmaps beat PCA.
    where: "`3dc`"
    reading: Tuned alike. Blind.
  - id: idea/wavelet-network/3dc
    about: wavelet-network
    kind: ordering
    statement: The five new wavelet features add to the twelve older ones.
    where: "`3dc`"
    reading: Tuned alike. Blind.
  - id: idea/emd-lda/3dc
    about: emd-lda
    kind: ordering
    statement: EMD adds to the plain features.
    where: "`3dc`"
    reading: Tuned alike. Blind.
  - id: idea/ssa-elm/3dc
    about: ssa-elm
    kind: ordering
    statement: SSA and graph features together beat either alone.
    where: "`3dc`"
    reading: Tuned alike. Blind.
  - id: beats-baseline/reflection-evm/3dc
    about: reflection-evm
    kind: ordering
    statement: Reflection coefficients with the EVM beat log TD-AR.
    where: "`3dc`"
    reading: Tuned alike. Blind.
  - id: beats-baseline/eigenmaps-bayes/3dc
    about: eigenmaps-bayes
    kind: ordering
    statement: Envelopes with Eigenmaps beat log TD-AR.
    where: "`3dc`"
    reading: Tuned alike. Blind.
  - id: beats-baseline/wavelet-network/3dc
    about: wavelet-network
    kind: ordering
    statement: The wavelet network beats log TD-AR.
    where: "`3dc`"
    reading: Tuned alike. Blind.
  - id: beats-baseline/emd-lda/3dc
    about: emd-lda
    kind: ordering
    statement: The EMD method beats log TD-AR.
    where: "`3dc`"
    reading: Tuned alike. Blind.
  - id: beats-baseline/ssa-elm/3dc
    about: ssa-elm
    kind: ordering
    statement: The SSA method beats log TD-AR.
    where: "`3dc`"
    reading: Tuned alike. Blind.
  - id: beats-baseline/decoder/3dc
    kind: ordering
    statement: Our decoder beats log TD-AR.
    where: "`3dc`"
    reading: Only the baseline is tuned. Blind.
  - id: beats-baseline/adaptive-decoder/3dc
    kind: ordering
    statement: Our adaptive decoder beats log TD-AR.
    where: "`3dc`"
    reading: Only the baseline is tuned. Blind.

  - id: idea/reflection-evm/biopatrec
    about: reflection-evm
    kind: ordering
    statement: The EVM beats a nearest neighbour.
    where: "`biopatrec`"
    reading: Tuned alike. Blind.
  - id: idea/eigenmaps-bayes/biopatrec
    about: eigenmaps-bayes
    kind: ordering
    statement: Eigenmaps beat PCA.
    where: "`biopatrec`"
    reading: Tuned alike. Blind.
  - id: idea/wavelet-network/biopatrec
    about: wavelet-network
    kind: ordering
    statement: The five new wavelet features add to the twelve older ones.
    where: "`biopatrec`"
    reading: Tuned alike. Blind.
  - id: idea/emd-lda/biopatrec
    about: emd-lda
    kind: ordering
    statement: EMD adds to the plain features.
    where: "`biopatrec`"
    reading: Tuned alike. Blind.
  - id: idea/ssa-elm/biopatrec
    about: ssa-elm
    kind: ordering
    statement: SSA and graph features together beat either alone.
    where: "`biopatrec`"
    reading: Tuned alike. Blind.
  - id: beats-baseline/reflection-evm/biopatrec
    about: reflection-evm
    kind: ordering
    statement: Reflection coefficients with the EVM beat log TD-AR.
    where: "`biopatrec`"
    reading: Tuned alike. Blind.
  - id: beats-baseline/eigenmaps-bayes/biopatrec
    about: eigenmaps-bayes
    kind: ordering
    statement: Envelopes with Eigenmaps beat log TD-AR.
    where: "`biopatrec`"
    reading: Tuned alike. Blind.
  - id: beats-baseline/wavelet-network/biopatrec
    about: wavelet-network
    kind: ordering
    statement: The wavelet network beats log TD-AR.
    where: "`biopatrec`"
    reading: Tuned alike. Blind.
  - id: beats-baseline/emd-lda/biopatrec
    about: emd-lda
    kind: ordering
    statement: The EMD method beats log TD-AR.
    where: "`biopatrec`"
    reading: Tuned alike. Blind.
  - id: beats-baseline/ssa-elm/biopatrec
    about: ssa-elm
    kind: ordering
    statement: The SSA method beats log TD-AR.
    where: "`biopatrec`"
    reading: Tuned alike. Blind.
  - id: beats-baseline/decoder/biopatrec
    kind: ordering
    statement: Our decoder beats log TD-AR.
    where: "`biopatrec`"
    reading: Only the baseline is tuned. Blind.
  - id: beats-baseline/adaptive-decoder/biopatrec
    kind: ordering
    statement: Our adaptive decoder beats log TD-AR.
    where: "`biopatrec`"
    reading: Only the baseline is tuned. Blind.

  - id: rate/baseline
    kind: ordering
    statement: Downsampling the signal to 200 Hz costs log TD-AR accuracy.
    where: "`3dc`"
    reading: Untuned.
  - id: rate/reflection-evm
    kind: ordering
    statement: It costs reflection coefficients with the EVM more than it costs log TD-AR.
    where: "`3dc`"
    reading: Untuned.
  - id: rate/eigenmaps-bayes
    kind: ordering
    statement: It costs envelopes with Eigenmaps more than it costs log TD-AR.
    where: "`3dc`"
    reading: Untuned.
  - id: rate/wavelet-network
    kind: ordering
    statement: It costs the wavelet network more than it costs log TD-AR.
    where: "`3dc`"
    reading: Untuned.
  - id: rate/emd-lda
    kind: ordering
    statement: It costs the EMD method more than it costs log TD-AR.
    where: "`3dc`"
    reading: Untuned.
  - id: rate/ssa-elm
    kind: ordering
    statement: It costs the SSA method more than it costs log TD-AR.
    where: "`3dc`"
    reading: Untuned.
  - id: device
    kind: ordering
    statement: At 200 Hz, log TD-AR does better on the ten-channel armband than on the Myo.
    where: "`3dc` and `myo-11`"
    reading: Untuned.
