"""The pages of the book that are not chapters, with their templates filled."""

import pkgutil
from collections.abc import Mapping
from pathlib import Path

import jinja2

from emgrepro.compendium.results.stored import Result
from emgrepro.compendium.site import scorecard
from emgrepro.compendium.site.autodoc import api
from emgrepro.compendium.site.edition import Edition
from emgrepro.compendium.site.prose import Prose, badge, fill, markdown_table
from emgrepro.compendium.sources.chapters import Source
from emgrepro.errors import BuildError


def filled_pages(
    root: Path,
    sources: Mapping[str, Source],
    full: Mapping[str, Result | None],
    *,
    stored: bool,
    suffix: str = ".md",
    for_sphinx: bool = False,
) -> dict[str, str]:
    """Those files in book/, by name. ``stored`` says that ``full`` is not of this build."""
    papers = scorecard.papers(sources.values(), full)
    tallies = [(prose.claims.method, prose.tally()) for prose in papers.values()]
    results = {name: result for name, result in full.items() if result}
    names = {
        "scorecard": scorecard.scorecard(papers),
        "cards": {name: scorecard.Card.of(prose) for name, prose in papers.items()},
        "badge": badge,
        "tallies": markdown_table(["Paper", "Verdicts"], tallies),
        "stored": stored,
        "chapters": sources,
        "results": results,
        "quote": {name: Prose(sources[name].claims, result) for name, result in results.items()},
        "edition": Edition(root),
        "api": lambda package: api(package, for_sphinx=for_sphinx),
        "python": pkgutil.resolve_name,
    }
    pages = {}
    for page in sorted((root / "book").glob(f"*{suffix}")):
        try:
            pages[page.stem] = fill(page.read_text(encoding="utf-8"), **names)
        except jinja2.TemplateError as error:
            raise BuildError(f"book/{page.name}: cannot fill its text: {error}") from error
    return pages
