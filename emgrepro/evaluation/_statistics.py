"""Intervals and paired tests over subjects."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike
from scipy import stats

_N_RESAMPLES = 4000


class Estimate(NamedTuple):
    """A value with its 95% interval."""

    value: float
    low: float
    high: float


def estimate(
    per_subject: ArrayLike, statistic: Callable[[np.ndarray], np.ndarray] = lambda mean: mean
) -> Estimate:
    """``statistic`` of the mean over the first axis, with a bootstrap interval over that axis.

    ``statistic`` must accept a leading axis of resamples. With few subjects the usual percentiles
    are too narrow, so they are moved outwards until the interval matches Student's for normal data.
    """
    values = _finite(per_subject)
    n = len(values)
    value = float(statistic(values.mean(axis=0)))
    if n == 1:
        return Estimate(value, value, value)
    shares = np.random.default_rng(0).multinomial(n, np.full(n, 1 / n), _N_RESAMPLES) / n
    tail = stats.norm.sf(np.sqrt(n / (n - 1)) * stats.t.isf(0.025, n - 1))
    low, high = np.quantile(statistic(np.tensordot(shares, values, 1)), [tail, 1 - tail])
    return Estimate(value, min(float(low), value), max(float(high), value))


def paired_test(differences: ArrayLike) -> float:
    """The two-sided p-value of Student's paired t-test.

    Wilcoxon's test cannot fall below 0.0625 with five subjects, so it could decide nothing there.
    """
    values = _finite(differences)
    if len(values) < 2 or np.allclose(values, 0):
        return 1.0
    if np.ptp(values) <= 1e-9 * np.abs(values).max():
        return min(1.0, 2 * 0.5 ** len(values))  # equal differences have no t; use the sign test
    return float(stats.ttest_1samp(values, 0).pvalue)


def choice_effects(scores: pd.Series) -> pd.Series:
    """The mean of ``scores`` for each option of each choice, from one index level a choice."""
    means = {
        (choice, str(option)): mean
        for choice in scores.index.names
        for option, mean in scores.groupby(level=choice, sort=False).mean().items()
    }
    return pd.Series(means, name=scores.name).rename_axis(["choice", "option"])


def _finite(values: ArrayLike) -> np.ndarray:
    array = np.asarray(values, float)
    if array.ndim == 0 or not array.size or not np.isfinite(array).all():
        raise ValueError("expected one finite value for each subject; do the subjects match?")
    return array
