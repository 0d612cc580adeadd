"""The quick way through a large, regular text file: a sample gives the layout, and pandas the rest.

Anything irregular is left to `_line_by_line`.
"""

import mmap
import re
from pathlib import Path
from typing import IO, NamedTuple

import numpy as np
import pandas as pd

from emgrepro.errors import ReadError
from emgrepro.files._sheets import Sheet, TooLargeError, check_size
from emgrepro.files.text._columns import columns_of, ends_in_a_gap, parse
from emgrepro.files.text._decoding import text_of
from emgrepro.files.text._dialect import Dialect, find_dialect, is_number
from emgrepro.files.text._header import describe
from emgrepro.files.text._sections import find_sections
from emgrepro.files.text._serial_logs import unwrap_log

SMALLEST = 2**18  # bytes; a smaller file is soon read either way
_HEAD_ROWS, _MOST_HEAD_LINES, _LONGEST_LINE = 50, 1000, 2**18
_N_PROBES = 16


class _Layout(NamedTuple):
    dialect: Dialect
    header: list[str]
    first_line: int  # of samples, from 0
    offset: int  # of that line, in bytes
    can_skip: bool  # whether pandas can decode the header, and counts its lines as we do
    is_spaced: bool  # whether cells start with spaces, which cost pandas a third more to skip
    is_numeric: list[bool]
    notes: list[str]


def read_regular(path: Path, encoding: str | None, decimal: str | None) -> Sheet | None:
    """The file's only table, or ``None`` if the file is small or not that plain."""
    size = path.stat().st_size
    if size < SMALLEST:
        return None
    with path.open("rb") as file:
        try:
            layout = _layout(file, size, encoding, decimal)
            frame = None if layout is None else _body(path, file, layout)
        except TooLargeError:
            raise
        except (ReadError, ValueError, OSError):  # pandas' errors are of the second kind
            return None
    if layout is None or frame is None:
        return None
    check_size(frame.shape[1], frame.size)
    sheet = Sheet([], notes=layout.notes, has_rows=True)
    lines = range(layout.first_line, layout.first_line + len(frame))
    sheet.columns = columns_of(frame, lines, layout.dialect, sheet.warnings)
    describe(sheet, layout.header, layout.dialect)
    return sheet


def _layout(
    file: IO[bytes], size: int, encoding: str | None, decimal: str | None
) -> _Layout | None:
    head = _head(file)
    text = text_of(b"".join(head), encoding)
    lines, notes = text.lines[:-1], text.notes
    probes = [probe.decode("latin-1").rstrip("\r\n") for probe in _probes(file, size)]
    if len(lines) != len(head) or "\r" in "".join(probes) or unwrap_log(lines) is not lines:
        return None
    dialect = find_dialect(lines + probes, decimal, notes)
    sections = find_sections(lines, dialect)
    if len(sections) != 1 or dialect.has_units:
        return None
    header, rows = sections[0].header, sections[0].rows
    if len(rows) < 20 or rows != list(range(rows[0], len(lines))):
        return None
    first = [dialect.cells(lines[i]) for i in rows[:20]]
    if len({len(cells) for cells in first}) > 1:
        return None
    # A quarter is left for lines that are longer than those probed.
    check_size(len(first[0]), 0.75 * len(first[0]) * size / np.mean([len(p) + 2 for p in probes]))
    is_numeric = [
        is_number(cells[0]) and all(is_number(cell) or not cell for cell in cells)
        for cells in zip(*first, strict=True)
    ]
    is_spaced = any(f"{dialect.separator} " in line for line in [lines[rows[0]], *probes])
    above = b"".join(head[: rows[0]])
    unquoted = re.sub(rb'(?m)(^|[,;\t|])"[^"\r\n]*"', b"", above)
    can_skip = b'"' not in unquoted and text.is_utf_8
    titles = [lines[i] for i in header]
    return _Layout(dialect, titles, rows[0], len(above), can_skip, is_spaced, is_numeric, notes)


def _head(file: IO[bytes]) -> list[bytes]:
    """The first lines, until enough in a row have more digits than a header's would."""
    head: list[bytes] = []
    n_rows = 0
    while n_rows < _HEAD_ROWS and len(head) < _MOST_HEAD_LINES:
        if not (line := file.readline(_LONGEST_LINE)).endswith(b"\n"):
            break
        head.append(line)
        n_digits = len(line) - len(line.translate(None, b"0123456789"))
        n_rows = n_rows + 1 if n_digits > len(line) / 8 else 0
    return head


def _probes(file: IO[bytes], size: int) -> list[bytes]:
    """Whole lines from all over the file."""
    found = []
    for number in range(1, _N_PROBES + 1):
        file.seek(size * number // (_N_PROBES + 1))
        file.readline(_LONGEST_LINE)
        found.append(file.readline(_LONGEST_LINE))
    return found


def _body(path: Path, file: IO[bytes], layout: _Layout) -> pd.DataFrame | None:
    with mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ) as content:
        if content.find(b"\0") >= 0:  # pandas would end the cell there, in silence
            return None
    options = {
        "dtype": {i: object for i, numeric in enumerate(layout.is_numeric) if not numeric} or None,
        "skipinitialspace": layout.is_spaced,
        "skip_blank_lines": False,
        "compression": None,
    }
    if layout.can_skip:  # given a path, pandas may use several threads
        frame = parse(path.absolute(), layout.dialect, skiprows=layout.first_line, **options)
    else:
        file.seek(layout.offset)
        frame = parse(file, layout.dialect, **options)
    if frame.shape[1] != len(layout.is_numeric):
        return None
    is_empty = np.ones(len(frame), bool)
    for (_, cells), numeric in zip(frame.items(), layout.is_numeric, strict=True):
        if not (cells.dtype.kind in "iuf" if numeric else _is_plain(cells)):
            return None
        if numeric and is_empty.any():
            is_empty &= np.isnan(cells.to_numpy())
    n_rows = int(np.count_nonzero(~is_empty))
    if n_rows < 2 or is_empty[:n_rows].any() or frame.iloc[n_rows:].notna().any(axis=None):
        return None
    frame = frame.iloc[:n_rows]
    return None if ends_in_a_gap(frame) else frame  # it may be cut off


def _is_plain(cells: pd.Series) -> bool:
    """Other cells need the file's encoding, or hold lines that a stray quotation mark joined."""
    text = "".join(cell for cell in cells.unique() if isinstance(cell, str))
    return text.isascii() and text.isprintable() and '"' not in text
