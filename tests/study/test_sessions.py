"""Sittings, people, and cued recordings."""

from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from scipy.io import savemat

from emgrepro.cli import main
from emgrepro.data import ReadError, read
from emgrepro.study import ADAPTIVE, assess, read_folder, study_task, with_channels
from emgrepro.study._warm_ups import AFRESH, LABELLED, NO_WARM_UP, UNLABELLED


def told(study):
    return " ".join(study.warnings + study_task(study, 0)[2])


@pytest.mark.parametrize(
    ("layout", "pattern"),
    [
        ("{}-{}/{}{}.csv", "{subject}-{session}/*"),
        ("{}-{}/{}/{}.csv", "{subject}-{session}/*"),
        ("{}/{}/{}_{}.csv", "{subject}/{session}/{label}_{trial}"),
        ("{}{}{}{}.csv", None),
    ],
)
def test_sessions_from_a_pattern_or_a_manifest(layout, pattern, write):
    rows = [(s, d, g, t) for s in "AB" for d in ("2", "10") for g in ("fist", "rest") for t in "12"]
    names = [write(layout.format(*row)).relative_to(write.folder) for row in rows]
    expected = pd.DataFrame(rows, columns=["subject", "session", "label", "take"])
    if not pattern:
        expected.assign(file=names).to_csv(write.folder / "manifest.csv", index=False)
    study = read_folder(write.folder, pattern=pattern)
    columns = ["subject", "session", "label"]
    assert (
        study.recordings.table[columns].to_numpy().tolist() == expected[columns].to_numpy().tolist()
    )
    task, *_ = study_task(study, 0)
    assert list(task.splits) == ["new-session", "clean", "new-subject"]
    sessions = task.table["session"].to_numpy()
    for train, test in task.splits["new-session"]:
        assert (set(sessions[train]), set(sessions[test])) == ({"2"}, {"10"})
    assert not study.session_patterns


@pytest.mark.slow
def test_the_report_leads_with_a_new_session_and_what_a_warm_up_buys(tmp_path, rng, capsys):
    outlines = {"wide": [8, 8, 1, 1, 1, 1, 1, 1], "far": [1, 1, 8, 1, 1, 8, 1, 1], "rest": [1] * 8}
    for day, turn in (("1", 0), ("2", 2)):
        (folder := tmp_path / "study" / f"me-{day}").mkdir(parents=True)
        for label, outline in outlines.items():
            for trial in (1, 2):
                signal = np.roll(outline, turn) * rng.normal(size=(600, 8))
                np.save(folder / f"{label}{trial}.npy", signal)
    options = ["--pattern", "{subject}-{session}/*", "--fs", "200", "--ring", "--trim", "0.1"]
    assert (
        main(["evaluate", str(tmp_path / "study"), *options, "--out", str(tmp_path / "out")]) == 0
    )
    shown = capsys.readouterr().out
    assert (
        shown.index("in a new session")
        < shown.index("calibration")
        < shown.index("Within the first")
    )
    results = pd.read_csv(tmp_path / "out" / "results.csv")
    assert results["protocol"][0] == "new-session"
    warmed = results[results["protocol"] == "new-session, after the warm-up"].set_index("method")
    assert (
        warmed.loc[NO_WARM_UP, "balanced"]
        < 80
        < 95
        < warmed.loc[[UNLABELLED, LABELLED, AFRESH], "balanced"].min()
    )
    assert set(warmed["decisions"]) == {results["decisions"][0] / 2}  # calibration is not scored
    assert "new-session, plain" in (tmp_path / "out" / "report.html").read_text("utf-8")


@pytest.mark.slow
def test_top_folders_taken_for_people_are_said_to_be(write):
    for name in (
        f"{day}/{label}/{n}.csv" for day in ("mon", "tue") for label in "ab" for n in "12"
    ):
        write(name, 1 + 3 * ("/a/" in name), fs=200)
    text = assess(read_folder(write.folder), only=["Log TD-AR, LDA"]).recommendation()
    assert text.index("On a new subject") < text.index("--pattern '{session}/{label}/*'")
    assert read_folder(write.folder, pattern="{session}/{label}/*").recordings.subjects == [
        "subject"
    ]


def test_classes_that_a_split_cannot_learn_or_test_are_named(write):
    plan = {"A-1": "fist rest snap", "A-2": "fist rest wave", "B-1": "fist rest"}
    for sitting, labels in plan.items():
        for name in (f"{sitting}/{label}{trial}.csv" for label in labels.split() for trial in "12"):
            write(name)
    said = told(read_folder(write.folder, pattern="{subject}-{session}/*"))
    assert "new-session, the class 'wave' of A cannot be learnt" in said
    assert "new-session, the class 'snap' of A is never tested" in said
    assert "new-subject, the class 'snap' of A cannot be learnt" in said
    assert "B: only one session" in said
    assert "'fist'" not in said


def test_spellings_of_one_class_are_joined_and_named(write):
    labels = ["fist", "FIST", "fist.", "fist", "open hand", "Open_Hand", "a", "A", "-1", "1", "1.0"]
    rows = [f"{write(f'{i}.csv').name},{label}" for i, label in enumerate(labels)]
    (write.folder / "manifest.csv").write_text("\n".join(["file,label", *rows]))
    study = read_folder(write.folder)
    assert set(study.recordings.labels) == {"fist", "open hand", "a", "A", "-1", "1"}
    assert "'fist', 'FIST', 'fist.' were taken for one class" in study.warnings[0]


def ninapro(path, rng, **facts):
    """Five repetitions of two movements, one movement after the other, with rest between."""
    cue = np.concatenate([np.repeat([0, k], 300) for k in (1, 2) for _ in range(5)])
    repetition = np.concatenate([np.repeat([0, r], 300) for _ in (1, 2) for r in range(1, 6)])
    path.parent.mkdir(exist_ok=True)
    fields = {"emg": rng.normal(size=(len(cue), 2)), "stimulus": cue, "repetition": repetition}
    savemat(path, fields | {"frequency": 200} | facts)


def test_a_stated_repetition_makes_the_folds(tmp_path, rng):
    ninapro(tmp_path / "a.mat", rng)
    task, *_ = study_task(read_folder(tmp_path, label_column="stimulus"), 0)
    held_out = [set(task.table["repetition"][test]) for _, test in task.splits["clean"]]
    assert held_out == [{"1", "5"}, {"2"}, {"3"}, {"4"}]
    assert all(task.table["label"][test].nunique() == 3 for _, test in task.splits["clean"])


def test_trimming_takes_both_ends_and_names_what_vanishes(tmp_path, rng):
    labels = np.tile(np.repeat(["rest", "fist", "snap"], [300, 300, 120]), 2)
    table = pd.DataFrame({"emg": rng.normal(size=len(labels)), "label": labels})
    table.to_csv(tmp_path / "a.csv", index=False)
    whole = read_folder(tmp_path, label_column="label", fs=200)
    assert (whole.warnings, any("--trim" in note for note in whole.notes)) == ([], True)
    study = read_folder(tmp_path, label_column="label", fs=200, trim=0.1)
    np.testing.assert_array_equal(study.recordings.signals[1][0], table["emg"][320:580])
    assert "'snap' never lasts as long as the window" in study.warnings[0]


def test_a_class_that_is_always_shorter_than_the_window_is_named(tmp_path, rng):
    for subject, snap in {"S2": 60, "S3": 250, "S10": 60}.items():
        labels = np.tile(np.repeat(["rest", "tap", "fist", "snap"], [250, 30, 250, snap]), 2)
        (tmp_path / subject).mkdir()
        table = pd.DataFrame({"emg": rng.normal(size=len(labels)), "label": labels})
        table.to_csv(tmp_path / subject / "a.csv", index=False)
    study = read_folder(tmp_path, label_column="label", fs=200)
    assert set(study.recordings.labels) == {"rest", "fist", "snap"}
    assert study.too_short in study.notes and study.too_short.endswith("4 of 'snap', 6 of 'tap'.")
    assert [warning.partition(" never lasts")[0] for warning in study.warnings] == [
        "The class 'snap' of S2, S10",
        "The class 'tap'",
    ]


def test_subjects_that_the_files_state(tmp_path, rng):
    for number in (1, 2, 3):
        ninapro(tmp_path / f"{number}.mat", rng, subject=number, exercise=1)
    assert read_folder(tmp_path, label_column="stimulus").recordings.subjects == ["1", "2", "3"]
    ninapro(tmp_path / "4.mat", rng, exercise=2)
    said = told(read_folder(tmp_path, label_column="stimulus"))
    assert "subjects 1, 2, 3 were taken for one" in said
    assert "labels 1, 2 occur in files of different exercises" in said


def test_one_person_s_sittings_are_not_new_subjects_in_silence(tmp_path, rng):
    for day in ("mon", "tue"):
        ninapro(tmp_path / day / "a.mat", rng, subject="Ann")
    assert "all state the subject 'Ann'" in told(read_folder(tmp_path, label_column="stimulus"))


def test_an_electrode_that_is_dead_in_one_file_stays_a_channel(write, rng):
    write("a1.csv"), write("a2.csv"), write("b1.csv")
    dead = write("b2.csv")
    dead.write_text(
        "# fs = 500\na (mV),b (mV)\n" + "".join(f"{x},0\n" for x in rng.normal(size=999))
    )
    assert read(dead).channels == ("a",)
    study = read_folder(write.folder)
    assert "flat: 'b'" in study.files["warnings"][3]
    assert with_channels(read(dead), ["a", "c"], ()).channels == ("a",)
    assert main(["predict", str(Path(__file__).with_name("simulated-v1.skops")), str(dead)]) == 0


def test_an_original_beside_its_export_is_not_read_twice(write, rng):
    for name in ("a1", "b1"):
        np.savez(write(f"{name}.csv").with_suffix(".npz"), emg=rng.normal(size=(999, 2)), fs=500)
    assert read_folder(write.folder).files["file"].tolist() == ["a1.csv", "b1.csv"]
    for path in write.folder.glob("*.csv"):
        path.unlink()
    assert read_folder(write.folder).files["file"].tolist() == ["a1.npz", "b1.npz"]
    with pytest.raises(ReadError, match="needs --label-column"):
        read_folder(write.folder, repetition_column="rep")


@pytest.mark.parametrize(
    ("folders", "subjects"),
    [
        (["sub-01-1", "sub-02-1"], ["sub-01", "sub-02"]),
        (["ann-2024-01-05", "ann-2024-01-06"], ["ann"]),
    ],
)
def test_hyphens_in_a_name_merge_no_people(folders, subjects, write):
    for name in (f"{folder}/{label}1.csv" for folder in folders for label in ("fist", "rest")):
        write(name)
    study = read_folder(write.folder, pattern="{subject}-{session}/*")
    assert (study.recordings.subjects, bool(study.warnings)) == (subjects, len(subjects) == 2)


def test_what_would_flatter_or_confuse_the_scores_reaches_the_summary(write):
    for day in ("day1", "day2"):
        write(f"ann/{day}/fist1.csv").write_bytes(write(f"ann/{day}/rest1.csv").read_bytes())
    said = " ".join(read_folder(write.folder).warnings)
    assert "'{subject}/{session}/*'" in said and "is a copy of another file" in said
    rows = [f"ann/day1/{label}1.csv,{label},Ann" for label in ("fist", "rest")]
    (write.folder / "manifest.csv").write_text("\n".join(["file,label,participant", *rows]))
    assert "columns participant were not used" in read_folder(write.folder).warnings[0]


@pytest.mark.parametrize("rest", ["numbered 0", "numbered too"])
def test_a_repetition_that_leads_its_label_cuts_no_movement_in_two(rest, tmp_path, rng):
    cue = np.tile(np.repeat([0, 1, 0, 2], 500), 4)
    number = np.arange(len(cue)) // 2000 + 1
    fields = {
        "restimulus": np.roll(cue, 120),
        "repetition": number * (cue > 0 if rest == "numbered 0" else 1),
    }
    savemat(tmp_path / "a.mat", fields | {"emg": rng.normal(size=(len(cue), 2)), "fs": 200})
    table = read_folder(tmp_path, label_column="restimulus").recordings.table
    assert table[table["label"] == "2"]["repetition"].tolist() == ["1", "1", "2", "3", "4"]


@pytest.mark.slow
def test_a_later_session_s_few_classes_neither_raise_chance_nor_vanish(write):
    for label, loudness, n_later in [("a", 1, 2), ("b", 3, 2), ("c", 9, 1), ("d", 27, 0)]:
        for name in [f"me-1/{label}{n}.csv" for n in (1, 2)] + [
            f"me-2/{label}{n}.csv" for n in range(n_later)
        ]:
            write(name, loudness, fs=200)
    found = assess(read_folder(write.folder, pattern="{subject}-{session}/*"), only=[ADAPTIVE])
    assert "chance is 25.0%" in found.recommendation()
    assert "after calibration leave out 'c' of me" in found.warnings[-1]
