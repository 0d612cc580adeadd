"""One filled-in chapter as a page of the site, less what only a running notebook needs."""

import ast
from collections.abc import Mapping
from copy import deepcopy
from typing import Any

from nbformat import NotebookNode
from nbformat.v4 import new_code_cell

from emgrepro.chapter import slider
from emgrepro.compendium.course.boxes import as_dropdowns
from emgrepro.compendium.course.exercises import folded, has_tag
from emgrepro.compendium.course.marks import unmarked
from emgrepro.compendium.site.launch import Repository, buttons
from emgrepro.compendium.site.plain_notebook import assembled, framed
from emgrepro.compendium.sources.chapters import Source

_CLOSING = "chapter.finish()"
_BOOKKEEPING = ("chapter.note(", "del ")
_WRITTEN_OUT = ("data", "seed")  # the parameters that a visible cell may use


def web_page(
    source: Source,
    chapter: NotebookNode,
    repository: Repository | None,
    parameters: Mapping[str, Any] | None = None,
) -> NotebookNode:
    """``parameters`` are those that the run recorded, if there was one."""
    cells = tidied(unmarked(deepcopy(chapter.cells)), source.defaults | dict(parameters or {}))
    cells = as_dropdowns(folded(cells))
    cells = [part for cell in cells for part in _one_figure_each(cell)]
    if teaching := source.teaching:
        cells = framed(cells, teaching.opening(), teaching.quiz_form())
    title, _, rest = cells[0].source.partition("\n")
    cells[0].source = f"{title}\n\n{buttons(source.name, repository)}\n{rest}"
    return assembled(cells, chapter)


def _one_figure_each(cell: NotebookNode) -> list[NotebookNode]:
    """MyST-NB takes alt text from a cell and not from its outputs, so further figures get cells."""
    parts, outputs = [cell], cell.get("outputs", [])
    if outputs:
        cell.outputs = []
    for output in outputs:
        if alt := output.get("metadata", {}).get("image/png", {}).get("alt"):
            if "mystnb" in parts[-1].metadata:
                # It skips a cell with no source, outputs and all.
                parts.append(new_code_cell("# continued", metadata={"tags": ["remove-input"]}))
            parts[-1].metadata["mystnb"] = {"image": {"alt": alt}}
        parts[-1].outputs.append(output)
    return parts


def tidied(cells: list[NotebookNode], parameters: Mapping[str, Any]) -> list[NotebookNode]:
    """Without the cells of parameters or of mere bookkeeping. Folded cells in a row become one.

    The reader sees the values of ``data`` and ``seed`` in place of their names.
    """
    values = {name: parameters[name] for name in _WRITTEN_OUT if name in parameters}
    kept: list[NotebookNode] = []
    for cell in cells:
        if has_tag(cell, "parameters", "injected-parameters", "start") or _only_keeps_books(cell):
            continue
        if cell.cell_type == "code":
            cell.source = _with_values(cell.source, values)
            for output in cell.outputs:
                if parts := output.get("metadata", {}).pop(slider.PARTS, None):
                    output.data["text/html"] = parts["plot"] + parts["caption"]
        if kept and has_tag(kept[-1], "hide-input") and has_tag(cell, "hide-input"):
            kept[-1].source += f"\n\n\n{cell.source}"
            kept[-1].outputs += cell.outputs
        else:
            kept.append(cell)
    return kept


def _only_keeps_books(cell: NotebookNode) -> bool:
    """The folded cell that closes the chapter, or one that only frees memory or notes numbers."""
    if not has_tag(cell, "hide-input"):
        return cell.source == _CLOSING
    if cell.source.endswith(_CLOSING):
        return "chapter." not in cell.source.removesuffix(_CLOSING)
    return cell.source.startswith(_BOOKKEEPING) and len(ast.parse(cell.source).body) == 1


def _with_values(code: str, values: Mapping[str, Any]) -> str:
    try:
        nodes = list(ast.walk(ast.parse(code)))
    except SyntaxError:  # IPython's magics are not Python
        return code
    names = [node for node in nodes if isinstance(node, ast.Name)]
    rebound = {node.arg for node in nodes if isinstance(node, ast.arg)}
    rebound |= {name.id for name in names if not isinstance(name.ctx, ast.Load)}
    lines = code.encode().split(b"\n")  # ast counts columns in bytes
    for name in sorted(names, key=lambda name: -name.col_offset):
        if name.id in values and name.id not in rebound:
            line = lines[name.lineno - 1]
            value = repr(values[name.id]).replace("'", '"').encode()
            lines[name.lineno - 1] = line[: name.col_offset] + value + line[name.end_col_offset :]
    return b"\n".join(lines).decode()
