"""Ways to split samples into training and test parts, and the guard against data leakage."""

from collections.abc import Callable, Collection, Iterable, Sequence
from typing import NamedTuple

import numpy as np
import pandas as pd
from sklearn.model_selection import RepeatedStratifiedKFold

from emgrepro.numerics.checks import check_choice

#: What each protocol keeps from lying on both sides of a split.
PROTOCOLS = {
    "published": (),
    "clean": ("recording",),
    "new-session": ("session", "recording"),
    "new-subject": ("subject", "recording"),
    "calibrated": ("session", "recording"),
}


class LeakError(ValueError):
    """A split puts on both sides something that its protocol keeps apart."""


class Split(NamedTuple):
    """Row positions in the table."""

    train: np.ndarray
    test: np.ndarray


def check_splits(table: pd.DataFrame, splits: Sequence[Split], protocol: str) -> None:
    """Raises `LeakError` if a split has on both sides what ``protocol`` keeps apart."""
    check_choice("protocol", protocol, PROTOCOLS)
    if not splits or not all(len(train) and len(test) for train, test in splits):
        raise ValueError("every split needs rows to train on and rows to test")
    for column in PROTOCOLS[protocol]:
        codes, names = pd.factorize(_units(table, column, protocol))
        for number, (train, test) in enumerate(splits, 1):
            if len(shared := np.intersect1d(codes[train], codes[test])):
                raise LeakError(
                    f"split {number} has {column} {names[shared[0]]!r} on both sides, which the "
                    f"{protocol} protocol forbids; hold out whole {column}s"
                )
    if "session" in PROTOCOLS[protocol]:
        _check_known(table["subject"], splits)


def _units(table: pd.DataFrame, column: str, protocol: str) -> pd.Series | pd.MultiIndex:
    """What ``column`` keeps apart. Two subjects' sessions differ, even under one name."""
    needed = ["subject", column] if column == "session" else [column]
    for name in needed:
        if name not in table or table[name].isna().any():
            raise ValueError(f"the {protocol} protocol needs the {name} of every row")
    return pd.MultiIndex.from_frame(table[needed]) if column == "session" else table[column]


def _check_known(subjects: pd.Series, splits: Sequence[Split]) -> None:
    codes, names = pd.factorize(subjects)
    for number, (train, test) in enumerate(splits, 1):
        if len(strangers := np.setdiff1d(codes[test], codes[train])):
            raise ValueError(
                f"split {number} tests subject {names[strangers[0]]!r} without training on any of "
                "their sessions; that is the new-subject protocol"
            )


def trial_split(
    table: pd.DataFrame, test_trials: Collection[int], *, per_subject: bool = False
) -> list[Split]:
    """Test on the numbered trials and train on the others.

    Parameters
    ----------
    table : DataFrame
        The ``trial`` of each row.
    test_trials : list of int
        The trials to hold out.
    per_subject : bool
        Whether each subject gets splits, and so a model, of their own.

    Returns
    -------
    list of Split
        The positions of the training and test rows.

    Examples
    --------
    >>> import pandas as pd
    >>> from emgrepro import evaluation as ev
    >>> ev.trial_split(pd.DataFrame({"trial": [1, 2, 3, 3]}), [3])
    [Split(train=array([0, 1]), test=array([2, 3]))]
    """

    def divide(part: pd.DataFrame) -> Iterable[Sequence[np.ndarray]]:
        return [_mask_split(part["trial"].isin(test_trials).to_numpy())]

    return _each(table, per_subject, divide)


def session_split(table: pd.DataFrame, train_on: Collection[str] | None = None) -> list[Split]:
    """For each subject, train on the named sessions and test on the others.

    Parameters
    ----------
    table : DataFrame
        The ``subject`` and ``session`` of each row.
    train_on : list of str
        By default, the session that comes first among a subject's rows.

    Returns
    -------
    list of Split
        The positions of the training and test rows.

    Examples
    --------
    >>> import pandas as pd
    >>> from emgrepro import evaluation as ev
    >>> ev.session_split(pd.DataFrame({"subject": "S1", "session": ["Mon", "Mon", "Tue"]}))
    [Split(train=array([0, 1]), test=array([2]))]
    """
    _units(table, "session", "new-session")
    named = [train_on] if isinstance(train_on, str) else train_on
    for session in named or ():
        check_choice("session", session, table["session"].unique())

    def divide(part: pd.DataFrame) -> Iterable[Sequence[np.ndarray]]:
        sessions = part["session"]
        is_test = ~sessions.isin(sessions.iloc[:1] if named is None else named).to_numpy()
        if is_test.all() or not is_test.any():
            raise ValueError(
                f"subject {part['subject'].iloc[0]!r} needs a session to train on and another to "
                f"test on, but has {', '.join(map(str, sessions.unique()))}"
            )
        return [_mask_split(is_test)]

    return _each(table, True, divide)


def shuffled_folds(
    table: pd.DataFrame,
    n_folds: int,
    n_repeats: int = 1,
    *,
    per_subject: bool = False,
    seed: int = 0,
) -> list[Split]:
    """Stratified folds of rows, which scatter each recording over both sides."""
    folds = RepeatedStratifiedKFold(n_splits=n_folds, n_repeats=n_repeats, random_state=seed)
    return _each(table, per_subject, lambda part: folds.split(part, part["label"]))


def recording_folds(
    table: pd.DataFrame,
    n_folds: int,
    n_repeats: int = 1,
    *,
    per_subject: bool = False,
    seed: int = 0,
) -> list[Split]:
    """Stratified, grouped k-fold cross-validation, which keeps each recording on one side.

    Parameters
    ----------
    table : DataFrame
        The ``recording`` and ``label`` of each row.
    n_folds, n_repeats : int
        The number of folds, and how often they are drawn afresh.
    per_subject : bool
        Whether each subject gets splits, and so a model, of their own.
    seed : int
        Of the shuffling.

    Returns
    -------
    list of Split
        The positions of the training and test rows.

    Examples
    --------
    >>> import pandas as pd
    >>> from emgrepro import evaluation as ev
    >>> table = pd.DataFrame({"recording": list("aabbccdd"), "label": [0, 0, 0, 0, 1, 1, 1, 1]})
    >>> [table["recording"][test].nunique() for train, test in ev.recording_folds(table, 2)]
    [2, 2]
    """

    def divide(part: pd.DataFrame) -> Iterable[Sequence[np.ndarray]]:
        recordings = part.drop_duplicates("recording")
        codes = pd.factorize(part["recording"])[0]
        for _, test in shuffled_folds(recordings, n_folds, n_repeats, seed=seed):
            yield _mask_split(np.isin(codes, test))

    return _each(table, per_subject, divide)


def subject_folds(table: pd.DataFrame, train_on: np.ndarray | None = None) -> list[Split]:
    """Leave-one-subject-out cross-validation, as scikit-learn's ``LeaveOneGroupOut``.

    Parameters
    ----------
    table : DataFrame
        The ``subject`` of each row.
    train_on : array (rows,) of bool
        Thins the training part. Tests stay whole.

    Returns
    -------
    list of Split
        The positions of the training and test rows.

    Examples
    --------
    >>> import pandas as pd
    >>> from emgrepro import evaluation as ev
    >>> table = pd.DataFrame({"subject": ["S1", "S1", "S2", "S3"]})
    >>> [test.tolist() for train, test in ev.subject_folds(table)]
    [[0, 1], [2], [3]]
    """
    codes, subjects = pd.factorize(table["subject"])
    if len(subjects) < 2:
        raise ValueError("leaving one subject out needs two subjects or more")
    usable = np.ones(len(table), bool) if train_on is None else np.asarray(train_on, bool)
    return [
        Split(np.flatnonzero((codes != code) & usable), np.flatnonzero(codes == code))
        for code in range(len(subjects))
    ]


def _mask_split(is_test: np.ndarray) -> Split:
    return Split(np.flatnonzero(~is_test), np.flatnonzero(is_test))


def _each(
    table: pd.DataFrame,
    per_subject: bool,
    divide: Callable[[pd.DataFrame], Iterable[Sequence[np.ndarray]]],
) -> list[Split]:
    codes = pd.factorize(table["subject"])[0] if per_subject else np.zeros(len(table), int)
    parts = [np.flatnonzero(codes == code) for code in np.unique(codes)]
    return [Split(rows[a], rows[b]) for rows in parts for a, b in divide(table.iloc[rows])]
