"""The simplest answer to electrode shift: train on the shifted signal too."""

from typing import Self

import numpy as np
from numpy.typing import ArrayLike
from sklearn.discriminant_analysis import LinearDiscriminantAnalysis

from emgrepro.numerics.classifier import ProbabilisticClassifier


class RolledCopiesLDA(ProbabilisticClassifier):
    """LDA that also trains on copies of its rows, rolled round a ring of ``n_channels``.

    The features lie channel after channel. Each class has a subclass for each of the ``rolls``,
    which count electrodes, and its probability is the sum of theirs.
    """

    def __init__(self, n_channels: int, rolls: tuple[int, ...] = (-1, 0, 1)) -> None:
        self.n_channels = n_channels
        self.rolls = rolls

    def fit(self, X: np.ndarray, y: ArrayLike) -> Self:
        self.classes_, codes = np.unique(y, return_inverse=True)
        per_channel = X.shape[1] // self.n_channels
        copies = [np.roll(X, roll * per_channel, axis=1) for roll in self.rolls]
        subclasses = [codes + place * len(self.classes_) for place in range(len(self.rolls))]
        self.lda_ = LinearDiscriminantAnalysis().fit(np.vstack(copies), np.hstack(subclasses))
        return self

    def predict_proba(self, X: np.ndarray) -> np.ndarray:
        return self.lda_.predict_proba(X).reshape(len(X), len(self.rolls), -1).sum(axis=1)
