"""How well a classifier rejects classes that it never saw."""

from collections.abc import Callable, Collection
from typing import Any

import numpy as np
import pandas as pd
from sklearn.base import BaseEstimator, clone
from sklearn.metrics import roc_auc_score
from sklearn.model_selection import LeaveOneGroupOut

from emgrepro.evaluation._splits import Split, check_splits


def open_set(
    estimator: BaseEstimator,
    confidence: Callable[[Any, np.ndarray], np.ndarray],
    X: np.ndarray,
    table: pd.DataFrame,
    split: Split,
    unknown: Collection[str],
    *,
    accept: float = 0.9,
) -> pd.DataFrame:
    """Train without the ``unknown`` classes, and score their rejection for each subject.

    ``confidence(model, X)`` is high for familiar samples. Its threshold accepts the share
    ``accept`` of known samples in a leave-one-trial-out loop over the training part. The columns
    are ``auc``, ``known accepted``, ``known correct`` (accepted too) and ``unknown rejected``.
    """
    check_splits(table, [split], "clean")
    y = np.array(table["label"].tolist())
    known = ~np.isin(y, list(unknown))
    train, test = split.train[known[split.train]], split.test
    held_out_scores = [
        confidence(clone(estimator).fit(X[train[a]], y[train[a]]), X[train[b]])
        for a, b in LeaveOneGroupOut().split(train, groups=table["trial"].iloc[train])
    ]
    threshold = np.quantile(np.concatenate(held_out_scores), 1 - accept)
    model = clone(estimator).fit(X[train], y[train])
    scores = confidence(model, X[test])
    rows = pd.DataFrame({"known": known[test], "score": scores, "accepted": scores >= threshold})
    rows["correct"] = rows["accepted"] & (model.predict(X[test]) == y[test])

    def summarise(own: pd.DataFrame) -> pd.Series:
        familiar, strange = own[own["known"]], own[~own["known"]]
        return 100 * pd.Series(
            {
                "auc": roc_auc_score(own["known"], own["score"]),
                "known accepted": familiar["accepted"].mean(),
                "known correct": familiar["correct"].mean(),
                "unknown rejected": 1 - strange["accepted"].mean(),
            }
        )

    subjects = table["subject"].iloc[test].reset_index(drop=True)
    return rows.groupby(subjects, sort=False).apply(summarise)
