"""The papers' headline numbers beside ours: on the front page and in the README."""

import re
from collections.abc import Iterable, Mapping
from pathlib import Path

import matplotlib.pyplot as plt
import pandas as pd

from emgrepro import plots
from emgrepro._store import replacing, write_text
from emgrepro.compendium._prose import Prose, badge, markdown_table
from emgrepro.compendium._results import Result
from emgrepro.compendium._sources import Source

FIGURE = Path("docs", "scorecard.svg")
_IN_README = re.compile(r"(?<=<!-- scorecard -->\n).*(?=<!-- /scorecard -->)", re.DOTALL)


def papers(sources: Iterable[Source], results: Mapping[str, Result | None]) -> dict[str, Prose]:
    """The chapters that have a headline claim and a result for it."""
    return {
        source.name: Prose(source.claims, result)
        for source in sources
        if (result := results.get(source.name))
        and any(claim["id"] == source.claims.headline for claim in result["claims"])
    }


def _numbers(prose: Prose) -> dict[str, float | None]:
    headline, values = prose.claim(str(prose.claims.headline)), prose.result["values"]
    return {
        "paper": float(headline["published"]),
        "published": headline["measured"],
        "clean": values.get("clean"),
        "new-subject": values.get("new_subject"),
    }


def scorecard(chapters: Mapping[str, Prose], *, in_book: bool) -> str:
    rows = []
    for name, prose in chapters.items():
        claims = prose.claims
        verdict = prose.claim(str(claims.headline))["verdict"]
        title, gap = f"**{claims.method}**, {claims.paper}", "<br>"
        if in_book:
            title = f"[{claims.method}]({name}.ipynb) <small>{claims.paper}</small>"
            verdict, gap = badge(verdict), ""
        rows.append(
            [f"{title}{gap}{prose.fill(claims.summary)}", *_numbers(prose).values(), verdict]
        )
    header = ["Paper", "Published", "Ours", "Clean", "New subject", "Verdict"]
    return markdown_table(header, rows)


def draw(chapters: Mapping[str, Prose], path: Path) -> None:
    plots.use_style()
    table = pd.DataFrame([_numbers(prose) for prose in chapters.values()], dtype=float)
    figure = plots.scorecard(table.set_axis([p.claims.method for p in chapters.values()]))
    with replacing(path) as scratch, plt.rc_context({"svg.hashsalt": "emgrepro"}):
        figure.savefig(scratch, format="svg", metadata={"Date": None, "Creator": None})
    plt.close(figure)


def refresh_readme(root: Path, chapters: Mapping[str, Prose]) -> None:
    draw(chapters, root / FIGURE)
    if (readme := root / "README.md").exists():
        table = scorecard(chapters, in_book=False) + "\n"
        write_text(readme, _IN_README.sub(lambda _: table, readme.read_text(encoding="utf-8")))
