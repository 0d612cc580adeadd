# Typical wrong answers: for each exercise, a function body and a part of the message that it gets.
where-emg-comes-from:
  rms:
    return np.sqrt(np.mean(x**2)): over all rows
    return np.sqrt(np.mean(x**2, axis=0)): Three rows
    return np.sqrt(np.mean(x**2, axis=1)): however many
    return np.mean(x**2, axis=-1): the power
    return np.sqrt(np.sum(x**2, axis=-1)): Take their mean
    return np.std(x, axis=-1): removes the mean
    return np.abs(x).mean(axis=-1): Square first
  growth:
    return (one.std() + other.std()) / one.std(): Add the signals first
    return (one + other).var() / one.var(): ratio of powers
    return 2: Divide the RMS
  mean_frequency:
    return frequencies.mean(): plain average
    return np.sum(frequencies * power): total power
    return np.mean(frequencies * power): total power
    return frequencies * power / power.sum(): an array
the-recordings:
  without_hum:
    return band_pass(x, 48, 52, fs=fs): kept the interference
    return x: still there
    return x - band_pass(x, 48, 52, fs=4000): still there
    return band_pass(x, 60, None, fs=fs, order=8): also removed
  delay:
    return np.argmax([np.var(np.roll(late, -s) - early) for s in range(most + 1)]): worst shift
    return min(np.var(np.roll(late, -s) - early) for s in range(most + 1)): no delay
    return np.argmin([np.var(np.roll(late, s) - early) for s in range(most + 1)]): earlier
    return np.argmin([np.var(np.roll(late, -s) - early) for s in range(most)]): itself
  count_windows:
    return (n - length) / step + 1: part of a window
    return (n - length) // step: One too few
    return n // step: run off the end
    return 9: Your count is wrong
first-classifier:
  waveform_length:
    return np.abs(np.diff(x)).sum(): over all windows
    return np.abs(np.diff(x)).sum(axis=1): last axis
    return np.diff(x).sum(axis=-1): cancelled
    return np.abs(np.diff(x)).mean(axis=-1): mean step
  precision:
    return np.diag(counts) / counts.sum(axis=1): the recall
    return counts / counts.sum(axis=0): for each class
    return 100 * np.diag(counts) / counts.sum(axis=0): from 0 to 1
  my_features:
    return extract(pieces, names): side by side
    return np.log(extract(pieces, ["MAV", "AR1"])).reshape(len(pieces), -1): not numbers
fooling-yourself:
  on_both_sides:
    return set(split.train) & set(split.test): never overlap
    return set(recordings[split.train]) | set(recordings[split.test]): either side
  shuffling_gain:
    return 1: huge leak
    return 90: need no leak
    return -85: sign is wrong
    return outcome.accuracy: each subject
    ? >-
      return np.subtract(*[ev.evaluate(nearest, X, table, folds(table, 3), "published").accuracy
      for folds in (ev.shuffled_folds, ev.recording_folds)]).mean()
    : per_subject=True
  luckiest:
    return random.binomial(n_tests, 0.1, n_models).max() / n_tests: a share
    return 100 * random.binomial(n_tests, 0.1, n_models).mean() / n_tests: average model
    return random.binomial(n_tests, 0.1, n_models).max(): a count
    return 100 * random.binomial(n_tests, 0.1, n_models) / n_tests: every model
how-sure:
  standard_error:
    return scores.std(ddof=1): single scores
    return scores.std(ddof=1) / len(scores): square root
    return scores.std() / len(scores) ** 0.5: ddof=1
  judge:
    return "supported" if (a - b).mean() > 0 else "reversed": positive mean
    return "supported" if ev.estimate(a).low > ev.estimate(b).high else "undecided": one interval
    return "supported" if ev.estimate(a - b).low > 0 else "undecided": is reversed
    return "supported" if (a - b).mean() > stats.sem(a - b) else "undecided": by t
    return "supported" if ev.estimate(b - a).low > 0 else "reversed": sign is wrong
  corrected:
    return p_values / p_values.shape[-1]: do not divide
    return np.minimum(p_values * len(p_values), 1): last axis
    return p_values * p_values.shape[-1]: cannot exceed
reflection-evm:
  add_stage:
    return weights + k * weights[::-1]: adds one weight
    return np.append(weights + k * weights, k): Reverse them
    return np.append(weights, k): old ones plus
  decide:
    return claims.argmax(): a number
    return classes[np.argmax(claims > threshold)]: the strongest
    return "unknown" if claims.min() < threshold else classes[claims.argmax()]: turned away
    return classes[claims.argmax()]: weak claim
    return "unknown" if claims.sum() < threshold else classes[claims.argmax()]: weak claim
    return "unknown" if claims.max() < 0.5 else classes[claims.argmax()]: is given
  make_evm:
    return ExtremeValueMachine(27, cover_threshold, "cosine"): scaling
    return paper_evm: argument
    return make_pipeline(StandardScaler(), ExtremeValueMachine(27, cover_threshold)): cosine
eigenmaps-bayes:
  stretch:
    return np.sum(W * np.subtract.outer(y, y) ** 2): both directions
    return np.sum(np.subtract.outer(y, y) ** 2) / 2: its weight
    return np.sum(W * np.abs(np.subtract.outer(y, y))) / 2: Square each
  durations:
    return strikes / fs: two strides
    return np.diff(strikes): are samples
  implied_specificity:
    return (1 - sensitivity) / (n_classes - 1): false alarms
    return 1 - (1 - sensitivity) / n_classes: other classes only
    return 1 - (1 - sensitivity) / 3: other classes only
wavelet-network:
  undo_haar:
    return np.ravel([approximation + detail, approximation - detail]) / 2**0.5: Interleave
    return np.ravel([approximation - detail, approximation + detail], "F") / 2**0.5: wrong way
    return np.ravel([approximation + detail, approximation - detail], "F") / 2: not the size
    return approximation + detail, approximation - detail: one flat array
  count_weights:
    return np.dot(sizes[:-1], sizes[1:]): has a bias
    return np.dot(sizes[:-1], sizes[1:]) + sum(sizes): inputs have none
  by_product:
    return probabilities.sum(axis=0).argmax(): winner of the sum
    return probabilities.prod(axis=0).argmax(): became zero
    return np.log(probabilities).sum(axis=0): argmax
    return probabilities.min(axis=0).argmax(): not only the worst
emd-lda:
  fast_and_slow:
    return fastest_wave(x): two signals
    return x - fastest_wave(x), fastest_wave(x): wrong way round
    return fastest_wave(x), x: add up
  height_at_each_instant:
    return hilbert(wave): complex number
    return np.abs(wave): the shadow
    return np.angle(hilbert(wave)): not its angle
  fixed_bands:
    return np.stack([pieces] * 5): third axis
    return np.stack([band_pass(pieces, 110, None, fs=fs)] * 5, axis=2): window itself
    return np.stack([pieces] * 5, axis=2): 80 Hz
ssa-elm:
  up_down_code:
    return stretch[:-1] >= stretch[1:]: the digits
    return np.sum(stretch[:-1] >= stretch[1:]): counted the ones
    return (stretch[:-1] >= stretch[1:]) @ 2 ** np.arange(len(stretch) - 1): reverse order
    return (stretch[:-1] > stretch[1:]) @ 2 ** np.arange(len(stretch) - 1)[::-1]: level step
  near_centres:
    return np.mean((inputs[:, None] - centres) ** 2, axis=-1): should give 1
    return np.exp(-np.sum((inputs[:, None] - centres) ** 2, axis=-1)): their mean
    return np.exp(-np.mean((centres[:, None] - inputs) ** 2, axis=-1)): row for each input
  averaged:
    return X.reshape(len(X), 2, -1)[..., :5040].reshape(-1, 2, 6, 2, 20, 21).mean(4): one row
    return X.reshape(len(X), 2, -1)[..., :5040].reshape(len(X), -1, 21).mean(-1): another axis
head-to-head:
  holm:
    return np.minimum(sorted_p * len(sorted_p), 1): goes down by one
    return sorted_p * np.arange(1, len(sorted_p) + 1): largest factor
    return np.minimum(sorted_p * np.arange(len(sorted_p), 0, -1), 1): may not be smaller
    return np.maximum.accumulate(sorted_p * np.arange(len(sorted_p), 0, -1)): cannot exceed
  loose_electrode:
    X[:, 0] /= 2; return X: changed the array
    X = X.copy(); X[0] /= 2; return X: second axis
    return X[:, 0] / 2: both channels
  gain_proof:
    return loudness(X): still move
    return loudness(X) - loudness(X).mean(axis=0): other decisions
    return 0 * loudness(X): tell nothing
decoder:
  change_with:
    return np.log(gain): each of the 28
    return np.full(28, np.log(gain)): log powers
    return np.repeat([2 * np.log(gain), 0], [22, 6]): log amplitudes
    return np.repeat([2 * np.log(gain), np.log(gain)], [16, 12]): shapes
  shrunk:
    return 0.2 * covariances + 0.8 * covariances.mean(0): the ridge
    return 0.2 * covariances + 0.81 * covariances.mean(0): diagonal only
    return 0.8 * covariances + 0.21 * covariances.mean(0): wrong way round
  changes_of_mind:
    return len(set(said)): different labels
    return sum(said[i] != said[i - 1] for i in range(len(said))): One too many
own-recordings:
  seconds_in:
    return read(path, fs=fs).signal.shape[1]: number of samples
    return len(read(path, fs=fs).signal) / fs: the channels
    return read(path, fs=fs).signal.shape[1] / fs: is None
  colleagues_pattern:
    return "2024_{label}_{subject}_{trial}": for the year
    return "*_{subject}_{label}_{trial}": label comes before
    return "{label}_{subject}": four parts
  clipped:
    return np.minimum(x, limit): downward peaks
    return x[np.abs(x) < limit]: Keep every sample
other-labs:
  shape_of:
    return outlines / outlines.sum(): last axis
    return outlines / outlines.max(axis=-1, keepdims=True): add up to 1
  leaked_sessions:
    return set(train) & set(test): each row's session
    return set(sessions[train]) | set(sessions[test]): on both sides
  count_copies:
    return len({x.tobytes() for x in signals}): different signals
    return len(signals) - len({x.sum() for x in signals}): all their samples
replication:
  turned:
    return np.roll(X, steps): channels are the second axis
    return np.roll(X, steps, axis=-1): channels are the second axis
    return np.roll(X, -steps, axis=1): wrong way
  cost_of_change:
    return np.diag(grid).mean() - grid.mean(): Leave the diagonal out
    return grid[~np.eye(len(grid), dtype=bool)].mean() - np.diag(grid).mean(): positive
  weighted_lead:
    return leads.mean(): plain mean
    return np.average(leads, weights=1 / variances): Add the between-set variance
    return np.sum(leads / (variances + between)): sum of the weights
full-bandwidth:
  count_windows:
    return n_samples // hop: must fit whole
    return (n_samples - length) // hop: add one
    return (n_samples - length) / hop + 1: Divide with //
  choose:
    return scores.mean(axis=1).max(): its position
    return scores.max(axis=1).argmax(): One lucky fold
    return scores.mean(axis=0).argmax(): the columns
  margin:
    return stats.t.isf(0.025, len(differences) - 1) * stats.sem(differences): should widen
    return stats.t.isf(0.05 / n_questions, len(differences) - 1) * stats.sem(differences): two ends
    return stats.norm.isf(0.025 / n_questions) * stats.sem(differences): Student's t
adaptation:
  part_turned:
    return np.roll(outline, round(share)): a blend
    return share * outline + (1 - share) * np.roll(outline, 1): wrong way round
    return (1 - share) * outline + share * np.roll(outline, -1): other direction
  recentred:
    return new - new.mean(axis=0): training data's mean
    return new - new.mean() + old.mean(): each feature
  worst_change:
    return np.mean(after - before): mean hides
    return np.max(before - after): negative
recording-well:
  needed_cmrr:
    return 10 * np.log10(on_the_arm / bearable): 20 dB
    return 20 * np.log10(bearable / on_the_arm): positive
    return 20 * np.log(on_the_arm / bearable): base 10
  percent_of_mvc:
    return 100 * x.std() / mvc.std(): each channel
    return 100 * x.var(axis=-1) / mvc.var(axis=-1): square root
    return 100 * x.std(axis=-1) / mvc.std(): its own size
  fatigue_slope:
    return np.polyfit(np.arange(len(medians)), medians, 1)[0]: per window
    return np.polyfit(step * np.arange(len(medians)), medians, 1): two numbers
    return (medians[-1] - medians[0]) / (step * (len(medians) - 1)): all the windows
proportional-control:
  mean_error:
    return np.abs(np.mean(estimates - truth)): cancelled
    return np.sum(np.abs(estimates - truth)): the sum
    return np.sqrt(np.mean((estimates - truth) ** 2)): without squaring
  smoothed:
    return share * np.array(estimates): the value before it
    return share * np.mean(estimates): one value for each
  speed:
    return (efforts - 10) / 60: backwards
    return np.maximum(efforts - 10, 0) / 60: full speed
    return np.clip(efforts / 70, 0, 1) * (efforts > 10): no jump
usable-hand:
  wrong_moves:
    return 100 * np.mean(said != wanted): a stall
    return 100 * np.mean(said != "rest"): were wanted
  throughput:
    return np.log(distance / width + 1) / seconds: base 2
    return np.log2(distance / width) / seconds: Add 1
  delay:
    return window / 2 + step / 2: vote adds
    return window + step / 2 + step * (n_votes - 1) / 2: half of the window
convolutional-network:
  slide:
    return np.convolve(x, weights, "valid"): reversed
    return np.correlate(x, weights)[:-1]: one place early
    return np.correlate(x, weights, "same"): three places
  filter_weights:
    return n_filters * length: every channel
    return (n_channels * length + 1) * n_filters: no bias
  slow_and_fast:
    return weights.sum(), weights[::2].sum() - weights[1::2].sum(): absolute value
    return np.abs(weights).sum(), np.abs(weights).sum(): Add up first
  one_moment_network:
    return make_network(): kernel_size
    return nn.Conv1d(8, 64, 1): whole network
    return nn.Sequential(nn.Conv1d(8, 64, 1, groups=8), *make_network()[1:]): all 8 channels
