"""How time and memory grow with ten times the data, and what a second thread gains."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

import contenders
import inputs
import numba
import numpy as np
from threadpoolctl import threadpool_limits
from timing import best_time, peak_megabytes

from emgrepro.models import ExtremeValueMachine, ReliefE

HEADER = ["Work", "Size at 1x", "Time at 10x", "MB at 1x", "MB at 10x", "Two threads"]


def _cases() -> dict[str, tuple[str, Callable[[int], Callable[[], Any]]]]:
    signal = inputs.finger_signal(8)

    def fitting(model: Any, times: int) -> Callable[[], Any]:
        return partial(model.fit, **inputs.some_grasp_features(1200 * times))

    def nca(times: int) -> Callable[[], Any]:
        X, y = inputs.some_grasp_features(1200 * times).values()
        return contenders.nca_ours(X.astype(np.float32), y, np.full(98, 0.4))

    return {
        "EMD": ("2,000 windows", lambda k: contenders.emd_ours(inputs.grasp_windows(2000 * k))),
        "12 features": (
            "4,799 x 2 windows",
            lambda k: contenders.twelve_ours(signal[:, : 960_000 * k]),
        ),
        "Burg": (
            "4,800 windows",
            lambda k: contenders.burg_ours(inputs.finger_windows(4800 * k, 400)),
        ),
        "SSA": (
            "1,000 segments",
            lambda k: contenders.ssa_ours(inputs.finger_windows(1000 * k, 1000)),
        ),
        "EVM fit": ("1,200 x 98", partial(fitting, ExtremeValueMachine(metric="cosine"))),
        "RELIEF-E": ("1,200 x 98", partial(fitting, ReliefE())),
        "NCA gradient": ("1,200 x 98", nca),
    }


def _on_threads(n: int, work: Callable[[], Any]) -> float:
    numba.set_num_threads(n)
    with threadpool_limits(n):
        return best_time(work, 0.4)


def _speed_up(work: Callable[[], Any]) -> str:
    if numba.config.NUMBA_NUM_THREADS < 2:
        return "one core only"
    # Alternating lets a busy moment of the machine hit both alike.
    one, two = np.min([[_on_threads(n, work) for n in (1, 2)] for _ in range(12)], axis=0)
    return f"{one / two:.2f}x"


def rows() -> Iterator[list[str]]:
    for name, (size, make) in _cases().items():
        both = make(1), make(10)
        both[0]()
        small, large = np.min([[_on_threads(1, work) for work in both] for _ in range(3)], axis=0)
        memory = [f"{peak_megabytes(work):.0f}" for work in both]
        threads = "" if size == "1,200 x 98" else _speed_up(both[1])
        yield [name, size, f"{large / small:.1f}x", *memory, threads]
    wide = contenders.nca_ours(**inputs.segment_features())
    yield ["NCA gradient", "1,200 x 11,616", "", "", "", _speed_up(wide)]
    square = np.ones((1500, 1500))
    yield [
        "Yardstick: a BLAS product",
        "1,500 x 1,500",
        "",
        "",
        "",
        _speed_up(lambda: square @ square),
    ]
