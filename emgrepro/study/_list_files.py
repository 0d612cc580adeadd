"""Which files of a folder are recordings, and of whom doing what."""

import csv
import re
from collections import Counter
from functools import partial
from pathlib import Path
from typing import NamedTuple

from emgrepro.files import SECOND_SUFFIXES, SUFFIXES, ReadError, decode, first_few

REPORT_MARKER = ".emgrepro-report"
ONE_SUBJECT = "subject"
_NOT_DATA = re.compile(r"(?i)(readme|licen[cs]e|notes|manifest|changelog)(\.\w+)*|~\$.*")
_NUMBERED = re.compile(r"(?i)(.+?)[-_ .(]*(?:(?<=[-_ .])(?:trial|rep|take)[-_ ]?)?(\d+)\)?")
_DATE = re.compile(r"\d{4}[-_]\d\d?[-_]\d|\d\d?[-_]\d\d?[-_]\d{4}")
_TRIAL = r"(?:[^\W\d_]*|(?:trial|rep|take|run)[-_ ])\d[^/]*?"
_FIELDS = ("{subject}", "{session}", "{label}", "{trial}")


class Entry(NamedTuple):
    path: Path
    subject: str
    label: str  # empty if a column of the file holds the labels
    session: str = ""


def entries(
    folder: Path,
    pattern: str | None,
    manifest: Path | None,
    by_column: bool,
    notes: list[str],
    warnings: list[str],
) -> tuple[list[Entry], tuple[str, ...]]:
    """The folder's recordings, and `Study.session_patterns`.

    ``notes`` gains a line on where the labels came from, and one on files left out.
    """
    if not folder.is_dir():
        raise ReadError(f"{folder} is not a folder; `emgrepro inspect` reads a single file")
    if pattern and manifest:
        raise ReadError("give --pattern or --manifest, not both")
    everything = _files(folder)
    files, session_patterns = _recordings_among(everything), tuple[str, ...]()
    if not pattern and not manifest:
        manifest = next((folder / f for f in everything if str(f).lower() == "manifest.csv"), None)
    if manifest:
        found = _from_manifest(folder, manifest, by_column, warnings)
        how = f"the table {manifest.name}"
    elif not files:
        raise ReadError(
            f"{folder} holds no file that ends in {', '.join(SUFFIXES + SECOND_SUFFIXES)}"
        )
    elif pattern:
        found = _from_pattern(folder, files, pattern, by_column, warnings)
        how = f"the pattern {pattern}"
    elif by_column:
        found = [
            Entry(folder / f, f.parts[0] if f.parent.parts else ONE_SUBJECT, "") for f in files
        ]
        how = "the top folders, if any"
    else:
        found, how = _from_layout(folder, files, warnings)
    notes.append(f"{'Subjects' if by_column else 'Labels'} come from {how}.")
    is_by_top_folder = not manifest and (pattern or "{subject}/").startswith("{subject}/")
    if is_by_top_folder and len({entry.subject for entry in found if not entry.session}) > 1:
        below = pattern.partition("/")[2] if pattern else "*" if by_column else "{label}/*"
        session_patterns = (f"{{session}}/{below}", f"{{subject}}-{{session}}/{below}")
    used = {entry.path for entry in found} | {manifest}
    used |= {entry.path.with_suffix(".dat") for entry in found if entry.path.suffix == ".hea"}
    if left := [f.as_posix() for f in everything if folder / f not in used]:
        notes.append(f"{len(left)} files were left out: {first_few(left, 8)}")
    return found, session_patterns


def _recordings_among(files: list[Path]) -> list[Path]:
    headers = {file for file in files if file.suffix == ".hea"}
    files = [
        file
        for file in files
        if not _NOT_DATA.fullmatch(file.name)
        and not (file.suffix == ".dat" and file.with_suffix(".hea") in headers)
    ]
    usual = [file for file in files if file.suffix.lower() in SUFFIXES]
    return usual or [file for file in files if file.suffix.lower() in SECOND_SUFFIXES]


def _files(folder: Path) -> list[Path]:
    """Relative paths in natural order, without hidden files and our own reports."""
    reports = [marker.parent for marker in folder.rglob(REPORT_MARKER)]
    found = [
        path.relative_to(folder)
        for path in folder.rglob("*")
        if not path.is_dir() and not any(path.is_relative_to(report) for report in reports)
    ]
    return sorted(
        (f for f in found if not any(part.startswith((".", "__MACOSX")) for part in f.parts)),
        key=_natural,
    )


def _natural(file: Path) -> str:
    return re.sub(r"\d+", lambda digits: digits[0].zfill(12), file.as_posix())


def _from_layout(folder: Path, files: list[Path], warnings: list[str]) -> tuple[list[Entry], str]:
    example = "{subject}/{label}{trial}" if files[0].parent.parts else "{label}_{trial}"
    advice = f"say how with --pattern, such as '{example}', or with --manifest"
    depths = {len(file.parts): file for file in files}
    if len(depths) > 1 or max(depths) > 3:
        some = " and ".join(str(folder / file) for file in list(depths.values())[:2])
        raise ReadError(f"{some}: the folders do not follow subject/label/trial; {advice}")
    stems = [_unnumbered(file) for file in files]
    if 3 in depths:
        inner = [file.parts[1] for file in files]
        if len(set(inner)) > 1 and _names_may_be_labels(stems, inner):
            warnings.append(
                "The inner folders were taken for classes, but the same names recur in them. If "
                "they are sessions, give --pattern '{subject}/{session}/*'."
            )
        return [Entry(folder / f, *f.parts[:2]) for f in files], "the folders: subject/label/trial"
    if 2 in depths:
        if _names_may_be_labels(stems, [file.parts[0] for file in files]):
            raise ReadError(
                f"{folder / files[0]}: the labels may be the folders or in the file names; say "
                "which with --pattern '{label}/*' or --pattern '{subject}/{label}{trial}', or "
                "with --pattern '{subject}-{session}/*' if the folders are sittings"
            )
        found = [Entry(folder / file, ONE_SUBJECT, file.parts[0]) for file in files]
        return found, "the folders: label/trial"
    if unclear := [f for f, stem in zip(files, stems, strict=True) if re.search(r"\d", stem)]:
        raise ReadError(f"{folder / unclear[0]}: its name does not show the label; {advice}")
    found = [Entry(folder / f, ONE_SUBJECT, stem) for f, stem in zip(files, stems, strict=True)]
    return found, "the file names, less a final trial number"


def _unnumbered(file: Path) -> str:
    match = _NUMBERED.fullmatch(file.stem)
    return match[1] if match else file.stem


def _names_may_be_labels(stems: list[str], folders: list[str]) -> bool:
    """Whether there is one folder only, or several names that each recur in several folders."""
    places = set(zip(stems, folders, strict=True))
    n_folders_of = Counter(stem for stem, _ in places if not stem.isdigit())
    recurring = [stem for stem, n_folders in n_folders_of.items() if n_folders > 1]
    return len(set(folders)) == 1 or len(recurring) > 1


def _from_pattern(
    folder: Path, files: list[Path], pattern: str, by_column: bool, warnings: list[str]
) -> list[Entry]:
    pieces = re.split(r"(\{\w*\}|\*)", pattern.replace("\\", "/"))
    fields = [piece for piece in pieces[1::2] if piece != "*"]
    if not set(fields) <= set(_FIELDS) or len(set(fields)) < len(fields):
        raise ReadError(
            "--pattern may hold *, and {subject}, {session}, {label} and {trial} once each"
        )
    only_sittings = "{session}" in fields and "{label}" not in fields and pieces[-2:] == ["*", ""]
    if "{label}" not in fields and not by_column and not only_sittings:
        raise ReadError("--pattern needs {label}, unless --label-column is given")
    if "{session}" in fields:  # their order now tells which session came first
        files = sorted(files, key=lambda file: _natural(file).casefold())
    matching = partial(_matching, folder, files, pieces, only_sittings, by_column)
    found = matching(longest="")
    if not found:
        raise ReadError(
            f"no file in {folder} fits --pattern {pattern!r}; one is {files[0].as_posix()}"
        )
    if not by_column:
        warnings += _merged_classes(folder, found, matching(longest="{label}"))
    if "{session}" not in fields:
        return found
    # With hyphens in a name, "sub-01-2" can be read in two ways. A date belongs to the session.
    other = matching(longest="{subject}")
    unsure = []
    for position, entry in enumerate(other):
        if entry != found[position] and not _DATE.match(found[position].session):
            found[position] = entry
            unsure.append(entry)
    if unsure:
        entry = unsure[0]
        warnings.append(
            f"The pattern fits {entry.path.relative_to(folder).as_posix()} in two ways. It was "
            f"taken for the subject {entry.subject!r} in the session {entry.session!r}; if that is "
            "wrong, use a manifest."
        )
    return found


def _merged_classes(folder: Path, found: list[Entry], with_long_labels: list[Entry]) -> list[str]:
    """A warning if the pattern also fits with longer labels, which would split a class."""
    longer: dict[str, dict[str, Path]] = {}
    for entry, other in zip(found, with_long_labels, strict=True):
        if not _DATE.search(entry.path.name):
            longer.setdefault(entry.label, {})[other.label] = entry.path.relative_to(folder)
    return [
        f"{first_few([path.as_posix() for path in own.values()], 3)} were taken for one class, "
        f"{label!r}. If they are {first_few(list(map(repr, own)), 3)}, use a manifest, or a "
        "--pattern that shows where a label ends: {label}{trial} if only a number follows it, or "
        "{label}_s{subject}_{trial} for hand_open_s1_2."
        for label, own in longer.items()
        if len(own) > 1
    ]


def _expression(pieces: list[str], longest: str, trial: str) -> str:
    """Each field takes as little of a name as it can, except the ``longest``."""
    expression = "(?i)(?:.*/)?"
    for position, piece in enumerate(pieces):
        if piece == "{trial}":
            is_touching = position > 1 and not pieces[position - 1]
            expression += r"[-_ ]?\d+" if is_touching else trial
        elif piece in _FIELDS:
            expression += f"(?P<{piece[1:-1]}>[^/]+{'' if piece == longest else '?'})"
        else:
            expression += "[^/]*?" if piece == "*" else re.escape(piece)
    return expression


def _matching(
    folder: Path,
    files: list[Path],
    pieces: list[str],
    only_sittings: bool,
    by_column: bool,
    *,
    longest: str,
) -> list[Entry]:
    """With ``only_sittings``, what lies under a sitting's folder is read as a whole study is."""
    # A trial is a number where it can be, so that hand_open_1 is not the trial "open_1" of a hand.
    numbered, anyhow = (
        re.compile(_expression(pieces, longest, trial)).fullmatch for trial in (_TRIAL, "[^/]+?")
    )

    def matches(name: str) -> re.Match[str] | None:
        return numbered(name) or anyhow(name)

    depth = "".join(pieces).count("/") + 1
    found = []
    for file in files:
        match = matches(file.with_suffix("").as_posix()) or matches(file.as_posix())
        label = ""
        if only_sittings and len(file.parts) > depth and (above := matches(file.parent.as_posix())):
            match, label = above, "" if by_column else file.parent.name
        elif only_sittings and match and not by_column:
            label = _unnumbered(file)
            if re.search(r"\d", label):
                raise ReadError(
                    f"{folder / file}: its name does not show the label; add {{label}} to --pattern"
                )
        if match:
            parts = {"subject": ONE_SUBJECT, "label": label, "session": ""} | match.groupdict()
            found.append(Entry(folder / file, parts["subject"], parts["label"], parts["session"]))
    return found


def _from_manifest(
    folder: Path, manifest: Path, by_column: bool, warnings: list[str]
) -> list[Entry]:
    try:
        lines = decode(manifest.read_bytes(), None, [])
    except (OSError, ReadError) as error:
        raise ReadError(f"{manifest}: {getattr(error, 'strerror', error)}") from error
    for start, line in enumerate(lines[:50]):
        separator = max(",;\t", key=line.count)
        names = [name.strip(' "').casefold() for name in line.split(separator)]
        names = ["file" if name in ("path", "filename", "file name") else name for name in names]
        if "file" in names and (by_column or "label" in names):
            rows = csv.reader(lines[start + 1 :], delimiter=separator, skipinitialspace=True)
            break
    else:
        raise ReadError(
            f"{manifest}: it needs the columns file and label, and may have subject and session"
        )
    known = {"", "file", "label", "subject", "session", "trial"}
    unused = [name for name in names if name not in known]
    if unused and not ("subject" in names and "session" in names):
        warnings.append(
            f"The manifest's columns {first_few(unused, 8)} were not used. People and sittings are "
            "told apart only by columns named subject and session."
        )
    found: dict[Path, Entry] = {}
    faults = []
    for row in rows:
        cells = dict(zip(names, (cell.strip() for cell in row), strict=False))
        if not any(cells.values()) or row[0].startswith("#"):
            continue
        path = folder / cells.get("file", "").replace("\\", "/")
        needed = {"file", "label", "subject"} & set(names) - ({"label"} if by_column else set())
        where = f"{manifest}: line {start + 1 + rows.line_num}"
        if blank := sorted(name for name in needed if not cells.get(name)):
            faults.append(f"{where} has no {blank[0]}")
        elif path.resolve() in found:
            faults.append(f"{where} lists {cells['file']} again")
        subject, label = cells.get("subject", ONE_SUBJECT), cells.get("label", "")
        found[path.resolve()] = Entry(path, subject, label, cells.get("session", ""))
    if len({bool(entry.session) for entry in found.values()}) > 1:
        unnamed = [entry.path.name for entry in found.values() if not entry.session]
        faults.append(f"{manifest}: it gives no session for {first_few(unnamed, 8)}")
    if faults or not found:
        raise ReadError("\n".join(faults) or f"{manifest}: it lists no file")
    return list(found.values())
