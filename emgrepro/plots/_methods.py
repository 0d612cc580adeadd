"""Several methods side by side."""

from collections.abc import Mapping

import matplotlib.pyplot as plt
import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from emgrepro.plots._scores import subject_points
from emgrepro.plots._style import INK, PROTOCOL_COLOURS, WIDTH


def league(scores: Mapping[str, pd.DataFrame], chance: float) -> Figure:
    """A panel for each protocol, from accuracies with subjects as rows and methods as columns."""
    n_methods = max(table.shape[1] for table in scores.values())
    figure, axes = plt.subplots(
        1, len(scores), figsize=(WIDTH, 0.9 + 0.42 * n_methods), sharey=True, squeeze=False
    )
    for ax, (protocol, table) in zip(axes[0], scores.items(), strict=True):
        subject_points(ax, dict(table.items()), [PROTOCOL_COLOURS[protocol]] * table.shape[1])
        ax.axvline(chance, color="grey", linestyle=":", linewidth=1)
        ax.set(title=protocol, xlim=(0, 104))
    return figure


def number_grid(
    ax: Axes, values: pd.DataFrame, limits: tuple[float, float], marks: pd.DataFrame | None = None
) -> None:
    """A table shaded between ``limits``, in two hues if they span zero. ``marks`` are starred."""
    low, high = limits
    shades = plt.get_cmap("RdBu" if low < 0 else "Blues")
    ax.imshow(values, shades, vmin=low, vmax=high, aspect="auto")
    for (row, column), value in np.ndenumerate(values.to_numpy(float)):
        if np.isfinite(value):
            dark = np.mean(shades((value - low) / (high - low))[:3]) < 0.55
            star = "*" if marks is not None and marks.iloc[row, column] else ""
            text = f"{value:z.0f}{star}".replace("-", "−")
            colour = "white" if dark else INK
            ax.text(column, row, text, color=colour, ha="center", va="center", size=8.5)
    ax.set_xticks(range(values.shape[1]), values.columns, rotation=35, ha="right")
    ax.set_yticks(range(len(values)), values.index)
    ax.tick_params(length=0)
    ax.spines[:].set_visible(False)
