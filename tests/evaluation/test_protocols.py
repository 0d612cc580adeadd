import os
from itertools import product

import joblib
import numba
import numpy as np
import pandas as pd
import pytest
from sklearn.linear_model import LogisticRegression
from sklearn.model_selection import cross_val_predict
from sklearn.neighbors import KNeighborsClassifier
from threadpoolctl import threadpool_info

from emgrepro import evaluation as ev

RECORDINGS = pd.DataFrame(
    [(s, c, t, f"{s}/{c}/{t}") for s, c, t in product("ABC", "zyx", range(1, 5))],
    columns=["subject", "label", "trial", "recording"],
)
TABLE = RECORDINGS.loc[RECORDINGS.index.repeat(5)].reset_index(drop=True)
X = (
    np.random.default_rng(0).normal(size=(len(TABLE), 3))
    + 1.5 * pd.get_dummies(TABLE["label"]).to_numpy()
)


def run(splits, protocol, table=TABLE, **options):
    return ev.evaluate(LogisticRegression(), X, table, splits, protocol, **options)


def test_clean_refuses_a_recording_on_both_sides():
    (split,) = ev.trial_split(TABLE, [4])
    leaky = ev.Split(np.append(split.train, split.test[0]), split.test[1:])
    with pytest.raises(ev.LeakError, match="split 2 has recording 'A/z/4' on both sides"):
        run([split, leaky], "clean")
    assert len(run([leaky], "published").predictions) == len(leaky.test)


def test_new_subject_refuses_a_subject_on_both_sides():
    with pytest.raises(ev.LeakError, match="subject 'A'"):
        run(ev.recording_folds(TABLE, 2), "new-subject")


def test_the_guard_cannot_be_passed_by_leaving_things_out():
    splits = ev.shuffled_folds(TABLE, 2)
    with pytest.raises(ValueError, match="needs the recording of every row"):
        run(splits, "clean", TABLE.drop(columns="recording"))
    with pytest.raises(ValueError, match="unknown protocol 'Clean'"):
        run(splits, "Clean")


@pytest.mark.parametrize("per_subject", [False, True])
def test_recording_folds_test_each_row_once_a_repeat(per_subject):
    splits = ev.recording_folds(TABLE, 2, 5, per_subject=per_subject)
    assert (np.bincount(np.concatenate([test for _, test in splits])) == 5).all()
    for train, test in splits:
        assert not set(TABLE["recording"][train]) & set(TABLE["recording"][test])
        assert TABLE["subject"][train].nunique() == (1 if per_subject else 3)
        assert TABLE["label"][test].value_counts().nunique() == 1


def test_predictions_match_scikit_learn():
    splits = ev.subject_folds(TABLE)
    outcome = run(splits, "new-subject", probabilities=True)
    options = {
        "estimator": LogisticRegression(),
        "X": X,
        "y": TABLE["label"].tolist(),
        "cv": splits,
    }
    assert outcome.predictions["predicted"].tolist() == cross_val_predict(**options).tolist()
    assert list(outcome.probabilities) == ["z", "y", "x"]
    expected = cross_val_predict(**options, method="predict_proba")
    np.testing.assert_allclose(outcome.probabilities[["x", "y", "z"]], expected)


def test_workers_give_the_same_results():
    splits = ev.recording_folds(TABLE, 4)
    alone = run(splits, "clean", probabilities=True)
    with joblib.parallel_config("loky", n_jobs=2):
        shared = run(splits, "clean", probabilities=True, keep=lambda _: os.getpid())
    assert os.getpid() not in shared.kept
    pd.testing.assert_frame_equal(shared.probabilities, alone.probabilities, check_exact=True)


def test_workers_never_compete_for_cores():
    def threads(_):
        nested = set(ev.fan_out(lambda _: os.getpid(), range(4))) == {os.getpid()}
        return nested, numba.get_num_threads(), {pool["num_threads"] for pool in threadpool_info()}

    with joblib.parallel_config("loky", n_jobs=2, inner_max_num_threads=2):
        assert ev.fan_out(threads, range(4)) == [(True, 1, {1})] * 4


def test_tuning_on_test_takes_the_best_setting():
    splits = ev.trial_split(TABLE, [4])
    scores = {
        k: ev.evaluate(KNeighborsClassifier(k), X, TABLE, splits, "clean").accuracy.mean()
        for k in (1, 9, 135)
    }
    chosen, outcome = ev.tune_on_test(
        KNeighborsClassifier(), {"n_neighbors": list(scores)}, X, TABLE, splits
    )
    assert outcome.accuracy.mean() == scores[chosen["n_neighbors"]] == max(scores.values())


def test_cut_labels_each_window():
    signals = [np.arange(n)[None] + 100 * i for i, n in enumerate([10, 3, 9])]
    pieces, rows = ev.cut(signals, RECORDINGS[:3], 4, 3, starts=[0, 0, 2])
    assert pieces[:, 0, 0].tolist() == [0, 3, 6, 202, 205]
    assert rows["trial"].tolist() == [1, 1, 1, 3, 3]
    assert rows["start"].tolist() == [0, 3, 6, 2, 5]


def test_open_set_rejects_a_distant_class_but_not_an_overlapping_one():
    def reject(features):
        (split,) = ev.trial_split(TABLE, [4])
        nearness = lambda model, rows: -model.kneighbors(rows)[0][:, 0]  # noqa: E731
        return ev.open_set(KNeighborsClassifier(1), nearness, features, TABLE, split, ["x"]).mean()

    distant = reject(X + 50 * (TABLE[["label"]] == "x").to_numpy())
    assert distant["auc"] == distant["unknown rejected"] == 100
    assert 75 < distant["known accepted"] <= 100
    assert reject(np.random.default_rng(1).normal(size=X.shape))["unknown rejected"] < 40
