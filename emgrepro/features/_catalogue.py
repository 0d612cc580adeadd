"""The time-domain features, under the field's abbreviations."""

from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from emgrepro._checks import as_signal, check_choice, not_finite
from emgrepro._kernels import map_rows
from emgrepro.features._autoregression import ar_rows
from emgrepro.features._sums import Sum, sum_rows


class _Feature(NamedTuple):
    source: Sum
    finish: Callable[[np.ndarray, int], np.ndarray] = lambda total, n: total
    min_samples: int = 1


_FEATURES = {
    "IEMG": _Feature(Sum.ABSOLUTE),
    "MAV": _Feature(Sum.ABSOLUTE, lambda total, n: total / n),
    "MAV1": _Feature(Sum.STEP_WEIGHTED, lambda total, n: total / n),
    "MAV2": _Feature(Sum.RAMP_WEIGHTED, lambda total, n: total / n),
    "MAVSLP": _Feature(Sum.HALVES, lambda total, n: total / (n // 2), 2),
    "SSI": _Feature(Sum.SQUARES),
    "RMS": _Feature(Sum.SQUARES, lambda total, n: np.sqrt(total / n)),
    "VAR": _Feature(Sum.SQUARES, lambda total, n: total / (n - 1), 2),
    "TM3": _Feature(Sum.CUBES, lambda total, n: total / n),
    "V": _Feature(Sum.CUBES, lambda total, n: np.cbrt(total / n)),
    "LOG": _Feature(Sum.LOGS, lambda total, n: np.exp(total / n)),
    "WL": _Feature(Sum.STEPS, min_samples=2),
    "AAC": _Feature(Sum.STEPS, lambda total, n: total / n, 2),
    "DAMV": _Feature(Sum.STEPS, lambda total, n: total / (n - 1), 2),
    "M2": _Feature(Sum.SQUARED_STEPS, min_samples=2),
    "DVARV": _Feature(Sum.SQUARED_STEPS, lambda total, n: total / (n - 2), 3),
    "DASDV": _Feature(Sum.SQUARED_STEPS, lambda total, n: np.sqrt(total / (n - 1)), 2),
    "ZC": _Feature(Sum.ZERO_CROSSINGS, min_samples=2),
    "SSC": _Feature(Sum.TURNS, min_samples=3),
    "WAMP": _Feature(Sum.LARGE_STEPS, min_samples=2),
    "MYOP": _Feature(Sum.LARGE_SAMPLES, lambda total, n: total / n),
    "IASD": _Feature(Sum.SECOND_DIFFERENCES, min_samples=3),
    "IATD": _Feature(Sum.THIRD_DIFFERENCES, min_samples=4),
    "IEAV": _Feature(Sum.ABSOLUTE_EXPONENTIALS),
    "IALV": _Feature(Sum.SHIFTED_LOGS),
    "IE": _Feature(Sum.EXPONENTIALS),
    "STD": _Feature(Sum.DEVIATION, min_samples=2),
    "SKEW": _Feature(Sum.SKEWNESS, min_samples=2),
    "KURT": _Feature(Sum.KURTOSIS, min_samples=2),
}
_AR = ("AR1", "AR2", "AR3", "AR4")
_THRESHOLDS = {"ZC": 0.0, "SSC": 0.0, "WAMP": 0.1, "MYOP": 0.016, "IALV": 2.0}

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
    "tyagi-untabled": ("MAV1", "MAV2", *_AR),
}
# fmt: on


def extract(
    x: ArrayLike, names: str | Sequence[str], *, thresholds: Mapping[str, float] | None = None
) -> np.ndarray:
    """The named features (..., n_features) of ``x`` (..., samples), in the order given.

    ``names`` are abbreviations such as ``"MAV"``, or keys of `GROUPS`. ``AR1`` to ``AR4`` are the
    coefficients of one fourth-order model.

    ``thresholds`` are in the signal's unit (squared for SSC). The defaults suit millivolts:
    ZC 0, SSC 0, WAMP 0.1, MYOP 0.016, and a shift of 2 for IALV.
    """
    names = [names] if isinstance(names, str) else names
    columns = [name for entry in names for name in GROUPS.get(entry, (entry,))]
    if not columns:
        raise ValueError("name at least one feature")
    for name in columns:
        check_choice("feature", name, [*_FEATURES, *_AR, *GROUPS])
        shortest = len(_AR) + 1 if name in _AR else _FEATURES[name].min_samples
        x = as_signal(x, shortest, name, check_finite=False)
    limits = _thresholds_by_sum(thresholds or {})
    sums = {_FEATURES[name].source for name in columns if name not in _AR}
    wanted = np.array([kind in sums for kind in Sum])
    levels = np.array([limits.get(kind, 0.0) for kind in Sum], np.float64)

    def work(flat: np.ndarray, starts: np.ndarray, length: int, out: np.ndarray) -> None:
        totals = np.empty((len(Sum), len(starts)))
        sum_rows(flat, starts, length, wanted, levels, totals)
        if not np.isfinite(totals[Sum.ABSOLUTE]).all():  # spares a pass over the samples
            raise not_finite()
        if any(name in _AR for name in columns):
            ar = np.empty((len(starts), len(_AR)))
            ar_rows(flat, starts, length, ar)
        for column, name in enumerate(columns):
            if name in _AR:
                out[:, column] = ar[:, _AR.index(name)]
            else:
                feature = _FEATURES[name]
                out[:, column] = feature.finish(totals[feature.source], length)
        if not np.isfinite(out).all():
            name = columns[np.argmin(np.isfinite(out).all(axis=0))]
            raise ValueError(f"{name} overflows on samples this large; rescale the signal")

    return map_rows(work, x, (len(columns),), check_finite=False)


def _thresholds_by_sum(thresholds: Mapping[str, float]) -> dict[Sum, float]:
    for name, value in thresholds.items():
        check_choice("threshold", name, _THRESHOLDS)
        if not 0 <= value < np.inf:
            raise ValueError(f"the threshold of {name} must be 0 or more, not {value!r}")
    return {_FEATURES[name].source: value for name, value in {**_THRESHOLDS, **thresholds}.items()}
