"""From a data set's name to its recordings."""

import inspect
import warnings
from collections import defaultdict
from collections.abc import Sequence
from functools import partial
from pathlib import Path

import numpy as np
import pandas as pd

from emgrepro.data._data_set import DataSet, data_set
from emgrepro.data._fetch import fetch
from emgrepro.data._recordings import Recordings, Trial
from emgrepro.data._registry import checksums, registry
from emgrepro.errors import DataError, DataUnavailableError, SimulatedDataWarning
from emgrepro.numerics.checks import check_choice, check_count
from emgrepro.storage import locations
from emgrepro.storage.fingerprint import digest, imports_in, source_digest, with_imports
from emgrepro.storage.writing import Arrays, remember

_SCALARS = ("label", "number", "rate", "session")


def load(
    name: str, source: str = "auto", *, subjects: Sequence[str] | int | None = None, seed: int = 0
) -> Recordings:
    """The recordings of a published data set, or its simulated stand-in.

    Parameters
    ----------
    name : str
        A data set in the `registry`, such as ``"fingers"``.
    source : {"auto", "real", "simulated"}
        ``"real"`` raises `DataError` if the recordings cannot be had. ``"auto"`` then warns and
        simulates them; a wrong checksum still raises.
    subjects : list of str, or int
        Names, or how many of the first; by default all. Only their files are fetched.
    seed : int
        Of the simulator.

    Returns
    -------
    Recordings
        Signals (channels, samples) in the set's own ``unit``, with a table of their labels.

    Examples
    --------
    >>> from emgrepro.data import load
    >>> grasps = load("grasps", "simulated", subjects=1)
    >>> grasps.fs, grasps.signals[0].shape
    (500.0, (2, 3000))
    """
    description = data_set(name)
    check_choice("source", source, ("auto", "real", "simulated"))
    chosen = _choose(description.subjects, subjects)
    if source != "simulated":
        try:
            return _assemble(name, _read(name, chosen), simulated=False)
        except DataUnavailableError as error:
            if source == "real":
                raise
            SimulatedDataWarning.was_issued = True
            warnings.warn(f"Using SIMULATED {name} data; {error}", SimulatedDataWarning, 2)
    trials = {}
    for subject in chosen:  # with generators that do not depend on who else is simulated
        position = description.subjects.index(subject)
        shared = np.random.default_rng([seed, *name.encode()])
        own = np.random.default_rng([seed, *name.encode(), position + 1])
        trials[subject] = description.simulate(position, shared, own)
    return _assemble(name, trials, simulated=True)


def _choose(available: Sequence[str], subjects: Sequence[str] | int | None) -> Sequence[str]:
    if subjects is None:
        return available
    if isinstance(subjects, int):
        check_count("subjects", subjects)
        return available[:subjects]
    subjects = subjects.replace(",", " ").split() if isinstance(subjects, str) else subjects
    if not len(subjects):
        raise ValueError(f"name at least one subject of {', '.join(available)}")
    for subject in subjects:
        check_choice("subject", subject, available)
    return [subject for subject in available if subject in subjects]


def _read(name: str, subjects: Sequence[str]) -> dict[str, list[Trial]]:
    """Each subject's trials, parsed once and then kept under the files' and parser's checksum."""
    if name not in registry():
        raise DataError(f"{locations.sources() / 'data_registry.yml'} has no entry for {name!r}")
    description, covering = data_set(name), checksums(name)
    parser = _parser_digest(description)
    paths, entries = defaultdict(list), {}
    for path in covering:
        paths[description.subject_of(path)].append(path)
    for subject in subjects:
        key = digest([covering[path] for path in paths[subject]], parser)
        entries[subject] = locations.cache() / "parsed" / f"{name}-{subject}-{key}.npz"
    # Asked for together, so that the files of many subjects can come in one archive.
    files = fetch(name, [path for s in subjects if not entries[s].exists() for path in paths[s]])
    return {
        subject: _trials(remember(entries[subject], partial(_parse, name, paths[subject], files)))
        for subject in subjects
    }


def _parser_digest(description: DataSet) -> str:
    """Of this module, the set's, and all of ours that the set's imports."""
    code = Path(inspect.getfile(description.read)).read_text(encoding="utf-8")
    return digest(code, source_digest({__name__, *with_imports(imports_in(code))}))


def _parse(name: str, paths: list[str], checked: dict[str, Path]) -> Arrays:
    """The signals are laid end to end, since an archive of a thousand arrays is slow to read."""
    if not checked.keys() >= set(paths):  # an earlier parse was there, but is damaged
        checked = fetch(name, paths)
    trials = data_set(name).read([checked[path] for path in paths])
    arrays = {field: np.array([getattr(trial, field) for trial in trials]) for field in _SCALARS}
    arrays["shapes"] = np.array([trial.signal.shape for trial in trials])
    arrays["samples"] = np.concatenate([trial.signal.ravel() for trial in trials], dtype=float)
    arrays["n_events"] = np.array([len(trial.events) for trial in trials])
    arrays["events"] = np.concatenate([trial.events for trial in trials])
    return arrays


def _trials(arrays: Arrays) -> list[Trial]:
    signals = np.split(arrays["samples"], arrays["shapes"].prod(axis=1).cumsum()[:-1])
    events = np.split(arrays["events"], arrays["n_events"].cumsum()[:-1])
    return [
        Trial(
            signal=signals[row].reshape(shape),
            events=events[row],
            **{field: arrays[field][row].item() for field in _SCALARS},
        )
        for row, shape in enumerate(arrays["shapes"])
    ]


def _assemble(name: str, by_subject: dict[str, list[Trial]], simulated: bool) -> Recordings:
    trials = [trial for group in by_subject.values() for trial in group]
    channels = data_set(name).channels
    if wrong := {len(trial.signal) for trial in trials} - {len(channels)}:
        raise DataError(f"{name} names {len(channels)} channels, but a trial has {wrong.pop()}")
    rows = []
    for subject, group in by_subject.items():
        for trial in group:
            parts = [subject, trial.session, trial.label, str(trial.number)]
            recording = "/".join(part for part in parts if part)
            rows.append((subject, trial.session, trial.label, trial.number, recording))
    table = pd.DataFrame(rows, columns=["subject", "session", "label", "trial", "recording"])
    if not any(trial.session for trial in trials):
        del table["session"]
    return Recordings(
        name=name,
        signals=tuple(trial.signal for trial in trials),
        rates=np.array([trial.rate for trial in trials]),
        table=table,
        channels=channels,
        unit=data_set(name).unit,
        events=tuple(trial.events for trial in trials),
        simulated=simulated,
    )
