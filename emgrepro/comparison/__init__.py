"""The book's methods, and yours, on the same decisions and the same splits."""

from emgrepro.comparison import faults
from emgrepro.comparison._compare import Comparison, compare
from emgrepro.comparison._line_up import line_up, swap_halves
from emgrepro.comparison._tasks import Task, make_task

__all__ = ["Comparison", "Task", "compare", "faults", "line_up", "make_task", "swap_halves"]
