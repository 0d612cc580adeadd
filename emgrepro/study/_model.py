"""A trained method with all that is needed to apply it, and its file."""

import warnings
from dataclasses import dataclass, field
from functools import cache
from os import PathLike
from pathlib import Path

import numpy as np
import pandas as pd
import sklearn
from sklearn.base import BaseEstimator, clone
from sklearn.exceptions import InconsistentVersionWarning
from sklearn.pipeline import Pipeline

from emgrepro.comparison import Pooled, Task, adaptive_method, centred, line_up
from emgrepro.files import ReadError, Recording
from emgrepro.numerics.steps import in_chunks, step
from emgrepro.signals import windows
from emgrepro.storage.writing import replacing
from emgrepro.study._match_channels import aligned, mismatches

ADAPTIVE = "Adaptive decoder"
_FOR_ENVELOPES = ("Envelope level, LDA", "Hudgins with the level, LDA")
FORMAT_VERSION = 2
# Version 1 has the same fields, but these methods' filters then treated a window's ends otherwise.
_FILTERED = ("Reflection, EVM", "Envelope, Eigenmaps", "SSA, ELM")


def methods(
    task: Task, *, ring: bool = False, seed: int = 0, envelopes: bool = False
) -> dict[str, Pipeline]:
    """Those that a study tries, and that a saved model may name."""
    for_raw = line_up(task, seed=seed) | {ADAPTIVE: adaptive_method(task, ring=ring)}
    if not envelopes:
        return for_raw
    hudgins = for_raw["Hudgins, LDA"]
    level = Pipeline([("describe", step(_levels)), ("classify", clone(hudgins[-1]))])
    return dict(zip(_FOR_ENVELOPES, (level, hudgins), strict=True))


def _levels(X: np.ndarray) -> np.ndarray:
    """Each channel's mean, with a decision as one window."""
    return X.mean(axis=-1)[:, None]


def classifier_types(method: Pipeline) -> set[type]:
    """The classes of the estimators that a method's last step is made of."""
    parts = [method[-1], *method[-1].get_params().values()]
    return {type(part) for part in parts if isinstance(part, BaseEstimator)}


def _methods_for(fs: float, n_channels: int, n_samples: int) -> dict[str, Pipeline]:
    task = Task(np.empty((0, n_channels, n_samples)), pd.DataFrame(), fs, {})
    return methods(task) | methods(task, envelopes=True)


@cache
def _of_any_size() -> dict[str, Pipeline]:
    return _methods_for(fs=1000, n_channels=1, n_samples=1000)


def _trusted() -> list[str]:
    """Beyond what skops trusts, a file may hold the methods' estimators of our own, and no more.

    Saved models name them by their modules, so moving one needs a migration.
    """
    types = set().union(*map(classifier_types, _of_any_size().values()))
    paths = [f"{own.__module__}.{own.__name__}" for own in types]
    return [path for path in paths if path.startswith("emgrepro.")]


def _foreign_types(path: str | PathLike[str]) -> list[str]:
    from skops.io import get_untrusted_types

    return sorted(set(get_untrusted_types(file=path)) - set(_trusted()))


class OutdatedModelWarning(UserWarning):
    """A saved model opened whole, but should be trained again."""


@dataclass(frozen=True, eq=False)
class Model:
    """``method`` names the features, which learn nothing and so are not stored."""

    method: str
    fs: float
    channels: tuple[str, ...]
    units: tuple[str | None, ...]
    gain: float
    n_samples: int
    classifier: Pooled = field(repr=False)

    @property
    def is_for_envelopes(self) -> bool:
        """If so, it keeps each window's level."""
        return self.method in _FOR_ENVELOPES

    def pipeline(self) -> Pipeline:
        """The fitted whole, for windows (rows, channels, ``n_samples``) in the model's units."""
        features = _methods_for(self.fs, len(self.channels), self.n_samples)[self.method][:-1]
        scale = ("scale", step(_scaled, gain=self.gain, keep_level=self.is_for_envelopes))
        return Pipeline([scale, *features.steps, ("classify", self.classifier)])

    def predict(self, recording: Recording) -> pd.DataFrame:
        """The ``start`` and ``end`` in seconds, ``label`` and ``confidence`` of each window.

        Raises `ReadError` for another rate, or another set of channels.
        """
        faults = list(mismatches(recording, self.fs, self.channels, self.n_samples, "the model"))
        if faults:
            raise ReadError("\n".join(f"{recording.path}: {fault}" for fault in faults))
        X = windows(aligned(recording.signal, recording, self), self.n_samples).swapaxes(0, 1)
        probabilities = in_chunks(self.pipeline().predict_proba, X, 2**20)
        times = np.arange(len(X) + 1) * self.n_samples / recording.fs
        return pd.DataFrame(
            {
                "start": times[:-1],
                "end": times[1:],
                "label": self.classifier.classes_[probabilities.argmax(axis=1)],
                "confidence": probabilities.max(axis=1),
            }
        )

    def save(self, path: str | PathLike[str]) -> None:
        """Raises `ReadError`, and writes nothing, if `load_model` would refuse the file."""
        from skops.io import dump

        with replacing(Path(path)) as scratch:
            dump({"format_version": FORMAT_VERSION, **vars(self)}, scratch, compression=8)
            if foreign := _foreign_types(scratch):
                raise ReadError(
                    f"{self.method} cannot be saved: it holds {foreign[0]}, which is unsafe to load"
                )


def _scaled(X: np.ndarray, gain: float, keep_level: bool) -> np.ndarray:
    return gain * (X if keep_level else centred(X))


def load_model(path: str | PathLike[str]) -> Model:
    """Opens a skops file of known classes, so that no code in it can run.

    Gives an `OutdatedModelWarning` if the model may not decide as it did when it was saved.
    """
    from skops.io import load

    Path(path).stat()
    trusted = _trusted()
    try:
        foreign = _foreign_types(path)
        with warnings.catch_warnings(record=True, action="always") as caught:
            stored = {} if foreign else load(Path(path), trusted=trusted)
        version = stored.pop("format_version", None)
    except Exception as error:  # on a damaged file, skops raises nearly anything
        raise ReadError(
            f"{path}: it is damaged, or not a model from `emgrepro evaluate`"
        ) from error
    if foreign:
        raise ReadError(f"{path}: it holds {foreign[0]}, which could run code; not loaded")
    if isinstance(version, int) and version > FORMAT_VERSION:
        raise ReadError(f"{path}: it has format version {version}; upgrade emgrepro to read it")
    if version not in (1, FORMAT_VERSION) or set(stored) != set(Model.__dataclass_fields__):
        raise ReadError(f"{path}: it is not a model from `emgrepro evaluate`")
    if stored["method"] not in _of_any_size():
        raise ReadError(f"{path}: its method, {stored['method']}, is not in this emgrepro")
    doubts = []
    if version == 1 and stored["method"] in _FILTERED:
        doubts.append("its method's filter has been corrected since it was saved")
    for warning in caught:
        if isinstance(warning.message, InconsistentVersionWarning):
            then = warning.message.original_sklearn_version
            doubts.append(f"it was saved under scikit-learn {then}, not {sklearn.__version__}")
            break
    if doubts:
        message = f"{path}: {', and '.join(doubts)}. It may decide otherwise now; train it again"
        warnings.warn(message, OutdatedModelWarning, stacklevel=2)
    return Model(**stored)
