"""Execute the chapters that are not cached, then render the book."""

import json
import time
from collections.abc import Callable, Iterator, Mapping
from concurrent.futures import ThreadPoolExecutor, as_completed
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import joblib
import nbformat
from filelock import FileLock, Timeout
from nbformat import NotebookNode

from emgrepro import _locations
from emgrepro._store import write_text
from emgrepro.compendium import _pages, _scorecard, _site, _workers
from emgrepro.compendium._errors import BuildError
from emgrepro.compendium._execute import Executor, record_of
from emgrepro.compendium._fingerprint import digest, installed_versions
from emgrepro.compendium._parameters import overrides
from emgrepro.compendium._results import Result, make_result, read_result, write_result
from emgrepro.compendium._sources import Source, choose, read_sources

_RUNS_KEPT = 4  # per chapter, so that quick and full builds do not evict each other


def build(
    out: Path,
    *,
    chapters: list[str] | None = None,
    data: str = "auto",
    quick: bool = False,
    parameters: Mapping[str, Any] | None = None,
    jobs: int | None = None,
    scheduler: str | None = None,
    timeout: int = 3600,
    settle_data: Callable[[str | None, Mapping[str, Any]], str] | None = None,
    report: Callable[[str], None] = print,
) -> Path:
    """Write ``html/``, ``notebooks/`` and ``results/`` under ``out``, and return the front page.

    ``settle_data(data_set, parameters)`` may answer with another value of ``data`` before a
    chapter runs, so that a cached run on simulated data is found when nothing else can be had.
    """
    root, out = _locations.sources(), out.resolve()
    sources = read_sources(root)
    chosen = choose(sources, chapters)
    given = overrides(chosen, parameters or {})
    if out == root or any(out.is_relative_to(root / part) for part in ("book", "docs")):
        raise BuildError(f"{out} holds the book's sources; choose another --out")
    _site.check_destination(out / "html")
    jobs = jobs or joblib.cpu_count()
    # Quick chapters spend their time importing, compiling and drawing, which one core does alone.
    abreast = min(jobs, len(chosen)) if quick else 1
    environment = {_workers.JOBS: str(1 if abreast > 1 else jobs)}
    if scheduler:
        _workers.connect(scheduler).close()
        environment[_workers.SCHEDULER] = scheduler
    executor = Executor(environment, timeout)

    def run_chapter(source: Source) -> tuple[NotebookNode, Result]:
        started = time.perf_counter()
        label = f"[{chosen.index(source) + 1}/{len(chosen)}] {source.name}"
        report(f"{label}: started")
        settings = source.defaults | given[source.name]
        settings |= {k: v for k, v in {"data": data, "quick": quick}.items() if k in settings}
        if settle_data and "data" in settings:
            settings["data"] = settle_data(source.claims.data, settings)
        notebook, cached = _run(source, settings, work / "runs", executor)
        result = make_result(source, settings, record_of(source.name, notebook))
        kind = "SIMULATED" if result["provenance"]["data"] == "simulated" else "real"
        seconds = time.perf_counter() - started
        report(f"{label}: {'cached' if cached else 'ran'} on {kind} data, {seconds:.1f} s")
        return notebook, result

    with _exclusive(out) as work:
        executed: dict[str, NotebookNode] = {}
        runs: dict[str, Result | None] = dict.fromkeys(sources)
        pool = ThreadPoolExecutor(abreast)
        try:
            names = {pool.submit(run_chapter, source): source.name for source in chosen}
            for done in as_completed(names):
                executed[names[done]], runs[names[done]] = done.result()
        finally:  # after a failure or Ctrl-C, nothing is left running
            pool.shutdown(wait=False, cancel_futures=True)
            executor.stop()
            pool.shutdown()

        started = time.perf_counter()
        _write_book(sources, executed, runs, out, work / "stage")
        report(f"Rendered the pages, {time.perf_counter() - started:.1f} s")
    return out / "html" / "index.html"


@contextmanager
def _exclusive(out: Path) -> Iterator[Path]:
    work = out / ".emgrepro"
    work.mkdir(parents=True, exist_ok=True)
    try:
        with FileLock(work / "lock", timeout=0):
            yield work
    except Timeout as error:
        raise BuildError(
            f"another build is writing to {out}; wait, or choose another --out"
        ) from error


def _run(
    source: Source,
    settings: dict[str, Any],
    cache: Path,
    executor: Executor,
) -> tuple[NotebookNode, bool]:
    """The executed code cells, and whether they came from the cache."""

    def entry(simulated: bool) -> Path:
        key = digest(source.code_digest(), settings | {"data": simulated}, installed_versions())
        return cache / source.name / f"{key}.json"

    wanted = entry(settings.get("data") == "simulated")
    try:
        stored = json.loads(wanted.read_text(encoding="utf-8"))
        if stored["checksum"] == digest(stored["notebook"]):
            return nbformat.from_dict(stored["notebook"]), True
    except (OSError, ValueError, KeyError, TypeError):
        pass  # missing or damaged
    notebook = executor.run(source, settings)
    if "data" in settings:  # "auto" may have fallen back, and that must not pass for a real run
        wanted = entry(record_of(source.name, notebook)["simulated"])
    write_text(wanted, json.dumps({"checksum": digest(notebook), "notebook": notebook}))
    for old in sorted(wanted.parent.iterdir(), key=lambda file: file.stat().st_mtime)[:-_RUNS_KEPT]:
        old.unlink()
    return notebook, False


def _write_book(
    sources: dict[str, Source],
    executed: dict[str, NotebookNode],
    runs: dict[str, Result | None],
    out: Path,
    stage: Path,
) -> None:
    root = _locations.sources()
    full = {
        name: run if run and run["provenance"]["full"] else read_result(root / "results", name)
        for name, run in runs.items()
    }
    pages = {
        name: _pages.chapter_page(source, executed.get(name), runs[name], full[name])
        for name, source in sources.items()
    }
    papers = _scorecard.papers(sources.values(), full)
    site = _site.render(root, stage, pages, papers, _pages.banner(runs))
    for name, run in runs.items():
        if run:
            write_text(out / "notebooks" / f"{name}.ipynb", nbformat.writes(pages[name]))
            write_result(out / "results", run)
    _site.publish(site, out / "html")
