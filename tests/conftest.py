import os

import matplotlib
import numpy as np
import pytest

from emgrepro.data import load

matplotlib.use("agg")


@pytest.fixture(scope="session", autouse=True)
def no_network_and_own_cache(tmp_path_factory):
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("EMGREPRO_DATA", str(tmp_path_factory.mktemp("cache")))
        patch.setenv("EMGREPRO_OFFLINE", "1")
        patch.delenv("EMGREPRO_REPOSITORY", raising=False)
        yield


@pytest.fixture
def rng():
    return np.random.default_rng(0)


@pytest.fixture(scope="session")
def real():
    """Loads real recordings, or skips the test where there is no mirror."""
    if not os.environ.get("EMGREPRO_MIRROR"):
        pytest.skip("set EMGREPRO_MIRROR to test on the real recordings")
    return lambda name, **options: load(name, "real", **options)
