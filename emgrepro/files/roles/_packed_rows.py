"""Rows that each hold several successive samples of every channel."""

import numpy as np

from emgrepro.errors import ReadError
from emgrepro.files._sheets import Column
from emgrepro.files.roles._selection import Selection


def unpacked(selection: Selection, per_row: int, by_channel: bool) -> Selection:
    """A channel takes the name of its first column, and a row's label holds for all its samples.

    A row goes sample by sample, or else ``by_channel``.
    """
    packed, sheet = selection.channels, selection.sheet
    if len(packed) % per_row or len({len(column.values) for column in packed}) > 1:
        raise ReadError(
            f"its {len(packed)} columns of EMG do not make rows of {per_row} whole samples; check "
            "--samples-per-row, and name all those columns with --channels"
        )
    order = np.arange(len(packed))
    places = order.reshape(-1, per_row) if by_channel else order.reshape(per_row, -1).T
    channels: list[Column] = []
    for own in places:
        channels.append(packed[own[0]])
        channels[-1].values = np.column_stack([packed[i].values for i in own]).ravel()
    sheet.columns = [own for own in sheet.columns if own in channels or own not in packed]
    for column in filter(None, (selection.labels, selection.repetitions)):
        column.values = np.repeat(column.values, per_row)
        column.text = None if column.text is None else np.repeat(column.text, per_row)
    return selection._replace(channels=channels)
