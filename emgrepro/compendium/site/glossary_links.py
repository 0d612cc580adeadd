"""A Sphinx extension that links each page's first use of a term to the glossary."""

import re
from pathlib import Path
from typing import Any

from docutils import nodes
from sphinx.addnodes import pending_xref
from sphinx.application import Sphinx

_UNLINKED = re.compile(r"glossary|api|teaching|bibliography|docs/.*")


def setup(app: Sphinx) -> dict[str, Any]:
    app.connect("doctree-read", _link)
    return {"parallel_read_safe": True}


def _link(app: Sphinx, document: nodes.document) -> None:
    if _UNLINKED.fullmatch(app.env.docname):
        return
    text = Path(app.srcdir, "glossary.md").read_text(encoding="utf-8")
    entries = text.partition("```{glossary}")[2].partition("```")[0]
    terms = {term.casefold(): term for term in re.findall(r"(?m)^\w.*", entries)}
    # An abbreviation must match in its case, so that "ELM" is not found in a tree.
    spellings = [re.escape(t) if t.isupper() else f"(?i:{re.escape(t)})" for t in terms.values()]
    either = "|".join(sorted(spellings, key=len, reverse=True)).replace(r"\ ", r"\s")
    # A fair trial is no trial in the glossary's sense.
    pattern = re.compile(rf"(?<![\w-])(?<!fair\s)({either})s?(?![\w-])")
    for paragraph in list(document.findall(nodes.paragraph)):
        for run in [child for child in paragraph.children if isinstance(child, nodes.Text)]:
            parts: list[nodes.Node] = []
            done = 0
            for found in pattern.finditer(run):
                if term := terms.pop(" ".join(found[1].split()).casefold(), None):
                    shown = nodes.inline("", found[0], classes=["xref", "std", "std-term"])
                    target = {"refdomain": "std", "reftype": "term", "reftarget": term}
                    link = pending_xref(
                        "", shown, refdoc=app.env.docname, refexplicit=True, **target
                    )
                    parts += [nodes.Text(run[done : found.start()]), link]
                    done = found.end()
            if parts:
                position = next(i for i, own in enumerate(paragraph.children) if own is run)
                paragraph[position : position + 1] = [*parts, nodes.Text(run[done:])]
