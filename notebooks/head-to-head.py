# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3 (ipykernel)
#     language: python
#     name: python3
# ---

# %% [markdown]
# # Head to head
#
# Which of the five methods is best? Their papers cannot tell us. They use three different data
# sets, and each splits and scores its data in its own way. A 91% from five seconds of signal and an
# 88% from 300 ms are not on the same scale.
#
# So in this chapter **all five run on the same signals and the same splits**. Such a contest is a
# *benchmark*. Beside them stand two simple baselines and [a decoder of our own](decoder.ipynb).
#
# Two of the papers clearly beat the baseline that we had planned, Hudgins' features with LDA. After
# seeing that, we added a stronger one, [*log TD-AR*](features.md) with plain LDA. Trained on the user's
# own trials, **it does as well as the best of the five** on hand movements, and our decoder does a
# little better. For a new person, or under faint noise, a paper's method is often ahead of log TD-AR.
#
# The lesson runs the contest on the fingers, and shows you how to enter a method of your own. The
# audit after the quiz covers all three data sets. On running, no method clearly beats the baselines. And
# for a new person's hand, none is usable.
#
# <!-- slide: The papers cannot tell us which method is best
# - They use three different data sets.
# - Each splits and scores in its own way.
# - A *benchmark* gives all the same signals and splits.
# - Simple baselines show what the machinery adds.
# -->

# %% tags=["parameters"]
data = "auto"  # or "real", or "simulated"
quick = False  # shortens the audit to two subjects of the fingers
seed = 0

# %% tags=["start", "hide-input"]
# Checks the parameters, and says here if this run differs from the stored one.
from emgrepro.chapter import start_run

start_run("head-to-head", globals())

# %% [markdown]
# ## The same test for all
#
# A fair contest must fix what the methods are *given*, and leave them free in what they do with it.
# We give each method a stretch of raw signal, and ask for one label. Such a stretch is a
# *decision window*, or *decision* for short. A method may cut it into windows of any length it likes, but nobody gets more signal
# than the others.
#
# A *task* is a set of decisions together with their splits. For the fingers, a decision is 800 ms
# long.

# %%
import numpy as np

from emgrepro.comparison import make_task
from emgrepro.data import load

finger_recordings = load("fingers", data, seed=seed)
task = make_task(finger_recordings, seed=seed)
print(task.X.shape)  # decisions, channels, samples
print(list(task.splits))

# %% tags=["hide-input"] slide="Every method gets the same stretches of signal"
import matplotlib.pyplot as plt
import pandas as pd

from emgrepro import plots
from emgrepro.chapter import Chapter
from emgrepro.comparison import METHODS, swap_halves

others = [] if quick else ["grasps", "running"]
is_simulated = any(load(name, data, seed=seed).simulated for name in others)
chapter = Chapter("head-to-head", simulated=task.simulated or is_simulated)
figure, ax = plt.subplots(figsize=(7.5, 2.4))
trace = 1000 * finger_recordings.signals[0][0]
ax.plot(np.arange(len(trace)) / task.fs, trace, color="0.5", linewidth=0.4)
for number, start in enumerate(task.table["start"][:6]):
    height = trace.min() * (1.1 + 0.15 * (number % 2))
    ax.hlines(
        height, start / task.fs, start / task.fs + task.seconds, "C0", linewidth=5
    )
ax.set(xlabel="Time (s)", ylabel="Amplitude (mV)")
chapter.show(
    figure,
    "One trial, and the six decisions that are taken from it.",
    alt="A five-second EMG trace above six bars that are spread evenly along it.",
)

# %% [markdown]
# Each of the 480 recordings gives six decisions, spread evenly through it. Every decision has its
# own mean subtracted, because in these recordings [the offset gives the label
# away](decoder.ipynb#a-clue-that-we-refused).
#
# The task comes with two protocols. Under `clean`, which is *within-subject*, each subject's own model
# trains on trials 1 to 4 and is tested on trials 5 and 6. `new-subject` is leave-one-subject-out
# cross-validation. To save time, the lesson keeps only the first.
#
# <!-- slide: Every method gets the same splits
# - `clean`: within-subject. Trials 1 to 4 train; 5, 6 test.
# - `new-subject`: leave-one-subject-out cross-validation
# - No hyperparameter is tuned for the contest.
# -->

# %%
from dataclasses import replace

task = replace(task, splits={"clean": task.splits["clean"]})
print(len(task.splits["clean"]), "splits, one for each subject")

# %% [markdown]
# ## The contestants
#
# `line_up` gives the eight methods. Each is a scikit-learn pipeline from raw signal to a label, and
# is named by its features and its classifier.

# %%
from emgrepro.comparison import line_up

contestants = line_up(task, seed=seed)
print(*contestants, sep="\n")

# %% [markdown]
# The first two are the baselines. *Hudgins, LDA* is the classifier of [lesson
# 3](first-classifier.ipynb). *Log TD-AR, LDA* is the same with three small changes: it adds the
# RMS, takes the logarithms of the amplitudes, and adds four autoregressive (AR) coefficients. The
# *time-domain* (TD) and AR features are a standard set, and the logarithms are our addition. Then come
# the five papers, in the order of their chapters, and our decoder.
#
# <!-- slide: Two baselines, five papers and our decoder
# - Planned baseline: Hudgins' time-domain (TD) features with LDA
# - Added after seeing the results: log TD-AR with LDA
# - It adds RMS, logarithms and four autoregressive (AR) coefficients.
# - Our decoder was designed on these subjects' training trials.
# -->
#
# Each paper's method cuts a decision into windows of its own length, and averages the windows'
# probabilities. **We tuned none of them for this contest.** [The audit](#what-we-adapted) lists
# every change that we had to make.
#
# One call trains and tests them all. That is 64 models, so it takes a minute or so.

# %% slide="One call trains and tests them all"
from emgrepro.comparison import compare

contest = compare(contestants, task)
# A row for each subject, a column for each method
by_person = contest.accuracy("clean")
print(by_person.mean().sort_values(ascending=False).round(1).to_string())

# %% tags=["hide-input"] slide="A simple baseline matches the best paper"
chapter.show(
    plots.league({"clean": by_person}, chance=10),
    "The fingers. The large dot is a method's mean, the bar its 95% confidence interval, and the "
    "small dots are the subjects. The dotted line is chance.",
    alt="A dot plot of the methods' accuracy on the finger data.",
)

# %% [markdown]
# Start from Hudgins' features. The wavelet method leads them by
# <data value='v.wavelet_over_hudgins_fingers'>13.4</data> points. The EMD method was made for grasps, and
# yet leads them by <data value='v.emd_over_hudgins_fingers'>12.0</data>.
#
# But the three small changes to log TD-AR gain as much as any paper's machinery does. It scores
# <data value='cell("means", "Log TD-AR, LDA", "fingers, clean")'>92.0</data>% here, and
# <data value='cell("means", "Log TD-AR, LDA", "grasps, clean")'>88.6</data>% on the grasps. That is
# above every paper, by a margin that could be luck, also after [a correction in the papers'
# favour](#a-correction-equal-hops).
#
# Our decoder is in front, but **it has a home advantage**: we designed it on trials 1 to 4 of these
# subjects. The SSA method appears as we first interpreted it, and not in [its strongest
# interpretation](ssa-elm.ipynb#the-strongest-interpretation).
#
# ## Which differences are real?
#
# The confidence intervals of the best methods overlap. But all were scored on the same subjects, so we
# can use the paired t-test of [lesson 5](how-sure.ipynb), which is SciPy's `ttest_rel`.

# %%
from emgrepro import evaluation as ev

for winner, loser in [
    ("Our decoder", "Log TD-AR, LDA"),
    ("Log TD-AR, LDA", "Wavelet, network"),
]:
    lead = by_person[winner] - by_person[loser]
    mean, low, high = ev.estimate(lead)
    print(f"{winner} over {loser}:")
    print(
        f"   {mean:.1f} points ({low:.1f} to {high:.1f}), p = {ev.paired_test(lead):.3f}"
    )

# %% tags=["hide-input"] slide="Compare methods within each subject"
leads = {
    "Our decoder over log TD-AR": by_person["Our decoder"]
    - by_person["Log TD-AR, LDA"],
    "Log TD-AR over the wavelet network": by_person["Log TD-AR, LDA"]
    - by_person["Wavelet, network"],
}
figure, ax = plt.subplots(figsize=(7.5, 2.3))
for row, gaps in enumerate(leads.values()):
    centre, start, end = ev.estimate(gaps)
    ax.errorbar(
        centre, row, xerr=[[centre - start], [end - centre]], fmt="o", color="C0", lw=2
    )
    ax.scatter(
        gaps,
        row + np.linspace(0.15, 0.35, len(gaps)),
        s=14,
        color="C0",
        alpha=0.55,
        lw=0,
    )
ax.axvline(0, color="grey", linewidth=0.8)
ax.set_yticks([0, 1], [title.replace(" over", "\nover") for title in leads])
ax.set(xlabel="Lead in accuracy (points)", ylim=(1.6, -0.4))
chapter.show(
    figure,
    "Each subject's difference (small dots), and the mean with its 95% confidence interval.",
    alt="Two rows of paired differences. The upper interval lies above zero, and the lower one spans it.",
)

# %% [markdown]
# The decoder leads the baseline by <data value='claim("decoder-leads/fingers").measured'>4.5</data>
# points, and the interval stays above zero. That of the baseline's lead
# over the wavelet network does not, so eight subjects cannot tell those two apart. That is why we
# say that no paper *beats* log TD-AR here, and not that it beats them all.
#
# Eight methods make 28 pairs, so we face *multiple comparisons*. Even if all the methods were equally
# good, luck would on average get one or two pairs past the 5% level. We want to hold the chance of *any*
# false finding, the *family-wise error rate*, to 5%. Bonferroni's correction, in lesson 5, multiplied
# every p-value by the number of tests. *Holm's correction* is just as safe, and a little gentler. It
# multiplies the smallest p-value by 28, the next by 27, and so on down to 1.
#
# <!-- slide: Many comparisons give luck many chances
# - Eight methods make 28 pairs.
# - By luck alone, expect one or two to pass at 5%.
# - *Family-wise error rate*: the chance of any false finding
# - Bonferroni holds it down: multiply every p-value by 28.
# -->
#
# Take three p-values: 0.01, 0.03 and 0.04. Multiplied by 3, 2 and 1, they become 0.03, 0.06 and
# 0.04. One more rule keeps them in order: **a corrected value may not be smaller than the one
# before it**. So the last becomes 0.06 too, and only the first test passes. In statsmodels this is
# `multipletests(p, method="holm")`.
#
# <!-- slide: Holm's correction is as safe, and gentler
# - Sort the p-values: 0.01, 0.03, 0.04.
# - Multiply by 3, 2, 1: 0.03, 0.06, 0.04.
# - None may fall below the one before: 0.03, 0.06, 0.06.
# -->

# %%
all_pairs = contest.tests("clean")  # its p-values have Holm's correction
print(f"{np.sum(all_pairs['p'] < 0.05)} of {len(all_pairs)} differences pass")

# %% [markdown] tags=["exercise"]
# **Exercise 1.** Write Holm's correction, for p-values that are already sorted from small to large.
# No corrected value may exceed 1.


# %% tags=["solution"]
def holm(sorted_p):
    """The corrected p-values, in the same order.

    >>> print(holm(np.array([0.01, 0.03, 0.04])))
    [0.03 0.06 0.06]
    """
    multiplied = sorted_p * np.arange(len(sorted_p), 0, -1)
    return np.minimum(np.maximum.accumulate(multiplied), 1)


# %% [markdown] tags=["solution"]
# `np.maximum.accumulate` carries the largest value so far along the array. A plain loop does as
# well.

# %% tags=["check"]
answer = holm(np.array([0.01, 0.02, 0.025, 0.3]))
assert answer is not None, "Your function gives nothing back. Did you forget `return`?"
assert np.isclose(answer[0], 0.04), (
    "The smallest p-value gets the largest factor, the number of tests."
)
assert np.isclose(answer[1], 0.06), "The factor goes down by one at each step."
assert np.allclose(answer, [0.04, 0.06, 0.06, 0.3]), (
    "A corrected value may not be smaller than the one before it."
)
assert np.max(holm(np.array([0.6, 0.9]))) == 1, "A p-value cannot exceed 1."
print("Right. That is the correction behind `contest.tests`.")

# %% [markdown]
# ## Accuracy is not all
#
# A method that wins in the laboratory can still be useless on an arm. How long must the user wait? That
# is its *latency*. And what happens when the signal is not quite like the training data? Such a change is
# a *distribution shift*, and a method that survives it is *robust*.
#
# We can ask both by spoiling the test decisions after training. A *fault* is a function that does
# the spoiling. One of ours cuts each decision short, to 200 ms. One raises the gain by half, as
# sweat or a pressed electrode might. One adds white noise with a thousandth of the signal's
# power, which is a *signal-to-noise ratio* (SNR) of 30 dB. We try them on three of the methods.
#
# <!-- slide: Accuracy is not all
# - *Latency*: how long must the user wait?
# - *Distribution shift*: the signal differs from the training data.
# - To test *robustness*, spoil the test signals after training.
# -->

# %%
from emgrepro.comparison import faults

troubles = {
    "only 200 ms": faults.hurry(0.2, fs=task.fs),
    "gain × 1.5": faults.gain(1.5),
    "faint noise": faults.noise(30, seed=seed),
}
three = {
    name: contestants[name]
    for name in ("Hudgins, LDA", "Log TD-AR, LDA", "Our decoder")
}
stressed = compare(three, task, faults=troubles)

# %%
for name in three:
    print(f"{name}: {by_person[name].mean():.0f}% as recorded")
    for trouble in troubles:
        print(f"   {trouble}: {stressed.accuracy(fault=trouble)[name].mean():.0f}%")

# %% tags=["hide-input"] slide="Faint noise does the most harm"
under_faults = pd.DataFrame(
    {"as recorded": by_person[list(three)].mean()}
    | {fault: stressed.accuracy(fault=fault).mean() for fault in troubles}
)
figure, ax = plt.subplots(figsize=(7.5, 3))
under_faults.T.plot.bar(
    ax=ax, rot=0, width=0.75, color=[METHODS[own].colour for own in under_faults.index]
)
for bars in ax.containers:
    ax.bar_label(bars, fmt="%.0f")
ax.axhline(10, color="grey", linestyle=":", linewidth=1)
ax.set(ylabel="Accuracy (%)", ylim=(0, 105))
ax.legend(loc="lower center", bbox_to_anchor=(0.5, 1), ncols=3)
chapter.show(
    figure,
    "Mean accuracy when a fault appears after training. The dotted line is chance.",
    alt="Bars for three methods, which fall a little with less signal, more with gain, and most with noise.",
)

# %% [markdown]
# Hurrying costs a few points. **A change of gain costs many more**, since all three methods use the
# signal's amplitude, and a stronger movement looks like a different one.
#
# The surprise is the noise. It is too faint to see in a plot, and yet it takes log TD-AR from
# <data value='cell("robustness", "Log TD-AR, LDA", "intact")|digits(0)'>92</data>% to
# <data value='cell("robustness", "Log TD-AR, LDA", "noise, 30 dB down")|digits(0)'>14</data>%,
# which is barely above chance. Let us look at what it does to the features of one decision.

# %% slide="The amplitude stays, but other features leap"
from emgrepro.features import extract

one = task.X[:1]
noisy = troubles["faint noise"](one)
for name in ("MAV", "ZC", "SSC", "AR2"):
    before, after = extract(one, name)[0, 0, 0], extract(noisy, name)[0, 0, 0]
    print(f"{name} changes by {after / before - 1:+.0%}")

# %% tags=["hide-input"] slide="The noise fills the empty part of the spectrum"
from scipy.signal import welch

figure, ax = plt.subplots(figsize=(7.5, 2.8))
for title, own, colour in (
    ("with faint noise", noisy, "C1"),
    ("as recorded", one, "C0"),
):
    frequencies, power = welch(
        own[0, 0], task.fs, nperseg=256
    )  # a task is in millivolts
    ax.semilogy(frequencies[1:-1], power[1:-1], color=colour, label=title)
ax.set(xlabel="Frequency (Hz)", ylabel="Power density (mV²/Hz)")
ax.legend()
chapter.show(
    figure,
    "The power spectrum of that decision's first channel, on a logarithmic scale.",
    alt="Two spectra that agree at low frequencies. At high ones the recorded one falls far below the noisy one.",
)

# %% [markdown]
# The amplitude does not move, but **the count of slope sign changes leaps**. These recordings hold [almost
# nothing above 450 Hz](reflection-evm.ipynb#why-does-the-filter-matter-so-much), so from sample to
# sample they are very smooth. White noise fills that empty band, and adds a great many tiny turns. The
# autoregressive coefficients rely on the same smoothness, and move a long way too. The classifier has
# never seen such values, and the decision lands far outside all of its clouds.
#
# A high accuracy on held-out trials is therefore no promise for the next room, with its slightly
# noisier amplifier.

# %% [markdown] tags=["investigation"]
# **Investigation.** How faint must the noise be before log TD-AR stops caring? Predict the SNR at which
# it loses half of its accuracy. Then train on the recorded signals, and test at SNRs from 90 dB down to
# 30 dB. For speed, treat the first 200 ms of each decision as its only window. Plot it, and explain.

# %% tags=["worked"]
import matplotlib.pyplot as plt
from sklearn.discriminant_analysis import LinearDiscriminantAnalysis

from emgrepro.features import log_td_ar

beginnings, answers = troubles["only 200 ms"](task.X), task.table["label"].to_numpy(str)
ratios, by_ratio = [90, 80, 70, 60, 50, 40, 30], []
for taught, asked in task.splits["clean"]:
    described = log_td_ar(beginnings[taught]).reshape(len(taught), -1)
    lda = LinearDiscriminantAnalysis().fit(described, answers[taught])
    for ratio in ratios:
        hissing = faults.noise(ratio, seed=seed)(beginnings[asked])
        described = log_td_ar(hissing).reshape(len(asked), -1)
        by_ratio.append(100 * lda.score(described, answers[asked]))
curve = np.reshape(by_ratio, (-1, len(ratios))).mean(axis=0)

snr_figure, snr_ax = plt.subplots(figsize=(7.5, 2.8))
snr_ax.plot(ratios, curve, "o-")
snr_ax.set(xlabel="SNR (dB), with more noise to the right", ylabel="Accuracy (%)")
snr_ax.set(xlim=(92, 28), ylim=(0, 100))
chapter.show(
    snr_figure,
    "Log TD-AR on single windows, trained without added noise. Chance is 10%.",
    alt="Accuracy is level at high signal-to-noise ratios, and then falls towards chance.",
)
chapter.note(at_70_db=curve[2], at_50_db=curve[4])

# %% [markdown] tags=["worked"]
# At 70 dB the accuracy is <data value='v.at_70_db'>82.7</data>%. At 50 dB, where the noise has only a
# hundred-thousandth of the signal's power, it is down to <data value='v.at_50_db'>39.3</data>%. An SNR compares
# *total* powers, and so misleads us here. Look again at the spectrum: its top end lies many powers of ten
# below its peak. The features respond to that end, and far fainter noise is enough to bury it.

# %% [markdown] tags=["exercise"]
# **Exercise 2.** Write a fault of your own. When an electrode comes half loose, one channel gets
# weaker while the other stays as it was. `loose_electrode` should halve the first channel. It must
# not change the array that it is given, since that holds the real test data. Then pass it to
# `compare`, as `faults={"loose": loose_electrode}`.


# %% tags=["solution"]
def loose_electrode(X):
    """A copy of X (decisions, channels, samples), with channel 0 halved.

    >>> print(loose_electrode(np.ones((1, 2, 2)))[0, :, 0])
    [0.5 1. ]
    """
    spoiled = X.copy()
    spoiled[:, 0] /= 2
    return spoiled


tried = compare(three, task, faults={"loose": loose_electrode})
print(tried.accuracy(fault="loose").mean().round(1).to_string())

# %% [markdown] tags=["solution"]
# This does more harm than raising the gain of both channels. The *ratio* between the channels is
# one of the best clues to the movement, and this fault falsifies it.

# %% tags=["check", "no-copies"]
sample = np.ones((3, 2, 4))
answer = loose_electrode(sample)
assert answer is not None, "Your function gives nothing back. Did you forget `return`?"
assert (sample == 1).all(), (
    "You changed the array that was passed in. Work on X.copy()."
)
assert np.shape(answer) == (3, 2, 4), "Give back all the decisions and both channels."
assert (answer[:, 1] == 1).all(), (
    "The second channel changed too. Channels are the second axis: use [:, 0]."
)
assert (answer[:, 0] == 0.5).all(), "Halve the first channel of every decision."
print("Right. Now see what it does to the three methods.")

# %% [markdown]
# ## Your method in the table
#
# Any scikit-learn pipeline that takes signals can enter. Here is a very small one. It describes
# each channel by just two numbers: the log amplitude of the signal, and that of its steps.


# %% slide="Your own method needs only a function"
def loudness(X):
    """From (decisions, channels, samples) to (decisions, features)."""
    amplitudes = X.std(axis=-1)
    step_amplitudes = np.diff(X).std(axis=-1)
    return np.log(np.hstack([amplitudes, step_amplitudes]))


print(loudness(task.X).shape)

# %% [markdown]
# `FunctionTransformer` turns a plain function into a step of a pipeline. For the classifier we take
# a *support vector machine* (SVM), whose default kernel draws curved decision boundaries. The sign `|` joins two comparisons that
# were run on the same task.

# %%
from sklearn.pipeline import make_pipeline
from sklearn.preprocessing import FunctionTransformer, StandardScaler
from sklearn.svm import SVC

mine = make_pipeline(FunctionTransformer(loudness), StandardScaler(), SVC(C=10))
everyone = contest | compare({"Mine": mine}, task)
print(everyone.accuracy().mean().sort_values(ascending=False).round(1).to_string())

# %% [markdown]
# For one method, `compare` does what scikit-learn's `cross_val_score` does when given our splits.

# %%
from sklearn.model_selection import cross_val_score

truth = task.table["label"].to_numpy(str)
by_split = cross_val_score(mine, task.X, truth, cv=task.splits["clean"])
print(f"{100 * by_split.mean():.1f}")

# %% tags=["hide-input"]
chapter.note(mine=everyone.accuracy()["Mine"].mean())

# %% [markdown]
# Four numbers for each decision give <data value='v.mine'>79.8</data>%, which is more than Hudgins'
# features and less than log TD-AR. If you go on to improve them by watching this table, remember
# [lesson 4](fooling-yourself.ipynb): its test trials have then become your training data.
#
# <!-- slide: Four numbers already beat Hudgins' features
# - Log amplitudes with a support vector machine: <data value='v.mine'>79.8</data>%
# - So a weak baseline is easy to beat.
# - Improve it by watching the test score, and you leak.
# -->

# %% [markdown] tags=["exercise"]
# **Exercise 3.** Design features that a change of gain cannot touch. Write `gain_proof`, whose
# output stays the same when both channels are multiplied by one number. Start from `loudness`: what
# does a gain do to each of its four logarithms? Then enter it in place of `loudness`. Give
# `compare` the argument `faults=troubles`, and ask its answer for `.accuracy(fault="gain × 1.5")`.


# %% tags=["solution"]
def gain_proof(X):
    """A row of features for each decision, which ignores the overall gain.

    >>> print(np.allclose(gain_proof(task.X[:5]), gain_proof(3 * task.X[:5])))
    True
    """
    logs = loudness(X)
    return logs - logs.mean(axis=1, keepdims=True)


proofed = make_pipeline(FunctionTransformer(gain_proof), StandardScaler(), SVC(C=10))
tried = compare({"loudness": mine, "gain-proof": proofed}, task, faults=troubles)
print(tried.accuracy().mean().round(1).to_dict())
print(tried.accuracy(fault="gain × 1.5").mean().round(1).to_dict())

# %% [markdown] tags=["solution"]
# A gain adds the same amount to all four logarithms, so subtracting their mean removes it. The
# first line of output is for the intact signal, and the second for the raised gain. Robustness has
# a price: the overall amplitude was a useful clue, and we have given it up.

# %% tags=["check"]
answer = gain_proof(task.X[:20])
assert answer is not None, "Your function gives nothing back. Did you forget `return`?"
assert np.ndim(answer) == 2 and len(answer) == 20, (
    "Give one row of features for each decision."
)
assert np.allclose(answer, gain_proof(1.5 * task.X[:20])), (
    "Your features still move with the gain. Use ratios, or differences of logarithms."
)
assert np.allclose(answer[:3], gain_proof(task.X[:3])), (
    "A decision's features depend on the other decisions. Work within each row, with axis=1."
)
assert np.ptp(answer, axis=0).max() > 1e-6, (
    "Those features are the same for every decision, so they tell nothing."
)
print("Right. No change of gain can move these features.")

# %% [markdown]
# ## Take-aways
#
# - Accuracies from different papers cannot be compared. Run the methods on the same decisions and
#   the same splits.
# - Always run a strong, simple baseline. Two papers beat Hudgins' features clearly, but on the fingers
#   and grasps none beats log TD-AR.
# - Compare methods within each subject, and correct for the number of pairs.
# - Test under distribution shift. An accurate method can be very fragile.

# %% [markdown]
# ## The audit
#
# The lesson ends here. The rest of the chapter runs the contest on all three data sets and under
# both protocols, and ends with advice on which method to use. Its code is folded away.
#
# ### The three tasks
#
# | Data | One decision | Under `clean` | Under `new-subject`, training uses |
# |---|---|---|---|
# | Fingers | 800 ms, six from each trial | One model per subject. Trials 1 to 4 train it, and 5 and 6 test it. | One decision from each recording of the other subjects |
# | Grasps | 300 ms, six from each trial, all after the onset | One model per subject. Half of the recordings train it and half test it, and then the halves swap. | The same |
# | Running | 600 ms of ten muscles at 1,000 Hz, from each of the first six foot strikes | One model for everyone, on five folds of whole recordings | All the decisions of the other runners |
#
# The training sets are smaller than in the papers' chapters, so that the slowest method can finish.
# All the methods get the same ones.
#
# ### What we adapted
#
# Each method keeps its paper's window length in milliseconds, whatever the sampling rate. It joins
# the features of all the channels, and averages the probabilities of its windows. A stride is not
# cut into windows, since its parts differ. Thresholds that were meant for millivolts are applied to
# the grasps and the running in their own units, which are of about that size.
#
# No hyperparameter was tuned. We added the second baseline after the others' results were known.
# The hops differ between the methods, which [favours the baselines](#a-correction-equal-hops).
#
# | Method | Window, hop (ms) | Other changes |
# |---|---|---|
# | Hudgins, LDA | 200, 50 | MAV, ZC, SSC and WL, with no thresholds |
# | Log TD-AR, LDA | 200, 50 | The logarithms of MAV, WL and RMS; ZC and SSC; and four autoregressive coefficients |
# | [Reflection, EVM](reflection-evm.ipynb) | 250, 250 | Windows in place of whole trials. Order 12. The 20-450 Hz filter sees one decision only, and at 500 Hz has no upper edge. |
# | [Envelope, Eigenmaps](eigenmaps-bayes.ipynb) | 250, 250 | A window stands for a stride, at 50 points for each channel. Standard scaling replaces each runner's peak. Only training rows are embedded. |
# | [Wavelet, network](wavelet-network.ipynb) | 100, 50 | Two levels at every rate. At least 1,200 training steps, as in its chapter. |
# | [EMD, LDA](emd-lda.ipynb) | 300, 250 | PCA, with the dimension chosen on inner splits of recordings |
# | [SSA, ELM](ssa-elm.ipynb) | 250, 250 | Filtered as for the EVM. Twenty snippets at every rate. NCA is fitted inside each split. The ELM gives no probabilities, so its windows vote. |
# | [Our decoder](decoder.ipynb) | 200, 50 | None |
#
# We designed our decoder on training parts of both the fingers and the grasps, while each paper was
# designed on one data set at most. Half of the grasp recordings that are tested here were among its
# design data, and [its chapter](decoder.ipynb#on-the-test-data) also scores the untouched half
# alone. Every method can also profit from [the blocks in which the grasps were
# recorded](fooling-yourself.ipynb#5-recording-each-class-in-one-block).
#
# ### Accuracy
#
# The table gives every mean, and the figures after it show the subjects behind them. In each
# figure, compare the left panel with the right one.

# %% tags=["hide-input"]
del task, contest, stressed, everyone, one, noisy, finger_recordings

# %% tags=["hide-input"]
recordings = {
    name: load(name, data, subjects=2 if quick else None, seed=seed)
    for name in (["fingers"] if quick else ["fingers", "grasps", "running"])
}
tasks = {
    name: make_task(loaded, per_recording=1 if quick else 6, seed=seed)
    for name, loaded in recordings.items()
}

# %% tags=["hide-input"]
fs = tasks["fingers"].fs
mishaps = {
    "noise, 30 dB down": faults.noise(30, seed=seed),
    "noise, 10 dB down": faults.noise(10, seed=seed),
    "hum, 10 dB down": faults.hum(10, fs=fs, seed=seed),
    "gain × 1.5": faults.gain(1.5),
    "channel 2 dead": faults.dead(1),
}
delays = [300] if quick else [100, 200, 300, 500]
deadlines = {f"{ms} ms": faults.hurry(ms / 1000, fs=fs) for ms in delays}
results = {
    name: compare(
        line_up(task, seed=seed),
        task,
        faults=mishaps | deadlines if name == "fingers" else None,
    )
    for name, task in tasks.items()
}

# %% tags=["hide-input"]
from emgrepro.comparison import benchmark_tables, facts_of, rivals

# For the leaderboard, the book's other methods join these eight.
on_the_board = {}
for name in [] if quick else tasks:
    task = tasks[name]
    others = {
        method: model
        for method, (model, _) in rivals(task, seed=seed).items()
        if method not in results[name].milliseconds
    }
    everyone = results[name] | compare(others, task)
    on_the_board |= {(own, name): everyone.accuracy(own) for own in task.splits}
facts = {name: facts_of(task) for name, task in tasks.items()}
for title, scores in benchmark_tables(facts, on_the_board).items():
    chapter.table(title, scores)

# %% tags=["hide-input"]
protocols = ["clean", "new-subject"]
scores = {
    (name, protocol): result.accuracy(protocol)
    for name, result in results.items()
    for protocol in protocols
}
by_subject = pd.concat(scores, names=["data", "protocol", "subject"])
methods = list(by_subject)
chapter.table("by-subject", by_subject)
means = pd.DataFrame(
    {", ".join(key): accuracies.mean() for key, accuracies in scores.items()}
)
chapter.table("means", means.rename_axis("method"), "Mean accuracy (%) over subjects.")
for name in tasks:
    chapter.show(
        plots.league(
            {protocol: scores[name, protocol] for protocol in protocols},
            chance=100 / len(recordings[name].labels),
        ),
        f"{name.capitalize()}. Small dots are subjects, bars are 95% confidence intervals, and "
        "the dotted line is chance.",
        alt=f"Dot plots of the methods' accuracy on the {name} data, by protocol.",
    )

# %% [markdown]
# The grasps tell the same story as the fingers. The decoder leads log TD-AR by
# <data value='claim("decoder-leads/grasps").measured'>3.6</data> points, with the wavelet
# network and EMD close behind. Even Hudgins' features, at
# <data value='cell("means", "Hudgins, LDA", "fingers, clean")'>76.5</data>% and
# <data value='cell("means", "Hudgins, LDA", "grasps, clean")'>76.6</data>%, are ahead of the
# envelope and SSA methods. In the right-hand panels of those two figures, everything collapses. For
# a new person's hand, no method gets even a third of the decisions right. On the fingers the wavelet
# network then has the higher mean, with
# <data value='cell("means", "Wavelet, network", "fingers, new-subject")'>30.2</data>% against log TD-AR's
# <data value='cell("means", "Log TD-AR, LDA", "fingers, new-subject")'>28.4</data>%.
#
# Running is another matter. The intervals are wide, and no method stands out at the top. The reflection
# coefficients ignore the signal's amplitude, and that is what changes with speed. So on a new runner
# they score <data value='cell("means", "Reflection, EVM", "running, new-subject")'>27.4</data>%,
# where chance is 25%.
#
# Oddly, on running `clean` is on average no easier than `new-subject`. A runner has only one
# recording at each speed. Holding it out leaves only that runner's *other* speeds in training. A
# method that recognises the runner is then drawn to a wrong answer, and can even fall below chance.
#
# ### A correction: equal hops
#
# The contest above has a flaw, which we saw only afterwards. Each method steps through a decision at
# its own *hop*, or window increment. On the fingers, a baseline therefore gets 13 training windows
# from each decision, where four of the papers get 3. On the grasps it is 3 against 1. More training
# rows can help a method
# with many features.
#
# So we ran it again. Every method now trains on one window every 100 ms of the fingers, and every 200 ms
# of the grasps. The splits and the test decisions are the same, and still nothing is tuned.

# %% tags=["hide-input"]
from emgrepro.comparison import contestants as tunable
from emgrepro.comparison import fair_trial

HOPS = {"fingers": 2 if quick else 0.1, "grasps": 0.2}  # seconds


def at_equal_hops(job):
    person, task = job
    untuned = {
        name: own.fixed() for name, own in tunable(task).items() if name in METHODS
    }
    # With its twenty snippets, as in the contest
    untuned["SSA, ELM"] = untuned["SSA, ELM"].fixed(whole_snippets=False)
    hop = HOPS[person.name]
    return fair_trial(untuned, person, task, "clean", hop=hop, seed=seed).untuned


def by_subject_of(name):
    """Each subject's recordings, with that subject's part of the contest."""
    task = tasks[name]
    for subject in recordings[name].subjects:
        own = np.flatnonzero(task.table["subject"] == subject)
        splits = [
            ev.Split(np.searchsorted(own, train), np.searchsorted(own, test))
            for train, test in task.splits["clean"]
            if test[0] in own
        ]
        table = task.table.iloc[own].reset_index(drop=True)
        part = replace(task, X=task.X[own], table=table, splits={"clean": splits})
        yield recordings[name].select(subject=subject), part


corrected = {}
for name in [own for own in HOPS if own in tasks]:
    equal = pd.concat(ev.fan_out(at_equal_hops, by_subject_of(name)))
    corrected[f"{name}, own hops"] = scores[name, "clean"].mean()
    corrected[f"{name}, equal hops"] = equal.mean()
    chapter.compare_with_all(
        f"baseline-leads-at-equal-hops/{name}",
        equal["Log TD-AR, LDA"],
        equal[methods[2:-1]],
    )
chapter.table(
    "equal-hops",
    pd.DataFrame(corrected).loc[methods].rename_axis("method"),
    "Mean accuracy (%) under clean, on the same test decisions.",
)

# %% [markdown]
# **Equal hops narrow most gaps, and leave log TD-AR level with the best paper.** The SSA method gains
# most: on the fingers it goes from
# <data value='cell("equal-hops", "SSA, ELM", "fingers, own hops")|digits(0)'>71</data>% to
# <data value='cell("equal-hops", "SSA, ELM", "fingers, equal hops")|digits(0)'>83</data>%. The reflection and
# EMD methods gain too, while the envelope and wavelet methods lose. The best of the papers is now EMD. Log TD-AR
# leads it by <data value='claim("baseline-leads-at-equal-hops/fingers").measured'>2.5</data> points on the
# fingers and <data value='claim("baseline-leads-at-equal-hops/grasps").measured'>0.8</data> on the grasps, and
# neither lead is clear. The rest of this audit keeps each method's own hop.
#
# ### Every pair of methods
#
# Do methods differ more than subjects do? The first table below says that here they do. On the
# fingers, the methods' means have a standard deviation of
# <data value='cell("spread", "fingers", "between methods")'>13.5</data> points, and the subjects'
# means one of <data value='cell("spread", "fingers", "between subjects")'>3.8</data>.
#
# The figure then has a cell for every pair of methods. Blue means that the row's method leads the
# column's, and a star that the lead passes Holm's correction. The last table spells out our
# decoder's leads. Its *effect size*, Cohen's $d_z$, is the mean lead divided by the lead's standard deviation between
# subjects. Above 1, most subjects agree. Its p-values are in percent, so a lead passes below 5.

# %% tags=["hide-input"]
tests = pd.concat(
    {(name, p): results[name].tests(p) for name, p in scores},
    names=["data", "protocol"],
)
ours, baseline, papers = methods[-1], methods[1], methods[2:-1]


for name in tasks:
    clean = scores[name, "clean"]
    chapter.compare_with_all(f"decoder-leads/{name}", clean[ours], clean[methods[:-1]])
    if name != "running":
        chapter.compare_with_all(
            f"baseline-leads/{name}", clean[baseline], clean[papers]
        )
        for key, method in [("wavelet", "Wavelet, network"), ("emd", "EMD, LDA")]:
            over_hudgins = clean[method] - clean["Hudgins, LDA"]
            chapter.note_estimate(f"{key}_over_hudgins_{name}", over_hudgins)


# %% tags=["hide-input"]
chapter.table("tests", tests.dropna())
strangers = tests.xs("new-subject", level="protocol")["p"]
chapter.note(n_new_subject_pairs=len(strangers))
chapter.note(percent_new_subject_stars=100 * (strangers < 0.05).mean())
spread = {
    name: [scores[name, "clean"].mean(axis=axis).std() for axis in (0, 1)]
    for name in tasks
}
chapter.table(
    "spread",
    pd.DataFrame(spread, ["between methods", "between subjects"]).T.rename_axis("data"),
    "Standard deviations of the methods' and of the subjects' mean accuracies, in "
    "points, under the clean protocol.",
)
figure, axes = plt.subplots(
    len(tasks), 2, figsize=(7.5, 1.3 + 2.1 * len(tasks)), sharex=True, sharey=True
)
for ax, key in zip(axes.flat, scores, strict=True):
    pairs = tests.xs(key, level=["data", "protocol"]).unstack("a")
    lead, p = (pairs[c].loc[methods[1:], methods[:-1]] for c in ("difference", "p"))
    plots.number_grid(ax, -lead, (-50, 50), marks=p < 0.05)
    ax.set_title(", ".join(key))
chapter.show(
    figure,
    "The row's lead over the column, in points. A star marks p < 0.05 after Holm's "
    "correction within the panel.",
    alt="Six triangular tables of the differences in accuracy between pairs of methods.",
)
against = tests.xs(("clean", ours), level=["protocol", "b"])
chapter.table(
    "decoder-against-the-rest",
    pd.DataFrame(
        {
            "lead": -against["difference"],
            "from": -against["high"],
            "to": -against["low"],
            "effect size": -against["effect"].fillna(0),
            "p (%)": 100 * against["p"],
        }
    ).rename_axis(["data", "rival"]),
    "Our decoder's lead under the clean protocol, in points, with its 95% confidence interval, "
    "its effect size and its corrected p-value.",
)

# %% [markdown]
# Most of the stars are in the left-hand panels. Under `new-subject`, only
# <data value='v.percent_new_subject_stars|digits(0)'>8</data>% of the
# <data value='v.n_new_subject_pairs'>84</data> differences earn one, so these few subjects can
# seldom tell the methods apart there.
#
# Our own claims are of another kind: that one method beats *every* rival. Such a claim needs no
# correction. Among 28 separate pairs, one lucky test was enough to mislead us. Here all seven tests
# must pass, so each further rival makes a lucky pass harder, not easier. The claim's p-value is the
# largest of the seven. This is an *intersection–union test*. To *reverse* the claim, one better rival is enough, and that test does need
# the correction.
#
# <data value='other_claims()'>*(The built book has a table here.)*</data>
#
# So on hand movements, under `clean`, the decoder beats all seven rivals. Some of its leads on the
# grasps miss the stricter test of the stars, and that over log TD-AR is among them. That log TD-AR
# beats all five papers is <data value='verdict("baseline-leads/fingers")'>undecided</data> on the
# fingers and <data value='verdict("baseline-leads/grasps")'>undecided</data> on the grasps. Its
# mean is the highest, but the best of the papers is too close to tell.
#
# ### Waiting and computing
#
# Latency has two parts. A user waits for the signal to arrive, and for the computer. For the left panel the models
# are trained as before, and then shown only the start of each test decision. The right panel shows
# how long each takes to compute.

# %% tags=["hide-input"]
fingers = results["fingers"]
intact = fingers.accuracy().mean()
by_delay = pd.DataFrame(
    {ms: fingers.accuracy(fault=f"{ms} ms").mean() for ms in delays} | {800: intact}
).loc[methods]
chapter.table(
    "delay", by_delay.stack().dropna().rename("accuracy").rename_axis(["method", "ms"])
)
times = fingers.milliseconds
chapter.note_timing(
    fastest_ms=times.min(), decoder_ms=times[ours], slowest_ms=times.max()
)
figure, (left, right) = plt.subplots(1, 2, sharey=True, figsize=(7.5, 3.8))
for name, method in METHODS.items():
    look = {"color": method.colour, "marker": method.marker}
    left.plot(by_delay.loc[name], label=name, **look)
    right.plot(times[name], intact[name], markersize=8, **look)
left.set(xlabel="Signal waited for (ms)", ylabel="Accuracy (%)", ylim=(0, 102))
right.set(xlabel="Computing one 800 ms decision (ms)", xlim=(0, None))
figure.legend(loc="outside lower center", ncols=4)
chapter.show(
    figure,
    "Fingers, clean protocol: accuracy against the two kinds of waiting. A curve starts "
    "at the first delay that holds one of its method's windows.",
    alt="Accuracy of each method against decision delay, and against computing time.",
)

# %% [markdown]
# Compare the two horizontal axes. The first wait is hundreds of milliseconds, while on our machine
# a decision took between <data value='v.fastest_ms'>1.0</data> and
# <data value='v.slowest_ms'>5.3</data> ms to compute. So it is the first wait that matters, and
# better features shorten it. Our decoder has
# <data value='cell("delay", ["Our decoder", 200], "accuracy")'>93.2</data>% after 200 ms, where the
# best paper has <data value='cell("delay", ["Wavelet, network", 800], "accuracy")'>89.9</data>%
# after 800 ms. Log TD-AR goes from
# <data value='cell("delay", ["Log TD-AR, LDA", 200], "accuracy")'>85.8</data>% to
# <data value='cell("delay", ["Log TD-AR, LDA", 800], "accuracy")'>92.0</data>% over the same span.
#
# ### Which half does the work?
#
# Every method is a set of features followed by a classifier. To see which half deserves the credit,
# we try each set of features under each classifier. A decision is now a single window of 300 ms,
# and each trial gives ten. NCA counts as a part of the SSA features.

# %% tags=["hide-input"]
people = recordings["fingers"].subjects[: 1 if quick else None]
short = make_task(
    recordings["fingers"].select(subject=people),
    seconds=0.3,
    per_recording=1 if quick else 10,
    seed=seed,
)
swapped = swap_halves(short, seed=seed).mean(axis=1).unstack().loc[methods, methods]

# %% tags=["hide-input"]
grid = swapped.drop(columns="Log TD-AR, LDA")  # both baselines have the same classifier
grid = grid.rename(
    index=lambda name: name.partition(", ")[0],
    columns=lambda name: METHODS[name].classifier_name or name,
)
chapter.table("swaps", grid.rename_axis("features"))
sound = grid.drop(index="Envelope", columns="Eigenmaps")
chapter.note(
    feature_range=np.ptp(sound.mean(axis=1)), classifier_range=np.ptp(sound.mean())
)
figure, ax = plt.subplots(figsize=(6.5, 3.4))
plots.number_grid(ax, grid, (0, 100))
ax.set(xlabel="Classifier", ylabel="Features")
chapter.show(
    figure,
    "Accuracy (%) on single 300 ms finger windows.",
    alt="A table of accuracy for every pairing of features and classifier.",
)

# %% [markdown]
# Both halves matter. To put numbers on it, leave out the envelope and the Eigenmaps, which were not
# meant for this task. The rows' means then span <data value='v.feature_range'>24.6</data> points,
# and the columns' means <data value='v.classifier_range'>15.6</data>.
#
# So the features matter somewhat more, though much of that difference comes from the row of our own
# decoder.
#
# On the better features, a simple classifier does well. Plain LDA gives
# <data value='cell("swaps", "Reflection", "LDA")'>83.1</data>% on the reflection coefficients,
# against the EVM's <data value='cell("swaps", "Reflection", "EVM")'>73.6</data>%. It gives
# <data value='cell("swaps", "Wavelet", "LDA")'>88.6</data>% on the wavelet features, against the
# network's <data value='cell("swaps", "Wavelet", "Network")'>79.4</data>%. Bear in mind that these
# training sets have only 400 windows, which favours simple models.
#
# ### When the signal goes wrong
#
# Here are all eight methods under five faults. The noise and the 50 Hz mains interference are set against each
# channel's mean power in the subject's test trials: 30 dB down is a thousandth of it, and 10 dB
# down a tenth.

# %% tags=["hide-input"]
robustness = pd.DataFrame(
    {"intact": intact} | {name: fingers.accuracy(fault=name).mean() for name in mishaps}
)
chapter.table("robustness", robustness.rename_axis("method"))
figure, ax = plt.subplots(figsize=(6.5, 3.4))
shown = robustness.rename(columns={"hum, 10 dB down": "mains, 10 dB down"})
plots.number_grid(ax, shown, (0, 100))
chapter.show(
    figure,
    "Accuracy (%) on the fingers when a fault appears after training. Chance is 10.",
    alt="A table of the methods' accuracy under noise, mains interference, gain and a dead channel.",
)

# %% [markdown]
# Nothing survives the loss of one channel in two. Faint noise wrecks most of the accurate methods,
# as in the lesson, and takes our decoder down to
# <data value='cell("robustness", "Our decoder", "noise, 30 dB down")'>56.4</data>%. The envelope
# and SSA methods hardly notice it. The reflection coefficients alone are blind to the gain, as they
# are built to be. So log TD-AR's rank is fragile: under the faintest noise, all five papers' methods
# score above it.
#
# ### Which method should you use?
#
# | If you have | Use | Because |
# |---|---|---|
# | Held gestures, and a few trials from the user | Our decoder | It is the most accurate here at every delay from 200 ms. Log TD-AR comes next. |
# | Only 100 ms | Wavelet features | No other method's window is that short. |
# | A new user's hand, and no trials | Nothing here | [One trial of each movement](decoder.ipynb#a-new-user) gains more than any choice of method. |
# | Strides | [One labelled stride at each speed, as templates](decoder.ipynb#what-does-the-calibration-ask-for) | Knowing the person matters more than the method. |
# | A gain that drifts | Reflection coefficients | They do not change with it. But faint noise wrecks them. |
# | Noise that comes and goes | Nothing here, as it stands | No accurate method is robust by itself. Try *data augmentation*: train on signals with the same noise. |
# | A new method to publish | Log TD-AR with LDA, as the baseline | None of the five papers beats it on the fingers and grasps under `clean`, and Hudgins' features are too easy to beat. |
#
# This advice rests on 23 people, and no test here spans two days or an electrode shift. [On other
# labs' data](replication.ipynb), our decoder loses its lead over log TD-AR.

# %% [markdown]
# ## Further reading
#
# - <cite data-cite='hudgins1993'>Hudgins et al. (1993)</cite> is the source of the first baseline.
# - [The manual's library page](docs/library.md) shows how to run a comparison from a script of your
#   own.
# - [Your own recordings](own-recordings.ipynb) runs this same contest on your files.

# %% tags=["hide-input"]
chapter.finish()
