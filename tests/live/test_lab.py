"""Recording, training, adapting and steering, on the simulated arm."""

import gc
import json
import math
import shutil
import tracemalloc
from pathlib import Path

import numpy as np
import pytest
from scipy.signal import butter, lfilter

from emgrepro.errors import LiveError
from emgrepro.files import read
from emgrepro.live import Lab, _folder
from emgrepro.live._folder import Folder
from emgrepro.live._oscilloscope import Scope
from emgrepro.live._page_requests import carry_out
from emgrepro.live._prompts import Prompter, Take, checked_gestures
from emgrepro.live._target_test import PAUSE, SPEED, TargetTest
from emgrepro.live._training import train
from emgrepro.live.sources import SimulatedArm, open_source
from emgrepro.streaming import Decision
from emgrepro.study import load_model, read_folder, study_task

ODD_NAMES = ["../../up", "<b>a</b>", 'say "x", y', "CON", "握拳", "C:\\x", "# 1", "a;b;c;d;e"]
FOUR_WAYS = {"left": "flexion", "right": "extension", "up": "hand open", "down": "hand close"}


def contents(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


@pytest.mark.parametrize("size", [1, 37, 5000])
def test_a_take_is_the_signal_of_its_hold_however_it_arrives(size):
    prompter, clock = Prompter(["a", "b", "c"], 2, 1, fs=100), np.arange(2500)[None]
    takes = [take for i in range(0, 2500, size) for take in prompter.push(clock[:, i : i + size])]
    assert [take.signal.tolist() for take in takes] == [
        [list(range(350 * n + 250, 350 * n + 350))] for n in range(6)
    ]
    assert all(sorted(own.gesture for own in takes[i : i + 3]) == list("abc") for i in (0, 3))


def test_a_gesture_that_is_started_again_keeps_nothing_of_its_first_try():
    prompter, clock = Prompter(["a", "b"], 1, 1, fs=100), np.arange(1000)[None]
    assert not list(prompter.push(clock[:, :320]))
    prompter.restart()
    (take,) = prompter.push(clock[:, 320:])
    assert (take.gesture, take.signal.tolist()) == (prompter.plan[0], [list(range(570, 670))])


@pytest.mark.parametrize("n_done", [1, 4])
@pytest.mark.parametrize("is_warm_up", [False, True])
def test_a_gesture_is_taken_back_in_the_pause_after_it(
    is_warm_up, n_done, student, trained_student
):
    if is_warm_up:
        one = trained_student(["rest", "flexion"], fs=200)
        one.lab.adapt()
    else:
        one = student(fs=200)
        one.lab.record(["rest", "flexion"], 2, 1)
    folder = one.lab.folder
    session = folder.path / f"session-{1 + is_warm_up}"
    one.follow(until_number=n_done)
    spoilt = one.lab.shown()["prompt"]
    while len(list(session.glob("*"))) < n_done:
        one.pass_time()
    one.pass_time(1)
    file = max(session.glob("*"))
    before = file.read_bytes()
    for _ in range(2):  # a double click goes back only once
        one.lab.start_again()
    assert one.lab.shown()["prompt"] == spoilt | {"phase": "relax", "progress": 0}
    assert is_warm_up or sum(one.lab.shown()["counts"].values()) == n_done - 1
    one.follow()
    assert one.lab.shown()["counts"] == {"rest": 2, "flexion": 2}
    listed = {folder.path / row["file"] for row in folder.rows()}
    assert set(session.glob("*")) - listed == {file} and file.read_bytes() == before
    assert len(read_folder(folder.path).files) == len(listed)


def test_the_order_is_random():
    assert len({tuple(Prompter(list("abcde"), 2, 1, 100).plan) for _ in range(20)}) > 10


@pytest.mark.parametrize(
    ("names", "words"),
    [
        (["rest", " "], "2 to 9"),
        (["fist", "=1+1"], "formula"),
        (["fist", "a\x1b[2J"], "printable"),
        (["fist", "x" * 41], "40 characters"),
        (["hand open", "Hand-open"], "alike"),
        (["fist", "re-st"], "alike"),
    ],
)
def test_names_that_would_be_misread_are_refused(names, words):
    with pytest.raises(LiveError, match=words):
        checked_gestures(names, recorded=["rest"])


def test_any_other_name_comes_back_as_it_was_and_stays_inside_the_folder(student, tmp_path):
    one = student(fs=200)
    one.lab.record(ODD_NAMES, 2, 1)
    one.follow()
    assert one.train(ODD_NAMES)["labels"] == sorted(ODD_NAMES)
    assert sorted(read_folder(tmp_path / "lab").recordings.labels) == sorted(ODD_NAMES)
    places = {path.relative_to(tmp_path).parent.as_posix() for path in contents(tmp_path)}
    assert places == {"lab", "lab/session-1", "lab/models"}


@pytest.mark.parametrize(("fs", "unit"), [(200, None), (1925.926, "mV"), (50, "V")])
def test_a_recording_reads_back_even_if_it_is_smooth_or_flat(fs, unit, tmp_path, rng):
    source = SimulatedArm(200)
    source.is_simulated = False
    source.fs, source.channels, source.units = fs, tuple("abc"), (unit,) * 3
    signal = np.array([rng.integers(0, 1024, 500), np.hanning(500), np.full(500, 512)])
    Folder(tmp_path, source).add(Take("fist", signal))
    again = read(tmp_path / "session-1" / "001-fist.csv")
    assert (again.fs, again.unit) == (fs, unit)
    np.testing.assert_allclose(again.signal, signal, rtol=1e-8)


def test_a_break_drops_only_the_gesture_under_way_and_a_new_lab_only_adds(student, tmp_path):
    first = student()
    first.lab.record(["rest", "flexion"], 2, 1)
    first.follow(until_number=3)
    first.lab.break_off()
    first.pass_time(5)
    assert "kept" in first.lab.message and sum(first.lab.shown()["counts"].values()) == 2
    before = contents(tmp_path)
    second = student()
    assert second.lab.gestures == ["rest", "flexion"]
    second.record(["rest", "flexion"])
    second.train(["rest", "flexion"])
    second.lab.train(second.lab.gestures)
    second.follow()
    after = contents(tmp_path)
    assert len(after) == len(before) + 6 + 2 * 2  # recordings, and two models with their scores
    assert all(after[path].startswith(old) for path, old in before.items())
    assert all(after[path] == old for path, old in before.items() if path.name != "manifest.csv")


def test_a_full_disk_stops_the_prompts_and_leaves_the_folder_readable(student, monkeypatch):
    one = student()
    one.lab.record(["rest", "flexion"], 3, 1)
    one.follow(until_number=5)

    def full(path, text):
        raise OSError(28, "No space left on device", str(path))

    monkeypatch.setattr(_folder, "create_text", full)
    one.pass_time(2)
    assert "No space" in one.lab.message and not one.lab.shown()["prompt"]
    assert len(read_folder(one.lab.folder.path).files) == 4


def test_a_folder_of_something_else_is_refused(trained, tmp_path):
    with pytest.raises(LiveError, match=r"8 channels at 200 Hz.* 8 at 1000 Hz"):
        Lab(SimulatedArm(1000), trained[0])
    real = SimulatedArm(200)
    real.is_simulated = False
    with pytest.raises(LiveError, match="mix simulated and real"):
        Lab(real, trained[0])
    (tmp_path / "thesis.tex").touch()
    with pytest.raises(LiveError, match="not a lab's"):
        Lab(real, tmp_path)
    (tmp_path / "manifest.csv").write_text("file,label\na.csv,fist\n")
    with pytest.raises(LiveError, match="not as the lab writes it"):
        Lab(real, tmp_path)
    first, second = (Folder(trained[0], SimulatedArm(200)) for _ in range(2))
    with first.alone(), pytest.raises(LiveError, match="another lab"), second.alone():
        pass


def test_simulated_recordings_stay_labelled_when_they_are_replayed_or_moved(
    trained, clock, tmp_path
):
    source = open_source(f"replay:{min(trained[0].glob('session-1/*'))}")
    clock.advance(1)
    folder = Folder(tmp_path / "again", source)
    folder.add(Take("fist", source.read().repeat(100, axis=1)))
    assert folder.rows()[0]["subject"] == "simulated"
    assert (folder.path / folder.rows()[0]["file"]).read_text().startswith("# SIMULATED")

    for row in Folder(trained[0], source).rows():
        (tmp_path / "moved" / row["label"]).mkdir(parents=True, exist_ok=True)
        shutil.copy(trained[0] / row["file"], tmp_path / "moved" / row["label"])
    assert any("SIMULATED" in warning for warning in read_folder(tmp_path / "moved").warnings)


@pytest.mark.slow
@pytest.mark.parametrize("subject", ["S1", "S4", "S7", "S10"])
def test_an_envelope_of_one_real_channel_tells_three_efforts_apart(subject, real, tmp_path):
    """By its ripple alone, since the decoder takes off each window's level."""
    own = real("effort", subjects=[subject])
    asked = {"rest": ("rest", "20P"), "gentle": ("flexion", "20P"), "firm": ("flexion", "50P")}
    trials = {name: own.select(label=a, session=b).signals for name, (a, b) in asked.items()}
    sizes = trials["firm"][0].std(axis=1)
    source = SimulatedArm(1000)
    source.channels, source.units = ("envelope",), (None,)
    folder = Folder(tmp_path, source)
    for name, signals in trials.items():
        for signal in signals:
            x = signal[sizes.argmax()] / sizes.max()
            counts = np.rint(500 * lfilter(*butter(1, 3.6, fs=1000), np.abs(x - x.mean())))
            folder.add(Take(name, counts[None, 500:]))
    assert train(folder, list(asked), 1000, ring=False)[1]["accuracy"] > 85


def test_training_takes_the_listed_gestures_that_have_a_repetition_to_hold_out(student):
    one = student(fs=200)
    one.lab.record(["rest", "flexion", "hand open"], 1, 1)
    one.follow()
    one.lab.train(one.lab.gestures)
    with pytest.raises(AssertionError):
        one.follow()
    assert "at least twice" in one.lab.message
    one.record(["rest", "flexion", "extension"])
    one.train(["rest", "flexion", "extension"])
    one.lab.train(["rest", "extension", "hand open"])
    one.follow()
    assert one.lab.report["labels"] == ["extension", "rest"]
    assert "“flexion”, “hand open”" in one.lab.report["note"]


def test_a_simulated_gesture_keeps_its_key_when_others_are_added(student):
    one = student(fs=200)
    one.lab.record(["rest", "pinch"], 1, 1)
    one.follow()
    before = one.lab.shown()["keys"]["pinch"]
    one.lab.record(["claw", "flexion", "pinch"], 1, 1)
    keys = one.lab.shown()["keys"]
    assert keys["pinch"] == before and len(set(keys.values())) == 3


def test_the_simulated_arm_keeps_its_keys_and_its_turn_in_the_next_lab(student):
    one = student(fs=200)
    one.arm.turn(3)
    for gestures in (["rest", "pinch"], ["claw", "flexion"]):
        one.lab.record(gestures, 1, 1)
        one.follow()
    later = student(fs=200)
    assert (later.lab.shown()["keys"], later.arm.n_turned) == (one.lab.shown()["keys"], 3)


@pytest.mark.parametrize(
    "damage",
    [
        b"",
        b"\xff",
        b"[1]",
        b'{"accuracy": "high", "keys": {"flexion": ["F1"]}, "turned": 0}',
        b'{"accuracy": NaN}',
    ],
)
def test_a_lab_starts_without_the_keys_or_scores_that_it_cannot_read(damage, student, trained):
    folder = shutil.copytree(trained[0], student().lab.folder.path)
    for name in (".arm.json", "models/001.json"):
        assert (folder / name).exists()
        (folder / name).write_bytes(damage)
    one = student(fs=200)
    assert one.lab.shown()["keys"]["flexion"] == "ArrowLeft" and one.lab.shown()["adaptable"]
    assert one.lab.folder.accuracy_of(folder / "models" / "001.skops") is None


def test_half_a_warm_up_begins_no_session_and_a_new_lab_has_the_last_model(
    student, trained_student
):
    one = trained_student(["rest", "flexion"], fs=200)
    one.lab.adapt()
    one.follow(until_number=2)
    one.lab.stop()
    assert len(list(one.lab.folder.path.glob("session-2/*"))) == 1
    shown = student(fs=200).lab.shown()
    assert shown["counts"] == {"rest": 3, "flexion": 3} and shown["adaptable"]


def test_a_manifest_may_be_edited_and_a_deleted_file_is_named(student):
    one = student(fs=200)
    one.lab.record(["rest", "flexion"], 2, 1)
    one.follow()
    manifest = one.lab.folder.path / "manifest.csv"
    header, _, *rows = manifest.read_text().replace(",rest", ", rest").splitlines()
    manifest.write_text("\r\n".join([header, ",,,", *rows]))
    one.lab.folder.add(Take("rest", np.ones((8, 200))))
    counts = one.lab.folder.counts()
    assert (set(counts), counts.total()) == ({"rest", "flexion"}, 4)
    (one.lab.folder.path / rows[0].split(",")[0]).unlink()
    with pytest.raises(LiveError, match="is gone; delete line 3"):
        one.lab.folder.counts()


def test_a_sound_envelope_is_named_as_one_and_a_slow_rate_too(rng):
    envelope = np.rint(30 + 0.3 * rng.normal(size=600) + np.pad(300 * np.hanning(200), 200))
    for fs, kinds in ((200, ["envelope"]), (100, ["envelope", "slow"])):
        scope = Scope(fs, 1)
        scope.push(envelope[None])
        scope.new_columns()
        assert [kind for kind, _ in scope.warnings()] == kinds


def test_the_score_is_held_out_so_that_labels_without_meaning_get_chance(tmp_path, rng):
    """Each recording has a loudness of its own, which a split of windows would give away."""
    arm = SimulatedArm(200)
    lab = Lab(arm, tmp_path)
    for gesture in ["a", "b", "c"] * 4:
        lab.folder.add(Take(gesture, rng.lognormal(0, 1, (8, 1)) * rng.normal(size=(8, 400))))
    lab.train(["a", "b", "c"])
    lab._job.result()
    lab.push(arm.tick())
    assert lab.report["accuracy"] < 70


def test_a_turn_of_one_electrode_needs_no_adapting(trained_student):
    one = trained_student()
    one.arm.turn()
    one.lab.adapt()
    one.follow()
    assert one.lab.report["rivals"]["The model before adapting"] > 70


def test_a_folder_that_the_second_release_wrote_opens_whole(tmp_path):
    """Its lab recorded two simulated channels, trained, adapted, and ran a target test."""
    folder = tmp_path / "lab"
    shutil.unpack_archive(Path(__file__).with_name("simulated-lab-v2.zip"), folder)
    arm = SimulatedArm(200)
    arm.channels, arm.units = arm.channels[:2], arm.units[:2]
    before, lab = contents(folder), Lab(arm, folder)
    shown = lab.shown()
    assert (lab.folder.session, arm.n_turned) == (2, 2)
    assert shown["counts"] == {"rest": 2, "flexion": 2, "pinch": 2}
    assert shown["keys"] == {"flexion": "ArrowLeft", "pinch": "ArrowRight"}
    assert "002.skops" in shown["message"] and shown["adaptable"]
    [result] = shown["results"]
    assert result.items() <= json.loads(before[folder / "target-tests" / "001.json"]).items()
    assert result["offline"] == lab.folder.accuracy_of(folder / "models" / "002.skops") > 0
    for row in lab.folder.rows()[6:]:
        decided = lab.decider.model.predict(read(folder / row["file"]))
        assert decided["label"].mode()[0] == row["label"]
    assert contents(folder) == before
    assert read_folder(folder).recordings.table["session"].tolist() == ["1"] * 6 + ["2"] * 6
    lab.train(lab.gestures)
    assert lab._job.result()[1]["saved"].endswith("003.skops")


def test_a_replay_is_not_prompted(trained, tmp_path):
    lab = Lab(open_source(f"replay:{min(trained[0].glob('session-1/*'))}"), tmp_path)
    with pytest.raises(LiveError, match="cannot follow prompts"):
        lab.record(["rest", "fist"], 1, 1)


def test_adapting_mends_a_turned_armband_and_makes_a_session_for_evaluate(trained_student):
    one = trained_student()
    assert one.lab.report["accuracy"] > 90
    one.arm.turn(2)
    one.lab.adapt()
    one.follow()
    report = one.lab.report
    assert report["accuracy"] > 85 > 60 > report["rivals"]["The model before adapting"]
    assert np.trace(report["confusions"]) / np.sum(report["confusions"]) * 100 == pytest.approx(
        report["accuracy"]
    )
    assert load_model(report["saved"]).classifier.estimator_.changed_
    study = read_folder(one.lab.folder.path)
    task, _, _ = study_task(study, seed=0)
    assert set(task.splits) == {"clean", "new-session"}
    assert "SIMULATED" in study.warnings[0]


def steered(test, choose):
    """``choose`` gets the gap to the target along its direction, in widths of the target."""
    for step in range(10_000):
        if test.is_finished:
            return test.result()
        target = test.targets[len(test.attempts)]
        gap = (target.distance - np.abs(test.cursor).max()) / target.width
        test.push(Decision(step / 100, choose(gap, FOUR_WAYS[target.direction]), 1.0))
    raise AssertionError("the test never ended")


def test_a_straight_run_has_the_throughput_of_the_formula():
    result = steered(TargetTest(FOUR_WAYS), lambda gap, towards: towards if gap > 0 else "rest")
    sizes = [(0.4, 0.3), (0.8, 0.16)]
    by_hand = np.mean([math.log2(d / w + 1) / ((d - w / 2) / SPEED) for d, w in sizes])
    assert (result["completion"], result["overshoots"]) == (100, 0)
    assert result["throughput"] == pytest.approx(by_hand, rel=0.02)


def test_running_through_a_target_is_an_overshoot_and_no_hit():
    test = TargetTest({way: FOUR_WAYS[way] for way in ("left", "right")})
    for step in range(round(100 * (PAUSE + 15.1))):
        test.push(Decision(step / 100, FOUR_WAYS[test.targets[0].direction], 1.0))
    assert [test.result()[key] for key in ("completion", "overshoots", "throughput")] == [0, 1, 0]


@pytest.mark.parametrize("moves", [{}, {"left": "a"}, {"left": "a", "right": "a"}, {"x": "a"}])
def test_a_test_that_could_not_be_steered_is_refused(moves):
    with pytest.raises(LiveError, match="Choose"):
        TargetTest(moves)


@pytest.mark.parametrize("is_resumed", [False, True])
def test_a_finished_test_is_saved_beside_the_offline_accuracy(is_resumed, student, trained_student):
    one = trained_student(step=0.05)
    report = one.lab.report
    if is_resumed:
        one = student(step=0.05)
    one.lab.start_test(FOUR_WAYS)
    while shown := one.lab.shown()["test"]:
        x, y = np.subtract(shown["target"], shown["cursor"])
        way = ("Right" if x > 0 else "Left") if abs(x) > abs(y) else ("Up" if y > 0 else "Down")
        one.arm.key = None if max(abs(x), abs(y)) < 0.1 or shown["waiting"] else f"Arrow{way}"
        one.pass_time()
    saved = json.loads((one.lab.folder.path / "target-tests" / "001.json").read_text())
    assert saved["completion"] >= 75 and saved["simulated"]
    assert (saved["offline"], saved["model"]) == (report["accuracy"], report["saved"])
    assert one.lab.shown()["results"][0]["throughput"] == saved["throughput"] > 0
    [after_a_restart] = student().lab.shown()["results"]
    assert after_a_restart.items() <= saved.items() and after_a_restart["offline"]


@pytest.mark.parametrize(
    "damage", [{"throughput": "fast"}, {"overshoots": None}, {"completion": float("nan")}]
)
def test_earlier_tests_are_listed_in_order_but_for_a_damaged_one(damage, student):
    folder = student().lab.folder
    sound = {"n_windows": 1, "reject_below": 0, "offline": None, "completion": 50.0}
    sound |= {"overshoots": 0.5, "throughput": 1.5}
    for result in (sound, sound | damage, {}, sound | {"n_windows": 21, "offline": 90.0}):
        folder.add_target_test(result)
    (folder.path / "target-tests" / "005.json").write_text('{"n_wind')
    assert student().lab.shown()["results"] == [sound, sound | {"n_windows": 21, "offline": 90.0}]


@pytest.mark.parametrize(
    ("fault", "words"),
    [
        ("none", None),
        ("hum", "(50 Hz) on channel 2"),
        ("clipping", "Clipping on channel 5"),
        ("flat", "No signal on channel 7"),
    ],
)
def test_the_scope_names_each_fault_and_no_other(fault, words):
    arm, scope = SimulatedArm(1000, seed=0), Scope(1000, 8)
    arm.fault = fault
    for key in (None, "ArrowRight", None):
        arm.key = key
        for _ in range(100):
            scope.push(500 + arm.tick())
    columns = np.array(scope.new_columns())
    assert [words in warning for _, warning in scope.warnings()] == [True] * bool(words)
    assert columns.shape == (150, 3, 8) and columns[90, 2].max() > 1.5 * columns[40, 2].min()
    assert np.abs(columns).max() < 50  # without the offset


def test_the_scope_knows_a_column_of_times(rng):
    scope = Scope(200, 2)
    scope.push(np.array([5 * np.arange(600), rng.normal(size=600)]))
    scope.new_columns()
    warnings = [warning for _, warning in scope.warnings()]
    assert [own for own in warnings if "--channels" in own] == warnings[:1] != []


@pytest.mark.parametrize(
    "message",
    [
        "not json",
        b"\xff",
        "[" * 60_000,
        '{"do": "quit"}',
        '{"do": "hold", "key": ["x"]}',
        '{"do": "record", "gestures": "a\\nb", "rounds": null, "seconds": 1}',
        '{"do": "record", "gestures": "a\\nb", "rounds": 1, "seconds": NaN}',
        '{"do": "record", "gestures": "a\\n\\ud800", "rounds": 1, "seconds": 1}',
        '{"do": "smooth", "windows": 0, "confidence": 0}',
        '{"do": "test", "moves": {"left": "a", "right": "b"}}',
        '{"do": "adapt"}',
    ],
    ids=lambda message: repr(message[:40]),
)
def test_a_request_that_makes_no_sense_gets_an_answer(message, student):
    with pytest.raises(LiveError):
        carry_out(message, student().lab, has_signal=True)


@pytest.mark.slow
def test_memory_stays_flat(trained, student):
    one, scope = student(fs=200, step=0.05, model=trained[2]), Scope(200, 8)
    chunk = np.hstack([one.arm.tick() for _ in range(10)])

    def held_after(n_chunks):
        for _ in range(n_chunks):
            scope.push(chunk)
            scope.new_columns()
            assert one.lab.push(chunk) or one.lab.decider._n_seen < 40
        gc.collect()
        return tracemalloc.get_traced_memory()[0]

    tracemalloc.start()
    try:
        held = [held_after(n_chunks) for n_chunks in (300, 600, 600)]
    finally:
        tracemalloc.stop()
    # Python may enlarge a table of its own in one stretch. A leak would show in both.
    assert np.diff(held).min() < 30_000
