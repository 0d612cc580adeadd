"""Cells tagged ``solution`` and ``check``: folded away on a page, and emptied for a student."""

import ast
import html
from itertools import groupby, pairwise

from nbformat import NotebookNode
from nbformat.v4 import new_code_cell, new_markdown_cell

from emgrepro.compendium.results.printed import CAPTION


def has_tag(cell: NotebookNode, *tags: str) -> bool:
    return bool(set(tags) & set(cell.metadata.get("tags", [])))


def folded(cells: list[NotebookNode]) -> list[NotebookNode]:
    """Each exercise as its skeleton, and a drop-down with the solution and its output."""
    out = []
    for is_exercise, run in groupby(cells, lambda cell: has_tag(cell, "solution", "check")):
        group = list(run)
        out += [_with_dropdown(group)] if is_exercise else group
    return out


def _with_dropdown(cells: list[NotebookNode]) -> NotebookNode:
    parts = []
    for cell in unsolved(cells):
        if has_tag(cell, "answer") and cell.source:
            parts.append(f"```python\n{cell.source}\n```")
    solution = "\n\n".join(as_text(cell) for cell in cells if has_tag(cell, "solution"))
    parts.append(f"`````{{dropdown}} Solution\n{solution}\n`````")
    return new_markdown_cell("\n\n".join(parts))


def as_text(cell: NotebookNode) -> str:
    """As Markdown: code, then what it printed, and then its figures with their captions."""
    if cell.cell_type == "markdown":
        return cell.source
    printed, pictures = "", []
    for output in cell.outputs:
        content = output.get("data", {})
        if "image/png" in content:
            alt, image = html.escape(content["text/plain"]), content["image/png"].strip()
            pictures.append(f'<img alt="{alt}" src="data:image/png;base64,{image}">')
        elif content.get("text/html", "").startswith(CAPTION):
            pictures.append(content["text/html"])
        else:
            printed += output.get("text") or content["text/plain"]
    shown = [f"*Output*\n\n```text\n{printed.rstrip()}\n```"] if printed.strip() else []
    return "\n\n".join([f"```python\n{cell.source}\n```", *shown, *pictures])


def unsolved(cells: list[NotebookNode]) -> list[NotebookNode]:
    """Solutions give way to a skeleton of whatever the next self-check uses."""
    kept = [cell for cell in cells if cell.cell_type == "code" or not has_tag(cell, "solution")]
    return [
        new_code_cell(_skeleton(cell.source, check.source), metadata={"tags": ["answer"]})
        if has_tag(cell, "solution")
        else cell
        for cell, check in pairwise([*kept, new_code_cell()])
    ]


def _skeleton(solution: str, check: str) -> str:
    """The imports, each checked function down to its docstring, and a blank for each variable."""
    checked = {node.id for node in ast.walk(ast.parse(check)) if isinstance(node, ast.Name)}
    lines = []
    for statement in ast.parse(solution).body:
        if isinstance(statement, ast.Import | ast.ImportFrom):
            lines.append(ast.unparse(statement))
        elif isinstance(statement, ast.FunctionDef) and statement.name in checked:
            head = [f"def {statement.name}({ast.unparse(statement.args)}):"]
            if ast.get_docstring(statement):
                head.append(f"    {ast.get_source_segment(solution, statement.body[0])}")
            blank = '    raise NotImplementedError("Write your code in place of this line.")'
            lines.append("\n".join(["", *head, blank, ""]))
        elif isinstance(statement, ast.Assign):
            targets = [node for target in statement.targets for node in ast.walk(target)]
            names = [node.id for node in targets if isinstance(node, ast.Name)]
            lines += [f"{name} = None  # your answer" for name in names if name in checked]
    return "\n".join(dict.fromkeys(lines)).strip()
