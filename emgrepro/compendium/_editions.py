"""One filled-in chapter, as a page of the site and as a notebook for plain Jupyter."""

import re
from copy import deepcopy
from functools import cache
from pathlib import Path

from nbformat import NotebookNode
from nbformat.v4 import new_markdown_cell, new_notebook
from pybtex.database import parse_file

from emgrepro.compendium._exercises import folded
from emgrepro.compendium._sources import Source

_DIRECTIVE = re.compile(r"(?ms)^(`{3,})\{(\w+)\} ?([^\n]*)\n(.*?)^\1$")
_CITATION = re.compile(r"\{cite:([tp])\}`([^`]+)`")
_PAGE_LINK = re.compile(r"\[([^\]]+)\]\([\w/-]+\.md(#[\w-]+)?\)")


def web_page(source: Source, chapter: NotebookNode) -> NotebookNode:
    cells = folded(deepcopy(chapter.cells))
    if teaching := source.teaching:
        cells = _framed(cells, teaching.opening(), teaching.quiz_form())
    return assembled(cells, chapter)


def plain_notebook(source: Source, chapter: NotebookNode) -> NotebookNode:
    """Without the MyST markup that only Sphinx can show."""
    cells = deepcopy(chapter.cells)
    if teaching := source.teaching:
        cells = _framed(cells, teaching.opening(), teaching.quiz_text())
    for cell in cells:
        if cell.cell_type == "markdown":
            text = _DIRECTIVE.sub(_as_quotation, cell.source)
            text = _CITATION.sub(lambda found: _cite(source.root, *found.groups()), text)
            cell.source = _PAGE_LINK.sub(r"\1", text)
    return assembled(cells, chapter)


def assembled(cells: list[NotebookNode], like: NotebookNode) -> NotebookNode:
    for position, cell in enumerate(cells):
        cell.id = f"cell-{position}"
    return new_notebook(cells=cells, metadata=like.metadata)


def _framed(cells: list[NotebookNode], opening: str, quiz: str) -> list[NotebookNode]:
    title, *body, last = cells
    return [title, new_markdown_cell(opening), *body, new_markdown_cell(quiz), last]


def _as_quotation(found: re.Match[str]) -> str:
    lines = [f"**{found[3] or found[2].capitalize()}**", "", *found[4].splitlines()]
    return "\n".join(f"> {line}".rstrip() for line in lines)


@cache
def _cite(root: Path, style: str, key: str) -> str:
    entry = parse_file(root / "book" / "references.bib", encoding="utf-8").entries[key]
    names = [" ".join(map(str, person.rich_last_names)) for person in entry.persons["author"]]
    who = " and ".join(names) if len(names) < 3 else f"{names[0]} et al."
    return f"{who} ({entry.fields['year']})" if style == "t" else f"({who}, {entry.fields['year']})"
