"""What the page may ask for, each as a JSON object with ``do`` and its own fields."""

import json
from typing import Any

from emgrepro.errors import LiveError
from emgrepro.live._lab import NO_SIGNAL, Lab
from emgrepro.live._oscilloscope import Scope
from emgrepro.live.sources import SimulatedArm


def carry_out(message: str | bytes, lab: Lab, *, has_signal: bool) -> dict[str, Any] | None:
    """Gives the answer, if the page that asked needs one beyond the lab's state."""
    try:
        request = json.loads(message)
    except (ValueError, RecursionError):
        request = None
    arm = lab.source if isinstance(lab.source, SimulatedArm) else None
    match request:
        case {"do": "record" | "again" | "record again" | "adapt" | "test"} if not has_signal:
            raise LiveError(NO_SIGNAL)
        case {
            "do": "record",
            "gestures": str(lines),
            "rounds": int(rounds),
            "seconds": int(seconds) | float(seconds),
        }:
            lab.record(lines.splitlines(), rounds, seconds)
        case {"do": "train", "gestures": str(lines)}:
            lab.train(lines.splitlines())
        case {"do": "adapt"}:
            lab.adapt()
        case {"do": "smooth", "windows": int(n_windows), "confidence": int(least) | float(least)}:
            lab.smooth(n_windows, least)
        case {"do": "test", "moves": dict(moves)}:
            lab.start_test({direction: str(gesture) for direction, gesture in moves.items()})
        case {"do": "again"}:
            lab.start_again()
        case {"do": "take back", "file": str() | None as file}:
            lab.take_back(file)
        case {"do": "put back", "file": str(file)}:
            lab.put_back(file)
        case {"do": "record again", "file": str(file)}:
            lab.record_again(file)
        case {"do": "show", "file": str(file)}:
            scope = Scope(lab.source.fs, len(lab.source.channels))
            scope.push(lab.signal_of(file))
            return {"take": file, "columns": scope.new_columns()}
        case {"do": "new session", "file": str() | None as file}:
            lab.new_session(file)
        case {"do": "rejoin"}:
            lab.rejoin_sessions()
        case {"do": "start afresh"}:
            lab.start_afresh()
        case {"do": "stop"}:
            lab.stop()
        case {"do": "hold", "key": key} if arm and key in (None, *arm.KEYS):
            arm.key = key
        case {"do": "spoil", "fault": fault} if arm and fault in arm.FAULTS:
            arm.fault = fault
        case {"do": "turn"} if arm:
            arm.turn()
        case _:
            raise LiveError("The lab did not understand that. Check the numbers that you entered.")
    return None
