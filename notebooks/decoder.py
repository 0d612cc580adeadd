# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3 (ipykernel)
#     language: python
#     name: python3
# ---

# %% [markdown]
# # A better decoder
#
# A method that turns EMG into commands is called a *decoder*. In the last chapter a simple
# baseline, log TD-AR with LDA, matched the best of the five papers. Can we improve on it without
# fooling ourselves?
#
# We start from that baseline, take five steps, and measure what each is worth. Only then do we
# open the test trials. There our decoder names
# <data value='claim("fingers-800ms").measured'>96.8</data>% of the finger movements, where the
# baseline names <data value='cell("rivals", "Fingers, 800 ms anywhere", "log TD-AR")'>92.2</data>%.
# Last, we run it live. The audit after the quiz covers grasps, running and new users.
#
# <!-- slide: Can we improve on a strong baseline?
# - A *decoder* turns EMG into commands.
# - Log TD-AR with LDA matched the best of five papers.
# - We take five steps from it, and measure each.
# - The test trials stay closed until the design is fixed.
# -->

# %% tags=["parameters"]
data = "auto"  # or "real", or "simulated"
quick = False  # shortens the audit to two or three subjects, and fewer folds
seed = 0

# %% tags=["start", "hide-input"]
# Checks the parameters, and says here if this run differs from the stored one.
from emgrepro.chapter import start_run

start_run("decoder", globals())

# %% [markdown]
# ## The starting point
#
# We cut the finger recordings into windows of 200 ms, with a hop of 50 ms and no filter. Log TD-AR
# describes each of a window's two channels by nine features. Three are log amplitudes. The other
# six, two counts and four autoregressive coefficients, sum up the spectrum.

# %%
import numpy as np

from emgrepro import evaluation as ev
from emgrepro.data import load
from emgrepro.features import log_td_ar

hands = load("fingers", data, seed=seed)
fs, people = hands.fs, [hands.select(subject=subject) for subject in hands.subjects]


def baseline_features(pieces):
    centred = pieces - pieces.mean(axis=-1, keepdims=True)
    return log_td_ar(centred).reshape(len(pieces), -1)


def features_of(person, describe):
    # 800 samples are 200 ms, and 200 samples are 50 ms
    pieces, _ = ev.cut(person.signals, person.table, length=800, step=200)
    features = describe(pieces)
    return features.reshape(len(person), -1, *features.shape[1:])


td_ar = np.array([features_of(person, baseline_features) for person in people])
print(td_ar.shape)  # subjects, recordings, windows, features

# %% tags=["hide-input"]
from itertools import pairwise

import matplotlib.pyplot as plt
import pandas as pd
from matplotlib.patches import Ellipse
from sklearn.neighbors import KNeighborsClassifier
from sklearn.preprocessing import FunctionTransformer

from emgrepro import plots
from emgrepro.chapter import Chapter
from emgrepro.features import extract
from emgrepro.models import fuse
from emgrepro.papers.emd_lda import contraction_start
from emgrepro.signals import windows

grasps = load("grasps", data, subjects=1 if quick else None, seed=seed)
running = load("running", data, subjects=3 if quick else None, seed=seed)
chapter = Chapter(
    "decoder", simulated=hands.simulated or grasps.simulated or running.simulated
)
labels, colours = hands.labels, plots.class_colours(hands.labels)

# %% [markdown]
# One window is a noisy witness. So we add up the class probabilities of 13 windows in a row, which
# span 800 ms, and take the class with the largest sum. This is *decision fusion* by the *sum rule*.
# The function `score` trains a model for one subject, and scores every such stretch of other trials.

# %%
from numpy.lib.stride_tricks import sliding_window_view


def score(model, X, person, train_trials, test_trials):
    X = X.reshape(*X.shape[:2], -1)  # recordings, windows, features of both channels
    label = person.table["label"].to_numpy(str)
    train = np.isin(person.table["trial"], train_trials)
    test = np.isin(person.table["trial"], test_trials)

    # Neighbouring windows are nearly copies, so we train on every other one
    taught = X[train, ::2]
    model.fit(np.vstack(taught), np.repeat(label[train], taught.shape[1]))

    # Sum the probabilities of every 13 windows in a row
    probabilities = np.array([model.predict_proba(recording) for recording in X[test]])
    sums = sliding_window_view(probabilities, 13, axis=1).sum(axis=-1)
    return 100 * np.mean(model.classes_[sums.argmax(axis=-1)] == label[test, None])


# %% [markdown]
# Every choice must be made without the test trials, 5 and 6. So we judge each idea by
# cross-validation inside trials 1 to 4, which we call the *design data*.

# %% tags=["hide-input"] slide="Design on four trials, and test once on two"
roles = pd.DataFrame(
    [
        ["validate" if t == held else "train" for t in range(4)] + ["unused"] * 2
        for held in range(4)
    ]
    + [["train"] * 4 + ["test"] * 2],
    ["Fold 1", "Fold 2", "Fold 3", "Fold 4", "At the very end"],
    pd.Index(range(1, 7), name="Trial"),
)
figure, ax = plt.subplots(figsize=(7.5, 2.5))
plots.split_grid(ax, roles)
chapter.show(
    figure,
    "Every step of the design is scored on the four folds. The last row is used once.",
    alt="A grid in which each of trials 1 to 4 validates in turn, and trials 5 and 6 test only in the last row.",
    of_data=False,
)

# %%
from sklearn.discriminant_analysis import LinearDiscriminantAnalysis


def validate(model, features):
    """Each subject's accuracy, with each of trials 1 to 4 held out in turn."""
    folds = [([2, 3, 4], [1]), ([1, 3, 4], [2]), ([1, 2, 4], [3]), ([1, 2, 3], [4])]
    scores = [
        [score(model, X, person, *fold) for fold in folds]
        for X, person in zip(features, people, strict=True)
    ]
    return np.mean(scores, axis=1)


progress = {"Log TD-AR, LDA": validate(LinearDiscriminantAnalysis(), td_ar)}
print(f"{progress['Log TD-AR, LDA'].mean():.1f}%")

# %% [markdown]
# That is the number to beat.
#
# <!-- slide: The baseline sets the number to beat
# - Per channel: three log amplitudes, six features of the spectrum
# - LDA gives class probabilities for each 200 ms window.
# - *Decision fusion*: sum them over 800 ms.
# - On the design data: <data value='cell("design", "log TD-AR, LDA: the baseline", "fingers")'>92.9</data>%
# -->
#
# ## Step 1: keep the log amplitudes
#
# First we take the baseline apart, and keep only its simplest idea: the logarithm of the amplitude.
# Why the logarithm? Nobody repeats a movement with exactly the same effort. Squeeze harder, and both
# channels' amplitudes are multiplied by roughly the same factor.

# %% tags=["hide-input"] slide="Logarithms turn effort into one common shift"
first = people[0].select(trial=[1, 2, 3, 4])
figure, (left, right) = plt.subplots(1, 2, figsize=(7.5, 3))
for label, marker in zip(labels[:5], "os^Dv", strict=True):
    rms = 1000 * first.select(label=label).stack().std(axis=-1).mean(axis=0)
    for ax, ends in ((left, [rms, 2 * rms]), (right, np.log([rms, 2 * rms]))):
        ax.plot(*ends[0], marker, color=colours[label], label=label, markersize=7)
        ax.plot(*ends[1], alpha=0)  # makes room for the arrow's head
        arrow = {"arrowstyle": "-|>", "color": colours[label], "lw": 1.5}
        ax.annotate("", ends[1], ends[0], arrowprops=arrow)
left.set(title="Amplitudes", xlabel="Channel 1, RMS (mV)", ylabel="Channel 2, RMS (mV)")
right.set(
    title="Their logarithms", xlabel="Channel 1, log RMS", ylabel="Channel 2, log RMS"
)
figure.legend(*left.get_legend_handles_labels(), loc="outside right center")
chapter.show(
    figure,
    "Five movements of one subject. Each arrow shows what doubling the signal would do.",
    alt="On the left five arrows fan out with different lengths. On the right they are equal and parallel.",
)

# %% [markdown]
# On the left, each movement goes its own way. On the right, **all move by the same step in the same
# direction**, because $\log 2a = \log a + \log 2$. If its training trials vary in effort, a linear
# classifier can learn to pay little attention to that one direction.
#
# We measure the amplitude in two ways, as the mean and the RMS of the envelope. We do that for the
# signal and for two *pre-emphasised* copies, in which each frequency $f$ is weighted by $f$ or by
# $f^2$. Like a slope and a curvature, these stress the fast details. That makes six log amplitudes.
#
# <!-- slide: Six amplitudes describe each channel
# - Two measures: the mean and the RMS of the envelope
# - Three copies: the signal, and two with *pre-emphasis*
# - Pre-emphasis weights each frequency $f$ by $f$, or by $f^2$
# -->
#
# The function `spectrum_and_shape` computes all our features at once, and we will take them up group
# by group. The classifier is still LDA, with a small safeguard that step 4 explains.

# %%
from functools import partial

from emgrepro.features import spectrum_and_shape
from emgrepro.models import RegularisedDiscriminant

all_28 = partial(spectrum_and_shape, fs=fs)
profiles = np.array([features_of(person, all_28) for person in people])
# Features 0 to 15 are bands, 16 to 21 amplitudes, and 22 to 27 shapes
linear = RegularisedDiscriminant(own_share=0)
progress["1. Log amplitudes alone"] = validate(linear, profiles[..., 16:22])


# %% tags=["hide-input"] slide="Step 1: amplitudes alone come close"
def show_progress(caption, alt):
    figure = plots.ladder({name: pd.Series(own) for name, own in progress.items()})
    figure.axes[0].set_xlabel("Accuracy on the design data (%)")
    chapter.show(figure, caption, alt=alt)


show_progress(
    "Left: each subject (small dots), and the mean with its 95% confidence interval. "
    "Right: the change from the row above, paired by subject.",
    "Accuracy of the baseline and of log amplitudes alone, which is a little lower.",
)

# %% [markdown]
# Amplitudes alone give <data value='cell("design", "log sizes, ridge", "fingers")'>91.2</data>%. That
# is a small step down, but it clears the ground for a better description of the spectrum.
#
# ## Step 2: add the spectrum
#
# The baseline described the spectrum indirectly. The direct way is to divide the frequencies into
# bands, and add up the power in each. Here are four such *band powers*, for one window of the thumb.

# %%
window = 1000 * hands.select(label="thumb").signals[0][0, 4000:4800]  # in millivolts
window = window - window.mean()


def band_powers(x):
    power = np.abs(np.fft.rfft(x, norm="forward")) ** 2
    frequencies = np.fft.rfftfreq(len(x), 1 / fs)
    bands = [(25, 50), (50, 100), (100, 200), (200, 400)]
    return np.array(
        [
            power[(low <= frequencies) & (frequencies < high)].sum()
            for low, high in bands
        ]
    )


print("as recorded:", band_powers(window).round(4))
print("twice as strong:", band_powers(2 * window).round(4))

# %% [markdown]
# Doubling the signal multiplies every power by four, so we take logarithms again. The decoder uses 16
# bands up to 1,000 Hz. They are narrow at the bottom, where the EMG is strong, and wide at the top.

# %% tags=["hide-input"] slide="Movements differ in their log band powers"
examples = {
    label: spectrum_and_shape(
        windows(first.select(label=label).stack()[:, 0], 800), fs=fs
    ).reshape(-1, 28)
    for label in labels[:5]
}
figure, ax = plt.subplots(figsize=(7.5, 3))
for (label, own), marker in zip(examples.items(), "os^Dv", strict=True):
    spectrum = own[:, :16].mean(axis=0)
    ax.plot(range(1, 17), spectrum, label=label, color=colours[label], marker=marker)
ax.set(xlabel="Band, from 5 Hz to 1 kHz", ylabel="Log power", xticks=range(1, 17))
ax.legend()
chapter.show(
    figure,
    "Mean log band powers of five movements, on one subject's first channel.",
    alt="Five log spectra of different height and tilt. One has a spike in band 4.",
)

# %% [markdown]
# The spectra differ in tilt as well as in height. The middle finger's spike is in the band that holds 50 Hz, so it is
# probably [mains interference](the-recordings.ipynb#mains-interference). With no filter, the decoder sees that too.

# %%
progress["2. + band powers"] = validate(linear, profiles[..., :22])

# %% tags=["hide-input"] slide="Step 2: band powers bring the largest gain"
show_progress(
    "The band powers more than make up for what step 1 dropped.",
    "A plot of accuracy by step. A third row, for band powers, lies above both earlier accuracies.",
)

# %% [markdown]
# **This is our largest gain**, to <data value='cell("design", "+ 16 bands", "fingers")'>95.7</data>%.
#
# ## Step 3: add what a spectrum cannot see
#
# Turn a signal upside down, or play it backwards, and its power spectrum stays exactly the same.

# %% tags=["hide-input"] slide="A power spectrum cannot tell these apart"
figure, axes = plt.subplots(1, 3, figsize=(7.5, 2.2), sharey=True)
traces = {"As recorded": window, "Upside down": -window, "Backwards": window[::-1]}
for ax, (title, trace) in zip(axes, traces.items(), strict=True):
    ax.plot(1000 * np.arange(800) / fs, trace, color=colours["thumb"], linewidth=0.7)
    ax.set(title=title, xlabel="Time (ms)")
axes[0].set_ylabel("Amplitude (mV)")
chapter.show(
    figure,
    "Three signals with exactly the same power spectrum.",
    alt="An EMG window whose tall peaks point up, the same upside down, and the same reversed in time.",
)

# %% [markdown]
# Yet such differences matter. Whether a motor unit action potential (MUAP) points up or down, and
# whether it rises faster than it falls, depends on where the active fibres lie under the electrodes.
# That may tell one finger from another.
#
# Cubes can see which way the peaks point, because cubing keeps the sign and stresses large values.
# The samples 3, −1, −1 and −1 have a mean of 0, but their cubes have a mean of 6. Upside down, it
# would be −6. Divide by the cube of the RMS, so that amplitude does not count, and you have the
# *skewness*:
#
# <!-- slide: Skewness says which way the peaks point -->
#
# $$
# \operatorname{skewness}(x) = \frac{\operatorname{mean}(x^3)}{\operatorname{RMS}(x)^3}.
# $$
#
# Skewness ignores the order of the samples, so it cannot tell forwards from backwards. The Hilbert
# transform of [the EMD chapter](emd-lda.ipynb#the-frequency-at-an-instant) helps here. It shifts
# every frequency by a quarter of a cycle, which turns a steep edge into a peak. The skewness of the
# Hilbert transform is called the *asymmetry*.

# %% slide="Two numbers tell the three signals apart"
from scipy.signal import hilbert
from scipy.stats import skew


def pulse_shape(x):
    return np.array([skew(x), skew(hilbert(x).imag)])  # skewness, asymmetry


print("as recorded:", pulse_shape(window).round(2))
print("upside down:", pulse_shape(-window).round(2))
print("backwards:  ", pulse_shape(window[::-1]).round(2))

# %% tags=["hide-input"] slide="Skewness sees peaks, and asymmetry sees edges"
moments = np.linspace(-8, 8, 401)
peak = (1 - moments**2) * np.exp(-(moments**2) / 2)
edge = hilbert(peak).imag
pulses = {"Peak up": peak, "Peak down": -peak, "Steep rise": edge, "Steep fall": -edge}
figure, axes = plt.subplots(1, 4, figsize=(7.5, 2.3), sharey=True)
for ax, (title, pulse) in zip(axes, pulses.items(), strict=True):
    ax.axhline(0, color="0.8", linewidth=0.8)
    ax.plot(moments, pulse, linewidth=2)
    shape = "skewness {:z.1f}\nasymmetry {:z.1f}".format(*pulse_shape(pulse))
    ax.set_title(title, loc="center", size=11)
    ax.set_xlabel(shape.replace("-", "−"), size=11)
    ax.set(xticks=[], yticks=[])
    ax.spines[:].set_visible(False)
chapter.show(
    figure,
    "Four drawn pulses with the same power spectrum. Time runs to the right.",
    alt="Pulses that peak up and down have skewness only. Pulses that rise and fall steeply have asymmetry only.",
    of_data=False,
)

# %% [markdown]
# Turning the window over flips both signs, and reversing it flips only the second. We compute these two
# *higher-order statistics* for the signal and its two pre-emphasised copies. With 16 bands and six
# amplitudes, these six shapes make **28 features for each channel**.

# %%
progress["3. + pulse shapes"] = validate(linear, profiles)

# %% tags=["hide-input"] slide="Step 3: pulse shapes add a little more"
show_progress(
    "The shapes add to what amplitudes and band powers already tell.",
    "A plot of accuracy by step. A fourth row, for pulse shapes, is a little higher again.",
)

# %% [markdown]
# We are at <data value='cell("design", "+ pulse shapes", "fingers")'>96.9</data>%, and the features are
# complete.

# %% [markdown] tags=["exercise"]
# **Exercise 1.** Predict, without calling `spectrum_and_shape`, how all 28 features move when a
# signal is multiplied by `gain`. They come in this order: 16 log powers, then 6 log amplitudes, then 6
# shapes.


# %% tags=["solution"]
def change_with(gain):
    """The 28 amounts that this gain adds to a channel's features.

    >>> print(change_with(2)[0].round(2))
    1.39
    """
    return np.repeat([2 * np.log(gain), np.log(gain), 0], [16, 6, 6])


# %% [markdown] tags=["solution"]
# A power goes with the square of the gain, and an amplitude with the gain itself. A shape is a ratio, and
# stays as it is.

# %% tags=["check"]
answer = change_with(3)
measured = spectrum_and_shape(3 * window, fs=fs) - spectrum_and_shape(window, fs=fs)
assert answer is not None, "Your function gives nothing back. Did you forget `return`?"
assert np.shape(answer) == (28,), (
    "Give one number for each of the 28 features. np.repeat helps."
)
assert np.allclose(answer[:16], measured[:16]), (
    "The log powers are off. A power goes with the square of the gain."
)
assert np.allclose(answer[16:22], measured[16:22]), (
    "The log amplitudes are off. An amplitude goes with the gain itself."
)
assert np.allclose(answer[22:], measured[22:]), (
    "The shapes are off. They are ratios: does the gain cancel?"
)
print("Right. Your prediction matches the measured change.")

# %% [markdown]
# ## Step 4: give each class some of its own covariance
#
# Now for the classifier. LDA assumes that all classes' clouds have the same covariance matrix.
# *Quadratic discriminant analysis* (QDA) gives each class its own, which curves the decision
# boundaries. But with 56 features such a matrix has 1,596 different entries, and a class has only a
# few trials from which to estimate them.
#
# The compromise is called *shrinkage*: we pull each class's noisy estimate towards the average over
# all classes. Say that a feature's variance is 9 in this class and 4 on average. We then use
# 0.2 × 9 + 0.8 × 4 = 5.

# %% tags=["hide-input"] slide="Shrinkage lies between LDA and QDA"
clouds = {label: examples[label][:, [3, 10]] for label in labels[:5:2]}
pooled = np.mean([np.cov(cloud.T) for cloud in clouds.values()], axis=0)
own_shares = {
    "LDA: one covariance": 0,
    "Ours: a fifth its own": 0.2,
    "QDA: all its own": 1,
}
figure, axes = plt.subplots(1, 3, figsize=(7.5, 3), sharex=True, sharey=True)
for ax, (title, share) in zip(axes, own_shares.items(), strict=True):
    for (label, cloud), marker in zip(clouds.items(), "o^v", strict=True):
        colour = colours[label]
        ax.scatter(*cloud.T, s=9, lw=0, color=colour, marker=marker, label=label)
        variances, turn = np.linalg.eigh(share * np.cov(cloud.T) + (1 - share) * pooled)
        angle = np.degrees(np.arctan2(turn[1, 0], turn[0, 0]))
        outline = {"angle": angle, "fill": False, "color": colour, "lw": 2}
        ax.add_patch(Ellipse(cloud.mean(axis=0), *4 * np.sqrt(variances), **outline))
    ax.set(title=title, xlabel="Log power, band 4")
axes[0].set_ylabel("Log power, band 11")
figure.legend(
    *ax.get_legend_handles_labels(), loc="outside lower center", ncols=3, markerscale=2
)
chapter.show(
    figure,
    "Three movements in two of the features. Each ellipse is the covariance that the "
    "classifier would use, drawn at two standard deviations.",
    alt="The same three clouds under identical ellipses, slightly different ones, and ellipses that fit each cloud.",
)

# %% [markdown]
# For the whole matrix, the rule is
#
# <!-- slide: Shrink each covariance towards the mean one -->
#
# $$
# C_c = 0.2\,S_c + 0.8\,S + 0.01 \operatorname{diag} S.
# $$
#
# Here $S_c$ is the covariance measured in class $c$, and $S$ is the mean of those over the classes.
#
# This is *regularised discriminant analysis*. The last term, a *ridge*, is the safeguard of step 1.
# It adds a little to the diagonal, where the variances are. So the classifier cannot stake everything
# on a direction in which the training data just happened not to vary.

# %%
regularised = RegularisedDiscriminant(own_share=0.2)
progress["4. + own covariances"] = validate(regularised, profiles)

# %% tags=["hide-input"] slide="Step 4: shrunk covariances bring a small gain"
show_progress(
    "The features are those of step 3, and only the classifier has changed.",
    "A plot of accuracy by step. A fifth row, for shrunk covariances, is slightly higher.",
)

# %% [markdown]
# The gain is small, as there are few errors left to remove.

# %% [markdown] tags=["exercise"]
# **Exercise 2.** Write `shrunk`, which computes $0.2\,S_c + 0.8\,S + 0.01 \operatorname{diag} S$ for
# every class at once.


# %% tags=["solution"]
def shrunk(covariances):
    """The matrices C, from the matrices S of all classes (classes, n, n).

    >>> print(shrunk(np.array([[[9.0]], [[1.0]], [[2.0]]]))[0])
    [[5.04]]
    """
    average = covariances.mean(axis=0)
    return 0.2 * covariances + 0.8 * average + 0.01 * np.diag(np.diag(average))


# %% tags=["check"]
answer = shrunk(np.array([[[4.0, 2], [2, 4]], [[2, 0], [0, 2]]]))
assert answer is not None, "Your function gives nothing back. Did you forget `return`?"
assert np.shape(answer) == (2, 2, 2), (
    "Give one matrix for each class. Average over axis 0."
)
assert not np.isclose(answer[0, 0, 0], 3.83), (
    "The shares are the wrong way round. A class's own matrix gets 0.2."
)
assert not np.isclose(answer[0, 0, 0], 3.2), "You left out the ridge."
assert np.isclose(answer[0, 0, 1], 1.2), (
    "The ridge belongs on the diagonal only. np.diag(np.diag(S)) keeps just that."
)
assert np.isclose(answer[0, 0, 0], 3.23), (
    "Take 0.2 of the class's matrix, 0.8 of the mean, and 0.01 of the mean's diagonal."
)
print("Right. Each class keeps a fifth of its own shape.")

# %% [markdown] tags=["investigation"]
# **Investigation.** If a fifth of a class's own covariance helps, is more better? Predict the accuracy
# as that share, `own_share`, goes from 0 (LDA) to 1 (QDA). Then measure it with `validate`, plot it, and explain
# the curve.

# %% tags=["worked"]
import matplotlib.pyplot as plt

tried_shares = [0, 0.2, 0.5, 0.8, 1]
# Steps 3 and 4 have measured the first two
by_share = [
    progress["3. + pulse shapes"].mean(),
    progress["4. + own covariances"].mean(),
]
for amount in tried_shares[2:]:
    by_share.append(
        validate(RegularisedDiscriminant(own_share=amount), profiles).mean()
    )
share_figure, share_ax = plt.subplots(figsize=(7.5, 2.8))
share_ax.plot(tried_shares, by_share, "o-")
share_ax.set(xlabel="Own share, from LDA (0) to QDA (1)", ylabel="Accuracy (%)")
chapter.show(
    share_figure,
    "Mean accuracy on the design data, by the share of a class's own covariance.",
    alt="A curve that rises from LDA to a broad top, and falls towards QDA.",
)
chapter.note(share_none=by_share[0], share_half=by_share[2], share_all=by_share[-1])

# %% [markdown] tags=["worked"]
# The curve has a broad top. LDA gives <data value='v.share_none'>96.9</data>%, and half of each gives
# <data value='v.share_half'>97.5</data>%. QDA gives only <data value='v.share_all'>95.0</data>%, although it
# is the most flexible. This is the *bias–variance trade-off*. One covariance for all is systematically a
# little wrong, which is bias. A class's own covariance follows the accidents of three trials, which is
# variance. A mixture beats both, and its exact share matters little.

# %% [markdown]
# ## Step 5: ask a second classifier
#
# Two classifiers that make different mistakes can correct each other. So we add a *logistic
# regression*, the network with no hidden layer from [the wavelet
# chapter](wavelet-network.ipynb#learning), and average the probabilities of the two. Such a team is an
# *ensemble*, and the averaging is *soft voting*. Our `make_classifier` is a faster version of
# scikit-learn's `VotingClassifier`, as one subject's trial 4 confirms.
#
# <!-- slide: An ensemble averages two classifiers
# - Regularised discriminant analysis models each class's cloud.
# - Logistic regression fits the decision boundaries directly.
# - *Soft voting*: average their probabilities.
# - It can help only where their mistakes differ.
# -->

# %%
from sklearn.ensemble import VotingClassifier
from sklearn.linear_model import LogisticRegression
from sklearn.pipeline import make_pipeline
from sklearn.preprocessing import StandardScaler

from emgrepro import decoder

logistic = make_pipeline(StandardScaler(), LogisticRegression(max_iter=1000))
voting = VotingClassifier([("rda", regularised), ("lr", logistic)], voting="soft")
ensemble = decoder.make_classifier()
unseen = profiles[0][people[0].table["trial"] == 4].reshape(-1, 56)
answers = []
for team in (voting, ensemble):
    score(team, profiles[0], people[0], [1, 2, 3], [4])  # trains it
    answers.append(team.predict_proba(unseen))
print("The same probabilities:", np.allclose(*answers, atol=0.01))

progress["5. + logistic regression"] = validate(ensemble, profiles)

# %% tags=["hide-input"] slide="Step 5 adds nothing here: the features did most"
show_progress(
    "All five steps. The last row is our decoder.",
    "A plot of accuracy by step. A sixth row, for the ensemble, is level with the fifth.",
)

# %% [markdown]
# On the fingers this step changes the score by less than the rounding. We kept it because it helps a little on the grasps' design
# data. Look back up the picture: **better features gained more than a better classifier.** Here is the
# finished decoder. In the picture one window favours the wrong class, and the sum overrules it.

# %% tags=["hide-input"] slide="The decoder, from signal to decision"
pieces, rows = ev.cut(first.signals, first.table, length=800, step=400)
is_held = (rows["trial"] == 4).to_numpy()
sketch = decoder.Decoder(fs).fit(pieces[~is_held], rows["label"][~is_held])
stretch = first.select(label="little", trial=4).signals[0][:, 4000:7200]
thirteen = windows(stretch, 800, 200).swapaxes(0, 1)
opinions = pd.DataFrame(sketch.predict_proba(thirteen), columns=sketch.classes_)[labels]
figure, axes = plots.stages(
    ["Windows of 200 ms", "Features: 28 for each channel"],
    ["Ensemble: class probabilities"],
    then=["Sum rule: one decision"],
)
axes[0].plot(stretch[0], color=plots.INK, linewidth=0.4)
axes[0].axvspan(0, 800, color="C1", alpha=0.3, linewidth=0)
values = spectrum_and_shape(thirteen[0, 0], fs=fs)
groups = {"bands": np.r_[:16], "amplitudes": np.r_[16:22], "shapes": np.r_[22:28]}
for number, (title, own) in enumerate(groups.items()):
    heights = 0.1 + (values[own] - values[own].min()) / np.ptp(values[own])
    axes[1].bar(own + 2 * number, heights, color=f"C{number}", linewidth=0)
    axes[1].text(own.mean() + 2 * number, -0.08, title, ha="center", va="top", size=9)
axes[1].set_ylim(-0.4, 1.15)
shades = [colours[label] for label in labels]
for number, own in enumerate(opinions.to_numpy()):
    axes[2].bar(number, own, bottom=own.cumsum() - own, color=shades, linewidth=0)
axes[2].text(6, -0.08, "one bar for each window", ha="center", va="top", size=9)
axes[2].set_ylim(-0.35, 1.05)
sums = opinions.sum().to_numpy()
axes[3].bar(range(len(labels)), sums, color=shades, linewidth=0)
axes[3].axhline(0, color="0.6", linewidth=0.8)
for place in np.argsort(sums)[-2:]:
    axes[3].text(place, -1, labels[place], ha="center", va="top", size=9)
axes[3].set_ylim(-4.5, 13.5)
chapter.show(
    figure,
    "The decoder, on 800 ms of the little finger. Only the blue block is fitted to data. "
    "Each group of features is drawn on its own scale.",
    alt="Block diagram: a signal, bars of features, thirteen bars of class probabilities, and their sum.",
)

# %% [markdown]
# ## A clue that we refused
#
# One more feature that we tried was the window's plain mean, or *offset*. It raised the score from
# <data value='cell("design", "+ logistic regression: the decoder", "fingers")'>97.5</data>% to
# <data value='cell("design", "not taken: + offset", "fingers")'>98.4</data>%. On its own it gives
# <data value='cell("design", "not taken: the offset alone", "fingers")'>58.3</data>%, where chance
# is 10%.
#
# **That should make you suspicious.** The mean of EMG is zero, because every MUAP swings both ways. So
# what is this feature measuring?
#
# <!-- slide: A feature that should not work, but does
# - EMG has a mean of zero, so a window's *offset* should tell nothing.
# - Yet it raises the score to <data value='cell("design", "not taken: + offset", "fingers")'>98.4</data>%.
# - Alone it scores <data value='cell("design", "not taken: the offset alone", "fingers")'>58.3</data>%, where chance is 10%.
# - What is it measuring?
# -->

# %% tags=["hide-input"] slide="The offset tells the time, and so the label"
trained_on = hands.select(trial=[1, 2, 3, 4])
offsets = 1e6 * trained_on.stack().mean(axis=(1, 2)).reshape(len(hands.subjects), -1)
order_and_offset = [np.corrcoef(range(len(row)), row)[0, 1] for row in offsets]
chapter.note(weakest_offset_trend=max(order_and_offset))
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
# In every subject the offset falls from the first movement to the last. Even the weakest correlation
# with the order of the trials is <data value='v.weakest_offset_trend|digits(2)'>−0.94</data>.
#
# It looks like an amplifier that was still settling while the movements were recorded, one after
# another. So the offset tells the *time*, and the time tells the label. Time is a *confounder*, and this
# is the fifth kind of data leakage in [lesson 4](fooling-yourself.ipynb#5-recording-each-class-in-one-block).
# Holding out trials does not expose it, since they share the drift. But a real user does not move in a
# fixed order.
#
# So our features ignore the offset. **We cannot rule out other slow changes** that mark the order
# in the same way. Only recording the movements in random order could do that.
#
# ## The test
#
# The design is now fixed. Its scores so far are optimistic, since we chose what did well on those very
# trials. So we train on trials 1 to 4, and at last test on 5 and 6.

# %%
contenders = {
    "Log TD-AR, LDA": (LinearDiscriminantAnalysis(), td_ar),
    "Our decoder": (ensemble, profiles),
}
on_test = {}
for name, (model, features) in contenders.items():
    on_test[name] = [
        score(model, X, person, [1, 2, 3, 4], [5, 6])
        for X, person in zip(features, people, strict=True)
    ]
    print(f"{name}: {np.mean(on_test[name]):.1f}%")

# %% tags=["hide-input"] slide="The lead holds on the test trials"
figure = plots.ladder({name: pd.Series(own) for name, own in on_test.items()})
figure.axes[0].set_xlabel("Accuracy on the test trials (%)")
chapter.show(
    figure,
    "Trials 5 and 6. Right: the decoder's lead, with its 95% confidence interval.",
    alt="The decoder's test accuracy lies above the baseline's, and the interval of its lead is above zero.",
)

# %% [markdown]
# The decoder leads by <data value='claim("beats-baseline/fingers").measured'>4.6</data> points, with a
# confidence interval of <data value='interval("beats-baseline/fingers")'>2.7 to 6.5</data>. That holds
# for these subjects and electrodes. [On other labs' data](replication.ipynb), it loses its lead.
#
# Before this test we had written down a target of 97%, and our mean is a hair under it. It would be easy
# to nudge one hyperparameter until we got there. We leave it as it is, because **any change made now would
# have been chosen by the test trials**.
#
# <!-- slide: We missed our target, and leave it so
# - The target was 97%. We scored <data value='claim("fingers-800ms").measured'>96.8</data>%.
# - It would be easy to nudge one hyperparameter.
# - But any change now would be chosen by the test trials.
# -->
#
# ## Live
#
# So far we have classified stored windows, or worked *offline*. A real device works *online*, on small
# chunks of samples as they come. A `Stream` collects them, and answers whenever it has a new window.
# It needs features and ensemble in one model, which is `Decoder`.
#
# We make a test signal by joining trial 5 of three movements, and play it in chunks of 100 samples.

# %%
from emgrepro.streaming import Stream

taught = people[0].select(trial=[1, 2, 3, 4])
pieces, rows = ev.cut(taught.signals, taught.table, length=800, step=400)
trained = decoder.Decoder(fs).fit(pieces, rows["label"])

script = ["thumb", "little", "index"]
live_signal = np.hstack(
    [people[0].select(label=name, trial=5).signals[0] for name in script]
)
print(live_signal.shape[1] / fs, "seconds")


# %%
def play(n_windows):
    stream = Stream(trained, fs=fs, window=0.2, step=0.05, n_windows=n_windows)
    decisions = []
    for start in range(0, live_signal.shape[1], 100):
        decisions += stream.push(live_signal[:, start : start + 100])
    return decisions


hasty, patient = play(n_windows=1), play(n_windows=13)
for decision in hasty[:3]:
    print(
        f"at {decision.time:.2f} s: {decision.label}, confidence {decision.confidence:.2f}"
    )

# %% tags=["hide-input"] slide="Live, a steadier answer is a later one"
figure, axes = plt.subplots(2, figsize=(7.5, 4.2), sharex=True)
for ax, title, made in zip(
    axes, ("One window", "Thirteen windows, summed"), (hasty, patient), strict=True
):
    for position, label in enumerate(script):
        ax.barh(labels.index(label), 5, left=5 * position, color="#dddddd")
    for row, label in enumerate(labels):
        at = [decision.time for decision in made if decision.label == label]
        ax.plot(at, np.full(len(at), row), "|", color=colours[label])
    ax.set_yticks(range(len(labels)), labels, size=8)
    ax.set(title=title, xlim=(0, 15))
axes[1].set_xlabel("Time (s)")
chapter.show(
    figure,
    "Live decisions. The grey bars are the true movements, and each tick is one decision.",
    alt="Two rasters of decisions over fifteen seconds. The upper has stray ticks, and "
    "the lower follows each change late.",
)

# %% [markdown]
# The first answer comes after 200 ms, and then one every 50 ms. Its *confidence* is the posterior
# probability of the winning class.
#
# In the upper panel, each decision rests on one window. It follows a change of movement quickly,
# but there are stray ticks off the grey bars, and each of those would be a twitch of the hand. In
# the lower panel, thirteen windows are summed. The scattered strays are gone, though a few runs of
# errors remain. But look at 5 and at 10 seconds: the old movement lingers, until the new one has
# won over the sum. **Steadiness is paid for in delay**, or *latency*.

# %% [markdown] tags=["exercise"]
# **Exercise 3.** Put a number on the twitching, or *instability*. Write `changes_of_mind`, which counts how often a
# label differs from the one before it. Our test signal needs only two changes. How many do the answers
# from one window, `hasty`, and from thirteen, `patient`, make?


# %% tags=["solution"]
def changes_of_mind(said):
    """How many labels in the list differ from the one before them?

    >>> print(changes_of_mind(["a", "a", "b", "a"]))
    2
    """
    count = 0
    for i in range(1, len(said)):
        if said[i] != said[i - 1]:
            count += 1
    return count


print(changes_of_mind([decision.label for decision in hasty]))
print(changes_of_mind([decision.label for decision in patient]))

# %% [markdown] tags=["solution"]
# Two decoders with the same accuracy can feel very different, if one makes its errors in a few long
# runs and the other scatters them. A third tool is *rejection*: saying nothing when the confidence
# is low. The audit measures all of these.

# %% tags=["check"]
answer = changes_of_mind(["a", "a", "b", "b", "b", "a", "c", "c", "a", "b"])
assert answer is not None, "Your function gives nothing back. Did you forget `return`?"
assert answer not in (2, 3), (
    "You counted the different labels. Count the moments at which the label changes."
)
assert answer != 6, (
    "One too many. The first label has none before it: start at index 1."
)
assert answer == 5, (
    "Compare each label with the one before it, and count where they differ."
)
print("Right. Now count them for `hasty` and for `patient`.")

# %% [markdown]
# ## Take-aways
#
# - Change one thing at a time, measure it on the design data, and test once.
# - Features gained most: log band powers, and the pulse shapes that a power spectrum cannot see.
# - With few trials, shrink noisy covariances towards their average.
# - A feature that helps for no physical reason is a leak, until you have shown otherwise.
# - Live, a steadier answer is a later one.

# %% [markdown]
# ## The audit
#
# The lesson ends here. The rest of the chapter tests our own claims, by [the rules](method.md) that
# we applied to the papers. Its code is folded away.
#
# ### How the decoder was chosen
#
# We tried some dozens of variants, and scored them inside the training data only.
#
# - **Fingers.** Each of trials 1 to 4 was held out in turn. Trials 5 and 6 were not scored.
# - **Grasps.** We used five folds inside one half of the recordings. The EMD paper's protocol later
#   tests every recording at some point, so this half did also serve as test data. We call the other
#   half *untouched*.
#
# Among near ties we took the simpler. We also tried, and dropped, a small neural network, full
# covariances for each class, more bands, kurtosis, reflection coefficients, and a measure of how
# the two channels move together. Then we wrote down the design and the targets, and scored the test
# data. No hyperparameter has changed since.
#
# The lesson's order is for teaching: we added the baseline only after the test. Its intervals take no
# account of our choosing among variants. The table gives its steps for both data sets. Each row that
# begins with a plus adds one thing to the row above.
#
# The library tapers each window's ends. It takes skewness and asymmetry from the analytic signal $z$, as the
# real and imaginary parts of $\operatorname{mean}(z\,|z|^2) / \operatorname{mean}(|z|^2)^{3/2}$. Apart
# from the taper, these are the lesson's two numbers times $\sqrt{2}/3$.

# %% tags=["hide-input"]
fingers = hands.select(subject=hands.subjects[: 2 if quick else None])
LENGTH, STEP = round(decoder.WINDOW * fs), round(decoder.STEP * fs)


# %% tags=["hide-input"]
def describe(person, length, step, starts=0, known=None):
    """The features of one subject's windows, by kind, and a table row for each.

    `known` holds the decoder's and the baseline's, if the lesson has computed them.
    """
    pieces, rows = ev.cut(person.signals, person.table, length, step, starts=starts)
    offset = pieces.mean(axis=-1)
    centred = pieces - offset[..., None]
    profile, usual = known or (
        spectrum_and_shape(pieces, fs=person.fs),
        log_td_ar(centred),
    )
    slopes = np.diff(centred)
    kinds = {
        "decoder": profile,
        "hudgins": extract(centred, "hudgins"),
        "log TD-AR": usual,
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
    joined = {name: np.vstack([part[name] for part in kinds]) for name in kinds[0]}
    return joined, pd.concat(tables, ignore_index=True)


F, table = gather(
    describe(
        people[i], LENGTH, STEP, known=(np.vstack(profiles[i]), np.vstack(td_ar[i]))
    )
    for i in range(len(fingers.subjects))
)
G, grasp_table = gather(
    describe(
        person, 150, 75 if quick else 15, contraction_start(person.stack(), person.fs)
    )
    for person in (grasps.select(subject=s) for s in grasps.subjects)
)


# %% tags=["hide-input"]
def summed(run, n=13, starts=slice(None)):
    """Accuracy by subject of every sum of n consecutive windows; 13 span 800 ms."""
    trials = run.predictions.drop_duplicates(["split", "recording"])
    p = run.probabilities[labels].to_numpy().reshape(len(trials), -1, len(labels))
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

# %% tags=["hide-input"]
plain_lda = LinearDiscriminantAnalysis()
candidates = {
    "Hudgins' features, LDA": (["hudgins"], plain_lda),
    "log TD-AR, LDA: the baseline": (["log TD-AR"], plain_lda),
    "log sizes, ridge": (["sizes"], linear),
    "+ 16 bands": (["sizes and bands"], linear),
    "+ pulse shapes": (["decoder"], linear),
    "+ a fifth of each class's covariance": (["decoder"], RegularisedDiscriminant()),
    "+ logistic regression: the decoder": (["decoder"], ensemble),
    "not taken: + channel correlation": (["decoder", "correlation"], ensemble),
    "not taken: + offset": (["decoder", "offset"], ensemble),
    "not taken: the offset alone": (["offset"], linear),
}


# The lesson has scored six of these on the fingers, with all the subjects and folds.
from_lesson = (
    {} if quick else dict(zip(list(candidates)[1:7], progress.values(), strict=True))
)


def try_out(name):
    kinds, model = candidates[name]
    X, Y = (np.hstack([features[kind] for kind in kinds]) for features in (F, G))
    on_fingers = from_lesson.get(name)
    if on_fingers is None:
        folds = thin(finger_folds, every_other)
        on_fingers = summed(
            ev.evaluate(model, X, table, folds, "clean", probabilities=True)
        )
    on_grasps = ev.evaluate(model, Y, grasp_table, grasp_folds, "clean").accuracy
    return {"fingers": on_fingers.mean(), "grasps": on_grasps.mean()}


tried = list(candidates)[: 3 if quick else None]
design = pd.DataFrame({name: try_out(name) for name in tried}).T.rename_axis(
    "candidate"
)
chapter.table("design", design)
chapter.show_table(
    design.rename(index={"log sizes, ridge": "log amplitudes, ridge"}),
    "Accuracy (%) inside the training data.",
)

# %% [markdown]
# The largest step is the first, from Hudgins' features to the baseline. So a simple method covers
# most of the way to our decoder.
#
# ### On the test data
#
# Each test is run three times: with the decoder, with the baseline, and as a control with the
# decoder on shuffled labels. The control must fall to chance, or our code leaks. Passing it says
# nothing about a flaw in the recordings themselves, such as the offset.


# %% tags=["hide-input"]
def with_shuffled_labels(rows):
    """Each recording takes another's label. Labels move only within one subject's trial number."""
    trials = rows.drop_duplicates("recording").set_index("recording")
    shuffle = np.random.default_rng(seed).permutation
    moved = trials.groupby(["subject", "trial"])["label"].transform(shuffle)
    return rows.assign(label=rows["recording"].map(moved))


held_out = thin(ev.trial_split(table, [5, 6], per_subject=True), every_other)
random_halves = thin(outer, every_fifth)
# The first split of each subject trains on the design data, and tests on the rest.
untouched_half = random_halves[:: 2 * n_repeats]
halves_in_time = thin(
    ev.trial_split(grasp_table, range(1, 16), per_subject=True)
    + ev.trial_split(grasp_table, range(16, 31), per_subject=True),
    every_fifth,
)


def final_test(model, kind, finger_rows=table, grasp_rows=grasp_table):
    """The run on the fingers, and each test's accuracy by subject."""
    run = ev.evaluate(
        model, F[kind], finger_rows, held_out, "clean", probabilities=True
    )
    scores = {
        "Fingers, 800 ms anywhere": summed(run),
        "Fingers, the first 800 ms": summed(run, starts=[0]),
    }
    for name, splits in {
        "Grasps, 300 ms": random_halves,
        "Grasps, the untouched half": untouched_half,
        "Grasps, split by time": halves_in_time,
    }.items():
        scores[name] = ev.evaluate(model, G[kind], grasp_rows, splits, "clean").accuracy
    return run, scores


decoder_run, gestures = final_test(ensemble, "decoder")
baseline_run, baseline = final_test(plain_lda, "log TD-AR")
_, control = final_test(
    ensemble, "decoder", with_shuffled_labels(table), with_shuffled_labels(grasp_table)
)

# %% tags=["hide-input"]
for claim, name in {
    "fingers-800ms": "Fingers, 800 ms anywhere",
    "fingers-800ms-from-start": "Fingers, the first 800 ms",
    "grasps-300ms": "Grasps, 300 ms",
    "grasps-untouched-half": "Grasps, the untouched half",
}.items():
    chapter.measure(claim, gestures[name])
for claim, name in {
    "beats-baseline/fingers": "Fingers, 800 ms anywhere",
    "beats-baseline/grasps": "Grasps, the untouched half",
}.items():
    chapter.compare(claim, gestures[name], baseline[name])
chapter.table("gestures", pd.concat(gestures, names=["task", "subject"]))
side_by_side = {
    "our decoder": gestures,
    "log TD-AR": baseline,
    "shuffled labels": control,
}
chapter.table(
    "rivals",
    pd.DataFrame(
        {name: pd.DataFrame(scores).mean() for name, scores in side_by_side.items()}
    ).rename_axis("test"),
    "Mean test accuracy (%). Chance is 10 for the fingers and 16.7 for the grasps.",
)
by_length = pd.DataFrame(
    {
        name: {150 + 50 * n: summed(run, n).mean() for n in range(1, 38, 2)}
        for name, run in {"our decoder": decoder_run, "log TD-AR": baseline_run}.items()
    }
)
chapter.table("signal-length", by_length.rename_axis("ms"))
figure, (left, right) = plt.subplots(1, 2, width_ratios=(3, 2), figsize=(7.5, 3.2))
plots.subject_points(left, gestures)
by_length.plot(ax=right, style=["o-", "s--"], markersize=3)
right.set(xlabel="Finger signal summed (ms)", ylabel="Accuracy (%)")
chapter.show(
    figure,
    "Left: the decoder's test accuracy, with subjects as small dots. Right: how it and "
    "the baseline's grow with signal length.",
    alt="Dot plot of the decoder's five test accuracies, beside two rising curves.",
)

# %% [markdown]
# The control is near chance in every row, and the decoder is ahead of the baseline in every row. That
# it beats the baseline is <data value='verdict("beats-baseline/fingers")'>supported</data> on the
# fingers. On the untouched half of the grasps it leads by
# <data value='claim("beats-baseline/grasps").measured'>3.9</data> points, which is
# <data value='verdict("beats-baseline/grasps")'>supported</data> too. Over all the grasp recordings
# it scores <data value='claim("grasps-300ms").measured'>93.7</data>%, and on the untouched half
# <data value='claim("grasps-untouched-half").measured'>93.8</data>%, so we see no sign that
# designing on the other half flattered it. The baseline scores
# <data value='cell("rivals", "Grasps, the untouched half", "log TD-AR")'>89.9</data>% there.
#
# The right-hand panel shows the lead in another way. The baseline needs about a second of signal to
# reach what the decoder gets from a single window.
#
# Every grasp figure here has one more weakness. As [lesson
# 4](fooling-yourself.ipynb#5-recording-each-class-in-one-block) shows, the start of a recording
# gives its grasp away, through posture or through a trace of its block. Our decoder can use such a
# trace like any other clue. Training on the first 15 trials of each grasp and testing on the last
# 15, and the other way round, leaves
# <data value='cell("rivals", "Grasps, split by time", "our decoder")'>91.2</data>%. Whatever a
# whole block shares stays in even then, and these recordings cannot say how much that is worth.
#
# ### Running speed
#
# On running speed we cannot show that EMG adds to a stopwatch. A stride needs other features. We
# take its duration, and for each muscle how strong its signal is,
# how fast it changes, and when in the stride it is active. All are in logarithms, and an LDA
# classifies them. We test by leave-one-subject-out cross-validation. The features and the
# shrinkage are chosen by a nested one, inside the *other* nine runners.
#
# Electrodes and skin multiply each muscle's signal by a factor that differs from runner to runner.
# In logarithms that factor is an added constant, which *calibration* can remove. We take the new
# runner's first stride at each speed, and subtract the mean of those four from all their features.
# The four are never scored.
#
# Subtracting a mean seems to need no labels. But whoever picks one stride of each speed knows the
# speeds. **This calibration is supervised in all but name.**

# %% tags=["hide-input"]
runs = list(zip(running.signals, running.rates, running.events, strict=True))
strides = [decoder.stride_features(*run) for run in runs]
S = np.vstack(strides)  # the first column is the duration, and the rest is EMG
steps = running.table.loc[running.table.index.repeat([len(s) for s in strides])]
runner_of, speed_of = steps["subject"].to_numpy(str), steps["label"].to_numpy(str)
warm_up = ~steps["recording"].duplicated().to_numpy()
scored = steps[~warm_up].reset_index(drop=True)
searching = decoder.make_stride_classifier(len(running.channels))


def after_warm_up(features, given=warm_up):
    """The scored strides, less the mean of their runner's `given` strides."""
    usual = pd.DataFrame(features[given]).groupby(runner_of[given]).mean()
    return features[~warm_up] - usual.loc[scored["subject"]].to_numpy()


def on_new_runners(features, rows=scored):
    splits = ev.subject_folds(rows)
    return ev.evaluate(
        searching,
        features,
        rows,
        splits,
        "new-subject",
        groups="subject",
        keep=lambda model: model,
    )


nothing_known = on_new_runners(S[~warm_up])
warmed_up = on_new_runners(after_warm_up(S))
chapter.measure("running-nothing-known", nothing_known.accuracy)
chapter.measure("running-new-subject", warmed_up.accuracy)

# %% tags=["hide-input"]
by_runner = {
    "Nothing known": nothing_known.accuracy,
    "After a warm-up": warmed_up.accuracy,
}
chapter.table("running", pd.DataFrame(by_runner))
counts = ev.confusions(warmed_up.predictions, running.labels).sum(axis=0)
chapter.note(
    n_strides=len(scored),
    within_one=100 * np.triu(np.tril(counts, 1), -1).sum() / counts.sum(),
)
figure, (left, right) = plt.subplots(1, 2, width_ratios=(3, 2), figsize=(7.5, 2.7))
plots.subject_points(
    left,
    dict(zip(["Nothing known", "After calibration"], by_runner.values(), strict=True)),
)
shares = pd.DataFrame(
    100 * counts / counts.sum(axis=1, keepdims=True), running.labels, running.labels
)
plots.number_grid(right, shares, (0, 100))
right.set(xlabel="Predicted (%), after calibration", ylabel="True speed")
chapter.show(
    figure,
    "Speed from one stride of a runner who was left out of training. Chance is 25%.",
    alt="Dot plot of accuracy with and without calibration, beside a confusion matrix.",
)

# %% [markdown]
# With nothing known but the foot strikes, which come from the treadmill, we get
# <data value='claim("running-nothing-known").measured'>71.1</data>% of
# <data value='v.n_strides'>223</data> strides right. Calibration raises that to
# <data value='claim("running-new-subject").measured'>90.2</data>%. The matrix on the right shows
# that the mistakes are small ones: <data value='v.within_one|digits(0)'>100</data>% of the answers
# are within one speed of the truth.
#
# ### How much of that is EMG?
#
# An *ablation* takes a part of the input away, to see whether the result needed
# it. We ran these controls after the result above was known. First the same classifier gets only
# the duration, and then everything but the duration. The baseline describes each muscle's whole
# stride by log TD-AR.


# %% tags=["hide-input"]
def only(columns):
    """The strides' features, with all other columns set to zero."""
    kept = np.zeros_like(S)
    kept[:, columns] = S[:, columns]
    return kept


stride_baseline = np.vstack(
    [
        baseline_features(x[None, :, start:stop])
        for x, _, strikes in runs
        for start, stop in pairwise(strikes)
    ]
)
by_features = {"our stride classifier": list(by_runner.values())}
for name, features in {"duration alone": only(0), "EMG alone": only(np.s_[1:])}.items():
    by_features[name] = [
        on_new_runners(rows).accuracy
        for rows in (features[~warm_up], after_warm_up(features))
    ]
by_features["log TD-AR, LDA"] = [
    ev.evaluate(
        plain_lda, rows, scored, ev.subject_folds(scored), "new-subject"
    ).accuracy
    for rows in (stride_baseline[~warm_up], after_warm_up(stride_baseline))
]
nonsense = with_shuffled_labels(scored)
by_features["ours, shuffled labels"] = [
    on_new_runners(rows, nonsense).accuracy for rows in (S[~warm_up], after_warm_up(S))
]

# %% tags=["hide-input"]
chapter.measure("running-duration-alone", by_features["duration alone"][1])
chapter.measure("running-emg-alone", by_features["EMG alone"][1])
chapter.compare(
    "running-beats-duration", warmed_up.accuracy, by_features["duration alone"][1]
)
means = {name: [each.mean() for each in pair] for name, pair in by_features.items()}
controls = pd.DataFrame(means, ["nothing known", "after a warm-up"]).T.rename_axis(
    "method"
)
chapter.table("running-controls", controls)
chapter.show_table(
    controls.rename(columns={"after a warm-up": "after calibration"}),
    "Accuracy (%) on a new runner. Chance is 25.",
)

# %% [markdown]
# Read the right-hand column. After calibration, a stopwatch does most of the work. The duration
# alone scores <data value='claim("running-duration-alone").measured'>88.3</data>%, and our lead of
# <data value='claim("running-beats-duration").measured'>1.9</data> points over it is
# <data value='verdict("running-beats-duration")'>undecided</data>, with an interval of
# <data value='interval("running-beats-duration")'>−8.9 to 12.7</data> and p =
# <data value='claim("running-beats-duration").p_value|digits(2)'>0.70</data>.
#
# The muscles do carry the speed, since without the duration they give
# <data value='claim("running-emg-alone").measured'>86.0</data>%. But ten runners cannot show that
# our classifier gains from them once it is calibrated. Without calibration, in the left-hand column,
# it leads the duration by more.
#
# ### What does the calibration ask for?
#
# If the calibration were really unsupervised, a new runner could jog as they liked. So we drop its fastest
# stride, and apply the same trained models. We also train afresh on calibration data that all lack that
# stride.
#
# And since the four speeds are known anyway, we try the simplest use of them. We keep the four
# strides as *templates*, and give each new stride the speed of the nearest one. Each feature is
# first divided by how much it varies from stride to stride in the other runners.

# %% tags=["hide-input"]
no_sprint = after_warm_up(S, given=warm_up & (speed_of != running.labels[-1]))
predicted = [
    model.predict(no_sprint[split.test])
    for model, split in zip(warmed_up.kept, ev.subject_folds(scored), strict=True)
]
incomplete = ev.accuracy(
    warmed_up.predictions.assign(predicted=np.concatenate(predicted))
)


def by_templates(features):
    frame = pd.DataFrame(features)
    jitter = frame - frame.groupby(steps["recording"].to_numpy()).transform("mean")
    scores = {}
    for runner in running.subjects:
        is_runner = runner_of == runner
        scaled = features / jitter[~is_runner].std().to_numpy()
        given, tested = is_runner & warm_up, is_runner & ~warm_up
        nearest = KNeighborsClassifier(1).fit(scaled[given], speed_of[given])
        scores[runner] = 100 * nearest.score(scaled[tested], speed_of[tested])
    return pd.Series(scores)


warm_ups = {
    "ours, one stride of each speed": warmed_up.accuracy,
    "ours, without the 5 m/s stride": incomplete,
    "ours, also trained without it": on_new_runners(no_sprint).accuracy,
    "templates, all our features": by_templates(S),
    "templates, duration alone": by_templates(S[:, :1]),
    "templates, log TD-AR": by_templates(stride_baseline),
}

# %% tags=["hide-input"]
templates = warm_ups["templates, all our features"]
chapter.measure("running-warm-up-incomplete", incomplete)
chapter.measure("running-labelled-templates", templates)
chapter.compare("running-beats-templates", warmed_up.accuracy, templates)
uses = pd.DataFrame(warm_ups).mean().to_frame("accuracy")
chapter.table("warm-ups", uses.rename_axis("use of the warm-up"))
chapter.show_table(
    uses.rename_axis("use of the calibration data"),
    "Accuracy (%) on the same strides of a new runner.",
)

# %% [markdown]
# Without its 5 m/s stride the calibration gives
# <data value='claim("running-warm-up-incomplete").measured'>63.7</data>%, which is less than no
# calibration at all. The runner's mean is then too slow, so all their strides look faster than they
# are. Trained on the same kind of calibration data, the classifier gets
# <data value='cell("warm-ups", "ours, also trained without it", "accuracy")'>82.9</data>%. So it
# need not have every speed, but it must know which speeds it has.
#
# The four strides as templates give
# <data value='claim("running-labelled-templates").measured'>96.9</data>%, against our classifier's
# <data value='claim("running-new-subject").measured'>90.2</data>%. Ten runners are too few to
# settle that difference (p =
# <data value='claim("running-beats-templates").p_value|digits(2)'>0.16</data>), but nothing here
# favours our classifier. If you can ask for one stride at each speed, keep the labels. Used in that
# way, the muscles may well add something, since templates of the duration alone give
# <data value='cell("warm-ups", "templates, duration alone", "accuracy")'>89.2</data>%.
#
# All these scores are optimistic in one more way. Each runner has a single recording of each speed,
# so a calibration stride comes from the same few seconds as the strides that it is tested on.
#
# ### A new user
#
# Back to the fingers. How little calibration data does a new user need? We try no trial at all,
# one trial of each movement, and two.
#
# With a single trial, a classifier never sees how one trial differs from the next. Other people's
# recordings can show that. So we also try a simple kind of *transfer learning*, which we call
# borrowing: `decoder.borrow` adds other people's changes
# from trial to trial to the user's windows, and moves each class a fifth of the way towards its
# usual place. We chose that share on trials 1 to 4.

# %% tags=["hide-input"]
is_early, is_late = (table["trial"] <= 4).to_numpy(), (table["trial"] > 4).to_numpy()
contenders = {
    "our decoder": (ensemble, F["decoder"]),
    "borrowing": (ensemble, F["decoder"]),
    "log TD-AR": (plain_lda, F["log TD-AR"]),
}


def calibrate(subject, trials, contender):
    model, X = contenders[contender]
    is_user = (table["subject"] == subject).to_numpy()
    given = is_user & table["trial"].isin(trials).to_numpy() & every_other
    Z, lenders = X.copy(), ~is_user & is_early
    if contender == "borrowing":
        Z[given] = decoder.borrow(
            X[given], table["label"][given], X[lenders], table[lenders], seed=seed
        )
    split = ev.Split(np.flatnonzero(given), np.flatnonzero(is_user & is_late))
    return summed(ev.evaluate(model, Z, table, [split], "clean", probabilities=True))


turns = {1: [[1], [2], [3], [4]], 2: [[1, 2], [3, 4]]}
calibrated = {
    (n, contender): pd.concat(
        calibrate(subject, trials, contender)
        for subject in fingers.subjects
        for trials in turns[n][: 1 if quick else None]
    )
    .groupby(level=0, sort=False)
    .mean()
    for n in turns
    for contender in contenders
}
strangers = [
    ev.Split(train, test[is_late[test]])
    for train, test in ev.subject_folds(
        table, is_early & (table["start"] % LENGTH == 0)
    )
]
for contender in ("our decoder", "log TD-AR"):
    run = ev.evaluate(
        *contenders[contender], table, strangers, "new-subject", probabilities=True
    )
    calibrated[0, contender] = summed(run)
chapter.compare("calibration-0", calibrated[0, "our decoder"], 100 / len(labels))
for n in turns:
    chapter.compare(
        f"calibration-{n}", calibrated[n, "borrowing"], calibrated[n, "our decoder"]
    )

# %% tags=["hide-input"]
offers = {
    "no trial, others only": calibrated[0, "our decoder"],
    "no trial, log TD-AR": calibrated[0, "log TD-AR"],
    "one trial, alone": calibrated[1, "our decoder"],
    "one trial, borrowing": calibrated[1, "borrowing"],
    "one trial, log TD-AR": calibrated[1, "log TD-AR"],
    "two trials, alone": calibrated[2, "our decoder"],
    "two trials, borrowing": calibrated[2, "borrowing"],
    "two trials, log TD-AR": calibrated[2, "log TD-AR"],
}
chapter.table(
    "calibration", pd.DataFrame(offers).mean().rename("accuracy").rename_axis("given")
)
figure, ax = plt.subplots(figsize=(7.5, 4.2))
plots.subject_points(ax, offers, ["C1", "grey"] + 2 * ["C1", "C0", "grey"])
chapter.show(
    figure,
    "Fingers at 800 ms, by the number of trials that the new subject gives of each movement.",
    alt="Dot plot of accuracy with zero, one or two calibration trials.",
)

# %% [markdown]
# The big jump is from no trial to one. It takes a new user from
# <data value='cell("calibration", "no trial, others only", "accuracy")'>30.3</data>% to
# <data value='cell("calibration", "one trial, alone", "accuracy")'>91.3</data>%, and the baseline
# from <data value='cell("calibration", "no trial, log TD-AR", "accuracy")'>31.0</data>% to
# <data value='cell("calibration", "one trial, log TD-AR", "accuracy")'>84.4</data>%. One trial from
# the user is worth far more than four from each of seven other people.
#
# Borrowing adds only <data value='claim("calibration-1").measured'>0.7</data> points to one trial,
# with an interval of <data value='interval("calibration-1")'>−0.7 to 2.1</data>, and
# <data value='claim("calibration-2").measured'>0.0</data> to two trials. So we did **not** show
# that it helps. With these two electrodes, one person's pattern says little about another's.
#
# ### Live, for every subject
#
# The lesson played three movements of one subject. Here every subject plays one test trial of all
# ten, joined in random order. We add a third variant, in which the stream *rejects*: it says
# nothing when its confidence is below 0.7, rather than risk a wrong move.

# %% tags=["hide-input"]
ORDER = np.random.default_rng(seed).permutation(labels).tolist()


def replay(subject, **settings):
    """Train on trials 1 to 4, then play trial 5 of every movement."""
    person = fingers.select(subject=subject)
    taught = person.select(trial=[1, 2, 3, 4])
    pieces, rows = ev.cut(taught.signals, taught.table, LENGTH, 2 * STEP)
    ours = decoder.Decoder(fs).fit(pieces, rows["label"])
    rival = make_pipeline(
        FunctionTransformer(baseline_features), LinearDiscriminantAnalysis()
    ).fit(pieces, rows["label"])
    signal = np.hstack(
        [person.select(label=name, trial=5).signals[0] for name in ORDER]
    )
    played = {}
    for name, setting in settings.items():
        model = rival if name.startswith("log TD-AR") else ours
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
    "log TD-AR, one window": {},
    "log TD-AR, 800 ms": {"n_windows": 13},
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
    name: pd.DataFrame([stability(decisions[name]) for _, decisions in replays]).mean()
    for name in settings
}
by_stream = pd.DataFrame(steadiness).T
chapter.table("stability", by_stream.rename_axis("setting"))
chapter.show_table(
    by_stream.rename_axis("stream").rename(columns={"lag (ms)": "latency (ms)"}),
    "Means over the subjects' replays. Nine changes of mind are needed. The latency is the "
    "median time from a new movement to its first right decision.",
)

# %% [markdown]
# Summing calms the output, from
# <data value='cell("stability", "one window", "changes of mind")|digits(0)'>71</data> changes of
# mind to <data value='cell("stability", "800 ms", "changes of mind")|digits(0)'>14</data>, but it
# follows a new movement later. With a change every five seconds, that latency costs our decoder more
# right answers than the summing gains.
#
# Rejection turns most of the remaining errors into silence. In the figure, the confidence dips
# below the dotted line at the changes of movement, and the ticks pause. But it silences even more
# right answers than wrong ones, and those fall from
# <data value='cell("stability", "800 ms", "right (%)")'>90.7</data>% to
# <data value='cell("stability", "800 ms, reject below 0.7", "right (%)")'>80.4</data>%.
#
# These joins are abrupt, and the replay has no rest, so a real hand would behave differently. [The
# benchmark](docs/performance.md#live-decisions) measures how long a decision takes to compute.
#
# ### All our claims
#
# We fixed the targets before the test. The controls on running were added afterwards, and are
# judged against the same target as the result that they check. A target is *undecided* while our
# confidence interval holds it, and with so few subjects most are.
#
# <data value='other_claims()'>*(The built book has a table here.)*</data>

# %% [markdown]
# ## Further reading
#
# - scikit-learn's guide to [discriminant
#   analysis](https://scikit-learn.org/stable/modules/lda_qda.html) explains shrinkage, and classes
#   with covariances of their own.
# - [The manual's library page](docs/library.md) shows how to connect a `Stream` to a device.
# - <cite data-cite='khushaba2012'>Khushaba et al. (2012)</cite> made the finger recordings, and
#   pooled the decisions of several windows too.

# %% tags=["hide-input"]
chapter.finish()
