"""Text with a channel in each row, as the lines of an ordinary table."""

from itertools import zip_longest

from emgrepro.files._sheets import check_size
from emgrepro.files.text._dialect import Dialect, find_dialect


def transposed(lines: list[str], decimal: str | None) -> list[str]:
    """Lines with under half the cells of the longest are the header, and stay as they are."""
    longest = max(lines, key=len)
    separator = find_dialect([longest[:2000]], decimal, []).separator
    rows = [Dialect(separator, ".").cells(line) for line in lines]
    width = max(map(len, rows))
    header = [line for line, row in zip(lines, rows, strict=True) if len(row) < width / 2]
    series = [row for row in rows if len(row) >= width / 2]
    check_size(len(series), len(series) * width)
    joint = "\t" if separator == " " else separator
    return header + [joint.join(cells) for cells in zip_longest(*series, fillvalue="")]
