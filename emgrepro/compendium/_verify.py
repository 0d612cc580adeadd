"""Compare a full run on real data with results/, or store it there."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from emgrepro import _locations
from emgrepro.compendium import _scorecard
from emgrepro.compendium._errors import BuildError
from emgrepro.compendium._results import Result, read_result, verdict_of, write_result
from emgrepro.compendium._sources import Source, choose, read_sources

# One subject's score, or an interval's end, moves more than a mean over subjects does.
_DETAIL_SLACK = 4


def verify(out: Path, chapters: list[str] | None = None) -> list[str]:
    """A line for everything in the run under ``out`` that has drifted from ``results/``."""
    root = _locations.sources()
    drift = []
    for source in choose(read_sources(root), chapters):
        run, stored = _full_run(out, source), read_result(root / "results", source.name)
        lines = _compare(run, stored, source.claims.tolerance) if stored else ["not in results/"]
        drift += [f"{source.name}: {line}" for line in lines]
    return drift


def update(out: Path, chapters: list[str] | None = None) -> None:
    """Rewrite ``results/``, and the README's scorecard, from the run under ``out``."""
    root = _locations.sources()
    if root.is_relative_to(_locations.PACKAGE):
        raise BuildError("the installed results are not for changing; run this in a checkout")
    sources = read_sources(root)
    for run in [_full_run(out, source) for source in choose(sources, chapters)]:
        write_result(root / "results", run)
    stored = {name: read_result(root / "results", name) for name in sources}
    _scorecard.refresh_readme(root, _scorecard.papers(sources.values(), stored))


def _full_run(out: Path, source: Source) -> Result:
    run = read_result(out / "results", source.name)
    if run is None:
        fault = "holds no run"
    elif not run["provenance"]["full"]:
        fault = "holds a simulated, quick or re-parameterised run"
    elif run["provenance"]["code"] != source.code_digest():
        fault = "holds a run of older code"
    else:
        return run
    raise BuildError(f"{out} {fault} for {source.name}; run `emgrepro build --data real` first")


def _compare(run: Result, stored: Result, tolerance: float) -> Iterator[str]:
    parts = [
        {
            "claim": {claim["id"]: claim for claim in result["claims"]},
            "value": result["values"],
            "table": result["tables"],
        }
        for result in (run, stored)
    ]
    for kind, differ in (("claim", _claim_drift), ("value", _drift), ("table", _table_drift)):
        now, then = (part[kind] for part in parts)
        for name in {**then, **now}:
            if name not in now or name not in then:
                yield f"{kind} {name} is missing from {'results/' if name in now else 'the run'}"
            elif fault := differ(now[name], then[name], tolerance):
                yield f"{kind} {name}: {fault}"


def _drift(now: Any, then: Any, tolerance: float) -> str | None:
    if isinstance(now, dict) and isinstance(then, dict) and list(now) == list(then):
        now, then = list(now.values()), list(then.values())
    if isinstance(now, list) and isinstance(then, list) and len(now) == len(then):
        faults = (_drift(a, b, tolerance) for a, b in zip(now, then, strict=True))
        return next(filter(None, faults), None)
    if _is_number(now) and _is_number(then):
        if _gap(now, then) > tolerance:
            return f"{now:g} now, {then:g} stored (tolerance {tolerance:g})"
        return None
    return None if now == then else f"{now!r} now, {then!r} stored"


def _claim_drift(now: dict[str, Any], then: dict[str, Any], tolerance: float) -> str | None:
    if now["published"] != then["published"]:
        return f"the published number is {now['published']} now, {then['published']} stored"
    if fault := _drift(now["measured"], then["measured"], tolerance):
        return fault
    for ends in zip(now["interval"] or [], then["interval"] or [], strict=False):
        if fault := _drift(*ends, _DETAIL_SLACK * tolerance):
            return f"an end of its interval is {fault}"
    # A number within tolerance may still cross a boundary of the rule on another processor, so a
    # stored verdict is checked against its own numbers.
    if then["verdict"] != verdict_of(then):
        return f"the stored verdict is {then['verdict']}, but its numbers give {verdict_of(then)}"
    return None


def _table_drift(now: dict[str, Any], then: dict[str, Any], tolerance: float) -> str | None:
    if now["columns"] != then["columns"] or len(now["rows"]) != len(then["rows"]):
        return "its columns or number of rows changed"
    for index, column in enumerate(now["columns"]):
        pairs = [(a[index], b[index]) for a, b in zip(now["rows"], then["rows"], strict=True)]
        largest = max((abs(b) for _, b in pairs if _is_number(b)), default=0)
        if 0 < largest < 1 and all(_is_number(a) and _is_number(b) for a, b in pairs):
            # Small numbers, such as coordinates, are compared in percent of the largest.
            pairs = [(100 * a / largest, 100 * b / largest) for a, b in pairs]
        for row, pair in enumerate(pairs, 1):
            if fault := _drift(*pair, 2 * _DETAIL_SLACK * tolerance):
                return f"row {row} of {column} is {fault}"
        gaps = [_gap(a, b) for a, b in pairs if _is_number(a)]
        if gaps and (mean := sum(gaps) / len(gaps)) > tolerance:
            return f"{column} moved by {mean:.2g} on average (tolerance {tolerance:g})"
    return None


def _is_number(value: Any) -> bool:
    return isinstance(value, int | float)


def _gap(now: float, then: float) -> float:
    """In points; beyond 100, where a number is no accuracy, in percent of itself."""
    return abs(now - then) / max(1, abs(then) / 100)
