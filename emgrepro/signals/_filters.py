"""Butterworth filters and the linear envelope."""

from functools import lru_cache

import numpy as np
from numpy.typing import ArrayLike
from scipy import signal

from emgrepro._checks import as_signal, check_count, check_positive


def band_pass(
    x: ArrayLike,
    low: float | None,
    high: float | None,
    *,
    fs: float,
    order: int = 4,
    causal: bool = False,
) -> np.ndarray:
    """Keep ``low`` to ``high`` Hz of ``x`` (..., samples); ``None`` leaves that side open.

    The Butterworth filter runs forwards and backwards, which adds no delay, unless ``causal``.
    """
    design = sections(low, high, fs=fs, order=order)
    if not len(design):
        return as_signal(x)
    if causal:
        return signal.sosfilt(design, as_signal(x))
    padding = 3 * (2 * len(design) + 1)
    x = as_signal(x, padding + 1, "a zero-phase filter of this order")
    return signal.sosfiltfilt(design, x, padlen=padding)


def sections(low: float | None, high: float | None, *, fs: float, order: int = 4) -> np.ndarray:
    """The second-order sections of `band_pass`; none if both sides are open."""
    check_positive("fs", fs)
    check_count("order", order)
    cutoffs = [cutoff for cutoff in (low, high) if cutoff is not None]
    for cutoff in cutoffs:
        check_positive("a cut-off", cutoff)
        if cutoff >= fs / 2:
            raise ValueError(
                f"{cutoff:g} Hz is {'above' if cutoff > fs / 2 else 'at'} the Nyquist limit of "
                f"{fs / 2:g} Hz for fs={fs:g}; lower the cut-off"
            )
    if not cutoffs:
        return np.empty((0, 6))
    if len(cutoffs) == 1:
        return _design(order, cutoffs[0], "lowpass" if low is None else "highpass", fs).copy()
    if cutoffs[0] >= cutoffs[1]:
        raise ValueError(f"the low cut-off ({low} Hz) must be below the high one ({high} Hz)")
    return _design(order, tuple(cutoffs), "bandpass", fs).copy()


@lru_cache
def _design(order: int, cutoffs: float | tuple[float, ...], kind: str, fs: float) -> np.ndarray:
    return signal.butter(order, cutoffs, kind, fs=fs, output="sos")


def envelope(
    x: ArrayLike, *, fs: float, high_pass: float = 20, low_pass: float = 24, order: int = 4
) -> np.ndarray:
    """The linear envelope of ``x`` (..., samples): high-pass, rectify, low-pass, all zero-phase."""
    rectified = np.abs(band_pass(x, high_pass, None, fs=fs, order=order))
    return band_pass(rectified, None, low_pass, fs=fs, order=order)
