"""From a text file's bytes to its lines."""

import re
import unicodedata
from typing import NamedTuple

from emgrepro.errors import ReadError
from emgrepro.files._sheets import UNKNOWN

_UTF_8 = ["ascii", "utf_8"]
_WIDE = ["utf_16", "utf_16_le", "utf_16_be", "utf_32", "utf_32_le", "utf_32_be"]
# Latin-1 takes the five bytes that cp1252 lacks, as in the noise of a board that starts up.
_CODE_PAGES = ["cp1252", "latin_1"]
_CONTROLS = re.compile(r"[\0-\x08\x0e-\x1a]")
_LOOKALIKES = {"\u2212": "-", "\xa0": " ", "\u202f": " ", "\ufeff": "", "\u200b": ""}
_LOOKALIKES |= {sign.encode().decode("cp1252"): sign for sign in "µμ°"}  # of units, garbled


class Text(NamedTuple):
    lines: list[str]
    is_utf_8: bool
    notes: list[str]


def decode(raw: bytes, encoding: str | None, notes: list[str]) -> list[str]:
    """The lines of a text file. ``notes`` gains a line if the encoding had to be guessed."""
    text = text_of(raw, encoding)
    notes += text.notes
    return text.lines


def text_of(raw: bytes, encoding: str | None) -> Text:
    """A file that shows itself to be Unicode is read so, whatever the user's ``encoding``."""
    from charset_normalizer import from_bytes

    # Tables of numbers look like a mess beside prose, so the usual threshold would refuse some.
    found = from_bytes(raw, cp_isolation=_UTF_8 + _WIDE + _CODE_PAGES, threshold=1).best()
    notes = []
    is_evident = found is not None and (found.bom or found.encoding in _WIDE)
    if encoding and not is_evident:
        content = _as_told(raw, encoding)
    elif found is None:
        raise ReadError(f"{UNKNOWN}, or give --encoding if it is text and is not cut off")
    else:
        content, encoding = str(found), found.encoding
        if encoding in _CODE_PAGES:
            notes.append(f"it is not UTF-8, so was read as {encoding}; --encoding can change that")
    content = content.rstrip("\0\x1a")
    if _is_json(content) or _is_binary(content):
        raise ReadError(UNKNOWN)
    return Text(split_lines(content), encoding in _UTF_8, notes)


def _as_told(raw: bytes, encoding: str) -> str:
    try:
        return raw.decode(encoding)
    except LookupError as error:
        raise ReadError(f"unknown --encoding {encoding!r}; try utf-8 or cp1252") from error
    except UnicodeError as error:
        raise ReadError(f"it is cut off, or not {encoding} text; see --encoding") from error


def _is_json(text: str) -> bool:
    opens = re.match(r'\s*(\{\s*"|\[\s*[\n[{])', text[:100])
    return bool(opens) and text[-20:].rstrip().endswith(("}", "]"))


def _is_binary(text: str) -> bool:
    """A header of text may come first. Further on, zeros may be only a card's unwritten blocks."""
    start, rest = text[:4000], text[4000 :: len(text) // 4000 | 1].replace("\0", "")
    n_in_start, n_in_rest = (len(_CONTROLS.findall(part)) for part in (start, rest))
    return n_in_start > len(start) / 50 or n_in_rest > max(20, len(rest) / 100)


def split_lines(text: str) -> list[str]:
    """With plain signs for their lookalikes, and a quoted cell's line breaks turned to spaces."""
    if not text.isascii():
        text = re.sub("[\uff01-\uff5e]", lambda wide: chr(ord(wide[0]) - 0xFEE0), text)
        text = unicodedata.normalize("NFC", text)
        for odd, usual in _LOOKALIKES.items():
            text = text.replace(odd, usual)
    if "\0" in text:
        text = text.replace("\0", "\ufffd")  # pandas would end the cell there, in silence
    lines = text.replace("\r\n", "\n").replace("\r", "\n").split("\n")
    for first in range(len(lines)) if '"' in text else ():
        if lines[first].count('"') % 2 and re.search(r'(^|[,;\t|])"[^"]*$', lines[first]):
            following = lines[first + 1 : first + 9]
            for n, line in enumerate(following, 1):
                if (" ".join(following[:n]).count('"') % 2) and '"' in line:
                    joined = " ".join(lines[first : first + n + 1])
                    lines[first : first + n + 1] = [joined] + [""] * n  # line numbers stay
                    break
    return lines
