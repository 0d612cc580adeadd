"""What a benchmark found, in figures and in words."""

from dataclasses import dataclass, field
from typing import Any

import pandas as pd

from emgrepro.comparison._answers import batch_warning
from emgrepro.comparison._calibration import UNCALIBRATED
from emgrepro.comparison._rivals import ADAPTIVE, CALIBRATION, NO_LABELS
from emgrepro.comparison.benchmarking.scoring import Scored
from emgrepro.comparison.benchmarking.standings import Standings
from emgrepro.comparison.benchmarking.stored import COLUMNS, PROTOCOLS
from emgrepro.numerics.plurals import counted

SIMULATED = "This run is on SIMULATED data. It shows only whether a method runs, and ranks nothing."
# In somebody's paper, "our" would mean theirs.
_IN_A_PAPER = {
    "Our decoder": "emgrepro decoder",
    ADAPTIVE: "emgrepro adaptive",
    NO_LABELS: "emgrepro adaptive",
}


@dataclass(eq=False)
class Benchmark:
    """What `benchmark` found.

    Attributes
    ----------
    methods
        The names of yours.
    failures
        By method and set, the traceback of each that failed.
    """

    methods: list[str]
    rivals: pd.DataFrame = field(repr=False)
    seed: int
    simulated: bool
    tasks: dict[str, dict[str, Any]] = field(default_factory=dict, repr=False)
    scored: dict[tuple[str, str], Scored] = field(default_factory=dict, repr=False)
    failures: dict[tuple[str, str], str] = field(default_factory=dict, repr=False)

    @property
    def scores(self) -> pd.DataFrame:
        """``data``, ``protocol``, ``subject``, ``method`` and ``accuracy``: yours, then the book's.

        A simulated run has yours alone, and says so after the name of each set.
        """
        label = " (simulated)" * self.simulated
        parts = [
            own.accuracy.reset_index(name="accuracy").assign(method=method, data=name + label)
            for (method, name), own in self.scored.items()
        ]
        parts.append(self.rivals[: 0 if self.simulated else None])
        return pd.concat(parts, ignore_index=True)[COLUMNS]

    @property
    def uses_other_rows(self) -> list[str]:
        """The methods whose answer for a decision depends on the other test rows."""
        named = [method for (method, _), own in self.scored.items() if own.uses_other_rows]
        return list(dict.fromkeys(named))

    def standings(self) -> dict[str, dict[str, Standings]]:
        """By each of your methods and protocol, on the sets that the method finished."""
        scores, found = self.scores, {}
        for method in [] if self.simulated else self.methods:
            own = set(scores.loc[scores["method"] == method, "protocol"])
            found[method] = {
                protocol: Standings.of(scores, protocol).around(method)
                for protocol in PROTOCOLS
                if protocol in own
            }
        return {method: own for method, own in found.items() if own}

    def label(self, method: str, protocol: str) -> str:
        """Its name, with what a reader of its score must know."""
        notes = ["uses other test rows"] * (method in self.uses_other_rows)
        if protocol == "calibrated":
            yours = {name: own.calibration for (name, _), own in self.scored.items()}
            notes.append((CALIBRATION | yours).get(method, UNCALIBRATED))
        shown = _IN_A_PAPER.get(method, method)
        return f"{shown} ({'; '.join(notes)})" if notes else shown

    def answers(self) -> list[str]:
        """For each of your methods and protocol: its rank, what it beats, and what is undecided."""
        return [
            self._answer(method, protocol, standings)
            for method, by_protocol in self.standings().items()
            for protocol, standings in by_protocol.items()
        ]

    def cautions(self) -> list[str]:
        failed = [
            f"{method} failed on {name}, and has no score there." for method, name in self.failures
        ]
        return [SIMULATED] * self.simulated + [*map(batch_warning, self.uses_other_rows), *failed]

    def _answer(self, method: str, protocol: str, standings: Standings) -> str:
        mean, low, high = standings.accuracy(method)
        sets, leads = list(standings.sets), standings.leads(method)
        where = ", ".join(sets) if len(sets) < 4 else counted(len(sets), "set")
        text = (
            f"Under {protocol}, on {where}, {self.label(method, protocol)} "
            f"{'is not comparable, but would rank' if method in self.uses_other_rows else 'ranks'} "
            f"{standings.rank(method)} of {len(leads) + 1}, with {mean:.1f}% ({low:.1f} to "
            f"{high:.1f})."
        )
        groups = {
            "It beats": [name for name, lead in leads.items() if lead.low > 0],
            "It is beaten by": [name for name, lead in leads.items() if lead.high < 0],
            "Undecided": [name for name, lead in leads.items() if lead.low <= 0 <= lead.high],
        }
        for heading, names in groups.items():
            shown = [self.label(name, protocol) for name in names]
            text += f"\n  {heading}: {' | '.join(shown) or 'none'}"
        return text
