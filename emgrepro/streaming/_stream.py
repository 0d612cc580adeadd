"""From chunks of samples to timed decisions."""

from collections import deque
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike
from scipy.signal import sosfilt
from sklearn.utils.validation import check_is_fitted

from emgrepro.models import opinions
from emgrepro.numerics.checks import as_signal, check_count, check_fraction, check_positive
from emgrepro.signals import sections, settled_state


class Decision(NamedTuple):
    """``time`` is in seconds, at the end of the last sample used. A rejected label is ``None``."""

    time: float
    label: Any
    confidence: float


class Stream:
    """Feeds a fitted classifier of windows (rows, channels, samples) as the samples arrive.

    The decisions never depend on how the signal is cut into chunks. They are those of a causal
    `band_pass`, `windows` and a sum of probabilities over the whole recording.

    Parameters
    ----------
    model : classifier
        Already fitted.
    fs : float
        The sampling rate, in Hz.
    window, step : float
        In seconds: the length that ``model`` was trained on, and the time between decisions.
    n_windows : int
        How many of the latest windows a decision pools; fewer at the start.
    band : (float or None, float or None)
        The cut-offs, in Hz, of the causal filter that the training signals went through, if any.
    reject_below : float
        The confidence, from 0 to 1, under which a decision has no label. Confidence is the winner's
        mean probability, or its share of the votes if ``model`` gives no probabilities.

    Examples
    --------
    >>> import numpy as np
    >>> from emgrepro.decoder import Decoder
    >>> from emgrepro.streaming import Stream
    >>> y = np.arange(60) % 2  # two gestures, each strongest on its own channel
    >>> X = np.random.default_rng(0).normal(size=(60, 2, 100)) * (1 + 4 * np.eye(2)[y, :, None])
    >>> stream = Stream(Decoder(fs=200).fit(X, y), fs=200, window=0.5, step=0.25)
    >>> [(decision.time, decision.label) for decision in stream.push(np.hstack([X[1], X[3]]))]
    [(0.5, 1), (0.75, 1), (1.0, 1)]
    """

    def __init__(
        self,
        model: Any,
        *,
        fs: float,
        window: float,
        step: float,
        n_windows: int = 1,
        band: tuple[float | None, float | None] = (None, None),
        reject_below: float = 0.0,
    ) -> None:
        check_is_fitted(model)
        for name, value in (("fs", fs), ("window", window), ("step", step)):
            check_positive(name, value)
        check_count("n_windows", n_windows)
        check_fraction("reject_below", reject_below)
        self._length, self._step = round(window * fs), round(step * fs)
        if min(self._length, self._step) < 1:
            raise ValueError(f"window and step are in seconds, and need a sample each at {fs:g} Hz")
        if (trained := getattr(model, "window_shape_", [self._length])[-1]) != self._length:
            raise ValueError(f"window is in seconds, and the model was trained on {trained / fs:g}")
        self._model, self._fs, self._reject_below = model, fs, reject_below
        self._labels = np.asarray(model.classes_).tolist()
        self._sections = sections(*band, fs=fs)
        self._recent: deque[np.ndarray] = deque(maxlen=n_windows)
        self._buffer: np.ndarray | None = None
        self._filter_state = np.empty(0)
        self._n_seen, self._next_end = 0, self._length

    def push(self, chunk: ArrayLike) -> list[Decision]:
        """The decisions that ``chunk`` (channels, samples) completes.

        A chunk that raises an error leaves the stream as it was.
        """
        x = as_signal(chunk, 0)
        if x.ndim != 2 or (self._buffer is not None and len(x) != len(self._buffer)):
            wanted = "channels" if self._buffer is None else len(self._buffer)
            raise ValueError(f"a chunk must have the shape ({wanted}, samples), not {x.shape}")
        if not x.size:
            return []
        buffer, state = self._buffer, self._filter_state
        if len(self._sections):
            if buffer is None:
                state = settled_state(self._sections, x[:, 0])
            x, state = sosfilt(self._sections, x, zi=state)
        buffer = x if buffer is None else np.concatenate([buffer, x], axis=1)
        n_seen, recent, decisions = self._n_seen + x.shape[1], self._recent.copy(), []
        ends = range(self._next_end, n_seen + 1, self._step)
        for end in ends:
            stop = buffer.shape[1] - (n_seen - end)
            # One window a call: in a batch, rounding would depend on the size of the chunk.
            recent.append(opinions(self._model, buffer[None, :, stop - self._length : stop].copy()))
            decisions.append(self._decide(end, recent))
        self._buffer, self._filter_state = buffer[:, -self._length :].copy(), state
        self._n_seen, self._recent = n_seen, recent
        self._next_end += len(ends) * self._step
        return decisions

    def _decide(self, end: int, recent: deque[np.ndarray]) -> Decision:
        evidence = np.concatenate(recent).sum(axis=0)
        best = int(evidence.argmax())
        confidence = float(evidence[best]) / len(recent)
        label = self._labels[best] if confidence >= self._reject_below else None
        return Decision(end / self._fs, label, confidence)
