"""Surface EMG as a sum of motor-unit action potential trains."""

import numpy as np

from emgrepro.numerics.kernels import exact_kernel

DRIVE_RATE = 100  # Hz at which the neural drive is given
_UNITS_PER_MUSCLE = 14


class MotorUnits:
    """The motor units of some muscles, as some electrodes see them.

    ``gains`` (muscles, channels) say how near each muscle lies to each electrode, and ``widths``
    (muscles,) how long its action potentials last, in seconds. Each muscle has 14 units.

    Attributes
    ----------
    threshold
        The drive at which each unit starts to fire.
    potentials
        Each unit's action potential (units, channels, samples).
    """

    def __init__(
        self, gains: np.ndarray, widths: np.ndarray, fs: float, random: np.random.Generator
    ) -> None:
        self.fs = fs
        self.muscle = np.repeat(np.arange(len(widths)), _UNITS_PER_MUSCLE)
        n_units, n_channels = len(self.muscle), gains.shape[1]
        # The size principle: units recruited at a higher drive are larger.
        self.threshold = np.tile(np.geomspace(0.02, 0.8, _UNITS_PER_MUSCLE), len(widths))
        size = (0.3 + self.threshold[:, None]) * gains[self.muscle]
        size *= random.lognormal(0, 0.25, size.shape)
        width = widths[self.muscle, None] * random.lognormal(0, 0.12, (n_units, n_channels))
        reach = int(np.ceil(3 * width.max() * fs))
        u = np.arange(-reach, reach + 1) / fs / width[..., None]
        # A blend of the two- and three-phase shapes that bipolar electrodes record.
        blend = random.uniform(0, 2 * np.pi, (n_units, n_channels, 1))
        shape = (2 * u * np.cos(blend) + (1 - 2 * u**2) * np.sin(blend)) * np.exp(-(u**2))
        self.potentials = size[..., None] * shape

    def record(self, drive: np.ndarray, n_samples: int, random: np.random.Generator) -> np.ndarray:
        """The signal (channels, n_samples) for a ``drive`` (muscles, steps) of about 0 to 1."""
        return self.signal(*self.firings(drive, random), n_samples)

    def firings(
        self, drive: np.ndarray, random: np.random.Generator
    ) -> tuple[np.ndarray, np.ndarray]:
        """The unit and the sample of every firing, for a ``drive`` in steps of 10 ms."""
        drives = np.ascontiguousarray(drive[self.muscle], float)
        jitter = 2 * random.random(drives.shape)
        fires = np.zeros((len(drives), max(drives.shape[1] - 1, 0)), bool)
        _mark_firings(drives, self.threshold, jitter, random.random(len(drives)), fires)
        unit, step = np.divmod(np.flatnonzero(fires), fires.shape[1])
        start = ((step + random.uniform(size=len(step))) * self.fs / DRIVE_RATE).astype(int)
        return unit, start

    def signal(self, unit: np.ndarray, start: np.ndarray, n_samples: int) -> np.ndarray:
        """The sum (channels, n_samples) of those firings' action potentials."""
        n_units, n_channels, _ = self.potentials.shape
        unit = np.arange(n_units)[unit]  # the kernel checks no index
        if unit.shape != start.shape or start.min(initial=0) < 0:
            raise ValueError("give each firing one unit and one sample, which is 0 or more")
        total = np.zeros((n_channels, n_samples))
        _add_potentials(self.potentials, unit, start.astype(np.int64, casting="same_kind"), total)
        return total


@exact_kernel
def _mark_firings(
    drives: np.ndarray,
    thresholds: np.ndarray,
    jitter: np.ndarray,
    first_phases: np.ndarray,
    fires: np.ndarray,
) -> None:
    """A unit fires between two steps if its phase, in cycles, passes a whole number there."""
    for unit in range(len(drives)):
        summed_rates = cycle = 0.0
        for step in range(drives.shape[1]):
            excess = drives[unit, step] - thresholds[unit]
            if excess > 0:
                summed_rates += min(9 + 30 * excess, 45.0) * jitter[unit, step]  # firings a second
                previous, cycle = cycle, np.floor(first_phases[unit] + summed_rates / DRIVE_RATE)
                if step > 0:
                    fires[unit, step - 1] = cycle != previous


@exact_kernel
def _add_potentials(
    potentials: np.ndarray, units: np.ndarray, starts: np.ndarray, total: np.ndarray
) -> None:
    for channel in range(len(total)):
        for firing in range(len(units)):
            potential, rest = potentials[units[firing], channel], total[channel, starts[firing] :]
            for sample in range(min(len(potential), len(rest))):
                rest[sample] += potential[sample]


def with_interference(
    signal: np.ndarray, fs: float, random: np.random.Generator, noise: float = 0.05
) -> np.ndarray:
    """Add white noise and 50 Hz mains interference."""
    time = np.arange(signal.shape[-1]) / fs
    hum = np.sin(2 * np.pi * (50 * time + random.uniform(size=(len(signal), 1))))
    return signal + noise * (random.standard_normal(signal.shape) + random.uniform(0.5, 1.5) * hum)
