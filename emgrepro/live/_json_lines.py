"""Decisions as lines of JSON, for another program to act on."""

import json
from collections.abc import Callable, Iterator

from emgrepro.live._decider import Decider
from emgrepro.live._feed import Feed, SilenceError
from emgrepro.live._oscilloscope import Scope
from emgrepro.live.sources import SimulatedArm, SourceEnded
from emgrepro.streaming import Decision
from emgrepro.study import Model

_SECONDS_A_GESTURE = 2  # of the simulator, whose keys nobody holds here
_SIMULATED_ROUND = (None, *SimulatedArm.KEYS[:4])


def print_decisions(
    feed: Feed,
    model: Model,
    step: float,
    *,
    write: Callable[[str], None],
    warn: Callable[[str], None],
) -> None:
    """Until a replay ends. Raises `SourceLost` if a device goes, after its last decisions."""
    source, decider, n_decisions = feed.source, Decider(model, feed.source, step), 0
    if decider.doubt:
        warn(f"Warning: {decider.doubt}")
    try:
        for time, label, confidence in _decisions(feed, decider, warn):
            line = {"time": round(time, 6), "label": label, "confidence": confidence}
            if source.is_simulated:
                line["simulated"] = True
            if isinstance(source, SimulatedArm):
                turn = int(time / _SECONDS_A_GESTURE) % len(_SIMULATED_ROUND)
                source.key = _SIMULATED_ROUND[turn]
            write(json.dumps(line))
            n_decisions += 1
    finally:
        warn(f"Made {n_decisions} decisions; skipped {source.n_skipped} garbled lines or samples.")


def _decisions(feed: Feed, decider: Decider, warn: Callable[[str], None]) -> Iterator[Decision]:
    doubted: set[str] = set()
    n_skipped_said, n_unjudged = 0, 0
    scope = Scope(feed.source.fs, len(feed.source.channels), decider.model)
    while True:
        try:
            chunk = feed.take()
            yield from decider.push(chunk)
            scope.push(chunk)
            n_unjudged += chunk.shape[1]
        except SourceEnded:
            return
        except SilenceError as silence:
            warn(f"Warning: {silence}")
            decider.restart()
        doubts = feed.doubts()
        if n_unjudged >= feed.source.fs:
            scope.new_columns()
            doubts |= dict(scope.warnings())
            n_unjudged = 0
        for kind, doubt in doubts.items():
            if kind not in doubted:
                warn(f"Warning: {doubt}")
                doubted.add(kind)
        if feed.source.n_skipped >= max(1, 10 * n_skipped_said):  # ever more rarely
            n_skipped_said = feed.source.n_skipped
            warn(f"Warning: skipped {n_skipped_said} garbled lines or samples so far")
