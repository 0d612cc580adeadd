"""What is wrong with a study's files, and what to do about it."""

import re
from typing import NamedTuple

import numpy as np

from emgrepro.files import ENVELOPE, Recording, doubts, first_few, quality

_MAINS = "Press the electrodes down, check the reference, and keep away from power cables."
_LOST = "Unless that is padding, samples were lost: try a lower rate, or a better connection."
_RAW = "--envelope was given, but the signals are often negative, as raw EMG is"
_USUAL_IN_ENVELOPES = ("gap", "clipping")  # since one may stand still, and rest at its floor
_ADVICE = {
    "flat": "Mend the electrode, or leave its channel out with --channels.",
    "duplicate": "Leave one of the two out with --channels, and check the wiring.",
    "clipping": "Turn the gain down when you next record.",
    "gap": _LOST,
    "gaps that were filled, it seems, for lost samples": _LOST,
    "50 Hz hum": _MAINS,
    "60 Hz hum": _MAINS,
    "copy": "Take the copies out.",
    "unit": "Make sure that all files are in one unit.",
}


class Faults(NamedTuple):
    """Among ``all`` a file's warnings, the ``doubts`` are those that an option would settle."""

    all: list[str]
    doubts: list[str]


def faults_of(recording: Recording, *, envelopes: bool, thorough: bool) -> Faults:
    doubted = doubts(recording) + [line for line in recording.warnings if " --" in line]
    found = quality(recording) if thorough else list(doubted)
    if envelopes or ENVELOPE in doubted:
        found = [line for line in found if not line.startswith(_USUAL_IN_ENVELOPES)]
    if not envelopes:
        return Faults(found, doubted)
    is_raw = [_RAW] * bool(np.mean(recording.signal < 0) > 0.3)
    return Faults(*([x for x in lines if x != ENVELOPE] + is_raw for lines in (found, doubted)))


def by_kind(lines_by_file: dict[str, list[str]]) -> list[str]:
    """One sentence for each kind of warning, the commonest first, with the first file's words."""
    cases: dict[str, dict[str, str]] = {}
    for file, lines in lines_by_file.items():
        for line in lines:
            kind = line.partition(":")[0]
            kind = kind if kind in _ADVICE else re.sub(r"'.*'|[\d.]+", "", kind)
            cases.setdefault(kind, {}).setdefault(file, line)
    sentences = []
    for kind, lines_of in sorted(cases.items(), key=lambda case: -len(case[1])):
        first = next(iter(lines_of.values()))
        where = f"{len(lines_of)} of {len(lines_by_file)} files ({first_few(list(lines_of), 1)})"
        sentences.append(f"In {where}: {first}. {_ADVICE.get(kind, '')}".strip())
    return sentences
