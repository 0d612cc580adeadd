import numpy as np
import pytest
from scipy.signal import detrend

from emgrepro.signals import ampd, foot_strikes, time_normalise


def literal_ampd(x):
    """The scalogram of Scholkmann et al., with each random entry at its mean."""
    x, n = detrend(x), len(x)
    scalogram = np.full(((n + 1) // 2 - 1, n), 1.5)
    for k in range(1, len(scalogram) + 1):
        for i in range(k, n - k):
            if x[i] > x[i - k] and x[i] > x[i + k]:
                scalogram[k - 1, i] = 0
    return np.flatnonzero(~scalogram[: scalogram.sum(axis=1).argmin() + 1].any(axis=0))


@pytest.mark.parametrize("period", [17, 40, 63])
def test_ampd_matches_the_scalogram(rng, period):
    x = np.sin(2 * np.pi * np.arange(300) / period) + 0.3 * rng.normal(size=300)
    np.testing.assert_array_equal(ampd(x), literal_ampd(x))


def test_edges_adds_the_peaks_near_the_ends():
    x = np.cos(2 * np.pi * (np.arange(521) - 10) / 100)
    assert ampd(x).tolist() == [110, 210, 310, 410]
    assert ampd(x, edges=True).tolist() == [10, 110, 210, 310, 410, 510]


def test_a_constant_has_no_peaks():
    assert not len(ampd(np.full(50, 0.1), edges=True))


def test_a_long_stray_contact_is_no_strike():
    force = np.zeros(3000)
    for start in (100, 850, 1250, 1600, 2350):
        force[start : start + 250] = 900
    assert foot_strikes(force, fs=1000).tolist() == [100, 850, 1600, 2350]


def test_cycles_are_stretched_linearly():
    cycles = time_normalise(2.0 * np.arange(100), [10, 20, 60], 5)
    np.testing.assert_allclose(cycles, [[20, 25, 30, 35, 40], [40, 60, 80, 100, 120]])
    with pytest.raises(ValueError, match="between 0 and 99"):
        time_normalise(np.arange(100), [10, 100])
