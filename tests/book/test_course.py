"""The notebooks for a class. Each chapter runs once here, in quick mode on simulated data."""

import json
import re
from dataclasses import replace
from pathlib import Path

import nbformat
import pytest
import yaml
from nbformat.v4 import new_code_cell, new_notebook

from emgrepro.chapter.parameters import assigned_in
from emgrepro.cli import main
from emgrepro.compendium.course.exercises import has_tag
from emgrepro.compendium.running.execute import Executor
from emgrepro.compendium.sources.chapters import read_sources

HERE = Path(__file__).parent
SOURCES = read_sources(HERE.parents[1])
SLIPS = yaml.safe_load((HERE / "slips.yml").read_text(encoding="utf-8"))
EXERCISE = ("answer", "solution", "check")
ROLES_DIFFER = (*EXERCISE, "worked")


@pytest.fixture(scope="module")
def course(tmp_path_factory):
    folder = tmp_path_factory.mktemp("course")
    assert main(["course", str(folder), "--no-slides"]) == 0
    return folder


def cells(course, role, name):
    return nbformat.read(course / role / f"{name}.ipynb", 4).cells


def shared_code(cells):
    return [c for c in cells if c.cell_type == "code" and not has_tag(c, *ROLES_DIFFER)]


@pytest.mark.parametrize("name", SOURCES)
def test_every_chapter_teaches(name, course):
    instructor, student = (cells(course, role, name) for role in ("instructor", "student"))
    text = "\n".join(cell.source for cell in student if cell.cell_type == "markdown")
    assert all(part in text for part in ("Objectives", "Prerequisites", "## Take-aways", "## Quiz"))
    assert not re.search(r"\{\{ |<data|\{cite|```\{|\.md[)#]", text)
    steps = [c.metadata.tags[0] for c in student if has_tag(c, "exercise", *EXERCISE)]
    assert steps == ["exercise", "answer", "check"] * max(3, len(steps) // 3)
    assert len(SOURCES[name].teaching.quiz) >= 3
    assert all(">>> " in cell.source for cell in student if has_tag(cell, "answer"))
    (parameters,) = (cell.source for cell in student if has_tag(cell, "parameters"))
    assert "changes nothing" in parameters or assigned_in(parameters).get("quick", True)
    solutions = {cell.source for cell in instructor if has_tag(cell, "solution")}
    assert not solutions & {cell.source for cell in student}


@pytest.mark.slow
@pytest.mark.parametrize("name", SOURCES)
def test_self_checks_confirm_the_solution_and_name_each_slip(name, course):
    if SOURCES[name].lacks:
        pytest.skip(SOURCES[name].lacks)
    instructor, student = (cells(course, role, name) for role in ("instructor", "student"))
    *shared, listing = shared_code(student)
    assert [c.source for c in shared_code(instructor)] == [c.source for c in shared]
    skeletons = (cell.source for cell in student if has_tag(cell, "answer"))
    checks = (cell.source for cell in student if has_tag(cell, "check"))
    their_checks = (cell for cell in student if has_tag(cell, "check"))
    # One kernel runs the instructor's notebook, and tries the wrong answers before each solution.
    played = [new_code_cell((HERE / "attempts.py").read_text(encoding="utf-8"))]
    for cell in instructor:
        if cell.cell_type == "code" and has_tag(cell, "solution"):
            skeleton = next(skeletons)
            function = re.search(r"def (\w+)", skeleton)[1]
            arguments = f"{skeleton!r}, {SLIPS[name][function]!r}, {next(checks)!r}, globals()"
            played.append(new_code_cell(f"try_wrong_answers({arguments})"))
            played += [cell, new_code_cell(f"try_the_example({function}, globals())")]
        elif cell.cell_type == "code":
            played.append(next(their_checks) if has_tag(cell, "check") else cell)
    played.append(listing)
    source = replace(SOURCES[name], notebook=new_notebook(cells=played))
    executed = Executor({"EMGREPRO_JOBS": "1"}, 900, course).run(source, {"data": "simulated"})
    for cell in executed.cells:
        if has_tag(cell, "check"):
            assert "Right. " in "".join(output.get("text", "") for output in cell.outputs)
    assert "SIMULATED" in executed.cells[-2].outputs[-1].data["text/plain"]
    assert executed.cells[-1].outputs[0].text == "Every check has passed.\n"
    for cell in executed.cells:
        if any(output.get("name") == "stdout" for output in cell.outputs):
            assert "on simulated data" in cell.outputs[-1].data["text/plain"], cell.source


@pytest.mark.parametrize("role", ["instructor", "student"])
def test_each_set_lists_its_notebooks_in_the_books_order(role, course):
    listed = re.findall(r"\]\((.*)\)", (course / role / "README.md").read_text(encoding="utf-8"))
    assert listed == [f"{name}.ipynb" for name in (*SOURCES, "pages/glossary")]
    assert all((course / role / name).is_file() for name in listed)


def test_every_link_of_the_class_leads_to_a_heading_in_its_own_folder(course):
    folder, texts = course / "student", {}
    for path in folder.rglob("*.ipynb"):
        own = json.loads(path.read_text(encoding="utf-8"))["cells"]
        texts[path] = "\n".join("".join(c["source"]) for c in own if c["cell_type"] == "markdown")
    for path, text in texts.items():
        text = re.sub(r"(?s)```.*?```", "", text)  # a worked answer's code holds no links
        assert not re.search(r"(?m)^```\{|^:::", text), path
        for target, anchor in re.findall(r"\]\((?!http)([\w./-]*)#?([^)\s]*)\)", text):
            there = texts[(path.parent / target).resolve() if target else path]
            headings = re.findall(r"(?m)^#+ (.*)", re.sub("[`*]", "", there))
            assert re.fullmatch(r"[\w,:?'.-]*", anchor, re.ASCII), path  # or it would be escaped
            assert anchor in ["", *(own.replace(" ", "-") for own in headings)], path
    lesson = texts[folder / "how-sure.ipynb"]
    assert "[Protocols and verdicts](pages/method.ipynb)" in lesson
    paper = texts[folder / "emd-lda.ipynb"]
    assert "(fooling-yourself.ipynb#5.-Recording-each-class-in-one-block)" in paper
    assert "[Sapsanis et al. (2013)](#References)" in paper
    assert "Sapsanis" in paper.partition("## References")[2]


def test_a_students_work_is_never_overwritten(tmp_path, capsys):
    assert main(["course", str(tmp_path), "--no-slides"]) == 0
    worked, lost = sorted((tmp_path / "student").glob("*.ipynb"))[:2]
    fresh = lost.read_bytes()
    worked.write_text("my work")
    lost.unlink()
    capsys.readouterr()
    assert main(["course", str(tmp_path), "--no-slides"]) == 0
    assert (worked.read_text(), lost.read_bytes()) == ("my work", fresh)
    assert capsys.readouterr().out.count("Kept") == 1


def test_the_twelve_weeks_take_every_chapter_once_and_in_order():
    guide = (HERE.parents[1] / "book" / "teaching.md").read_text(encoding="utf-8")
    weeks = re.findall(r"(?m)^  \(\[(.*?)\]", guide.partition("## Six weeks")[0])
    assert len(weeks) == 12
    assert re.findall(r'"(.*?)"', " ".join(weeks)) == list(SOURCES)


@pytest.mark.parametrize("name", SOURCES)
def test_a_chapter_needs_only_earlier_ones_and_its_quiz_is_plain_text(name):
    teaching, names = SOURCES[name].teaching, list(SOURCES)
    assert set(re.findall(r"([\w-]+)\.ipynb", teaching.needs)) <= set(names[: names.index(name)])
    assert "`" not in teaching.quiz_form().replace("```", "")
