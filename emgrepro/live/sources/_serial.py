"""Lines of numbers on a serial port."""

import os
import re
from collections import Counter, deque

import numpy as np
import serial

from emgrepro.errors import LiveError
from emgrepro.live.sources._base import LARGEST, Source, SourceLost, positions
from emgrepro.live.sources._ports import Ports, ports_like, returned

_NUMBER = rb"[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?"
_LINE = re.compile(rb"%s(?:(?:[ \t]*,[ \t]*|[ \t]+)%s)*[ \t]*,?" % (_NUMBER, _NUMBER))
_LABEL = re.compile(rb"([A-Za-z][\w .-]{0,40}?) *[:=] *(?=[-+.\d])")
_LEGIBLE = re.compile(rb"[\t -~]+")
_LONGEST_LINE = 16_384  # bytes
_PATIENCE = 10  # seconds; many boards restart when their port is opened
_N_TO_COUNT_BY = 25  # lines, whose commonest length gives the number of columns


class LineParser:
    """Bytes to rows of numbers. How the bytes are cut into pieces makes no difference.

    With ``labels``, a line must name its numbers so, as in ``left:512,right:498``.
    """

    def __init__(self, starts_mid_line: bool = False) -> None:
        self.n_garbled = 0
        self.labels: list[bytes] = []
        self.latest_garbled: deque[bytes] = deque(maxlen=_N_TO_COUNT_BY)
        self._unfinished = b""
        self._is_dropping = starts_mid_line

    def rows(self, received: bytes) -> list[list[float]]:
        *lines, self._unfinished = re.split(rb"[\r\n]", self._unfinished + received)
        if lines and self._is_dropping:
            lines, self._is_dropping = lines[1:], False
        if len(self._unfinished) > _LONGEST_LINE:
            self.n_garbled += not self._is_dropping
            self._unfinished, self._is_dropping = b"", True
        rows = []
        for line in filter(None, map(bytes.strip, lines)):
            row = self._numbers(line) if len(line) <= _LONGEST_LINE else []
            if row and max(map(abs, row)) < LARGEST:
                rows.append(row)
            else:
                self.n_garbled += 1
                self.latest_garbled.append(line[:_LONGEST_LINE])
        return rows

    def take_up_labels(self) -> bool:
        """If nearly all the latest garbled lines have the same ones."""
        found = Counter(tuple(_LABEL.findall(line)) for line in self.latest_garbled)
        for labels, n_lines in found.most_common(1):
            if labels and n_lines > 0.8 * _N_TO_COUNT_BY:
                self.labels = list(labels)
        return bool(self.labels)

    def _numbers(self, line: bytes) -> list[float]:
        if self.labels:
            line = _LABEL.sub(b"", line) if _LABEL.findall(line) == self.labels else b""
        return list(map(float, line.replace(b",", b" ").split())) if _LINE.fullmatch(line) else []

    def end(self) -> None:
        """No more will come, so what is unfinished is half a line."""
        self.n_garbled += bool(self._unfinished.strip()) and not self._is_dropping
        self._unfinished = b""


class SerialLines(Source):
    kind = "serial"

    def __init__(self, port: str, fs: float | None, channels: str | None, baud: int) -> None:
        if fs is None:
            raise LiveError("a serial port does not state its rate; give it with --fs")
        self.name, self.fs = port, fs
        self._wanted, self._baud = channels, baud
        self._port: serial.Serial | None = None
        self._parser = LineParser()
        self._waiting: list[list[float]] = []
        self._ports_before: Ports = {}

    def connect(self) -> None:
        self.close()
        if self._ports_before:
            self.name = returned(self.name, self._ports_before)
        try:
            self._port = serial.Serial(self.name, self._baud, timeout=0.1, exclusive=True)
            first = self._port.read(1)
        except (OSError, ValueError, OverflowError) as error:
            number = getattr(error, "errno", None)  # pyserial's own words repeat it, twice
            cause = os.strerror(number) if number else "it does not work as a serial port"
            raise SourceLost(
                f"cannot open {self.name} ({cause}); check its name, its cable and --baud, and "
                "close any serial monitor"
            ) from error
        # A device that was already sending is caught in mid-line, and "23,45" may be half of
        # "123,45". One that was silent starts with a whole line.
        self._parser = LineParser(starts_mid_line=bool(first))
        self._waiting = self._parser.rows(first) + self._first_rows()
        ((self._n_columns, _),) = Counter(map(len, self._waiting)).most_common(1)
        self._columns = positions(self._wanted, self._n_columns)
        names = [label.decode() for label in self._parser.labels]
        if len(names) != self._n_columns:
            names = [f"column {number}" for number in range(1, self._n_columns + 1)]
        self._settle_channels([names[column] for column in self._columns])
        self._ports_before = ports_like(self.name)
        self.units = (None,) * len(self._columns)

    def read(self) -> np.ndarray:
        rows, self._waiting = self._waiting or self._receive(), []
        whole = [row for row in rows if len(row) == self._n_columns]
        self.n_skipped += len(rows) - len(whole)
        return np.reshape(whole, (-1, self._n_columns)).T[self._columns]

    def close(self) -> None:
        if self._port:
            self._port.close()

    def _first_rows(self) -> list[list[float]]:
        rows: list[list[float]] = []
        deadline, skipped_before = self.clock.now() + _PATIENCE, self.n_skipped
        while len(rows) < _N_TO_COUNT_BY and self.clock.now() < deadline:
            rows += self._receive()
            if not self._parser.labels and self._parser.take_up_labels():
                rows, self.n_skipped = [], skipped_before
        if len(rows) < _N_TO_COUNT_BY:
            advice = f"Check that its sketch runs, and that its speed is --baud {self._baud}"
            legible = [line for line in self._parser.latest_garbled if _LEGIBLE.fullmatch(line)]
            if len(legible) > _N_TO_COUNT_BY / 2:  # so the speed is right
                advice = (
                    f"One is {legible[-1][:60].decode()!r}. Print all of a sample's numbers on one "
                    "line, with commas between them, as in 512,498 or left:512,right:498"
                )
            raise SourceLost(
                f"{self.name} sent {len(rows)} lines of numbers in {_PATIENCE} s, and "
                f"{self.n_skipped - skipped_before} others. {advice}"
            )
        return rows

    def _receive(self) -> list[list[float]]:
        assert self._port
        try:
            return self._parser.rows(self._port.read(max(1, self._port.in_waiting)))
        except OSError as error:
            self._parser.end()
            raise SourceLost(
                f"{self.name} was unplugged, or another program is reading it"
            ) from error
        finally:
            self.n_skipped += self._parser.n_garbled
            self._parser.n_garbled = 0
