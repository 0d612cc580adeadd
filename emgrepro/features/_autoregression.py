"""Autoregressive models by Burg's method."""

import numpy as np
from numpy.typing import ArrayLike

from emgrepro.numerics.checks import as_signal, check_count
from emgrepro.numerics.kernels import kernel, map_rows

_SAMPLES_PER_CHUNK = 2**19


def reflection_coefficients(x: ArrayLike, order: int) -> np.ndarray:
    """Burg's reflection coefficients.

    The sign is such that A(z) = 1 + k1 z^-1 at order 1. The mean is not removed. A lower order
    gives the leading coefficients of a higher one. Stages left with no error to predict get 0.

    Parameters
    ----------
    x : array (..., samples)
        Windows of more than ``order`` samples, in any unit.
    order : int
        Of the autoregressive model.

    Returns
    -------
    array (..., order)
        Between -1 and 1.

    Examples
    --------
    >>> from emgrepro.features import reflection_coefficients
    >>> reflection_coefficients([8, 4, 2, 1], 1).round(2).tolist()
    [-0.8]
    """
    return map_rows(_burg_rows, _long_enough(x, order), (order,), _SAMPLES_PER_CHUNK)


def ar_coefficients(x: ArrayLike, order: int) -> np.ndarray:
    """Burg's a1 ... ap (..., order) in x[n] = -a1 x[n-1] - ... - ap x[n-p] + noise."""
    return map_rows(ar_rows, _long_enough(x, order), (order,), _SAMPLES_PER_CHUNK)


def _long_enough(x: ArrayLike, order: int) -> np.ndarray:
    check_count("order", order)
    return as_signal(x, order + 1, f"an autoregressive model of order {order}", check_finite=False)


def ar_rows(flat: np.ndarray, starts: np.ndarray, length: int, out: np.ndarray) -> None:
    _burg_rows(flat, starts, length, out)
    for m in range(1, out.shape[1]):  # the Levinson recursion
        out[:, :m] += out[:, m, None] * out[:, m - 1 :: -1]


@kernel
def _burg_rows(flat: np.ndarray, starts: np.ndarray, length: int, out: np.ndarray) -> None:
    # Each stage reads one pair of error rows and writes the other, already shifted into line.
    errors = np.empty((2, 2, length))
    for r in range(len(starts)):
        x = flat[starts[r] : starts[r] + length]
        size = 1e-300
        for i in range(length):
            size += abs(x[i])
        scale = 1 / size  # so that squares neither overflow nor vanish
        for i in range(length):
            errors[0, 0, i] = errors[0, 1, i] = x[i] * scale
        k = 0.0
        for m in range(out.shape[1]):
            old, new = m % 2, 1 - m % 2
            cross = power = 0.0
            for i in range(length - m - 1):
                forward = errors[old, 0, i + 1] + k * errors[old, 1, i + 1]
                backward = errors[old, 1, i] + k * errors[old, 0, i]
                errors[new, 0, i], errors[new, 1, i] = forward, backward
                cross += forward * backward
                power += forward * forward + backward * backward
            k = -2 * cross / power if power > 1e-28 / length else 0.0  # rounding error only
            out[r, m] = k
