import re

import pytest

from emgrepro.compendium.results.stored import read_result
from emgrepro.compendium.site.scorecard import papers, scorecard
from emgrepro.compendium.sources.chapters import read_sources


def test_an_unchanged_run_verifies_and_the_readme_has_its_scorecard(book):
    assert "agrees" in book.succeed("verify")
    assert "| A test paper | 82.0 | 80.0 (77.5\u00a0to\u00a082.5) |" in book.read("README.md")
    assert book.read("README.md").endswith("<!-- /scorecard -->\nAfter\n")


def test_drift_within_the_tolerance_passes(book):
    book.edit("results/one.json", '"measured": 80.0', '"measured": 80.9')
    book.edit("results/one.json", "[79.0]", "[78.1]")
    book.succeed("verify")


def test_a_wide_tolerance_covers_only_the_figures_that_it_names(book):
    book.edit("book/claims/one.yml", "tolerance: 1", "tolerances: {'table scores: row 1/*': 5}")
    book.edit("results/one.json", "[79.0]", "[75.0]")
    book.succeed("verify")
    book.edit("results/one.json", "[81.0]", "[81.1]")
    assert "row 3/accuracy: 81 now, 81.1 stored (tolerance 0.05)" in book.run("verify")[1]


def test_small_numbers_cannot_hide_under_a_tolerance_in_points(book):
    for folder, first in (("results", "0.01"), ("_build/results", "-0.01")):
        for old, new in (("79.0", first), ("80.0", "0.02"), ("81.0", "0.03")):
            book.edit(f"{folder}/one.json", f"[{old}]", f"[{new}]")
    assert "table scores: row 1" in book.run("verify")[1]


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ('"measured": 80.0', '"measured": 81.1', "one: claim score: 80 now, 81.1 stored"),
        ('"reproduced"', '"lower"', "stored verdict is lower"),
        ('"published": 82', '"published": 81', "published number"),
        ('"id": "score"', '"id": "other"', "claim other is missing from the run"),
        ("[79.0]", "[77.9]", "table scores: row 1"),
        ('"interval": [77.', '"interval": [75.', "interval score/low"),
        ('"sizes": [1, 2]', '"sizes": [1, 3]', "value sizes/2: 2 now, 3 stored (must be equal)"),
        ('"plain"', '"fancy"', "value title"),
        ('"format_version": 1', '"format_version": 2', "upgrade emgrepro"),
        ('"claims"', "claims", "is not a results file"),
    ],
)
def test_drift_is_listed(book, old, new, message):
    book.edit("results/one.json", old, new)
    code, output = book.run("verify")
    assert code == 1
    assert message in output


def test_a_missing_or_outdated_run_cannot_pass(book):
    assert "holds no run" in book.run("verify", "--out", "elsewhere")[1]
    book.edit("notebooks/two.py", "level - 1", "level - 20")
    code, output = book.run("verify")
    assert code == 1
    assert "older code for two" in output
    book.succeed("verify", "--chapter", "one")


def test_a_claim_about_another_chapter_joins_that_chapters_row(book):
    book.edit("book/claims/two.yml", "statement: It scores.", "about: one, statement: It travels.")
    book.succeed("verify", "--update")
    sources = read_sources(book.root)
    stored = {name: read_result(book.root / "results", name) for name in sources}
    rows = scorecard(papers(sources.values(), stored)).splitlines()[2:]
    assert re.search(r"\*Elsewhere:\* It travels\. .*: \*\*reproduced\*\*, 80\.0\.", rows[0])
    assert "Elsewhere" not in rows[1]
    book.edit("book/claims/two.yml", "about: one", "about: three")
    code, said = book.run("verify")
    assert code == 1 and "is about 'three', which is no chapter" in said
