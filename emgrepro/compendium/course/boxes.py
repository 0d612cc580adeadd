"""Cells tagged ``derivation`` or ``worked``, which a reader opens only if they want to.

A derivation is a text cell that starts with its title in bold, and a code cell that checks it. The
``worked`` cells are the answer to the ``investigation`` before them.
"""

import html
import re
from collections.abc import Iterator
from itertools import groupby

from nbformat import NotebookNode
from nbformat.v4 import new_code_cell, new_markdown_cell

from emgrepro.compendium.course.exercises import as_text, has_tag

_TITLE = re.compile(r"\*\*(Derivation[^*]*)\*\*\s*")
_WORKED = "Worked answer"


def as_dropdowns(cells: list[NotebookNode]) -> list[NotebookNode]:
    """For the site: each box is one drop-down, with its code and outputs."""
    out = []
    for tag, group in _by_box(cells):
        if tag is None:
            out += group
            continue
        title, text = _titled("\n\n".join(map(as_text, group)))
        out.append(new_markdown_cell(f"`````{{dropdown}} {title}\n{text}\n`````"))
    return out


def with_folded_derivations(cells: list[NotebookNode]) -> list[NotebookNode]:
    """For a notebook, in which the check stays a cell to run."""
    for cell in cells:
        if cell.cell_type == "markdown" and has_tag(cell, "derivation"):
            cell.source = _details(*_titled(cell.source, "What the check shows"))
    return cells


def with_folded_answers(cells: list[NotebookNode]) -> list[NotebookNode]:
    """For a student: a cell to work in, and the worked answer as text that does not run."""
    out = []
    for tag, group in _by_box(cells):
        if tag != "worked":
            out += group
            continue
        out.append(new_code_cell("# Your investigation", metadata={"tags": ["worked"]}))
        out.append(new_markdown_cell(_details(_WORKED, "\n\n".join(map(as_text, group)))))
    return out


def _by_box(cells: list[NotebookNode]) -> Iterator[tuple[str | None, list[NotebookNode]]]:
    def box_of(cell: NotebookNode) -> str | None:
        return next((tag for tag in ("derivation", "worked") if has_tag(cell, tag)), None)

    return ((tag, list(group)) for tag, group in groupby(cells, box_of))


def _titled(text: str, otherwise: str = _WORKED) -> tuple[str, str]:
    found = _TITLE.match(text)
    return (" ".join(found[1].split()), text[found.end() :]) if found else (otherwise, text)


def _details(title: str, text: str) -> str:
    summary = f"<summary><b>{html.escape(title, quote=False)}</b></summary>"
    return f"<details>{summary}\n\n{text}\n\n</details>"
