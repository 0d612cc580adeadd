"""Fit on each split's training part, and predict its test part."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np
import pandas as pd
from sklearn.base import BaseEstimator, clone
from sklearn.model_selection import ParameterGrid
from sklearn.pipeline import Pipeline

from emgrepro.evaluation._metrics import accuracy
from emgrepro.evaluation._parallel import fan_out
from emgrepro.evaluation._splits import Split, check_splits


@dataclass(frozen=True, eq=False)
class Outcome:
    """What `evaluate` found.

    Attributes
    ----------
    predictions
        The table's test rows, split after split, with ``split`` and ``predicted`` added.
    probabilities
        If asked for, one row per prediction and one column per label.
    kept
        What ``keep`` returned for each split's fitted model.
    """

    predictions: pd.DataFrame
    probabilities: pd.DataFrame | None
    kept: list[Any]

    @property
    def accuracy(self) -> pd.Series:
        """In percent, by subject."""
        return accuracy(self.predictions)


def evaluate(
    estimator: BaseEstimator,
    X: np.ndarray,
    table: pd.DataFrame,
    splits: Sequence[Split],
    protocol: str,
    *,
    groups: str | None = None,
    probabilities: bool = False,
    keep: Callable[[Any], Any] | None = None,
) -> Outcome:
    """Cross-validate a fresh copy of ``estimator`` on every split.

    Parameters
    ----------
    estimator : classifier
        Any of scikit-learn's kind, or a pipeline.
    X : array (rows, ...)
        Windows or features, as the estimator takes them.
    table : DataFrame
        The ``subject``, ``label`` and ``recording`` of each row.
    splits : list of Split
        As from `recording_folds` or `subject_folds`.
    protocol : {"published", "clean", "new-session", "new-subject", "calibrated"}
        A split that breaks it raises `LeakError`.
    groups : str
        A column that the estimator, or a pipeline's last step, gets for its own inner splits.
    probabilities : bool
        Whether to keep them.
    keep : callable
        Picks what to remember of each fitted model.

    Returns
    -------
    Outcome
        The predictions, and each subject's ``accuracy`` in percent.

    Examples
    --------
    >>> from sklearn.dummy import DummyClassifier
    >>> from emgrepro import evaluation as ev
    >>> from emgrepro.data import load
    >>> grasps = load("grasps", "simulated", subjects=1)
    >>> X, table = ev.cut(grasps.signals, grasps.table, 1000)
    >>> outcome = ev.evaluate(DummyClassifier(), X, table, ev.recording_folds(table, 2), "clean")
    >>> outcome.accuracy.round(1).tolist()  # chance, with six grasps
    [16.7]
    """
    if len(X) != len(table):
        raise ValueError(f"there are {len(X)} samples but {len(table)} rows in the table")
    check_splits(table, splits, protocol)
    codes, names = pd.factorize(table["label"])
    labels = np.array(names.tolist())
    units = None if groups is None else pd.factorize(table[groups])[0]
    task = partial(_fit_predict, estimator, X, labels[codes], units, probabilities, keep)
    predicted, scores, kept = zip(*fan_out(task, splits), strict=True)
    predictions = table.iloc[np.concatenate([test for _, test in splits])].reset_index(drop=True)
    predictions["split"] = np.repeat(range(len(splits)), [len(test) for _, test in splits])
    predictions["predicted"] = np.concatenate(predicted)
    if not probabilities:
        return Outcome(predictions, None, list(kept))
    aligned = [score.reindex(columns=labels, fill_value=0) for score in scores]
    return Outcome(predictions, pd.concat(aligned, ignore_index=True), list(kept))


def _fit_predict(
    estimator: BaseEstimator,
    X: np.ndarray,
    y: np.ndarray,
    groups: np.ndarray | None,
    probabilities: bool,
    keep: Callable[[Any], Any] | None,
    split: Split,
) -> tuple[np.ndarray, pd.DataFrame | None, Any]:
    train, test = split
    model = clone(estimator)
    prefix = f"{model.steps[-1][0]}__" if isinstance(model, Pipeline) else ""
    model.fit(X[train], y[train], **({} if groups is None else {f"{prefix}groups": groups[train]}))
    scores = None
    if probabilities:
        scores = pd.DataFrame(model.predict_proba(X[test]), columns=model.classes_)
    return model.predict(X[test]), scores, keep(model) if keep else None


def tune_on_test(
    estimator: BaseEstimator,
    grid: Mapping[str, Sequence[Any]],
    X: np.ndarray,
    table: pd.DataFrame,
    splits: Sequence[Split],
) -> tuple[dict[str, Any], Outcome]:
    """The hyperparameters that score best on the test rows, and that score.

    This is data leakage, for measuring what it is worth under the ``published`` protocol only.
    """

    def attempt(settings: dict[str, Any]) -> tuple[dict[str, Any], Outcome]:
        candidate = clone(estimator).set_params(**settings)
        return settings, evaluate(candidate, X, table, splits, "published")

    attempts = fan_out(attempt, ParameterGrid(dict(grid)))
    return max(attempts, key=lambda attempt: round(attempt[1].accuracy.mean(), 9))
