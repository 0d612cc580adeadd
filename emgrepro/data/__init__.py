"""The three data sets: their registry, fetching, loading, and simulated stand-ins."""

from emgrepro.data._fetch import DataError, DataUnavailableError, fetch
from emgrepro.data._load import SimulatedDataWarning, load
from emgrepro.data._recordings import Recordings
from emgrepro.data._registry import registry

__all__ = [
    "DataError",
    "DataUnavailableError",
    "Recordings",
    "SimulatedDataWarning",
    "fetch",
    "load",
    "registry",
]
