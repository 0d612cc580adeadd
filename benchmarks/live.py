"""The time from a chunk's arrival to its decision, on a replay of real finger trials."""

import time
from collections.abc import Iterator

import numpy as np
from sklearn.discriminant_analysis import LinearDiscriminantAnalysis
from sklearn.ensemble import VotingClassifier
from sklearn.linear_model import LogisticRegression
from sklearn.pipeline import make_pipeline
from sklearn.preprocessing import FunctionTransformer, StandardScaler
from threadpoolctl import threadpool_limits

from emgrepro import decoder
from emgrepro.data import load
from emgrepro.evaluation import cut
from emgrepro.features import extract
from emgrepro.models import RegularisedDiscriminant
from emgrepro.streaming import Stream

HEADER = ["Model", "Decisions", "Median (ms)", "99th percentile (ms)", "Median over ours"]


def rows() -> Iterator[list[str]]:
    fingers = load("fingers", "real", subjects=1)
    fs, taught = fingers.fs, fingers.select(trial=[1, 2, 3, 4])
    X, table = cut(taught.signals, taught.table, 800, 400)
    members = [("rda", RegularisedDiscriminant()), ("logistic", LogisticRegression(max_iter=1000))]
    models = {
        "`Decoder`": decoder.Decoder(fs),
        "The same, as a scikit-learn pipeline": make_pipeline(
            decoder.make_features(fs)[0], StandardScaler(), VotingClassifier(members, voting="soft")
        ),
        "Hudgins' features, scikit-learn's LDA": make_pipeline(
            FunctionTransformer(lambda x: extract(x, "hudgins").reshape(len(x), -1)),
            LinearDiscriminantAnalysis(),
        ),
    }
    settings = {"fs": fs, "window": decoder.WINDOW, "step": decoder.STEP, "n_windows": 13}
    streams = {name: Stream(m.fit(X, table["label"]), **settings) for name, m in models.items()}
    times: dict[str, list[float]] = {name: [] for name in models}
    with threadpool_limits(1):
        # In turns of 50 s of signal, so that a busy spell of the machine hits all alike.
        for turn in np.split(np.hstack(fingers.signals), 6, axis=1):
            for name, stream in streams.items():
                for chunk in np.split(turn, 1000, axis=1):
                    started = time.perf_counter()
                    if stream.push(chunk):
                        times[name].append(1000 * (time.perf_counter() - started))
    for name, own in times.items():
        median, late = np.percentile(own, [50, 99])
        ratio = median / np.median(times["`Decoder`"])
        yield [name, f"{len(own):,}", f"{median:.2f}", f"{late:.2f}", f"{ratio:.1f}x"]
