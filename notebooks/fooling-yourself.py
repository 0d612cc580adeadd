# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3
#     language: python
#     name: python3
# ---

# %% [markdown]
# # How to fool yourself
#
# An accuracy is a promise about data that the model has not seen. A *leak* is any way in which the
# test data help to make the model, and it breaks that promise without any error message. This
# lesson makes four common mistakes on purpose, and measures each. Guess its size before you read
# on.

# %% tags=["parameters"]
data = "auto"  # or "real", or "simulated"
quick = False  # two subjects
seed = 0

# %% tags=["hide-input"]
import matplotlib.pyplot as plt
import numpy as np
import pandas as pd
from sklearn.discriminant_analysis import LinearDiscriminantAnalysis
from sklearn.feature_selection import SelectKBest
from sklearn.neighbors import KNeighborsClassifier, NearestCentroid
from sklearn.pipeline import make_pipeline
from sklearn.preprocessing import StandardScaler

from emgrepro import evaluation as ev
from emgrepro.compendium import Chapter
from emgrepro.data import load
from emgrepro.features import extract
from emgrepro.signals import windows

# %%
fingers = load("fingers", data, subjects=2 if quick else None, seed=seed)
chapter = Chapter("fooling-yourself", simulated=fingers.simulated)
random = np.random.default_rng(seed)
signals = fingers.stack()
signals -= signals.mean(axis=-1, keepdims=True)


def describe(step, names="hudgins"):
    """Log features of windows of 200 ms, and a table row for each."""
    features = np.log(extract(windows(signals, 800, step), names)).swapaxes(1, 2)
    rows = fingers.table.loc[fingers.table.index.repeat(features.shape[1])]
    return features.reshape(len(rows), -1), rows.reset_index(drop=True)


# %% [markdown]
# `ev.evaluate` does what we did by hand in [lesson 3](first-classifier.ipynb). It trains and tests
# a model on each of a list of splits, and gives each subject's accuracy. It also wants the name of
# a *protocol*, the rules that the splits must obey: `"clean"` refuses a recording that lies on both
# sides, and `"published"` allows anything.
#
# ## 1. Shuffling windows that overlap
#
# Windows that start 20 ms apart share nine tenths of their samples. Shuffle them into folds, as
# most tutorials do with rows, and every test window has a near copy in training.

# %%
X, table = describe(step=80)
nearest = make_pipeline(StandardScaler(), KNeighborsClassifier(1))
shuffled = ev.shuffled_folds(table, 3, per_subject=True, seed=seed)
whole = ev.recording_folds(table, 3, per_subject=True, seed=seed)
leaks = {}
leaks["Overlapping windows"] = (
    ev.evaluate(nearest, X, table, shuffled, "published").accuracy,
    ev.evaluate(nearest, X, table, whole, "clean").accuracy,
)

# %% [markdown]
# Shuffled, a nearest neighbour scores {{ cell("leaks", "Overlapping windows", "claimed") }}%. With
# whole recordings held out it scores {{ cell("leaks", "Overlapping windows", "honest") }}%. **Split
# by recording, and then cut windows.**
#
# ## 2. Selecting features before splitting
#
# With thousands of features and few trials, some will match the labels by luck. To prove it we
# *shuffle the labels*, so that nothing can be learned and the truth is 10%. The features are each
# trial's power at 4,000 frequencies, and `SelectKBest` keeps the 100 that differ most between the
# classes.

# %%
spectra = np.log(np.abs(np.fft.rfft(signals))[..., 1:2001]).reshape(len(signals), -1)
spectra -= spectra.mean(axis=1, keepdims=True)
nonsense = fingers.table.assign(
    label=fingers.table.groupby("subject")["label"].transform(random.permutation)
)
folds = ev.recording_folds(nonsense, 3, per_subject=True, seed=seed)

picked = np.vstack(  # the mistake: the selector sees every label
    [
        SelectKBest(k=100).fit_transform(spectra[own.index], own["label"])
        for _, own in nonsense.groupby("subject", sort=False)
    ]
)
inside = make_pipeline(SelectKBest(k=100), NearestCentroid())
leaks["Selection before splitting"] = (
    ev.evaluate(NearestCentroid(), picked, nonsense, folds, "published").accuracy,
    ev.evaluate(inside, spectra, nonsense, folds, "clean").accuracy,
)

# %% [markdown]
# The classifier here takes the nearest class mean. It "learns" meaningless labels to
# {{ cell("leaks", "Selection before splitting", "claimed") }}%, although no recording lies on both
# sides. With the selector inside the pipeline it gets
# {{ cell("leaks", "Selection before splitting", "honest") }}%. **Every step that learns belongs
# inside the split.**
#
# ## 3. Tuning on the test set
#
# Now we try 60 random sets of six features from [the feature table](features.md), and report the
# best test score. Each score is the truth plus luck, and the best one has had the most luck. To see
# how much, we choose on trial 5 and check on trial 6, and then the other way round.

# %%
wide, rows = describe(800, ["azhiri-new", "MAV", "RMS", "WL", "DASDV", "ZC", "SSC"])
held_out = ev.trial_split(rows, [5, 6], per_subject=True)
tries = []
for _ in range(10 if quick else 60):
    columns = random.choice(wide.shape[1], 6, replace=False)
    run = ev.evaluate(
        LinearDiscriminantAnalysis(), wide[:, columns], rows, held_out, "clean"
    )
    tries.append(ev.accuracy(run.predictions, ["subject", "trial"]).to_numpy())

tries = np.reshape(tries, (len(tries), -1, 2))  # tries, subjects, test trials
winners = tries.argmax(axis=0, keepdims=True)
leaks["Tuning on the test set"] = tuple(
    pd.Series(np.take_along_axis(scores, winners, 0)[0].mean(axis=1), fingers.subjects)
    for scores in (tries, tries[..., ::-1])
)

# %% [markdown]
# The winners score {{ cell("leaks", "Tuning on the test set", "claimed") }}% on the trial that
# chose them, and {{ cell("leaks", "Tuning on the test set", "honest") }}% on the other. Every
# single run was clean; the leak was us. **Choose in the training data, and test once.**
#
# ## 4. Testing on people that the model knows
#
# A model that was trained on all our subjects sounds ready for anyone. But its test recordings came
# from the same arms, with the electrodes in the same places. The `"new-subject"` protocol leaves
# each person out in turn.

# %%
X, table = describe(step=800)
leaks["Known users"] = (
    ev.evaluate(nearest, X, table, ev.trial_split(table, [5, 6]), "clean").accuracy,
    ev.evaluate(nearest, X, table, ev.subject_folds(table), "new-subject").accuracy,
)

# %% [markdown]
# It scores {{ cell("leaks", "Known users", "claimed") }}% on known people, and
# {{ cell("leaks", "Known users", "honest") }}% on a new one. The first number is no lie, if every
# user will record their own training data. **Hold out whatever will be new in use.**
#
# ## How sure are we?
#
# We have thousands of windows but only eight people, and one person's windows are alike. So the
# unit of evidence is the subject. `ev.estimate` gives the mean over subjects with a 95% *interval*,
# found by drawing subjects again and again at random, the *bootstrap*. To compare two runs we take
# each subject's difference. A *paired test* then gives a *p-value*: how often luck alone would make
# the mean difference so large.

# %%
summary = {}
for name, (claimed, honest) in leaks.items():
    gap, low, high = ev.estimate(claimed - honest)
    summary[name] = [claimed.mean(), honest.mean(), gap, low, high]
    print(f"{name}: p = {ev.paired_test(claimed - honest):.1g}")

# %% tags=["hide-input"]
columns = ["claimed", "honest", "gap", "from", "to"]
chapter.table(
    "leaks",
    pd.DataFrame(summary, columns).T.rename_axis("mistake"),
    "Accuracy (%) with and without each mistake, and the gap with its 95% interval.",
)
figure, axes = plt.subplots(1, 4, sharey=True)
for ax, (name, pair) in zip(axes, leaks.items(), strict=True):
    ax.plot(["claimed", "honest"], np.array(pair), "o-", color="C0", alpha=0.6)
    ax.set(title=name.replace(" ", "\n", 1), ylim=(0, 102), xlim=(-0.4, 1.4))
axes[0].set_ylabel("Accuracy (%)")
chapter.show(
    figure,
    "Each line is one subject.",
    alt="Four panels of lines that fall from the claimed accuracy to the honest one.",
)

# %% [markdown]
# You now know what to look for in a paper. [The next page](method.md) says how we judge the five in
# this book.
#
# ## Take-aways
#
# - Split by recording, and by subject if the model is for new people.
# - Put every step that learns inside the pipeline.
# - A test set that has guided a choice is no longer one.
# - Shuffled labels are a cheap alarm: anything clearly above chance is a leak.
#
# ## Exercises

# %% [markdown] tags=["exercise"]
# **1. Recall.** Write `on_both_sides(table, split)`, the set of recordings that have rows in both
# `split.train` and `split.test`.


# %% tags=["solution"]
def on_both_sides(table, split):
    names = table["recording"]
    return set(names.iloc[split.train]) & set(names.iloc[split.test])


# %% tags=["check"]
assert on_both_sides(table, ev.recording_folds(table, 3)[0]) == set()
assert len(on_both_sides(table, ev.shuffled_folds(table, 3)[0])) > 100

# %% [markdown] tags=["exercise"]
# **2. Apply.** A thousand models guess at random among ten classes, on 20 test trials. Simulate
# `luckiest`, the best of their accuracies in percent.

# %% tags=["solution"]
luckiest = 100 * random.binomial(20, 0.1, size=1000).max() / 20
float(luckiest)

# %% [markdown] tags=["solution"]
# It is three or four times chance, from models that know nothing. A larger test set shrinks it.

# %% tags=["check"]
assert 30 <= luckiest <= 65

# %% [markdown] tags=["exercise"]
# **3. Explore.** `X` and `table` now hold windows that do not overlap. Is shuffling them safe?
# Measure `still_leaks`, the mean gap in points between shuffled and whole-recording folds, for a
# model of your choice, and explain it.

# %% tags=["solution"]
mixed, apart = (
    ev.evaluate(
        nearest, X, table, fold(table, 3, per_subject=True, seed=seed), "published"
    )
    for fold in (ev.shuffled_folds, ev.recording_folds)
)
still_leaks = (mixed.accuracy - apart.accuracy).mean()
round(float(still_leaks), 1)

# %% [markdown] tags=["solution"]
# Windows of one trial share its effort and posture, even when they share no sample. A model can
# still recognise the trial in place of the movement.

# %% tags=["check"]
assert 0 < still_leaks < 50

# %% tags=["hide-input"]
chapter.finish()
