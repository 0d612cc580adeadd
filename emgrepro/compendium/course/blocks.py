"""Markdown as blocks of HTML."""

import html
from collections.abc import Iterator

from markdown_it import MarkdownIt
from mdit_py_plugins.dollarmath import dollarmath_plugin


def _equation(tex: str, settings: dict[str, bool]) -> str:
    opening, closing = (r"\[", r"\]") if settings["display_mode"] else (r"\(", r"\)")
    return f"{opening}{html.escape(tex)}{closing}"


MARKDOWN = MarkdownIt().enable("table").use(dollarmath_plugin, renderer=_equation)


def blocks(markdown: str) -> Iterator[tuple[str, str]]:
    """The kind and the HTML of each heading, paragraph, equation, list and table."""
    block = []
    for token in MARKDOWN.parse(markdown):
        block.append(token)
        if token.level == 0 and token.nesting <= 0:
            kind = token.type.removesuffix("_close").removesuffix("_block")
            shown = block[1:-1] if kind == "heading" else block
            yield kind, MARKDOWN.renderer.render(shown, MARKDOWN.options, {}).strip()
            block = []
