import numpy as np
import pytest
from scipy.linalg import hankel

from emgrepro.signals import ssa


def by_plain_svd(x, dimension):
    n_rows = len(x) - dimension + 1
    u, s, vt = np.linalg.svd(hankel(x[:n_rows], x[n_rows - 1 :]), full_matrices=False)
    terms = [s[k] * np.outer(u[:, k], vt[k])[::-1] for k in range(dimension)]
    return [[term.diagonal(d).mean() for d in range(1 - n_rows, dimension)] for term in terms]


@pytest.mark.parametrize(("length", "dimension"), [(1000, 5), (9, 5), (40, 1), (60, 12)])
def test_matches_a_plain_svd(rng, length, dimension):
    x = rng.normal(size=(3, length)).cumsum(axis=1)
    expected = [by_plain_svd(row, dimension) for row in x]
    np.testing.assert_allclose(ssa(x, dimension), expected, atol=1e-8)


@pytest.mark.parametrize("scale", [0, 1e-200, 1, 1e200])
def test_components_sum_to_the_input(rng, scale):
    x = scale * rng.normal(size=(2, 3, 100))
    np.testing.assert_allclose(ssa(x).sum(axis=-2), x, atol=1e-12 * scale)


def test_too_short_is_refused():
    with pytest.raises(ValueError, match="at least 9 samples"):
        ssa(np.ones(8))
