"""Signs that a file is not what it was read as. Each names the option that settles it."""

import re

import numpy as np

from emgrepro.files._recording import Recording
from emgrepro.files._sheets import first_few
from emgrepro.files._warning_types import Doubt
from emgrepro.files._waveforms import finite, spectrum
from emgrepro.files.formats import FORMATS

ENVELOPE = (
    "the signals look like envelopes, from a sensor that rectifies and smooths. Methods for raw "
    "EMG take off their level; to keep it, give --envelope to evaluate"
)
_NO_ROWS = {known.suffix for known in FORMATS} - {".xlsx"}
_A_SAMPLE = re.compile(r"(?i)(sample[ _]?|\d[ _]s)\d+$")
_FEWEST = 200  # samples that tell anything of a distribution
_WORD_LENGTHS = (8, 10, 12, 14, 16, 24, 32)


def doubts(recording: Recording) -> list[Doubt]:
    """Of channels in rows, several samples to a row, lost signs and envelopes."""
    n_channels, n_samples = recording.signal.shape
    if may_lie_in_rows(recording):
        said = f"it was read as {n_channels} channels of only {n_samples} samples"
        return [Doubt(f"{said}. If each row is a channel, give --transpose")]
    rows = [finite(row) for row in recording.signal]
    found = [_packed(recording.signal), _unsigned(recording.channels, rows)]
    if n_channels > 1 and all(_A_SAMPLE.search(name) for name in recording.channels):
        found[0] = found[0] or "its columns are named as samples; see --samples-per-row"
    moving = [x for x in rows if len(x) >= _FEWEST / 2 and x.min() < x.max()]
    if moving and all(_is_envelope(x, recording.fs) for x in moving):
        found.append(ENVELOPE)
    return [Doubt(said) for said in found if said]


def may_lie_in_rows(recording: Recording) -> bool:
    n_channels, n_samples = recording.signal.shape
    return n_channels > max(n_samples, 8) and recording.path.suffix.lower() not in _NO_ROWS


def _packed(signal: np.ndarray) -> str | None:
    """Columns that sample one electrode have one amplitude, as nearly as chance allows.

    Neighbours in a grid are alike too, but less so.
    """
    n_columns, n_rows = signal.shape
    start = signal[:, :5000]
    if n_columns < 12 or n_rows < _FEWEST / 4 or not np.isfinite(start).all():
        return None
    deviations = np.abs(start - start.mean(axis=1, keepdims=True))
    if not (sizes := deviations.mean(axis=1)).all():
        return None
    chance = np.median(deviations.std(axis=1) / sizes) / np.sqrt(start.shape[1])
    for n_channels in range(2, n_columns // 2 + 1):
        per_row, remainder = divmod(n_columns, n_channels)
        if remainder:
            continue
        by_option = {
            "": np.log(sizes).reshape(per_row, n_channels).T,
            " --transpose": np.log(sizes).reshape(n_channels, per_row),
        }
        for option, by_channel in by_option.items():
            within = np.sqrt(by_channel.var(axis=1, ddof=1).mean())
            if within < 1.5 * chance and by_channel.mean(axis=1).std() > 6 * chance:
                return (
                    f"its {n_columns} columns have only {n_channels} amplitudes, in a "
                    f"regular order. If each row holds {per_row} samples of {n_channels} channels, "
                    f"give --samples-per-row {per_row}{option}"
                )
    return None


def _unsigned(names: tuple[str, ...], rows: list[np.ndarray]) -> str | None:
    wrapped = {name: bits for name, x in zip(names, rows, strict=True) if (bits := _wraps_at(x))}
    if not wrapped:
        return None
    bits = max(wrapped.values())
    return (
        f"{first_few([repr(name) for name in wrapped], 8)} jump between 0 and "
        f"{2**bits - 1}, as when negative samples are logged as unsigned; give --signed {bits}"
    )


def _wraps_at(x: np.ndarray) -> int | None:
    """The word length, if values gather at both ends of its range. Clipping fills the middle."""
    if len(x) < _FEWEST / 4 or x.min() < 0 or (x[:1000] % 1).any():
        return None
    bits = int(x.max()).bit_length()
    if bits not in _WORD_LENGTHS:
        return None
    inside = x[(x > 0) & (x < x.max())] / 2**bits
    low, high = np.count_nonzero(inside < 0.25), np.count_nonzero(inside > 0.75)
    gather = min(low, high) >= 3 and low + high > 0.85 * len(inside)
    n_jumps = np.count_nonzero(np.abs(np.diff(x)) > 0.75 * 2**bits)
    return bits if gather and n_jumps > min(low, high) / 10 + 4 else None


def _is_envelope(x: np.ndarray, fs: float) -> bool:
    """Raw EMG has little power below 20 Hz, and an envelope has most of its own there."""
    if x.min() < -0.05 * x.max():  # noise may take an envelope a little below 0
        return False
    frequencies, power = spectrum(x / np.abs(x).max(), fs, min(len(x), max(64, round(fs))))
    return bool(power[frequencies < min(20, fs / 8)].sum() > 0.6 * power.sum())
