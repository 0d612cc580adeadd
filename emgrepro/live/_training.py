"""Train on the lab's recordings, calibrate, and score both on what they did not see."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np
from sklearn.metrics import confusion_matrix

from emgrepro import evaluation as ev
from emgrepro.errors import LiveError
from emgrepro.live._folder import Folder
from emgrepro.live._prompts import Take
from emgrepro.signals import windows
from emgrepro.study import ADAPTIVE, FEWEST_SAMPLES, Model, assess, read_folder, warmed_up

Report = dict[str, Any]

_BASELINE = "Log TD-AR, LDA"
_WINDOW = 0.2  # seconds


def train(folder: Folder, gestures: list[str], fs: float, *, ring: bool) -> tuple[Model, Report]:
    """On the latest session. The model has learned from all of it, and the scores are held out."""
    counts = folder.counts()
    labels = sorted(gesture for gesture in gestures if counts[gesture] >= 2)
    if len(labels) < 2:
        raise LiveError(
            "Training needs two gestures or more, each ticked and recorded at least twice in this "
            "session, so that one repetition can be held out. Record another round."
        )
    study = read_folder(folder.path, window=max(_WINDOW, FEWEST_SAMPLES / fs))
    chosen = study.recordings.select(session=str(folder.session), label=labels)
    study = replace(study, recordings=chosen)
    assessment = assess(study, ring=ring, only=[ADAPTIVE, _BASELINE])
    if ADAPTIVE in assessment.skipped:
        raise LiveError(f"The decoder cannot be trained: {assessment.skipped[ADAPTIVE]}")
    balanced = assessment.ranking()
    rows = assessment.comparison.predictions
    rows = rows[rows["method"] == ADAPTIVE]
    by_take = ev.accuracy(rows, "recording")
    left_out = ", ".join(f"“{gesture}”" for gesture in sorted(counts.keys() - labels))
    return assessment.model(ADAPTIVE), {
        "kind": "trained",
        "accuracy": balanced[ADAPTIVE],
        "rivals": {"Log TD-AR, the book's baseline": balanced.get(_BASELINE)},
        "labels": labels,
        "confusions": ev.confusions(rows, labels)[0].tolist(),
        "doubted": by_take[by_take < 50].sort_values().index.tolist(),
        "note": left_out and f"Left out, as not ticked or recorded only once: {left_out}.",
    }


def adapt(model: Model, takes: Sequence[Take]) -> tuple[Model, Report]:
    """``takes`` have each of the model's gestures twice: as calibration data, and as a test."""
    first = {take.gesture: take for take in reversed(takes)}
    calibration = [take for take in takes if take is first[take.gesture]]
    test = [take for take in takes if take is not first[take.gesture]]
    (X, y), (X_test, y_test) = _cut(calibration, model), _cut(test, model)
    describe = model.pipeline()[:-1]
    adapted, afresh = warmed_up(model.classifier, describe.transform(X), y)
    features = describe.transform(X_test)
    said = adapted.predict(features)
    labels = sorted(set(y_test.tolist()))
    return replace(model, classifier=adapted), {
        "kind": "adapted",
        "accuracy": 100 * np.mean(said == y_test),
        "rivals": {
            "The model before adapting": 100 * model.classifier.score(features, y_test),
            "A new model from the first round alone": 100 * afresh.score(features, y_test),
        },
        "labels": labels,
        "confusions": confusion_matrix(y_test, said, labels=labels).tolist(),
        "note": adapted.estimator_.note_,
    }


def _cut(takes: Sequence[Take], model: Model) -> tuple[np.ndarray, np.ndarray]:
    step = max(1, model.n_samples // 4)
    parts = [windows(take.signal, model.n_samples, step).swapaxes(0, 1) for take in takes]
    labels = np.repeat([take.gesture for take in takes], [len(part) for part in parts])
    return np.concatenate(parts), labels
