"""The API page renders from the docstrings, and their examples run."""

import doctest
import importlib
import re
import subprocess
from pathlib import Path

import pytest
import yaml

from emgrepro.compendium.site import autodoc, rendering
from emgrepro.compendium.site.prose import fill
from emgrepro.compendium.sources.upgrades import read_upgraded

ROOT = Path(__file__).parents[1]
WITH_EXAMPLES = [
    ".".join(file.relative_to(ROOT).with_suffix("").parts)
    for file in sorted((ROOT / "emgrepro").rglob("*.py"))
    if "    >>> " in file.read_text(encoding="utf-8")
]


@pytest.mark.parametrize("module", WITH_EXAMPLES)
def test_the_examples_run(module, tmp_path, monkeypatch):
    """Each starts with no names, as it would in a reader's notebook."""
    monkeypatch.chdir(tmp_path)
    runner, report = doctest.DocTestRunner(verbose=False), []
    for example in doctest.DocTestFinder().find(importlib.import_module(module), globs={}):
        runner.run(example, out=report.append)
    assert runner.tries and not runner.failures, "".join(report)


def test_a_notebook_gets_the_docstrings_and_no_directive():
    page = (ROOT / "book/api.md").read_text(encoding="utf-8")
    text = fill(page, api=lambda package: autodoc.api(package, for_sphinx=False))
    assert "### `reflection_evm.make_pipeline`" in text and "The sampling rate, in Hz" in text
    assert "```{" not in text and ".. auto" not in text


@pytest.mark.slow
@pytest.mark.parametrize("release", [None, "a974656", "8cd8d9f"])
def test_the_page_renders_without_a_warning(release, tmp_path):
    for path in ("_config.yml", "book/api.md"):
        content = (ROOT / path).read_bytes()
        if release:
            done = subprocess.run(
                ["git", "show", f"{release}:{path}"], cwd=ROOT, capture_output=True
            )
            if done.returncode:
                pytest.skip("this checkout has no history")
            content = done.stdout
        (tmp_path / Path(path).name).write_bytes(content)
    config = yaml.safe_load(read_upgraded(tmp_path / "_config.yml"))
    autodoc.configure(config["sphinx"])
    files = {
        "_config.yml": yaml.safe_dump(config),
        "_toc.yml": "format: jb-book\nroot: api\nchapters: [{file: docs/library}]\n",
        "api.md": fill((tmp_path / "api.md").read_text(encoding="utf-8"), api=autodoc.api),
        "docs/library.md": "# The library\n",
        "references.bib": "",
    }
    (tmp_path / "docs").mkdir()
    for path, text in files.items():
        (tmp_path / path).write_text(text, encoding="utf-8")
    rendering._run_jupyter_book(tmp_path)
    page = (tmp_path / "_build/html/api.html").read_text(encoding="utf-8")
    assert 'id="emgrepro.papers.reflection_evm.make_pipeline"' in page
    assert 'id="emgrepro.decoder.AdaptiveDecoder.adapt"' in page
    assert "set_score_request" not in page
    assert not re.search(r" at 0x\w+", page)
