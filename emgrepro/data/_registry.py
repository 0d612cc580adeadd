"""data_registry.yml: each data set's files, checksums, URLs and terms; and the files' cache."""

import hashlib
import os
import re
from collections.abc import Iterable, Sequence
from functools import cache
from itertools import product
from pathlib import Path
from typing import Any, NamedTuple

import yaml

from emgrepro.data import _github
from emgrepro.storage import locations

_RANGE = re.compile(r"\{(\w+):(\d+)-(\d+)\}")  # as in {trial:1-4}


def registry() -> dict[str, dict[str, Any]]:
    """By data set: ``title``, ``citation``, ``home``, ``terms``, and ``files`` by path.

    A set of many small files leaves ``files`` empty. It has a checksum for each of its ``folders``,
    whose files its ``layout`` names, in a ``repository`` at a ``commit``.
    """
    return _parse((locations.sources() / "data_registry.yml").read_text(encoding="utf-8"))


@cache
def _parse(text: str) -> dict[str, dict[str, Any]]:
    entries = yaml.load(text, getattr(yaml, "CSafeLoader", yaml.SafeLoader))
    return {name: {"files": {}, **entry} for name, entry in entries.items()}


def is_offline() -> bool:
    """Whether ``EMGREPRO_OFFLINE`` forbids every source but the mirror."""
    return os.environ.get("EMGREPRO_OFFLINE", "").lower() not in ("", "0", "false", "no")


def raw_folder() -> Path:
    """The part of the cache that is laid out like a mirror."""
    return locations.cache() / "raw"


class Bundle(NamedTuple):
    """What one checksum covers: a file, or a folder of files. It is kept whole or not at all.

    Attributes
    ----------
    name
        The path of that file or folder, in the cache and in a mirror.
    paths
        Of its files, sorted. They begin with ``name``.
    urls
        Where that file or folder may be had, to be tried in order.
    archive, member
        The URL of an archive that holds it, if any does, and its path in there.
    """

    name: str
    paths: Sequence[str]
    sha256: str
    urls: Sequence[str]
    archive: str = ""
    member: str = ""

    @property
    def is_folder(self) -> bool:
        return self.paths[0] != self.name

    def matches(self, files: Iterable[Path]) -> bool:
        """Whether these hold what its ``paths`` should, in that order.

        A folder's checksum is the SHA-256 of what ``sha256sum`` prints for its files.
        """
        sums = [_sha256(file) for file in files]
        if not self.is_folder:
            return sums == [self.sha256]
        listing = "".join(f"{own}  {path}\n" for own, path in zip(sums, self.paths, strict=True))
        return hashlib.sha256(listing.encode()).hexdigest() == self.sha256

    def is_cached(self) -> bool:
        raw = raw_folder()
        try:
            return self.matches(raw / path for path in self.paths)
        except OSError:
            return False


def _sha256(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def bundles(name: str) -> list[Bundle]:
    """All that a data set's entry names."""
    entry, found = registry()[name], []
    for path, file in entry["files"].items():
        place = _github.place_in_archive(file["urls"][0]) if file["urls"] else None
        found.append(Bundle(path, [path], file["sha256"], file["urls"], *place or ()))
    for folder, sha256 in entry.get("folders", {}).items():
        files = _expand(tuple(entry["layout"]), folder.rpartition("/")[2])
        paths = [f"{name}/{folder}/{file}" for file in files]
        url = _github.raw_url(entry["repository"], entry["commit"], folder)
        archive = _github.archive_url(entry["repository"], entry["commit"])
        found.append(Bundle(f"{name}/{folder}", paths, sha256, [url], archive, folder))
    return found


def checksums(name: str) -> dict[str, str]:
    """For each path of a data set, the checksum that covers it: its own, or its folder's."""
    return {path: bundle.sha256 for bundle in bundles(name) for path in bundle.paths}


@cache
def _expand(layout: tuple[str, ...], folder: str) -> list[str]:
    """The names that the patterns stand for. ``{trial}`` repeats the value of ``{trial:1-4}``."""
    names = []
    for pattern in layout:
        ranges = {key: range(int(a), int(b) + 1) for key, a, b in _RANGE.findall(pattern)}
        template = _RANGE.sub(r"{\1}", pattern)
        for values in product(*ranges.values()):
            names.append(template.format(folder=folder, **dict(zip(ranges, values, strict=True))))
    return sorted(names)
