"""Wavelet-band features into a six-layer network (Azhiri, Esmaeili and Nourani, 2021)."""

import warnings
from collections.abc import Mapping, Sequence
from typing import Self

import numpy as np
from sklearn.exceptions import ConvergenceWarning
from sklearn.neural_network import MLPClassifier
from sklearn.pipeline import Pipeline
from sklearn.preprocessing import StandardScaler

from emgrepro.features import extract
from emgrepro.papers._steps import chain, in_chunks, join_channels, step
from emgrepro.signals import wavelet_bands

FEATURES = ("azhiri-conventional", "azhiri-new")


def make_pipeline(
    names: Sequence[str] = FEATURES, *, gain: float = 1000, seed: int = 0
) -> Pipeline:
    """From windows (rows, channels, samples) to labels; `emgrepro.models.fuse` joins windows."""
    return chain(make_features(names, gain=gain), make_classifier(seed=seed))


def make_features(
    names: Sequence[str] = FEATURES,
    *,
    gain: float = 1000,
    thresholds: Mapping[str, float] | None = None,
) -> Pipeline:
    """Gives (rows, channels, bands, features). The default ``gain`` turns volts into millivolts."""
    return Pipeline(
        [("bands", step(_band_features, names=names, gain=gain, thresholds=thresholds))]
    )


def make_classifier(*, n_epochs: int = 60, seed: int = 0) -> Pipeline:
    network = _Network((32,) * 6, max_iter=n_epochs, n_iter_no_change=n_epochs, random_state=seed)
    return Pipeline(
        [
            ("join", step(join_channels)),
            ("scale", StandardScaler()),
            ("float32", step(np.asarray, dtype="float32")),
            ("network", network),
        ]
    )


def _band_features(
    x: np.ndarray, names: Sequence[str], gain: float, thresholds: Mapping[str, float] | None
) -> np.ndarray:
    def describe(chunk: np.ndarray) -> np.ndarray:
        bands = wavelet_bands(gain * chunk, level=2, wavelet="db1")
        return np.stack([extract(band, names, thresholds=thresholds) for band in bands], axis=-2)

    return in_chunks(describe, x)


class _Network(MLPClassifier):
    """Trains for a set number of epochs, so reaching the last is no cause for a warning."""

    def fit(self, X: np.ndarray, y: np.ndarray) -> Self:
        with warnings.catch_warnings(action="ignore", category=ConvergenceWarning):
            super().fit(X, y)
        if self.n_iter_ < self.max_iter:  # scikit-learn swallows Ctrl-C and keeps the half-fit
            raise KeyboardInterrupt
        return self
