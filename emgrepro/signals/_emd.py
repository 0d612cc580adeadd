"""Empirical mode decomposition and the instantaneous frequency of its modes."""

import warnings

import numpy as np
from numpy.typing import ArrayLike
from scipy.signal import hilbert

from emgrepro.numerics.checks import as_signal, check_choice, check_count, check_positive
from emgrepro.numerics.kernels import map_rows
from emgrepro.signals._sifting import MAX_SIFTS, RILLING_THRESHOLDS, SD_THRESHOLD, sift_rows


def sift(
    x: ArrayLike, n_imfs: int = 3, *, stop: str = "sd", ends: str = "emd", backend: str = "numba"
) -> np.ndarray:
    """Empirical mode decomposition (EMD) into intrinsic mode functions (IMFs).

    Envelopes are cubic splines through the extrema, mirrored at the ends.

    Parameters
    ----------
    x : array (..., samples)
        The signal, in any unit.
    n_imfs : int
        Once what is left has too few extrema to sift, later IMFs are zero.
    stop : {"sd", "rilling"}
        Ends the sifting of one IMF. ``"sd"`` stops when the envelopes' mean holds under a tenth of
        the energy left (after Huang et al., 1998). ``"rilling"`` stops when that mean is under 5%
        of the amplitude for 95% of the time and under 50% throughout (Rilling et al., 2003).
    ends : {"emd", "symmetric"}
        ``"emd"`` mirrors as the ``emd`` package does, which differs between the two ends.
        ``"symmetric"`` treats them alike, so that reversing time reverses the IMFs.
    backend : {"numba", "emd"}
        ``"emd"`` hands each row to the much slower reference package of that name.

    Returns
    -------
    array (..., n_imfs + 1, samples)
        The IMFs, then the residual. They sum to ``x``.

    Examples
    --------
    >>> import numpy as np
    >>> from emgrepro.signals import sift
    >>> x = np.random.default_rng(0).normal(size=(8, 400))  # 8 channels, 2 s at 200 Hz
    >>> parts = sift(x, 3)
    >>> parts.shape, np.allclose(parts.sum(axis=-2), x)
    ((8, 4, 400), True)
    """
    check_count("n_imfs", n_imfs)
    check_choice("stop rule", stop, ("sd", "rilling"))
    check_choice("backend", backend, ("numba", "emd"))
    check_choice("end rule", ends, ("emd", "symmetric") if backend == "numba" else ("emd",))
    x = as_signal(x, check_finite=False)

    def work(flat: np.ndarray, starts: np.ndarray, length: int, out: np.ndarray) -> None:
        if backend == "numba":
            sift_rows(flat, starts, length, stop == "rilling", ends == "symmetric", out)
        else:
            for start, parts in zip(starts, out, strict=True):
                _reference_sift(flat[start : start + length], stop, parts)

    return map_rows(work, x, (n_imfs + 1, x.shape[-1]), 2**15)


def _reference_sift(x: np.ndarray, stop: str, parts: np.ndarray) -> None:
    import emd  # takes seconds to import

    warnings.filterwarnings("ignore", "'where' used without 'out'", module="emd")  # harmless

    parts[:-1] = 0
    parts[-1] = x
    for imf in parts[:-1]:
        if not emd.sift.check_sift_continue(
            x, parts[-1].copy(), 0, sift_thresh=None, energy_thresh=None
        ):
            break
        mode, _ = emd.sift.get_next_imf(
            parts[-1].copy(),
            stop_method=stop,
            sd_thresh=SD_THRESHOLD,
            rilling_thresh=RILLING_THRESHOLDS,
            max_iters=MAX_SIFTS,
            energy_thresh=None,
        )
        imf[:] = mode.ravel()
        parts[-1] -= imf


def instantaneous_frequency(x: ArrayLike, *, fs: float) -> np.ndarray:
    """The rate at which the analytic signal of ``x`` turns, in Hz, as (..., samples - 1)."""
    check_positive("fs", fs)
    phase = np.angle(hilbert(as_signal(x, 2, "instantaneous frequency")))
    turns = np.diff(phase) / (2 * np.pi)
    return (turns - np.rint(turns)) * fs
