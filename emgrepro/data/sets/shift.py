"""Five gestures before and after an electrode shift of a Myo armband (Campbell et al., 2024)."""

from functools import partial
from pathlib import Path

from emgrepro.data._armband_sets import armband_set, numbers_in, read_trials, simulate_myo
from emgrepro.data._recordings import Trial
from emgrepro.data._simulated_gestures import Sitting

SUBJECTS = tuple(f"subject{number}" for number in range(21))
# As in the makers' metadata. LibEMG's loader names the last two the other way round.
LABELS = ("hand close", "hand open", "rest", "extension", "flexion")
SESSIONS = {"training": Sitting(5, 3)} | {f"trial_{n}": Sitting(2, 3, turn=1) for n in range(1, 5)}


def identify(file: Path) -> tuple[str, int, int]:
    repetition, label = numbers_in(file)
    return file.parent.name, label, repetition + 1


def read(files: list[Path]) -> list[Trial]:
    return read_trials(files, identify, SESSIONS, LABELS)


simulate = partial(simulate_myo, LABELS, SESSIONS)
DATA_SET = armband_set(SUBJECTS, read, simulate, test_trials=(5,))
