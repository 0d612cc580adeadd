"""Butterworth filters and the linear envelope."""

from functools import lru_cache

import numpy as np
from numpy.typing import ArrayLike
from scipy import signal

from emgrepro.numerics.checks import as_signal, check_count, check_positive

_MOST_MIRRORINGS = 4  # bounds the work for a cut-off far slower than the signal is long


def band_pass(
    x: ArrayLike,
    low: float | None,
    high: float | None,
    *,
    fs: float,
    order: int = 4,
    causal: bool = False,
) -> np.ndarray:
    """A Butterworth band-pass, high-pass or low-pass filter.

    It runs forwards and backwards (zero-phase), which adds no delay, and takes the signal to go on
    as its mirror image beyond both ends. An offset sets off no transient.

    Parameters
    ----------
    x : array (..., samples)
        The signal, in any unit.
    low, high : float or None
        The cut-offs in Hz, below the Nyquist limit ``fs / 2``. ``None`` leaves that side open.
    fs : float
        The sampling rate, in Hz.
    order : int
        As for ``scipy.signal.butter``.
    causal : bool
        Run forwards only, as if the signal had stood at its first value before it began.

    Returns
    -------
    array (..., samples)
        In the unit of ``x``.

    Examples
    --------
    >>> import numpy as np
    >>> from emgrepro.signals import band_pass
    >>> x = np.random.default_rng(0).normal(size=(8, 400))  # 8 channels, 2 s at 200 Hz
    >>> band_pass(x, 20, None, fs=200).shape  # 450 Hz would be above the Nyquist limit
    (8, 400)
    """
    design = sections(low, high, fs=fs, order=order)
    if not len(design):
        return as_signal(x)
    if causal:
        x = as_signal(x)
        return signal.sosfilt(design, x, zi=settled_state(design, x[..., 0]))[0]
    x = as_signal(x, 3 * (2 * len(design) + 1) + 1, "a zero-phase filter of this order")
    # SciPy's own padding is a few samples long, and pivots on the end sample. That suits a smooth
    # curve, but it ties the output of a noisy signal to that one sample.
    n = x.shape[-1]
    margin = min(_memory(design), _MOST_MIRRORINGS * n)
    mirrored = np.pad(x, [(0, 0)] * (x.ndim - 1) + [(margin, margin)], mode="reflect")
    return signal.sosfiltfilt(design, mirrored, padtype=None)[..., margin : margin + n].copy()


def settled_state(design: np.ndarray, level: np.ndarray) -> np.ndarray:
    """The state (sections, ..., 2) of a filter whose input has long stood at ``level`` (...)."""
    return np.moveaxis(np.multiply.outer(level, signal.sosfilt_zi(design)), -2, 0)


def _memory(design: np.ndarray) -> int:
    """The samples in which the filter forgets all but a ten-thousandth of its state."""
    slowest_pole = max(np.abs(np.roots(section[3:])).max() for section in design)
    slowest_pole = np.clip(slowest_pole, 0.5, 1 - 1e-12)
    return int(np.ceil(np.log(1e-4) / np.log(slowest_pole)))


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
                f"{fs / 2:g} Hz for fs={fs:g}; lower the cut-off, or give None for no cut-off"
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
    """The linear envelope: high-pass, rectify, low-pass, all zero-phase.

    Parameters
    ----------
    x : array (..., samples)
        The signal, in any unit.
    fs : float
        The sampling rate, in Hz.
    high_pass, low_pass : float
        The cut-offs before and after rectification, in Hz.
    order : int
        Of both Butterworth filters.

    Returns
    -------
    array (..., samples)
        The amplitude, in the unit of ``x``.

    Examples
    --------
    >>> import numpy as np
    >>> from emgrepro.signals import envelope
    >>> tone = np.sin(2 * np.pi * 130 * np.arange(1000) / 1000)
    >>> print(envelope(tone, fs=1000)[500].round(2))  # the mean of a rectified sine is 2 / pi
    0.64
    """
    rectified = np.abs(band_pass(x, high_pass, None, fs=fs, order=order))
    return band_pass(rectified, None, low_pass, fs=fs, order=order)
