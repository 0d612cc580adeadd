"""Render the pages with Jupyter Book."""

import errno
import os
import re
import shutil
import subprocess
import sys
from collections.abc import Mapping
from pathlib import Path

import nbformat
import yaml
from nbformat import NotebookNode

from emgrepro.chapter.slider import bokeh_script
from emgrepro.compendium.results.stored import Result
from emgrepro.compendium.site import autodoc, scorecard
from emgrepro.compendium.site.edition import Edition
from emgrepro.compendium.site.pages import filled_pages
from emgrepro.compendium.sources.chapters import Source
from emgrepro.compendium.sources.copies import copy_tree
from emgrepro.compendium.sources.upgrades import read_upgraded
from emgrepro.errors import BuildError


def render(
    root: Path,
    stage: Path,
    pages: Mapping[str, NotebookNode],
    sources: Mapping[str, Source],
    full: Mapping[str, Result | None],
    banner: str,
) -> Path:
    """Build the site under ``stage``, and return its folder. Any warning is an error."""
    shutil.rmtree(stage, ignore_errors=True)
    copy_tree(root / "book", stage)
    copy_tree(root / "docs", stage / "docs")
    for suffix in (".md", ".csv"):
        texts = filled_pages(
            root, sources, full, stored=bool(banner), suffix=suffix, for_sphinx=True
        )
        for name, text in texts.items():
            (stage / f"{name}{suffix}").write_text(text, encoding="utf-8")
    scorecard.draw(scorecard.papers(sources.values(), full), stage / scorecard.FIGURE)
    for name, notebook in pages.items():
        (stage / f"{name}.ipynb").write_text(nbformat.writes(notebook), encoding="utf-8")
    config = yaml.safe_load(read_upgraded(root / "_config.yml"))
    autodoc.configure(config.setdefault("sphinx", {}))
    config.setdefault("html", {})["announcement"] = banner
    config["html"]["extra_footer"] = config["html"].get("extra_footer", "") + Edition(root).footer()
    (stage / "_config.yml").write_text(yaml.safe_dump(config), encoding="utf-8")
    _run_jupyter_book(stage)
    site = stage / "_build" / "html"
    (site / "_static" / "bokeh").mkdir()
    shutil.copyfile(bokeh_script(), site / "_static" / "bokeh" / "bokeh.min.js")
    return site


def _run_jupyter_book(stage: Path) -> None:
    start = (
        f"from emgrepro.chapter.orphans import exit_with; exit_with({os.getpid()});"
        "import sys; sys.modules['rfc3987_syntax'] = None;"  # as in cli.py
        "from jupyter_book.cli.main import main; main()"
    )
    done = subprocess.run(
        [sys.executable, "-c", start, "build", ".", "--warningiserror", "--keep-going", "--quiet"],
        cwd=stage,
        env={**os.environ, "PYTHONUTF8": "1", "NO_COLOR": "1"},
        capture_output=True,
        encoding="utf-8",
        errors="replace",
        check=False,
    )
    if done.returncode:
        log = re.sub(r"\x1b\[[0-9;]*m", "", done.stderr).replace(f"{stage}{os.sep}", "")
        for code in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG):  # Sphinx buries these in its log
            if os.strerror(code) in log:
                raise OSError(code, os.strerror(code), str(stage))
        faults = [line for line in log.splitlines() if re.search("WARNING|ERROR|CRITICAL", line)]
        raise BuildError("Sphinx refused the book:\n" + ("\n".join(faults) or log))
