"""Accuracy under other interpretations of a paper, in order, against its published number."""

from collections.abc import Mapping

import matplotlib.pyplot as plt
import pandas as pd
from matplotlib.figure import Figure

from emgrepro.evaluation import choice_effects, estimate
from emgrepro.plots._scores import mark_paper
from emgrepro.plots._style import INK, SERIES, WIDTH


def one_at_a_time(scores: Mapping[str, pd.Series], published: float) -> Figure:
    """Interpretations that each change one choice. The first entry is ours."""
    ours = next(iter(scores))
    ordered = sorted(scores, key=lambda name: scores[name].mean())
    figure, ax = plt.subplots(figsize=(WIDTH, 0.9 + 0.26 * len(scores)))
    for row, name in enumerate(ordered):
        mean, low, high = estimate(scores[name])
        marker, colour = ("D", SERIES[5]) if name == ours else ("o", SERIES[0])
        ax.errorbar(mean, row, xerr=[[mean - low], [high - mean]], fmt=marker, color=colour)
    ax.set_yticks(range(len(ordered)), ordered)
    ax.set_xlabel("Accuracy (%)")
    ax.grid(axis="y", alpha=0.3)
    mark_paper(ax, published)
    return figure


def all_readings(scores: pd.Series, published: float, ours: tuple[object, ...]) -> Figure:
    """Every combination of choices, from ``scores`` with one index level for each choice.

    Under the sorted accuracies, ticks show which options each one took. A choice's heading
    gives the gap between the mean accuracies of its best and worst option.
    """
    ordered = scores.sort_values(kind="stable")
    effects = choice_effects(scores)
    n_rows = len(effects) + scores.index.nlevels
    figure, (top, bottom) = plt.subplots(
        2, sharex=True, figsize=(WIDTH, 2.6 + 0.17 * n_rows), height_ratios=(2.2, 0.17 * n_rows)
    )
    top.plot(ordered.to_numpy(), ".", color=SERIES[0])
    top.axhline(published, color=INK, linestyle="--", linewidth=1, label=f"paper: {published:g}")
    if ours in ordered.index:
        position = ordered.index.tolist().index(ours)
        top.plot(position, ordered.iloc[position], "D", color=SERIES[5], label="our interpretation")
    top.set_ylabel("Accuracy (%)")
    top.legend(loc="lower right", bbox_to_anchor=(1, 1), ncols=2, borderaxespad=0)
    labels: list[str] = []
    headings = []
    for colour, choice in zip(SERIES, scores.index.names, strict=False):
        means = effects[choice]
        headings.append(len(labels))
        labels.append(f"{choice}: {means.max() - means.min():.1f} points")
        for option in means.index:
            (taken,) = (ordered.index.get_level_values(choice).astype(str) == option).nonzero()
            bottom.plot(taken, [len(labels)] * len(taken), "|", color=colour, mew=1.4)
            labels.append(option)
    bottom.set_yticks(range(len(labels)), labels, fontsize="small")
    for row in headings:
        bottom.get_yticklabels()[row].set_fontweight("bold")
    bottom.tick_params(axis="y", length=0)
    bottom.set(ylim=(len(labels), -1), xlabel="Interpretations, from worst to best")
    return figure
