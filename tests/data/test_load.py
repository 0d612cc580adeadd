import importlib
import re
import sys
from hashlib import sha256

import numpy as np
import pytest
import yaml

from emgrepro.comparison import make_task
from emgrepro.data import DataError, MotorUnits, load, registry, sets


def test_the_registry_is_complete():
    counts = {name: len(entry["files"]) for name, entry in registry().items()}
    assert counts.items() >= {"fingers": 480, "grasps": 5, "running": 80}.items()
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


def test_a_unit_fires_whenever_its_phase_passes_a_whole_number(rng):
    units = MotorUnits(np.ones((2, 3)), np.full(2, 0.003), 1000, rng)
    drive = rng.uniform(0, 1.5, (2, 80))
    unit, start = units.firings(drive, np.random.default_rng(1))
    random = np.random.default_rng(1)
    excess = drive[units.muscle] - units.threshold[:, None]
    rate = np.where(excess > 0, np.minimum(9 + 30 * excess, 45), 0) * random.uniform(0, 2, (28, 80))
    phase = random.uniform(size=(28, 1)) + np.cumsum(rate, axis=1) / 100
    np.testing.assert_array_equal((unit, start // 10), np.nonzero(np.diff(np.floor(phase))))


def test_action_potentials_add_up_and_end_with_the_signal(rng):
    units = MotorUnits(np.ones((1, 2)), np.array([0.003]), 1000, rng)
    unit, start = np.array([3, 0, 3, 5]), np.array([0, 4, 45, 70])
    expected = np.zeros((2, 200))
    for potential, first in zip(units.potentials[unit], start, strict=True):
        expected[:, first : first + potential.shape[1]] += potential
    np.testing.assert_array_equal(units.signal(unit, start, 50), expected[:, :50])
    with pytest.raises(IndexError):
        units.signal(unit + 14, start, 50)
    for wrong in (start - 1, start[:2]):
        with pytest.raises(ValueError, match="one unit and one sample"):
            units.signal(unit, wrong, 50)


@pytest.mark.filterwarnings("ignore::emgrepro.data.SimulatedDataWarning")
def test_recordings_describe_themselves_in_the_right_number():
    own = load("fingers", "simulated", subjects=1)
    assert repr(own) == "<60 SIMULATED recordings of 'fingers': 1 subject, 10 classes, 2 channels>"
    assert "<1 SIMULATED recording of" in repr(own.select(label="thumb", trial=1))


def test_errors_name_the_way_out():
    with pytest.raises(
        ValueError, match="choose from 3dc, biopatrec, days, effort, fingers, grasps"
    ):
        load("finger")
    with pytest.raises(ValueError, match="unknown subject 'S3'; choose from S1, S2, S4"):
        load("fingers", subjects=["S3"])
    running = load("running", "simulated", subjects=2)
    with pytest.raises(ValueError, match=r"use \.rates"):
        _ = running.fs
    with pytest.raises(ValueError, match=r"use \.signals"):
        running.stack()


NEW_SET = """
import numpy as np
from emgrepro.data import DataSet, Decisions, Trial

DATA_SET = DataSet(
    subjects=["A"],
    channels=("left", "right"),
    unit="mV",
    subject_of=lambda path: "A",
    read=lambda files: [Trial(f.stem[:-1], int(f.stem[-1]), np.load(f), 200.0) for f in files],
    simulate=lambda subject, shared, own: [Trial("open", 1, own.normal(size=(2, 400)), 200.0)],
    decisions=Decisions(0.25, test_trials=[2]),
)
"""


@pytest.fixture
def write_set(tmp_path, monkeypatch, rng):
    """Writes, or rewrites, the module of a set whose files and registry entry are in place."""
    files = {}
    for name in ("open1.npy", "open2.npy", "fist1.npy", "fist2.npy"):
        np.save(tmp_path / name, rng.normal(size=(2, 400)))
        files[name] = {"sha256": sha256((tmp_path / name).read_bytes()).hexdigest(), "urls": []}
    (tmp_path / "data_registry.yml").write_text(yaml.safe_dump({"new-set": {"files": files}}))
    (tmp_path / "notebooks").mkdir()
    monkeypatch.setattr(sets, "__path__", [*sets.__path__, str(tmp_path)])
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("EMGREPRO_MIRROR", str(tmp_path))
    monkeypatch.setattr(sys, "dont_write_bytecode", True)

    def write(source):
        (tmp_path / "new_set.py").write_text(source)
        sys.modules.pop("emgrepro.data.sets.new_set", None)
        importlib.invalidate_caches()

    return write


def test_a_new_data_set_takes_one_module_and_its_registry_entry(write_set):
    write_set(NEW_SET)
    task = make_task(load("new-set", "real"))
    assert task.X.shape == (24, 2, 50)
    assert set(task.table["trial"][task.splits["clean"][0].test]) == {2}
    assert load("new-set", "simulated").simulated


def test_an_edited_reader_is_not_answered_from_the_old_parse(write_set):
    for rate in (200.0, 999.0):
        write_set(NEW_SET.replace("200.0", str(rate)))
        assert load("new-set", "real").fs == rate


def test_a_half_made_data_set_is_told_what_it_lacks(write_set, tmp_path):
    write_set(NEW_SET.replace('"right"', '"middle", "right"'))
    with pytest.raises(DataError, match="names 3 channels, but a trial has 2"):
        load("new-set", "simulated")
    (tmp_path / "data_registry.yml").write_text("{}")
    with pytest.raises(DataError, match="has no entry for 'new-set'"):
        load("new-set")
