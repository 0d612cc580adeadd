"""EMD and Hilbert features into LDA (Sapsanis, Georgoulas and Tzes, 2013)."""

import numpy as np
from sklearn.pipeline import Pipeline

from emgrepro.features import GROUPS, extract
from emgrepro.models import DimensionSearchLDA
from emgrepro.numerics.steps import chain, in_chunks, join_channels, step
from emgrepro.papers._method import Method, Recipe
from emgrepro.signals import instantaneous_frequency, onset, sift

_PARTS = ("signal", "IMF 1", "IMF 2", "IMF 3", "residual")
#: The (part, feature) of each of one channel's 49 columns.
COLUMNS = (
    *((part, name) for part in _PARTS for name in GROUPS["sapsanis"]),
    *((part, f"IF {name}") for part in _PARTS[1:4] for name in ("median", "STD", "KURT")),
)


def contraction_start(
    x: np.ndarray, fs: float, threshold: float = 10, latest: float | None = 2.0
) -> np.ndarray:
    """For (..., channels, samples): where either channel's 40 ms IEMG first passes ``threshold``.

    ``latest``, in seconds, caps the answer.
    """
    start = onset(x, round(0.04 * fs), threshold).min(axis=-1)
    return start if latest is None else np.minimum(start, round(latest * fs))


def make_pipeline(fs: float, reduction: str = "pca", *, seed: int = 0) -> Pipeline:
    """Features of the signal and its IMFs, dimensionality reduction and LDA.

    Give ``fit`` each row's recording as ``lda__groups`` if the windows overlap.

    Parameters
    ----------
    fs : float
        The sampling rate, in Hz.
    reduction : {"pca", "relief"}
        See `emgrepro.models.DimensionSearchLDA`.
    seed : int
        Of the inner splits.

    Returns
    -------
    Pipeline
        From windows (rows, channels, samples) to labels. WAMP's threshold is 0.1 in their unit.

    Examples
    --------
    >>> import numpy as np
    >>> from emgrepro.papers import emd_lda
    >>> y = np.arange(60) % 2  # two gestures, each strongest on its own channel
    >>> X = np.random.default_rng(0).normal(size=(60, 2, 100)) * (1 + 4 * np.eye(2)[y, :, None])
    >>> emd_lda.make_pipeline(200).fit(X, y).predict(X[:4]).tolist()
    [0, 1, 0, 1]
    """
    return chain(make_features(fs), make_classifier(reduction, seed=seed))


def make_features(
    fs: float,
    *,
    wamp: float = 0.1,
    stop: str = "rilling",
    ends: str = "emd",
    backend: str = "numba",
) -> Pipeline:
    """Gives (rows, channels, 49), in the order of `COLUMNS`."""
    sifting = {"stop": stop, "ends": ends, "backend": backend}
    return Pipeline([("emd", step(_mode_features, fs=fs, wamp=wamp, sifting=sifting))])


def make_classifier(reduction: str = "pca", *, seed: int = 0) -> Pipeline:
    return Pipeline(
        [("join", step(join_channels)), ("lda", DimensionSearchLDA(reduction, random_state=seed))]
    )


def _recipe(
    fs: float, seed: int, *, wamp: float = 0.1, reduction: str = "pca", emd: bool = True
) -> Recipe:
    plain = Pipeline([("plain", step(extract, names="sapsanis", thresholds={"WAMP": wamp}))])
    return Recipe(
        window=0.3,
        hop=0.25,
        features=make_features(fs, wamp=wamp) if emd else plain,
        classifier=make_classifier(reduction, seed=seed)["lda"],
    )


METHOD = Method(
    "EMD, LDA",
    _recipe,
    colour="C5",
    marker="P",
    ablations={"No EMD": {"emd": False}},
    candidates={"wamp": [0.1, 0.03, 0.01], "reduction": ["pca", "relief"]},
    classifier_name="PCA + LDA",
    description="Features of the signal and its empirical modes, with PCA and LDA",
    references=["sapsanis2013"],
    position=4,
)


def _mode_features(x: np.ndarray, fs: float, wamp: float, sifting: dict[str, str]) -> np.ndarray:
    def describe(chunk: np.ndarray) -> np.ndarray:
        modes = sift(chunk, 3, **sifting)
        parts = np.concatenate([chunk[..., None, :], modes], axis=-2)
        in_time = extract(parts, "sapsanis", thresholds={"WAMP": wamp})
        frequency = np.sort(instantaneous_frequency(modes[..., :3, :], fs=fs))
        n = frequency.shape[-1]
        median = frequency[..., [(n - 1) // 2, n // 2]].mean(axis=-1, keepdims=True)
        in_frequency = np.concatenate([median, extract(frequency, ["STD", "KURT"])], axis=-1)
        flat = (*chunk.shape[:-1], -1)
        return np.concatenate([in_time.reshape(flat), in_frequency.reshape(flat)], axis=-1)

    return in_chunks(describe, x, 2**17)
