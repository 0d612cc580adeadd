"""A comparison in which every method gets the same training rows, and the same tuning."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from math import ceil
from typing import Any, NamedTuple

import joblib
import numpy as np
import pandas as pd
from sklearn.base import clone
from sklearn.model_selection import ParameterGrid
from sklearn.pipeline import Pipeline

from emgrepro import evaluation as ev
from emgrepro.comparison._attempt import transform
from emgrepro.comparison._line_up import adaptive_recipe, describing
from emgrepro.comparison._methods import WIDE_METHODS
from emgrepro.comparison._pooling import PooledFromOneTrial
from emgrepro.comparison._rivals import ADAPTIVE
from emgrepro.comparison._tasks import Task, cut_at_hop
from emgrepro.data import Recordings
from emgrepro.numerics.checks import check_choice
from emgrepro.papers import Recipe

_ROW = 0.3  # seconds of signal in a training row: the longest window of any method
_HOP_IN_A_TEST = 0.05  # seconds


class Contestant(NamedTuple):
    """A ``recipe(fs, seed, **hyperparameters)``, with the ``candidates`` to choose among.

    The first candidate is the untuned method.
    """

    recipe: Callable[..., Recipe]
    candidates: Sequence[Mapping[str, Any]] = ({},)

    def fixed(self, **hyperparameters: Any) -> "Contestant":
        """With these hyperparameters, and no choice."""
        return Contestant(self.recipe, [hyperparameters])


def contestants(task: Task) -> dict[str, Contestant]:
    """The baselines, the papers' methods with their ablations, and our two decoders."""
    found = {}
    for method in WIDE_METHODS.values():
        for name, changes in {method.name: {}, **method.ablations}.items():
            recipe = partial(method.recipe, **{**method.at_low_rates, **changes})
            grid = method.ablation_candidates.get(name, method.candidates)
            found[name] = Contestant(recipe, list(ParameterGrid(dict(grid))))
    found[ADAPTIVE] = Contestant(lambda fs, seed: adaptive_recipe(task, task.ring))
    return found


@dataclass(frozen=True, eq=False)
class FairTrial:
    """What `fair_trial` found. Accuracies are in percent.

    Attributes
    ----------
    untuned, tuned
        On the test decisions, with subjects as rows and methods as columns.
    validation
        For each ``subject``, ``split``, ``method`` and ``candidate`` (by its position), the
        ``accuracy`` within the training recordings, and whether it was ``chosen``.
    """

    untuned: pd.DataFrame
    tuned: pd.DataFrame
    validation: pd.DataFrame


def fair_trial(
    methods: Mapping[str, Contestant],
    recordings: Recordings,
    task: Task,
    protocol: str,
    *,
    hop: float = 0.1,
    seed: int = 0,
) -> FairTrial:
    """Tune, train and test ``methods`` on the splits of a ``task`` that ``recordings`` gave.

    Each method trains on one window of its own length every ``hop`` seconds, through the whole of a
    split's training recordings. A feature selector gets only windows that do not overlap, since it
    would otherwise learn to find the same samples again. In a test decision all windows are 50 ms
    apart, and their probabilities are averaged.

    Candidates are scored by two-fold cross-validation, between the earlier and the later training
    recordings of each class. The first of the best is then trained on all of them. A method's
    features are held for all the splits at once, so give it one subject at a time.
    """
    check_choice("protocol", protocol, task.splits)
    if task.cyclic:
        raise ValueError("a fair trial needs held gestures, since a cycle is not cut into windows")
    splits = task.splits[protocol]
    ev.check_splits(task.table, splits, protocol)
    runner = _Runner(recordings, task, splits, hop)
    tested = task.table.iloc[np.concatenate([test for _, test in splits])]
    untuned, tuned, validation = {}, {}, []
    for name, method in methods.items():
        runner.turn_to(method.recipe)
        recipes = [method.recipe(task.fs, seed, **own) for own in method.candidates]
        as_given, as_chosen = [], []
        for number, split in enumerate(splits):
            scores = [runner.validate(own, split) for own in recipes] if len(recipes) > 1 else []
            best = int(np.argmax(scores)) if scores else 0
            as_given.append(runner.test(recipes[0], split))
            as_chosen.append(runner.test(recipes[best], split) if best else as_given[-1])
            subject = task.table["subject"].iloc[split.test[0]]
            validation += [
                (subject, number, name, i, own, i == best) for i, own in enumerate(scores)
            ]
        untuned[name] = ev.accuracy(tested.assign(predicted=np.concatenate(as_given)))
        tuned[name] = ev.accuracy(tested.assign(predicted=np.concatenate(as_chosen)))
    columns = ["subject", "split", "method", "candidate", "accuracy", "chosen"]
    return FairTrial(
        pd.DataFrame(untuned), pd.DataFrame(tuned), pd.DataFrame(validation, columns=columns)
    )


class _Runner:
    """Fits recipes on one task. What candidates and splits have in common is computed once."""

    def __init__(
        self, recordings: Recordings, task: Task, splits: list[ev.Split], hop: float
    ) -> None:
        self.task, self.hop = task, hop
        names = task.table["recording"].iloc[np.concatenate([train for train, _ in splits])]
        self.signals, self.table = cut_at_hop(
            recordings.select(recording=names.unique()), _ROW, hop
        )
        self.y = np.array(self.table["label"].tolist())
        self.groups = pd.factorize(self.table["recording"])[0]
        self.tested = np.unique(np.concatenate([test for _, test in splits]))
        self._known: dict[str, Any] = {}
        self._maker: object = None

    def turn_to(self, maker: object) -> None:
        """Forget what another method's recipes have left, since features can be large."""
        if maker is not self._maker:
            self._known, self._maker = {}, maker

    def validate(self, recipe: Recipe, split: ev.Split) -> float:
        rows = self._training_rows(split)
        trials = self.table.iloc[rows].groupby(["subject", "label"])["trial"]
        is_early = (trials.rank("dense") <= trials.transform("nunique") / 2).to_numpy()
        if not is_early.any():
            raise ValueError("tuning needs two training recordings or more of each class")
        halves, n_right = (rows[is_early], rows[~is_early]), 0
        for train, held_out in (halves, halves[::-1]):
            predicted = self._predict(recipe, train, self._windows(recipe)[held_out])
            n_right += np.sum(predicted == self.y[held_out])
        return 100 * n_right / len(rows)

    def test(self, recipe: Recipe, split: ev.Split) -> np.ndarray:
        steps = self._steps(recipe, self.task.X, _HOP_IN_A_TEST)
        X = self._once(["test", steps], lambda: transform(steps, self.task.X[self.tested]))
        decisions = X[np.searchsorted(self.tested, split.test)]
        return self._predict(recipe, self._training_rows(split), decisions)

    def _predict(self, recipe: Recipe, train: np.ndarray, X: np.ndarray) -> np.ndarray:
        windows, steps = self._windows(recipe), self._steps(recipe, self.signals, _ROW)
        kept: Any = slice(None)
        if recipe.selector is not None:
            places = self.table.groupby("recording").cumcount().to_numpy()
            apart = train[places[train] % ceil(round(recipe.window / self.hop, 9)) == 0]
            fit = partial(clone(recipe.selector).fit, windows[apart, 0], self.y[apart])
            kept = self._once([steps, recipe.selector, train], fit).get_support()
        model = PooledFromOneTrial(recipe.classifier)
        fit = partial(model.fit, windows[..., kept][train], self.y[train], self.groups[train])
        key = [steps, recipe.selector, recipe.classifier, train]
        return self._once(key, fit).predict(X[..., kept])

    def _windows(self, recipe: Recipe) -> np.ndarray:
        """The features (rows, 1, features) of the first window of each training row."""
        steps = self._steps(recipe, self.signals, _ROW)
        return self._once(["train", steps], lambda: transform(steps, self.signals))

    def _steps(self, recipe: Recipe, signals: np.ndarray, hop: float) -> Pipeline:
        return Pipeline(describing(recipe._replace(hop=hop), self.task.fs, signals.shape[-1]))

    def _training_rows(self, split: ev.Split) -> np.ndarray:
        names = self.task.table["recording"].iloc[split.train]
        return np.flatnonzero(self.table["recording"].isin(names))

    def _once(self, inputs: list[Any], compute: Callable[[], Any]) -> Any:
        key = joblib.hash([joblib.hash(own) for own in inputs])
        if key not in self._known:
            self._known[key] = compute()
        return self._known[key]
