"""Spectrum and pulse shape into a pair of simple classifiers."""

from typing import Self

import numpy as np
from numpy.typing import ArrayLike
from sklearn.base import BaseEstimator
from sklearn.exceptions import NotFittedError
from sklearn.pipeline import Pipeline

from emgrepro.features import spectrum_and_shape
from emgrepro.models import DiscriminantEnsemble
from emgrepro.numerics.classifier import ProbabilisticClassifier
from emgrepro.numerics.steps import in_chunks, join_channels, step

#: In seconds. A longer decision sums the probabilities of windows this long and this far apart.
WINDOW, STEP = 0.2, 0.05


class Decoder(ProbabilisticClassifier):
    """From unfiltered windows (rows, channels, samples) at ``fs`` Hz, in any unit, to labels.

    It equals a pipeline of `make_features` and `make_classifier`, whose bookkeeping would take
    longer than the arithmetic of one live decision.

    Parameters
    ----------
    fs : float
        The sampling rate, in Hz.

    Examples
    --------
    >>> import numpy as np
    >>> from emgrepro.decoder import Decoder
    >>> y = np.arange(60) % 2  # two gestures, each strongest on its own channel
    >>> X = np.random.default_rng(0).normal(size=(60, 2, 100)) * (1 + 4 * np.eye(2)[y, :, None])
    >>> Decoder(fs=200).fit(X[:40], y[:40]).predict(X[-4:]).tolist()
    [0, 1, 0, 1]
    """

    def __init__(self, fs: float) -> None:
        self.fs = fs

    def fit(self, X: ArrayLike, y: ArrayLike) -> Self:
        X = np.asarray(X)
        if X.ndim != 3 or not len(X):
            raise ValueError(f"windows must be (rows, channels, samples), not of shape {X.shape}")
        self.ensemble_ = make_classifier().fit(_describe(X, self.fs), y)
        self.classes_, self.window_shape_ = self.ensemble_.classes_, X.shape[1:]
        return self

    def predict_proba(self, X: ArrayLike) -> np.ndarray:
        X = checked_windows(self, X)
        return self.ensemble_.predict_proba(_describe(X, self.fs))


def checked_windows(decoder: BaseEstimator, X: ArrayLike) -> np.ndarray:
    """``X`` as an array, if the ``decoder`` has been trained on windows of that shape."""
    if not hasattr(decoder, "window_shape_"):
        raise NotFittedError(f"fit this {type(decoder).__name__} first")
    X = np.asarray(X)
    if X.shape[1:] != decoder.window_shape_:
        raise ValueError(
            f"the decoder was trained on windows of {decoder.window_shape_} (channels, samples), "
            f"but these are {X.shape[1:]}"
        )
    return X


def make_features(fs: float) -> Pipeline:
    """Gives (rows, features): `emgrepro.features.spectrum_and_shape`, channel after channel."""
    return Pipeline([("describe", step(_describe, fs=fs))])


def make_classifier() -> DiscriminantEnsemble:
    return DiscriminantEnsemble(own_share=0.2, ridge=0.01, C=1.0)


def _describe(x: np.ndarray, fs: float) -> np.ndarray:
    return join_channels(in_chunks(lambda chunk: spectrum_and_shape(chunk, fs=fs), x, 2**15))
