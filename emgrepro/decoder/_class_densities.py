"""Classes as densities with one covariance, and how well a row of features fits each."""

import numpy as np
from scipy import linalg

from emgrepro.decoder._ring_layout import Layout

# Student's degrees of freedom. Heavier tails than a Gaussian's keep an odd window from ruling.
_TAIL = 30


def whitening_of(covariance: np.ndarray) -> tuple[np.ndarray, float]:
    """The whitening map, and the logarithm of the density's height."""
    factor = linalg.cholesky(covariance)
    return linalg.lapack.dtrtri(factor)[0], -float(np.log(np.diag(factor)).sum())


def log_fits(whitened: np.ndarray, centres: np.ndarray) -> np.ndarray:
    """Log densities (..., rows, classes), less the height, of whitened (..., rows, features)."""
    squared = np.vecdot(whitened, whitened)[..., None] - whitened @ (2 * centres).swapaxes(-1, -2)
    squared += np.vecdot(centres, centres)[..., None, :]
    return -(_TAIL + whitened.shape[-1]) / 2 * np.log1p(np.maximum(squared, 0) / _TAIL)


def fits_by_turn(
    X: np.ndarray, means: np.ndarray, covariance: np.ndarray, layout: Layout, turns: np.ndarray
) -> np.ndarray:
    """Log densities (turns, rows, classes) of the rows, if the ring has made each of ``turns``."""
    fits = np.empty((len(turns), len(X), len(means)))
    # Whole steps only reorder the features, so they are undone on the rows instead.
    turned_back = [X[:, order] for order in layout.orders]
    for part in np.unique(turns % 1):
        whitening, height = whitening_of(layout.turned_covariance(covariance, part))
        centres = layout.turned(means, part) @ whitening
        for position in np.flatnonzero(turns % 1 == part):
            rows = turned_back[-round(turns[position] - part) % layout.n_channels]
            fits[position] = height + log_fits(rows @ whitening, centres)
    return fits
