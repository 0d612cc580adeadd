"""Each mistake that is made in a class has a way back."""

import errno

import numpy as np
import pytest

from emgrepro.errors import LiveError
from emgrepro.live import open_source
from emgrepro.live._lab import NO_SIGNAL
from emgrepro.live._oscilloscope import Scope
from emgrepro.live.sources import SourceLost, _serial
from emgrepro.study import read_folder

THREE = ("rest", "flexion", "extension")


def kept(lab):
    return [take["file"] for take in lab.shown()["takes"] if take["kept"]]


def test_a_take_is_taken_back_long_after_its_pause_and_asked_for_again(student):
    one = student(fs=200)
    one.lab.record(list(THREE), 2, 1)
    one.follow(until_number=3)
    _, wrong = one.lab.shown()["takes"]
    one.lab.start_again()
    assert f"“{wrong['label']}”, is kept; Backspace" in one.lab.message
    one.lab.take_back()
    assert one.lab.shown()["prompt"]["gesture"] == wrong["label"]
    one.follow()
    assert one.lab.shown()["counts"] == dict.fromkeys(THREE, 2)
    assert wrong["file"] not in read_folder(one.lab.folder.path).files["file"].tolist()
    assert (one.lab.folder.path / wrong["file"]).is_file()


def test_any_take_is_recorded_again_or_put_back_even_after_a_restart(trained_student, student):
    one = trained_student(THREE, fs=200)
    before = kept(one.lab)
    signal = one.lab.signal_of(before[2])
    one.lab.record_again(before[2])
    one.follow()
    *others, new = kept(one.lab)
    assert others == before[:2] + before[3:] and one.lab.signal_of(new).shape == signal.shape
    assert one.lab.shown()["counts"] == dict.fromkeys(THREE, 3)

    later = student(fs=200).lab
    later.take_back()
    later.put_back(before[2])
    assert kept(later) == before
    np.testing.assert_array_equal(later.signal_of(before[2]), signal)
    with pytest.raises(LiveError, match="no such take"):
        later.signal_of("manifest.csv")


def test_a_calibration_still_has_each_gesture_twice_after_a_take_back(trained_student):
    one = trained_student(THREE, fs=200)
    one.lab.adapt()
    one.follow(until_number=6)
    one.lab.take_back(kept(one.lab)[0])
    one.follow()
    assert one.lab.shown()["counts"] == dict.fromkeys(THREE, 2)
    assert one.lab.report["labels"] == sorted(THREE)
    assert len({sum(row) for row in one.lab.report["confusions"]}) == 1


def test_rest_with_a_capital_is_no_movement(trained_student):
    shown = trained_student(("Rest", "Flexion", "pinch"), fs=200).lab.shown()
    assert shown["keys"] == {"Flexion": "ArrowLeft", "pinch": "ArrowRight"}
    assert shown["moving"] == ["Flexion", "pinch"]


def test_one_more_gesture_joins_the_earlier_ones(trained_student):
    one = trained_student(THREE, fs=200)
    one.record(["pinch"])
    one.record(["REST"])
    shown = one.lab.shown()
    assert shown["gestures"] == [*THREE, "pinch"] and shown["counts"]["rest"] == 6
    assert one.train(shown["gestures"])["labels"] == sorted(shown["gestures"])


def test_takes_after_a_turn_are_not_mixed_with_the_old(trained_student):
    one = trained_student(THREE, fs=200)
    one.arm.turn(4)
    one.lab.record(list(THREE), 2, 1)
    assert "Session 2 has begun" in one.lab.message and not one.lab.shown()["counts"]


def test_a_session_is_begun_now_or_from_an_earlier_take_on(trained_student, student):
    lab = trained_student(THREE, fs=200).lab
    takes = kept(lab)
    lab.new_session(since=takes[3])
    assert (lab.folder.session, kept(lab)) == (2, takes[3:])
    assert read_folder(lab.folder.path).recordings.table["session"].tolist() == [*"111222222"]
    lab.new_session()
    lab.new_session()
    assert student(fs=200).lab.shown()["session"] == 3 and lab.shown()["is_outdated"]
    lab.rejoin_sessions()
    lab.rejoin_sessions()
    assert kept(student(fs=200).lab) == takes and not lab.shown()["is_outdated"]


def test_a_fresh_start_keeps_the_old_folder_whole(trained_student, student):
    one = trained_student(THREE, fs=200)
    path, report = one.lab.folder.path, one.lab.report
    one.lab.start_afresh()
    for lab in (one.lab, student(fs=200).lab):
        assert not any(lab.shown()[key] for key in ("takes", "report", "labels", "counts"))
    old = type(one)(path / "earlier" / "001", fs=200).lab
    assert len(kept(old)) == 9 and old.report["accuracy"] == report["accuracy"]


def test_the_report_is_back_after_a_restart(trained_student, student):
    assert trained_student(THREE, fs=200).lab.report == student(fs=200).lab.report


def test_training_points_to_a_take_of_the_wrong_gesture(trained_student):
    one = trained_student(THREE, fs=200)
    one.lab.record(["flexion"], 1, 1.5)
    one.pass_time(6)  # with no key held
    one.pass_time()
    assert kept(one.lab)[-1] in one.train(THREE)["doubted"]


def test_messages_end_with_the_outage_and_have_no_errno(student):
    lab = student(fs=200).lab
    lab.tell_of(LiveError(NO_SIGNAL))
    lab.signal_is_back()
    assert lab.message.startswith("The signal is back")
    lab.tell_of(OSError(errno.ENOSPC, "No space left on device", "a.csv"))
    assert lab.message == "a.csv: No space left on device."


def test_a_counter_that_wraps_is_pointed_out(rng):
    scope = Scope(500, 2)
    scope.push(np.array([np.arange(1500) % 256, np.rint(rng.normal(512, 30, 1500))]))
    scope.new_columns()
    ((_, warning),) = scope.warnings()
    assert "channel 1 count" in warning and "--channels 2." in warning


@pytest.mark.parametrize("line", [b"left:512,right:-4.5\r\n", b"left = 512\tright = -4.5\n"])
def test_labelled_lines_are_read(line, board):
    board.greet(b"Rate: 200\n" + line * 300)
    source = open_source(f"serial:{board.port}", fs=200)
    assert source.channels == ("left", "right")
    assert set(map(tuple, source.read().T)) == {(512, -4.5)}
    source.close()


def test_legible_lines_that_make_no_table_are_shown(board, clock, monkeypatch):
    times = iter(np.arange(0, 99, _serial._PATIENCE / 20))
    monkeypatch.setattr(clock, "now", lambda: next(times))
    board.greet(b">left:512\n>right:498\n" * 100)
    with pytest.raises(LiveError, match=r"One is '>\w+:\d+'.*on one line") as refusal:
        open_source(f"serial:{board.port}", fs=200)
    assert "baud" not in str(refusal.value)


def test_a_board_is_found_again_under_another_name(board, tmp_path):
    (tmp_path / "ttyACM7").touch()  # somebody else's, which was there all along
    board.unplug()
    board.port = tmp_path / "ttyACM0"
    board.plug()
    board.greet(b"1,2\n" * 50)
    source = open_source(f"serial:{board.port}", fs=200)
    board.unplug()
    with pytest.raises(SourceLost, match=r"ttyACM0 \(No such file or directory\)"):
        source.connect()
    board.port = tmp_path / "ttyACM1"
    board.plug()
    board.greet(b"3,4\n" * 50)
    source.connect()
    assert source.name == str(board.port) and source.read()[:, 0].tolist() == [3, 4]
    source.close()
