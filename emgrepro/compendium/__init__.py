"""From jupytext sources, through papermill, to a Jupyter Book and its checked results.

Notebooks use the two names here. The rest is reached through the ``emgrepro`` command.
"""

from emgrepro.compendium._chapter import Chapter
from emgrepro.compendium._shared import cached_transform

__all__ = ["Chapter", "cached_transform"]
