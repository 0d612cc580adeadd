"""What a module in sets/ says of its data set, and how that module is found."""

import importlib
import pkgutil
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from emgrepro.data import sets
from emgrepro.data._recordings import Trial
from emgrepro.numerics.checks import check_choice


@dataclass(frozen=True)
class Decisions:
    """How `emgrepro.comparison.make_task` turns a data set into a task.

    Attributes
    ----------
    seconds
        The length of one decision.
    gain
        Brings the signals to millivolts, for which the papers' thresholds are meant.
    onset
        Of a signal and its rate, the first sample that may be used; by default the very first.
    test_trials
        Those that ``clean`` tests on; by default it has two folds of recordings.
    cycle_rate
        For cyclic movements. Decisions then start at the events, and are resampled to it.
    span
        Of a signal and its rate, the samples that hold the movement. It replaces ``onset``.
    ring
        Whether the channels lie in order round the limb.
    """

    seconds: float
    gain: float = 1
    onset: Callable[[np.ndarray, float], int] | None = None
    test_trials: Sequence[int] = ()
    cycle_rate: int | None = None
    span: Callable[[np.ndarray, float], range] | None = None
    ring: bool = False


@dataclass(frozen=True)
class DataSet:
    """A module in ``emgrepro/data/sets/`` holds one of these as ``DATA_SET``.

    Attributes
    ----------
    subject_of
        Whose file a path in the registry is.
    read
        One subject's trials, from that subject's files.
    simulate
        A stand-in for them, from the subject's position and two random generators: one that all
        subjects share, and the subject's own.
    """

    subjects: Sequence[str]
    channels: tuple[str, ...]
    unit: str
    subject_of: Callable[[str], str]
    read: Callable[[list[Path]], list[Trial]]
    simulate: Callable[[int, np.random.Generator, np.random.Generator], list[Trial]]
    decisions: Decisions


def data_set(name: str) -> DataSet:
    """The description of a data set. Its module's name has underscores for the hyphens."""
    modules = {
        found.name.replace("_", "-"): found.name for found in pkgutil.iter_modules(sets.__path__)
    }
    check_choice("data set", name, modules)
    return importlib.import_module(f"{sets.__name__}.{modules[name]}").DATA_SET
