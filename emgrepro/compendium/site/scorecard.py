"""The papers' headline numbers beside ours: on the front page and in the README."""

import re
from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple, Self

from docutils.nodes import make_id

from emgrepro.compendium.results.stored import Result
from emgrepro.compendium.site.prose import Prose, badge, interval, markdown_table, number
from emgrepro.compendium.site.quotes import as_template
from emgrepro.compendium.sources.chapters import Source
from emgrepro.storage.writing import replacing, write_text

FIGURE = Path("docs", "scorecard.svg")
_OTHER_FIGURES = ("best_reading", "clean", "new_subject")
_IN_README = re.compile(r"(?<=<!-- scorecard -->\n).*(?=<!-- /scorecard -->)", re.DOTALL)


class Finding(NamedTuple):
    """A claim that another chapter makes ``about`` a paper."""

    chapter: str
    statement: str
    measured: float
    interval: str
    verdict: str
    where: str = ""


class Paper(Prose):
    """A paper's own results, and what other chapters found of it."""

    def __init__(self, source: Source, result: Result, elsewhere: list[Finding]) -> None:
        super().__init__(source.claims, result)
        self.source, self.elsewhere = source, elsewhere

    def place_of(self, *expressions: str) -> str:
        """The address of the first section that quotes one of these, or else of the chapter.

        The opening and its summary of the results do not count.
        """
        cells = self.source.notebook.cells
        text = as_template("\n".join(own.source for own in cells if own.cell_type == "markdown"))
        for heading, section in re.findall(r"(?ms)^##+ ([^\n]*)(.*?)(?=^##|\Z)", text):
            if any(f"{{{{ {expression}" in section for expression in expressions):
                return f"{self.source.name}.html#{make_id(heading)}"
        return f"{self.source.name}.html"


def papers(sources: Iterable[Source], results: Mapping[str, Result | None]) -> dict[str, Paper]:
    """The chapters that have a headline claim and a result for it."""
    run = {source.name: (source, r) for source in sources if (r := results.get(source.name))}
    elsewhere = defaultdict(list)
    for name, (source, result) in run.items():
        for judged in result["claims"]:
            claim = source.claims.claims.get(judged["id"])
            if claim and claim.about and judged["measured"] is not None:
                found = (judged["measured"], interval(judged), judged["verdict"], claim.where)
                elsewhere[claim.about].append(Finding(name, claim.statement, *found))
    return {
        name: Paper(source, result, elsewhere[name])
        for name, (source, result) in run.items()
        if any(claim["id"] == source.claims.headline for claim in result["claims"])
    }


@dataclass(frozen=True)
class Card:
    """What the scorecard says of one paper. The accuracies are in percent."""

    method: str
    paper: str
    task: str
    summary: str
    verdict: str
    published: float
    ours: float
    interval: str
    best_reading: float | None
    clean: float | None
    new_subject: float | None
    elsewhere: list[Finding]
    places: dict[str, str]  # for each figure, the address of the text that explains it

    @property
    def by_statement(self) -> dict[str, list[Finding]]:
        """What was found ``elsewhere``, with the latest chapter's findings first."""
        chapters = list(dict.fromkeys(found.chapter for found in self.elsewhere))
        grouped = defaultdict(list)
        for found in sorted(self.elsewhere, key=lambda found: -chapters.index(found.chapter)):
            grouped[found.statement].append(found)
        return dict(grouped)

    @classmethod
    def of(cls, prose: Paper) -> Self:
        claims, values = prose.claims, prose.result["values"]
        headline = prose.claim(str(claims.headline))
        chance = "" if claims.chance is None else f"; chance is {claims.chance:g}%."
        return cls(
            method=claims.method,
            paper=claims.paper,
            task=claims.task + chance,
            summary=prose.fill(claims.summary),
            verdict=headline["verdict"],
            published=float(headline["published"]),
            ours=headline["measured"],
            interval=interval(headline),
            best_reading=values.get("best_reading"),
            clean=values.get("clean"),
            new_subject=values.get("new_subject"),
            elsewhere=prose.elsewhere,
            places={
                "ours": prose.place_of("paper_table(", "other_claims("),
                **{name: prose.place_of(f"v.{name} ") for name in _OTHER_FIGURES},
            },
        )


def scorecard(chapters: Mapping[str, Paper]) -> str:
    """The cards as one table, for a front page that does not lay them out itself."""
    rows = []
    for name, prose in chapters.items():
        card = Card.of(prose)
        paper = f"[{card.method}]({name}.ipynb) <small>{card.paper}. {card.task}</small>"
        paper += card.summary
        for statement, findings in card.by_statement.items():
            each = [f"{own.where}: **{own.verdict}**, {number(own.measured)}" for own in findings]
            paper += f"<br>*Elsewhere:* {statement} {'; '.join(each)}."
        ours = f"{number(card.ours)} <small>{card.interval}</small>"
        others = [card.best_reading, card.clean, card.new_subject]
        rows.append([paper, card.published, ours, badge(card.verdict), *others])
    header = ["Paper", "Published", "Ours", "Verdict", "Best other interpretation"]
    return markdown_table([*header, "Clean", "New subject"], rows)


def verdicts(chapters: Mapping[str, Paper]) -> str:
    """The README's short table."""
    rows = []
    for card in map(Card.of, chapters.values()):
        ours = f"{number(card.ours)} ({card.interval})"
        rows.append([card.method, card.paper, card.published, ours, card.verdict, card.new_subject])
    return markdown_table(["Method", "Paper", "Published", "Ours", "Verdict", "New subject"], rows)


def draw(chapters: Mapping[str, Paper], path: Path) -> None:
    import matplotlib.pyplot as plt  # here, so that `emgrepro verify` is spared these imports
    import pandas as pd

    from emgrepro import plots

    plots.use_style()
    cards = [Card.of(prose) for prose in chapters.values()]
    table = pd.DataFrame(
        [(card.published, card.ours, card.clean, card.new_subject) for card in cards],
        index=[card.method for card in cards],
        columns=["paper", "published", "clean", "new-subject"],
        dtype=float,
    )
    figure = plots.scorecard(table)
    with replacing(path) as scratch, plt.rc_context({"svg.hashsalt": "emgrepro"}):
        figure.savefig(scratch, format="svg", metadata={"Date": None, "Creator": None})
    plt.close(figure)


def refresh_readme(root: Path, chapters: Mapping[str, Paper]) -> None:
    draw(chapters, root / FIGURE)
    if (readme := root / "README.md").exists():
        table = verdicts(chapters) + "\n"
        write_text(readme, _IN_README.sub(lambda _: table, readme.read_text(encoding="utf-8")))
