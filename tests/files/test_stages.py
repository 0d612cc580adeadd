"""A file passes the reader's stages in one order, and no stage calls on another."""

import ast
import sys
from itertools import groupby
from pathlib import Path

import numpy as np
import pytest

import emgrepro.files
from emgrepro.files import read

PACKAGE = Path(emgrepro.files.__file__).parent
SHARED = ["_vocabulary", "_warning_types", "_sheets", "_waveforms"]
STAGES = {
    "sheets": [
        *("text._decoding", "text._dialect", "text._serial_logs", "text._sections"),
        *("text._columns", "text._header", "text._line_by_line", "text._large_files"),
        *("text._transposed", "formats"),
    ],
    "roles": [
        *("roles._column_roles", "roles._tables", "roles._emg_channels", "roles._selection"),
        "roles._packed_rows",
    ],
    "clock": ["clock._time_stamps", "clock._sample_counters", "clock._rate", "clock._timing"],
    "recording": ["_labels", "_recording"],
}
STAGE_OF = {module: stage for stage, modules in STAGES.items() for module in modules}
READING_ORDER = [*SHARED, *STAGE_OF, "_read", "_filled_gaps", "_doubts", "_quality", "__init__"]


def step_of(dotted):
    """The entry of `READING_ORDER` for a module of the package, or for a name in one."""
    return next(step for step in READING_ORDER if f"{dotted}.".startswith(f"{step}."))


def module_at(file):
    return ".".join(Path(file).relative_to(PACKAGE).with_suffix("").parts)


def imported_by(file):
    """The dotted names, from the package down, of what a file imports from the package."""
    for node in ast.walk(ast.parse(file.read_text(encoding="utf-8"))):
        if isinstance(node, ast.ImportFrom) and node.module.startswith("emgrepro.files"):
            for alias in node.names:
                yield f"{node.module}.{alias.name}".removeprefix("emgrepro.files.")


def test_a_file_goes_one_way_through_the_reader():
    for file in PACKAGE.rglob("*.py"):
        for name in imported_by(file):
            own, used = (READING_ORDER.index(step_of(x)) for x in (module_at(file), name))
            assert used <= own, f"{file} imports {name}"


@pytest.mark.parametrize("n_rows", [100, 12_000], ids=["line by line", "the quick way"])
def test_each_stage_runs_once_and_none_is_called_back(n_rows, tmp_path, rng):
    table = np.column_stack([np.arange(n_rows) / 500, rng.normal(size=n_rows), np.ones(n_rows)])
    np.savetxt(path := tmp_path / "a.csv", table, "%.6f", ",", header="time,emg,cue", comments="")
    called = []

    def note_the_file(frame, event, _):
        called.append(frame.f_code.co_filename)

    earlier = sys.gettrace()
    sys.settrace(note_the_file)
    try:
        read(path, label_column="cue")
    finally:
        sys.settrace(earlier)
    ours = [file for file, _ in groupby(called) if file.startswith(str(PACKAGE))]
    stages = filter(None, (STAGE_OF.get(step_of(module_at(file))) for file in ours))
    assert [stage for stage, _ in groupby(stages)] == list(STAGES)
