"""Read a folder of labelled recordings, and check that they belong together."""

from collections import Counter
from dataclasses import dataclass, field
from os import PathLike
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from emgrepro.data import Recordings
from emgrepro.errors import FileError
from emgrepro.files import ReadError, Recording, first_few, quality, read
from emgrepro.numerics.checks import check_positive
from emgrepro.study._cut_by_label import Stretch, long_enough, stretches_of, what_was_too_short
from emgrepro.study._list_files import Entry, entries
from emgrepro.study._match_channels import (
    aligned,
    channel_set,
    mismatches,
    only_one_states_units,
    with_channels,
)
from emgrepro.study._subjects_and_classes import (
    exercise_warnings,
    respelt,
    with_stated_subjects,
)

WINDOW = 0.5  # seconds
MAX_CLASSES = 100
SIMULATED = "simulated"  # the subject of recordings that the simulator made
FEWEST_SAMPLES = 16  # in a window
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
    """

    recordings: Recordings
    units: tuple[str | None, ...]
    window: float
    files: pd.DataFrame
    notes: list[str]
    warnings: list[str] = field(default_factory=list)
    session_patterns: tuple[str, ...] = ()
    too_short: str = ""


def read_folder(
    folder: str | PathLike[str],
    *,
    pattern: str | None = None,
    manifest: str | PathLike[str] | None = None,
    label_column: str | None = None,
    window: float = WINDOW,
    trim: float = 0,
    **reading: Any,
) -> Study:
    """Raises one `ReadError` that lists the faults of all the files.

    The arguments are those of ``emgrepro evaluate``; ``reading`` is for `emgrepro.files.read`.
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
    loaded, usual = _read_all(listed, window, reading | {"label_column": label_column})
    if any(SIMULATED in (e.subject, file.facts.get("subject")) for e, file in loaded.items()):
        warnings.append(f"The subject {SIMULATED!r} marks SIMULATED data, as from `emgrepro live`.")
    loaded = with_stated_subjects(loaded, notes, warnings)
    warnings += exercise_warnings(loaded)

    names = {entry: _name(entry.path, folder) for entry in loaded}
    stretches: list[Stretch] = []
    for entry, recording in loaded.items():
        signal = aligned(recording.signal, recording, usual)
        stretches += stretches_of(entry, names[entry], signal, recording)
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
    if faults := _class_faults([stretch.entry for stretch in kept]):
        raise ReadError("\n".join([f"{path}: {fault}" for path, fault in faults] + lost_classes))
    warnings += lost_classes
    if too_short:
        notes.append(too_short)
    notes += _design_notes(kept)
    if trim:
        notes.append(f"{trim:g} s were left out at each end of every recording.")
    elif label_column:
        notes.append(_ON_CUES)
    files = _file_table(loaded, names, usual, warnings)
    notes += _reading_notes(list(loaded.values()), usual) + warnings
    recordings = _as_recordings(folder.resolve().name, kept, usual)
    return Study(
        recordings, usual.units, window, files, notes, warnings, session_patterns, too_short
    )


def _read_all(
    listed: list[Entry], window: float, reading: dict[str, Any]
) -> tuple[dict[Entry, Recording], Recording]:
    """Every file, and a usual one among them."""
    loaded, faults = {}, []
    for entry in listed:
        try:
            loaded[entry] = read(entry.path, **reading)
        except FileError as error:
            faults.append((entry.path, error.fault))
    if not loaded:
        raise _listed(faults)
    usual = _usual(list(loaded.values()))
    length = round(window * usual.fs)
    if length < FEWEST_SAMPLES:
        raise ReadError(
            f"{usual.path}: {window:g} s at {usual.fs:g} Hz is under {FEWEST_SAMPLES} samples; "
            "raise --window, or check the rate"
        )
    for entry, recording in loaded.items():
        loaded[entry] = with_channels(recording, usual.channels, usual.ignored, **reading)
        found = mismatches(loaded[entry], usual.fs, usual.channels, length, str(usual.path))
        faults += [(recording.path, fault) for fault in found]
    if not reading["label_column"]:
        faults += _class_faults(listed)
    if faults:
        raise _listed(faults)
    return loaded, usual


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


def _listed(faults: list[tuple[Path, str]]) -> ReadError:
    """One line for each fault, after all the files that have it."""
    files: dict[str, list[str]] = {}
    for path, fault in faults:
        files.setdefault(fault, []).append(str(path))
    return ReadError("\n".join(f"{', '.join(own)}: {fault}" for fault, own in files.items()))


def _usual(recordings: list[Recording]) -> Recording:
    """One with the commonest rate and channels, so that errors name the odd files."""
    kinds = [(f"{own.fs:.3g}", channel_set(own.channels)) for own in recordings]
    commonest = Counter(kinds).most_common(1)[0][0]
    alike = [own for own, kind in zip(recordings, kinds, strict=True) if kind == commonest]
    return sorted(alike, key=lambda own: own.fs)[(len(alike) - 1) // 2]


def _name(path: Path, folder: Path) -> str:
    name = (path.relative_to(folder) if path.is_relative_to(folder) else path).as_posix()
    return name.encode(errors="replace").decode()


def _class_faults(recordings: list[Entry]) -> list[tuple[Path, str]]:
    table = pd.DataFrame(recordings)
    if (n := table["label"].nunique()) > MAX_CLASSES:
        fault = f"there are {n} classes, and the limit is {MAX_CLASSES}; check the labels"
        return [(recordings[0].path, fault)]
    advice = "add another, or say where the labels are with --pattern, --manifest or --label-column"
    return [
        (own["path"].iloc[0], f"its subject has a single class, {own['label'].iloc[0]!r}; {advice}")
        for _, own in table.groupby("subject")
        if own["label"].nunique() < 2
    ]


def _file_table(
    loaded: dict[Entry, Recording], names: dict[Entry, str], usual: Recording, warnings: list[str]
) -> pd.DataFrame:
    """`Study.files`. Copies bear on the scores, so they join the study's ``warnings`` too."""
    rows, copies = [], []
    first_with_signal: dict[int, str] = {}
    for entry, recording in loaded.items():
        faults = quality(recording)
        twin = first_with_signal.setdefault(hash(recording.signal.tobytes()), names[entry])
        if twin != names[entry]:
            faults.append(f"copy: it repeats {twin}, which inflates the scores")
            copies.append(names[entry])
        if only_one_states_units(recording, usual):
            faults.append(f"unit: only one of this file and {usual.path.name} states its unit")
        rows.append((names[entry], entry.subject, recording.signal.shape[1] / recording.fs, faults))
    if copies:
        warnings.append(
            f"{first_few(copies, 8)}: each is a copy of another file, so a model is tested on what "
            "it was trained on, and the scores are too high. Take the copies out."
        )
    return pd.DataFrame(rows, columns=["file", "subject", "seconds", "warnings"])
