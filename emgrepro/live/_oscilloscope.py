"""What the page draws of the signal, and what it says of its quality."""

from itertools import compress
from pathlib import Path

import numpy as np

from emgrepro.files import ENVELOPE, Recording, doubts, is_counter, signal_faults
from emgrepro.study import Model

_BIN = 0.02  # seconds of signal that make one column of the picture
_OFFSET_SECONDS, _ENVELOPE_SECONDS = 2.0, 0.1  # how slowly each follows the signal
_JUDGED_SECONDS = 3
_SLOWEST_FOR_HUM = 140  # Hz
_OF_AN_ENVELOPE = (
    " (An envelope that lies at 0 during rest does this too. The raw output is better.)"
)
_RISING = (
    "The values of {} count upwards, like a clock's or a counter's. Leave it out: start the lab "
    "again with only the other columns, as in --channels {}."
)
_ENVELOPES = (
    "These look like envelopes, whose level the lab's decoder takes off. Use the sensor's raw "
    "output, or train with `emgrepro evaluate --envelope --save` and start the lab with --model."
)
_ADVICE = {
    "flat": "No signal on {}. Check that the electrode is on the skin, and its wire in place.",
    "clipping": "Clipping on {}: the peaks are cut off. Turn the sensor's gain down.",
    "50 Hz hum": "Mains interference (50 Hz) on {}. Press the electrodes down; avoid power cables.",
    "60 Hz hum": "Mains interference (60 Hz) on {}. Press the electrodes down; avoid power cables.",
    "duplicate": "Two channels are the same: {}. Check which pins the device reads.",
}


class Scope:
    """Holds only the last few seconds."""

    def __init__(self, fs: float, n_channels: int, model: Model | None = None) -> None:
        self._wants_envelopes = bool(model and model.is_for_envelopes)
        self._fs, self._bin = fs, max(1, round(_BIN * fs))
        self._recent = self._unbinned = np.empty((n_channels, 0))
        self._chunks: list[np.ndarray] = []
        self._offset: np.ndarray | None = None
        self._envelope = np.zeros(n_channels)

    def push(self, chunk: np.ndarray) -> None:
        self._chunks.append(chunk)

    def new_columns(self) -> list[list[list[float]]]:
        """Since the last call, each column's lows, highs and envelopes, about the offsets."""
        chunks, self._chunks = self._chunks, []
        n_kept = round(_JUDGED_SECONDS * self._fs)
        self._recent = np.concatenate([self._recent, *chunks], axis=1)[:, -n_kept:]
        waiting = np.concatenate([self._unbinned, *chunks], axis=1)
        n_binned = waiting.shape[1] - waiting.shape[1] % self._bin
        self._unbinned = waiting[:, n_binned:]
        return [self._column(waiting[:, i : i + self._bin]) for i in range(0, n_binned, self._bin)]

    def warnings(self) -> list[tuple[str, str]]:
        """Each fault's kind and its plain words, on the signal as of the last `new_columns`."""
        if self._recent.shape[1] < self._fs:
            return []
        names = tuple(f"channel {number + 1}" for number in range(len(self._recent)))
        units = (None,) * len(names)
        latest = Recording(Path(), self._recent, self._fs, "", names, units, {}, [], [])
        rising = [is_counter(x) or (x[-1] > x[0] and np.all(np.diff(x) >= 0)) for x in self._recent]
        others = ",".join(str(number) for number, rises in enumerate(rising, 1) if not rises)
        found = [("rising", _RISING.format(name, others or 2)) for name in compress(names, rising)]
        if not found and not self._wants_envelopes and ENVELOPE in doubts(latest):
            found.append(("envelope", _ENVELOPES))
        for kind, quoted in signal_faults(latest).items():
            where = quoted.replace("'", "")
            # Its tests for gaps are left out, since a sound envelope that stands still fails them.
            if kind in _ADVICE:
                may_be_fine = kind in ("flat", "clipping") and bool(self._recent.min() == 0)
                found.append((kind, _ADVICE[kind].format(where) + _OF_AN_ENVELOPE * may_be_fine))
        if self._fs < _SLOWEST_FOR_HUM:
            found.append(("slow", f"At {self._fs:g} Hz, mains interference cannot be detected."))
        return found

    def _column(self, samples: np.ndarray) -> list[list[float]]:
        seconds, mean = self._bin / self._fs, samples.mean(axis=1)
        offset = mean if self._offset is None else self._offset
        self._offset = offset + min(1, seconds / _OFFSET_SECONDS) * (mean - offset)
        centred = samples - self._offset[:, None]
        size = np.abs(centred).mean(axis=1)
        self._envelope += min(1, seconds / _ENVELOPE_SECONDS) * (size - self._envelope)
        rows = centred.min(axis=1), centred.max(axis=1), self._envelope
        return [[float(f"{value:.3g}") for value in row] for row in rows]
