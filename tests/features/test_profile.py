import numpy as np
import pytest
from scipy import signal, stats

from emgrepro.features import spectrum_and_shape


def pulses(rng, n=600):
    return np.convolve(rng.exponential(size=n) ** 2, [1, 2, -1], "same")


def test_sizes_and_shapes_match_scipys_analytic_signal(rng):
    x = pulses(rng)
    tapered = (x - x.mean()) * signal.get_window(("tukey", 0.1), len(x))
    z = signal.hilbert(tapered - tapered.mean()) / 2
    rms = np.sqrt(np.mean(np.abs(z) ** 2))
    third = np.mean(z * np.abs(z) ** 2) / rms**3
    expected = [np.log(np.abs(z).mean()), np.log(rms), third.real, third.imag]
    np.testing.assert_allclose(spectrum_and_shape(x, fs=1000)[-12::3], expected, atol=5e-3)


def test_the_real_part_is_proportional_to_the_skewness(rng):
    x = signal.resample(pulses(rng, 2000), 8000)  # so that its cube does not alias
    tapered = (x - x.mean()) * signal.get_window(("tukey", 0.1), len(x))
    measured = spectrum_and_shape(x, fs=2000)[-6]
    assert measured == pytest.approx(stats.skew(tapered) * np.sqrt(2) / 3, rel=1e-3)


def test_the_bands_hold_the_whole_power_and_a_tone_lies_in_one():
    time = np.arange(800) / 4000
    peaks = []
    for frequency in (30, 100, 300, 900):
        profile = spectrum_and_shape(np.sin(2 * np.pi * frequency * time), fs=4000)
        assert len(profile) == 28
        assert np.exp(profile[:16]).sum() == pytest.approx(np.exp(2 * profile[19]))
        assert profile[20] - profile[19] == pytest.approx(np.log(frequency / 100), abs=0.03)
        peaks.append(profile[:16].argmax())
    assert (np.diff(peaks) > 0).all()


@pytest.mark.parametrize("gain", [1e-200, 3.0, 1e200])
def test_gain_shifts_the_logarithms_and_the_offset_changes_nothing(gain, rng):
    x = pulses(rng)
    shift = np.log(gain) * np.repeat([2, 1, 0], [16, 6, 6])
    moved = spectrum_and_shape(gain * (x + 50), fs=1000)
    np.testing.assert_allclose(moved, spectrum_and_shape(x, fs=1000) + shift, atol=1e-8)


def test_a_flat_channel_is_finite_and_the_input_is_left_alone():
    x = np.full((2, 100), 3.0)
    assert np.isfinite(spectrum_and_shape(x, fs=500)).all()
    assert (x == 3).all()
