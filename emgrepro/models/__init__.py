"""scikit-learn estimators that the book needs and no kept library has.

Each takes features ``X`` (rows, features) and labels ``y`` (rows,). ``random_state`` is a seed.
"""

from emgrepro.models._discriminant import DiscriminantEnsemble, RegularisedDiscriminant
from emgrepro.models._eigenmaps import LaplacianEigenmaps
from emgrepro.models._elm import ExtremeLearningMachine
from emgrepro.models._evm import ExtremeValueMachine
from emgrepro.models._fusion import fuse, opinions
from emgrepro.models._lda import DimensionSearchLDA
from emgrepro.models._nca import NCASelector
from emgrepro.models._network import DenseNetwork
from emgrepro.models._relief import ReliefE

__all__ = [
    "DenseNetwork",
    "DimensionSearchLDA",
    "DiscriminantEnsemble",
    "ExtremeLearningMachine",
    "ExtremeValueMachine",
    "LaplacianEigenmaps",
    "NCASelector",
    "RegularisedDiscriminant",
    "ReliefE",
    "fuse",
    "opinions",
]
