# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3 (ipykernel)
#     language: python
#     name: python3
# ---

# %% [markdown]
# # Other labs' recordings
#
# Everything so far rests on 23 people. Each of them came to a laboratory once, had electrodes stuck
# on, made their movements and went home. The electrodes never moved between training and test.
#
# **Someone who uses an artificial hand lives differently.** They take it off at night, and in the
# morning it never sits quite where it sat before. They lift their arm to a shelf, and they grip an
# egg more gently than a door handle. To learn what all that does to a classifier, we need
# recordings in which it happened.
#
# <!-- slide: Daily life changes the signal
# - So far: one sitting, and electrodes that never moved
# - A real user takes the device off every night
# - Arm position and effort change all day
# - We need recordings in which that happened
# -->
#
# This chapter meets **eight such data sets**, with 125 subjects between them. None of the five
# papers was designed on them, and nor was our decoder. [The next chapter](replication.ipynb) puts
# the methods to that test.

# %% tags=["parameters"]
data = "auto"  # or "real", or "simulated"
quick = False  # shows the simulator in place of the six large sets
without = []  # large sets not to download, such as ["effort"]
seed = 0

# %% tags=["start", "hide-input"]
# Checks the parameters, and says here if this run differs from the stored one.
from emgrepro.chapter import start_run
from emgrepro.data import registry

start_run("other-labs", globals(), without=registry())

# %% [markdown]
# ## An armband
#
# Seven of the eight sets were recorded with a *Myo*. It is an elastic band that holds eight dry
# electrodes in a ring round the forearm, each of which gives one channel. Nobody looks for a
# particular muscle: the user just pulls the band on.

# %% tags=["hide-input"] slide="An armband is a ring of electrodes"
import matplotlib.pyplot as plt
import numpy as np
import pandas as pd
from matplotlib.patches import Circle, Ellipse, FancyBboxPatch, Wedge

from emgrepro import plots
from emgrepro.chapter import Chapter
from emgrepro.data import EIGHT_SETS, data_set, load, registry

left_out = (
    ["myo-7", "myo-11", "days", "users", "effort", "postures"] if quick else without
)
gallery = {
    name: load(name, "simulated" if name in left_out else data, subjects=1, seed=seed)
    for name in EIGHT_SETS
}
chapter = Chapter(
    "other-labs",
    simulated=any(
        own.simulated for own in gallery.values() if own.name not in left_out
    ),
)

SKIN, MUSCLE, METAL = "#f3dcc8", "#e5a79c", "#0072b2"


def cross_section(ax, rotation=0, marked=None):
    """A forearm cut across, in an armband that is rotated clockwise by some electrodes."""
    ax.add_patch(Circle((0, 0), 1, fc=SKIN, ec=plots.INK))
    for side, muscles in [(-1, "flexors"), (1, "extensors")]:
        ax.add_patch(Ellipse((0.48 * side, 0), 0.9, 1.05, fc=MUSCLE, ec="#a8574a"))
        ax.text(0.48 * side, 0, muscles, ha="center", va="center", size=9)
        ax.add_patch(Circle((0, 0.64 * side), 0.19, fc="white", ec="0.5"))
    ax.add_patch(Circle((0, 0), 1.17, fill=False, ec="0.3", lw=3))
    for place in range(8):
        angle = 90 - 45 * (place + rotation)
        colour = "#d55e00" if place + 1 == marked else METAL
        ax.add_patch(Wedge((0, 0), 1.33, angle - 14, angle + 14, width=0.32, fc=colour))
        x, y = 1.17 * np.cos(np.radians(angle)), 1.17 * np.sin(np.radians(angle))
        ax.text(x, y, place + 1, ha="center", va="center", color="white", weight="bold")
    ax.set(xlim=(-1.45, 1.45), ylim=(-1.45, 1.45), aspect="equal")
    ax.set_axis_off()


figure, (left, right) = plt.subplots(1, 2, figsize=(7.5, 3), width_ratios=(1.5, 1))
along = np.linspace(0, 6.4, 60)
girth = 0.48 + 0.5 * np.exp(-(((along - 1.4) / 2.6) ** 2))
fingers = [
    ([7.2, 9.0 - abs(y - 0.12) * 0.7], [y, 1.35 * y])
    for y in (-0.42, -0.14, 0.14, 0.42)
]
for colour, rim in [(plots.INK, 1.6), (SKIN, 0)]:  # the edge first, and then the skin
    left.fill_between(along, -girth, girth, color=colour, lw=rim, zorder=2)
    left.add_patch(Ellipse((7, 0), 1.9, 1.3, color=colour, lw=rim, zorder=2))
    for x, y in [*fingers, ([6.7, 7.6], [0.3, 1.1])]:
        left.plot(x, y, color=colour, lw=8 + rim, solid_capstyle="round", zorder=2)
left.fill_between([1.45, 2.15], -1, 1, color="0.3", zorder=3)
for bottom, height in [
    (-1.08, 0.16),
    (-0.76, 0.36),
    (-0.22, 0.44),
    (0.4, 0.36),
    (0.92, 0.16),
]:
    left.add_patch(
        FancyBboxPatch(
            (1.25, bottom), 1.1, height, "round,pad=0.04", fc=METAL, lw=0, zorder=4
        )
    )
for x, word in [(0.3, "elbow"), (6, "wrist")]:
    left.text(x, -1.45, word, ha="center", va="center")
left.text(1.8, 1.45, "armband", ha="center", va="center", color=METAL, weight="bold")
left.set(xlim=(-0.4, 9.4), ylim=(-3.2, 3.2), aspect="equal")
left.set_axis_off()
left.set_title("From the side", loc="center")
cross_section(right)
right.set_title("Cut across", loc="center")
chapter.show(
    figure,
    "A sketch of an armband. Each electrode mostly picks up the muscles beneath it. The white "
    "discs are the two bones.",
    alt="A forearm with a band below the elbow, and its cross-section, with eight numbered "
    "electrodes round the flexor and extensor muscles.",
    of_data=False,
)

# %% [markdown]
# Let us load one subject of the set called `shift`.

# %%
import numpy as np

from emgrepro.data import load

shift = load("shift", data, subjects=1, seed=seed)
print(shift)
print("Classes:", shift.labels)
print("Rate:", shift.fs, "Hz")

# %% [markdown]
# *Flexion* bends the wrist towards the palm, and *extension* bends it back. The *flexors* and
# *extensors* that do this lie on opposite sides of the forearm. Here is one trial of each.

# %% samples="(?<=\\[).*(?=])"
flexion = shift.select(session="training", label="flexion").signals[0]
extension = shift.select(session="training", label="extension").signals[0]
print(flexion.shape)  # channels, samples
print(flexion[0, :10])

# %% tags=["hide-input"] slide="Gestures differ in which channels are active"
figure, axes = plt.subplots(1, 2, figsize=(7.5, 3.2))
for ax, name, trial in zip(
    axes, ["flexion", "extension"], [flexion, extension], strict=True
):
    plots.stacked(ax, trial, shift.fs, shift.unit)
    ax.set_title(name)
chapter.show(
    figure,
    "The eight channels of an armband, during two gestures.",
    alt="Two stacks of eight EMG traces, in which different channels are large.",
)

# %% [markdown]
# Compare the two stacks. The gestures differ in *which* channels have a large amplitude. Notice too
# that both trials begin quietly, since the subject needs a moment to react. Those first windows
# carry the gesture's label all the same, so no method will get everything right.
#
# <!-- slide: A Myo trades detail in time for detail in space
# - Eight channels, where the finger recordings had two
# - Sampled at 200 Hz, so its Nyquist limit is 100 Hz
# - Eight bits: whole counts, and larger values are clipped
# -->
#
# The samples are whole numbers. A Myo's converter has 8 bits, so it gives *counts* from −128 to
# 127, and anything larger is clipped. Its sampling rate is only 200 Hz, so it can represent no
# frequency above 100 Hz, the Nyquist limit. The finger recordings had two channels at 4,000 Hz. A
# Myo has given up detail in time, and has gained detail in space.
#
# ## A gesture's activation pattern
#
# Since the channels lie in a ring, let us draw them in one. We take each channel's RMS amplitude,
# and mark it on that channel's spoke. The larger the amplitude, the further out the mark. Joining
# the marks gives an outline, which shows the gesture's *spatial activation pattern*, or pattern for
# short.


# %%
def pattern(recordings):
    """Each channel's RMS about its mean, averaged over the recordings."""
    return np.mean([x.std(axis=-1) for x in recordings.signals], axis=0)


for label in ("flexion", "extension"):
    print(label, pattern(shift.select(session="training", label=label)).round())

# %% tags=["hide-input"] slide="Each gesture has its own activation pattern"
colours = plots.class_colours(shift.labels)
moving = [label for label in shift.labels if label != "rest"]
figure, ax = plt.subplots(figsize=(5, 3))
plots.ring(
    ax,
    {label: pattern(shift.select(session="training", label=label)) for label in moving},
    [colours[label] for label in moving],
)
figure.legend(loc="outside right center")
chapter.show(
    figure,
    "The activation patterns of four gestures, in a polar plot. The numbers round the ring are the channels.",
    alt="Four closed outlines on eight spokes, which bulge in different directions.",
)

# %% [markdown]
# Each pattern bulges towards the muscles that make its gesture. Much of what a classifier learns
# from an armband is in this picture: which way does the pattern point, and what shape has it?

# %% [markdown] tags=["exercise"]
# **Exercise 1.** A gentle gesture and a firm one have patterns of about the same shape, but of
# different amplitudes. Write `shape_of`, which *normalises* a pattern: it gives each channel's
# share of the sum over the channels. Its argument, `outlines`, may hold many patterns, one in each
# row.


# %% tags=["solution"]
def shape_of(outlines):
    """Each channel's share of its own outline, for (..., channels).

    >>> print(shape_of(np.array([1, 3, 4])))
    [0.125 0.375 0.5  ]
    """
    return outlines / outlines.sum(axis=-1, keepdims=True)


# %% [markdown] tags=["solution"]
# Shapes alone would be poor features, though. Rest differs from a gesture mainly by its amplitude.

# %% tags=["check"]
answer = shape_of(np.array([[1.0, 3.0, 4.0], [10.0, 30.0, 40.0]]))
assert answer is not None, "Your function gives nothing back. Did you forget `return`?"
assert np.allclose(answer[0], answer[1]), (
    "A firm gesture still differs from a gentle one. Sum along the last axis, with keepdims=True."
)
assert np.allclose(answer[0], [0.125, 0.375, 0.5]), (
    "The shares of one outline must add up to 1."
)
print("Right. Ten times the effort now gives the same shape.")

# %% [markdown]
# ## Sessions
#
# <!-- slide: A session is a run of trials in like conditions
# - Between two sessions, something may have changed
# - In `shift`, the first session is for training
# - Then the armband is rotated, and four more follow
# -->
#
# The table of these recordings has a column that we have not met. A *session* is a run of trials
# that were recorded under the same conditions. Between two sessions, something may have changed.

# %%
print(shift.table.groupby("session", sort=False)["trial"].max().to_string())

# %% [markdown]
# This subject made five trials of each gesture in the session `training`. Then the experimenters
# rotated the armband, and recorded four more sessions of two trials each. Beware: they named those
# *sessions* `trial_1` to `trial_4`, and we keep their names.
#
# ## Electrode shift
#
# When electrodes come to lie over another part of the muscles, the field speaks of *electrode
# shift*. For an armband, the usual kind is a rotation round the arm.

# %% tags=["hide-input"] slide="Electrode shift: same muscles, other channels"
figure, axes = plt.subplots(1, 2, figsize=(7.5, 3))
for rotation, title in enumerate(["In training", "Rotated by one electrode"]):
    cross_section(axes[rotation], rotation, marked=3)
    axes[rotation].set_title(title, loc="center")
chapter.show(
    figure,
    "Electrode shift. The extensors lay under electrode 3, and now lie under electrode 2.",
    alt="Two cross-sections of a forearm. The muscles stay, and the ring of electrodes "
    "has moved clockwise by one place.",
    of_data=False,
)

# %% [markdown]
# Here is what that does to the real patterns.

# %% tags=["hide-input"] slide="The shift rotates every pattern"
figure, axes = plt.subplots(1, len(moving), figsize=(7.5, 2.5))
for ax, label in zip(axes, moving, strict=True):
    before, after = (
        pattern(shift.select(session=session, label=label))
        for session in ("training", "trial_1")
    )
    plots.ring(ax, {"before the shift": before, "after it": after})
    ax.set_title(label, loc="center")
figure.legend(*ax.get_legend_handles_labels(), loc="outside lower center", ncols=2)
chapter.show(
    figure,
    "One subject's activation patterns, before and after the electrode shift.",
    alt="Four rings, each with a solid outline and a dashed one that is rotated from it.",
)

# %% [markdown]
# Every pattern has swung round by about one spoke. The muscles do just what they did before, but
# each now lies under another electrode. You can see at a glance that these are the same gestures. A
# classifier cannot, because to it channel 3 is simply a different feature from channel 4. Its test
# data no longer come from the same distribution as its training data, which machine learning calls
# *distribution shift*.
#
# ## A fourth protocol
#
# Our `clean` protocol asks only that the test recordings are new. That is not enough here. If we
# keep to the first session, the test never meets the shift. If we mix the sessions, the model has
# seen the shift in training. Neither asks whether it can survive one.
#
# So we add the protocol `new-session`. Each subject has a model of their own, as under `clean`. But
# now whole *sessions* are held out. Papers call this *cross-session* or *inter-session* evaluation,
# and a test that keeps to one session *within-session*.

# %% tags=["hide-input"] slide="A cross-session test holds out whole sessions"
columns = pd.Index(["1", "2", "3", "4", "5"], name="Trial")
rows = pd.Index(shift.sessions, name="Session")
roles = {
    "clean": [["train"] * 4 + ["test"]] + [["unused"] * 2 + [""] * 3] * 4,
    "new-session": [["train"] * 5] + [["test"] * 2 + [""] * 3] * 4,
}
figure, axes = plt.subplots(1, 2, figsize=(7.5, 2.3))
for ax, (protocol, grid) in zip(axes, roles.items(), strict=True):
    plots.split_grid(ax, pd.DataFrame(grid, rows, columns))
    ax.set_title(protocol)
chapter.show(
    figure,
    "Two ways to split one subject of shift.",
    alt="Two grids of sessions by trials. In the first, the last trial of the first "
    "session is the test. In the second, all later sessions are.",
    of_data=False,
)

# %%
from emgrepro import evaluation as ev

(split,) = ev.session_split(shift.table)  # one split for each subject
print("Trains on:", set(shift.table["session"][split.train]))
print("Tests on:", sorted(set(shift.table["session"][split.test])))

# %% [markdown]
# In scikit-learn, `PredefinedSplit` makes the same split. To hold out each session in turn, give
# the sessions as `groups` to `LeaveOneGroupOut`.

# %% slide="In scikit-learn, that is a `PredefinedSplit`"
from sklearn.model_selection import PredefinedSplit

# A row marked -1 always trains, and a row marked 0 is in the one test fold
folds = np.where(shift.table["session"] == "training", -1, 0)
train, test = next(PredefinedSplit(folds).split())
print("The same:", np.array_equal(train, split.train), np.array_equal(test, split.test))

# %% [markdown]
# The code guards this protocol as it does the others. Suppose that we held out the second trial of
# every session, and called that a new session.

# %%
by_trial = ev.trial_split(shift.table, [2], per_subject=True)
try:
    ev.check_splits(shift.table, by_trial, "new-session")
except ev.LeakError as refusal:
    print(refusal)

# %% [markdown] tags=["exercise"]
# **Exercise 2.** Write the heart of the guard that keeps sessions apart. `sessions` is an array
# that names each recording's session. `train` and `test` are lists of positions in it.
# `leaked_sessions` should give the set of the sessions that occur in both.


# %% tags=["solution"]
def leaked_sessions(sessions, train, test):
    """The set of the sessions that have rows on both sides.

    >>> print(*leaked_sessions(np.array(["mon", "mon", "tue"]), [0], [1, 2]))
    mon
    """
    return set(sessions[train]) & set(sessions[test])


# %% tags=["check"]
week = np.array(["mon", "mon", "tue", "tue", "wed"])
answer = leaked_sessions(week, [0, 2, 3], [1, 4])
assert answer is not None, "Your function gives nothing back. Did you forget `return`?"
assert len(answer) > 0, (
    "No row is on both sides, but a session is. Look up each row's session first."
)
assert set(answer) == {"mon"}, "Keep only the sessions that are on both sides, with &."
assert len(leaked_sessions(week, [0, 1], [2, 4])) == 0, "A sound split leaks nothing."
print("Right. An empty set means that the split is sound.")

# %% [markdown] tags=["investigation"]
# **Investigation.** Do more channels protect against electrode shift? Give LDA the log amplitudes
# of 1, 2, 4 or 8 evenly spaced channels, and train it on trials 1 to 4 of `training`. Predict its
# accuracy on trial 5, and in the later sessions. Then plot both against the number of channels, and
# explain the gap.

# %% tags=["worked"]
import matplotlib.pyplot as plt
from sklearn.discriminant_analysis import LinearDiscriminantAnalysis

pieces, about = ev.cut(shift.signals, shift.table, 40, 10)  # 200 ms, every 50 ms
levels, truth = np.log(pieces.std(axis=-1)), about["label"].to_numpy(str)
is_later = (about["session"] != "training").to_numpy()
is_fifth = (about["trial"] == 5).to_numpy() & ~is_later
is_train = ~is_later & ~is_fifth


def with_channels(n, is_test):
    """The accuracy (%), averaged over every set of n evenly spaced channels."""
    scores = []
    for first in range(8 // n):
        kept = levels[:, first :: 8 // n]
        lda = LinearDiscriminantAnalysis().fit(kept[is_train], truth[is_train])
        scores.append(100 * lda.score(kept[is_test], truth[is_test]))
    return np.mean(scores)


n_kept = [1, 2, 4, 8]
within = [with_channels(n, is_fifth) for n in n_kept]
across = [with_channels(n, is_later) for n in n_kept]
drawing, panel = plt.subplots(figsize=(6, 2.8))
panel.plot(n_kept, within, "o-", label="within the session")
panel.plot(n_kept, across, "s--", label="after the shift")
panel.set(xlabel="Channels", ylabel="Accuracy (%)", xticks=n_kept, ylim=(0, 102))
panel.legend(loc="lower right")
chapter.show(
    drawing,
    "One subject's accuracy with fewer channels, before and after the electrode shift.",
    alt="Two curves of accuracy against the number of channels. That after the shift is lower.",
)
chapter.note(
    within_1=within[0], within_8=within[-1], across_1=across[0], across_8=across[-1]
)

# %% [markdown] tags=["worked"]
# Hardly. Within the session, more channels help a great deal: the accuracy rises from
# <data value='v.within_1|digits(0)'>64</data>% with one to
# <data value='v.within_8|digits(0)'>99</data>% with eight. After the shift it rises only from
# <data value='v.across_1|digits(0)'>38</data>% to <data value='v.across_8|digits(0)'>52</data>%, so
# the gap grows.
#
# One channel mostly tells how strong a contraction is. More channels add *where* it is, and that is
# just what the shift changes. The eight channels still hold what is needed, but the classifier
# looks for it in the old places. This is one subject, so take the shape of the curves and not their
# exact values.

# %% [markdown]
# ## The eight sets
#
# A set can only tell us about the change that its makers put into it. So in the table that follows,
# the last column matters most.
#
# <!-- slide: Each set puts one kind of change to the test -->
#
# | Name | Subjects | Classes | Sessions | What changes after the first session |
# |---|---|---|---|---|
# | `shift` | 21 | 5 | 5 | Electrode shift: the armband is rotated |
# | `one-second` | 11 | 5 | 8 | Nothing that we know of, but there is very little to train on |
# | `myo-7` | 17 | 7 | 3 | Nothing that we know of |
# | `myo-11` | 22 | 11 | 2 | Nothing that we know of |
# | `days` | 5 | 8 | 15 | The day, and on some days how the armband sits |
# | `users` | 25 | 8 | 1 | There is only one, but there are many people |
# | `effort` | 10 | 7 | 4 | Contraction intensity: how hard the movement is made |
# | `postures` | 14 | 10 | 6 | The day, or the limb position |
#
# Each set gets the same picture, of its first subject. On the left is one trial, with a scale bar
# under its last channel. (*A.u.* are arbitrary units.) On the right are the patterns of all the
# classes, unrolled into rows: the darker a cell, the larger that channel's amplitude. There is one
# grid for the first session and one for a later session. If the two look alike, a model from the
# first is likely to work in the second. The caption names the set's makers and their terms.
#
# ### `shift`: electrode shift
#
# In the grids, the shift moves each gesture's row sideways by about one column.


# %% tags=["hide-input"] slide="In `shift`, the rows move sideways"
def portray(name, later, label="flexion"):
    recordings, entry = gallery[name], registry()[name]
    sessions = [recordings.sessions[0], *later]
    figure, (left, *rights) = plt.subplots(
        1, 1 + len(sessions), figsize=(7.5, 3), width_ratios=[1.5] + [1] * len(sessions)
    )
    trial = recordings.select(label=label).signals[0]
    plots.stacked(left, trial, recordings.fs, recordings.unit)
    left.set_title(f"A trial of {label}")
    if find_span := data_set(name).decisions.span:
        span = find_span(trial, recordings.fs)
        left.axvspan(
            span.start / recordings.fs,
            span.stop / recordings.fs,
            color="C1",
            alpha=0.2,
            lw=0,
        )
    grids = np.array(
        [
            [pattern(recordings.select(session=s, label=c)) for c in recordings.labels]
            for s in sessions
        ]
    )
    titles = ["First session", *later.values()]
    for ax, title, grid in zip(rights, titles, grids, strict=True):
        shades = ax.imshow(grid, "Blues", vmin=0, vmax=grids.max(), aspect="auto")
        ax.set_xticks(range(8), list("12345678"))
        ax.set_yticks([])
        ax.set(title=title, xlabel="Channel")
    rights[0].set_yticks(range(len(recordings.labels)), recordings.labels)
    figure.colorbar(shades, label=f"Amplitude ({recordings.unit})")
    credit = f"The real recordings are by {entry['citation']} {entry['terms']}"
    if recordings.simulated:
        credit = f"The simulator stands in for {name}. {credit}"
    chapter.show(
        figure,
        credit,
        alt=f"Eight EMG traces from {name}, and grids of each class's amplitude on each channel.",
        of_data=recordings.simulated,
        simulated=name in left_out,
    )


portray("shift", {"trial_4": "After the shift"})

# %% [markdown]
# ### `one-second`: hardly any training
#
# Nobody enjoys recording training data. Here each subject gave just one second of each gesture, and
# was then tested at length. A method with many parameters to fit has very little to fit them to.

# %% tags=["hide-input"]
portray("one-second", {"trial_6": "Last session"})

# %% [markdown]
# ### `myo-7`: a kind test
#
# Seven gestures, held for five seconds each, in three sessions. *Radial* and *ulnar deviation* tilt
# the hand sideways, towards the thumb and towards the little finger. The two grids are much alike.

# %% tags=["hide-input"]
portray("myo-7", {"Test1": "Last session"})

# %% [markdown]
# ### `myo-11`: gestures that resemble each other
#
# Eleven gestures, in two sessions. *Pronation* turns the palm down, and *supination* turns it up. A
# *chuck grip* holds something between the thumb and two fingers, and a *pinch* between the thumb
# and one. The more classes there are, the more of their rows look alike.

# %% tags=["hide-input"] slide="With more gestures, more patterns look alike"
portray("myo-11", {"test": "Last session"})

# %% [markdown]
# ### `days`: fifteen days
#
# Five people came back day after day. On some days the armband was put on as on the first, and on
# others it was deliberately rotated a little inward or outward. We use the first 15 of the makers'
# 30 days, and the first 8 of their 22 movements. The makers have filtered each trial, and cut it to
# start at the movement's onset.

# %% tags=["hide-input"] slide="In `days`, the armband is put on anew each day"
portray("days", {"day15": "Day 15"})

# %% [markdown]
# ### `users`: many people
#
# The same lab recorded 25 people, once each. As the next picture shows, the movement fills only the
# middle of a trial. A window from the first second holds rest, whatever the trial's label says.
# People start at different moments, so we take windows only from the shaded stretch, 2.0 to 3.5 s.
#
# The makers name just the first two movements. **We assume that the others are those of `days`.**
# If that is wrong, the names in the next picture are wrong, but no accuracy changes.

# %% tags=["hide-input"]
portray("users", {})

# %% [markdown]
# ### `effort`: gently and firmly
#
# This is the one set that does not come from a Myo. It also has eight channels in a ring, but at
# 1,000 Hz. In the first session, each trial is a *ramp*: the effort rises from 20% to 80% of the
# most that the subject can manage, their maximum voluntary contraction (MVC). In the other three it
# is held at 20%, 50% or 80%. The grid for 20% is much paler.
#
# No force was stored. The EMG's amplitudes at 50% and at 80% stand [almost exactly in that
# ratio](proportional-control.ipynb#amplitude-follows-effort), so the subjects were very probably
# guided by their own EMG. Read "effort" as the amplitude of the EMG, and not as force.

# %% tags=["hide-input"] slide="Less effort lowers the amplitude"
portray("effort", {"20P": "20% effort"})

# %% [markdown]
# ### `postures`: brief gestures
#
# These gestures are *dynamic*, or *discrete*: they are not held. Each is made once, quickly,
# somewhere in a two-second trial, as you would snap your fingers to skip a song. We take windows
# from the most active half second of each trial, which is shaded. The subjects were recorded on two
# days, and in four positions of the arm.

# %% tags=["hide-input"] slide="A brief gesture fills only part of its trial"
portray("postures", {"position4": "Position 4"})

# %% [markdown]
# ## Faults in public data
#
# <!-- slide: Public data have faults
# - A recording that is there twice can leak
# - Two of the eight sets hold such copies
# - Leave data out for a fault that you can name
# - Dropping low scorers is selection bias
# -->
#
# Files get copied, renamed and misplaced, in our lab as in anyone's. The most dangerous slip is a
# recording that is there twice. If one copy trains a model and the other tests it, that is data
# leakage, and no guard will see it, since the copies have different names.
#
# | Set | Fault | What `load` does |
# |---|---|---|
# | `myo-11` | Participant 21 is a copy of participant 19. Another recording lies inside the folder of participant 20. | It leaves out the copy, and takes that other recording as 21. |
# | `myo-11` | For participant 9, one recording appears under three labels, and another under two. | It leaves out all five files, since nothing says which label is true. |
# | `postures` | For subject 7, one trial is the same file on both days. | It leaves out both. |
# | `postures` | For subject 10, a model from day 1 does badly in every other session. Nobody knows why. | It keeps the subject. |
# | `shift`, `one-second` | The makers' own notes and their library disagree on which class is flexion and which extension. | It follows the notes. No accuracy depends on it. |
#
# Why keep subject 10? Because the only thing against that subject is a low score. If we dropped
# people for scoring badly, every method would look better than it is. That is *selection bias*.

# %% [markdown] tags=["exercise"]
# **Exercise 3.** Write the check that finds such copies. `count_copies` gets a list of signals, and
# says how many of them are exactly the same as an earlier one. `x.tobytes()` turns an array into
# something that can go in a `set`.


# %% tags=["solution"]
def count_copies(signals):
    """How many of the signals repeat an earlier one.

    >>> print(count_copies([np.ones(3), np.zeros(3), np.ones(3)]))
    1
    """
    return len(signals) - len({x.tobytes() for x in signals})


print(count_copies(shift.signals))

# %% [markdown] tags=["solution"]
# It takes a moment, so run it on any data set before you trust a score. It finds only exact copies,
# and not one that has been filtered or cut.

# %% tags=["check"]
up, down = np.array([1.0, 2.0, 3.0]), np.array([3.0, 2.0, 1.0])
answer = count_copies([up, 2 * up, 3 * up, 4 * up, up.copy(), up.copy()])
assert answer is not None, "Your function gives nothing back. Did you forget `return`?"
assert answer != 4, (
    "That is the number of different signals. Subtract it from the total."
)
assert answer == 2, "Count every signal that repeats an earlier one, but not the first."
assert count_copies([up, down]) == 0, (
    "Different signals can have the same sum or size. Compare all their samples."
)
print("Right. Three files with one recording hold two copies.")

# %% [markdown]
# ## Eight sets are not eight witnesses
#
# <!-- slide: Eight sets are not eight independent tests
# - They come from only three labs
# - Seven were recorded with the same make of armband
# - One weakness of that device would show in all seven
# -->
#
# Suppose that a method wins on all eight sets. That sounds like eight separate confirmations, but
# the sets have much in common.
#
# | Lab | Sets |
# |---|---|
# | Scheme and colleagues | `shift`, `one-second`, `effort`, `postures` |
# | Côté-Allard and colleagues | `myo-7`, `myo-11` |
# | Kanoga and colleagues | `days`, `users` |
#
# A lab has its habits: how it instructs people, where it puts the armband, whom it recruits. The
# same volunteer may well be in two of its sets. The labs are not strangers either, since
# Côté-Allard is among the makers of `shift`.
#
# **Above all, seven sets share one device.** A method that needs the frequencies above 100 Hz will
# fail on all seven, and that is one finding, not seven.
#
# ## Take-aways
#
# - An armband tells gestures apart by their spatial activation patterns. Electrode shift moves that
#   pattern to other channels.
# - A session is a run of trials under the same conditions. To ask whether a model survives a
#   change, hold out whole sessions: cross-session evaluation.
# - Look for copies in any data set. Leave data out for a fault that you can name, and never for a
#   low score.
# - Sets that share a device or a lab are not independent evidence.

# %% [markdown]
# ## Further reading
#
# - The makers describe their sets: <cite data-cite='campbell2024'>Campbell et al. (2024)</cite>
#   `shift`, <cite data-cite='eddy2023context'>Eddy et al. (2023)</cite> `one-second`,
#   <cite data-cite='coteallard2019transfer'>Côté-Allard et al. (2019)</cite> `myo-7`,
#   <cite data-cite='coteallard2019armband'>Côté-Allard et al. (2019)</cite> `myo-11`,
#   <cite data-cite='kanoga2020'>Kanoga et al. (2020)</cite> `days`,
#   <cite data-cite='scheme2013'>Scheme and Englehart (2013)</cite> `effort`, and
#   <cite data-cite='eddy2024'>Eddy et al. (2024)</cite> `postures`. <cite data-cite='kanoga2021'>Kanoga et al. (2021)</cite>
#   recorded `users`. What
#   we say of the sets comes from their files, their makers' code and the abstracts. We have not
#   read the full papers.
# - [The manual's data page](docs/data.md) says how large each download is, and how its files are
#   checked.

# %% tags=["hide-input"]
chapter.finish()
