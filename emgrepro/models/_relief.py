"""RELIEF-E feature weighting."""

from itertools import pairwise
from typing import Self

import numpy as np
from numpy.typing import ArrayLike
from sklearn.utils import check_random_state

from emgrepro.models import _manhattan
from emgrepro.models._base import WeightSelector, row_blocks, training_data
from emgrepro.numerics.checks import check_choice, check_count


class ReliefE(WeightSelector):
    """Weighs a feature by how much more it differs to the nearest miss than to the nearest hit.

    This is RELIEF (Kira and Rendell, 1992) in Kononenko's (1994) many-class form: the miss is the
    nearest point of any other class. Features are scaled by their range. A point that is alone in
    its class is its own hit.

    Parameters
    ----------
    n_features
        How many to keep; ``None`` keeps all, and only weighs them.
    sample_size
        How many points, drawn without replacement, update the weights; by default all.
    metric
        ``"euclidean"`` goes with squared differences, ``"manhattan"`` with absolute ones.

    Attributes
    ----------
    feature_importances_
        The weights, between -1 and 1.

    Examples
    --------
    >>> import numpy as np
    >>> from emgrepro.models import ReliefE
    >>> y = np.arange(60) % 3  # class k stands out in feature k
    >>> X = np.random.default_rng(0).normal(size=(60, 5)) + 8 * np.eye(5)[y]
    >>> ReliefE(3).fit(X, y).get_support(indices=True).tolist()
    [0, 1, 2]
    """

    def __init__(
        self,
        n_features: int | None = None,
        *,
        sample_size: int | None = None,
        metric: str = "euclidean",
        random_state: int | None = None,
    ) -> None:
        self.n_features = n_features
        self.sample_size = sample_size
        self.metric = metric
        self.random_state = random_state

    def fit(self, X: ArrayLike, y: ArrayLike) -> Self:
        for name in ("n_features", "sample_size"):
            if getattr(self, name) is not None:
                check_count(name, getattr(self, name))
        check_choice("metric", self.metric, ("euclidean", "manhattan"))
        X, classes, codes = training_data(self, X, y)
        sampled = np.ones(len(X), bool)
        if self.sample_size is not None:
            sampled = check_random_state(self.random_state).permutation(len(X)) < self.sample_size
        # Sorted by class, a point's candidates for a hit are one run of columns.
        order = np.argsort(codes, kind="stable")
        X, sampled = X[order], sampled[order]
        bounds = np.searchsorted(codes[order], range(len(classes) + 1))
        spread = np.ptp(X, axis=0)
        X -= X.mean(axis=0)
        X /= np.where(spread > 0, spread, np.inf)
        coarse = X.astype(np.float32)  # precise enough to find neighbours, at twice the speed
        half_norms = np.einsum("ij,ij->i", coarse, coarse) / 2
        power = 2 if self.metric == "euclidean" else 1

        total = np.zeros(X.shape[1])
        for start, stop in pairwise(bounds):
            members = start + np.flatnonzero(sampled[start:stop])
            for block in row_blocks(len(members), len(X)):
                rows = members[block]
                anchors = X[rows]
                if self.metric == "euclidean":
                    distance = -coarse[rows] @ coarse.T
                    distance += half_norms  # the anchor's own norm does not change the order
                else:
                    distance = _manhattan.distances(coarse[rows], coarse, np.ones(X.shape[1]))
                distance[range(len(rows)), rows] = np.inf
                hits = start + distance[:, start:stop].argmin(axis=1)
                distance[:, start:stop] = np.inf
                misses = distance.argmin(axis=1)
                total += (np.abs(anchors - X[misses]) ** power).sum(axis=0)
                total -= (np.abs(anchors - X[hits]) ** power).sum(axis=0)
        self.feature_importances_ = total / sampled.sum()
        return self
