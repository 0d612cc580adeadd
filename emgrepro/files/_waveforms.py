"""What a column's values look like, whatever its name says: a clock, a counter or a signal."""

import re
from typing import NamedTuple

import numpy as np
import pandas as pd

from emgrepro.files._sheets import Column, Role

_N_BLOCKS, _BLOCK = 32, 256
_FEWEST = 50  # samples that show more than whether they vary


class Shape(NamedTuple):
    """The look of a signal.

    Attributes
    ----------
    kind
        What it is, if it has a shape that EMG does not have.
    roughness
        The size of a step over that of the signal: 1.4 for noise, 0 for a ramp.
    """

    kind: Role | None
    size: float = 0.0
    roughness: float = np.nan


def finite(values: np.ndarray) -> np.ndarray:
    """Without NaN and infinity, and without a copy if there are none."""
    is_finite = np.isfinite(values)
    return values if is_finite.all() else values[is_finite]


def run_lengths(values: np.ndarray) -> np.ndarray:
    """How long each run of one value lasts."""
    return np.diff(np.flatnonzero(np.diff(values, prepend=np.nan, append=np.nan)))


def spectrum(x: np.ndarray, fs: float, length: int) -> tuple[np.ndarray, np.ndarray]:
    """Welch's, unscaled. Importing SciPy's would take longer than all else that `inspect` does."""
    pieces = np.lib.stride_tricks.sliding_window_view(x, length)[:: length - length // 2]
    tapered = (pieces - pieces.mean(axis=1, keepdims=True)) * np.hanning(length + 1)[:-1]
    return np.fft.rfftfreq(length, 1 / fs), np.mean(np.abs(np.fft.rfft(tapered)) ** 2, axis=0)


def row_spacing(rows: np.ndarray) -> int:
    """The step between these ``rows`` if it is always the same, as a slower logger's is, or 1."""
    steps = np.unique(np.diff(rows))
    return int(steps[0]) if len(steps) == 1 else 1


def ticks(column: Column, most: int | None = None) -> np.ndarray | None:
    """The column as numbers, with times of day in seconds; ``None`` if it is other text.

    Only the first ``most`` times of day are read.
    """
    if column.text is None or np.isfinite(column.values).mean() > 0.5:
        return column.values
    if not re.search(r"\d:\d\d", column.text[0]) or not column.text[-1]:
        return None
    text = pd.Series(column.text[:most], dtype=object)
    if re.match(r"\d{4}-\d\d-\d\d", column.text[0]):
        dates = pd.to_datetime(text, format="ISO8601", errors="coerce", utc=True)
        if dates.notna().all():
            return (dates - dates[0]).dt.total_seconds().to_numpy()
    parts = text.str.extract(r"(?:(\d+):)?(\d+):(\d\d(?:[.,]\d+)?)")
    hours, minutes, seconds = (parts[i].str.replace(",", ".").astype(float) for i in parts)
    return np.unwrap((3600 * hours.fillna(0) + 60 * minutes + seconds).dropna(), period=86400)


def looks_like_time(values: np.ndarray) -> bool:
    if np.count_nonzero(np.diff(values[:1000]) < 0) > 250:  # which spares a pass over a signal
        return False
    steps = np.diff(finite(values))
    return bool(len(steps) >= 4 and np.mean(steps >= 0) > 0.995 and np.mean(steps > 0) > 0.02)


def is_counter(values: np.ndarray) -> bool:
    """Whether whole numbers rise by one, or else rise and start again, whatever they skip."""
    start = values[:5000]
    if len(start) < 5 or (start % 1).any():
        return False
    steps = np.diff(start)
    if np.mean(steps == 1) >= 0.8:
        return True
    rises, falls = steps[steps > 0], steps[steps < 0]
    return bool(
        len(rises) >= 3 * len(falls)
        and len(falls)
        and np.median(-falls) >= np.ptp(start) / 2
        and len(np.unique(start)) >= 8
        and len(rises) > len(steps) / 25
    )


def shape_of(values: np.ndarray) -> Shape:
    """Of the finite values. Long signals are judged on stretches from all over them."""
    values = finite(values)
    if not len(values):
        return Shape(None)
    low, high = values.min(), values.max()
    if low == high:
        return Shape(Role.FLAT if high else Role.ZERO)
    if len(values) < _FEWEST:
        return Shape(None)
    blocks = _stretches(values)
    scale = max(abs(low), abs(high))
    size = np.std(blocks / scale)
    roughness = np.std(np.diff(blocks / scale)) / size
    has_steps = np.mean(np.diff(blocks) != 0) < 0.1 and _has_steps(values)
    kind = Role.STEPS if has_steps else Role.PULSES if _has_two_levels(blocks) else None
    return Shape(kind, float(size * scale), float(roughness))


def _stretches(values: np.ndarray) -> np.ndarray:
    if len(values) > _N_BLOCKS * _BLOCK:
        starts = np.linspace(0, len(values) - _BLOCK, _N_BLOCKS).astype(int)
        blocks = values[starts[:, None] + np.arange(_BLOCK)]
        if blocks.min() < blocks.max():
            return blocks
    return values[None]


def _has_steps(values: np.ndarray) -> bool:
    """Few levels, which last or recur. A channel that runs into a rail has only one such."""
    lengths = run_lengths(values)
    n_changes, n_levels = len(lengths) - 1, len(np.unique(values[np.cumsum(lengths) - 1]))
    if n_changes >= len(values) / 50 or n_levels > 64:
        return False
    return bool(np.median(lengths) >= 5 or n_levels <= max(2, n_changes / 4))


def _has_two_levels(blocks: np.ndarray) -> bool:
    """A switch between two levels, perhaps with noise on it."""
    low, high = blocks.min(), blocks.max()
    place = (blocks - low) / (high - low)
    n_rarer = min(np.count_nonzero(place < 0.15), np.count_nonzero(place > 0.85))
    n_between = np.count_nonzero((place >= 0.15) & (place <= 0.85))
    n_switches = np.count_nonzero(np.diff(place > 0.5))
    # One level with noise and one without is a channel that reaches its rail.
    is_noisy = [np.ptp(blocks[side]) > 0 for side in (place < 0.15, place > 0.85)]
    return bool(
        n_between <= n_rarer / 10
        and 2 <= n_switches <= min(float(n_rarer), blocks.size / 25)
        and is_noisy[0] == is_noisy[1]
    )
