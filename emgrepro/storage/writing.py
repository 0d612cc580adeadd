"""Files that are either whole or absent, and arrays kept between runs."""

import os
import tempfile
import uuid
import warnings
import zipfile
from collections.abc import Callable, Iterator, Mapping
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

import numpy as np

Arrays = dict[str, np.ndarray]


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """A scratch file that takes the place of ``path`` if the block ends without an error."""
    path.parent.mkdir(parents=True, exist_ok=True)
    scratch = path.with_name(f".{path.name}.{uuid.uuid4().hex}.part")
    try:
        with _naming(path):
            yield scratch
        scratch.replace(path)
    finally:
        scratch.unlink(missing_ok=True)


@contextmanager
def _naming(path: Path) -> Iterator[None]:
    """The error of a full disk says nothing of the file."""
    try:
        yield
    except OSError as error:
        if error.errno and not error.filename:
            error.filename = str(path)
        raise


def write_text(path: Path, text: str) -> None:
    with replacing(path) as scratch:
        scratch.write_text(text, encoding="utf-8", newline="\n")


def write_together(contents: Mapping[Path, bytes]) -> None:
    """No file takes the place of an old one until all are written."""
    with ExitStack() as swaps:
        for path, content in contents.items():
            swaps.enter_context(replacing(path)).write_bytes(content)


def check_writable(folder: Path, n_bytes: int) -> None:
    """Raises the `OSError` that writing so much there would, and leaves nothing behind."""
    nearest = next(own for own in (folder, *folder.parents) if os.path.lexists(own))
    try:
        with tempfile.TemporaryFile(dir=nearest) as trial:
            trial.write(bytes(n_bytes))
    except OSError as error:
        raise OSError(error.errno, error.strerror, str(nearest)) from error


def create_text(path: Path, text: str) -> bool:
    """Write a new file, and say so. Whatever is there already, even a dead link, stays."""
    if os.path.lexists(path):
        return False
    write_text(path, text)  # half a file, as a killed run would leave, passes for somebody's work
    return True


def remember(path: Path, compute: Callable[[], Arrays]) -> Arrays:
    """The arrays stored at ``path``; computed and stored anew if they are missing or damaged."""
    try:
        # The archive's checksums expose damage, and nothing in it is unpickled.
        with path.open("rb") as file, np.load(file, allow_pickle=False) as archive:
            arrays = {name: archive[name] for name in archive["_names"].tolist()}
    except (OSError, ValueError, EOFError, KeyError, NotImplementedError, zipfile.BadZipFile):
        arrays = compute()
        try:
            with replacing(path) as scratch, scratch.open("wb") as out:
                np.savez(out, allow_pickle=False, _names=np.array(list(arrays)), **arrays)
        except OSError as error:
            warnings.warn(f"could not cache {path}: {error.strerror}", stacklevel=2)
    else:
        with suppress(OSError):
            os.utime(path)  # marks it as recently used
    return arrays
