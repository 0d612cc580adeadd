"""Spectrum and pulse shape into a pair of simple classifiers."""

import numpy as np
from sklearn.pipeline import Pipeline

from emgrepro._steps import in_chunks, join_channels, step
from emgrepro.features import spectrum_and_shape
from emgrepro.models import DiscriminantEnsemble

#: In seconds. A longer decision sums the probabilities of windows this long and this far apart.
WINDOW, STEP = 0.2, 0.05


def make_pipeline(fs: float) -> Pipeline:
    """From unfiltered windows (rows, channels, samples), in any unit, to labels."""
    return Pipeline([*make_features(fs).steps, ("ensemble", make_classifier())])


def make_features(fs: float) -> Pipeline:
    """Gives (rows, features): `emgrepro.features.spectrum_and_shape`, channel after channel."""
    return Pipeline([("describe", step(_describe, fs=fs))])


def make_classifier() -> DiscriminantEnsemble:
    return DiscriminantEnsemble(own_share=0.2, ridge=0.01, C=1.0)


def _describe(x: np.ndarray, fs: float) -> np.ndarray:
    return join_channels(in_chunks(lambda chunk: spectrum_and_shape(chunk, fs=fs), x, 2**15))
