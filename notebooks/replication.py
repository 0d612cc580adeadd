# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3 (ipykernel)
#     language: python
#     name: python3
# ---

# %% [markdown]
# # Does it hold elsewhere?
#
# So far we have *reproduced* papers: we ran their methods on their own recordings. That shows
# whether a number is right. It does not show whether the method is any good for someone else. For
# that we must *replicate* it, which means trying it on recordings that its authors never saw.
#
# <!-- slide: Reproducing is not replicating
# - To reproduce: the same method, on the same recordings
# - To replicate: the same method, on new recordings
# - Only replication shows whether it is of use to others
# -->
#
# This chapter runs the five papers' methods, five standard baselines and our own decoder on [the
# eight sets from other labs](other-labs.ipynb). Those come from three labs, and seven from one make
# of armband, so **they are not eight independent tests**. We fixed our questions before the run,
# though [not blind](#what-we-knew-and-what-we-fixed-beforehand).
#
# These are the answers. They hold for the methods **untuned, and on seven of the sets at 200 Hz**,
# which is far below the rates that the papers used. [The next chapter](full-bandwidth.ipynb) gives
# the papers a fairer trial.
#
# - **All five methods trail a simple baseline.** Log TD-AR averages
#   <data value='cell("means", "Log TD-AR, LDA", "main split")'>83.6</data>% over the eight sets.
#   The best of the papers' methods, the wavelet network, averages
#   <data value='cell("means", "Wavelet, network", "main split")'>80.3</data>%.
# - **One of their five ideas helps.** Eigenmaps beat PCA, when both must make do with two
#   dimensions.
# - **Our own decoder loses its lead.** On the data that we designed it on, it led log TD-AR by
#   about four points. Here it leads by
#   <data value='claim("beats-baseline/decoder").measured'>0.3</data>, which could well be luck.
# - **Electrode shift matters more than any choice among the good methods.** Rotating the armband by
#   one electrode costs <data value='claim("cost/turn").measured|digits(0)'>46</data> points.
#
# The lesson takes four steps. We check our code, measure what a change costs, test one idea, and
# pool the data sets into one answer. The audit after the quiz holds the whole contest.

# %% tags=["parameters"]
data = "auto"  # or "real", or "simulated"
quick = False  # simulates the large sets, and audits two subjects of shift
without = []  # large sets not to download, such as ["effort"]
seed = 0

# %% tags=["start", "hide-input"]
# Checks the parameters, and says here if this run differs from the stored one.
from emgrepro.chapter import start_run
from emgrepro.data import registry

start_run("replication", globals(), without=registry())

# %% [markdown]
# ## First, reproduce a known number
#
# Before we tell anyone that their method falls short, we had better be sure that the fault is not
# ours. We might read the files wrongly, or mix up the labels, or cut the windows badly. Our own
# tests could share the same misunderstanding.
#
# <!-- slide: First, reproduce a known number
# - The fault might be in our code, and not their method
# - LibEMG publishes an accuracy for `shift`
# - The same files and recipe must give the same number
# -->
#
# The best check comes from outside. The makers of the library LibEMG
# <cite data-cite='eddy2023libemg'>(Eddy et al., 2023)</cite> publish what Hudgins' features with
# LDA score on `shift`: **48.4257%**. They use windows of 200 ms every 50 ms, train on the session
# before the electrode shift, and test on those after it. The same files and the same recipe should
# give us the same number.

# %%
import numpy as np

from emgrepro import evaluation as ev
from emgrepro.data import load

shift = load("shift", data, seed=seed)
# At 200 Hz, 200 ms are 40 samples and 50 ms are 10
pieces, table = ev.cut(shift.signals, shift.table, 40, 10)
print(pieces.shape)  # windows, channels, samples

# %% tags=["hide-input"]
import matplotlib.pyplot as plt
import pandas as pd

from emgrepro import plots
from emgrepro.chapter import Chapter
from emgrepro.data import EIGHT_SETS, registry

labs = {name: registry()[name]["lab"] for name in EIGHT_SETS}
names = ["shift", "one-second"] if quick else [n for n in labs if n not in without]
chapter = Chapter(
    "replication",
    simulated=any(load(name, data, seed=seed).simulated for name in names),
)

# %%
from sklearn.discriminant_analysis import LinearDiscriminantAnalysis

from emgrepro.features import extract


def after_first_session(features, table):
    """Each subject's accuracy in the later sessions, with LDA trained on the first."""
    X = features.reshape(len(table), -1)  # all the channels' features in one row
    model, splits = LinearDiscriminantAnalysis(), ev.session_split(table)
    return ev.evaluate(model, X, table, splits, "new-session").accuracy


first_try = after_first_session(extract(pieces, "hudgins"), table)
print(f"{first_try.mean():.4f}%")

# %% [markdown]
# We get <data value='v.first_try|digits(4)'>48.5681</data>%. That is close, and it is tempting to
# stop. But nothing here is random, so any difference at all has a cause.
#
# **The cause is in the count of slope sign changes.** A Myo's samples are coarsely *quantised*, to
# whole numbers, so two neighbouring samples are often equal. Does the slope change its sign at such
# a flat step? We say no, and LibEMG's code says yes. On finely quantised signals the question
# hardly ever comes up. Let us count as they do.


# %%
def hudgins_as_libemg(pieces):
    features = extract(pieces, "hudgins")  # MAV, ZC, SSC, WL
    steps = np.diff(pieces)
    # A product of zero means that one of two successive steps is flat
    features[..., 2] += np.sum(steps[..., :-1] * steps[..., 1:] == 0, axis=-1)
    return features


second_try = after_first_session(hudgins_as_libemg(pieces), table)
print(f"{second_try.mean():.4f}%")

# %% tags=["hide-input"]
chapter.note(first_try=first_try.mean())
chapter.measure("libemg-shift", second_try)
del pieces

# %% [markdown]
# Now we have <data value='claim("libemg-shift").measured|digits(4)'>48.4257</data>%, and every
# digit agrees. Our file reader, our windows, our split and our scoring have passed a test that we
# did not set. [The audit](#two-more-numbers) reproduces two more such numbers.
#
# <!-- slide: Close is not the same
# - Our first try gives <data value='v.first_try|digits(4)'>48.5681</data>%
# - LibEMG counts a flat step as a slope sign change
# - With their rule we get <data value='claim("libemg-shift").measured|digits(4)'>48.4257</data>%, as they do
# -->
#
# Was that tuning until it matched? It would be, had we tried one variation after another and kept
# the luckiest. Here **the rule comes from their code**, and it must also match on a second data
# set.
#
# ## What a change costs
#
# The accuracy that we reproduced is dismal. There are only five gestures, and the classifier gets
# fewer than half of the windows right. Is that the shift's fault, or are these just poor
# recordings?
#
# To find out, we need a *control*: the same model, tested where nothing has changed. So we hold out
# the last trial of every session, and train on the other four trials of the session `training`. Its
# fifth trial is then the control, and the last trials of the later sessions show the change.

# %% tags=["hide-input"] slide="To measure a cost, we need a control"
roles = pd.DataFrame(
    [["train"] * 4 + ["control"]] + [["unused", "test"] + [""] * 3] * 4,
    pd.Index(shift.sessions, name="Session"),
    pd.Index(list("12345"), name="Trial"),
)
figure, ax = plt.subplots(figsize=(6, 2.2))
plots.split_grid(ax, roles)
chapter.show(
    figure,
    "One model is scored twice: on a trial from before the shift, and on trials from after it.",
    alt="A grid of sessions by trials. Four trials of the first session train, its fifth is "
    "the control, and the last trial of each later session is a test.",
    of_data=False,
)

# %% [markdown]
# Two short functions do this. The first computes the features, and marks the held-out trials. From
# here on we use our stronger baseline, log TD-AR.

# %%
from emgrepro.comparison import make_task
from emgrepro.features import log_td_ar


def describe(recordings, per_recording):
    """Features of 200 ms windows, and their table with a column `held_out`."""
    task = make_task(recordings, seconds=0.2, per_recording=per_recording)
    X, table = log_td_ar(task.X).reshape(len(task.X), -1), task.table
    # Hold out the last quarter of each session's trials, and at least one
    n_trials = table.groupby("session")["trial"].transform("max")
    n_held_out = np.maximum(1, n_trials // 4)
    return X, table.assign(held_out=table["trial"] > n_trials - n_held_out)


X, table = describe(shift, per_recording=30)
print(X.shape)  # windows, features


# %% [markdown]
# The second trains on one session, and predicts the held-out trials of all of them.


# %%
def trained_in(session, X, table):
    """Predictions for the held-out trials of all sessions, with a model per subject."""
    splits = []
    for subject in table["subject"].unique():
        own = table["subject"] == subject
        train = own & (table["session"] == session) & ~table["held_out"]
        test = own & table["held_out"]
        splits.append(ev.Split(np.flatnonzero(train), np.flatnonzero(test)))
    # "clean", since the control shares its session with the training trials
    model = LinearDiscriminantAnalysis()
    return ev.evaluate(model, X, table, splits, "clean").predictions


predictions = trained_in("training", X, table)
print(ev.accuracy(predictions, by="session").round(1).to_string())

# %% [markdown]
# ### Electrode shift
#
# The recordings are fine. Before the shift, the model scores
# <data value='cell("costs", "A turned armband", "unchanged")'>95.3</data>% on a trial that it has
# not seen. After the shift, the very same model scores
# <data value='cell("costs", "A turned armband", "changed")'>49.2</data>%. The confusion matrices
# show where the right answers have gone.

# %% tags=["hide-input"] slide="Electrode shift confuses the gestures"
is_turned = predictions["session"] != "training"
sides = {"Before the turn": predictions[~is_turned], "After it": predictions[is_turned]}
costs = {"A turned armband": [ev.accuracy(rows) for rows in sides.values()]}
counts = {
    name: ev.confusions(rows, shift.labels).sum(0) for name, rows in sides.items()
}
chapter.table(
    "turn-by-class",
    pd.DataFrame(
        {name: ev.recalls(matrix) for name, matrix in counts.items()},
        pd.Index(shift.labels, name="class"),
    ),
)
chapter.show(
    plots.confusion_grid(
        {name.replace("turn", "shift"): own for name, own in counts.items()},
        shift.labels,
    ),
    "What the model says for each gesture, in percent, over all subjects of shift.",
    alt="Two confusion matrices. The first has a dark diagonal, and the second is scattered.",
)

# %% [markdown]
# Rest suffers least, at
# <data value='cell("turn-by-class", "rest", "After it")|digits(0)'>78</data>%, because a quiet ring
# looks the same however it is rotated. The gestures are taken for one another.

# %% [markdown] tags=["exercise"]
# **Exercise 1.** If a rotation only moves the channels along, we can imitate one in software. Write
# `turned`, which moves every channel on by `steps` places. The last channels come round to the
# front, which makes it a *circular shift*. Look up `np.roll`, and mind the axis.


# %% tags=["solution"]
def turned(X, steps):
    """Windows (rows, channels, samples), with channel i moved to i + steps.

    >>> print(turned(np.array([[[1], [2], [3]]]), 1).ravel())
    [3 1 2]
    """
    return np.roll(X, steps, axis=1)


# %% [markdown] tags=["solution"]
# The same function could undo a real rotation, if only we knew its angle and its direction. Finding
# those out, without asking the user for labels, is the hard part.

# %% tags=["check"]
sample = np.arange(24).reshape(2, 4, 3)
answer = turned(sample, 1)
assert answer is not None, "Your function gives nothing back. Did you forget `return`?"
assert not np.array_equal(answer[:, 0], sample[:, 1]), (
    "That turns it the wrong way. Channel 0 should move to place 1."
)
assert np.array_equal(answer, sample[:, [3, 0, 1, 2]]), (
    "Move whole channels, and not samples. The channels are the second axis: axis=1."
)
assert np.array_equal(turned(sample, 2), sample[:, [2, 3, 0, 1]]), (
    "Move by `steps` places."
)
print("Right. Eight steps would bring an armband back to where it began.")

# %% [markdown]
# ### Another day
#
# In `days`, the armband was taken off and put on again between sessions. On some days it went back
# as on day 1, and on others it was rotated a little.
#
# The same two functions serve for the other changes, so we hide their code. Each picture has two
# halves. The left shows what the change does to one subject's activation pattern for one gesture.
# The right shows what it does to the accuracy, over all subjects.

# %% tags=["hide-input"]
from emgrepro.data.sets.days import PLACEMENTS


def large_set(name):
    """The simulator stands in, for the pictures alone, where this run leaves a set out."""
    if name in names:
        return load(name, data, seed=seed)
    return load(name, "simulated", subjects=2, seed=seed)


def transfer(recordings, sessions, per_recording):
    """Accuracy with a row for each pair of sessions, and a column for each subject."""
    X, table = describe(recordings.select(session=sessions), per_recording)
    scores = {
        s: ev.accuracy(trained_in(s, X, table), ["session", "subject"])
        for s in sessions
    }
    return (
        pd.concat(scores, names=["trained"])
        .unstack(sort=False)
        .rename_axis(["trained", "tested"])
    )


def same_and_other(scores, alike=lambda a, b: True):
    """Each subject's mean within a session, and between sessions that are `alike`."""
    same = [a == b for a, b in scores.index]
    other = [a != b and alike(a, b) for a, b in scores.index]
    return [scores[same].mean(), scores[other].mean()]


def two_halves(recordings, sessions, label):
    """A figure with the first subject's outlines on the left, and an empty right half."""
    figure, (left, right) = plt.subplots(
        1, 2, figsize=(7.5, 3.3), width_ratios=(1, 1.35)
    )
    own = recordings.select(subject=recordings.subjects[0], label=label)
    outlines = {
        title: np.mean(
            [x.std(axis=-1) for x in own.select(session=session).signals], axis=0
        )
        for session, title in sessions.items()
    }
    plots.ring(left, outlines)
    left.set_title(label, loc="center")
    left.legend(loc="upper center", bbox_to_anchor=(0.5, 0), ncols=2, fontsize="small")
    return figure, right


def show_grid(ax, scores, trained, tested):
    grid = scores.mean(axis=1).unstack().loc[list(trained), list(tested)]
    grid = grid.rename(index=trained, columns=tested)
    plots.number_grid(ax, grid, (0, 100))
    for place in range(len(tested)):  # the controls
        ax.add_patch(
            plt.Rectangle(
                (place - 0.48, place - 0.48), 0.96, 0.96, fill=False, ec="C1", lw=2.5
            )
        )
    ax.set(xlabel="Tested", ylabel="Trained", title="Accuracy (%)")
    return grid.rename_axis(index="trained", columns=None)


# %% tags=["hide-input"] slide="Another day costs a little"
days = large_set("days")
by_day = transfer(days, days.sessions, per_recording=15)
costs["Another day"] = same_and_other(
    by_day, lambda a, b: PLACEMENTS[a] == PLACEMENTS[b]
)
for name, placements in [("one_turn", ["NI", "NO"]), ("two_turns", ["IO"])]:
    pairs = [set(pair) for pair in placements]
    _, apart = same_and_other(
        by_day, lambda a, b, pairs=pairs: {PLACEMENTS[a], PLACEMENTS[b]} in pairs
    )
    chapter.note(**{name: apart.mean()})
words = {"N": "as on day 1", "I": "rotated inward", "O": "rotated outward"}
shown = {
    "day1": "day 1",
    "day2": "day 2, inward",
    "day3": "day 3, outward",
    "day4": "day 4, as day 1",
}
figure, ax = two_halves(days, shown, "extension")
from_first = by_day.loc["day1"].mean(axis=1)
chapter.table("from-day-1", from_first.rename("accuracy"))
for (letter, word), colour, marker in zip(
    words.items(), ["C0", "C1", "C2"], "os^", strict=True
):
    own = [day for day in days.sessions if PLACEMENTS[day] == letter]
    numbers = [int(day.removeprefix("day")) for day in own]
    ax.plot(numbers, from_first[own], marker, color=colour, markersize=7, label=word)
ax.set(
    xlabel="Tested on day", ylabel="Accuracy (%)", ylim=(0, 102), xticks=range(1, 16, 2)
)
ax.set_title("Trained on day 1")
ax.legend(title="The armband sat", loc="lower left")
chapter.show(
    figure,
    "Fifteen days. The point for day 1 is the control: a held-out trial of the same day.",
    alt="Four similar patterns on a ring, and accuracy on each of fifteen days, marked by how the armband sat.",
    simulated="days" not in names,
)

# %% [markdown]
# This subject's patterns differ from day to day mostly in amplitude. On the right, every later day
# lies below the control, and the days with a rotated armband tend to lie lowest.
#
# The picture trains on day 1 only. Training on each day in turn gives these means. The further the
# armband has rotated, the more is lost.
#
# | Tested on | Accuracy (%) |
# |---|---|
# | The day of training | <data value='cell("costs", "Another day", "unchanged")'>98.3</data> |
# | Another day, with the same placement | <data value='cell("costs", "Another day", "changed")'>94.3</data> |
# | Another day, with the armband rotated on one of the two | <data value='v.one_turn'>87.3</data> |
# | Another day, with it rotated inward on one and outward on the other | <data value='v.two_turns'>66.4</data> |
#
# ### A change of effort
#
# Papers call effort *contraction intensity*. In `effort`, each movement was held at 20%, 50% and
# 80% of the subject's greatest, [very probably as judged by their own
# EMG](proportional-control.ipynb#amplitude-follows-effort). We train at each level and test at
# each, which fills a grid. The framed cells of its diagonal are the controls.

# %% tags=["hide-input"] slide="A model learns the effort that it was trained at"
effort = large_set("effort")
by_effort = transfer(effort, effort.sessions, per_recording=30)
levels = {"20P": "20%", "50P": "50%", "80P": "80%"}
costs["Another effort"] = same_and_other(by_effort.loc[(list(levels), list(levels)), :])
figure, ax = two_halves(effort, levels, "flexion")
chapter.table(
    "efforts", show_grid(ax, by_effort, levels | {"Ramp": "on ramps"}, levels)
)
chapter.show(
    figure,
    "Three efforts. The last row trains on trials in which the effort rises from 20% to 80%.",
    alt="Three patterns of one shape and three amplitudes, and a grid of accuracy that is highest on its diagonal.",
    simulated="effort" not in names,
)

# %% [markdown]
# The pattern keeps its shape, and grows with the effort, as it must if the EMG itself set the
# level. But three of log TD-AR's nine features measure amplitude, so a model has learned how
# *strong* each gesture is. Trained at 80% and tested at 20%, it gets only
# <data value='cell("efforts", "80%", "20%")|digits(0)'>34</data>% right. Gentle movements are the
# hardest in any case: even their control is the lowest cell of the diagonal.
#
# **The last row shows a remedy.** A model that is trained on ramps has met every effort, and does
# about as well at each as a model made for that one. This is called *dynamic training*. It also has
# three trials to learn from, where the other rows have one, so the comparison is somewhat in its
# favour.
#
# ### Another position of the arm
#
# Muscles also work to hold the arm up, and they slide under the skin when it moves. The loss that
# follows is the *limb position effect*. In `postures`, the gestures were made with the arm in four
# positions.

# %% tags=["hide-input"] slide="Another limb position costs accuracy too"
postures = large_set("postures")
positions = {f"position{number}": f"position {number}" for number in range(1, 5)}
by_position = transfer(postures, list(positions), per_recording=6)
costs["Another arm position"] = same_and_other(by_position)
figure, ax = two_halves(postures, positions, "hand close")
chapter.table("positions", show_grid(ax, by_position, positions, positions))
chapter.show(
    figure,
    "Four positions of the arm, and ten brief gestures.",
    alt="Four patterns that differ a little, and a grid of accuracy that is highest on its diagonal.",
    simulated="postures" not in names,
)
del days, effort, postures

# %% [markdown]
# The patterns hardly differ. Even so, every cell of the diagonal is higher than the rest of its
# row. On average the accuracy goes from
# <data value='cell("costs", "Another arm position", "unchanged")'>83.0</data>% to
# <data value='cell("costs", "Another arm position", "changed")'>74.3</data>%.

# %% [markdown] tags=["exercise"]
# **Exercise 2.** Turn such a grid into one number. `cost_of_change` should give the mean of the
# diagonal, less the mean of all the other cells.


# %% tags=["solution"]
def cost_of_change(grid):
    """How many points are lost, on average, off the diagonal of a square array.

    >>> print(cost_of_change(np.array([[90, 70], [60, 80]])))
    20.0
    """
    on_diagonal = np.eye(len(grid), dtype=bool)
    return grid[on_diagonal].mean() - grid[~on_diagonal].mean()


# %% tags=["check"]
answer = cost_of_change(np.array([[90, 60, 60], [60, 90, 60], [60, 60, 90]]))
assert answer is not None, "Your function gives nothing back. Did you forget `return`?"
assert answer > 0, "A loss should come out positive. Subtract the other way round."
assert not np.isclose(answer, 20), "Leave the diagonal out of the second mean."
assert np.isclose(answer, 30), "Here every change loses 30 points."
print("Right. That is how we measure the costs of effort and of position.")

# %% [markdown]
# ### The four together
#
# In the next picture, each thin line is one subject, from the control on the left to the changed
# condition on the right. The steeper the line, the more the change costs.

# %% tags=["hide-input"] slide="In these sets, electrode shift costs most"
cost_claims = {
    "A turned armband": ("cost/turn", "shift"),
    "Another day": ("cost/day", "days"),
    "Another effort": ("cost/effort", "effort"),
    "Another arm position": ("cost/arm-position", "postures"),
}
titles = {"A turned armband": "Electrode shift"}
figure, axes = plt.subplots(1, 4, sharey=True, figsize=(7.5, 3))
for ax, (change, (unchanged, changed)) in zip(axes, costs.items(), strict=True):
    claim, name = cost_claims[change]
    if name in names:
        chapter.compare(claim, unchanged, changed)
    pairs = np.array([unchanged, changed[unchanged.index]])
    ax.plot(pairs, color="C0", linewidth=0.7, alpha=0.5)
    ax.plot(pairs.mean(axis=1), "o-", color=plots.INK, linewidth=2.5)
    ax.set_title(
        f"{titles.get(change, change)}\n{np.mean(changed - unchanged):+.0f} points".replace(
            "-", "−"
        ),
        loc="center",
    )
    ax.set(
        xticks=[0, 1],
        xticklabels=["control", "changed"],
        xlim=(-0.3, 1.3),
        ylim=(0, 102),
    )
axes[0].set_ylabel("Accuracy (%)")
chapter.table(
    "costs",
    pd.DataFrame(costs, ["unchanged", "changed"]).map(np.mean).T.rename_axis("change"),
)
chapter.show(
    figure,
    "What each change costs log TD-AR. The thick line is the mean. The other days are those "
    "on which the armband sat in the same way.",
    alt="Four panels of lines that fall from left to right, most steeply for electrode shift.",
    simulated=not {"days", "effort", "postures"} <= set(names),
)

# %% [markdown]
# Every change costs something. Electrode shift costs most, and a change of effort comes next. **Do
# not take this for a general ranking**, though. Each panel comes from another set, with other
# gestures, and each lab chose how large to make its change. A session is also a stretch of time, so
# each cost includes whatever else drifted meanwhile, such as muscle fatigue. The two are
# *confounded*: this experiment cannot tell them apart.
#
# ## Testing an idea
#
# A paper's method has many parts, and only one or two of them are new. If the whole does well, the
# credit may belong to the ordinary parts. If it does badly, a good idea may be stuck in a poor
# pipeline. To judge the idea itself, we take it out and change nothing else. Such a test is called
# an *ablation*.
#
# <!-- slide: An ablation tests one idea
# - A method has many parts, and few are new
# - Take the new part out, and change nothing else
# - For EMD: the same classifier, on the plain features alone
# - The difference in accuracy is the idea's lead
# -->
#
# Take [the EMD paper](emd-lda.ipynb). It describes a window by eight plain features, and then adds
# 41 more from the window's modes. Its idea is that those 41 help. So **its ablation is the same
# classifier on the eight plain features alone**.
#
# `wide_line_up` gives all our contestants, and `ablations` gives each with its idea taken out. We
# call the difference in accuracy the idea's *lead*. It is our *effect size*.
#
# To be quick, we train on just 30 decisions of each class here. The audit takes three times as
# many.

# %%

from dataclasses import replace

from emgrepro.comparison import ablations, compare, wide_line_up


def lead_of_emd(recordings):
    """Each subject's accuracy with EMD, less that without it."""
    task = make_task(recordings, per_class=30, seed=seed)  # decisions of 300 ms
    task = replace(task, splits={"new-session": task.splits["new-session"]})
    pair = {
        "with": wide_line_up(task, seed=seed)["EMD, LDA"],
        "without": ablations(task, seed=seed)["No EMD"],
    }
    scores = compare(pair, task).accuracy("new-session")
    return scores["with"] - scores["without"]


one_second = load("one-second", data, seed=seed)
leads = {"shift": lead_of_emd(shift), "one-second": lead_of_emd(one_second)}
for name, lead in leads.items():
    print("{}: {:+.1f} points ({:.1f} to {:.1f})".format(name, *ev.estimate(lead)))

# %% [markdown]
# With many data sets, such lines are easier to take in as a picture. A *forest plot* gives each set
# a row.

# %% tags=["hide-input"] slide="A forest plot gives each data set a row"
chapter.show(
    plots.forest(leads, labs, ("No EMD", "EMD")),
    "A forest plot of two sets. The number after a name counts its subjects.",
    alt="Two dots with horizontal bars, on either side of a vertical line at zero.",
)

# %% [markdown]
# Each dot is the mean lead over one set's subjects, and its bar is its 95% confidence interval. A
# bar that does not touch the vertical line is a statistically significant result for that set. Here
# the two dots lie on opposite sides, but both bars cross the line. **Neither set can say whether
# EMD helps.** That is why we want all eight.
#
# ## One answer from eight sets
#
# How do we *pool* the rows into one answer? We could throw all 125 subjects into one paired test.
# But that would answer a narrow question: what would another volunteer show *in these same
# experiments*? We want to know the typical lead over many *data sets*.
#
# Medicine has the same problem when it combines studies, and calls its answer a *random-effects
# meta-analysis*. It starts from the two reasons why the lead $y_i$ of set $i$ misses the typical
# lead.
#
# <!-- slide: A set misses the typical lead for two reasons
# - Sampling: its subjects are only a few of many
# - Heterogeneity: the sets truly differ
# - A random-effects meta-analysis allows for both
# -->
#
# 1. Its subjects are only a sample. That gives it a *sampling variance* $v_i$, the square of its
#    standard error.
# 2. The sets truly differ, which is called *heterogeneity*. That adds a *between-set variance*
#    $\tau^2$.
#
# The pooled lead $\hat\mu$ is a weighted mean, in which a set counts for more when its total
# variance is small. These are *inverse-variance weights*:
#
# <!-- slide: A precise set gets more weight -->
#
# $$\hat\mu = \frac{\sum_i w_i y_i}{\sum_i w_i}, \qquad w_i = \frac{1}{v_i + \tau^2}$$
#
# Here $y_i$ is the lead on set $i$, $v_i$ is its sampling variance, and $\tau^2$ is the variance
# between the sets.

# %% [markdown] tags=["derivation"]
# **Derivation: why inverse-variance weights give the most precise mean**
#
# Suppose that the leads $y_i$ are independent, and that each scatters about the typical lead $\mu$
# with a known variance $1/w_i$. Give them shares $a_i$ that add up to 1, so that $\sum_i a_i y_i$
# is right on average. Which shares make it scatter least?
#
# Multiplying a quantity by $a_i$ multiplies its variance by $a_i^2$, and the variances of
# independent quantities add:
#
# $$\operatorname{Var}\Big(\sum_i a_i y_i\Big) = \sum_i \frac{a_i^2}{w_i}$$
#
# Let $W = \sum_i w_i$. Write any shares as the inverse-variance ones plus a departure,
# $a_i = w_i/W + d_i$. Both kinds of share add up to 1, so the departures add up to 0. Now expand
# the square:
#
# $$\sum_i \frac{a_i^2}{w_i} = \frac{\sum_i w_i}{W^2} + \frac{2}{W}\sum_i d_i + \sum_i \frac{d_i^2}{w_i} = \frac{1}{W} + \sum_i \frac{d_i^2}{w_i}$$
#
# The last sum is positive unless every $d_i$ is 0. So the best shares are $w_i/W$, and the pooled
# mean then has the variance $1/W$.
#
# In practice the variances are only estimates, so `pooled_lead` gives a wider interval than $1/W$
# alone would. As a check, an optimiser that knows nothing of the formula searches for the best
# shares.

# %% tags=["derivation"]
from scipy.optimize import minimize

total_variances = np.array([0.5, 1.0, 3.0, 7.0]) + 1.0  # each v, plus a tau² of 1
searched = minimize(
    lambda shares: np.sum(shares**2 * total_variances),
    x0=np.full(4, 0.25),  # it starts from the plain mean
    constraints={"type": "eq", "fun": lambda shares: shares.sum() - 1},
    tol=1e-10,
)
precisions = 1 / total_variances
assert np.allclose(searched.x, precisions / precisions.sum(), atol=1e-4)
assert np.isclose(searched.fun, 1 / precisions.sum())
print("Shares by search: ", searched.x.round(2), f"variance {searched.fun:.3f}")
print(
    "Shares by formula:",
    (precisions / precisions.sum()).round(2),
    f"variance {1 / precisions.sum():.3f}",
)

# %% [markdown]
# `pooled_lead` estimates $\tau^2$ from how far the sets scatter, and gives that mean with its
# confidence interval. A forest plot draws them as a *diamond* in its last row. The middle is the
# pooled lead, and the tips are the ends of the interval. Here is one with invented numbers.

# %%
from emgrepro.comparison import pooled_lead

scatter = np.linspace(-3, 3, 10)  # of ten subjects about their set's mean
invented = {"A": 2 + scatter, "B": 10 + scatter, "C": 1.5 + scatter, "D": 2.5 + scatter}
diamond = pooled_lead(invented.values())
print(f"{diamond.value:.1f} points ({diamond.low:.1f} to {diamond.high:.1f})")

# %% tags=["hide-input"] slide="Sets that disagree give a wide diamond"
chapter.show(
    plots.forest(
        {f"set {name}": pd.Series(lead) for name, lead in invented.items()},
        {"set A": "X", "set B": "X", "set C": "Y", "set D": "Z"},
        ("The ablation", "The idea"),
        diamond,
    ),
    "Invented numbers, to show the form. Every set favours the idea, and yet the diamond crosses zero.",
    alt="Four dots with bars to the right of zero, above a wide diamond that crosses zero.",
    of_data=False,
)

# %% [markdown]
# Each of these sets is significant by itself. But they disagree so much on *how large* the gain is
# that four of them cannot pin down the typical one. The diamond is about that mean, so a single set
# may lie well outside it.
#
# The method takes the sets as independent, and ours share labs and a make of armband. So our
# diamonds speak for such armbands, and are somewhat too narrow. We chose this analysis after the
# run, and [the audit](#the-analysis-that-we-had-planned) says why.

# %% [markdown] tags=["exercise"]
# **Exercise 3.** Write the pooled lead, which is the middle of the diamond. `weighted_lead` gets an
# array of the sets' leads, an array of their variances, and the between-set variance.


# %% tags=["solution"]
def weighted_lead(leads, variances, between):
    """The random-effects mean of the leads.

    >>> print(weighted_lead(np.array([0, 6]), np.array([1, 3]), 1))
    2.0
    """
    weights = 1 / (variances + between)
    return np.sum(weights * leads) / np.sum(weights)


# %% [markdown] tags=["solution"]
# NumPy's `np.average(leads, weights=weights)` does the last line. Try a very large `between`. The
# weights become equal, so when the sets differ greatly, a large set counts for no more than a small
# one.

# %% tags=["check"]
answer = weighted_lead(np.array([2.0, 12.0]), np.array([1.0, 7.0]), 1.0)
assert answer is not None, "Your function gives nothing back. Did you forget `return`?"
assert not np.isclose(answer, 7), "That is the plain mean. Give each lead its weight."
assert not np.isclose(answer, 3.25), "Add the between-set variance to each set's own."
assert np.isclose(answer, 4), "Divide the weighted sum by the sum of the weights."
print("Right. That is the middle of a random-effects diamond.")

# %% [markdown] tags=["investigation"]
# **Investigation.** Set B speaks most strongly for the invented idea. Would the evidence be clearer
# if B's lead were larger still? Predict, and then move its lead from 2 to 20 points, with the other
# sets unchanged. Plot the pooled lead and its confidence interval, and explain what the lower end
# does.

# %% tags=["worked"]
import matplotlib.pyplot as plt

leads_of_b = np.arange(2, 20.5, 0.5)
diamonds = np.array(
    [pooled_lead((invented | {"B": b + scatter}).values())[:3] for b in leads_of_b]
)
middles, lows, highs = diamonds.T
drawing, panel = plt.subplots(figsize=(6, 2.8))
panel.plot(leads_of_b, middles, label="pooled lead")
panel.fill_between(leads_of_b, lows, highs, alpha=0.2, label="95% confidence interval")
panel.axhline(0, color="grey", linewidth=0.8)
panel.set(xlabel="Lead in set B (points)", ylabel="Pooled lead (points)")
panel.legend(loc="upper left")
chapter.show(
    drawing,
    "Invented numbers. The pooled lead of four sets, as one of them moves away from the rest.",
    alt="A rising line in a band that widens so fast that its lower edge falls below zero.",
    of_data=False,
)
chapter.note(agreeing_low=lows[0], outlying_lead=middles[-1], outlying_low=lows[-1])

# %% [markdown] tags=["worked"]
# The evidence gets *less* clear. With B at 2 points the sets agree, and the whole interval is above
# zero: its lower end is <data value='v.agreeing_low'>1.0</data>. With B at 20, the pooled lead has
# risen to <data value='v.outlying_lead'>6.5</data>. But the lower end has fallen to
# <data value='v.outlying_low'>−7.8</data>.
#
# One outlying set is a sign of heterogeneity, so the estimate of $\tau^2$ grows. The model takes
# the sets' true leads to be Gaussian, and so symmetric: if one set can lie so far above the rest,
# another might lie as far below. A narrow diamond needs sets that agree, or many sets.

# %% [markdown]
# ## What became of the five ideas
#
# Here is each idea's pooled lead over the eight sets, with its confidence interval. An idea is
# *supported* if the interval lies above zero, *reversed* if it lies below, and otherwise
# *undecided*. [The audit](#the-five-ideas) has their forest plots.
#
# <!-- slide: Untuned, one idea of the five is supported -->
#
# | Idea | Against | Pooled lead (points) | Verdict |
# |---|---|---|---|
# | The EVM | A nearest neighbour | <data value='claim("idea/reflection-evm").measured'>−5.1</data> (<data value='interval("idea/reflection-evm")'>−9.2 to −1.1</data>) | <data value='verdict("idea/reflection-evm")'>reversed</data> |
# | Eigenmaps | PCA, in two dimensions | <data value='claim("idea/eigenmaps-bayes").measured'>10.5</data> (<data value='interval("idea/eigenmaps-bayes")'>4.2 to 16.9</data>) | <data value='verdict("idea/eigenmaps-bayes")'>supported</data> |
# | Five new wavelet features | The twelve older ones alone | <data value='claim("idea/wavelet-network").measured'>−0.2</data> (<data value='interval("idea/wavelet-network")'>−1.0 to 0.6</data>) | <data value='verdict("idea/wavelet-network")'>undecided</data> |
# | EMD | Plain features alone | <data value='claim("idea/emd-lda").measured'>−1.4</data> (<data value='interval("idea/emd-lda")'>−2.2 to −0.6</data>) | <data value='verdict("idea/emd-lda")'>reversed</data> |
# | SSA with graph features | The better of the two alone | <data value='claim("idea/ssa-elm").measured'>−0.4</data> (<data value='interval("idea/ssa-elm")'>−1.6 to 0.8</data>) | <data value='verdict("idea/ssa-elm")'>undecided</data> |
#
# **A verdict says how sure we are, and not how much it matters**, so look at the numbers. EMD is
# *reversed* by a loss that few users would notice. The wavelet features are *undecided*, and yet
# their narrow interval tells us a good deal: on average over such sets, they do next to nothing.
#
# <!-- slide: No paper beats the baseline on these sets
# - Log TD-AR averages <data value='cell("means", "Log TD-AR, LDA", "main split")'>83.6</data>%
# - The best of the five papers averages <data value='cell("means", "Wavelet, network", "main split")'>80.3</data>%
# - Our own decoder loses its lead too
# - But nothing was tuned, and seven sets are at 200 Hz
# -->
#
# ## Take-aways
#
# - Before you judge others, reproduce a number that someone else published. If it is merely close,
#   find out why.
# - To measure what a change costs, test one model both with the change and without it.
# - A score from one sitting is the best case. Electrode shift halved it.
# - To test an idea, run an ablation: take it out and change nothing else.
# - To find the typical lead over data sets, use a random-effects meta-analysis, and not one test of
#   all the subjects. Say how far the sets are independent.
# - A method tends to look best on the data that it was designed on. That goes for ours too.
#
# [The next chapter](full-bandwidth.ipynb) tries the five methods again, tuned and at full
# bandwidth. [The one after it](adaptation.ipynb) sets out to win back what the shift has cost.

# %% [markdown]
# ## The audit
#
# The lesson ends here. The rest of the chapter gives the whole contest, and its code is folded
# away.
#
# ### Three more baselines
#
# Three baselines are new in this chapter. Each gives its features to plain LDA.
#
# - **TD-PSD** describes the shape of the spectrum by six numbers for each channel. It finds them
#   from the signal's first and second differences, without a Fourier transform.
# - **LS4** has four numbers for each channel, which measure its amplitude and its activity. It was
#   made for low sampling rates, like the Myo's.
# - **Tangent** starts from the covariance of the channels, which also says which channels rise and
#   fall together. It takes the *matrix logarithm* of that, for the same reason that log TD-AR takes
#   the logarithm of an amplitude. The results are said to lie in the *tangent space*.
#
# ### What we knew, and what we fixed beforehand
#
# This was not a blind test. Before we wrote our questions down, rough experiments had been run on
# all eight sets and all their subjects. They tried Hudgins' features, log TD-AR, the tangent
# baseline below and our decoder, on single 200 ms windows, and gave means of about 76%, 82%, 81%
# and 81%. So we already expected our decoder to lose its lead, and we knew that log TD-AR would be
# hard to beat. Further experiments, on a third of the subjects, tried a vote of three classifiers,
# and ways of adapting to a new session. None of those is used here. None of the five papers'
# methods had been run on these sets.
#
# We then fixed the choices in this table, and the claims at the end of the chapter, before the run.
# No hyperparameter was tuned. **Four choices were changed afterwards**, and the table marks them.
#
# - *The number of decisions.* Our first run took a third as many, which starved the methods with many
#   features. The present number is kinder to the envelope, EMD and SSA methods.
# - *The training rows under `new-subject`*, which we set to about as many as a subject's own model has.
# - *The rows from which NCA learns on `effort`*, in [the SSA method's favour](#where-we-were-unfair).
# - *The way of pooling.* It moves several verdicts, so we keep [the planned
#   analysis](#the-analysis-that-we-had-planned) on record.
#
# <data value='readings()'>*(The built book has a table here.)*</data>
#
# ### Two more numbers
#
# The lesson reproduced one published number. The second is LibEMG's for `one-second`, by the same
# recipe. The third comes from the makers of `myo-11`, and we followed the recipe in their code.

# %% tags=["hide-input"]
from scipy import signal

pieces, table = ev.cut(one_second.signals, one_second.table, 40, 10)
chapter.measure(
    "libemg-one-second", after_first_session(hudgins_as_libemg(pieces), table)
)


def as_its_makers(own):
    """One subject of myo-11. Their filter starts from zero in each recording."""
    high_pass = signal.butter(4, 20, "highpass", fs=own.fs, output="sos")
    filtered = [signal.sosfilt(high_pass, x) for x in own.signals]
    pieces, table = ev.cut(filtered, own.table, 50, 5)
    features = extract(pieces, "hudgins", thresholds={"ZC": 0.1, "SSC": 0.1})
    return after_first_session(features, table)


if "myo-11" in names:
    myo = load("myo-11", data, seed=seed)
    people = [myo.select(subject=subject) for subject in myo.subjects]
    scores = pd.concat(ev.fan_out(as_its_makers, people))
    chapter.measure("makers-myo-11", scores)
    with_copy = [*scores.drop("Participant21"), scores["Participant19"]]
    chapter.note(myo_11_with_copy=np.mean(with_copy))
    del myo, people
del pieces, X, shift, one_second

# %% [markdown]
# - For `shift`, the published figure is 48.4257%, and we asked to come within 0.05 points. We get
#   <data value='claim("libemg-shift").measured|digits(4)'>48.4257</data>%:
#   <data value='verdict("libemg-shift")'>reproduced</data>.
# - For `one-second` it is 75.0065%, with the same margin. We get
#   <data value='claim("libemg-one-second").measured|digits(4)'>75.0065</data>%:
#   <data value='verdict("libemg-one-second")'>reproduced</data>.
# - For `myo-11` it is 80.00%, with a margin of one point. We get
#   <data value='claim("makers-myo-11").measured|digits(2)'>79.82</data>%:
#   <data value='verdict("makers-myo-11")'>reproduced</data>.
#
# The third cannot agree exactly. Its makers' participant 21 is a copy of participant 19, and we
# have put another recording in its place. If we count 19 twice, as they did, we get
# <data value='v.myo_11_with_copy|digits(2)'>80.06</data>%.
#
# ### The contest
#
# Eleven methods run on every set, under every protocol that the set allows. All of them get the
# same decisions of 300 ms. The first grid is for the *main split*, which is the one that each set's
# makers use. It is `new-session`, except in `users`, which has only one session. These scores also
# fill [the leaderboard](leaderboard.md), where you can add a method of your own.


# %% tags=["hide-input"]
from emgrepro.comparison import (
    PAPERS,
    benchmark_tables,
    benchmark_task,
    facts_of,
    lead_over_all,
    rivals,
    score_all,
    variant,
)


def task_of(name):
    """The benchmark's task, or in a quick run a small one."""
    recordings = load(name, data, subjects=2 if quick else None, seed=seed)
    return make_task(recordings, per_class=10) if quick else benchmark_task(recordings)


# %% tags=["hide-input"]
RIDGE = "SSA, ELM with a ridge"
facts, on_the_board, accuracies, stripped = {}, {}, {}, {}
for name in names[:1] if quick else names:
    task = task_of(name)
    main = "new-session" if "new-session" in task.splits else "clean"
    main_only = replace(task, splits={main: task.splits[main]})
    twins = ablations(task, seed=seed)
    if name == "users":
        twins[RIDGE] = variant(PAPERS["ssa-elm"], task, seed=seed, ridge=1)
    # The leaderboard also has the adaptive decoder of a later chapter, with its controls.
    found = score_all(
        rivals(task, seed=seed)
        | {twin: (own, main_only) for twin, own in twins.items()}
    )
    stripped[name], facts[name] = found[main][list(twins)], facts_of(task)
    for protocol, scores in found.items():
        on_the_board[protocol, name] = scores.drop(columns=list(twins), errors="ignore")
        if protocol != "calibrated":
            accuracies[protocol, name] = scores[list(wide_line_up(task))]
    accuracies["main split", name] = accuracies[main, name]
for title, scores in benchmark_tables(facts, on_the_board).items():
    chapter.table(title, scores)
del task, main_only

# %% tags=["hide-input"]
by_subject = pd.concat(accuracies, names=["protocol", "data", "subject"])
methods = list(by_subject)
by_set = by_subject.groupby(level=["protocol", "data"], sort=False).mean()
chapter.table("by-set", by_set)
protocols = ["main split", "clean", "new-session", "new-subject"]
means = by_set.groupby(level="protocol").mean().loc[protocols].T
chapter.table("means", means.rename_axis(index="method", columns=None))


def show_contest(protocol, caption):
    grid = by_set.loc[protocol].T.assign(mean=means[protocol])
    figure, ax = plt.subplots(figsize=(7.5, 3.7))
    plots.number_grid(ax, grid, (0, 100))
    ax.set_title(protocol)
    for row in (4.5, len(methods) - 1.5):
        ax.axhline(row, color="white", linewidth=4)
    ax.axvline(grid.shape[1] - 1.5, color="white", linewidth=4)
    chapter.show(
        figure,
        f"{caption} From the top: five baselines, the papers and our decoder. The mean is over "
        "sets that are not independent: all but effort share one device, and they come from three labs.",
        alt=f"A table of the methods' accuracy on each data set, under {protocol}.",
    )


show_contest("main split", "Accuracy (%) on the makers' own splits.")

# %% [markdown]
# Read it first along a row, and then down a column. Among the baselines and our decoder, the *set*
# decides the score far more than the method does. No method at all copes with `shift`.
#
# Hudgins' features average <data value='cell("means", "Hudgins, LDA", "main split")'>78.8</data>%.
# The other four baselines and our decoder lie close together, between
# <data value='cell("means", "TD-PSD, LDA", "main split")'>82.2</data>% and
# <data value='cell("means", "Our decoder", "main split")'>84.0</data>%. The wavelet and EMD methods
# are about level with Hudgins' features. Remember that these are means over seven Myo sets and one
# other, from three labs.
#
# The reflection coefficients collapse. They ignore a signal's amplitude by design, and describe
# only the shape of its spectrum. On an armband the amplitudes are the main clue, and a Myo keeps
# little of the spectrum. On `effort`, the one set at 1,000 Hz, they do much better, with
# <data value='cell("main-split", "Reflection, EVM", "effort")|digits(0)'>56</data>%. So this row
# says that the method does not suit a Myo. It does not undo what it achieves on the fingers, at
# 4,000 Hz. The envelope method is out of its element too, since it was made for strides.

# %% tags=["hide-input"]
main_split = {
    name: accuracies["main split", name].join(twins) for name, twins in stripped.items()
}
set_means = pd.DataFrame({name: own.mean() for name, own in main_split.items()}).T
if "users" in set_means.index:
    chapter.note(users_with_ridge=set_means.loc["users", RIDGE])
set_means = set_means.drop(columns=RIDGE, errors="ignore")
chapter.table("main-split", set_means.T.rename_axis("method"))
baseline = "Log TD-AR, LDA"


def leads_by_set(method, rival):
    return {name: own[method] - own[rival] for name, own in main_split.items()}


def pooled(method, rival, n_questions=1):
    return pooled_lead(leads_by_set(method, rival).values(), n_questions)


def tally(method, rival):
    """The pooled lead, and in how many sets the whole interval lies on either side of zero."""
    intervals = [ev.estimate(lead) for lead in leads_by_set(method, rival).values()]
    lead, low, high, _ = pooled(method, rival)
    return {
        "pooled lead": lead,
        "from": low,
        "to": high,
        "sets clearly ahead": sum(interval.low > 0 for interval in intervals),
        "sets clearly behind": sum(interval.high < 0 for interval in intervals),
    }


contestants = {paper: method.name for paper, method in PAPERS.items()}
contestants["decoder"] = "Our decoder"
for paper, method in contestants.items():
    if chapter.has_claim(claim := f"beats-baseline/{paper}"):
        chapter.lead(claim, *pooled(method, baseline))
against = pd.DataFrame(
    [tally(method, baseline) for method in methods if method != baseline],
    pd.Index([method for method in methods if method != baseline], name="method"),
)
# As floats, since a count on the edge may move by one on another processor.
chapter.table("against-the-baseline", against.astype(float))
chapter.show_table(
    against,
    "Each method against log TD-AR on the main split. The lead and its 95% interval are in points, "
    "pooled over the sets. The last two columns count the sets whose own interval excludes zero.",
)

# %% [markdown]
# No paper's method is clearly ahead of log TD-AR on any set, and pooled over the sets all five are
# clearly behind it. The pooled leads give more weight to the sets whose subjects agree, so they are not
# quite the differences of the means above.
#
# ### Where we were unfair
#
# All methods get the same decisions, but the same decisions do not suit all methods equally. Three
# things may favour the baselines: the low rate, the lack of tuning, and the number of training rows. A
# baseline cuts three windows from each decision, while the reflection, envelope, EMD and SSA methods cut
# one. [The next chapter](full-bandwidth.ipynb) removes all three handicaps.
#
# The SSA method shows what the lack of tuning can cost. On `users` it scores
# <data value='cell("main-split", "SSA, ELM", "users")|digits(0)'>84</data>%. That set trains on
# only two trials, which give 288 decisions, and the ELM has 250 hidden units. With about as many
# unknowns as examples, least squares can just fit every example, noise and all, and it needs huge
# weights to do so. That is overfitting at its worst. A ridge penalty keeps the weights small. With
# a penalty of 1, which we tried *after seeing the results*, the score on `users` rises to
# <data value='v.users_with_ridge|digits(0)'>96</data>%.
#
# On `effort` the same method once had a far deeper dip, which was our fault. There the training
# decisions overlap. NCA keeps the features under which a decision's nearest neighbours share its class.
# If those neighbours share some of its very samples, any feature that recognises the samples looks
# good, and thousands of graph features can. So NCA now learns only from decisions that do not overlap,
# and the method scores <data value='cell("main-split", "SSA, ELM", "effort")|digits(0)'>80</data>%.
#
# ### Our decoder
#
# On the fingers and the grasps, our decoder beat every rival. We designed it on those subjects'
# training trials, and it shows.

# %% tags=["hide-input"]
forests = []


def show_forest(method, rival, sides, caption):
    leads = leads_by_set(method, rival)
    for name, lead in leads.items():
        forests.append((rival, method, name, *ev.estimate(lead)))
    chapter.show(
        plots.forest(leads, labs, sides, pooled(method, rival)),
        f"{caption} Bars are 95% confidence intervals over subjects, and the diamond spans the pooled one. "
        "The sets come from three labs, and all but effort share one device.",
        alt=f"A forest plot of the lead of {method} over {rival} on each data set, and pooled.",
    )


show_forest(
    "Our decoder",
    baseline,
    ("Log TD-AR", "Our decoder"),
    "Our decoder against log TD-AR.",
)

# %% [markdown]
# Elsewhere its lead is <data value='claim("beats-baseline/decoder").measured'>0.3</data> points
# (<data value='interval("beats-baseline/decoder")'>−0.3 to 0.9</data>), and the claim that it beats
# the baseline is <data value='verdict("beats-baseline/decoder")'>undecided</data>. It is clearly
# ahead on `one-second` and on `days`, by a point or two, and level elsewhere. Even the top of the
# diamond falls short of the lead that it has at home.
#
# So our decoder's advantage did not replicate. It rests on the fine shape of the spectrum and of
# the MUAPs, of which a Myo keeps little. But that cannot be the whole excuse, since it has no lead
# on `effort` either. On these sets, plain log TD-AR is as good.
#
# ### The other two protocols
#
# Under `clean`, the test trials come from the same session as the training trials. Under
# `new-subject`, which is leave-one-subject-out cross-validation, the model has seen only other
# people.

# %% tags=["hide-input"]
show_contest("clean", "Accuracy (%) under clean.")
show_contest("new-subject", "Accuracy (%) under new-subject.")

# %% [markdown]
# Under `clean`, log TD-AR averages
# <data value='cell("means", "Log TD-AR, LDA", "clean")'>95.2</data>%, and most methods are within a
# few points of it. This is the kind of figure that the five papers report. It promises little about
# tomorrow: on `shift`, log TD-AR scores
# <data value='cell("by-set", ["clean", "shift"], "Log TD-AR, LDA")|digits(0)'>96</data>% under
# `clean`, and
# <data value='cell("by-set", ["new-session", "shift"], "Log TD-AR, LDA")|digits(0)'>51</data>%
# after the shift. In both grids, read the SSA method's row with [the caution
# above](#where-we-were-unfair).
#
# A new person is easier than on the fingers and grasps, where no method got a third right. Here log
# TD-AR averages <data value='cell("means", "Log TD-AR, LDA", "new-subject")'>67.2</data>%. There
# are more channels, and most gestures are whole movements of the wrist. But the score varies
# greatly between sets, from
# <data value='cell("by-set", ["new-subject", "myo-11"], "Log TD-AR, LDA")|digits(0)'>25</data>% to
# <data value='cell("by-set", ["new-subject", "days"], "Log TD-AR, LDA")|digits(0)'>90</data>%. We
# do not know why. The sets differ in their gestures, and perhaps in how alike the armband sat on
# different people. Both means, again, are over sets that are not independent.
#
# ### The five ideas
#
# Each forest plot sets a paper's method against its ablation, on the main split. A dot to the right
# of the line speaks for the paper's idea.
#
# #### Does the EVM beat a nearest neighbour?

# %% tags=["hide-input"]
for paper, method in PAPERS.items():
    if chapter.has_claim(claim := f"idea/{paper}"):
        each = [
            pooled(method.name, twin, len(method.ablations))
            for twin in method.ablations
        ]
        chapter.lead(claim, *lead_over_all(each))
show_forest(
    "Reflection, EVM",
    "Reflection, 1-NN",
    ("The neighbour", "The EVM"),
    "The EVM against one nearest neighbour, on the same reflection coefficients.",
)

# %% [markdown]
# No. Every dot is on the neighbour's side, and most bars are too. The pooled lead is
# <data value='claim("idea/reflection-evm").measured'>−5.1</data> points, which is
# <data value='verdict("idea/reflection-evm")'>reversed</data>. On the seven Myo sets both classifiers
# have very poor features to work with, so `effort` is the most telling row. But the EVM keeps the
# paper's order and tail size here, and [tuning them](full-bandwidth.ipynb#the-five-ideas) matters. [On the paper's
# own data](reflection-evm.ipynb) the neighbour was ahead as well.
#
# #### Do Eigenmaps beat PCA?

# %% tags=["hide-input"]
show_forest(
    "Envelope, Eigenmaps",
    "Envelope, PCA",
    ("PCA", "The Eigenmap"),
    "Two dimensions from Eigenmaps against two from PCA, of the same envelopes.",
)

# %% [markdown]
# In two dimensions, yes. Eigenmaps are clearly ahead on five sets, from all three labs, and clearly
# behind on none. The pooled lead is <data value='claim("idea/eigenmaps-bayes").measured'>10.5</data>
# points, which is <data value='verdict("idea/eigenmaps-bayes")'>supported</data>.
#
# But note what is being compared. Both methods squeeze everything into two dimensions, and both end
# far below a baseline that does not. [Given more
# dimensions](full-bandwidth.ipynb#eigenmaps-and-pca-dimension-by-dimension), PCA overtakes them on
# two sets of three. And [on the paper's own data](eigenmaps-bayes.ipynb), PCA is ahead even in two.
#
# #### Do the five new wavelet features add anything?

# %% tags=["hide-input"]
show_forest(
    "Wavelet, network",
    "12 wavelet features",
    ("The set of 12", "The set of 17"),
    "All seventeen wavelet features against the twelve older ones.",
)

# %% [markdown]
# Not here. No set is clearly on their side, and the pooled lead is
# <data value='claim("idea/wavelet-network").measured'>−0.2</data> points, which is
# <data value='verdict("idea/wavelet-network")'>undecided</data>. Its interval leaves no room for an average
# gain of even one point.
#
# [On the fingers](wavelet-network.ipynb), these features did help. At 200 Hz a
# band of one window has as few as five samples, which might explain it. But they show no gain [at full
# bandwidth](full-bandwidth.ipynb#the-five-ideas) either.
#
# #### Does EMD add to plain features?

# %% tags=["hide-input"]
show_forest(
    "EMD, LDA",
    "No EMD",
    ("No EMD", "EMD"),
    "All 49 features of each channel against the eight plain ones.",
)

# %% [markdown]
# No. Every dot is on the side of the plain features, and three sets are clearly so. The pooled lead
# is <data value='claim("idea/emd-lda").measured'>−1.4</data> points, which is
# <data value='verdict("idea/emd-lda")'>reversed</data>. The loss is small, and it may be the price
# of learning six times as many features from the same examples. [On the grasps](emd-lda.ipynb), EMD
# did add a little.
#
# #### Do SSA and graph features beat either alone?

# %% tags=["hide-input"]
halves = ["SSA alone", "Graph alone"]
for half in halves:
    show_forest(
        "SSA, ELM",
        half,
        (half, "The pair"),
        f"Both kinds of feature together, against: {half}.",
    )

# %% [markdown]
# The pair is far ahead of the graph features alone, which ignore the signal's amplitude just as the
# reflection coefficients do. But it is not ahead of the SSA features alone: the pooled lead is
# <data value='claim("idea/ssa-elm").measured'>−0.4</data> points, and the claim is
# <data value='verdict("idea/ssa-elm")'>undecided</data>.
#
# This is hardly a test of the idea, though. At 200 Hz a segment yields just seven graph codes for
# each histogram, where the thesis has 947. On the seven Myo sets, the graph features alone score
# about what guessing would. Only on `effort` do they carry something, with
# <data value='cell("main-split", "Graph alone", "effort")|digits(0)'>52</data>% for seven classes,
# and even there they add nothing to the pair.
#
# ### The analysis that we had planned
#
# Before the run we chose another way to pool: the mean of each lab's sets, and then Student's
# interval over the three labs. The table keeps its results on record.
#
# Its flaw is that three numbers say next to nothing about their own spread. Where the labs happen
# to agree, the interval is absurdly thin. Where they differ, it can pass 100 points to either
# side, which no difference of two accuracies can. **We changed to random effects after seeing that.** The price is
# that random effects count the sets as independent, which they are not, so those intervals are
# somewhat too narrow.

# %% tags=["hide-input"]
by_lab = set_means.groupby(labs).mean()
pairs = [(method.name, twin) for method in PAPERS.values() for twin in method.ablations]
pairs += [(method, baseline) for method in contestants.values()]
chapter.table(
    "as-planned",
    pd.DataFrame(
        [ev.estimate(by_lab[method] - by_lab[rival]) for method, rival in pairs],
        pd.MultiIndex.from_tuples(pairs, names=["method", "rival"]),
        ["lead", "from", "to"],
    ),
    "The planned analysis, in points, with intervals over the three labs.",
)

# %% [markdown]
# ### Every claim
#
# <data value='other_claims()'>*(The built book has a table here.)*</data>

# %% tags=["hide-input"]
drawn = {(rival, method) for rival, method, *_ in forests}
for method in PAPERS.values():  # of any paper that has no section above
    for twin in method.ablations:
        if (twin, method.name) not in drawn:
            sides = (twin, method.name)
            show_forest(method.name, twin, sides, f"{method.name} against: {twin}.")
columns = ["rival", "method", "data", "lead", "from", "to"]
chapter.table("forests", pd.DataFrame(forests, columns=columns).set_index(columns[:3]))

# %% [markdown]
# ### What this does not show
#
# - **Other devices.** One set was recorded at 1,000 Hz, and none faster. The papers' methods were
#   made for 500 to 4,000 Hz, and several lose much of their material at 200 Hz.
# - **All of the training data.** On the main split, a model had 90 to 100 decisions of each class,
#   or 36 in `users`. Under `new-subject` it had about 96, which is a small part of what there is.
#   That favours simple methods.
# - **The best that each method can do.** We carried every hyperparameter over unchanged. [The next
#   chapter](full-bandwidth.ipynb) tunes them all.
# - **Control.** These are labels for recorded windows. Nobody was steering anything, and a user who
#   sees a mistake will often correct it.

# %% [markdown]
# ## Further reading
#
# - TD-AR goes back to <cite data-cite='huang2005'>Huang et al. (2005)</cite>.
# - TD-PSD comes from <cite data-cite='altimemy2016'>Al-Timemy et al. (2016)</cite>, and LS4 from
#   <cite data-cite='phinyomark2018'>Phinyomark et al. (2018)</cite>. We follow their definitions in
#   LibEMG <cite data-cite='eddy2023libemg'>(Eddy et al., 2023)</cite>.
# - <cite data-cite='barachant2012'>Barachant et al. (2012)</cite> classify brain signals in the
#   tangent space.
# - <cite data-cite='scheme2013'>Scheme and Englehart (2013)</cite> recorded `effort` to study
#   training on ramps, <cite data-cite='kanoga2020'>Kanoga et al. (2020)</cite> recorded `days` to
#   study long-term use, and <cite data-cite='eddy2024'>Eddy et al. (2024)</cite> recorded
#   `postures` to study what disturbs the recognition of brief gestures.

# %% tags=["hide-input"]
chapter.finish()
