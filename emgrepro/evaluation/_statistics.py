"""Confidence intervals and paired tests over subjects."""

from collections.abc import Callable
from itertools import combinations
from typing import NamedTuple

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike
from scipy import stats


class Estimate(NamedTuple):
    """A value with its 95% confidence interval."""

    value: float
    low: float
    high: float


def estimate(
    per_subject: ArrayLike, statistic: Callable[[np.ndarray], np.ndarray] = lambda mean: mean
) -> Estimate:
    """A statistic of the mean over subjects, with its 95% jackknife confidence interval.

    For a plain mean this is Student's interval exactly, and excludes zero just when `paired_test`
    falls below 0.05. The bootstrap's percentiles would be too narrow for so few subjects.

    Parameters
    ----------
    per_subject : array (subjects, ...)
        Scores in any unit.
    statistic : callable
        From the mean to one number. Each subject is left out in turn, so it must accept a leading
        axis.

    Returns
    -------
    Estimate
        The ``value``, and the interval from ``low`` to ``high``.

    Examples
    --------
    >>> from emgrepro import evaluation as ev
    >>> [round(number, 1) for number in ev.estimate([80, 85, 90])]
    [85.0, 72.6, 97.4]
    """
    values = _finite(per_subject)
    n = len(values)
    value = float(statistic(values.mean(axis=0)))
    if n == 1:
        return Estimate(value, value, value)
    without_one = statistic((values.sum(axis=0) - values) / (n - 1))
    standard_error = np.sqrt(n - 1) * np.std(without_one)
    margin = float(stats.t.isf(0.025, n - 1) * standard_error)
    return Estimate(value, value - margin, value + margin)


def paired_test(differences: ArrayLike) -> float:
    """The two-sided p-value of Student's paired t-test.

    Wilcoxon's test cannot fall below 0.0625 with five subjects, so it could decide nothing there.

    Parameters
    ----------
    differences : array (subjects,)
        One method's score less the other's. The null hypothesis is that their mean is zero.

    Examples
    --------
    >>> from emgrepro import evaluation as ev
    >>> round(ev.paired_test([1, 2, 3]), 3)
    0.074
    """
    values = _finite(differences)
    if len(values) < 2 or np.allclose(values, 0):
        return 1.0
    if np.ptp(values) <= 1e-9 * np.abs(values).max():
        return min(1.0, 2 * 0.5 ** len(values))  # equal differences have no t; use the sign test
    return float(stats.ttest_1samp(values, 0).pvalue)


def pairwise_tests(scores: pd.DataFrame) -> pd.DataFrame:
    """Every pair of columns, compared over the rows, which are subjects.

    A row of the answer is indexed by ``a`` and ``b``. It has the mean ``difference`` a - b, its
    interval from ``low`` to ``high``, the ``effect`` size (Cohen's d_z: that mean over the
    differences' standard deviation; NaN if they do not vary), and the ``p`` of `paired_test` after
    Holm's correction for the number of pairs.
    """
    if scores.shape[1] < 2:
        raise ValueError("comparing needs two methods or more")
    rows = {}
    for a, b in combinations(scores, 2):
        gaps = scores[a] - scores[b]
        effect = gaps.mean() / gaps.std() if np.ptp(gaps) > 1e-9 else np.nan
        rows[a, b] = (*estimate(gaps), effect, paired_test(gaps))
    columns = ["difference", "low", "high", "effect", "p"]
    tests = pd.DataFrame(rows, columns).T.rename_axis(["a", "b"])
    ranked = tests["p"].sort_values()
    return tests.assign(p=(ranked * np.arange(len(ranked), 0, -1)).cummax().clip(upper=1))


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
