"""Each named feature's formula, and what a change of unit does to it."""

from typing import NamedTuple

from emgrepro.features._catalogue import AR, FEATURES, GROUPS, THRESHOLDS

_GROUP_NAMES = {"hudgins": "Baseline", "azhiri": "Wavelet", "sapsanis": "EMD", "tyagi": "SSA"}


class Description(NamedTuple):
    """A gain of g multiplies the feature by g to the ``power``, unless that is ``None``."""

    name: str
    meaning: str
    formula: str
    power: int | None
    threshold: float | None
    used_by: list[str]


def describe_features() -> list[Description]:
    """The names that `extract` knows."""
    facts = {name: (own.meaning, own.formula, own.power) for name, own in FEATURES.items()}
    for stage, name in enumerate(AR, 1):
        facts[name] = ("Autoregressive coefficient", rf"a_{stage} \text{{ by Burg, order 4}}", 0)
    return [
        Description(name, *own, THRESHOLDS.get(name), _users(name)) for name, own in facts.items()
    ]


def _users(name: str) -> list[str]:
    groups = [group for group, members in GROUPS.items() if name in members]
    return [_GROUP_NAMES[group.partition("-")[0]] for group in groups]
