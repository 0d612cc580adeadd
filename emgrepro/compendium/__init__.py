"""From jupytext sources, through papermill, to a Jupyter Book and its checked results."""

from emgrepro.compendium._build import build
from emgrepro.compendium._chapter import Chapter
from emgrepro.compendium._errors import BuildError
from emgrepro.compendium._shared import cached_transform
from emgrepro.compendium._verify import update, verify

__all__ = ["BuildError", "Chapter", "build", "cached_transform", "update", "verify"]
