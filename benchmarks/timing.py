"""Time one contender in a process of its own: ``timing.py CONTENDER INPUTS.npz OUTPUT.npz``."""

import sys
import time
import tracemalloc
import warnings
from collections.abc import Callable

import contenders
import numpy as np


def best_time(work: Callable[[], object], budget: float = 2.0) -> float:
    """The shortest of the runs that fit in ``budget`` seconds, or of two in twice that."""
    times: list[float] = []
    while sum(times) < budget * (2 if len(times) < 2 else 1):
        started = time.perf_counter()
        work()
        times.append(time.perf_counter() - started)
    return min(times)


def peak_megabytes(work: Callable[[], object]) -> float:
    """The most that Python, NumPy and numba held at once, beyond the inputs."""
    tracemalloc.start()
    work()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak / 1e6


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    name, source, destination = sys.argv[1:]
    work = getattr(contenders, name)(**np.load(source))
    output = work()  # also the warm-up
    np.savez(destination, output=output, seconds=best_time(work), megabytes=peak_megabytes(work))
