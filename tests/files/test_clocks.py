"""The rate from any clock, and lost samples however a logger hides them."""

import re

import numpy as np
import pandas as pd
import pytest
from scipy.signal import welch

from emgrepro.files import has_rate, quality
from emgrepro.files._waveforms import spectrum
from emgrepro.files.text import _large_files

N = 6000
ROWS = np.arange(N)
X = np.random.default_rng(0).normal(size=(2, N))
SHARES = [0.01, 0.09, 0.3, 0.6, 0.85]


@pytest.fixture(autouse=True)
def parse_the_quick_way(monkeypatch):
    """These files are regular, and `test_cells` shows that both ways read such files alike."""
    monkeypatch.setattr(_large_files, "SMALLEST", 0)


def bursts(fs, size, spacing, rng, lateness=0.0):
    """Each packet is stamped when its last sample has come."""
    late = rng.exponential(lateness * size / fs, N)[ROWS // size]
    return np.maximum.accumulate((ROWS // size + 1) * size / fs + late + ROWS % size * spacing)


def uneven_bursts(fs, rng):
    ends = np.cumsum(rng.integers(5, 60, N))
    return ends[np.searchsorted(ends, ROWS)] / fs + ROWS * 1e-7


CLOCKS = {
    "bursts": lambda fs, rng: bursts(fs, 120, 5e-5, rng),
    "small bursts": lambda fs, rng: bursts(fs, 4, 1e-5, rng),
    "pairs with one stamp": lambda fs, rng: bursts(fs, 2, 0, rng),
    "late bursts": lambda fs, rng: bursts(fs, 40, 2e-5, rng, lateness=0.3),
    "uneven bursts": uneven_bursts,
    "a backlog at the start": lambda fs, rng: np.maximum(ROWS / fs, 0.2 * N / fs + ROWS * 1e-6),
    "a small backlog": lambda fs, rng: np.maximum(ROWS / fs, 0.04 * N / fs),
    "a stall": lambda fs, rng: np.where((ROWS > 2000) & (ROWS < 2500), 2500, ROWS) / fs,
    "jitter": lambda fs, rng: (ROWS + rng.uniform(-0.45, 0.45, N)) / fs,
    "wild jitter": lambda fs, rng: np.sort(ROWS + rng.normal(0, 3, N)) / fs,
    "jitter in whole ms": lambda fs, rng: np.sort(ROWS / fs + rng.normal(0, 7e-4, N)).round(3),
    "whole ms": lambda fs, rng: (ROWS / fs).round(3),
    "ticks of 15.6 ms": lambda fs, rng: ROWS / fs // 0.015625 * 0.015625,
    "whole seconds": lambda fs, rng: (ROWS / fs + 0.7) // 1,
    "pauses": lambda fs, rng: ROWS / fs + ROWS // 1000 * 7.3,
    "bursts and a pause": lambda fs, rng: bursts(fs, 20, 1e-5, rng) + (ROWS >= 3000) * 30,
    "a restart": lambda fs, rng: ROWS % 3500 / fs,
}


@pytest.mark.parametrize("clock", CLOCKS)
@pytest.mark.parametrize("fs", [200, 250, 500, 900])
def test_the_rate_from_a_clock(clock, fs, read_table, rng):
    columns = {"timestamp": 1.7e9 + CLOCKS[clock](fs, rng), "emg": X[0]}
    assert read_table(columns).fs == pytest.approx(fs, rel=0.02)
    stated = read_table(columns, f"# Sample Rate = {fs} Hz\n")
    assert (stated.fs, stated.fs_source) == (fs, "stated in the file")
    if "pause" not in clock:
        assert not re.search("lost|missing", " ".join(stated.warnings))


def test_only_an_average_rate_may_wander(read_table, rng):
    averaged = read_table({"time (s)": CLOCKS["jitter"](250, rng), "emg": X[0]})
    exact = read_table({"the average of time (s)": ROWS / 250, "emg": X[0]})
    assert has_rate(averaged.fs, averaged.fs_source, 253)
    assert has_rate(exact.fs, exact.fs_source, 250)
    assert not has_rate(exact.fs, exact.fs_source, 253)


def kept(share, packet, rng):
    mask = np.repeat(rng.random(N // packet) > share, packet)
    mask[:packet], mask[1000 : 1000 + packet], mask[-packet:] = True, False, True
    return mask


def tells_of_loss(recording):
    return bool(re.search("gap|lost", " ".join(quality(recording))))


TRACES = {
    "a counter": ("index", ROWS),
    "a counter that wraps": ("Sample Index", ROWS % 256),
    "a short counter": ("nSeq", ROWS % 16),
    "a counter of packets": ("packet", ROWS // 2 % 256),
    "an unnamed counter": ("z", ROWS % 256),
    "an unnamed counter that never wraps": ("z", ROWS),
    "times": ("time (s)", ROWS / 200),
    "times in no known unit": ("time", ROWS * 5),
    "a noisy clock": ("time (s)", ROWS // 4 / 50 + X[1] % 1 * 1e-5 + ROWS % 4 * 1e-4),
}


@pytest.mark.parametrize("trace", TRACES)
@pytest.mark.parametrize("share", [0, *SHARES])
@pytest.mark.parametrize("packet", [1, 10])
def test_skipped_samples(trace, share, packet, read_table, rng):
    if trace == "a noisy clock" and share == 0.01:
        share = 0.03  # less is within the error of two crystals
    name, values = TRACES[trace]
    mask = kept(share, packet, rng) if share else slice(None)
    found = read_table({name: values[mask], "a": X[0, mask], "b": X[1, mask]}, fs=200)
    assert found.channels == ("a", "b")
    assert tells_of_loss(found) == bool(share)


@pytest.mark.parametrize("share", SHARES)
@pytest.mark.parametrize("packet", [1, 10])
def test_a_device_s_clock_gives_the_rate_through_any_loss(share, packet, read_table, rng):
    mask = kept(share, packet, rng)
    found = read_table({"time (s)": ROWS[mask] / 250, "a": X[0, mask]})
    assert found.fs == 250
    assert f"{1 - mask.mean():.1%} of the samples are missing" in found.warnings[0]


@pytest.mark.parametrize("share", SHARES)
def test_a_counter_that_wraps_gives_the_share_that_was_lost(share, read_table, rng):
    mask = kept(share, 1, rng)
    found = read_table({"packet": ROWS[mask] % 128, "a": X[0, mask]}, fs=200)
    assert f"about {1 - mask.mean():.1%} of the samples were lost" in found.warnings[0]


FILLERS = {
    "held": lambda x, mask: x[np.maximum.accumulate(ROWS * mask)],
    "zeros": lambda x, mask: x * mask,
    "a code": lambda x, mask: np.where(mask, x, -9999),
    "NaN": lambda x, mask: np.where(mask, x, np.nan),
    "interpolated": lambda x, mask: np.interp(ROWS, ROWS[mask], x[mask]),
}
CONVERTERS = {"floats": X, "counts": np.rint(2048 + 300 * X), "signed counts": np.rint(300 * X)}


@pytest.mark.parametrize("filler", FILLERS)
@pytest.mark.parametrize("converter", CONVERTERS)
@pytest.mark.parametrize("share", [0, 0.03, 0.3, 0.85])
def test_filled_samples(filler, converter, share, read_table, rng):
    mask = kept(share, 3, rng) if share else np.ones(N, bool)
    found = read_table({"emg": FILLERS[filler](CONVERTERS[converter][0], mask), "n": ROWS}, fs=1000)
    assert tells_of_loss(found) == bool(share)


@pytest.mark.parametrize("filler", ["held", "zeros"])
@pytest.mark.parametrize("share", [0, 0.03, 0.3])
def test_filled_rows_of_a_coarse_armband(filler, share, read_table, rng):
    mask = kept(share, 2, rng) if share else np.ones(N, bool)
    signal = np.rint(rng.normal(0, 1.5, (8, N)))
    found = read_table({f"emg{i}": FILLERS[filler](x, mask) for i, x in enumerate(signal)}, fs=200)
    assert tells_of_loss(found) == bool(share)


def test_repeated_rows_show_in_the_counter(read_table):
    rows = np.sort(np.append(ROWS, ROWS[::500]))
    found = read_table({"index": rows, "a": X[0, rows]}, fs=200)
    assert "stands still" in found.warnings[0]


def test_the_spectrum_for_hum_is_welch_s():
    frequencies, power = spectrum(X[0], 501, 501)
    expected = welch(X[0], 501, nperseg=501)
    np.testing.assert_allclose(frequencies, expected[0])
    np.testing.assert_allclose(power[1:] / power[1], expected[1][1:] / expected[1][1])


def test_a_coarse_converter_less_a_slow_offset_has_lost_nothing(read_table):
    signal = np.rint(62 * np.rint(1.5 * X) + 40 * np.sin(ROWS / 900))
    assert not tells_of_loss(read_table({"a": signal[0], "b": signal[1]}, fs=1000))


@pytest.mark.parametrize("form", ["%Y-%m-%dT%H:%M:%S.%fZ", "%d.%m.%Y %H:%M:%S.%f", "%H:%M:%S.%f"])
def test_dates_and_times_of_day_over_midnight(form, read_table):
    stamps = pd.date_range("2024-01-01 23:59:50", periods=N, freq="4ms").strftime(form)
    found = read_table({"when": stamps, "a": X[0], "b": X[1]})
    assert (found.fs, found.channels, found.warnings) == (250, ("a", "b"), [])


@pytest.mark.parametrize("filler", ["held", "interpolated"])
@pytest.mark.parametrize("share", [0, 0.05, 0.7])
def test_filled_packets_of_a_ten_bit_converter(filler, share, read_table, rng):
    mask = kept(share, 8, rng) if share else np.ones(N, bool)
    signal = np.rint(FILLERS[filler](np.rint(512 + 30 * X[0]), mask))
    assert tells_of_loss(read_table({"emg": signal}, fs=1000)) == bool(share)


@pytest.mark.parametrize(("fs", "digits"), [(490, 3), (512, 3), (960, 3), (1024, 3), (4800, 4)])
@pytest.mark.parametrize("n_lost", [0, 100])
def test_rounded_times_have_only_the_gaps_that_there_are(fs, digits, n_lost, read_table):
    times = (ROWS + n_lost * (ROWS > 2500)) / fs
    found = read_table({"time (s)": times.round(digits), "emg": X[0]})
    assert found.fs == pytest.approx(fs, rel=1e-3)
    assert re.findall(r"have (\d+) gaps", " ".join(found.warnings)) == ["1"] * bool(n_lost)


def test_bursts_that_could_be_losses_give_both_rates(read_table):
    mask = ROWS // 10 % 4 == 0
    found = read_table({"time (s)": ROWS[mask] / 1000, "emg": X[0, mask]})
    assert (found.fs, "1000 Hz and 75% lost; --fs" in found.warnings[-1]) == (250, True)


def test_a_video_s_frames_are_no_lost_samples(read_table):
    assert not tells_of_loss(read_table({"Frame": ROWS * 60 // 1000, "emg": X[0]}, fs=1000))
