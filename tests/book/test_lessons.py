"""What a reader sees of each chapter stands on its own, and quotes the stored results."""

import ast
import builtins
import re
import symtable
from itertools import groupby, takewhile
from pathlib import Path

import pytest

from emgrepro.compendium.course.exercises import has_tag
from emgrepro.compendium.results.stored import read_result
from emgrepro.compendium.site.citations import in_words
from emgrepro.compendium.site.prose import Prose
from emgrepro.compendium.site.quotes import refreshed
from emgrepro.compendium.sources.chapters import read_sources
from emgrepro.storage.fingerprint import digest

ROOT = Path(__file__).parents[2]
SOURCES = read_sources(ROOT)
pytestmark = pytest.mark.parametrize("name", SOURCES)


def names_in(code):
    """The global names that a cell takes from earlier ones, assigns, and imports."""
    top = symtable.symtable(code, "cell", "exec")
    assigned = {symbol.get_name() for symbol in top.get_symbols() if symbol.is_assigned()}
    imported = {symbol.get_name() for symbol in top.get_symbols() if symbol.is_imported()}
    # From Python 3.12 on, a comprehension has no scope of its own in this table.
    for node in ast.walk(ast.parse(code)):
        if isinstance(node, ast.comprehension):
            assigned |= {n.id for n in ast.walk(node.target) if isinstance(n, ast.Name)}
    read, scopes = set(), [top]
    while scopes:
        scope = scopes.pop()
        read |= {s.get_name() for s in scope.get_symbols() if s.is_referenced() and s.is_global()}
        scopes += scope.get_children()
    return read - assigned - imported - set(vars(builtins)), assigned, imported


def kind_of(cell):
    for tag in ("parameters", "hide-input", "solution", "check", "derivation", "worked"):
        if has_tag(cell, tag):
            return tag
    return "visible"


def code_cells(name):
    return [cell for cell in SOURCES[name].notebook.cells if cell.cell_type == "code"]


def test_no_cell_needs_a_name_that_its_reader_has_not_seen(name):
    may_use = {
        "visible": {"visible"},
        "solution": {"visible"},
        "hide-input": {"visible", "hide-input", "parameters"},
        "check": {"visible", "hide-input", "solution"},
        "derivation": {"visible"},
        "worked": {"visible", "worked"},
        "parameters": set(),
    }
    defined_by, unseen = {}, []
    for cell in code_cells(name):
        kind, (read, assigned, imported) = kind_of(cell), names_in(cell.source)
        for word in read - {"data", "seed"} - ({"chapter"} if kind == "worked" else set()):
            if defined_by.get(word) not in may_use[kind]:
                unseen.append(f"{word} ({defined_by.get(word)}) in {kind}: {cell.source[:40]}")
        defined_by |= dict.fromkeys(assigned, kind)
        for word in imported:  # importing it again, in any cell, changes nothing
            if kind == "visible" or word not in defined_by:
                defined_by[word] = kind
    assert unseen == []


def test_visible_cells_are_short_and_the_audit_is_folded(name):
    in_audit = False
    for cell in SOURCES[name].notebook.cells:
        in_audit |= cell.source.startswith("## The audit")
        if cell.cell_type == "code" and kind_of(cell) == "visible":
            assert not in_audit and len(cell.source.splitlines()) <= 25, cell.source


def test_a_chapter_has_one_investigation_and_its_answer_comes_from_a_run(name):
    cells = SOURCES[name].notebook.cells
    (start,) = (i for i, cell in enumerate(cells) if has_tag(cell, "investigation"))
    worked = list(takewhile(lambda cell: has_tag(cell, "worked"), cells[start + 1 :]))
    assert cells[start].source.startswith("**Investigation.**")
    assert any("chapter.show(" in cell.source for cell in worked)
    assert "<data value=" in worked[-1].source


def test_every_derivation_has_its_title_and_a_cell_that_checks_it(name):
    cells = SOURCES[name].notebook.cells
    for is_derivation, group in groupby(cells, lambda cell: has_tag(cell, "derivation")):
        if is_derivation:
            text, check = group
            assert text.source.startswith("**Derivation: ") and "$$" in text.source
            assert check.cell_type == "code" and "assert" in check.source


def test_a_chapter_ends_with_further_reading(name):
    texts = [cell.source for cell in SOURCES[name].notebook.cells if cell.cell_type == "markdown"]
    assert texts[-1].startswith("## Further reading")


def test_the_source_shows_the_stored_numbers_and_no_template(name):
    text = (ROOT / "notebooks" / f"{name}.py").read_text(encoding="utf-8")
    prose = Prose(SOURCES[name].claims, read_result(ROOT / "results", name))
    assert "{{ " not in text
    assert refreshed(text, prose.fill) == text, "run `emgrepro verify --update`"


def test_the_run_is_started_before_any_other_code(name):
    parameters, start, *_ = code_cells(name)
    assert has_tag(parameters, "parameters") and has_tag(start, "start")
    assert re.search(rf'start_run\(\s*"{name}",\s*globals\(\)', start.source)


def test_every_cell_that_prints_has_its_stored_text(name):
    stored = read_result(ROOT / "results", name)["printed"]
    cells = {digest(cell.source): cell.source for cell in code_cells(name)}
    printing = {key for key, code in cells.items() if re.search(r"(?m)^print\(", code)}
    assert printing <= set(stored) <= set(cells), "run `emgrepro verify --update`"


def test_the_source_has_no_markup_that_only_sphinx_can_show(name):
    text = "\n".join(c.source for c in SOURCES[name].notebook.cells if c.cell_type == "markdown")
    assert not re.search(r"\{[\w:]+\}`[^`\s,.]|```\{", text)
    for key, words in re.findall(r"<cite data-cite='(.*?)'>([^<]*)", text):
        assert " ".join(words.split()) in [in_words(ROOT, style, key) for style in "tp"]
