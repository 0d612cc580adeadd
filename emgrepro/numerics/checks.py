"""Argument checks shared by the numerical parts."""

from collections.abc import Collection
from numbers import Integral, Real

import numpy as np
from numpy.typing import ArrayLike

LARGEST = 1e300  # beyond it, a sum of samples may overflow


class TooFewSamplesError(ValueError):
    """``need`` says which step needs how many."""

    need: str


def not_finite() -> ValueError:
    return ValueError(
        f"the signal holds NaN or infinite samples, or ones beyond {LARGEST:g}; fill or cut them"
    )


def within(x: np.ndarray, limit: float) -> bool:
    """False also if there is a NaN."""
    return float(x.max(initial=0)) <= limit and float(x.min(initial=0)) >= -limit


def as_signal(
    x: ArrayLike, min_samples: int = 1, purpose: str = "this step", *, check_finite: bool = True
) -> np.ndarray:
    """``x`` as a real array with time last; float64 too, unless a kernel does the checking."""
    x = np.asarray(x)
    if x.dtype.kind not in "fiub":
        raise TypeError(f"a signal must hold real numbers, not {x.dtype}")
    if x.ndim == 0:
        raise ValueError("a signal needs a time axis, but this is a single number")
    if x.shape[-1] < min_samples:
        need = f"{purpose} needs at least {min_samples} samples"
        advice = "use longer windows, and make sure that time is the last axis"
        error = TooFewSamplesError(f"{need}, but the last axis has {x.shape[-1]}; {advice}")
        error.need = need
        raise error
    if check_finite:
        x = x.astype(np.float64, copy=False)
        if not within(x, LARGEST):
            raise not_finite()
    return x


def check_count(name: str, value: object, minimum: int = 1) -> None:
    if isinstance(value, bool) or not isinstance(value, Integral) or int(value) < minimum:
        raise ValueError(f"{name} must be a whole number of at least {minimum}, not {value!r}")


def check_positive(name: str, value: object) -> None:
    if not isinstance(value, Real) or not 0 < float(value) < np.inf:
        raise ValueError(f"{name} must be a positive number, not {value!r}")


def check_fraction(name: str, value: object) -> None:
    if not isinstance(value, Real) or not 0 <= float(value) <= 1:
        raise ValueError(f"{name} must lie between 0 and 1, not {value!r}")


def check_choice(name: str, value: object, choices: Collection[object]) -> None:
    if value not in list(choices):
        raise ValueError(f"unknown {name} {value!r}; choose from {', '.join(map(str, choices))}")
