"""From recordings to labelled windows."""

from collections.abc import Sequence

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from emgrepro.signals import windows


def cut(
    signals: Sequence[np.ndarray] | np.ndarray,
    table: pd.DataFrame,
    length: int,
    step: int | None = None,
    *,
    starts: ArrayLike = 0,
) -> tuple[np.ndarray, pd.DataFrame]:
    """Windows (rows, channels, length) of each signal from its start on, and a table row for each.

    The table gains ``start``, the window's first sample. A signal too short for a window gives
    none. The windows are copies, so cut one subject at a time if they overlap much.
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
