"""A sampling rate, and any gaps, from a column of times.

A device's own clock ticks evenly, and skips whole ticks when samples are lost. A computer's stamps
say only when samples arrived: late, in bursts, or to the nearest tick of a coarse clock. Their rate
is the number of samples that arrived over the time that it took.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from emgrepro.files._sheets import Column
from emgrepro.files._vocabulary import SECONDS, unit_of
from emgrepro.files._waveforms import finite, ticks

_PLAUSIBLE = (50, 200_000)  # Hz
_SLACK = 0.55  # of a tick: steps of 2 ms that are rounded to 1 or 3 are still single ticks
_LONGEST_WAIT = 2.0  # seconds between bursts; anything longer is a pause in the recording


class Clock(NamedTuple):
    """What a column of times shows.

    Attributes
    ----------
    name
        Of the column.
    rate
        ``None`` if they do not advance, or if their unit cannot be told.
    even
        Whether nearly all steps are alike, so that the clock can be trusted.
    averaged
        Whether the rate is an average over uneven steps.
    precision
        Of the rate, as a share of it.
    how
        What was assumed of the unit, if anything.
    rival
        Another rate that would explain the times as well, with regular losses.
    """

    name: str
    rate: float | None = None
    n_ticks: int = 0
    even: bool = False
    averaged: bool = False
    precision: float = 0.0
    how: str | None = None
    warnings: Sequence[str] = ()
    rival: float | None = None


class _Pace(NamedTuple):
    """``gaps`` are the positions of the steps in which samples were lost."""

    period: float
    precision: float
    gaps: np.ndarray
    averaged: bool
    rival: float | None = None


def read_clock(column: Column) -> Clock:
    times = ticks(column)
    times = np.empty(0) if times is None else finite(times)
    steps = np.diff(times)
    if not (steps > 0).any():
        return Clock(column.name)
    scale, how = _stated_unit(column, times[0])
    pace = _pace(times, steps, _LONGEST_WAIT / (scale or 1))
    if (scale is None or how) and not _is_plausible(pace.period * (scale or 1), bool(scale)):
        scale, how = None, None
    elif scale is None:
        scale, how = 1.0, "taken to be in seconds"
    is_usual = (steps > 0.75 * pace.period) & (steps < 1.25 * pace.period)
    even = not pace.averaged and np.count_nonzero(is_usual) > 0.9 * len(steps)
    rate = None if scale is None else _rounded(1 / (pace.period * scale), pace.precision)
    warnings = _warnings(steps, pace, scale)
    rival = 1 / (pace.rival * scale) if pace.rival and scale else None
    return Clock(
        column.name,
        rate,
        len(times),
        bool(even),
        pace.averaged,
        pace.precision,
        how,
        warnings,
        rival,
    )


def _pace(times: np.ndarray, steps: np.ndarray, longest_wait: float) -> _Pace:
    shortest, longest = steps.min(), steps.max()
    if longest < 1.2 * shortest:  # the usual case, which needs no more passes over the times
        span = times[-1] - times[0]
        return _Pace(span / len(steps), (longest - shortest) / span, np.empty(0, int), False)
    forward = steps if shortest > 0 else steps[steps > 0]
    usual = float(np.median(forward[:: len(forward) // 100_000 | 1]))
    if wait := _wait_between_bursts(times, steps, usual, longest_wait):
        pace = _by_arrivals(times, steps, wait)
        could_be_losses = pace.period < 10 * usual and _are_whole(
            forward[forward > 3 * usual] / usual
        )
        return pace._replace(rival=usual if could_be_losses else None)
    is_even = np.mean(np.abs(steps - usual) < 0.25 * usual) > 0.9
    tick = usual if is_even else _common_tick(steps, forward)
    if tick and not _is_coarse(times, steps, tick):
        return _by_ticks(steps, tick)
    return _by_arrivals(times, steps, _usual_wait(forward, max(longest_wait, 5 * usual)))


def _wait_between_bursts(
    times: np.ndarray, steps: np.ndarray, usual: float, longest_wait: float
) -> float | None:
    """Long steps that the samples after them make up for. Lost packets are not made up for."""
    ends = np.flatnonzero(steps > 3 * usual)
    if len(ends) < 3 or (wait := float(np.median(steps[ends]))) > longest_wait:
        return None
    ends = ends[steps[ends] < 5 * wait]
    if len(ends) < 3:
        return None
    periods = np.diff(times[ends]) / np.diff(ends)
    crowding = np.median(periods) / usual  # as a loss, 10 would be nine samples in ten
    is_steady = np.mean(np.abs(periods / np.median(periods) - 1) < 0.1) >= 0.8
    is_off_the_ticks = len(ends) >= 10 and not _are_whole(steps[ends] / usual)
    return wait if crowding > 10 or (is_steady and (crowding > 2 or is_off_the_ticks)) else None


def _are_whole(multiples: np.ndarray) -> bool:
    return bool(np.mean(np.abs(multiples - np.rint(multiples)) < 0.2) > 0.9)


def _common_tick(steps: np.ndarray, forward: np.ndarray) -> float | None:
    """The shortest step, if it is the commonest and the others are multiples of it."""
    shortest = np.quantile(forward, 0.02)
    tick = float(forward[forward <= 1.3 * shortest].mean())
    multiples = steps[(steps >= 0) & (steps < 20 * tick)] / tick
    counts = np.bincount(np.rint(multiples).astype(int), minlength=3)
    is_commonest = counts[1] >= 0.8 * counts.max() and counts[0] <= counts[1] / 100
    explains_most = len(multiples) > 0.75 * len(steps)
    return tick if is_commonest and explains_most and _are_whole(multiples) else None


def _is_coarse(times: np.ndarray, steps: np.ndarray, tick: float) -> bool:
    """Whether rounding explains the odd steps, as with 900 Hz stamped in whole milliseconds."""
    if abs(np.log10(tick) - round(np.log10(tick))) > 0.005:
        return False
    breaks = np.concatenate([[-1], np.flatnonzero(np.abs(steps) > 2.5 * tick), [len(steps)]])
    longest = int(np.diff(breaks).argmax())
    unbroken = times[breaks[longest] + 1 : breaks[longest + 1] + 1]
    n_odd = np.count_nonzero(np.abs(np.diff(unbroken) - tick) > tick / 2)
    line = np.linspace(unbroken[0], unbroken[-1], len(unbroken))
    return bool(n_odd >= 10 and len(breaks) < 100 and np.ptp(unbroken - line) < 1.5 * tick)


def _by_ticks(steps: np.ndarray, tick: float) -> _Pace:
    single = steps[np.abs(steps - tick) <= _SLACK * tick]
    is_gap = steps > (1 + _SLACK) * tick
    is_gap[:-1] &= np.abs(steps[1:]) >= (1 - _SLACK) * tick  # else it was only stamped late
    span = single.sum()
    return _Pace(span / len(single), np.ptp(single) / span, np.flatnonzero(is_gap), False)


def _usual_wait(forward: np.ndarray, longest: float) -> float:
    """The length of step in which half of the time passes, pauses and two outliers apart."""
    steps = np.sort(forward[forward <= longest])
    steps = steps[:-2] if len(steps) > 20 else steps
    elapsed = np.cumsum(steps)
    return float(steps[np.searchsorted(elapsed, elapsed[-1] / 2)])


def _by_arrivals(times: np.ndarray, steps: np.ndarray, wait: float) -> _Pace:
    """The first arrival holds an unknown backlog and the last may be partial: neither counts."""
    ends = np.flatnonzero((steps > wait / 4) | (steps < -5 * wait))
    if len(ends) < 2:
        return _Pace(np.ptp(times) / len(steps), 1.0, ends[:0], True)
    durations, counts = np.diff(times[ends]), np.diff(ends)
    is_normal = np.abs(durations) <= 5 * wait
    period = durations[is_normal].sum() / counts[is_normal].sum() if is_normal.any() else wait
    is_gap = durations - counts * period > 4 * wait  # unlike a stall, which a backlog follows
    counted = ~is_gap & (durations > -5 * wait)
    span = durations[counted].sum()
    if span <= 0:
        return _Pace(wait, 1.0, ends[:-1][is_gap], True)
    return _Pace(span / counts[counted].sum(), wait / span, ends[:-1][is_gap], True)


def _rounded(rate: float, precision: float) -> float:
    """A rate is whole if the rounding of the times can explain the rest."""
    rate = float(f"{rate:.7g}")
    is_whole = rate > 1 and abs(rate - round(rate)) <= rate * max(1e-6, precision)
    return float(round(rate)) if is_whole else rate


def _warnings(steps: np.ndarray, pace: _Pace, scale: float | None) -> list[str]:
    found = []
    if len(pace.gaps):
        lost = steps[pace.gaps].sum() / pace.period - len(pace.gaps)
        longest = f" and the longest of {steps[pace.gaps].max() * scale:.3g} s" if scale else ""
        found.append(
            f"its times have {len(pace.gaps)} gaps, the first after sample {pace.gaps[0] + 1}"
            f"{longest}: about {lost / (lost + len(steps) + 1):.1%} of the samples are missing"
        )
    if len(back := np.flatnonzero(steps < 0)):
        found.append(f"its times go backwards after sample {back[0] + 1}")
    if not pace.averaged and (
        n := np.count_nonzero((steps >= 0) & (steps < (1 - _SLACK) * pace.period))
    ):
        found.append(f"{n} of its times come too soon: those rows were held back or repeated")
    return found


def _stated_unit(column: Column, start: float) -> tuple[float | None, str | None]:
    """Seconds for each unit of the times, and what was assumed to find that."""
    stated = column.unit if column.unit in SECONDS else unit_of(column.name)
    if stated in SECONDS:
        return SECONDS[str(stated)], None
    if column.text is not None:
        return 1.0, None
    for unit in ("s", "ms", "us", "ns"):
        if 9e8 < start * SECONDS[unit] < 4e9:
            return SECONDS[unit], f"taken to be {unit} since 1970"
    return None, None


def _is_plausible(seconds: float, is_date: bool) -> bool:
    """An envelope may be logged slowly, but only a date tells that from another unit."""
    slowest = 5 if is_date else _PLAUSIBLE[0] * 0.99
    return slowest <= 1 / seconds <= _PLAUSIBLE[1]
