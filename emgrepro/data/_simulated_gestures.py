"""Simulated gestures, under two electrodes or a ring of them, which stand in for a real data set.

A class is a pattern of drive over the muscles. Subjects share those patterns only in part, and no
two trials are alike, so that accuracies fall well between chance and 100%.
"""

from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

import numpy as np
from scipy.ndimage import gaussian_filter1d
from scipy.special import expit

from emgrepro.data._motor_units import DRIVE_RATE, MotorUnits, with_interference
from emgrepro.data._recordings import Trial

N_ELECTRODES = 8
_N_MUSCLES = 10


def held_gestures(
    labels: Iterable[str],
    n_trials: int,
    fs: float,
    seconds: int,
    rest: float,
    shared: np.random.Generator,
    own: np.random.Generator,
) -> list[Trial]:
    """Held contractions of six forearm muscles, seen by two electrodes."""
    nearness = np.array([1.0, 0.1, 0.9, 0.15, 0.8, 0.2])
    gains = np.column_stack([nearness, 1.1 - nearness]) * own.lognormal(0, 0.2, (6, 2))
    widths = np.repeat([1.4e-3, 2.2e-3, 3.4e-3], 2) * (1.5 if fs < 1000 else 1)
    units = MotorUnits(gains, widths * own.lognormal(0, 0.06, 6), fs, own)
    time = np.arange(seconds * DRIVE_RATE) / DRIVE_RATE
    trials = []
    for label in labels:
        pattern = 0.3 * shared.lognormal(0, 0.6, (6, 1)) * own.lognormal(0, 0.3, (6, 1))
        for number in range(1, n_trials + 1):
            effort = own.lognormal(0, 0.12) * own.lognormal(0, 0.2, (6, 1))
            tremor = gaussian_filter1d(own.standard_normal((6, len(time))), 10)
            since_onset = time - rest * own.uniform(0.5, 1.5)
            course = expit(since_onset / 0.03) * (1 + 0.5 * np.exp(-np.abs(since_onset) / 0.4))
            signal = units.record(
                pattern * effort * course * (1 + 0.7 * tremor), int(seconds * fs), own
            )
            trials.append(Trial(label, number, with_interference(signal, fs, own), fs))
    return trials


class Sitting(NamedTuple):
    """One simulated session with the ring, which may sit otherwise in each.

    Attributes
    ----------
    turn
        The electrode shift, in electrodes. At 1, each electrode lies where the next one did.
    effort
        At the start and the end of a trial, as multiples of the usual.
    novelty
        How far the drive of each muscle differs from its habit, as in a new arm position.
    moving
        From when to when in a trial the gesture is made, in seconds.
    """

    n_trials: int
    seconds: float
    turn: float = 0
    effort: tuple[float, float] = (1, 1)
    novelty: float = 0.1
    moving: tuple[float, float] = (-np.inf, np.inf)


def armband_gestures(
    labels: Sequence[str],
    sittings: Mapping[str, Sitting],
    fs: float,
    shared: np.random.Generator,
    own: np.random.Generator,
    n_electrodes: int = N_ELECTRODES,
) -> list[Trial]:
    """A gesture drives the muscles on one side of the arm most. The label ``rest`` drives none."""
    muscles = np.arange(_N_MUSCLES) / _N_MUSCLES  # places round the arm, in whole turns
    sides = shared.permutation(len(labels)) / len(labels)
    habits = 0.06 + 0.4 * _nearness(sides[:, None] - muscles, 2)
    habits *= shared.lognormal(0, 0.35, habits.shape) * own.lognormal(0, 0.3, habits.shape)
    habits[[label == "rest" for label in labels]] = 0.015
    places = muscles + own.normal(0, 0.03) + own.normal(0, 0.015, _N_MUSCLES)
    widths, anatomy = own.uniform(2.5e-3, 4.5e-3, _N_MUSCLES), own.integers(2**32)

    trials = []
    for session, sitting in sittings.items():
        electrodes = (np.arange(n_electrodes) + sitting.turn) / n_electrodes
        gains = 0.03 + _nearness(places[:, None] - electrodes, 5)
        # The same seed in every session gives the same motor units, seen from other places.
        units = MotorUnits(gains, widths, fs, np.random.default_rng(anatomy))
        today = habits * own.lognormal(0, sitting.novelty, habits.shape)
        course = _course(sitting)
        for label, pattern in zip(labels, today, strict=True):
            for number in range(1, sitting.n_trials + 1):
                drive = pattern * own.lognormal(0, 0.12) * own.lognormal(0, 0.2, _N_MUSCLES)
                signal = units.record(drive[:, None] * course, round(sitting.seconds * fs), own)
                signal = with_interference(signal, fs, own)
                trials.append(Trial(label, number, signal, fs, session=session))
    return trials


def _nearness(apart: np.ndarray, sharpness: float) -> np.ndarray:
    """1 for the same place on the ring, falling towards 0 on the far side."""
    return np.exp(sharpness * (np.cos(2 * np.pi * apart) - 1))


def _course(sitting: Sitting) -> np.ndarray:
    """What multiplies the drive at each step of a trial."""
    time = np.arange(round(sitting.seconds * DRIVE_RATE)) / DRIVE_RATE
    start, stop = sitting.moving
    is_moving = expit((time - start) / 0.04) * expit((stop - time) / 0.04)
    return np.linspace(*sitting.effort, len(time)) * is_moving
