"""From a folder of your own recordings to scores, a report and a saved model."""

from emgrepro.comparison import csv_text, is_formula
from emgrepro.study._assessment import Assessment, assess
from emgrepro.study._match_channels import aligned, only_one_states_units, with_channels
from emgrepro.study._model import ADAPTIVE, Model, OutdatedModelWarning, load_model
from emgrepro.study._read_files import FEWEST_SAMPLES
from emgrepro.study._read_folder import SIMULATED, Study, read_folder
from emgrepro.study._safe_output import show_table, show_text
from emgrepro.study._splits import study_task
from emgrepro.study._warm_ups import warmed_up

__all__ = [
    "ADAPTIVE",
    "FEWEST_SAMPLES",
    "SIMULATED",
    "Assessment",
    "Model",
    "OutdatedModelWarning",
    "Study",
    "aligned",
    "assess",
    "csv_text",
    "is_formula",
    "load_model",
    "only_one_states_units",
    "read_folder",
    "show_table",
    "show_text",
    "study_task",
    "warmed_up",
    "with_channels",
]
