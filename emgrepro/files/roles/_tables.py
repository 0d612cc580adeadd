"""The tables of a file: each sheet or block, each matrix in it, and each of its rates."""

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from emgrepro.errors import ReadError
from emgrepro.files._sheets import Column, Role, Sheet, first_few
from emgrepro.files._vocabulary import VOLTS, is_muscle, kind_of
from emgrepro.files.roles._column_roles import role_of

_SLOWEST_EMG = 150  # Hz; only an envelope is recorded more slowly
_FEWEST_SAMPLES = 16  # a shorter table is more likely a summary
_NO_SIGNAL = (Role.TIME, Role.COUNTER, Role.TEXT, Role.EMPTY, Role.RATE)


class Table(NamedTuple):
    """``columns`` are signals of ``sheet``, which also holds their clock and their labels."""

    name: str
    sheet: Sheet
    columns: list[Column]

    @property
    def possible(self) -> list[Column]:
        return [column for column in self.columns if column.may_be_emg]

    @property
    def is_marked(self) -> bool:
        return any(column.role is Role.EMG for column in self.columns)

    def describe(self) -> str:
        n_samples = max((len(column.values) for column in self.columns), default=0)
        names = first_few([column.name for column in self.columns], 4)
        return f"{n_samples} samples of {names or 'no signal'}"


def tables_of(sheets: list[Sheet]) -> list[Table]:
    """Every column gets a role and a name of its own on the way."""
    sheets = [sheet for sheet in sheets if any(len(column.values) > 1 for column in sheet.columns)]
    if not sheets:
        raise ReadError("it holds no samples, or only one; if a row is a channel, give --transpose")
    tables = [table for sheet in sheets for table in _divided(sheet)]
    counts = Counter(table.name for table in tables)
    return [
        table
        if table.name and counts[table.name] == 1
        else table._replace(name=f"{table.name or 'table'} {position}")
        for position, table in enumerate(tables, 1)
    ]


def _divided(sheet: Sheet) -> list[Table]:
    for column in sheet.columns:
        column.role = role_of(column, in_company=len(sheet.columns) > 1)
    _name_columns(sheet.columns)
    signals = [column for column in sheet.columns if column.role not in _NO_SIGNAL]
    stated = {column.rate for column in signals} - {None}
    groups: dict[str, list[Column]] = {}
    for column in signals:
        rate = f"{column.rate:.5g} Hz" if column.rate and len(stated) > 1 else ""
        name = ", ".join(filter(None, [sheet.name, column.part, rate]))
        groups.setdefault(name, []).append(column)
    return [Table(name, sheet, columns) for name, columns in (groups or {sheet.name: []}).items()]


def _name_columns(columns: list[Column]) -> None:
    """Give every column a name of its own."""
    for position, column in enumerate(columns, 1):
        column.name = column.name or f"column {position}"
    for column in _namesakes(columns):
        if column.group:
            column.name = f"{column.group}: {column.name}"
    seen = Counter[str]()
    for column in _namesakes(columns):
        seen[column.name] += 1
        column.name = f"{column.name} #{seen[column.name]}"


def _namesakes(columns: list[Column]) -> list[Column]:
    counts = Counter(column.name for column in columns)
    return [column for column in columns if counts[column.name] > 1]


def named(tables: list[Table], wanted: str | int) -> Table:
    """By name, or else by position from 1."""
    key = str(wanted).strip()
    found = [table for table in tables if table.name == wanted]
    if isinstance(wanted, str):
        found = found or [table for table in tables if table.name.casefold() == key.casefold()]
    if not found and key.isdecimal() and 1 <= int(key[:9]) <= len(tables):
        found = [tables[int(key) - 1]]
    if not found:
        names = first_few([repr(table.name) for table in tables], 12)
        raise ReadError(f"it has no table {wanted!r} for --table; it has {names}")
    return found[0]


def likeliest(tables: list[Table], channels: Sequence[str]) -> Table:
    """The table with the ``channels`` asked for, or else the one that is likeliest to be EMG."""
    asked = {name.strip().casefold() for entry in channels for name in (entry, *entry.split(","))}

    def merit(table: Table) -> tuple[int, ...]:
        columns = table.possible
        return (
            any(column.name.casefold() in asked for column in table.columns),
            any(len(column.values) >= _FEWEST_SAMPLES for column in columns),
            table.is_marked,
            bool(columns) and kind_of(table.sheet.name) == "emg",
            any(is_muscle(column.name) for column in columns),
            any(column.unit in VOLTS for column in columns),
            any((column.rate or _SLOWEST_EMG) >= _SLOWEST_EMG for column in columns),
            bool(columns),
            len(columns) * any(column.rate for column in columns),
            sum(len(column.values) for column in table.columns),
        )

    return max(tables, key=merit)
