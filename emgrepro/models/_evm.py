"""The Extreme Value Machine."""

from typing import Self

import numpy as np
from numpy.typing import ArrayLike
from scipy.spatial.distance import cdist
from scipy.special import softmax
from sklearn.base import BaseEstimator, ClassifierMixin

from emgrepro.models._base import new_data, row_blocks, training_data
from emgrepro.models._weibull import fit_weibull
from emgrepro.numerics.checks import check_choice, check_count, check_fraction, check_positive

_TINY = 1e-300


class ExtremeValueMachine(ClassifierMixin, BaseEstimator):
    """An open-set classifier that gives each training point a soft radius (Rudd et al., 2018).

    A Weibull fit to a point's smallest margins to other classes gives the probability that
    something at distance d is included in its class: exp(-(d / scale) ** shape). Greedy set cover
    keeps the points needed to include the rest, and the largest inclusion probability wins.

    Parameters
    ----------
    tail_size
        How many of the smallest margins each fit uses.
    cover_threshold
        The inclusion probability at which one point stands in for another. ``None`` keeps every
        point.
    metric
        ``"euclidean"`` or ``"cosine"``.
    margin_scale
        A margin is this share of the distance to a point of another class.
    weibull
        ``"plain"``, or ``"shifted"`` to fit the negated margins, moved so that the smallest is 1,
        and to read inclusion from that fit's distribution function.
    reject_threshold
        ``predict`` answers ``unknown_label`` where no class reaches this.

    Attributes
    ----------
    extreme_vectors_
        (n_extreme_vectors, n_features), grouped by class.
    support_
        Their rows in the training data.
    shapes_, scales_
        Their Weibull parameters.

    Examples
    --------
    >>> import numpy as np
    >>> from emgrepro.models import ExtremeValueMachine
    >>> y = np.arange(60) % 3  # class k stands out in feature k
    >>> X = np.random.default_rng(0).normal(size=(60, 5)) + 8 * np.eye(5)[y]
    >>> ExtremeValueMachine(tail_size=10).fit(X[:45], y[:45]).predict(X[-3:]).tolist()
    [0, 1, 2]
    """

    def __init__(
        self,
        tail_size: int = 27,
        cover_threshold: float | None = 0.3,
        metric: str = "euclidean",
        *,
        margin_scale: float = 0.5,
        weibull: str = "plain",
        reject_threshold: float | None = None,
        unknown_label: object = -1,
    ) -> None:
        self.tail_size = tail_size
        self.cover_threshold = cover_threshold
        self.metric = metric
        self.margin_scale = margin_scale
        self.weibull = weibull
        self.reject_threshold = reject_threshold
        self.unknown_label = unknown_label

    def fit(self, X: ArrayLike, y: ArrayLike) -> Self:
        self._check_settings()
        X, self.classes_, codes = training_data(self, X, y)
        if self.reject_threshold is not None and self.unknown_label in self.classes_.tolist():
            raise ValueError(f"unknown_label {self.unknown_label!r} is also a class; pick another")
        fits = np.empty((3, len(X)))
        tail_sizes = np.minimum(self.tail_size, len(X) - np.bincount(codes))[codes]
        for size in np.unique(tail_sizes):
            alike = np.flatnonzero(tail_sizes == size)
            for block in row_blocks(len(alike), len(X)):
                rows = alike[block]
                distances = self._distances(X[rows], X)
                distances[codes[rows, None] == codes] = np.inf
                distances.partition(size - 1, axis=1)
                fits[:, rows] = self._fit_tails(self.margin_scale * distances[:, :size])
        classes = (np.flatnonzero(codes == code) for code in range(len(self.classes_)))
        kept = [members[self._cover(X[members], fits[:, members])] for members in classes]
        self.support_ = np.concatenate(kept)
        self.extreme_vectors_ = X[self.support_]
        self.shapes_, self.scales_, self.shifts_ = fits[:, self.support_]
        self.class_starts_ = np.searchsorted(codes[self.support_], range(len(self.classes_)))
        return self

    def inclusion_probability(self, X: ArrayLike) -> np.ndarray:
        """Each class's best inclusion probability (n_samples, n_classes); the sum is not 1."""
        return np.exp(self._log_class_inclusion(X))

    def predict_proba(self, X: ArrayLike) -> np.ndarray:
        """`inclusion_probability` scaled to sum to 1, which discards what rejection relies on."""
        return softmax(self._log_class_inclusion(X), axis=1)

    def predict(self, X: ArrayLike) -> np.ndarray:
        # Far from the data every probability underflows to 0, but their logarithms still differ.
        scores = self._log_class_inclusion(X)
        labels = self.classes_[scores.argmax(axis=1)]
        if self.reject_threshold is None:
            return labels
        unknown = np.asarray(self.unknown_label)
        if (unknown.dtype.kind in "US") != (labels.dtype.kind in "US"):
            labels, unknown = labels.astype(object), unknown.astype(object)
        return np.where(np.exp(scores.max(axis=1)) < self.reject_threshold, unknown, labels)

    def _check_settings(self) -> None:
        check_count("tail_size", self.tail_size)
        check_choice("metric", self.metric, ("euclidean", "cosine"))
        check_choice("weibull", self.weibull, ("plain", "shifted"))
        check_positive("margin_scale", self.margin_scale)
        for name in ("cover_threshold", "reject_threshold"):
            if getattr(self, name) is not None:
                check_fraction(name, getattr(self, name))

    def _distances(self, a: np.ndarray, b: np.ndarray) -> np.ndarray:
        if self.metric == "euclidean":
            return cdist(a, b)
        a, b = (v / np.maximum(np.linalg.norm(v, axis=1, keepdims=True), _TINY) for v in (a, b))
        return np.maximum(1 - a @ b.T, 0)

    def _fit_tails(self, margins: np.ndarray) -> np.ndarray:
        """Shape, scale and shift (3, n_points), from each point's smallest margins."""
        if self.weibull == "shifted":
            shifts = margins.max(axis=1) + 1
            return np.array([*fit_weibull(shifts[:, None] - margins), shifts])
        # A duplicate in another class gives a margin of 0, which has no logarithm.
        floor = np.maximum(1e-6 * margins.max(axis=1, keepdims=True), _TINY)
        return np.array([*fit_weibull(np.maximum(margins, floor)), np.zeros(len(margins))])

    def _log_inclusion(self, distances: np.ndarray, fits: ArrayLike) -> np.ndarray:
        """For distances (n_samples, n_vectors) to vectors with ``fits`` (3, n_vectors)."""
        shapes, scales, shifts = np.asarray(fits)
        reach = distances if self.weibull == "plain" else shifts - distances
        log_hazard = shapes * (np.log(np.maximum(reach, _TINY)) - np.log(scales))
        # Past e^600 the hazard grows linearly: it stays finite and keeps its order.
        hazard = np.exp(np.clip(log_hazard, -600, 600)) * np.maximum(log_hazard - 599, 1)
        if self.weibull == "plain":
            return -hazard
        return np.where(log_hazard < -30, log_hazard, np.log(-np.expm1(-hazard)))

    def _cover(self, points: np.ndarray, fits: np.ndarray) -> np.ndarray:
        """Greedy set cover within one class. Who covers whom is kept as one bit a pair."""
        n = len(points)
        if self.cover_threshold is None:
            return np.arange(n)
        covers = np.empty((n, (n + 7) // 8), np.uint8)
        for block in row_blocks(n, n):
            scores = self._log_inclusion(self._distances(points, points[block]), fits[:, block])
            included = np.exp(scores.T) >= self.cover_threshold
            np.fill_diagonal(included[:, block], True)
            covers[block] = np.packbits(included, axis=1)
        gains = np.bitwise_count(covers).sum(axis=1, dtype=np.int64)
        uncovered = np.packbits(np.ones(n, bool))
        chosen = []
        while uncovered.any():
            chosen.append(gains.argmax())
            newly = covers[chosen[-1]] & uncovered
            touched = np.flatnonzero(newly)
            gains -= np.bitwise_count(covers[:, touched] & newly[touched]).sum(1, dtype=np.int64)
            uncovered &= ~newly
        return np.array(chosen)

    def _log_class_inclusion(self, X: ArrayLike) -> np.ndarray:
        X = new_data(self, X)
        fits = (self.shapes_, self.scales_, self.shifts_)
        best = np.empty((len(X), len(self.classes_)))
        for block in row_blocks(len(X), len(self.extreme_vectors_)):
            scores = self._log_inclusion(self._distances(X[block], self.extreme_vectors_), fits)
            best[block] = np.maximum.reduceat(scores, self.class_starts_, axis=1)
        return best
