"""Authors and students in JupyterLab itself, on loopback."""

import json
import os
import re
import shutil
import subprocess
import sys
import time
from pathlib import Path

import jupytext
import pytest
from jupytext.config import load_jupytext_config

from emgrepro.cli import main

ROOT = Path(__file__).parents[2]


@pytest.mark.parametrize("path", sorted((ROOT / "notebooks").rglob("*.py")), ids=lambda p: p.stem)
def test_a_source_is_written_back_as_it_was_read(path):
    text, config = path.read_text(encoding="utf-8"), load_jupytext_config(str(path))
    notebook = jupytext.reads(text, "py:percent", config=config)
    notebook.metadata.kernelspec.display_name = "Python 3 (ipykernel)"  # as JupyterLab saves it
    notebook.metadata.language_info = {"name": "python", "version": "3.11.7"}
    notebook.cells[0].metadata |= {"editable": True, "slideshow": {"slide_type": ""}}
    assert jupytext.writes(notebook, "py:percent", config=config) == text


@pytest.fixture
def lab(tmp_path, new_tab):
    """Opens a file of ``tmp_path`` as a notebook, and waits for its kernel."""
    pytest.importorskip("jupyterlab")
    own = {f"JUPYTER_{kind}_DIR": str(tmp_path / ".jupyter") for kind in ("CONFIG", "RUNTIME")}
    own["PATH"] = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    options = [
        "--no-browser",
        "--allow-root",
        "--ip=127.0.0.1",
        "--port=0",
        "--expose-app-in-browser",
    ]
    options += ["--LabApp.news_url=", "--LabApp.extension_manager=readonly"]
    options += ["--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate"]
    command = [sys.executable, "-m", "jupyterlab", *options]
    with subprocess.Popen(command, cwd=tmp_path, env=os.environ | own) as server:
        try:
            while not (found := list(tmp_path.glob(".jupyter/jpserver-*-open.html"))):
                assert server.poll() is None
                time.sleep(0.2)
            about = json.loads(next(found[0].parent.glob("jpserver-*.json")).read_text())

            def open_notebook(path):
                tab = new_tab(about["url"], strict=False)
                tab.goto(f"{about['url']}lab?token={about['token']}")
                tab.wait_for_selector(".jp-Launcher")
                command_in(tab, "docmanager:open", path=path, factory="Notebook")
                tab.wait_for_function(
                    f"{PANEL}?.sessionContext?.session?.kernel?.status === 'idle'"
                )
                return tab

            yield open_notebook
        finally:
            server.terminate()


PANEL = "jupyterapp.shell.currentWidget"


def command_in(tab, name, **arguments):
    tab.evaluate(
        "async ([a, b]) => void await jupyterapp.commands.execute(a, b)", [name, arguments]
    )


@pytest.mark.slow
def test_an_author_changes_one_word_and_saves(lab, tmp_path):
    source = shutil.copytree(ROOT / "notebooks", tmp_path / "notebooks") / "emd-lda.py"
    before = source.read_text(encoding="utf-8")
    tab = lab("notebooks/emd-lda.py")
    opening = tab.locator(".jp-Notebook .jp-RenderedMarkdown").first
    assert "Sapsanis et al. (2013) let it do so" in " ".join(opening.inner_text().split())
    model = f"{PANEL}.model.cells.get(0).sharedModel"
    tab.evaluate(f"{model}.setSource({model}.getSource().replace('cheap', 'plain'))")
    command_in(tab, "docmanager:save")
    assert source.read_text(encoding="utf-8") == before.replace("cheap", "plain", 1) != before


@pytest.mark.slow
def test_a_student_runs_all_and_follows_links(lab, tmp_path):
    from playwright.sync_api import expect

    assert main(["course", str(tmp_path), "--no-slides"]) == 0
    tab = lab("student/how-sure.ipynb")
    command_in(tab, "notebook:run-all-cells")
    cells = tab.evaluate(f"{PANEL}.model.toJSON().cells")
    outputs = [output for cell in cells for output in cell.get("outputs", [])]
    assert "error" not in [output["output_type"] for output in outputs]
    assert outputs[-1]["text"] == "Unsolved: Exercise 1, Exercise 2, Exercise 3.\n"

    def heading(words):
        return tab.locator(".jp-Notebook:visible :is(h1, h2)").filter(has_text=re.compile(words))

    tab.get_by_role("link", name="Protocols and verdicts").first.click()
    expect(heading("Protocols and verdicts")).to_be_in_viewport()
    command_in(tab, "docmanager:open", path="student/emd-lda.ipynb")
    tab.get_by_role("link", name="Sapsanis et al. (2013)").first.click()
    expect(heading("References")).to_be_in_viewport()
    command_in(tab, "docmanager:open", path="student/own-recordings.ipynb")
    tab.evaluate(f"{PANEL}.content.scrollToItem(5)")
    tab.get_by_role("link", name="the chapter on our decoder").click()
    expect(heading("A clue that we refused")).to_be_in_viewport()
