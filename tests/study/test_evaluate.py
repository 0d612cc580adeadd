import csv
import io
import json
import os
from dataclasses import replace
from html.parser import HTMLParser
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
import skops.io
from scipy import stats
from scipy.io import savemat
from sklearn.base import clone
from sklearn.discriminant_analysis import LinearDiscriminantAnalysis
from sklearn.neighbors import KNeighborsClassifier
from threadpoolctl import threadpool_limits

from emgrepro.cli import main
from emgrepro.comparison import adaptive_method, compare, line_up
from emgrepro.data import ReadError, read
from emgrepro.study import (
    Assessment,
    OutdatedModelWarning,
    assess,
    csv_text,
    load_model,
    read_folder,
)
from emgrepro.study._model import ADAPTIVE
from emgrepro.study._splits import study_task

QUICK = ["Hudgins, LDA", "Log TD-AR, LDA", "Our decoder", ADAPTIVE]
HOSTILE = ["=1+1", "<script>alert(1)</script> $\\frac$ {{ 7*7 }} **b**"]


def two_classes(write, subjects="A", n_trials=3, **settings):
    for subject in subjects:
        for trial in range(n_trials):
            write(f"{subject}/soft/{trial}.csv", 1, **settings)
            write(f"{subject}/loud/{trial}.csv", 4, **settings)
    return read_folder(write.folder)


def test_one_recording_a_class_is_split_by_time_with_a_gap(write):
    task, _, warnings = study_task(two_classes(write, n_trials=1, seconds=4), 0)
    ((train, test),) = task.splits["clean"]
    starts, length = task.table["start"], task.X.shape[-1]
    assert starts[test].min() - (starts[train].max() + length) >= length
    assert "split by time" in warnings[0]
    with pytest.raises(ReadError, match=r"0\.csv: .*lower --window"):
        study_task(two_classes(write, n_trials=1, seconds=1), 0)


@pytest.mark.parametrize("n_trials", [4, 150])
def test_decisions_cover_the_recordings_evenly_however_many_there_are(n_trials, tmp_path, rng):
    cue = np.tile(np.repeat([1, 2], 800), n_trials)
    savemat(tmp_path / "a.mat", {"emg": rng.normal(size=(len(cue), 2)), "stimulus": cue, "fs": 200})
    task, *_ = study_task(read_folder(tmp_path, label_column="stimulus"), 0)
    assert task.table["recording"].nunique() == 2 * n_trials
    for _, rows in task.table.groupby("label"):
        assert stats.kstest(rows["start"] / 700, "uniform").statistic < 0.04


def test_many_cues_with_a_reaction_time_are_not_judged_by_their_edges(tmp_path, rng):
    """With 180 stretches, each gives three decisions. At its two ends, one would be late."""
    cue = np.tile(np.repeat([1, 2, 3], 1000), 60)
    loudness = np.array([[1, 1], [6, 1], [1, 6]])[np.roll(cue, 100) - 1]  # half a second late
    fields = {"emg": loudness * rng.normal(size=loudness.shape), "stimulus": cue, "fs": 200}
    savemat(tmp_path / "a.mat", fields)
    found = assess(read_folder(tmp_path, label_column="stimulus"), only=["Log TD-AR, LDA"])
    # A window is mostly of the gesture before if it starts in the first 50 of 900 places.
    assert found.ranking().iloc[0] == pytest.approx(100 * (1 - 50 / 900), abs=3)


def test_a_class_that_short_stretches_left_with_one_recording_is_explained(tmp_path, rng):
    cue = np.repeat([1, 2, 1, 2], [500, 150, 500, 50])
    savemat(tmp_path / "a.mat", {"emg": rng.normal(size=(len(cue), 2)), "stimulus": cue, "fs": 200})
    said = r"Only one recording has the class '2'\. 1 labelled stretches were shorter.*1 of '2'\.$"
    with pytest.raises(ReadError, match=said):
        study_task(read_folder(tmp_path, label_column="stimulus"), 0)


def test_a_subject_keeps_its_decisions_when_others_join(write):
    alone, *_ = study_task(two_classes(write, "A", n_trials=2, seconds=32, fs=200), 0)
    joined, *_ = study_task(two_classes(write, "BCDEFG", n_trials=2, seconds=32, fs=200), 0)
    pd.testing.assert_frame_equal(joined.table[: len(alone.table)], alone.table)


@pytest.mark.slow
def test_a_method_that_cannot_run_is_listed_and_the_rest_go_on(write):
    found = assess(two_classes(write, "AB", fs=200))
    assert list(found.skipped) == ["SSA, ELM"]
    assert found.skipped["SSA, ELM"].endswith("80 samples, and its own window has fewer at 200 Hz")
    assert found.ranking().iloc[0] == found.ranking("new-subject").iloc[0] == 100
    decisions = found.scores().groupby(["protocol", "method"])["decisions"].sum()
    assert decisions.tolist() == [84] * 2 * len(line_up(found.task))  # one out, the adaptive one in


def test_a_new_method_is_limited_by_what_its_classifier_is(write, monkeypatch):
    def with_new_names(task, seed):
        methods = line_up(task, seed=seed)
        new = clone(methods["Reflection, EVM"])
        new.set_params(classify__estimator=LinearDiscriminantAnalysis())
        return {"New, LDA": new, "New, EVM": methods["Reflection, EVM"]}

    monkeypatch.setattr("emgrepro.study._model.line_up", with_new_names)
    monkeypatch.setattr("emgrepro.study._costs._SQUARES", {"LinearDiscriminantAnalysis": (1e9, 0)})
    found = assess(two_classes(write))
    assert set(found.ranking().index) == {"New, EVM", ADAPTIVE}
    assert "features a window are too many" in found.skipped["New, LDA"]


def test_a_saved_adaptive_decoder_keeps_its_ring_and_names_a_turned_recording(tmp_path, rng):
    outlines = {"one peak": [8, 1, 1, 1, 1, 1, 1, 1], "two peaks": [1, 8, 1, 1, 1, 8, 1, 1]}

    def save(path, label, steps=0):
        path.parent.mkdir(parents=True, exist_ok=True)
        np.save(path, np.roll(outlines[label], steps) * rng.normal(size=(600, 8)))
        return path

    for label in outlines:
        for trial in (1, 2):
            save(tmp_path / "study" / label / f"{trial}.npy", label)
    study = read_folder(tmp_path / "study", fs=200)
    task, gain, _ = study_task(study, 0)
    alone = compare({ADAPTIVE: adaptive_method(task)}, task)
    turned = read(save(tmp_path / "turned.npy", "one peak", 1), fs=200)
    for ring, expected in [(True, "one peak"), (False, "two peaks")]:
        Assessment(study, task, gain, 0, alone, {}, [], ring).best_model().save(tmp_path / "model")
        assert load_model(tmp_path / "model").predict(turned)["label"].mode()[0] == expected


def test_labels_that_mean_nothing_get_no_recommendation(write):
    for trial in range(12):
        write(f"{'abcd'[trial % 4]}{trial}.csv", fs=200, seconds=4)
    said = assess(read_folder(write.folder), only=QUICK).recommendation()
    assert "No method is usable" in said and "Check the labels" in said


def test_a_failure_in_a_new_session_alone_is_put_down_to_a_change(write):
    for trial in range(3):
        for session, sizes in {"1": (1, 5), "2": (5, 1)}.items():
            for label, loudness in zip(("rest", "fist"), sizes, strict=True):
                write(f"{session}/{label}/{trial}.csv", loudness)
    study = read_folder(write.folder, pattern="{session}/{label}/*")
    said = assess(study, only=["Log TD-AR, LDA"]).recommendation()
    assert "No method is usable in a new session" in said and "what changed" in said


def test_every_method_is_the_same_after_saving(write, tmp_path):
    found = assess(two_classes(write))
    new = read(write("new.csv", 4))
    assert set(found.ranking().index) == {*line_up(found.task), ADAPTIVE}
    for name in found.ranking().index:
        with threadpool_limits(1):  # on so few rows, further threads only spin
            model = found.model(name)
        model.save(tmp_path / "model")
        pd.testing.assert_frame_equal(
            load_model(tmp_path / "model").predict(new), model.predict(new)
        )


@pytest.mark.filterwarnings("error:.*filter has been corrected")
def test_a_model_of_format_version_1_opens_and_decides_as_it_did(write):
    model = load_model(Path(__file__).with_name("simulated-v1.skops"))
    for name, loudness in (("soft", 1), ("loud", 4)):
        assert set(model.predict(read(write("new.csv", loudness)))["label"]) == {name}


@pytest.mark.filterwarnings("error:.*filter has been corrected")
@pytest.mark.parametrize("name", ["simulated-v2.skops", "simulated-v2-evm.skops"])
def test_a_model_of_format_version_2_predicts_what_its_release_did(name, write):
    x = 0.1 * np.random.RandomState(0).normal(size=(2000, 2))  # a stream that never changes
    x[:, 0] *= np.linspace(1, 1.4, 2000)  # from one class to the other
    new = replace(read(write("new.csv")), signal=x.T.round(5))
    released = pd.read_csv(Path(__file__).with_name("simulated-v2-predictions.csv"))
    expected = released[released.pop("model") == name].reset_index(drop=True)
    predicted = load_model(Path(__file__).with_name(name)).predict(new)
    pd.testing.assert_frame_equal(predicted, expected, rtol=1e-5)


def test_a_model_from_before_its_filter_was_corrected_opens_with_a_warning(write, tmp_path, capsys):
    path = Path(__file__).with_name("simulated-v1-evm.skops")
    with pytest.warns(OutdatedModelWarning, match="filter has been corrected.*train it again"):
        model = load_model(path)
    assert model.method == "Reflection, EVM"
    assert main(["predict", str(path), str(write("new.csv"))]) == 0
    assert capsys.readouterr().err.count("train it again") == 1


def test_a_model_of_another_scikit_learn_opens_with_a_warning(tmp_path, monkeypatch):
    with pytest.warns(OutdatedModelWarning):
        model = load_model(Path(__file__).with_name("simulated-v1-evm.skops"))
    with monkeypatch.context() as patch:
        patch.setattr("sklearn.base.__version__", "1.2.3")
        model.save(tmp_path / "model")
    with pytest.warns(OutdatedModelWarning, match=r"under scikit-learn 1\.2\.3") as caught:
        load_model(tmp_path / "model")
    assert len(caught) == 1


def test_files_that_are_not_sound_models_are_refused(tmp_path):
    path = tmp_path / "model"
    contents = {
        "could run code": {"format_version": 1, "classifier": os.getcwd},
        "Assessment, which could": {"format_version": 2, "classifier": object.__new__(Assessment)},
        "upgrade emgrepro": {"format_version": 3},
        "not a model": {"format_version": 1},
    }
    for message, content in contents.items():
        skops.io.dump(content, path)
        with pytest.raises(ReadError, match=message):
            load_model(path)
    path.write_bytes(path.read_bytes()[:50])
    with pytest.raises(ReadError, match="damaged"):
        load_model(path)


def test_no_model_is_saved_that_would_be_refused_or_opened_that_could_not_predict(tmp_path, rng):
    model, path = load_model(Path(__file__).with_name("simulated-v2.skops")), tmp_path / "model"
    neighbours = KNeighborsClassifier().fit(rng.normal(size=(20, 2)), [0, 1] * 10)
    with pytest.raises(ReadError, match="cannot be saved: it holds sklearn"):
        replace(model, classifier=neighbours).save(path)
    assert not list(tmp_path.iterdir())
    replace(model, method="Sixth").save(path)
    with pytest.raises(ReadError, match="its method, Sixth, is not in this emgrepro"):
        load_model(path)


def test_predict_refuses_another_rate_or_channel_set(write, capsys):
    path = Path(__file__).with_name("simulated-v1.skops")
    for settings, cause in (({"fs": 505}, "505 Hz"), ({"heading": "a,c"}, "'a', 'c'")):
        assert main(["predict", str(path), str(write("new.csv", **settings))]) == 1
        assert cause in capsys.readouterr().err
    own, model = read(write("new.csv", 4)), load_model(path)
    turned = replace(own, signal=1000 * own.signal[::-1], channels=("B", "A"), units=("uV", "uV"))
    pd.testing.assert_frame_equal(model.predict(turned), model.predict(own))


def test_formulas_stay_text_in_a_csv():
    table = pd.DataFrame({"name": ["=A1", " +1", "@x", "-2", "plain"], "score": -1.5})
    assert [row[0] for row in csv.reader(io.StringIO(csv_text(table)))][1:] == [
        *("'=A1", "' +1", "'@x", "'-2", "plain")
    ]
    assert csv_text(table).endswith(",-1.5\n")


class Page(HTMLParser):
    def __init__(self, markup):
        super().__init__()
        self.tags, self.links, self.text = set(), [], ""
        self.feed(markup)

    def handle_starttag(self, tag, attributes):
        self.tags.add(tag)
        self.links += [value for name, value in attributes if name in ("src", "href")]

    def handle_data(self, data):
        self.text += data


def test_from_folder_to_report_to_prediction(write, tmp_path, capsys, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("EMGREPRO_JOBS", "1")  # workers take longer to start than all the work does
    rows = [("file", "label", "subject")]
    for i in range(8):
        write(f"{i}.csv", 1 + 3 * (i % 2), fs=200, heading="<i>a</i>,$b^$")
        rows.append((f"{i}.csv", HOSTILE[i % 2], ["=cmd()", "<b>B</b>"][i // 4]))
    with (manifest := Path("it's a list.csv")).open("w", newline="") as file:
        csv.writer(file).writerows(rows)
    before = {path: path.read_bytes() for path in write.folder.iterdir()}

    assert main(["evaluate", "data", "--out", "data"]) == 1
    assert main(["evaluate", "data", "--save", "data/0.csv"]) == 1
    assert capsys.readouterr().err.count("choose a") == 2
    assert main(["evaluate", "data", "--manifest", str(manifest), "--save", "model"]) == 0
    assert "SSA, ELM could not run" in capsys.readouterr().out
    assert {path: path.read_bytes() for path in write.folder.iterdir()} == before

    page = Page(Path("emgrepro-report/report.html").read_text("utf-8"))
    assert not page.tags & {"script", "i", "b", "link"}
    scores = pd.read_csv("emgrepro-report/results.csv")
    # The signal, the league, each method's confusions, and the best one's on a new subject.
    assert len(page.links) == 3 + scores.dropna(subset="accuracy")["method"].nunique()
    assert all(link.startswith("data:image/png") for link in page.links)
    assert all(text in page.text for text in (*HOSTILE, "<i>a</i>", "Use “", "new-subject"))
    cells = json.loads(Path("emgrepro-report/report.ipynb").read_text("utf-8"))["cells"]
    outputs = [output.get("data", {}) for cell in cells for output in cell.get("outputs", [])]
    assert not any("<script" in "".join(data.get("text/html", "")) for data in outputs)
    assert set(scores["subject"].dropna()) == {"'=cmd()", "<b>B</b>"}
    assert scores["accuracy"].max() == 100

    assert main(["predict", "model", "data/0.csv"]) == 0
    decisions = pd.read_csv(io.StringIO(capsys.readouterr().out))
    assert decisions["label"].tolist() == ["'=1+1"] * 4
    np.testing.assert_allclose(decisions["end"], [0.5, 1, 1.5, 2])


OWN_METHODS = """
import numpy as np
from sklearn.discriminant_analysis import LinearDiscriminantAnalysis
from sklearn.pipeline import make_pipeline
from sklearn.preprocessing import FunctionTransformer

def of(features):
    return make_pipeline(FunctionTransformer(features), LinearDiscriminantAnalysis())

Mine = of(lambda X: np.log(X.std(axis=-1)))
Peeking = of(lambda X: X.std(axis=-1) / X.std())
Broken = of(lambda X: 1 / 0)
"""


def test_own_methods_join_the_books_but_are_not_saved(write, tmp_path):
    (file := tmp_path / "mine.py").write_text(OWN_METHODS)
    yours = [f"{file}:{name}" for name in ("Mine", "Peeking", "Broken")]
    found = assess(two_classes(write), only=["Hudgins, LDA"], yours=yours)
    assert found.ranking()["Mine"] == 100
    assert set(found.ranking().index) == {"Hudgins, LDA", "Mine", "Peeking"}
    assert "ZeroDivisionError" in found.skipped["Broken"]
    (warning,) = (text for text in found.warnings if "other test rows" in text)
    assert "Peeking" in warning
    assert found.best_model().method == "Hudgins, LDA"


@pytest.mark.slow
def test_an_own_method_is_in_the_report(write, tmp_path, capsys, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("EMGREPRO_JOBS", "1")
    two_classes(write, fs=200)
    Path("mine.py").write_text(OWN_METHODS)
    assert main(["evaluate", "data", "--method", "mine.py:Mien"]) == 1
    assert "has no 'Mien'" in capsys.readouterr().err
    assert main(["evaluate", "data", "--method", "mine.py:Mine", "--save", "model"]) == 0
    scores = pd.read_csv("emgrepro-report/results.csv")
    assert scores.query("method == 'Mine'")["accuracy"].tolist() == [100]
    assert "Mine" in Page(Path("emgrepro-report/report.html").read_text("utf-8")).text
    assert f"Saved “{load_model('model').method}”" in capsys.readouterr().out


def test_inspect_prints_what_it_understood(write, capsys):
    path = write("x.csv", heading="a\x1b[2J (mV),acc (g)")
    assert main(["inspect", str(path)]) == 0
    shown = capsys.readouterr().out
    assert all(part in shown for part in ("500 Hz", "1000 (2 s)", "a\\x1b[2J", "Left out"))
