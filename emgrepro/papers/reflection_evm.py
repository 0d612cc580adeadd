"""Reflection coefficients into an Extreme Value Machine (Azhiri et al., 2021)."""

from typing import Any, Self

import numpy as np
from sklearn.base import BaseEstimator, ClassifierMixin
from sklearn.ensemble import RandomForestClassifier
from sklearn.linear_model import LogisticRegression
from sklearn.naive_bayes import GaussianNB
from sklearn.neighbors import KNeighborsClassifier
from sklearn.pipeline import Pipeline
from sklearn.preprocessing import StandardScaler
from sklearn.svm import SVC
from sklearn.tree import DecisionTreeClassifier

from emgrepro.features import reflection_coefficients
from emgrepro.models import ExtremeValueMachine
from emgrepro.numerics.steps import chain, join_channels, scaled, step
from emgrepro.papers._method import Method, Recipe
from emgrepro.signals import band_pass


def make_pipeline(fs: float, order: int = 12) -> Pipeline:
    """Band-pass, Burg's reflection coefficients, standardisation and an Extreme Value Machine.

    Parameters
    ----------
    fs : float
        The sampling rate, in Hz. Up to 900 Hz, the paper's 20 to 450 Hz filter becomes a 20 Hz
        high-pass, since the signal holds nothing above ``fs / 2``.
    order : int
        The number of coefficients for each channel.

    Returns
    -------
    Pipeline
        From unfiltered windows in any unit (rows, channels, samples) to labels.

    Examples
    --------
    >>> import numpy as np
    >>> from emgrepro.papers import reflection_evm
    >>> X = np.random.default_rng(0).normal(size=(60, 8, 40))  # 200 ms of a 200 Hz armband
    >>> X[1::2] = X[1::2].cumsum(axis=-1)  # every other window has lower frequencies
    >>> model = reflection_evm.make_pipeline(200).fit(X, ["fist", "open"] * 30)
    >>> model.predict(X[:2]).tolist()
    ['fist', 'open']
    """
    return chain(make_features(fs, order), make_classifier())


def make_features(
    fs: float, order: int = 12, band: tuple[float | None, float | None] = (20, 450)
) -> Pipeline:
    """Gives (rows, channels, order). ``band`` is in Hz, and is left open above ``fs / 2``."""
    high = None if band[1] is None or band[1] >= fs / 2 else band[1]
    return Pipeline(
        [
            ("filter", step(band_pass, low=band[0], high=high, fs=fs)),
            ("burg", step(reflection_coefficients, order=order)),
        ]
    )


def make_classifier(model: BaseEstimator | None = None, order: int | None = None) -> Pipeline:
    """Uses the first ``order`` coefficients, which are those of the lower-order model."""
    if model is None:
        model = ExtremeValueMachine(tail_size=27, cover_threshold=0.3, metric="cosine")
    return Pipeline([("order", _Leading(order)), ("scale", StandardScaler()), ("model", model)])


def _recipe(
    fs: float,
    seed: int,
    *,
    order: int = 12,
    tail_size: int = 27,
    metric: str = "cosine",
    evm: bool = True,
) -> Recipe:
    machine = make_classifier()["model"].set_params(tail_size=tail_size, metric=metric)
    model = machine if evm else KNeighborsClassifier(1, metric=metric)
    return Recipe(
        window=0.25,
        hop=0.25,
        features=make_features(fs, order, band=(None, None)),
        classifier=scaled(model),
        filtered=True,
    )


METHOD = Method(
    "Reflection, EVM",
    _recipe,
    colour="C2",
    marker="s",
    ablations={"Reflection, 1-NN": {"evm": False}},
    candidates={"order": [12, 4, 2], "tail_size": [27, 81]},
    ablation_candidates={
        "Reflection, 1-NN": {"order": [12, 4, 2], "metric": ["cosine", "euclidean"]}
    },
    classifier_name="EVM",
    description="Burg's reflection coefficients, with an Extreme Value Machine",
    references=["azhiri2021evm"],
    position=1,
)


def rivals(seed: int = 0) -> dict[str, tuple[BaseEstimator, dict[str, list[Any]]]]:
    """The seven other classifiers of Table I, each with a grid for `make_classifier`."""
    candidates: dict[str, tuple[BaseEstimator, dict[str, list[Any]]]] = {
        "SVM": (SVC(), {"C": [1, 10, 100], "gamma": [0.01, 0.03, 0.1]}),
        "KNN": (
            KNeighborsClassifier(),
            {"n_neighbors": [1, 3, 5], "metric": ["euclidean", "cosine"]},
        ),
        "DT": (DecisionTreeClassifier(random_state=seed), {"max_depth": [5, 10, None]}),
        "RF": (RandomForestClassifier(random_state=seed), {"max_features": ["sqrt", 0.5]}),
        "LR": (LogisticRegression(solver="newton-cg"), {"C": [0.1, 1, 10, 100]}),
        "GNB": (GaussianNB(), {"var_smoothing": [1e-9, 0.01, 0.1]}),
        "XGB": (_XGBoost(), {"max_depth": [3, 6]}),
    }
    return {
        name: (model, {f"model__{key}": values for key, values in grid.items()})
        for name, (model, grid) in candidates.items()
    }


class _Leading(BaseEstimator):
    def __init__(self, order: int | None = None) -> None:
        self.order = order

    def fit(self, X: np.ndarray, y: object = None) -> Self:
        if self.order is not None and not 1 <= self.order <= X.shape[-1]:
            raise ValueError(f"order must lie between 1 and {X.shape[-1]}, not {self.order}")
        return self

    def transform(self, X: np.ndarray) -> np.ndarray:
        return join_channels(X[..., : self.order])


class _XGBoost(ClassifierMixin, BaseEstimator):
    """XGBoost for labels of any kind; its own classifier takes only 0, 1, 2, ..."""

    def __init__(self, max_depth: int = 6) -> None:
        self.max_depth = max_depth

    def fit(self, X: np.ndarray, y: np.ndarray) -> Self:
        from xgboost import XGBClassifier  # needs an OpenMP library that nothing else here does

        self.classes_, codes = np.unique(y, return_inverse=True)
        self.model_ = XGBClassifier(max_depth=self.max_depth, n_jobs=1).fit(X, codes)
        return self

    def predict(self, X: np.ndarray) -> np.ndarray:
        return self.classes_[self.model_.predict(X)]
