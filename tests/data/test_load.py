import re

import numpy as np
import pytest

from emgrepro.data import load, registry


def test_the_registry_is_complete():
    counts = {name: len(entry["files"]) for name, entry in registry().items()}
    assert counts == {"fingers": 480, "grasps": 5, "running": 80}
    for entry in registry().values():
        assert all(entry[field] for field in ("citation", "terms", "home"))
        for file in entry["files"].values():
            assert re.fullmatch("[0-9a-f]{64}", file["sha256"])
            assert all(re.match("https://.*/[0-9a-f]{40}/", url) for url in file["urls"])


@pytest.mark.parametrize("name", ["fingers", "grasps", "running"])
def test_the_simulator_has_the_real_shape(real, name):
    truth, stand_in = real(name, subjects=3), load(name, "simulated", subjects=3)
    assert (truth.simulated, stand_in.simulated) == (False, True)
    assert truth.table.equals(stand_in.table)
    np.testing.assert_array_equal(truth.rates, stand_in.rates)
    axes = 1 if name == "running" else 2
    assert truth.signals[0].shape[:axes] == stand_in.signals[0].shape[:axes]
    sizes = [np.median([x.std() for x in own.signals]) for own in (truth, stand_in)]
    assert 0.2 < sizes[0] / sizes[1] < 5


def test_every_real_run_has_five_regular_strides(real):
    running = real("running")
    assert len(running) == 40
    for strikes in running.events:
        assert len(strikes) >= 6
        assert np.diff(strikes).max() < 1.2 * np.diff(strikes).min()


def test_a_simulated_subject_depends_on_the_seed_alone():
    def signal(**options):
        return load("running", "simulated", **options).select(subject="S03").signals[0]

    np.testing.assert_array_equal(signal(subjects=["S03"]), signal())
    assert not np.array_equal(signal(seed=1)[:, :100], signal()[:, :100])


def test_errors_name_the_way_out():
    with pytest.raises(ValueError, match="choose from fingers, grasps, running"):
        load("finger")
    with pytest.raises(ValueError, match="unknown subject 'S3'; choose from S1, S2, S4"):
        load("fingers", subjects=["S3"])
    running = load("running", "simulated", subjects=2)
    with pytest.raises(ValueError, match=r"use \.rates"):
        _ = running.fs
    with pytest.raises(ValueError, match=r"use \.signals"):
        running.stack()
