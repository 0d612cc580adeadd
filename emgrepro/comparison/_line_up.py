"""The declared methods as pipelines from one task's decisions to labels."""

from functools import partial
from typing import Any

import numpy as np
import pandas as pd
from sklearn.base import BaseEstimator, clone
from sklearn.pipeline import Pipeline, make_pipeline

from emgrepro import decoder
from emgrepro import evaluation as ev
from emgrepro.comparison._methods import METHODS, PAPERS, WIDE_METHODS
from emgrepro.comparison._pooling import (
    Pooled,
    PooledFromOneTrial,
    PooledSelectingApart,
    by_window,
    fit_grouped,
)
from emgrepro.comparison._tasks import Task
from emgrepro.evaluation import check_splits
from emgrepro.numerics.steps import step
from emgrepro.papers import Method, Recipe
from emgrepro.signals import band_pass


def line_up(task: Task, *, seed: int = 0) -> dict[str, Pipeline]:
    """Two baselines, every paper's method and our decoder, from ``task``'s decisions to labels.

    Each cuts a decision into windows of its own length and averages their probabilities. The
    head-to-head chapter lists every adaptation.
    """
    return {name: _assemble(method.recipe(task.fs, seed), task) for name, method in METHODS.items()}


def wide_line_up(task: Task, *, seed: int = 0) -> dict[str, Pipeline]:
    """`line_up` with three more baselines, and with each method adapted to low rates.

    The replication chapter lists every adaptation.
    """
    return {name: variant(method, task, seed=seed) for name, method in WIDE_METHODS.items()}


def ablations(task: Task, *, seed: int = 0) -> dict[str, Pipeline]:
    """The papers' methods of `wide_line_up`, each with its own idea taken out or replaced."""
    return {
        name: variant(method, task, seed=seed, **hyperparameters)
        for method in PAPERS.values()
        for name, hyperparameters in method.ablations.items()
    }


def variant(method: Method, task: Task, *, seed: int = 0, **hyperparameters: Any) -> Pipeline:
    """A method of `wide_line_up` with other hyperparameters, such as some of its ``candidates``."""
    recipe = method.recipe(task.fs, seed, **{**method.at_low_rates, **hyperparameters})
    # At 200 Hz a decision has too few samples to be found again, and some sets too few to spare.
    is_apart = recipe.selector is not None and task.fs >= 1000
    return _assemble(recipe, task, PooledSelectingApart if is_apart else PooledFromOneTrial)


def adaptive_method(task: Task, *, ring: bool = False) -> Pipeline:
    """`emgrepro.decoder.AdaptiveDecoder` in the form of `line_up`'s methods, uncalibrated."""
    return _assemble(adaptive_recipe(task, ring), task)


def adaptive_recipe(task: Task, ring: bool) -> Recipe:
    features = make_pipeline(step(decoder.adaptive_features, fs=task.fs))
    classifier = decoder.AdaptiveClassifier(task.X.shape[1], ring)
    return Recipe(decoder.WINDOW, decoder.STEP, features, classifier)


def _assemble(recipe: Recipe, task: Task, pooling: type[Pooled] = Pooled) -> Pipeline:
    model = recipe.classifier
    if recipe.selector is not None:
        model = make_pipeline(recipe.selector, model)
    steps = describing(recipe, task.fs, task.X.shape[-1], whole=task.cyclic)
    return Pipeline([*steps, ("classify", pooling(model))])


def describing(
    recipe: Recipe, fs: float, n_samples: int, whole: bool = False
) -> list[tuple[str, BaseEstimator]]:
    """The steps from decisions of ``n_samples`` to the features of their windows."""
    length = n_samples if whole else min(n_samples, round(recipe.window * fs))
    hop = max(1, round(recipe.hop * fs))
    steps = []
    if recipe.filtered:
        steps.append(("filter", step(band_pass, low=20, high=450 if fs >= 1000 else None, fs=fs)))
    steps.append(("describe", step(by_window, features=recipe.features, length=length, hop=hop)))
    return steps


def swap_halves(task: Task, protocol: str = "clean", *, seed: int = 0) -> pd.DataFrame:
    """Each method's features under each method's classifier, with a decision as a single window.

    The accuracies have a row for each ``features`` and ``classifier``, and a column for each
    subject. NCA, which picks the SSA method's features, counts as part of them.
    """
    splits, table = task.splits[protocol], task.table
    check_splits(table, splits, protocol)
    chosen = {name: method.recipe(task.fs, seed) for name, method in METHODS.items()}
    y, groups = np.array(table["label"].tolist()), pd.factorize(table["recording"])[0]
    tested = table.iloc[np.concatenate([test for _, test in splits])]
    classifiers = {name: recipe.classifier for name, recipe in chosen.items()}
    scores = {}
    for name, recipe in chosen.items():
        steps = describing(recipe, task.fs, task.X.shape[-1], whole=True)
        X = Pipeline(steps).transform(task.X)[:, 0]
        runs = ev.fan_out(partial(_try_all, recipe.selector, classifiers, X, y, groups), splits)
        for other in classifiers:
            predicted = np.concatenate([run[other] for run in runs])
            scores[name, other] = ev.accuracy(tested.assign(predicted=predicted))
    return pd.DataFrame(scores).T.rename_axis(["features", "classifier"])


def _try_all(
    selector: BaseEstimator | None,
    classifiers: dict[str, BaseEstimator],
    X: np.ndarray,
    y: np.ndarray,
    groups: np.ndarray,
    split: ev.Split,
) -> dict[str, np.ndarray]:
    train, test = X[split.train], X[split.test]
    if selector is not None:
        fitted = clone(selector).fit(train, y[split.train])
        train, test = fitted.transform(train), fitted.transform(test)
    return {
        name: fit_grouped(clone(model), train, y[split.train], groups[split.train]).predict(test)
        for name, model in classifiers.items()
    }
