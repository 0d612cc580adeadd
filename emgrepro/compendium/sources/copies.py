"""Copies of the book's sources."""

import shutil
from pathlib import Path

from emgrepro.errors import BuildError
from emgrepro.storage import locations

_PARTS = (
    "CITATION.cff",
    "_config.yml",
    "data_registry.yml",
    "book",
    "docs",
    "notebooks",
    "results",
)


def init(folder: Path) -> None:
    """An editable copy, which commands run inside it will use."""
    root = locations.sources()
    scratch = folder / ".emgrepro-init.part"  # half a copy in place would stop the next try
    if folder.exists() and {entry.name for entry in folder.iterdir()} - {".git", scratch.name}:
        raise BuildError(f"{folder} is not empty; name a new folder")
    shutil.rmtree(scratch, ignore_errors=True)  # as a killed run left it
    try:
        for part in _PARTS:
            copy_tree(root / part, scratch / part)
        for copied in list(scratch.glob("*")):
            copied.rename(folder / copied.name)
    finally:
        shutil.rmtree(scratch, ignore_errors=True)


def copy_tree(source: Path, destination: Path) -> None:
    """Contents only: an installed copy may be read-only, and this one must not be."""
    for file in [source, *source.rglob("*")]:
        if file.is_file() and "__pycache__" not in file.parts:
            target = destination / file.relative_to(source)
            target.parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(file, target)
