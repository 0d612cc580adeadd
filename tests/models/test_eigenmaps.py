import numpy as np
import pytest
from scipy.spatial.distance import cdist
from sklearn.datasets import make_blobs, make_s_curve
from sklearn.manifold import SpectralEmbedding
from sklearn.neighbors import kneighbors_graph

from emgrepro.models import LaplacianEigenmaps

X, POSITION = make_s_curve(300, random_state=0)


@pytest.mark.parametrize("graph", ["knn", "epsilon"])
@pytest.mark.parametrize("weights", ["binary", "heat"])
def test_matches_scikit_learn(graph, weights):
    squared = cdist(X, X, "sqeuclidean")
    edges = kneighbors_graph(X, 12).toarray() if graph == "knn" else (squared > 0) & (squared < 0.6)
    affinity = np.maximum(edges, edges.T) * (np.exp(-squared / 0.5) if weights == "heat" else 1.0)
    expected = SpectralEmbedding(3, affinity="precomputed", random_state=0).fit_transform(affinity)
    ours = LaplacianEigenmaps(3, 12, graph=graph, epsilon=0.6, weights=weights, heat=0.5).fit(X)
    np.testing.assert_allclose(ours.affinity_matrix_, affinity, atol=1e-10)
    signs = np.sign((ours.embedding_ * expected).sum(axis=0))
    np.testing.assert_allclose(ours.embedding_ * signs, expected, atol=1e-6)


def test_unseen_points_land_where_a_joint_fit_puts_them():
    joint = LaplacianEigenmaps(1, 12).fit_transform(X)[250:, 0]
    placed = LaplacianEigenmaps(1, 12).fit(X[:250]).transform(X[250:])[:, 0]
    assert abs(np.corrcoef(joint, placed)[0, 1]) > 0.99


def test_a_graph_in_pieces_gives_the_same_embedding_in_any_row_order(rng):
    points, _ = make_blobs(90, centers=[[0, 0], [30, 0], [100, 0]], random_state=0)
    order = rng.permutation(90)
    model = LaplacianEigenmaps(2, 8, weights="binary").fit(points)
    assert model.n_graph_pieces_ == 3
    shuffled = LaplacianEigenmaps(2, 8, weights="binary").fit_transform(points[order])
    np.testing.assert_allclose(shuffled, model.embedding_[order], atol=1e-8)


def test_more_neighbours_than_points_means_all():
    assert LaplacianEigenmaps(n_neighbors=200).fit(X[:200]).n_neighbors_ == 199
