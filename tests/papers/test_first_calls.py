"""What the owner of a 200 Hz armband tries first works, or says what to do."""

import numpy as np
import pytest

from emgrepro import papers
from emgrepro.decoder import AdaptiveDecoder, Decoder
from emgrepro.features import reflection_coefficients
from emgrepro.signals import band_pass, windows
from emgrepro.streaming import Stream

LABELS = np.arange(60) % 2


def armband(n_samples):
    """In a Myo's 8-bit counts. The second gesture is stronger, and lower in frequency."""
    X = np.random.default_rng(0).normal(size=(60, 8, n_samples + 1))
    return np.rint(
        np.where(LABELS[:, None, None], 12 * (X[..., 1:] + X[..., :-1]), 4 * X[..., 1:])
    ).astype(np.int8)


#: Each model, and the fewest samples that docs/library.md promises it can take.
MODELS = {
    "reflection": (lambda: papers.reflection_evm.make_pipeline(200), 16),
    "emd": (lambda: papers.emd_lda.make_pipeline(200), 10),
    "wavelet": (lambda: papers.wavelet_network.make_pipeline(gain=1 / 128), 13),
    "ssa": (lambda: papers.ssa_elm.make_pipeline(gain=1 / 128), 80),
    "decoder": (lambda: Decoder(200), 8),
    "adaptive": (lambda: AdaptiveDecoder(200, ring=True), 8),
}


@pytest.mark.parametrize("name", MODELS)
def test_each_model_learns_an_armbands_gestures(name):
    make, fewest = MODELS[name]
    X = armband(max(40, fewest))
    assert make().fit(list(X[:40]), LABELS[:40]).score(X[40:], LABELS[40:]) >= 0.9
    assert make().fit(armband(fewest), LABELS).predict(armband(fewest)).shape == (60,)


@pytest.mark.parametrize("name", sorted(set(MODELS) - {"emd"}))
def test_too_short_a_window_is_explained(name):
    make, fewest = MODELS[name]
    with pytest.raises(ValueError, match="use longer windows"):
        make().fit(armband(fewest - 1), LABELS)


@pytest.mark.parametrize(("fs", "high"), [(200, None), (900, None), (901, 450), (4000, 450)])
def test_the_reflection_pipeline_keeps_as_much_of_its_band_as_the_rate_allows(fs, high):
    X = armband(40)
    expected = reflection_coefficients(band_pass(X, 20, high, fs=fs), 12)
    np.testing.assert_array_equal(
        papers.reflection_evm.make_features(fs).fit_transform(X), expected
    )


def test_the_wavelet_gain_does_not_wrap_whole_numbers_round():
    X, features = armband(40), papers.wavelet_network.make_features(["MAV"])
    for kind in (np.int8, np.int16):
        np.testing.assert_array_equal(
            features.fit_transform(X.astype(kind)), features.fit_transform(X.astype(float))
        )


@pytest.mark.parametrize(
    ("call", "advice"),
    [
        (lambda X: papers.wavelet_network.make_pipeline(200), "needs no sampling rate"),
        (lambda X: papers.eigenmaps_bayes.make_pipeline(200), "rate goes to stride_features"),
        (lambda X: papers.eigenmaps_bayes.make_pipeline().fit(X, LABELS), "and stride_features"),
        (lambda X: papers.wavelet_network.make_pipeline().fit(X, LABELS), "gain, to millivolts"),
        (lambda X: band_pass(X, 20, 450, fs=200), "Nyquist limit of 100 Hz.*or give None"),
        (lambda X: windows(X, 0.2), "length in samples"),
        (
            lambda X: Stream(Decoder(200).fit(X, LABELS), fs=200, window=40, step=10),
            "in seconds, and the model was trained on 0.2",
        ),
    ],
)
def test_a_likely_slip_is_explained(call, advice):
    with pytest.raises((TypeError, ValueError), match=advice):
        call(armband(40))
