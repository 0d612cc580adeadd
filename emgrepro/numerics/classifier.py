"""The base of the classifiers that give probabilities."""

import numpy as np
from numpy.typing import ArrayLike
from sklearn.base import BaseEstimator, ClassifierMixin


class ProbabilisticClassifier(ClassifierMixin, BaseEstimator):
    """A subclass supplies ``fit``, ``predict_proba`` and ``classes_``."""

    def predict(self, X: ArrayLike) -> np.ndarray:
        """The most probable class of each row."""
        best = self.predict_proba(X).argmax(axis=1)  # first, since it refuses an unfitted model
        return self.classes_[best]
