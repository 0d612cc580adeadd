"""Laplacian Eigenmaps, with an extension to unseen points."""

from typing import Self

import numpy as np
from numpy.typing import ArrayLike
from scipy import linalg
from scipy.sparse.csgraph import connected_components
from sklearn.base import BaseEstimator, ClassNamePrefixFeaturesOutMixin, TransformerMixin
from sklearn.metrics.pairwise import euclidean_distances
from sklearn.utils.validation import validate_data

from emgrepro.models._base import check_size, new_data, row_blocks
from emgrepro.numerics.checks import check_choice, check_count, check_positive


class LaplacianEigenmaps(ClassNamePrefixFeaturesOutMixin, TransformerMixin, BaseEstimator):
    """Coordinates in which neighbours stay close: solves L f = λ D f (Belkin and Niyogi, 2001).

    The graph is dense in memory, which suits up to some thousands of training points. If it falls
    into pieces, the shortest edges that join them are added, since the eigenvectors would
    otherwise be arbitrary. ``transform`` places an unseen point at the weighted mean of its
    neighbours, divided by 1 - λ: the equation that every training point satisfies.

    Parameters
    ----------
    n_components
        The dimension of the embedding.
    n_neighbors
        Two points are joined if either is among the other's nearest. At most all other points are
        used.
    graph
        ``"knn"``, or ``"epsilon"`` to join points whose squared distance is below ``epsilon``.
    epsilon
        By default, the value that gives ``n_neighbors`` neighbours on average.
    weights
        ``"binary"``, or ``"heat"`` for exp(-d² / ``heat``).
    heat
        By default, the mean squared length of the edges.

    Attributes
    ----------
    embedding_
        (n_samples, n_components).
    eigenvalues_
        The λ of each component.
    affinity_matrix_
        The edge weights.
    n_graph_pieces_
        How many pieces the graph had before they were joined.

    Examples
    --------
    >>> import numpy as np
    >>> from emgrepro.models import LaplacianEigenmaps
    >>> y = np.arange(60) % 3  # class k stands out in feature k
    >>> X = np.random.default_rng(0).normal(size=(60, 5)) + 8 * np.eye(5)[y]
    >>> LaplacianEigenmaps(2, n_neighbors=20).fit(X[:45]).transform(X[45:]).shape
    (15, 2)
    """

    def __init__(
        self,
        n_components: int = 2,
        n_neighbors: int = 20,
        *,
        graph: str = "knn",
        epsilon: float | None = None,
        weights: str = "heat",
        heat: float | None = None,
    ) -> None:
        self.n_components = n_components
        self.n_neighbors = n_neighbors
        self.graph = graph
        self.epsilon = epsilon
        self.weights = weights
        self.heat = heat

    def fit(self, X: ArrayLike, y: object = None) -> Self:
        self._check_settings()
        points = validate_data(self, X, dtype=np.float64, ensure_min_samples=self.n_components + 1)
        n = len(check_size(points))
        self.centre_ = points.mean(axis=0)
        self.points_ = points - self.centre_  # distances by dot products lose digits otherwise
        self.n_neighbors_ = min(self.n_neighbors, n - 1)
        squared = euclidean_distances(self.points_, squared=True)
        squared = (squared + squared.T) / 2
        np.fill_diagonal(squared, np.inf)
        self.epsilon_ = self.epsilon
        if self.epsilon is None and self.graph == "epsilon":
            rank = n * self.n_neighbors_ - 1
            self.epsilon_ = np.partition(squared, rank, axis=None)[rank] * (1 + 1e-9)
        edges = self._edges(squared)
        edges |= edges.T
        self.n_graph_pieces_ = _join_pieces(edges, squared)
        self.heat_ = self.heat or float(squared[edges].mean()) or 1.0
        self.affinity_matrix_ = self._weigh(edges, squared)

        root_degree = np.sqrt(self.affinity_matrix_.sum(axis=1))
        walk = self.affinity_matrix_ / np.outer(root_degree, root_degree)
        # Moving the constant solution to the far end of the spectrum leaves it out for certain,
        # also where weak edges bring other eigenvalues within rounding error of it.
        constant = root_degree / np.linalg.norm(root_degree)
        walk -= 3 * np.outer(constant, constant)
        values, vectors = linalg.eigh(walk, subset_by_index=(n - self.n_components, n - 1))
        self.eigenvalues_ = 1 - values[::-1]
        embedding = vectors[:, ::-1] / root_degree[:, None]
        largest = embedding[np.abs(embedding).argmax(axis=0), range(self.n_components)]
        self.embedding_ = embedding * np.sign(largest)
        self._n_features_out = self.n_components
        return self

    def fit_transform(self, X: ArrayLike, y: object = None) -> np.ndarray:
        return self.fit(X).embedding_.copy()

    def transform(self, X: ArrayLike) -> np.ndarray:
        X = np.asarray(new_data(self, X) - self.centre_)
        out = np.empty((len(X), self.embedding_.shape[1]))
        gain = 1 - self.eigenvalues_
        gain[np.abs(gain) < 1e-9] = 1
        for block in row_blocks(len(X), len(self.points_)):
            squared = euclidean_distances(X[block], self.points_, squared=True)
            nearest = squared.argmin(axis=1)
            edges = self._edges(squared)
            edges[range(len(edges)), nearest] = True
            weights = self._weigh(edges, squared - squared.min(axis=1, keepdims=True))
            placed = weights @ self.embedding_ / weights.sum(axis=1, keepdims=True) / gain
            seen = (X[block] == self.points_[nearest]).all(axis=1, keepdims=True)
            out[block] = np.where(seen, self.embedding_[nearest], placed)
        return out

    def _check_settings(self) -> None:
        check_count("n_components", self.n_components)
        check_count("n_neighbors", self.n_neighbors)
        check_choice("graph", self.graph, ("knn", "epsilon"))
        check_choice("weights", self.weights, ("binary", "heat"))
        for name in ("epsilon", "heat"):
            if getattr(self, name) is not None:
                check_positive(name, getattr(self, name))

    def _edges(self, squared: np.ndarray) -> np.ndarray:
        if self.graph == "epsilon":
            return squared < self.epsilon_
        nearest = np.argpartition(squared, self.n_neighbors_ - 1, axis=1)[:, : self.n_neighbors_]
        edges = np.zeros(squared.shape, bool)
        np.put_along_axis(edges, nearest, True, axis=1)
        return edges

    def _weigh(self, edges: np.ndarray, squared: np.ndarray) -> np.ndarray:
        if self.weights == "binary":
            return edges.astype(float)
        # The floor keeps an outlier attached, however far away it lies.
        return edges * np.exp(-np.minimum(squared / self.heat_, 30))


def _join_pieces(edges: np.ndarray, squared: np.ndarray) -> int:
    """Add the shortest edges that make the graph connected, and say how many pieces it had."""
    n_pieces, piece = connected_components(edges, directed=False)
    joined = piece == piece[0]
    for _ in range(n_pieces - 1):
        inside, outside = np.flatnonzero(joined), np.flatnonzero(~joined)
        i, j = divmod(int(squared[np.ix_(inside, outside)].argmin()), len(outside))
        edges[inside[i], outside[j]] = edges[outside[j], inside[i]] = True
        joined |= piece == piece[outside[j]]
    return n_pieces
