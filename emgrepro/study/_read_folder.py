"""Read a folder of labelled recordings, and check that they belong together."""

from collections import Counter
from collections.abc import Callable, Collection
from dataclasses import dataclass, field, replace
from functools import partial
from os import PathLike
from pathlib import Path
from typing import Any, TypeVar

import numpy as np
import pandas as pd

from emgrepro.data import Recordings
from emgrepro.files import Doubt, Fault, ReadError, Recording, first_few
from emgrepro.numerics.checks import check_positive
from emgrepro.study._cut_by_label import (
    Stretch,
    long_enough,
    mark_warnings,
    stretches_of,
    what_was_too_short,
)
from emgrepro.study._file_faults import by_kind, faults_of
from emgrepro.study._list_files import Entry, entries
from emgrepro.study._match_channels import (
    aligned,
    only_one_states_units,
)
from emgrepro.study._read_files import class_faults, for_each, read_all
from emgrepro.study._subjects_and_classes import (
    exercise_warnings,
    labels_named,
    respelt,
    with_stated_subjects,
)

Item = TypeVar("Item")

WINDOW = 0.5  # seconds
SIMULATED = "simulated"  # the subject of recordings that the simulator made
_ON_CUES = (
    "If the labels are cues, the muscles lag them, and the signal just after each change has the "
    "wrong label. --trim 0.5 leaves out half a second at each end of every stretch."
)


@dataclass(frozen=True, eq=False)
class Study:
    """A folder's recordings, ready to be classified in decisions of ``window`` seconds.

    Attributes
    ----------
    units
        Of each channel of ``recordings``, as far as the files state them.
    files
        A row for each file, with its ``subject``, ``seconds`` and quality ``warnings``.
    notes
        What was assumed or left out.
    warnings
        Those of the ``notes`` that may change what the scores mean.
    session_patterns
        If the top folders were taken for people, the patterns that would read them as the sessions
        of one person, and of several.
    too_short
        The note, if there is one, on the stretches that were shorter than the window.
    envelopes
        Whether the signals are envelopes, whose level the methods must keep.
    advice
        For each kind of fault in the files, where it is and what to do about it.
    """

    recordings: Recordings
    units: tuple[str | None, ...]
    window: float
    files: pd.DataFrame
    notes: list[str]
    warnings: list[str] = field(default_factory=list)
    session_patterns: tuple[str, ...] = ()
    too_short: str = ""
    envelopes: bool = False
    advice: list[str] = field(default_factory=list)


def read_folder(
    folder: str | PathLike[str],
    *,
    pattern: str | None = None,
    manifest: str | PathLike[str] | None = None,
    label_column: str | None = None,
    window: float = WINDOW,
    trim: float = 0,
    ignore_label: str | Collection[str] = (),
    envelope: bool = False,
    thorough: bool = True,
    progress: Callable[[str], None] = lambda line: None,
    **reading: Any,
) -> Study:
    """Raises one `ReadError` that lists the faults of all the files.

    The arguments are those of ``emgrepro evaluate``; ``reading`` is for `emgrepro.files.read`.
    Unless it is ``thorough``, it spares itself the checks of the signal's quality. ``progress``
    gets a line now and then, if the work is long.
    """
    check_positive("window", window)
    if trim:
        check_positive("trim", trim)
    if reading.get("repetition_column") and not label_column:
        raise ReadError("--repetition-column needs --label-column")
    folder, notes, warnings = Path(folder), list[str](), list[str]()
    listed, session_patterns = entries(
        folder, pattern, Path(manifest) if manifest else None, bool(label_column), notes, warnings
    )
    listed = respelt(listed, warnings)
    unwanted = [ignore_label] if isinstance(ignore_label, str) else ignore_label
    if not label_column:
        listed = _without(unwanted, listed, lambda entry: entry.label, notes)
    try:
        loaded, usual = read_all(listed, window, reading | {"label_column": label_column}, progress)
    except ReadError as error:  # a doubt of the names may explain it
        raise ReadError("\n".join([str(error), *warnings])) from error
    if any(SIMULATED in (e.subject, file.facts.get("subject")) for e, file in loaded.items()):
        warnings.append(f"The subject {SIMULATED!r} marks SIMULATED data, as from `emgrepro live`.")
    loaded = with_stated_subjects(loaded, notes, warnings)
    warnings += exercise_warnings(loaded)

    names = {entry: _name(entry.path, folder) for entry in loaded}
    stretches: list[Stretch] = []
    for entry, recording in loaded.items():
        signal = aligned(recording.signal, recording, usual)
        stretches += stretches_of(entry, names[entry], signal, recording)
    if label_column:
        stretches = _without(unwanted, stretches, lambda stretch: stretch.entry.label, notes)
    labelled = respelt([stretch.entry for stretch in stretches], warnings)
    stretches = [old._replace(entry=new) for old, new in zip(stretches, labelled, strict=True)]
    n_trimmed = round(trim * usual.fs)
    kept = long_enough(stretches, round(window * usual.fs), n_trimmed)
    if not kept:
        what = f"label in {label_column!r}" if label_column else "recording"
        raise ReadError(
            f"{usual.path}: no {what} lasts as long as the window of {window:g} s; lower "
            f"--window{' or --trim' * bool(trim)}"
        )
    too_short, lost_classes = what_was_too_short(stretches, kept, is_trimmed=n_trimmed > 0)
    if faults := class_faults([stretch.entry for stretch in kept]):
        raise ReadError("\n".join([f"{path}: {fault}" for path, fault in faults] + lost_classes))
    warnings += lost_classes + mark_warnings(kept)
    if too_short:
        notes.append(too_short)
    notes += _design_notes(kept)
    if trim:
        notes.append(f"{trim:g} s were left out at each end of every recording.")
    elif label_column:
        notes.append(_ON_CUES)
    check = partial(faults_of, envelopes=envelope, thorough=thorough)
    unlabelled = [replace(own, labels=None, repetitions=None) for own in loaded.values()]
    found = dict(zip(loaded, for_each(check, unlabelled, "Checked", progress), strict=True))
    doubts = {names[e]: [x for x in own if isinstance(x, Doubt)] for e, own in found.items()}
    warnings[:0] = by_kind(doubts)
    files = _file_table(loaded, names, usual, found, warnings)
    others = {names[e]: [x for x in own if not isinstance(x, Doubt)] for e, own in found.items()}
    notes += _reading_notes(list(loaded.values()), usual) + warnings
    recordings = _as_recordings(folder.resolve().name, kept, usual)
    facts = (notes, warnings, session_patterns, too_short, envelope, by_kind(others))
    return Study(recordings, usual.units, window, files, *facts)


def _without(
    names: Collection[str], parts: list[Item], label_of: Callable[[Item], str], notes: list[str]
) -> list[Item]:
    """Less the files or stretches that have one of these labels."""
    labels = labels_named(names, dict.fromkeys(map(label_of, parts)))
    if labels:
        notes.append(f"Left out by --ignore-label: {first_few(sorted(labels), 12)}.")
    kept = [part for part in parts if label_of(part) not in labels]
    if parts and not kept:
        raise ReadError("--ignore-label leaves no label")
    return kept


def _as_recordings(name: str, stretches: list[Stretch], usual: Recording) -> Recordings:
    table = pd.DataFrame(
        [(stretch.entry.subject, stretch.entry.label, stretch.name) for stretch in stretches],
        columns=["subject", "label", "recording"],
    )
    table.insert(2, "trial", table.groupby(["subject", "label"]).cumcount() + 1)
    if any(stretch.entry.session for stretch in stretches):
        table["session"] = [stretch.entry.session for stretch in stretches]
    if any(stretch.repetition for stretch in stretches):
        table["repetition"] = [stretch.repetition for stretch in stretches]
    return Recordings(
        name=name,
        signals=tuple(stretch.signal for stretch in stretches),
        rates=np.full(len(table), usual.fs),
        table=table,
        channels=usual.channels,
        unit=usual.unit or "unknown",
        events=(np.empty(0, np.int64),) * len(table),
    )


def _design_notes(stretches: list[Stretch]) -> list[str]:
    notes = []
    first: dict[str, str] = {}
    for stretch in stretches:
        first.setdefault(stretch.entry.subject, stretch.entry.session)
    if any(first.values()):
        listed = first_few([f"{session} for {subject}" for subject, session in first.items()], 8)
        notes.append(f"The first session, which trains the model for the later ones, is {listed}.")
    if any(stretch.repetition for stretch in stretches):
        notes.append(
            "The files number their repetitions, so whole ones are held out where they can be."
        )
    return notes


def _reading_notes(recordings: list[Recording], usual: Recording) -> list[str]:
    """What the reader assumed, once for all the files that it concerns."""
    counts = Counter(note for recording in recordings for note in recording.notes)
    notes = [f"{n_files} files: {note}." for note, n_files in counts.items()]
    if ignored := [f"{name} ({why})" for name, why in usual.ignored.items()]:
        notes.append(f"Columns left out: {first_few(ignored, 12)}.")
    return notes


def _name(path: Path, folder: Path) -> str:
    name = (path.relative_to(folder) if path.is_relative_to(folder) else path).as_posix()
    return name.encode(errors="replace").decode()


def _file_table(
    loaded: dict[Entry, Recording],
    names: dict[Entry, str],
    usual: Recording,
    found: dict[Entry, list[str]],
    warnings: list[str],
) -> pd.DataFrame:
    """`Study.files`. Copies bear on the scores, so they join the study's ``warnings`` too."""
    rows, copies = [], []
    first_with_signal: dict[int, str] = {}
    for entry, recording in loaded.items():
        faults = found[entry]
        twin = first_with_signal.setdefault(hash(recording.signal.tobytes()), names[entry])
        if twin != names[entry]:
            faults.append(Fault.of("copy", f"it repeats {twin}, which inflates the scores"))
            copies.append(names[entry])
        if only_one_states_units(recording, usual):
            said = f"only one of this file and {usual.path.name} states its unit"
            faults.append(Fault.of("unit", said))
        rows.append((names[entry], entry.subject, recording.signal.shape[1] / recording.fs, faults))
    if copies:
        warnings.append(
            f"{first_few(copies, 8)}: each is a copy of another file, so a model is tested on what "
            "it was trained on, and the scores are too high. Take the copies out."
        )
    return pd.DataFrame(rows, columns=["file", "subject", "seconds", "warnings"])
