"""Score any scikit-learn estimators on one task."""

import warnings
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

import numpy as np
import pandas as pd
from sklearn.base import BaseEstimator, clone
from sklearn.pipeline import Pipeline

from emgrepro import evaluation as ev
from emgrepro.comparison._answers import OtherRowsWarning, batch_warning
from emgrepro.comparison._attempt import (
    INTACT,
    Attempt,
    Fault,
    Job,
    Outcome,
    divide,
    jobs_of,
    transform,
)
from emgrepro.comparison._tasks import Task
from emgrepro.numerics.checks import check_choice


@dataclass(frozen=True, eq=False)
class Comparison:
    """What `compare` found.

    Attributes
    ----------
    predictions
        The task's test rows, with ``method``, ``protocol``, ``fault`` and ``predicted``.
    milliseconds
        By method, the least time that one decision took, from signal to label.
    uses_other_rows
        The methods whose answer for a decision depends on the other test rows.
    """

    predictions: pd.DataFrame
    milliseconds: pd.Series
    uses_other_rows: frozenset[str] = field(default_factory=frozenset)

    def accuracy(self, protocol: str = "clean", fault: str = INTACT) -> pd.DataFrame:
        """In percent, with a row for each subject and a column for each method."""
        rows = self.predictions
        for column, value in (("protocol", protocol), ("fault", fault)):
            check_choice(column, value, rows[column].unique())
            rows = rows[rows[column] == value]
        by_method = rows.groupby("method", sort=False)
        return pd.DataFrame({name: ev.accuracy(own) for name, own in by_method})

    def summary(self) -> pd.DataFrame:
        """Each method's mean accuracy under each protocol, and its time for a decision."""
        means = {name: self.accuracy(name).mean() for name in self.predictions["protocol"].unique()}
        return pd.DataFrame({**means, "ms a decision": self.milliseconds}).rename_axis("method")

    def tests(self, protocol: str = "clean") -> pd.DataFrame:
        """Paired tests between all methods; see `emgrepro.evaluation.pairwise_tests`."""
        return ev.pairwise_tests(self.accuracy(protocol))

    def __or__(self, other: "Comparison") -> "Comparison":
        """The methods of both, which must have been run on the same task."""
        if shared := set(self.milliseconds.index) & set(other.milliseconds.index):
            raise ValueError(f"both comparisons have a method named {shared.pop()!r}; rename one")
        if not self._tested().equals(other._tested()):
            raise ValueError("these comparisons tested different decisions; use one task for both")
        predictions = pd.concat([self.predictions, other.predictions], ignore_index=True)
        milliseconds = pd.concat([self.milliseconds, other.milliseconds])
        return Comparison(predictions, milliseconds, self.uses_other_rows | other.uses_other_rows)

    def _tested(self) -> pd.DataFrame:
        rows = self.predictions
        rows = rows[(rows["method"] == rows["method"].iloc[0]) & (rows["fault"] == INTACT)]
        return rows.drop(columns=["method", "predicted"]).reset_index(drop=True)


def compare(
    methods: Mapping[str, BaseEstimator], task: Task, *, faults: Mapping[str, Fault] | None = None
) -> Comparison:
    """Train and test each of ``methods`` on every split of ``task``, refusing splits that leak.

    Test rows come in random order. A method whose answers depend on the other test rows, as when
    it normalises by them, is named in an `OtherRowsWarning`.

    Under ``calibrated``, a copy of the fitted method gets each later session's calibration rows, in
    random order, through ``adapt(X)`` or ``adapt(X, y)``. It is given their labels if it has a
    parameter ``y``. It returns the model to use, or changes itself. In a pipeline, the last step
    may do this. A method with no ``adapt`` is scored as it was trained.

    Parameters
    ----------
    methods : dict of classifiers, by name
        Each takes signals (rows, channels, samples); `line_up` gives the book's. Every step of
        yours is fitted inside each split. A last step that takes ``groups`` gets the recordings.
    task : Task
        As from `make_task`.
    faults : dict of callables, by name
        They change the test signals of the ``clean`` protocol after training; see
        `emgrepro.comparison.faults`. A method is left out where they leave less than its window.

    Returns
    -------
    Comparison
        The predictions, with accuracies in percent and paired tests.

    Examples
    --------
    >>> from sklearn.dummy import DummyClassifier
    >>> from emgrepro.comparison import compare, make_task
    >>> from emgrepro.data import load
    >>> task = make_task(load("grasps", "simulated", subjects=2), per_recording=1)
    >>> compare({"Guess": DummyClassifier()}, task).accuracy("clean")["Guess"].round(1).tolist()
    [16.7, 16.7]
    """
    if not methods:
        raise ValueError("give at least one method")
    if INTACT in (faults or {}):
        raise ValueError(f"{INTACT!r} stands for the intact signal; give that fault another name")
    jobs = jobs_of(task)
    parts, milliseconds, peeking = [], {}, set()
    for name, method in methods.items():
        outcomes = ev.fan_out(Attempt.of(method, task, dict(faults or {})), jobs)
        parts.append(predictions_of(task, jobs, outcomes, name))
        milliseconds[name] = 1000 * pd.Series([own.decision_seconds for own in outcomes]).min()
        if any(own.uses_other_rows for own in outcomes):
            peeking.add(name)
            warnings.warn(batch_warning(name), OtherRowsWarning, stacklevel=2)
    predictions = pd.concat(parts, ignore_index=True)
    return Comparison(predictions, pd.Series(milliseconds), frozenset(peeking))


def predictions_of(task: Task, jobs: list[Job], outcomes: list[Outcome], name: str) -> pd.DataFrame:
    """The test rows of each split, in the task's order, once for each fault that was answered."""
    answered = [
        pair
        for job, outcome in zip(jobs, outcomes, strict=True)
        for pair in zip(job.tests, outcome.labels, strict=True)
    ]
    answered.sort(key=lambda pair: (list(task.splits).index(pair[0].protocol), pair[0].number))
    rows, protocols, faults, predicted = [], [], [], []
    for test, by_fault in answered:
        for fault, labels in by_fault.items():
            rows.append(test.rows)
            protocols += [test.protocol] * len(labels)
            faults += [fault] * len(labels)
            predicted.append(labels)
    tested = task.table.iloc[np.concatenate(rows)].assign(method=name)
    return tested.assign(protocol=protocols, fault=faults, predicted=np.concatenate(predicted))


def fit_last_step(method: Pipeline, X: np.ndarray, table: pd.DataFrame) -> Any:
    """The classifier of a method from `line_up`, trained on the decisions ``X``."""
    fixed, fitted = divide(method)
    y, groups = np.array(table["label"].tolist()), pd.factorize(table["recording"])[0]
    return clone(fitted[-1]).fit(transform(fixed, X), y, groups)
