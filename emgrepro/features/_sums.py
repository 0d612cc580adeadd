"""The compiled sums over a window from which the time-domain features are made."""

from enum import IntEnum, auto

import numpy as np

from emgrepro._kernels import kernel

_TINY = 1e-12  # stands in for 0 under IALV's logarithm


class Sum(IntEnum):
    ABSOLUTE = auto()
    SQUARES = auto()
    CUBES = auto()
    STEPS = auto()
    SQUARED_STEPS = auto()
    SECOND_DIFFERENCES = auto()
    THIRD_DIFFERENCES = auto()
    ZERO_CROSSINGS = auto()
    TURNS = auto()
    LARGE_STEPS = auto()
    LARGE_SAMPLES = auto()
    STEP_WEIGHTED = auto()
    RAMP_WEIGHTED = auto()
    HALVES = auto()
    LOGS = auto()
    SHIFTED_LOGS = auto()
    EXPONENTIALS = auto()
    ABSOLUTE_EXPONENTIALS = auto()
    DEVIATION = auto()
    SKEWNESS = auto()
    KURTOSIS = auto()


@kernel
def sum_rows(
    flat: np.ndarray,
    starts: np.ndarray,
    length: int,
    kinds: np.ndarray,
    thresholds: np.ndarray,
    out: np.ndarray,
) -> None:
    """Fill ``out`` (sums, rows). A row stays in the processor's cache for all its sums."""
    for r in range(len(starts)):
        x = flat[starts[r] : starts[r] + length]
        for s in range(len(kinds)):
            out[s, r] = _sum(x, kinds[s], thresholds[s])


@kernel
def _sum(x: np.ndarray, kind: int, threshold: float) -> float:
    n = len(x)
    total = 0.0
    count = 0
    if kind == Sum.ABSOLUTE:
        for i in range(n):
            total += abs(x[i])
    elif kind == Sum.SQUARES:
        for i in range(n):
            total += x[i] * x[i]
    elif kind == Sum.CUBES:
        for i in range(n):
            total += x[i] * x[i] * x[i]
    elif kind == Sum.STEPS:
        for i in range(n - 1):
            total += abs(x[i + 1] - x[i])
    elif kind == Sum.SQUARED_STEPS:
        for i in range(n - 1):
            total += (x[i + 1] - x[i]) * (x[i + 1] - x[i])
    elif kind == Sum.SECOND_DIFFERENCES:
        for i in range(n - 2):
            total += abs(x[i + 2] - 2 * x[i + 1] + x[i])
    elif kind == Sum.THIRD_DIFFERENCES:
        for i in range(n - 3):
            total += abs(x[i + 3] - x[i] - 3 * (x[i + 2] - x[i + 1]))
    elif kind == Sum.ZERO_CROSSINGS:
        for i in range(n - 1):
            a, b = x[i], x[i + 1]
            count += (((a > 0) & (b < 0)) | ((a < 0) & (b > 0))) & (abs(a - b) >= threshold)
    elif kind == Sum.TURNS:
        for i in range(n - 2):
            a, b = x[i + 1] - x[i], x[i + 1] - x[i + 2]
            count += (((a > 0) & (b > 0)) | ((a < 0) & (b < 0))) & (a * b >= threshold)
    elif kind == Sum.LARGE_STEPS:
        for i in range(n - 1):
            count += abs(x[i + 1] - x[i]) > threshold
    elif kind == Sum.LARGE_SAMPLES:
        for i in range(n):
            count += abs(x[i]) > threshold
    elif kind == Sum.STEP_WEIGHTED:
        for i in range(n):
            total += abs(x[i]) * (1.0 if n <= 4 * (i + 1) <= 3 * n else 0.5)
    elif kind == Sum.RAMP_WEIGHTED:
        for i in range(n):
            total += abs(x[i]) * (min(n, 4 * (i + 1), 4 * (n - i - 1)) / n)
    elif kind == Sum.HALVES:
        later = x[n // 2 :]
        for i in range(n // 2):
            total += abs(later[i]) - abs(x[i])
    elif kind == Sum.LOGS or kind == Sum.SHIFTED_LOGS:
        total = _sum_logs(x, kind == Sum.SHIFTED_LOGS, threshold)
    elif kind == Sum.EXPONENTIALS:
        for i in range(n):
            total += np.exp(x[i])
    elif kind == Sum.ABSOLUTE_EXPONENTIALS:
        for i in range(n):
            total += np.exp(abs(x[i]))
    else:
        total = _moment(x, kind)
    return total + count


@kernel
def _sum_logs(x: np.ndarray, shifted: bool, shift: float) -> float:
    """The sum of log|x|, or of |log|x + shift||, with one logarithm for many factors."""
    total, product = 0.0, 1.0
    for i in range(len(x)):
        factor = abs(x[i])
        if shifted:
            factor = max(abs(x[i] + shift), _TINY)
            factor = max(factor, 1 / factor)
        extended = product * factor
        if 1e-200 < extended < 1e200:
            product = extended
        else:
            total += np.log(factor) + np.log(product)
            product = 1.0
    return total + np.log(product)


@kernel
def _moment(x: np.ndarray, kind: int) -> float:
    n = len(x)
    first = x[0]
    mean = spread = 0.0
    for i in range(n):
        mean += x[i] - first
        spread += abs(x[i] - first)
    if spread < 1e-300:
        return 0.0
    mean = first + mean / n
    scale = 1 / spread  # so that fourth powers neither overflow nor vanish
    m2 = m3 = m4 = 0.0
    for i in range(n):
        d = (x[i] - mean) * scale
        m2 += d * d
        m3 += d * d * d
        m4 += (d * d) * (d * d)
    if kind == Sum.DEVIATION:
        return np.sqrt(m2 / (n - 1)) * spread
    if kind == Sum.SKEWNESS:
        return m3 * np.sqrt(n / m2) / m2
    return n * m4 / (m2 * m2)
