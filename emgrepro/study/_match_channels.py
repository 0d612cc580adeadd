"""Set one signal's rate, channels and units beside another's, or beside a model's."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from typing import Any, Protocol

import numpy as np

from emgrepro.files import (
    ReadError,
    Recording,
    doubts,
    first_few,
    has_rate,
    missing,
    read,
    unit_factor,
)


class HasChannels(Protocol):
    """A recording, a model or a live source."""

    @property
    def channels(self) -> Sequence[str]: ...
    @property
    def units(self) -> Sequence[str | None]: ...


def channel_set(channels: Sequence[str]) -> tuple[str, ...]:
    """The same for names that differ only in their order or their case."""
    return tuple(sorted(name.casefold() for name in channels))


def mismatches(
    recording: Recording, fs: float, channels: Sequence[str], length: int, other: str
) -> Iterator[str]:
    """Why ``recording`` does not go with ``other``, which has that rate and those channels."""
    if where := missing(recording):
        yield f"{where}; repair the file, or leave the channel out with --channels"
    if not has_rate(recording.fs, recording.fs_source, fs):
        advice = "resample it"
        if abs(recording.fs / fs - 1) < 0.1:
            advice = f"if one free-running loop made both, give --fs {fs:.0f}, or else {advice}"
        yield f"mixed rates: it has {recording.fs:g} Hz, and {other} has {fs:g} Hz; {advice}"
    elif (n := recording.signal.shape[1]) < length:
        said = f"it is shorter than the window: {n} samples, where {length / fs:g} s needs {length}"
        yield "; ".join([said, *doubts(recording)])
    if channel_set(recording.channels) != channel_set(channels):
        ours, theirs = (", ".join(map(repr, own[:12])) for own in (recording.channels, channels))
        yield f"its channels are {ours}, but those of {other} are {theirs}; see --channels"


def aligned(signal: np.ndarray, own: HasChannels, wanted: HasChannels) -> np.ndarray:
    """``own``'s signal in the order of ``wanted``, and in its units where both are known.

    Channels are matched by name where the names are the same, and otherwise by position.
    """
    names, order = list(own.channels), list(range(len(signal)))
    if channel_set(names) == channel_set(wanted.channels) and len(set(names)) == len(names):
        folded = [name.casefold() for name in names]
        order = [
            names.index(c) if c in names else folded.index(c.casefold()) for c in wanted.channels
        ]
    factors = [unit_factor(own.units[i], unit) for i, unit in zip(order, wanted.units, strict=True)]
    if order == sorted(order) and set(factors) == {1.0}:
        return signal
    return signal[order] * np.array(factors)[:, None]


def only_one_states_units(one: HasChannels, other: HasChannels) -> bool:
    """If so, `aligned` cannot bring them to one scale."""
    return (None in one.units) != (None in other.units)


def with_channels(
    recording: Recording, expected: Sequence[str], left_out: Collection[str], **reading: Any
) -> Recording:
    """Read again if it has other channels only because a signal looked different in this file.

    A dead electrode may be left out of one file, and kept in the next. ``left_out`` are the columns
    that were left out beside the ``expected`` ones.
    """
    lacking = [name for name in expected if name not in recording.channels]
    surplus = [name for name in recording.channels if name not in expected]
    is_explained = set(lacking) <= set(recording.ignored) and set(surplus) <= set(left_out)
    if reading.get("channels") or not (lacking or surplus) or not is_explained:
        return recording
    reading["channels"] = list(expected)
    try:
        again = read(recording.path, **reading)
    except ReadError:
        return recording
    changes = [f"{name!r} was kept ({recording.ignored[name]})" for name in lacking]
    changes += [f"{name!r} was left out" for name in surplus]
    return replace(
        again, warnings=[*again.warnings, f"channels: to match the others, {first_few(changes, 8)}"]
    )
