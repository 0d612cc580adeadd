"""Run one notebook with papermill, in the interpreter that runs the build."""

import logging
import re
import sys
from collections.abc import Mapping
from copy import deepcopy
from typing import Any

import papermill
from jupyter_client.kernelspec import KernelSpec
from jupyter_client.manager import AsyncKernelManager
from nbclient.exceptions import CellTimeoutError, DeadKernelError
from nbformat import NotebookNode

from emgrepro.compendium._chapter import RECORD
from emgrepro.compendium._errors import BuildError
from emgrepro.compendium._sources import Source

KERNEL = {"name": "python3", "display_name": "Python 3", "language": "python"}


def execute(
    source: Source, parameters: Mapping[str, Any], environment: Mapping[str, str], timeout: int
) -> NotebookNode:
    """The executed code cells. ``timeout`` is in seconds, for each cell."""

    class OwnInterpreter(AsyncKernelManager):
        @property
        def kernel_spec(self) -> KernelSpec:
            launch = ["-m", "ipykernel_launcher", "-f", "{connection_file}", "--log-level=ERROR"]
            no_history = "--HistoryManager.enabled=False"
            return KernelSpec(argv=[sys.executable, *launch, no_history], env=environment, **KERNEL)

    notebook = deepcopy(source.notebook)
    notebook.cells = [cell for cell in notebook.cells if cell.cell_type == "code"]
    notebook.metadata["kernelspec"] = KERNEL
    notebook.metadata["papermill"] = {}
    for cell in notebook.cells:
        cell.metadata.setdefault("tags", [])
        cell.metadata["papermill"] = {}
    logging.getLogger("papermill").setLevel(logging.CRITICAL)
    try:
        return papermill.execute_notebook(
            notebook,
            None,
            dict(parameters),
            cwd=source.root / "notebooks",
            kernel_manager_class=OwnInterpreter,
            execution_timeout=timeout,
            progress_bar=sys.stderr.isatty() and {"desc": source.name, "leave": False},
            log_output=True,
            stderr_file=sys.stderr,
        )
    except papermill.PapermillExecutionError as error:
        traceback = re.sub(r"\x1b\[[0-9;]*m", "", "\n".join(error.traceback))
        cause = f"{error.ename}: {error.evalue}"
        raise BuildError(f"{traceback}\n\nchapter {source.name} failed: {cause}") from error
    except CellTimeoutError as error:
        raise BuildError(
            f"chapter {source.name} failed: a cell ran for over {timeout} s; raise --timeout"
        ) from error
    except DeadKernelError as error:
        raise BuildError(
            f"chapter {source.name} failed: its kernel died, perhaps for lack of memory"
        ) from error


def record_of(name: str, executed: NotebookNode) -> dict[str, Any]:
    """What the notebook's `Chapter.finish` left."""
    for cell in reversed(executed.cells):
        for output in cell.outputs:
            if RECORD in output.get("data", {}):
                return output.data[RECORD]
    raise BuildError(f"chapter {name} failed: its notebook must end with chapter.finish()")
