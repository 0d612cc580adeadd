"""A decoder that allows for electrode shift, and adapts to calibration data."""

from copy import copy
from typing import Self

import numpy as np
from numpy.typing import ArrayLike

from emgrepro.decoder._adaptive_classifier import FEWEST_IN_A_RING, AdaptiveClassifier
from emgrepro.decoder._gestures import checked_windows
from emgrepro.decoder._ring_layout import n_pair_features
from emgrepro.features import log_covariance, log_td_ar, spectrum_and_shape
from emgrepro.numerics.checks import as_signal, check_positive
from emgrepro.numerics.classifier import ProbabilisticClassifier
from emgrepro.numerics.steps import in_chunks, join_channels


def adaptive_features(x: ArrayLike, fs: float) -> np.ndarray:
    """Features (rows, features) of windows (rows, channels, samples), which ignore their offsets.

    Each channel gets `log_td_ar`. With under four channels there is room for more, and it gets
    `spectrum_and_shape` instead. Then comes the `log_covariance`, for up to 16 channels.
    """
    check_positive("fs", fs)
    x = as_signal(x, 8, "a window", check_finite=False)
    if x.ndim != 3 or not x.size:
        raise ValueError(f"windows must be (rows, channels, samples), not of shape {x.shape}")

    def describe(chunk: np.ndarray) -> np.ndarray:
        n_channels = chunk.shape[1]
        if n_channels < FEWEST_IN_A_RING:
            each = spectrum_and_shape(chunk, fs=fs)
        else:
            level = np.subtract(chunk, chunk[..., :1], dtype=np.float64)  # so that flat is zero
            each = log_td_ar(level - level.mean(axis=-1, keepdims=True))
        if not n_pair_features(n_channels):
            return join_channels(each)
        return np.concatenate([join_channels(each), log_covariance(chunk)], axis=1)

    return in_chunks(describe, x, 2**17)


class AdaptiveDecoder(ProbabilisticClassifier):
    """From unfiltered windows (rows, channels, samples), in any unit, to labels, across sessions.

    A channel that goes flat is ignored.

    Parameters
    ----------
    fs : float
        The sampling rate, in Hz.
    ring : bool
        Whether the channels lie in order round the limb, evenly spaced. The decoder then allows for
        an electrode shift (rotation) of up to 45° in every window, and `adapt` looks for one of any
        size. Fewer than four channels are never taken for a ring.

    Attributes
    ----------
    changed_ : bool
        Whether calibration has changed it.
    note_ : str
        What the calibration data showed, and what was done.
    turn_ : float
        The electrode shift, in electrodes. At 1, each channel shows what the one before it showed
        in training.
    classifier_ : AdaptiveClassifier
        The fitted classifier.

    Examples
    --------
    >>> from emgrepro.data import load
    >>> from emgrepro.decoder import AdaptiveDecoder
    >>> from emgrepro.evaluation import cut
    >>> day = load("shift", "simulated", subjects=1).select(session="training")
    >>> X, table = cut(day.signals, day.table, 40)
    >>> model = AdaptiveDecoder(fs=200, ring=True).fit(X, table["label"])
    >>> model.adapt(X[:, [6, 7, 0, 1, 2, 3, 4, 5]]).turn_  # two electrodes round
    2.0
    """

    def __init__(self, fs: float, ring: bool = False) -> None:
        self.fs = fs
        self.ring = ring

    def fit(self, X: ArrayLike, y: ArrayLike) -> Self:
        features, shape = adaptive_features(X, self.fs), np.shape(X)[1:]
        self._use(AdaptiveClassifier(shape[0], self.ring).fit(features, y))
        self.window_shape_ = shape
        return self

    def adapt(self, X: ArrayLike, y: ArrayLike | None = None) -> Self:
        """A copy that suits the calibration data.

        Data that show nothing leave the copy as trained, and ``note_`` says so. Each call starts
        from the training data, and forgets any earlier calibration.

        Parameters
        ----------
        X : array (rows, channels, samples)
            Without labels, they should hold all classes in about equal shares. If half are missing,
            the classes nearly always stay where they are; one missing class often goes unnoticed.
        y : array (rows,), optional
            Labels, which may cover some classes or all.
        """
        features = adaptive_features(checked_windows(self, X), self.fs)
        today = copy(self)
        today._use(self.classifier_.adapt(features, y))
        return today

    def predict_proba(self, X: ArrayLike) -> np.ndarray:
        features = adaptive_features(checked_windows(self, X), self.fs)
        return self.classifier_.predict_proba(features)

    def _use(self, classifier: AdaptiveClassifier) -> None:
        self.classifier_, self.classes_ = classifier, classifier.classes_
        self.changed_, self.note_ = classifier.changed_, classifier.note_
        self.turn_ = classifier.turn_
