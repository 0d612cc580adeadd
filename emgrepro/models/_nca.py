"""Neighbourhood component analysis with one weight per feature."""

from typing import Self

import numpy as np
from numpy.typing import ArrayLike
from scipy.special import softmax
from sklearn.utils import check_random_state, gen_batches

from emgrepro.models import _manhattan
from emgrepro.models._base import WeightSelector, row_blocks, training_data
from emgrepro.numerics.checks import check_count, check_positive

# A step may skip pairs with less than this share of the gradient. That changes the gradient by
# about 1%, far below the noise of a batch, and saves most of its time.
_NEGLIGIBLE_IN_A_STEP = 1e-5


def nca_objective(
    weights: np.ndarray,
    X: np.ndarray,
    y: np.ndarray,
    rows: np.ndarray,
    penalty: float = 0.0,
    negligible: float = 0.0,
) -> tuple[float, np.ndarray]:
    """NCA's objective and its gradient with respect to ``weights``, for centred features ``X``.

    Point i picks j as its neighbour with probability proportional to exp(-Σ w² |x_i - x_j|). The
    objective is the mean chance that one of ``rows`` picks its own class, less ``penalty`` times
    Σ w². The gradient leaves out pairs with a ``negligible`` share of it.
    """
    n_correct, slope = 0.0, np.zeros(len(weights))
    for block in row_blocks(len(rows), max(X.shape)):
        anchors = X[rows[block]]
        distance = _manhattan.distances(anchors, X, weights**2)
        correct, factors = _soft_neighbours(distance, y, rows[block])
        n_correct += correct
        slope += _manhattan.weighted_differences(anchors, X, factors, negligible)
    objective = n_correct / len(rows) - penalty * float(weights @ weights)
    return objective, 2 * weights * (slope / len(rows) - penalty)


def _soft_neighbours(
    distance: np.ndarray, y: np.ndarray, rows: np.ndarray
) -> tuple[float, np.ndarray]:
    """How many of ``rows`` should pick rightly, and that number's derivative by each distance."""
    distance[range(len(rows)), rows] = np.inf
    picks = softmax(-distance, axis=1)
    same = y[rows, None] == y
    correct = (picks * same).sum(axis=1, keepdims=True)
    return float(correct.sum()), picks * (correct - same)


class NCASelector(WeightSelector):
    """Keeps the features that help a soft nearest-neighbour rule most (Yang, Wang and Zuo, 2012).

    Stochastic gradient ascent on `nca_objective`, over features standardised here. scikit-learn's
    ``NeighborhoodComponentsAnalysis`` learns a full matrix instead, and selects nothing.

    Among thousands of features, the lightest quarter is retired whenever it holds under 2% of the
    weight, as long as four times ``n_features`` remain. This about halves the time.

    Parameters
    ----------
    n_features
        How many to keep; ``None`` keeps all, and only weighs them.
    penalty
        The cost of Σ w²; by default 1 / n_samples.
    n_epochs, batch_size, learning_rate
        Of the ascent. The rate falls linearly to 0.

    Attributes
    ----------
    feature_importances_
        w² for every feature.
    objective_curve_
        The mean objective over each epoch's batches.

    Examples
    --------
    >>> import numpy as np
    >>> from emgrepro.models import NCASelector
    >>> y = np.arange(60) % 3  # class k stands out in feature k
    >>> X = np.random.default_rng(0).normal(size=(60, 5)) + 8 * np.eye(5)[y]
    >>> NCASelector(3, random_state=0).fit(X, y).get_support(indices=True).tolist()
    [0, 1, 2]
    """

    def __init__(
        self,
        n_features: int | None = 270,
        *,
        penalty: float | None = None,
        n_epochs: int = 4,
        batch_size: int = 64,
        learning_rate: float = 16.0,
        random_state: int | None = None,
    ) -> None:
        self.n_features = n_features
        self.penalty = penalty
        self.n_epochs = n_epochs
        self.batch_size = batch_size
        self.learning_rate = learning_rate
        self.random_state = random_state

    def fit(self, X: ArrayLike, y: ArrayLike, rows: ArrayLike | None = None) -> Self:
        """``rows`` is a mask of the samples to learn from; by default all."""
        if self.n_features is not None:
            check_count("n_features", self.n_features)
        check_count("n_epochs", self.n_epochs)
        check_count("batch_size", self.batch_size)
        check_positive("learning_rate", self.learning_rate)
        if self.penalty not in (None, 0):
            check_positive("penalty", self.penalty)
        X, _, codes = training_data(self, X, y, [np.float64, np.float32])
        if rows is not None:
            mask = np.asarray(rows)
            if mask.dtype != bool or mask.shape != codes.shape or mask.sum() < 2:
                raise ValueError(f"rows must be {len(codes)} booleans, with two or more true")
            X, codes = X[mask], codes[mask]
        standard, active = _standardise(X)
        n, p = standard.shape
        penalty = 1 / n if self.penalty is None else self.penalty
        random = check_random_state(self.random_state)
        # With weights of 1, thousands of features would make every pick certain and the gradient
        # zero. These start the picks spread over some tens of neighbours.
        weights = np.full(p, min(1.0, (20 / max(p, 1)) ** 0.5))
        batches = list(gen_batches(n, self.batch_size))
        rates = np.linspace(self.learning_rate, 0, self.n_epochs * len(batches), endpoint=False)
        self.feature_importances_ = np.zeros(X.shape[1])
        self.objective_curve_ = np.zeros(self.n_epochs)
        for epoch, epoch_rates in enumerate(rates.reshape(self.n_epochs, -1) if p else []):
            order = random.permutation(n)
            for batch, rate in zip(batches, epoch_rates, strict=True):
                drawn = order[batch]
                objective, gradient = nca_objective(
                    weights, standard, codes, drawn, penalty, _NEGLIGIBLE_IN_A_STEP
                )
                step = rate * gradient * len(drawn) / min(self.batch_size, n)
                weights += np.clip(step, -weights / 2, weights / 2)  # no batch wipes out a feature
                self.objective_curve_[epoch] += objective * len(drawn) / n
                self.feature_importances_[active] = weights**2
                if (kept := self._still_competing(weights**2)) is not None:
                    active, weights, standard = active[kept], weights[kept], standard.take(kept, 1)
        return self

    def _still_competing(self, importances: np.ndarray) -> np.ndarray | None:
        """The features to go on with, once a quarter of them hold next to no weight."""
        n_light = len(importances) // 4
        if self.n_features is None or len(importances) - n_light < max(4 * self.n_features, 1000):
            return None
        order = np.argpartition(importances, n_light)
        if importances[order[:n_light]].sum() > 0.02 * importances.sum():
            return None
        return np.sort(order[n_light:])


def _standardise(X: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The columns that vary, as float32 with mean 0 and deviation 1, and which they are."""
    spread = np.ptp(X, axis=0)
    varies = np.flatnonzero(spread > 0)
    out = np.empty((len(X), len(varies)), np.float32)
    for block in row_blocks(len(varies), len(X)):
        columns = X.take(varies[block], 1).astype(np.float64)
        columns -= columns.mean(axis=0)
        columns /= spread[varies[block]]  # so that squares neither overflow nor vanish
        out[:, block] = columns / columns.std(axis=0)
    return out, varies
