# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3 (ipykernel)
#     language: python
#     name: python3
# ---

# %% [markdown]
# # From accuracy to a usable hand
#
# <!-- slide: A user never sees the offline accuracy
# - *Offline*: score recorded windows afterwards.
# - *Online*: the user watches the hand, and corrects it.
# - Users notice delay, and movements that they did not ask for.
# -->
#
# All through this book we have scored a method by the share of windows that it gets right. That is
# *offline* accuracy, worked out afterwards from recordings.
#
# Somebody who wears a *prosthesis* never sees that number. They notice whether the hand answers at
# once, whether it does things that they did not ask for, and whether they can pick up a cup. They
# also watch the hand and correct it. A test that includes this feedback is called *online*, or
# *closed-loop*.
#
# We shall build two decoders with about the same offline accuracy, and find that a simulated user
# takes twice as long to steer with one of them.

# %% tags=["parameters"]
data = "auto"  # or "real", or "simulated"
seed = 0

# %% tags=["start", "hide-input"]
# Checks the parameters, and says here if this run differs from the stored one.
from emgrepro.chapter import start_run

start_run("usable-hand", globals())

# %% [markdown]
# ## Delay
#
# We use the first session of [`shift`](other-labs.ipynb), with its five gestures and 21 subjects.
# Trials 1 to 3 train log TD-AR with LDA, and trials 4 and 5 test it. The window increment is 50 ms.
# For each decision, we keep the predicted class and its *confidence*: the posterior probability
# that LDA gave it.

# %%
import numpy as np
import pandas as pd
from sklearn.discriminant_analysis import LinearDiscriminantAnalysis

from emgrepro import evaluation as ev
from emgrepro.data import load
from emgrepro.features import log_td_ar

shift = load("shift", data, seed=seed).select(session="training")


def decisions_of(subject, length):
    own = shift.select(subject=subject)
    X, table = ev.cut(own.signals, own.table, length, 10)  # 10 samples are 50 ms
    F = log_td_ar(X - X.mean(axis=-1, keepdims=True)).reshape(len(X), -1)
    y, trains = table["label"].to_numpy(str), table["trial"].to_numpy() <= 3
    model = LinearDiscriminantAnalysis().fit(F[trains], y[trains])
    return table[~trains].assign(
        said=model.predict(F[~trains]),
        confidence=model.predict_proba(F[~trains]).max(axis=1),
    )


# %% [markdown]
# The first hyperparameter is the window length. A longer window holds more signal, so its features
# have less variance.

# %%
by_window = {}
for length in (20, 40, 60, 100):  # samples, of 5 ms each
    scores = []
    for subject in shift.subjects:
        own = decisions_of(subject, length)
        # To be fair, score the same moments: those at which even the longest window is full
        own = own[own["start"] + length >= 100]
        scores.append(100 * np.mean(own["said"] == own["label"]))
    by_window[5 * length] = np.mean(scores)
    print(f"{5 * length} ms: {by_window[5 * length]:.1f}%")

decisions = pd.concat([decisions_of(s, 40) for s in shift.subjects], ignore_index=True)

# %% tags=["hide-input"]
import matplotlib.pyplot as plt

from emgrepro import plots
from emgrepro.chapter import Chapter

chapter = Chapter("usable-hand", simulated=shift.simulated)
chapter.note(**{f"window_{ms}": score for ms, score in by_window.items()})

# %% [markdown]
# <!-- slide: A longer window buys a little accuracy
# - 100 ms: <data value='v.window_100'>95.3</data>%
# - 500 ms: <data value='v.window_500'>96.5</data>%
# - But a window lies in the past.
# -->
#
# Accuracy rises from <data value='v.window_100'>95.3</data>% with a window of 100 ms to
# <data value='v.window_500'>96.5</data>% with 500 ms. If accuracy were all, we would take the
# longest window.
#
# But a window lies in the past. When you start a new gesture, the window still holds mostly the old
# one. The decision changes once the new gesture fills about half of it. So **the hand is late by
# about half a window,** plus half an increment on average, plus the computing. The total is the
# *controller delay*.

# %% tags=["hide-input"] slide="The hand is late by about half a window"
figure, ax = plt.subplots(figsize=(7.5, 2.9))
old_new = {"color": ["#cccccc", "#8fc3e6"], "height": 0.7, "linewidth": 0}
for row, switch in [(0, 0), (5, 125)]:
    ax.barh(row, [switch + 200, 250 - switch], left=[-200, switch], **old_new)
    ax.text(-100, row, "rest", ha="center", va="center", size=11)
    ax.text(187, row, "hand close", ha="center", va="center", size=11)
for row, end in enumerate([25, 75, 125, 175], 1):
    ax.barh(row, [200 - end, end], left=[end - 200, 0], **old_new)
    ax.text(
        end + 5, row, "→ rest" if end < 100 else "→ hand close", va="center", size=10
    )
ax.axvline(0, color=plots.INK, linestyle=":")
ax.annotate(
    "", (0, 5.7), (125, 5.7), arrowprops={"arrowstyle": "<->", "color": plots.INK}
)
ax.text(62, 6.3, "controller delay", ha="center", va="center", size=11)
ax.set_yticks([0, 2.5, 5], ["The user", "Windows,\n50 ms apart", "The hand"], size=11)
ax.set(
    xlabel="Time since the user changed gesture (ms)",
    xlim=(-200, 260),
    ylim=(6.8, -0.5),
)
ax.tick_params(axis="y", length=0)
ax.spines["left"].set_visible(False)
chapter.show(
    figure,
    "A sketch of the controller delay. Each window of 200 ms is classified when it ends, as the gesture that fills most of it.",
    alt="Four staggered windows cross a change of gesture. The third is the first to be mostly the new gesture, and the hand follows when it ends.",
    of_data=False,
)

# %% [markdown]
# <!-- slide: Keep the controller delay near 100 to 125 ms
# - Farrell and Weir (2007) varied the delay of a prosthesis.
# - Performance fell steadily as the delay grew.
# - A window of 200 ms already uses up that budget.
# -->
#
# How much delay is too much? <cite data-cite='farrell2007'>Farrell and Weir (2007)</cite> had
# twenty people move blocks with a prosthesis, whose delay they varied from almost nothing to
# 300 ms. Performance fell steadily as the delay grew, and they put the best compromise at **100 to
# 125 ms**. Our window of 200 ms already uses that up. We keep it for the rest of this lesson.
#
# ## Not all errors are alike
#
# <!-- slide: Not all errors are alike
# - A *stall* says rest by mistake: the hand waits.
# - An *active error* moves the hand wrongly: the cup drops.
# - *Rejection*: say rest whenever the confidence is below a threshold.
# -->
#
# Suppose that you hold a cup, and the classifier errs. If it says "rest", the hand merely *stalls*,
# and you hardly notice. If it says "hand open", you drop the cup. Such a wrong move is an *active
# error*. We count these among all decisions; a paper's *active error rate* often counts them among
# only those that move the hand.
#
# That suggests a trade-off. Whenever the confidence is below a threshold, let the classifier say
# "rest". This is called *rejection*.


# %%
def with_rejection(rows, threshold):
    return rows["said"].where(rows["confidence"] >= threshold, "rest")


outcomes = {}
for threshold in (0, 0.9, 0.99, 0.999, 0.9999):
    said = with_rejection(decisions, threshold)
    is_wrong = said != decisions["label"]
    outcomes[threshold] = {
        "active errors": 100 * np.mean(is_wrong & (said != "rest")),
        "stalls": 100 * np.mean(is_wrong & (said == "rest")),
    }
outcomes = pd.DataFrame(outcomes).T.rename_axis("threshold")
print(outcomes.round(1))

# %% tags=["hide-input"] slide="Rejection trades active errors for stalls"
chapter.table(
    "rejection",
    outcomes.rename(index="{:g}".format, columns={"active errors": "wrong moves"}),
)
figure, ax = plt.subplots(figsize=(7.5, 2.5))
places = ["none", *map(str, outcomes.index[1:])]
ax.barh(places, outcomes["active errors"], color="#d55e00", label="active errors")
ax.barh(
    places,
    outcomes["stalls"],
    left=outcomes["active errors"],
    color="#bbbbbb",
    label="stalls",
)
ax.set(xlabel="Share of all decisions (%)", ylabel="Rejection threshold")
ax.invert_yaxis()
ax.legend()
chapter.show(
    figure,
    "The two kinds of error, as more confidence is demanded. A whole bar is 100% less the accuracy.",
    alt="Five bars that grow longer, while their part for active errors shrinks.",
)

# %% [markdown]
# With a threshold of 0.99, active errors fall from
# <data value='cell("rejection", "0", "wrong moves")'>3.2</data>% of the decisions to
# <data value='cell("rejection", "0.99", "wrong moves")'>1.2</data>%. Stalls rise from
# <data value='cell("rejection", "0", "stalls")'>2.6</data>% to
# <data value='cell("rejection", "0.99", "stalls")'>6.7</data>%. The accuracy has gone *down*, and
# yet you might well prefer this hand for carrying a cup.
#
# <!-- slide: LDA's confidence is not to be taken literally
# - At 0.9999, we expect at most one error in ten thousand.
# - Active errors are still <data value='cell("rejection", "0.9999", "wrong moves")'>0.4</data>% of the decisions.
# - Choose the threshold by its effects, on validation data.
# -->
#
# The thresholds are so close to 1 because LDA is *overconfident*. Even at 0.9999, active errors are
# <data value='cell("rejection", "0.9999", "wrong moves")'>0.4</data>% of the decisions, where true
# probabilities would allow at most one in ten thousand. So choose a threshold by its effects, on
# validation data.

# %% [markdown] tags=["exercise"]
# **Exercise 1.** Write `wrong_moves`, the percentage of all decisions that are active errors.
# Moving while the user rests is one of those.


# %% tags=["solution"]
def wrong_moves(said, wanted):
    """In percent of all the decisions.

    >>> print(wrong_moves(np.array(["open", "rest"]), np.array(["close", "close"])))
    50.0
    """
    return 100 * np.mean((said != wanted) & (said != "rest"))


# %% tags=["check"]
answer = wrong_moves(
    np.array(["open", "rest", "close", "open", "open"]),
    np.array(["close", "close", "rest", "open", "open"]),
)
assert answer is not None, "Your function gives nothing back. Did you forget `return`?"
assert not np.isclose(answer, 60), (
    "You counted a stall too. Leave out errors that say rest."
)
assert not np.isclose(answer, 80), (
    "Some of those moves were wanted. Count only the errors."
)
assert np.isclose(answer, 40), (
    "Two of these five decisions are wrong moves, which is 40%."
)
print("Right. A stall costs a moment, and a wrong move may cost the cup.")

# %% [markdown]
# ## Smoothing
#
# An error that lasts for only a decision or two makes the hand twitch. A *majority vote* removes
# such errors: the hand does whatever was said most often in the last few decisions. Like rejection,
# it is *post-processing*, which leaves the classifier as it is.

# %%
from collections import Counter


def majority(history, n_votes):
    return Counter(history[-n_votes:]).most_common(1)[0][0]


def voted(said, n_votes):
    said = list(said)
    return [majority(said[: i + 1], n_votes) for i in range(len(said))]


# %% slide="A majority vote removes a twitch, and adds delay"
script = ["open"] * 4 + ["close"] + ["open"] * 3 + ["rest"] * 5
print("said:", *(f"{word:5}" for word in script))
print("vote:", *(f"{word:5}" for word in voted(script, 5)))

# %% [markdown]
# The stray "close" is gone. But look at the end: the vote says "rest" two decisions late, since the
# new gesture needs three of the five votes. **Every two more votes add one window increment of
# delay.**
#
# Now the offline accuracy, with the vote taken within each test trial. It will be a little lower
# than when we compared windows, because we now score the start of each trial too.

# %%
offline = {}
for n_votes in (1, 5, 11, 21):
    said = decisions.groupby("recording")["said"].transform(voted, n_votes)
    is_right = said == decisions["label"]
    offline[n_votes] = 100 * is_right.groupby(decisions["subject"]).mean()
    print(f"{n_votes:2} votes: {offline[n_votes].mean():.1f}%")


# %% tags=["hide-input"]
def changes_per_trial(n_votes):
    trials = decisions.groupby("recording")["said"]
    return trials.agg(
        lambda said: np.count_nonzero(
            np.diff(pd.factorize(np.array(voted(said, n_votes)))[0])
        )
    ).mean()


is_early = decisions["start"] < 100
is_wrong = decisions["said"] != decisions["label"]
with_21 = decisions.groupby("recording")["said"].transform(voted, 21)
is_wrong_with_21 = with_21 != decisions["label"]
chapter.note(
    mended=100 * np.mean(is_wrong & ~is_wrong_with_21),
    spoilt=100 * np.mean(~is_wrong & is_wrong_with_21),
    changes_1=changes_per_trial(1),
    changes_21=changes_per_trial(21),
    early_share=100 * is_early.mean(),
    early_errors=100 * (is_early & is_wrong).sum() / max(1, is_wrong.sum()),
)

# %% [markdown]
# <!-- slide: The vote steadies the hand, but gains no accuracy
# - Changes per trial fall from <data value='v.changes_1'>1.7</data> to <data value='v.changes_21'>0.4</data>.
# - 21 votes mend <data value='v.mended'>2.2</data>% of decisions, and spoil <data value='v.spoilt'>2.6</data>%.
# - They also add half a second of delay.
# - Offline accuracy misses that: each trial holds one gesture.
# -->
#
# The vote does reduce *instability*, the needless changing of the output. The decision changes
# <data value='v.changes_1'>1.7</data> times in an average trial without it, and
# <data value='v.changes_21'>0.4</data> times with 21 votes. But the accuracy has not risen at all.
# The long vote mends <data value='v.mended'>2.2</data>% of the decisions, and spoils another
# <data value='v.spoilt'>2.6</data>% that were right.
#
# How can a vote spoil a decision? The errors here are not independent, but crowd together. The
# first half second of a trial holds <data value='v.early_share|digits(0)'>18</data>% of the windows
# and <data value='v.early_errors|digits(0)'>50</data>% of the errors. Perhaps this is the
# *transient*, in which the subject is still getting into the gesture. A vote cannot mend those
# errors, since it has no earlier decisions to outvote them. Worse, they then outvote the right
# decisions that follow.
#
# Nor has the accuracy fallen much, although **21 votes add half a second of delay.** A trial has
# one label from start to end, so there is hardly a change to be late for. Judged offline, the four
# decoders are equals. To tell them apart, we need a test in which the user changes their mind.
#
# ## A target test
#
# In a *target test*, or *Fitts' law test*, the user steers a cursor into a target, and must hold it
# there for a *dwell time*. Four gestures move it left, right, up and down. How long that takes
# depends on the target. A far one takes longer, and so does a small one. *Fitts' law* says that the
# two combine into one number, the *index of difficulty*:
#
# <!-- slide: Far or small targets are harder -->
#
# $$
# \text{ID} = \log_2\left(\frac{D}{W} + 1\right),
# $$
#
# where $D$ is the distance to the target, and $W$ its width. The ID is counted in bits. The law is
# that **the movement time grows in a straight line with the ID.**

# %% tags=["hide-input"] slide="In a target test, gestures steer a cursor"
figure, ax = plt.subplots(figsize=(7.5, 2.9))
both_ways = {"arrowstyle": "<->", "color": plots.INK, "shrinkA": 0, "shrinkB": 0}
for word, tip, spot in [
    ("flexion", (-0.8, 0), (-1.35, 0)),
    ("extension", (0.8, 0), (0.85, 0.27)),
    ("hand open", (0, 0.8), (0, 1)),
    ("hand close", (0, -0.8), (0, -1)),
]:
    ax.annotate(
        "", tip, (0, 0), arrowprops={"arrowstyle": "-|>", "color": "C0", "lw": 2}
    )
    ax.text(*spot, word, ha="center", va="center", size=11, color="C0")
ax.plot(0, 0, "o", color=plots.INK, ms=12, zorder=5)
ax.text(-0.15, -0.3, "cursor", ha="right", va="center", size=11)
ax.add_patch(plt.Rectangle((4, -0.5), 1, 1, fc="#dddddd", ec=plots.INK))
ax.plot([0.9, 4.5], [0, 0], ":", color=plots.INK)
ax.text(4.5, 0.25, "target", ha="center", va="center", size=11)
for left, right, height, word in [
    (0, 4.5, -1.35, "distance $D$"),
    (4, 5, 0.7, "width $W$"),
]:
    ax.annotate("", (left, height), (right, height), arrowprops=both_ways)
    ax.text((left + right) / 2, height + 0.1, word, ha="center", size=12)
ax.set(xlim=(-1.9, 5.3), ylim=(-1.5, 1.25), aspect="equal")
ax.set_axis_off()
chapter.show(
    figure,
    "The target test. Each of four gestures moves the cursor one way, and rest stops it.",
    alt="A cursor with four arrows named after gestures, and a square target of width W at a distance D.",
    of_data=False,
)

# %% [markdown]
# A test then reports three things:
#
# <!-- slide: A target test reports three things -->
#
# - The *completion rate* is the share of targets that were reached in time.
# - The *overshoots* are how often the cursor entered a target and left it again.
# - The *throughput* is the ID divided by the movement time, without the dwell time. It is in bits
#   per second, and lets us average over easy and hard targets.

# %% [markdown] tags=["exercise"]
# **Exercise 2.** Write `throughput` for one target.


# %% tags=["solution"]
def throughput(distance, width, seconds):
    """In bits per second.

    >>> print(throughput(distance=3, width=1, seconds=4))
    0.5
    """
    return np.log2(distance / width + 1) / seconds


# %% tags=["check"]
answer = throughput(distance=14, width=2, seconds=2)
assert answer is not None, "Your function gives nothing back. Did you forget `return`?"
assert not np.isclose(answer, np.log(8) / 2), (
    "Bits need the logarithm to base 2: np.log2."
)
assert not np.isclose(answer, np.log2(7) / 2), "Add 1 before you take the logarithm."
assert np.isclose(answer, 1.5), "Divide the index of difficulty by the time."
print("Right. That target has 3 bits, and took 2 seconds.")

# %% [markdown]
# <!-- slide: We have only recordings, so we simulate the user
# - It steers towards the target, faster when far away.
# - It sees the cursor 300 ms late.
# - The classifier's real decisions are played back, errors and all.
# - It practises, to find its best gain for each decoder.
# -->
#
# A real target test needs a person, and we have only recordings. So **we simulate the user**. Ours
# is a simple one. It looks at the cursor, and moves it sideways or vertically, whichever has
# further to go. It tries harder when the target is far, and rests once it is inside. Its *gain* is
# the speed that it asks for per unit of distance, as in a *proportional controller*.

# %%
MOVES = {
    "flexion": np.array([-1, 0]),
    "extension": np.array([1, 0]),
    "hand open": np.array([0, 1]),
    "hand close": np.array([0, -1]),
    "rest": np.array([0, 0]),
}


def user(gap, width, gain):
    """The gesture and the speed that the user wants, for this gap to the target."""
    speed = np.clip(gain * np.abs(gap).max(), 0.1, 1)
    if np.abs(gap).max() < width / 4:
        return "rest", speed
    return max(MOVES, key=lambda gesture: MOVES[gesture] @ gap), speed


# %% [markdown]
# The classifier's part is not modelled. When the user wants flexion, we play back what the
# classifier said during that subject's test trials of flexion, errors and all. The user acts on
# where the cursor was 300 ms ago: 200 ms for a person's reaction, and 100 ms for half of the
# window.


# %%
def attempt(said_for, target, width, n_votes, gain, random):
    """The cursor's path, in steps of 50 ms, and whether it stayed on the target for 0.5 s."""
    path, history = [np.zeros(2)], ["rest"] * n_votes
    place = random.integers(1000)  # in the recorded decisions
    for step in range(200):
        seen = path[max(0, step - 6)]
        gesture, speed = user(target - seen, width, gain)
        recorded = said_for[gesture]
        history.append(recorded[(place + step) % len(recorded)])
        path.append(path[-1] + 0.05 * speed * MOVES[majority(history, n_votes)])
        if step >= 10 and np.abs(target - path[-10:]).max() < width / 2:
            return np.array(path), True
    return np.array(path), False


# %% [markdown]
# Let the first subject try one target, without a vote and with a long one.


# %%
def recorded_for(subject):
    own = decisions[decisions["subject"] == subject]
    return {label: list(said) for label, said in own.groupby("label")["said"]}


said_for, target = recorded_for(shift.subjects[0]), np.array([0.8, 0.0])
for n_votes in (1, 21):
    path, is_done = attempt(
        said_for, target, 0.1, n_votes, 2, np.random.default_rng(seed)
    )
    print(f"{n_votes:2} votes: {0.05 * (len(path) - 1):.1f} s, reached: {is_done}")

# %% tags=["hide-input"] slide="With a long vote, the cursor starts and stops late"
figure, ax = plt.subplots(figsize=(7.5, 2.7))
ax.axhspan(0.75, 0.85, color="#dddddd", label="the target")
for n_votes, style in ((1, "-"), (11, "--"), (21, ":")):
    path, _ = attempt(said_for, target, 0.1, n_votes, 2, np.random.default_rng(seed))
    ax.plot(
        0.05 * np.arange(len(path)),
        path[:, 0],
        style,
        label=f"{n_votes} votes" if n_votes > 1 else "no vote",
    )
ax.set(xlabel="Time (s)", ylabel="Horizontal position")
ax.legend(loc="lower right", ncols=2)
chapter.show(
    figure,
    "A simulated user steers towards one target, with a trained classifier's decisions. A line ends when the target has been held.",
    alt="Three lines rise to a grey band. The one with no vote settles soonest, and the one with 21 votes starts last and overshoots furthest.",
    simulated=True,
)

# %% [markdown]
# With a long vote, the cursor starts late. It also goes on moving after the user has stopped, so it
# overshoots further, and the user must bring it back.
#
# A person would learn to go more gently with a hand that is late. To be fair to the long votes, we
# let our user do the same. For each subject and decoder, it first *practises* on twelve targets, at
# four levels of gain. It then takes the test with the level that gave the best throughput. A missed
# target has a throughput of 0. Practice and test play back the same recorded decisions, from
# different starting points, which may flatter all four decoders a little.
#
# The table gives means over many targets. Its last column is **the control: a classifier that never
# errs,** which shows how much the errors cost.

# %% tags=["hide-input"]
from itertools import product

SIDES = [move for move in MOVES.values() if move.any()]
TARGETS = list(product(SIDES, [(0.3, 0.2), (0.6, 0.15), (0.9, 0.08)]))


def run_of(said_for, n_votes, gain, round_number):
    random, rows = np.random.default_rng([seed, round_number]), []
    for side, (distance, width) in TARGETS:
        path, is_done = attempt(said_for, distance * side, width, n_votes, gain, random)
        is_inside = np.abs(distance * side - path).max(axis=1) < width / 2
        seconds = 0.05 * (len(path) - 10)  # without the time of holding
        bits = np.log2(distance / width + 1)
        rows.append(
            {
                "completed (%)": 100 * is_done,
                "overshoots": np.sum(is_inside[:-1] & ~is_inside[1:]),
                "throughput": is_done * bits / seconds,
            }
        )
    return pd.DataFrame(rows).mean()


def after_practice(said_for, n_votes):
    """The scores of a new round, at the gain that did best in a round of practice."""
    gain = max(
        (0.5, 1, 2, 4), key=lambda own: run_of(said_for, n_votes, own, 1)["throughput"]
    )
    return run_of(said_for, n_votes, gain, 2)


never_wrong = {gesture: [gesture] for gesture in MOVES}
flawless = {n: after_practice(never_wrong, n)["throughput"] for n in offline}
tested = {}
for subject, n_votes in product(shift.subjects, offline):
    tested[n_votes, subject] = {
        "offline accuracy (%)": offline[n_votes][subject],
        **after_practice(recorded_for(subject), n_votes),
        "throughput with no errors": flawless[n_votes],
    }
tested = pd.DataFrame(tested).T
summary = tested.groupby(level=0).mean().rename(index=str).rename_axis("votes")
chapter.table(
    "targets",
    summary,
    "Offline accuracy on the test trials, beside a SIMULATED user's target test. Overshoots are per target, and throughput is in bits per second.",
)

# %% tags=["hide-input"] slide="The same accuracy, and half the throughput"
figure, axes = plt.subplots(1, 2, figsize=(7.5, 2.7))
for ax, column, label in zip(
    axes,
    ("throughput", "offline accuracy (%)"),
    ("Throughput (bits/s)", "Offline accuracy (%)"),
    strict=True,
):
    each = tested[column].unstack()
    ax.plot(each.index, each.to_numpy(), color="#bbbbbb", linewidth=0.6)
    ax.plot(each.index, each.mean(axis=1), "o-", color=plots.INK)
    ax.set(xlabel="Votes", ylabel=label, xticks=list(offline))
axes[0].set(title="Simulated user", ylim=(0, None))
axes[1].set(title="Offline, on the test trials")
chapter.show(
    figure,
    "The same four decoders, judged in two ways. Grey lines are subjects, and the black line is their mean. The simulated user is in the left panel only.",
    alt="On the left, throughput falls steeply as the votes grow. On the right, accuracy stays level.",
    simulated=True,
)

# %% [markdown]
# Offline, the decoder with no vote scores
# <data value='cell("targets", "1", "offline accuracy (%)")'>94.2</data>%, and the one with 21 votes
# <data value='cell("targets", "21", "offline accuracy (%)")'>93.8</data>%. In the target test, the
# throughput falls from <data value='cell("targets", "1", "throughput")'>2.6</data> to
# <data value='cell("targets", "21", "throughput")'>1.2</data> bits per second. The user still
# reaches every target, and overshoots no more often, but takes about twice as long.
#
# <!-- slide: Delay, not error, slows our simulated user
# - No vote: <data value='cell("targets", "1", "throughput")'>2.6</data> bits per second
# - 21 votes: <data value='cell("targets", "21", "throughput")'>1.2</data> bits per second
# - 21 votes and no errors: only <data value='cell("targets", "21", "throughput with no errors")'>1.3</data>
# - Only a test with people can say how good a decoder is.
# -->
#
# A classifier that never errs would reach
# <data value='cell("targets", "1", "throughput with no errors")'>2.7</data> without a vote, and
# <data value='cell("targets", "21", "throughput with no errors")'>1.3</data> with 21 votes. That is
# hardly more. So errors cost our user little, and the fall is the work of the delay. Our user
# shrugs off errors partly because it watches and corrects, and partly because we gave it perfect
# control of the speed, and clean changes of gesture.
#
# The simulation shows that a delay *can* matter more than the accuracy. But real people tire, and
# learn to make a gesture more clearly. Only an online test with people can say how good a decoder
# is.

# %% [markdown] tags=["investigation"]
# **Investigation.** Rejection removed most of the active errors. Predict whether it gets our user
# to a target sooner. With no vote and a gain of 2, vary the rejection threshold, plot the movement
# time, and explain what you see.

# %% tags=["worked"]
goals = [0.6 * move for move in MOVES.values() if move.any()]
movement_time = {}
for level in (0, 0.9, 0.99, 0.999, 0.9999):
    rejected = decisions.assign(said=with_rejection(decisions, level))
    starts = np.random.default_rng(seed)  # the same starting points at every threshold
    for person, theirs in rejected.groupby("subject"):
        playback = {word: list(part) for word, part in theirs.groupby("label")["said"]}
        routes = [attempt(playback, goal, 0.15, 1, 2, starts)[0] for goal in goals]
        # Without the dwell time. A missed target counts as the whole time allowed.
        movement_time[level, person] = np.mean([0.05 * (len(r) - 10) for r in routes])
by_level = pd.Series(movement_time).unstack()
median_time = by_level.median(axis=1)
chapter.note(time_plain=median_time[0], time_strict=median_time[0.9999])
chapter.note(time_slowest=by_level.loc[0.9999].max())

# %% tags=["worked"]
import matplotlib.pyplot as plt

time_figure, time_ax = plt.subplots(figsize=(7.5, 2.7))
level_names = ["none", *map(str, by_level.index[1:])]
time_ax.plot(level_names, by_level.to_numpy(), color="#bbbbbb", linewidth=0.6)
time_ax.plot(level_names, median_time.to_numpy(), "ko-")
time_ax.set(xlabel="Rejection threshold", ylabel="Movement time (s)", ylim=(0, None))
chapter.show(
    time_figure,
    "A simulated user's time to reach a target. Grey lines are subjects, and the black line is their median.",
    alt="Movement time stays level as the threshold rises, except for one subject, for whom it climbs steeply.",
    simulated=True,
)

# %% [markdown] tags=["worked"]
# Rejection does not speed the user up. The median subject needs
# <data value='v.time_plain|digits(2)'>1.10</data> s without it, and
# <data value='v.time_strict|digits(2)'>1.10</data> s at the strictest threshold. Active errors cost
# our user little to begin with, so there was little to win.
#
# For one subject, however, so many right decisions are rejected that the time rises to
# <data value='v.time_slowest'>5.2</data> s. One threshold does not suit everybody. Notice too what a
# target test leaves out: a cursor that strays can be steered back, but a dropped cup stays dropped.

# %% [markdown] tags=["exercise"]
# **Exercise 3.** Add up the controller delay. It is half of the window, half of the window
# increment (`step`), and one increment for every two votes beyond the first.


# %% tags=["solution"]
def delay(window, step, n_votes):
    """About how late the hand is, in the unit of `window` and `step`.

    >>> print(delay(window=200, step=50, n_votes=1))
    125.0
    """
    return window / 2 + step / 2 + step * (n_votes - 1) / 2


# %% [markdown] tags=["solution"]
# Our decoder with 21 votes comes to 625 ms, which is five times what the experiment with the blocks
# advised. A shorter increment would allow as many votes in less time. But windows that overlap more
# also share more of their errors, so their vote would gain less.

# %% tags=["check"]
answer = delay(window=150, step=20, n_votes=5)
assert answer is not None, "Your function gives nothing back. Did you forget `return`?"
assert answer != 85, "The vote adds to the delay too."
assert answer != 200, "The decision changes when half of the window is new."
assert answer == 125, (
    "Half the window is 75, half a step is 10, and five votes add two steps."
)
print("Right. That decoder just fits the advice of 125 ms.")

# %% [markdown]
# ## Outside the laboratory
#
# <!-- slide: Daily use is harder than the laboratory
# - The *limb position effect*: EMG changes with the arm's posture.
# - Nobody in this book's recordings had an amputation.
# - A residual limb has less muscle, and sits in a socket.
# - Accuracy differs greatly between people with an amputation.
# -->
#
# Our subjects held their arm still. A hand is used on a high shelf, in a pocket, and with a bag
# hanging from it. In each position, other muscles work to hold the arm up, and the skin slides over
# the muscles. [The replication](replication.ipynb#another-position-of-the-arm) measured this *limb
# position effect*. The remedy is the one that worked for effort: train in the conditions of use.
#
# A larger gap is that **none of the people in this book's recordings had an amputation.** After an
# amputation, much is different.
#
# - Parts of the muscles are gone, and surgery has moved what is left. The *residual limb* may have
#   little room for electrodes, and scars change the signal.
# - The person cannot see the movement that they try to make, and feels it only as a phantom, if at
#   all. So it is hard to repeat, and nobody can check that a label is right.
# - The electrodes sit in a socket that carries the weight of the hand. It presses on them, slips,
#   and traps sweat.
#
# People also differ greatly. <cite data-cite='atzori2016'>Atzori et al. (2016)</cite> recorded
# eleven men with a *transradial* amputation, one below the elbow. Accuracy was higher for those who
# had more of the forearm left, who felt their missing hand more strongly, and whose amputation was
# longer ago. So treat every figure in this book as a result about intact arms.
#
# ## Where the field goes from here
#
# <!-- slide: The field is moving to more data and more electrodes
# - NinaPro: dozens of movements, with and without amputation
# - High-density EMG: a grid of electrodes, treated as an image
# - Wrist interfaces: one model for new users, with no calibration
# -->
#
# - **NinaPro** is a public collection of recordings, with dozens of movements, from people with and
#   without an amputation <cite data-cite='atzori2014'>(Atzori et al., 2014)</cite>. It is the usual
#   next step after this book's data. [`emgrepro evaluate`](docs/recordings.md#cued-recordings) is
#   made to read its layout.
# - **High-density EMG** (HD-EMG) covers the skin with a grid of a hundred electrodes or more. The
#   signal becomes a moving picture, and methods for images apply to it
#   <cite data-cite='geng2016'>(Geng et al., 2016)</cite>.
# - **Wrist interfaces** use EMG to work a computer, for anybody. Trained on thousands of people,
#   one model can serve a new user with no calibration
#   <cite data-cite='kaifosh2025'>(Kaifosh et al., 2025)</cite>. The largest set in this book
#   has 25 people.
#
# ## Take-aways
#
# - Offline accuracy does not see delay, and counts all errors alike. A user feels both.
# - Rejection turns active errors into stalls, and stalls some right decisions too.
# - A longer window buys accuracy, and a majority vote buys stability. Both add controller delay.
#   State the delay beside any accuracy.
# - A target test measures the person and the decoder together, by completion rate, overshoots and
#   throughput.
# - A result from intact arms, held still, is only the first step towards a hand.

# %% [markdown]
# ## Further reading
#
# - <cite data-cite='farrell2007'>Farrell and Weir (2007)</cite> describe the experiment on delay.
# - <cite data-cite='eddy2023libemg'>Eddy et al. (2023)</cite> present LibEMG, a library for
#   experiments with a person in the loop.

# %% tags=["hide-input"]
chapter.finish()
