"""Scores, in percent, from predictions and from confusion matrices."""

from collections.abc import Callable, Sequence

import numpy as np
import pandas as pd


def accuracy(predictions: pd.DataFrame, by: str | list[str] = "subject") -> pd.Series:
    """The share of rows whose ``predicted`` is their ``label``."""
    scored = predictions.assign(accuracy=100.0 * (predictions["predicted"] == predictions["label"]))
    return scored.groupby(by, sort=False)["accuracy"].mean()


def confusions(predictions: pd.DataFrame, labels: Sequence[str]) -> np.ndarray:
    """Counts (subjects, true, predicted), with subjects in their order of appearance."""
    subject, subjects = pd.factorize(predictions["subject"])
    true, predicted = (pd.Index(labels).get_indexer(predictions[c]) for c in ("label", "predicted"))
    if min(true.min(), predicted.min()) < 0:
        raise ValueError(f"the predictions hold a class that is not among {list(labels)}")
    counts = np.zeros((len(subjects), len(labels), len(labels)), np.int64)
    np.add.at(counts, (subject, true, predicted), 1)
    return counts


def _percent(part: np.ndarray, whole: np.ndarray) -> np.ndarray:
    return 100 * part / np.where(whole > 0, whole, 1)


def _hits(matrix: np.ndarray) -> np.ndarray:
    return np.diagonal(matrix, axis1=-2, axis2=-1)


def recalls(matrix: np.ndarray) -> np.ndarray:
    """Each class's accuracy (..., classes), from counts (..., true, predicted)."""
    return _percent(_hits(matrix), matrix.sum(-1))


def _specificities(matrix: np.ndarray) -> np.ndarray:
    negatives = matrix.sum((-2, -1))[..., None] - matrix.sum(-1)
    return _percent(negatives - (matrix.sum(-2) - _hits(matrix)), negatives)


#: Functions of counts (..., true, predicted). All but accuracy are plain means over the classes.
METRICS: dict[str, Callable[[np.ndarray], np.ndarray]] = {
    "accuracy": lambda m: _percent(_hits(m).sum(-1), m.sum((-2, -1))),
    "precision": lambda m: _percent(_hits(m), m.sum(-2)).mean(-1),
    "recall": lambda m: recalls(m).mean(-1),
    "sensitivity": lambda m: recalls(m).mean(-1),
    "specificity": lambda m: _specificities(m).mean(-1),
    "f1": lambda m: _percent(2 * _hits(m), m.sum(-1) + m.sum(-2)).mean(-1),
}
