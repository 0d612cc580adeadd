"""Run the report's notebook with papermill, and write it as one page."""

import html
import tempfile
import warnings
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import jupytext
import nbformat
from markdown_it import MarkdownIt
from nbformat import NotebookNode

from emgrepro.chapter.claims import Claims
from emgrepro.chapter.workers import JOBS
from emgrepro.compendium.running.execute import Executor, record_of, with_outputs
from emgrepro.compendium.sources.chapters import Source, read_defaults
from emgrepro.files import ReadError
from emgrepro.storage import locations
from emgrepro.storage.writing import check_writable, write_text, write_together
from emgrepro.study._list_files import REPORT_MARKER
from emgrepro.study._model import OutdatedModelWarning, load_model

FILES = ("report.html", "report.ipynb", "results.csv")
_ROOM = 2**22  # bytes, for an ordinary report
_PAGE = """<!DOCTYPE html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy"
 content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
<title>EMG report: {title}</title>
<style>
body {{ font: 1rem/1.5 system-ui, sans-serif; margin: auto; max-width: 52rem; padding: 1rem; }}
div {{ overflow-x: auto; }} img {{ max-width: 100%; }} p {{ overflow-wrap: anywhere; }}
table {{ border-collapse: collapse; font-size: .9rem; margin: .5rem 0; }}
td, th {{ border-bottom: 1px solid #ccc; padding: .2rem .7rem; text-align: left; }}
.warning {{ background: #fdf0e0; border-left: 4px solid #b04a00; padding: .4rem .7rem; }}
.run-caption {{ font-size: .9rem; font-style: italic; }}
</style>
<body>
{body}
</body>
</html>
"""


def check_destinations(out: Path, save: Path | None) -> None:
    """They must be writable, and only what an earlier report wrote may be replaced."""
    for option, folder in (("--out", out), ("--save", save and save.parent)):
        try:
            if folder:
                check_writable(folder, _ROOM)
        except OSError as error:
            raise ReadError(
                f"cannot write in {error.filename} ({error.strerror}); choose another {option}"
            ) from error
    if save and save.resolve() in out.resolve().parents:
        raise ReadError(f"{save} would be a folder above the report; choose another --save")
    if out.exists() and not (out / REPORT_MARKER).exists() and any(out.iterdir()):
        raise ReadError(f"{out} holds files that are not a report; choose a new --out")
    if save and save.resolve() in [(out / name).resolve() for name in ("", *FILES)]:
        raise ReadError(f"{save} is part of the report; choose another --save")
    if save and save.exists():
        try:
            with warnings.catch_warnings(action="ignore", category=OutdatedModelWarning):
                load_model(save)
        except ReadError as error:
            raise ReadError(f"{save} exists, and is not a model; choose another --save") from error


def write_report(
    parameters: Mapping[str, Any], out: Path, save: Path | None, jobs: int | None = None
) -> list[str]:
    """Gives the lines of the report's summary. Nothing is written unless the whole run succeeds."""
    root = locations.sources()
    text = (root / "notebooks" / "templates" / "report.py").read_text(encoding="utf-8")
    notebook = jupytext.reads(text, "py:percent")
    source = Source("report", root, notebook, read_defaults("report", notebook), Claims())
    if unknown := parameters.keys() - source.defaults.keys():
        raise ReadError(
            f"the report template in {root} has no parameter {min(unknown)!r}; run this command "
            "from a folder outside that copy of the book"
        )
    environment = {"MALLOC_TRIM_THRESHOLD_": str(2**26)}  # a build keeps more that it has freed
    executor = Executor(
        environment | ({JOBS: str(jobs)} if jobs else {}), timeout=None, folder=Path.cwd()
    )
    with tempfile.TemporaryDirectory() as scratch:
        made = Path(scratch, "model.skops")
        try:
            executed = executor.run(source, {**parameters, "save": str(made) if save else None})
        finally:
            executor.stop()
        model = made.read_bytes() if made.exists() else None
    values = record_of("report", executed)["values"]
    page = with_outputs(notebook, executed)
    title = html.escape(Path(parameters["folder"]).resolve().name)
    contents = (_PAGE.format(title=title, body=_body(page)), nbformat.writes(page), values["csv"])
    files = {out / name: text.encode() for name, text in zip(FILES, contents, strict=True)}
    if save and model:
        files[save] = model
    try:
        write_text(out / REPORT_MARKER, "emgrepro evaluate replaces the report in this folder.\n")
        write_together(files)
    except OSError as error:
        failure = f"cannot write {error.filename} ({error.strerror}). {_rescue(files)}"
        raise ReadError("\n".join([failure, *values["summary"]])) from error
    if save and not model:
        raise ReadError("\n".join([f"the report is in {out}, with no model.", *values["summary"]]))
    return values["summary"]


def _rescue(files: dict[Path, bytes]) -> str:
    """Says where the work has been put instead."""
    try:
        folder = Path(tempfile.mkdtemp(prefix="emgrepro-report-"))
        write_together({folder / path.name: content for path, content in files.items()})
    except OSError:
        return "There is no room among the temporary files either, so here is its summary."
    return f"What was computed is kept in {folder}."


def _body(page: NotebookNode) -> str:
    parts = []
    for cell in page.cells:
        if cell.cell_type == "markdown":
            parts.append(MarkdownIt().render(cell.source))
        for output in cell.get("outputs", []):
            data = output.get("data", {})
            if "image/png" in data:
                alt = html.escape(data["text/plain"])
                parts.append(f'<img alt="{alt}" src="data:image/png;base64,{data["image/png"]}">')
            else:
                parts.append(data.get("text/html", ""))
    return "\n".join(parts).replace("<p>Warning: ", '<p class="warning">Warning: ')
