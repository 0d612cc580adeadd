"""Surface EMG as a sum of motor-unit action potential trains."""

import numpy as np

DRIVE_RATE = 100  # Hz at which the neural drive is given
_UNITS_PER_MUSCLE = 14


class MotorUnits:
    """The motor units of some muscles, as some electrodes see them.

    ``gains`` (muscles, channels) say how near each muscle lies to each electrode, and ``widths``
    (muscles,) how long its action potentials last, in seconds. Each muscle has 14 units.

    Attributes
    ----------
    threshold : the drive at which each unit starts to fire.
    potentials : each unit's action potential (units, channels, samples).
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
        excess = drive[self.muscle] - self.threshold[:, None]
        rate = np.where(excess > 0, np.minimum(9 + 30 * excess, 45), 0)  # firings a second
        jitter = random.uniform(0, 2, rate.shape)
        phase = random.uniform(size=(len(rate), 1)) + np.cumsum(rate * jitter, axis=1) / DRIVE_RATE
        unit, step = np.nonzero(np.diff(np.floor(phase), axis=1))
        start = ((step + random.uniform(size=len(step))) * self.fs / DRIVE_RATE).astype(int)
        return unit, start

    def signal(self, unit: np.ndarray, start: np.ndarray, n_samples: int) -> np.ndarray:
        """The sum (channels, n_samples) of those firings' action potentials."""
        positions = (start[:, None] + np.arange(self.potentials.shape[-1])).ravel()
        return np.array(
            [
                np.bincount(positions, potentials[unit].ravel(), n_samples)[:n_samples]
                for potentials in self.potentials.transpose(1, 0, 2)
            ]
        )


def with_interference(
    signal: np.ndarray, fs: float, random: np.random.Generator, noise: float = 0.05
) -> np.ndarray:
    """Add white noise and 50 Hz mains hum."""
    time = np.arange(signal.shape[-1]) / fs
    hum = np.sin(2 * np.pi * (50 * time + random.uniform(size=(len(signal), 1))))
    return signal + noise * (random.standard_normal(signal.shape) + random.uniform(0.5, 1.5) * hum)
