"""The house style and the figures that chapters share."""

from emgrepro.plots._armband import ring, stacked
from emgrepro.plots._classes import confusion_grid, per_class, scatter_classes
from emgrepro.plots._diagrams import flow, graph_pattern, split_grid, stages
from emgrepro.plots._explorer import Mark, explorer
from emgrepro.plots._forest import forest
from emgrepro.plots._methods import league, number_grid
from emgrepro.plots._scores import ladder, protocols, scorecard, subject_points
from emgrepro.plots._signals import traces
from emgrepro.plots._style import INK, class_colours, use_style
from emgrepro.plots._sweeps import all_readings, one_at_a_time

__all__ = [
    "INK",
    "Mark",
    "all_readings",
    "class_colours",
    "confusion_grid",
    "explorer",
    "flow",
    "forest",
    "graph_pattern",
    "ladder",
    "league",
    "number_grid",
    "one_at_a_time",
    "per_class",
    "protocols",
    "ring",
    "scatter_classes",
    "scorecard",
    "split_grid",
    "stacked",
    "stages",
    "subject_points",
    "traces",
    "use_style",
]
