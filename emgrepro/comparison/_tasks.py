"""What every method is given: the same stretches of signal, split in the same way."""

from dataclasses import dataclass
from fractions import Fraction

import numpy as np
import pandas as pd
from scipy.signal import resample_poly

from emgrepro import evaluation as ev
from emgrepro.comparison._sessions import in_first_session, session_protocols
from emgrepro.data import Decisions, Recordings, data_set
from emgrepro.numerics.checks import check_count, check_positive


@dataclass(frozen=True, eq=False)
class Task:
    """Decisions to make, and how to split them.

    Attributes
    ----------
    X
        The signal of each decision (rows, channels, samples), less its own mean.
    table
        The ``subject``, ``label``, ``trial`` and ``recording`` of each.
    splits
        By protocol.
    cyclic
        Whether a decision is a cycle, such as a stride, and so not to be cut into windows.
    ring
        Whether the channels lie in order round the limb.
    """

    X: np.ndarray
    table: pd.DataFrame
    fs: float
    splits: dict[str, list[ev.Split]]
    cyclic: bool = False
    simulated: bool = False
    ring: bool = False

    @property
    def seconds(self) -> float:
        return self.X.shape[-1] / self.fs


def make_task(
    recordings: Recordings,
    *,
    seconds: float | None = None,
    per_recording: int = 6,
    per_class: int | None = None,
    covering: bool = False,
    from_others: int = 48,
    seed: int = 0,
) -> Task:
    """The book's task for one of its data sets: the decisions, and their splits.

    The decisions of a gesture are spread evenly over it. The finger signals are in millivolts, and
    a Myo's in shares of its full scale. Where there are sessions, ``new-session`` trains on the
    first and tests on the others. The other protocols keep to the first, so that each changes one
    thing.

    Parameters
    ----------
    recordings : Recordings
        From `emgrepro.data.load`.
    seconds : float
        The length of a decision. By default 0.8 for fingers, 0.3 after the onset for grasps, 0.6
        from each foot strike for running, and 0.3 for the sets from other labs.
    per_recording : int
        The most decisions that a recording gives.
    per_class : int
        Replaces ``per_recording``. A subject's first session gives that many decisions of each
        class, and so do the later ones together, rounded up so that recordings give equal shares.
    covering : bool
        Whether a recording gives at least as many as would fill its gesture end to end.
    from_others : int
        Where there are sessions, ``new-subject`` trains on about this many decisions of each class,
        since NCA and Eigenmaps cost the square of them.
    seed : int
        Of the splits.

    Returns
    -------
    Task
        Its ``X`` is (decisions, channels, samples).

    Examples
    --------
    >>> from emgrepro.comparison import make_task
    >>> from emgrepro.data import load
    >>> task = make_task(load("grasps", "simulated", subjects=2), per_recording=1)
    >>> task.X.shape[1:], list(task.splits)
    ((2, 150), ['clean', 'new-subject'])
    """
    design = data_set(recordings.name).decisions
    seconds = design.seconds if seconds is None else seconds
    check_positive("seconds", seconds)
    check_count("per_recording", per_recording)
    check_count("from_others", from_others)
    counts = np.full(len(recordings), per_recording)
    if per_class is not None:
        counts = _shares(recordings.table, per_class)
    cyclic = design.cycle_rate is not None
    fs = float(design.cycle_rate or recordings.fs)
    length = round(seconds * fs)
    signals, starts = [], []
    for row, trial in enumerate(recordings.table["trial"]):
        x = design.gain * recordings.signals[row]
        if cyclic:
            ratio = Fraction(round(fs), round(recordings.rates[row]))
            x = resample_poly(x, ratio.numerator, ratio.denominator, axis=-1, padtype="mean")
            starts.append(np.rint(recordings.events[row] * float(ratio)).astype(int))
        else:
            span = _usable(design, x, fs)
            if covering:
                counts[row] = max(counts[row], -(-len(span) // length))
            starts.append(ev.spread(span.start, span.stop - length, counts[row], trial))
            if len(span) < length:
                raise ValueError(f"not every recording holds a decision of {length} samples")
        signals.append(x)
    X, table = cut_decisions(signals, recordings.table, starts, length, counts.max())
    if "session" in table:
        splits = session_protocols(table, design.test_trials, from_others, seed)
    else:
        splits = _one_sitting_protocols(table, design, seed)
    return Task(X, table, fs, splits, cyclic, recordings.simulated, design.ring)


def cut_at_hop(
    recordings: Recordings, seconds: float, hop: float
) -> tuple[np.ndarray, pd.DataFrame]:
    """As a task's ``X`` and ``table``, with a row every ``hop`` seconds through each gesture."""
    check_positive("hop", hop)
    design, fs = data_set(recordings.name).decisions, recordings.fs
    length, step = round(seconds * fs), max(1, round(hop * fs))
    signals = [design.gain * x for x in recordings.signals]
    spans = [_usable(design, x, fs) for x in signals]
    starts = [np.arange(span.start, span.stop - length + 1, step) for span in spans]
    return cut_decisions(signals, recordings.table, starts, length, max(map(len, starts)))


def _shares(table: pd.DataFrame, per_class: int) -> np.ndarray:
    """How many decisions each recording gives."""
    check_count("per_class", per_class)
    parts = [table["subject"], table["label"], in_first_session(table)]
    return -(-per_class // table.groupby(parts)["trial"].transform("size").to_numpy())


def _usable(design: Decisions, x: np.ndarray, fs: float) -> range:
    if design.span:
        return design.span(x, fs)
    return range(design.onset(x, fs) if design.onset else 0, x.shape[-1])


def _one_sitting_protocols(
    table: pd.DataFrame, design: Decisions, seed: int
) -> dict[str, list[ev.Split]]:
    cyclic, n_subjects = design.cycle_rate is not None, table["subject"].nunique()
    if cyclic:  # one recording for each runner and speed, so the model must be shared
        clean = ev.recording_folds(table, min(5, n_subjects), seed=seed)
    elif design.test_trials:
        clean = ev.trial_split(table, design.test_trials, per_subject=True)
    else:
        clean = ev.recording_folds(table, 2, per_subject=True, seed=seed)
    splits = {"clean": clean}
    if n_subjects > 1:
        # NCA and Eigenmaps cost the square of the rows, so gestures train on one a recording.
        splits["new-subject"] = ev.subject_folds(table, None if cyclic else one_each(table, seed))
    return splits


def cut_decisions(
    signals: list[np.ndarray], table: pd.DataFrame, starts: list[np.ndarray], length: int, most: int
) -> tuple[np.ndarray, pd.DataFrame]:
    """The first ``most`` stretches of each signal that fit in it, each less its own mean."""
    kept = [
        own[(own >= 0) & (own + length <= x.shape[-1])][:most]
        for x, own in zip(signals, starts, strict=True)
    ]
    if not all(map(len, kept)) or length < 1:
        raise ValueError(f"not every recording holds a decision of {length} samples")
    X = np.array([x[:, s : s + length] for x, own in zip(signals, kept, strict=True) for s in own])
    rows = table.iloc[np.repeat(range(len(table)), [len(own) for own in kept])]
    return centred(X), rows.assign(start=np.concatenate(kept)).reset_index(drop=True)


def centred(X: np.ndarray) -> np.ndarray:
    """Each row less its mean, since an offset drifts and so tells when a recording was made."""
    return X - X.mean(axis=-1, keepdims=True)


def one_each(table: pd.DataFrame, seed: int) -> np.ndarray:
    """A mask of one random row of each recording."""
    return table.index.isin(table.groupby("recording").sample(random_state=seed).index)
