"""What is wrong with a study's files, and what to do about it."""

import re
from collections.abc import Mapping, Sequence

import numpy as np

from emgrepro.files import ENVELOPE, Doubt, Fault, Recording, doubts, first_few, quality

_MAINS = "Press the electrodes down, check the reference, and keep away from power cables."
_LOST = "Unless that is padding, samples were lost: try a lower rate, or a better connection."
_RAW = Doubt("--envelope was given, but the signals are often negative, as raw EMG is")
# An envelope may stand still, and rest at its floor.
_USUAL_IN_ENVELOPES = (Fault.GAP, Fault.FILLED, "clipping")
_ADVICE = {
    "flat": "Mend the electrode, or leave its channel out with --channels.",
    "duplicate": "Leave one of the two out with --channels, and check the wiring.",
    "clipping": "Turn the gain down when you next record.",
    Fault.GAP: _LOST,
    Fault.FILLED: _LOST,
    "50 Hz hum": _MAINS,
    "60 Hz hum": _MAINS,
    "copy": "Take the copies out.",
    "unit": "Make sure that all files are in one unit.",
}


def faults_of(recording: Recording, *, envelopes: bool, thorough: bool) -> list[str]:
    """A file's warnings; unless it is ``thorough``, only those that an option would settle."""
    if thorough:
        found = quality(recording)
    else:
        found = [*doubts(recording), *(x for x in recording.warnings if isinstance(x, Doubt))]
    if envelopes or ENVELOPE in found:
        found = [line for line in found if _kind(line) not in _USUAL_IN_ENVELOPES]
    if envelopes:
        found = [line for line in found if line != ENVELOPE]
        if np.mean(recording.signal < 0) > 0.3:
            found.append(_RAW)
    return found


def _kind(line: str) -> str:
    """A warning of no known kind goes with those that differ from it only in names and numbers."""
    if isinstance(line, Fault):
        return line.kind
    return re.sub(r"'.*'|[\d.]+", "", line).partition(":")[0]


def by_kind(lines_by_file: Mapping[str, Sequence[str]]) -> list[str]:
    """One sentence for each kind of warning, the commonest first, with the first file's words."""
    cases: dict[str, dict[str, str]] = {}
    for file, lines in lines_by_file.items():
        for line in lines:
            cases.setdefault(_kind(line), {}).setdefault(file, line)
    sentences = []
    for kind, lines_of in sorted(cases.items(), key=lambda case: -len(case[1])):
        first = next(iter(lines_of.values()))
        where = f"{len(lines_of)} of {len(lines_by_file)} files ({first_few(list(lines_of), 1)})"
        sentences.append(f"In {where}: {first}. {_ADVICE.get(kind, '')}".strip())
    return sentences
