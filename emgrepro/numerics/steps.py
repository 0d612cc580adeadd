"""Plain functions as pipeline steps."""

from collections.abc import Callable
from typing import Any

import numpy as np
from sklearn.pipeline import Pipeline, make_pipeline
from sklearn.preprocessing import FunctionTransformer, StandardScaler


def step(function: Callable[..., np.ndarray], **settings: object) -> FunctionTransformer:
    return FunctionTransformer(function, kw_args=settings)


def chain(features: Pipeline, classifier: Pipeline) -> Pipeline:
    return Pipeline([*features.steps, *classifier.steps])


def scaled(*steps: Any) -> Pipeline:
    """``steps`` after a standardisation of the features."""
    return make_pipeline(StandardScaler(), *steps)


def join_channels(features: np.ndarray) -> np.ndarray:
    """From (rows, channels, ...) to one vector a row."""
    return features.reshape(len(features), -1)


def in_chunks(
    function: Callable[[np.ndarray], np.ndarray], x: np.ndarray, samples: int = 2**18
) -> np.ndarray:
    """Apply ``function`` to a few rows at a time, so that its large intermediates stay small."""
    x = np.asarray(x)
    size = max(1, samples // x[0].size)
    if len(x) <= size:
        return function(x)
    return np.concatenate([function(x[start : start + size]) for start in range(0, len(x), size)])


def is_fixed(candidate: Any) -> bool:
    """Whether this step, or pipeline, is one of ours that learns nothing and treats rows alone."""
    return all(name.startswith("emgrepro.") for name in modules_of_steps(candidate))


def modules_of_steps(candidate: Any) -> set[str]:
    """The modules of the functions that it calls, with ``""`` for anything but a function step."""
    if isinstance(candidate, Pipeline):
        modules, parts = set(), [part for _, part in candidate.steps]
    elif type(candidate) is FunctionTransformer:
        modules = {str(getattr(candidate.func, "__module__", ""))}
        settings = (candidate.kw_args or {}).values()
        parts = [value for value in settings if callable(value) or hasattr(value, "transform")]
    else:
        return {""}
    return modules.union(*map(modules_of_steps, parts))
