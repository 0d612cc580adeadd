# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3 (ipykernel)
#     language: python
#     name: python3
# ---

# %% [markdown]
# # When the armband is put back on
#
# [The replication](replication.ipynb) left a problem: electrode shift. Rotate an armband by one
# electrode, and every method that we tried gets about half of its decisions wrong. The usual cure
# is to train again every morning, and that is one of the main obstacles to using such a system at
# all.
#
# <!-- slide: Electrode shift breaks a trained model
# - After a rotation of one electrode, log TD-AR scores <data value='cell("by-set", ["Log TD-AR, as trained", "none"], "shift")'>49.2</data>%
# - Training again every morning is a burden
# - Domain adaptation adjusts the old model to new conditions
# -->
#
# Yet we could *see* what had happened: the activation patterns had just swung round the ring. In
# this chapter we build a second decoder, the *adaptive decoder*, which sees it too. Adjusting a
# trained model to new conditions is called *domain adaptation*. Our decoder adapts from
# *calibration data*, such as a quarter of a minute of today's signal, and it needs no labels for
# them.
#
# It works, but so do simpler remedies. After the shift, our baseline log TD-AR scores
# <data value='cell("by-set", ["Log TD-AR, as trained", "none"], "shift")'>49.2</data>%.
#
# - **With no calibration**, the adaptive decoder scores
#   <data value='cell("by-set", ["Adaptive decoder", "none"], "shift")'>89.7</data>%. But the
#   baseline reaches
#   <data value='cell("by-set", ["Log TD-AR, rolled copies", "none"], "shift")'>87.9</data>% if it
#   also trains on copies of its data that are rolled by one electrode.
# - **With unlabelled calibration data**, the decoder scores
#   <data value='claim("shift-unlabelled").measured'>96.7</data>%. But a new model, trained on just
#   those data with their labels, reaches
#   <data value='cell("by-set", ["Trained on the labelled warm-up", "labelled"], "shift")'>96.0</data>%.
#
# So we shall also ask when adapting is worth the trouble. Of [thirteen targets](#every-claim) that
# we set beforehand, five are reached. The other eight are undecided, since their confidence
# intervals hold the target.

# %% tags=["parameters"]
data = "auto"  # or "real", or "simulated"
quick = False  # shortens the audit to two subjects of shift
without = []  # large sets not to download, such as ["effort"]
group = "test"  # whom the audit scores; or "design"
seed = 0

# %% tags=["start", "hide-input"]
# Checks the parameters, and says here if this run differs from the stored one.
from emgrepro.chapter import start_run
from emgrepro.data import registry

start_run("adaptation", globals(), without=registry(), group=["test", "design"])

# %% [markdown]
# ## What electrode shift does to the features
#
# We follow one subject of `shift`, and use their recordings in three ways.
#
# <!-- slide: Train, then calibrate, then test
# - Training data: the first session, with labels
# - Calibration data: one trial of each gesture, after the shift
# - Test data: the next trial of each gesture
# - Calibration data are never scored
# -->
#
# 1. Their first session is the training data.
# 2. The first trial of each gesture after the shift is the calibration data.
# 3. The second trial is the test data, which we keep apart until we score.
#
# We start with the simplest features: the logarithm of each channel's amplitude.

# %%
import numpy as np

from emgrepro import evaluation as ev
from emgrepro.data import load

shift = load("shift", data, subjects=1, seed=seed)


def cut(**which):
    """Windows of 200 ms from some of the recordings, and their labels."""
    chosen = shift.select(**which)
    pieces, table = ev.cut(chosen.signals, chosen.table, 40, 10)  # length, step
    return pieces, table["label"].to_numpy(str)


X_train, y_train = cut(session="training")
# The makers call the first session after the shift "trial_1"
X_calib, y_calib = cut(session="trial_1", trial=1)
X_test, y_test = cut(session="trial_1", trial=2)
train, calib, test = (np.log(X.std(axis=-1)) for X in (X_train, X_calib, X_test))
print(train.shape, calib.shape, test.shape)  # windows, channels

# %% tags=["hide-input"] slide="After the shift, the clouds leave their means"
import matplotlib.pyplot as plt
import pandas as pd
from sklearn.decomposition import PCA

from emgrepro import plots
from emgrepro.chapter import Chapter
from emgrepro.data import EIGHT_SETS, data_set, registry

labs = {name: registry()[name]["lab"] for name in EIGHT_SETS}
names = ["shift"] if quick else [name for name in labs if name not in without]
also = [] if quick else ["fingers", "grasps"]
chapter = Chapter(
    "adaptation",
    simulated=any(load(name, data, seed=seed).simulated for name in names + also),
)
colours = plots.class_colours(shift.labels)
flat = PCA(2).fit(train)


def show_clouds(panels, caption, alt, close_up=False):
    """For each title: the windows, their labels, and the class means to mark."""
    figure, axes = plt.subplots(
        1, len(panels), sharex=True, sharey=True, figsize=(7.5, 3.1)
    )
    for ax, (title, (rows, row_labels, centres)) in zip(
        axes, panels.items(), strict=True
    ):
        plots.scatter_classes(ax, flat.transform(rows), row_labels, shift.labels)
        places = flat.transform(np.vstack(centres)).reshape(-1, len(shift.labels), 2)
        for label, own in zip(shift.labels, places.swapaxes(0, 1), strict=True):
            ax.plot(
                *own.T,
                "X-",
                color=colours[label],
                markersize=14 if len(own) == 1 else 9,
                markeredgecolor="black",
                markeredgewidth=1.5 if len(own) == 1 else 1,
            )
        ax.set(title=title, xlabel="First principal component")
        if close_up:  # on the gestures, with pale windows behind the crosses
            moving = np.array(shift.labels) != "rest"
            ax.set_xlim(places[:, moving, 0].min() - 1, places[:, moving, 0].max() + 1)
            plt.setp(ax.collections, alpha=0.4)
    axes[0].set_ylabel("Second principal component")
    figure.legend(*ax.get_legend_handles_labels(), loc="outside lower center", ncols=5)
    chapter.show(figure, caption, alt=alt)


as_trained = np.array([train[y_train == label].mean(axis=0) for label in shift.labels])
show_clouds(
    {
        "In training": (train[::4], y_train[::4], as_trained),
        "After the shift": (calib, y_calib, as_trained),
    },
    "Each small mark is a window, with its eight features reduced to two by PCA. The large crosses are "
    "the classes' means in training, in both panels.",
    "Two scatter plots. On the left each cloud lies under its cross, and on the right the clouds have moved away.",
)

# %% [markdown]
# On the left, each class is a cloud round its mean, the cross. On the right the clouds are as tidy
# as before, but most have left their crosses. Rest has stayed where it was, so adding one offset to
# every window cannot bring them all back.
#
# To keep things plain, our classifier just picks the class whose mean is nearest. This is a
# *nearest-centroid classifier*, and scikit-learn has it as `NearestCentroid`.

# %%
labels = np.array(shift.labels)
means = np.array([train[y_train == label].mean(axis=0) for label in labels])


def distances(rows, means):
    """The squared distance from each row to each mean: (rows, classes)."""
    return ((rows[:, None] - means) ** 2).sum(axis=-1)


def score(means):
    said = labels[distances(test, means).argmin(axis=1)]
    return 100 * np.mean(said == y_test)


print(f"After the shift: {score(means):.0f}%")

# %%
from sklearn.neighbors import NearestCentroid

library = NearestCentroid().fit(train, y_train)
print(f"By scikit-learn: {library.score(test, y_test):.0%}")

# %% [markdown]
# ## Rotating the model
#
# We know what a rotation does: what one channel saw, its neighbour now sees. So we can rotate our
# *model* to match, by a circular shift of each class's mean along the channels.
#
# A real armband does not rotate by whole electrodes. An electrode that has moved a quarter of the
# way to its neighbour's place sees mostly what it saw before, and a little of what the neighbour
# saw. So for a part of a step, we blend the two nearest whole steps. That is *linear
# interpolation*.


# %% slide="We can rotate the model to match"
def turn(means, steps):
    """The means that a ring would show after rotating by `steps` electrodes."""
    whole = int(np.floor(steps))
    part = steps - whole
    near = np.roll(means, whole, axis=-1)
    far = np.roll(means, whole + 1, axis=-1)
    return (1 - part) * near + part * far


spike = np.array([0, 0, 8, 0, 0, 0, 0, 0])
for steps in (0, 0.25, 1, -1):
    print(f"{steps:5}:", turn(spike, steps))

# %% [markdown]
# Now find the rotation yourself. In the plot, the dots are two gestures as they look in the
# calibration data. The lines are the same gestures as the model remembers them. Drag the slider
# until the peaks line up. No rotation fits perfectly, and we deal with what is left later.

# %% tags=["hide-input"] slide="Find the rotation that lines the peaks up"
channels = np.arange(1, 9)
frames = {}
for steps in np.arange(-3, 3.25, 0.25):
    marks = []
    for label in ("flexion", "extension"):
        remembered = turn(means[shift.labels.index(label)], steps)
        today = calib[y_calib == label].mean(axis=0)
        marks += [
            plots.Mark(
                "line",
                channels,
                remembered,
                colours[label],
                f"{label}, the rotated model",
            ),
            plots.Mark(
                "rings", channels, today, colours[label], f"{label}, in calibration"
            ),
        ]
    frames[f"{steps:+g} electrodes".replace("-", "−")] = marks
chapter.explore(
    plots.explorer(frames, xlabel="Channel", ylabel="Log amplitude"),
    "Rotate the model by",
    "Two activation patterns, unrolled. The line leaves on the right and comes back on the left, since the channels form a ring.",
    alt="Two lines that slide along eight channels, towards two fixed rows of dots.",
)

# %% [markdown] tags=["exercise"]
# **Exercise 1.** Without looking back, write the interpolation. `part_turned` gets one activation
# pattern, `outline`, and a `share` between 0 and 1. At 0 the pattern stays. At 1, every value has
# moved on to the next channel.


# %% tags=["solution"]
def part_turned(outline, share):
    """The outline, moved a share of the way towards the next channel.

    >>> print(part_turned(np.array([0, 8, 0, 0]), 0.25))
    [0. 6. 2. 0.]
    """
    return (1 - share) * outline + share * np.roll(outline, 1)


# %% [markdown] tags=["solution"]
# The blend is lower and wider than the peak that it came from. A real electrode between two places
# may well see a sharper peak than that, so this is only an approximation.

# %% tags=["check"]
answer = part_turned(np.array([0.0, 10.0, 0.0, 0.0]), 0.2)
assert answer is not None, "Your function gives nothing back. Did you forget `return`?"
assert np.count_nonzero(answer) == 2, "A part of a step is a blend of two whole steps."
assert answer[0] == 0, "That moves it in the other direction. Roll by +1."
assert np.allclose(answer, [0, 8, 2, 0]), (
    "The weights are the wrong way round. A small share should change little."
)
print("Right. That is how the decoder rotates its model.")

# %% [markdown]
# ## Estimating the rotation
#
# <!-- slide: Try every rotation, and keep the best fit
# - The loss: mean squared distance from windows to rotated means
# - Supervised: measure to the window's own class
# - Unsupervised: measure to the nearest class
# -->
#
# You moved the slider until the gaps between lines and dots were small. A computer can do the same.
# It tries every rotation, and keeps the one with the least *loss*. Our loss is the mean squared
# distance from each calibration window to its own class's rotated mean. That uses the labels, so it
# is *supervised* adaptation.
#
# We would rather not ask for labels. So we give each window the benefit of the doubt, and measure
# its distance to the *nearest* rotated mean. That is *unsupervised* adaptation. At the right
# rotation, every window has some class close by. At a wrong one, many windows are far from all of
# them.

# %%
candidates = np.arange(-4, 4.25, 0.25)
is_own = y_calib[:, None] == labels  # for each window, True at its own class

with_labels, without_labels = [], []
for steps in candidates:
    gaps = distances(calib, turn(means, steps))
    with_labels.append(gaps[is_own].mean())
    without_labels.append(gaps.min(axis=1).mean())

found = candidates[np.argmin(without_labels)]
print("With labels:", candidates[np.argmin(with_labels)], " Without:", found)
print(f"With the model rotated: {score(turn(means, found)):.0f}%")

# %% tags=["hide-input"] slide="The rotation can be found without labels"
chapter.note(stale=score(means), turned=score(turn(means, found)))
figure, ax = plt.subplots(figsize=(7.5, 2.8))
ax.plot(
    candidates, with_labels, "o-", markersize=3, label="with labels: to its own class"
)
ax.plot(
    candidates,
    without_labels,
    "s--",
    markersize=3,
    label="without: to the nearest class",
)
ax.axvline(found, color=plots.INK, linewidth=0.8)
ax.set(
    xlabel="Rotation of the model (electrodes)",
    ylabel="Mean squared distance",
    ylim=(0, None),
)
ax.legend()
chapter.show(
    figure,
    "The loss on the calibration data. The vertical line is the rotation found without labels.",
    alt="Two curves of loss against rotation, with their lowest points at about the same place.",
)

# %% [markdown]
# Both curves are lowest at about the same place. Rotating the model by that much takes this subject
# from <data value='v.stale|digits(0)'>60</data>% to <data value='v.turned|digits(0)'>99</data>%,
# and no label was used.
#
# The curve without labels is much flatter, though. Far from the true rotation, a rotated *flexion*
# can pass for *extension*. With all the gestures in the calibration data, such a coincidence cannot
# fit them all. With only one or two, it can.
#
# Our decoder takes [three precautions](#the-decoder-in-detail) against that.
#
# ## Allowing for a shift without calibration
#
# Can we do anything before the user has calibrated? We can give each class several means: one as
# trained, and others rotated a little to either side. Whichever mean is nearest names the class.
# Our decoder calls this allowance *leeway*. The word is our own, but the idea has two standard
# relatives.
#
# <!-- slide: Leeway: expect a small rotation from the start
# - Give each class several means, each rotated a little
# - Like data augmentation, but it copies the model
# - Like mixture discriminant analysis: several clouds for each class
# - It needs no calibration data
# -->
#
# - *Data augmentation* trains on altered copies of the data, so that the model learns to ignore the
#   alteration. In that spirit, <cite data-cite='hargrove2008'>Hargrove et al. (2008)</cite> trained
#   on displaced electrodes. Leeway makes rotated copies of the model instead.
# - *Mixture discriminant analysis* describes each class by several Gaussian clouds, where LDA has
#   one. It learns those clouds from the data, while leeway makes them by rotating one.

# %%
# Five means for each class: (rotations, classes, channels)
crosses = np.array([turn(means, steps) for steps in (-1, -0.5, 0, 0.5, 1)])
gaps = np.array([distances(test, turned) for turned in crosses])
# For each window and class, keep the nearest of its five means
said = labels[gaps.min(axis=0).argmin(axis=1)]
print(f"With leeway, and no calibration: {100 * np.mean(said == y_test):.0f}%")

# %% tags=["hide-input"] slide="One of the rotated means lies near the cloud"
show_clouds(
    {
        "One mean for each class": (test, y_test, means),
        "With leeway: five for each": (test, y_test, crosses),
    },
    "A close-up of the gestures' test windows, after the shift. A line joins the rotated copies of each class's mean. Only two of the eight dimensions are shown, so copies can look closer than they are.",
    "On the left, most clouds lie away from their one cross. On the right, a chain of five crosses reaches towards each cloud.",
    close_up=True,
)

# %% [markdown]
# Leeway wins back much of the loss before the user has done anything. **It has a price.** If two
# gestures are nearly rotated copies of each other, leeway blurs the difference, even on a day when
# nothing has moved. Calibration removes that price, since afterwards only the rotations that it
# supports are kept.

# %% [markdown] tags=["investigation"]
# **Investigation.** If a little leeway is good, is more better? Let it reach 0 to 4 electrodes to
# either side, in half steps. Take the means from trials 1 to 4 of `training`, so that trial 5 can
# stand for a day with no shift. Predict the accuracy on that trial and on `test`. Then plot both,
# and explain.

# %% tags=["worked"]
import matplotlib.pyplot as plt

X_four, y_four = cut(session="training", trial=[1, 2, 3, 4])
X_fifth, y_fifth = cut(session="training", trial=5)
four, fifth = np.log(X_four.std(axis=-1)), np.log(X_fifth.std(axis=-1))
centroids = np.array([four[y_four == name].mean(axis=0) for name in labels])


def with_leeway(reach, rows, truth):
    """The accuracy (%), with means that are rotated by up to `reach` either way."""
    rotations = np.arange(-reach, reach + 0.5, 0.5)
    nearest = np.min([distances(rows, turn(centroids, r)) for r in rotations], axis=0)
    return 100 * np.mean(labels[nearest.argmin(axis=1)] == truth)


reaches = np.arange(0, 4.5, 0.5)
unshifted = [with_leeway(reach, fifth, y_fifth) for reach in reaches]
shifted = [with_leeway(reach, test, y_test) for reach in reaches]
drawing, panel = plt.subplots(figsize=(6, 2.8))
panel.plot(reaches, unshifted, "o-", label="with no shift")
panel.plot(reaches, shifted, "s--", label="after the shift")
panel.set(xlabel="Leeway to either side (electrodes)", ylabel="Accuracy (%)")
panel.legend()
chapter.show(
    drawing,
    "One subject's accuracy under the nearest-centroid classifier, as the leeway widens.",
    alt="Two curves of accuracy against leeway. That after the shift rises steeply at first.",
)
chapter.note(
    shifted_0=shifted[0],
    shifted_1=shifted[2],
    shifted_4=shifted[-1],
    unshifted_0=unshifted[0],
    unshifted_4=unshifted[-1],
)

# %% [markdown] tags=["worked"]
# No. After the shift, a leeway of one electrode lifts the accuracy from
# <data value='v.shifted_0|digits(0)'>60</data>% to <data value='v.shifted_1|digits(0)'>96</data>%.
# That covers the real rotation, so a wider one has nothing more to win. At four electrodes the
# score is back down to <data value='v.shifted_4|digits(0)'>89</data>%.
#
# With no shift, leeway only costs. The score falls from
# <data value='v.unshifted_0|digits(0)'>95</data>% with none to
# <data value='v.unshifted_4|digits(0)'>79</data>% with four electrodes, which is the whole ring.
# The classifier is then *invariant* to rotation: it sees a pattern's shape, but no longer which way
# it points. Build in only as much invariance as you expect to need.

# %% [markdown]
# ## Self-training
#
# Rotation is not all that changes. The skin is drier today, or the user grips more softly. Then
# each cloud has moved a little in a way that no rotation explains, and we would like each mean to
# follow its cloud.
#
# With labels that is easy: move each class's mean towards the mean of its own calibration windows.
# We go only 70% of the way, since one trial has its own quirks.
#
# Without labels, the model must guess them, and learn from its guesses. This is *self-training*,
# and the guesses are *pseudo-labels*. As in *k-means clustering*, two steps alternate:
#
# <!-- slide: Self-training: learn from your own guesses
# - Give each calibration window a pseudo-label, by the nearest means
# - Let every class have an equal number of windows
# - Move each mean towards its windows, and repeat
# -->
#
# 1. Deal the windows out to the classes, in equal numbers, so that they are as near to their means
#    as can be.
# 2. Move each mean towards the windows that it got.
#
# Better means give better pseudo-labels, and those give better means, so we repeat this a few
# times. The equal numbers matter. Without them, a class whose cloud has drifted away might get no
# windows, and never find it again.
#
# Think of the first step as seating guests. Each class has a table with the same number of seats,
# and each window must take one seat. Finding the seating with the least total distance is the
# *assignment problem*, which SciPy's `linear_sum_assignment` solves.

# %%
from scipy.optimize import linear_sum_assignment


def follow(means, rows, n_rounds=4):
    """The means, moved towards the rows that seem to be theirs."""
    # Each class gets an equal number of seats, and each row must take one
    seats = np.arange(len(rows)) % len(means)
    moved = means
    for _ in range(n_rounds):
        # The distance from each row to each seat, which is that to the seat's class
        costs = distances(rows, moved)[:, seats]
        _, taken = linear_sum_assignment(costs)
        # A row's pseudo-label is that of its seat
        guessed = seats[taken]
        # Go 70% of the way from the first means to those of the guessed classes
        theirs = np.array([rows[guessed == c].mean(axis=0) for c in range(len(means))])
        moved = means + 0.7 * (theirs - means)
    return moved


followed = follow(turn(means, found), calib)
print(f"Rotated, and then self-trained: {score(followed):.0f}%")

# %% [markdown]
# ### When self-training goes wrong
#
# For this subject, rotating the model had left nothing to mend. The audit will show a set on which
# self-training gains several points. But we have just assumed that the calibration data hold every
# gesture. Suppose that the user only rested and made one gesture, and skipped the other three.

# %%
is_kept = np.isin(y_calib, ["rest", "extension"])
misled = follow(turn(means, found), calib[is_kept])
print(f"Self-trained on a partial calibration: {score(misled):.0f}%")

# %% tags=["hide-input"] slide="Self-training fails when gestures are missing"
chapter.note(followed=score(followed), misled=score(misled))
show_clouds(
    {
        "After a whole calibration": (calib, y_calib, followed),
        "After a partial one": (calib[is_kept], y_calib[is_kept], misled),
    },
    "The calibration windows, and the class means after self-training. The colours of the windows "
    "show their true labels, which the method never saw.",
    "On the left, five crosses sit on five clouds. On the right, five crosses crowd towards two clouds.",
)

# %% [markdown]
# On the left, every mean has found its cloud, and the score is
# <data value='v.followed|digits(0)'>99</data>%. On the right, the three missing classes have filled
# their seats all the same. They took windows from the two clouds that are there, and moved towards
# them. The score is <data value='v.misled|digits(0)'>74</data>%.
#
# A model that learns from its own wrong guesses makes them worse. This is the known weakness of
# self-training, called *confirmation bias*.
#
# <!-- slide: A guard catches the failure
# - Wrong pseudo-labels feed on themselves: confirmation bias
# - The sign: one class has come close to another
# - Then discard the moves, and keep only the rotation
# -->
#
# The picture also shows how to catch it. The means of hand close and extension are far apart on the
# left, and crowd together on the right. So our decoder has a check, which we call its *guard*. If
# one class has come most of the way to another, the guard throws the moves away, and keeps only the
# rotation.

# %% [markdown] tags=["exercise"]
# **Exercise 2.** The simplest adaptation of all is to *re-centre*: add the same offset to all the
# new rows, so that their mean is that of the training rows. Write it. Then think: what does it do
# when the calibration data are nine tenths rest?


# %% tags=["solution"]
def recentred(new, old):
    """The rows of `new`, shifted so that each feature has the mean that it has in `old`.

    >>> print(recentred(np.array([[1.0], [3.0]]), np.array([[10.0]])).ravel())
    [ 9. 11.]
    """
    return new - new.mean(axis=0) + old.mean(axis=0)


# %% [markdown] tags=["solution"]
# Calibration data that are mostly rest have a low mean. Re-centring takes that for a drop in gain,
# and lifts everything, so that rest looks like a gesture. The audit measures the damage.

# %% tags=["check"]
answer = recentred(
    np.array([[0.0, 10.0], [2.0, 30.0]]), np.array([[5.0, 5.0], [7.0, 5.0]])
)
assert answer is not None, "Your function gives nothing back. Did you forget `return`?"
assert not np.allclose(answer.mean(axis=0), 0), "Now add the training data's mean."
assert np.allclose(answer, [[5, -5], [7, 15]]), (
    "Shift each feature by its own amount: axis=0."
)
print("Right. That is one of the controls in the audit.")

# %% [markdown]
# ## The decoder
#
# `AdaptiveDecoder` joins the three ideas. It starts with leeway. Given calibration data, it
# estimates the rotation, and then self-trains under the guard. Its own name for moving the means
# is `following`.
#
# <!-- slide: The adaptive decoder joins the three ideas
# - Before calibration: leeway
# - From calibration data: estimate the rotation
# - Then self-train, unless the guard objects
# - With richer features, and distances as in LDA
# -->
#
# It also has richer features than ours, and it measures distance as LDA does, in units of the
# clouds' spread. That is the *Mahalanobis distance*. [The audit](#the-decoder-in-detail) lists its
# parts.
#
# `ring=True` tells it that the channels lie in order round the arm. `adapt` gives a new model, and
# leaves the old one as it was.

# %%
from emgrepro.decoder import AdaptiveDecoder

model = AdaptiveDecoder(fs=200, ring=True).fit(X_train, y_train)
print(f"No calibration: {model.score(X_test, y_test):.0%}")

calibrations = {
    "A whole calibration": X_calib,
    "A partial one": X_calib[is_kept],
    "Only rest": X_calib[y_calib == "rest"],
}
for name, X_new in calibrations.items():
    today = model.adapt(X_new)  # or model.adapt(X_new, y_new), with labels
    print(f"{name}: {today.score(X_test, y_test):.0%}\n   {today.note_}")

# %% [markdown]
# This subject is an easy one, for whom leeway alone is enough, so look at the notes. Each time the
# decoder says what it found, and what it did. When the calibration data show nothing, it changes
# nothing.
#
# ## Is it worth it?
#
# One subject proves nothing, and this one helped us to design the decoder. We set a third of the
# subjects aside for such work, and scored the other <data value='v.n_scored|digits(0)'>80</data>
# once, when the design was finished.
#
# A claim of adaptation needs *controls*: simpler remedies that ask no more of the user. We take
# two, one at a time.
#
# ### With no calibration
#
# The control for leeway is data augmentation. We train log TD-AR on its own windows, and also on
# copies that are rolled by one electrode each way.
#
# <!-- slide: Data augmentation does nearly as well on `shift` -->
#
# | Method | `shift` (%) | Eight sets (%) |
# |---|---|---|
# | Log TD-AR | <data value='cell("by-set", ["Log TD-AR, as trained", "none"], "shift")'>49.2</data> | <data value='cell("by-set", ["Log TD-AR, as trained", "none"], "mean")'>82.4</data> |
# | Log TD-AR, trained also on rolled copies | <data value='cell("by-set", ["Log TD-AR, rolled copies", "none"], "shift")'>87.9</data> | <data value='cell("by-set", ["Log TD-AR, rolled copies", "none"], "mean")'>86.5</data> |
# | The adaptive decoder | <data value='cell("by-set", ["Adaptive decoder", "none"], "shift")'>89.7</data> | <data value='cell("by-set", ["Adaptive decoder", "none"], "mean")'>90.2</data> |
#
# **On `shift`, the rolled copies come within two points of the decoder**, a gap that could be luck.
#
# ### With calibration
#
# The second control is more awkward. Our "unlabelled" calibration has one trial of each gesture. To
# get that, we must ask the user for each gesture in turn, and then we know the labels anyway. We
# could simply train a new model on those trials, and forget yesterday.
#
# <!-- slide: With every gesture, a new model does nearly as well -->
#
# | Method | The user gives | `shift` (%) | Eight sets (%) |
# |---|---|---|---|
# | The adaptive decoder | A random half of the gestures, with no labels | <data value='cell("by-set", ["Adaptive decoder", "partial"], "shift")'>93.0</data> | <data value='cell("by-set", ["Adaptive decoder", "partial"], "mean")'>91.7</data> |
# | The adaptive decoder | Every gesture once, with no labels | <data value='cell("by-set", ["Adaptive decoder", "whole"], "shift")'>96.7</data> | <data value='cell("by-set", ["Adaptive decoder", "whole"], "mean")'>93.6</data> |
# | A new model, on the calibration data alone | Every gesture once, with labels | <data value='cell("by-set", ["Trained on the labelled warm-up", "labelled"], "shift")'>96.0</data> | <data value='cell("by-set", ["Trained on the labelled warm-up", "labelled"], "mean")'>93.0</data> |
# | The adaptive decoder | Every gesture once, with labels | <data value='cell("by-set", ["Adaptive decoder", "labelled"], "shift")'>96.9</data> | <data value='cell("by-set", ["Adaptive decoder", "labelled"], "mean")'>94.9</data> |
#
# **If the user will make every gesture once, remembering yesterday adds only a point or two** to
# starting afresh, on average. The decoder's real use is where the user gives less than that, and no
# new model could be trained at all.
#
# <!-- slide: Adapting pays when the user gives little
# - Both simple controls are strong
# - With gestures missing, no new model can be trained
# - The adaptive decoder still works then
# - Seven sets share one device: no promise about another
# -->
#
# Seven of the eight sets come from one make of armband, so read the mean over the sets as a summary
# of these recordings. **It is no promise about another device.**

# %% [markdown] tags=["exercise"]
# **Exercise 3.** A method that helps on average may still ruin one set, and a user cannot know
# beforehand which kind of day it is. Write `worst_change`. It gets the accuracy on each set before
# and after adapting, and gives the least favourable change. A loss should be negative.


# %% tags=["solution"]
def worst_change(before, after):
    """The smallest gain, or the largest loss, over the sets.

    >>> print(worst_change(np.array([50, 90]), np.array([95, 84])))
    -6
    """
    return np.min(after - before)


# %% tags=["check"]
answer = worst_change(np.array([50, 90, 80]), np.array([95, 87, 83]))
assert answer is not None, "Your function gives nothing back. Did you forget `return`?"
assert answer != 15, "The mean hides the set that got worse. Take the least."
assert answer == -3, "One set lost 3 points, and a loss should be negative."
print("Right. That is the audit's claim `no-harm`.")

# %% [markdown]
# ## Take-aways
#
# - If you know *how* the signal can change, build that into the model. A rotation is one number,
#   and one number can be found from very little data.
# - Without labels, a model can adapt by self-training on its own guesses. That fails badly when its
#   assumptions are wrong, so it needs a guard.
# - Calibration data must come before the test, and are never scored.
# - Compare any adaptation with doing nothing, with data augmentation, and with training afresh on
#   the same calibration data.
# - Report the worst case beside the mean.

# %% [markdown]
# ## The audit
#
# The lesson ends here. The rest of the chapter scores the decoder on the test subjects, and its
# code is folded away.
#
# ### The decoder in detail
#
# - **Features.** Log TD-AR for each channel, and the [tangent
#   features](replication.ipynb#three-more-baselines) for each pair of channels. A rotation only
#   reorders those, too.
# - **A regularised covariance.** We blend the clouds' covariance with rotated copies of itself,
#   which steadies the estimate. The decoder calls this `sharing`.
# - **Soft assignments.** Where the lesson picked one nearest mean, the decoder gives each a
#   probability.
# - **A common offset.** If all the clouds have moved in the same direction, that is no quirk of one
#   trial, and the means follow it the whole way.
#
# Its search for the rotation takes three precautions.
#
# - Its *prior* favours small rotations. A large one must fit clearly better to be chosen.
# - It groups the windows by their nearest class, and weights the groups equally. So a gesture
#   counts no more for being held longer.
# - Rest gets no weight. A quiet ring shows only its electrodes' own noise, which does not rotate.
#
# With fewer than four channels there is no ring to rotate. There it uses the features and the
# classifier of [our first decoder](decoder.ipynb), and adapts only by moving the means.
#
# ### How it was designed
#
# The targets were set first, from rough experiments. We then tried about a hundred variants on the
# design subjects, and a dozen on the training trials of the fingers and grasps. They differed in
# their features, in the shape of the clouds, in the leeway and in the guard. We also tried them
# with fewer channels and fewer classes. Then we fixed one design for all the sets, and scored the
# test subjects once.
#
# The test subjects were not wholly unseen. The replication had already scored the baselines on
# them, which told us that log TD-AR and the tangent features were good. A check of the data had
# shown that the rotations in `shift` are of about one electrode, for all its subjects. And the test
# trials of the fingers and grasps had served once before, for our first decoder.
#
# Four things were added after the scores were known, and none changes the decoder. Two are harder
# tests, under [Where it breaks](#where-it-breaks). Two are stronger controls. One of those is log
# TD-AR on rolled copies, which a pilot had scored on `shift`. As for the other, we had first
# trained the model on the calibration data alone with leeway, which it does not need, and which
# held it to
# <data value='cell("by-set", ["The same, with leeway", "labelled"], "mean")'>91.3</data>% over the
# eight sets. Every figure for that control is now without leeway.
#
# <data value='readings()'>*(The built book has a table here.)*</data>

# %% tags=["hide-input"]
from sklearn.discriminant_analysis import LinearDiscriminantAnalysis

from emgrepro.comparison import RolledCopiesLDA
from emgrepro.decoder import AdaptiveClassifier, adaptive_features

N_PLAIN = 72  # the first features, which are log TD-AR's


def people_of(name):
    """The recordings of each subject in the chosen group."""
    is_design = {"design": True, "test": False}["design" if quick else group]
    everyone = data_set(name).subjects
    chosen = [s for place, s in enumerate(everyone) if (place % 3 == 0) == is_design]
    recordings = load(name, data, subjects=chosen[: 2 if quick else None], seed=seed)
    return [recordings.select(subject=subject) for subject in recordings.subjects]


def described(person, seconds=0.2, step=0.05):
    """Features and their table. In users, the later trials become a session of their own."""
    find_span, fs = data_set(person.name).decisions.span, person.fs
    signals = [x[:, find_span(x, fs)] if find_span else x for x in person.signals]
    pieces, table = ev.cut(signals, person.table, round(seconds * fs), round(step * fs))
    if person.name == "users":
        table["session"] = np.where(table["trial"] <= 2, "first", "later")
    return adaptive_features(pieces, fs), table


def warm_ups_from(rows, y, random):
    """For each kind of warm-up: its rows, and whether their labels are given."""
    classes = np.unique(y[rows])
    kept = random.permutation(classes)[: len(classes) // 2]
    resting, moving = rows[y[rows] == "rest"], rows[y[rows] != "rest"]
    few = moving[ev.spread(0, len(moving) - 1, max(1, round(len(resting) / 9)), 1)]
    return {
        "whole": (rows, False),
        "partial": (rows[np.isin(y[rows], kept)], False),
        "mostly rest": (np.append(resting, few), False),
        "labelled": (rows, True),
        "one gesture": (rows[y[rows] == "extension"], True),
    }


# %% tags=["hide-input"]
OURS, SAME, PLAIN = (
    "Adaptive decoder",
    "Log TD-AR, same adaptation",
    "Log TD-AR, as trained",
)
CENTRED, AFRESH = "Re-centring alone", "Trained on the labelled warm-up"
ROLLED = "Log TD-AR, rolled copies"
variants = {OURS: [], SAME: ["pairs"]}
variants |= {
    f"No {part}": [part] for part in ("sharing", "leeway", "turn", "following", "guard")
}


def after_warm_ups(F, y, train, warm_ups, scored, models, plain):
    """The accuracy on the scored rows, by method and kind of warm-up."""

    def right(model, rows=None):
        return 100 * np.mean(
            model.predict(F[scored] if rows is None else rows) == y[scored]
        )

    scores = {(PLAIN, "none"): right(plain, F[scored, :N_PLAIN])}
    whole, _ = warm_ups["whole"]
    for name, parts in {AFRESH: ["leeway"], "The same, with leeway": []}.items():
        afresh = AdaptiveClassifier(8, True, parts).fit(F[whole], y[whole])
        scores[name, "labelled"] = right(afresh)
    scores |= {(name, "none"): right(model) for name, model in models.items()}
    for kind, (rows, is_labelled) in warm_ups.items():
        drift = F[rows].mean(axis=0) - F[train].mean(axis=0)
        scores[CENTRED, kind] = right(models[OURS], F[scored] - drift)
        for name, model in models.items():
            if name in (OURS, SAME) or kind in ("whole", "partial"):
                today = model.adapt(F[rows], y[rows] if is_labelled else None)
                scores[name, kind] = right(today)
                if name == OURS:
                    scores["followed", kind] = 100 * (today.moves_ is not None)
    return scores


def one_subject(person):
    F, table = described(person)
    y, (split,) = table["label"].to_numpy(str), ev.session_split(table)
    ev.check_splits(table, [split], "new-session")
    train, later = split
    models = {
        name: AdaptiveClassifier(8, True, parts).fit(F[train], y[train])
        for name, parts in variants.items()
    }
    plain = LinearDiscriminantAnalysis().fit(F[train, :N_PLAIN], y[train])
    rolled = RolledCopiesLDA(8).fit(F[train, :N_PLAIN], y[train])
    random = np.random.default_rng([seed, *person.subjects[0].encode()])
    another_draw = np.random.default_rng([seed, 1, *person.subjects[0].encode()])
    sessions = []
    for _, rows in table.iloc[later].groupby("session", sort=False):
        is_first = rows["trial"] == rows["trial"].min()
        warm, scored = rows.index[is_first].to_numpy(), rows.index[~is_first].to_numpy()
        ev.check_splits(table, [ev.Split(warm, scored)], "clean")
        warm_ups = warm_ups_from(warm, y, random)
        skipped = another_draw.choice(np.unique(y[warm]))
        warm_ups["one missing"] = (warm[y[warm] != skipped], False)
        found = after_warm_ups(F, y, train, warm_ups, scored, models, plain)
        found[ROLLED, "none"] = 100 * rolled.score(F[scored, :N_PLAIN], y[scored])
        sessions.append(found)
    scores = pd.DataFrame(sessions).mean().to_dict()
    scores[OURS, "all trials"] = 100 * models[OURS].score(F[later], y[later])
    scores[PLAIN, "all trials"] = 100 * plain.score(F[later, :N_PLAIN], y[later])
    return pd.Series(scores, name=person.subjects[0])


results = {
    name: pd.DataFrame(ev.fan_out(one_subject, people_of(name))) for name in names
}
by_set = pd.DataFrame({name: own.mean() for name, own in results.items()})
by_set = by_set.assign(mean=by_set.mean(axis=1)).rename_axis(["method", "warm-up"])
chapter.table("by-set", by_set)
on_shift = results["shift"]
chapter.note_estimate("over_rolled", on_shift[OURS, "none"] - on_shift[ROLLED, "none"])
chapter.note(n_scored=sum(len(own) for own in results.values()))

# %% [markdown]
# ### With a whole calibration, and with none
#
# All the rows of this grid are scored on the same windows. The first three have no calibration. The
# next three get one trial of each class without its label, and the last two get the labels as well.
# Two rows are controls that are built on our decoder. *Only re-centred* keeps its leeway, but has
# re-centring in place of our adaptation. *On log TD-AR alone* adapts as we do, without the tangent
# features. *Rolled copies* is plain log TD-AR with LDA, which also trains on its windows rolled by
# one electrode each way, with a subclass for each roll.

# %% tags=["hide-input"]
SHARED = "The mean is over sets that are not independent: all but effort share one device, and they come from three labs."


def show_rows(rows, caption, finding, limits=(50, 100), lines=(), less=None):
    grid = by_set.loc[list(rows.values())].set_axis(list(rows))
    if less is not None:
        grid = grid - by_set.loc[less].to_numpy()
    figure, ax = plt.subplots(figsize=(7.5, 1.1 + 0.27 * len(grid)))
    plots.number_grid(ax, grid, limits)
    for row in lines:
        ax.axhline(row - 0.5, color="white", linewidth=4)
    ax.axvline(grid.shape[1] - 1.5, color="white", linewidth=4)
    chapter.show(
        figure,
        f"{caption} {SHARED}",
        alt=f"A table with a column for each data set. {finding}",
    )


show_rows(
    {
        "Log TD-AR, no calibration": (PLAIN, "none"),
        "The same on rolled copies": (ROLLED, "none"),
        "Ours, no calibration": (OURS, "none"),
        "Ours, only re-centred": (CENTRED, "whole"),
        "Ours, on log TD-AR alone": (SAME, "whole"),
        "Ours, unlabelled calibration": (OURS, "whole"),
        "Labelled calibration alone": (AFRESH, "labelled"),
        "Ours, labelled calibration": (OURS, "labelled"),
    },
    "Accuracy (%) of the test subjects in their later sessions.",
    "Log TD-AR falls to about half on shift, where every other row is far higher.",
    lines=(3, 6),
)
leads = {
    name: own[OURS, "all trials"] - own[PLAIN, "all trials"]
    for name, own in results.items()
}
set_leads = pd.Series({name: lead.mean() for name, lead in leads.items()})
chapter.table("leads", set_leads.rename("lead").rename_axis("data"))
# Each lab gives the sum of its sets' leads, and their number.
chapter.measure(
    "lead-over-baseline",
    set_leads.groupby(labs).agg(["sum", "size"]),
    lambda mean: mean[..., 0] / mean[..., 1],
    signed=True,
)
chapter.note(
    lead_without_shift=set_leads.drop("shift").mean() if len(names) > 1 else 0.0
)

# %% [markdown]
# Three things stand out.
#
# - **After electrode shift, most of the gain comes with no calibration, and rolled copies get
#   nearly all of it.** Our decoder leads them on `shift` by <data value='v.over_rolled'>1.8</data>
#   points (<data value='v.over_rolled_low'>−1.1</data> to
#   <data value='v.over_rolled_high'>4.7</data>). Over the eight sets it averages
#   <data value='cell("by-set", ["Adaptive decoder", "none"], "mean")'>90.2</data>%, and they
#   average <data value='cell("by-set", ["Log TD-AR, rolled copies", "none"], "mean")'>86.5</data>%.
# - **Our features matter less than the adapting.** Log TD-AR with the same adaptation averages
#   <data value='cell("by-set", ["Log TD-AR, same adaptation", "whole"], "mean")'>92.3</data>%,
#   against our <data value='cell("by-set", ["Adaptive decoder", "whole"], "mean")'>93.6</data>%. On
#   `shift` the two are level.
# - **Re-centring is a fair rival when nothing has rotated.** It offsets today's features so that
#   their mean is that of training, and then uses our decoder with no calibration. On `effort` it
#   beats our unlabelled calibration, with
#   <data value='cell("by-set", ["Re-centring alone", "whole"], "effort")'>91.0</data>% against
#   <data value='cell("by-set", ["Adaptive decoder", "whole"], "effort")'>90.0</data>%.
#
# The first target asks for a lead over log TD-AR with no calibration. Here it is, set by set.

# %% tags=["hide-input"]
chapter.show(
    plots.forest(leads, labs, ("Log TD-AR", "The adaptive decoder")),
    "The lead with no calibration, on all the later trials. Bars are 95% confidence intervals over subjects, whose number stands in brackets.",
    alt="A forest plot in which one set lies far to the right, two a little to the right, and the others near zero.",
)

# %% [markdown]
# The mean lead is <data value='claim("lead-over-baseline").measured'>7.8</data> points, against a
# target of 3. But most of it comes from `shift`, the very change that the decoder was built for.
# Without that set the lead is <data value='v.lead_without_shift'>3.1</data>. On `effort` and
# `myo-7` the decoder is slightly behind. The confidence interval that we had planned is a
# jackknife, which leaves out each lab in turn. With only three labs [such an interval says
# little](replication.ipynb#the-analysis-that-we-had-planned), and it is very wide:
# <data value='interval("lead-over-baseline")'>−16.6 to 32.2</data>. So we have shown a large gain
# after electrode shift. We have not shown that the decoder would lead in a fourth lab.
#
# ### Does it ever do harm?
#
# This grid shows the *change* from having no calibration. Blue is a gain, and red a loss. Each of
# the three unlabelled calibrations is given to our decoder, to the same with log TD-AR's features
# alone, and to plain re-centring.

# %% tags=["hide-input"]
unlabelled = ["whole", "partial", "mostly rest"]
short = {OURS: "Ours", SAME: "On log TD-AR alone", CENTRED: "Re-centred"}
pairs = [(method, kind) for method in short for kind in unlabelled]
show_rows(
    {f"{short[method]}, {kind}": (method, kind) for method, kind in pairs},
    "The change in accuracy, in points, that an unlabelled calibration brings.",
    "Our rows show gains or no change, and re-centring shows large losses.",
    limits=(-15, 15),
    lines=(3, 6),
    less=[(SAME if method == SAME else OURS, "none") for method, _ in pairs],
)
changes = {
    (name, kind): own[OURS, kind] - own[OURS, "none"]
    for name, own in results.items()
    for kind in unlabelled
}
worst = min(changes, key=lambda key: changes[key].mean())
chapter.measure("no-harm", changes[worst], signed=True)
each = pd.concat(changes)
chapter.note(worst_subject=each.min(), percent_losing=100 * np.mean(each < -2))
centring = (
    by_set.loc[CENTRED].loc[unlabelled, names] - by_set.loc[(OURS, "none"), names]
)
chapter.note(worst_centring=centring.min(axis=None))

# %% [markdown]
# No set loses from any of our three calibrations. The least change in a set's mean is
# <data value='claim("no-harm").measured'>0.2</data> points. Re-centring shows what could have
# happened. At its worst it changes a set by <data value='v.worst_centring|digits(0)'>−28</data>
# points, when it takes a resting arm for a drop in gain.
#
# A mean can still hide a person. In <data value='v.percent_losing'>1.7</data>% of the pairs of a
# subject and a kind of calibration, the subject lost more than 2 points. The worst such change was
# <data value='v.worst_subject'>−11.4</data> points. So `adapt` leaves the old model as it was, and
# a user who finds the new one worse can go back.
#
# ### What each part is worth
#
# These ablations take out one part at a time, and show the change from the whole decoder. Red means
# that the part was needed. *Pairs* are the tangent features, and *sharing* is the averaging of the
# covariance round the ring. The search for the rotation, self-training and the guard act only on
# calibration data.

# %% tags=["hide-input"]
stripped = {"No pairs": SAME} | {name: name for name in list(variants)[2:]}
pairs = [(title, "none") for title in list(stripped)[:3]]
pairs += [
    (title, kind)
    for kind in ("whole", "partial")
    for title in stripped
    if title != "No leeway"
]
words = {"none": "no calibration", "whole": "whole", "partial": "partial"}
terms = {"No turn": "No rotation search", "No following": "No self-training"}
show_rows(
    {
        f"{terms.get(title, title)}; {words[kind]}": (stripped[title], kind)
        for title, kind in pairs
    },
    "The change in accuracy, in points, when one part is taken out: with no calibration, a whole one and a partial one.",
    "The largest losses come without leeway on shift, and without the guard after a partial calibration.",
    limits=(-15, 15),
    lines=(3, 8),
    less=[(OURS, kind) for _, kind in pairs],
)

# %% [markdown]
# Each of the main parts has its own job. Leeway saves `shift` when there is no calibration, and the
# search for the rotation saves it when there is one. Self-training helps most on `one-second`,
# whose model was trained on very little. The guard is what makes a calibration with half of the
# classes safe: without it, the mean falls from
# <data value='cell("by-set", ["Adaptive decoder", "partial"], "mean")'>91.7</data>% to
# <data value='cell("by-set", ["No guard", "partial"], "mean")'>81.9</data>%.
#
# The parts have prices too. Leeway costs a little on some sets in which nothing rotated. The guard
# sometimes refuses a good calibration, most often on `effort` and `postures`, where the classes
# really do move far. Without it, a whole calibration would average
# <data value='cell("by-set", ["No guard", "whole"], "mean")'>94.3</data>% in place of
# <data value='cell("by-set", ["Adaptive decoder", "whole"], "mean")'>93.6</data>%. And sharing,
# which helped on the design subjects, is worth almost nothing after a whole calibration. With none,
# it helps on some sets and hurts on others.
#
# ### Where it breaks
#
# We added these two tests afterwards. First, a calibration that lacks only *one* class, drawn at
# random. It looks far more like a whole one than a calibration that lacks half. Second, a larger
# rotation. We roll the later sessions of `shift` one electrode further, in software, in the
# direction that they had already moved.

# %% tags=["hide-input"]
from dataclasses import replace

one_missing = pd.concat(
    {
        name: own[OURS, "one missing"] - own[OURS, "none"]
        for name, own in results.items()
    }
)
chapter.note(
    one_missing_worst_set=one_missing.groupby(level=0).mean().min(),
    one_missing_worst_subject=one_missing.min(),
)


def turned_further(person):
    F, table = described(person)
    y, ((train, later),) = table["label"].to_numpy(str), ev.session_split(table)
    model = AdaptiveClassifier(8, ring=True).fit(F[train], y[train])
    sessions = []
    for _, rows in table.iloc[later].groupby("session", sort=False):
        is_first = rows["trial"] == rows["trial"].min()
        warm, scored = rows.index[is_first], rows.index[~is_first]
        direction = -1 if model.adapt(F[warm]).turn_ < 0 else 1
        rolled = tuple(np.roll(x, direction, axis=0) for x in person.signals)
        G, _ = described(replace(person, signals=rolled))
        models = {"further_none": model, "further_whole": model.adapt(G[warm])}
        sessions.append(
            {k: 100 * m.score(G[scored], y[scored]) for k, m in models.items()}
        )
    return pd.DataFrame(sessions).mean()


chapter.note(**pd.DataFrame(ev.fan_out(turned_further, people_of("shift"))).mean())

# %% [markdown]
# **The guard often misses one absent class.** It allowed self-training on such a calibration in
# <data value='cell("by-set", ["followed", "one missing"], "mean")|digits(0)'>43</data>% of the
# sessions. On average that still helped, with
# <data value='cell("by-set", ["Adaptive decoder", "one missing"], "mean")'>91.8</data>% against
# <data value='cell("by-set", ["Adaptive decoder", "none"], "mean")'>90.2</data>% for no
# calibration. But the worst set's mean changed by <data value='v.one_missing_worst_set'>−0.5</data>
# points, and the worst subject's by <data value='v.one_missing_worst_subject'>−8.6</data>.
#
# **Leeway reaches one electrode, and no further.** After a rotation of about two, the decoder
# scores <data value='v.further_none|digits(0)'>39</data>% with no calibration. It then needs the
# calibration, which brings it back to <data value='v.further_whole|digits(0)'>97</data>%.
#
# ### Every target beside its controls
#
# Three of the targets follow the makers' own protocols, which have longer windows. For `myo-7` and
# `myo-11` there is no calibration. For a new user of `users`, all the other people train the model.

# %% tags=["hide-input"]
from emgrepro.signals import band_pass

controls = {}
for claim, (name, kind) in {
    "shift-unlabelled": ("shift", "whole"),
    "days-unlabelled": ("days", "whole"),
    "shift-partial": ("shift", "partial"),
    "shift-one-gesture": ("shift", "one gesture"),
    "postures-labelled": ("postures", "labelled"),
}.items():
    if name in results:
        chapter.measure(claim, results[name][OURS, kind])
        controls[claim] = results[name].mean(), kind


def by_its_makers(person):
    if person.name == "myo-11":
        filtered = [
            band_pass(x, 20, None, fs=person.fs, causal=True) for x in person.signals
        ]
        person = replace(person, signals=tuple(filtered))
    F, table = described(person, 0.26 if person.name == "myo-7" else 0.25, 0.025)
    contestants = {
        OURS: (AdaptiveClassifier(8, True), F),
        "Without ring=True": (AdaptiveClassifier(8), F),
        "Log TD-AR": (LinearDiscriminantAnalysis(), F[:, :N_PLAIN]),
    }
    splits = ev.session_split(table)
    return {
        name: ev.evaluate(model, X, table, splits, "new-session").accuracy.item()
        for name, (model, X) in contestants.items()
    }


no_warm_up = {}
for name in ("myo-7", "myo-11"):
    if name in names:
        scores = pd.DataFrame(ev.fan_out(by_its_makers, people_of(name)))
        chapter.measure(name, scores[OURS])
        no_warm_up[name] = scores.mean()

# %% tags=["hide-input"]
if "users" in names:
    F, table = described(load("users", data, seed=seed), 0.25)
    y = table["label"].to_numpy(str)

    def as_new_user(subject):
        own = (table["subject"] == subject).to_numpy()
        train, warm = np.flatnonzero(~own), np.flatnonzero(own & (table["trial"] == 1))
        scored = np.flatnonzero(own & (table["trial"] >= 3))
        ev.check_splits(table, [ev.Split(train, scored)], "new-subject")
        models = {
            name: AdaptiveClassifier(8, True, variants[name]).fit(F[train], y[train])
            for name in (OURS, SAME)
        }
        plain = LinearDiscriminantAnalysis().fit(F[train, :N_PLAIN], y[train])
        warm_ups = {"whole": (warm, False), "labelled": (warm, True)}
        return pd.Series(after_warm_ups(F, y, train, warm_ups, scored, models, plain))

    newcomers = [person.subjects[0] for person in people_of("users")]
    scores = pd.DataFrame(ev.fan_out(as_new_user, newcomers))
    chapter.measure("new-user", scores[OURS, "labelled"])
    chapter.note(new_user_unlabelled=scores[OURS, "whole"].mean())
    controls["new-user"] = scores.mean(), "labelled"

side_by_side = {
    claim: {
        "ours": own[OURS, kind],
        "no warm-up": own[OURS, "none"],
        "re-centring": own[CENTRED, kind],
        "log TD-AR, same adaptation": own[SAME, kind],
        "labelled warm-up alone": own[AFRESH, "labelled"],
        "log TD-AR as trained": own[PLAIN, "none"],
    }
    for claim, (own, kind) in controls.items()
}
against_controls = pd.DataFrame(side_by_side).T.rename_axis("claim")
chapter.table("controls", against_controls)
chapter.show_table(
    against_controls.rename(
        columns=lambda name: name.replace("warm-up", "calibration")
    ),
    "Accuracy (%) for each target that has a calibration. The labelled calibration alone always gets one trial of every class.",
)
if no_warm_up:
    chapter.table(
        "makers",
        pd.DataFrame(no_warm_up).T.rename_axis("claim"),
        "Accuracy (%) under the makers' protocols, with no calibration.",
    )

# %% [markdown]
# All six means lie above their targets. But the intervals of the three on `shift` hold their
# targets, so those are undecided, and `days` has only three test subjects. And look along the rows.
# On `postures`, training on the labelled calibration data alone passes the target too. Log TD-AR
# with the same adaptation is within a point of us on `shift` and `days`. And after electrode shift,
# a partial calibration or one gesture does not beat training afresh on a whole one. They are only
# less trouble.
#
# The new user's <data value='claim("new-user").measured'>97.1</data>% needs the labels. Training on
# the labelled calibration data alone gives
# <data value='cell("controls", "new-user", "labelled warm-up alone")'>97.7</data>%, which is
# higher, so all the other people's data add nothing. With no labels, a new user gets
# <data value='v.new_user_unlabelled'>82.6</data>%.
#
# On `myo-7` our mean is above the target by a hair, with
# <data value='claim("myo-7").measured|digits(2)'>98.52</data>%. That is no achievement of ours, since
# plain log TD-AR scores <data value='cell("makers", "myo-7", "Log TD-AR")'>98.9</data>% on the same
# people. **On `myo-11` it is below**, with <data value='claim("myo-11").measured'>86.6</data>% against a
# target of 88. The leeway is to blame. Without `ring=True`, the decoder scores
# <data value='cell("makers", "myo-11", "Without ring=True")'>88.2</data>%. We promised one design for
# all the sets, so that figure stands. Both intervals hold their targets. The makers' own figures are over all their subjects and ours
# over two thirds of them, so small gaps between the two mean nothing.
#
# ### The fingers and the grasps
#
# These have two channels and one session, so there is nothing to rotate and nothing to adapt to.
# The question is only whether the new decoder is as good as the first. We also give it the faults
# of [the head-to-head](head-to-head.ipynb).

# %% tags=["hide-input"]
from emgrepro import decoder
from emgrepro.comparison import (
    adaptive_method,
    centred,
    compare,
    faults,
    line_up,
    make_task,
)
from emgrepro.features import log_td_ar
from emgrepro.models import fuse
from emgrepro.papers.emd_lda import contraction_start
from emgrepro.signals import windows


def at_home(person):
    """One subject of the fingers or the grasps, with the windows and splits of the decoder's chapter."""
    is_fingers = person.name == "fingers"
    if is_fingers:
        pieces, table = ev.cut(person.signals, person.table, 800, 200)
        splits, every = ev.trial_split(table, [5, 6]), 2
    else:
        onsets = contraction_start(person.stack(), person.fs)
        pieces, table = ev.cut(person.signals, person.table, 150, 15, starts=onsets)
        splits, every = ev.recording_folds(table, 2, 5, seed=seed), 5
    trains = (table.groupby("recording").cumcount() % every == 0).to_numpy()
    splits = [ev.Split(train[trains[train]], test) for train, test in splits]
    F = adaptive_features(pieces, person.fs)
    contestants = {
        OURS: (AdaptiveClassifier(2), F),
        "Our first decoder": (decoder.make_classifier(), F[:, :-3]),  # less the pairs
        "Log TD-AR": (
            LinearDiscriminantAnalysis(),
            log_td_ar(centred(pieces)).reshape(len(F), -1),
        ),
    }
    scores = {}
    for name, (model, X) in contestants.items():
        run = ev.evaluate(model, X, table, splits, "clean", probabilities=True)
        if is_fingers:  # 13 windows span 800 ms
            truth = run.predictions.drop_duplicates("recording")[["label"]].to_numpy()
            p = run.probabilities.to_numpy().reshape(len(truth), -1, len(person.labels))
            best = fuse(windows(p.swapaxes(1, 2), 13, 1).transpose(0, 2, 3, 1)).argmax(
                axis=-1
            )
            scores["fingers-800ms", name] = 100 * np.mean(
                run.probabilities.columns.to_numpy()[best] == truth
            )
        else:
            scores["grasps-300ms", name] = run.accuracy.item()
            # The first split trains on the design data, and tests on the rest.
            scores["grasps not used in the design", name] = ev.accuracy(
                run.predictions, "split"
            )[0]
    return pd.Series(scores)


home = {}
for name in also:
    recordings = load(name, data, seed=seed)
    people = [recordings.select(subject=subject) for subject in recordings.subjects]
    scores = pd.DataFrame(ev.fan_out(at_home, people))
    claim = scores.columns[0][0]
    chapter.measure(claim, scores[claim, OURS])
    home[name] = scores.mean()
if home:
    chapter.table(
        "home",
        pd.concat(home.values()).unstack(sort=False).rename_axis("test"),
        "Accuracy (%) on the fingers and the grasps.",
    )

# %% tags=["hide-input"]
if also:
    task = make_task(load("fingers", data, seed=seed), seed=seed)
    task = replace(task, splits={"clean": task.splits["clean"]})
    troubles = {
        "noise, 30 dB down": faults.noise(30, seed=seed),
        "noise, 10 dB down": faults.noise(10, seed=seed),
        "hum, 10 dB down": faults.hum(10, fs=task.fs, seed=seed),
        "gain × 1.5": faults.gain(1.5),
        "channel 2 dead": faults.dead(1),
    } | {f"only {ms} ms": faults.hurry(ms / 1000, fs=task.fs) for ms in (200, 300, 500)}
    usual = line_up(task, seed=seed)
    three = {
        OURS: adaptive_method(task),
        "Our first decoder": usual["Our decoder"],
        "Log TD-AR": usual["Log TD-AR, LDA"],
    }
    stressed = compare(three, task, faults=troubles)
    under = {trouble: stressed.accuracy(fault=trouble) for trouble in troubles}
    margins = [own[OURS] - own["Log TD-AR"] for own in under.values()]
    chapter.measure("robustness", min(margins, key=np.mean), signed=True)
    by_fault = pd.DataFrame(
        {trouble: own.mean() for trouble, own in under.items()}
    ).T.rename_axis("fault")
    chapter.table("faults", by_fault)
    chapter.show_table(
        by_fault.rename(index=lambda name: name.replace("hum", "mains interference")),
        "Accuracy (%) on the fingers when a fault appears after training. Chance is 10.",
    )

# %% [markdown]
# **Both means are just under their targets**, and both verdicts undecided: <data value='claim("fingers-800ms").measured'>96.8</data>% against
# 97, and <data value='claim("grasps-300ms").measured'>93.8</data>% against 94. With two channels the
# new decoder is the first one with three more features, and it scores the same.
#
# It beats log TD-AR under every fault, which was the target. That is a low bar, though. Faint noise
# still takes it down to
# <data value='cell("faults", "noise, 30 dB down", "Adaptive decoder")|digits(0)'>56</data>%, just as
# it does the first decoder. The one real gain is with a dead channel, which the new decoder notices
# and ignores.
#
# ### Every claim
#
# <data value='other_claims()'>*(The built book has a table here.)*</data>
#
# ### What this does not show
#
# - Every rotation here is of a Myo armband with eight electrodes, and of about one electrode's
#   width at most. The larger one was made in software. No recording has an armband that slid along
#   the arm, or was put on upside down.
# - Every calibration was cut from cued trials. Nobody used the decoder live, and people change how
#   they move when they can see the result.
# - Self-training assumes that an unlabelled calibration holds every class about equally. Ordinary
#   use of a hand would not, and we have tried only a few ways of breaking that assumption.
# - None of the subjects had an amputation.

# %% [markdown]
# ## Further reading
#
# - <cite data-cite='campbell2024'>Campbell et al. (2024)</cite> recorded `shift`, and
#   <cite data-cite='eddy2023context'>Eddy et al. (2023)</cite> `one-second`, to study another way
#   of adapting without labels: guessing them from the task that the user is doing.
# - <cite data-cite='hargrove2008'>Hargrove et al. (2008)</cite> train a classifier on several
#   displaced positions of the electrodes. <cite data-cite='xu2020'>Xu et al. (2020)</cite> estimate
#   an armband's rotation, by any angle, and correct for it. They are the prior art of our leeway
#   and our search for the rotation.
# - [The manual's library page](docs/library.md) shows the decoder in a live stream, and [the
#   performance page](docs/performance.md) gives its speed.

# %% tags=["hide-input"]
chapter.finish()
