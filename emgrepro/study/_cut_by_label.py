"""Cut files into stretches with one label, each of which counts as a recording."""

import shlex
from collections import Counter
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

import numpy as np
import pandas as pd

from emgrepro.files import Recording, first_few
from emgrepro.study._list_files import Entry


class Stretch(NamedTuple):
    """``repetition`` is empty unless the file numbers its repetitions."""

    entry: Entry
    name: str
    signal: np.ndarray
    repetition: str = ""


def stretches_of(entry: Entry, name: str, signal: np.ndarray, file: Recording) -> Iterator[Stretch]:
    """The whole file, or each run of one label in its column of labels."""
    labels = file.labels
    if labels is None:
        yield Stretch(entry, name, signal)
        return
    stated = _repetitions(labels, file.repetitions)
    filled = stated.bfill().ffill().fillna("").to_numpy(object)
    for start, stop in _runs(labels, stated):
        if labels[start]:
            yield Stretch(
                entry._replace(label=labels[start]),
                f"{name} from sample {start + 1}",
                signal[:, start:stop],
                filled[(start + stop) // 2],
            )


def _runs(labels: np.ndarray, repetitions: pd.Series) -> Iterator[tuple[int, int]]:
    """Runs of one label, which are cut where one whole repetition follows straight on another.

    A number that only lags or leads the label must not cut a movement's tail off into another fold.
    """
    codes = pd.factorize(repetitions)[0]
    turns = np.flatnonzero((codes[1:] != codes[:-1]) & (np.minimum(codes[1:], codes[:-1]) >= 0)) + 1
    for start, stop in pairwise([0, *np.flatnonzero(labels[1:] != labels[:-1]) + 1, len(labels)]):
        bounds = np.array([start, *turns[(turns > start) & (turns < stop)], stop])
        is_whole = np.diff(bounds) > np.diff(bounds).max() / 2
        yield from pairwise([start, *bounds[1:-1][is_whole[1:] & is_whole[:-1]], stop])


def _repetitions(labels: np.ndarray, stated: np.ndarray | None) -> pd.Series:
    """Missing where there is none. NinaPro gives all rest the number 0, which counts as none."""
    if stated is None:
        return pd.Series(None, range(len(labels)), dtype=object)
    is_zero = stated == "0"
    only_rest = (
        is_zero.any() and pd.Series(labels[is_zero]).value_counts(normalize=True).max() > 0.6
    )
    return pd.Series(stated, dtype=object).mask((stated == "") | (is_zero & only_rest))


def long_enough(stretches: list[Stretch], length: int, n_trimmed: int) -> list[Stretch]:
    """Those that still hold a window, less ``n_trimmed`` samples at each end."""
    return [
        stretch._replace(signal=stretch.signal[:, n_trimmed : -n_trimmed or None])
        for stretch in stretches
        if stretch.signal.shape[1] - 2 * n_trimmed >= length
    ]


def what_was_too_short(
    stretches: list[Stretch], kept: list[Stretch], *, is_trimmed: bool
) -> tuple[str, list[str]]:
    """A note on those that were not kept, if any, and a warning for each class that vanished."""
    lost = Counter(own.entry.label for own in stretches) - Counter(own.entry.label for own in kept)
    if not lost:
        return "", []
    counts = first_few([f"{n} of {label!r}" for label, n in sorted(lost.items())], 12)
    note = (
        f"{lost.total()} labelled stretches were shorter than the window"
        f"{' once trimmed' * is_trimmed}, and were left out: {counts}."
    )
    warnings = []
    for label in sorted(lost):
        before, after = _subjects_with(label, stretches), _subjects_with(label, kept)
        if without := [subject for subject in before if subject not in after]:
            whose = f" of {first_few(without, 8)}" if after else ""
            warnings.append(
                f"The class {label!r}{whose} never lasts as long as the window, and was left out. "
                f"Lower --window{' or --trim' * is_trimmed} to keep it."
            )
    return note, warnings


def mark_warnings(stretches: list[Stretch]) -> list[str]:
    """Of labels under which no channel ever moves, as on padding."""
    moving = set()
    for stretch in stretches:
        if stretch.entry.label not in moving and np.ptp(stretch.signal, axis=1).any():
            moving.add(stretch.entry.label)
    return [
        f"The signal stands still under every {label!r}, as padding does. If that is a mark, and "
        f"no gesture, give --ignore-label {shlex.quote(label)}."
        for label in sorted({stretch.entry.label for stretch in stretches} - moving)
    ]


def _subjects_with(label: str, stretches: list[Stretch]) -> list[str]:
    return list(dict.fromkeys(own.entry.subject for own in stretches if own.entry.label == label))
