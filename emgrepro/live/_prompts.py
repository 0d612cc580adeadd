"""Ask for gestures in random order, and cut out the signal of each."""

import random
import re
from collections.abc import Iterable, Iterator, Mapping
from itertools import accumulate
from typing import Any, NamedTuple

import numpy as np

from emgrepro.errors import LiveError
from emgrepro.live.sources import SimulatedArm
from emgrepro.study import is_formula

REST = "rest"
FIRST_GESTURES = [REST, "flexion", "extension", "hand open", "hand close"]
_FOR_ONE_CHANNEL = [REST, "gentle", "firm"]
_USUAL_KEYS = dict(zip(FIRST_GESTURES[1:], SimulatedArm.KEYS, strict=False))
MOST_GESTURES, _LONGEST_NAME = 9, 40
# The muscles lag the cue, so the first second after it is not recorded.
_SECONDS_BEFORE = {"relax": 1.5, "start": 1.0}


class Take(NamedTuple):
    gesture: str
    signal: np.ndarray


def _letters(name: str) -> str:
    return re.sub(r"[\W_]", "", name.casefold()) or name


def is_rest(name: str) -> bool:
    return _letters(name) == REST


def suggested_gestures(n_channels: int) -> list[str]:
    if n_channels == 1:
        return _FOR_ONE_CHANNEL
    return FIRST_GESTURES if n_channels > 3 else FIRST_GESTURES[:3]


def in_usual_order(gestures: Iterable[str]) -> list[str]:
    """Those that the lab suggests come first, and the others in the order of the alphabet."""
    usual = [*FIRST_GESTURES, *_FOR_ONE_CHANNEL]

    def place(name: str) -> tuple[int, str]:
        return usual.index(name.casefold()) if name.casefold() in usual else len(usual), name

    return sorted(gestures, key=place)


def checked_gestures(names: list[str], recorded: list[str]) -> list[str]:
    """The names without blank ones, if they can be told apart from each other and ``recorded``.

    One that differs from a recorded name only in its capitals is that gesture.
    """
    spelling = {name.casefold(): name for name in recorded}
    typed = filter(None, (name.strip() for name in names))
    gestures = list(dict.fromkeys(spelling.get(name.casefold(), name) for name in typed))
    if len(gestures) > MOST_GESTURES or not gestures or len({*gestures, *recorded}) < 2:
        raise LiveError(f"Name 2 to {MOST_GESTURES} gestures, one on each line.")
    alike: dict[str, str] = {}
    for name in [*recorded, *gestures]:
        if name in gestures and (len(name) > _LONGEST_NAME or not name.isprintable()):
            raise LiveError(f"A name may have up to {_LONGEST_NAME} characters, all printable.")
        if name in gestures and is_formula(name):
            raise LiveError(f"A spreadsheet would take “{name}” for a formula. Start it otherwise.")
        if (other := alike.setdefault(_letters(name), name)) != name:
            raise LiveError(f"“{name}” and “{other}” are too much alike. Rename one.")
    return gestures


def keys_for(gestures: Iterable[str], earlier: Mapping[str, object]) -> dict[str, str]:
    """Which key makes the simulated arm do each gesture. With no key held, it rests.

    A gesture keeps its ``earlier`` key, or its recordings would be of two different ones.
    """
    names = in_usual_order(name for name in set(gestures) if not is_rest(name))
    keys: dict[str, str] = {}
    free = list(SimulatedArm.KEYS)
    for wishes in (earlier, {name: _USUAL_KEYS.get(name.casefold()) for name in names}):
        for name in names:
            if name not in keys and wishes.get(name) in free:
                keys[name] = str(wishes[name])
                free.remove(keys[name])
    keys |= zip([name for name in names if name not in keys], free, strict=False)
    return {name: keys[name] for name in names if name in keys}


class Prompter:
    """Its clock is the signal's. Each round has every gesture once, in an order of its own.

    A pause follows the last gesture too, so that every one can be taken back.
    """

    def __init__(self, gestures: list[str], n_rounds: int, seconds: float, fs: float) -> None:
        self.plan = [g for _ in range(n_rounds) for g in random.sample(gestures, len(gestures))]
        self.n_done = 0
        phases = _SECONDS_BEFORE | {"hold": seconds}
        lengths = [round(duration * fs) for duration in phases.values()]
        self._ends = dict(zip(phases, accumulate(lengths), strict=True))
        self._chunks: list[np.ndarray] = []
        self._n_samples = 0  # since this prompt began
        self._follows_a_take = False

    @property
    def is_finished(self) -> bool:
        return self.n_done == len(self.plan) and self._phase() != "relax"

    @property
    def is_just_after_a_take(self) -> bool:
        return self._follows_a_take and self._phase() == "relax"

    def restart(self) -> None:
        """The gesture under way, from its pause on."""
        self._chunks, self._n_samples, self._follows_a_take = [], 0, False

    def ask_again(self, gesture: str) -> None:
        """Next, and then go on with the one that was under way."""
        done, coming = self.plan[: self.n_done], self.plan[self.n_done :]
        if gesture in done:
            done.remove(gesture)
        self.plan, self.n_done = [*done, gesture, *coming], len(done)
        self.restart()

    def push(self, chunk: np.ndarray) -> Iterator[Take]:
        """The takes that this chunk completes."""
        self._chunks.append(chunk)
        self._n_samples += chunk.shape[1]
        start, end = self._ends["start"], self._ends["hold"]
        while self._n_samples >= end and self.n_done < len(self.plan):
            signal = np.concatenate(self._chunks, axis=1)
            self._chunks, self._n_samples = [signal[:, end:]], self._n_samples - end
            self.n_done += 1
            self._follows_a_take = True
            yield Take(self.plan[self.n_done - 1], signal[:, start:end])

    def shown(self) -> dict[str, Any]:
        """There is no gesture in the last pause."""
        return {
            "gesture": self.plan[self.n_done] if self.n_done < len(self.plan) else None,
            "phase": self._phase(),
            "just_after_a_take": self.is_just_after_a_take,
            "progress": round(self._n_samples / self._ends["hold"], 3),
            "number": min(self.n_done + 1, len(self.plan)),
            "total": len(self.plan),
        }

    def _phase(self) -> str:
        return next((name for name, end in self._ends.items() if self._n_samples < end), "hold")
