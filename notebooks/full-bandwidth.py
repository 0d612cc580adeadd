# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3 (ipykernel)
#     language: python
#     name: python3
# ---

# %% [markdown]
# # A fair trial at full bandwidth
#
# In [the replication](replication.ipynb), every method got the same decisions and the same splits.
# That sounds fair, and yet it may have favoured the baselines in three ways. Seven of its eight sets were
# sampled far more slowly than the papers' methods expect. Nothing was tuned. And the baselines cut
# three training windows from each decision, where four of the papers cut one.
#
# <!-- slide: The same data can still be unfair
# - Most sets were sampled far below the papers' rates
# - No hyperparameter was tuned
# - The baselines got more training windows
# - We remove all three handicaps, and compare again
# -->
#
# A book that judges other people's work must give that work its best honest chance. So this chapter
# removes all three handicaps, and tries the five methods again on three data sets. On two of them the
# test is *blind*: we wrote down our questions and our analysis before any of the five had met them.
# Only one of the two is wholly new, though, since the other has the same people as `myo-11`.
#
# - **Tuning helps three of the papers a great deal.** On one set it takes the reflection method from
#   <data value='cell("means", "Reflection, EVM", "3dc, untuned")|digits(0)'>31</data>% to <data value='cell("means", "Reflection, EVM", "3dc, tuned")|digits(0)'>65</data>%.
# - **It does not put them ahead.** On all three sets, each of the five still has a lower mean than
#   log TD-AR. The EMD method comes closest, about three points behind.
# - **None of the five ideas is shown to help** on any of the sets.
# - **Our own decoders beat log TD-AR on one set**, narrowly. On the other two they are level with it.

# %% tags=["parameters"]
data = "auto"  # or "real", or "simulated"
quick = False  # simulates the large sets, and audits two subjects of effort
without = []  # large sets not to download, such as ["3dc"]
seed = 0

# %% tags=["start", "hide-input"]
# Checks the parameters, and says here if this run differs from the stored one.
from emgrepro.chapter import start_run
from emgrepro.data import registry

start_run("full-bandwidth", globals(), without=registry())

# %% [markdown]
# ## The whole bandwidth
#
# A signal's *bandwidth* is the range of frequencies that it holds. A device that samples at 200 Hz
# can represent no frequency above 100 Hz, its Nyquist limit. How much of the EMG does that leave
# out? We can ask `effort`, which was sampled at 1,000 Hz. SciPy's `welch` estimates its *power
# spectral density*, the power at each frequency.

# %%
import numpy as np
from scipy import signal

from emgrepro.data import load

person = load("effort", data, subjects=1, seed=seed)
ramps = person.select(session="Ramp")  # the training recordings
frequencies, power = signal.welch(np.hstack(ramps.signals), person.fs)
power = power.mean(axis=0)  # over the channels
share = power[frequencies > 100].sum() / power.sum()
print(f"{share:.0%} of the power lies above 100 Hz")

# %% tags=["hide-input"] slide="A low sampling rate misses much of the EMG"
import matplotlib.pyplot as plt
import pandas as pd

from emgrepro import plots
from emgrepro.chapter import Chapter
from emgrepro.data import registry

more = ["3dc", "biopatrec", "myo-11"]
left_out = more if quick else without
gallery = {
    name: load(name, "simulated" if name in left_out else data, subjects=1, seed=seed)
    for name in more
}
chapter = Chapter(
    "full-bandwidth",
    simulated=person.simulated
    or any(own.simulated for name, own in gallery.items() if name not in left_out),
)
figure, ax = plt.subplots(figsize=(6, 2.6))
ax.plot(frequencies, power / power.max())
ax.axvspan(0, 100, color="C1", alpha=0.2, linewidth=0, label="all that 200 Hz can hold")
ax.set(
    xlabel="Frequency (Hz)", ylabel="Power density (peak = 1)", xlim=(0, 500), ylim=0
)
ax.legend()
chapter.show(
    figure,
    "The power spectral density of one subject of effort.",
    alt="A spectrum that stretches to several hundred hertz, of which the first hundred are shaded.",
)

# %% [markdown]
# A channel's amplitude can still be estimated from the shaded part, though less precisely. But
# reflection coefficients, wavelet bands, EMD and SSA all describe the *shape* of the spectrum. To
# try them at 200 Hz is to hide much of what they were built to see.
#
# So we keep `effort`, and add two sets that were sampled at least as fast. Each picture shows one
# recording, and each channel's amplitude in each class.
#
# `3dc` comes from the study that gave us `myo-11`. Its 22 subjects wore **two armbands at once**: a
# Myo, and one with ten channels at 1,000 Hz. That will let us tell the rate from the device.


# %% tags=["hide-input"] slide="`3dc`: ten channels, one of them faulty here"
def portray(name, label):
    recordings, entry = gallery[name], registry()[name]
    figure, (left, right) = plt.subplots(1, 2, figsize=(7.5, 3.2))
    trial = recordings.select(label=label).signals[0]
    plots.stacked(left, trial, recordings.fs, recordings.unit)
    left.set_title(f"A recording of {label}")
    sizes = [
        np.mean([x.std(axis=-1) for x in recordings.select(label=own).signals], axis=0)
        for own in recordings.labels
    ]
    shades = right.imshow(sizes, "Blues", vmin=0, aspect="auto")
    right.set_xticks(range(len(trial)), range(1, len(trial) + 1))
    right.set_yticks(range(len(sizes)), recordings.labels)
    right.set(xlabel="Channel")
    figure.colorbar(shades, label=f"Amplitude ({recordings.unit})")
    credit = f"The real recordings are by {entry['citation']} {entry['terms']}"
    chapter.show(
        figure,
        f"The first subject of {name}. {credit}",
        alt=f"EMG traces from {name}, and a grid of each class's amplitude on each channel.",
        simulated=recordings.simulated,
    )


portray("3dc", "flexion")

# %% [markdown]
# In the real recordings, channel 2 of this subject has slow swings that are no EMG, and they are
# large even at rest. They look like the *motion artefacts* of an electrode that sits badly. Several
# subjects have such a channel, and [the audit](#bad-channels) checks that they do not decide the
# comparison.
#
# `biopatrec` comes from a fourth lab, and another amplifier. Its 20 subjects made ten movements,
# three times each, under four electrodes at 2,000 Hz. The muscles lag the cue, so we keep the middle
# 70% of each contraction.

# %% tags=["hide-input"] slide="`biopatrec`: new people, from a fourth lab"
portray("biopatrec", "flex hand")

# %% [markdown]
# ## The same training rows
#
# A classifier learns from rows, and each row describes one window. The time from the start of one
# window to the start of the next is the hop, or *window increment*. With a shorter hop, the same
# recording gives more rows.
#
# <!-- slide: Every method gets the same training rows
# - One row describes one window
# - A shorter hop, or window increment, gives more rows
# - Now every method takes a window every 100 ms
# - The window's length stays the method's own
# -->
#
# The papers use different hops, and so far each method has kept its own. Here **every method takes
# one window every 100 ms**, through the whole of each training recording. The window's length is
# part of a method, so that stays its own.

# %%
from emgrepro import evaluation as ev

windows, table = ev.cut(
    ramps.signals, ramps.table, 250, 100
)  # length and hop, at 1 kHz
print(windows.shape)  # windows, channels, samples

# %% [markdown] tags=["exercise"]
# **Exercise 1.** How unequal were the rows before? Write `count_windows`, which says how many whole
# windows fit in a stretch of signal. All three of its arguments are in samples. Then try a decision
# of 300 samples with a baseline's window and hop (200 and 50), and with the EVM's (250 and 250).


# %% tags=["solution"]
def count_windows(n_samples, length, hop):
    """How many whole windows fit, if the first starts at sample 0.

    >>> print(count_windows(10, 4, 3))
    3
    """
    return (n_samples - length) // hop + 1


print(count_windows(300, 200, 50), "against", count_windows(300, 250, 250))

# %% [markdown] tags=["solution"]
# The last window must start by `n_samples - length`. The division counts the hops up to there, and
# the first window needs none.

# %% tags=["check"]
answer = count_windows(1000, 200, 50)
assert answer is not None, "Your function gives nothing back. Did you forget `return`?"
assert answer != 20, "The last window must fit whole. Subtract its length first."
assert answer == 17, "That counts the hops. The first window needs no hop, so add one."
assert count_windows(300, 250, 250) == 1, "A part of a window is none. Divide with //."
print("Right. The baselines had three rows for each one of the EVM's.")

# %% [markdown]
# ## The same tuning
#
# A hyperparameter is a choice that we make before training, such as the order of the reflection
# coefficients or the size of the EVM's tail. A paper chooses them for its own recordings. Order 12
# suited two channels at 4,000 Hz, and there is no reason why it should suit eight at 1,000 Hz.
# Plain LDA has nothing of the kind to get wrong, so **leaving everything untuned favours the
# baselines**.
#
# <!-- slide: Leaving everything untuned favours the baselines
# - A paper's hyperparameters suit its own recordings
# - Plain LDA has none to get wrong
# - So every method gets six candidates
# - The test recordings may have no say in the choice
# -->
#
# We must tune, then, and the test recordings may have no say in it. So we split the training
# recordings again. Each candidate trains on one half and is scored on the other, and then the
# halves swap. This is *cross-validation*, and since it sits inside the split that will test the
# winner, it is called *nested*. scikit-learn's `GridSearchCV` runs the inner loop for every
# combination of the values that we list, which is a *grid search*.

# %% tags=["hide-input"] slide="Nested cross-validation keeps the test apart"
steps = pd.DataFrame(
    [
        ["train", "train", "validate", "validate", "unused"],
        ["validate", "validate", "train", "train", "unused"],
        ["train", "train", "train", "train", "test"],
    ],
    [
        "Inner fold 1: each candidate",
        "Inner fold 2: each candidate",
        "Outer test: the winner",
    ],
    ["Ramp 1", "Ramp 2", "Ramp 3", "Ramp 4", "Steady efforts"],
)
figure, ax = plt.subplots(figsize=(7.5, 1.9))
plots.split_grid(ax, steps)
plt.setp(ax.texts, size=10.5)
chapter.show(
    figure,
    "Nested cross-validation on effort. The half that scores a candidate is its validation set.",
    alt="Three rows of recordings. In the first two, half of the ramps train and half "
    "validate. In the third, all the ramps train and the steady efforts test.",
    of_data=False,
)

# %% slide="`GridSearchCV` runs the inner loop"
from sklearn.model_selection import GridSearchCV, LeaveOneGroupOut

from emgrepro.papers import reflection_evm

describe = reflection_evm.make_features(person.fs)  # learns nothing
search = GridSearchCV(
    reflection_evm.make_classifier(),
    {"order__order": [12, 4, 2], "model__tail_size": [27, 81]},
    cv=LeaveOneGroupOut(),
)
halves = table["trial"] > 2  # whole recordings stay on one side
search.fit(describe.transform(windows), table["label"].tolist(), groups=halves)
print(search.best_params_)

# %% tags=["hide-input"] slide="The paper's own choice need not be the best"
inner = 100 * pd.DataFrame(search.cv_results_).pivot(
    index="param_model__tail_size",
    columns="param_order__order",
    values="mean_test_score",
)
figure, ax = plt.subplots(figsize=(4, 1.9))
plots.number_grid(ax, inner, (0, 100))
ax.set_xticks(range(inner.shape[1]), inner.columns, rotation=0, ha="center")
ax.set(xlabel="Order", ylabel="Tail size")
chapter.show(
    figure,
    "Each candidate's accuracy (%) within the training recordings of one subject. The paper's "
    "own is order 12 with a tail of 27.",
    alt="A grid of six accuracies, for three orders and two tail sizes.",
)

# %% [markdown]
# `search` has now trained the winner on all the training recordings. Only at this point do we touch
# the test recordings, which hold the steady efforts.

# %% slide="The test comes last, after the choice"
steady = person.select(session=["20P", "50P", "80P"])
test_windows, test_table = ev.cut(steady.signals, steady.table, 250)
X_test, y_test = describe.transform(test_windows), test_table["label"].tolist()

untuned = reflection_evm.make_classifier()
untuned.fit(describe.transform(windows), table["label"].tolist())
print(f"untuned: {untuned.score(X_test, y_test):.0%}")
print(f"tuned: {search.score(X_test, y_test):.0%}")

# %% [markdown]
# More candidates give a method more chances. So **every method gets six**, the baselines included,
# and so does each ablation. For the baselines' LDA we tune the *shrinkage*, a kind of
# regularisation that pulls the features' covariance matrix towards a diagonal one. Our own two
# decoders enter unchanged, with no tuning at all.

# %% [markdown] tags=["exercise"]
# **Exercise 2.** Write the choice that `GridSearchCV` makes. `scores` has a row for each candidate and
# a column for each fold. `choose` should give the position of the candidate with the best mean. Among
# equals it should take the first, which in our grids is the paper's own.


# %% tags=["solution"]
def choose(scores):
    """The position of the row with the highest mean.

    >>> print(choose(np.array([[70, 80], [90, 50], [78, 76]])))
    2
    """
    return scores.mean(axis=1).argmax()


# %% [markdown] tags=["solution"]
# Do not report the winner's own score as its accuracy. It was picked for being the highest of
# several, so it tends to be too high. This is *selection bias*. That is what the outer test is for.

# %% tags=["check"]
answer = choose(np.array([[60.0, 62], [95, 40], [50, 55], [80, 78]]))
assert answer is not None, "Your function gives nothing back. Did you forget `return`?"
assert answer != 79, "That is the best score. Give its position, with argmax."
assert answer != 1, "One lucky fold should not decide. Take each candidate's mean."
assert answer == 3, "Average over the folds, which are the columns: axis=1."
assert choose(np.array([[1.0, 1], [1, 1]])) == 0, "Among equals, take the first."
print("Right. That is all that a grid search decides.")

# %% [markdown] tags=["investigation"]
# **Investigation.** Which suffers more from a low sampling rate, amplitude or spectral shape?
# Downsample `windows` and `test_windows` with `signal.resample_poly`, to 500, 250 and 200 Hz. At
# each rate, train one LDA on the channels' log amplitudes, and another on four reflection
# coefficients for each channel. Predict the two curves, plot them, and explain.

# %% tags=["worked"]
import matplotlib.pyplot as plt
from sklearn.discriminant_analysis import LinearDiscriminantAnalysis

y_train = table["label"].tolist()
rates, by_amplitude, by_shape = [1000, 500, 250, 200], [], []
for rate in rates:
    # resample_poly applies an anti-aliasing filter before it drops samples
    both = [
        signal.resample_poly(x, 1, 1000 // rate, axis=-1)
        for x in (windows, test_windows)
    ]
    burg = reflection_evm.make_features(rate, 4, band=(None, None))
    amplitudes = [np.log(x.std(axis=-1)) for x in both]
    shapes = [burg.transform(x).reshape(len(x), -1) for x in both]
    for curve, (to_fit, to_score) in [(by_amplitude, amplitudes), (by_shape, shapes)]:
        lda = LinearDiscriminantAnalysis().fit(to_fit, y_train)
        curve.append(100 * lda.score(to_score, y_test))

drawing, panel = plt.subplots(figsize=(6, 2.8))
panel.plot(rates, by_amplitude, "o-", label="log amplitude")
panel.plot(rates, by_shape, "s--", label="reflection coefficients")
panel.set(
    xlabel="Sampling rate (Hz)", ylabel="Accuracy (%)", xticks=rates, ylim=(0, 102)
)
panel.legend(loc="lower right")
chapter.show(
    drawing,
    "LDA on two kinds of feature, for one subject of effort at four sampling rates.",
    alt="Two curves of accuracy against the sampling rate, one for each kind of feature.",
)
chapter.note(
    amplitude_fast=by_amplitude[0],
    amplitude_slow=by_amplitude[-1],
    shape_fast=by_shape[0],
    shape_slow=by_shape[-1],
)

# %% [markdown] tags=["worked"]
# For this subject, both suffer about equally. From 1,000 Hz to 200 Hz, the reflection coefficients
# fall from <data value='v.shape_fast|digits(0)'>87</data>% to
# <data value='v.shape_slow|digits(0)'>71</data>%. That is no surprise, since most of the spectrum
# that they describe is gone. But the amplitudes fall too, from
# <data value='v.amplitude_fast|digits(0)'>79</data>% to
# <data value='v.amplitude_slow|digits(0)'>62</data>%.
#
# There are two likely reasons. A window now has a fifth as many samples, so its amplitude is a
# noisier estimate. And the filter removes most of the EMG's power, but leaves the mains
# interference and any slow artefacts. One subject is only an illustration, and [the
# audit](#the-rate-or-the-device) puts a like question to all the subjects of `3dc`.

# %% [markdown]
# ## Multiple comparisons and preregistration
#
# Of each data set we ask 13 questions. Does each paper's idea beat its ablation? (The SSA method has
# two.) Does each paper's method beat log TD-AR? Do our two decoders?
#
# <!-- slide: Many questions invite a lucky answer
# - We ask 13 questions of each data set
# - Each test at the 5% level risks a false finding
# - The family-wise error rate is the risk of at least one
# -->
#
# Suppose that every null hypothesis is true, so that no method differs from its rival. Then 13
# independent tests at the 5% level would still find something nearly half of the time. This is the
# problem of *multiple comparisons*, and the chance of at least one false finding is the
# *family-wise error rate*.
#
# *Bonferroni's correction* keeps that rate to 5% at most, whether the tests are independent or not.
# It shares the risk $\alpha = 0.05$ among the $m$ questions. With $n$ subjects, each confidence
# interval becomes
#
# <!-- slide: Bonferroni's correction widens each interval -->
#
# $$\text{mean} \pm t_{n-1}\!\left(1 - \frac{\alpha}{2m}\right) \times \text{standard error}$$
#
# Here $t_{n-1}(q)$ is the value below which a share $q$ of Student's distribution lies. All 13
# intervals then hold together at least 95 times in 100.

# %%
from scipy import stats

for n_questions in (1, 13):
    risk = 0.05 / n_questions
    reach = stats.t.isf(risk / 2, df=21)  # 22 subjects
    print(f"{n_questions:2}: {reach:.1f} standard errors to each side")

# %% [markdown] tags=["exercise"]
# **Exercise 3.** Write `margin`, the distance from the mean of the subjects' differences to either
# end of its corrected confidence interval. `stats.sem` gives the standard error.


# %% tags=["solution"]
def margin(differences, n_questions):
    """Half the width of the interval, with Bonferroni's correction.

    >>> print(margin(np.array([1.0, 2.0, 3.0]), 1).round(2))
    2.48
    """
    risk = 0.05 / n_questions
    return stats.t.isf(risk / 2, len(differences) - 1) * stats.sem(differences)


# %% [markdown] tags=["solution"]
# The correction does not multiply the margin by the number of questions. The tail of Student's
# distribution falls quickly, so with 22 subjects 13 questions cost only about half as much again.

# %% tags=["check"]
sample = np.array([1.0, 4.0, 2.0, 6.0, 3.0, 2.0])
answer = margin(sample, 10)
assert answer is not None, "Your function gives nothing back. Did you forget `return`?"
assert not np.isclose(answer, margin(sample, 1)), (
    "More questions should widen it. Divide the 5% by their number."
)
assert not np.isclose(answer, 4.0321 * stats.sem(sample), rtol=1e-3), (
    "An interval has two ends, so each gets half of the risk."
)
assert np.isclose(answer, 4.7733 * stats.sem(sample), rtol=1e-3), (
    "Multiply the standard error by Student's t, with one degree of freedom fewer than subjects."
)
print("Right. Every verdict of this chapter rests on such a margin.")

# %% [markdown]
# <!-- slide: Preregistration: fix the questions first
# - Whoever looks first can choose the luckiest questions
# - We recorded questions, grids and analysis before the run
# - `3dc` and `biopatrec` are blind, and `effort` is not
# - `3dc` has the same people as `myo-11`
# -->
#
# A correction only helps if the questions are counted honestly. Someone who looks at the results
# first can always find the 13 best questions to have asked. So we fixed the questions, the grids and
# the analysis, and recorded them in the book's history, **before** running anything but Hudgins'
# features on `3dc` and `biopatrec`. This is called *preregistration*. The set `effort` is not blind,
# since we had used it before and we tried out our grids on it.
#
# ## What the comparison found
#
# Here are the five ideas. Each number is the lead of a paper's method over its ablation, in points,
# with both tuned alike. A positive number speaks for the idea.
#
# <!-- slide: Tuned alike, no idea is supported on any set -->
#
# | Idea | `effort` | `3dc` | `biopatrec` |
# |---|---|---|---|
# | The EVM, against a nearest neighbour | <data value='claim("idea/reflection-evm/effort").measured'>−1.9</data> <data value='verdict("idea/reflection-evm/effort")'>reversed</data> | <data value='claim("idea/reflection-evm/3dc").measured'>−2.9</data> <data value='verdict("idea/reflection-evm/3dc")'>undecided</data> | <data value='claim("idea/reflection-evm/biopatrec").measured'>−2.2</data> <data value='verdict("idea/reflection-evm/biopatrec")'>undecided</data> |
# | Eigenmaps, against PCA | <data value='claim("idea/eigenmaps-bayes/effort").measured'>3.8</data> <data value='verdict("idea/eigenmaps-bayes/effort")'>undecided</data> | <data value='claim("idea/eigenmaps-bayes/3dc").measured'>−5.9</data> <data value='verdict("idea/eigenmaps-bayes/3dc")'>reversed</data> | <data value='claim("idea/eigenmaps-bayes/biopatrec").measured'>−6.3</data> <data value='verdict("idea/eigenmaps-bayes/biopatrec")'>reversed</data> |
# | Five new wavelet features, against the twelve older ones | <data value='claim("idea/wavelet-network/effort").measured'>−1.6</data> <data value='verdict("idea/wavelet-network/effort")'>undecided</data> | <data value='claim("idea/wavelet-network/3dc").measured'>0.1</data> <data value='verdict("idea/wavelet-network/3dc")'>undecided</data> | <data value='claim("idea/wavelet-network/biopatrec").measured'>−0.3</data> <data value='verdict("idea/wavelet-network/biopatrec")'>undecided</data> |
# | EMD, against plain features | <data value='claim("idea/emd-lda/effort").measured'>−1.0</data> <data value='verdict("idea/emd-lda/effort")'>undecided</data> | <data value='claim("idea/emd-lda/3dc").measured'>−2.2</data> <data value='verdict("idea/emd-lda/3dc")'>undecided</data> | <data value='claim("idea/emd-lda/biopatrec").measured'>−1.0</data> <data value='verdict("idea/emd-lda/biopatrec")'>undecided</data> |
# | SSA with graph features, against the better of the two | <data value='claim("idea/ssa-elm/effort").measured'>−0.4</data> <data value='verdict("idea/ssa-elm/effort")'>undecided</data> | <data value='claim("idea/ssa-elm/3dc").measured'>−1.8</data> <data value='verdict("idea/ssa-elm/3dc")'>undecided</data> | <data value='claim("idea/ssa-elm/biopatrec").measured'>0.8</data> <data value='verdict("idea/ssa-elm/biopatrec")'>undecided</data> |
#
# **No idea is supported on any set.** Most of the verdicts are undecided, and that is not the same as
# "no effect". But [the intervals](#the-five-ideas) are narrow enough to tell us something. Apart from
# Eigenmaps on `effort`, none of them allows a gain of more than about four points.
#
# Look at Eigenmaps on `3dc`. With both held to two dimensions, as in the replication, they score
# <data value='cell("means", "Envelope, Eigenmaps", "3dc, untuned")'>44.1</data>% and PCA
# <data value='cell("means", "Envelope, PCA", "3dc, untuned")'>41.5</data>%. Once each may choose its dimension, PCA is clearly
# ahead. **Tuning can turn a comparison round.** Leaving it out may flatter an idea as well as hurt it.
#
# <!-- slide: Tuning helps, but puts no paper ahead
# - On `3dc`, the reflection method goes from <data value='cell("means", "Reflection, EVM", "3dc, untuned")|digits(0)'>31</data>% to <data value='cell("means", "Reflection, EVM", "3dc, tuned")|digits(0)'>65</data>%
# - All five still have lower means than log TD-AR
# - Our decoders beat it narrowly, on one set of three
# - Six candidates are a small budget, and we chose them
# -->
#
# ## Take-aways
#
# - The same data is not enough for a fair comparison. Give each method the bandwidth that it was
#   made for, the same training rows and the same budget for tuning.
# - Tune by nested cross-validation: choose within the training recordings, and test only the
#   winner.
# - Preregister your questions, and correct for multiple comparisons.
#
# [The next chapter](adaptation.ipynb) returns to the replication's other finding, the cost of
# electrode shift.

# %% [markdown]
# ## The audit
#
# The lesson ends here. The rest of the chapter runs the experiment, and its code is folded away.
#
# ### What we knew, and what we fixed beforehand
#
# On `3dc` and `biopatrec` we knew only the amplitude of the signals, and that Hudgins' features
# with LDA score about 77% and 88%. We ran that baseline again to check our readers. We had also run
# all five methods on `myo-11`, which holds the same contractions as `3dc` under another armband.
# Everything else that we knew came from rough pilots on other sets.
#
# | Data | Pilot | What it showed |
# |---|---|---|
# | `effort` | The EVM's order and tail, chosen within the training trials | 58.1% became 74.4%, and its loss to the neighbour shrank from 12.2 points to 2.0 |
# | `myo-7` and `effort`, three subjects each | The same method with more rows, other orders and tails, or log RMS added | More rows did nothing, while a lower order and log RMS helped |
# | `fingers`, three subjects | The same method, downsampled to 200 Hz | 72.1% became 28.1% |
# | `myo-7` and `myo-11`, three subjects each | Eigenmaps against PCA, in two dimensions and in six | Leads of 14.5 and 11.3 points became −3.0 and −5.9 |
# | `days`, three subjects | The SSA method with a ridge, and with three times the rows | Both helped greatly |
# | `effort`, the training ramps of three subjects | Wider grids, from which we took the six candidates | NCA did far worse among overlapping windows, so we keep its rows apart |
#
# We also debugged this chapter on `effort` and on the simulator. Then we fixed the choices below, and the
# claims at the chapter's end. None was changed after the run. Two sections were added after it: [the bad
# channels](#bad-channels) and [the leaderboard's scores](#for-the-leaderboard).
#
# <data value='readings()'>*(The built book has a table here.)*</data>

# %% tags=["hide-input"]
from dataclasses import replace

from emgrepro.comparison import (
    PAPERS,
    contestants,
    corrected_lead,
    fair_trial,
    lead_over_all,
    make_task,
)

del person, ramps, steady, windows, test_windows
BASELINE, HOP = "Log TD-AR, LDA", (1 if quick else 0.1)
ABLATIONS = [twin for method in PAPERS.values() for twin in method.ablations]
DIMENSIONS = PAPERS["eigenmaps-bayes"].candidates["n_components"][
    : 2 if quick else None
]
EMBEDDINGS = ["Envelope, Eigenmaps", "Envelope, PCA"]


def task_of(person):
    """The test decisions of one subject, and the name of their protocol."""
    task = make_task(person, per_recording=1, covering=not quick)
    if "new-session" in task.splits:
        return task, "new-session"
    in_turn = [
        split
        for trial in task.table["trial"].unique()
        for split in ev.trial_split(task.table, [trial], per_subject=True)
    ]
    return replace(task, splits={"clean": in_turn}), "clean"


def try_everything(person):
    task, protocol = task_of(person)
    entries = {}
    for name, own in contestants(task).items():
        entries[name] = own._replace(candidates=own.candidates[: 2 if quick else None])
        for n in DIMENSIONS if name in EMBEDDINGS else []:
            entries[f"{name} in {n}"] = own.fixed(n_components=n)
    return fair_trial(entries, person, task, protocol, hop=HOP, seed=seed)


def people_of(name):
    recordings = load(name, data, subjects=2 if quick else None, seed=seed)
    return [recordings.select(subject=subject) for subject in recordings.subjects]


def joined(trials, part):
    return pd.concat([getattr(trial, part) for trial in trials])


names = [name for name in ("effort", "3dc", "biopatrec") if name not in left_out]
trials = {name: ev.fan_out(try_everything, people_of(name)) for name in names}
tuned = {name: joined(own, "tuned") for name, own in trials.items()}
as_given = {name: joined(own, "untuned") for name, own in trials.items()}
everyone = contestants(task_of(people_of("effort")[0])[0])
methods = [name for name in everyone if name not in ABLATIONS]

# %% [markdown]
# ### Untuned and tuned
#
# In the picture, a hollow dot is a method with its paper's own hyperparameters, and a filled dot is the same
# method tuned. The longer the line between them, the more the lack of tuning had cost.

# %% tags=["hide-input"]
by_subject = pd.concat(tuned, names=["data", "subject"])[list(everyone)]
chapter.table("by-subject", by_subject)
means = pd.DataFrame(
    {
        f"{name}, {state}": scores[name][list(everyone)].mean()
        for name in names
        for state, scores in [("untuned", as_given), ("tuned", tuned)]
    }
)
chapter.table("means", means.rename_axis("method"))
figure, axes = plt.subplots(
    1, len(names), figsize=(7.5, 4.2), sharex=True, sharey=True, squeeze=False
)
for ax, name in zip(axes[0], names, strict=True):
    before, after = as_given[name][methods].mean(), tuned[name][methods].mean()
    ax.hlines(methods, before, after, color="0.7")
    ax.plot(before, methods, "o", color="C1", markerfacecolor="white", label="untuned")
    ax.plot(after, methods, "o", color="C0", label="tuned")
    ax.axvline(after[BASELINE], color="grey", linestyle=":", linewidth=1)
    ax.set(title=name, xlabel="Accuracy (%)", ylim=(len(methods) - 0.5, -0.5))
figure.legend(*ax.get_legend_handles_labels(), loc="outside lower center", ncols=2)
chapter.show(
    figure,
    "Mean accuracy before and after tuning. The dotted line is tuned log TD-AR. Our two "
    "decoders are not tuned.",
    alt="For each data set, a pair of dots for each method, joined by a line.",
)
chapter.show_table(
    means.rename_axis("method"), "The same means (%), with those of the ablations."
)

# %% [markdown]
# **Tuning matters to three of the papers, and hardly at all to log TD-AR.** The reflection method gains
# most: on `effort` it goes from <data value='cell("means", "Reflection, EVM", "effort, untuned")|digits(0)'>56</data>% to
# <data value='cell("means", "Reflection, EVM", "effort, tuned")|digits(0)'>76</data>%. On `biopatrec`, whose rate is nearest to its paper's, the
# paper's own order was already good. The envelope method gains on every set. So does the SSA method, most of all on
# `biopatrec`, where it goes from <data value='cell("means", "SSA, ELM", "biopatrec, untuned")|digits(0)'>75</data>% to
# <data value='cell("means", "SSA, ELM", "biopatrec, tuned")|digits(0)'>90</data>%.
#
# Tuning can also lose a little, as it does for several baselines. With so few training recordings, the inner
# split sometimes picks a worse candidate than the default.
#
# ### The five ideas
#
# Each row sets a paper's method against its ablation. A dot to the right of the line speaks for the idea.

# %% tags=["hide-input"]
DECODERS = {"decoder": "Our decoder", "adaptive-decoder": "Adaptive decoder"}
challengers = {paper: method.name for paper, method in PAPERS.items()} | DECODERS
n_questions = len(ABLATIONS) + len(challengers)


def lead(name, method, rival):
    return corrected_lead(tuned[name][method] - tuned[name][rival], n_questions)


def conclude(claim, found):
    if chapter.has_claim(claim):
        chapter.lead(claim, *found)


def show_leads(pairs, caption):
    """`pairs` has a method and its rival for each row's label."""
    figure, axes = plt.subplots(
        1, len(names), figsize=(7.5, 3), sharex=True, sharey=True, squeeze=False
    )
    for ax, name in zip(axes[0], names, strict=True):
        for row, pair in enumerate(pairs.values()):
            value, low, high, p_value = lead(name, *pair)
            fill = "C0" if p_value < 0.05 else "white"
            ax.hlines(row, low, high, color="C0", linewidth=1.6)
            ax.plot(value, row, "o", color="C0", markerfacecolor=fill)
        ax.axvline(0, color="grey", linewidth=0.8)
        ax.set_yticks(range(len(pairs)), pairs)
        ax.set(title=name, xlabel="Lead (points)", ylim=(len(pairs) - 0.5, -0.5))
    chapter.show(
        figure,
        f"{caption} The bars are 95% confidence intervals over subjects, corrected for {n_questions} "
        "questions. A dot is filled if its bar excludes zero.",
        alt="For each data set, dots with horizontal bars about a vertical line at zero.",
    )


for name in names:
    for paper, method in PAPERS.items():
        if leads := [lead(name, method.name, twin) for twin in method.ablations]:
            conclude(f"idea/{paper}/{name}", lead_over_all(leads))
show_leads(
    {
        f"{method.name}\nover {twin}": (method.name, twin)
        for method in PAPERS.values()
        for twin in method.ablations
    },
    "Each paper's method against its ablation, both tuned.",
)

# %% [markdown]
# The only filled dots on the right are in the last row, and they say only that graph features are poor by
# themselves. The SSA method's claim is that the pair beats *either* half, and it is level with the SSA
# features alone.
#
# Tuning closes most of the gap between the EVM and the nearest neighbour. On `effort` the untuned pair score
# <data value='cell("means", "Reflection, EVM", "effort, untuned")|digits(0)'>56</data>% and <data value='cell("means", "Reflection, 1-NN", "effort, untuned")|digits(0)'>72</data>%. Tuned, the EVM
# trails by just <data value='-claim("idea/reflection-evm/effort").measured'>1.9</data> points. Still, it is ahead on no set. The new wavelet
# features and EMD, which both helped on their papers' own recordings, show no gain here.
#
# ### Eigenmaps and PCA, dimension by dimension
#
# The Eigenmaps paper reduces its features to two dimensions. Here we fix the dimension at each of the six
# candidates in turn.

# %% tags=["hide-input"]
by_dimension = pd.DataFrame(
    {
        f"{name}, {embedding.removeprefix('Envelope, ')}": {
            n: tuned[name][f"{embedding} in {n}"].mean() for n in DIMENSIONS
        }
        for name in names
        for embedding in EMBEDDINGS
    }
)
chapter.table("dimensions", by_dimension.rename_axis("dimensions"))
figure, axes = plt.subplots(
    1, len(names), figsize=(7.5, 2.7), sharey=True, squeeze=False
)
for ax, name in zip(axes[0], names, strict=True):
    for embedding, style in [("Eigenmaps", "o-"), ("PCA", "s--")]:
        ax.semilogx(by_dimension[f"{name}, {embedding}"], style, label=embedding)
    ax.set_xticks(DIMENSIONS, DIMENSIONS)
    ax.minorticks_off()
    ax.set(title=name, xlabel="Dimensions")
axes[0, 0].set_ylabel("Accuracy (%)")
ax.legend()
chapter.show(
    figure,
    "The same envelopes and the same Bayes classifier, after each kind of reduction.",
    alt="For each data set, two curves of accuracy against the number of dimensions.",
)

# %% [markdown]
# **With more dimensions, PCA wins on both blind sets.** It is ahead on `biopatrec` throughout, and on `3dc`
# from four dimensions on. On `3dc`, for example, Eigenmaps score <data value='cell("dimensions", 6, "3dc, Eigenmaps")|digits(0)'>54</data>% in six dimensions and PCA
# <data value='cell("dimensions", 6, "3dc, PCA")|digits(0)'>63</data>%. On `effort` the Eigenmaps stay level or ahead throughout. On every set, two dimensions
# are too few for either.
#
# ### Against the baseline
#
# Now each whole method meets tuned log TD-AR. So do our two decoders, which got no tuning.

# %% tags=["hide-input"]
for name in names:
    for key, method in challengers.items():
        conclude(f"beats-baseline/{key}/{name}", lead(name, method, BASELINE))
show_leads(
    {method: (method, BASELINE) for method in challengers.values()},
    "Each method against tuned log TD-AR.",
)

# %% [markdown]
# **Every paper's method has a lower mean than log TD-AR on every set.** The reflection, envelope and SSA
# methods are clearly behind on all three, and the wavelet network on both blind sets. The EMD method is the best of
# the five, and is clearly behind only on `biopatrec`. It does at least as well as Hudgins' features, which were our
# planned baseline, on all three.
#
# **Our decoders beat log TD-AR on one set of three.** On `3dc`, the decoder leads by
# <data value='claim("beats-baseline/decoder/3dc").measured'>2.4</data> points (<data value='interval("beats-baseline/decoder/3dc")'>0.2 to 4.6</data>). The adaptive decoder leads there by
# <data value='claim("beats-baseline/adaptive-decoder/3dc").measured'>3.3</data> (<data value='interval("beats-baseline/adaptive-decoder/3dc")'>0.2 to 6.4</data>). Both intervals barely clear
# zero. A part of each lead is owed to the tuning, which cost the baseline a little: untuned, it scores
# <data value='cell("means", "Log TD-AR, LDA", "3dc, untuned")'>86.8</data>% in place of
# <data value='cell("means", "Log TD-AR, LDA", "3dc, tuned")'>86.2</data>%. And a baseline that we did not ask about does nearly as
# well as we do. The untuned tangent space scores <data value='cell("means", "Tangent, LDA", "3dc, untuned")'>88.3</data>%, against our
# <data value='cell("means", "Our decoder", "3dc, tuned")'>88.6</data>% and
# <data value='cell("means", "Adaptive decoder", "3dc, tuned")'>89.5</data>%. On `effort` and `biopatrec` all four verdicts are
# undecided, and no lead is much above one point.
#
# ### Would more rows change the order?
#
# A hop of 100 ms is a compromise with the computing time. To see what it hides, we train again on `effort`
# with a hop of 25 ms. Each method keeps the hyperparameters that it chose before.


# %% tags=["hide-input"]
def with_more_rows(job):
    """At a quarter of the hop, with the hyperparameters that were chosen before."""
    person, validation = job
    task, protocol = task_of(person)
    chosen = validation[validation["chosen"]].set_index("method")["candidate"]
    entries = {
        name: own.fixed(**own.candidates[chosen.get(name, 0)])
        for name, own in contestants(task).items()
        if name not in ABLATIONS
    }
    return fair_trial(entries, person, task, protocol, hop=HOP / 4, seed=seed)


jobs = zip(
    people_of("effort"), [own.validation for own in trials["effort"]], strict=True
)
denser = joined(ev.fan_out(with_more_rows, jobs), "tuned")
rows = pd.DataFrame(
    {"our hop": tuned["effort"][methods].mean(), "a quarter of it": denser.mean()}
)
chapter.table(
    "more-rows",
    rows.assign(change=rows.diff(axis=1).iloc[:, 1]).rename_axis("method"),
    "Accuracy (%) on effort, with one and with four times the training rows.",
)

# %% [markdown]
# **More rows move a few neighbours in the order, and bring no paper up to log TD-AR.** The LDA baselines
# do not notice them. The envelope, wavelet and SSA methods gain about two points each, and the reflection
# method loses as much. That takes the envelope method past the reflection method, and the wavelet network past the tangent space. So our hop
# understates those three methods a little.
#
# ### The rate or the device?
#
# A Myo differs from the armband of `3dc` in its rate, and also in its electrodes, its filters and
# its place on the arm. To part the rate from the rest, we *downsample* `3dc` to 200 Hz. The first
# two columns below then differ only in the rate, and the last two only in the device. The methods
# are untuned, as they were in the replication.


# %% tags=["hide-input"]
def slowed(person):
    """Downsampled to 200 Hz, after an anti-aliasing filter."""
    factor = round(person.fs / 200)
    signals = [signal.resample_poly(x, 1, factor, axis=-1) for x in person.signals]
    return replace(person, signals=tuple(signals), rates=person.rates / factor)


def same_cycles(person):
    """Those of myo-11 that we also hold of 3dc."""
    table = person.table
    is_held = np.where(
        table["session"] == "train", table["trial"] <= 2, table["trial"] == 3
    )
    return person.select(recording=table.loc[is_held, "recording"])


def try_untuned(person):
    task, protocol = task_of(person)
    entries = {
        name: own.fixed()
        for name, own in contestants(task).items()
        if name not in ABLATIONS
    }
    return fair_trial(entries, person, task, protocol, hop=HOP, seed=seed)


if "3dc" in names and "myo-11" not in left_out:
    fast = as_given["3dc"][methods]
    slow = joined(ev.fan_out(try_untuned, map(slowed, people_of("3dc"))), "untuned")
    myo = joined(
        ev.fan_out(try_untuned, map(same_cycles, people_of("myo-11"))), "untuned"
    )
    losses = fast - slow
    differences = {"rate/baseline": losses[BASELINE], "device": (slow - myo)[BASELINE]}
    for paper, method in PAPERS.items():
        differences[f"rate/{paper}"] = losses[method.name] - losses[BASELINE]
    for claim, own in differences.items():
        conclude(claim, corrected_lead(own, len(differences)))
    devices = pd.DataFrame(
        {"3dc": fast.mean(), "3dc at 200 Hz": slow.mean(), "myo-11": myo.mean()}
    )
    chapter.table("devices", devices.rename_axis("method"))
    figure, ax = plt.subplots(figsize=(5, 4))
    plots.number_grid(ax, devices, (0, 100))
    chapter.show(
        figure,
        "Accuracy (%) of the untuned methods, on the same movements of the same people.",
        alt="A table of accuracy on one armband at two rates, and on another armband.",
    )

# %% [markdown]
# **The low rate is costly, but on this set we see no sign that it costs the papers more.** Log TD-AR loses
# <data value='claim("rate/baseline").measured'>13.1</data> points. We had expected the papers to lose more. The reflection and EMD methods lose about
# as much, and the other three clearly less. This is one set, and the intervals of those two are wide. The
# reflection method also falls to <data value='cell("devices", "Reflection, EVM", "3dc at 200 Hz")|digits(0)'>17</data>% where chance
# is 9%, and so had little more to lose.
#
# **At the same rate, the Myo is no worse a device.** We had expected the opposite, but log TD-AR
# scores <data value='-claim("device").measured'>5.6</data> points more on it than on the
# downsampled `3dc`. That verdict is on the very edge, and the tangent space and the adaptive
# decoder go the other way. Our anti-aliasing filter also removes what lies above 100 Hz, while a
# real device may let some of it through as aliases, which still tell how active a muscle is.
#
# ### Bad channels
#
# We noticed the slow swings in `3dc` only after the run. The reflection, envelope and SSA methods filter them
# out, but the others get them with no more than each decision's mean removed. That might hurt some methods more than others. So
# we part the subjects in two. A subject has a bad channel if over a fifth of some channel's power lies below 20 Hz.


# %% tags=["hide-input"]
def has_bad_channel(person):
    frequencies, power = signal.welch(np.hstack(person.signals), person.fs)
    slow_share = power[:, frequencies < 20].sum(axis=1) / power.sum(axis=1)
    return slow_share.max() > 0.2


if "3dc" in names:
    is_bad = pd.Series(
        {own.subjects[0]: has_bad_channel(own) for own in people_of("3dc")}
    )
    chapter.note(n_with_bad_channel=int(is_bad.sum()))
    groups = is_bad.map({False: "no bad channel", True: "a bad channel"})
    chapter.table(
        "bad-channels",
        tuned["3dc"][methods].groupby(groups).mean().T.rename_axis("method"),
        "Accuracy (%) of the tuned methods on 3dc, in the two groups of subjects.",
    )

# %% [markdown]
# **They do not decide the comparison.** The
# <data value='v.n_with_bad_channel'>8</data> subjects with a bad channel score lower under all five
# methods, and no lower under log TD-AR. The channel need not be the cause, since these are other
# people, and three of the five filter the swings out. Among the other subjects all five still trail
# log TD-AR, though the EMD method comes close, with
# <data value='cell("bad-channels", "EMD, LDA", "no bad channel")'>84.3</data>% against
# <data value='cell("bad-channels", "Log TD-AR, LDA", "no bad channel")'>86.2</data>%.
#
# ### The candidates
#
# The table lists each method's six candidates. A few of their names need a word.
#
# - `threshold` and `wamp` are the smallest steps of the signal that a counting feature notices.
# - `gain` multiplies the signal, which moves the wavelet features' thresholds. `pace` multiplies
#   the network's learning rate.
# - `reduction` is the EMD paper's way to fewer features: PCA or RELIEF.
# - `units` are the ELM's hidden units. Our interpretation of the thesis has random ones, `rbf`. The
#   other kind, `centres`, are radial basis functions centred on training rows. Nearly every model
#   chooses those, and the SSA method's gain comes with them.
#
# Where the choices are spread evenly, the hyperparameter hardly
# matters. Where the first is never chosen, the untuned method was a poor guide to what it can do.

# %% tags=["hide-input"]
shares = {}
for name in names:
    validation = joined(trials[name], "validation")
    chosen = validation.groupby(["method", "candidate"], sort=False)["chosen"].mean()
    shares[name] = {
        (
            method,
            ", ".join(f"{k} {v}" for k, v in everyone[method].candidates[i].items()),
        ): 100 * own
        for (method, i), own in chosen.items()
    }
chapter.table(
    "choices",
    pd.DataFrame(shares).rename_axis(["method", "candidate"]),
    "How often each candidate was chosen, in percent of the models. A method's first is the untuned one.",
)

# %% [markdown]
# ### For the leaderboard
#
# After the blind run, the two new sets also joined [the leaderboard](leaderboard.md). Its scores are
# measured here. They are of the untuned methods with their own hops, on the benchmark's own tasks, so
# they differ from those above.

# %% tags=["hide-input"]
from emgrepro.comparison import (
    benchmark_tables,
    benchmark_task,
    facts_of,
    rivals,
    score_all,
)

facts, on_the_board = {}, {}
for name in [own for own in names if own != "effort"]:
    task = benchmark_task(load(name, data, seed=seed))
    facts[name] = facts_of(task)
    for protocol, scores in score_all(rivals(task, seed=seed)).items():
        on_the_board[protocol, name] = scores
    del task
for title, scores in benchmark_tables(facts, on_the_board).items() if facts else []:
    chapter.table(title, scores)

# %% [markdown]
# ### What this does not show
#
# - **The papers' own tasks.** These are decisions of 300 ms on held gestures. The envelope method was made for
#   strides, and the reflection method for trials of five seconds.
# - **The best that each method can do.** Six candidates are a small budget, and we chose them. An author
#   might know better ones.
# - **Three independent tests.** The subjects of `3dc` are those of `myo-11`, and `effort` was in the
#   replication. Only `biopatrec` brings new people, and all its repetitions come from one sitting.
#
# ### Every claim
#
# <data value='other_claims()'>*(The built book has a table here.)*</data>

# %% [markdown]
# ## Further reading
#
# - <cite data-cite='coteallard2019armband'>Côté-Allard et al. (2019)</cite> built the armband of `3dc`,
#   and compared it with the Myo. <cite data-cite='ortizcatalan2013'>Ortiz-Catalan et al. (2013)</cite>
#   describe the platform with which `biopatrec` was recorded.

# %% tags=["hide-input"]
chapter.finish()
