"""From recordings to labelled windows."""

from collections.abc import Sequence

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from emgrepro.signals import windows

_GOLDEN = (5**0.5 - 1) / 2  # its multiples fill the unit interval evenly, however many are taken


def cut(
    signals: Sequence[np.ndarray] | np.ndarray,
    table: pd.DataFrame,
    length: int,
    step: int | None = None,
    *,
    starts: ArrayLike = 0,
) -> tuple[np.ndarray, pd.DataFrame]:
    """Cut recordings into labelled windows. One that is too short for a window gives none.

    The windows are copies, so cut one subject at a time if they overlap much.

    Parameters
    ----------
    signals : list of arrays (channels, samples)
        The recordings, whose lengths may differ.
    table : DataFrame
        A row for each recording.
    length, step : int
        The window and its hop, in samples. By default windows do not overlap.
    starts : int or array (recordings,)
        The first sample to use.

    Returns
    -------
    X : array (rows, channels, length)
        The windows.
    table : DataFrame
        A row for each window, which gains ``start``, its first sample.

    Examples
    --------
    >>> from emgrepro import evaluation as ev
    >>> from emgrepro.data import load
    >>> grasps = load("grasps", "simulated", subjects=1)
    >>> X, table = ev.cut(grasps.signals, grasps.table, 150, starts=1000)
    >>> X.shape[1:], table["start"][:3].tolist()
    ((2, 150), [1000, 1150, 1300])
    """
    if len(signals) != len(table):
        raise ValueError(f"there are {len(signals)} signals but {len(table)} rows in the table")
    views, rows, positions = [], [], []
    for row, start in enumerate(np.broadcast_to(starts, len(table))):
        if signals[row].shape[-1] - start >= length:
            views.append(np.moveaxis(windows(signals[row][..., start:], length, step), -2, 0))
            rows += [row] * len(views[-1])
            positions.append(start + np.arange(len(views[-1])) * (step or length))
    if not views:
        raise ValueError(f"no recording is long enough for a window of {length} samples")
    labelled = table.iloc[rows].assign(start=np.concatenate(positions)).reset_index(drop=True)
    return np.concatenate(views, out=np.empty((len(rows), *views[0].shape[1:]))), labelled


def spread(first: int, last: int, count: int, trial: int) -> np.ndarray:
    """``count`` evenly spaced positions from ``first`` to ``last``, for windows to start at.

    Each lies in its own equal share of that range, at a place that moves on with the ``trial``.
    So many trials of few windows cover a movement as evenly as few trials of many, and its start
    and end, which are the least typical of it, count no more than any other part.
    """
    place = (0.5 + (trial - 1) * _GOLDEN) % 1
    return first + ((np.arange(count) + place) * (last - first + 1) / count).astype(int)
