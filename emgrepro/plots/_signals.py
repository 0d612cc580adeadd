"""Signals over time."""

from collections.abc import Mapping

import matplotlib.pyplot as plt
import numpy as np
from matplotlib.figure import Figure

from emgrepro.plots._style import INK, WIDTH


def traces(
    signals: Mapping[str, np.ndarray],
    seconds: float,
    unit: str,
    *,
    colour: str = INK,
    same_scale: bool = False,
) -> Figure:
    """One panel for each named signal. All span ``seconds``, whatever their number of samples."""
    size = (WIDTH, 0.6 + 0.85 * len(signals))
    figure, axes = plt.subplots(
        len(signals), sharex=True, sharey=same_scale, figsize=size, squeeze=False
    )
    scale, time_unit = (1000, "ms") if seconds < 1 else (1, "s")
    for ax, (name, signal) in zip(axes[:, 0], signals.items(), strict=True):
        time = np.linspace(0, scale * seconds, len(signal), endpoint=False)
        ax.plot(time, signal, color=colour, linewidth=0.7)
        ax.set_title(name, fontsize="medium", pad=2)
        ax.margins(x=0)
    axes[-1, 0].set_xlabel(f"Time ({time_unit})")
    figure.supylabel(f"Amplitude ({unit})", fontsize="medium")
    return figure
