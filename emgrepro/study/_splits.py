"""Cut a study into decisions, and split them without leaks."""

import math

import numpy as np
import pandas as pd

from emgrepro import evaluation as ev
from emgrepro.comparison import Task
from emgrepro.data import Recordings
from emgrepro.files import ReadError, first_few
from emgrepro.study._read_folder import Study

# This keeps the methods that compare all pairs within minutes. It does not shrink as subjects are
# added, or each subject's score would.
_PER_SUBJECT = 480
_FOLDS = 4
_EARLY_SHARE = 0.6


def study_task(study: Study, seed: int) -> tuple[Task, float, list[str]]:
    """The task, the gain that its signals got, and warnings."""
    recordings, warnings = study.recordings, list[str]()
    parts = recordings.table.assign(later=_is_later(recordings.table))
    n_trials = parts[~parts["later"]].value_counts(["subject", "label"], sort=False)
    single = n_trials[n_trials < 2].reset_index()
    by_time = set(single["subject"])
    rare = first_few([repr(label) for label in single["label"].unique()], 12)
    try:
        X, table = _decisions(recordings, parts, round(study.window * recordings.fs), by_time)
    except ReadError as error:
        message = f"{error}. Only one recording has the class {rare}. {study.too_short}"
        raise ReadError(message.rstrip()) from error
    later = table.pop("later").to_numpy()
    splits = {}
    if later.any():
        splits["new-session"] = _session_splits(table, later)
    splits["clean"] = _clean_splits(table[~later], by_time, seed, warnings)
    if len(recordings.subjects) > 1:
        splits["new-subject"] = ev.subject_folds(table, thinned(table, seed))
    if by_time:
        warnings.append(
            f"{', '.join(sorted(by_time))}: a class has only one recording "
            f"({rare}), so each was split by time, with a gap of one window. The clean scores are "
            "then optimistic; record each class twice or more."
        )
    if "session" in table and (once := set(table["subject"]) - set(table["subject"][later])):
        warnings.append(
            f"{first_few(sorted(once), 12)}: only one session, and so no score under new-session."
        )
    for protocol, own in splits.items():
        warnings += _unreachable(table, own, protocol)
    if not study.envelopes:
        X -= X.mean(axis=-1, keepdims=True)  # in place, since a grid's decisions are large
    gain = _gain(X)
    X *= gain
    return Task(X, table, recordings.fs, splits), gain, warnings


def _is_later(table: pd.DataFrame) -> pd.Series:
    """Whether each recording is from another session than its subject's first."""
    if "session" not in table:
        return pd.Series(False, table.index)
    return table["session"] != table.groupby("subject")["session"].transform("first")


def _decisions(
    recordings: Recordings, table: pd.DataFrame, length: int, by_time: set[str]
) -> tuple[np.ndarray, pd.DataFrame]:
    """Windows spread over each recording. The first session of one in ``by_time`` is cut in two."""
    n_recordings_of = table.value_counts(["subject", "later"])
    windows, rows = [], []
    for x, row in zip(recordings.signals, table.to_dict("records"), strict=True):
        n = x.shape[1]
        parts = [("", False, 0, n)]
        if row["subject"] in by_time and not row["later"]:
            if n < 4 * length:
                raise ReadError(
                    f"{row['recording']}: with one recording of a class, each must hold four "
                    f"windows to be split by time; lower --window below {n / 4 / recordings.fs:.2g}"
                )
            end = int(_EARLY_SHARE * (n - length))
            parts = [(" (early)", False, 0, end), (" (late)", True, end + length, n)]
        per_recording = _PER_SUBJECT / n_recordings_of[row["subject"], row["later"]]
        for suffix, is_late, first, last in parts:
            share = max(2, round(per_recording * (last - first) / n))
            count = min(share, 2 * (last - first) // length - 1)  # more would repeat each other
            part = row | {"recording": row["recording"] + suffix, "late": is_late}
            for start in ev.spread(first, last - length, count, row["trial"]):
                windows.append(x[:, start : start + length])
                rows.append(part | {"start": start})
    return np.array(windows, float), pd.DataFrame(rows)


def _session_splits(table: pd.DataFrame, later: np.ndarray) -> list[ev.Split]:
    """Each subject who came back trains on their first session, and is tested on the others."""
    masks = [(table["subject"] == s).to_numpy() for s in table["subject"][later].unique()]
    return [ev.Split(np.flatnonzero(own & ~later), np.flatnonzero(own & later)) for own in masks]


def _clean_splits(
    table: pd.DataFrame, by_time: set[str], seed: int, warnings: list[str]
) -> list[ev.Split]:
    splits = []
    for subject, decisions in table.groupby("subject", sort=False):
        if decisions["label"].nunique() < 2:
            raise ReadError(
                f"{decisions['recording'].iloc[0]}: the first session of its subject has a single "
                "class, so nothing can be trained on it; check how the sessions are named"
            )
        if subject in by_time:
            late = decisions["late"]
            folds = [ev.Split(np.flatnonzero(~late), np.flatnonzero(late))]
        elif not (folds := _repetition_folds(decisions)):
            fewest_trials = decisions.groupby("label")["recording"].nunique().min()
            folds = ev.recording_folds(decisions, min(_FOLDS, fewest_trials), seed=seed)
            if "repetition" in decisions:
                warnings.append(
                    f"{subject}: its repetitions cannot serve as folds, since one would hold all "
                    "of a class. Stretches of one label were held out instead."
                )
        rows = decisions.index.to_numpy()
        splits += [ev.Split(rows[train], rows[test]) for train, test in folds]
    return splits


def _repetition_folds(decisions: pd.DataFrame) -> list[ev.Split]:
    """Whole repetitions, dealt out in turn; none if a fold would leave a class untrained."""
    if "repetition" not in decisions:
        return []
    fold = pd.factorize(decisions["repetition"])[0] % _FOLDS
    if decisions.assign(fold=fold).groupby("label")["fold"].nunique().min() < 2:
        return []
    return [ev.Split(np.flatnonzero(fold != k), np.flatnonzero(fold == k)) for k in np.unique(fold)]


def _unreachable(table: pd.DataFrame, splits: list[ev.Split], protocol: str) -> list[str]:
    """Names each class that is tested without being trained on, or is trained on and not tested."""
    labels, subjects = table["label"].to_numpy(), table["subject"].to_numpy()
    unlearnt: dict[str, set[str]] = {}
    trained: dict[str, set[str]] = {}
    tested: dict[str, set[str]] = {}
    for train, test in splits:
        subject = subjects[test[0]]
        trained.setdefault(subject, set()).update(labels[train])
        tested.setdefault(subject, set()).update(labels[test])
        unlearnt.setdefault(subject, set()).update(set(labels[test]) - set(labels[train]))
    untested = {subject: trained[subject] - tested[subject] for subject in tested}
    found = []
    for cases, fault in (
        (unlearnt, "cannot be learnt, since the training part lacks it, and so scores 0"),
        (untested, "is never tested, since the test part lacks it"),
    ):
        for label in sorted(set().union(*cases.values())):
            whose = first_few([subject for subject, own in cases.items() if label in own], 8)
            found.append(f"Under {protocol}, the class {label!r} of {whose} {fault}.")
    return found


def thinned(table: pd.DataFrame, seed: int) -> np.ndarray:
    """A mask of about as many rows as one subject may have, drawn evenly from every class."""
    shuffled = table.sample(frac=1, random_state=seed).groupby(["subject", "label"])
    per_class = math.ceil(_PER_SUBJECT / shuffled.ngroups)
    return (shuffled.cumcount().sort_index() < per_class).to_numpy()


def _gain(X: np.ndarray) -> float:
    """The power of ten that makes the signals about as large as EMG in millivolts.

    The papers' thresholds assume that amplitude. This is a choice of unit, and sees no label.
    """
    size = np.mean([np.abs(decision).mean() for decision in X])
    return float(10.0 ** np.round(np.log10(0.2 / size))) if size > 1e-300 else 1.0
