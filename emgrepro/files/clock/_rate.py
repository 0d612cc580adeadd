"""Settle a channel's rate, from all that the file and the user say of it."""

from typing import NamedTuple

from emgrepro.errors import ReadError
from emgrepro.files._sheets import Sheet
from emgrepro.files._warning_types import Doubt
from emgrepro.files.clock._time_stamps import Clock


class AveragedSource(str):
    """The ``fs_source`` of a rate that is an average over uneven time stamps, and so wanders."""


class Rate(NamedTuple):
    hertz: float
    source: str


def same_rate(a: float, b: float, tolerance: float = 0.001) -> bool:
    return abs(a - b) <= tolerance * max(a, b)


def near_rate(a: float, b: float) -> bool:
    """For a rate from time stamps, which wander."""
    return same_rate(a, b, 0.02)


def has_rate(rate: float, source: str, wanted: float) -> bool:
    """Whether a `Recording`'s ``fs``, given its ``fs_source``, counts as the ``wanted`` rate."""
    is_close = near_rate if isinstance(source, AveragedSource) else same_rate
    return is_close(rate, wanted)


def settle_rate(stated: list[float], clock: Clock, given: float | None, sheet: Sheet) -> Rate:
    """The rate ``given`` by the user comes first, then that ``stated``, and last the clock's."""
    name = clock.name
    sheet.warnings += clock.warnings
    if given:
        known = stated or ([clock.rate] if clock.rate and not clock.averaged else [])
        if known and not any(near_rate(given, rate) for rate in known):
            sheet.warnings.append(
                Doubt(f"--fs is {given:g} Hz, but the file gives {known[0]:g} Hz")
            )
        else:
            sheet.warnings += _shortfall(clock, given)
        return Rate(given, "given by --fs")
    if stated:
        return Rate(_stated(stated, clock, sheet), "stated in the file")
    if clock.rate is None:
        cause = f", and the unit of {name!r} is unclear" if name else ""
        raise ReadError(f"it does not state its sampling rate{cause}; give it with --fs")
    source = f"from {name!r}"
    if clock.averaged:
        source = AveragedSource(f"from the average of {name!r}")
        said = f"{name!r} steps unevenly, so the rate is its average, which is too low if samples"
        sheet.warnings.append(Doubt(f"{said} were lost; --fs sets it"))
    if clock.rival:
        said = (
            f"{name!r} has regular gaps: the samples came in bursts, as was assumed, or were taken "
            f"at {clock.rival:.5g} Hz and {1 - clock.rate / clock.rival:.0%} lost"
        )
        sheet.warnings.append(Doubt(f"{said}; --fs settles it"))
    if clock.how:
        sheet.notes.append(f"{name!r} was {clock.how}; if that is wrong, give --fs")
    return Rate(clock.rate, source)


def _stated(stated: list[float], clock: Clock, sheet: Sheet) -> float:
    """A stated rate wins over a noisy clock. Against an even one, the user has to decide."""
    if clock.rate:
        stated = [rate for rate in stated if near_rate(rate, clock.rate)] or stated
        if clock.even and not near_rate(stated[0], clock.rate):
            raise ReadError(
                f"it states {stated[0]:g} Hz, but {clock.name!r} gives {clock.rate:g} Hz; give the "
                "rate with --fs"
            )
        sheet.warnings += _shortfall(clock, stated[0])
    if not same_rate(min(stated), max(stated)):
        listed = ", ".join(f"{rate:g}" for rate in sorted(set(stated)))
        raise ReadError(f"it states several rates ({listed} Hz); give the EMG's with --fs")
    return float(f"{stated[0]:.9g}")


def _shortfall(clock: Clock, rate: float) -> list[str]:
    """A noisy clock hides single losses, but still shows how many samples came in all."""
    if not clock.rate or same_rate(clock.rate, rate, 0.01 + 2 * clock.precision):
        return []
    said = f"the rate is {rate:g} Hz, but by {clock.name!r} the file gives {clock.rate:g} Hz"
    if clock.rate > rate:
        return [f"{said}: rows may have been repeated"]
    return [f"{said}: about {1 - clock.rate / rate:.0%} of the samples may have been lost"]
