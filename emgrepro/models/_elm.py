"""The extreme learning machine."""

from typing import Self

import numpy as np
from numpy.typing import ArrayLike
from scipy import linalg
from scipy.special import expit
from sklearn.base import BaseEstimator, ClassifierMixin
from sklearn.metrics.pairwise import euclidean_distances
from sklearn.utils import check_random_state

from emgrepro.models._base import new_data, training_data
from emgrepro.numerics.checks import check_choice, check_count, check_positive


class ExtremeLearningMachine(ClassifierMixin, BaseEstimator):
    """One random hidden layer, and output weights by least squares (Huang, Zhu and Siew, 2006).

    Parameters
    ----------
    n_hidden
        The number of hidden units.
    activation
        ``"rbf"`` is exp(-z²) and ``"sigmoid"`` the logistic function of z = w·x + b, with w and b
        uniform in [-1, 1]. ``"centres"`` is exp(-‖x - c‖²), with each c drawn from the training
        points.
    input_scale
        Multiplies x first. The default, 1 / sqrt(n_features), keeps the units out of saturation
        when the features are standardised.
    alpha
        A ridge penalty on the output weights. The default only steadies the solution.

    Examples
    --------
    >>> import numpy as np
    >>> from emgrepro.models import ExtremeLearningMachine
    >>> y = np.arange(60) % 3  # class k stands out in feature k
    >>> X = np.random.default_rng(0).normal(size=(60, 5)) + 8 * np.eye(5)[y]
    >>> model = ExtremeLearningMachine(20, "sigmoid", random_state=0).fit(X[:45], y[:45])
    >>> model.predict(X[-3:]).tolist()
    [0, 1, 2]
    """

    def __init__(
        self,
        n_hidden: int = 250,
        activation: str = "rbf",
        *,
        input_scale: float | None = None,
        alpha: float = 1e-6,
        random_state: int | None = None,
    ) -> None:
        self.n_hidden = n_hidden
        self.activation = activation
        self.input_scale = input_scale
        self.alpha = alpha
        self.random_state = random_state

    def fit(self, X: ArrayLike, y: ArrayLike) -> Self:
        check_count("n_hidden", self.n_hidden)
        check_choice("activation", self.activation, ("rbf", "sigmoid", "centres"))
        check_positive("alpha", self.alpha)
        X, self.classes_, codes = training_data(self, X, y)
        self.input_scale_ = X.shape[1] ** -0.5 if self.input_scale is None else self.input_scale
        check_positive("input_scale", self.input_scale_)
        random = check_random_state(self.random_state)
        if self.activation == "centres":
            rows = np.resize(random.permutation(len(X)), self.n_hidden)
            self.input_weights_ = X[rows].T * self.input_scale_
        else:
            self.input_weights_ = random.uniform(-1, 1, (X.shape[1], self.n_hidden))
        self.biases_ = random.uniform(-1, 1, self.n_hidden)
        hidden = self._hidden(X)
        targets = np.eye(len(self.classes_))[codes]
        gram = hidden.T @ hidden + self.alpha * np.eye(self.n_hidden)
        self.output_weights_ = linalg.lu_solve(linalg.lu_factor(gram), hidden.T @ targets)
        return self

    def decision_function(self, X: ArrayLike) -> np.ndarray:
        """The output layer (n_samples, n_classes); for two classes, the second less the first."""
        outputs = self._hidden(new_data(self, X)) @ self.output_weights_
        return outputs[:, 1] - outputs[:, 0] if len(self.classes_) == 2 else outputs

    def predict(self, X: ArrayLike) -> np.ndarray:
        scores = self.decision_function(X)
        return self.classes_[scores.argmax(axis=1) if scores.ndim == 2 else (scores > 0) * 1]

    def _hidden(self, X: np.ndarray) -> np.ndarray:
        X = X * self.input_scale_
        if self.activation == "centres":
            return np.exp(-euclidean_distances(X, self.input_weights_.T, squared=True))
        z = X @ self.input_weights_ + self.biases_
        return np.exp(-(np.clip(z, -30, 30) ** 2)) if self.activation == "rbf" else expit(z)
