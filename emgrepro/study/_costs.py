"""Whether a method can be afforded on a study, judged before it starts."""

from contextlib import AbstractContextManager, nullcontext

from joblib import parallel_config
from sklearn.pipeline import Pipeline

from emgrepro.chapter.workers import stop_workers
from emgrepro.comparison import Task
from emgrepro.numerics.checks import TooFewSamplesError
from emgrepro.study._model import classifier_types

_MAX_VALUES = 150_000_000  # in the matrix of all features
_MAX_BYTES = 1e9  # for one fit
_SHARED_BYTES = 1.5e8  # of a fit or its signal; beyond this, workers would take too much memory
_MAX_ROWS = 2000  # decisions that train a method whose time grows faster than their number
# The square matrices, as wide as the features, that a fit holds: in all, and for each class.
_SQUARES = {
    "AdaptiveClassifier": (12, 0),
    "DimensionSearchLDA": (7, 0),
    "DiscriminantEnsemble": (7, 3),
    "LinearDiscriminantAnalysis": (7, 0),
}


def is_discriminant(method: Pipeline) -> bool:
    """Such a method can afford many rows, but not many features."""
    return any(own.__name__ in _SQUARES for own in classifier_types(method))


def room_for(method: Pipeline, task: Task) -> AbstractContextManager[object]:
    """In which to run the method. Raises `ValueError`, with the reason, if there is none."""
    try:
        one = method[:-1].transform(task.X[:1])
    except TooFewSamplesError as error:
        raise ValueError(f"{error.need}, and its own window has fewer at {task.fs:g} Hz") from error
    width, n_classes = one.shape[-1], task.table["label"].nunique()
    n_rows = _most_rows(task)
    squares = [_SQUARES.get(own.__name__, (0, 0)) for own in classifier_types(method)]
    n_squares = max(fixed + n_classes * each for fixed, each in squares)
    n_bytes = 8 * (3 * n_rows * one.size + n_squares * width**2)
    if n_bytes > _MAX_BYTES or one.size * len(task.X) > _MAX_VALUES:
        gigabytes = (n_bytes + 8 * one.size * len(task.X)) / 1e9
        raise ValueError(
            f"{width:,} features a window are too many, and would take about {gigabytes:.1f} GB; "
            "pick fewer channels with --channels"
        )
    if n_rows > _MAX_ROWS and not n_squares:
        raise ValueError(
            f"it is too slow for {n_rows:,} training decisions, and its limit is {_MAX_ROWS:,}; "
            "evaluate fewer recordings of each person"
        )
    return sharing(task, n_bytes)


def sharing(task: Task, n_bytes: float = 0) -> AbstractContextManager[object]:
    """Work goes to the workers unless a fit of ``n_bytes``, or its signal, is too large."""
    if max(n_bytes, _most_rows(task) * task.X[0].nbytes) < _SHARED_BYTES:
        return nullcontext()
    stop_workers()
    return parallel_config(n_jobs=1)


def _most_rows(task: Task) -> int:
    return max(len(train) for splits in task.splits.values() for train, _ in splits)
