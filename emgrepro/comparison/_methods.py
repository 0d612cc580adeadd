"""The methods that are compared: every paper's own declaration, the baselines and our decoder."""

import pkgutil
from collections.abc import Callable
from functools import partial

import numpy as np
from sklearn.discriminant_analysis import LinearDiscriminantAnalysis
from sklearn.pipeline import make_pipeline

from emgrepro import decoder, papers
from emgrepro.features import extract, log_covariance, log_td_ar, ls4, td_psd
from emgrepro.numerics.steps import scaled, step
from emgrepro.papers import Method, Recipe


def _baseline(
    describe: Callable[..., np.ndarray],
    fs: float,
    seed: int,
    shrinkage: float = 0,
    **settings: object,
) -> Recipe:
    lda = (
        LinearDiscriminantAnalysis("lsqr", shrinkage) if shrinkage else LinearDiscriminantAnalysis()
    )
    return Recipe(
        window=0.2,
        hop=0.05,
        features=make_pipeline(step(describe, **settings)),
        classifier=scaled(lda),
    )


def _hudgins(x: np.ndarray, threshold: float = 0) -> np.ndarray:
    return extract(x, "hudgins", thresholds={"ZC": threshold, "SSC": threshold**2})


def _decoder(fs: float, seed: int) -> Recipe:
    return Recipe(
        decoder.WINDOW, decoder.STEP, decoder.make_features(fs), decoder.make_classifier()
    )


def _declared_by_papers() -> dict[str, Method]:
    declared = {}
    for found in pkgutil.iter_modules(papers.__path__):
        if not found.name.startswith("_"):
            declared[found.name.replace("_", "-")] = getattr(papers, found.name).METHOD
    return dict(sorted(declared.items(), key=lambda entry: entry[1].position))


def _by_name(*methods: Method) -> dict[str, Method]:
    names = [name for method in methods for name in (method.name, *method.ablations)]
    if repeated := [name for name in names if names.count(name) > 1]:
        raise ValueError(f"two methods are named {repeated[0]!r}; rename the new one")
    return {method.name: method for method in methods}


_SHRINKAGES = {"shrinkage": [0, 0.001, 0.01, 0.03, 0.1, 0.3]}
_BASELINES = (
    Method(
        "Hudgins, LDA",
        partial(_baseline, _hudgins),
        colour="C0",
        marker="o",
        candidates={"threshold": [0, 0.01, 0.03], "shrinkage": [0, 0.1]},
        classifier_name="LDA",
        description="Mean absolute value, zero crossings, slope sign changes and waveform length",
        references=["hudgins1993"],
    ),
    Method(
        "Log TD-AR, LDA",
        partial(_baseline, log_td_ar),
        colour="C1",
        marker="*",
        candidates=_SHRINKAGES,
        description="Hudgins' features, RMS and four AR coefficients, with log amplitudes",
        references=["huang2005"],
    ),
)
_FURTHER_BASELINES = (  # LibEMG is cited where we follow its definition
    Method(
        "TD-PSD, LDA",
        partial(_baseline, td_psd),
        colour="C1",
        marker="<",
        candidates=_SHRINKAGES,
        description="Time-domain descriptors of the power spectrum",
        references=["altimemy2016", "eddy2023libemg"],
    ),
    Method(
        "LS4, LDA",
        partial(_baseline, ls4),
        colour="C1",
        marker=">",
        candidates={"threshold": [0.02, 0.005, 0.08], "shrinkage": [0, 0.1]},
        description="Four time-domain features for low sampling rates",
        references=["phinyomark2018", "eddy2023libemg"],
    ),
    Method(
        "Tangent, LDA",
        partial(_baseline, log_covariance),
        colour="C1",
        marker="d",
        candidates=_SHRINKAGES,
        description="The matrix logarithm of the channels' covariance",
        references=["barachant2012"],
    ),
)
_DECODER = Method(
    "Our decoder",
    _decoder,
    colour="black",
    marker="D",
    description="Spectral and shape features, with a discriminant and a logistic regression",
)

#: By the name of each paper's chapter.
PAPERS = _declared_by_papers()
#: Those of `line_up`, by name.
METHODS = _by_name(*_BASELINES, *PAPERS.values(), _DECODER)
WIDE_METHODS = _by_name(*_BASELINES, *_FURTHER_BASELINES, *PAPERS.values(), _DECODER)
