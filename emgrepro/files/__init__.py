"""Users' own files, as their devices saved them."""

from emgrepro.errors import ReadError
from emgrepro.files._doubts import ENVELOPE, doubts
from emgrepro.files._quality import missing, quality, signal_faults
from emgrepro.files._read import read
from emgrepro.files._recording import Recording
from emgrepro.files._sheets import first_few
from emgrepro.files._vocabulary import VOLTS, unit_factor
from emgrepro.files._warning_types import Doubt, Fault
from emgrepro.files._waveforms import is_counter
from emgrepro.files.clock._rate import has_rate
from emgrepro.files.formats import SECOND_SUFFIXES, SUFFIXES
from emgrepro.files.text._decoding import decode

__all__ = [
    "ENVELOPE",
    "SECOND_SUFFIXES",
    "SUFFIXES",
    "VOLTS",
    "Doubt",
    "Fault",
    "ReadError",
    "Recording",
    "decode",
    "doubts",
    "first_few",
    "has_rate",
    "is_counter",
    "missing",
    "quality",
    "read",
    "signal_faults",
    "unit_factor",
]
