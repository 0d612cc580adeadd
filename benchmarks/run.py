"""Time emgrepro beside its peers on the same real windows, and check that the outputs agree."""

import argparse
import os
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import NamedTuple

import adapting
import inputs
import lab
import live
import numpy as np
import reading
import scaling
import studies

HEADER = ["Work", "Peer", "Ours (ms)", "Peer (ms)", "Ratio", "Our MB", "Peer MB", "Agreement"]
TABLES = {table.__name__: table for table in (live, lab, adapting, reading, scaling, studies)}
ONE_THREAD = {f"{pool}_NUM_THREADS": "1" for pool in ("OMP", "OPENBLAS", "MKL", "NUMBA")}


class Case(NamedTuple):
    title: str
    inputs: Callable[[], inputs.Inputs]
    peers: dict[str, str]
    tolerance: float  # of the largest difference, as a share of the largest value


CASES = {
    "emd": Case(
        "EMD, 200 windows of 150, 3 IMFs",
        lambda: {"x": inputs.grasp_windows(200)},
        {"emd": "emd_emd", "EMD-signal": "emd_signal"},
        1e-9,
    ),
    "features": Case(
        "Windowing and 4 features, 5,999 x 2 windows of 400",
        lambda: {"x": inputs.finger_signal()},
        {"LibEMG": "features_libemg"},
        1e-9,
    ),
    "twelve": Case(
        "Windowing and 12 features, the same",
        lambda: {"x": inputs.finger_signal()},
        {"LibEMG": "twelve_libemg"},
        1e-9,
    ),
    "ls4": Case(
        "Windowing and LS4, the same",
        lambda: {"x": inputs.finger_signal()},
        {"LibEMG": "ls4_libemg"},
        1e-9,
    ),
    "tdpsd": Case(
        "Windowing and TD-PSD, the same",
        lambda: {"x": inputs.finger_signal()},
        {"LibEMG": "tdpsd_libemg"},
        1e-9,
    ),
    "tangent": Case(
        "Tangent space, 5,000 windows of 8 x 40",
        lambda: {"x": inputs.armband_windows(5000)},
        {"pyRiemann": "tangent_pyriemann"},
        1e-9,
    ),
    "burg": Case(
        "Burg, order 12, 2,000 windows of 400",
        # Unfiltered: the peers' running denominators lose their digits on band-passed signals.
        lambda: {"x": inputs.finger_windows(2000, 400, filtered=False)},
        {
            "statsmodels": "burg_statsmodels",
            "librosa, batched": "burg_librosa",
            "librosa, by row": "burg_librosa_rows",
        },
        1e-6,
    ),
    "ssa": Case(
        "SSA, 500 segments of 1,000, dimension 5",
        lambda: {"x": inputs.finger_windows(500, 1000)},
        {"pyts": "ssa_pyts"},
        1e-6,
    ),
    "relief": Case(
        "RELIEF, 500 x 98, two classes",
        lambda: inputs.some_grasp_features(500, n_classes=2),
        {"skrebate": "relief_skrebate"},
        1e-3,
    ),
    "nca": Case(
        "NCA gradient, 1,200 x 11,616", inputs.segment_features, {"NumPy, SciPy": "nca_numpy"}, 1e-4
    ),
    "lda": Case(
        "LDA at 98 dimensions, 11,160 rows",
        inputs.inner_split,
        {"scikit-learn refits": "lda_refits"},
        1e-3,
    ),
    "network": Case(
        "Network, 3 epochs of 5,940 x 102",
        inputs.wavelet_features,
        {"MLPClassifier": "network_mlp"},
        1e-2,
    ),
}


def measure(contender: str, python: str, folder: Path) -> dict[str, np.ndarray]:
    command = [python, Path(__file__).with_name("timing.py"), contender]
    files = folder / "inputs.npz", folder / "output.npz"
    environment = os.environ | ONE_THREAD
    subprocess.run([*command, *files], env=environment, stdout=subprocess.DEVNULL, check=True)
    with np.load(files[1]) as found:
        return dict(found)


def agreement(contender: str, ours: np.ndarray, theirs: np.ndarray, tolerance: float) -> str:
    if contender == "emd_signal":  # another stop rule and other ends, so alike but not equal
        pairs = zip(ours[:, 0], theirs[:, 0], strict=True)
        r = np.median([np.corrcoef(a, b)[0, 1] for a, b in pairs])
        return f"IMF 1: median r = {r:.3f}" + ("" if r > 0.9 else " DISAGREE")
    per_feature = tuple(range(ours.ndim - 1)) if "libemg" in contender else None
    error = np.max(np.abs(ours - theirs) / np.abs(theirs).max(axis=per_feature))
    return (f"within {error:.0e}" if error else "equal") + (
        "" if error <= tolerance else " DISAGREE"
    )


def peer_rows(names: list[str], libemg_python: str) -> Iterator[list[str]]:
    for name in names:
        case = CASES[name]
        with tempfile.TemporaryDirectory() as scratch:
            folder = Path(scratch)
            np.savez(folder / "inputs.npz", **case.inputs())
            ours = measure(f"{name}_ours", sys.executable, folder)
            for peer, contender in case.peers.items():
                python = libemg_python if peer == "LibEMG" else sys.executable
                theirs = measure(contender, python, folder)
                yield [
                    case.title,
                    peer,
                    *(f"{1000 * side['seconds']:,.1f}" for side in (ours, theirs)),
                    f"**{theirs['seconds'] / ours['seconds']:.1f}x**",
                    *(f"{side['megabytes']:.1f}" for side in (ours, theirs)),
                    agreement(contender, ours["output"], theirs["output"], case.tolerance),
                ]


def print_table(header: list[str], rows: Iterator[list[str]]) -> bool:
    """Print as Markdown, and say whether all outputs agreed."""
    print(f"\n| {' | '.join(header)} |\n{'|---' * len(header)}|")
    agreed = True
    for row in rows:
        print(f"| {' | '.join(row)} |", flush=True)
        agreed &= "DISAGREE" not in row[-1]
    return agreed


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    known = [*CASES, *TABLES]
    parser.add_argument("only", nargs="*", metavar="CASE", help=f"from {', '.join(known)}")
    parser.add_argument("--libemg-python", default=sys.executable, help="a Python with LibEMG")
    arguments = parser.parse_args()
    chosen = arguments.only or known
    if unknown := set(chosen) - set(known):
        parser.error(f"unknown case {unknown.pop()!r}; choose from {', '.join(known)}")
    names = [name for name in chosen if name in CASES]
    agreed = not names or print_table(HEADER, peer_rows(names, arguments.libemg_python))
    for table in (TABLES[name] for name in chosen if name in TABLES):
        print_table(table.HEADER, table.rows())
    return 0 if agreed else 1


if __name__ == "__main__":
    sys.exit(main())
