"""Read a study's files, and refuse at once all that do not go with the others."""

import mmap
import time
from collections import Counter
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any, TypeVar

import numpy as np
import pandas as pd

from emgrepro.errors import FileError
from emgrepro.evaluation import fan_out
from emgrepro.files import ReadError, Recording, doubts, read
from emgrepro.numerics.checks import within
from emgrepro.study._list_files import Entry
from emgrepro.study._match_channels import (
    channel_set,
    mismatches,
    with_channels,
)

Item = TypeVar("Item")
Result = TypeVar("Result")

MAX_CLASSES = 100
FEWEST_SAMPLES = 16  # in a window
_BATCH, _PATIENCE = 32, 5  # files, and seconds
_MOST_IN_DOUBLE = 16  # channels; a grid's signal is held in single precision


def read_all(
    listed: list[Entry], window: float, reading: dict[str, Any], progress: Callable[[str], None]
) -> tuple[dict[Entry, Recording], Recording]:
    """Every file, and a usual one among them."""
    loaded, faults = {}, []
    paths = [entry.path for entry in listed]
    outcomes = for_each(partial(_read_one, reading=reading), paths, "Read", progress)
    for entry, outcome in zip(listed, outcomes, strict=True):
        if isinstance(outcome, FileError):
            faults.append((entry.path, outcome.fault))
        else:
            loaded[entry] = outcome
    if not loaded:
        raise _listed(faults)
    usual = _usual(list(loaded.values()))
    length = round(window * usual.fs)
    if length < FEWEST_SAMPLES:
        raise ReadError(
            f"{usual.path}: {window:g} s at {usual.fs:g} Hz is under {FEWEST_SAMPLES} samples; "
            "raise --window, or check the rate" + "".join(f"; {doubt}" for doubt in doubts(usual))
        )
    for entry, recording in loaded.items():
        loaded[entry] = with_channels(recording, usual.channels, usual.ignored, **reading)
        found = mismatches(loaded[entry], usual.fs, usual.channels, length, str(usual.path))
        faults += [(recording.path, fault) for fault in found]
    if not reading["label_column"]:
        faults += class_faults(listed)
    if faults:
        raise _listed(faults)
    return loaded, usual


def _read_one(path: Path, reading: dict[str, Any]) -> Recording | FileError:
    try:
        recording = read(path, **reading)
    except FileError as error:
        return error
    if len(recording.channels) <= _MOST_IN_DOUBLE or not within(recording.signal, 1e30):
        return recording
    # In pages of its own. The heap would keep them after the command's first reading, beside the
    # report's kernel, which reads the files again.
    pages = mmap.mmap(-1, 4 * recording.signal.size)
    single = np.frombuffer(pages, np.float32).reshape(recording.signal.shape)
    single[:] = recording.signal
    return replace(recording, signal=single)


def for_each(
    work: Callable[[Item], Result], files: list[Item], done: str, progress: Callable[[str], None]
) -> list[Result]:
    """Workers take seconds to start, and so join in only once the work has proved long."""
    results: list[Result] = []
    began = told = time.monotonic()
    for start in range(0, len(files), _BATCH):
        batch, is_long = files[start : start + _BATCH], time.monotonic() - began > _PATIENCE
        results += fan_out(work, batch) if is_long else map(work, batch)
        if time.monotonic() - told > _PATIENCE and len(results) < len(files):
            progress(f"{done} {len(results):,} of {len(files):,} files")
            told = time.monotonic()
    return results


def _usual(recordings: list[Recording]) -> Recording:
    """One with the commonest rate and channels, so that errors name the odd files."""
    kinds = [(f"{own.fs:.3g}", channel_set(own.channels)) for own in recordings]
    commonest = Counter(kinds).most_common(1)[0][0]
    alike = [own for own, kind in zip(recordings, kinds, strict=True) if kind == commonest]
    return sorted(alike, key=lambda own: own.fs)[(len(alike) - 1) // 2]


def _listed(faults: list[tuple[Path, str]]) -> ReadError:
    """One line for each fault, after all the files that have it."""
    files: dict[str, list[str]] = {}
    for path, fault in faults:
        files.setdefault(fault, []).append(str(path))
    return ReadError("\n".join(f"{', '.join(own)}: {fault}" for fault, own in files.items()))


def class_faults(recordings: list[Entry]) -> list[tuple[Path, str]]:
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
