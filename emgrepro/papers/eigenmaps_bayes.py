"""Stride envelopes, Laplacian Eigenmaps and a Bayes classifier (Lashgari and Demircan, 2017)."""

from itertools import pairwise
from typing import Self

import numpy as np
from sklearn.base import BaseEstimator, TransformerMixin
from sklearn.compose import ColumnTransformer
from sklearn.decomposition import PCA
from sklearn.discriminant_analysis import LinearDiscriminantAnalysis
from sklearn.naive_bayes import GaussianNB
from sklearn.neighbors import KNeighborsClassifier
from sklearn.pipeline import Pipeline
from sklearn.preprocessing import StandardScaler

from emgrepro.features import ar_coefficients, mean_frequency, median_frequency
from emgrepro.models import LaplacianEigenmaps
from emgrepro.numerics.checks import check_choice
from emgrepro.numerics.steps import scaled, step
from emgrepro.papers._method import Method, Recipe
from emgrepro.signals import ampd, band_pass, envelope, time_normalise

N_POINTS = 500


def stride_features(
    x: np.ndarray,
    fs: float,
    marks: np.ndarray | None = None,
    *,
    n_strides: int = 5,
    spectrum_of: str = "envelope",
) -> np.ndarray:
    """One muscle's recording as (strides, 503): the envelope's points, AR(1), MNF and MDF.

    Strides run between ``marks``, by default the envelope's AMPD peaks. The middle ``n_strides``
    are taken, or all if there are fewer. The last three features describe the ``"envelope"`` or
    the high-passed ``"emg"``.
    """
    check_choice("spectrum_of", spectrum_of, ("envelope", "emg"))
    smooth = envelope(x, fs=fs)
    smooth -= smooth.min()
    marks = ampd(smooth, edges=True) if marks is None else marks
    first = max(0, (len(marks) - 1 - n_strides) // 2)
    bounds = marks[first : first + n_strides + 1]
    source = smooth if spectrum_of == "envelope" else band_pass(x, 20, None, fs=fs)
    strides = [source[start:stop] for start, stop in pairwise(bounds)]
    extras = [
        (
            ar_coefficients(stride, 1)[0],
            mean_frequency(stride, fs=fs),
            median_frequency(stride, fs=fs),
        )
        for stride in strides
    ]
    return np.hstack([time_normalise(smooth, bounds, N_POINTS), np.reshape(extras, (-1, 3))])


def window_features(x: np.ndarray, fs: float, n_points: int = 50) -> np.ndarray:
    """As `stride_features`, (..., n_points + 3), with each window of ``x`` taken as one cycle.

    An envelope cut off at 24 Hz needs no more than 50 points a second.
    """
    smooth = envelope(x, fs=fs)
    points = smooth[..., np.rint(np.linspace(0, x.shape[-1] - 1, n_points)).astype(int)]
    spectral = [mean_frequency(smooth, fs=fs), median_frequency(smooth, fs=fs)]
    return np.concatenate([points, ar_coefficients(smooth, 1), np.stack(spectral, -1)], axis=-1)


def make_pipeline(
    embedding: BaseEstimator | str | None = None,
    classifier: BaseEstimator | None = None,
    *,
    extras: str = "unscaled",
) -> Pipeline:
    """Peak normalisation, Laplacian Eigenmaps and a Bayes classifier, for strides.

    Parameters
    ----------
    embedding, classifier : estimator
        By default two-dimensional Eigenmaps of 20 neighbours, and Gaussian naive Bayes.
    extras : {"unscaled", "standardised", "left out"}
        How AR(1), MNF and MDF enter.

    Returns
    -------
    Pipeline
        From (strides, 504) to labels. A row is a group number followed by `stride_features`.
        Strides of one group, such as a runner, share a normalising peak.

    Examples
    --------
    >>> import numpy as np
    >>> from emgrepro.papers import eigenmaps_bayes
    >>> x = np.random.default_rng(0).normal(size=30_001)  # one muscle, 30 s at 1000 Hz
    >>> strikes = np.arange(0, 30_001, 1000)
    >>> strides = eigenmaps_bayes.stride_features(x, 1000, strikes, n_strides=30)
    >>> X = np.insert(strides, 0, 1, axis=1)  # all from runner 1
    >>> eigenmaps_bayes.make_pipeline().fit(X, ["slow", "fast"] * 15).predict(X).shape
    (30,)
    """
    if isinstance(embedding, int | float):
        raise TypeError("the sampling rate goes to stride_features; call make_pipeline()")
    treatments = {"unscaled": "passthrough", "standardised": StandardScaler(), "left out": "drop"}
    check_choice("extras", extras, treatments)
    points = [("points", "passthrough", slice(N_POINTS))]
    return Pipeline(
        [
            ("normalise", PeakNormaliser()),
            ("extras", ColumnTransformer(points, remainder=treatments[extras])),
            ("embed", LaplacianEigenmaps(2, 20) if embedding is None else embedding),
            ("classify", GaussianNB() if classifier is None else classifier),
        ]
    )


def _recipe(fs: float, seed: int, *, n_components: int = 2, eigenmaps: bool = True) -> Recipe:
    embedding = LaplacianEigenmaps(n_components, 20)
    if not eigenmaps:
        embedding = PCA(n_components, random_state=seed)
    return Recipe(
        window=0.25,
        hop=0.25,
        features=Pipeline([("envelope", step(window_features, fs=fs))]),
        classifier=scaled(embedding, GaussianNB()),
    )


METHOD = Method(
    "Envelope, Eigenmaps",
    _recipe,
    colour="C3",
    marker="v",
    ablations={"Envelope, PCA": {"eigenmaps": False}},
    candidates={"n_components": [2, 4, 6, 10, 20, 40]},
    classifier_name="Eigenmaps",
    description="The envelope's Laplacian Eigenmap, with a Bayes classifier",
    references=["lashgari2017"],
    position=2,
)


def classifiers() -> dict[str, BaseEstimator]:
    """The three of Table I."""
    return {
        "Bayes": GaussianNB(),
        "1-NN": KNeighborsClassifier(1),
        "Fisher": LinearDiscriminantAnalysis(),
    }


class PeakNormaliser(TransformerMixin, BaseEstimator):
    """Divides the envelope by its group's peak in training, and drops the group column.

    A group that training did not hold gets the median of the known peaks.
    """

    def fit(self, X: np.ndarray, y: object = None) -> Self:
        if np.ndim(X) != 2 or np.shape(X)[1] <= N_POINTS:
            raise ValueError(f"a row must be a group and stride_features, but X is {np.shape(X)}")
        groups, peaks = X[:, 0], X[:, 1 : 1 + N_POINTS].max(axis=1)
        self.peaks_ = {group: peaks[groups == group].max() or 1.0 for group in np.unique(groups)}
        return self

    def transform(self, X: np.ndarray) -> np.ndarray:
        typical = np.median(list(self.peaks_.values()))
        features = X[:, 1:].astype(float)
        features[:, :N_POINTS] /= [[self.peaks_.get(group, typical)] for group in X[:, 0]]
        return features
