"""The book's own decoders, for held gestures and for strides.

Their hyperparameters were chosen on design data alone, as the decoder and adaptation chapters show.
"""

from emgrepro.decoder._adaptive import AdaptiveDecoder, adaptive_features
from emgrepro.decoder._adaptive_classifier import AdaptiveClassifier
from emgrepro.decoder._borrowing import borrow
from emgrepro.decoder._gestures import STEP, WINDOW, Decoder, make_classifier, make_features
from emgrepro.decoder._strides import make_stride_classifier, stride_features

__all__ = [
    "STEP",
    "WINDOW",
    "AdaptiveClassifier",
    "AdaptiveDecoder",
    "Decoder",
    "adaptive_features",
    "borrow",
    "make_classifier",
    "make_features",
    "make_stride_classifier",
    "stride_features",
]
