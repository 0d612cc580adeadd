"""Linear discriminant analysis that chooses its own number of dimensions."""

from typing import NamedTuple, Self

import numpy as np
from numpy.typing import ArrayLike
from scipy import linalg
from scipy.special import softmax
from sklearn.utils import check_consistent_length, check_random_state

from emgrepro.models._base import new_data, training_data
from emgrepro.models._relief import ReliefE
from emgrepro.numerics.checks import check_choice, check_count, check_fraction
from emgrepro.numerics.classifier import ProbabilisticClassifier
from emgrepro.numerics.kernels import kernel


class _Sums(NamedTuple):
    """All that LDA and PCA need of some rows. Those of the rest follow by subtraction."""

    counts: np.ndarray
    by_class: np.ndarray
    products: np.ndarray

    @classmethod
    def of(cls, X: np.ndarray, codes: np.ndarray, n_classes: int) -> Self:
        """``X`` must be roughly centred, or the covariance loses its digits."""
        members = np.eye(n_classes)[codes]
        return cls(members.sum(axis=0), members.T @ X, X.T @ X)

    def without(self, part: Self) -> Self:
        return type(self)(*(whole - taken for whole, taken in zip(self, part, strict=True)))


def _centre(X: np.ndarray) -> np.ndarray:
    """The mean, but exactly the value of a constant column."""
    return np.where((X[0] == X).all(axis=0), X[0], X.mean(axis=0))


class _NestedLDA:
    """LDA on the first d columns of ``X @ basis``, for every d at once.

    The Cholesky factor of a leading block of the covariance is the leading block of the full
    factor. So one whitening serves every d, and each dimension adds one term to a class's score.
    """

    def __init__(self, sums: _Sums) -> None:
        counts, by_class, products = sums
        n = counts.sum()
        self.centre = by_class.sum(axis=0) / n
        self.means = by_class / np.maximum(counts, 1)[:, None] - self.centre
        self.total = products / n - np.outer(self.centre, self.centre)
        self.within = self.total - (self.means.T * counts) @ self.means / n
        self.varies = np.diag(self.total) > 1e-9 * self.centre**2 + 1e-290
        self.log_priors = np.log(np.maximum(counts / n, 1e-300))

    def whiten(self, basis: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The map from centred features to whitened coordinates, and the class means there."""
        basis = basis * self.varies[:, None]
        within = basis.T @ self.within @ basis
        # A trace of ridge lets constant and duplicate features pass without effect.
        size = (basis**2).T @ np.diag(self.total)
        within += np.diag(np.where(size > 0, 1e-10 * size, 1))
        factor = linalg.cholesky(within, lower=True)
        whitening = linalg.solve_triangular(factor, basis.T, lower=True).T
        return whitening, self.means @ whitening

    def accuracies(self, basis: np.ndarray, X: np.ndarray, codes: np.ndarray) -> np.ndarray:
        whitening, means = self.whiten(basis)
        coordinates = whitening.T @ X.T
        coordinates -= (self.centre @ whitening)[:, None]
        return _count_correct(coordinates, means, self.log_priors, codes) / len(X)


@kernel
def _count_correct(
    coordinates: np.ndarray, means: np.ndarray, log_priors: np.ndarray, codes: np.ndarray
) -> np.ndarray:
    n_dimensions, n = coordinates.shape
    scores = np.zeros((len(means), n))
    best, winner = np.empty(n), np.empty(n, np.int64)
    n_correct = np.zeros(n_dimensions, np.int64)
    for d in range(n_dimensions):
        best[:] = -np.inf
        for c in range(len(means)):
            mean = means[c, d]
            offset = (log_priors[c] if d == 0 else 0.0) - mean * mean / 2
            for i in range(n):
                score = scores[c, i] + mean * coordinates[d, i] + offset
                scores[c, i] = score
                winner[i] = c if score > best[i] else winner[i]
                best[i] = score if score > best[i] else best[i]
        count = 0
        for i in range(n):
            count += winner[i] == codes[i]
        n_correct[d] = count
    return n_correct


class DimensionSearchLDA(ProbabilisticClassifier):
    """PCA or RELIEF-E, then LDA, with the dimension chosen on inner splits (Sapsanis et al., 2013).

    Every inner split refits the reduction and scores every dimension. The best on average, the
    smallest among equals, is refitted on all the data. Give ``fit`` the recording of each row as
    ``groups``, so that inner splits keep overlapping windows together.

    Parameters
    ----------
    reduction
        ``"pca"`` or ``"relief"``.
    n_splits, validation_size
        The number of inner splits, and the share of each class held out.
    standardise
        Whether PCA works on standardised features.
    relief_sample_size
        See `ReliefE`.

    Attributes
    ----------
    n_dimensions_
        The dimension chosen.
    validation_accuracy_
        The mean inner accuracy, from 0 to 1, at dimension 1, 2, ...

    Examples
    --------
    >>> import numpy as np
    >>> from emgrepro.models import DimensionSearchLDA
    >>> y = np.arange(60) % 3  # class k stands out in feature k
    >>> X = np.random.default_rng(0).normal(size=(60, 5)) + 8 * np.eye(5)[y]
    >>> DimensionSearchLDA(random_state=0).fit(X[:45], y[:45]).predict(X[-3:]).tolist()
    [0, 1, 2]
    """

    def __init__(
        self,
        reduction: str = "pca",
        *,
        n_splits: int = 10,
        validation_size: float = 0.3,
        standardise: bool = True,
        relief_sample_size: int | None = 300,
        random_state: int | None = None,
    ) -> None:
        self.reduction = reduction
        self.n_splits = n_splits
        self.validation_size = validation_size
        self.standardise = standardise
        self.relief_sample_size = relief_sample_size
        self.random_state = random_state

    def fit(self, X: ArrayLike, y: ArrayLike, groups: ArrayLike | None = None) -> Self:
        check_choice("reduction", self.reduction, ("pca", "relief"))
        check_count("n_splits", self.n_splits)
        check_fraction("validation_size", self.validation_size)
        X, self.classes_, codes = training_data(self, X, y)
        units = np.arange(len(X)) if groups is None else np.unique(groups, return_inverse=True)[1]
        check_consistent_length(X, units)
        random = check_random_state(self.random_state)
        centre = _centre(X)
        X = X - centre
        sums = _Sums.of(X, codes, len(self.classes_))
        unit_class = codes[np.unique(units, return_index=True)[1]]
        curves = []
        for _ in range(self.n_splits):
            held = self._hold_out(unit_class, random)[units]
            validation = X[held], codes[held]
            lda = _NestedLDA(sums.without(_Sums.of(*validation, len(self.classes_))))
            curves.append(lda.accuracies(self._basis(lda, X, codes, ~held, random), *validation))
        # A dimension beyond the number of rows adds nothing, so such a curve stays at its end.
        curves = [np.pad(curve, (0, X.shape[1] - len(curve)), "edge") for curve in curves]
        self.validation_accuracy_ = np.mean(curves, axis=0)
        self.n_dimensions_ = int(self.validation_accuracy_.round(12).argmax()) + 1
        lda = _NestedLDA(sums)
        basis = self._basis(lda, X, codes, np.ones(len(X), bool), random)
        whitening, means = lda.whiten(basis[:, : self.n_dimensions_])
        self.coef_ = means @ whitening.T
        self.intercept_ = lda.log_priors - (means**2).sum(axis=1) / 2
        self.intercept_ -= self.coef_ @ (centre + lda.centre)
        return self

    def predict_proba(self, X: ArrayLike) -> np.ndarray:
        return softmax(new_data(self, X) @ self.coef_.T + self.intercept_, axis=1)

    def _hold_out(self, unit_class: np.ndarray, random: np.random.RandomState) -> np.ndarray:
        """A mask of groups, taking the same share from each class and never all of one."""
        held = np.zeros(len(unit_class), bool)
        for code in np.unique(unit_class):
            members = random.permutation(np.flatnonzero(unit_class == code))
            # Rounding at random gives the right share on average, such as 4.5 of 15 recordings.
            count = int(self.validation_size * len(members) + random.uniform())
            held[members[: min(max(count, 1), len(members) - 1)]] = True
        if not held.any():
            raise ValueError("choosing the dimension needs two groups or more of some class")
        return held

    def _basis(
        self,
        lda: _NestedLDA,
        X: np.ndarray,
        codes: np.ndarray,
        rows: np.ndarray,
        random: np.random.RandomState,
    ) -> np.ndarray:
        """The reduction's directions as columns, best first. ``lda`` is fitted to ``rows``."""
        if self.reduction == "relief":
            seed = random.randint(2**31 - 1)
            relief = ReliefE(sample_size=self.relief_sample_size, random_state=seed)
            return np.eye(X.shape[1])[:, relief.fit(X[rows], codes[rows]).ranking_]
        variance = np.diag(lda.total)
        scale = lda.varies / np.sqrt(np.where(lda.varies & self.standardise, variance, 1))
        if rows.sum() < X.shape[1] and lda.varies.any():
            return scale[:, None] * _components_of_few_rows((X[rows] - lda.centre) * scale)
        components = linalg.eigh(lda.total * np.outer(scale, scale), driver="evd")[1][:, ::-1]
        return scale[:, None] * components


def _components_of_few_rows(centred: np.ndarray) -> np.ndarray:
    """The principal components that hold any variance, from the smaller matrix of row products."""
    variances, mixtures = linalg.eigh(centred @ centred.T, driver="evd")
    kept = np.flatnonzero(variances > 1e-12 * variances[-1])[::-1]
    return centred.T @ (mixtures[:, kept] / np.sqrt(variances[kept]))
