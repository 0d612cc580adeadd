"""What a build meets on other machines, and what goes wrong in the middle of one."""

import json
import os
import signal
import subprocess
import sys
import time
from pathlib import Path

import psutil
import pytest

from emgrepro.compendium.site import destination

posix = pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX signals or limits")
COMMAND = [sys.executable, "-m", "emgrepro", "build"]
HANG = """\
if os.path.exists("../hang"):
    import time
    fan_out(float, [1, 2])
    open("../hanging", "w").close()
    fan_out(time.sleep, [300, 300])"""


def snapshot(book):
    folders = (book.root / name for name in ("_build/html", "_build/results", "results"))
    return {file: file.read_bytes() for own in folders for file in own.rglob("*") if file.is_file()}


def until(condition, seconds=300):
    deadline = time.monotonic() + seconds
    while not condition() and time.monotonic() < deadline:
        time.sleep(0.1)
    assert condition()


def has_ended(process):
    try:
        return not process.is_running() or process.status() == psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return True


@posix
@pytest.mark.slow
@pytest.mark.parametrize("fault", ["Ctrl-C", "kill -9", "dead kernel", "hung cell"])
def test_a_stopped_build_spares_the_book_leaves_nothing_running_and_resumes(book, fault, no_pages):
    before = snapshot(book)
    book.edit("notebooks/one.py", "fan_out(float, [", "list(map(float, [")
    book.edit("notebooks/one.py", "level + 1])", "level + 1]))")
    book.edit("notebooks/two.py", "# more", HANG)
    (book.root / "hang").touch()
    with_workers = fault in ("kill -9", "dead kernel")  # where the build cannot end them itself
    options = ["--jobs", "4" if with_workers else "2"]
    options += ["--timeout", "40" if fault == "hung cell" else "600"]
    with subprocess.Popen(
        [*COMMAND, *options],
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
        stderr=(book.root / "errors").open("w"),
    ) as build:
        runs = book.root / "_build/.emgrepro/runs/one"
        until(lambda: (book.root / "hanging").exists() and len(list(runs.glob("*.json"))) == 2)
        children = psutil.Process(build.pid).children(recursive=True)
        assert len(children) >= (3 if with_workers else 1)
        if fault == "dead kernel":
            os.kill(int(book.read("two.log").split()[-1]), signal.SIGKILL)
        elif fault != "hung cell":
            build.send_signal(signal.SIGINT if fault == "Ctrl-C" else signal.SIGKILL)
        assert build.wait(120) == {"Ctrl-C": 130, "kill -9": -9}.get(fault, 1)
    until(lambda: all(map(has_ended, children)), 20)
    said = {"Ctrl-C": "interrupted", "dead kernel": "kernel died", "hung cell": "--timeout"}
    assert said.get(fault, "") in book.read("errors")
    assert snapshot(book) == before
    (book.root / "hang").unlink()
    assert "one: cached" in book.succeed("build", "--jobs", "1")
    assert (book.n_runs("one"), book.n_runs("two")) == (2, 3)


def run_out_of_room(command, limit):
    """A limit on file sizes fails writes as a full disk does, and needs no rights to set up."""
    import resource

    done = subprocess.run(
        [*COMMAND[:-1], *command],
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (limit, limit)),
        env=os.environ | {"PYTHONDONTWRITEBYTECODE": "1"},  # Python 3.11 would keep a cut-off .pyc
        capture_output=True,
        text=True,
    )
    assert done.returncode == 1
    (message,) = done.stderr.splitlines()
    assert message.startswith("emgrepro: ") and "File too large" in message
    return message


@posix
@pytest.mark.parametrize("limit", [20_000, 300_000], ids=["in our code", "in Sphinx"])
def test_a_build_that_cannot_write_spares_the_book_and_frees_its_room(book, limit):
    before = snapshot(book)
    book.edit("notebooks/one.py", "We measured", "We found")
    run_out_of_room(["build"], limit)
    assert snapshot(book) == before
    assert not (book.root / "_build/.emgrepro/stage").exists()


@posix
def test_an_update_that_cannot_write_names_the_file_and_spares_the_results(book):
    before = snapshot(book)
    assert "one.json" in run_out_of_room(["verify", "--update"], 100)
    assert snapshot(book) == before


@posix
@pytest.mark.parametrize(("command", "limit"), [("init", 500), ("course", 64)])
def test_a_copy_that_cannot_be_written_leaves_no_half_file_in_the_way(book, command, limit):
    assert "mine" in run_out_of_room([command, "mine"], limit)
    assert not [file for file in Path("mine").rglob("*") if file.is_file()]
    assert "Kept" not in book.succeed(command, "mine")


KILLED_AT_ITS_SECOND_FILE = """\
import os, sys
from emgrepro.cli import main

opened = []

def watch(event, arguments):
    if event == "open" and "mine" in str(arguments[0]) and "w" in str(arguments[1]):
        opened.append(arguments[0])
        if len(opened) == 2:
            os.kill(os.getpid(), 9)

sys.addaudithook(watch)
main([sys.argv[1], "mine"])
"""


@posix
@pytest.mark.parametrize("command", ["init", "course"])
def test_a_killed_copy_is_finished_by_the_second_try(book, command):
    def files(folder):
        return {file.relative_to(folder) for file in Path(folder).rglob("*") if file.is_file()}

    killed = subprocess.run([sys.executable, "-c", KILLED_AT_ITS_SECOND_FILE, command], check=False)
    assert killed.returncode == -signal.SIGKILL
    assert files("mine")
    book.succeed(command, "mine")
    book.succeed(command, "undisturbed")
    assert files("mine") == files("undisturbed")


def test_a_build_killed_between_its_two_renames_gets_the_last_book_back(book):
    out = book.root / "_build"
    (out / "html").rename(out / ".emgrepro" / "previous")
    with destination.exclusive(out):
        assert "We measured" in book.read("_build/html/one.html")
        assert "another build is writing" in book.run("build")[1]


def test_other_files_under_out_are_kept(book, no_pages):
    mine = ["_build/notes.txt", "_build/html/CNAME", "_build/html/a/b.txt", "_build/results/x.json"]
    for name in [*mine, "new/notebooks/one.ipynb"]:
        Path(name).parent.mkdir(parents=True, exist_ok=True)
        Path(name).write_text("mine")
    book.edit("book/_toc.yml", ", {file: two}", "")
    Path("notebooks/two.py").unlink()
    book.succeed("build")
    assert [book.read(name) for name in mine] == ["mine"] * 4
    assert not Path("_build/html/two.html").exists()
    assert "was not written by emgrepro" in book.run("build", "--out", "new")[1]
    assert book.read("new/notebooks/one.ipynb") == "mine"


@pytest.mark.slow
def test_an_ascii_locale_and_a_broken_default_kernel_change_nothing(book, tmp_path):
    kernel = tmp_path / "jupyter" / "kernels" / "python3"
    kernel.mkdir(parents=True)
    spec = {"argv": ["no-such-python"], "display_name": "Broken", "language": "python"}
    (kernel / "kernel.json").write_text(json.dumps(spec))
    book.edit(
        "notebooks/one.py", "# more", "import sys; chapter.note(µ=sys.executable); print('é')"
    )
    book.edit("notebooks/one.py", "We measured", "Naïvely we measured")
    plain = {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    environment = os.environ | plain | {"JUPYTER_PATH": str(tmp_path / "jupyter")}
    done = subprocess.run([*COMMAND, "--out", "ö ut"], env=environment, capture_output=True)
    assert done.returncode == 0, done.stderr
    assert "Naïvely we measured 80.0" in book.read("ö ut/html/one.html")
    assert sys.executable in json.loads(book.read("ö ut/results/one.json"))["values"].values()


SHARED_WORK = """\
from emgrepro import evaluation as ev
from emgrepro.chapter import cached_transform
from emgrepro.data import load
from emgrepro.papers import wavelet_network as paper

recordings = load("grasps", "simulated", subjects=1)
pieces, table = ev.cut(recordings.signals, recordings.table, 600)
open(f"../ready{os.getpid()}", "w").close()
import glob, time
while len(glob.glob("../ready*")) < 2:
    time.sleep(0.01)
X = cached_transform(paper.make_features(gain=1), pieces)
model = paper.make_classifier(n_epochs=3, seed=1)
run = ev.evaluate(model, X, table, ev.recording_folds(table, 3), "clean", probabilities=True)
chapter.note(probabilities=run.probabilities.to_numpy().tobytes().hex())"""


@pytest.mark.slow
def test_two_builds_share_a_cache_and_agree_to_the_bit_whatever_their_jobs(book, monkeypatch):
    monkeypatch.setenv("EMGREPRO_DATA", str(book.root / "cache"))
    book.edit("notebooks/one.py", "# more", SHARED_WORK)
    options = [["--chapter", "one", "--jobs", n, "--out", n, "--timeout", "300"] for n in "12"]
    builds = [subprocess.Popen([*COMMAND, *own]) for own in options]
    assert [build.wait() for build in builds] == [0, 0]
    one, two = (json.loads(book.read(f"{n}/results/one.json"))["values"] for n in "12")
    assert one == two
    assert len(list((book.root / "cache" / "features").iterdir())) == 1
