"""Where samples come from. Each kind of source has a module, which imports its own library."""

from collections.abc import Iterator
from contextlib import contextmanager

from emgrepro.errors import LiveError
from emgrepro.live.sources._base import Clock, Source, SourceEnded, SourceLost
from emgrepro.live.sources._replay import Replay
from emgrepro.live.sources._simulated import SimulatedArm

__all__ = [
    "Clock",
    "SimulatedArm",
    "Source",
    "SourceEnded",
    "SourceLost",
    "needing_extra",
    "open_source",
]


def open_source(
    address: str, *, fs: float | None = None, channels: str | None = None, baud: int = 115200
) -> Source:
    """``address`` is as for ``emgrepro live --source``. The source is connected on return."""
    kind, _, place = address.partition(":")
    source: Source
    if address == "simulated":
        if channels:
            raise LiveError("the simulator always has eight channels; leave out --channels")
        source = SimulatedArm(fs or 1000)
    elif kind == "replay" and place:
        source = Replay(place, fs, channels)
    elif kind == "serial" and place:
        with needing_extra():
            from emgrepro.live.sources._serial import SerialLines
        source = SerialLines(place, fs, channels, baud)
    elif kind == "lsl":
        with needing_extra():
            from emgrepro.live.sources._lsl import LabStream
        source = LabStream(place, fs, channels)
    else:
        raise LiveError(
            f"unknown source {address!r}; give serial:PORT, lsl:NAME, replay:FILE or simulated"
        )
    try:
        source.connect()
    except BaseException:
        source.close()
        raise
    return source


@contextmanager
def needing_extra() -> Iterator[None]:
    try:
        yield
    except ImportError as error:
        raise LiveError(
            f"{error.name} is missing; install the extra `live`: pip install '.[live]' in a clone"
        ) from error
    except RuntimeError as error:  # pylsl's, where its wheel brings no compiled library
        raise LiveError(" ".join(str(error).split())) from error
