import numpy as np
import pytest
from sklearn.base import clone
from sklearn.datasets import make_blobs
from sklearn.utils.estimator_checks import parametrize_with_checks

from emgrepro import models
from emgrepro.models import _base

ESTIMATORS = [
    models.RegularisedDiscriminant(),
    models.DiscriminantEnsemble(),
    models.DenseNetwork((16, 16), learning_rate=0.01),
    models.ExtremeValueMachine(),
    models.ExtremeValueMachine(weibull="shifted"),
    models.ExtremeLearningMachine(),
    models.ExtremeLearningMachine(activation="centres"),
    models.LaplacianEigenmaps(),
    models.LaplacianEigenmaps(graph="epsilon", weights="binary"),
    models.ReliefE(),
    models.ReliefE(1, metric="manhattan"),
    models.NCASelector(),
    models.DimensionSearchLDA(n_splits=2),
    models.DimensionSearchLDA("relief", n_splits=2),
]


@parametrize_with_checks(ESTIMATORS)
def test_check_estimator(estimator, check):
    check(estimator)


def output(estimator, X, y):
    model = clone(estimator)
    if "random_state" in model.get_params():
        model.set_params(random_state=0)
    model.fit(X, y)
    if hasattr(model, "feature_importances_"):
        return model.feature_importances_
    method = next(
        m for m in ("predict_proba", "decision_function", "transform") if hasattr(model, m)
    )
    return getattr(model, method)(X + 0.01)


@pytest.mark.parametrize("estimator", ESTIMATORS, ids=repr)
def test_block_size_changes_nothing(estimator, monkeypatch):
    X, y = make_blobs(90, 5, cluster_std=4, random_state=0)
    whole = output(estimator, X, y)
    monkeypatch.setattr(_base, "_BLOCK_SIZE", 200)
    np.testing.assert_allclose(output(estimator, X, y), whole, rtol=1e-3, atol=1e-6)


@pytest.mark.parametrize("estimator", ESTIMATORS, ids=repr)
@pytest.mark.parametrize("n_distinct", [1, 4])
def test_duplicate_points_and_constant_features_give_finite_output(estimator, n_distinct, rng):
    X = np.column_stack([rng.normal(size=(n_distinct, 3)), np.full(n_distinct, 0.1)])
    X = np.tile(X, (24 // n_distinct, 1))
    assert np.isfinite(output(estimator, X, np.arange(24) % 3)).all()
