"""Whole commands on large, simulated studies, beside merely loading their files."""

import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

import numpy as np
import pandas as pd
import psutil

HEADER = ["Work", "Ours (s)", "Processor (s)", "Loading (s)", "Ours over loading", "Peak MB"]


def rows() -> Iterator[list[str]]:
    with tempfile.TemporaryDirectory() as scratch:
        root, model = Path(scratch), Path(scratch, "model")
        for n_subjects in (2, 20):
            folder = root / f"{n_subjects} people"
            files = write(folder, (n_subjects, 10, 25), (400, 8), ".csv")
            evaluate = ["evaluate", folder, "--fs", "200", "--out", root / "report"]
            title = f"`evaluate`, {len(files):,} files of {n_subjects} people"
            yield measured(title, [*evaluate, "--save", model], files)
        files = write(root / "hour", (1, 1, 1), (3600 * 200, 8), ".csv")
        yield measured("`predict`, an hour", ["predict", model, *files, "--fs", "200"], files)
        files = write(root / "grid", (1, 52, 5), (4000, 64), ".npy")
        evaluate = ["evaluate", root / "grid", "--fs", "2000", "--out", root / "report"]
        yield measured("`evaluate`, 64 channels and 52 classes", evaluate, files)


def write(
    folder: Path, design: tuple[int, int, int], shape: tuple[int, int], suffix: str
) -> list[Path]:
    """Noise, with amplitudes of its own for each class. ``design`` is subjects, classes, trials."""
    rng, files = np.random.default_rng(0), []
    patterns = rng.lognormal(3, 0.3, (design[1], shape[1]))
    for subject, label, trial in np.ndindex(design):
        x = patterns[label] * rng.lognormal(0, 0.2, shape[1]) * rng.normal(size=shape)
        files.append(folder / f"S{subject}" / f"gesture {label}" / f"{trial}{suffix}")
        files[-1].parent.mkdir(parents=True, exist_ok=True)
        if suffix == ".npy":
            np.save(files[-1], x.astype(np.float32))
        else:
            np.savetxt(files[-1], x, "%.2f", ",")
    return files


def measured(title: str, arguments: list[object], files: list[Path]) -> list[str]:
    """The memory is that of all the command's processes, with shared pages counted once."""
    started = time.perf_counter()
    for file in files:
        np.load(file) if file.suffix == ".npy" else pd.read_csv(file, header=None)
    loading, started = time.perf_counter() - started, time.perf_counter()
    command = [sys.executable, "-m", "emgrepro", *map(str, arguments)]
    process, peak, seconds = psutil.Popen(command, stdout=subprocess.DEVNULL), 0, {}
    while process.poll() is None:
        with suppress(psutil.Error):
            family = [process, *process.children(recursive=True)]
            peak = max(peak, sum(own.memory_full_info().pss for own in family))
            seconds |= {own.pid: sum(own.cpu_times()[:2]) for own in family}
        time.sleep(0.2)
    if process.returncode:
        raise subprocess.CalledProcessError(process.returncode, command)
    ours = time.perf_counter() - started
    times = f"{ours:.0f}", f"{sum(seconds.values()):.0f}", f"{loading:.2f}"
    return [title, *times, f"{ours / loading:,.0f}x", f"{peak / 1e6:,.0f}"]
