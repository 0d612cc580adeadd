"""The API page: a heading for each public name, which Sphinx's autodoc fills from the docstring."""

import importlib
import inspect
from collections.abc import Iterator
from types import FunctionType
from typing import Any

_SPHINX = {
    "autodoc_inherit_docstrings": False,  # scikit-learn's refer to its own glossary
    "autodoc_preserve_defaults": True,
    "autodoc_typehints": "none",  # a docstring gives the shape and the unit instead
    "copybutton_prompt_text": ">>> ",
    "default_role": "py:obj",
    "napoleon_custom_sections": [["Attributes", "params_style"]],
    "napoleon_use_param": False,
    "toc_object_entries": False,
}


def configure(sphinx: dict[str, Any]) -> None:
    """Add what the page needs to that part of a ``_config.yml``, which may predate autodoc."""
    config = sphinx["config"] = _SPHINX | (sphinx.get("config") or {})
    holder, key = (config, "extensions") if "extensions" in config else (sphinx, "extra_extensions")
    listed: Any = holder.get(key) or []
    names = [listed] if isinstance(listed, str) else listed  # Jupyter Book takes either
    holder[key] = [*names, "sphinx.ext.autodoc", "sphinx.ext.napoleon"]


def api(package: str, *, for_sphinx: bool = True) -> str:
    """Markdown for a package's public names. A notebook gets their docstrings as they stand."""
    summary = inspect.getdoc(importlib.import_module(package)) or ""
    return "\n\n".join([f"## `{package}`", summary, *_entries(package, "", for_sphinx)])


def _entries(home: str, prefix: str, for_sphinx: bool) -> Iterator[str]:
    module = importlib.import_module(home)
    own = [name for name, value in vars(module).items() if getattr(value, "__module__", "") == home]
    for name in getattr(module, "__all__", [name for name in own if name[0] != "_"]):
        if inspect.ismodule(value := getattr(module, name)):
            yield from _entries(value.__name__, f"{name}.", for_sphinx)
            continue
        yield f"### `{prefix}{name}`"
        if not callable(value):
            yield f"A dictionary of `{list(value)}`." if isinstance(value, dict) else f"`{value!r}`"
        elif for_sphinx:
            yield f"```{{eval-rst}}\n{_directive(home, name, value)}\n```"
        else:
            # A subclass of these built-in types has no signature.
            is_bare = inspect.isclass(value) and issubclass(value, Exception | str)
            takes = "" if is_bare else f"Parameters: `{list(inspect.signature(value).parameters)}`"
            yield f"{takes}\n\n```text\n{inspect.cleandoc(value.__doc__ or name)}\n```"


def _directive(home: str, name: str, value: Any) -> str:
    # A name that two packages offer is the target of links only where it is defined.
    options = "" if value.__module__.startswith(home) else "\n   :no-index:"
    if not inspect.isclass(value):
        return f".. autofunction:: {home}.{name}{options}"
    # Left to itself, autodoc would add the `set_fit_request` that scikit-learn gives a class.
    ours = [vars(base) for base in value.__mro__ if base.__module__.startswith("emgrepro.")]
    methods = {key for own in ours for key in own if type(own[key]) in (FunctionType, property)}
    if listed := ", ".join(sorted(key for key in methods if key[0] != "_")):
        options += f"\n   :members: {listed}\n   :undoc-members:"
    return f".. autoclass:: {home}.{name}{options}"
