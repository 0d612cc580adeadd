"""The classifier under `AdaptiveDecoder`."""

from collections.abc import Collection
from copy import copy
from typing import Any, Self

import numpy as np
from numpy.typing import ArrayLike
from sklearn.utils.validation import check_is_fitted, check_X_y

from emgrepro.decoder import _calibration
from emgrepro.decoder._class_densities import fits_by_turn, log_fits, whitening_of
from emgrepro.decoder._gestures import make_classifier
from emgrepro.decoder._ring_layout import Layout, n_pair_features
from emgrepro.numerics.checks import check_choice, check_count, within
from emgrepro.numerics.classifier import ProbabilisticClassifier

FEWEST_IN_A_RING = 4  # channels
PARTS = ("pairs", "sharing", "leeway", "turn", "following", "guard")
_SHARING, _RIDGE = 0.4, 0.15
_LEEWAY = np.array([0, -1, 1, -2, 2]) / 16  # of a full circle
_DOUBT = 48  # what a turn's log weight loses for a full circle: 6 for an eighth
_FLAT = 10  # how far a flat channel's first feature, a logarithm, lies under the training data
_BLOCK = 512  # rows
_WeightedTurns = tuple[np.ndarray, np.ndarray]  # turns in electrodes, and their log weights


class AdaptiveClassifier(ProbabilisticClassifier):
    """`AdaptiveDecoder` for rows of `adaptive_features`, which an experiment can compute once.

    Parameters
    ----------
    n_channels, ring
        As for `AdaptiveDecoder`.
    without
        Parts to take out, for an ablation. ``"pairs"`` are the features of pairs of channels,
        ``"sharing"`` the averaging of the covariance round the ring, and ``"leeway"`` the electrode
        shifts that are allowed for before calibration. In `adapt`, ``"turn"`` is the search for the
        shift, ``"following"`` the moving of the classes, and ``"guard"`` the check on that.
    """

    moves_: np.ndarray | None  # of the class means, if they followed the calibration

    def __init__(self, n_channels: int, ring: bool = False, without: Collection[str] = ()) -> None:
        self.n_channels = n_channels
        self.ring = ring
        self.without = without

    def fit(self, X: Any, y: ArrayLike) -> Self:
        check_count("n_channels", self.n_channels)
        check_choice("ring", self.ring, (False, True))
        for part in self.without:
            check_choice("part", part, PARTS)
        X, y = check_X_y(X, y, dtype=np.float64)
        self.classes_, codes = np.unique(y, return_inverse=True)
        if len(self.classes_) < 2:
            raise ValueError("training needs windows of two classes or more, but has one class")
        self.n_features_in_ = X.shape[1]
        n_left_out = n_pair_features(self.n_channels) * ("pairs" in self.without)
        self.n_used_ = X.shape[1] - n_left_out
        X, layout = X[:, : self.n_used_], self._layout()

        members = [X[codes == code] for code in range(len(self.classes_))]
        self.means_ = np.array([own.mean(axis=0) for own in members])
        self.centre_ = self.means_.mean(axis=0)
        deviations = [own - mean for own, mean in zip(members, self.means_, strict=True)]
        pooled = np.mean([own.T @ own / len(own) for own in deviations], axis=0)
        shared = self._is_ring() and "sharing" not in self.without
        typical = layout.all_round(pooled) if shared else pooled
        self.ridge_ = _RIDGE * np.where(np.diag(typical) > 1e-12, np.diag(typical), 1)
        self.covariance_ = (1 - _SHARING) * pooled + _SHARING * typical + np.diag(self.ridge_)

        self.levels_ = np.arange(self.n_channels) * layout.per_channel  # columns of log size
        self.flat_below_ = X[:, self.levels_].min(axis=0) - _FLAT
        self.involves_ = layout.involves
        is_narrow = self.n_channels < FEWEST_IN_A_RING
        self.ensemble_ = make_classifier().fit(X, codes) if is_narrow else None
        self._expect_turns(layout, *self._leeway())
        self.turn_, self.changed_, self.moves_ = 0.0, False, None
        self.note_ = "It has not been calibrated."
        return self

    def predict_proba(self, X: ArrayLike) -> np.ndarray:
        X = self._usable(X)
        if self.ensemble_ is not None and self.moves_ is None:
            return self.ensemble_.predict_proba(X)
        shares = np.concatenate([self._shares(X[i : i + _BLOCK]) for i in range(0, len(X), _BLOCK)])
        if self.ensemble_ is None:
            return shares
        # The ensemble still expects the training day, so the rows are moved back to it.
        return (shares + self.ensemble_.predict_proba(X - shares @ self.moves_)) / 2

    def adapt(self, X: ArrayLike, y: ArrayLike | None = None) -> Self:
        """See `AdaptiveDecoder.adapt`."""
        X = self._usable(X)
        codes = None if y is None else self._codes(y, len(X))
        today, layout = copy(self), self._layout()
        today.turn_, today.changed_, today.moves_ = 0.0, False, None
        found, turn_note = today._find_turn(X, codes, layout)
        notes = [turn_note, today._follow(X, codes, layout)]
        if today.moves_ is None:
            today._expect_turns(layout, *(found or self._leeway()))
        if not today.changed_:
            notes.append("The decoder stays as it was trained.")
        today.note_ = " ".join(filter(None, notes))
        return today

    def _find_turn(
        self, X: np.ndarray, codes: np.ndarray | None, layout: Layout
    ) -> tuple[_WeightedTurns | None, str]:
        """The likeliest rotations, if the calibration data show any, and a note."""
        if not self._is_ring() or "turn" in self.without:
            return None, ""
        turns = np.arange(-2 * self.n_channels + 1, 2 * self.n_channels + 1) / 4
        fits = fits_by_turn(X, self.means_, self.covariance_, layout, turns)
        quietest = int(self.means_[:, self.levels_].mean(axis=1).argmin())
        weights = _calibration.weigh_turns(fits, self._prior(turns), quietest, codes)
        if weights is None:
            return None, "The calibration data hold too little movement to show an electrode shift."
        likeliest = np.argsort(-weights, kind="stable")[: len(_LEEWAY)]
        likeliest = likeliest[weights[likeliest] > -10]
        found = turns[likeliest], weights[likeliest]
        self.turn_, self.changed_ = float(turns[likeliest[0]]), True
        if self.turn_ == 0:
            return found, "There seems to be no electrode shift."
        return found, f"The electrode shift seems to be {self.turn_:+g} electrodes."

    def _follow(self, X: np.ndarray, codes: np.ndarray | None, layout: Layout) -> str:
        if "following" in self.without:
            return ""
        means = layout.turned(self.means_, self.turn_)
        covariance = layout.turned_covariance(self.covariance_, self.turn_)
        followed = _calibration.follow(X, codes, means, covariance, self.ridge_)
        if codes is None and not followed.is_credible and "guard" not in self.without:
            return "The classes were not moved, since not all stand out in the calibration data."
        self._expect([followed.means], [followed.covariance], np.zeros(1))
        self.moves_, self.changed_ = followed.means - means, True
        n_moved = np.count_nonzero(followed.counts)
        return f"{n_moved} of the {len(means)} classes followed the calibration."

    def _leeway(self) -> _WeightedTurns:
        """The rotations that are allowed for until calibration shows better."""
        has_leeway = self._is_ring() and "leeway" not in self.without
        turns = self.n_channels * _LEEWAY if has_leeway else np.zeros(1)
        return turns, self._prior(turns)

    def _expect_turns(self, layout: Layout, turns: np.ndarray, weights: np.ndarray) -> None:
        means = [layout.turned(self.means_, turn) for turn in turns]
        covariances = [layout.turned_covariance(self.covariance_, turn) for turn in turns]
        self._expect(means, covariances, weights)

    def _expect(
        self, means: list[np.ndarray], covariances: list[np.ndarray], weights: np.ndarray
    ) -> None:
        """From now on, a row comes from one of these sets of densities, by log ``weights``."""
        whitenings, heights = zip(*map(whitening_of, covariances), strict=True)
        self.whitenings_ = np.array(whitenings)
        self.centres_ = (np.array(means) - self.centre_) @ self.whitenings_
        self.log_weights_ = (weights + heights)[:, None, None]

    def _shares(self, X: np.ndarray) -> np.ndarray:
        fits = self.log_weights_ + log_fits((X - self.centre_) @ self.whitenings_, self.centres_)
        odds = np.exp(fits - fits.max(axis=(0, 2), keepdims=True)).sum(axis=0)
        return odds / odds.sum(axis=1, keepdims=True)

    def _usable(self, X: ArrayLike) -> np.ndarray:
        """Checked, and with average features in the place of a channel that has gone flat."""
        if not hasattr(self, "note_"):
            check_is_fitted(self, "note_")
        X = np.asarray(X, np.float64)
        if X.ndim != 2 or X.shape[1] != self.n_features_in_ or not len(X):
            raise ValueError(f"expected rows of {self.n_features_in_} features, not {X.shape}")
        if not within(X, 1e100):
            raise ValueError("the features hold NaN, or values that are infinite or beyond 1e100")
        X = X[:, : self.n_used_]
        is_flat = X[:, self.levels_] < self.flat_below_
        if not is_flat.any():
            return X
        is_flat &= ~is_flat.all(axis=1, keepdims=True)  # silence on every channel is no dead one
        return np.where(is_flat @ self.involves_, self.centre_, X)

    def _codes(self, y: ArrayLike, n_rows: int) -> np.ndarray:
        labels = np.asarray(y)
        if labels.shape != (n_rows,):
            raise ValueError(f"give one label for each of the {n_rows} windows, not {labels.shape}")
        known = {label: code for code, label in enumerate(self.classes_.tolist())}
        for label in dict.fromkeys(labels.tolist()):
            check_choice("class", label, known)
        return np.array([known[label] for label in labels.tolist()])

    def _prior(self, turns: np.ndarray) -> np.ndarray:
        return -_DOUBT * np.abs(turns) / self.n_channels

    def _is_ring(self) -> bool:
        return bool(self.ring) and self.n_channels >= FEWEST_IN_A_RING

    def _layout(self) -> Layout:
        return Layout(self.n_channels, self.n_used_, paired="pairs" not in self.without)
