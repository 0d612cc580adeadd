"""EDF and BDF files, through edfio."""

import re
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np

from emgrepro.errors import ReadError
from emgrepro.files._sheets import CUT_OFF, Column, Sheet, check_size, first_few, text_column
from emgrepro.files._vocabulary import stated_unit

_BAD_SPAN = re.compile(r"(BAD|EDGE)(_| |$)")  # as MNE-Python marks them


def read_edf(path: Path) -> list[Sheet]:
    import edfio

    with path.open("rb") as file:
        head = file.read(256)
    check_size(int(head[252:]))
    read = edfio.read_bdf if head[0] == 255 else edfio.read_edf
    edf = read(path.read_bytes(), header_encoding="latin-1")
    if edf.num_data_records < int(head[236:244]):
        raise ReadError(CUT_OFF)
    sheet = Sheet([_column(signal) for signal in edf.signals])
    if raw := [repr(signal.label.strip()) for signal in edf.signals if not _has_scale(signal)]:
        sheet.warnings.append(
            f"{first_few(raw, 8)}: not calibrated, since a minimum in the header equals its "
            "maximum; the values are raw counts"
        )
    if edf.annotations and sheet.columns:
        fastest = max(sheet.columns, key=lambda column: len(column.values))
        sheet.columns.append(_annotations(edf.annotations, fastest, sheet))
    code = head[8:88].decode("latin-1").split()[:1]
    if head[192:196] in (b"EDF+", b"BDF+") and code not in ([], ["X"]):
        sheet.facts["subject"] = code[0]
    if head[192:197] in (b"EDF+D", b"BDF+D") and not edf.is_continuous:
        sheet.warnings.append("it has gaps between its records, which were joined")
    return [sheet]


def _has_scale(signal: Any) -> bool:
    return signal.physical_min != signal.physical_max and signal.digital_min != signal.digital_max


def _column(signal: Any) -> Column:
    return Column(
        np.array(signal.data if _has_scale(signal) else signal.digital, float),
        signal.label.strip(),
        stated_unit(signal.physical_dimension) if _has_scale(signal) else None,
        signal.sampling_frequency,
        signal.transducer_type,
    )


def _annotations(annotations: Sequence[Any], fastest: Column, sheet: Sheet) -> Column:
    """As a column of labels. Where none states a duration, each lasts until the next."""
    n, rate = len(fastest.values), fastest.rate or 1
    bad = [annotation for annotation in annotations if _BAD_SPAN.match(annotation.text)]
    annotations = [annotation for annotation in annotations if annotation not in bad]
    lasting = [annotation for annotation in annotations if annotation.duration]
    if 0 < len(lasting) < len(annotations):
        sheet.notes.append("only the annotations that state a duration serve as labels")
    ordered = sorted(lasting or annotations, key=lambda annotation: annotation.onset)
    starts = [annotation.onset for annotation in ordered]
    ends = [a.onset + a.duration for a in ordered] if lasting else [*starts[1:], n / rate]
    if any(end - following > 1 / rate for end, following in zip(ends, starts[1:], strict=False)):
        sheet.notes.append("where annotations overlap, the one that starts later is the label")
    text = np.full(n, "", object)
    for annotation, start, end in zip(ordered, starts, ends, strict=False):
        text[max(0, round(start * rate)) : max(0, round(end * rate))] = annotation.text.strip()
    for annotation in bad:
        end = annotation.onset + (annotation.duration or 0)
        text[max(0, round(annotation.onset * rate)) : max(0, round(end * rate))] = ""
        sheet.notes.append(f"{annotation.text!r} marks a bad span or padding, which has no label")
    return text_column(text, "annotations", rate)
