"""The lab's folder, in which no result is replaced. `emgrepro evaluate` reads it as it is."""

import csv
import io
import json
import math
import os
import re
from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import count
from pathlib import Path
from typing import Any

import numpy as np
from filelock import FileLock, Timeout

from emgrepro.errors import LiveError
from emgrepro.files import has_rate, read
from emgrepro.live._prompts import Take
from emgrepro.live.sources import Source
from emgrepro.storage.writing import create_text, replacing, write_text
from emgrepro.study import SIMULATED, Model

_COLUMNS = ["file", "label", "subject", "session"]
_ARM, _SESSION = ".arm.json", ".session.json"
_OURS = re.compile(r"session-\d+|models|target-tests|manifest\.csv|set-aside\.csv|\.\w+\.json")
_TEST_FIGURES = ("n_windows", "reject_below", "completion", "overshoots", "throughput")


class Folder:
    """A gesture's name stands only in the manifest. A path gets just its plain letters.

    A session lasts for as long as the sensor stays in one place.
    """

    def __init__(self, path: Path, source: Source) -> None:
        self.path, self._source = path, source
        self._manifest, self._aside = path / "manifest.csv", path / "set-aside.csv"
        self._subject = SIMULATED if source.is_simulated else "me"
        if not self._manifest.exists():
            self._check_only_ours()
        rows = self.rows()
        begun = _number(_from_json(path / _SESSION).get("session")) or 1  # it may have no take yet
        self.session = max([int(begun), *(int(row["session"]) for row in rows)])
        if rows:
            self._check_same_device(rows[-1])

    @contextmanager
    def alone(self) -> Iterator[None]:
        """Two labs in one folder would mix their recordings."""
        self.path.mkdir(parents=True, exist_ok=True)
        try:
            with FileLock(self.path / ".lock", timeout=0):
                yield
        except Timeout as error:
            raise LiveError(f"another lab is using {self.path}; choose another --out") from error

    def rows(self) -> list[dict[str, str]]:
        """Read afresh, since the user may have struck out a recording that went wrong."""
        rows = []
        for number, cells in enumerate(_cells_of(self._manifest), 1):
            if not any(cells) or (number == 1 and cells == _COLUMNS):
                continue
            if number == 1 or len(cells) != len(_COLUMNS) or not cells[-1].isdecimal():
                raise LiveError(
                    f"line {number} of {self._manifest} is not as the lab writes it, with the "
                    f"columns {','.join(_COLUMNS)}; mend it, or choose another --out"
                )
            if not (self.path / cells[0]).is_file():
                raise LiveError(f"{cells[0]} is gone; delete line {number} of {self._manifest} too")
            rows.append(dict(zip(_COLUMNS, cells, strict=True)))
        return rows

    def counts(self) -> Counter[str]:
        """How often each gesture was recorded in this session."""
        return Counter(row["label"] for row in self.rows() if int(row["session"]) == self.session)

    def takes(self) -> list[dict[str, Any]]:
        """Those of this session, oldest first, and whether each is ``kept`` or set aside."""
        takes = {}
        for listing in (self._aside, self._manifest):
            for cells in _cells_of(listing):
                if cells[3:] == [str(self.session)] and (self.path / cells[0]).is_file():
                    is_kept = listing == self._manifest
                    takes[cells[0]] = {"file": cells[0], "label": cells[1], "kept": is_kept}
        return sorted(
            takes.values(), key=lambda take: [*map(int, re.findall(r"\d+", take["file"]))]
        )

    def add(self, take: Take) -> None:
        """To this session. The manifest gets its row only once the recording is on the disk."""
        self.enter({self.save(take, self.session): take.gesture}, self.session)

    def save(self, take: Take, session: int) -> str:
        """Write the recording, which counts for nothing until its file is entered."""
        letters = "-".join(re.findall("[a-z0-9]+", take.gesture.lower())) or "gesture"
        names = self._numbered(f"session-{session}", f"-{letters}.csv")
        text = self._as_text(take.signal)
        path = next(path for path in names if create_text(path, text))
        _append(path, "")
        return path.relative_to(self.path).as_posix()

    def enter(self, gestures: dict[str, str], session: int) -> None:
        """List files, with their gestures, in the manifest."""
        rows = [[file, gesture, self._subject, str(session)] for file, gesture in gestures.items()]
        _add_rows(self._manifest, rows)
        self.session = session

    def set_aside(self, file: str) -> None:
        _move_row(file, self._manifest, self._aside)

    def put_back(self, file: str) -> None:
        _move_row(file, self._aside, self._manifest)

    def next_session(self) -> int:
        return self.session + bool(self.counts())

    def go_to(self, session: int, with_files: list[str]) -> None:
        """Make it the current session, and move those takes into it."""
        for listing in (self._manifest, self._aside):
            rows = _cells_of(listing)
            moved = [
                [*own[:3], str(session)] if own and own[0] in with_files else own for own in rows
            ]
            if moved != rows:
                write_text(listing, _as_csv(moved))
        write_text(self.path / _SESSION, _as_json({"session": session}))
        self.session = session

    def clear(self) -> Path:
        """Move all the lab's files into a folder under ``earlier``, which is then a lab's too."""
        ours = sorted(path for path in self.path.glob("*") if _OURS.fullmatch(path.name))
        kept = next(self._numbered("earlier", ""))
        kept.mkdir(parents=True)
        for path in ours:  # the manifest comes before its recordings, and so never lacks them
            path.rename(kept / path.name)
        self.session = 1
        return kept

    def latest_model(self) -> Path | None:
        return max((self.path / "models").glob("[0-9]*.skops"), default=None)

    def add_model(self, model: Model, report: dict[str, Any]) -> Path:
        path = next(self._numbered("models", ".skops"))
        model.save(path)
        create_text(path.with_suffix(".json"), _as_json(report))
        return path

    def report_of(self, model: Path) -> dict[str, Any] | None:
        """What was shown when the model was made, if that is still there."""
        match report := _from_json(model.with_suffix(".json")):
            case {"accuracy": float(), "rivals": dict(), "labels": list(), "confusions": list()}:
                return report | {"saved": str(model)}
        return None

    def accuracy_of(self, model: Path) -> float | None:
        """The held-out score that was saved beside a model, if it is still there."""
        accuracy = _from_json(model.with_suffix(".json")).get("accuracy")
        return accuracy if isinstance(accuracy, float) and 0 <= accuracy <= 100 else None

    def arm(self) -> tuple[dict[str, Any], int]:
        """The simulated arm's key for each gesture, and its turn, as of the last prompts."""
        match _from_json(self.path / _ARM):
            case {"keys": dict(keys), "turned": int(n_turned)}:
                return keys, n_turned
        return {}, 0

    def keep_arm(self, keys: dict[str, Any], n_turned: int) -> None:
        write_text(self.path / _ARM, _as_json({"keys": keys, "turned": n_turned}))

    def add_target_test(self, result: dict[str, Any]) -> Path:
        text = _as_json(result)
        return next(p for p in self._numbered("target-tests", ".json") if create_text(p, text))

    def target_tests(self) -> list[dict[str, float | None]]:
        """The figures of each finished test, oldest first. A damaged file is passed over."""
        tests = []
        for path in sorted((self.path / "target-tests").glob("[0-9]*.json")):
            saved = _from_json(path)
            figures = {name: _number(saved.get(name)) for name in _TEST_FIGURES}
            if None not in figures.values():
                tests.append(figures | {"offline": _number(saved.get("offline"))})
        return tests

    def _numbered(self, folder: str, ending: str) -> Iterator[Path]:
        """Names that count on from the highest number in the folder."""
        taken = [re.match(r"\d+", path.name) for path in (self.path / folder).glob("*")]
        for number in count(max((int(found[0]) for found in taken if found), default=0) + 1):
            yield self.path / folder / f"{number:03}{ending}"

    def _as_text(self, signal: np.ndarray) -> str:
        # The word EMG keeps the reader from doubting any column.
        units = enumerate(self._source.units, 1)
        names = [f"EMG {n} ({unit})" if unit else f"EMG {n}" for n, unit in units]
        lines = ["# SIMULATED data", f"# Subject: {SIMULATED}"] if self._source.is_simulated else []
        lines += [f"# Sampling rate: {self._source.fs:.10g} Hz", ",".join(names)]
        text = io.StringIO()
        np.savetxt(text, signal.T, "%.9g", ",", header="\n".join(lines), comments="")
        return text.getvalue()

    def _check_only_ours(self) -> None:
        for path in self.path.glob("[!.]*"):
            if not _OURS.fullmatch(path.name) and path.name != "earlier":
                raise LiveError(f"{self.path} holds files that are not a lab's; choose a new --out")

    def _check_same_device(self, row: dict[str, str]) -> None:
        source = self._source
        if (row["subject"] == SIMULATED) != source.is_simulated:
            raise LiveError(
                f"{self.path} would then mix simulated and real recordings; choose another --out"
            )
        earlier = read(self.path / row["file"])
        if len(earlier.channels) != len(source.channels) or not has_rate(earlier.fs, "", source.fs):
            raise LiveError(
                f"{self.path} holds {len(earlier.channels)} channels at {earlier.fs:g} Hz, and "
                f"{source.name} has {len(source.channels)} at {source.fs:g} Hz; choose a new --out"
            )


def _cells_of(listing: Path) -> list[list[str]]:
    text = listing.read_text(encoding="utf-8-sig", errors="replace") if listing.exists() else ""
    return [[cell.strip() for cell in line] for line in csv.reader(io.StringIO(text))]


def _as_csv(rows: list[list[str]]) -> str:
    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerows(rows)
    return text.getvalue()


def _add_rows(listing: Path, rows: list[list[str]]) -> None:
    create_text(listing, _as_csv([_COLUMNS]))
    is_ended = listing.read_bytes().endswith(b"\n")  # an editor may have dropped it
    _append(listing, "\n" * (not is_ended) + _as_csv(rows))


def _move_row(file: str, source: Path, destination: Path) -> None:
    """Every other byte stays as it is. A failure may leave the row in both, but not in neither."""
    if file not in (cells[0] for cells in _cells_of(destination) if cells):
        _add_rows(destination, [cells for cells in _cells_of(source) if cells[:1] == [file]][:1])
    its_line = re.compile(rb'\s*"?%s"?\s*,' % re.escape(file.encode()))
    lines = source.read_bytes().splitlines(keepends=True)
    with replacing(source) as scratch:
        scratch.write_bytes(b"".join(line for line in lines if not its_line.match(line)))
        _append(scratch, "")


def _as_json(fields: dict[str, Any]) -> str:
    return json.dumps(fields, indent=2) + "\n"


def _from_json(path: Path) -> dict[str, Any]:
    """Nothing, if the file is missing or damaged: the lab can do without."""
    try:
        fields = json.loads(path.read_text(encoding="utf-8"), parse_constant=lambda _: None)
    except (OSError, ValueError):
        return {}
    return fields if isinstance(fields, dict) else {}


def _number(value: object) -> float | None:
    return value if isinstance(value, int | float) and math.isfinite(value) else None


def _append(path: Path, text: str) -> None:
    """And see that the file has reached the disk."""
    with path.open("a", encoding="utf-8", newline="\n") as file:
        file.write(text)
        file.flush()
        os.fsync(file.fileno())
