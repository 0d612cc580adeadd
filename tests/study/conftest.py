import numpy as np
import pytest


@pytest.fixture
def write(tmp_path):
    """Writes a two-channel file under ``data``, in which the class shows in the loudness."""
    rng = np.random.default_rng(0)

    def one_file(name, loudness=1.0, *, seconds=2, fs=500, heading="a (mV),b (mV)"):
        x = rng.normal(size=(round(seconds * fs), 2)) * [0.1 * loudness, 0.1]
        path = tmp_path / "data" / name
        path.parent.mkdir(parents=True, exist_ok=True)
        np.savetxt(
            path, x, "%.5f", ",", header=f"# fs = {fs}\n{heading}", comments="", encoding="utf-8"
        )
        return path

    one_file.folder = tmp_path / "data"
    return one_file
