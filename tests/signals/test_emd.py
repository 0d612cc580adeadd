import emd
import numpy as np
import pytest

from emgrepro.data import load
from emgrepro.signals import instantaneous_frequency, sift, windows

pytestmark = pytest.mark.filterwarnings("ignore:'where' used without 'out'")


def assert_agrees_with_emd(recordings, stop, n):
    pieces = windows(recordings.stack()[..., 1000:], 150).reshape(-1, 150)
    pieces = pieces[np.random.default_rng(0).choice(len(pieces), n, replace=False)]
    for piece, ours in zip(pieces, sift(pieces, stop=stop), strict=True):
        theirs = emd.sift.sift(piece, max_imfs=3, imf_opts={"stop_method": stop}).T
        np.testing.assert_allclose(ours, theirs, atol=1e-9 * np.abs(piece).max())


@pytest.mark.parametrize(("stop", "n"), [("sd", 200), ("rilling", 40)])
def test_agrees_with_emd_on_simulated_windows(stop, n):
    assert_agrees_with_emd(load("grasps", "simulated", subjects=1), stop, n)


@pytest.mark.parametrize(("stop", "n"), [("sd", 500), ("rilling", 100)])
def test_agrees_with_emd_on_real_windows(real, stop, n):
    assert_agrees_with_emd(real("grasps"), stop, n)


@pytest.mark.parametrize("stop", ["sd", "rilling"])
def test_backends_agree_also_where_sifting_runs_out_of_extrema(rng, stop):
    x = np.vstack([rng.normal(size=(6, 40)), np.arange(40), np.zeros(40)])
    np.testing.assert_allclose(sift(x, stop=stop), sift(x, stop=stop, backend="emd"), atol=1e-9)


@pytest.mark.parametrize("ends", ["emd", "symmetric"])
@pytest.mark.parametrize("length", [1, 2, 5, 6, 7, 11, 150])
def test_parts_sum_to_the_input(rng, length, ends):
    x = rng.normal(size=(50, 2, length))
    parts = sift(x, 4, ends=ends)
    assert parts.shape == (50, 2, 5, length)
    np.testing.assert_allclose(parts.sum(axis=-2), x, atol=1e-10)


def test_symmetric_ends_commute_with_reversing_time(rng):
    x = rng.normal(size=(40, 150))
    reversed_parts = sift(x[:, ::-1], ends="symmetric")[..., ::-1]
    np.testing.assert_allclose(reversed_parts, sift(x, ends="symmetric"), atol=1e-9)


def test_separates_two_tones():
    t = np.arange(1000) / 1000
    fast, slow = np.sin(2 * np.pi * 80 * t), np.sin(2 * np.pi * 9 * t)
    parts = sift(fast + slow, 2)
    assert np.corrcoef(parts[0], fast)[0, 1] > 0.99
    assert np.corrcoef(parts[1], slow)[0, 1] > 0.95


@pytest.mark.parametrize("scale", [2.0**-600, 2.0**600])
def test_scale_changes_nothing_but_scale(rng, scale):
    x = rng.normal(size=(10, 150))
    np.testing.assert_allclose(sift(x * scale) / scale, sift(x), atol=1e-9)


def test_instantaneous_frequency_of_a_tone():
    tone = np.cos(2 * np.pi * 60 * np.arange(500) / 500)
    np.testing.assert_allclose(instantaneous_frequency(tone, fs=500), 60, atol=1e-8)
