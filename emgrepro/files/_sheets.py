"""The sheets of columns that every format is turned into, and the limits on their size."""

import zipfile
from dataclasses import dataclass, field
from enum import StrEnum
from pathlib import Path

import numpy as np

from emgrepro.errors import ReadError
from emgrepro.files._vocabulary import split_unit
from emgrepro.files._warning_types import Doubt

MAX_BYTES = 2 * 2**30
MAX_VALUES = 2**29
MAX_COLUMNS = 8192
MAX_CHANNELS = 1024
UNKNOWN = (
    "its format is unknown: it is neither text nor MATLAB, HDF5, EDF, BDF, C3D, WAV, WFDB, "
    "AcqKnowledge, NumPy or .xlsx; export it as one of those"
)
CUT_OFF = "it is cut off: it holds fewer samples than its header states"


class TooLargeError(ReadError):
    """A file passes one of the limits, however it is read."""


class Role(StrEnum):
    """What a column is. The text is the reason that the user gets for leaving it out."""

    UNDECIDED = "only its signal can tell"
    EMG = "marked as EMG"
    TIME = "time"
    COUNTER = "a counter"
    TEXT = "text"
    EMPTY = "empty"
    RATE = "the rate"
    LABELS = "the labels"
    REPETITIONS = "the repetitions"
    OTHER = "another sensor or a marker"
    MISMATCHED = "not an EMG sensor's"
    UNMARKED = "not marked as EMG"
    ELSEWHERE = "in another table"
    UNWANTED = "not asked for"
    ZERO = "all zero"
    FLAT = "constant"
    STEPS = "looks like labels"
    PULSES = "looks like a sync signal"
    SMOOTH = "too smooth for EMG"
    FAINT = "far fainter than the others"
    AXIS = "named like a motion sensor's axis"


@dataclass(eq=False)
class Column:
    """One series of a file.

    Attributes
    ----------
    values
        Floats, with NaN wherever the file has no number.
    name
        Empty if the file gives none.
    group
        What the file says of its device or kind, such as a sensor type or a variable's name.
    text
        The cells as written, if some are not numbers.
    fault
        Where the first such cell is.
    part
        The matrix or struct that holds it, in a file of variables.
    role
        Left to `roles`, whatever the format.
    """

    values: np.ndarray
    name: str = ""
    unit: str | None = None
    rate: float | None = None
    group: str = ""
    text: np.ndarray | None = None
    fault: str | None = None
    part: str = ""
    role: Role = Role.UNDECIDED

    @property
    def may_be_emg(self) -> bool:
        return self.role in (Role.UNDECIDED, Role.EMG)

    def take_heading(self, heading: str) -> None:
        """The name from a heading such as ``Biceps (mV)``, and the unit unless one is known."""
        self.name, unit = split_unit(heading)
        self.unit = self.unit or unit


@dataclass(eq=False)
class Sheet:
    """Columns that a file keeps together: a worksheet, a block of text, or all its variables.

    Attributes
    ----------
    rates
        All that its header states for the whole.
    notes
        What was assumed. ``warnings`` are what seems wrong. Each stage adds its own.
    doubt
        Why unnamed columns cannot simply be taken for EMG.
    facts
        The ``subject`` and the ``exercise``, if it states them.
    has_rows
        Whether its columns share rows, so that a short one has empty cells at its end.
    """

    columns: list[Column]
    rates: list[float] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    doubt: str | None = None
    name: str = ""
    facts: dict[str, str] = field(default_factory=dict)
    has_rows: bool = False

    def having(self, *roles: Role) -> list[Column]:
        return [column for column in self.columns if column.role in roles]


def check_size(n_columns: int, n_values: float = 0) -> None:
    if n_columns > MAX_COLUMNS:
        raise TooLargeError(
            f"it has {n_columns:,} columns, and the limit is {MAX_COLUMNS:,}; if its rows are the "
            "channels, give --transpose"
        )
    if n_values > MAX_VALUES:
        raise TooLargeError(
            f"it holds {n_values:,.0f} values, and the limit is {MAX_VALUES:,}; split it"
        )


def check_unpacked_size(path: Path) -> None:
    with zipfile.ZipFile(path) as archive:
        if sum(member.file_size for member in archive.infolist()) > MAX_BYTES:
            raise TooLargeError(f"it unpacks to more than {MAX_BYTES // 2**30} GiB; split it")


def matrix_columns(matrix: np.ndarray, variable: str = "") -> list[Column]:
    """The series of a vector or matrix, whose longer axis is taken to be time."""
    rows = np.atleast_2d(matrix)
    rows = rows.T if rows.shape[0] >= rows.shape[1] else rows
    check_size(len(rows), rows.size)
    numbered = len(rows) > 1 and variable
    return [
        Column(row.astype(float), f"{variable} {i}" if numbered else variable, group=variable)
        for i, row in enumerate(rows, 1)
    ]


def text_column(cells: list[str] | np.ndarray, name: str, rate: float | None = None) -> Column:
    """A column with no numbers, which can serve as labels."""
    fault = "there is text in place of numbers"
    text = np.asarray(cells, object)
    return Column(np.full(len(text), np.nan), name, rate=rate, text=text, fault=fault)


def first_few(names: list[str], most: int) -> str:
    """A list for a message, cut short after ``most`` names."""
    return ", ".join(names[:most]) + (f" and {len(names) - most} more" if len(names) > most else "")


def quoted_names(columns: list[Column]) -> str:
    return first_few([repr(column.name) for column in columns], 12)


def left_out(names_with_reasons: str) -> Doubt:
    return Doubt(f"left out, but might be EMG: {names_with_reasons}; see --channels")
