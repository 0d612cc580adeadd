"""Which of a file's tables to read, and which of its columns."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from emgrepro.errors import ReadError
from emgrepro.files._sheets import MAX_CHANNELS, Column, Role, Sheet, first_few, quoted_names
from emgrepro.files._warning_types import Doubt
from emgrepro.files.roles._emg_channels import choose
from emgrepro.files.roles._tables import Table, likeliest, named


class Selection(NamedTuple):
    """What this stage hands on.

    Attributes
    ----------
    sheet
        With a role for each column.
    channels
        The columns that were chosen as EMG, ``by_user`` or else by their looks.
    table
        The name of the table that holds them, among ``tables``, which say what each holds.
    """

    sheet: Sheet
    channels: list[Column]
    by_user: bool
    labels: Column | None
    repetitions: Column | None
    table: str
    tables: dict[str, str]


def select(
    tables: list[Table],
    wanted_table: str | int | None,
    wanted: Sequence[str],
    label_column: str | None,
    repetition_column: str | None,
) -> Selection:
    table = likeliest(tables, wanted) if wanted_table is None else named(tables, wanted_table)
    columns = table.sheet.columns
    labels = _set_aside(columns, label_column, "--label-column", Role.LABELS)
    if labels is not None and repetition_column is None:
        repetition_column = _stated_repetitions(columns, labels)
    repetitions = _set_aside(columns, repetition_column, "--repetition-column", Role.REPETITIONS)
    if not wanted and wanted_table is None:
        _check_clear(table, tables)
    channels = _find(columns, wanted, "--channels") if wanted else choose(table)
    _check_usable(channels, columns)
    if wanted_table is None:
        _tell_of_others(table, tables, by_channels=bool(wanted))
    for column in set(columns) - set(channels):
        if column.may_be_emg:
            column.role = Role.UNWANTED if wanted else Role.ELSEWHERE
    held = {other.name: other.describe() for other in tables}
    return Selection(table.sheet, channels, bool(wanted), labels, repetitions, table.name, held)


def _set_aside(columns: list[Column], name: str | None, option: str, role: Role) -> Column | None:
    if name is None:
        return None
    column = _find(columns, [name], option)[0]
    column.role = role
    return column


def _stated_repetitions(columns: list[Column], labels: Column) -> str | None:
    """NinaPro's ``restimulus`` goes with ``rerepetition``, and ``stimulus`` with ``repetition``."""
    stems = ["rerepetition"] * labels.name.casefold().endswith("restimulus") + ["rep(etition)?s?"]
    alike = [c for c in columns if c is not labels and abs(len(c.values) - len(labels.values)) <= 1]
    for stem in stems:
        fitting = [
            c for c in alike if re.fullmatch(rf"(?i)(.*\.)?{stem}([ _]?(id|no|number))?", c.name)
        ]
        if len(fitting) == 1:
            return fitting[0].name
    return None


def _check_clear(table: Table, tables: list[Table]) -> None:
    """Refuse to guess where the user has to say which table or which columns are the EMG."""
    sheet = table.sheet
    beside = [other for other in tables if other.sheet is sheet and other is not table]
    part = {column.part for column in table.columns}
    for other in beside:
        if other.is_marked and {column.part for column in other.columns} == part:
            raise ReadError(
                f"its EMG has mixed rates, in the tables {table.name!r} and {other.name!r}; "
                "pick one with --table, or some channels with --channels"
            )
    if sheet.doubt and not table.is_marked:
        options = "--table or --channels" if beside else "--channels"
        raise ReadError(
            f"{sheet.doubt}; name the EMG with {options}, from {_listing(sheet.columns)}"
        )


def _tell_of_others(table: Table, tables: list[Table], by_channels: bool) -> None:
    """A warning if another table might hold EMG too, and otherwise a note."""
    others = [t for t in tables if t is not table and not (by_channels and t.sheet is table.sheet)]
    rivals = [
        f"{other.name!r} ({first_few([column.name for column in other.possible], 4)})"
        for other in others
        if other.possible
    ]
    said = f"it has {len(tables)} tables, and only {table.name!r} was read; --table picks another"
    if rivals:
        table.sheet.warnings.append(Doubt(f"{said}. There might be EMG in {first_few(rivals, 6)}"))
    elif others:
        table.sheet.notes.append(said)


def _check_usable(channels: list[Column], columns: list[Column]) -> None:
    if not channels:
        raise ReadError(
            f"no column looks like EMG; name it with --channels, from {_listing(columns)}"
        )
    if len(channels) > MAX_CHANNELS:
        raise ReadError(
            f"it has {len(channels):,} channels, and the limit is {MAX_CHANNELS:,}; pick some with "
            "--channels, or give --transpose if its rows are the channels"
        )
    for column in channels:
        if column.fault or not len(column.values):
            raise ReadError(f"in {column.name!r}, {column.fault or 'there are no samples'}")


def _find(columns: list[Column], wanted: Sequence[str], option: str) -> list[Column]:
    """By name, by the name of a group, or by position from 1, such as ``3`` or ``2-9``."""
    found: list[Column] = []
    for entry in wanted:
        key = entry.strip().casefold()
        fitting = [column for column in columns if column.name == entry]
        fitting = fitting or [column for column in columns if column.name.casefold() == key]
        fitting = fitting or [column for column in columns if column.group.casefold() == key]
        span = re.fullmatch(r"([1-9]\d{0,5})(?:-(\d{1,6}))?", key)
        if fitting and key:
            found += fitting
        elif "," in entry:
            found += _find(columns, entry.split(","), option)
        elif span and int(span[1]) <= int(span[2] or span[1]) <= len(columns):
            found += columns[int(span[1]) - 1 : int(span[2] or span[1])]
        else:
            raise ReadError(f"it has no column {entry!r} for {option}; it has {_listing(columns)}")
    return list(dict.fromkeys(found))


def _listing(columns: list[Column]) -> str:
    return quoted_names([column for column in columns if len(column.values)])
