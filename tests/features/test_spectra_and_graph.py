import numpy as np
import pytest
from scipy.signal import lfilter, periodogram
from statsmodels.regression.linear_model import burg
from statsmodels.tsa.stattools import pacf_burg

from emgrepro import features


@pytest.mark.parametrize("order", [1, 4, 12])
def test_burg_matches_statsmodels(rng, order):
    x = lfilter([1], [1, -1.2, 0.6], rng.normal(size=(5, 400)))
    partial = [pacf_burg(row, order, demean=False)[0][1:] for row in x]
    predictors = [burg(row, order, demean=False)[0] for row in x]
    np.testing.assert_allclose(-features.reflection_coefficients(x, order), partial, atol=1e-10)
    np.testing.assert_allclose(-features.ar_coefficients(x, order), predictors, atol=1e-10)


@pytest.mark.parametrize("scale", [1e-200, 1e200])
def test_burg_ignores_scale_and_is_nested(rng, scale):
    x = rng.normal(size=(5, 100)).cumsum(axis=1)
    high = features.reflection_coefficients(x * scale, 20)
    assert (np.abs(high) <= 1).all()
    np.testing.assert_allclose(high[:, :6], features.reflection_coefficients(x, 6), atol=1e-10)


def test_burg_on_signals_with_nothing_to_predict():
    found = features.reflection_coefficients([np.zeros(50), np.full(50, 0.1)], 3)
    np.testing.assert_allclose(found, [[0, 0, 0], [-1, 0, 0]], atol=1e-12)


def test_mean_and_median_frequency_of_two_tones():
    t = np.arange(1000) / 1000
    x = 3 + np.sin(2 * np.pi * 50 * t) + 2 * np.sin(2 * np.pi * 150 * t)
    assert features.mean_frequency(x, fs=1000) == pytest.approx((50 + 4 * 150) / 5)
    assert features.median_frequency(x, fs=1000) == 150
    assert features.mean_frequency(np.full(9, 0.1), fs=1000) == 0


@pytest.mark.parametrize("length", [64, 65])
def test_mean_frequency_matches_scipys_periodogram(rng, length):
    x = rng.normal(size=(3, length))
    frequencies, power = periodogram(x, 960)
    np.testing.assert_allclose(
        features.mean_frequency(x, fs=960), power @ frequencies / power.sum(1)
    )


# Equations 2.4 to 2.6, typed apart from the package's table: row and column of start, then of end.
EQUATIONS = [
    "6152 5242 4233 3344 4454 5463 6352 4434",
    "4435 3546 4656 5665 6554 3525 2516 1627",
    "2737 3746 2717 2718 1829 2938 3837 1819",
]


@pytest.mark.parametrize(("step", "fill"), [(1, "rows"), (54, "rows"), (5, "columns")])
def test_graph_histograms_match_the_equations(rng, step, fill):
    x = rng.integers(0, 6, 300)  # few values, so that ties occur
    expected = np.zeros((3, 256))
    for start in range(0, len(x) - 53, step):
        block = x[start : start + 54].reshape(6, 9, order="C" if fill == "rows" else "F")
        for group, equation in enumerate(EQUATIONS):
            bits = ""
            for edge in equation.split():
                a, b, c, d = (int(digit) - 1 for digit in edge)
                bits += "1" if block[a, b] - block[c, d] >= 0 else "0"
            expected[group, int(bits, 2)] += 1
    found = features.graph_histograms(x, step=step, fill=fill)
    np.testing.assert_array_equal(found, expected.ravel())
