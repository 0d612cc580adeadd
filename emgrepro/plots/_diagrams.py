"""Drawings of methods."""

from collections.abc import Sequence
from math import ceil
from textwrap import fill

import matplotlib.pyplot as plt
import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import FancyBboxPatch

from emgrepro.plots._style import INK, SERIES, WIDTH

_FIXED, _FITTED = "#eeeeee", "#cfe6f5"


def flow(fixed: Sequence[str], fitted: Sequence[str], *, then: Sequence[str] = ()) -> Figure:
    """A block diagram: the ``fitted`` steps in blue, between those that learn nothing, in grey."""
    steps = [*fixed, *fitted, *then]
    figure, ax = plt.subplots(figsize=(WIDTH, 1.3))
    for position, text in enumerate(steps):
        colour = _FITTED if len(fixed) <= position < len(fixed) + len(fitted) else _FIXED
        box = FancyBboxPatch((position + 0.09, 0.1), 0.82, 0.8, "round,pad=0.02", fc=colour, ec=INK)
        ax.add_patch(box)
        ax.text(
            position + 0.5, 0.5, fill(text, 72 // len(steps)), ha="center", va="center", size=9.5
        )
        if position:
            arrow = {"arrowstyle": "->", "color": INK, "shrinkA": 0, "shrinkB": 0}
            ax.annotate("", (position + 0.07, 0.5), (position - 0.07, 0.5), arrowprops=arrow)
    ax.set(xlim=(0, len(steps)), ylim=(0, 1))
    ax.set_axis_off()
    return figure


def stages(
    fixed: Sequence[str], fitted: Sequence[str], *, then: Sequence[str] = ()
) -> tuple[Figure, list[Axes]]:
    """As `flow`, in two rows. Each block has bare axes, in which to draw what comes out of it."""
    steps = [*fixed, *fitted, *then]
    n_columns = ceil(len(steps) / 2)
    figure = plt.figure(figsize=(WIDTH, 3.8), layout="none")
    canvas = figure.add_axes((0, 0, 1, 0.94), xlim=(0, n_columns), ylim=(2, 0))
    canvas.set_axis_off()
    arrow = {"arrowstyle": "-|>", "color": INK, "shrinkA": 0, "shrinkB": 0}
    axes = []
    for position, text in enumerate(steps):
        row, column = divmod(position, n_columns)
        colour = _FITTED if len(fixed) <= position < len(fixed) + len(fitted) else _FIXED
        corner = (column + 0.08, row + 0.1)
        canvas.add_patch(FancyBboxPatch(corner, 0.84, 0.8, "round,pad=0.02", fc=colour, ec=INK))
        title = fill(f"{position + 1}. {text}", 72 // n_columns)
        canvas.text(column + 0.5, row + 0.22, title, ha="center", va="center", size=10.5)
        inside = (column + 0.11, row + 0.36, 0.78, 0.51)
        axes.append(canvas.inset_axes(inside, transform=canvas.transData, xticks=[], yticks=[]))
        axes[-1].spines[:].set_visible(False)
        if column:
            ends = (column + 0.06, row + 0.5), (column - 0.06, row + 0.5)
            canvas.annotate("", *ends, arrowprops=arrow)
    canvas.plot([n_columns - 0.5] * 2 + [0.5], [0.92, 0.985, 0.985], color=INK, linewidth=1)
    canvas.annotate("", (0.5, 1.08), (0.5, 0.985), arrowprops=arrow)
    return figure, axes


def split_grid(ax: Axes, roles: pd.DataFrame) -> None:
    """A box for each cell, which says its role: ``train``, ``test``, or a word of your own."""
    shades = {"train": _FITTED, "test": SERIES[1], "unused": _FIXED, "": "none"}
    for (row, column), role in np.ndenumerate(roles.to_numpy()):
        ax.barh(row, 0.94, 0.85, column - 0.47, color=shades.get(role, "#f5d48f"), linewidth=0)
        ax.text(column, row, role, ha="center", va="center", size=8.5)
    ax.set_xticks(range(roles.shape[1]), roles.columns)
    ax.set_yticks(range(len(roles)), roles.index)
    ax.set(xlabel=roles.columns.name, ylabel=roles.index.name)
    ax.set(xlim=(-0.5, roles.shape[1] - 0.5), ylim=(len(roles) - 0.5, -0.5))
    ax.tick_params(length=0)
    ax.spines[:].set_visible(False)


def graph_pattern(block: np.ndarray, edges: Sequence[Sequence[tuple[int, int]]]) -> Figure:
    """Numbered arrows between (row, column) cells of ``block``, counted from 1; eight a colour."""
    figure, ax = plt.subplots(figsize=(WIDTH, 4.2))
    n_rows, n_columns = block.shape
    extent = (0.5, n_columns + 0.5, n_rows + 0.5, 0.5)
    figure.colorbar(ax.imshow(block, cmap="Greys", alpha=0.4, extent=extent), label="Sample value")
    for number, (start, end) in enumerate(edges):
        colour = (SERIES[0], SERIES[5], SERIES[2])[number // 8]
        arrow = {"arrowstyle": "-|>", "color": colour, "lw": 2, "shrinkA": 3, "shrinkB": 3}
        ax.annotate("", end[::-1], start[::-1], arrowprops=arrow)
        row, column = np.average([start, end], axis=0, weights=(0.58, 0.42))
        tag = {"boxstyle": "circle,pad=0.12", "fc": "white", "ec": colour}
        ax.text(column, row, str(number + 1), ha="center", va="center", size=7, bbox=tag)
    ax.set(xlabel="Column", ylabel="Row", xticks=range(1, n_columns + 1))
    return figure
