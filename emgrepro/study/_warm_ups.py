"""What calibration at the start of each later session is worth."""

from copy import copy

import numpy as np
import pandas as pd
from sklearn.base import clone
from sklearn.pipeline import Pipeline

from emgrepro import evaluation as ev
from emgrepro.comparison import Pooled, Task
from emgrepro.files import first_few
from emgrepro.numerics.steps import in_chunks

# These are values in results.csv, and so keep their released words.
NO_WARM_UP = "Adaptive decoder, no warm-up"
UNLABELLED = "Adaptive decoder, warm-up without labels"
LABELLED = "Adaptive decoder, warm-up with labels"
AFRESH = "Trained on the labelled warm-up alone"


def after_warm_ups(task: Task, method: Pipeline) -> pd.DataFrame:
    """Rows of the task with ``method`` and ``predicted``, for each session that can be calibrated.

    The session's first recording of each class calibrates. Only the others are scored.
    """
    table, labels = task.table, np.array(task.table["label"].tolist())
    features = in_chunks(method[:-1].transform, task.X)
    parts = []
    for train, test in task.splits["new-session"]:
        trained = clone(method[-1]).fit(features[train], labels[train])
        for _, session in table.iloc[test].groupby("session", sort=False):
            first = session.groupby("label")["recording"].transform("first")
            warm, scored = (
                session.index[(session["recording"] == first) == side] for side in (True, False)
            )
            if session.loc[scored, "label"].nunique() < 2:
                continue
            ev.check_splits(table, [ev.Split(warm.to_numpy(), scored.to_numpy())], "clean")
            for name, model in _models(trained, features[warm], labels[warm]).items():
                predicted = model.predict(features[scored])
                parts.append(table.loc[scored].assign(method=name, predicted=predicted))
    return pd.concat(parts, ignore_index=True) if parts else pd.DataFrame()


def unscored_classes(task: Task, adapted: pd.DataFrame) -> list[str]:
    """A warning of what `after_warm_ups` could not score, since calibration took all of it."""
    if adapted.empty:
        return []
    tested = task.table.iloc[np.concatenate([test for _, test in task.splits["new-session"]])]
    later, scored = (
        set(zip(rows["label"], rows["subject"], strict=True)) for rows in (tested, adapted)
    )
    if not later - scored:
        return []
    names = first_few([f"{label!r} of {subject}" for label, subject in sorted(later - scored)], 12)
    return [
        f"The scores after calibration leave out {names}, whose later recordings all went into "
        "calibration. So do not compare them with the other scores."
    ]


def warmed_up(trained: Pooled, features: np.ndarray, labels: np.ndarray) -> tuple[Pooled, Pooled]:
    """A `Model`'s adaptive classifier after calibration with labels, and its control.

    The control is trained on those data alone. ``features`` are (rows, windows, features).
    """
    of_windows = np.repeat(labels, features.shape[1])
    is_known = np.isin(of_windows, trained.classes_)
    adapted = copy(trained)
    if is_known.any():
        windows = features.reshape(-1, features.shape[-1])
        adapted.estimator_ = trained.estimator_.adapt(windows[is_known], of_windows[is_known])
    # Nothing has shifted since calibration, so leeway would only hold this control back.
    return adapted, clone(trained).set_params(estimator__without=["leeway"]).fit(features, labels)


def _models(trained: Pooled, features: np.ndarray, labels: np.ndarray) -> dict[str, Pooled]:
    unlabelled = copy(trained)
    unlabelled.estimator_ = trained.estimator_.adapt(features.reshape(-1, features.shape[-1]))
    labelled, afresh = warmed_up(trained, features, labels)
    return {NO_WARM_UP: trained, UNLABELLED: unlabelled, LABELLED: labelled, AFRESH: afresh}
