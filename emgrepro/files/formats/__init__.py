"""Recognise a file's format, and read its sheets. A new format is a module and a row below."""

import re
import zipfile
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

from emgrepro.errors import ReadError
from emgrepro.files._sheets import MAX_BYTES, UNKNOWN, Sheet
from emgrepro.files.formats._acq import read_acq
from emgrepro.files.formats._c3d import read_c3d
from emgrepro.files.formats._edf import read_edf
from emgrepro.files.formats._hdf5 import read_hdf5
from emgrepro.files.formats._matlab import read_matlab
from emgrepro.files.formats._npy import read_npy, read_npz
from emgrepro.files.formats._wav import read_wav
from emgrepro.files.formats._wfdb import read_wfdb
from emgrepro.files.formats._xlsx import read_xlsx
from emgrepro.files.text._decoding import text_of
from emgrepro.files.text._large_files import read_regular
from emgrepro.files.text._line_by_line import read_lines
from emgrepro.files.text._transposed import transposed


class Format(NamedTuple):
    """A file is of this format if its start fits the pattern ``mark``, or else by its suffix."""

    suffix: str
    mark: bytes | None
    read: Callable[[Path], list[Sheet]]


FORMATS = (
    Format(".mat", rb"MATLAB (5\.0|7\.3)", read_matlab),
    Format(".edf", rb"0 {7}[^\n]{160}(\d\d\.\d\d\.\d\d){2}", read_edf),
    Format(".bdf", rb"\xffBIOSEMI", read_edf),
    Format(".c3d", rb"\x02P.{22}\0{16}", read_c3d),
    Format(".wav", rb"(RIFF|RIFX|RF64)....WAVE", read_wav),
    Format(".npy", rb"\x93NUMPY", read_npy),
    Format(".xlsx", None, read_xlsx),
    Format(".npz", None, read_npz),
    Format(".h5", rb"\x89HDF", read_hdf5),
    Format(".acq", None, read_acq),
    Format(".hea", None, read_wfdb),
)
_BY_SUFFIX = {known.suffix: known for known in FORMATS}
_TEXT = (".csv", ".tsv", ".tab", ".txt", ".dat", ".log", ".asc", ".sto", ".mot", ".emt")
#: The endings of the files in a folder that are taken for recordings.
SUFFIXES = (".mat", ".edf", ".bdf", ".c3d", ".wav", ".npy", ".xlsx", *_TEXT)
#: These are taken where there are none of those, since they often lie beside their own export.
SECOND_SUFFIXES = (".h5", ".hdf5", ".acq", ".hea", ".npz", ".rec")


def recognise(path: Path) -> Format | None:
    """``None`` stands for text, which has no mark and may have any suffix."""
    size = path.stat().st_size
    if not path.is_file():
        raise ReadError("it is not a file")
    if not size:
        raise ReadError("it is empty")
    if size > MAX_BYTES:
        limit = MAX_BYTES // 2**30
        raise ReadError(f"it has {size:,} bytes, and the limit is {limit} GiB; split it")
    if path.suffix == ".dat" and path.with_suffix(".hea").is_file():
        return _BY_SUFFIX[".hea"]
    with path.open("rb") as file:
        head = file.read(256)
    if head.startswith(b"PK\x03\x04") and zipfile.is_zipfile(path):
        return _archive(path)
    for known in FORMATS:
        if known.mark and re.match(known.mark, head, re.DOTALL):
            return known
    return _BY_SUFFIX.get(path.suffix.lower())


def _archive(path: Path) -> Format:
    try:
        with zipfile.ZipFile(path) as archive:
            names = archive.namelist()
    except (zipfile.BadZipFile, NotImplementedError, ValueError) as error:
        raise ReadError(f"it is cut off, or not a sound zip archive ({error})") from error
    if any(re.fullmatch(r"xl/workbook.*\.xml", name) for name in names):
        return _BY_SUFFIX[".xlsx"]
    if names and all(name.endswith(".npy") for name in names):
        return _BY_SUFFIX[".npz"]
    raise ReadError(f"{UNKNOWN}, or unpack it if it is a zip archive of recordings")


def read_sheets(
    path: Path, kind: Format | None, encoding: str | None, decimal: str | None, in_rows: bool
) -> list[Sheet]:
    if in_rows and kind:
        raise ReadError("--transpose is for text; save a worksheet as CSV. A matrix needs none")
    if in_rows:
        text = text_of(path.read_bytes(), encoding)
        return read_lines(transposed(text.lines, decimal), decimal, text.notes)
    if kind is None:
        if sheet := read_regular(path, encoding, decimal):
            return [sheet]
        text = text_of(path.read_bytes(), encoding)
        return read_lines(text.lines, decimal, text.notes)
    try:
        return kind.read(path)
    except (ReadError, MemoryError, ImportError):
        raise
    except Exception as error:  # on a damaged file, these libraries raise nearly anything
        raise ReadError(f"it is cut off, or not a sound {kind.suffix} file ({error})") from error
