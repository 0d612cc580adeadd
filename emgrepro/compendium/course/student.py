"""A chapter as a student gets it: in class, as a download, and in Colab or Binder."""

import re
import textwrap
from copy import deepcopy
from itertools import pairwise

from nbformat import NotebookNode
from nbformat.v4 import new_code_cell

from emgrepro.compendium.course.boxes import with_folded_answers
from emgrepro.compendium.course.exercises import has_tag, unsolved
from emgrepro.compendium.results.stored import Result
from emgrepro.compendium.site.chapter_text import chapter_page
from emgrepro.compendium.site.plain_notebook import assembled, collapse, plain_notebook
from emgrepro.compendium.sources.chapters import Source

_NOTE = (
    "Run the cells in order. After each exercise, run its self-check, which says whether your "
    "answer is right. The text quotes the book's full run on real recordings. The lesson's cells "
    "repeat that run."
)
_ON_QUICK = " An audit's cells run a shorter one, unless you set `quick = False` below."
# A formatter puts the value in brackets, on a line of its own, if its comment is long.
_SHORTENS = re.compile(r"(?m)^(quick = (?:\(\s*)?)False(?!.*changes nothing)")
_CHECK = "# Self-check: run this cell to test your answer."  # a collapsed cell shows its first line


def instructors_notebook(source: Source, full: Result | None) -> NotebookNode:
    """With the solutions and no outputs. It starts as a quick run."""
    note = _NOTE + _ON_QUICK * any(_SHORTENS.search(own.source) for own in source.notebook.cells)
    notebook = plain_notebook(source, chapter_page(source, None, None, full, note=note))
    for cell in notebook.cells:
        if cell.cell_type == "code":
            cell.outputs = []
        if has_tag(cell, "parameters"):
            cell.source = _SHORTENS.sub(r"\1True", cell.source)
        elif has_tag(cell, "check"):
            cell.source = f"{_CHECK}\n{cell.source}"
    return notebook


def students_notebook(instructors: NotebookNode) -> NotebookNode:
    """Its last code cell lists the exercises that are unsolved."""
    cells = with_folded_answers(unsolved(deepcopy(instructors.cells)))
    names: list[str] = []
    for answer, check in pairwise(cells):
        if has_tag(check, "check"):
            names.append(f"Exercise {len(names) + 1}")
            code = check.source.removeprefix(f"{_CHECK}\n")
            if not has_tag(check, "no-copies"):
                code = copying(answer.source) + code
            check.source = f"{_CHECK}\n{forgiving(names[-1], code)}"
    if names:
        last = max(place for place, cell in enumerate(cells) if cell.cell_type == "code")
        cells.insert(last + 1, collapse(listing(names)))
    return assembled(cells, instructors)


def copying(answer: str) -> str:
    """Lines after which an answer that works in place cannot spoil the notebook's data."""
    return "".join(f"{own} = on_copies({own})\n" for own in re.findall(r"(?m)^def (\w+)", answer))


def forgiving(name: str, code: str) -> str:
    imported = "on_copies, self_check" if "on_copies(" in code else "self_check"
    block = textwrap.indent(code, "    ")
    return f'from emgrepro.compendium import {imported}\n\nwith self_check("{name}"):\n{block}'


def listing(names: list[str]) -> NotebookNode:
    arguments = ", ".join(f'"{name}"' for name in names)
    return new_code_cell(
        "# Run this cell to see what is left to do.\n"
        f"from emgrepro.compendium import list_unsolved\n\nlist_unsolved({arguments})"
    )
