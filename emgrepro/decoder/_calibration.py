"""What calibration data say: how far the electrodes have shifted, and where the classes now lie."""

from typing import NamedTuple

import numpy as np
from scipy.special import logsumexp, softmax

from emgrepro.decoder._class_densities import log_fits, whitening_of

_HALF_HEARD = 5  # windows of a class, at which it counts for half of what it can
_VOICE = 4  # overlapping windows are far from independent, so a whole class counts as this many
_LOUDEST = 0.7  # beyond this, an objection to a turn grows only as its logarithm
_LEAST_TESTIMONY = 0.5  # classes' worth
_N_ROUNDS, _N_BALANCINGS = 4, 50
_PULL = 0.7  # of the way from a class's old mean to that of the calibration data
_NEW_SPREAD = 0.3  # the calibration data's share of the covariance
# Shares of the old distance between two classes: from each other, and from the other's old place.
_LEAST_APART, _LEAST_CLEAR = 0.2, 0.25
_FEWEST_WINDOWS = 3


class Followed(NamedTuple):
    """Classes that were moved towards the calibration data, and how many rows each was given."""

    means: np.ndarray
    covariance: np.ndarray
    counts: np.ndarray
    stand_apart: bool

    @property
    def is_credible(self) -> bool:
        """Whether unlabelled calibration data seem to hold every class, in about equal shares."""
        fewest = max(_FEWEST_WINDOWS, self.counts.mean() / 2)
        return self.stand_apart and self.counts.min() >= fewest


def weigh_turns(
    fits: np.ndarray, prior: np.ndarray, quietest: int, codes: np.ndarray | None
) -> np.ndarray | None:
    """A log weight for each turn, from ``fits`` (turns, rows, classes); None if too little speaks.

    Each class has one voice, however many windows it has. The ``quietest`` has none: at rest a
    channel shows its own electrode's noise, which stays in place when the ring turns.
    """
    is_guessed = codes is None
    if codes is None:
        evidence = logsumexp(fits, axis=2)
        codes = logsumexp(fits + prior[:, None, None], axis=0).argmax(axis=1)
    else:
        evidence = fits[:, np.arange(len(codes)), codes]
    members = np.eye(fits.shape[2])[codes]
    counts = members.sum(axis=0)
    voices = _heard(counts)
    voices[quietest] = 0
    if voices.sum() < _LEAST_TESTIMONY:
        return None
    by_class = evidence @ members / np.maximum(counts, 1)
    objections = by_class.max(axis=0) - by_class
    if is_guessed:  # one gesture may look like another, turned, so none may insist
        objections = _LOUDEST * np.log1p(objections / _LOUDEST)
    weights = prior - _VOICE * objections @ voices
    return weights - weights.max()


def follow(
    X: np.ndarray,
    codes: np.ndarray | None,
    means: np.ndarray,
    covariance: np.ndarray,
    ridge: np.ndarray,
) -> Followed:
    """Move each class towards its rows. Without ``codes``, guess them and move, in a few rounds."""
    whitening, _ = whitening_of(covariance)
    whitened, moved = X @ whitening, means
    for _ in range(_N_ROUNDS if codes is None else 1):
        if codes is None:
            shares = _balanced(softmax(log_fits(whitened, moved @ whitening), axis=1))
        else:
            shares = np.eye(len(means))[codes]
        counts = shares.sum(axis=0)
        found = shares.T @ X / np.maximum(counts, 1e-9)[:, None]
        heard = _heard(counts)[:, None]
        # What all classes show is no quirk of one trial, so they follow that the whole way.
        shifted = means + (heard * (found - means)).mean(axis=0)
        moved = shifted + _PULL * heard * (found - shifted)
    deviations = X - found[shares.argmax(axis=1)]
    own_spread = deviations.T @ deviations / len(X) + np.diag(ridge)
    blend = _NEW_SPREAD * _heard(counts).mean()
    covariance = (1 - blend) * covariance + blend * own_spread
    return Followed(moved, covariance, counts, _stand_apart(means @ whitening, found @ whitening))


def _heard(counts: np.ndarray) -> np.ndarray:
    return counts / (counts + _HALF_HEARD)


def _balanced(shares: np.ndarray) -> np.ndarray:
    """Rescaled until every class has about as much of the rows as any other (Sinkhorn's way)."""
    shares = shares + 1e-30
    for _ in range(_N_BALANCINGS):
        shares /= shares.sum(axis=0)
        shares /= shares.sum(axis=1, keepdims=True)
    return shares


def _stand_apart(old: np.ndarray, new: np.ndarray) -> bool:
    """Whether no class has come near another, along the line that joined them.

    A class that is missing from calibration takes its share from another's rows, and so lands
    beside that class.
    """
    own, other = np.nonzero(~np.eye(len(old), dtype=bool))
    line = old[own] - old[other]
    line /= np.maximum(np.vecdot(line, line), 1e-12)[:, None]
    apart, clear = np.vecdot(line, new[own] - new[other]), np.vecdot(line, new[own] - old[other])
    return bool(apart.min() >= _LEAST_APART and clear.min() >= _LEAST_CLEAR)
