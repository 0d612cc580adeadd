"""Write what a benchmark found: the scores, a table, a forest plot, references and a page."""

import base64
import io
import platform
import re
from importlib import metadata
from pathlib import Path
from typing import Any

import jinja2

from emgrepro import __version__
from emgrepro.comparison._methods import WIDE_METHODS
from emgrepro.comparison._spreadsheets import csv_text
from emgrepro.comparison.benchmarking.findings import Benchmark
from emgrepro.comparison.benchmarking.standings import Standings
from emgrepro.comparison.benchmarking.stored import PROTOCOLS
from emgrepro.data import registry
from emgrepro.errors import BenchmarkError
from emgrepro.numerics.plurals import counted
from emgrepro.storage import locations
from emgrepro.storage.writing import write_text, write_together

FILES = ("report.html", "scores.csv", "table.tex", "forest.svg", "references.bib")
_MARKER = ".emgrepro-benchmark"
_LIBRARIES = ("numpy", "scipy", "pandas", "scikit-learn")
_LATEX = {own: f"\\{own}" for own in "#$%&_{}"} | {own: f"{{{own}}}" for own in "[]*-`"}
_LATEX |= {"\\": r"\textbackslash{}", "~": r"\textasciitilde{}", "^": r"\textasciicircum{}"}
_LATEX |= {"<": r"\textless{}", ">": r"\textgreater{}", "|": r"\textbar{}", "\n": " "}


def check_folder(out: Path) -> None:
    """Only what an earlier benchmark wrote may be replaced."""
    if out.is_file():
        raise BenchmarkError(f"{out} is a file; choose a folder for --out")
    if not (out / _MARKER).exists():
        for name in (name for name in FILES if (out / name).exists()):
            raise BenchmarkError(f"{out / name} is not from a benchmark; choose another --out")
    write_text(out / _MARKER, "emgrepro benchmark replaces its own files in this folder.\n")


def write(found: Benchmark, out: Path) -> None:
    """A run that ranks nothing leaves no table or plot, not even those of an earlier run."""
    names: dict[str, Any] = {"found": found, "standings": found.standings(), "version": __version__}
    names |= {"registry": registry(), "declared": WIDE_METHODS}
    texts = {"scores.csv": csv_text(found.scores)}
    if names["standings"]:
        by_protocol = {protocol: Standings.of(found.scores, protocol) for protocol in PROTOCOLS}
        texts["table.tex"] = _filled("table.tex", by_protocol=by_protocol, **names)
        texts["forest.svg"] = _forest(found)
        texts["references.bib"] = _filled("references.bib", entries=_references(found), **names)
    picture = base64.b64encode(texts.get("forest.svg", "").encode()).decode()
    texts["report.html"] = _filled(
        "report.html", picture=picture, versions=_versions(found), **names
    )
    write_together({out / name: text.encode() for name, text in texts.items()})
    for name in set(FILES) - set(texts):
        (out / name).unlink(missing_ok=True)


def _filled(name: str, **names: Any) -> str:
    templates = jinja2.Environment(
        loader=jinja2.PackageLoader(__package__),
        autoescape=jinja2.select_autoescape(["html"]),
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        keep_trailing_newline=True,
    )
    templates.filters["latex"] = lambda text: text.translate(str.maketrans(_LATEX))
    templates.filters["number"] = _number
    return templates.get_template(name).render(names)


def _number(value: float, sign: str = "") -> str:
    """The end of an interval that just excludes zero must not be shown as zero."""
    return format(value, f"{sign}.1g" if 0 < abs(value) < 0.05 else f"{sign}z.1f").replace("-", "−")


def _forest(found: Benchmark) -> str:
    import matplotlib as mpl
    from matplotlib.figure import Figure

    panels = [
        (method, protocol, standings.leads(method), counted(len(standings.sets), "set"))
        for method, by_protocol in found.standings().items()
        for protocol, standings in by_protocol.items()
    ]
    n_columns = min(2, len(panels))
    n_rows = -(-len(panels) // n_columns)
    height = 0.9 + 0.17 * max(len(leads) for *_, leads, _ in panels)
    with mpl.rc_context({"text.parse_math": False, "svg.fonttype": "none", "font.size": 8}):
        figure = Figure((5 * n_columns, 0.3 + n_rows * height), layout="constrained")
        figure.supxlabel("Corrected 95% intervals; a filled dot marks a decided lead.", size=8)
        for number, (method, protocol, leads, sets) in enumerate(panels, 1):
            ax = figure.add_subplot(n_rows, n_columns, number)
            for row, (mean, low, high) in enumerate(leads.values()):
                fill = "#0072b2" if low > 0 or high < 0 else "white"
                ax.plot([low, high], [row, row], color="#0072b2")
                ax.plot(mean, row, "o", color="#0072b2", markerfacecolor=fill)
            ax.axvline(0, color="grey", linewidth=0.8)
            ax.set_yticks(range(len(leads)), [found.label(name, protocol) for name in leads])
            ax.set_ylim(len(leads) - 0.4, -0.6)
            ax.set_xlabel(f"Lead of {found.label(method, protocol)}, in points", wrap=True)
            ax.set_title(f"Under {protocol}, on {sets}", size=9)
            ax.spines[["top", "right"]].set_visible(False)
        figure.savefig(text := io.StringIO(), format="svg", metadata={"Date": None})
    return text.getvalue()


def _references(found: Benchmark) -> list[str]:
    keys = [key for name in found.tasks for key in registry()[name].get("references", [])]
    keys += [key for method in WIDE_METHODS.values() for key in method.references]
    text = (locations.shipped_sources() / "book" / "references.bib").read_text(encoding="utf-8")
    entries = {own[1]: own[0] for own in re.finditer(r"(?ms)^@\w+\{([^,]+),.*?^\}", text)}
    return [entries[key] for key in dict.fromkeys(keys)]


def _versions(found: Benchmark) -> dict[str, str]:
    versions = {"emgrepro": __version__, "Python": platform.python_version()}
    versions |= {name: metadata.version(name) for name in _LIBRARIES}
    for scored in found.scored.values():
        versions |= scored.libraries
    return versions
