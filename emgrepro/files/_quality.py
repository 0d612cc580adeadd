"""Signs that something went wrong in a recording."""

import numpy as np

from emgrepro.files._doubts import doubts, may_lie_in_rows
from emgrepro.files._filled_gaps import filled_rows, filled_samples
from emgrepro.files._recording import Recording
from emgrepro.files._sheets import first_few
from emgrepro.files._warning_types import Fault
from emgrepro.files._waveforms import finite, run_lengths, spectrum

_CLIPPED_SHARE = 0.001
_HUM_RATIO = 10  # of the power at the mains frequency to that around it
_DROPOUT_SECONDS = 0.05


def missing(recording: Recording) -> str | None:
    """Where the first NaN or infinity is, if there is one."""
    bad = ~np.isfinite(recording.signal)
    if not bad.any():
        return None
    sample, channel = np.unravel_index(bad.T.argmax(), bad.T.shape)
    return (
        f"{bad.sum()} values are missing, NaN or infinite, the first at sample {sample + 1} of "
        f"{recording.channels[channel]!r}"
    )


def quality(recording: Recording) -> list[str]:
    """Warnings of gaps, flat and duplicate channels, clipping and mains interference ("hum").

    Doubts of how the file was read come first: channels in rows, several samples to a row, signed
    samples logged as unsigned, and envelopes. Each names the option that settles it.
    """
    found: list[str] = [*doubts(recording)]
    if may_lie_in_rows(recording):  # all else would be of false channels
        return found
    lines = [Fault.of(Fault.GAP, where)] if (where := missing(recording)) else []
    lines += [Fault.of(kind, cases) for kind, cases in signal_faults(recording).items()]
    return [*found, *recording.warnings, *lines]


def signal_faults(recording: Recording) -> dict[str, str]:
    """By kind, such as ``"flat"`` or ``"50 Hz hum"``, the channels that have a fault."""
    fs = recording.fs
    found: dict[str, list[str]] = {}
    seen: dict[int, str] = {}
    dropout = max(20, _DROPOUT_SECONDS * fs)
    for name, row in zip(map(repr, recording.channels), recording.signal, strict=True):
        x = finite(row)
        if len(x) < 2 or x.min() == x.max():
            found.setdefault("flat", []).append(name)
            continue
        if (twin := seen.setdefault(hash(x.tobytes()), name)) != name:
            found.setdefault("duplicate", []).append(f"{name} repeats {twin}")
        if share := _clipped(x):
            found.setdefault("clipping", []).append(f"{name} ({share:.1%} of samples)")
        if (still := run_lengths(x).max()) >= dropout:
            found.setdefault(Fault.GAP, []).append(f"{name} stands still for {still / fs:.2g} s")
        if filled := filled_samples(x, dropout):
            found.setdefault(Fault.FILLED, []).append(f"{name} {filled}")
        for mains in _hum(x, fs):
            found.setdefault(f"{mains} Hz hum", []).append(name)
    if not found.keys() & {Fault.GAP, Fault.FILLED} and (filled := filled_rows(recording.signal)):
        found[Fault.FILLED] = [filled]
    return {kind: first_few(cases, 8) for kind, cases in found.items()}


def _clipped(x: np.ndarray) -> float:
    """The share of samples piled up at either extreme; a sound signal thins out there."""
    low, high = x.min(), x.max()
    step = (high - low) / 1000
    piled = 0
    for distance in (x - low, high - x):
        at_limit, inside = np.sum(distance <= step), distance[distance > step]
        next_in = np.sum(inside <= inside.min() + step)
        if at_limit >= max(5, 2 * next_in):
            piled += at_limit
    return piled / len(x) if piled >= _CLIPPED_SHARE * len(x) else 0.0


def _hum(x: np.ndarray, fs: float) -> list[int]:
    if len(x) < 2 * fs or fs < 140:
        return []
    frequencies, power = spectrum(x / np.abs(x).max(), fs, round(fs))
    offsets = {mains: np.abs(frequencies - mains) for mains in (50, 60)}
    return [
        mains
        for mains, offset in offsets.items()
        if power[offset < 0.7].max() > _HUM_RATIO * np.median(power[(offset > 2) & (offset < 9)])
    ]
