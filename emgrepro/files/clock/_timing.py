"""Find each chosen channel's clock, and lay those that share a rate side by side."""

from functools import cache
from typing import NamedTuple

import numpy as np

from emgrepro.errors import ReadError
from emgrepro.files._sheets import Column, Role, Sheet, left_out, quoted_names
from emgrepro.files._waveforms import finite, row_spacing
from emgrepro.files.clock._rate import Rate, has_rate, settle_rate
from emgrepro.files.clock._sample_counters import losses
from emgrepro.files.clock._time_stamps import Clock, read_clock
from emgrepro.files.roles._selection import Selection


class Timing(NamedTuple):
    """What this stage hands on: a row of ``signal`` for each of the fastest ``channels``."""

    rate: Rate
    channels: list[Column]
    signal: np.ndarray


def time_channels(selection: Selection, given: float | None, per_row: int) -> Timing:
    """At the rate of the fastest chosen column. A slower one is an error if it surely is EMG.

    A time stamp stands for ``per_row`` samples.
    """
    sheet = selection.sheet
    spaced = {column: _closed_up(column.values) for column in selection.channels}
    rates = _rates(sheet, spaced, given, per_row)
    fastest = max(rate.hertz for rate in rates.values())
    channels = [column for column, rate in rates.items() if has_rate(*rate, fastest)]
    if slower := [column for column in rates if column not in channels]:
        if selection.by_user or any(column.role is Role.EMG for column in slower):
            raise ReadError(
                f"its channels have mixed rates: {slower[0].name!r} has {rates[slower[0]].hertz:g} "
                f"Hz and others {fastest:g} Hz; pick one rate with --channels"
            )
        sheet.warnings.append(left_out(f"{quoted_names(slower)} (a lower rate)"))
    signal = _stack(sheet, [spaced[column].values for column in channels])
    for counter in sheet.having(Role.COUNTER):
        if lost := losses(finite(counter.values)):
            sheet.warnings.append(f"its counter {counter.name!r} {lost}")
    return Timing(rates[channels[0]], channels, signal)


class _Samples(NamedTuple):
    """A channel's ``values``, which stood ``spacing`` rows apart."""

    values: np.ndarray
    spacing: int


def _closed_up(values: np.ndarray) -> _Samples:
    """Without the gaps of a column that has a value in only every n-th row."""
    if not np.isnan(values[:1000]).any():
        return _Samples(values, 1)
    rows = np.flatnonzero(~np.isnan(values))
    spacing = row_spacing(rows) if len(rows) > 4 else 1
    return _Samples(values[rows] if spacing > 1 else values, spacing)


def _rates(
    sheet: Sheet, channels: dict[Column, _Samples], given: float | None, per_row: int
) -> dict[Column, Rate]:
    clock_of = cache(read_clock)
    stated = sheet.rates + [float(np.nanmax(column.values)) for column in sheet.having(Role.RATE)]
    rates, relative = {}, {}
    for column, (values, spacing) in channels.items():
        nearest = _time_columns(sheet, column)
        working = next((times for times in nearest if clock_of(times).rate), None)
        clock = clock_of(working or nearest[0]) if nearest else Clock(name="")
        # A time column that has a value in every row ticks faster than a spaced channel.
        if clock.rate and spacing > 1 and clock.n_ticks > 1.5 * len(values):
            clock = clock._replace(rate=clock.rate / spacing)
        if clock.rate:
            clock = clock._replace(rate=clock.rate * per_row)
        own = [column.rate] if column.rate else [rate / spacing for rate in stated]
        own = [rate for rate in own if 0 < rate < np.inf]
        rates[column] = settle_rate(own, clock, given, sheet)
        relative[column] = column.rate or clock.rate or 1 / spacing
    if given:  # it is the fastest channel's
        fastest = max(relative.values())
        return {c: Rate(given * (relative[c] / fastest), rates[c].source) for c in rates}
    return rates


def _time_columns(sheet: Sheet, channel: Column) -> list[Column]:
    """Those that may be this channel's, the likeliest first."""
    position, n = sheet.columns.index(channel), len(channel.values)
    outwards = sheet.columns[:position][::-1] + sheet.columns[position + 1 :]
    nearest = [column for column in outwards if column.role is Role.TIME]
    if not sheet.has_rows:  # a variable of another length is another sensor's
        fitting = [times for times in nearest if abs(len(times.values) - n) <= max(1, n // 100)]
    elif len(sheet.having(Role.TIME)) < 2:
        return nearest
    else:  # and so is a column that ends sooner
        fitting = [times for times in nearest if len(times.values) >= n]
    return sorted(fitting, key=lambda t: (t.rate not in (None, channel.rate), len(t.values) != n))


def _stack(sheet: Sheet, channels: list[np.ndarray]) -> np.ndarray:
    """Channels on one clock that end early are missing samples; on their own, just shorter."""
    lengths = [len(values) for values in channels]
    n = min(lengths) if len(sheet.having(Role.TIME)) > 1 else max(lengths)
    if n < max(lengths):
        sheet.warnings.append(
            f"its channels have up to {max(lengths)} samples, and were cut to {n}"
        )
    n_timed = max((len(c.values) for c in sheet.having(Role.TIME, Role.COUNTER)), default=n)
    if sheet.has_rows and 0 < n - n_timed <= min(8, n // 4):
        sheet.warnings.append(
            f"its last {n - n_timed} rows have no time, like totals, and were skipped"
        )
        n = n_timed
    signal = np.empty((len(channels), n))
    for row, values in zip(signal, channels, strict=True):
        row[: len(values)] = values[:n]
        row[len(values) :] = np.nan
    return signal
