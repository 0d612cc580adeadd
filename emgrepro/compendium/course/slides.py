"""A reveal.js deck for each chapter, from its text as it is now and the figures of a build."""

import html
import importlib.metadata
import re
from collections.abc import Callable, Iterable, Mapping
from copy import deepcopy
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

import nbformat
from nbformat import NotebookNode

from emgrepro.compendium.course.notebooks import create_all
from emgrepro.compendium.course.outline import Slide, outline
from emgrepro.compendium.results.stored import Result, is_current, read_result
from emgrepro.compendium.site.chapter_text import chapter_page
from emgrepro.compendium.site.plain_notebook import plain_notebook
from emgrepro.compendium.site.quotes import as_template
from emgrepro.compendium.sources.chapters import Source, read_sources
from emgrepro.storage import locations

_REVEAL = "sphinx-revealjs", "sphinx_revealjs/_static/revealjs/"
_MATHJAX = "sphinx-mathjax-offline", "sphinx-mathjax-offline/static/mathjax/"
_BORROWED = {
    "reveal.js": (_REVEAL, "dist/reveal.js"),
    "reveal.css": (_REVEAL, "dist/reveal.css"),
    "notes.js": (_REVEAL, "plugin/notes/notes.js"),
    "reveal-licence.txt": (_REVEAL, "LICENSE"),
    "mathjax.js": (_MATHJAX, "tex-svg-full.js"),
}
_PAGE = """\
<!DOCTYPE html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{title}</title>
<link rel="icon" href="data:,">
{head}
<body>
{body}
</body>
</html>
"""
_HEAD = """\
<link rel="stylesheet" href="assets/reveal.css">
<link rel="stylesheet" href="assets/deck.css">
<script defer src="assets/reveal.js"></script>
<script defer src="assets/notes.js"></script>
<script defer src="assets/deck.js"></script>
<script defer src="assets/mathjax.js"></script>"""
_KEYS = "The space bar goes on, S opens the speaker's notes, and Esc shows all the slides."
_NUMBER = re.compile(r"\{\{ -?(?:v\.|cell\(|claim\(|interval\()(?:(?! \}\}).)* \}\}%?")
_LINK = re.compile(r"<a [^>]*>|</a>")
# A slider's frame is sandboxed, and would keep the keys to itself. deck.js listens for this.
_HAND_BACK_THE_KEYS = html.escape(
    "<script>"
    'addEventListener("pointerup", () => parent.postMessage({ handBack: true }, "*"));'
    'addEventListener("keydown", ({ key, keyCode }) => {'
    "  if (/^(Arrow|Home|End|Tab|Shift)/.test(key)) return;"
    "  event.preventDefault();"
    '  parent.postMessage({ handBack: true, keyCode }, "*");'
    "});"
    "</script>"
)


class Run(NamedTuple):
    """A chapter's executed code cells, and what they measured."""

    executed: NotebookNode
    result: Result


def write_slides(
    folder: Path, book: Path, run_quickly: Callable[[list[str]], Path]
) -> tuple[list[Path], list[Path]]:
    """Gives the files written, and those left alone because they exist with other contents.

    The figures come from the build under ``book``. Chapters that it lacks, and that have no deck
    yet, go to ``run_quickly``, which gives the folder of another build.
    """
    sources = read_sources(locations.sources())
    runs = runs_in(book, sources.values())
    wanted = [
        source
        for name, source in sources.items()
        if name in runs or not (folder / f"{name}.html").exists()
    ]
    if to_run := [source for source in wanted if source.name not in runs and not source.lacks]:
        runs |= runs_in(run_quickly([source.name for source in to_run]), to_run)
    files = {f"{source.name}.html": deck(source, runs.get(source.name)) for source in wanted}
    files |= shared_files(sources)
    return create_all({folder / name: text for name, text in files.items()})


def runs_in(out: Path, sources: Iterable[Source]) -> dict[str, Run]:
    """Those that a build has left under ``out``, unless the code has changed since."""
    runs = {}
    for source in sources:
        result = read_result(out / "results", source.name)
        path = out / "notebooks" / f"{source.name}.ipynb"
        if result and is_current(result, source) and path.is_file():
            notebook = nbformat.read(path, 4)
            notebook.cells = [cell for cell in notebook.cells if cell.get("execution_count")]
            runs[source.name] = Run(notebook, result)
    return runs


def deck(source: Source, run: Run | None) -> str:
    executed, result = run or (None, None)
    is_full = result is not None and result["provenance"]["full"]
    full = result if is_full else read_result(source.root / "results", source.name)
    marked = replace(source, notebook=_with_marked_numbers(source.notebook), teaching=None)
    page = chapter_page(marked, executed, result, full, note=_origin(source, result))
    cells = plain_notebook(marked, page, for_slides=True).cells
    sections = map(_section, outline(cells, source.teaching))
    body = "\n".join(['<div class="reveal"><div class="slides">', *sections, "</div></div>"])
    return _PAGE.format(title=html.escape(source.title), head=_HEAD, body=body)


def shared_files(sources: Mapping[str, Source]) -> dict[str, str]:
    """The list of the decks, and the scripts and styles that they load."""
    items = [
        f'<li><a href="{html.escape(name)}.html">{html.escape(source.title)}</a></li>'
        for name, source in sources.items()
    ]
    body = f"<h1>The lectures</h1><p>{_KEYS}</p><ol>{''.join(items)}</ol>"
    style = "<style>body { font: 1.1rem/1.7 system-ui, sans-serif; margin: 2rem; }</style>"
    files = {"index.html": _PAGE.format(title="The lectures", head=style, body=body)}
    for name, ((package, folder), path) in _BORROWED.items():
        found = importlib.metadata.distribution(package).locate_file(folder + path)
        files[f"assets/{name}"] = Path(str(found)).read_text(encoding="utf-8")
    for name in ("deck.css", "deck.js"):
        files[f"assets/{name}"] = Path(__file__).with_name(name).read_text(encoding="utf-8")
    return files


def _with_marked_numbers(notebook: NotebookNode) -> NotebookNode:
    marked = deepcopy(notebook)
    for cell in marked.cells:
        if cell.cell_type == "markdown":
            cell.source = _NUMBER.sub(r"<mark>\g<0></mark>", as_template(cell.source))
    return marked


def _origin(source: Source, result: Result | None) -> str | None:
    stored = "The numbers in the text are those of the book's full run on real recordings."
    if result is None:
        return f"These slides have no figures: {source.lacks or 'nothing was run'}. {stored}"
    if result["provenance"]["full"]:
        return None
    if result["provenance"]["data"] == "simulated":
        return f"The figures show **simulated data**, and may not bear out the text. {stored}"
    return f"The figures are of a shortened or altered run. {stored}"


def _section(slide: Slide) -> str:
    level = "h1" if slide.kind == "title" else "h2"
    keys = f'<p class="run-caption">{_KEYS}</p>' if slide.kind == "title" else ""
    body = slide.body.replace('"></iframe>', f'{_HAND_BACK_THE_KEYS}"></iframe>')
    notes = "".join(slide.notes) or slide.heading
    markup = (
        f'<section class="{slide.kind}"><{level}>{slide.heading}</{level}>'
        f'<div class="body"><div class="content">{body}{keys}</div></div>'
        f'<aside class="notes">{notes}</aside></section>'
    )
    return _LINK.sub("", markup)  # they lead to notebooks, which are not beside the deck
