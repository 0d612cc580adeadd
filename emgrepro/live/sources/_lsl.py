"""A Lab Streaming Layer stream."""

import numpy as np
import pylsl
from pylsl.util import LostError
from pylsl.util import TimeoutError as NoAnswerError

from emgrepro.errors import LiveError
from emgrepro.files import VOLTS
from emgrepro.live.sources._base import LARGEST, Source, SourceLost, positions
from emgrepro.numerics.plurals import counted

_PATIENCE = 5  # seconds
_UNITS = {"volts": "V", "millivolts": "mV", "microvolts": "uV"} | {unit: unit for unit in VOLTS}


class LabStream(Source):
    kind = "lsl"

    def __init__(self, name: str, fs: float | None, channels: str | None) -> None:
        self.name, self.fs = name, 0.0
        self._given_rate, self._wanted = fs, channels
        self._inlet: pylsl.StreamInlet | None = None

    def connect(self) -> None:
        self.close()
        # With `recover`, an outage would pass for a pause, and be joined into a recording.
        self._inlet = pylsl.StreamInlet(self._find(), max_buflen=30, recover=False)
        try:
            description = self._inlet.info(_PATIENCE)
            self._inlet.open_stream(_PATIENCE)
        except (LostError, NoAnswerError) as error:
            raise SourceLost(f"the stream {self.name!r} does not answer") from error
        if description.channel_format() == pylsl.cf_string:
            raise LiveError(f"the stream {self.name!r} carries text; name the one with the EMG")
        rate = self._given_rate or description.nominal_srate()
        if not rate:
            raise LiveError(f"the stream {self.name!r} states no rate; give it with --fs")
        if self.fs and rate != self.fs:
            raise SourceLost(f"{self.name} now has {rate:g} Hz, and had {self.fs:g} Hz before")
        self.fs, self._n_columns = rate, description.channel_count()
        self._columns = positions(self._wanted, self._n_columns)
        labels, units = (_stated(description, what) for what in ("label", "unit"))
        self._settle_channels([labels[i] or f"channel {i + 1}" for i in self._columns])
        self.units = tuple(_UNITS.get(units[i]) for i in self._columns)

    def read(self) -> np.ndarray:
        assert self._inlet
        try:
            first, _ = self._inlet.pull_sample(timeout=0.1)
            rows = [] if first is None else [first, *self._inlet.pull_chunk()[0]]
        except LostError as error:
            raise SourceLost(f"the stream {self.name!r} has stopped") from error
        chunk = np.array(rows, float).reshape(-1, self._n_columns).T[self._columns]
        is_sound = (np.abs(chunk) < LARGEST).all(axis=0)  # which NaN is not
        self.n_skipped += int(np.sum(~is_sound))
        return chunk[:, is_sound]

    def close(self) -> None:
        if self._inlet:
            self._inlet.close_stream()
        self._inlet = None

    def _find(self) -> pylsl.StreamInfo:
        """Among all streams, since a query by name would take a quote in it for syntax."""
        for seconds in (1, _PATIENCE - 1):
            streams = pylsl.resolve_streams(seconds)
            named = [stream for stream in streams if stream.name() == self.name]
            if streams and not self.name:
                break
            if len(named) == 1:
                return named[0]
            if named:
                hosts = ", ".join(stream.hostname() for stream in named)
                raise SourceLost(
                    f"{len(named)} streams are called {self.name!r}, on {hosts}; give yours a name "
                    "of its own, so that you do not record somebody else"
                )
        choices = "; ".join(sorted(map(_described, streams))) or "none"
        fault = f"no stream is called {self.name!r}" if self.name else "choose a stream"
        raise SourceLost(f"{fault}. Those that answer, for --source, are: {choices}")


def _described(stream: pylsl.StreamInfo) -> str:
    """Any type may hold EMG: OpenBCI's software calls its stream EEG."""
    holds = f"{counted(stream.channel_count(), 'channel')} at {stream.nominal_srate():g} Hz"
    return f"{'lsl:' + stream.name()!r} (type {stream.type() or 'not stated'}, {holds})"


def _stated(description: pylsl.StreamInfo, what: str) -> list[str]:
    """For each channel, or empty. pylsl's own getters may print, into our lines of JSON."""
    found, channel = [], description.desc().child("channels").child("channel")
    for _ in range(description.channel_count()):
        found.append("" if channel.empty() else channel.child_value(what))
        channel = channel if channel.empty() else channel.next_sibling()
    return found
