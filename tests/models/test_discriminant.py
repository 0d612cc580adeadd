import numpy as np
import pytest
from scipy.stats import multivariate_normal
from sklearn.datasets import make_classification
from sklearn.discriminant_analysis import LinearDiscriminantAnalysis
from sklearn.ensemble import VotingClassifier
from sklearn.linear_model import LogisticRegression
from sklearn.pipeline import make_pipeline
from sklearn.preprocessing import StandardScaler

from emgrepro.models import DenseNetwork, DiscriminantEnsemble, RegularisedDiscriminant


def blobs(n_classes):
    return make_classification(
        240, 5, n_informative=5, n_redundant=0, n_classes=n_classes, flip_y=0, random_state=0
    )


@pytest.mark.parametrize(("own_share", "ridge"), [(0.2, 0.01), (1, 0.5)])
def test_probabilities_are_those_of_the_stated_gaussians(own_share, ridge):
    X, y = blobs(3)
    own = [np.cov(X[y == k].T, bias=True) for k in range(3)]
    pooled = np.mean(own, axis=0)
    shared = (1 - own_share) * pooled + ridge * np.diag(np.diag(pooled))
    densities = np.column_stack(
        [
            multivariate_normal(X[y == k].mean(0), shared + own_share * own[k]).pdf(X)
            for k in range(3)
        ]
    )
    found = RegularisedDiscriminant(own_share, ridge).fit(X, y).predict_proba(X)
    np.testing.assert_allclose(found, densities / densities.sum(axis=1, keepdims=True), atol=1e-9)


def test_without_its_own_share_it_is_lda():
    X, y = blobs(3)
    found = RegularisedDiscriminant(0, 1e-12).fit(X, y).predict_proba(X)
    lda = LinearDiscriminantAnalysis(solver="lsqr").fit(X, y)
    np.testing.assert_allclose(found, lda.predict_proba(X), atol=1e-8)


@pytest.mark.parametrize("n_classes", [2, 4])
def test_the_ensemble_equals_scikit_learns_soft_vote(n_classes):
    X, y = blobs(n_classes)
    members = [("a", RegularisedDiscriminant()), ("b", LogisticRegression(max_iter=1000))]
    vote = make_pipeline(StandardScaler(), VotingClassifier(members, voting="soft")).fit(X, y)
    ours = DiscriminantEnsemble().fit(X, y)
    np.testing.assert_allclose(ours.predict_proba(X), vote.predict_proba(X), atol=1e-8)
    np.testing.assert_allclose(ours.predict_proba(X[:1]), vote.predict_proba(X[:1]), atol=1e-8)


def test_a_single_row_is_still_checked():
    model = DiscriminantEnsemble().fit(*blobs(2))
    with pytest.raises(ValueError, match="NaN"):
        model.predict(np.full((1, 5), np.nan))
    with pytest.raises(ValueError, match="4 features"):
        model.predict(np.zeros((1, 4)))


def test_min_updates_adds_whole_epochs():
    X, y = blobs(3)  # two batches
    topped_up = DenseNetwork((8,), n_epochs=1, min_updates=9, random_state=0).fit(X, y)
    plain = DenseNetwork((8,), n_epochs=5, random_state=0).fit(X, y)
    np.testing.assert_array_equal(topped_up.predict_proba(X), plain.predict_proba(X))
