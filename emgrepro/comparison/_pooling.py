"""Turn a method for windows into one for longer decisions."""

from typing import Any, Self

import numpy as np
from numpy.typing import ArrayLike
from sklearn.base import BaseEstimator, clone
from sklearn.frozen import FrozenEstimator
from sklearn.pipeline import Pipeline, make_pipeline
from sklearn.utils.validation import check_is_fitted, has_fit_parameter

from emgrepro.models import opinions
from emgrepro.numerics.classifier import ProbabilisticClassifier
from emgrepro.signals import windows


class TooShortError(ValueError):
    """A decision holds less signal than one of the method's windows."""


def by_window(x: np.ndarray, features: Pipeline, length: int, hop: int) -> np.ndarray:
    """From decisions (rows, channels, samples) to the features (rows, windows, features)."""
    if x.shape[-1] < length:
        raise TooShortError(f"this method needs {length} samples, but a decision has {x.shape[-1]}")
    pieces = np.moveaxis(windows(x, length, hop), -2, 1)
    return features.transform(pieces.reshape(-1, *pieces.shape[2:])).reshape(*pieces.shape[:2], -1)


class Pooled(ProbabilisticClassifier):
    """Trains ``estimator`` on every window of (rows, windows, features), and averages them."""

    def __init__(self, estimator: BaseEstimator) -> None:
        self.estimator = estimator

    def fit(self, X: np.ndarray, y: ArrayLike, groups: ArrayLike | None = None) -> Self:
        self.estimator_ = self._fit_windows(X, y, groups)
        self.classes_ = self.estimator_.classes_
        return self

    def _fit_windows(self, X: np.ndarray, y: ArrayLike, groups: ArrayLike | None) -> Any:
        n_rows, n_windows = X.shape[:2]
        return fit_grouped(
            clone(self.estimator),
            X.reshape(n_rows * n_windows, -1),
            np.repeat(np.asarray(y), n_windows),
            np.repeat(np.arange(n_rows) if groups is None else groups, n_windows),
        )

    def predict_proba(self, X: np.ndarray) -> np.ndarray:
        check_is_fitted(self)
        each = opinions(self.estimator_, X.reshape(-1, X.shape[-1]))
        return each.reshape(*X.shape[:2], -1).mean(axis=1)


class PooledFromOneTrial(Pooled):
    """For training on one recording of each class, when inner splits can only part its rows."""

    def fit(self, X: np.ndarray, y: ArrayLike, groups: ArrayLike | None = None) -> Self:
        is_single = groups is not None and len(np.unique(groups)) == len(np.unique(y))
        return super().fit(X, y, None if is_single else groups)


class PooledSelectingApart(Pooled):
    """Its ``estimator`` starts with a selector, which learns only from the rows that lie ``apart``.

    Among overlapping rows, NCA would keep the features that find the same samples again.
    """

    def fit(
        self,
        X: np.ndarray,
        y: ArrayLike,
        groups: ArrayLike | None = None,
        apart: np.ndarray | None = None,
    ) -> Self:
        rows = slice(None) if apart is None else apart
        selector = Pooled(self.estimator[0])._fit_windows(X[rows], np.asarray(y)[rows], None)
        rest = Pooled(make_pipeline(FrozenEstimator(selector), self.estimator[1:]))
        self.estimator_ = rest._fit_windows(X, y, groups)
        self.classes_ = self.estimator_.classes_
        return self


def fit_grouped(
    model: Any, X: np.ndarray, y: np.ndarray, groups: np.ndarray, apart: np.ndarray | None = None
) -> Any:
    """Fit, handing ``groups`` to a last step that makes inner splits of its own."""
    last, prefix = model, ""
    while isinstance(last, Pipeline):
        prefix, last = f"{prefix}{last.steps[-1][0]}__", last.steps[-1][1]
    if isinstance(last, PooledSelectingApart):
        return model.fit(X, y, **{f"{prefix}groups": groups, f"{prefix}apart": apart})
    wanted = has_fit_parameter(last, "groups") or hasattr(getattr(last, "cv", None), "split")
    return model.fit(X, y, **({f"{prefix}groups": groups} if wanted else {}))
