"""The first cell of a notebook that leaves the book, which installs what its chapter needs."""

import re
from importlib import metadata

from emgrepro.compendium.site.launch import CPU_BUILDS, Repository
from emgrepro.compendium.sources.chapters import Source
from emgrepro.storage.fingerprint import imports_in, providers, with_imports

_CODE = """\
# Set-up: installs what this chapter needs and this kernel lacks, as in Colab.
import importlib.metadata
import importlib.util
import pathlib
import subprocess
import sys
import tempfile

NEEDS = {{
{needs}
}}


def pip(*arguments):
    command = [sys.executable, "-m", "pip", "install", "-q", "--no-warn-conflicts"]
    done = subprocess.run([*command, *arguments], capture_output=True, text=True)
    if done.returncode:
        raise RuntimeError(f"pip could not install what is needed:\\n{{done.stderr}}")
    importlib.invalidate_caches()


if not importlib.util.find_spec("emgrepro"):
    {get_the_package}
missing = [name for name in NEEDS if not importlib.util.find_spec(name)]
if missing:
    # What is loaded must keep its version, or the next import would crash.
    providers = importlib.metadata.packages_distributions()
    loaded = {{own for name in list(sys.modules) for own in providers.get(name, []) if own}}
    versions = [f"{{own}}=={{importlib.metadata.version(own)}}" for own in loaded]
    with tempfile.TemporaryDirectory() as folder:
        pins = pathlib.Path(folder, "loaded.txt")
        pins.write_text("\\n".join(versions))
        pip("--constraint", pins.as_uri(), *(word for name in missing for word in NEEDS[name]))"""
_NOT_INSTALLED = (
    'raise RuntimeError("This kernel lacks emgrepro. In a clone of the book, run `make lab`.")'
)
# These are imported only for a kind of file, or a command, that no chapter uses.
_ON_DEMAND = ("emgrepro.files.formats.", "emgrepro.comparison.benchmarking.")
# These are imported by one function each, so a chapter needs them only if its code has that word.
_ONLY_WITH = {"bokeh": "explorer(", "emd": "backend"}


def setup_code(source: Source, repository: Repository | None) -> str:
    needs = "\n".join(f"    {name!r}: {own!r}," for name, own in needs_of(source).items())
    package = f'pip("--no-deps", "{repository.requirement}")' if repository else _NOT_INSTALLED
    return _CODE.format(needs=needs, get_the_package=package)


def needs_of(source: Source) -> dict[str, list[str]]:
    """By the name under which a library is imported, what pip is given to install it."""
    code = [cell.source for cell in source.notebook.cells if cell.cell_type == "code"]
    imported = {name for text in code for name in _imports(text)}
    for text in with_imports(imported, but=_ON_DEMAND).values():
        imported |= imports_in(text)
    required = [line for line in metadata.requires("emgrepro") or [] if "extra ==" not in line]
    needs = {}
    for library in sorted({name.partition(".")[0] for name in imported}):
        names = {_plain(name) for name in [library, *providers().get(library, [])]}
        lines = [line for line in required if _plain(line) in names]
        if lines and _ONLY_WITH.get(library, "") in "\n".join(code):
            needs[library] = lines
    if extra := source.claims.extra:
        needs[extra] = [extra, *CPU_BUILDS.get(extra, "").split()]
    return needs


def _imports(code: str) -> frozenset[str]:
    try:
        return imports_in(code)
    except SyntaxError:  # IPython's magics are not Python
        return frozenset()


def _plain(requirement: str) -> str:
    """The name of its distribution; that of the CPU build stands for the other too."""
    return re.split(r"[^\w.-]", requirement)[0].lower().replace("_", "-").removesuffix("-cpu")
