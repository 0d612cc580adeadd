"""How a chapter's source says what belongs on a slide.

In text, a mark is a comment: ``<!-- slide: A headline``, perhaps some lines of Markdown, and
``-->``. A code cell has its headline, or one for each figure, under ``slide`` in its metadata.
"""

import re

from nbformat import NotebookNode

MARK = re.compile(r"(?s)<!-- slide: *([^\n]*?) *(?:\n(.*?))?-->\n*")


def is_marked(cell: NotebookNode) -> bool:
    return "slide" in cell.metadata or (
        cell.cell_type == "markdown" and bool(MARK.search(cell.source))
    )


def unmarked(cells: list[NotebookNode]) -> list[NotebookNode]:
    """Takes the marks out of these cells, and gives those that are left with anything to show."""
    for cell in cells:
        cell.metadata.pop("slide", None)
        if cell.cell_type == "markdown":
            cell.source = MARK.sub("", cell.source).strip()
    return [cell for cell in cells if cell.source or cell.cell_type == "code"]
