# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3 (ipykernel)
#     language: python
#     name: python3
# ---

# %% [markdown]
# # Laplacian Eigenmaps of running strides
#
# Can one muscle tell how fast you are running? <cite data-cite='lashgari2017'>Lashgari and Demircan
# (2017)</cite> describe each stride by 503 features, which is more features than they have strides.
# So they reduce them to two, with a method called *Laplacian Eigenmaps*. From those two, a *Bayes
# classifier* names one of four speeds.
#
# <!-- slide: Can one muscle tell how fast you run?
# - Ten runners, four speeds, one muscle above the knee
# - A stride has 503 features, and there are only 200 strides.
# - The plan: reduce them to two, and then classify.
# -->

# %% tags=["parameters"]
data = "auto"  # or "real", or "simulated"
quick = False  # shortens the audit to four runners and small sweeps
seed = 0
subjects = []  # two or more runners for the audit; empty for all
n_neighbors = 20  # for the audit
n_repeats = 10  # the audit's runs of five-fold cross-validation

# %% tags=["start", "hide-input"]
# Checks the parameters, and says here if this run differs from the stored one.
from emgrepro.chapter import start_run
from emgrepro.data import data_set

start_run("eigenmaps-bayes", globals(), subjects=data_set("running").subjects)

# %% tags=["hide-input"] slide="The hope: unroll the strides, and speeds part"
from itertools import product

import matplotlib.pyplot as plt
import numpy as np
import pandas as pd
from sklearn.discriminant_analysis import (
    LinearDiscriminantAnalysis,
    QuadraticDiscriminantAnalysis,
)
from sklearn.manifold import Isomap, LocallyLinearEmbedding
from sklearn.pipeline import make_pipeline
from sklearn.svm import SVC

from emgrepro import plots
from emgrepro.chapter import Chapter
from emgrepro.data import load

one_runner = load("running", data, subjects=1, seed=seed)
chapter = Chapter("eigenmaps-bayes", simulated=one_runner.simulated)
speeds, muscles = one_runner.labels, list(one_runner.channels)

figure, axes = plt.subplots(1, 3, figsize=(7.5, 2.9))
lengthwise, across = np.meshgrid(np.linspace(0, 1, 16), np.linspace(0, 1, 3))
jitter = np.random.default_rng(0).normal(size=(2, 3, 16))
flat = np.array([lengthwise + 0.008 * jitter[0], across + 0.06 * jitter[1]])
phase = 2 * np.pi * (flat[0] - 0.5)
rolled = np.array([np.sin(phase) + 0.5 * flat[1], 3 * flat[0] + 0.55 * flat[1]])
cycle = np.linspace(0, 1, 100)
for number, (speed, colour) in enumerate(plots.class_colours(speeds).items()):
    burst = (1 + 0.4 * number) * np.exp(-(((cycle - 0.5 + 0.04 * number) / 0.13) ** 2))
    axes[0].plot(cycle, burst, color=colour, lw=2, label=speed)
    for ax, sheet in zip(axes[1:], (rolled, flat), strict=True):
        ax.scatter(*sheet[..., 4 * number : 4 * number + 4], color=colour, s=24)
for ax, sheet in zip(axes[1:], (rolled, flat), strict=True):
    ax.plot(*sheet, *sheet.transpose(0, 2, 1), color="0.75", lw=0.8, zorder=0)
axes[2].set_ylim(-0.8, 1.8)
for ax, title, below in zip(
    axes,
    ["1. Measure strides", "2. Join neighbours", "3. Unroll"],
    ["503 features each", "on a curved surface", "into 2 coordinates"],
    strict=True,
):
    ax.set(title=title, xlabel=below, xticks=[], yticks=[])
    ax.spines[:].set_visible(False)
figure.legend(loc="outside lower center", ncols=4)
chapter.show(
    figure,
    "A sketch of what the paper hopes for. Each stride is one point, and unrolling the "
    "surface on which the points lie should part the speeds.",
    alt="Four bursts of activity, then a mesh of points bent into an S, then the same "
    "mesh laid flat, with the four speeds side by side.",
    of_data=False,
)

# %% [markdown]
# The paper reports 97.07 ± 0.29% accuracy (the mean and standard deviation), where guessing gives
# 25%. We measure <data value='v.published'>37.9</data>% (95% confidence interval
# <data value='interval("table-1/bayes-k-20/accuracy")'>34.0 to 41.7</data>), so [our
# verdict](#the-verdicts) is <data value='verdict("table-1/bayes-k-20/accuracy")'>lower</data>. We
# tried <data value='v.n_readings'>360</data> versions of the method, which fill in the steps that
# the paper leaves open and vary some that it states. The best scores
# <data value='v.best_reading'>53.8</data>%.

# %% [markdown]
# ## From EMG to strides
#
# Ten people ran on a treadmill at 2, 3, 4 and 5 metres a second, and were recorded for a few
# seconds at each speed. The paper's headline result uses the *vastus medialis*, the part of the
# quadriceps that bulges just above the inside of your knee. It braces the knee each time the foot
# lands.
#
# We follow one recording. The first step is the envelope of [lesson 2](the-recordings.ipynb): a
# high-pass at 20 Hz, full-wave rectification and a low-pass at 24 Hz, with zero-phase Butterworth
# filters. The paper calls this "post-processing", since it follows the recording, and calls the
# cutting into strides "feature selection".

# %%
import numpy as np

from emgrepro.data import load
from emgrepro.signals import envelope

running = load("running", data, seed=seed)
knee = running.channels.index("vastus medialis")
run = running.select(subject="S02", label="3 m/s")
raw = run.signals[0][knee]
smooth = envelope(raw, fs=run.fs, low_pass=24)
smooth -= smooth.min()  # offset correction: start from zero
print(f"{len(smooth)} samples at {run.fs:.0f} Hz")

# %% [markdown]
# ### One peak for each stride
#
# Running repeats itself, so the natural piece to classify is not a window of fixed length but one
# *stride*, or *gait cycle*. Cutting a signal up is *segmentation*, and here it needs one landmark
# in each stride, such as its highest peak. The trouble is that an envelope also has many small
# peaks.
#
# The paper uses *automatic multiscale peak detection*, or AMPD
# <cite data-cite='scholkmann2012'>(Scholkmann et al., 2012)</cite>. Its idea is to ask at what
# distance a sample stands out. Take the values 0, 1, 5, 2, 3, 2, 1. Both the 5 and the 3 are higher
# than their next neighbours. But look two places to each side, and the 3 loses to the 5.
#
# AMPD tries every such distance, or *scale*, and takes the one at which the most samples stand out.
# For a repeating signal that is about half a period. It then keeps the samples that stand out at
# every distance up to that one. With `edges=True` it also accepts peaks near the two ends. SciPy's
# `find_peaks` does a similar job, but must be told the distance.
#
# <!-- slide: Segmentation: find one peak for each stride
# - An envelope has many small peaks.
# - *AMPD* asks at which distances a sample beats its neighbours.
# - It takes the distance at which most samples do.
# - A peak must win at every distance up to that one.
# -->

# %%
from emgrepro.signals import ampd

peaks = ampd(smooth, edges=True)
print("peaks at samples", peaks)
print("seconds between them:", (np.diff(peaks) / run.fs).round(2))

# %% tags=["hide-input"] slide="AMPD finds one peak for each foot strike"
stages = {
    "As recorded": raw,
    "Envelope, with its peaks (dots) and the foot strikes (lines)": smooth,
}
figure = plots.traces(stages, len(raw) / run.fs, running.unit)
figure.axes[1].plot(peaks / run.fs, smooth[peaks], "o")
figure.axes[1].vlines(run.events[0] / run.fs, 0, smooth.max(), color="C1", linewidth=1)
chapter.show(
    figure,
    "One runner's vastus medialis at 3 m/s.",
    alt="Bursts of raw EMG above a smooth envelope with one marked peak per stride.",
)

# %% [markdown]
# The treadmill measured the *ground reaction force*, the ground's push on the foot. It shows when
# the foot really landed: the orange lines. There is one dot for each line, so AMPD has found the
# strides.
#
# ### 503 numbers for a stride
#
# Strides differ in length, but a classifier needs the same number of features from each. So we
# *interpolate* every stride to exactly 500 points, which is called *time normalisation*. That is,
# we join its samples by straight lines, and read off 500 evenly spaced values.

# %%
start, stop = peaks[1], peaks[2]
places = np.linspace(start, stop, 500)
stride = np.interp(places, np.arange(len(smooth)), smooth)
print(f"{stop - start} samples have become {len(stride)} points")

# %% [markdown]
# Those 500 points are *time-domain* features: the stride's whole shape. The paper adds three from
# the *frequency domain*, and calls the mixture "time-frequency" features. We take the three from
# the stride's envelope, so the frequencies are only a few hertz. They are the first autoregressive
# (AR) coefficient of [the previous chapter](reflection-evm.ipynb), the mean frequency of [lesson
# 1](where-emg-comes-from.ipynb), and the *median frequency*, which has half of the power below it.
# (An AR model predicts each sample as a weighted sum of earlier ones, and takes what is left for
# *white noise*, with equal power at all frequencies. Its coefficients are the weights, with their
# signs reversed. Their number is its *order*: 503 features leave room for one, written AR(1).)
#
# <!-- slide: A stride becomes 503 features
# - *Time normalisation*: interpolate its envelope to 500 points.
# - Add an AR coefficient, the mean and the median frequency.
# - *Amplitude normalisation*: divide envelopes by the runner's highest point.
# -->
#
# The library's `stride_features` does all of this, for the middle five strides of a recording. One
# of its rows should be our stride.

# %%
from emgrepro.papers import eigenmaps_bayes as paper

five = paper.stride_features(raw, run.fs)
print(five.shape)
print("Which row is ours?", [bool(np.allclose(row[:500], stride)) for row in five])
print("The first row's three extras:", five[0, 500:].round(2))

# %% [markdown]
# Now we do the same for every recording. One runner's electrodes may give twice the voltage of
# another's, so we divide each runner's envelopes by that runner's highest point. This is *amplitude
# normalisation*.

# %%
parts = []
for recording, rate in zip(running.signals, running.rates, strict=True):
    parts.append(paper.stride_features(recording[knee], rate))
strides = np.vstack(parts)
# Repeat each recording's row of the table once for each of its strides.
origin = running.table.loc[running.table.index.repeat([len(part) for part in parts])]
origin = origin.reset_index(drop=True)  # a row for each stride

for runner in running.subjects:
    rows = np.array(origin["subject"] == runner)
    strides[rows, :500] /= strides[rows, :500].max()
print(strides.shape)

# %% tags=["hide-input"] slide="The four speeds overlap"
figure, axes = plt.subplots(1, 3, figsize=(7.5, 2.7), sharey=True)
for ax, name in zip(axes, running.subjects[1:4], strict=True):
    for speed, colour in plots.class_colours(speeds).items():
        chosen = np.array((origin["subject"] == name) & (origin["label"] == speed))
        lines = ax.plot(
            np.linspace(0, 100, 500), strides[chosen, :500].T, color=colour, lw=0.6
        )
        lines[0].set_label(speed)
    ax.set(title=f"Runner {name}", xlabel="Stride, peak to peak (%)")
axes[0].set_ylabel("Envelope (share of highest)")
figure.legend(*ax.get_legend_handles_labels(), loc="outside upper right", ncols=4)
chapter.show(
    figure,
    "All twenty strides of three runners.",
    alt="Three bundles of U-shaped curves, in which the four speeds overlap.",
)

# %% [markdown]
# Ten runners, four speeds and five strides make 200 rows. Each curve starts on one peak and ends on
# the next, which gives it the shape of a U. Could you tell the speed of a curve without its colour?
# Faster strides tend to be higher, but the colours overlap a great deal.
#
# ## From 503 numbers to two
#
# With more features than examples, some will line up with the labels by luck, as [lesson
# 4](fooling-yourself.ipynb) showed. Describing each stride by far fewer numbers is *dimensionality
# reduction*, and the new coordinates are an *embedding*.
#
# Each stride has many numbers, so the data are *multivariate*. The hope is that they are
# *redundant*, and do not fill their 503 dimensions. They may lie along a curve, as a road winds
# through a landscape. Then one number, how far along the road, says nearly everything. Such a curve
# or surface is a *manifold*, and the number of coordinates that it needs is its *intrinsic
# dimension*. Finding them is *manifold learning*. It is *non-linear*: it can follow a bend, which a
# weighted sum of the features, or *linear projection*, cannot.
#
# <!-- slide: Manifold learning finds the few coordinates
# - *Dimensionality reduction* gives each example a few coordinates: an *embedding*.
# - The data may lie on a curved surface: a *manifold*.
# - Only distances between near neighbours can be trusted there.
# - So join each point to its $k$ nearest, in a *graph*.
# -->

# %%
angle = np.linspace(1, 3.5 * np.pi, 80)
spiral = np.column_stack([angle * np.cos(angle), angle * np.sin(angle)])
print(spiral.shape)

# %% tags=["hide-input"]
figure, ax = plt.subplots(figsize=(5, 3))
ax.scatter(*spiral.T, s=14)
ax.set(aspect="equal", xlabel="Feature 1", ylabel="Feature 2")
chapter.show(
    figure,
    "Eighty made-up points. Each has two features, but the intrinsic dimension is one.",
    alt="Points that lie along a spiral of a turn and a half.",
    of_data=False,
)

# %% [markdown]
# ### Step 1: join each point to its neighbours
#
# The straight-line, or *Euclidean*, distance between two points is the length, or *norm*, of their
# difference, $\|x_i - x_j\|$. It can mislead, since two turns of the spiral pass close by each
# other. Only the distances to very near points can be trusted. So Laplacian Eigenmaps
# <cite data-cite='belkin2001'>(Belkin and Niyogi, 2001)</cite> joins each point to its $k$ nearest
# neighbours, and forgets all the rest. The result is an *adjacency graph*: the points are its
# *nodes*, or *vertices*, and the links its *edges*. Two points are joined if either is among the
# other's nearest, so the relation is *symmetric*. A graph can fall into pieces, its *connected
# components*. The paper would embed each alone, whereas we join them by the shortest edges.
#
# We store the graph in a *weight matrix* $W$. The entry $W_{ij}$ is 1 if points $i$ and
# $j$ are joined, and 0 if they are not.

# %%
from scipy.spatial.distance import cdist


def neighbour_graph(points, k):
    distances = cdist(points, points)  # from every point to every other
    W = np.zeros_like(distances)
    for i in range(len(points)):
        nearest = np.argsort(distances[i])[1 : k + 1]  # the very nearest is itself
        W[i, nearest] = W[nearest, i] = 1
    return W


W = neighbour_graph(spiral, k=2)
print(W[40:45, 40:45])

# %% [markdown]
# In this piece of the matrix, each point is joined to the one before it and the one after it. The
# graph is a chain.
#
# ### Step 2: ask for an embedding that keeps neighbours close
#
# Now we give every point $i$ one new coordinate, $y_i$. Think of each edge as a rubber band. A good
# embedding stretches the bands little, so the *cost function* that we minimise is the total
# stretch:
#
# <!-- slide: The cost: neighbours should stay close -->
#
# $$
# \text{stretch} = \sum_{\text{pairs } i, j} W_{ij}\,(y_i - y_j)^2.
# $$
#
# Here $y_i$ is the new coordinate of point $i$, and $W_{ij}$ is 1 for neighbours and otherwise 0.
#
# Take a chain of three points, A–B–C. If we lay them out at −1, 0 and 1, both edges have length 1,
# and the cost is 2. If we swap two of them, so that A, B and C lie at −1, 1 and 0, the edges have
# lengths 2 and 1, and the cost is 5. The embedding that respects the chain wins.

# %% [markdown] tags=["exercise"]
# **Exercise 1.** Write this cost function, `stretch`. Count each pair of points once, and remember
# that `W` lists every edge twice, as $W_{ij}$ and as $W_{ji}$.


# %% tags=["solution"]
def stretch(W, y):
    """The sum over pairs of W[i, j] * (y[i] - y[j]) ** 2.

    >>> chain = np.array([[0, 1, 0], [1, 0, 1], [0, 1, 0]])
    >>> print(stretch(chain, np.array([-1.0, 1.0, 0.0])))
    5.0
    """
    total = 0.0
    for i in range(len(y)):
        for j in range(i):
            total += W[i, j] * (y[i] - y[j]) ** 2
    return total


# %% tags=["check"]
answer = stretch(np.array([[0, 2, 0], [2, 0, 1], [0, 1, 0]]), np.array([0.0, 3, 1]))
assert answer is not None, "Your function gives nothing back. Did you forget `return`?"
assert answer != 44, "Twice too large: you counted every pair in both directions."
assert answer not in (14, 13), "Multiply each pair's squared distance by its weight."
assert answer != 8, "Square each distance."
assert answer == 22, "Add up W[i, j] * (y[i] - y[j]) ** 2 over the pairs with j < i."
print("Right. The next step finds the layout with the least stretch.")

# %% [markdown]
# ### Step 3: solve for the best embedding
#
# There is a *trivial solution* with no cost at all: put every point in the same place. So we demand
# that the coordinates be centred on zero and have a fixed spread, counting each point once for each
# of its edges. The best ones then solve a *generalised eigenproblem*:
#
# <!-- slide: The best embedding solves an eigenproblem -->
#
# $$
# (D - W)\,y = \lambda\, D\,y.
# $$
#
# Here $y$ is the vector of all the coordinates, and the products are matrix products, NumPy's `@`.
# The *degree matrix* $D$ has the sums of $W$'s rows on its diagonal, and zeros elsewhere.
# $L = D - W$ is the *graph Laplacian*. Only special vectors satisfy such an equation, the
# *eigenvectors*. Each comes with its own number $\lambda$, its *eigenvalue*, which here is its
# cost.
#
# SciPy gives all the solutions, the cheapest first. The first is the trivial one, with
# $\lambda = 0$. The next is the best coordinate, and the one after it is the best that is
# uncorrelated with that.
#
# <!-- slide: The eigenvalue is the cost
# - $D$, the *degree matrix*, counts each node's edges.
# - $L = D - W$ is the *graph Laplacian*.
# - Skip the first eigenvector, which puts all points in one place.
# - The next eigenvectors are the new coordinates.
# -->

# %% slide="Laplacian Eigenmaps is one call to SciPy"
from scipy.linalg import eigh


def eigenmap(W, n_coordinates):
    D = np.diag(W.sum(axis=1))
    _, solutions = eigh(D - W, D)  # one in each column, the lowest cost first
    return solutions[:, 1 : 1 + n_coordinates]


along = eigenmap(W, n_coordinates=1)[:, 0]
print(along[::10].round(2))

# %% [markdown] tags=["derivation"]
# **Derivation: the Eigenmaps' generalised eigenproblem**
#
# First write the cost with matrices. A sum over all $i$ and $j$ counts each pair twice, so we halve
# it. Multiply out the square, and use $D_{ii} = \sum_j W_{ij}$:
#
# $$
# \frac{1}{2} \sum_{i,j} W_{ij} (y_i - y_j)^2
# = \sum_i D_{ii}\, y_i^2 - \sum_{i,j} W_{ij}\, y_i y_j
# = y^\top L\, y.
# $$
#
# The cost is never negative, which is what the paper means by calling $L$ *positive semi-definite*.
#
# We fix the spread by the constraint $y^\top D y = 1$. At a constrained minimum, the gradient of
# the cost is a multiple of the gradient of the constraint, or a small step along the constraint
# would lower the cost. Call that multiple, the *Lagrange multiplier*, $\lambda$. The two gradients
# are $2Ly$ and $2Dy$, so
#
# $$
# L y = \lambda D y.
# $$
#
# Multiply by $y^\top$ from the left, and $y^\top L y = \lambda$. So the eigenvalue is the cost, and
# we want a small one.
#
# Every row of $L$ adds up to zero, so a constant $y$ is a solution with $\lambda = 0$. Every column
# does too. So adding up the rows of the equation gives $0 = \lambda \sum_i D_{ii}\, y_i$, and any
# solution with $\lambda > 0$ is centred already. If the graph is in one piece, or *connected*, only
# the constant has $\lambda = 0$, and the second eigenvector is the answer.
#
# We check on twelve points of the spiral, against a general optimiser that knows only the cost and
# the two constraints.

# %% tags=["derivation"]
from scipy.optimize import minimize

small_W = neighbour_graph(spiral[:12], k=2)
degrees = small_W.sum(axis=1)
searched = minimize(
    lambda y: np.sum(small_W * np.subtract.outer(y, y) ** 2) / 2,
    x0=np.linspace(-0.3, 0.3, 12),
    constraints={"type": "eq", "fun": lambda y: [degrees @ y, degrees @ y**2 - 1]},
    tol=1e-10,
)
eigenvalue = eigh(np.diag(degrees) - small_W, np.diag(degrees), eigvals_only=True)[1]
assert np.isclose(searched.fun, eigenvalue, atol=1e-6)
assert np.allclose(np.abs(searched.x), np.abs(eigenmap(small_W, 1)[:, 0]), atol=1e-3)
print(f"lowest cost by search: {searched.fun:.4f}, second eigenvalue: {eigenvalue:.4f}")

# %% tags=["hide-input"] slide="One coordinate unrolls the spiral"
figure, (left, right) = plt.subplots(1, 2, figsize=(7.5, 3))
for one, other in np.argwhere(np.triu(W)):
    left.plot(*spiral[[one, other]].T, color="0.7", zorder=0)
left.scatter(*spiral.T, c=along, cmap="viridis", s=18)
left.set(
    title="The adjacency graph",
    aspect="equal",
    xlabel="Feature 1",
    ylabel="Feature 2",
)
right.scatter(range(80), along, c=along, cmap="viridis", s=18)
right.set(
    title="The new coordinate", xlabel="Point number, along the spiral", ylabel="$y$"
)
chapter.show(
    figure,
    "A made-up spiral, unrolled. The colour is the new coordinate.",
    alt="A spiral of linked points whose colour changes steadily along it, beside a "
    "curve that moves steadily one way.",
    of_data=False,
)

# %% [markdown]
# The colour changes steadily from the inside of the spiral to its outer end. From nothing but "who
# is next to whom", the method has recovered the order of the points along the manifold. No linear
# projection could do that.
#
# Our library's version should give the same numbers, and so should scikit-learn's, which is called
# `SpectralEmbedding`. An embedding and its mirror image are equally good, so we compare them
# without their signs.

# %%
from sklearn.manifold import SpectralEmbedding

from emgrepro.models import LaplacianEigenmaps

theirs = LaplacianEigenmaps(1, n_neighbors=2, weights="binary").fit_transform(spiral)
print(np.allclose(np.abs(theirs[:, 0]), np.abs(along)))
spectral = SpectralEmbedding(1, affinity="precomputed", random_state=0).fit_transform(W)
print(np.allclose(np.abs(spectral[:, 0]), np.abs(along), atol=1e-6))

# %% [markdown]
# ## The strides in a plane
#
# Now the real thing: 200 strides, 20 neighbours each, and two coordinates. By default the library
# replaces the binary weights, which the paper calls "simple-minded", with the *heat kernel*. An
# edge of length $d$ then weighs $e^{-d^2/t}$, so near neighbours count most. For $t$ we take the
# mean of $d^2$.

# %%
points = LaplacianEigenmaps(2, n_neighbors=20).fit_transform(strides)
print(points.shape)

# %% tags=["hide-input"] slide="The real strides do not part by speed"
figure, axes = plt.subplots(1, 2, figsize=(7.5, 3.8), sharey=True)
for ax, column, order in zip(
    axes, ["label", "subject"], [speeds, running.subjects], strict=True
):
    plots.scatter_classes(ax, points, origin[column], order)
    ax.legend(
        ncols=5,
        loc="upper center",
        bbox_to_anchor=(0.5, -0.2),
        columnspacing=0.3,
        handletextpad=0,
    )
    ax.set_xlabel("First coordinate")
axes[0].set(title="By speed", ylabel="Second coordinate")
axes[1].set(title="By runner")
chapter.show(
    figure,
    "The embedded strides, coloured in two ways. This is our version of the paper's Figure 4.",
    alt="The same scatter of strides twice, coloured by speed and by runner.",
)

# %% [markdown]
# The strides do lie along a curve, with a corner and a gap in it. But for 97% accuracy the left
# picture would have to show four separate patches, one for each speed, and it does not. Many of the
# slowest strides sit in the tight clump at one end, but **every part of the curve mixes several
# speeds**.
#
# The method is *unsupervised*: we never gave it a label. It lays out whatever differs most between
# the strides, and that need not be the speed. Perhaps another number of neighbours would do better?
# Move the slider, and look for a $k$ at which the four speeds part.

# %% tags=["hide-input"] slide="No number of neighbours parts them"
frames = {}
for k in (2, 3, 5, 8, 12, 20, 35, 60, 100):
    placed = LaplacianEigenmaps(2, k).fit_transform(strides)
    # Signs are arbitrary
    placed *= np.where(np.sum(placed * points, axis=0) < 0, -1, 1)
    placed /= np.abs(placed).max(axis=0)
    frames[f"k = {k}"] = [
        plots.Mark("dots", *placed[origin["label"] == speed].T, colour, speed)
        for speed, colour in plots.class_colours(speeds).items()
    ]
chapter.explore(
    plots.explorer(frames, xlabel="First coordinate", ylabel="Second coordinate"),
    "Neighbours",
    "The same strides, embedded with other numbers of neighbours.",
    alt="A scatter of strides, coloured by speed, for a chosen number of neighbours.",
)

# %% [markdown]
# Few neighbours give thin strands, and many give a smooth curve. The speeds part at none of them.
#
# What changes along the curve, then, if it is not the speed? The graph was built from distances,
# and **a distance is ruled by the features that vary most**. Let us see which those are.

# %%
variances = strides.var(axis=0)
print(f"all 500 points of the envelope together: {variances[:500].sum():.1f}")
print("AR coefficient, mean frequency, median frequency:", variances[500:].round(1))
together = np.corrcoef(points[:, 0], strides[:, 502])[0, 1]
print(f"first coordinate and median frequency: correlation {together:.2f}")

# %% tags=["hide-input"]
chapter.note(share_of_frequencies=100 * variances[501:].sum() / variances.sum())

# %% [markdown]
# The envelope's points lie between 0 and 1, while the two frequencies are in hertz. So those two
# features, out of 503, make up <data value='v.share_of_frequencies|digits(0)'>43</data>% of the
# total variance. And a correlation near 1 or −1 means that one number nearly fixes the other, so
# the first coordinate is mostly the median frequency. The paper mentions no feature scaling, and we
# followed it.
#
# <!-- slide: Unscaled features rule the distances
# - The embedding is *unsupervised*: it keeps the largest differences.
# - Envelopes lie between 0 and 1; frequencies are in hertz.
# - Two of 503 features hold <data value='v.share_of_frequencies|digits(0)'>43</data>% of the variance.
# - The first coordinate is mostly the median frequency.
# -->
#
# ## The whole method
#
# The last step is a *Bayes classifier*. It fits a Gaussian to each speed in the plane, and picks
# the speed with the highest *posterior probability*, by Bayes' rule. Unlike in [lesson
# 3](first-classifier.ipynb)'s LDA, each class has its own variances. *Naive Bayes*, which we use,
# takes the coordinates as independent within a class, so its Gaussians cannot tilt.
#
# <!-- slide: Naive Bayes fits one Gaussian to each speed
# - Bayes' rule picks the speed with the highest *posterior probability*.
# - Unlike in LDA, each class has its own variances.
# - *Naive*: the coordinates are taken as independent within a class.
# -->

# %% tags=["hide-input"] slide="The whole method, on one run"
figure, axes = plots.stages(
    ["Raw EMG", "Envelope and AMPD", "503 features a stride"],
    ["Normalise amplitude", "Laplacian Eigenmaps", "Naive Bayes"],
)
speed_colours = plots.class_colours(speeds)
own_colour = speed_colours["3 m/s"]
same_runner = np.array(origin["subject"] == "S02")
same_run = same_runner & np.array(origin["label"] == "3 m/s")
axes[0].plot(raw, color=own_colour, lw=0.5)
axes[1].plot(smooth, color=own_colour, lw=1)
axes[1].plot(peaks, smooth[peaks], ".", color=plots.INK)
axes[2].plot(five[:, :500].T, color=own_colour, lw=0.8)
axes[2].text(0.5, 0.75, "+ 3 spectral", ha="center", transform=axes[2].transAxes)
axes[3].plot(strides[same_runner, :500].T, color="0.55", lw=0.4)
axes[3].plot(strides[same_run, :500].T, color=own_colour, lw=0.8)
axes[3].axhline(1, color=plots.INK, linestyle=":", lw=1)
axes[4].scatter(*points.T, color="0.55", s=4, lw=0)
circle = np.exp(1j * np.linspace(0, 2 * np.pi, 60))
for speed, colour in speed_colours.items():
    members = points[origin["label"] == speed]
    outline = (
        members.mean(axis=0) + members.std(axis=0) * np.c_[circle.real, circle.imag]
    )
    axes[5].plot(*outline.T, color=colour)
for ax in axes[4:]:
    ax.scatter(*points[same_run].T, color=own_colour, ec=plots.INK, s=22, zorder=3)
chapter.show(
    figure,
    "The pipeline, on our run at 3 m/s, with other strides in grey. Each ellipse is one "
    "speed's Gaussian, at one standard deviation. Blue blocks are fitted to data.",
    alt="Six blocks with miniatures: raw EMG, its envelope with peaks, five strides, the "
    "normalised strides, the embedding, and four overlapping ellipses.",
)

# %% [markdown]
# The paper uses five-fold cross-validation, repeated ten times. We take it that the strides were
# shuffled, as scikit-learn's `RepeatedStratifiedKFold` would do. You will recognise
# **two kinds of data leakage** from lesson 4. The normalisation and the embedding have seen all the
# strides, and strides from one recording fall on both sides. We copy both, to be as kind to the
# paper as we can.

# %%
from sklearn.naive_bayes import GaussianNB

from emgrepro import evaluation as ev

folds = ev.shuffled_folds(origin, 5, n_repeats=10, seed=seed)
outcome = ev.evaluate(GaussianNB(), points, origin, folds, "published")
print(f"Eigenmaps and Bayes: {outcome.accuracy.mean():.1f}%")

# %% [markdown]
# That is our <data value='v.published'>37.9</data>%. It beats the 25% of guessing, but is nowhere
# near 97%.
#
# As always, we try simpler baselines. *Principal component analysis* (PCA) is the linear way to get
# two coordinates: it projects the data onto the two perpendicular axes of greatest variance, the
# *principal components*. Simpler still is not to reduce at all.
#
# <!-- slide: We do not reach the published accuracy
# - Five shuffled folds, with the paper's data leakage copied
# - The paper: 97.07%. Ours: <data value='v.published'>37.9</data>%. Chance: 25%.
# - No other interpretation that we tried comes close.
# -->

# %% slide="PCA, the linear baseline, does better"
from sklearn.decomposition import PCA

simpler = {
    "PCA": PCA(2, svd_solver="full").fit_transform(strides),
    "No reduction": strides,
}
for name, X in simpler.items():
    accuracy = ev.evaluate(GaussianNB(), X, origin, folds, "published").accuracy
    print(f"{name}: {accuracy.mean():.1f}%")

# %% [markdown]
# Neither comes near 97%, but **both do better than the embedding**. Manifold learning has gained us
# nothing here.

# %% [markdown] tags=["derivation"]
# **Derivation: principal components are eigenvectors**
#
# Subtract each feature's mean, and call the result $X$, with one row for each of the $n$ strides.
# Projecting onto an axis $w$ of length 1 gives the coordinates $Xw$. Their variance is
#
# $$
# \frac{(Xw)^\top (Xw)}{n - 1} = w^\top C\, w,
# \qquad C = \frac{X^\top X}{n - 1},
# $$
#
# where $C$ is the *covariance matrix*. We want the largest variance under the constraint
# $w^\top w = 1$. As for the Eigenmaps, the gradient of the one, $2Cw$, must be a multiple of the
# gradient of the other, $2w$:
#
# $$
# C w = \lambda w.
# $$
#
# Multiply by $w^\top$ from the left, and $w^\top C w = \lambda$. So the eigenvalue is the variance,
# and the first principal component is the eigenvector with the largest. $C$ is symmetric, so its
# eigenvectors are perpendicular, and the second component is the one with the next largest.
#
# PCA thus takes the largest eigenvalues of a matrix over *features*, and Eigenmaps the smallest of
# a matrix over *examples*. We check against scikit-learn, which takes another route, the singular
# value decomposition.

# %% tags=["derivation"]
centred = strides - strides.mean(axis=0)
spreads, directions = eigh(centred.T @ centred / (len(centred) - 1))
top_two = [-1, -2]  # eigh puts the largest eigenvalue last
projections = centred @ directions[:, top_two]
assert np.allclose(np.abs(projections), np.abs(simpler["PCA"]), atol=1e-6)
assert np.allclose(spreads[top_two], simpler["PCA"].var(axis=0, ddof=1))
print("largest eigenvalues:        ", spreads[top_two].round(2))
print("variances after sklearn PCA:", simpler["PCA"].var(axis=0, ddof=1).round(2))

# %% [markdown] tags=["investigation"]
# **Investigation.** The two frequencies rule the distances only because of their unit. Will the
# speeds part if we turn them down? Predict the accuracy without them. Then multiply the last two
# columns of `strides` by factors from 0 to 1, embed and classify each version, plot the accuracy,
# and explain it.

# %% tags=["worked"]
factors = [0, 0.25, 0.5, 0.75, 1]
by_factor, follows = [], []
for factor in factors:
    rescaled = strides.copy()
    rescaled[:, 501:] *= factor  # the mean and the median frequency
    embedded = LaplacianEigenmaps(2, n_neighbors=20).fit_transform(rescaled)
    tried = ev.evaluate(GaussianNB(), embedded, origin, folds, "published")
    by_factor.append(tried.accuracy.mean())
    follows.append(abs(np.corrcoef(embedded[:, 0], strides[:, 502])[0, 1]))

# %% tags=["worked"]
import matplotlib.pyplot as plt

factor_figure, panels = plt.subplots(1, 2, figsize=(7.5, 2.8))
panels[0].plot(factors, follows, "o-")
panels[0].set(title="First coordinate and median frequency", ylim=(0, 1))
panels[0].set_ylabel("Absolute correlation")
panels[1].plot(factors, by_factor, "o-")
panels[1].axhline(97.07, color="C1", linestyle="--", label="published")
panels[1].axhline(25, color="0.5", linestyle=":", label="chance")
panels[1].set(title="Naming the speed", ylabel="Accuracy (%)", ylim=(0, 100))
panels[1].legend(loc="center right", bbox_to_anchor=(1, 0.72))
factor_figure.supxlabel("Factor on the two frequencies", fontsize="medium")
chapter.show(
    factor_figure,
    "The embedding and its accuracy, as the two frequencies weigh more.",
    alt="A correlation that rises with the factor, beside an accuracy that stays low.",
)
chapter.note(no_frequencies={"accuracy": by_factor[0], "correlation": follows[0]})

# %% [markdown] tags=["worked"]
# Without the two frequencies, the first coordinate's correlation with the median frequency falls to
# <data value='v.no_frequencies.correlation|digits(2)'>0.48</data>. The accuracy rises from
# <data value='v.published'>37.9</data>% to
# <data value='v.no_frequencies.accuracy|digits(0)'>54</data>%. So feature scaling matters: a change
# of unit changes who is whose neighbour, and with it the whole embedding.
#
# But no factor comes near the published line. The envelopes of the four speeds overlap, as we saw,
# and an unsupervised embedding has no reason to pull them apart. We compared these factors on the
# test folds, so the best of them is no fair score.

# %% [markdown] tags=["exercise"]
# **Exercise 2.** The 500 points no longer show how long a stride took. But `run.events[0]` holds
# the samples at which the foot landed, and `running.select(subject="S02", label="2 m/s")` gives
# another run. Write `durations`, and compare the runner's strides at 2 m/s with those at 5 m/s.


# %% tags=["solution"]
def durations(strikes, fs):
    """How long each stride took, in seconds.

    >>> print(durations(np.array([100, 850, 1650]), fs=1000))
    [0.75 0.8 ]
    """
    return np.diff(strikes) / fs


for speed in ("2 m/s", "5 m/s"):
    trial = running.select(subject="S02", label=speed)
    print(speed, durations(trial.events[0], trial.fs).round(2))

# %% [markdown] tags=["solution"]
# Faster strides are clearly shorter. This one number needs no EMG at all, and [a later
# chapter](decoder.ipynb#running-speed) measures how far it goes.

# %% tags=["check"]
answer = durations(np.array([200, 1000, 1700]), 500)
assert answer is not None, "Your function gives nothing back. Did you forget `return`?"
assert np.shape(answer) == (2,), (
    "Three foot strikes enclose two strides. Take their differences, with np.diff."
)
assert not np.allclose(answer, [800, 700]), (
    "Those are samples. Divide by the sampling rate."
)
assert np.allclose(answer, [1.6, 1.4]), (
    "Divide the differences between the strikes by fs."
)
print("Right. Now compare a slow run with a fast one.")

# %% [markdown]
# ## Checking a table without any data
#
# The paper reports two more scores beside its accuracy. *Sensitivity* is another name for recall:
# of the strides at one speed, the share that we name correctly. *Specificity* looks at the strides
# of all the *other* speeds, and is the share that we do not wrongly give to this one.
#
# **Sensitivity and specificity cannot take any values they like.** Say that we have four classes of
# 100 strides, and a sensitivity of 70%. Then there are 120 mistakes. Each mistake is a false alarm,
# or *false positive*, for some other class. So on average a class has 30, among the 300 strides
# that are not its own. The mean specificity must be 90%.
#
# <!-- slide: Sensitivity fixes the specificity
# - *Sensitivity*: the share of a class that we name correctly
# - *Specificity*: the share of the others not given its name
# - Every mistake is a *false positive* for some other class.
# - Four equal classes: 70% sensitivity means 90% specificity.
# -->

# %% [markdown] tags=["exercise"]
# **Exercise 3.** Turn that reasoning into `implied_specificity`, for any number of equally large
# classes. Work in shares from 0 to 1. The paper gives a sensitivity of 97.87% and a specificity of
# 88.37%. Do they fit together?


# %% tags=["solution"]
def implied_specificity(sensitivity, n_classes):
    """The mean specificity that goes with this mean sensitivity.

    >>> print(round(implied_specificity(0.7, 4), 2))
    0.9
    """
    return 1 - (1 - sensitivity) / (n_classes - 1)


print(f"{implied_specificity(0.9787, 4):.2%}")

# %% [markdown] tags=["solution"]
# They do not fit: that sensitivity implies a far higher specificity than the paper's. So either
# the paper means something else by these words, which it does not define, or a figure is in error.
# The audit checks all of its rows.

# %% tags=["check"]
answer = implied_specificity(0.6, 3)
assert answer is not None, "Your function gives nothing back. Did you forget `return`?"
assert not np.isclose(answer, 0.2), (
    "That is the rate of false alarms. Subtract it from 1."
)
assert not np.isclose(answer, 1 - 0.4 / 3), (
    "A class's mistakes fall on the other classes only. There are n_classes - 1 of them."
)
assert np.isclose(answer, 0.8), (
    "Share the mistakes, 1 - sensitivity, among the other classes."
)
print("Right. Now try it on the paper's 0.9787.")

# %% [markdown]
# ## Take-aways
#
# - A repeating movement is segmented into cycles. Time normalisation gives them one length, and
#   hides how long each took.
# - Laplacian Eigenmaps joins each point to its neighbours, and embeds them with the eigenvectors of
#   the graph Laplacian that keep neighbours closest.
# - An unsupervised embedding keeps the largest differences, which may not be the useful ones.
# - A few features on a large scale can weigh almost as much as hundreds in a distance.
# - We could not reproduce this paper's result. The authors' code, or a definition of their scores,
#   might change that.

# %% [markdown]
# ## The audit
#
# The lesson ends here. The rest of the chapter checks the paper's claims one by one, by [the book's
# rules](method.md). Its code is folded away.
#
# ### What the paper leaves open
#
# These are the gaps in the paper's description, and the *interpretation* with which we filled each
# one before the full run, knowing [a rough pilot](method.md#interpretations).
#
# <data value='readings()'>*(The built book has a table here.)*</data>
#
# ### All ten muscles
#
# The paper repeats its experiment for ten muscles of the leg. The soleus and the two gastrocnemii
# form the calf, and the tibialis anterior lies on the shin. The two vasti and the rectus femoris
# belong to the *quadriceps*, in front of the thigh, with the biceps femoris behind it. The two
# *gluteal* muscles are in the buttock. Here is what each does in a stride, this time cut at the
# foot strikes.

# %% tags=["hide-input"]
recordings = load(
    "running", data, subjects=subjects or (4 if quick else None), seed=seed
)
n_repeats = 1 if quick else n_repeats
runner = recordings.select(
    subject=recordings.subjects[min(1, len(recordings.subjects) - 1)]
)
fs = runner.fs


# %% tags=["hide-input"]
def cut_strides(muscle, marked_by="own AMPD peaks", spectrum_of="envelope"):
    """One muscle's strides (rows, 503) from every recording, and a table row for each."""
    strides = []
    for x, rate, strikes in zip(
        recordings.signals, recordings.rates, recordings.events, strict=True
    ):
        marks = strikes if marked_by == "foot strikes" else None
        if marked_by == "soleus AMPD peaks":
            marks = ampd(envelope(x[muscles.index("soleus")], fs=rate), edges=True)
        emg = x[muscles.index(muscle)]
        strides.append(paper.stride_features(emg, rate, marks, spectrum_of=spectrum_of))
    rows = recordings.table.loc[
        recordings.table.index.repeat([len(s) for s in strides])
    ]
    return np.vstack(strides), rows.reset_index(drop=True)


by_muscle = dict(zip(muscles, ev.fan_out(cut_strides, muscles), strict=True))
features, table = by_muscle["vastus medialis"]
chapter.note(n_strides=len(table))

# %% tags=["hide-input"]
figure, axes = plt.subplots(2, 5, figsize=(7.5, 3.6), sharex=True)
for ax, muscle in zip(axes.flat, muscles, strict=True):
    for (speed, colour), x, strikes in zip(
        plots.class_colours(speeds).items(), runner.signals, runner.events, strict=True
    ):
        cycle = paper.stride_features(x[muscles.index(muscle)], fs, strikes)[
            :, :500
        ].mean(axis=0)
        ax.plot(np.linspace(0, 100, 500), cycle, color=colour, label=speed, linewidth=1)
    ax.set_title(muscle.replace(" ", "\n"), fontsize="small")
    ax.set_yticks([])
figure.legend(*ax.get_legend_handles_labels(), loc="outside upper right", ncols=4)
figure.supxlabel("Stride, from the foot strike (%)", fontsize="medium")
figure.supylabel("Envelope (own scale)", fontsize="medium")
chapter.show(
    figure,
    "One runner's mean stride for each muscle and speed, after the paper's Figures 2 and 3.",
    alt="Ten small plots of muscle activity over a stride, with one curve for each of four speeds.",
)


# %% tags=["hide-input"]
def with_groups(features, table, group="subject"):
    """The pipeline's input: a number for the strides that share a peak, then their features."""
    numbers = np.zeros(len(table)) if group is None else table.groupby(group).ngroup()
    return np.column_stack([numbers, features])


def embed_all(features, table, embedding=None, group="subject", extras="unscaled"):
    """The paper's way: normalise and embed all strides together."""
    embedding = LaplacianEigenmaps(2, n_neighbors) if embedding is None else embedding
    steps = paper.make_pipeline(embedding, extras=extras)[:-1]
    return steps.fit_transform(with_groups(features, table, group))


points = embed_all(features, table)
chapter.table(
    "embedding", table[["subject", "label"]].assign(x=points[:, 0], y=points[:, 1])
)

# %% [markdown]
# Each muscle has its own moment in the stride, and most work harder at a higher speed. Some have
# one clear burst, and some have two. That matters for AMPD, which may take each burst for a stride
# of its own. The treadmill's foot strikes let us check how many of AMPD's cycles last one true
# stride, to within 10%.


# %% tags=["hide-input"]
def whole_strides(muscle):
    fits = []
    for x, rate, strikes in zip(
        recordings.signals, recordings.rates, recordings.events, strict=True
    ):
        found = np.diff(ampd(envelope(x[muscles.index(muscle)], fs=rate), edges=True))
        fits.extend(np.abs(found / np.median(np.diff(strikes)) - 1) < 0.1)
    return muscle, 100 * np.mean(fits), len(by_muscle[muscle][1])


agreement = pd.DataFrame(
    ev.fan_out(whole_strides, muscles),
    columns=["muscle", "one stride (%)", "strides used"],
)
chapter.table("ampd", agreement, "AMPD against the force plates.")

# %% [markdown]
# For the vastus medialis,
# <data value='cell("ampd", "vastus medialis", "one stride (%)")|digits(0)'>90</data>% of the cycles
# are strides, so our failure there is not AMPD's fault. For the rectus femoris only
# <data value='cell("ampd", "rectus femoris", "one stride (%)")|digits(0)'>12</data>% are, and its
# score below should be read with that in mind.
#
# ### The paper's tables beside ours
#
# The paper's Table I tries ten numbers of neighbours with three classifiers: Bayes, the nearest
# neighbour (1-NN), and Fisher's linear discriminant (FLDA), which is LDA. Its Table II tries the
# ten muscles. The figure shows the accuracies of both.


# %% tags=["hide-input"]
def shuffled_run(points, table, classifier=None, n_repeats=n_repeats):
    folds = ev.shuffled_folds(table, 5, n_repeats, seed=seed)
    classifier = GaussianNB() if classifier is None else classifier
    return ev.evaluate(classifier, points, table, folds, "published")


def score_k(k):
    points = embed_all(features, table, LaplacianEigenmaps(2, k))
    return {
        (name, k): shuffled_run(points, table, c)
        for name, c in paper.classifiers().items()
    }


ks = [5, 10, 15, 20, 40, 60, 80, 100, 150, 200]
by_k = {case: run for runs in ev.fan_out(score_k, ks) for case, run in runs.items()}
runs = ev.fan_out(
    lambda strides: shuffled_run(embed_all(*strides), strides[1]), by_muscle.values()
)
muscle_runs = dict(zip(muscles, runs, strict=True))

cells = [("table-1", f"{name}, k = {k}", run) for (name, k), run in by_k.items()]
cells += [("table-2", muscle, run) for muscle, run in muscle_runs.items()]
for (where, row, run), metric in product(cells, chapter.published("table-1")):
    chapter.measure(
        (where, row, metric), ev.confusions(run.predictions, speeds), ev.METRICS[metric]
    )

# %% tags=["hide-input"]
figure, (left, right) = plt.subplots(1, 2, figsize=(7.5, 3.5))
for colour, name in enumerate(paper.classifiers()):
    theirs = [
        chapter.published("table-1").loc[f"{name}, k = {k}", "accuracy"] for k in ks
    ]
    left.plot(ks, theirs, "--", color=f"C{colour}")
    left.plot(
        ks,
        [by_k[name, k].accuracy.mean() for k in ks],
        "o-",
        color=f"C{colour}",
        label=name,
    )
left.set(xscale="log", xlabel="Neighbours $k$", ylabel="Accuracy (%)", ylim=(0, 100))
left.set_xticks([5, 10, 20, 40, 100, 200], [5, 10, 20, 40, 100, 200])
left.legend(ncols=3, loc="lower center", columnspacing=0.8)
ours = pd.Series({muscle: run.accuracy.mean() for muscle, run in muscle_runs.items()})
right.barh(muscles, ours)
right.plot(
    chapter.published("table-2").loc[muscles, "accuracy"], muscles, "D", color=plots.INK
)
right.set(xlabel="Accuracy (%)", xlim=(0, 102), ylim=(9.6, -0.6))
chapter.note(best_muscle_accuracy=ours.max())
chapter.note(best_in_table_1=max(run.accuracy.mean() for run in by_k.values()))
chapter.show(
    figure,
    "Left: vastus medialis by k. Right: each muscle, with Bayes. Dashed lines and "
    "diamonds are the paper's; chance is 25%.",
    alt="Our accuracies, by neighbour count and by muscle, beside the published ones near 95%.",
)

# %% [markdown]
# The paper's values lie near the top of both panels, and ours at about half their height or less.
# No number of neighbours and no classifier gets beyond
# <data value='v.best_in_table_1'>51.3</data>%, and no muscle beyond
# <data value='v.best_muscle_accuracy'>41.8</data>%.
#
# ### The verdicts
#
# Here are the numbers, cell by cell.
#
# <data value='paper_table("table-2")'>*(The built book has a table here.)*</data>
#
# <details><summary>Table I: ten values of k by three classifiers</summary>
#
# <data value='paper_table("table-1")'>*(The built book has a table here.)*</data>
#
# </details>
#
# In Table I, the cells that come close are all specificities, and that says little. With four
# classes, pure guessing already has a specificity of 75%.
#
# ### Do the muscles separate, and is Eigenmaps the best embedding?
#
# The paper also embeds the strides of all ten muscles at one speed, under the heading of
# classifying *groups* of muscles, such as the calf's. It gives only a picture. We take that as a
# claim that the ten muscles can be told apart, which asks more than telling the groups apart.

# %% tags=["hide-input"]
at_4 = [
    (x[rows["label"] == "4 m/s"], rows[rows["label"] == "4 m/s"].assign(label=muscle))
    for muscle, (x, rows) in by_muscle.items()
]
muscle_table = pd.concat([rows for _, rows in at_4], ignore_index=True)
muscle_points = embed_all(
    np.vstack([x for x, _ in at_4]), muscle_table, group=["subject", "label"]
)
told_apart = shuffled_run(muscle_points, muscle_table).accuracy
chapter.compare("muscles-separate", told_apart, 100 / len(muscles))
chapter.note(muscle_accuracy=told_apart.mean(), n_muscle_strides=len(muscle_table))

# %% tags=["hide-input"]
figure, ax = plt.subplots(figsize=(7.5, 3.6))
plots.scatter_classes(ax, muscle_points, muscle_table["label"], muscles)
ax.set(xlabel="First coordinate", ylabel="Second coordinate")
ax.legend(loc="center left", bbox_to_anchor=(1, 0.5))
placed = muscle_table[["subject", "label"]].assign(
    x=muscle_points[:, 0], y=muscle_points[:, 1]
)
chapter.table("muscle-embedding", placed)
chapter.show(
    figure,
    "All muscles' strides at 4 m/s, our version of the paper's Figure 5.",
    alt="Scatter of strides in two dimensions, coloured by muscle.",
)

# %% [markdown]
# Most strides crowd onto one line, with their colours mixed. The Bayes classifier names the muscle
# <data value='v.muscle_accuracy'>21.6</data>% of the time. That is better than the 10% of guessing,
# but the muscles are hardly separated.
#
# Lastly, the paper calls Laplacian Eigenmaps the most suitable method, and names two relatives,
# Isomap and *locally linear embedding* (LLE). Both start from a graph of neighbours too. *Isomap*
# keeps the lengths of the *shortest paths* along its edges, which stand for distances along the
# manifold. That is what the paper's "3 main stages" describe. LLE keeps the weights that rebuild
# each point from its neighbours. We try both, and also PCA and no reduction at all.

# %% tags=["hide-input"]
reductions = {
    "Eigenmaps": LaplacianEigenmaps(2, n_neighbors),
    "Isomap": Isomap(n_neighbors=n_neighbors, eigen_solver="dense"),
    "LLE": LocallyLinearEmbedding(n_neighbors=n_neighbors, eigen_solver="dense"),
    "PCA": PCA(2, svd_solver="full"),
    "no reduction": "passthrough",
}


def score_reduction(case):
    name, extras = case
    runs = [
        shuffled_run(embed_all(x, rows, reductions[name], extras=extras), rows)
        for x, rows in by_muscle.values()
    ]
    return pd.DataFrame([run.accuracy for run in runs]).mean()


cases = list(product(reductions, ["unscaled"] if quick else ["unscaled", "left out"]))
by_case = dict(zip(cases, ev.fan_out(score_reduction, cases), strict=True))
by_reduction = {name: by_case[name, "unscaled"] for name in reductions}
for name in list(reductions)[1:]:
    claim = f"eigenmaps-beats-{name.lower().replace(' ', '-')}"
    chapter.compare(claim, by_reduction["Eigenmaps"], by_reduction[name])

# %% tags=["hide-input"]
figure, ax = plt.subplots(figsize=(7.5, 3))
plots.subject_points(ax, by_reduction)
chapter.table("reductions", pd.DataFrame(by_reduction).rename_axis("subject"))
chapter.show(
    figure,
    "Five ways into the Bayes classifier, as means over the ten muscles. Small dots are runners.",
    alt="Dot plot of accuracy for Eigenmaps, Isomap, LLE, PCA and no reduction.",
)
means = pd.DataFrame(by_case).mean().unstack(sort=False).rename_axis("reduction")
chapter.table(
    "reductions-and-extras",
    means,
    "Accuracy (%) with the three extra features unscaled or left out.",
)

# %% [markdown]
# In the figure, Eigenmaps is the worst of the five. But we saw in the lesson that the unscaled
# frequencies weigh heavily, so the table also leaves them out. Eigenmaps then gives
# <data value='cell("reductions-and-extras", "Eigenmaps", "left out")'>44.3</data>%, Isomap
# <data value='cell("reductions-and-extras", "Isomap", "left out")'>43.0</data>% and PCA
# <data value='cell("reductions-and-extras", "PCA", "left out")'>43.8</data>%. So the *reversed*
# verdicts below belong to our interpretation. With the three features left out, Eigenmaps is level
# with those two, and a little behind no reduction.
#
# <data value='other_claims()'>*(The built book has a table here.)*</data>
#
# ### Do the published columns fit together?
#
# Exercise 3 showed that with four equal classes the sensitivity fixes the specificity. Here are two
# of the paper's rows, with the specificity that each implies.

# %% tags=["hide-input"]
printed = pd.concat([chapter.published("table-1"), chapter.published("table-2")])
shortfall = 100 - (100 - printed["sensitivity"]) / 3 - printed["specificity"]
above_both = printed["accuracy"] > printed[["sensitivity", "specificity"]].max(axis=1)
as_published = muscle_runs["vastus medialis"].accuracy
chapter.note(n_rows=len(printed), n_above_both=above_both.sum())
chapter.note(least_shortfall=shortfall.min(), most_shortfall=shortfall.max())
chapter.note(one_against_rest=100 - (100 - as_published.mean()) / 2)
implied = printed.assign(implied=100 - (100 - printed["sensitivity"]) / 3)
implied.loc[["vastus medialis", "vastus lateralis"]].round(2).rename(
    columns={"implied": "implied specificity"}
)

# %% [markdown]
# They do not fit, and nor does any other row. In all <data value='v.n_rows'>40</data> rows, the
# specificity lies <data value='v.least_shortfall'>6.3</data> to
# <data value='v.most_shortfall'>19.5</data> points below what the sensitivity implies.
#
# There is a second puzzle. For a yes-or-no question, the accuracy is a weighted average of the
# sensitivity and the specificity, so it must lie between them. Yet in
# <data value='v.n_above_both'>20</data> rows, the vastus lateralis among them, it exceeds both. So
# as printed these cannot be the usual scores, and the paper does not define them. The kindest usual
# definition asks "this speed, or another?" of each speed in turn. It would lift our accuracy to
# <data value='v.one_against_rest'>68.9</data>%, which is still far short.
#
# A smaller puzzle is the paper's $k = 200$, since each of 200 strides has only 199 others. Every
# stride is then joined to every other. With binary weights, the graph no longer says anything about
# the strides. All embeddings that meet the constraints have the same cost, as these five equal
# eigenvalues show.

# %% tags=["hide-input"]
complete = LaplacianEigenmaps(n_components=5, n_neighbors=200, weights="binary").fit(
    features
)
print(complete.eigenvalues_.round(6))

# %% [markdown]
# ### Without the leaks, and on a new person
#
# The published protocol lets the test strides help in three ways. They shape the embedding. Their
# neighbours from the same few seconds are in the training part. And they help to set the runner's
# highest point. We remove these in turn. In leave-one-subject-out cross-validation a new runner's
# highest point is unknown, so the median of the others stands in for it.

# %% tags=["hide-input"]
X = with_groups(features, table)
pipeline = paper.make_pipeline(LaplacianEigenmaps(2, n_neighbors))
normalised = pipeline[:1].fit_transform(X)
shuffled = ev.shuffled_folds(table, 5, n_repeats, seed=seed)
held_out = ev.recording_folds(
    table, min(5, len(recordings.subjects)), n_repeats, seed=seed
)

steps = {
    "as published": muscle_runs["vastus medialis"],
    "embedding fitted in training": ev.evaluate(
        pipeline[1:], normalised, table, shuffled, "published"
    ),
    "whole recordings held out": ev.evaluate(
        pipeline[1:], normalised, table, held_out, "published"
    ),
    "peak found in training (clean)": ev.evaluate(
        pipeline, X, table, held_out, "clean"
    ),
}
steps = {name: run.accuracy for name, run in steps.items()}
new_subject = ev.evaluate(
    pipeline, X, table, ev.subject_folds(table), "new-subject"
).accuracy

# %% tags=["hide-input"]
target = chapter.published("table-1/bayes-k-20/accuracy")
*_, clean = steps.values()
scores = {"published": as_published, "clean": clean, "new-subject": new_subject}
chapter.protocols(scores)
chapter.table("leaks", pd.DataFrame(steps))
chapter.note(
    changes=dict(
        zip(
            ["embedding", "recordings", "peak"],
            np.diff(pd.DataFrame(steps).mean()),
            strict=True,
        )
    )
)
chapter.show(
    plots.protocols(scores, target, chance=100 / len(speeds)),
    "Vastus medialis under the three protocols. Small dots are runners; bars are 95% confidence intervals.",
    alt="Dot plot of accuracy under the published, clean and new-subject protocols.",
)
chapter.show(
    plots.ladder(steps),
    "Removing one leak at a time.",
    alt="Accuracy at four steps from the published to the clean protocol, and each step's change.",
)

# %% [markdown]
# All the rows of both figures are about level, so the leaks do not raise the score here. Removing
# them in turn changes the accuracy by <data value='v.changes.embedding'>1.6</data>,
# <data value='v.changes.recordings'>−0.6</data> and <data value='v.changes.peak'>1.6</data> points.
# That leaves <data value='v.clean'>40.4</data>% in the clean test, and a new runner scores
# <data value='v.new_subject'>40.0</data>%. A leak helps only a model that can exploit it, and four
# Gaussians in a plane cannot memorise a recording. So the paper's protocol does not explain the
# gap.
#
# ### Other interpretations
#
# A gap this large deserves every fair try. Here is each combination of six choices, all under the
# paper's own protocol, with two runs of the folds. Four options go against its text: cutting at
# foot strikes, taking the three extra features from the EMG in place of its envelope, leaving them
# out, and the ε-neighbourhood.
#
# The *graph* joins either a fixed number of neighbours (knn), or all points within a fixed
# distance, an *ε-neighbourhood* (epsilon). The *peak* is the highest point by which the envelopes
# are divided. With *full covariance*, the Bayes classifier's Gaussians may tilt.
#
# Each column of the figure is one interpretation. Its score is the dot at the top, and the marks
# below say which options it took.

# %% tags=["hide-input"]
markers = ["own AMPD peaks", "soleus AMPD peaks", "foot strikes"][:: 2 if quick else 1]
peak_groups = {
    "per runner": "subject",
    "per recording": "recording",
    "one for all": None,
}
extras = {
    "envelope, unscaled": ("envelope", "unscaled"),
    "envelope, standardised": ("envelope", "standardised"),
    "EMG, unscaled": ("emg", "unscaled"),
    "EMG, standardised": ("emg", "standardised"),
    "left out": ("envelope", "left out"),
}
extras = dict(list(extras.items())[::4]) if quick else extras
bayes = {"naive": GaussianNB(), "full covariance": QuadraticDiscriminantAnalysis(tol=0)}


# %% tags=["hide-input"]
def score_readings(reading):
    marker, extra = reading
    spectrum_of, scaling = extras[extra]
    strides, rows = cut_strides("vastus medialis", marker, spectrum_of)
    found = []
    for peak, graph, weights in product(
        peak_groups, ["knn", "epsilon"], ["heat", "binary"]
    ):
        embedding = LaplacianEigenmaps(2, n_neighbors, graph=graph, weights=weights)
        points = embed_all(strides, rows, embedding, peak_groups[peak], scaling)
        for name, classifier in bayes.items():
            accuracy = shuffled_run(
                points, rows, classifier, min(2, n_repeats)
            ).accuracy.mean()
            found.append((marker, extra, peak, graph, weights, name, accuracy))
    return found


choices = ["strides from", "extra features", "peak", "graph", "weights", "Bayes"]
found = [
    row for rows in ev.fan_out(score_readings, product(markers, extras)) for row in rows
]
sweep = pd.DataFrame(found, columns=[*choices, "accuracy"]).set_index(choices)[
    "accuracy"
]

# %% tags=["hide-input"]
chapter.table("readings", sweep)
chapter.table("choices", ev.choice_effects(sweep))
chapter.note(n_readings=len(sweep), best_reading=sweep.max(), worst_reading=sweep.min())
our_reading = (
    "own AMPD peaks",
    "envelope, unscaled",
    "per runner",
    "knn",
    "heat",
    "naive",
)
chapter.show(
    plots.all_readings(sweep, target, our_reading),
    "Every interpretation, in order. A heading gives the gap between its best and worst option.",
    alt="Sorted accuracies of all interpretations, above a chart of the options that each one took.",
)

# %% [markdown]
# The interpretations run from <data value='v.worst_reading'>16.5</data>% to
# <data value='v.best_reading'>53.8</data>%, and the paper's line is far above them all.
#
# What matters most is where the three extra features come from. Taken from the envelope, where they
# can reflect the stride rate, they average
# <data value='cell("choices", ["extra features", "envelope, unscaled"], "accuracy")'>36.9</data>%.
# Taken from the EMG itself they give
# <data value='cell("choices", ["extra features", "EMG, unscaled"], "accuracy")'>23.7</data>%, which
# is chance. Standard scaling of the three changes little. In the same order, it gives
# <data value='cell("choices", ["extra features", "envelope, standardised"], "accuracy")'>35.8</data>%
# and
# <data value='cell("choices", ["extra features", "EMG, standardised"], "accuracy")'>25.2</data>%.
# Even then each of them varies far more than one point of an envelope does.
#
# Cutting at the true foot strikes averages
# <data value='cell("choices", ["strides from", "foot strikes"], "accuracy")'>33.7</data>%, against
# <data value='cell("choices", ["strides from", "own AMPD peaks"], "accuracy")'>30.8</data>% for
# AMPD, so the segmentation is not the cause either.
#
# Is the speed in these features at all? To leave the embedding out of it, we let a nearest
# neighbour work on all 503 features. We also ask it for the runner, in place of the speed. Chance
# is 25% for the speed, and 10% for the runner.

# %% tags=["hide-input"]
nearest = paper.classifiers()["1-NN"]
by_runner = table.assign(label=table["subject"])
direct = {
    "speed, strides shuffled": shuffled_run(normalised, table, nearest),
    "speed, recordings held out": ev.evaluate(
        nearest, normalised, table, held_out, "published"
    ),
    "runner, strides shuffled": shuffled_run(normalised, by_runner, nearest),
}
direct = pd.Series(
    {name: run.accuracy.mean() for name, run in direct.items()}, name="accuracy"
)
chapter.table("direct", direct.rename_axis("question"), "1-NN with no embedding (%).")

# %% [markdown]
# With all 503 features, the speed is right only
# <data value='cell("direct", "speed, strides shuffled", "accuracy")'>51.0</data>% of the time, even
# with the leak. So the embedding is not the only obstacle. Strides that look alike in these
# features often differ in speed.
#
# ### What would give numbers like the paper's?
#
# **We looked for the two procedures below after the verdict, and the paper describes neither.**
# That a procedure gives similar numbers does not show that the authors used it.
#
# - *Two classes.* Sensitivity and specificity are usually quoted for two classes, and the paper
#   gives one of each. So we embed and classify only the strides at 2 and 5 m/s, where chance is
#   50%.
# - *A supervised projection.* LDA, which the paper names as a classifier, can also give
#   two coordinates: the two axes that best separate the classes. We fit it on all the strides, in
#   place of the embedding. That is a leak, so it gets two controls. One shuffles the labels, and
#   the other fits it on the training strides only.
#
# Beside them stands a strong standard classifier, a support vector machine (SVM), on all 503
# features. All use the same shuffled folds, and the SVM also runs with whole recordings held
# out. The results fill two tables. In each, look first at the row of the vastus medialis, and then
# at the bottom row.


# %% tags=["hide-input"]
def afterwards(muscle):
    strides, rows = by_muscle[muscle]
    extremes = rows["label"].isin([speeds[0], speeds[-1]]).to_numpy()
    two_speeds = embed_all(strides[extremes], rows[extremes])
    runs = {
        f"two classes, {name}": shuffled_run(two_speeds, rows[extremes], classifier)
        for name, classifier in paper.classifiers().items()
    }
    scaled = embed_all(strides, rows, "passthrough")
    fisher = LinearDiscriminantAnalysis(n_components=2)
    nonsense = rows.assign(label=np.random.default_rng(seed).permutation(rows["label"]))
    for name, told in {"all strides": rows, "shuffled labels": nonsense}.items():
        projected = fisher.fit_transform(scaled, told["label"])
        runs[f"projection, {name}"] = shuffled_run(projected, told)
    in_training = make_pipeline(fisher, GaussianNB())
    runs["projection, training only"] = shuffled_run(scaled, rows, in_training)
    runs["SVM"] = shuffled_run(scaled, rows, SVC(C=10))
    apart = ev.recording_folds(
        rows, min(5, len(recordings.subjects)), n_repeats, seed=seed
    )
    runs["SVM, recordings held out"] = ev.evaluate(
        SVC(C=10), scaled, rows, apart, "published"
    )
    return {name: run.accuracy.mean() for name, run in runs.items()}


found_later = pd.DataFrame(ev.fan_out(afterwards, muscles), muscles)
found_later.insert(0, "Table II", chapter.published("table-2")["accuracy"])
found_later.loc["mean"] = found_later.mean()
found_later = found_later.rename_axis("muscle")
chapter.table("found-afterwards", found_later)
chapter.show_table(
    found_later.filter(regex="Table II|two classes"),
    "Accuracy (%) with two classes, where chance is 50, beside the paper's Table II.",
)
chapter.show_table(
    found_later.filter(regex="projection|SVM"),
    "Accuracy (%) of the projection and the SVM on all four speeds. Chance is 25.",
)

# %% [markdown]
# On the vastus medialis, both procedures come much closer than any interpretation. With two
# classes, Bayes gives
# <data value='cell("found-afterwards", "vastus medialis", "two classes, Bayes")'>90.4</data>% and
# the nearest neighbour
# <data value='cell("found-afterwards", "vastus medialis", "two classes, 1-NN")'>98.7</data>%. The
# projection gives
# <data value='cell("found-afterwards", "vastus medialis", "projection, all strides")'>93.0</data>%.
#
# Neither explains the whole of Table II, whose mean over the muscles is
# <data value='cell("found-afterwards", "mean", "Table II")'>97.0</data>%. Two classes with Bayes
# average <data value='cell("found-afterwards", "mean", "two classes, Bayes")'>79.5</data>%, and the
# projection <data value='cell("found-afterwards", "mean", "projection, all strides")'>90.2</data>%.
#
# The two-class score answers an easier question than the paper's, which states 200 strides at four
# speeds. Nor could two classes give an accuracy above both the sensitivity and the specificity.
#
# The projection's score means nothing. It gives the vastus medialis
# <data value='cell("found-afterwards", "vastus medialis", "projection, shuffled labels")'>84.3</data>%
# even with shuffled labels, because among 503 features there is an axis that sorts 200 strides in
# almost any way. Fitted on the training strides alone, it falls to
# <data value='cell("found-afterwards", "vastus medialis", "projection, training only")'>45.6</data>%.
#
# The SVM never sees a test label. It reaches
# <data value='cell("found-afterwards", "vastus medialis", "SVM")'>58.0</data>%, and
# <data value='cell("found-afterwards", "vastus medialis", "SVM, recordings held out")'>49.0</data>%
# on new recordings. So a strong classifier without that leak also stays far below 97%.

# %% [markdown]
# ## Further reading
#
# - <cite data-cite='lashgari2017'>Lashgari and Demircan (2017)</cite> is the paper itself.
# - <cite data-cite='belkin2001'>Belkin and Niyogi (2001)</cite> introduce Laplacian Eigenmaps, and
#   <cite data-cite='scholkmann2012'>Scholkmann et al. (2012)</cite> AMPD.
# - <cite data-cite='hamner2013'>Hamner and Delp (2013)</cite> recorded the runners, to study what
#   each muscle does at each speed.

# %% tags=["hide-input"]
chapter.finish()
