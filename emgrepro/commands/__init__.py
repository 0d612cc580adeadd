"""What each command does. Heavy imports stay inside functions, so that ``--help`` is instant."""

import argparse
import math
import re
import sys


def say(text: str) -> None:
    print(f"{text}\n", end="", flush=True)  # in one write, since chapters may report at once


def tell(text: str) -> None:
    """Progress and warnings, which are no part of a command's output."""
    print(printable(text), file=sys.stderr, flush=True)


def printable(text: str) -> str:
    """Without the control characters that would drive a terminal."""
    return "".join(c if c.isprintable() or c == "\n" else ascii(c)[1:-1] for c in text)


def count(text: str) -> int:
    if not text.isdecimal() or int(text) < 1:
        raise argparse.ArgumentTypeError(f"expected a whole number of at least 1, not {text!r}")
    return int(text)


def not_negative(text: str) -> float:
    return 0.0 if re.fullmatch(r"0+\.?0*", text) else positive(text)


def positive(text: str) -> float:
    try:
        if 0 < float(text) < math.inf:
            return float(text)
    except ValueError:
        pass
    raise argparse.ArgumentTypeError(f"expected a positive number, not {text!r}")
