"""How a method enters a comparison."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from sklearn.base import BaseEstimator
from sklearn.pipeline import Pipeline


class Recipe(NamedTuple):
    """What a method does at one sampling rate, for any number of channels.

    Attributes
    ----------
    window, hop
        In seconds. A longer decision is cut into such windows, whose votes are averaged.
    features
        Steps that learn nothing, from windows (rows, channels, samples) to (rows, ...).
    classifier
        It is fitted on those, laid out as (rows, features).
    filtered
        Whether a decision is first band-passed, from 20 to 450 Hz as far as its rate allows.
    selector
        It is fitted before the classifier, and counts as part of the features.
    """

    window: float
    hop: float
    features: Pipeline
    classifier: BaseEstimator
    filtered: bool = False
    selector: BaseEstimator | None = None


@dataclass(frozen=True)
class Method:
    """All that the comparisons know of a method. A paper's module declares one as ``METHOD``.

    Saved models rebuild their features from ``name``, so a released name keeps its defaults.

    Attributes
    ----------
    name
        As ``"Features, classifier"``.
    recipe
        Gives the `Recipe` for ``(fs, seed)``. Its keyword arguments are the hyperparameters.
    colour, marker
        As matplotlib takes them.
    ablations
        By name, the hyperparameters that take the method's own idea out.
    candidates
        For each hyperparameter that is worth tuning, the values to try, with its default first. A
        fair trial gives every method six combinations.
    ablation_candidates
        The same by name, for an ablation that has other hyperparameters.
    at_low_rates
        The hyperparameters that let it run on other labs' recordings, down to 200 Hz.
    classifier_name
        The heading of its column, where features and classifiers are swapped.
    description
        A few words that tell a benchmark's user what it is.
    references
        The keys in ``book/references.bib`` that a benchmark's user should cite.
    position
        Its place among the papers; by default after them.
    """

    name: str
    recipe: Callable[..., Recipe]
    colour: str
    marker: str
    ablations: Mapping[str, Mapping[str, Any]] = field(default_factory=dict)
    candidates: Mapping[str, Sequence[Any]] = field(default_factory=dict)
    ablation_candidates: Mapping[str, Mapping[str, Sequence[Any]]] = field(default_factory=dict)
    at_low_rates: Mapping[str, Any] = field(default_factory=dict)
    classifier_name: str | None = None
    description: str = ""
    references: Sequence[str] = ()
    position: float = float("inf")
