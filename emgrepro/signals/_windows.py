"""Sliding windows."""

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from numpy.typing import ArrayLike

from emgrepro.numerics.checks import as_signal, check_count


def windows(x: ArrayLike, length: int, step: int | None = None) -> np.ndarray:
    """Sliding windows. A last part shorter than ``length`` is left out.

    Parameters
    ----------
    x : array (..., samples)
        The signal, in any unit.
    length : int
        In samples.
    step : int
        The hop, or window increment, in samples; by default ``length``, for no overlap.

    Returns
    -------
    array (..., windows, length)
        A read-only view of ``x``.

    Examples
    --------
    >>> import numpy as np
    >>> from emgrepro.signals import windows
    >>> windows(np.zeros((8, 400)), 40, 10).shape  # 200 ms every 50 ms, at 200 Hz
    (8, 37, 40)
    """
    step = length if step is None else step
    check_count("the length in samples", length)
    check_count("the step in samples", step)
    x = as_signal(x, length, "one window", check_finite=False)
    if x.strides[-1] != x.itemsize:
        x = x.copy(order="C")  # once here, rather than once for every window that overlaps
    return sliding_window_view(x, length, axis=-1)[..., ::step, :]
