"""A file that may be misread gets a doubt, whose option then gives the true values."""

import struct

import edfio
import ezc3d
import numpy as np
import pandas as pd
import pytest
from scipy.signal import lfilter

from emgrepro.files import ENVELOPE, ReadError, doubts, quality, read

AMPLITUDES = np.array([18, 6, 3, 9, 25, 12, 33, 4.5])


@pytest.fixture
def true(rng):
    return np.rint(AMPLITUDES[:, None] * rng.normal(size=(8, 4000)))


@pytest.fixture
def saved(tmp_path):
    def save(content):
        path = tmp_path / "a.csv"
        if isinstance(content, np.ndarray):
            np.savetxt(path, content + 0.0, "%.10g", ",")
        else:
            path.write_text("\n".join(content) + "\n")
        return path

    return save


@pytest.mark.parametrize("shape", [(4, 800), (1, 800), (8, 4000), (2, 20_000)])
def test_channels_in_rows(shape, saved, rng):
    path = saved(true := rng.normal(size=shape).round(4))
    try:
        (said,) = quality(read(path, fs=200))
    except ReadError as error:
        said = str(error)
    assert "--transpose" in said
    np.testing.assert_array_equal(read(path, fs=200, transpose=True).signal, true)


@pytest.mark.parametrize(
    ("separator", "decimal"), [(",", "."), (";", ","), (" ", "."), ("\t", ".")]
)
def test_rows_keep_their_names_and_their_times(separator, decimal, saved, true):
    rows = {"time": np.arange(4000) / 500, "biceps": true[0] / 8, "triceps": true[1] / 8}
    lines = [separator.join([name, *map(str, x)]).replace(".", decimal) for name, x in rows.items()]
    found = read(saved(["# Subject: 3", *lines]), transpose=True)
    assert (found.fs, found.channels, found.facts) == (500, ("biceps", "triceps"), {"subject": "3"})
    np.testing.assert_array_equal(found.signal, true[:2] / 8)


@pytest.mark.parametrize("per_row", [2, 8, 10])
@pytest.mark.parametrize("by_channel", [False, True])
def test_several_samples_to_a_row(per_row, by_channel, saved, true):
    blocks = true.T.reshape(-1, per_row, 8)
    table = (blocks.swapaxes(1, 2) if by_channel else blocks).reshape(len(blocks), -1)
    (doubt,) = doubts(read(saved(table), fs=200))
    assert doubt.endswith(f"--samples-per-row {per_row}{' --transpose' * by_channel}")

    rows = np.arange(len(table))
    path = saved(np.column_stack([rows * per_row / 500, table, rows >= len(rows) / 2]))
    options = {"samples_per_row": per_row, "transpose": by_channel}
    found = read(path, label_column=str(table.shape[1] + 2), **options)
    np.testing.assert_array_equal(found.signal, true)
    assert (found.fs, found.labels.tolist()) == (500, ["0"] * 2000 + ["1"] * 2000)
    assert not found.warnings and not doubts(found)
    with pytest.raises(ReadError, match="check --samples-per-row"):
        read(path, samples_per_row=7)


@pytest.mark.parametrize("bits", [8, 12, 16, 24])
def test_signed_samples_logged_as_unsigned(bits, saved, true):
    true = np.clip(true, -127, 127)
    (doubt,) = doubts(read(saved(true.T % 2**bits), fs=200))
    assert doubt.endswith(f"--signed {bits}")
    np.testing.assert_array_equal(read(saved(true.T % 2**bits), fs=200, signed=bits).signal, true)
    with pytest.raises(ReadError, match="check --signed"):
        read(saved(true.T % 2**bits), fs=200, signed=bits - 1)


@pytest.mark.parametrize("fs", [50, 200, 1000])
def test_envelopes(fs, saved, rng):
    smooth = lfilter([0.02], [1, -0.98], np.abs(rng.normal(size=(2, 9000))))
    assert doubts(read(saved(smooth[:, 1000 :: 1000 // fs].T), fs=fs)) == [ENVELOPE]


@pytest.mark.parametrize("seed", range(5))
def test_sound_signals_raise_no_doubt(seed, saved):
    rng = np.random.default_rng(seed)
    noise = rng.normal(size=(1000, 64))
    grid = np.outer(rng.lognormal(0, 0.5, 8), np.linspace(1, 1.5, 8)).ravel()
    for table in (
        noise,
        noise * grid,
        np.rint(512 + 40 * noise[:, :8]),
        np.clip(np.rint(128 + 300 * noise[:, :8]), 0, 255),
    ):
        assert doubts(read(saved(table), fs=200)) == []


@pytest.mark.parametrize("names", ["X-axis Y-axis Z-axis", "x y z", "MotionX MotionY MotionZ"])
def test_a_motion_sensors_axes_are_left_out_and_named(names, read_table, true):
    axes = dict(zip(names.split(), true[1:], strict=False))
    found = read_table({"Muscle": true[0], **axes}, fs=200)
    assert found.channels == ("Muscle",) and repr(names.split()[0]) in found.warnings[0]
    alone = read_table(axes, fs=200)
    assert len(alone.channels) == 3 and "might not be EMG" in alone.warnings[0]


def with_longer_rows(true, longer):
    cells = [[*row, *[0.1, 0.2, i] * (i in longer)] for i, row in enumerate(true.T.tolist())]
    return [",".join(map(str, row)) for row in cells]


@pytest.mark.parametrize(("first", "step"), [(4, 10), (0, 10), (8, 10), (0, 2), (1, 2)])
def test_a_slower_sensors_cells_at_the_end_of_some_rows(first, step, saved, true):
    found = read(saved(with_longer_rows(true, range(first, 4000, step))), fs=200)
    np.testing.assert_array_equal(found.signal, true)
    assert not found.warnings


def test_longer_rows_leave_the_header_to_the_usual_ones(saved, true):
    found = read(
        saved(["EMG (mV),force (N)", *with_longer_rows(true[:2], range(4, 4000, 10))]), fs=200
    )
    assert (found.channels, found.unit) == (("EMG",), "mV")


def test_a_few_lost_signs_and_columns_named_as_samples_are_doubted(saved, read_table, true):
    assert "--signed 16" in doubts(read(saved((true[:1].T + 50) % 2**16), fs=200))[0]
    found = read_table({f"sample{i}": true[0, i::4] for i in range(4)}, fs=200)
    assert "--samples-per-row" in doubts(found)[0]


def test_longer_rows_at_no_steady_pace_need_the_channels_named(saved, true):
    path = saved(with_longer_rows(true, {3, 90, 97, 700, 2000, 2100}))
    with pytest.raises(ReadError, match=r"6 lines have more cells.*line 4.*--channels"):
        read(path, fs=200)
    np.testing.assert_array_equal(read(path, fs=200, channels="1-8").signal, true)


@pytest.mark.parametrize("duration", [1, None])
def test_an_edf_files_bad_spans_have_no_label(duration, tmp_path, true):
    marks = [(0, duration, "rest"), (1, duration, "fist"), (1.75, 0.25, "BAD_ACQ_SKIP")]
    signals = [edfio.EdfSignal(true[0], 2000, label="EMG")]
    edf = edfio.Edf(signals, annotations=[edfio.EdfAnnotation(*mark) for mark in marks])
    edf.write(path := tmp_path / "a.edf")
    expected = ["rest"] * 2000 + ["fist"] * 1500 + [""] * 500
    assert read(path, label_column="annotations").labels.tolist() == expected


@pytest.fixture
def c3d_file(tmp_path, true):
    file = ezc3d.c3d()
    for group, rate, labels in (("POINT", 100, ["hand"]), ("ANALOG", 1000, ["EMG1", "EMG2"])):
        file["parameters"][group]["RATE"]["value"] = [rate]
        file["parameters"][group]["LABELS"]["value"] = labels
    file.add_parameter("SUBJECT", "MASS_A", [70.0])
    file.add_parameter("SUBJECT", "MASS_B", [71.0])
    file["data"]["points"], file["data"]["analogs"] = np.ones((4, 1, 400)), true[None, :2]
    file.write(str(path := tmp_path / "a.c3d"))
    return path


def with_words(path, words):
    """Of the header: 3 counts a frame's analog values, 10 its samples, and 5 the frames."""
    content = bytearray(path.read_bytes())
    for position, value in words.items():
        struct.pack_into("<H", content, 2 * (position - 1), value)
    path.write_bytes(content)
    return path


@pytest.mark.parametrize("words", [{3: 2}, {10: 20}, {10: 0}, {5: 200}])
def test_one_wrong_count_in_a_c3d_header_is_outvoted(words, c3d_file, true):
    np.testing.assert_array_equal(read(with_words(c3d_file, words)).signal, true[:2])


def test_a_c3d_header_that_agrees_on_nothing_is_refused(c3d_file):
    with pytest.raises(ReadError, match="contradicts itself"):
        read(with_words(c3d_file, {3: 2, 10: 5}))


def test_a_repeated_c3d_parameter(c3d_file, true):
    c3d_file.write_bytes(c3d_file.read_bytes().replace(b"MASS_B", b"MASS_A"))
    found = read(c3d_file)
    np.testing.assert_array_equal(found.signal, true[:2])
    assert not found.warnings


@pytest.mark.parametrize("kind", ["<i2", ">i4", "f4", "f8"])
@pytest.mark.parametrize("n_lines", [0, 1200])
def test_a_binary_file_of_an_unknown_kind_is_refused_as_one(kind, n_lines, tmp_path, true):
    text = pd.DataFrame(true.T[:n_lines, :2]).to_csv(index=False).encode()
    (path := tmp_path / "a.dat").write_bytes((text + (np.pi * true).astype(kind).tobytes()) * 5)
    with pytest.raises(ReadError, match="its format is unknown"):
        read(path, fs=200)
