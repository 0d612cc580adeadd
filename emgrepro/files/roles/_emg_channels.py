"""Choose the EMG among a table's columns, by their units, their signals and their names."""

import re
from collections.abc import Sequence

import numpy as np

from emgrepro.files import _vocabulary as words
from emgrepro.files._sheets import Column, Role, left_out, quoted_names
from emgrepro.files._vocabulary import SMALL_VOLTS, VOLTS
from emgrepro.files._warning_types import Doubt
from emgrepro.files._waveforms import Shape, shape_of
from emgrepro.files.roles._tables import Table

# Below the first roughness a column is left out, and below the second it is kept with a warning.
_TOO_SMOOTH, _RATHER_SMOOTH = 0.06, 0.12
_SMOOTHER_BY, _FAINTER_BY = 5, 50
_UNCERTAIN = (
    Role.UNMARKED,
    Role.MISMATCHED,
    Role.ZERO,
    Role.FLAT,
    Role.SMOOTH,
    Role.FAINT,
    Role.AXIS,
)
_UNNAMED = "column #"  # the stem of names that only count the columns


def choose(table: Table) -> list[Column]:
    """The table's EMG. Each of its other columns gets the reason against it as its role.

    Whatever might be EMG and is left out, or is doubtful and kept, gets a warning.
    """
    shapes = {column: shape_of(column.values) for column in table.possible}
    wanted = _by_marks(table, shapes)
    doubts = _doubts(shapes, wanted)
    sound = [column for column in wanted if column not in doubts]
    for column in table.possible:
        is_sure = column.role is Role.EMG or words.is_muscle(column.name)
        if column not in wanted:
            column.role = doubts.get(column, Role.UNMARKED)
        elif column in doubts and not is_sure and not _belongs(column, wanted, doubts):
            column.role = doubts[column]
    if not table.possible and len(table.columns) == 1 and wanted:
        wanted[0].role = Role.UNDECIDED  # there is nothing else that the file could be about
    chosen = table.possible

    unread = table.sheet.having(Role.TEXT, Role.EMPTY)
    stems = {_stem(column) for column in chosen} - {_UNNAMED}
    left = [(c, c.role) for c in table.columns + unread if _might_be_emg(c, stems)]
    smoother = _smoother(shapes, sound, below=_RATHER_SMOOTH)
    kept = _doubtful(chosen, dict.fromkeys(smoother, "much smoother than the others") | doubts)
    if left:
        table.sheet.warnings.append(left_out(_with_reasons(left)))
    if kept:
        table.sheet.warnings.append(
            Doubt(f"kept, but might not be EMG: {_with_reasons(kept)}; see --channels")
        )
    return chosen


def _by_marks(table: Table, shapes: dict[Column, Shape]) -> list[Column]:
    """Those marked as EMG and those like them; failing that those in volts; failing that all."""
    possible = table.possible
    marked = [column for column in possible if column.role is Role.EMG]
    if not marked:
        in_volts = [column for column in possible if column.unit in VOLTS]
        if all(shapes[column].kind for column in in_volts):
            return possible
        return [column for column in possible if column in in_volts or words.is_muscle(column.name)]
    of_others = {column.unit for column in table.sheet.having(Role.OTHER)}
    units = {column.unit for column in marked} & ({*SMALL_VOLTS} | ({"V"} - of_others))
    devices = {column.group for column in marked} | {""}

    def is_alike(column: Column) -> bool:
        is_named = not words.is_bare_input(column.name)
        return column.unit in units and column.group in devices and is_named

    return [c for c in possible if c.role is Role.EMG or words.is_muscle(c.name) or is_alike(c)]


def _doubts(shapes: dict[Column, Shape], wanted: list[Column]) -> dict[Column, Role]:
    """Why a column is unlike EMG."""
    doubts = {column: shape.kind for column, shape in shapes.items() if shape.kind}
    doubts |= dict.fromkeys(_axes(wanted), Role.AXIS)
    moving = [column for column in wanted if column not in doubts and shapes[column].size]
    for column in _smoother(shapes, moving, below=_TOO_SMOOTH):
        doubts.setdefault(column, Role.SMOOTH)
    for unit in {column.unit for column in moving} & set(VOLTS):
        sizes = {c: shapes[c].size for c in moving if c.unit == unit and c not in doubts}
        usual = np.median(list(sizes.values()) or [0])
        doubts |= {c: Role.FAINT for c, size in sizes.items() if size < usual / _FAINTER_BY}
    return doubts


def _axes(columns: list[Column]) -> list[Column]:
    """Threes whose names differ only in an x, a y and a z, unless they are marked as EMG."""
    alike: dict[tuple[str, str], dict[str, Column]] = {}
    for column in columns:
        name = column.name.casefold()
        if column.role is not Role.EMG and column.unit not in SMALL_VOLTS:
            for letter in re.finditer("[xyz]", name):
                rest = name[: letter.start()], name[letter.end() :]
                alike.setdefault(rest, {})[letter[0]] = column
    return [column for three in alike.values() if len(three) == 3 for column in three.values()]


def _smoother(shapes: dict[Column, Shape], peers: list[Column], below: float) -> list[Column]:
    """Those with a roughness ``below`` this, and far below that of ``peers``.

    Envelopes are smooth too, which is why the peers set the bar.
    """
    roughest = max((shapes[column].roughness for column in peers), default=0)
    bar = min(below, roughest / _SMOOTHER_BY)
    return [column for column, shape in shapes.items() if shape.roughness < bar]


def _belongs(column: Column, wanted: list[Column], doubts: dict[Column, Role]) -> bool:
    """Whether it is one of a series, such as ch1 to ch8, and so is an electrode in trouble."""
    stem, doubt = _stem(column), doubts[column]
    if doubt in (Role.STEPS, Role.PULSES):
        return False
    series = [i for i, other in enumerate(wanted) if other not in doubts and _stem(other) == stem]
    if not series:
        return all(other in doubts for other in wanted)
    is_inside = series[0] < wanted.index(column) < series[-1]
    return is_inside or doubt is Role.FAINT or not (stem == _UNNAMED or doubt is Role.ZERO)


def _stem(column: Column) -> str:
    return re.sub(r"\d+", "#", column.name).casefold()


def _might_be_emg(column: Column, stems: set[str]) -> bool:
    """Of a column with its final role. ``stems`` are those of the chosen columns' names."""
    is_like_the_chosen = _stem(column) in stems or column.unit in SMALL_VOLTS
    if column.role in (Role.STEPS, Role.PULSES):
        return is_like_the_chosen
    if column.role in (Role.TEXT, Role.EMPTY):
        is_marked = words.kind_of(column.name) == "emg" or words.is_muscle(column.name)
        return is_marked or is_like_the_chosen
    if column.role is Role.OTHER:
        if column.unit not in (None, *VOLTS) or not words.is_weakly_other(column.name):
            return False
        shape = shape_of(column.values)
        return not shape.kind and shape.roughness > _RATHER_SMOOTH
    return column.role in _UNCERTAIN


def _doubtful(chosen: list[Column], doubts: dict[Column, str]) -> list[tuple[Column, str]]:
    """The chosen columns that might not be EMG. A flat one has a warning of its own."""
    found = [(c, doubts[c]) for c in chosen if doubts.get(c) not in (None, Role.ZERO, Role.FLAT)]
    if any(column.unit in SMALL_VOLTS for column in chosen):
        in_volts = [c for c in chosen if c.unit == "V" and c.role is not Role.EMG]
        found += [(column, "in V, unlike the others") for column in in_volts]
    return found


def _with_reasons(cases: Sequence[tuple[Column, str]]) -> str:
    by_reason: dict[str, list[Column]] = {}
    for column, reason in cases:
        by_reason.setdefault(reason, []).append(column)
    return "; ".join(f"{quoted_names(columns)} ({reason})" for reason, columns in by_reason.items())
