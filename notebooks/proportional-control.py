# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3 (ipykernel)
#     language: python
#     name: python3
# ---

# %% [markdown]
# # Proportional control
#
# Every model in this book so far answers one question: *which* movement? A hand that knew only that
# would have a single speed. It would be too slow to catch a door, and too fast to pick up an egg.
#
# Your own hand goes faster and grips harder when you try harder. Giving an artificial hand the same
# is called *proportional control*. It needs a second answer from the same signal: *how much?*
#
# In this lesson we estimate that *effort*, which papers also call the *contraction intensity*. We
# put it together with a classifier, and turn both into a command for a motor. We shall also see
# that varied efforts make the first question harder, and what helps.
#
# <!-- slide: A hand needs to know how much, as well as which
# - No single speed suits both a door and an egg
# - *Proportional control*: try harder, and the hand goes faster
# - So estimate the *effort*, or *contraction intensity*, from the EMG
# -->

# %% tags=["parameters"]
data = "auto"  # or "real", or "simulated"
quick = False  # a quick build does not download `effort`, and simulates it
without = []  # ["effort"] makes a full build do the same
seed = 0

# %% tags=["start", "hide-input"]
# Checks the parameters, and says here if this run differs from the stored one.
from emgrepro.chapter import start_run
from emgrepro.data import registry

start_run("proportional-control", globals(), without=registry())

# %% [markdown]
# ## Amplitude follows effort
#
# We use the set [`effort`](other-labs.ipynb), in which ten people made six movements and also
# rested. Each trial lasts three seconds. In some they were asked for 20%, 50% or 80% of their
# greatest effort, the *maximum voluntary contraction* (MVC). In others, called *ramps*, they rose
# steadily from 20% to 80%.
#
# We cut the trials into windows of 200 ms. A window's *amplitude* is its mean absolute value (MAV),
# averaged over the eight channels.
#
# <!-- slide: Ten people held an effort, or ramped it up
# - Six movements and rest, in trials of three seconds
# - Held at 20%, 50% or 80% of *maximum voluntary contraction* (MVC)
# - Or a *ramp*, rising from 20% to 80%
# - A window's *amplitude* is its MAV, averaged over the channels
# -->

# %%
import numpy as np
import pandas as pd

from emgrepro import evaluation as ev
from emgrepro.data import load

effort = load("effort", data, seed=seed)


def windows_of(subject):
    """A subject's windows, and a table with the amplitude and the effort of each."""
    own = effort.select(subject=subject)
    X, table = ev.cut(own.signals, own.table, 200, 100)  # length and step, at 1 kHz
    X = X - X.mean(axis=-1, keepdims=True)
    table["amplitude"] = np.abs(X).mean(axis=(1, 2))
    # On a ramp, the effort that was asked for depends on the time of the window's middle
    on_the_ramp = 20 + 60 * (table["start"] + 100) / 3000
    held = table["session"].map({"20P": 20, "50P": 50, "80P": 80})
    table["effort"] = held.fillna(on_the_ramp)
    return X, table


X, table = windows_of(effort.subjects[0])
flexion = table[table["label"] == "flexion"]
print(flexion.groupby("session")["amplitude"].mean().round(3))

# %% tags=["hide-input"] slide="The amplitude climbs with the effort"
import matplotlib.pyplot as plt

from emgrepro import plots
from emgrepro.chapter import Chapter

chapter = Chapter("proportional-control", simulated=effort.simulated)
ramp = effort.select(
    subject=effort.subjects[0], session="Ramp", label="flexion"
).signals[0]
strongest = ramp[ramp.std(axis=-1).argmax()]
figure, (left, right) = plt.subplots(1, 2, figsize=(7.5, 2.7))
left.plot(np.arange(len(strongest)) / 1000, strongest, color=plots.INK, linewidth=0.4)
left.set(title="One channel of one ramp", xlabel="Time (s)", ylabel="EMG (arbitrary)")
for _, own in flexion[flexion["session"] == "Ramp"].groupby("trial"):
    right.plot((own["start"] + 100) / 1000, own["amplitude"], ".-", linewidth=0.8)
right.set(
    title="All four ramps",
    xlabel="Time (s)",
    ylabel="Amplitude (arbitrary)",
    ylim=(0, None),
)
chapter.show(
    figure,
    "One subject bends the wrist harder and harder.",
    alt="A noisy trace that grows wider, beside four uneven lines that rise.",
)
levels = effort.table.assign(
    amplitude=[
        np.abs(x - x.mean(axis=-1, keepdims=True)).mean() for x in effort.signals
    ]
)
levels = levels[levels["label"] != "rest"].pivot_table(
    "amplitude", ["subject", "label"], "session"
)
chapter.note(size_ratio=(levels["50P"] / levels["80P"]).median())

# %% [markdown]
# The amplitude climbs with the effort, as lesson 1 promised. It also varies from window to window,
# because EMG is a random signal, and 200 ms is a small sample of it.
#
# The files hold no measurement of force. Our effort is only what the subject was *asked* for, so
# some of the errors below are the subject's, and not the model's.
#
# Worse, **the subjects were very probably guided by their own EMG**, and not by a force sensor. In the
# median movement, the amplitude at 50% is <data value='v.size_ratio|digits(2)'>0.64</data> of that
# at 80%, and 50/80 is 0.625. Someone who steers a display of their own EMG to a mark gives just
# that. (So would an amplitude exactly proportional to force, so this is no proof.) If the EMG did
# guide them, to tell the effort from the amplitude is largely circular, and our errors say little
# about force.
#
# ## From amplitude to effort
#
# To predict a number in place of a class is called *regression*. *Linear regression* fits a
# straight line:
#
# <!-- slide: Linear regression predicts a number -->
#
# $$
# \text{effort} = a \cdot \text{amplitude} + b.
# $$
#
# Here $a$ is the slope of the line, and $b$ is its *intercept*.
#
# `np.polyfit` finds the two that make the sum of the squared errors
# smallest. This is *least squares*, as in scikit-learn's `LinearRegression`. We fit them on the
# four ramps. Then we test on other recordings: the second trial at each of the three held levels.
#
# <!-- slide: These recordings hold no measured force
# - Our effort is only what the subject was asked for
# - The subjects were probably guided by their own EMG
# - So the methods carry over, but our errors flatter them
# -->


# %% slide="Fit on the ramps, and test on held levels"
def is_test(table):
    return (table["session"] != "Ramp") & (table["trial"] == 2)


train, test = flexion[flexion["session"] == "Ramp"], flexion[is_test(flexion)]
line = np.polyfit(train["amplitude"], train["effort"], 1)
estimates = np.polyval(line, test["amplitude"])

for level in (20, 50, 80):
    own = estimates[test["effort"] == level]
    print(
        f"Asked for {level}%: we estimate {own.mean():.0f}%, give or take {own.std():.1f}"
    )

# %% tags=["hide-input"] slide="The line turns any amplitude into an effort"
figure, ax = plt.subplots(figsize=(7.5, 3))
ax.plot(
    train["amplitude"], train["effort"], ".", markersize=4, label="training: the ramps"
)
ax.plot(
    test["amplitude"], test["effort"], "|", markersize=10, label="test: held levels"
)
ends = np.array([0, flexion["amplitude"].max()])
ax.plot(ends, np.polyval(line, ends), color=plots.INK, label="the fitted line")
ax.set(
    xlabel="Amplitude (arbitrary)", ylabel="Effort (%)", xlim=(0, None), ylim=(0, 100)
)
ax.legend()
chapter.show(
    figure,
    "Each mark is a window of flexion. The line turns any amplitude into an effort.",
    alt="A rising cloud of dots with a straight line through it, and three level rows of ticks, of which the top one lies above the line.",
)

# %% [markdown]
# The line fits the two lower levels well, and reads the level of 80% too low. A test window's
# error, or *residual*, is its vertical distance from the line. Accuracy is no use here, since an
# estimate is never exactly right. We need a measure of *how far off* it is.

# %% [markdown] tags=["exercise"]
# **Exercise 1.** Write `mean_error`, the *mean absolute error* (MAE): the average distance between
# the estimates and the truth. scikit-learn calls it `mean_absolute_error`. An estimate that is too
# high must not cancel one that is too low.


# %% tags=["solution"]
def mean_error(estimates, truth):
    """The mean absolute error.

    >>> print(mean_error(np.array([25, 47]), np.array([20, 50])))
    4.0
    """
    return np.mean(np.abs(estimates - truth))


# %% tags=["check"]
answer = mean_error(np.array([26, 48, 70]), np.array([20, 50, 80]))
assert answer is not None, "Your function gives nothing back. Did you forget `return`?"
assert abs(answer) != 2, "The errors cancelled. Take each one's absolute value first."
assert answer != 18, "That is the sum of the errors. Take their mean."
assert answer == 6, "Average the absolute differences, without squaring them."
print("Right. The errors are 6, 2 and 10, and their mean is 6.")

# %% [markdown]
# ## A line for each movement
#
# Will flexion's line do for the other movements? Here are all six.

# %% tags=["hide-input"] slide="Each movement needs its own line"
movements = [label for label in effort.labels if label != "rest"]
colours = plots.class_colours(effort.labels)
figure, ax = plt.subplots(figsize=(7.5, 3))
for label, marker in zip(movements, "os^vDP", strict=True):
    own = table[(table["label"] == label) & (table["session"] == "Ramp")]
    ends = (
        np.polyfit(own["amplitude"], own["effort"], 1),
        np.quantile(own["amplitude"], [0, 1]),
    )
    ax.plot(
        own["amplitude"],
        own["effort"],
        marker,
        markersize=2.5,
        color=colours[label],
        label=label,
    )
    ax.plot(ends[1], np.polyval(*ends), color=colours[label])
ax.set(
    xlabel="Amplitude (arbitrary)", ylabel="Effort (%)", xlim=(0, None), ylim=(0, 100)
)
figure.legend(loc="outside right center", markerscale=2.5)
chapter.show(
    figure,
    "The ramps of one subject's six movements, each with its own line.",
    alt="Six rising clouds that fan out, so that one amplitude means very different efforts.",
)

# %% [markdown]
# Flexion's line will not do. Some movements use large muscles just under the electrodes, and others
# use small or deep ones. An amplitude that is an all-out effort for one movement is a gentle one
# for another. So **each movement needs its own line,** and we must know the movement before we can
# tell the effort.
#
# Let us measure that on all ten subjects. We want a control and a simple rival. The control ignores
# the signal, and always says 50%. The rival needs no ramps: it takes one trial at 50% for
# *calibration*, and assumes that twice the amplitude means twice the effort, which is a line
# through zero.
#
# <!-- slide: Judge the lines beside a control and a rival
# - The score is the *mean absolute error* (MAE)
# - The control ignores the signal, and always says 50%
# - The rival: a line through zero, calibrated on one trial
# -->


# %%
def lines_from_ramps(table):
    ramps = table[(table["session"] == "Ramp") & (table["label"] != "rest")]
    return {
        label: np.polyfit(own["amplitude"], own["effort"], 1)
        for label, own in ramps.groupby("label")
    }


def lines_through_zero(table):
    held = table[(table["session"] == "50P") & (table["trial"] == 1)]
    amplitudes = held[held["label"] != "rest"].groupby("label")["amplitude"].mean()
    return {label: (50 / amplitude, 0) for label, amplitude in amplitudes.items()}


def efforts_from(lines, labels, amplitudes):
    """Each window's effort, by the line of its label. Rest has no line, and no effort."""
    found = [
        np.polyval(lines.get(label, (0, 0)), amplitude)
        for label, amplitude in zip(labels, amplitudes, strict=True)
    ]
    return np.clip(found, 0, 100)


# %%

rows = []
for subject in effort.subjects:
    _, own = windows_of(subject)
    moving = own[own["label"] != "rest"]
    ramps, test = moving[moving["session"] == "Ramp"], moving[is_test(moving)]
    one_line = np.polyfit(ramps["amplitude"], ramps["effort"], 1)
    guesses = {
        "Always 50%": 50,
        "One line for all": np.polyval(one_line, test["amplitude"]).clip(0, 100),
        "A line each, from ramps": efforts_from(
            lines_from_ramps(own), test["label"], test["amplitude"]
        ),
        "A line each, through zero": efforts_from(
            lines_through_zero(own), test["label"], test["amplitude"]
        ),
    }
    rows.append(
        {name: np.abs(g - test["effort"]).mean() for name, g in guesses.items()}
    )
errors = pd.DataFrame(rows)
print(errors.mean().round(1))


# %% tags=["hide-input"] slide="A line through zero does best"
chapter.table("errors", errors.mean().rename("error").rename_axis("method"))
chapter.note_estimate(
    "rival", errors["A line each, from ramps"] - errors["A line each, through zero"]
)
figure, ax = plt.subplots(figsize=(7.5, 2.3))
plots.subject_points(ax, dict(errors.items()))
ax.set(xlabel="Mean absolute error (points of effort)", xlim=(0, None))
chapter.show(
    figure,
    "The error of the estimated effort, when the movement is known. Small dots are subjects, and bars are 95% confidence intervals. Further left is better.",
    alt="Four rows of dots. The two with a line for each movement lie far to the left of the others.",
)

# %% [markdown]
# Ignoring the signal is off by <data value='cell("errors", "Always 50%", "error")|digits(0)'>20</data> points. One line
# for all movements is not much better, with <data value='cell("errors", "One line for all", "error")|digits(0)'>15</data>.
# A line for each brings the error down to <data value='cell("errors", "A line each, from ramps", "error")'>6.7</data>.
#
# And the simple rival does better still, with
# <data value='cell("errors", "A line each, through zero", "error")'>5.1</data>. Its lead is
# <data value='v.rival'>1.6</data> points, with a confidence interval of
# <data value='v.rival_low'>0.9</data> to <data value='v.rival_high'>2.3</data>. It has two things
# in its favour. It was trained on a held contraction, at the very level of a third of the test. And
# it does not rely on our guess that the subjects followed the ramp on time.
#
# So **ramps are not needed to estimate the effort.** Their use lies elsewhere.
#
# ## Which movement, at any effort?
#
# So far we have told the model which movement it was. In use, a classifier has to say. And now it
# meets the same movement at every effort, because that is how the user sets the speed.
#
# We train our baseline, log TD-AR features with LDA, in five ways. Three use one trial of each
# class, at 20%, at 50% or at 80%. The fourth uses one ramp, which is a *dynamic* contraction where
# those are *static*. The fifth is the ramp's simple rival, a *mix*: one second from the middle of
# each of the three held trials.
#
# So each way gets three seconds of each class, and none wins by having more data. (The mix has a
# few windows less, since none may cross a join.) We test on the second trial at each level, as
# before. Rest now counts as a seventh class.
#
# <!-- slide: The classifier now meets every effort
# - Train at one level, on a ramp, or on a mix
# - Each way gets three seconds of each class
# - Test on other trials, at all three levels
# -->


# %%
def training_sets(table):
    """For each way of training, which windows it may use."""
    is_first = table["trial"] == 1
    sets = {
        session: is_first & (table["session"] == session)
        for session in ("20P", "50P", "80P", "Ramp")
    }
    in_the_middle = table["start"].between(1000, 1800)
    sets["Mix"] = is_first & (table["session"] != "Ramp") & in_the_middle
    return sets


for way, trains in training_sets(table).items():
    print(f"{way}: {trains.sum()} windows")

# %%
from sklearn.discriminant_analysis import LinearDiscriminantAnalysis

from emgrepro.features import log_td_ar

answers = []
for subject in effort.subjects:
    X, own = windows_of(subject)
    F = log_td_ar(X).reshape(len(X), -1)
    y, tests = own["label"].to_numpy(str), is_test(own).to_numpy()
    for way, trains in training_sets(own).items():
        said = LinearDiscriminantAnalysis().fit(F[trains], y[trains]).predict(F[tests])
        # The effort now comes from the line of the movement that was said
        estimate = efforts_from(lines_through_zero(own), said, own["amplitude"][tests])
        answers.append(own[tests].assign(trained=way, said=said, estimate=estimate))
answers = pd.concat(answers, ignore_index=True)
answers["right"] = 100.0 * (answers["said"] == answers["label"])
print(answers.groupby("trained")["right"].mean().round(1))

# %% tags=["hide-input"] slide="Training at one effort fails at another"
names = {"20P": "at 20%", "50P": "at 50%", "80P": "at 80%", "Ramp": "on a ramp"}
names["Mix"] = "on a mix"
grid = answers.pivot_table("right", "trained", "session").loc[list(names)]
grid = grid.rename(index=names, columns=names)
grid["all three"] = grid.mean(axis=1)
chapter.table("classes", grid.rename_axis(index="trained", columns=None))
by_subject = answers.pivot_table("right", "subject", "trained")
chapter.note_estimate("over_50", by_subject["Ramp"] - by_subject["50P"])
chapter.note_estimate("over_80", by_subject["Ramp"] - by_subject["80P"])
gentle = answers[answers["session"] == "20P"].pivot_table("right", "subject", "trained")
chapter.note_estimate("gentle", gentle["Ramp"] - gentle["50P"])
chapter.note_estimate("mix_over_ramp", by_subject["Mix"] - by_subject["Ramp"])
chapter.note_estimate("mix_over_50", by_subject["Mix"] - by_subject["50P"])
missed = answers.query("trained == '80P' and session == '20P' and right == 0")
chapter.note(
    taken_for_rest=100 * (missed["said"] == "rest").sum() / max(1, len(missed))
)
whole = answers[(answers["trained"] == "Ramp") & (answers["label"] != "rest")]
chapter.note(whole_error=np.abs(whole["estimate"] - whole["effort"]).mean())
figure, ax = plt.subplots(figsize=(5.5, 3))
plots.number_grid(ax, grid, (20, 100))
ax.axvline(2.5, color="white", linewidth=4)
ax.set(xlabel="Tested", ylabel="Trained")
chapter.show(
    figure,
    "Accuracy (%) over seven classes, averaged over the subjects. Chance is 14%.",
    alt="A grid in which each held level is best at its own effort, the ramp fails badly at none, and the mix has the best mean.",
)

# %% [markdown]
# Let us call the three efforts gentle, medium and firm. Each held level does best at its own
# effort, and the bad failures all involve the gentle one. A model that was trained only on firm
# movements gets <data value='cell("classes", "at 80%", "at 20%")|digits(0)'>32</data>% of the
# gentle windows right. It often takes such a movement for rest: that is
# <data value='v.taken_for_rest|digits(0)'>50</data>% of its errors there.
#
# A ramp passes through every effort, so its model learns that a class may be large or small. That
# helps most with gentle movements, which are just the ones that you need for the egg. On the gentle
# trials, the ramp's model scores
# <data value='cell("classes", "on a ramp", "at 20%")|digits(0)'>67</data>%. The model that was
# trained at medium effort scores
# <data value='cell("classes", "at 50%", "at 20%")|digits(0)'>43</data>%. The gain is
# <data value='v.gentle|digits(0)'>24</data> points
# (<data value='v.gentle_low|digits(0)'>13</data> to
# <data value='v.gentle_high|digits(0)'>34</data>).
#
# There is a price. On the medium trials, the ramp's model scores
# <data value='cell("classes", "on a ramp", "at 50%")|digits(0)'>83</data>%, and the model that was
# trained at that effort <data value='cell("classes", "at 50%", "at 50%")|digits(0)'>94</data>%.
# Over all three levels, the ramp leads medium training by only <data value='v.over_50'>3.1</data>
# points (<data value='v.over_50_low'>−4.9</data> to <data value='v.over_50_high'>11.0</data>), and
# firm training by <data value='v.over_80'>6.8</data> (<data value='v.over_80_low'>−0.4</data> to
# <data value='v.over_80_high'>14.0</data>). Both intervals include zero.
#
# The mix has also met several efforts, and it has the best mean of all, with
# <data value='cell("classes", "on a mix", "all three")|digits(0)'>87</data>%. It leads medium
# training by <data value='v.mix_over_50'>10.4</data> points
# (<data value='v.mix_over_50_low'>7.0</data> to <data value='v.mix_over_50_high'>13.7</data>), and
# the ramp by <data value='v.mix_over_ramp'>7.3</data> (<data value='v.mix_over_ramp_low'>−0.5</data>
# to <data value='v.mix_over_ramp_high'>15.0</data>).
#
# The test favours the mix, which was trained on held contractions at just the three levels that we
# test. Still, it shows that **what helps is the variety of efforts,** and not the ramp as such. A
# ramp is a handy way to get that variety, in one trial and with no level to hold.
#
# <!-- slide: Train the classifier on varied efforts
# - On gentle trials, a ramp beats medium training by <data value='v.gentle|digits(0)'>24</data> points
# - Over all levels, that comparison is undecided
# - A mix of levels beats medium training by <data value='v.mix_over_50'>10.4</data> points
# - These are illustrations, and not tests planned beforehand
# -->
#
# A wrong class also picks the wrong line. With the ramp's classifier in charge, the error of the
# effort grows from <data value='cell("errors", "A line each, through zero", "error")'>5.1</data>
# points to <data value='v.whole_error'>8.0</data>.
#
# We tried the methods out on these same subjects and test trials before we wrote the lesson. We
# also tried training on four ramps, which we do not show. And we added the mix after seeing the
# other results. So **take them as illustrations,** and not as tests that were planned beforehand.
#
# ## From effort to a motor
#
# The estimate jitters, and a motor that followed it would tremble. So we *smooth* it. The usual way
# needs to remember only one number. At each step, the smoothed value moves a fixed share of the way
# towards the new estimate:
#
# <!-- slide: An exponential moving average steadies the motor -->
#
# $$
# s[n] = s[n-1] + \alpha \, (e[n] - s[n-1]).
# $$
#
# Here $e$ is the estimate, $s$ is its *exponential moving average*, and the share $\alpha$ is the
# *smoothing factor*.

# %% [markdown] tags=["exercise"]
# **Exercise 2.** Write `smoothed`. It starts at 0, and gives the smoothed value after each
# estimate.


# %% tags=["solution"]
def smoothed(estimates, share):
    """After each estimate, the value has moved `share` of the way towards it.

    >>> print(smoothed([80, 80, 80], share=0.5))
    [40. 60. 70.]
    """
    value, values = 0.0, []
    for estimate in estimates:
        value += share * (estimate - value)
        values.append(value)
    return np.array(values)


# %% [markdown] tags=["solution"]
# This *exponential smoothing* is a first-order low-pass filter. SciPy's
# `lfilter([share], [1, share - 1], estimates)` does the same. It is *causal*: it uses no later
# estimate, so it works in a live device.

# %% tags=["check"]
answer = smoothed(np.array([100.0, 100.0, 0.0]), share=0.2)
assert answer is not None, "Your function gives nothing back. Did you forget `return`?"
assert np.shape(answer) == (3,), "Give one value for each estimate."
assert not np.allclose(answer, [20, 20, 0]), (
    "Each step must start from the value before it."
)
assert np.allclose(answer, [20, 36, 28.8]), (
    "Start at 0, and close a fifth of the gap each time."
)
print("Right. Now see what it does to a real estimate.")

# %% [markdown]
# Here are three test trials of flexion, played one after the other. Drag the slider to smooth more.

# %% tags=["hide-input"] slide="More smoothing is calmer, but later"
from scipy.signal import lfilter

played = pd.concat(
    [flexion[is_test(flexion) & (flexion["effort"] == level)] for level in (20, 80, 50)]
)
raw = efforts_from(lines_through_zero(table), played["label"], played["amplitude"])
times = 0.1 * np.arange(len(raw))
chapter.explore(
    plots.explorer(
        {
            f"{share:g}": [
                plots.Mark(
                    "dashes", times, played["effort"].to_numpy(), plots.INK, "asked for"
                ),
                plots.Mark(
                    "line",
                    times,
                    lfilter([share], [1, share - 1], raw),
                    "#0072b2",
                    "the smoothed estimate",
                ),
            ]
            for share in (1, 0.7, 0.5, 0.3, 0.2, 0.1, 0.05)
        },
        xlabel="Time (s)",
        ylabel="Effort (%)",
    ),
    "Smoothing factor",
    "A factor of 1 is no smoothing. The steps are sudden because we joined three recordings.",
    alt="A dashed staircase, and a line that follows it: jagged at first, then smoother and later.",
)

# %% [markdown]
# A smaller factor gives a calmer line, but more *latency*: it is slower to follow a step. You met
# the same trade-off when [the decoder summed its windows](decoder.ipynb#live).

# %% [markdown] tags=["investigation"]
# **Investigation.** A longer window should steady the estimate too. Predict how the error of the
# lines through zero changes as the window grows from 25 ms to 1,000 ms. Does a window four times as
# long halve it, as it would a standard error? Plot it, and explain.

# %% tags=["worked"]
lengths = [25, 50, 100, 250, 500, 1000]
by_length = np.zeros((len(effort.subjects), len(lengths)))
for i, person in enumerate(effort.subjects):
    theirs = effort.select(subject=person)
    used = (theirs.table["session"] != "Ramp") & (theirs.table["label"] != "rest")
    used = np.flatnonzero(used & (theirs.table["trial"] <= 2))
    held_signals = [theirs.signals[row] for row in used]
    for j, length in enumerate(lengths):
        pieces, info = ev.cut(held_signals, theirs.table.iloc[used], length)
        pieces -= pieces.mean(axis=-1, keepdims=True)
        info["amplitude"] = np.abs(pieces).mean(axis=(1, 2))
        tested = info[is_test(info)]
        guess = efforts_from(
            lines_through_zero(info), tested["label"], tested["amplitude"]
        )
        asked = tested["session"].map({"20P": 20, "50P": 50, "80P": 80})
        by_length[i, j] = np.abs(guess - asked.to_numpy(float)).mean()
mae = by_length.mean(axis=0)

# %% tags=["worked"]
import matplotlib.pyplot as plt

length_figure, length_ax = plt.subplots(figsize=(6, 3))
length_ax.semilogx(lengths, mae, "o-", label="measured")
by_root = mae[0] * np.sqrt(lengths[0] / np.array(lengths))
length_ax.semilogx(lengths, by_root, ":", color="grey", label="the square-root law")
length_ax.set_xticks(lengths, lengths)
length_ax.set(xlabel="Window (ms)", ylabel="MAE (points of effort)", ylim=(0, None))
length_ax.legend()
chapter.show(
    length_figure,
    "The error of the estimated effort, averaged over the subjects.",
    alt="A curve that falls and levels off, above a dotted one that keeps falling.",
)
chapter.note(mae={f"ms{ms}": error for ms, error in zip(lengths, mae, strict=True)})

# %% [markdown] tags=["worked"]
# It does not. The error is <data value='v.mae.ms25'>8.1</data> points at 25 ms, and
# <data value='v.mae.ms100'>5.5</data> at 100 ms. A whole second still leaves
# <data value='v.mae.ms1000'>4.4</data>.
#
# A longer window averages away the fast, random part of the error, its *variance*. It cannot remove
# an error that lasts through the trial, a *bias*. The subject may hold another level than was asked
# for, or the line may be a little wrong. Beyond a few hundred milliseconds, we pay much latency for
# little gain.

# %% [markdown]
# One step remains. Nobody's muscles are ever wholly silent, and a hand that crept at every twitch
# would be maddening. So the lowest efforts are made to do nothing, which is called a *dead zone*,
# or *deadband*. And nobody wants to strain at their limit all day, so full speed should come well
# before it. Beyond that point the speed *saturates*.
#
# <!-- slide: A dead zone keeps the hand still at rest
# - Muscles are never wholly silent
# - In the *dead zone*, the lowest efforts do nothing
# - The speed *saturates* well before the greatest effort
# -->

# %% [markdown] tags=["exercise"]
# **Exercise 3.** Write `speed`. Up to an effort of 10% it gives 0. From 70% on it gives 1. In
# between it rises in a straight line, with no jump at either end.


# %% tags=["solution"]
def speed(efforts):
    """The motor's speed, from 0 to 1.

    >>> print(speed(np.array([5, 40, 90])))
    [0.  0.5 1. ]
    """
    return np.clip((efforts - 10) / 60, 0, 1)


# %% tags=["check"]
answer = speed(np.array([0.0, 10.0, 13.0, 55.0, 100.0]))
assert answer is not None, "Your function gives nothing back. Did you forget `return`?"
assert min(answer) >= 0, "A low effort would drive the motor backwards. Stop at 0."
assert max(answer) <= 1, "The motor cannot pass its full speed. Stop at 1."
assert np.allclose(answer, [0, 0, 0.05, 0.75, 1]), (
    "The line should start from 0 at 10%, with no jump."
)
print("Right. The class picks the motor, and this sets its speed.")

# %% [markdown]
# ## Take-aways
#
# - A user can set the amplitude of their EMG, but each movement has its own scale. Classify first,
#   and then estimate the effort. How well the amplitude tells the *force*, these recordings cannot
#   say.
# - A regression is judged by its mean absolute error, beside a control that ignores the signal.
# - Proportional control makes people vary their effort, so train the classifier on varied efforts.
#   That helps most with gentle movements. A ramp gives all the efforts in one trial, and a mix of
#   held levels is another good way.
# - Smoothing steadies the motor, but adds latency.
# - This scheme moves one motor at a time. To turn the wrist while closing the hand, a model would
#   have to estimate several *degrees of freedom* at once, which is *simultaneous control*.

# %% [markdown]
# ## Further reading
#
# - <cite data-cite='scheme2013'>Scheme and Englehart (2013)</cite> recorded these data, to ask how
#   a classifier should be trained for proportional control.
# - [The next chapter](usable-hand.ipynb) asks whether a good score makes a hand that is good to use.

# %% tags=["hide-input"]
chapter.finish()
