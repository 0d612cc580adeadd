"""The one type that every loader returns."""

from dataclasses import dataclass, replace
from typing import NamedTuple, Self

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from emgrepro.numerics.plurals import counted


class Trial(NamedTuple):
    """One recording, as a loader or the simulator hands it over."""

    label: str
    number: int
    signal: np.ndarray
    rate: float
    events: np.ndarray = np.empty(0, np.int64)
    session: str = ""


@dataclass(frozen=True, eq=False, repr=False)
class Recordings:
    """Recordings of one data set. Position i means the same recording in every field.

    Attributes
    ----------
    signals
        Arrays of (channels, samples), whose lengths may differ.
    rates
        The sampling rates, in Hz.
    table
        The ``subject``, ``label`` and ``trial`` of each, and a unique ``recording`` name. The sets
        from other labs also have a ``session``, within which the trials are numbered.
    events
        Sample positions of known events: right foot strikes in the running data.
    simulated
        Whether these come from the simulator.
    """

    name: str
    signals: tuple[np.ndarray, ...]
    rates: np.ndarray
    table: pd.DataFrame
    channels: tuple[str, ...]
    unit: str
    events: tuple[np.ndarray, ...]
    simulated: bool = False

    def __len__(self) -> int:
        return len(self.signals)

    def __repr__(self) -> str:
        origin = "SIMULATED" if self.simulated else "real"
        return (
            f"<{counted(len(self), f'{origin} recording')} of {self.name!r}: "
            f"{counted(len(self.subjects), 'subject')}, "
            f"{counted(len(self.labels), 'class', 'classes')}, "
            f"{counted(len(self.channels), 'channel')}>"
        )

    @property
    def subjects(self) -> list[str]:
        return self.table["subject"].unique().tolist()

    @property
    def labels(self) -> list[str]:
        """The classes, in the data set's own order."""
        return self.table["label"].unique().tolist()

    @property
    def sessions(self) -> list[str]:
        """In the data set's own order, which starts with the one that its makers train on."""
        return self.table["session"].unique().tolist() if "session" in self.table else []

    @property
    def fs(self) -> float:
        """The sampling rate, if all recordings share one."""
        rates = np.unique(self.rates)
        if len(rates) != 1:
            raise ValueError(f"these recordings have the rates {rates.tolist()} Hz; use .rates")
        return float(rates[0])

    def stack(self) -> np.ndarray:
        """All signals as one array (recordings, channels, samples)."""
        if len({signal.shape for signal in self.signals}) != 1:
            raise ValueError("these recordings differ in length; use .signals")
        return np.stack(self.signals)

    def select(self, **wanted: ArrayLike) -> Self:
        """The recordings with the given value, or values, in each named column of the table."""
        keep = np.ones(len(self), bool)
        for column, values in wanted.items():
            if column not in self.table:
                raise ValueError(f"unknown column {column!r}; choose from {list(self.table)}")
            keep &= self.table[column].isin(np.atleast_1d(values)).to_numpy()
        rows = np.flatnonzero(keep)
        if not len(rows):
            raise ValueError(f"no recording of {self.name!r} has {wanted}")
        return replace(
            self,
            signals=tuple(self.signals[row] for row in rows),
            rates=self.rates[rows],
            table=self.table.iloc[rows].reset_index(drop=True),
            events=tuple(self.events[row] for row in rows),
        )
