"""Settle a channel's rate, from all that the file and the user say of it."""

import numpy as np

from emgrepro.data._files import _roles
from emgrepro.data._files._clock import Clock, read_clock
from emgrepro.data._files._columns import Column, ReadError, Sheet

#: Rates that differ by less than this share count as one, since those from time stamps wander.
RATE_TOLERANCE = 0.02


def same_rate(a: float, b: float) -> bool:
    return abs(a - b) <= RATE_TOLERANCE * max(a, b)


def rates(
    sheet: Sheet, roles: list[str | None], chosen: list[int], given: float | None
) -> dict[int, tuple[float, str]]:
    """The rate of each chosen column, and its source. Columns with spaced samples are closed up."""
    columns = sheet.columns
    timed = [i for i, role in enumerate(roles) if role == _roles.TIME]
    clocks: dict[int, Clock | None] = {}
    stated = sheet.rates + [
        float(np.nanmax(column.values))
        for column, role in zip(columns, roles, strict=True)
        if role == _roles.RATE
    ]
    found = {}
    for position in chosen:
        column = columns[position]
        nearest = [i for i in reversed(timed) if i < position] + [i for i in timed if i > position]
        if len(timed) > 1:  # a clock that ends in another row is another sensor's
            nearest = [i for i in nearest if len(columns[i].values) >= len(column.values)]
            nearest.sort(key=lambda i: len(columns[i].values) != len(column.values))
        clock, name = None, columns[nearest[0]].name if nearest else None
        for i in nearest:
            if i not in clocks:
                clocks[i] = read_clock(columns[i])
            if clock := clocks[i]:
                name = columns[i].name
                break
        spacing = _close_up(column)
        own = [column.rate] if column.rate else [rate / spacing for rate in stated]
        if clock:
            # A time column that has a value in every row ticks faster than a spaced channel.
            ticks = np.isfinite(columns[i].values).sum() or len(columns[i].values)
            faster = spacing if ticks > 1.5 * len(column.values) else 1
            clock = clock._replace(rate=clock.rate / faster)
        found[position] = _settle(sheet, [r for r in own if 0 < r < np.inf], clock, name, given)
        if given:  # only the ratios between channels can still be known
            found[position] = (
                column.rate or (clock.rate if clock else 1 / spacing),
                found[position][1],
            )
    if given:
        fastest = max(rate for rate, _ in found.values())
        return {i: (given * (rate / fastest), source) for i, (rate, source) in found.items()}
    return found


def _settle(
    sheet: Sheet, stated: list[float], clock: Clock | None, name: str | None, given: float | None
) -> tuple[float, str]:
    sheet.warnings += clock.warnings if clock and (clock.even or not (stated or given)) else []
    if given:
        known = stated or ([clock.rate] if clock else [])
        if known and not any(same_rate(given, rate) for rate in known):
            sheet.warnings.append(f"--fs is {given:g} Hz, but the file gives {known[0]:g} Hz")
        return given, "given by --fs"
    if clock and stated:
        stated = [rate for rate in stated if same_rate(rate, clock.rate)] or stated
        if clock.even and not same_rate(stated[0], clock.rate):
            raise ReadError(
                f"it states {stated[0]:g} Hz, but {name!r} gives {clock.rate:g} Hz; give the "
                "rate with --fs"
            )
    if stated and not same_rate(min(stated), max(stated)):
        listed = ", ".join(f"{rate:g}" for rate in sorted(set(stated)))
        raise ReadError(f"it states several rates ({listed} Hz); give the EMG's with --fs")
    if stated:
        return float(f"{stated[0]:.9g}"), "stated in the file"
    if clock is None:
        cause = f", and the unit of {name!r} is unclear" if name else ""
        raise ReadError(f"it does not state its sampling rate{cause}; give it with --fs")
    if not clock.even:
        sheet.warnings.append(f"{name!r} steps unevenly, so the rate is its average; --fs sets it")
    if clock.how:
        sheet.notes.append(f"{name!r} was {clock.how}; if that is wrong, give --fs")
    return clock.rate, f"from {name!r}"


def _close_up(column: Column) -> int:
    """Drop the gaps of a column that has a value in only every n-th row, and give n."""
    rows = np.flatnonzero(~np.isnan(column.values))
    steps = np.diff(rows)
    if len(steps) < 4 or steps[0] == 1 or (steps != steps[0]).any():
        return 1
    column.values = column.values[rows]
    return int(steps[0])
