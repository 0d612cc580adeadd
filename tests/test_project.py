"""The book's own sources: results, README, notebooks and manual stay in step."""

import os
import re
import shutil
import subprocess
import sys
import tomllib
from pathlib import Path
from textwrap import dedent

import pytest
import yaml
from pybtex.database import parse_file

from emgrepro import __version__
from emgrepro.cli import main
from emgrepro.compendium.results.stored import read_result, verdict_of
from emgrepro.compendium.site import scorecard
from emgrepro.compendium.site.prose import Prose, fill
from emgrepro.compendium.site.quotes import as_template
from emgrepro.compendium.sources.chapters import read_sources

ROOT = Path(__file__).parents[1]
SOURCES = read_sources(ROOT)
STORED = {name: read_result(ROOT / "results", name) for name in SOURCES}


@pytest.mark.parametrize("name", SOURCES)
def test_every_claim_has_a_stored_verdict_from_a_full_run(name):
    claims, result = SOURCES[name].claims.claims, STORED[name]
    assert (result["provenance"]["data"], result["provenance"]["full"]) == ("real", True)
    stored = {claim["id"]: claim["published"] for claim in result["claims"]}
    assert stored == {claim.id: claim.published for claim in claims.values()}
    assert all(claim["verdict"] == verdict_of(claim) for claim in result["claims"])


@pytest.mark.parametrize("name", SOURCES)
def test_the_text_shows_every_claim_and_needs_only_stored_numbers(name):
    source = SOURCES[name]
    text = "\n".join(cell.source for cell in source.notebook.cells if cell.cell_type == "markdown")
    text = as_template(text)
    assert "{{ " not in Prose(source.claims, STORED[name]).fill(text)
    for table in re.findall(r"(?m)(?:^\|.*\n?)+", text):
        assert len({row.count("|") for row in table.splitlines()}) == 1, table
    assert "other_claims()" in text or not source.claims.claims
    assert all(f'paper_table("{table}"' in text for table in source.claims.tables)


def test_the_readme_shows_the_stored_scorecard():
    table = scorecard.verdicts(scorecard.papers(SOURCES.values(), STORED))
    assert table in (ROOT / "README.md").read_text(encoding="utf-8")


def test_the_readmes_other_figures_are_the_stored_ones():
    race, abroad, adapted = (
        Prose(SOURCES[name].claims, STORED[name])
        for name in ("head-to-head", "replication", "adaptation")
    )
    claims = ("baseline-leads-at-equal-hops/fingers", "baseline-leads-at-equal-hops/grasps")
    stored = [
        *(race.claim(name)["measured"] for name in (*claims, "decoder-leads/fingers")),
        abroad.claim("beats-baseline/decoder")["measured"],
        *(abroad.cell("costs", "A turned armband", side) for side in ("unchanged", "changed")),
        adapted.cell("by-set", ["Log TD-AR, rolled copies", "none"], "shift"),
        adapted.cell("controls", "shift-unlabelled", "no warm-up"),
    ]
    text = (ROOT / "README.md").read_text(encoding="utf-8").partition("<!-- /scorecard -->")[2]
    assert re.findall(r"\d+\.\d", text) == [f"{figure:.1f}" for figure in stored]


def test_the_readme_is_short():
    text = (ROOT / "README.md").read_text(encoding="utf-8")
    assert len(text.split()) <= 800 and max(map(len, text.splitlines())) <= 200


@pytest.mark.filterwarnings("ignore::emgrepro.data.SimulatedDataWarning")
@pytest.mark.parametrize("page", ["data", "library"])
def test_the_manuals_python_runs(page):
    examples = re.findall(r"(?s)```python\n(.*?)```", (ROOT / f"docs/{page}.md").read_text("utf-8"))
    assert examples
    for code in examples:
        *setup, last = code.splitlines()
        names = {}
        exec("\n".join(setup), names)
        assert len(eval(last, names)) >= 2


def test_the_version_is_the_same_everywhere(capsys):
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    cited = yaml.safe_load((ROOT / "CITATION.cff").read_text(encoding="utf-8"))
    with pytest.raises(SystemExit, match="0"):
        main(["--version"])
    assert capsys.readouterr().out == f"emgrepro {__version__}\n"
    assert project["version"] == cited["version"] == __version__


def test_publishing_waits_for_linux_alone_and_no_job_installs_cuda():
    jobs = yaml.safe_load((ROOT / ".github/workflows/book.yml").read_text("utf-8"))["jobs"]
    assert {jobs[name]["runs-on"] for name in jobs["deploy"]["needs"]} == {"ubuntu-latest"}
    for path in (ROOT / ".github").rglob("*.yml"):
        text = path.read_text(encoding="utf-8")
        assert ("torch]" in text) == ("download.pytorch.org/whl/cpu" in text), path


def test_each_figure_of_a_card_links_to_a_section_that_explains_it():
    for name, paper in scorecard.papers(SOURCES.values(), STORED).items():
        places = scorecard.Card.of(paper).places
        assert all(place.startswith(f"{name}.html#") for place in places.values()), places
        assert places["ours"].endswith("#the-verdicts") and "leak" in places["clean"]


def test_a_papers_chapter_opens_with_a_picture_and_only_then_its_verdict():
    for name in scorecard.papers(SOURCES.values(), STORED):
        opening = "\n".join(cell.source for cell in SOURCES[name].notebook.cells).split("\n## ")[0]
        assert opening.index("chapter.show(") < opening.index("(#the-verdicts)"), name


def test_help_imports_no_numerical_library():
    command = [sys.executable, "-X", "importtime", "-m", "emgrepro", "--help"]
    done = subprocess.run(command, capture_output=True, text=True, check=True)
    assert "verify" in done.stdout
    assert "numpy" not in done.stderr


@pytest.mark.slow
def test_the_guides_sixth_paper_joins_every_comparison(tmp_path):
    guide = (ROOT / "docs" / "writing.md").read_text(encoding="utf-8")
    blocks = re.findall(r"(?s)```(?:yaml|python)\n(.*?) *```", guide)
    assert main(["init", str(tmp_path)]) == 0
    shutil.copytree(ROOT / "emgrepro", tmp_path / "emgrepro")
    files = ("book/claims/sixth.yml", "emgrepro/papers/sixth.py", "notebooks/sixth.py")
    for file, block in zip(files, blocks, strict=True):
        (tmp_path / file).write_text(dedent(block), encoding="utf-8")
    with (tmp_path / "book/_toc.yml").open("a", encoding="utf-8") as contents:
        contents.write("      - file: sixth\n")
    comparisons = ("head-to-head", "replication", "full-bandwidth", "own-recordings")
    command = [sys.executable, "-m", "emgrepro", "build", "--quick", "--data", "simulated"]
    command += [f"--chapter={name}" for name in ("sixth", *comparisons)]
    subprocess.run(
        command, cwd=tmp_path, env=os.environ | {"PYTHONPATH": str(tmp_path)}, check=True
    )

    def page(name):
        return (tmp_path / f"_build/html/{name}.html").read_text(encoding="utf-8")

    assert re.search(r"We measure \d", page("sixth"))
    assert all("Log RMS, LDA" in page(name) for name in comparisons)
    assert "Log RMS, LDA against: Plain RMS" in page("replication")
    assert "sixth.describe" in page("api")


def test_every_reference_has_a_doi_or_a_link_if_we_know_one():
    entries = parse_file(ROOT / "book" / "references.bib").entries
    unlinked = [key for key, entry in entries.items() if not {"doi", "url"} & set(entry.fields)]
    assert unlinked == ["tyagi2023", "atzori2016", "huang2005", "hargrove2008"]


def test_the_count_of_the_adaptive_decoders_targets_is_the_stored_one():
    verdicts = [claim["verdict"] for claim in STORED["adaptation"]["claims"]]
    counts = (verdicts.count("reached"), verdicts.count("undecided"), len(verdicts))
    assert counts == (5, 8, 13)  # the text has them in words


def test_no_stored_interval_leaves_the_range_of_its_quantity():
    for name, result in STORED.items():
        ends = [end for claim in result["claims"] for end in claim["interval"] or ()]
        ends += [own for key, own in result["values"].items() if key.endswith(("_low", "_high"))]
        assert all(-100 <= end <= 100 for end in ends), name


@pytest.mark.parametrize("quote", ["{{ -lead }}", "<data value='-lead'>0</data>"])
def test_a_quoted_number_may_be_negated(quote):
    assert fill(f"trails by {quote} points", lead=-4.2) == "trails by 4.2 points"
