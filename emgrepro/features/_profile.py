"""The decoder's features: a window's spectrum, and the shape of its pulses."""

from functools import lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike
from scipy import fft, signal

from emgrepro._checks import as_signal, check_positive

_N_BANDS = 16
_HIGHEST = 1000  # Hz; surface EMG has nothing above
_KNEE = 50  # Hz; bands are evenly wide below, and evenly spaced in octaves above
_FLOOR = 1e-12  # keeps the logarithms of a flat window finite


class _Plan(NamedTuple):
    taper: np.ndarray
    derivatives: np.ndarray
    band_starts: np.ndarray


def spectrum_and_shape(x: ArrayLike, *, fs: float) -> np.ndarray:
    """Features (..., bands + 12) of ``x`` (..., samples) that ignore its offset.

    First comes the log power in 16 bands up to 1 kHz; fewer, if the window is too short to tell
    them apart. Then come four features, each for the signal and its first two derivatives. With
    z the analytic signal, they are log mean |z|, log RMS |z|, and the real and imaginary parts of
    mean(z |z|²) / RMS³. The real part is the skewness: whether pulses point up or down. The
    imaginary part says whether they rise faster than they fall.
    """
    check_positive("fs", fs)
    x = as_signal(x, 8, "a spectrum")
    plan = _plan(x.shape[-1], fs)
    n_bins = plan.derivatives.shape[-1]
    x = x - x[..., :1]
    size = np.abs(x).max(axis=-1, keepdims=True)
    size[size == 0] = _FLOOR
    x /= size  # so that cubes neither overflow nor vanish
    x -= x.mean(axis=-1, keepdims=True)
    spectrum = fft.rfft(x * plan.taper, norm="forward")[..., :n_bins]
    spectrum[..., 0] = 0
    power = np.add.reduceat(spectrum.real**2 + spectrum.imag**2, plan.band_starts, axis=-1)
    # Padding to twice the length leaves the negative frequencies empty: the analytic signal.
    z = fft.ifft(spectrum[..., None, :] * plan.derivatives, 2 * (n_bins - 1), norm="forward")
    energy = z.real**2 + z.imag**2
    rms = np.sqrt(energy.mean(axis=-1)) + _FLOOR
    third = (z * energy).mean(axis=-1) / rms**3
    level = np.log(size)
    parts = (
        np.log(power + _FLOOR**2) + 2 * level,
        np.log(np.sqrt(energy).mean(axis=-1) + _FLOOR) + level,
        np.log(rms) + level,
        third.real,
        third.imag,
    )
    return np.concatenate(parts, axis=-1)


@lru_cache
def _plan(n_samples: int, fs: float) -> _Plan:
    frequencies = fft.rfftfreq(n_samples, 1 / fs)
    frequencies = frequencies[frequencies <= _HIGHEST]
    if len(frequencies) < 3:
        raise ValueError(f"{n_samples} samples at {fs:g} Hz are too brief; use 2 ms or more")
    pitch = np.log(frequencies + _KNEE)
    edges = np.linspace(pitch[1], pitch[-1], _N_BANDS, endpoint=False)
    return _Plan(
        taper=signal.get_window(("tukey", 0.1), n_samples),
        derivatives=(frequencies / 100) ** np.arange(3)[:, None],
        band_starts=np.unique(np.searchsorted(pitch, edges)),
    )
