"""The analog channels of a C3D file.

The c3d package reads the parameters. Its own reading of the samples refuses sound files whose rates
are no exact multiples in single precision, and those with over 255 channels, so NumPy does that.
"""

from os import SEEK_END
from pathlib import Path
from types import SimpleNamespace
from typing import IO, Any

import numpy as np

from emgrepro.errors import ReadError
from emgrepro.files._sheets import CUT_OFF, Column, Sheet, check_size
from emgrepro.files._vocabulary import stated_unit

_BLOCK = 512  # bytes
_MOST_FRAMES = 65_535  # that the header can state


def read_c3d(path: Path) -> list[Sheet]:
    with path.open("rb") as file:
        reader, repeated = _parameters(file)
        n = int(reader.analog_used)
        if not n:
            raise ReadError("it has no analog channels, and so no EMG")
        check_size(n)
        samples = _samples(file, reader, n)

    def listed(name: str, kind: str, default: object) -> list[Any]:
        """A parameter holds 255 entries at most, and goes on as NAME2, NAME3 and so on."""
        parts = [reader.get(f"ANALOG:{name}{more}") for more in ("", *range(2, n // 255 + 2))]
        filled = [part for part in parts if part is not None and part.num_elements]
        return ([x for part in filled for x in np.ravel(_entries(part, kind))] + [default] * n)[:n]

    offsets = listed("OFFSET", "uint16" if reader.analog_format_unsigned else "int16", 0)
    common = reader.get("ANALOG:GEN_SCALE")
    scales = np.array(listed("SCALE", "float", 1), float) * (common.float_value if common else 1)
    texts = (
        [str(text).strip(" \0") for text in listed(name, "string", "")]
        for name in ("LABELS", "UNITS", "DESCRIPTIONS")
    )
    rate = float(f"{reader.analog_rate or reader.header.analog_per_frame * reader.point_rate:.7g}")
    details = zip(samples, offsets, scales, *texts, strict=True)
    columns = [
        Column((x.astype(float) - int(offset)) * scale, name, stated_unit(unit), rate, kind)
        for x, offset, scale, name, unit, kind in details
    ]
    doubts = [f"it states {name} twice, and the first was used" for name in repeated]
    return [Sheet(columns, warnings=doubts)]


def _parameters(file: IO[bytes]) -> tuple[Any, list[str]]:
    """The package's reader, and those of the signal's parameters that the file repeats."""
    from c3d import c3d

    repeated = []

    class Groups(dict[int, Any]):
        """The package asks here for each parameter's group, and would refuse a repeated one."""

        def setdefault(self, number: int, new: Any = None) -> Any:
            group = super().setdefault(number, new)

            def add_param(name: str, handle: IO[bytes]) -> None:
                if group.get(name) is None:
                    group.add_param(name, handle=handle)
                elif group.name in ("ANALOG", "POINT"):
                    repeated.append(f"{group.name}:{name}")

            return SimpleNamespace(add_param=add_param)

    class Manager(c3d.Manager):
        def __init__(self, header: Any) -> None:
            super().__init__(header)
            self._groups = Groups()

    class Reader(c3d.Reader, Manager):
        def _check_metadata(self) -> None:
            """Left to `_samples`, for the few numbers that the analog channels need."""

    return Reader(file), repeated


def _entries(parameter: Any, kind: str) -> Any:
    """A list of one entry may be stored with no dimensions."""
    return getattr(parameter, f"{kind}_array" if parameter.dimensions else f"{kind}_value")


def _samples(file: IO[bytes], reader: Any, n_channels: int) -> np.ndarray:
    """Each frame holds four numbers for each marker, and then its analog samples."""
    from c3d.c3d import DEC_to_IEEE_BYTES

    header, is_float = reader.header, reader.point_scale < 0
    n_markers = 4 * int(reader.point_used)
    width = n_markers + n_channels * _samples_per_frame(reader, n_channels)
    order = ">" if reader.proc_type == "MIPS" else "<"
    kind = np.dtype(order + ("f4" if is_float else "u2" if reader.analog_format_unsigned else "i2"))
    start = (int(header.data_block) - 1) * _BLOCK
    n_frames = _n_frames(reader, width * kind.itemsize, file.seek(0, SEEK_END) - start)
    check_size(n_channels, float(n_frames) * width)
    file.seek(start)
    raw = file.read(n_frames * width * kind.itemsize)
    if len(raw) < n_frames * width * kind.itemsize:
        raise ReadError(CUT_OFF)
    is_dec = is_float and reader.proc_type == "DEC"
    numbers = DEC_to_IEEE_BYTES(raw) if is_dec else np.frombuffer(raw, kind)
    return numbers.reshape(n_frames, width)[:, n_markers:].reshape(-1, n_channels).T


def _samples_per_frame(reader: Any, n_channels: int) -> int:
    """The file says this in three ways, of which writers get any one wrong."""
    header = reader.header
    by_rates = reader.analog_rate / reader.point_rate if reader.point_rate else 0
    ways = (int(header.analog_count) // n_channels, int(header.analog_per_frame), round(by_rates))
    stated = [n for n in ways if n > 0]
    agreed = [n for n in stated if stated.count(n) > len(stated) / 2]
    if not agreed:
        raise ReadError("its header contradicts itself on the samples in a frame; export it again")
    return agreed[0]


def _n_frames(reader: Any, frame_bytes: int, n_bytes: int) -> int:
    """The header's count, unless it is too small to hold, or a parameter's fits the data better."""
    first, last = int(reader.header.first_frame), int(reader.header.last_frame)
    if first <= last < _MOST_FRAMES:
        counts, stated = [last - first + 1], reader.get("POINT:FRAMES")
        if stated is not None and stated.bytes_per_element == 2:
            counts.append(int(stated.uint16_value))
        return next((n for n in counts if 0 <= n_bytes - n * frame_bytes <= _BLOCK), counts[0])
    return int(reader.last_frame) - int(reader.first_frame) + 1
