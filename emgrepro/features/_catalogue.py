"""The time-domain features, under the field's abbreviations. ``formulas.yml`` describes them."""

from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from emgrepro.features._autoregression import ar_rows
from emgrepro.features._sums import Sum, sum_rows
from emgrepro.numerics.checks import as_signal, check_choice, not_finite
from emgrepro.numerics.kernels import map_rows


class _Feature(NamedTuple):
    source: Sum
    finish: Callable[[np.ndarray, int], np.ndarray] = lambda total, n: total
    min_samples: int = 1


def _mean(total: np.ndarray, n: int) -> np.ndarray:
    return total / n


FEATURES = {
    "IEMG": _Feature(Sum.ABSOLUTE),
    "MAV": _Feature(Sum.ABSOLUTE, _mean),
    "MAV1": _Feature(Sum.STEP_WEIGHTED, _mean),
    "MAV2": _Feature(Sum.RAMP_WEIGHTED, _mean),
    "MAVSLP": _Feature(Sum.HALVES, lambda total, n: total / (n // 2), min_samples=2),
    "SSI": _Feature(Sum.SQUARES),
    "RMS": _Feature(Sum.SQUARES, lambda total, n: np.sqrt(total / n)),
    "VAR": _Feature(Sum.SQUARES, lambda total, n: total / (n - 1), min_samples=2),
    "TM3": _Feature(Sum.CUBES, _mean),
    "V": _Feature(Sum.CUBES, lambda total, n: np.cbrt(total / n)),
    "LOG": _Feature(Sum.LOGS, lambda total, n: np.exp(total / n)),
    "WL": _Feature(Sum.STEPS, min_samples=2),
    "AAC": _Feature(Sum.STEPS, _mean, min_samples=2),
    "DAMV": _Feature(Sum.STEPS, lambda total, n: total / (n - 1), min_samples=2),
    "M2": _Feature(Sum.SQUARED_STEPS, min_samples=2),
    "DVARV": _Feature(Sum.SQUARED_STEPS, lambda total, n: total / (n - 2), min_samples=3),
    "DASDV": _Feature(Sum.SQUARED_STEPS, lambda total, n: np.sqrt(total / (n - 1)), min_samples=2),
    "ZC": _Feature(Sum.ZERO_CROSSINGS, min_samples=2),
    "SSC": _Feature(Sum.TURNS, min_samples=3),
    "WAMP": _Feature(Sum.LARGE_STEPS, min_samples=2),
    "MYOP": _Feature(Sum.LARGE_SAMPLES, _mean),
    "IASD": _Feature(Sum.SECOND_DIFFERENCES, min_samples=3),
    "IATD": _Feature(Sum.THIRD_DIFFERENCES, min_samples=4),
    "IEAV": _Feature(Sum.ABSOLUTE_EXPONENTIALS),
    "IALV": _Feature(Sum.SHIFTED_LOGS),
    "IE": _Feature(Sum.EXPONENTIALS),
    "STD": _Feature(Sum.DEVIATION, min_samples=2),
    "SKEW": _Feature(Sum.SKEWNESS, min_samples=2),
    "KURT": _Feature(Sum.KURTOSIS, min_samples=2),
}
AR = ("AR1", "AR2", "AR3", "AR4")
# Below this size the squares and cubes under these roots vanish, so such rows are scaled up first.
_FAINT, _ROOTS = 1e-80, ("RMS", "V", "DASDV")
THRESHOLDS = {"ZC": 0.0, "SSC": 0.0, "WAMP": 0.1, "MYOP": 0.016, "IALV": 2.0}

# fmt: off
GROUPS = {
    "hudgins": ("MAV", "ZC", "SSC", "WL"),
    "azhiri-conventional": (
        "IEMG", "MAV", "SSI", "RMS", "VAR", "MYOP", "WL", "DAMV", "M2", "DVARV", "DASDV", "WAMP",
    ),
    "azhiri-new": ("IASD", "IATD", "IEAV", "IALV", "IE"),
    "sapsanis": ("MAV", "ZC", "SSC", "WL", "WAMP", "VAR", "SKEW", "KURT"),
    "tyagi": (
        "WL", "MAV", "MAVSLP", "WAMP", "IEMG", "SSI", "VAR", "TM3", "V", "LOG", "AAC", "DASDV",
        "ZC", "MYOP", "SSC", "IASD", "IATD", "IEAV", "IALV", "IE", "RMS",
    ),
    "tyagi-untabled": ("MAV1", "MAV2", *AR),
}
# fmt: on


def extract(
    x: ArrayLike, names: str | Sequence[str], *, thresholds: Mapping[str, float] | None = None
) -> np.ndarray:
    """Time-domain and autoregressive features, by name.

    Parameters
    ----------
    x : array (..., samples)
        Windows. The default thresholds suit millivolts.
    names : str or list of str
        Abbreviations such as ``"MAV"``, or keys of `GROUPS`. ``AR1`` to ``AR4`` are the
        coefficients of one fourth-order model.
    thresholds : dict
        In the signal's unit (squared for SSC). The defaults are ZC 0, SSC 0, WAMP 0.1, MYOP 0.016,
        and a shift of 2 for IALV.

    Returns
    -------
    array (..., features)
        In the order of ``names``.

    Examples
    --------
    >>> from emgrepro.features import extract
    >>> extract([1, -1, 2, -2], ["MAV", "WL", "ZC"]).tolist()
    [1.5, 9.0, 3.0]
    """
    names = [names] if isinstance(names, str) else names
    columns = [name for entry in names for name in GROUPS.get(entry, (entry,))]
    if not columns:
        raise ValueError("name at least one feature")
    for name in columns:
        check_choice("feature", name, [*FEATURES, *AR, *GROUPS])
        shortest = len(AR) + 1 if name in AR else FEATURES[name].min_samples
        x = as_signal(x, shortest, name, check_finite=False)
    limits = _thresholds_by_sum(thresholds or {})
    sums = {FEATURES[name].source for name in columns if name not in AR}
    wanted = np.array([kind in sums for kind in Sum])
    levels = np.array([limits.get(kind, 0.0) for kind in Sum], np.float64)

    def work(flat: np.ndarray, starts: np.ndarray, length: int, out: np.ndarray) -> None:
        totals = np.empty((len(Sum), len(starts)))
        sum_rows(flat, starts, length, wanted, levels, totals)
        if not np.isfinite(totals[Sum.ABSOLUTE]).all():  # spares a pass over the samples
            raise not_finite()
        if any(name in AR for name in columns):
            ar = np.empty((len(starts), len(AR)))
            ar_rows(flat, starts, length, ar)
        for column, name in enumerate(columns):
            if name in AR:
                out[:, column] = ar[:, AR.index(name)]
            else:
                feature = FEATURES[name]
                out[:, column] = feature.finish(totals[feature.source], length)
        for row in np.flatnonzero((totals[Sum.ABSOLUTE] < _FAINT) & (totals[Sum.ABSOLUTE] > 0)):
            size = totals[Sum.ABSOLUTE, row]
            for column in (i for i, name in enumerate(columns) if name in _ROOTS):
                out[row, column] = (
                    size * extract(flat[starts[row] :][:length] / size, columns[column])[0]
                )
        if not np.isfinite(out).all():
            name = columns[np.argmin(np.isfinite(out).all(axis=0))]
            raise ValueError(f"{name} overflows; rescale the signal, or set a gain, to millivolts")

    return map_rows(work, x, (len(columns),), check_finite=False)


def _thresholds_by_sum(thresholds: Mapping[str, float]) -> dict[Sum, float]:
    for name, value in thresholds.items():
        check_choice("threshold", name, THRESHOLDS)
        if not 0 <= value < np.inf:
            raise ValueError(f"the threshold of {name} must be 0 or more, not {value!r}")
    return {FEATURES[name].source: value for name, value in {**THRESHOLDS, **thresholds}.items()}
