"""A small dense network, trained without the overhead of a general one."""

import math
from itertools import pairwise
from typing import Self

import numpy as np
from numpy.typing import ArrayLike
from scipy.special import softmax
from sklearn.utils import check_random_state

from emgrepro.models._base import new_data, training_data
from emgrepro.numerics.checks import check_count, check_positive
from emgrepro.numerics.classifier import ProbabilisticClassifier
from emgrepro.numerics.kernels import exact_kernel

_DECAY = 1e-4
_MOMENTA = (0.9, 0.999)


class DenseNetwork(ProbabilisticClassifier):
    """A multilayer perceptron: ReLU layers and a softmax, trained by Adam in float32.

    For three classes or more this takes the same steps as scikit-learn's ``MLPClassifier`` with
    the same seed. On layers this narrow that class spends most of its time between the matrix
    products; keeping all weights in one vector, and compiling those steps, avoids it.

    Parameters
    ----------
    hidden_layers : tuple of int
        The number of units in each.
    n_epochs, min_updates : int
        Training goes on for more epochs if it would otherwise make fewer than ``min_updates``
        steps.
    batch_size : int
        Rows in a mini-batch.
    learning_rate : float
        Of Adam.

    Examples
    --------
    >>> import numpy as np
    >>> from emgrepro.models import DenseNetwork
    >>> y = np.arange(60) % 3  # class k stands out in feature k
    >>> X = np.random.default_rng(0).normal(size=(60, 5)) + 8 * np.eye(5)[y]
    >>> model = DenseNetwork((32,), n_epochs=300, random_state=0).fit(X[:45], y[:45])
    >>> model.predict(X[-3:]).tolist()
    [0, 1, 2]
    """

    def __init__(
        self,
        hidden_layers: tuple[int, ...] = (32,) * 6,
        *,
        n_epochs: int = 60,
        min_updates: int = 0,
        batch_size: int = 200,
        learning_rate: float = 1e-3,
        random_state: int | None = None,
    ) -> None:
        self.hidden_layers = hidden_layers
        self.n_epochs = n_epochs
        self.min_updates = min_updates
        self.batch_size = batch_size
        self.learning_rate = learning_rate
        self.random_state = random_state

    def fit(self, X: ArrayLike, y: ArrayLike) -> Self:
        for width in self.hidden_layers:
            check_count("a layer's width", width)
        check_count("n_epochs", self.n_epochs)
        check_count("min_updates", self.min_updates, 0)
        check_count("batch_size", self.batch_size)
        check_positive("learning_rate", self.learning_rate)
        X, self.classes_, codes = training_data(self, X, y, np.float32)
        random = check_random_state(self.random_state)
        shapes = list(pairwise([X.shape[1], *self.hidden_layers, len(self.classes_)]))
        size = sum((n_in + 1) * n_out for n_in, n_out in shapes)
        weights, gradient, decay, first, second = np.zeros((5, size), np.float32)
        layers, slopes = _as_layers(weights, shapes), _as_layers(gradient, shapes)
        for layer, own_decay, shape in zip(layers, _as_layers(decay, shapes), shapes, strict=True):
            bound = (6 / sum(shape)) ** 0.5
            layer[:] = random.uniform(-bound, bound, layer.shape)
            own_decay[:-1] = _DECAY

        order, n_steps = np.arange(len(X)), 0
        X, rows = np.ascontiguousarray(X), np.empty_like(X[: self.batch_size], order="C")
        batches = math.ceil(len(X) / self.batch_size)
        for _ in range(max(self.n_epochs, math.ceil(self.min_updates / batches))):
            order = order[random.permutation(len(X))]
            for start in range(0, len(X), self.batch_size):
                batch = order[start : start + self.batch_size]
                drawn = X.take(batch, axis=0, out=rows[: len(batch)], mode="clip")
                _backpropagate(layers, drawn, codes[batch], slopes)
                n_steps += 1
                warm_up = (1 - _MOMENTA[1] ** n_steps) ** 0.5 / (1 - _MOMENTA[0] ** n_steps)
                rate = self.learning_rate * warm_up
                _adam_step(weights, gradient, decay, first, second, len(batch), rate)
        if not np.isfinite(weights).all():
            raise ValueError("the network's weights overflowed; standardise the features")
        self.layers_ = [layer.copy() for layer in layers]
        return self

    def predict_proba(self, X: ArrayLike) -> np.ndarray:
        # Scoring in float64 keeps a row's result from depending on the rows beside it.
        X = new_data(self, X)
        return softmax(_forward(self.layers_, X)[-1], axis=1).astype(np.float32)


def _as_layers(vector: np.ndarray, shapes: list[tuple[int, int]]) -> list[np.ndarray]:
    """Views (inputs + 1, outputs) into ``vector``; the last row of each is the bias."""
    parts = np.split(vector, np.cumsum([(n_in + 1) * n_out for n_in, n_out in shapes])[:-1])
    return [part.reshape(-1, n_out) for part, (_, n_out) in zip(parts, shapes, strict=True)]


def _forward(layers: list[np.ndarray], X: np.ndarray) -> list[np.ndarray]:
    """The input, every hidden layer's output, and the class scores."""
    outputs = [X]
    for layer in layers:
        output = outputs[-1] @ layer[:-1]
        if layer is layers[-1]:
            output += layer[-1]
        else:
            _add_and_rectify(output, layer[-1])
        outputs.append(output)
    return outputs


def _backpropagate(
    layers: list[np.ndarray], X: np.ndarray, codes: np.ndarray, slopes: list[np.ndarray]
) -> None:
    """Fill ``slopes`` with the gradient of the summed cross-entropy."""
    *inputs, scores = _forward(layers, X)
    by_class = scores.T.copy()  # NumPy reduces short rows slowly
    by_class -= by_class.max(axis=0)
    np.exp(by_class, out=by_class)
    by_class /= by_class.sum(axis=0)
    error = by_class.T
    error[np.arange(len(X)), codes] -= 1
    ones = np.ones(len(X), np.float32)
    for depth in reversed(range(len(layers))):
        np.matmul(inputs[depth].T, error, out=slopes[depth][:-1])
        np.matmul(ones, error, out=slopes[depth][-1])
        if depth:
            error = error @ layers[depth][:-1].T
            _keep_where_active(error.ravel(), inputs[depth].ravel())


@exact_kernel
def _add_and_rectify(output: np.ndarray, bias: np.ndarray) -> None:
    for row in range(len(output)):
        for unit in range(len(bias)):
            total = output[row, unit] + bias[unit]
            output[row, unit] = np.float32(0) if total < 0 else total


@exact_kernel
def _keep_where_active(error: np.ndarray, output: np.ndarray) -> None:
    for i in range(len(error)):
        error[i] = error[i] if output[i] > 0 else np.float32(0)


@exact_kernel
def _adam_step(
    weights: np.ndarray,
    gradient: np.ndarray,
    decay: np.ndarray,
    first: np.ndarray,
    second: np.ndarray,
    n_rows: int,
    rate: float,
) -> None:
    """Move the ``weights``, and the running means of the slope and of its square."""
    single = np.float32
    for i in range(len(weights)):
        slope = (gradient[i] + decay[i] * weights[i]) / single(n_rows)
        first[i] += single(1 - _MOMENTA[0]) * (slope - first[i])
        second[i] += single(1 - _MOMENTA[1]) * (slope * slope - second[i])
        weights[i] -= single(rate) * first[i] / (np.sqrt(second[i]) + single(1e-8))
