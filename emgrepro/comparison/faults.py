"""Things that go wrong after training, as functions of decisions (rows, channels, samples)."""

from collections.abc import Callable

import numpy as np

from emgrepro.comparison._tasks import centred
from emgrepro.numerics.checks import check_positive

_Fault = Callable[[np.ndarray], np.ndarray]


def noise(snr_db: float, *, seed: int = 0) -> _Fault:
    """White noise, ``snr_db`` below each channel's mean power over all the decisions given."""
    return lambda X: X + _level(X, snr_db) * np.random.default_rng(seed).standard_normal(X.shape)


def hum(snr_db: float, *, fs: float, frequency: float = 50, seed: int = 0) -> _Fault:
    """Mains interference at a level as for `noise`, with one random phase for each decision."""
    check_positive("fs", fs)

    def add(X: np.ndarray) -> np.ndarray:
        phase = np.random.default_rng(seed).uniform(size=(len(X), 1, 1))
        wave = np.sin(2 * np.pi * (frequency * np.arange(X.shape[-1]) / fs + phase))
        return X + np.sqrt(2) * _level(X, snr_db) * wave

    return add


def gain(factor: float) -> _Fault:
    """Every channel multiplied by ``factor``."""
    return lambda X: factor * X


def dead(channel: int) -> _Fault:
    """The channel with this index reads zero."""

    def silence(X: np.ndarray) -> np.ndarray:
        if not 0 <= channel < X.shape[1]:
            raise ValueError(f"there is no channel {channel}; they run from 0 to {X.shape[1] - 1}")
        return np.where(np.arange(X.shape[1])[:, None] == channel, 0.0, X)

    return silence


def hurry(seconds: float, *, fs: float) -> _Fault:
    """The decision is due after the first ``seconds``."""
    check_positive("seconds", seconds)
    return lambda X: centred(X[..., : round(seconds * fs)])


def _level(X: np.ndarray, snr_db: float) -> np.ndarray:
    return np.sqrt((X**2).mean(axis=(0, 2), keepdims=True)) * 10 ** (-snr_db / 20)
