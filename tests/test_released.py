"""What was written against a release, or by one, keeps working."""

import inspect
import pkgutil
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest

from emgrepro.cli import main
from emgrepro.live import Lab
from emgrepro.live.sources import SimulatedArm

# With a figure from the front page of each, which a copy must take from its own results.
RELEASES = {"a974656": "86.9", "8cd8d9f": "87.5"}
COPIED = ("_config.yml", "data_registry.yml", "book", "docs", "notebooks", "results")
LISTED = Path(__file__).with_name("released-names.txt").read_text(encoding="utf-8").splitlines()[1:]


def test_every_released_name_is_where_it_was_and_takes_the_same_arguments():
    for line in LISTED:
        name, *released = line.split()
        found = pkgutil.resolve_name(name)
        module, _, attribute = name.partition(":")
        assert attribute.partition(".")[0] in dir(sys.modules[module]), name
        if not released:
            continue
        parameters = inspect.signature(found).parameters
        positional = [word for word in released if not word.startswith("*")]
        assert list(parameters)[: len(positional)] == positional, name
        # Binding fails if an argument is gone, or if a new one has no default.
        keywords = {word[1:]: None for word in released if word.startswith("*")}
        inspect.signature(found).bind(*positional, **keywords)


@pytest.mark.slow
def test_mypy_sees_every_released_name_with_its_type(tmp_path):
    pytest.importorskip("mypy")
    names = {line.split()[0] for line in LISTED}
    names.remove("emgrepro.papers.reflection_evm:SVC")  # scikit-learn's, which has no types
    plain = sorted(name.split(":") for name in names if "." not in name.partition(":")[2])
    program = [f"import {module}\nreveal_type({module}.{name})" for module, name in plain]
    (file := tmp_path / "program.py").write_text("\n".join(program))
    command = [sys.executable, "-m", "mypy", "--follow-imports=silent", file]
    done = subprocess.run(command, cwd=Path(__file__).parents[1], capture_output=True, text=True)
    assert done.returncode == 0, done.stdout
    assert done.stdout.count("Revealed type") == len(plain)
    assert 'Revealed type is "Any"' not in done.stdout


@pytest.mark.slow
@pytest.mark.parametrize("release", RELEASES)
def test_a_copy_from_a_released_init_builds(release, tmp_path, monkeypatch):
    archive, copy = tmp_path / "copy.zip", tmp_path / "copy"
    command = ["git", "archive", "--output", archive, release, *COPIED]
    if subprocess.run(command, cwd=Path(__file__).parents[1], check=False).returncode:
        pytest.skip("this checkout has no history")
    with zipfile.ZipFile(archive) as files:
        files.extractall(copy)
    before = {path: path.read_bytes() for path in copy.rglob("*") if path.is_file()}
    monkeypatch.chdir(copy)
    assert main(["build", "--quick", "--data", "simulated", "--jobs", "1"]) == 0
    assert main(["course", "class"]) == 0
    assert RELEASES[release] in Path("_build/html/index.html").read_text(encoding="utf-8")
    assert "std-term" in Path("_build/html/emd-lda.html").read_text(encoding="utf-8")
    assert all(path.read_bytes() == content for path, content in before.items())


RELEASED_LAB = """
import numpy as np
from pathlib import Path
import emgrepro.live
from emgrepro.live.sources import SimulatedArm

assert Path(emgrepro.live.__file__).is_relative_to(Path.cwd())
arm = SimulatedArm(200, seed=1)
lab = emgrepro.live.Lab(arm, Path("lab"), step=1)
for begin in (lambda: lab.record(["rest", "fist"], 2, 1), lambda: lab.train(["rest", "fist"])):
    begin()
    while lab.is_busy:
        shown = lab.shown()
        arm.key = shown["prompt"] and shown["keys"].get(shown["prompt"]["gesture"])
        lab.push(np.hstack([arm.tick() for _ in range(10)]))
print(lab.report["accuracy"])
"""


@pytest.mark.slow
def test_a_folder_of_the_released_lab_opens_whole(tmp_path):
    command = ["git", "archive", "--output", tmp_path / "old.zip", "8cd8d9f", "emgrepro"]
    if subprocess.run(command, cwd=Path(__file__).parents[1], check=False).returncode:
        pytest.skip("this checkout has no history")
    with zipfile.ZipFile(tmp_path / "old.zip") as files:
        files.extractall(tmp_path)
    accuracy = subprocess.check_output([sys.executable, "-c", RELEASED_LAB], cwd=tmp_path)
    lab = Lab(SimulatedArm(200), tmp_path / "lab")
    shown = lab.shown()
    assert (shown["counts"], shown["labels"]) == ({"rest": 2, "fist": 2}, ["rest", "fist"])
    assert shown["report"]["accuracy"] == float(accuracy) and not shown["is_outdated"]
    lab.take_back()
    assert [take["kept"] for take in lab.shown()["takes"]] == [True, True, True, False]
