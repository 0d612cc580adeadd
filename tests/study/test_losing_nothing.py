"""A destination that fails costs neither the old output nor the new work."""

import errno
import subprocess
import sys
from pathlib import Path

import pytest

from emgrepro.cli import main
from emgrepro.storage.writing import create_text
from emgrepro.study import load_model


@pytest.mark.parametrize("option", ["--out", "--save"])
def test_a_bad_destination_is_refused_before_anything_is_read(option, tmp_path, capsys):
    (file := tmp_path / "a file").touch()
    assert main(["evaluate", "no such folder", option, str(file / "below" / "it")]) == 1
    said = capsys.readouterr().err
    assert f"choose another {option}" in said and str(file) in said and "Errno" not in said


@pytest.mark.slow
def test_a_full_disk_leaves_the_old_report_whole_and_keeps_the_new(
    write, tmp_path, monkeypatch, capsys
):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr("tempfile.tempdir", str(tmp_path))
    for trial in range(4):
        write(f"{'ab'[trial % 2]}{trial}.csv", 1 + trial % 2, fs=200)
    old = {Path("out", name): "old" for name in (".emgrepro-report", "report.html", "results.csv")}
    for path, text in old.items():
        create_text(path, text)
    write_bytes = Path.write_bytes

    def with_no_room_for_the_table(path, content):
        if path.parent.name == "out" and "results.csv" in path.name:
            raise OSError(errno.ENOSPC, "No space left on device")
        return write_bytes(path, content)

    monkeypatch.setattr(Path, "write_bytes", with_no_room_for_the_table)
    assert main(["evaluate", "data", "--out", "out", "--save", "model", "--jobs", "1"]) == 1
    (kept,) = tmp_path.glob("emgrepro-report-*")
    said = capsys.readouterr().err
    assert all(part in said for part in ("No space left", str(kept), "Method 9 of 9", "Use “"))
    assert set(Path("out").iterdir()) == set(old) and Path("out/report.html").read_text() == "old"
    assert load_model(kept / "model").fs == 200
    page = (kept / "report.html").read_text(encoding="utf-8")
    headings = ["Which method", "What accuracy", "Which gestures", "What to do", "What was read"]
    assert sorted(headings, key=page.index) == headings


KILLED_IN_MID_WRITE = """
import io, os, sys
from pathlib import Path
from emgrepro.storage.writing import create_text

class Dying(io.TextIOWrapper):
    def write(self, text):
        super().write(text[:2])
        self.flush()
        os._exit(9)

Path.open = lambda path, mode, **_: Dying(open(path, mode + "b"))
create_text(Path(sys.argv[1]), "whole")
"""


def test_a_killed_run_leaves_no_half_file_to_pass_for_a_students_work(tmp_path):
    path = tmp_path / "lesson.ipynb"
    assert subprocess.run([sys.executable, "-c", KILLED_IN_MID_WRITE, path]).returncode == 9
    assert create_text(path, "whole") and path.read_text() == "whole"
