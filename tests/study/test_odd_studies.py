"""A study of each odd kind gives the right score, or a message that leads to it."""

import numpy as np
import pytest
from joblib import parallel_config
from scipy.signal import lfilter

from emgrepro.cli import main
from emgrepro.files import ReadError, read
from emgrepro.study import assess, load_model, read_folder

BASELINE = ["Log TD-AR, LDA"]


@pytest.fixture
def save(tmp_path, rng):
    """Three trials of two gestures on four channels, each put through ``logged``."""

    def study(logged, labels=("fist", "open")):
        for number, label in enumerate(labels):
            for trial in (1, 2, 3):
                amplitudes = np.array([5, 9, 14, 22]) * (1 + 0.5 * (np.arange(4) == number))
                x = np.rint(amplitudes * rng.normal(size=(1000, 4)))
                np.savetxt(tmp_path / f"{label}_{trial}.csv", logged(x) + 0.0, "%.10g", ",")
        return tmp_path

    return study


def envelope(x):
    return lfilter([0.05], [1, -0.95], np.abs(x), axis=0)[200:]


@pytest.mark.parametrize(
    ("logged", "option", "given"),
    [
        (np.transpose, "--transpose", {"transpose": True}),
        (lambda x: x.reshape(-1, 20), "--samples-per-row 5", {"samples_per_row": 5}),
        (lambda x: x % 256, "--signed 8", {"signed": 8}),
        (envelope, "--envelope", {"envelope": True}),
    ],
)
def test_the_option_that_is_named_gives_the_right_score(logged, option, given, save):
    folder = save(logged)
    try:
        (said,) = read_folder(folder, fs=200).warnings
    except ReadError as error:
        said = str(error)
    assert option in said
    study = read_folder(folder, fs=200, **given)
    assert len(study.recordings.channels) == 4 and not study.warnings
    assert assess(study, only=[] if study.envelopes else BASELINE).ranking().iloc[0] > 95


def test_a_sound_envelope_is_not_blamed_on_the_hardware_and_raw_emg_is_no_envelope(save):
    folder = save(lambda x: np.rint(envelope(x) / 2)[:, :0:-1])
    assert read_folder(folder, fs=200, envelope=True).advice == []
    assert "often negative" in read_folder(save(np.asarray), fs=200, envelope=True).warnings[0]


def test_a_refusal_tells_of_names_that_may_have_been_split_wrongly(save):
    folder = save(np.asarray, ["hand_open_s1", "hand_close_s1", "rest_s1"])
    with pytest.raises(ReadError, match=r"(?s)single class.*'hand_open'.*_s\{subject"):
        read_folder(folder, fs=200, pattern="{label}_{subject}_{trial}")
    study = read_folder(folder, fs=200, pattern="{label}_s{subject}_{trial}")
    assert study.recordings.labels == ["hand_close", "hand_open", "rest"]


def test_a_saved_model_of_envelopes_keeps_their_level(tmp_path, rng, capsys):
    for level, label in enumerate(["low", "high"]):
        for trial in (1, 2, 3):  # the ripple is the same in both
            x = 20 * level + envelope(30 * rng.normal(size=(1000, 2)))
            np.savetxt(tmp_path / f"{label}{trial}.csv", x, delimiter=",")
    assert assess(read_folder(tmp_path, fs=200), only=BASELINE).ranking().iloc[0] < 75
    found = assess(read_folder(tmp_path, fs=200, envelope=True))
    assert found.ranking().tolist() == [100, 100]
    found.best_model().save(path := tmp_path / "model")
    for label in ("low", "high"):
        decisions = load_model(path).predict(read(tmp_path / f"{label}1.csv", fs=200))
        assert set(decisions["label"]) == {label}
    assert main(["predict", str(path), str(tmp_path / "low1.csv"), "--fs", "200"]) == 0
    assert "envelope" not in capsys.readouterr().err


@pytest.mark.parametrize("pattern", [None, "{label}_{trial}", "{label}{trial}"])
def test_labels_of_two_words_stay_apart(pattern, save):
    labels = ["hand_close", "hand_open", "rest"]
    study = read_folder(save(np.asarray, labels), fs=200, pattern=pattern)
    assert (study.recordings.labels, study.warnings) == (labels, [])


@pytest.mark.parametrize(
    ("labels", "pattern"),
    [(["finger_1", "finger_2"], "{label}_{trial}"), (["hand_close", "hand_open"], "{label}_*")],
)
def test_a_pattern_that_may_merge_classes_says_so(labels, pattern, save):
    folder = save(np.asarray, [*labels, "rest"])
    (warning,) = read_folder(folder, fs=200, pattern=pattern).warnings
    assert all(repr(label) in warning for label in labels) and "{label}{trial}" in warning
    assert read_folder(folder, fs=200, pattern="{label}{trial}").recordings.labels[:2] == labels


def test_a_mark_on_padding_is_named_and_can_be_ignored(tmp_path, rng):
    labels = np.repeat(["rest", "fist", "rest", "fist", "End of data"], 300)
    x = rng.normal(size=1500) * (labels != "End of data")
    lines = [f"{value},{label}" for value, label in zip(x, labels, strict=True)]
    (tmp_path / "a.csv").write_text("\n".join(["emg,cue", *lines]))
    options = {"fs": 200, "label_column": "cue"}
    assert "--ignore-label 'End of data'" in read_folder(tmp_path, **options).warnings[0]
    study = read_folder(tmp_path, ignore_label="end of data", **options)
    assert (sorted(study.recordings.labels), study.warnings) == (["fist", "rest"], [])
    with pytest.raises(ReadError, match=r"no label 'pad'.*'End of data'"):
        read_folder(tmp_path, ignore_label=["pad"], **options)


def test_an_ignored_labels_files_are_not_even_read(save):
    folder = save(np.asarray)
    (folder / "calibration_1.csv").write_text("nothing")
    assert len(read_folder(folder, fs=200, ignore_label=["calibration"]).files) == 6


def test_a_motion_sensors_axes_are_named_among_the_studys_warnings(save):
    folder = save(np.asarray)
    for file in folder.iterdir():
        file.write_text(f"muscle,x,y,z\n{file.read_text()}")
    study = read_folder(folder, fs=200)
    assert study.recordings.channels == ("muscle",) and "'x', 'y', 'z'" in study.warnings[0]


def test_a_free_running_loop_is_given_one_rate(save):
    rates = iter([200, 202, 198, 200, 201, 199])
    folder = save(lambda x: np.column_stack([np.arange(len(x)) / next(rates), x]))
    with pytest.raises(ReadError, match="give --fs 200"):
        read_folder(folder)
    study = read_folder(folder, fs=200)
    assert not study.advice and assess(study, only=BASELINE).ranking().iloc[0] > 95


def test_the_answers_name_the_confusions_the_people_and_the_faults(write):
    for subject in "AB":
        for trial in range(3):
            for label, loudness in (("fist", 5), ("pinch", 1), ("point", 1)):
                path = write(f"{subject}/{label}/{trial}.csv", loudness)
    path.write_text(path.read_text() + "0.1,0.1\n" * 100)
    study = read_folder(write.folder)
    assert "In 1 of 18 files (B/point/2.csv): gap" in study.advice[-1]
    found = assess(study, only=BASELINE)
    answers = found.answers()
    same, later, other, _ = answers["accuracy"]
    assert f"{found.ranking().iloc[0]:.1f}%" in same and "among 2 people" in same
    assert "not measured" in later and f"{found.ranking('new-subject').iloc[0]:.1f}%" in other
    rows = found.comparison.predictions.query("protocol == 'clean' and label == 'pinch'")
    share = np.mean(rows["predicted"] == "point")
    assert f"“pinch” is taken for “point” in {share:.0%} of its decisions." in answers["confusions"]
    assert "fist" not in " ".join(answers["confusions"])


def test_a_method_that_would_not_fit_is_left_out_before_it_starts(tmp_path, rng, monkeypatch):
    for name in (f"{label}/{trial}.npy" for label in range(52) for trial in (1, 2)):
        (tmp_path / name).parent.mkdir(exist_ok=True)
        np.save(tmp_path / name, rng.normal(size=(100, 64)))
    study, told = read_folder(tmp_path, fs=200, thorough=False), []
    monkeypatch.setattr("emgrepro.models.DiscriminantEnsemble.fit", None)
    found = assess(study, only=["Hudgins, LDA", "Our decoder"], progress=told.append)
    assert "GB; pick fewer channels" in found.skipped["Our decoder"]
    assert told == ["Method 1 of 2: Hudgins, LDA", "Method 2 of 2: Our decoder is left out"]


def test_many_files_are_read_alike_by_workers(save, monkeypatch):
    folder, told = save(np.asarray), []
    alone = read_folder(folder, fs=200)
    monkeypatch.setattr("emgrepro.study._read_files._PATIENCE", -1)
    monkeypatch.setattr("emgrepro.study._read_files._BATCH", 4)
    with parallel_config(n_jobs=2):
        shared = read_folder(folder, fs=200, progress=told.append)
    np.testing.assert_array_equal(alone.recordings.signals, shared.recordings.signals)
    assert told == ["Read 4 of 6 files", "Checked 4 of 6 files"]


def test_a_columns_name_does_not_decide_how_its_warning_is_reported(save):
    folder = save(np.asarray)
    for file in folder.iterdir():
        counter = np.delete(np.arange(1010), range(500, 510))
        table = np.column_stack([counter, np.loadtxt(file, delimiter=",")])
        np.savetxt(file, table, "%d", ",", header="sample --raw,a,b,c,d", comments="")
    study = read_folder(folder, fs=200)
    (advice,) = study.advice
    assert "In 6 of 6 files" in advice and "its counter 'sample --raw'" in advice
    assert study.warnings == []


def test_empty_lines_get_the_advice_on_gaps_from_a_worker_too(save, monkeypatch):
    folder = save(np.asarray)
    for file in folder.iterdir():
        lines = file.read_text().splitlines(keepends=True)
        file.write_text("".join([*lines[:500], "\n", *lines[500:]]))
    monkeypatch.setattr("emgrepro.study._read_files._PATIENCE", -1)
    with parallel_config(n_jobs=2):
        (advice,) = read_folder(folder, fs=200).advice
    assert "In 6 of 6 files" in advice and "gap: empty lines" in advice
    assert advice.endswith("samples were lost: try a lower rate, or a better connection.")
