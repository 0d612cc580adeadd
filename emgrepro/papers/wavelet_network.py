"""Wavelet-band features into a six-layer network (Azhiri, Esmaeili and Nourani, 2021)."""

from collections.abc import Mapping, Sequence

import numpy as np
from sklearn.pipeline import Pipeline
from sklearn.preprocessing import StandardScaler

from emgrepro.features import extract
from emgrepro.models import DenseNetwork
from emgrepro.numerics.steps import chain, in_chunks, join_channels, scaled, step
from emgrepro.papers._method import Method, Recipe
from emgrepro.signals import wavelet_bands

FEATURES = ("azhiri-conventional", "azhiri-new")


def make_pipeline(
    names: Sequence[str] = FEATURES, *, gain: float = 1000, seed: int = 0
) -> Pipeline:
    """Features of three wavelet bands, standardisation and a network. It needs no sampling rate.

    `emgrepro.models.fuse` joins the probabilities of several windows.

    Parameters
    ----------
    names : list of str
        Features or groups, as for `emgrepro.features.extract`.
    gain : float
        Brings the signal to millivolts, for the thresholds. The default is for volts.
    seed : int
        Of the network.

    Returns
    -------
    Pipeline
        From windows (rows, channels, samples) of at least 13 samples to labels.

    Examples
    --------
    >>> import numpy as np
    >>> from emgrepro.papers import wavelet_network
    >>> y = np.arange(60) % 2  # two gestures, each strongest on its own channel
    >>> X = np.random.default_rng(0).normal(size=(60, 2, 100)) * (1 + 4 * np.eye(2)[y, :, None])
    >>> wavelet_network.make_pipeline(gain=0.1).fit(X, y).predict(X[:4]).tolist()
    [0, 1, 0, 1]
    """
    if isinstance(names, int | float):
        raise TypeError("this pipeline needs no sampling rate; call make_pipeline()")
    return chain(make_features(names, gain=gain), make_classifier(seed=seed))


def make_features(
    names: Sequence[str] = FEATURES,
    *,
    gain: float = 1000,
    thresholds: Mapping[str, float] | None = None,
) -> Pipeline:
    """Gives (rows, channels, bands, features). The default ``gain`` turns volts into millivolts."""
    return Pipeline(
        [("bands", step(_band_features, names=names, gain=gain, thresholds=thresholds))]
    )


def make_classifier(*, n_epochs: int = 60, seed: int = 0) -> Pipeline:
    return Pipeline(
        [
            ("join", step(join_channels)),
            ("scale", StandardScaler()),
            ("network", DenseNetwork((32,) * 6, n_epochs=n_epochs, random_state=seed)),
        ]
    )


def _recipe(
    fs: float, seed: int, *, names: Sequence[str] = FEATURES, gain: float = 1, pace: int = 1
) -> Recipe:
    """The ``gain`` moves all the thresholds, and the scale of the exponential features.

    The ``pace`` multiplies the learning rate, and divides the least number of updates.
    """
    network = make_classifier(seed=seed)["network"]
    # A comparison can have so few rows that the paper's 60 epochs would end too soon.
    network.set_params(min_updates=1200 // pace, learning_rate=pace * network.learning_rate)
    return Recipe(
        window=0.1,
        hop=0.05,
        features=make_features(names, gain=gain),
        classifier=scaled(network),
    )


METHOD = Method(
    "Wavelet, network",
    _recipe,
    colour="C4",
    marker="^",
    ablations={"12 wavelet features": {"names": ["azhiri-conventional"]}},
    candidates={"gain": [1, 0.3, 3], "pace": [1, 4]},
    classifier_name="Network",
    description="Seventeen features of each wavelet band, with a neural network",
    references=["azhiri2021wavelet"],
    position=3,
)


def _band_features(
    x: np.ndarray, names: Sequence[str], gain: float, thresholds: Mapping[str, float] | None
) -> np.ndarray:
    def describe(chunk: np.ndarray) -> np.ndarray:
        bands = wavelet_bands(1.0 * gain * chunk, level=2, wavelet="db1")  # ints would wrap
        return np.stack([extract(band, names, thresholds=thresholds) for band in bands], axis=-2)

    return in_chunks(describe, x)
