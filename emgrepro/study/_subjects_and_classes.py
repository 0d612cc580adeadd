"""Tell which names stand for one subject or class: by their spelling, and by what files state."""

import re
import unicodedata
from collections import Counter
from collections.abc import Collection, Iterable

import pandas as pd

from emgrepro.files import ReadError, Recording, first_few
from emgrepro.study._list_files import ONE_SUBJECT, Entry

_SESSIONS = "name them with {session} in --pattern, or with a session column in the manifest"


def respelt(listed: list[Entry], warnings: list[str]) -> list[Entry]:
    """With one spelling for each subject, class and session."""
    subjects = _one_spelling((entry.subject for entry in listed), "subject", warnings)
    labels = _one_spelling((entry.label for entry in listed), "class", warnings)
    sessions = _one_spelling((entry.session for entry in listed), "session", warnings)
    return [
        Entry(e.path, subjects[e.subject], labels[e.label], sessions[e.session]) for e in listed
    ]


def _one_spelling(names: Iterable[str], kind: str, warnings: list[str]) -> dict[str, str]:
    """For each name, the commonest of those that differ from it in case or punctuation only."""
    alike: dict[str, Counter[str]] = {}
    for name in names:
        alike.setdefault(_key(name), Counter())[name] += 1
    usual: dict[str, str] = {}
    for spellings in alike.values():
        ((commonest, _),) = spellings.most_common(1)
        usual |= dict.fromkeys(spellings, commonest)
        if len(spellings) > 1:
            warnings.append(
                f"{', '.join(map(repr, spellings))} were taken for one {kind}, {commonest!r}. If "
                "they differ, rename them."
            )
    return usual


def _key(name: str) -> str:
    """Signs and inner points tell numbers apart, and case tells letters apart, so those stay."""
    bare = unicodedata.normalize("NFKC", name).strip(" \t\"'").rstrip(" .,;:!")
    if re.fullmatch(r"-?\d+\.0+", bare):
        return bare.partition(".")[0]
    if len(bare) <= 1:
        return bare or name
    return re.sub(r"(?<=[^\W\d_])[ _-]+(?=\w)", "", bare.casefold())


def labels_named(names: Collection[str], labels: Iterable[str]) -> set[str]:
    """Those of ``labels`` that the user's ``names`` stand for, however they are spelt."""
    keys = {label: _key(label) for label in labels}
    for name in names:
        if _key(name) not in keys.values():
            known = first_few([repr(label) for label in keys], 20)
            raise ReadError(f"there is no label {name!r} for --ignore-label; there are {known}")
    return {label for label, key in keys.items() if key in map(_key, names)}


def with_stated_subjects(
    loaded: dict[Entry, Recording], notes: list[str], warnings: list[str]
) -> dict[Entry, Recording]:
    """The files' own word counts where nothing else names the subjects. A conflict is warned of."""
    table = pd.DataFrame(list(loaded)).assign(
        stated=[f.facts.get("subject") for f in loaded.values()]
    )
    if set(table["subject"]) == {ONE_SUBJECT} and _can_part(table):
        names = first_few(list(table["stated"].unique()), 8)
        notes.append(f"The files state their own subjects, which were used: {names}.")
        return {e._replace(subject=file.facts["subject"]): file for e, file in loaded.items()}
    stated = table.dropna(subset="stated")
    for subject, own in stated.groupby("subject", sort=False)["stated"].unique().items():
        if len(own) > 1:
            warnings.append(
                f"Files that state the subjects {first_few(list(own), 8)} were taken for one "
                f"subject, {subject!r}. If they are several people, say so with --pattern or "
                "--manifest."
            )
    for person, own in stated.groupby("stated", sort=False)["subject"].unique().items():
        if len(own) > 1:
            warnings.append(
                f"{first_few(list(own), 8)} were taken for different people, but their files all "
                f"state the subject {person!r}. If they are one person's sittings, {_SESSIONS}."
            )
    return loaded


def _can_part(table: pd.DataFrame) -> bool:
    """Whether all files state a subject, and each of several has classes to tell apart."""
    if table["stated"].isna().any() or table["stated"].nunique() < 2:
        return False
    by_column = not table["label"].any()
    return by_column or bool(table.groupby("stated")["label"].nunique().min() > 1)


def exercise_warnings(loaded: dict[Entry, Recording]) -> list[str]:
    """Some of NinaPro's sets number the movements afresh in each exercise."""
    exercises: dict[str, set[str]] = {}
    for file in loaded.values():
        if file.labels is not None and "exercise" in file.facts:
            for label in set(pd.unique(file.labels)) - {"", "0"}:
                exercises.setdefault(label, set()).add(file.facts["exercise"])
    shared = sorted(label for label, own in exercises.items() if len(own) > 1)
    if not shared:
        return []
    return [
        f"The labels {first_few(shared, 8)} occur in files of different exercises, and each was "
        "taken for one class. If they are different movements, evaluate one exercise at a time."
    ]
