"""One filled-in chapter, as a notebook for plain Jupyter."""

import re
from copy import deepcopy
from pathlib import Path

from nbformat import NotebookNode
from nbformat.v4 import new_markdown_cell, new_notebook

from emgrepro.compendium.course.boxes import with_folded_derivations
from emgrepro.compendium.course.exercises import has_tag
from emgrepro.compendium.course.marks import unmarked
from emgrepro.compendium.site import citations
from emgrepro.compendium.sources.chapters import Source

_DIRECTIVE = re.compile(r"(?ms)^(`{3,})\{(\w+)\} ?([^\n]*)\n(.*?)^\1$")
_AFTER_THE_QUIZ = ("## The audit", "## Further reading", "chapter.finish()")


def plain_notebook(
    source: Source, chapter: NotebookNode, *, for_slides: bool = False
) -> NotebookNode:
    """Without the MyST markup that only Sphinx can show. It ends with the works that it cites."""
    cells = deepcopy(chapter.cells)
    if not for_slides:
        cells = with_folded_derivations(unmarked(cells))
    if teaching := source.teaching:
        cells = framed(cells, teaching.opening(), teaching.quiz_text())
    for cell in cells:
        if cell.cell_type == "markdown":
            cell.source = plain_markdown(cell.source)
        elif has_tag(cell, "hide-input", "check", "start"):
            collapse(cell)
    texts = [cell for cell in cells if cell.cell_type == "markdown"]
    if cited := {key for cell in texts for _, key in citations.ROLE.findall(cell.source)}:
        for cell in texts:
            cell.source = _with_citations(source.root, cell.source)
        listed = citations.references(source.root, sorted(cited))
        cells.append(new_markdown_cell(f"## References\n\n{listed}"))
    return assembled(cells, chapter)


def collapse(cell: NotebookNode) -> NotebookNode:
    cell.metadata["jupyter"] = {"source_hidden": True}
    cell.metadata["cellView"] = "form"  # the same for Colab
    return cell


def assembled(cells: list[NotebookNode], like: NotebookNode) -> NotebookNode:
    for position, cell in enumerate(cells):
        cell.id = f"cell-{position}"
    return new_notebook(cells=cells, metadata=like.metadata)


def framed(cells: list[NotebookNode], opening: str, quiz: str) -> list[NotebookNode]:
    """The objectives follow the title, and the quiz ends the student's part."""
    title, *body = cells
    ends = [i for i, cell in enumerate(body) if cell.source.startswith(_AFTER_THE_QUIZ)]
    body.insert(min(ends, default=len(body)), new_markdown_cell(quiz))
    return [title, new_markdown_cell(opening), *body]


def plain_markdown(text: str) -> str:
    return _DIRECTIVE.sub(_as_quotation, text)


def _as_quotation(found: re.Match[str]) -> str:
    lines = [f"**{found[3] or found[2].capitalize()}**", "", *found[4].splitlines()]
    return "\n".join(f"> {line}".rstrip() for line in lines)


def _with_citations(root: Path, text: str) -> str:
    return citations.ROLE.sub(
        lambda own: f"[{citations.in_words(root, *own.groups())}](#References)", text
    )
