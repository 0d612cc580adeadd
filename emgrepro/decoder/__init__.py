"""The book's own decoder, for held gestures and for strides.

Its settings were chosen on training data alone; the decoder chapter shows how.
"""

from emgrepro.decoder._calibration import borrow
from emgrepro.decoder._gestures import STEP, WINDOW, Decoder, make_classifier, make_features
from emgrepro.decoder._strides import make_stride_classifier, stride_features

__all__ = [
    "STEP",
    "WINDOW",
    "Decoder",
    "borrow",
    "make_classifier",
    "make_features",
    "make_stride_classifier",
    "stride_features",
]
