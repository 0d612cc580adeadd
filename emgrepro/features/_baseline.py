"""Two standard feature sets, which every other one has to beat."""

import numpy as np
from numpy.typing import ArrayLike

from emgrepro.features._catalogue import AR, extract
from emgrepro.numerics.checks import as_signal
from emgrepro.numerics.kernels import kernel, map_rows

_SIZES = ("MAV", "WL", "RMS")
_FLOOR = 1e-12  # gives a flat channel a logarithm
_CHUNK = 2**16  # samples; a chunk's copies then stay in the processor's cache


def log_td_ar(x: ArrayLike) -> np.ndarray:
    """The usual time-domain (TD) and autoregressive (AR) features, with log amplitudes.

    No threshold is used, and the mean is not removed.

    Parameters
    ----------
    x : array (..., samples)
        Windows of at least 5 samples, in any unit.

    Returns
    -------
    array (..., 9)
        Log MAV, log WL, log RMS, ZC, SSC and AR1 to AR4.

    Examples
    --------
    >>> import numpy as np
    >>> from emgrepro.features import log_td_ar
    >>> x = np.random.default_rng(0).normal(size=(8, 400))  # 8 channels, 2 s at 200 Hz
    >>> log_td_ar(x).shape
    (8, 9)
    """
    features = extract(x, [*_SIZES, "ZC", "SSC", *AR])
    features[..., : len(_SIZES)] = np.log(features[..., : len(_SIZES)] + _FLOOR)
    return features


def ls4(x: ArrayLike, *, threshold: float = 0.02) -> np.ndarray:
    """LS, MFL, MSR and WAMP (..., 4) of ``x`` (..., samples), as LibEMG defines them.

    This set is meant for low sampling rates. LS is half the mean distance between two samples. MFL
    is the decimal logarithm of WL. MSR is the modulus of the samples' mean square root, where a
    negative sample has an imaginary root. WAMP counts the steps larger than ``threshold``.
    """
    x = as_signal(x, 2, "LS4", check_finite=False)
    waveform_length, n_steps = np.moveaxis(
        extract(x, ["WL", "WAMP"], thresholds={"WAMP": threshold}), -1, 0
    )
    scale, mean_root = np.moveaxis(map_rows(_scale_and_root, x, (2,), _CHUNK, False), -1, 0)
    fractal_length = np.log10(np.maximum(waveform_length, _FLOOR))
    return np.stack([scale, fractal_length, mean_root, n_steps], axis=-1)


def _scale_and_root(flat: np.ndarray, starts: np.ndarray, length: int, out: np.ndarray) -> None:
    rows = np.lib.stride_tricks.sliding_window_view(flat, length)[starts]
    rows.sort()
    _sum_sorted(rows, out)


@kernel
def _sum_sorted(rows: np.ndarray, out: np.ndarray) -> None:
    n_rows, n = rows.shape
    for r in range(n_rows):
        distances = real = imaginary = 0.0
        for i in range(n):
            sample = rows[r, i]
            # It is the larger of i pairs, and the smaller of the other n - 1 - i.
            distances += (2 * i - (n - 1)) / (n * (n - 1)) * sample
            root = np.sqrt(abs(sample))
            real += root if sample > 0 else 0.0
            imaginary += root if sample < 0 else 0.0
        out[r, 0] = distances
        out[r, 1] = np.hypot(real, imaginary) / n
