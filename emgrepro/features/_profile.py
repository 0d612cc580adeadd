"""The decoder's features: a window's spectrum, and the shape of its pulses."""

from functools import lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike
from scipy import fft, signal

from emgrepro.numerics.checks import as_signal, check_positive
from emgrepro.numerics.kernels import kernel

_N_BANDS = 16
_HIGHEST = 1000  # Hz; surface EMG has nothing above
_KNEE = 50  # Hz; bands are evenly wide below, and evenly spaced in octaves above
_FLOOR = 1e-12  # keeps the logarithms of a flat window finite


class _Plan(NamedTuple):
    taper: np.ndarray
    derivatives: np.ndarray
    band_edges: np.ndarray


def spectrum_and_shape(x: ArrayLike, *, fs: float) -> np.ndarray:
    """Features (..., bands + 12) of ``x`` (..., samples) that ignore its offset.

    First comes the log power in 16 bands up to 1 kHz; fewer, if the window is too short to tell
    them apart. Then come four features, each for the signal and its first two derivatives. With
    z the analytic signal, they are ``log mean |z|``, ``log RMS |z|``, and the real and imaginary
    parts of ``mean(z |z|²) / RMS³``. The real part is the skewness: whether pulses point up or
    down. The imaginary part says whether they rise faster than they fall.
    """
    check_positive("fs", fs)
    x = as_signal(x, 8, "a spectrum")
    taper, derivatives, band_edges = _plan(x.shape[-1], fs)
    n_bins = derivatives.shape[-1]
    rows = x.reshape(-1, x.shape[-1]).copy()
    sizes = _level_and_taper(rows, taper)
    spectra = fft.rfft(rows, norm="forward")
    # Padding to twice the length leaves the negative frequencies empty: the analytic signal.
    analytic = fft.ifft(spectra[:, None, :n_bins] * derivatives, 2 * (n_bins - 1), norm="forward")
    features = _summarise(spectra, band_edges, analytic, sizes)
    return features.reshape(*x.shape[:-1], features.shape[-1])


@kernel
def _level_and_taper(rows: np.ndarray, taper: np.ndarray) -> np.ndarray:
    """Centre each row and scale it, so that cubes neither overflow nor vanish; give the scales."""
    n_rows, n = rows.shape
    sizes = np.empty(n_rows)
    for r in range(n_rows):
        x = rows[r]
        first, size, mean = x[0], 0.0, 0.0
        for i in range(n):
            x[i] -= first
            size += abs(x[i])
            mean += x[i]
        sizes[r] = size = max(size / n, 1e-300) if size > 0 else _FLOOR
        for i in range(n):
            x[i] = (x[i] - mean / n) / size * taper[i]
    return sizes


@kernel
def _summarise(
    spectra: np.ndarray, edges: np.ndarray, analytic: np.ndarray, sizes: np.ndarray
) -> np.ndarray:
    n_rows, n_orders, n = analytic.shape
    n_bands = len(edges) - 1
    out = np.empty((n_rows, n_bands + 4 * n_orders))
    for r in range(n_rows):
        level = np.log(sizes[r])
        for band in range(n_bands):
            power = _FLOOR**2
            for k in range(edges[band], edges[band + 1]):
                power += spectra[r, k].real ** 2 + spectra[r, k].imag ** 2
            out[r, band] = np.log(power) + 2 * level
        for order in range(n_orders):
            total = squares = skewness = asymmetry = 0.0
            for i in range(n):
                z = analytic[r, order, i]
                energy = z.real**2 + z.imag**2
                total += np.sqrt(energy)
                squares += energy
                skewness += z.real * energy
                asymmetry += z.imag * energy
            rms, column = np.sqrt(squares / n) + _FLOOR, n_bands + order
            out[r, column] = np.log(total / n + _FLOOR) + level
            out[r, column + n_orders] = np.log(rms) + level
            out[r, column + 2 * n_orders] = skewness / n / rms**3
            out[r, column + 3 * n_orders] = asymmetry / n / rms**3
    return out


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
        derivatives=(frequencies / 100) ** np.arange(3)[:, None] * (frequencies > 0) + 0j,
        band_edges=np.unique([*np.searchsorted(pitch, edges), len(pitch)]),
    )
