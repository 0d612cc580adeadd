"""What `read` gives, put together from what the earlier stages found."""

from dataclasses import dataclass, field
from pathlib import Path

import numpy as np

from emgrepro.errors import ReadError
from emgrepro.files._labels import labels_of
from emgrepro.files._sheets import Column, Role, Sheet
from emgrepro.files._vocabulary import fact_named
from emgrepro.files._waveforms import finite
from emgrepro.files.clock._timing import Timing
from emgrepro.files.roles._selection import Selection


@dataclass(frozen=True, eq=False)
class Recording:
    """The EMG of one file.

    Attributes
    ----------
    signal
        (channels, samples) in the file's own units, with NaN for missing samples.
    units
        Of each channel, as far as the file states them.
    fs_source
        Where the rate came from.
    ignored
        The file's other columns, each with the reason.
    notes
        What was assumed. ``warnings`` are what seems wrong with the file.
    labels
        The text of ``label_column`` at each sample, if one was named.
    repetitions
        The same for a column that numbers the repetitions.
    table
        The name of the table that was read, among ``tables``, which say what each holds.
    facts
        The ``subject`` and the ``exercise``, as far as the file states them.
    """

    path: Path
    signal: np.ndarray = field(repr=False)
    fs: float
    fs_source: str
    channels: tuple[str, ...]
    units: tuple[str | None, ...]
    ignored: dict[str, str]
    notes: list[str]
    warnings: list[str]
    labels: np.ndarray | None = field(default=None, repr=False)
    repetitions: np.ndarray | None = field(default=None, repr=False)
    table: str = ""
    tables: dict[str, str] = field(default_factory=dict)
    facts: dict[str, str] = field(default_factory=dict)

    @property
    def unit(self) -> str | None:
        """The unit, if all channels state the same one."""
        return self.units[0] if len(set(self.units)) == 1 else None


def assemble(path: Path, selection: Selection, timing: Timing, signed: int | None) -> Recording:
    sheet, fs = selection.sheet, timing.rate.hertz
    labels, repetitions = (
        None if column is None else labels_of(column, sheet, timing.signal.shape[1], fs)
        for column in (selection.labels, selection.repetitions)
    )
    facts = sheet.facts | _facts_in_columns(sheet, selection.labels)
    return Recording(
        path=path,
        signal=_with_signs(timing.signal, signed) if signed else timing.signal,
        fs=fs,
        fs_source=timing.rate.source,
        channels=tuple(column.name for column in timing.channels),
        units=tuple(column.unit for column in timing.channels),
        ignored=_ignored(selection, timing),
        notes=list(dict.fromkeys(sheet.notes)),
        warnings=list(dict.fromkeys(sheet.warnings)),
        labels=labels,
        repetitions=repetitions,
        table=selection.table,
        tables=selection.tables,
        facts=facts,
    )


def _with_signs(signal: np.ndarray, bits: int) -> np.ndarray:
    """From two's complement. Samples that have their signs already stay as they are."""
    values = finite(signal)
    if (values % 1).any() or values.max(initial=0) >= 2**bits:
        raise ReadError(f"its samples are not whole numbers of {bits} bits; check --signed")
    return np.where(signal >= 2 ** (bits - 1), signal - 2**bits, signal)


def _facts_in_columns(sheet: Sheet, labels: Column | None) -> dict[str, str]:
    facts = {}
    for column in sheet.columns:
        if column is labels or not (fact := fact_named(column.name)):
            continue
        cells = set(column.text) if column.text is not None else np.unique(finite(column.values))
        kinds = [cell if isinstance(cell, str) else f"{cell:.15g}" for cell in cells if cell != ""]
        if len(kinds) == 1:
            facts[fact] = kinds[0]
        elif kinds and fact == "subject":
            sheet.warnings.append(
                f"{column.name!r} names {len(kinds)} subjects, whose rows are read as one "
                "recording; save a file for each"
            )
    return facts


def _ignored(selection: Selection, timing: Timing) -> dict[str, str]:
    """Why each other column was left out. One with neither a name nor a value is only padding."""
    reasons = {}
    for position, column in enumerate(selection.sheet.columns, 1):
        is_padding = column.role is Role.EMPTY and column.name == f"column {position}"
        if column not in timing.channels and not is_padding:
            is_slower = column in selection.channels
            reasons[column.name] = "has a lower rate" if is_slower else column.role.value
    return reasons
