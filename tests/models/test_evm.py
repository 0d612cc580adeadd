import numpy as np
import pytest
from scipy.spatial.distance import cdist
from scipy.stats import weibull_min
from sklearn.datasets import make_blobs

from emgrepro.models import ExtremeValueMachine
from emgrepro.models._weibull import fit_weibull

X, Y = make_blobs(60, 4, cluster_std=3.5, random_state=1)


@pytest.mark.parametrize(("shape", "scale"), [(0.5, 3), (2, 0.2), (30, 5)])
def test_weibull_fits_match_scipy(rng, shape, scale):
    samples = scale * rng.weibull(shape, (5, 27))
    expected = [weibull_min.fit(row, floc=0)[::2] for row in samples]
    np.testing.assert_allclose(np.transpose(fit_weibull(samples)), expected, rtol=1e-3)


def literal_inclusion(queries, metric, shifted):
    """Ψ of every training point (columns) for every query, with scipy's fits."""
    columns = []
    for point, label in zip(X, Y, strict=True):
        margins = np.sort(cdist([point], X[label != Y], metric)[0])[:10] / 2
        distance = cdist([point], queries, metric)[0]
        if shifted:
            offset = 1 - (-margins).min()
            fit = weibull_min.fit(offset - margins, floc=0)
            columns.append(weibull_min.cdf(offset - distance, *fit))
        else:
            columns.append(weibull_min.sf(distance, *weibull_min.fit(margins, floc=0)))
    return np.transpose(columns)


@pytest.mark.parametrize("metric", ["euclidean", "cosine"])
@pytest.mark.parametrize("weibull", ["plain", "shifted"])
def test_matches_a_literal_machine(rng, metric, weibull):
    queries = X + rng.normal(size=X.shape)
    psi = literal_inclusion(np.vstack([X, queries]), metric, weibull == "shifted")
    kept = []
    for label in range(3):
        members = np.flatnonzero(label == Y)
        covers = {i: {j for j in members if psi[j, i] >= 0.3} | {i} for i in members}
        left = set(members)
        while left:
            kept.append(max(covers, key=lambda i: len(covers[i] & left)))
            left -= covers[kept[-1]]
    evm = ExtremeValueMachine(10, 0.3, metric, weibull=weibull).fit(X, Y)
    assert evm.support_.tolist() == kept
    assert len(kept) < len(X)
    expected = [psi[60:, [i for i in kept if Y[i] == label]].max(axis=1) for label in range(3)]
    np.testing.assert_allclose(evm.inclusion_probability(queries).T, expected, atol=2e-3)


@pytest.mark.parametrize("unknown", [-1, "none of these"])
@pytest.mark.parametrize("names", [[7, 8, 9], ["a", "b", "c"]])
def test_rejection_keeps_both_kinds_of_label(names, unknown):
    evm = ExtremeValueMachine(reject_threshold=0.2, unknown_label=unknown).fit(
        X, np.array(names)[Y]
    )
    assert evm.predict([X[0], X[0] + 1000]).tolist() == [names[Y[0]], unknown]


def test_far_points_go_to_the_near_class_although_every_probability_underflows():
    evm = ExtremeValueMachine(2).fit([[-11], [-10], [10], [11]], [0, 0, 1, 1])
    assert not evm.inclusion_probability([[-60], [60]]).any()
    assert evm.predict([[-60], [60]]).tolist() == [0, 1]


def test_the_unknown_label_may_not_be_a_class():
    with pytest.raises(ValueError, match="also a class"):
        ExtremeValueMachine(reject_threshold=0.5).fit(X, Y - 1)
