"""Run the book's methods on a study, and say which to use."""

from collections.abc import Callable, Collection
from dataclasses import dataclass, field
from functools import reduce
from operator import or_
from typing import Any
from warnings import catch_warnings

import numpy as np
import pandas as pd

from emgrepro import evaluation as ev
from emgrepro.comparison import (
    Comparison,
    OtherRowsWarning,
    Task,
    batch_warning,
    compare,
    entrants,
    fit_last_step,
)
from emgrepro.errors import MethodError
from emgrepro.files import ReadError
from emgrepro.numerics.checks import check_choice
from emgrepro.study import _answers
from emgrepro.study._costs import is_discriminant, room_for, sharing
from emgrepro.study._model import ADAPTIVE, Model, methods
from emgrepro.study._read_folder import Study
from emgrepro.study._splits import study_task, thinned
from emgrepro.study._warm_ups import after_warm_ups, unscored_classes


@dataclass(frozen=True, eq=False)
class Assessment:
    """What `assess` found.

    Attributes
    ----------
    skipped
        The reason for each method that could not run.
    adapted
        If there are later sessions, the adaptive decoder's decisions after calibration.
    yours
        The names of the user's own methods.
    """

    study: Study
    task: Task = field(repr=False)
    gain: float
    seed: int
    comparison: Comparison = field(repr=False)
    skipped: dict[str, str]
    warnings: list[str]
    ring: bool = False
    adapted: pd.DataFrame = field(default_factory=pd.DataFrame, repr=False)
    yours: tuple[str, ...] = ()

    @property
    def protocol(self) -> str:
        """The one that picks the method: a new session is what a user will meet tomorrow."""
        return "new-session" if "new-session" in self.task.splits else "clean"

    def scores(self) -> pd.DataFrame:
        """In percent, for each method, protocol and subject. ``balanced`` weighs classes alike."""
        return _scores(self.comparison.predictions)

    def warm_up_scores(self) -> pd.DataFrame:
        """As `scores`, on what follows each later session's calibration; empty if nothing does.

        The best of the other methods, which are not calibrated, is scored on the same decisions.
        """
        if self.adapted.empty:
            return pd.DataFrame()
        rows = self.comparison.predictions
        rows = rows[
            (rows["protocol"] == "new-session") & rows["recording"].isin(self.adapted["recording"])
        ]
        rivals = self.ranking("new-session").index.drop(ADAPTIVE)[:1]
        rival = rows[rows["method"].isin(rivals)]
        both = pd.concat([rival.assign(method=rival["method"] + ", no warm-up"), self.adapted])
        return _scores(both.assign(protocol="new-session, after the warm-up"))

    def ranking(self, protocol: str = "clean") -> pd.Series:
        """Mean balanced accuracy, the best first. A tie goes to our decoder."""
        scores = self.scores()
        scores = scores[scores["protocol"] == protocol]
        means = scores.groupby("method", sort=False)["balanced"].mean()
        decoder_first = np.argsort(means.index != "Our decoder", kind="stable")
        return means.iloc[decoder_first].round(9).sort_values(ascending=False, kind="stable")

    def recommendation(self) -> str:
        return _answers.recommendation(self)

    def answers(self) -> dict[str, list[str]]:
        """Sentences on the best ``method``, its ``accuracy`` for whom, and its ``confusions``."""
        return _answers.answers(self)

    def on_top_folders(self) -> str:
        """What must stand beside a ``new-subject`` score whose subjects were a guess."""
        if not self.study.session_patterns:
            return ""
        one, several = self.study.session_patterns
        return (
            "The new-subject score takes each top folder for another person. If some are one "
            f"person's sittings, it is too high: name the sessions with --pattern '{one}', or with "
            f"'{several}' for folders such as anna-1 and anna-2."
        )

    def best_model(self) -> Model:
        """The book's best method under `protocol`, trained on all subjects and recordings."""
        ranking = self.ranking(self.protocol).drop(list(self.yours), errors="ignore")
        return self.model(str(ranking.index[0]))

    def model(self, name: str) -> Model:
        """That method, trained on all subjects and recordings."""
        check_choice("method", name, self.ranking().index.difference(self.yours, sort=False))
        task = self.task
        method = methods(task, ring=self.ring, seed=self.seed, envelopes=self.study.envelopes)[name]
        is_thinned = len(self.study.recordings.subjects) > 1 and not is_discriminant(method)
        rows = thinned(task.table, self.seed) if is_thinned else slice(None)
        with sharing(task):
            classifier = fit_last_step(method, task.X[rows], task.table[rows])
        channels, n_samples = self.study.recordings.channels, task.X.shape[-1]
        return Model(name, task.fs, channels, self.study.units, self.gain, n_samples, classifier)


def _scores(rows: pd.DataFrame) -> pd.DataFrame:
    keys = ["method", "protocol", "subject"]
    columns = {
        "accuracy": ev.accuracy(rows, keys),
        "balanced": ev.accuracy(rows, [*keys, "label"]).groupby(keys, sort=False).mean(),
        "decisions": rows.groupby(keys, sort=False).size(),
    }
    return pd.DataFrame(columns).reset_index()


def assess(
    study: Study,
    *,
    ring: bool = False,
    seed: int = 0,
    only: Collection[str] = (),
    yours: Any = (),
    progress: Callable[[str], None] = lambda line: None,
) -> Assessment:
    """The methods of `emgrepro.comparison.line_up` and the adaptive decoder, where they can run.

    ``ring`` tells the adaptive decoder that the channels lie in order round the limb. ``only``
    names the methods to run, if not all. ``yours`` are more methods, as for
    `emgrepro.comparison.benchmark`. ``progress`` gets a line as each method starts. A study of
    envelopes gets two methods that keep their level instead.
    """
    task, gain, warnings = study_task(study, seed)
    done, skipped = [], {}
    line_up = methods(task, ring=ring, seed=seed, envelopes=study.envelopes)
    for name in only:
        check_choice("method", name, line_up)
    chosen = [name for name in line_up if name in only or not only]
    for number, name in enumerate(chosen, 1):
        try:
            with room_for(line_up[name], task):
                progress(f"Method {number} of {len(chosen)}: {name}")
                done.append(compare({name: line_up[name]}, task))
        except (ValueError, IndexError, ArithmeticError, MemoryError) as error:
            skipped[name] = str(error).partition("\n")[0] or type(error).__name__
            progress(f"Method {number} of {len(chosen)}: {name} is left out")
    if not done:
        reasons = "\n".join(f"{name}: {reason}" for name, reason in skipped.items())
        raise ReadError(f"no method can run on {study.recordings.name}:\n{reasons}")
    users = entrants(yours) if yours else []
    for user in users:
        progress(f"Your method: {user.name}")
        try:
            with catch_warnings(action="ignore", category=OtherRowsWarning):
                done.append(user.compared(task, seed))
        except MethodError as error:
            skipped[user.name] = str(error)
        else:
            warnings += map(batch_warning, done[-1].uses_other_rows)
    adapted = pd.DataFrame()
    if "new-session" in task.splits and any(ADAPTIVE in own.milliseconds for own in done):
        adapted = after_warm_ups(task, line_up[ADAPTIVE])
        warnings += unscored_classes(task, adapted)
    comparison, warnings = reduce(or_, done), study.warnings + warnings
    names = tuple(user.name for user in users)
    return Assessment(study, task, gain, seed, comparison, skipped, warnings, ring, adapted, names)
