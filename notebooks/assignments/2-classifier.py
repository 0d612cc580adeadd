# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3 (ipykernel)
#     language: python
#     name: python3
# ---

# %% [markdown]
# # Assignment 2: a classifier from scratch
#
# *After lessons 3 and 4.*
#
# You will build a whole classifier with NumPy alone, and test it honestly. The recordings are
# **simulated**: five gestures of one person, under an armband with eight channels.
#
# Tasks 3 and 4 carry the marks for your *protocol*. They are lost if test data can reach the model.

# %% tags=["parameters"]
seed = 0

# %%
import numpy as np

from emgrepro import evaluation as ev
from emgrepro.data import load

person = load("shift", "simulated", subjects=1, seed=seed).select(session="training")
X, table = ev.cut(person.signals, person.table, 40, 10)
labels = table["label"].to_numpy(str)
recordings = table["recording"].to_numpy(str)
print(X.shape)  # windows, channels, samples

# %% [markdown]
# ## 1. Counting large steps
#
# The *Willison amplitude* counts how often a sample differs from the one before it by more than a
# threshold.


# %% tags=["answer"]
def large_steps(x, threshold):
    """The count, along the last axis."""
    # BEGIN SOLUTION
    return np.count_nonzero(np.abs(np.diff(x, axis=-1)) > threshold, axis=-1)
    # END SOLUTION


# %% tags=["test"] points=2
assert large_steps(np.array([0, 5, 4, -1, 1]), threshold=2) == 2, (
    "Two steps are larger than 2. Count steps down as well as up, but not one of exactly 2."
)
# BEGIN HIDDEN TESTS
counts = large_steps(X[:9], 3)
assert counts.shape == (9, 8), (
    "Count along the last axis alone, for each window and channel."
)
assert counts[4, 5] == sum(abs(X[4, 5, n + 1] - X[4, 5, n]) > 3 for n in range(39)), (
    "The count of one window is wrong."
)
# END HIDDEN TESTS

# %% [markdown]
# ## 2. Mobility
#
# Hjorth's *mobility* is the standard deviation of the steps between samples, divided by that of the
# samples. It says how fast a signal is, whatever its amplitude.


# %% tags=["answer"]
def mobility(x):
    """Along the last axis."""
    # BEGIN SOLUTION
    return np.diff(x, axis=-1).std(axis=-1) / x.std(axis=-1)
    # END SOLUTION


# %% tags=["test"] points=2
assert np.allclose(mobility(X[:5]), mobility(7 * X[:5])), "Amplitude must not matter."
# BEGIN HIDDEN TESTS
waves = np.sin(np.array([[0.2], [0.9]]) * np.arange(20_000))
assert np.allclose(mobility(waves), 2 * np.sin([0.1, 0.45]), rtol=1e-3), (
    "Divide the standard deviation of the steps by that of the samples, along the last axis."
)
# END HIDDEN TESTS

# %% [markdown]
# ## 3. Protocol: the split
#
# Write `held_out`, which marks the windows that are kept for the test. Between 15% and 45% of the
# windows of every class must be marked. The test must say how well the model does on a trial that
# it has never seen. `recordings` names the recording that each window was cut from, and one
# recording is one trial.


# %% tags=["answer"]
def held_out(labels, recordings):
    """True for each window of the test, and False for each that may be trained on."""
    # BEGIN SOLUTION
    last = [recordings[labels == label][-1] for label in np.unique(labels)]
    return np.isin(recordings, last)
    # END SOLUTION


# %% tags=["test"] points=4
is_test = held_out(labels, recordings)
for label in np.unique(labels):
    assert 0.15 <= is_test[labels == label].mean() <= 0.45, (
        "Between 15% and 45% of the windows of every class must be marked."
    )
# BEGIN HIDDEN TESTS
assert not set(recordings[is_test]) & set(recordings[~is_test]), (
    "A recording is on both sides."
)
# END HIDDEN TESTS

# %% [markdown]
# ## 4. Protocol: the scaling
#
# A count and a mobility differ greatly in range, so the features must be brought to one scale. Write
# `scaled`, which gets the training rows and the test rows, and gives both back, scaled. Use each
# feature's *median*, and its *interquartile range*: the 75th percentile less the 25th.


# %% tags=["answer"]
def scaled(train, test):
    """Both arrays of (rows, features), with each feature less a median and divided by a range."""
    # BEGIN SOLUTION
    low, middle, high = np.percentile(train, [25, 50, 75], axis=0)
    return (train - middle) / (high - low), (test - middle) / (high - low)
    # END SOLUTION


# %% tags=["test"] points=4
sizes = np.log(X.std(axis=-1))
train, test = scaled(sizes[::2], sizes[1::2])
assert np.allclose(np.median(train, axis=0), 0, atol=0.3), (
    "After scaling, each feature of the training rows should have a median near 0."
)
# BEGIN HIDDEN TESTS
skewed = np.array([[0.0, 0], [1, 10], [2, 20], [3, 30], [94, 40]])
assert np.allclose(scaled(skewed, skewed[:2])[0][[0, 4]], [[-1, -1], [46, 1]]), (
    "Use the median and the interquartile range, for each feature apart."
)
same, few = scaled(sizes[::2], np.vstack([sizes[1:9:2], sizes + 50]))
assert np.allclose(same, train), (
    "The test rows changed how the training rows were scaled."
)
assert np.allclose(few[:4], test[:4]), "A test row depends on the other test rows."
assert np.allclose(scaled(sizes[::2], sizes[::2])[1], train), (
    "The two must share one scale."
)
# END HIDDEN TESTS

# %% [markdown]
# ## 5. The nearest median
#
# Describe each class by the median of each feature over its training rows. Give a test row the class
# whose medians are nearest, by the *city-block* distance: the sum of the absolute differences.


# %% tags=["answer"]
def nearest_median(train, train_labels, test):
    """A label for each row of test."""
    # BEGIN SOLUTION
    classes = np.unique(train_labels)
    medians = np.array([np.median(train[train_labels == c], axis=0) for c in classes])
    return classes[np.abs(test[:, None] - medians).sum(axis=-1).argmin(axis=1)]
    # END SOLUTION


# %% tags=["test"] points=3
rows, names = np.array([[0.0], [1], [50], [6], [7], [8]]), np.array(list("aaabbb"))
assert list(nearest_median(rows, names, np.array([[2.0], [17.0]]))) == ["a", "b"], (
    "Describe a class by its median, which the outlier at 50 does not move."
)
# BEGIN HIDDEN TESTS
from scipy.spatial.distance import cdist

sizes, classes = np.log(X.std(axis=-1)), np.unique(labels)
others = sizes + np.random.default_rng(seed).normal(0, 1, sizes.shape)
centres = [np.median(sizes[labels == c], axis=0) for c in classes]
expected = classes[cdist(others, centres, "cityblock").argmin(axis=1)]
assert np.array_equal(nearest_median(sizes, labels, others), expected), (
    "Use the sum of the absolute differences as the distance."
)
# END HIDDEN TESTS

# %% [markdown]
# ## 6. The weakest gesture
#
# A user would drop a hand in which one gesture never worked, whatever its mean accuracy. Write
# `weakest`, which finds the class that is least often recognised.


# %% tags=["answer"]
def weakest(truth, said):
    """That class, and the percentage of its windows that were named rightly."""
    # BEGIN SOLUTION
    scores = {c: 100 * np.mean(said[truth == c] == c) for c in np.unique(truth)}
    worst = min(scores, key=scores.get)
    return worst, scores[worst]
    # END SOLUTION


# %% tags=["test"] points=2
assert tuple(weakest(np.array(list("aabb")), np.array(list("aaab")))) == ("b", 50), (
    "Half of the b's are recognised. Give the class, and then its score in percent."
)
# BEGIN HIDDEN TESTS
name, score = weakest(np.array(list("aaaaaaaabbbbc")), np.array(list("aaaaabbbbbbbb")))
assert (name, score) == ("c", 0), "A class that is never named has a score of 0."
name, score = weakest(np.array(list("aabbbbbbbbc")), np.array(list("aabbaaaaaac")))
assert (name, score) == ("b", 25), (
    "Take the share of a class's own windows that were named rightly."
)
# END HIDDEN TESTS

# %% [markdown]
# Now put your parts together. This cell carries no marks.

# %%
F = np.hstack([large_steps(X, np.median(np.abs(X))), mobility(X)])
is_test = held_out(labels, recordings)
train, test = scaled(F[~is_test], F[is_test])
said = nearest_median(train, labels[~is_test], test)
print(f"Simulated data: {np.mean(said == labels[is_test]):.0%} right")
print("Weakest:", *weakest(labels[is_test], said))
