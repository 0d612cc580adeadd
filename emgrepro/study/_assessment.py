"""Run the book's methods on a study, and say which to use."""

from collections.abc import Collection
from dataclasses import dataclass, field
from functools import reduce
from operator import or_
from typing import Any
from warnings import catch_warnings

import numpy as np
import pandas as pd
from sklearn.pipeline import Pipeline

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
from emgrepro.numerics.checks import TooFewSamplesError, check_choice
from emgrepro.study._model import ADAPTIVE, Model, classifier_types, methods
from emgrepro.study._read_folder import Study
from emgrepro.study._splits import study_task, thinned
from emgrepro.study._warm_ups import (
    AFRESH,
    LABELLED,
    NO_WARM_UP,
    UNLABELLED,
    after_warm_ups,
    unscored_classes,
)

_MAX_VALUES = 150_000_000  # in a matrix of features
_MAX_WIDTH = 4000  # features of a method that inverts their covariance
_DISCRIMINANTS = {  # the classifiers that do so
    "AdaptiveClassifier",
    "DimensionSearchLDA",
    "DiscriminantEnsemble",
    "LinearDiscriminantAnalysis",
}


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
        sentences = [self._on_the_best(), self._on_warm_ups(), self._on_other_protocols()]
        return " ".join(filter(None, sentences))

    def _on_the_best(self) -> str:
        ranking = self.ranking(self.protocol)
        rows = self.comparison.predictions
        rows = rows[rows["protocol"] == self.protocol]
        chance = (
            100 / self.task.table.groupby("subject")["label"].nunique()[rows["subject"].unique()]
        )
        plain = ev.accuracy(rows[rows["method"] == ranking.index[0]]).mean()
        where = " in a new session" * (self.protocol == "new-session")
        text = (
            f"Use “{ranking.index[0]}”: {ranking.iloc[0]:.1f}% balanced accuracy{where} from "
            f"{self.task.seconds:.2g} s of signal, where chance is {chance.mean():.1f}%. Its plain "
            f"accuracy is {plain:.1f}%."
        )
        usable = chance.mean() + 0.2 * (100 - chance.mean())
        if ranking.iloc[0] < usable:
            advice = "Check the labels, and the warnings on signal quality."
            if self.ranking("clean").max() >= usable:
                advice = "Look for what changed after the first session, such as a sensor's place."
            return (
                f"No method is usable{where}: the best scores {ranking.iloc[0]:.1f}%, where chance "
                f"is {chance.mean():.1f}%. {advice}"
            )
        if len(ranking) > 1:
            unit = "subject" if len(chance) > 1 else "recording"
            a, b = (ev.accuracy(rows[rows["method"] == m], unit) for m in ranking.index[:2])
            clear = (a - b).mean() > 0 and ev.paired_test(a - b) < 0.05
            text += (
                f" Next is “{ranking.index[1]}”, with {ranking.iloc[1]:.1f}%; a paired test over "
                f"{unit}s {'tells' if clear else 'cannot tell'} them apart. The best of "
                f"{len(ranking)} scores is a little optimistic, so confirm it on new recordings."
            )
        return text

    def _on_warm_ups(self) -> str:
        if self.protocol != "new-session" or ADAPTIVE not in self.comparison.milliseconds:
            return ""
        if self.adapted.empty:
            return "To see what calibration is worth, record each class twice in a later session."
        means = self.warm_up_scores().groupby("method")["balanced"].mean()
        return (
            "With a later session's first recording of each class for calibration, the adaptive "
            f"decoder goes from {means[NO_WARM_UP]:.1f}% to {means[UNLABELLED]:.1f}% on the rest, "
            f"and to {means[LABELLED]:.1f}% if it is given the labels. Training on those labelled "
            f"recordings alone gives {means[AFRESH]:.1f}%."
        )

    def _on_other_protocols(self) -> str:
        places = {"clean": "Within the first session", "new-subject": "On a new subject"}
        sentences = []
        for protocol in [name for name in self.task.splits if name != self.protocol]:
            best = self.ranking(protocol)
            sentences.append(
                f"{places[protocol]} the best is “{best.index[0]}”, with {best.iloc[0]:.1f}%."
            )
        return " ".join(filter(None, [*sentences, self.on_top_folders()]))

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
        method = methods(task, ring=self.ring, seed=self.seed)[name]
        is_thinned = len(self.study.recordings.subjects) > 1 and not _is_discriminant(method)
        rows = thinned(task.table, self.seed) if is_thinned else slice(None)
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
) -> Assessment:
    """The methods of `emgrepro.comparison.line_up` and the adaptive decoder, where they can run.

    ``ring`` tells the adaptive decoder that the channels lie in order round the limb. ``only``
    names the methods to run, if not all. ``yours`` are more methods, as for
    `emgrepro.comparison.benchmark`.
    """
    task, gain, warnings = study_task(study, seed)
    done, skipped, line_up = [], {}, methods(task, ring=ring, seed=seed)
    for name in only:
        check_choice("method", name, line_up)
    for name, method in line_up.items():
        if only and name not in only:
            continue
        try:
            _check_affordable(method, task)
            done.append(compare({name: method}, task))
        except (ValueError, IndexError, ArithmeticError, MemoryError) as error:
            skipped[name] = str(error).partition("\n")[0] or type(error).__name__
    if not done:
        reasons = "\n".join(f"{name}: {reason}" for name, reason in skipped.items())
        raise ReadError(f"no method can run on {study.recordings.name}:\n{reasons}")
    users = entrants(yours) if yours else []
    for user in users:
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


def _is_discriminant(method: Pipeline) -> bool:
    """Such a method can afford many rows, but not many features."""
    return any(own.__name__ in _DISCRIMINANTS for own in classifier_types(method))


def _check_affordable(method: Pipeline, task: Task) -> None:
    try:
        one = method[:-1].transform(task.X[:1])
    except TooFewSamplesError as error:
        raise ValueError(f"{error.need}, and its own window has fewer at {task.fs:g} Hz") from error
    is_too_wide = _is_discriminant(method) and one.shape[-1] > _MAX_WIDTH
    if is_too_wide or one.size * len(task.X) > _MAX_VALUES:
        raise ValueError(
            f"{one.shape[-1]:,} features a window are too many; pick fewer channels with --channels"
        )
