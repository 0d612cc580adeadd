"""Results class by class."""

from collections.abc import Mapping, Sequence

import matplotlib.pyplot as plt
import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from emgrepro.plots._style import INK, WIDTH, class_colours


def per_class(accuracies: pd.DataFrame) -> Figure:
    """Grouped bars, from a row for each class and a column for each method."""
    figure, ax = plt.subplots(figsize=(WIDTH, 2.9))
    accuracies.plot.bar(ax=ax, width=0.8, legend=False)
    ax.set_xticks(range(len(accuracies)), accuracies.index, rotation=30, ha="right")
    ax.set(ylim=(0, 100), xlabel="", ylabel="Accuracy (%)")
    figure.legend(loc="outside upper right", ncols=accuracies.shape[1])
    return figure


def confusion_grid(matrices: Mapping[str, np.ndarray], labels: Sequence[str]) -> Figure:
    """Confusion matrices, three abreast, in percent of each true class."""
    n_rows = -(-len(matrices) // 3)
    figure, axes = plt.subplots(n_rows, 3, figsize=(WIDTH, 0.8 + 2.1 * n_rows), squeeze=False)
    for position, ax in enumerate(axes.flat):
        ax.set_visible(position < len(matrices))
    for position, (name, counts) in enumerate(matrices.items()):
        ax = axes.flat[position]
        percent = 100 * counts / counts.sum(axis=1, keepdims=True)
        ax.imshow(percent, "Blues", vmin=0, vmax=100, aspect="auto")
        for (row, column), value in np.ndenumerate(percent):
            if value >= 0.5:
                colour = "white" if value > 55 else INK
                text = ax.text(column, row, f"{value:.0f}", color=colour, ha="center", va="center")
                text.set(size=8, in_layout=False)
        bottom, left = position >= len(matrices) - 3, position % 3 == 0
        ax.set_xticks(
            range(len(labels) * bottom), labels if bottom else [], rotation=40, ha="right"
        )
        ax.set_yticks(range(len(labels) * left), labels if left else [])
        ax.spines[:].set_visible(True)
        ax.set_title(name)
    figure.supxlabel("Predicted class", fontsize="medium")
    figure.supylabel("True class", fontsize="medium")
    return figure


def scatter_classes(ax: Axes, points: np.ndarray, labels: pd.Series, order: Sequence[str]) -> None:
    """Two-dimensional points, with a colour and a marker for each class."""
    for position, (label, colour) in enumerate(class_colours(order).items()):
        own = points[np.asarray(labels == label)]
        marker = "os^Dv"[position % 5]
        ax.scatter(own[:, 0], own[:, 1], s=16, color=colour, marker=marker, label=label, lw=0)
