# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3
#     language: python
#     name: python3
# ---

# %% [markdown]
# # A better decoder
#
# Logarithms, a spectrum and two simple classifiers do better than any of the five papers' methods
# on hand movements. Our decoder scores {{ claim("fingers-800ms").measured }}% on the fingers, just
# short of our target of 97, and {{ claim("grasps-300ms").measured }}% on the grasps. A cousin of it
# names a new runner's speed in {{ claim("running-new-subject").measured }}% of strides after a
# short warm-up, and in {{ claim("running-nothing-known").measured }}% without one. Each design was
# fixed before its test data were scored.

# %% tags=["parameters"]
data = "auto"  # or "real", or "simulated"
quick = False  # two or three subjects, and fewer folds
seed = 0

# %% tags=["hide-input"]
import matplotlib.pyplot as plt
import numpy as np
import pandas as pd
from sklearn.discriminant_analysis import LinearDiscriminantAnalysis

from emgrepro import decoder, plots
from emgrepro import evaluation as ev
from emgrepro.compendium import Chapter
from emgrepro.data import load
from emgrepro.features import extract, spectrum_and_shape
from emgrepro.models import RegularisedDiscriminant, fuse
from emgrepro.papers.emd_lda import contraction_start
from emgrepro.signals import windows
from emgrepro.streaming import Stream

# %%
fingers = load("fingers", data, subjects=2 if quick else None, seed=seed)
grasps = load("grasps", data, subjects=1 if quick else None, seed=seed)
running = load("running", data, subjects=3 if quick else None, seed=seed)
chapter = Chapter(
    "decoder", simulated=fingers.simulated or grasps.simulated or running.simulated
)
fs, labels = fingers.fs, fingers.labels
colours = plots.class_colours(labels)
LENGTH, STEP = round(decoder.WINDOW * fs), round(decoder.STEP * fs)

# %% [markdown]
# ## The idea
#
# ### Twenty-eight numbers a channel
#
# Effort *multiplies* the EMG. In logarithms it *adds* instead, and shifts all the features of a
# window together, which a linear classifier can learn to ignore. So we take the log power in 16
# frequency bands, narrow at the bottom and wide at the top.
#
# A spectrum does not see the shape of the pulses that make the signal: play a window backwards, or
# upside down, and its spectrum stays the same. Third powers do see it. With $z$ the *analytic
# signal*, whose real part is the window and whose size $|z|$ is its envelope,
#
# $$
# s = \frac{\operatorname{mean}(z\,|z|^2)}{\operatorname{mean}(|z|^2)^{3/2}}.
# $$
#
# The real part of $s$ is a *skewness*: do the pulses point up or down? The imaginary part is an
# *asymmetry*: do they rise faster than they fall? Both depend on where the active fibres lie
# relative to the electrode. We add two sizes, the log mean and the log RMS of $|z|$, and compute
# all four for the signal, its slope and its curvature.

# %%
first = fingers.select(subject=fingers.subjects[0], trial=[1, 2, 3, 4])
pieces, rows = ev.cut(first.signals, first.table, LENGTH)
profile = spectrum_and_shape(pieces, fs=fs)
profile.shape  # windows, channels, features

# %% tags=["hide-input"]
figure, (left, right) = plt.subplots(1, 2)
for label, marker in zip(labels[:5], "os^Dv", strict=True):
    own = profile[rows["label"] == label, 0]
    style = {"color": colours[label], "marker": marker}
    left.plot(range(1, 17), own[:, :16].mean(axis=0), label=label, **style)
    right.scatter(own[:, -5], own[:, -2], s=9, lw=0, **style)
left.set(xlabel="Band, from 5 Hz to 1 kHz", ylabel="Log power", xticks=[1, 6, 11, 16])
right.set(xlabel="Skewness of the slope", ylabel="Asymmetry of the slope")
left.legend()
chapter.show(
    figure,
    "One subject's first channel, five movements: mean spectra, and two of the pulse "
    "shapes of single windows.",
    alt="Five log spectra of different height and tilt, beside five clouds of points.",
)

# %% [markdown]
# ### Two classifiers, and a sum
#
# The first classifier fits a Gaussian to each class $c$. A few trials cannot fix 56 by 56
# covariances, so each class's own, $S_c$, is *shrunk* towards the mean over classes, $S$:
#
# $$
# \Sigma_c = 0.2\,S_c + 0.8\,S + 0.01 \operatorname{diag} S.
# $$
#
# The last term, a *ridge*, keeps the matrix invertible. The second classifier is a logistic
# regression. The two make different mistakes, so we average their probabilities. A longer decision
# adds up the probabilities of 200 ms windows, taken every 50 ms. There is no filter, and no window
# uses a sample from after its own end.

# %% tags=["hide-input"]
chapter.show(
    plots.flow(
        ["200 ms windows", "16 log band powers", "12 sizes and shapes"],
        ["Gaussian classes + logistic", "Sum over windows"],
    ),
    "The decoder. Only the two classifiers are fitted to data.",
    alt="Block diagram: windows, band powers, shapes, two classifiers, sum.",
    of_data=False,
)

# %% [markdown]
# ## How it was chosen
#
# We tried some dozens of variants, and scored them inside the training data only:
#
# - **Fingers.** Each of trials 1 to 4 was held out in turn. Trials 5 and 6 were not scored.
# - **Grasps.** Five folds of recordings, inside the training half of the first outer split. In 5x2
#   cross-validation every recording is tested at some point, so these did serve as test data in
#   other splits.
#
# Among near ties we took the simpler. A small neural network, full per-class covariances, more
# bands, kurtosis, reflection coefficients and coherence between the channels gained little or
# nothing. The design and the targets were committed, the test data were scored, and no setting has
# changed since. The table reruns the main steps.


# %% tags=["hide-input"]
def describe(own, length, step, starts=0):
    """The features of one subject's windows, by kind, and a table row for each."""
    pieces, rows = ev.cut(own.signals, own.table, length, step, starts=starts)
    offset = pieces.mean(axis=-1)
    centred = pieces - offset[..., None]
    profile = spectrum_and_shape(pieces, fs=own.fs)
    slopes = np.diff(centred)
    kinds = {
        "decoder": profile,
        "hudgins": extract(centred, "hudgins"),
        "sizes": profile[..., -12:-6],
        "sizes and bands": profile[..., :-6],
        "offset": offset,
        "correlation": np.column_stack(
            [x.prod(1).mean(-1) / x.std(-1).prod(1) for x in (centred, slopes)]
        ),
    }
    return {name: X.reshape(len(rows), -1) for name, X in kinds.items()}, rows


def gather(parts):
    kinds, tables = zip(*parts, strict=True)
    joined = {name: np.vstack([own[name] for own in kinds]) for name in kinds[0]}
    return joined, pd.concat(tables, ignore_index=True)


F, table = gather(
    describe(fingers.select(subject=s), LENGTH, STEP) for s in fingers.subjects
)
G, grasp_table = gather(
    describe(own, 150, 75 if quick else 15, contraction_start(own.stack(), own.fs))
    for own in (grasps.select(subject=s) for s in grasps.subjects)
)


# %%
def summed(run, n=13, starts=slice(None)):
    """Accuracy by subject of every sum of n consecutive windows; 13 span 800 ms."""
    trials = run.predictions.drop_duplicates(["split", "recording"])
    p = run.probabilities.to_numpy().reshape(len(trials), -1, len(labels))
    best = fuse(windows(p.swapaxes(1, 2), n, 1).transpose(0, 2, 3, 1)).argmax(axis=-1)
    right = np.array(labels)[best[:, starts]] == trials[["label"]].to_numpy()
    hits = trials.assign(accuracy=100 * right.mean(axis=1))
    return hits.groupby("subject", sort=False)["accuracy"].mean()


def thin(splits, keep):
    """Neighbouring windows are nearly copies, so training needs only some of them."""
    return [ev.Split(train[keep[train]], test) for train, test in splits]


def within(rows, splits):
    return [ev.Split(rows[train], rows[test]) for train, test in splits]


# %% tags=["hide-input"]
every_other = (table["start"] % (2 * STEP) == 0).to_numpy()
early = np.flatnonzero(table["trial"] <= 4)
finger_folds = [
    split
    for trial in ([4] if quick else [1, 2, 3, 4])
    for split in within(
        early, ev.trial_split(table.iloc[early], [trial], per_subject=True)
    )
]
n_repeats = 1 if quick else 5
outer = ev.recording_folds(grasp_table, 2, n_repeats, per_subject=True, seed=seed)
every_fifth = (grasp_table.groupby("recording").cumcount() % 5 == 0).to_numpy()
half = np.concatenate(
    [train[every_fifth[train]] for train, _ in outer[:: 2 * n_repeats]]
)
grasp_folds = within(
    half, ev.recording_folds(grasp_table.iloc[half], 5, per_subject=True, seed=seed)
)

# %%
linear, ensemble = RegularisedDiscriminant(own_share=0), decoder.make_classifier()
candidates = {
    "Hudgins' features, LDA": (["hudgins"], LinearDiscriminantAnalysis()),
    "log sizes, ridge": (["sizes"], linear),
    "+ 16 bands": (["sizes and bands"], linear),
    "+ pulse shapes": (["decoder"], linear),
    "+ a fifth of each class's covariance": (["decoder"], RegularisedDiscriminant()),
    "+ logistic regression: the decoder": (["decoder"], ensemble),
    "not taken: + channel correlation": (["decoder", "correlation"], ensemble),
    "not taken: + offset": (["decoder", "offset"], ensemble),
    "not taken: the offset alone": (["offset"], linear),
}


def try_out(kinds, model):
    X, Y = (np.hstack([own[kind] for kind in kinds]) for own in (F, G))
    folds = thin(finger_folds, every_other)
    return {
        "fingers": summed(
            ev.evaluate(model, X, table, folds, "clean", probabilities=True)
        ).mean(),
        "grasps": ev.evaluate(
            model, Y, grasp_table, grasp_folds, "clean"
        ).accuracy.mean(),
    }


tried = list(candidates)[: 3 if quick else None]
design = pd.DataFrame({name: try_out(*candidates[name]) for name in tried}).T
chapter.table(
    "design", design.rename_axis("candidate"), "Accuracy (%) inside the training data."
)

# %% [markdown]
# ### A clue that we refused
#
# One more feature would have raised the finger score to
# {{ cell("design", "not taken: + offset", "fingers") }}%: the window's mean. On its own it gives
# {{ cell("design", "not taken: the offset alone", "fingers") }}%, where chance is 10. Yet muscles
# produce no steady voltage at these electrodes. The picture shows what is going on.

# %% tags=["hide-input"]
trained_on = fingers.select(trial=[1, 2, 3, 4])
offsets = 1e6 * trained_on.stack().mean(axis=(1, 2)).reshape(len(fingers.subjects), -1)
figure, ax = plt.subplots(figsize=(7.5, 3))
ax.plot(offsets.T, color="C0", marker=".", linewidth=0.7, markersize=3)
ax.set_xticks(np.arange(len(labels)) * 4 + 1.5, labels, rotation=30, ha="right")
ax.set(ylabel="Mean of the trial (µV)")
chapter.show(
    figure,
    "Each subject's offset over trials 1 to 4 of one movement after another.",
    alt="One line for each subject, each drifting steadily across the ten movements.",
)

# %% [markdown]
# The offset falls steadily from the first movement to the last, in every subject. It looks like an
# amplifier settling while the movements were recorded one after another, so that the offset tells
# the *time*, and the time tells the label. Holding out trials does not catch this leak, since test
# trials share the drift. Our features ignore the offset. We cannot rule out other slow changes that
# mark the order in the same way; only recording the movements in random order could.
#
# ## On the test data

# %%
held_out = thin(ev.trial_split(table, [5, 6], per_subject=True), every_other)
run = ev.evaluate(ensemble, F["decoder"], table, held_out, "clean", probabilities=True)
chapter.measure("fingers-800ms", summed(run))
chapter.measure("fingers-800ms-from-start", summed(run, starts=[0]))

folds = thin(outer, every_fifth)
on_grasps = ev.evaluate(ensemble, G["decoder"], grasp_table, folds, "clean").accuracy
chapter.measure("grasps-300ms", on_grasps)

# %% tags=["hide-input"]
gestures = {
    "Fingers, 800 ms anywhere": summed(run),
    "Fingers, the first 800 ms": summed(run, starts=[0]),
    "Grasps, 300 ms": on_grasps,
}
chapter.table("gestures", pd.concat(gestures, names=["task", "subject"]))
by_length = pd.Series({150 + 50 * n: summed(run, n).mean() for n in range(1, 38, 2)})
chapter.table("signal-length", by_length.rename("accuracy").rename_axis("ms"))
figure, (left, right) = plt.subplots(1, 2, width_ratios=(3, 2), figsize=(7.5, 2.8))
plots.subject_points(left, gestures)
right.plot(by_length, "o-", markersize=3)
right.set(xlabel="Finger signal summed (ms)", ylabel="Accuracy (%)")
chapter.show(
    figure,
    "Test accuracy, with subjects as small dots, and how it grows with signal length.",
    alt="Dot plot of the decoder's three test accuracies, beside a rising curve.",
)

# %% [markdown]
# The finger score misses its target by less than its interval ({{ interval("fingers-800ms") }}). We
# leave it so: any change made now would be chosen by the test trials.
#
# ## Running speed
#
# A stride needs other features: its duration, and each muscle's log amplitude, log slope and
# timing. A linear discriminant classifies them. Which of those features it uses, and how far it
# shrinks, are chosen anew for each held-out runner, by leaving out each of the *other* nine in
# turn.
#
# Electrodes and skin multiply each muscle's signal by a factor that is different for every runner.
# A warm-up removes it. We take the first stride at each speed, without its label, and subtract the
# mean of those four from the runner's features. The four are never scored.

# %%
strides = [
    decoder.stride_features(*own)
    for own in zip(running.signals, running.rates, running.events, strict=True)
]
S = np.vstack(strides)
steps = running.table.loc[running.table.index.repeat([len(s) for s in strides])]
warm_up = ~steps["recording"].duplicated().to_numpy()
usual = pd.DataFrame(S[warm_up]).groupby(steps["subject"].to_numpy()[warm_up]).mean()
scored = steps[~warm_up].reset_index(drop=True)
knowledge = {
    "running-nothing-known": S[~warm_up],
    "running-new-subject": S[~warm_up] - usual.loc[scored["subject"]].to_numpy(),
}
searching = decoder.make_stride_classifier(len(running.channels))
runners = {
    claim: ev.evaluate(
        searching, X, scored, ev.subject_folds(scored), "new-subject", groups="subject"
    )
    for claim, X in knowledge.items()
}
for claim, outcome in runners.items():
    chapter.measure(claim, outcome.accuracy)

# %% tags=["hide-input"]
named = dict(zip(["Nothing known", "After a warm-up"], runners.values(), strict=True))
by_runner = {name: outcome.accuracy for name, outcome in named.items()}
chapter.table("running", pd.DataFrame(by_runner))
counts = ev.confusions(named["After a warm-up"].predictions, running.labels).sum(axis=0)
chapter.note(
    n_strides=len(scored),
    within_one=100 * np.triu(np.tril(counts, 1), -1).sum() / counts.sum(),
)
figure, (left, right) = plt.subplots(1, 2, width_ratios=(3, 2), figsize=(7.5, 2.7))
plots.subject_points(left, by_runner)
shares = pd.DataFrame(
    100 * counts / counts.sum(axis=1, keepdims=True), running.labels, running.labels
)
plots.number_grid(right, shares, (0, 100))
right.set(xlabel="Predicted (%), after a warm-up", ylabel="True speed")
chapter.show(
    figure,
    "Speed from one stride of a runner who was left out of training. Chance is 25%.",
    alt="Dot plot of accuracy with and without a warm-up, beside a confusion matrix.",
)

# %% [markdown]
# With nothing known but the foot strikes, which come from the force plate, we get
# {{ claim("running-nothing-known").measured }}% of {{ v.n_strides }} strides right. The warm-up
# raises that to {{ claim("running-new-subject").measured }}%, and {{ v.within_one|digits(0) }}% are
# then within one speed of the truth. It is a real demand: the warm-up must cover the four speeds
# evenly, and here it comes from the same recordings as the test strides.
#
# ## A new user
#
# How little can a new user record? With one trial of each movement, a classifier never sees how one
# trial differs from the next. Other people's recordings can show that. `decoder.borrow` adds their
# trial-to-trial changes to the user's windows, and moves each class a fifth of the way towards its
# usual place. We chose that share on trials 1 to 4.

# %%
X = F["decoder"]
is_early, is_late = (table["trial"] <= 4).to_numpy(), (table["trial"] > 4).to_numpy()


def calibrate(subject, trials, borrowing):
    own = (table["subject"] == subject).to_numpy()
    given = own & table["trial"].isin(trials).to_numpy() & every_other
    Z, lenders = X.copy(), ~own & is_early
    if borrowing:
        Z[given] = decoder.borrow(
            X[given], table["label"][given], X[lenders], table[lenders], seed=seed
        )
    split = ev.Split(np.flatnonzero(given), np.flatnonzero(own & is_late))
    return summed(ev.evaluate(ensemble, Z, table, [split], "clean", probabilities=True))


turns = {1: [[1], [2], [3], [4]], 2: [[1, 2], [3, 4]]}
calibrated = {
    (n, borrowing): pd.concat(
        calibrate(subject, trials, borrowing)
        for subject in fingers.subjects
        for trials in turns[n][: 1 if quick else None]
    )
    .groupby(level=0, sort=False)
    .mean()
    for n in turns
    for borrowing in (False, True)
}
strangers = [
    ev.Split(train, test[is_late[test]])
    for train, test in ev.subject_folds(
        table, is_early & (table["start"] % LENGTH == 0)
    )
]
unseen = summed(
    ev.evaluate(ensemble, X, table, strangers, "new-subject", probabilities=True)
)
chapter.compare("calibration-0", unseen, 100 / len(labels))
for n in turns:
    chapter.compare(f"calibration-{n}", calibrated[n, True], calibrated[n, False])

# %% tags=["hide-input"]
offers = {
    "no trial, others only": unseen,
    "one trial, alone": calibrated[1, False],
    "one trial, borrowing": calibrated[1, True],
    "two trials, alone": calibrated[2, False],
    "two trials, borrowing": calibrated[2, True],
}
chapter.table(
    "calibration", pd.DataFrame(offers).mean().rename("accuracy").rename_axis("given")
)
figure, ax = plt.subplots(figsize=(7.5, 3))
plots.subject_points(ax, offers, ["C2", "C1", "C0", "C1", "C0"])
chapter.show(
    figure,
    "Fingers at 800 ms, by the number of trials that the new subject gives of each movement.",
    alt="Dot plot of accuracy with zero, one or two calibration trials.",
)

# %% [markdown]
# One trial takes a new user from {{ cell("calibration", "no trial, others only", "accuracy") }}% to
# {{ cell("calibration", "one trial, alone", "accuracy") }}%. Borrowing adds
# {{ claim("calibration-1").measured }} points to that ({{ interval("calibration-1") }}), and
# {{ claim("calibration-2").measured }} to two trials. So we did **not** show that it beats the
# user's own trials alone. Borrowing the others' covariance did no better on trials 1 to 4. With two
# electrodes, one person's pattern says little about another's.
#
# ## Live
#
# A `Stream` takes samples in chunks of any size, and answers with timed decisions. They are the
# same whatever the chunks, here of 137 samples. Its *confidence* is the winning class's mean
# probability, and below a threshold it can *reject*: say nothing rather than risk a wrong move. We
# join one test trial of each movement, in random order, and play the result.

# %%
ORDER = np.random.default_rng(seed).permutation(labels).tolist()


def replay(subject, **settings):
    """Train on trials 1 to 4, then play trial 5 of every movement."""
    own = fingers.select(subject=subject)
    taught = own.select(trial=[1, 2, 3, 4])
    pieces, rows = ev.cut(taught.signals, taught.table, LENGTH, 2 * STEP)
    model = decoder.Decoder(fs).fit(pieces, rows["label"])
    signal = np.hstack([own.select(label=name, trial=5).signals[0] for name in ORDER])
    played = {}
    for name, setting in settings.items():
        stream = Stream(
            model, fs=fs, window=decoder.WINDOW, step=decoder.STEP, **setting
        )
        chunks = np.split(signal, range(137, signal.shape[1], 137), axis=1)
        played[name] = pd.DataFrame([d for chunk in chunks for d in stream.push(chunk)])
    return signal, played


settings = {
    "one window": {},
    "800 ms": {"n_windows": 13},
    "800 ms, reject below 0.7": {"n_windows": 13, "reject_below": 0.7},
}
replays = [replay(s, **settings) for s in fingers.subjects[: 1 if quick else None]]

# %% tags=["hide-input"]
signal, played = replays[0]
figure, axes = plt.subplots(
    4, figsize=(7.5, 6.4), sharex=True, height_ratios=(2, 4, 4, 2)
)
time = np.arange(0, signal.shape[1], 4) / fs
axes[0].plot(time, 1000 * signal[0, ::4], color=plots.INK, linewidth=0.3)
axes[0].set(ylabel="EMG (mV)", xlim=(0, time[-1]))
for ax, name in zip(axes[1:3], ["one window", "800 ms, reject below 0.7"], strict=True):
    for row, label in enumerate(ORDER):
        ax.barh(row, 5, left=5 * row, color="#dddddd")
        at = played[name]["time"][played[name]["label"] == label]
        ax.plot(at, np.full(len(at), row), "|", color=colours[label])
    ax.set_yticks(range(len(ORDER)), ORDER)
    ax.set_title(name.capitalize())
axes[3].plot(played[name]["time"], played[name]["confidence"], linewidth=1)
axes[3].axhline(0.7, color="grey", linestyle=":")
axes[3].set(xlabel="Time (s)", ylabel="Confidence")
chapter.show(
    figure,
    "The first subject's replay. Grey bars are the true movements; ticks are decisions.",
    alt="A 50 s signal above two rasters of decisions that follow it, and the confidence.",
)


def stability(decisions):
    truth = np.array(ORDER)[np.ceil(decisions["time"] / 5).astype(int) - 1]
    acted = decisions["label"].notna().to_numpy()
    right = (decisions["label"] == truth).to_numpy()
    said = decisions["label"][acted].to_numpy()
    first_right = decisions["time"][right].groupby(truth[right]).min()
    return {
        "right (%)": 100 * right.mean(),
        "wrong (%)": 100 * (acted & ~right).mean(),
        "rejected (%)": 100 * (~acted).mean(),
        "changes of mind": np.sum(said[1:] != said[:-1]),
        "lag (ms)": 1000 * (first_right.drop(ORDER[0], errors="ignore") % 5).median(),
    }


steadiness = {
    name: pd.DataFrame([stability(own[name]) for _, own in replays]).mean()
    for name in settings
}
chapter.table(
    "stability",
    pd.DataFrame(steadiness).T.rename_axis("setting"),
    "Means over the subjects' replays. Nine changes of mind are needed. The lag is the "
    "median time from a new movement to its first right decision.",
)

# %% [markdown]
# Summing calms the output, from {{ cell("stability", "one window", "changes of mind")|digits(0) }}
# changes of mind to {{ cell("stability", "800 ms", "changes of mind")|digits(0) }}, but follows a
# new movement later. With a change every five seconds, that lag costs more than summing gains.
# Rejection turns most of the remaining errors into silence. These joins are abrupt and the replay
# has no rest, so a real hand would behave differently.
# [The benchmark](docs/performance.md#live-decisions) times a decision.
#
# ## All the claims
#
# {{ other_claims() }}
#
# ## Take-aways
#
# - Log sizes in place of Hudgins' features are the largest single step in the design table.
# - A feature that helps for no physical reason is a leak until shown otherwise.
# - A little data from the user is worth more than much from other people.
# - Live, accuracy trades against steadiness and lag.
#
# ## Exercises

# %% [markdown] tags=["exercise"]
# **1. Recall.** Write `windows_in(ms)`: how many of the decoder's windows does a decision of that
# length sum?


# %% tags=["solution"]
def windows_in(ms):
    return (ms - 200) // 50 + 1


# %% tags=["check"]
assert [windows_in(ms) for ms in (200, 500, 800)] == [1, 7, 13]

# %% [markdown] tags=["exercise"]
# **2. Apply.** Predict `change`: the 28 amounts by which a channel's features move when its signal
# is doubled. They come in the order 16 band powers, 6 sizes, 6 shapes.

# %% tags=["solution"]
change = np.repeat([np.log(4), np.log(2), 0], [16, 6, 6])

# %% [markdown] tags=["solution"]
# A power goes with the square of the gain, and a size with the gain. A shape is a ratio, and stays.

# %% tags=["check"]
one = fingers.signals[0][0, :LENGTH]
assert np.allclose(
    spectrum_and_shape(one, fs=fs) + change, spectrum_and_shape(2 * one, fs=fs)
)

# %% [markdown] tags=["exercise"]
# **3. Explore.** Our threshold of 0.7 was a round number. Choose `threshold` properly: so that 99%
# of the single windows that it accepts are right, judged without trials 5 and 6. What does it cost?

# %% tags=["solution"]
folds = thin(finger_folds, every_other)[:: 1 if quick else 4]
inner = ev.evaluate(ensemble, F["decoder"], table, folds, "clean", probabilities=True)
sure = inner.probabilities.max(axis=1)
right = inner.predictions["predicted"] == inner.predictions["label"]
levels = np.arange(0.3, 1, 0.01)
threshold = next((t for t in levels if right[sure >= t].mean() >= 0.99), levels[-1])
print(f"Threshold {threshold:.2f} rejects {np.mean(sure < threshold):.0%} of windows")

# %% [markdown] tags=["solution"]
# Whether that much silence is acceptable depends on the cost of a wrong move, which no data set can
# tell you.

# %% tags=["check"]
assert 0.3 <= threshold < 1

# %% tags=["hide-input"]
chapter.finish()
