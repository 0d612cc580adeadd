# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3 (ipykernel)
#     language: python
#     name: python3
# ---

# %% [markdown]
# # Assignment 3: would you believe it?
#
# *After lesson 5.*
#
# You will compare two classifiers on people whom they have never seen, and say how sure the result
# is. The recordings are **simulated**: five gestures of six people, under an armband.
#
# Tasks 1 and 2 carry the marks for your *protocol*. They are lost if test data can reach the model.

# %% tags=["parameters"]
seed = 0

# %%
import numpy as np
import scipy.stats
from sklearn.discriminant_analysis import LinearDiscriminantAnalysis
from sklearn.neighbors import KNeighborsClassifier

from emgrepro import evaluation as ev
from emgrepro.data import load

people = load("one-second", "simulated", subjects=6, seed=seed)
X, table = ev.cut(people.signals, people.table, 40, 40)
F = np.log(X.std(axis=-1))
labels, subjects = table["label"].to_numpy(str), table["subject"].to_numpy(str)
print(F.shape)  # windows, features

# %% [markdown]
# ## 1. Protocol: a score for each new person
#
# Write `newcomer_scores`. For each subject, it should say how well a model would do for them if
# they had just walked in. `make_model()` gives a fresh model with `fit` and `predict`. Give it the
# features `F` as they are, with no scaling.


# %% tags=["answer"]
def newcomer_scores(make_model, F, labels, subjects):
    """The accuracy in percent for each subject, in the order of np.unique(subjects)."""
    # BEGIN SOLUTION
    scores = []
    for subject in np.unique(subjects):
        own = subjects == subject
        model = make_model().fit(F[~own], labels[~own])
        scores.append(100 * np.mean(model.predict(F[own]) == labels[own]))
    return np.array(scores)
    # END SOLUTION


# %% tags=["test"] points=4
scores = newcomer_scores(LinearDiscriminantAnalysis, F, labels, subjects)
assert np.shape(scores) == (6,), "Give one score for each of the six subjects."
print(np.round(scores))
# BEGIN HIDDEN TESTS
from sklearn.model_selection import LeaveOneGroupOut, cross_val_score

# One nearest neighbour recognises any window that it was trained on, so a leak shows.
nearest, folds = KNeighborsClassifier(1), LeaveOneGroupOut()
shuffled = np.random.default_rng(seed).permutation(labels)
expected = 100 * cross_val_score(nearest, F, shuffled, groups=subjects, cv=folds)
scores = newcomer_scores(lambda: KNeighborsClassifier(1), F, shuffled, subjects)
assert np.allclose(scores, expected), (
    "Train on all the others, and on nothing of this subject."
)
# END HIDDEN TESTS

# %% [markdown]
# ## 2. Protocol: choosing a hyperparameter
#
# `KNeighborsClassifier(k)` lets the `k` nearest neighbours vote. Use it on `F` as it is, with no
# scaling. Write `tuned_score`. It picks the best of the `candidates` for `k`, for use on new
# people, and then reports how that choice does on the subject `newcomer`.


# %% tags=["answer"]
def tuned_score(candidates, F, labels, subjects, newcomer):
    """The chosen number of neighbours, and the newcomer's accuracy in percent."""
    # BEGIN SOLUTION
    own = subjects == newcomer

    def mean_among_the_others(k):
        others = F[~own], labels[~own], subjects[~own]
        return newcomer_scores(lambda: KNeighborsClassifier(k), *others).mean()

    best = max(candidates, key=mean_among_the_others)
    model = KNeighborsClassifier(best).fit(F[~own], labels[~own])
    return best, 100 * model.score(F[own], labels[own])
    # END SOLUTION


# %% tags=["test"] points=4
candidates, newcomer = [1, 9, 45], subjects[0]
best, score = tuned_score(candidates, F, labels, subjects, newcomer)
assert best in candidates, "Give the chosen candidate first, and then the score."
print(f"{best} neighbours: {score:.0f}%")
# BEGIN HIDDEN TESTS
own = subjects == newcomer
models = {k: KNeighborsClassifier(k).fit(F[~own], labels[~own]) for k in candidates}
assert np.isclose(score, 100 * models[best].score(F[own], labels[own])), (
    "The score must be the newcomer's, from a model trained on all the others."
)
# The newcomer's labels are made to favour each candidate in turn. An honest choice ignores them.
for favoured in candidates:
    flattering = labels.copy()
    flattering[own] = models[favoured].predict(F[own])
    chosen, _ = tuned_score(candidates, F, flattering, subjects, newcomer)
    assert chosen == best, "The newcomer's labels guided the choice."
# A faint extra feature names each row's subject, and shows who is on each side of every split.
from unittest.mock import patch

fit, predict = KNeighborsClassifier.fit, KNeighborsClassifier.predict
named = np.column_stack([F, 1e-6 * np.unique(subjects, return_inverse=True)[1]])


def watched_fit(model, X, y):
    model.trained_on_ = set(np.asarray(X)[:, -1])
    if named[own][0, -1] in model.trained_on_:
        leaky.append(model)
    return fit(model, X, y)


def watched_predict(model, X):
    if model.trained_on_ & set(np.asarray(X)[:, -1]):
        leaky.append(model)
    return predict(model, X)


leaky = []
with patch.multiple(KNeighborsClassifier, fit=watched_fit, predict=watched_predict):
    tuned_score(candidates, named, labels, subjects, newcomer)
assert not leaky, (
    "A model trained on the newcomer, or was scored on people whom it knew."
)
# Where one neighbour is misled by noisy labels, the choice must be for more.
noisy = labels.copy()
noisy[::3] = np.random.default_rng(seed).permutation(labels)[::3]
clear = np.unique(labels, return_inverse=True)[1][:, None] + F / 100
assert tuned_score([1, 15], clear, noisy, subjects, newcomer)[0] == 15, (
    "Choose the candidate that does best on the other subjects."
)
assert tuned_score([15, 1], clear, noisy, subjects, newcomer)[0] == 15, (
    "The choice must not depend on the order of the candidates."
)
# END HIDDEN TESTS

# %% [markdown]
# ## 3. Better than guessing?
#
# Cohen's *kappa* is $(p - e) / (1 - e)$. Here $p$ is the share of right answers. And $e$ is the share
# that we would expect if the same answers were given in random order: the sum over the classes of a
# class's share of the truth, times its share of the answers.


# %% tags=["answer"]
def kappa(truth, said):
    """1 for a perfect classifier, and 0 for one that ignores the signal."""
    # BEGIN SOLUTION
    by_luck = sum(np.mean(truth == c) * np.mean(said == c) for c in np.unique(truth))
    return (np.mean(truth == said) - by_luck) / (1 - by_luck)
    # END SOLUTION


# %% tags=["test"] points=2
assert kappa(np.array(list("aaab")), np.array(list("aaaa"))) == 0, (
    "A classifier that always gives the same answer has a kappa of 0."
)
# BEGIN HIDDEN TESTS
from sklearn.metrics import cohen_kappa_score

said = LinearDiscriminantAnalysis().fit(F[:, :2], labels).predict(F[:, :2])
assert np.isclose(
    kappa(labels[7:], said[7:]), cohen_kappa_score(labels[7:], said[7:])
), "Luck is the sum, over the classes, of the true share times the answered share."
# END HIDDEN TESTS

# %% [markdown]
# ## 4. Counting wins
#
# The *sign test* looks only at who won for each subject, and leaves out ties. If neither method is
# better, each win is the toss of a fair coin. Write `sign_test`, which gives the probability of a
# split at least as uneven as the one that was seen, in either direction. `math.comb` may help.


# %% tags=["answer"]
def sign_test(differences):
    """The two-sided p-value, which is never above 1."""
    # BEGIN SOLUTION
    from math import comb

    wins, losses = int(np.sum(differences > 0)), int(np.sum(differences < 0))
    tail = sum(comb(wins + losses, k) for k in range(min(wins, losses) + 1))
    return min(1.0, 2 * tail / 2 ** (wins + losses))
    # END SOLUTION


# %% tags=["test"] points=3
assert np.isclose(sign_test(np.array([1.0, 4.0, 2.0])), 0.25), (
    "Three wins in three have a p-value of 2 in 8. Count both directions."
)
# BEGIN HIDDEN TESTS
from scipy.stats import binomtest

for wins, losses in [(9, 2), (1, 6), (3, 3)]:
    differences = np.repeat([2.0, -1.0, 0.0], [wins, losses, 2])
    assert np.isclose(sign_test(differences), binomtest(wins, wins + losses).pvalue), (
        "Leave out the ties, count both directions, and give no more than 1."
    )
# END HIDDEN TESTS

# %% [markdown]
# ## 5. Does it hang on one person?
#
# Write `without_one`. It leaves out each subject's difference in turn, and gives the lowest and the
# highest mean that result.


# %% tags=["answer"]
def without_one(differences):
    """The lowest and the highest mean of all but one of the differences."""
    # BEGIN SOLUTION
    means = (differences.sum() - differences) / (len(differences) - 1)
    return means.min(), means.max()
    # END SOLUTION


# %% tags=["test"] points=2
assert np.allclose(without_one(np.array([-1.0, -1.0, 11.0])), (-1, 5)), (
    "Without the 11 the mean is -1, and without a -1 it is 5. Give the lowest first."
)
# BEGIN HIDDEN TESTS
ordered = np.sort(F[:9, 0])
assert np.allclose(without_one(F[:9, 0]), (ordered[:-1].mean(), ordered[1:].mean())), (
    "Each mean is of all the differences but one."
)
# END HIDDEN TESTS

# %% [markdown]
# ## 6. Planning the next study
#
# Suppose that the subjects' differences have a standard deviation `spread`. Write `subjects_needed`,
# the smallest number of subjects for which the 95% interval of the mean reaches at most `reach` to
# either side. Use Student's factor, `scipy.stats.t.ppf(0.975, n - 1)`.


# %% tags=["answer"]
def subjects_needed(spread, reach):
    """The smallest such number, which is at least 2."""
    # BEGIN SOLUTION
    n = 2
    while scipy.stats.t.ppf(0.975, n - 1) * spread / np.sqrt(n) > reach:
        n += 1
    return n
    # END SOLUTION


# %% tags=["test"] points=2
assert subjects_needed(spread=4, reach=2) == 18, (
    "The example needs 18 subjects. Student's factor changes with their number."
)
# BEGIN HIDDEN TESTS
assert [subjects_needed(1, reach) for reach in (10, 1, 0.25)] == [2, 7, 64], (
    "Give the smallest number that is enough, and never fewer than 2."
)
# END HIDDEN TESTS

# %% [markdown]
# Now compare LDA with the nearest neighbour. This cell carries no marks.

# %%
lda = newcomer_scores(LinearDiscriminantAnalysis, F, labels, subjects)
lead = lda - newcomer_scores(KNeighborsClassifier, F, labels, subjects)
print(
    f"Simulated data: LDA leads by {lead.mean():.1f} points, p = {sign_test(lead):.2f}"
)
print("Without one subject:", np.round(without_one(lead), 1))
print(
    "For an interval of 1 point to either side:", subjects_needed(lead.std(ddof=1), 1)
)
