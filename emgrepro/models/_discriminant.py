"""Gaussian classes with shrunken covariances, alone and beside a logistic regression."""

from typing import Self

import numpy as np
from numpy.typing import ArrayLike
from scipy import linalg
from sklearn.linear_model import LogisticRegression
from sklearn.preprocessing import StandardScaler

from emgrepro.models._base import new_data, row_blocks, training_data
from emgrepro.numerics.checks import check_fraction, check_positive
from emgrepro.numerics.classifier import ProbabilisticClassifier


class RegularisedDiscriminant(ProbabilisticClassifier):
    """A Gaussian for each class, between linear and quadratic discriminant analysis.

    All classes have the same prior probability.

    Parameters
    ----------
    own_share : float
        From 0 to 1: the share of a class's covariance that is its own. The rest is the mean over
        the classes.
    ridge : float
        This many times the mean's diagonal is added.

    Examples
    --------
    >>> import numpy as np
    >>> from emgrepro.models import RegularisedDiscriminant
    >>> y = np.arange(60) % 3  # class k stands out in feature k
    >>> X = np.random.default_rng(0).normal(size=(60, 5)) + 8 * np.eye(5)[y]
    >>> RegularisedDiscriminant().fit(X[:45], y[:45]).predict(X[-3:]).tolist()
    [0, 1, 2]
    """

    def __init__(self, own_share: float = 0.2, ridge: float = 0.01) -> None:
        self.own_share = own_share
        self.ridge = ridge

    def fit(self, X: ArrayLike, y: ArrayLike) -> Self:
        self._fit(X, y)
        return self

    def predict_proba(self, X: ArrayLike) -> np.ndarray:
        return self._probabilities((new_data(self, X) - self.centre_) / self.scale_)

    def _fit(self, X: ArrayLike, y: ArrayLike) -> tuple[np.ndarray, np.ndarray]:
        """Gives the standardised features and the class numbers."""
        check_fraction("own_share", self.own_share)
        check_positive("ridge", self.ridge)
        X, self.classes_, codes = training_data(self, X, y)
        scaler = StandardScaler().fit(X)
        self.centre_, self.scale_ = scaler.mean_, scaler.scale_
        Z = (X - self.centre_) / self.scale_
        members = [Z[codes == code] for code in range(len(self.classes_))]
        means = np.array([own.mean(axis=0) for own in members])
        deviations = [own - mean for own, mean in zip(members, means, strict=True)]
        pooled = sum(own.T @ own / len(own) for own in deviations) / len(deviations)
        variances = np.diag(pooled)
        shared = (1 - self.own_share) * pooled
        shared += self.ridge * np.diag(np.where(variances > 1e-12, variances, 1))
        factors = [
            linalg.cholesky(shared + self.own_share * own.T @ own / len(own)) for own in deviations
        ]
        inverses = np.array([linalg.solve_triangular(f, np.eye(len(f))) for f in factors])
        self.whitening_ = np.hstack(list(inverses))  # one product then serves every class
        self.whitened_means_ = np.einsum("ki,kij->kj", means, inverses)
        self.log_heights_ = np.log(np.diagonal(inverses, axis1=1, axis2=2)).sum(axis=1)
        return Z, codes

    def _probabilities(self, Z: np.ndarray) -> np.ndarray:
        scores = np.empty((len(Z), len(self.classes_)))
        for block in row_blocks(len(Z), self.whitening_.shape[1]):
            gaps = (Z[block] @ self.whitening_).reshape(-1, *self.whitened_means_.shape)
            gaps -= self.whitened_means_
            scores[block] = np.vecdot(gaps, gaps)
        return _softmax(self.log_heights_ - scores / 2)


class DiscriminantEnsemble(RegularisedDiscriminant):
    """The mean probability of a `RegularisedDiscriminant` and of a logistic regression.

    ``C`` is the regression's inverse penalty, on standardised features. scikit-learn's
    ``VotingClassifier`` gives the same, but checks its input again for every member, which takes
    longer than a live decision should.
    """

    def __init__(self, own_share: float = 0.2, ridge: float = 0.01, C: float = 1.0) -> None:
        super().__init__(own_share, ridge)
        self.C = C

    def fit(self, X: ArrayLike, y: ArrayLike) -> Self:
        check_positive("C", self.C)
        logistic = LogisticRegression(C=self.C, max_iter=1000).fit(*self._fit(X, y))
        self.coef_, self.intercept_ = logistic.coef_, logistic.intercept_
        return self

    def _probabilities(self, Z: np.ndarray) -> np.ndarray:
        scores = Z @ self.coef_.T + self.intercept_
        if len(self.classes_) == 2:  # one score, for the second class against the first
            scores = scores * [0, 1]
        return (super()._probabilities(Z) + _softmax(scores)) / 2


def _softmax(scores: np.ndarray) -> np.ndarray:
    """SciPy's spends most of its time on dispatch when there is one row."""
    if not np.isfinite(scores).all():
        raise ValueError("the features lie too far from the training data to be scored")
    odds = np.exp(scores - scores.max(axis=1, keepdims=True))
    return odds / odds.sum(axis=1, keepdims=True)
