"""The target test: decisions move a cursor, which must stay on each target for a moment."""

import math
import random
from typing import Any, NamedTuple

import numpy as np

from emgrepro.errors import LiveError
from emgrepro.streaming import Decision

DIRECTIONS = {"left": (-1, 0), "right": (1, 0), "up": (0, 1), "down": (0, -1)}
SPEED = 0.4  # a second, in a field that reaches from -1 to 1
PAUSE, DWELL, TIME_LIMIT = 1.5, 1.0, 15.0  # seconds
_SIZES = ((0.4, 0.3), (0.8, 0.16))  # the distance and the width of an easy and a hard target
_N_TARGETS = 8


class Target(NamedTuple):
    direction: str
    distance: float
    width: float

    @property
    def centre(self) -> np.ndarray:
        return self.distance * np.array(DIRECTIONS[self.direction])

    @property
    def bits(self) -> float:
        return math.log2(self.distance / self.width + 1)


class TargetTest:
    """``moves`` gives the gesture for each direction. Its clock is that of the decisions."""

    def __init__(self, moves: dict[str, str]) -> None:
        axes = [{"left", "right"}, {"up", "down"}, set(DIRECTIONS)]
        if set(moves) not in axes or len(set(moves.values())) < len(moves):
            raise LiveError(
                "Choose a gesture for left and another for right, or for up and down, or a "
                "different one for each of all four."
            )
        self._moves = moves
        self._steps = {gesture: np.array(DIRECTIONS[way]) for way, gesture in moves.items()}
        targets = [Target(direction, *size) for direction in moves for size in _SIZES]
        self.targets = random.sample(targets * (_N_TARGETS // len(targets)), _N_TARGETS)
        self.attempts: list[dict[str, Any]] = []
        self._begin_attempt()

    def _begin_attempt(self) -> None:
        self.cursor = np.zeros(2)
        self._starts: float | None = None
        self._entered: float | None = None
        self._now, self._n_overshoots = 0.0, 0

    @property
    def is_finished(self) -> bool:
        return len(self.attempts) == len(self.targets)

    def push(self, decision: Decision) -> None:
        if self._starts is None:
            self._starts = self._now = decision.time + PAUSE
        if decision.time <= self._starts or self.is_finished:
            return
        if decision.label in self._steps:
            step = SPEED * (decision.time - self._now) * self._steps[decision.label]
            self.cursor = np.clip(self.cursor + step, -1, 1)
        self._now = decision.time
        target = self.targets[len(self.attempts)]
        is_inside = np.abs(self.cursor - target.centre).max() <= target.width / 2
        if is_inside and self._entered is None:
            self._entered = self._now
        elif not is_inside and self._entered is not None:
            self._entered, self._n_overshoots = None, self._n_overshoots + 1
        if self._entered is not None and self._now - self._entered >= DWELL - 1e-9:
            self._end_attempt(target, self._entered - self._starts)
        elif self._entered is None and self._now - self._starts >= TIME_LIMIT:
            self._end_attempt(target, None)

    def shown(self) -> dict[str, Any]:
        target = self.targets[min(len(self.attempts), len(self.targets) - 1)]
        return {
            "moves": self._moves,
            "cursor": self.cursor.tolist(),
            "target": target.centre.tolist(),
            "width": target.width,
            "waiting": self._starts is None or self._now <= self._starts,
            "inside": self._entered is not None,
            "number": min(len(self.attempts) + 1, len(self.targets)),
            "total": len(self.targets),
        }

    def result(self) -> dict[str, Any]:
        """The means over the targets. One that was missed has a throughput of 0."""
        return {
            "completion": 100 * np.mean([own["seconds"] is not None for own in self.attempts]),
            "overshoots": np.mean([own["overshoots"] for own in self.attempts]),
            "throughput": np.mean([own["throughput"] for own in self.attempts]),
            "attempts": self.attempts,
        }

    def _end_attempt(self, target: Target, seconds: float | None) -> None:
        """``seconds`` are those up to the last entry, and so without the time of holding."""
        scores = {
            "seconds": seconds and round(seconds, 6),
            "overshoots": self._n_overshoots,
            "throughput": target.bits / seconds if seconds else 0.0,
        }
        self.attempts.append(target._asdict() | scores)
        self._begin_attempt()
