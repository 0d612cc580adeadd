"""From any supported file to its EMG, along a line of stages."""

import warnings
from collections.abc import Sequence
from os import PathLike
from pathlib import Path

from emgrepro.errors import FileError, ReadError
from emgrepro.files._recording import Recording, assemble
from emgrepro.files.clock._timing import time_channels
from emgrepro.files.formats import read_sheets, recognise
from emgrepro.files.roles._packed_rows import unpacked
from emgrepro.files.roles._selection import select
from emgrepro.files.roles._tables import tables_of
from emgrepro.numerics.checks import check_choice, check_count, check_positive


def read(
    path: str | PathLike[str],
    *,
    fs: float | None = None,
    channels: str | Sequence[str] | None = None,
    label_column: str | None = None,
    encoding: str | None = None,
    decimal: str | None = None,
    table: str | int | None = None,
    repetition_column: str | None = None,
    transpose: bool = False,
    samples_per_row: int = 1,
    signed: int | None = None,
) -> Recording:
    """The EMG in a device's or a spreadsheet's file, or a `ReadError` that says what is unclear.

    Parameters
    ----------
    path : str or path
        The format is recognised from the file's first bytes.
    fs : float
        The sampling rate in Hz, which overrides the file's.
    channels : str or list of str
        The EMG columns, by name or by position from 1, as in ``"2-9"``; by default detected.
    label_column, repetition_column : str
        The columns that give each sample's class, and the number of its repetition.
    encoding, decimal : str
        For text files that leave them in doubt.
    table : str or int
        A sheet, block, matrix or rate, by name or by position from 1.
    transpose : bool
        Whether each row of a text file is a channel. With ``samples_per_row``, whether a row gives
        all of one channel's samples before the next channel's.
    samples_per_row : int
        How many successive samples of every channel a row holds.
    signed : int
        The bits of signed samples that were logged as unsigned, so that -1 became 255 for 8.

    Returns
    -------
    Recording
        Its ``signal`` is (channels, samples), in the file's own units.

    Examples
    --------
    >>> import numpy as np
    >>> from emgrepro.files import read
    >>> np.save("arm.npy", np.random.default_rng(0).normal(size=(400, 8)))
    >>> read("arm.npy", fs=200).signal.shape
    (8, 400)
    """
    if fs is not None:
        check_positive("fs", fs)
    check_choice("decimal mark", decimal, (None, ".", ","))
    check_count("samples_per_row", samples_per_row)
    check_choice("number of bits", signed, (None, *range(2, 33)))
    in_rows = transpose and samples_per_row == 1
    wanted = [channels] if isinstance(channels, str) else channels or []
    try:
        with warnings.catch_warnings(action="ignore"):
            file_format = recognise(Path(path))  # from the first bytes
            sheets = read_sheets(Path(path), file_format, encoding, decimal, in_rows)
            tables = tables_of(sheets)  # with a role for each column
            selection = select(tables, table, wanted, label_column, repetition_column)
            if samples_per_row > 1:
                selection = unpacked(selection, samples_per_row, by_channel=transpose)
            timing = time_channels(selection, fs, samples_per_row)
            return assemble(Path(path), selection, timing, signed)
    except ReadError as error:
        raise FileError(path, error) from error.__cause__
    except OSError as error:
        raise FileError(path, error.strerror or error) from error
    except MemoryError as error:
        raise FileError(path, "it does not fit in memory; split it") from error
