"""Warnings that are text to the user, and whose type tells a study's report where they go."""

from typing import Self


class Doubt(str):
    """A warning that a file may not be what it was read as. It names the option that settles it."""


class Fault(str):
    """A warning of a known ``kind``, which reads ``kind: details``."""

    GAP = "gap"
    FILLED = "gaps that were filled, it seems, for lost samples"

    kind: str

    @classmethod
    def of(cls, kind: str, details: str) -> Self:
        fault = cls(f"{kind}: {details}")
        fault.kind = kind
        return fault
