# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3 (ipykernel)
#     language: python
#     name: python3
# ---

# %% [markdown]
# # How to fool yourself
#
# An accuracy is a promise: "on data that it has never seen, this model will be right so often".
# *Data leakage*, or a *leak*, is any way in which the test data help to make the model. A leak
# breaks the promise, and it does so in silence. There is no error message, and the only symptom is
# a result that pleases you.
#
# In this lesson we make **five common mistakes** on purpose. For the first four we measure the
# accuracy that we would have claimed, and then the honest one. Guess the size of each gap before
# you read on.
#
# <!-- slide: Data leakage breaks a promise in silence
# - An accuracy promises how a model will do on unseen data
# - *Data leakage*: the test data help to make the model
# - Its only symptom is a result that pleases you
# - We make five mistakes on purpose. Guess each gap
# -->

# %% tags=["parameters"]
data = "auto"  # or "real", or "simulated"
quick = False  # changes nothing here
seed = 0

# %% tags=["start", "hide-input"]
# Checks the parameters, and says here if this run differs from the stored one.
from emgrepro.chapter import start_run

start_run("fooling-yourself", globals())

# %% [markdown]
# ## Tools for many splits
#
# We now use all eight subjects of the finger data. `stack` puts their recordings into one array.

# %%
import numpy as np

from emgrepro.data import load

fingers = load("fingers", data, seed=seed)
signals = fingers.stack()
signals -= signals.mean(axis=-1, keepdims=True)  # removes each recording's offset
print(signals.shape)  # recordings, channels, samples

# %% tags=["hide-input"]
from textwrap import fill

import matplotlib.pyplot as plt
import pandas as pd

from emgrepro import plots
from emgrepro.chapter import Chapter
from emgrepro.papers.emd_lda import contraction_start

is_simulated = fingers.simulated or load("grasps", data, seed=seed).simulated
chapter = Chapter("fooling-yourself", simulated=is_simulated)

# %% [markdown]
# The next function repeats the first half of [lesson 3](first-classifier.ipynb). It cuts windows of
# 200 ms, and takes the logarithms of their features. `"hudgins"` is short for MAV, WL, ZC and SSC.

# %%
from emgrepro.features import extract
from emgrepro.signals import windows


def describe(step, names="hudgins"):
    """A row of log features for each window, and a table row to go with it."""
    features = np.log(extract(windows(signals, 800, step), names))
    features = features.swapaxes(1, 2)  # recordings, windows, channels, features
    n_windows = features.shape[1]
    table = fingers.table.loc[fingers.table.index.repeat(n_windows)]
    return features.reshape(len(table), -1), table.reset_index(drop=True)


X, table = describe(step=800)
print(X.shape)

# %% [markdown]
# That is 25 windows from each of 480 recordings, with eight features each.
#
# A *split* is one way of dividing the rows of features into a training part and a test part. The
# book's module `evaluation`, which we call `ev`, makes lists of splits. Here is lesson 3's split,
# which tests on trials 5 and 6. With `per_subject=True` we get one split for each subject, so that
# every person has a model of their own. This is *within-subject* evaluation.

# %%
from emgrepro import evaluation as ev

by_trial = ev.trial_split(table, test_trials=[5, 6], per_subject=True)
print(len(by_trial), "splits")
print(
    len(by_trial[0].train),
    "training rows and",
    len(by_trial[0].test),
    "test rows in each",
)

# %% [markdown]
# `ev.evaluate` runs a model on every split in such a list. For each it trains a fresh copy on the
# training rows, and predicts the test rows, as scikit-learn's `cross_val_predict` does. Its last
# argument names a *protocol*, the rules that the splits must obey. The protocol `"clean"` refuses
# any split that has one recording on both sides. The protocol `"published"` allows anything, so we
# use it for our mistakes.

# %%
from sklearn.neighbors import KNeighborsClassifier
from sklearn.pipeline import make_pipeline
from sklearn.preprocessing import StandardScaler

nearest = make_pipeline(StandardScaler(), KNeighborsClassifier(1))
outcome = ev.evaluate(nearest, X, table, by_trial, "clean")
print(outcome.accuracy.round(1))

# %% [markdown]
# We get one accuracy for each subject, in percent. They differ a good deal, and [lesson
# 5](how-sure.ipynb) is about that. For now we just take their mean.
#
# ## 1. Shuffling windows that overlap
#
# More windows should mean more to learn from. So let us cut the *window increment*, or hop, from
# 200 ms to 20. Then we do what every tutorial does with a table of examples: shuffle the rows, and
# deal them into folds. This is ordinary *k-fold cross-validation*. Our folds are *stratified*: each
# has the same mix of classes.

# %% tags=["hide-input"] slide="Mistake 1: shuffling windows that overlap"
figure, axes = plt.subplots(1, 2, figsize=(7.5, 2.9), sharey=True)
dealt = {
    "Windows shuffled": np.tile([0, 1, 0, 0, 0, 1], 3).reshape(3, 6),
    "Recordings kept whole": np.repeat([0, 1, 0], 6).reshape(3, 6),
}
for ax, (title, is_test) in zip(axes, dealt.items(), strict=True):
    for (recording, window), tested in np.ndenumerate(is_test):
        height = recording + 0.12 * (window - 2.5)
        ax.hlines(
            height, 20 * window, 20 * window + 200, color=f"C{tested}", linewidth=4
        )
    ax.set(title=title, xlabel="Time (ms)", ylim=(2.5, -0.5))
    ax.set_yticks(range(3), ["Trial 1", "Trial 2", "Trial 3"])
keys = [plt.Line2D([], [], color=colour, linewidth=4) for colour in ("C0", "C1")]
figure.legend(
    keys, ["training window", "test window"], loc="outside upper right", ncols=2
)
chapter.show(
    figure,
    "The first six windows of three trials, divided in two ways.",
    alt="Stacks of overlapping bars. On the left each stack mixes training and test "
    "bars, and on the right each stack is of one kind.",
    of_data=False,
)

# %% [markdown]
# Look at any test window on the left. Just above or below it lies a training window that shares
# nine tenths of its samples. On the right, a recording goes whole to one side or the other. We run
# both.


# %%
def report(claimed, honest):
    """Print the means of two sets of accuracies, and keep them as a pair."""
    print(f"claimed: {claimed.mean():.1f}%, honest: {honest.mean():.1f}%")
    return claimed, honest


X_dense, dense = describe(step=80)
shuffled = ev.shuffled_folds(dense, 3, per_subject=True, seed=seed)
whole = ev.recording_folds(dense, 3, per_subject=True, seed=seed)
overlap_leak = report(
    claimed=ev.evaluate(nearest, X_dense, dense, shuffled, "published").accuracy,
    honest=ev.evaluate(nearest, X_dense, dense, whole, "clean").accuracy,
)

# %% [markdown]
# With shuffled windows the nearest neighbour scores
# <data value='cell("leaks", "Overlapping windows", "claimed")'>88.1</data>%. It has hardly had to
# recognise a movement: it finds the test window's near copy, and reads off the label. A user's next
# movement will have no near copy in the training data, so the user gets the honest
# <data value='cell("leaks", "Overlapping windows", "honest")'>71.1</data>%.
#
# **Keep every recording whole, on one side of the split.** This is *grouped cross-validation*. In
# scikit-learn, give the recordings as `groups` to `GroupKFold` or `StratifiedGroupKFold`. Our
# shuffled folds are its `StratifiedKFold`.
#
# <!-- slide: Keep every recording on one side of the split
# - Shuffled windows claim <data value='cell("leaks", "Overlapping windows", "claimed")'>88.1</data>%
# - Each test window has a near copy in the training set
# - Whole recordings give <data value='cell("leaks", "Overlapping windows", "honest")'>71.1</data>%
# - That is *grouped cross-validation*: `GroupKFold`
# -->

# %% [markdown] tags=["exercise"]
# **Exercise 1.** Write the test that the `"clean"` protocol makes. `split.train` and `split.test`
# hold row numbers, and `recordings` is an array with the name of each row's recording.


# %% tags=["solution"]
def on_both_sides(recordings, split):
    """The set of recordings that have rows in both parts of the split.

    >>> names = np.array(["a", "a", "b", "b"], object)
    >>> print(on_both_sides(names, ev.Split(train=[0, 1, 2], test=[3])))
    {'b'}
    """
    return set(recordings[split.train]) & set(recordings[split.test])


print(len(on_both_sides(np.array(dense["recording"]), shuffled[0])))
print(len(on_both_sides(np.array(dense["recording"]), whole[0])))

# %% [markdown] tags=["solution"]
# The shuffled split has all 60 of the first subject's recordings on both sides, and the other split
# has none.

# %% tags=["check"]
answer = on_both_sides(
    np.array(list("aabbccd"), object), ev.Split([0, 1, 2, 4], [3, 5, 6])
)
assert answer is not None, "Your function gives nothing back. Did you forget `return`?"
assert len(answer), (
    "You found none. The row numbers never overlap: compare the rows' recordings."
)
assert len(set(answer)) != 4, (
    "That is the recordings on either side. You want those on both: use &."
)
assert set(answer) == {"b", "c"}, (
    "Make a set of names for each side, and take what they share."
)
print("Right. Try it on `shuffled[0]` and on `whole[0]`.")

# %% [markdown] tags=["exercise"]
# **Exercise 2.** Perhaps the overlap is the whole trouble, and shuffling is safe without it? Write
# `shuffling_gain` for the model `nearest`, with three folds for each subject as above. Then call it
# on `X` and `table`, whose windows share no sample.


# %% tags=["solution"]
def shuffling_gain(X, table):
    """The mean accuracy with shuffled folds, less that with whole recordings.

    >>> print(shuffling_gain(X, table) > -5)
    True
    """
    mixed = ev.shuffled_folds(table, 3, per_subject=True)
    apart = ev.recording_folds(table, 3, per_subject=True)
    claimed = ev.evaluate(nearest, X, table, mixed, "published").accuracy
    honest = ev.evaluate(nearest, X, table, apart, "clean").accuracy
    return claimed.mean() - honest.mean()


print(f"{shuffling_gain(X, table):.1f} points")

# %% [markdown] tags=["solution"]
# The gap is smaller, but it is still there. The windows of one trial share its effort and its
# posture, even when they share no sample. So a model can still recognise the trial, where it should
# recognise the movement.

# %% tags=["check"]
# A feature that only numbers the recordings, at random, can gain nothing but the leak.
serial = np.random.default_rng(1).permutation(480)[pd.factorize(table["recording"])[0]]
answer = shuffling_gain(1.0 * serial[:, None], table)
assert answer is not None, "Your function gives nothing back. Did you forget `return`?"
assert np.ndim(answer) == 0, "You got a number for each subject. Take their mean."
assert answer > -50, (
    "The sign is wrong. Subtract the honest score from the shuffled one."
)
assert answer > 80, (
    "On data with a huge leak you found a small one. Use the X that is passed in, and both kinds of folds."
)
assert (
    abs(shuffling_gain(np.array(pd.factorize(table["label"])[0])[:, None], table)) < 1
), "On data that need no leak you found one. Subtract the two accuracies."
# Here each subject has a code of their own, which one model for everybody cannot learn.
code = pd.factorize(table["label"])[0] + pd.factorize(table["subject"])[0]
marked = (code % 10 + serial / 100_000)[:, None]
assert abs(shuffling_gain(marked, table)) < 30, (
    "Give each subject their own folds: pass per_subject=True."
)
print(
    f"Right. Without overlap, shuffling still gains {shuffling_gain(X, table):.1f} points."
)

# %% [markdown]
# ## 2. Selecting features before splitting
#
# When there are thousands of features, it is natural to keep only those that best separate the
# classes. That is *feature selection*. It feels harmless to do it first, and to split afterwards.
#
# To find out, we **shuffle the labels**, so that they have nothing to do with the signals. Nothing
# can then be learned, and an honest test must give about chance, which is 10%. A run whose right
# answer is known beforehand is called a *control*, and one that should find nothing is a *negative
# control*.
#
# <!-- slide: Shuffled labels are a negative control
# - Nothing can be learned, so an honest test gives about 10%
# - Take 60 recordings, each with 4,000 features
# - *Feature selection* keeps the 100 that best separate the classes
# -->

# %%
random = np.random.default_rng(seed)


def shuffle_labels(table):
    """A copy of the table, with each subject's labels in a random order."""
    labels = table.groupby("subject")["label"].transform(random.permutation)
    return table.assign(label=labels)


nonsense = shuffle_labels(fingers.table)
nonsense.head(3)

# %% [markdown]
# The names on the right show that these are all thumb recordings, but their labels are now random.
#
# This time each whole recording is one example. For features we take its *magnitude spectrum* in
# fine detail, at 2,000 frequencies on each channel, from NumPy's Fourier transform.

# %%
magnitudes = np.abs(np.fft.rfft(signals))[..., 1:2001]
spectra = np.log(magnitudes).reshape(len(signals), -1)
spectra -= spectra.mean(axis=1, keepdims=True)  # removes the overall amplitude
print(spectra.shape)

# %% [markdown]
# Each subject has 60 examples with 4,000 features. scikit-learn's `SelectKBest` keeps the `k`
# features that differ most between the classes, by the F statistic of an *analysis of variance*
# (ANOVA). **Here comes the mistake:** we let it see all 60.

# %%
from sklearn.feature_selection import SelectKBest

picked = np.zeros((len(spectra), 100))
for subject in fingers.subjects:
    rows = np.array(nonsense["subject"] == subject)
    selector = SelectKBest(k=100)
    picked[rows] = selector.fit_transform(spectra[rows], nonsense["label"][rows])

# %% [markdown]
# After that we do everything properly, with whole recordings in three folds. The classifier,
# `NearestCentroid`, simply picks the class whose centre is nearest. For the honest run we put the
# selector *inside* a pipeline, so that it is fitted afresh on each training part.

# %%
from sklearn.neighbors import NearestCentroid

folds = ev.recording_folds(nonsense, 3, per_subject=True, seed=seed)
inside = make_pipeline(SelectKBest(k=100), NearestCentroid())
selection_leak = report(
    claimed=ev.evaluate(
        NearestCentroid(), picked, nonsense, folds, "published"
    ).accuracy,
    honest=ev.evaluate(inside, spectra, nonsense, folds, "clean").accuracy,
)

# %% tags=["hide-input"] slide="Mistake 2: selecting features before splitting"
figure, axes = plt.subplots(1, 2, figsize=(7.5, 2.2), sharey=True)
selection_uses = {"Leaky": ["train", "leak!"], "Honest": ["train", "unused"]}
for ax, (title, uses) in zip(axes, selection_uses.items(), strict=True):
    order_of_steps = pd.DataFrame(
        [uses, ["train", "unused"], ["unused", "test"]],
        ["1. Select features", "2. Fit the classifier", "3. Score"],
        ["Training set", "Test set"],
    )
    plots.split_grid(ax, order_of_steps)
    ax.set_title(title)
chapter.show(
    figure,
    "Which recordings each step uses. The two runs differ only in their first step.",
    alt="Two tables of three steps. In the leaky one, feature selection sees the test "
    "recordings too.",
    of_data=False,
)

# %% [markdown]
# We have "learned" meaningless labels to
# <data value='cell("leaks", "Selection before splitting", "claimed")'>48.1</data>%. How? Among
# 4,000 features, some will line up with any 60 labels by pure luck. The selector saw the test
# labels, as the top row of the picture shows, so it kept the features that happen to line up with
# those too. Inside the pipeline it cannot do that, and the score falls to
# <data value='cell("leaks", "Selection before splitting", "honest")'>12.9</data>%, which is about
# chance.
#
# <!-- slide: Every step that learns belongs in the pipeline
# - Selecting first scores <data value='cell("leaks", "Selection before splitting", "claimed")'>48.1</data>% on meaningless labels
# - Some features line up with the test labels by luck
# - Inside the pipeline, the score is <data value='cell("leaks", "Selection before splitting", "honest")'>12.9</data>%: about chance
# -->
#
# **Every step that learns anything belongs inside the pipeline.**

# %% [markdown] tags=["investigation"]
# **Investigation.** Keep the shuffled labels, and let the selector pick its 100 features from a
# pool of 100, 300, 1,000 or 4,000. Predict the leaky score and the honest one. Then plot both, and
# explain.

# %% tags=["worked"]
pools = [100, 300, 1000, 4000]
in_any_order = np.random.default_rng(seed + 1).permutation(spectra.shape[1])
by_pool = {"leaky": [], "honest": []}
for pool in pools:
    offered = spectra[:, in_any_order[:pool]]
    peeked = np.zeros((len(offered), 100))
    for who in fingers.subjects:  # the mistake, as above
        theirs = np.array(nonsense["subject"] == who)
        answers = nonsense["label"][theirs]
        peeked[theirs] = SelectKBest(k=100).fit_transform(offered[theirs], answers)
    leaky_run = ev.evaluate(NearestCentroid(), peeked, nonsense, folds, "published")
    honest_run = ev.evaluate(inside, offered, nonsense, folds, "clean")
    by_pool["leaky"].append(leaky_run.accuracy.mean())
    by_pool["honest"].append(honest_run.accuracy.mean())

# %% tags=["worked"]
import matplotlib.pyplot as plt

pool_figure, pool_ax = plt.subplots(figsize=(6, 3))
pool_ax.semilogx(pools, by_pool["leaky"], "s-", color="C1", label="before splitting")
pool_ax.semilogx(pools, by_pool["honest"], "o-", color="C0", label="in the pipeline")
pool_ax.axhline(10, color="grey", linestyle=":", label="chance")
pool_ax.set_xticks(pools, pools)
pool_ax.set(xlabel="Features to select from", ylabel="Accuracy (%)", ylim=(0, None))
pool_ax.legend()
chapter.show(
    pool_figure,
    "Accuracy on shuffled labels, with 100 features selected in two ways.",
    alt="Two lines start together near chance. One climbs, and the other stays level.",
)
chapter.note(leaky_by_pool=by_pool["leaky"])

# %% [markdown] tags=["worked"]
# With a pool of 100 there is nothing to select, so both runs score
# <data value='v.leaky_by_pool[0]'>12.7</data>%. With 300, the leaky run already claims
# <data value='v.leaky_by_pool[1]'>27.9</data>%, and with 4,000 it claims
# <data value='v.leaky_by_pool[3]'>48.1</data>%. The honest run stays near chance throughout.
#
# A larger pool holds more features that match the test labels by luck. So this leak is worst with
# many features and few examples.

# %% [markdown]
# ## 3. Tuning on the test set
#
# This time every single run will be clean. We just make many of them, as one does to tune
# hyperparameters. We compute eleven features from [the feature table](features.md) on each channel.
# (`"azhiri-new"` is a group of five.) We then try 60 random sets of six of those 22, and score each
# set on the test trials. `ev.accuracy` scores each subject and each trial apart.
#
# <!-- slide: Mistake 3: tuning on the test set
# - Try 60 sets of features, each with a clean split
# - Report each subject's best test score
# - Then check that winner on another trial
# -->

# %%
from sklearn.discriminant_analysis import LinearDiscriminantAnalysis

lda = LinearDiscriminantAnalysis()
X_wide, _ = describe(800, ["azhiri-new", "MAV", "RMS", "WL", "DASDV", "ZC", "SSC"])
tries = []
for _ in range(60):
    columns = random.choice(X_wide.shape[1], 6, replace=False)
    attempt = ev.evaluate(lda, X_wide[:, columns], table, by_trial, "clean")
    tries.append(ev.accuracy(attempt.predictions, ["subject", "trial"]))
tries = np.reshape(tries, (60, -1, 2))
print(tries.shape)  # tries, subjects, the two test trials

# %% [markdown]
# Now we do **what a hopeful researcher does**. For each subject we pick the try with the best test
# score, and report that score. To find out what the winner is really worth, we let one trial choose
# it, and the other trial check it. Then the two trials swap roles.

# %%
claimed, honest = np.zeros((2, len(fingers.subjects), 2))
for person in range(len(fingers.subjects)):
    for chooser, checker in ((0, 1), (1, 0)):
        winner = tries[:, person, chooser].argmax()
        claimed[person, chooser] = tries[winner, person, chooser]
        honest[person, chooser] = tries[winner, person, checker]
tuning_leak = report(claimed.mean(axis=1), honest.mean(axis=1))

# %% tags=["hide-input"] slide="The winner was good, and also lucky"
# Each try's lead over the average try, which takes out how easy each trial is.
leads = tries - tries.mean(axis=0)
best = leads[np.argmax(leads[..., 0], axis=0), range(leads.shape[1])]
figure, ax = plt.subplots(figsize=(5.5, 3.4))
ax.plot(*leads.reshape(-1, 2).T, ".", color="0.7", markersize=3, label="every try")
ax.plot(*best.T, "o", color="C1", label="each subject's best\non trial 5")
ax.axline((0, 0), slope=1, color=plots.INK, linewidth=0.8, label="as good on both")
ax.set(xlabel="Lead on trial 5 (points)", ylabel="Lead on trial 6 (points)")
figure.legend(loc="outside right center")
chapter.show(
    figure,
    "How far each try lies above its subject's average try, on the two test trials.",
    alt="A cloud of points along a diagonal line. The highlighted winners lie at its "
    "right edge, mostly below the line.",
)

# %% [markdown]
# The winners score <data value='cell("leaks", "Tuning on the test set", "claimed")'>82.0</data>% on
# the trial that chose them, and
# <data value='cell("leaks", "Tuning on the test set", "honest")'>77.9</data>% on the other. A
# difference between two percentages is counted in *points*, so that is a gap of
# <data value='cell("leaks", "Tuning on the test set", "gap")'>4.1</data> points.
#
# The picture shows why. Every score is true quality plus luck, and the luck scatters the dots on
# both sides of the line. By taking the dot furthest to the right, we favour tries that were good
# *and* lucky on trial 5. Their quality carries over to trial 6, but their luck does not, so most
# winners lie below the line. This is *selection bias*, or the *winner's curse*. No model saw a test
# label here. We did, and the leak ran through us.
#
# <!-- slide: Choose inside the training data, and test once
# - The winners score <data value='cell("leaks", "Tuning on the test set", "claimed")'>82.0</data>% on the trial that chose them
# - They score <data value='cell("leaks", "Tuning on the test set", "honest")'>77.9</data>% on the other: the *winner's curse*
# - *Nested cross-validation*: inner folds choose, and outer folds score
# -->
#
# **Make your choices inside the training data, and test once.** scikit-learn's `GridSearchCV` does
# that: its `fit` cross-validates each candidate, and refits the best. To cross-validate that whole
# search in turn is *nested cross-validation*. Here it chooses how many features to keep, for our
# first subject.

# %% slide="Nested cross-validation with GridSearchCV"
from sklearn.model_selection import GridSearchCV, GroupKFold, cross_val_score

y = np.array(table["label"], str)
first = np.array(table["subject"] == fingers.subjects[0])
trials = np.array(table["trial"])[first]
grid = {"selectkbest__k": [3, 6, 12]}
search = GridSearchCV(make_pipeline(SelectKBest(), lda), grid, cv=GroupKFold(5))
# The outer folds test one trial each. `params` hands the trials to the inner folds.
outer = {"cv": GroupKFold(6), "groups": trials, "params": {"groups": trials}}
nested = cross_val_score(search, X_wide[first], y[first], **outer)
print(f"{nested.mean():.1%} on trials that had no part in the choice")

# %% [markdown] tags=["exercise"]
# **Exercise 3.** How far can luck alone go? Simulate `n_models` models that guess at random among
# ten classes, on `n_tests` test examples. `random.binomial(n_tests, 0.1, size=n_models)` draws each
# model's number of right answers. Return the best model's accuracy, in percent. Try a thousand
# models on 20 examples, and then on 2,000.


# %% tags=["solution"]
def luckiest(n_models, n_tests, random):
    """The best accuracy (%) among models that only guess.

    >>> print(round(luckiest(1, 1_000_000, np.random.default_rng(0))))
    10
    """
    n_right = random.binomial(n_tests, 0.1, size=n_models)
    return 100 * n_right.max() / n_tests


print(luckiest(1000, 20, np.random.default_rng(0)))
print(luckiest(1000, 2000, np.random.default_rng(0)))

# %% [markdown] tags=["solution"]
# On 20 examples the best of these models scores three or four times chance, though it knows
# nothing. On 2,000 it is only a couple of points above. The more you try, and the smaller your test
# set, the larger this leak.

# %% tags=["check"]
answer = luckiest(1000, 50, np.random.default_rng(1))
assert answer is not None, "Your function gives nothing back. Did you forget `return`?"
assert np.ndim(answer) == 0, "You got every model's score. Give the best one."
assert answer > 1, "That is a share. Multiply by 100."
assert not 9 < answer < 11, "That is the average model. We want the luckiest."
assert luckiest(1000, 5000, np.random.default_rng(1)) < 13, (
    "That looks like a count of right answers. Divide by n_tests."
)
assert 20 <= answer <= 40, (
    "Draw n_models counts, take the largest, and turn it into percent."
)
print("Right. Now compare 20 test examples with 2,000.")

# %% [markdown]
# ## 4. Testing on people that the model knows
#
# So far each subject has had their own model. A company would rather sell one model for everybody.
# So we train one on trials 1 to 4 of all eight subjects together, and test it on their trials 5
# and 6. No recording lies on both sides.
#
# But **a customer is not one of our eight**. To imitate a customer, we must leave a whole person
# out of training, and test on that person. Each subject takes a turn. This is
# *leave-one-subject-out* (LOSO) cross-validation, a *cross-subject* evaluation. Our protocol for it
# is `"new-subject"`.

# %% tags=["hide-input"] slide="Mistake 4: testing on people that the model knows"
figure, axes = plt.subplots(1, 2, figsize=(7.5, 2.1), sharey=True)
for ax, title, held in zip(
    axes,
    ("Known people", "Leave one subject out"),
    (np.s_[:, 4:], np.s_[3]),
    strict=True,
):
    roles = np.full((4, 6), "train", object)
    roles[held] = "test"
    people = [f"Subject {letter}" for letter in "ABCD"]
    plots.split_grid(
        ax, pd.DataFrame(roles, people, pd.Index(range(1, 7), name="Trial"))
    )
    ax.set_title(title)
chapter.show(
    figure,
    "Two clean splits that answer different questions.",
    alt="Two grids of subjects by trials. On the left the last two columns are test "
    "data, and on the right the last row.",
    of_data=False,
)

# %%
everyone_known = ev.trial_split(table, [5, 6])
one_left_out = ev.subject_folds(table)
known_users_leak = report(
    claimed=ev.evaluate(nearest, X, table, everyone_known, "clean").accuracy,
    honest=ev.evaluate(nearest, X, table, one_left_out, "new-subject").accuracy,
)

# %% [markdown]
# In scikit-learn, `LeaveOneGroupOut` makes the same folds, with the subjects as groups.

# %% slide="LeaveOneGroupOut holds out each subject in turn"
from sklearn.model_selection import LeaveOneGroupOut, cross_val_predict

said = cross_val_predict(nearest, X, y, groups=table["subject"], cv=LeaveOneGroupOut())
print(f"scikit-learn: {np.mean(said == y):.1%}")
print(f"ev.evaluate:  {known_users_leak[1].mean():.1f}%")

# %% [markdown]
# The model scores <data value='cell("leaks", "Known users", "claimed")'>56.3</data>% on people that
# it knows, and <data value='cell("leaks", "Known users", "honest")'>23.1</data>% on a new one.
# Another person has other muscles, other fat, and the electrodes in a slightly different place.
# What the model learned was mostly true of particular arms. The score on known people is no lie, as
# long as every user will record *calibration data* of their own to train on. It becomes a leak only
# when it is offered as the score on a new person.
#
# <!-- slide: Hold out whatever will be new in use
# - On people that it knows, the model scores <data value='cell("leaks", "Known users", "claimed")'>56.3</data>%
# - On a new person it scores <data value='cell("leaks", "Known users", "honest")'>23.1</data>%
# - *Leave-one-subject-out* cross-validation imitates a new customer
# -->
#
# **Hold out whatever will be new when the model is used.**
#
# ## 5. Recording each class in one block
#
# The last leak is of another kind, and no split can undo it. It happens in the laboratory, when the
# label gets into the signal by some route other than the movement. Such a route is a *confound*.
#
# The makers of the grasp data say that each grasp was repeated 30 times, and their files keep those
# 30 together. So we take it that they were recorded in one go, as a *block*.

# %% tags=["hide-input"] slide="Mistake 5: recording each class in one block"
figure, ax = plt.subplots(figsize=(7.5, 2.7))
in_blocks = np.repeat(np.arange(6), 8)
at_random = np.random.default_rng(1).permutation(in_blocks)
tints = np.array(list(plots.class_colours(list("abcdef")).values()))
for height, sequence in ((1, in_blocks), (0, at_random)):
    ax.bar(range(48), 0.6, 0.85, height - 0.3, color=tints[sequence])
ax.plot(np.linspace(1.7, 2.4, 48), color=plots.INK, linewidth=2)
for block in range(6):
    ax.text(8 * block + 3.5, 1.35, f"Grasp {block + 1}", ha="center", va="bottom")
ax.spines["left"].set_visible(False)
ax.tick_params(length=0)
ax.set_yticks([2, 1, 0], ["A slow drift", "Grasps in blocks", "Grasps in random order"])
ax.set(xlabel="Time in the laboratory →", xticks=[], ylim=(-0.45, 2.5))
chapter.show(
    figure,
    "Two ways to order the recordings. Each bar is one trial, and its colour is its grasp.",
    alt="A rising line above two rows of coloured bars, one sorted by colour and one mixed.",
    of_data=False,
)

# %% [markdown]
# Suppose that something drifts slowly: the skin grows damp, say, or a cable settles. The height of
# that drift, in the top row, tells you the time. In the middle row, the time tells you the grasp.
# **A classifier could score well without using the muscles at all.** In the bottom row the same
# drift says nothing about the grasp.
#
# To look for a confound, try to **classify a stretch of signal that should hold no answer**. A
# grasp recording is meant to start at rest, so we take its first 300 ms, which are 150 samples.
#
# We describe those samples by `log_td_ar`, which is a richer cousin of lesson 3's features and the
# book's standard of comparison, its *baseline*. It gives nine numbers for each channel: the
# logarithms of MAV, WL and RMS, the counts ZC and SSC, and four *autoregressive* (AR) coefficients,
# which describe the spectrum. [A later chapter](reflection-evm.ipynb) explains those four.

# %%
from emgrepro.features import log_td_ar

grasps = load("grasps", data, seed=seed)


def describe_grasps(start):
    """The features of the 300 ms from sample `start` of every recording."""
    stretch = grasps.stack()[..., start : start + 150]
    stretch = stretch - stretch.mean(axis=-1, keepdims=True)
    return log_td_ar(stretch).reshape(len(stretch), -1)


at_rest = describe_grasps(start=0)
print(at_rest.shape)

# %% [markdown]
# Each subject gets an LDA. Half of their recordings train it and half test it, and then the halves
# swap. We repeat this *two-fold cross-validation* five times, for a steadier score. As a control,
# we do the same with shuffled labels.


# %%
def classify(features, table):
    halves = ev.recording_folds(table, 2, n_repeats=5, per_subject=True, seed=seed)
    return ev.evaluate(lda, features, table, halves, "clean")


from_rest = classify(at_rest, grasps.table)
from_nonsense = classify(at_rest, shuffle_labels(grasps.table))
print(f"From the first 300 ms: {from_rest.accuracy.mean():.1f}%")
print(f"With shuffled labels: {from_nonsense.accuracy.mean():.1f}%")

# %% tags=["hide-input"]
raw = grasps.stack()
onsets = contraction_start(raw, grasps.fs, latest=None)
first_rms, held_rms = raw[..., :150].std(axis=-1), raw[..., 2000:].std(axis=-1)
subsets = {
    "late": (onsets >= 0.5 * grasps.fs) & (onsets < raw.shape[-1]),
    "quiet": (first_rms < held_rms / 2).all(axis=1),
}
chapter.note(
    grasp_from_rest=from_rest.accuracy.mean(),
    grasp_from_rest_shuffled=from_nonsense.accuracy.mean(),
)
for name, chosen in subsets.items():
    tested = from_rest.predictions
    tested = tested[tested["recording"].isin(grasps.table["recording"][chosen])]
    right = (
        100 * np.mean(tested["predicted"] == tested["label"]) if len(tested) else 0.0
    )
    chapter.note(**{name: {"share": 100 * chosen.mean(), "accuracy": right}})

# %% [markdown]
# With six grasps, chance is 16.7%. The control gives
# <data value='v.grasp_from_rest_shuffled'>17.0</data>%, so the labels are not slipping in through
# our code. And yet the supposed rest names the grasp <data value='v.grasp_from_rest'>63.0</data>%
# of the time.
#
# Perhaps the subjects had already begun to grip? Some had, but that is not all of it. In
# <data value='v.late.share|digits(0)'>34</data>% of the recordings the onset comes after 500 ms or
# more, and those alone score <data value='v.late.accuracy'>65.8</data>%. In
# <data value='v.quiet.share|digits(0)'>30</data>%, the first 300 ms are less than half as strong as
# the held grasp on both channels, and those score <data value='v.quiet.accuracy'>56.7</data>%.
#
# <!-- slide: Rest should hold no answer, but it does
# - The first 300 ms name the grasp <data value='v.grasp_from_rest'>63.0</data>% of the time
# - Shuffled labels give <data value='v.grasp_from_rest_shuffled'>17.0</data>%, which is about chance
# - Is it the hand's posture, or a *confound* with the block?
# -->
#
# ### Posture, or a trace of the block?
#
# There is an innocent explanation. The hand may already be shaped for its object, with its muscles
# faintly at work. There is also a guilty one: the electrodes, the skin and the cables differ from
# block to block. The two predict different things, so we make three tests, each with a control.
#
# 1. If it is posture, rest should look like a faint copy of the grasp. A model trained on the
#    *held* grasp, which we take four seconds in, should then work on rest, once both are brought to
#    the same scale.
# 2. If the recording drifts, rest should tell the first 15 trials of a block from the last 15,
#    although the grasp is the same.
# 3. Mains interference does not come from muscles. If the power at 50 Hz tells more than the power
#    just beside it, something other than the muscles marks the grasp.

# %% tags=["hide-input"] slide="Three tests find support for both explanations"
held = describe_grasps(start=2000)  # four seconds in
random_halves = ev.recording_folds(grasps.table, 2, 5, per_subject=True, seed=seed)


def from_held_to_rest(rows):
    scores, grasp_of = [], rows["label"].to_numpy(str)
    for train, test in random_halves:
        held_scaled = StandardScaler().fit_transform(held[train])
        rest_scaled = StandardScaler().fit(at_rest[train]).transform(at_rest[test])
        model = LinearDiscriminantAnalysis().fit(held_scaled, grasp_of[train])
        scores.append(100 * model.score(rest_scaled, grasp_of[test]))
    return np.mean(scores)


def early_or_late(rows):
    folds = ev.recording_folds(rows, 5, 2, per_subject=True, seed=seed)
    cautious = LinearDiscriminantAnalysis(solver="lsqr", shrinkage="auto")
    return ev.evaluate(cautious, at_rest, rows, folds, "clean").accuracy.mean()


def from_power_at(frequency):
    spectra = np.fft.rfft(grasps.stack()[..., :150])
    line = np.log(np.abs(spectra[..., round(frequency * 150 / grasps.fs)]))
    return classify(line, grasps.table).accuracy.mean()


blocks = grasps.table.assign(  # a model for each block, with its two halves as classes
    subject=grasps.table["subject"] + " " + grasps.table["label"],
    label=np.where(grasps.table["trial"] <= 15, "early", "late"),
)
probes = {
    "1. Trained on the held grasp": [
        from_held_to_rest(grasps.table),
        from_held_to_rest(shuffle_labels(grasps.table)),
        "shuffled labels",
    ],
    "2. Early or late in a block": [
        early_or_late(blocks),
        early_or_late(shuffle_labels(blocks)),
        "shuffled labels",
    ],
    "3. Power at 50 Hz alone": [
        from_power_at(50),
        max(from_power_at(frequency) for frequency in (40, 60)),
        "the better of 40 and 60 Hz",
    ],
}
chapter.table(
    "rest-probes",
    pd.DataFrame.from_dict(
        probes, "index", columns=["accuracy", "control", "the control is"]
    ).rename_axis("test"),
    "Three tests on the first 300 ms, in percent. Chance is 50 for the second, and 16.7 "
    "for the others.",
)
by_time = ev.trial_split(grasps.table, range(1, 16), per_subject=True)
by_time += ev.trial_split(grasps.table, range(16, 31), per_subject=True)
block_leak = (
    classify(held, grasps.table).accuracy,
    ev.evaluate(lda, held, grasps.table, by_time, "clean").accuracy,
)

# %% [markdown]
# All three tests come out above their controls, so both explanations find support, and neither is
# proved.
#
# 1. The held grasp's model gets
#    <data value='cell("rest-probes", "1. Trained on the held grasp", "accuracy")'>49.0</data>% on
#    rest, as posture predicts. But an electrode that shifted between blocks would do the same.
# 2. Rest tells early from late
#    <data value='cell("rest-probes", "2. Early or late in a block", "accuracy")'>61.6</data>% of
#    the time, where guessing gives 50%. So something drifts within a block. It may be the
#    electrodes, or a tiring hand.
# 3. The power at 50 Hz names the grasp in
#    <data value='cell("rest-probes", "3. Power at 50 Hz alone", "accuracy")'>45.2</data>% of
#    recordings, against
#    <data value='cell("rest-probes", "3. Power at 50 Hz alone", "control")'>30.8</data>% at 40 or
#    60 Hz, although the makers report a notch filter against mains interference. So a part of the
#    mark is probably not muscle activity. Even that part may follow the place of the arm, and not
#    the block.
#
# These files cannot tell posture from block, because no grasp was recorded in two blocks. That
# touches **every figure on the grasps in this book**, the paper's and ours. Each one says how well
# six blocks of one sitting can be told apart, which may be better than six grasps can.
#
# One part of the cost we can measure. A held grasp scores
# <data value='cell("leaks", "Classes in blocks", "claimed")'>87.7</data>% when the recordings are
# divided at random, so that every test trial has close neighbours in time among the training
# trials. When the first 15 trials train and the last 15 test, and the other way round, it scores
# <data value='cell("leaks", "Classes in blocks", "honest")'>84.2</data>%. Even this split cannot
# remove a confound that lasts through a whole block.
#
# **The finger recordings were made in a fixed order too**, and their offset drifts with it. That is
# one reason why our own methods subtract it. [A later chapter](decoder.ipynb#a-clue-that-we-refused)
# shows that drift, and asks what else may be left.
#
# <!-- slide: No split can undo a confound
# - No grasp was recorded in two blocks
# - So every score on the grasps may partly recognise the block
# - Record the classes in random order
# - Check that rest tells you nothing
# -->
#
# **Record the classes in random order, and check that rest tells you nothing.**
#
# ## The five leaks together

# %% tags=["hide-input"] slide="The steeper the lines, the larger the leak"
leaks = {
    "Overlapping windows": overlap_leak,
    "Selection before splitting": selection_leak,
    "Tuning on the test set": tuning_leak,
    "Known users": known_users_leak,
    "Classes in blocks": block_leak,
}
summary = {
    name: [with_leak.mean(), without.mean(), *ev.estimate(with_leak - without)]
    for name, (with_leak, without) in leaks.items()
}
headings = ["claimed", "honest", "gap", "from", "to"]
chapter.table("leaks", pd.DataFrame(summary, headings).T.rename_axis("mistake"))
figure, axes = plt.subplots(1, 5, sharey=True)
for ax, (name, pair) in zip(axes, leaks.items(), strict=True):
    ends = ["at random", "by time"] if "blocks" in name else ["claimed", "honest"]
    ax.plot(ends, np.array(pair), "o-", color="C0", alpha=0.6)
    ax.set(title=fill(name, 16), ylim=(0, 102), xlim=(-0.4, 1.4))
axes[0].set_ylabel("Accuracy (%)")
chapter.show(
    figure,
    "Accuracy with and without each mistake. Each line is one subject. The last panel "
    "shows only the part of that leak which a split by time reveals.",
    alt="Five panels of lines that fall from the claimed accuracy to the honest one.",
)

# %% [markdown]
# How were your guesses? Selecting features first and testing on known people are the giants here.
# The small leaks deserve respect too, because a paper's new method often beats the old one by only
# a few points.
#
# ## Take-aways
#
# - Split by recording, and leave one subject out if the model is meant for new people.
# - Put every step that learns inside the pipeline.
# - A test set that has guided a choice is no longer a test set. Tune hyperparameters by nested
#   cross-validation.
# - Shuffling the labels of whole recordings is a cheap alarm. A score clearly above chance means a
#   leak, though a score at chance does not rule one out.
# - A second alarm looks for a confound. Classify a stretch that should hold no answer, such as
#   rest.

# %% [markdown]
# ## Further reading
#
# - scikit-learn's page of [common pitfalls](https://scikit-learn.org/stable/common_pitfalls.html)
#   shows more mistakes, each beside its cure.
# - <cite data-cite='sapsanis2013'>Sapsanis et al. (2013)</cite> describe how the grasps were
#   recorded.

# %% tags=["hide-input"]
chapter.finish()
