"""SSA statistics and a graph pattern, through NCA into an ELM (Tyagi, 2023)."""

from collections.abc import Sequence

import numpy as np
from sklearn.pipeline import Pipeline
from sklearn.preprocessing import StandardScaler

from emgrepro.features import extract, graph_histograms
from emgrepro.models import ExtremeLearningMachine, NCASelector
from emgrepro.numerics.checks import as_signal, check_choice, check_count
from emgrepro.numerics.steps import chain, in_chunks, join_channels, step
from emgrepro.papers._method import Method, Recipe
from emgrepro.signals import ssa, windows

N_GRAPH_FEATURES = 768
_THRESHOLDS = {"WAMP": 0.1, "ZC": 0.1, "MYOP": 0.016, "SSC": 0.01, "IALV": 2}  # Table 4.1
_N_SNIPPETS = 20
_SNIPPET = 50  # samples in one snippet, as in the thesis
_SHORTEST_SEGMENT = 60  # samples; the graph pattern needs 54


def make_pipeline(*, gain: float = 1000, seed: int = 0) -> Pipeline:
    """SSA statistics and a graph pattern, NCA and an ELM. It needs no sampling rate.

    Parameters
    ----------
    gain : float
        Brings the signal to millivolts, for the thresholds. The default is for volts.
    seed : int
        Of NCA and the ELM.

    Returns
    -------
    Pipeline
        From band-passed segments (rows, channels, samples) of at least 80 samples to labels.

    Examples
    --------
    >>> import numpy as np
    >>> from emgrepro.papers import ssa_elm
    >>> y = np.arange(60) % 2  # two gestures, each strongest on its own channel
    >>> X = np.random.default_rng(0).normal(size=(60, 2, 100)) * (1 + 4 * np.eye(2)[y, :, None])
    >>> ssa_elm.make_pipeline(gain=0.1).fit(X, y).predict(X[:4]).tolist()
    [0, 1, 0, 1]
    """
    return chain(make_features(gain=gain), make_classifier(seed=seed))


def make_strongest_pipeline(*, gain: float = 1000, seed: int = 0) -> Pipeline:
    """The strongest interpretation, from unfiltered segments (rows, channels, samples) to labels.

    The channels are laid end to end, NCA trains for 12 epochs, and the hidden units are centred on
    training segments. This was found after the test, and departs from the thesis; its chapter says
    where. Give ``fit`` segments that do not overlap, or else a mask of some that do not as
    ``nca__rows``: among overlapping ones NCA learns only to find the same samples again.
    """
    classifier = make_classifier(seed=seed).set_params(nca__n_epochs=12, elm__activation="centres")
    describing = [("end to end", step(_end_to_end)), *make_features(gain=gain).steps]
    return chain(Pipeline(describing), classifier)


def make_features(
    names: Sequence[str] = ("tyagi",),
    *,
    gain: float = 1000,
    block_step: int = 1,
    fill: str = "rows",
    n_snippets: int = _N_SNIPPETS,
) -> Pipeline:
    """Gives (rows, channels, 5808) in float32: the statistics, then the 768 graph features.

    The default ``gain`` turns volts into millivolts. Each snippet has 252 of the statistics.
    """
    check_count("n_snippets", n_snippets)
    settings = {"names": names, "gain": gain, "block_step": block_step, "fill": fill}
    return Pipeline([("describe", step(_segment_features, **settings, n_snippets=n_snippets))])


def make_classifier(n_features: int = 270, n_hidden: int = 250, *, seed: int = 0) -> Pipeline:
    return Pipeline(
        [
            ("join", step(join_channels)),
            ("nca", NCASelector(n_features, random_state=seed)),
            ("scale", StandardScaler()),
            ("elm", ExtremeLearningMachine(n_hidden, "rbf", random_state=seed)),
        ]
    )


def _recipe(
    fs: float,
    seed: int,
    *,
    ridge: float = 1e-6,
    units: str = "rbf",
    only: str | None = None,
    whole_snippets: bool = False,
) -> Recipe:
    """``whole_snippets`` keeps their length in samples, and so takes fewer at a lower rate."""
    check_choice("kind of feature", only, (None, "statistics", "graph"))
    window, n_snippets = 0.25, _N_SNIPPETS
    if whole_snippets:
        length = max(round(window * fs), _SHORTEST_SEGMENT)
        window, n_snippets = length / fs, min(_N_SNIPPETS, length // _SNIPPET)
    features = make_features(gain=1, n_snippets=n_snippets)
    if only == "statistics":
        features.steps.append(("without graph", step(_without_graph)))
    elif only == "graph":
        features = Pipeline([("graph", step(_graph_alone))])
    steps = make_classifier(seed=seed).set_params(elm__alpha=ridge, elm__activation=units)
    return Recipe(window, 0.25, features, steps[2:], filtered=True, selector=steps["nca"])


METHOD = Method(
    "SSA, ELM",
    _recipe,
    colour="C6",
    marker="X",
    ablations={"SSA alone": {"only": "statistics"}, "Graph alone": {"only": "graph"}},
    candidates={"ridge": [1e-6, 1, 30], "units": ["rbf", "centres"]},
    at_low_rates={"whole_snippets": True},
    classifier_name="ELM",
    description="Singular spectrum and graph features, with an extreme learning machine",
    references=["tyagi2023", "yang2012"],
    position=5,
)


def _without_graph(features: np.ndarray) -> np.ndarray:
    return features[..., :-N_GRAPH_FEATURES]


def _graph_alone(x: np.ndarray) -> np.ndarray:
    return graph_histograms(x).astype(np.float32)


def _end_to_end(x: np.ndarray) -> np.ndarray:
    return join_channels(np.asarray(x))[:, None]


def _segment_features(
    x: np.ndarray,
    names: Sequence[str],
    gain: float,
    block_step: int,
    fill: str,
    n_snippets: int = _N_SNIPPETS,
) -> np.ndarray:
    def describe(chunk: np.ndarray) -> np.ndarray:
        chunk = gain * as_signal(chunk, 4 * n_snippets, f"cutting {n_snippets} snippets")
        parts = np.concatenate([chunk[..., None, :], ssa(chunk, 5)], axis=-2)
        snippets = windows(np.stack([parts, np.abs(parts)], axis=-2), chunk.shape[-1] // n_snippets)
        statistics = extract(snippets[..., :n_snippets, :], names, thresholds=_THRESHOLDS)
        graph = graph_histograms(chunk, step=block_step, fill=fill)
        flat = statistics.reshape(*chunk.shape[:-1], -1)
        return np.concatenate([flat, graph], axis=-1, dtype=np.float32)

    return in_chunks(describe, x, 2**16)
