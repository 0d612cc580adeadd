"""Fill a page's ``{{ ... }}`` from a run's results, so that no measured number is typed."""

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from typing import Any

import jinja2

from emgrepro.chapter.claims import Claim, Claims, cell_id
from emgrepro.compendium.results.stored import Result
from emgrepro.compendium.site.quotes import as_template
from emgrepro.evaluation import NEAR_WITHIN, REPRODUCED_WITHIN, SIGNIFICANCE

_RULE = {
    "reproduced": f"{REPRODUCED_WITHIN:g}",
    "near": f"{NEAR_WITHIN:g}",
    "level": f"{SIGNIFICANCE:.0%}",
}


def number(value: Any, digits: int = 1) -> str:
    if isinstance(value, float):
        return f"{value:z.{digits}f}".replace("-", "−")
    return "–" if value is None else str(value)


# The spaces in the delimiters keep LaTeX's braces from being read as a template.
_JINJA = jinja2.Environment(
    variable_start_string="{{ ",
    variable_end_string=" }}",
    block_start_string="{% ",
    block_end_string=" %}",
    comment_start_string="{#-",
    undefined=jinja2.StrictUndefined,
    finalize=number,
    keep_trailing_newline=True,
    trim_blocks=True,
)
_JINJA.filters["digits"] = lambda value, digits: number(value + 0.0, digits)


def fill(text: str, **names: object) -> str:
    # Jinja would take a leading minus for its sign to strip white space.
    template = as_template(text).replace("{{ -", "{{  -")
    return _JINJA.from_string(template).render(rule=_RULE, **names)


def markdown_table(header: Sequence[object], rows: Iterable[Sequence[object]]) -> str:
    lines = [header, ["---"] * len(header), *rows]
    return "\n".join(f"| {' | '.join(map(_table_cell, line))} |" for line in lines)


def _table_cell(value: object) -> str:
    """On one line, with its no-break spaces kept."""
    return re.sub(r"[ \t\r\n]+", " ", number(value)).strip().replace("|", r"\|")


def badge(verdict: str | None) -> str:
    return f'<span class="verdict {verdict}">{verdict}</span>' if verdict else "no verdict"


def interval(claim: dict[str, Any]) -> str:
    return "\u00a0to\u00a0".join(number(float(end)) for end in claim["interval"])


def _claimed(claim: Claim) -> str:
    """What stands before our number in a table of claims."""
    if claim.between:
        return "\u00a0to\u00a0".join(f"{end:g}".replace("-", "−") for end in claim.between) + " → "
    if claim.kind == "target":
        return f"target {claim.target:g} → "
    return "" if claim.kind == "ordering" else f"{claim.published:g} → "


class Prose:
    """The names that one chapter's text may use."""

    def __init__(self, claims: Claims, result: Result) -> None:
        self.claims = claims
        self.result = result
        self._judged = {claim["id"]: claim for claim in result["claims"]}

    def fill(self, text: str) -> str:
        return fill(
            text,
            v={**self.result["values"], **self.result["timings"]},
            claim=self.claim,
            cell=self.cell,
            table=self.table,
            verdict=lambda name: badge(self.claim(name)["verdict"]),
            interval=lambda name: interval(self.claim(name)),
            readings=self.readings,
            paper_table=self.paper_table,
            other_claims=self.other_claims,
            tally=self.tally,
        )

    def claim(self, name: str) -> dict[str, Any]:
        if name not in self._judged:
            raise jinja2.UndefinedError(f"the results hold no claim {name!r}")
        return self._judged[name]

    def cell(self, table: str, row: object, column: str) -> Any:
        """From a recorded table, in the row that starts with ``row``."""
        found = self.result["tables"].get(table, {"columns": [], "rows": []})
        start = list(row) if isinstance(row, list | tuple) else [row]
        for values in found["rows"]:
            if values[: len(start)] == start and column in found["columns"]:
                return values[found["columns"].index(column)]
        raise jinja2.UndefinedError(f"the table {table!r} has no cell at {row!r}, {column!r}")

    def table(self, name: str) -> str:
        """A recorded table, which so shows even where the chapter is not run."""
        if name not in self.result["tables"]:
            raise jinja2.UndefinedError(f"the results hold no table {name!r}")
        found = self.result["tables"][name]
        return markdown_table(found["columns"], found["rows"])

    def readings(self) -> str:
        rows = [(r["choice"], r["ours"], r["reason"]) for r in self.claims.readings]
        return markdown_table(["Left open", "Our interpretation", "Why"], rows)

    def paper_table(self, name: str, transpose: bool = False) -> str:
        """A published table with ours, its interval and the verdict in each cell."""
        table = self.claims.tables[name]

        def describe(row: object, column: object) -> str:
            claim = self.claim(cell_id(name, row, column))
            if claim["measured"] is None:
                return f"{claim['published']:g} {badge(claim['verdict'])}"
            ours = f"**{number(float(claim['measured']))}** {badge(claim['verdict'])}"
            return f"{claim['published']:g} → {ours} <small>{interval(claim)}</small>"

        grid = [["", *table["columns"]]]
        grid += [[row, *(describe(row, c) for c in table["columns"])] for row in table["rows"]]
        header, *rows = zip(*grid, strict=True) if transpose else grid
        legend = table.get("untestable") or f"Published → **ours**. {table['reading']}"
        return f"*{table['where']}.* {legend}\n\n{markdown_table(header, rows)}"

    def other_claims(self) -> str:
        """The claims that are not cells of a table."""
        rows = []
        for claim in self.claims.claims.values():
            if claim.table is None:
                judged = self.claim(claim.id)
                ours = "–"
                if judged["measured"] is not None:
                    test = f"; p&nbsp;=&nbsp;{judged['p_value']:.2g}" if "p_value" in judged else ""
                    ours = f"{_claimed(claim)}**{number(float(judged['measured']))}** "
                    ours += f"<small>{interval(judged)}{test}</small>"
                statement = f"{claim.statement} <small>{claim.where}. {claim.reading}</small>"
                rows.append((statement, ours, badge(judged["verdict"])))
        table = markdown_table(
            ["Claim, its place and our interpretation", "Measured", "Verdict"], rows
        )
        legend = "For an ordering we give our difference in the claim's favour, in points."
        if "→" in table:
            legend = f"Published → **ours**. {legend}"
        if not self.claims.paper:
            return f"*Our claims.* For an ordering we give the difference, in points.\n\n{table}"
        return f"*The other claims.* {legend}\n\n{table}"

    def tally(self) -> str:
        counts = Counter(claim["verdict"] for claim in self._judged.values())
        return ", ".join(f"{n}\u00a0{badge(verdict)}" for verdict, n in counts.most_common())
