"""What every source offers."""

import re
import threading
import time
from abc import ABC, abstractmethod
from functools import cached_property

import numpy as np

from emgrepro.errors import LiveError

LARGEST = 1e30  # no sample is beyond this, so that its square is still a number


class SourceLost(LiveError):
    """The device is gone. `Source.connect` may bring it back."""


class SourceEnded(SourceLost):
    """A replay has reached its end."""


class Clock:
    """The time of a source, and of all that reads it. Once ``stopped`` is set, no sleep lasts."""

    def __init__(self) -> None:
        self.stopped = threading.Event()

    def now(self) -> float:
        return time.monotonic()

    def sleep_until(self, moment: float) -> None:
        self.stopped.wait(moment - self.now())


class Source(ABC):
    """A device, or something that stands in for one.

    Attributes
    ----------
    kind
        The first word of its address.
    channels, units
        Known once it is connected. A unit is a key of ``VOLTS``, or ``None``.
    is_simulated
        Whether the samples were made by the simulator, now or before.
    n_skipped
        How many lines or samples made no sense, and were left out.
    """

    kind: str
    name: str
    fs: float
    channels: tuple[str, ...] = ()
    units: tuple[str | None, ...] = ()
    is_simulated = False
    n_skipped = 0

    @cached_property
    def clock(self) -> Clock:
        """A test puts its own here."""
        return Clock()

    @property
    def is_device(self) -> bool:
        """The others keep their own rate, and nobody is wired to them."""
        return self.kind not in ("simulated", "replay")

    @abstractmethod
    def connect(self) -> None:
        """At the start, and again after a `SourceLost`."""

    @abstractmethod
    def read(self) -> np.ndarray:
        """The new samples (channels, samples), if any. It waits no longer than about 0.1 s."""

    def close(self) -> None:  # noqa: B027
        """Let go of the device, if there is one."""

    def _settle_channels(self, names: list[str]) -> None:
        if self.channels and len(names) != len(self.channels):
            raise SourceLost(
                f"{self.name} now has {len(names)} channels, and had {len(self.channels)} before"
            )
        self.channels = tuple(names)


def positions(wanted: str | None, n_columns: int) -> list[int]:
    """From 0, for a text such as ``1,3-5`` that counts from 1. With none, all the columns."""
    chosen: list[int] = []
    for part in (wanted or f"1-{n_columns}").split(","):
        found = re.fullmatch(r"\s*(\d{1,6})(?:-(\d{1,6}))?\s*", part)
        first, last = (int(found[1]), int(found[2] or found[1])) if found else (0, 0)
        if not 1 <= first <= last <= n_columns:
            raise LiveError(
                f"--channels must be positions from 1 to {n_columns}, such as 1,2 or 2-9, and "
                f"{part!r} is not"
            )
        chosen += range(first - 1, last)
    return list(dict.fromkeys(chosen))
