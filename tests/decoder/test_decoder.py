import numpy as np
import pandas as pd
import pytest
from sklearn.exceptions import NotFittedError
from sklearn.pipeline import make_pipeline

from emgrepro import decoder
from emgrepro import evaluation as ev
from emgrepro.data import load


def test_the_decoder_is_its_two_parts_whatever_the_unit_and_offset():
    grasps = load("grasps", "simulated", subjects=1)
    X, table = ev.cut(grasps.signals, grasps.table, 150, 600, starts=1000)
    train = (table["trial"] <= 20).to_numpy()
    y = table["label"].to_numpy(str)
    ours = decoder.Decoder(500).fit(1e-3 * X[train] + 5, y[train])
    parts = make_pipeline(decoder.make_features(500), decoder.make_classifier())
    expected = parts.fit(X[train], y[train]).predict_proba(X[~train])
    np.testing.assert_allclose(ours.predict_proba(1e-3 * X[~train] - 2), expected, atol=0.01)
    assert ours.score(1e-3 * X[~train], y[~train]) > 0.7
    with pytest.raises(ValueError, match=r"trained on windows of \(2, 150\)"):
        ours.predict(X[..., :100])
    with pytest.raises(NotFittedError):
        decoder.Decoder(500).predict(X)


def test_borrow_adds_the_others_variation_and_pulls_towards_their_pattern():
    table = pd.DataFrame({"subject": "A", "label": list("aabb"), "recording": list("1234")})
    others = np.array([[9.0], [11.0], [19.0], [21.0]])  # classes 10 apart; trials 1 off
    X, labels = np.repeat([[100.0], [104.0]], 50, axis=0), pd.Series(np.repeat(["a", "b"], 50))
    moved = decoder.borrow(X, labels, others, table, pull=0.5)
    assert set(moved[:50, 0]) == {97.5, 99.5}
    assert set(moved[50:, 0]) == {104.5, 106.5}
    with pytest.raises(ValueError, match="no trial of 'c'"):
        decoder.borrow(X, labels.replace("b", "c"), others, table)


def test_stride_features_of_a_tone_have_their_closed_form():
    tone = np.sin(2 * np.pi * 103 * np.arange(4000) / 2000)
    rows = decoder.stride_features([2 * tone + 7, 5 * tone], 2000, [1000, 2400, 4000])
    size = np.array([2, 5]) * 2 / np.pi
    for row, seconds in zip(np.exp(rows), (0.7, 0.8), strict=True):
        expected = [seconds, *size, *(2 * np.pi * 103 * size), *np.ones(12)]
        np.testing.assert_allclose(row, expected, rtol=0.02)
    with pytest.raises(ValueError, match="rising strikes"):
        decoder.stride_features([tone], 2000, [100, 5000])


def test_a_strides_features_use_no_later_sample(rng):
    x = rng.normal(size=(2, 2000))
    before = decoder.stride_features(x, 1000, [100, 800])
    x[:, 800:] = 9
    np.testing.assert_array_equal(decoder.stride_features(x, 1000, [100, 800]), before)


def test_the_stride_classifier_finds_the_columns_that_carry_the_class(rng):
    y, subjects = np.tile([0, 1], 30), np.repeat(range(3), 20)
    X = rng.normal(size=(60, 9))
    X[:, -1] += 8 * y
    search = decoder.make_stride_classifier(1).fit(X, y, groups=subjects)
    assert search.best_estimator_[0].transform(X).shape[1] == 9
    assert search.n_splits_ == 3
