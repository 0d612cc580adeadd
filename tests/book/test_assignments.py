"""A whole round of marking, with nbgrader itself."""

import ast
import csv
import os
import re
import subprocess
import sys
import traceback
from copy import deepcopy
from pathlib import Path

import nbformat
import numpy as np
import pytest

from emgrepro.cli import main

ROOT = Path(__file__).parents[2]
NAMES = sorted(path.stem for path in (ROOT / "notebooks" / "assignments").glob("*.py"))
SOLUTION = re.compile(r"(?s)    # BEGIN SOLUTION\n(.*?)    # END SOLUTION")
# Answers that pass the tests that a student can see, but let test data or the future in.
LEAKS = {
    "held_out": "return np.arange(len(labels)) % 4 == 0",
    "scaled": """low, middle, high = np.percentile(np.vstack([train, test]), [25, 50, 75], axis=0)
    return (train - middle) / (high - low), (test - middle) / (high - low)""",
    "newcomer_scores": """right = make_model().fit(F, labels).predict(F) == labels
    return np.array([100 * right[subjects == s].mean() for s in np.unique(subjects)])""",
    "tuned_score": """own = subjects == newcomer
    fitted = {k: KNeighborsClassifier(k).fit(F[~own], labels[~own]) for k in candidates}
    scores = {k: 100 * model.score(F[own], labels[own]) for k, model in fitted.items()}
    return max(scores.items(), key=lambda item: item[1])""",
    "relative": "return amplitudes / max(amplitudes.max(), floor)",
}

# Answers that come close, and must get no marks either.
NEAR_MISSES = [
    (
        "active_seconds",
        "return np.mean(x.reshape(8, -1, 50).std(-1).min(0) > 0.05) * x.shape[1] / 1000",
    ),
    ("whistle", "return np.unravel_index(welch(x, nperseg=1000)[1].argmax(), (8, 501))"),
    ("bridged", "return np.unravel_index(np.triu(np.cov(x), 1).argmax(), (8, 8))"),
    ("relative", "return amplitudes / np.maximum(np.maximum(amplitudes, amplitudes[0]), floor)"),
    ("weakest", "return truth[-1], 100 * np.mean(said[truth == truth[-1]] == truth[-1])"),
    (
        "tuned_score",
        """from sklearn.model_selection import GridSearchCV, KFold
    own, folds = subjects == newcomer, KFold(shuffle=True, random_state=0)
    search = GridSearchCV(KNeighborsClassifier(), {"n_neighbors": candidates}, cv=folds)
    search.fit(F[~own], labels[~own])
    return search.best_params_["n_neighbors"], 100 * search.score(F[own], labels[own])""",
    ),
]


def source_of(course, name):
    return nbformat.read(course / "assignments" / "source" / name / f"{name}.ipynb", 4)


def test_there_is_enough_to_mark_and_a_seed_sets_the_data(tmp_path):
    assert main(["course", str(tmp_path), "--no-slides", "--seed", "41"]) == 0
    notebooks = [source_of(tmp_path, name) for name in NAMES]
    cells = [cell for notebook in notebooks for cell in notebook.cells]
    assert len(NAMES) >= 4
    assert sum(cell.metadata.nbgrader.grade for cell in cells) >= 24
    assert [cell.source for cell in cells].count("seed = 41") == len(NAMES)
    tasks = {re.match(r"def \w+", c.source)[0] for c in cells if c.metadata.nbgrader.solution}
    lessons = "".join(path.read_text("utf-8") for path in (ROOT / "notebooks").glob("*.py"))
    assert not [task for task in tasks if f"{task}(" in lessons]


@pytest.mark.parametrize("name", NAMES)
def test_the_solutions_pass_whatever_the_seed(name, rng):
    code = (ROOT / "notebooks" / "assignments" / f"{name}.py").read_text(encoding="utf-8")
    for seed in rng.integers(10**6, size=3):
        names = {}
        exec(code.replace("seed = 0", f"seed = {seed}"), names)
        assert names["seed"] == seed


@pytest.fixture(scope="module")
def written(tmp_path_factory):
    folder = tmp_path_factory.mktemp("course")
    assert main(["course", str(folder), "--no-slides"]) == 0
    return folder


def scribbling(function):
    """A right answer that has worked in place, and so has spoilt the arrays that it was given."""

    def answer(*arguments, **keywords):
        result = deepcopy(function(*arguments, **keywords))
        for argument in arguments:
            if isinstance(argument, np.ndarray) and not is_nested():
                argument[...] = argument.flat[0]
        return result

    def is_nested():
        return sum(frame.name == "answer" for frame in traceback.extract_stack()) > 1

    return answer


@pytest.mark.parametrize("name", NAMES)
def test_answers_that_work_in_place_pass_every_test(name, written, capsys):
    names = {}
    for cell in source_of(written, name).cells:
        if cell.cell_type == "code":
            exec(cell.source, names)
        if cell.metadata.nbgrader.solution:
            task = re.match(r"def (\w+)", cell.source)[1]
            names[task] = scribbling(names[task])
    said = capsys.readouterr()
    assert (said.err, said.out.splitlines()[-1]) == ("", "Every check has passed.")


@pytest.mark.parametrize("name", NAMES)
def test_every_assertion_has_a_message(name):
    tree = ast.parse((ROOT / "notebooks" / "assignments" / f"{name}.py").read_text("utf-8"))
    assert not [own.lineno for own in ast.walk(tree) if isinstance(own, ast.Assert) and not own.msg]


def test_marking_is_strict_also_with_the_tests_that_a_student_sees(written, capsys):
    names, cells = {}, source_of(written, "2-classifier").cells
    for cell in [cell for cell in cells if cell.cell_type == "code"][:2]:
        exec(cell.source, names)
    names["held_out"] = lambda labels, recordings: labels == labels  # passes the hidden test
    test = next(
        cell.source for cell in cells if "15% and 45%" in cell.source and "assert" in cell.source
    )
    exec(test.partition("# BEGIN HIDDEN")[0], names)
    assert capsys.readouterr().err.startswith("Task 3: Not right yet. Between 15% and 45%")
    with pytest.raises(AssertionError, match="Between 15%"):
        exec(test, names)


@pytest.mark.parametrize(("task", "body"), NEAR_MISSES, ids=dict(NEAR_MISSES))
def test_an_answer_that_only_comes_close_is_refused(task, body):
    texts = [path.read_text("utf-8") for path in (ROOT / "notebooks" / "assignments").glob("*.py")]
    before, start, rest = next(t for t in texts if f"def {task}(" in t).partition(f"def {task}(")
    shown, _, hidden = SOLUTION.sub(f"    {body}", rest, count=1).partition("# BEGIN HIDDEN")
    names = {}
    exec(before + start + shown, names)
    with pytest.raises(AssertionError):
        exec("#" + hidden.partition("# END HIDDEN")[0], names)


@pytest.mark.slow
@pytest.mark.parametrize("name", NAMES)
def test_right_empty_and_leaky_work_gets_its_marks(name, tmp_path, monkeypatch):
    # nbgrader runs alembic and a kernel by name, as in an activated environment.
    monkeypatch.setenv("PATH", str(Path(sys.executable).parent), prepend=os.pathsep)
    assert main(["course", str(tmp_path), "--no-slides", "--seed", "7"]) == 0
    course, source = tmp_path / "assignments", source_of(tmp_path, name)

    def nbgrader(*arguments):
        command = [sys.executable, "-m", "nbgrader", *arguments]
        done = subprocess.run(command, cwd=course, capture_output=True, text=True)
        assert done.returncode == 0, done.stderr

    nbgrader("generate_assignment", name)
    released = course / "release" / name / f"{name}.ipynb"
    handed_out = "\n".join(cell.source for cell in nbformat.read(released, 4).cells)
    answers = {
        i: cell.source for i, cell in enumerate(source.cells) if SOLUTION.search(cell.source)
    }
    assert not re.search("SOLUTION|HIDDEN", handed_out)
    assert not any(SOLUTION.search(answer)[1] in handed_out for answer in answers.values())

    command = [sys.executable, "-m", "papermill", released, tmp_path / "out.ipynb", "--log-output"]
    done = subprocess.run(command, capture_output=True, text=True)
    assert done.returncode == 0 and "Traceback" not in done.stderr
    assert "Unsolved: Task 1, Task 2, Task 3, Task 4, Task 5, Task 6." in done.stderr

    leaky, at_stake = dict(answers), 0
    for position, answer in answers.items():
        if leak := LEAKS.get(re.match(r"def (\w+)", answer)[1]):
            leaky[position] = SOLUTION.sub(f"    {leak}", answer)
            at_stake += source.cells[position + 1].metadata.nbgrader.points
    students = {"right": answers, "empty": {}} | ({"leaky": leaky} if at_stake else {})
    for student, written in students.items():
        notebook = nbformat.read(released, 4)
        for position, text in written.items():
            notebook.cells[position].source = text
        (folder := course / "submitted" / student / name).mkdir(parents=True)
        nbformat.write(notebook, folder / released.name)
    nbgrader("autograde", name)
    nbgrader("export")

    with (course / "grades.csv").open(encoding="utf-8") as file:
        marks = {row["student_id"]: float(row["score"]) for row in csv.DictReader(file)}
    full = sum(cell.metadata.nbgrader.get("points", 0) for cell in source.cells)
    expected = {"right": full, "empty": 0, "leaky": full - at_stake}
    assert marks == {student: expected[student] for student in students}
    assert (at_stake > 0) == ("## 1. Protocol" in handed_out or "## 3. Protocol" in handed_out)
