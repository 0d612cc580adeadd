"""The careful way through a text file, which looks at every line and can say what is wrong."""

import io

import numpy as np
import pandas as pd

from emgrepro.errors import ReadError
from emgrepro.files._sheets import Sheet, check_size
from emgrepro.files._warning_types import Fault
from emgrepro.files.text._columns import columns_of, ends_in_a_gap, parse
from emgrepro.files.text._dialect import Dialect, find_dialect, is_blank
from emgrepro.files.text._header import describe
from emgrepro.files.text._sections import Section, find_sections
from emgrepro.files.text._serial_logs import unwrap_log

_FEWEST_LONGER = 5  # lines; fewer are damaged


def read_lines(lines: list[str], decimal: str | None, notes: list[str]) -> list[Sheet]:
    """Every sheet gets the ``notes`` that were made so far."""
    lines = unwrap_log(lines)
    dialect = find_dialect(lines, decimal, notes)
    return sheets_in(lines, dialect, notes)


def sheets_in(lines: list[str], dialect: Dialect, notes: list[str]) -> list[Sheet]:
    return [_sheet(lines, section, dialect, notes) for section in find_sections(lines, dialect)]


def _sheet(lines: list[str], section: Section, dialect: Dialect, notes: list[str]) -> Sheet:
    sheet = Sheet([], notes=notes, has_rows=True)
    header, rows = section.header, section.rows
    widths = _widths([lines[i] for i in rows], dialect)
    usual = int(np.quantile(widths, 0.4, method="lower"))  # every other row may be longer
    if len(rows) > 2 and widths[0] < usual:
        sheet.warnings.append(f"line {rows[0] + 1}, the first of samples, is short and was skipped")
        header, rows, widths = [*header, rows[0]], rows[1:], widths[1:]
    check_size(widths.max(), float(widths.max()) * len(rows))
    body = io.BytesIO("\n".join(lines[i] for i in rows).encode(errors="replace"))
    try:
        frame = parse(
            body,
            dialect,
            names=range(widths.max()),
            skipinitialspace=True,
            float_precision="round_trip",
            low_memory=False,
        )
    except pd.errors.ParserError as error:
        raise ReadError("a quotation mark is never closed; is the file cut off?") from error
    if len(frame) != len(rows):
        raise ReadError("a quoted cell spans lines; remove its line break or quotation mark")
    sheet.columns = columns_of(frame, np.array(rows), dialect, sheet.warnings)
    if len(rows) > 2 and widths[-1] < min(widths[-2], usual) and ends_in_a_gap(frame):
        raise ReadError(f"it is cut off in line {rows[-1] + 1}; restore or remove that line")
    n_titles = max((len(dialect.cells(lines[i])) for i in header[-3:]), default=0)
    has_extra_numbers = frame.iloc[:, usual:].select_dtypes("number").notna().any(axis=1)
    if n_titles <= usual and has_extra_numbers.any():
        _explain_longer_rows(sheet, np.array(rows)[has_extra_numbers], usual)
    describe(sheet, [lines[i] for i in header], dialect)
    if section.skipped:
        sheet.warnings.append(
            f"{len(section.skipped)} lines of text among or after the samples were skipped, from "
            f"line {section.skipped[0] + 1}"
        )
    breaks = np.array(rows[:-1], int)[np.diff(rows) > 1] + 1
    empty = [number for number in breaks if is_blank(lines[number])]
    if 0 < len(empty) < len(rows) - 2:  # one after every row is only the file's spacing
        said = (
            f"empty lines among the samples were skipped in {len(empty)} places, from line "
            f"{empty[0] + 1}; they may stand for lost samples"
        )
        sheet.warnings.append(Fault.of(Fault.GAP, said))
    return sheet


def _explain_longer_rows(sheet: Sheet, longer: np.ndarray, usual: int) -> None:
    """Lines that end in more numbers are a slower sensor's if they come at a steady pace."""
    if len(longer) < _FEWEST_LONGER:
        raise ReadError(f"line {longer[0] + 1} has more cells than the others; repair that line")
    del sheet.columns[usual:]
    said = f"{len(longer)} lines have more cells than the others, from line {longer[0] + 1}"
    steps = np.diff(longer)
    if np.ptp(steps) <= max(1, np.median(steps) / 2):
        sheet.notes.append("the cells at the end of some rows were left out, as a slower sensor's")
    else:
        sheet.doubt = f"{said}: they are damaged, or end in a slower sensor's cells"
        sheet.warnings.append(f"{said}. If those are no other sensor's, repair them")


def _widths(rows: list[str], dialect: Dialect) -> np.ndarray:
    widths = []
    for row in rows:
        if dialect.separator != " " and '"' not in row:
            widths.append(row.count(dialect.separator) + 1)  # much faster than splitting
        else:
            widths.append(len(dialect.cells(row)))
    return np.array(widths)
