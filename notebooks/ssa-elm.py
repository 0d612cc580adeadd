# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3 (ipykernel)
#     language: python
#     name: python3
# ---

# %% [markdown]
# # Singular spectrum analysis and an extreme learning machine
#
# <!-- slide: Which features tell ten finger movements apart?
# - A prosthesis with many degrees of freedom needs many commands.
# - We have two electrodes, and 250 ms of signal.
# - One plan: compute thousands of features, and let an algorithm choose.
# -->
#
# A prosthetic hand with many *degrees of freedom*, or independent motions, needs many commands.
# Which features of two surface EMG (sEMG) channels tell ten finger movements apart? That task is
# *gesture recognition*.
#
# The master's thesis of <cite data-cite='tyagi2023'>Tyagi (2023)</cite> leaves that choice to an
# algorithm. It computes thousands of features from each 250 ms of signal, selects a few hundred,
# and gives those to a network that trains in a single step.

# %% tags=["parameters"]
data = "auto"  # or "real", or "simulated"
quick = False  # shortens the audit to two subjects, few segments and a small sweep
seed = 0
subjects = []  # two or more subjects for the audit; empty for all
n_features = 270  # kept by NCA in the audit
hidden_units = [10, 25, 50, 100, 150, 250, 400]  # tried in the audit

# %% tags=["start", "hide-input"]
# Checks the parameters, and says here if this run differs from the stored one.
from emgrepro.chapter import start_run
from emgrepro.data import data_set

start_run("ssa-elm", globals(), subjects=data_set("fingers").subjects)

# %% tags=["hide-input"] slide="Compute many features, keep few, train in one step"
from functools import cache
from itertools import product

import matplotlib.pyplot as plt
import numpy as np
import pandas as pd
from sklearn.base import clone

from emgrepro import plots
from emgrepro.chapter import Chapter, cached_transform
from emgrepro.data import load
from emgrepro.features import extract

first_subject = load("fingers", data, subjects=1, seed=seed)
chapter = Chapter("ssa-elm", simulated=first_subject.simulated)
labels, colours = first_subject.labels, plots.class_colours(first_subject.labels)

figure, axes = plt.subplots(1, 3, figsize=(7.5, 2.9), width_ratios=(1, 1, 1.25))
sketch = np.random.default_rng(1)
tiles = sketch.uniform(0.1, 0.6, (14, 14))
axes[0].pcolormesh(tiles, cmap="Greys", vmin=0, vmax=1, ec="white", lw=0.5)
axes[1].pcolormesh(tiles, cmap="Greys", vmin=0, vmax=3, ec="white", lw=0.5)
heaviest = np.ma.masked_less(tiles, np.sort(tiles, axis=None)[-9])
axes[1].pcolormesh(heaviest, cmap=plt.matplotlib.colors.ListedColormap(["C0"]))
layers = [np.linspace(-1, 1, n) * n for n in (4, 7, 3)]
for depth, shade in enumerate(["0.7", "C0"]):
    for ends in product(layers[depth], layers[depth + 1]):
        axes[2].plot([depth, depth + 1], ends, color=shade, linewidth=0.9)
for depth, heights in enumerate(layers):
    axes[2].plot(
        [depth] * len(heights), heights, "o", ms=11, mfc="white", mec=plots.INK
    )
axes[2].text(0.3, -7, "random", ha="center", size=11, color="0.35")
axes[2].text(1.7, -7, "fitted", ha="center", size=11, color="C0")
axes[2].margins(0.08)
for ax, title, below in zip(
    axes,
    ["1. Extract features", "2. Select features", "3. Classify"],
    [
        "Thousands of numbers\nfor each window",
        "Keep those that help\na nearest neighbour",
        "Fit only the last layer,\nby least squares",
    ],
    strict=True,
):
    ax.set(xticks=[], yticks=[])
    ax.spines[:].set_visible(False)
    ax.set_title(title, size=12, loc="center", weight="bold")
    ax.set_xlabel(below, size=11)
chapter.show(
    figure,
    "The idea, as a sketch. Each square is one feature. Blue marks what is learned from data.",
    alt="A grid of many grey squares, the same grid with a few in blue, and a network whose first layer is grey and whose second is blue.",
    of_data=False,
)

# %% [markdown]
# <!-- slide: The claim, and our verdict
# - The thesis's subjects average 94.24% on ten finger movements.
# - Our interpretation of it scores <data value='v.published'>67.9</data>%.
# - Without data leakage, that is <data value='v.clean'>63.4</data>%.
# - Six changes, chosen on test scores, reach <data value='v.best_reading'>89.1</data>%.
# -->
#
# The thesis's abstract claims over 97%, which is its best subject's accuracy. The subjects in its
# table average 94.24%; we measure <data value='v.published'>67.9</data>%
# (95% confidence interval <data value='interval("mean/both")'>62.3 to 73.6</data>), so [our
# verdict](#the-verdicts) is <data value='verdict("mean/both")'>lower</data>. As we interpret it,
# its test has two kinds of data leakage, without which the score is
# <data value='v.clean'>63.4</data>%. The method can do better: six changes give
# <data value='v.best_reading'>89.1</data>%, though we chose them afterwards by their test scores,
# and three go against the thesis's text.

# %% [markdown]
# ## Singular spectrum analysis
#
# The thesis classifies windows of 1,000 samples of the filtered signal, which we call *segments*.
# We follow one from a trial of the ring finger.

# %%
import numpy as np

from emgrepro.data import load
from emgrepro.signals import band_pass

fingers = load("fingers", data, subjects=1, seed=seed)
fs = fingers.fs
trial = band_pass(fingers.select(label="ring").signals[0][0], 20, 450, fs=fs)
segment = 1000 * trial[4000:5000]  # in millivolts
print(segment.shape)


# %% [markdown]
# We have split signals with [a wavelet](wavelet-network.ipynb) and with [EMD](emd-lda.ipynb).
# *Singular spectrum analysis* (SSA) is a third way. It finds the short shapes that a *time series*,
# or sequence of samples, is mostly made of, and splits it into one part for each.
#
# ### Step 1: embedding
#
# <!-- slide: SSA starts from the trajectory matrix
# - Slide a window of five samples along the signal.
# - Each position gives one row, a *lagged vector*.
# - The row's length is the *embedding dimension*.
# - Each sample recurs along an anti-diagonal: a *Hankel matrix*.
# -->
#
# Slide a very short window along the signal, one sample at a time. Each stretch, or *lagged
# vector*, becomes a row of the *trajectory matrix*. Its length is the *embedding dimension*: five
# in the thesis, and three in this example.

# %%
from scipy.linalg import hankel

from emgrepro.signals import windows

example = windows(np.array([1, 2, 4, 7, 6]), length=3, step=1)
print(example)
print("SciPy agrees:", np.array_equal(example, hankel([1, 2, 4], [4, 7, 6])))

# %% [markdown]
# **Each sample appears several times**, along an *anti-diagonal*, which runs up and to the right.
# Such a matrix is a *Hankel matrix*, and SciPy's `hankel` builds it too. With its columns reversed
# it would be a *Toeplitz matrix*, which is constant along the ordinary diagonals.
#
# ### Step 2: decomposition
#
# <!-- slide: The SVD decomposes the trajectory matrix
# - *Singular vectors*: five patterns, of which every row is a mixture
# - *Singular values*: their strengths, the *singular spectrum*
# - This is PCA, without subtracting the mean.
# -->
#
# The *singular value decomposition* (SVD) finds five perpendicular patterns of which all the rows
# are mixtures: the *singular vectors*. The first accounts for the most *energy*, or sum of squares,
# the second for the most of what is left, and so on. Their strengths are the *singular values*,
# which together make the *singular spectrum*. Strictly these are the *right* singular vectors. Each
# has a *left* one, which says how much of that pattern every row holds.
#
# This is *principal component analysis* (PCA), which finds the directions in which data vary most,
# but without subtracting the mean. For the trajectory matrix $H$, the singular vectors are the
# *eigenvectors* of $H^\top H$: the directions that this matrix only stretches, each by its
# *eigenvalue*. The eigenvalues are the squared singular values. The thesis calls such a product of
# $H$ with itself the covariance matrix, and our singular vectors its principal components.

# %%
trajectory = windows(segment, length=5, step=1)
_, singular_values, vectors = np.linalg.svd(trajectory, full_matrices=False)
for vector, value in zip(vectors[:3], singular_values[:3], strict=True):
    print(vector.round(2), f"singular value {value:.1f}")

# %% tags=["hide-input"] slide="The SVD finds a level, a slope and a curvature"
figure, axes = plt.subplots(1, 4, figsize=(7.5, 2.3), width_ratios=(1, 1, 1, 1.3))
for k, ax in enumerate(axes[:3]):
    ax.axhline(0, color="0.8", linewidth=0.8)
    ax.plot(range(1, 6), vectors[k], "o-", color=colours["ring"])
    ax.set(title=f"Singular vector {k + 1}", xlabel="Sample", xticks=range(1, 6))
    ax.set(ylim=(-0.8, 0.8), yticks=[-0.5, 0, 0.5])
axes[3].bar(range(1, 6), singular_values, color=colours["ring"])
axes[3].set(title="Singular spectrum", xlabel="Singular vector", xticks=range(1, 6))
axes[3].set_ylabel("Singular value (mV)")
chapter.show(
    figure,
    "The segment's first three singular vectors, and all five singular values.",
    alt="A flat line, a sloping line and a curve, beside five bars that fall quickly.",
)

# %% [markdown]
# Read the singular vectors as shapes, whose overall sign is arbitrary. The first is a *level*, the
# second a *slope*, and the third a *curvature*. The singular values fall quickly, since five
# samples of a smooth signal are mostly a level.
#
# ### Step 3: reconstruction
#
# How much of a singular vector $v_k$ does a row $h$ hold? The dot product says. That amount, times
# $v_k$, is the row's *projection* on it, and the five projections add up to the row again:
#
# <!-- slide: Each row is the sum of its five projections -->
#
# $$
# h = \sum_{k=1}^{5} (h \cdot v_k)\, v_k.
# $$
#
# Here $h$ is a row of the trajectory matrix, and $v_k$ is singular vector number $k$.
#
# Keep one projection of every row, and you have an *elementary matrix*. It holds up to five values
# for each sample, along an anti-diagonal. Averaging them, which is called *diagonal averaging*,
# gives back an ordinary signal: a *component*.


# %%
def component(trajectory, vector):
    elementary = np.outer(trajectory @ vector, vector)  # each row's projection
    n_samples = len(trajectory) + len(vector) - 1
    total, count = np.zeros(n_samples), np.zeros(n_samples)
    for first, row in enumerate(elementary):
        total[first : first + len(vector)] += row
        count[first : first + len(vector)] += 1
    return total / count


components = np.array([component(trajectory, vector) for vector in vectors])
print("They add up to the segment:", np.allclose(components.sum(axis=0), segment))

# %%
from emgrepro.signals import ssa

print("The library agrees:", np.allclose(ssa(segment, dimension=5), components))

# %% tags=["hide-input"] slide="The components are sub-bands, from slow to fast"
panels = {"Segment": segment} | {
    f"Component {k}": c for k, c in enumerate(components, 1)
}
figure, axes = plt.subplots(3, 2, sharex=True, figsize=(7.5, 3.9))
for ax, (title, part) in zip(axes.T.flat, panels.items(), strict=True):
    ax.plot(
        1000 * np.arange(len(part)) / fs, part, color=colours["ring"], linewidth=0.8
    )
    ax.set_title(title, loc="center")
    ax.margins(x=0.01)
figure.supxlabel("Time (ms)", fontsize="medium")
figure.supylabel("Amplitude (mV)", fontsize="medium")
chapter.show(
    figure,
    "The segment and its five components, after the thesis's Figure 2.2.",
    alt="An EMG segment and five components of falling amplitude and rising frequency.",
)

# %% [markdown]
# Look at the scales. The first component is almost the whole segment. Each later one has a much
# smaller amplitude, and oscillates faster. (In the last, an edge effect sets the scale.) So SSA
# acts as a *filter bank* that the data chose, and the thesis calls the components *sub-bands*.
#
# <!-- slide: Statistics of every snippet make 5,040 features
# - 6 signals: the segment and its five sub-bands
# - 2 versions of each: signed and rectified
# - 20 snippets of 50 samples
# - 21 time-domain features, such as MAV, WL and ZC
# -->
#
# The thesis takes these six signals, both as they are and rectified. It cuts each into 20
# *snippets*, and describes every snippet by [21 time-domain features](features.md), which it calls
# *statistical features*. That is 6 × 2 × 20 × 21 = **5,040 features**, which we compute for each
# channel. The 21 come in three families, and *integrated* in a name means summed.
#
# - **Amplitude** is measured by the samples' absolute values (MAV, and their sum, the integrated
#   EMG or IEMG), squares (VAR, RMS, and their sum, the simple square integral or SSI), logarithms
#   or exponentials. The log detector (LOG) is the geometric mean of the absolute values, and IALV
#   the integrated absolute logarithm. IE is the integrated exponential, and IEAV that of the
#   absolute values. The third temporal moment (TM3) is the mean cube, and the v-order (V) its cube
#   root. Cubes keep their sign, so these two measure amplitude only in a rectified signal, and
#   lopsidedness otherwise. The MAV slope (MAVSLP) is the change from one MAV to the next.
# - **The steps between samples** give WL, their mean size (the average amplitude change, AAC) and
#   their RMS (DASDV). The steps of those steps are the second derivative, and theirs the third.
#   IASD and IATD sum their sizes.
# - **Counts** are of the zero crossings (ZC), the turns (SSC), the large steps (the Willison
#   amplitude, WAMP) and the large samples (the myopulse percentage rate, MYOP).
#
# The thesis lists only 20 in its table, so we add the RMS, which its text describes. It also
# describes MAV1 and MAV2, in which a window's ends count for less, and an *autoregressive* (AR)
# model. That predicts each sample from the four before, and leaves an unpredictable remainder, or
# *white noise*.
#
# ## The local graph structure
#
# <!-- slide: Comparisons describe shape, and ignore amplitude
# - Ask which of two samples is larger: one bit.
# - The bits 1, 0, 1 make the *code* 5.
# - A *local graph structure* says which samples to compare.
# - The histogram of the codes gives *textural features*.
# -->
#
# A second set of features ignores the amplitude. It only asks which of two samples is the larger.
# The idea comes from describing texture in images, so these are called *textural features*.
#
# Each comparison gives one bit, 1 for yes and 0 for no, by what the thesis calls the *signum
# function*. The bits 1, 0, 1 make the binary number 4 + 0 + 1 = 5. That *code* sums up the local
# shape of the signal.
#
# The thesis writes a *block* of 54 samples into a grid of 6 by 9, which we fill row by row. A
# *directed graph* of **24 arrows**, or *edges*, says which samples to compare. This is the *local
# graph structure* (LGS). It has the shape of the testosterone molecule, hence the abstract's
# "molecular-based feature extractor".

# %%
from emgrepro.features import TESTOSTERONE_EDGES

grid = segment[:54].reshape(6, 9)
print("The first edge:", TESTOSTERONE_EDGES[0])  # (row, column), counted from 1

# %% tags=["hide-input"] slide="Each of 24 edges compares two samples"
chapter.show(
    plots.graph_pattern(grid, TESTOSTERONE_EDGES),
    "The 24 edges over the segment's first 54 samples. Darker cells are larger samples.",
    alt="Numbered arrows that form four joined rings on a six by nine grid of samples.",
)

# %% [markdown]
# Find edge 1 at the bottom left. It gives a 1 if the sample at its tail is at least as large as the
# one at its head. The eight edges of one colour make a code from 0 to 255.


# %%
def code_of(block, edges):
    grid = block.reshape(6, 9)
    code = 0
    for (tail_row, tail_column), (head_row, head_column) in edges:
        is_larger = (
            grid[tail_row - 1, tail_column - 1] >= grid[head_row - 1, head_column - 1]
        )
        code = 2 * code + int(is_larger)  # appends one binary digit
    return code


first_code = code_of(segment[:54], TESTOSTERONE_EDGES[:8])
print(first_code, "is", f"{first_code:08b}", "in binary")

# %% [markdown]
# The thesis divides the segment into blocks, and we take one at every sample. That gives a sequence
# of codes, the *feature map*. Its *histogram* counts how often each of the 256 codes turns up. The
# three colours give three histograms, or 768 *graph features* for each channel.

# %%
from emgrepro.features import graph_histograms

codes = [code_of(block, TESTOSTERONE_EDGES[:8]) for block in windows(segment, 54, 1)]
counts = np.bincount(codes, minlength=256)
print(f"{len(codes)} blocks, with {np.count_nonzero(counts)} different codes")
print("The library agrees:", np.array_equal(graph_histograms(segment)[:256], counts))

# %% tags=["hide-input"] slide="Three histograms of codes make 768 features"
figure, ax = plt.subplots(figsize=(7.5, 2))
for group, histogram in enumerate(graph_histograms(segment).reshape(3, 256)):
    ax.vlines(
        256 * group + np.arange(256), 0, histogram, color=["C0", "C5", "C2"][group]
    )
ax.set(xlabel="Feature", ylabel="Blocks", xticks=[0, 256, 512, 768])
chapter.show(
    figure,
    "How often each code turns up in our segment, for the three groups of edges.",
    alt="Three sparse histograms side by side.",
)

# %% [markdown]
# A few codes are common, and most never occur, because a smooth signal can take only a few local
# shapes. A faster signal would favour other codes.

# %% [markdown] tags=["exercise"]
# **Exercise 1.** A much simpler pattern needs no grid. Write `up_down_code`, which compares each
# sample of a short stretch with the next. A step gives 1 if the first of its two samples is at
# least as large as the second. The first step is the leading binary digit.


# %% tags=["solution"]
def up_down_code(stretch):
    """The code of a stretch's steps: 1 for down or level, and 0 for up.

    >>> print(up_down_code(np.array([5, 3, 4, 1])))
    5
    """
    code = 0
    for i in range(len(stretch) - 1):
        code = 2 * code + int(stretch[i] >= stretch[i + 1])
    return code


# %% [markdown] tags=["solution"]
# Multiply the stretch by 10, or add an offset to it, and the code stays the same. That makes such
# features *invariant* to the amplifier's gain, but also to how hard the muscle works.

# %% tags=["check"]
answer = up_down_code(np.array([9, 7, 5, 6, 8]))
assert answer is not None, "Your function gives nothing back. Did you forget `return`?"
assert np.ndim(answer) == 0, (
    "Those are the digits. Turn them into one number, as `code_of` does."
)
assert answer != 2, "You counted the ones. Double the code before you add each digit."
assert answer != 3, (
    "Either your digits are in reverse order, or a step up gives your 1."
)
assert answer == 12, "Down, down, up, up is 1100 in binary."
assert up_down_code(np.array([1, 1])) == 1, "A level step gives 1. Compare with >=."
print("Right. That is the graph pattern in its simplest form.")

# %% [markdown]
# ## Picking features by their neighbours
#
# The *feature matrix* has a row of all these features for every segment of our subject.

# %%
from emgrepro import evaluation as ev
from emgrepro.papers import ssa_elm as paper

filtered = band_pass(fingers.stack(), 20, 450, fs=fs)
segments, origin = ev.cut(filtered, fingers.table, length=1000)
X = paper.make_features().transform(segments).reshape(len(segments), -1)
y = np.array(origin["label"], str)
print(X.shape)

# %% [markdown]
# <!-- slide: NCA selects features by learning a distance
# - There are nearly ten times as many features as segments.
# - *Feature selection* reduces the dimensionality.
# - *Metric learning*: give each feature a weight in the distance.
# - Keep the 270 features with the largest weights.
# -->
#
# With nearly ten times as many features as segments, we need *dimensionality reduction*. The thesis
# does it by *feature selection*, with *neighbourhood component analysis* (NCA). NCA gives every
# feature a weight in the distance between two segments, and seeks the weights with which a
# nearest-neighbour classifier works best. Fitting a distance like this is called *metric learning*.
#
# Take **four points with two features**. The first feature tells the class, and the second is noise.

# %%
toy = np.array([[0.0, 0.0], [0.2, 3.0], [1.0, 0.1], [1.2, 3.1]])
toy_class = np.array(["a", "a", "b", "b"])

# %% tags=["hide-input"] slide="The right weights bring a class together"
figure, axes = plt.subplots(1, 2, sharex=True, sharey=True, figsize=(7.5, 2.9))
for ax, stretch_by, title in zip(
    axes,
    [(1, 1), (2, 0.2)],
    ["Equal weights: the wrong neighbours", "Noise turned down: the right ones"],
    strict=True,
):
    moved = toy * stretch_by
    gaps = np.abs(moved[:, None] - moved).sum(axis=-1) + np.diag([np.inf] * 4)
    pointer = {"arrowstyle": "-|>", "color": plots.INK, "shrinkA": 7, "shrinkB": 7}
    for tail, head in zip(moved, moved[gaps.argmin(axis=1)], strict=True):
        ax.annotate("", head, tail, arrowprops=pointer)
    for group, marker in [("a", "o"), ("b", "s")]:
        ax.plot(*moved[toy_class == group].T, marker, ms=10, label=f"class {group}")
    ax.set(title=title, xlabel="Useful feature, weighted", ylim=(-0.3, 3.4))
axes[0].set_ylabel("Noisy feature, weighted")
axes[1].legend()
chapter.show(
    figure,
    "The four points under two sets of weights. Arrows join nearest neighbours.",
    alt="On the left, arrows join points of different classes. On the right, they join points of the same class.",
    of_data=False,
)

# %% [markdown]
# With equal weights, every point's nearest neighbour is of the wrong class. We need an *objective
# function* that says so, and that improves smoothly with the weights. So NCA lets each point pick
# its neighbour by a lottery, in which near points hold more tickets. Point $i$ picks point $j$ with
# the probability
#
# <!-- slide: Near points are more likely to be picked -->
#
# $$
# p_{ij} = \frac{e^{-d_{ij}}}{\sum_{k \ne i} e^{-d_{ik}}}, \qquad
# d_{ij} = \sum_l w_l^2\,\lvert x_{il} - x_{jl}\rvert.
# $$
#
# Here $p_{ij}$ is the chance that point $i$ picks point $j$, $x_{il}$ is its feature $l$, and $w_l$
# is that feature's weight. It is a softmax of negated distances, and the weight is squared so that
# no distance is negative. Such a pick is a *neighbourhood assignment*, and the chance of picking
# one's own class is the *classification probability*. Its mean is the objective: the expected
# accuracy when each point is classified by all the others, or *leave-one-out*.


# %% slide="The objective is the chance of a right pick"
def chance_of_own_class(points, classes, weights):
    distances = np.abs(points[:, None] - points[None, :]) @ np.square(weights)
    tickets = np.exp(-distances)
    np.fill_diagonal(tickets, 0)  # a point may not pick itself
    same_class = classes[:, None] == classes[None, :]
    return np.mean((tickets * same_class).sum(axis=1) / tickets.sum(axis=1))


for weights in ([1, 1], [1, 0], [2, 0]):
    print(weights, f"{chance_of_own_class(toy, toy_class, weights):.2f}")

# %% [markdown]
# Silencing the noisy feature raises the objective, and turning up the useful one raises it further.
# NCA finds such weights by following the gradient, on a few points at a time: *stochastic gradient
# descent* (SGD) on the negated objective, as in [the wavelet chapter](wavelet-network.ipynb). The
# *gradient* says how each weight changes the objective, and small steps follow it until they
# *converge*, or stop improving. One pass through the points is an *epoch*. A penalty on the
# weights, or *regularisation*, drives the useless ones towards zero.

# %% [markdown] tags=["derivation"]
# **Derivation: NCA's gradient**
#
# Let $s_{ij}$ be 1 if points $i$ and $j$ share a class, and 0 otherwise. Point $i$ picks rightly
# with the probability $p_i = \sum_j s_{ij}\, p_{ij}$, where $p_{ii} = 0$. For $n$ points and a
# penalty $\lambda$, the objective is
#
# $$
# F = \frac{1}{n} \sum_i p_i - \lambda \sum_l w_l^2.
# $$
#
# Write $\Delta_{ijl} = \lvert x_{il} - x_{jl}\rvert$, so that
# $\partial d_{ij} / \partial w_l = 2 w_l \Delta_{ijl}$. The logarithm of the softmax is
# $\ln p_{ij} = -d_{ij} - \ln \sum_{k \ne i} e^{-d_{ik}}$. Differentiate it, and multiply by
# $p_{ij}$:
#
# $$
# \frac{\partial p_{ij}}{\partial w_l} = 2 w_l\, p_{ij} \Big( \sum_k p_{ik} \Delta_{ikl} - \Delta_{ijl} \Big).
# $$
#
# Now add this up over the points $j$ of $i$'s own class. The sum over $k$ does not depend on $j$,
# so it is just multiplied by $p_i$. Rename $k$ to $j$, average over $i$, and include the penalty:
#
# $$
# \frac{\partial F}{\partial w_l} = 2 w_l \Big( \frac{1}{n} \sum_{i,j} p_{ij}\,(p_i - s_{ij})\, \Delta_{ijl} - \lambda \Big).
# $$
#
# The factor $p_i - s_{ij}$ is positive for a neighbour of another class, and negative for one of
# the same class. So a weight grows if its feature separates a point from the wrong neighbours more
# than from the right ones, by enough to pay the penalty. `NCASelector` climbs this gradient. We
# check it against finite differences of `chance_of_own_class`.

# %% tags=["derivation"]
w_toy, lam = np.array([0.9, 0.6]), 0.05
delta = np.abs(toy[:, None] - toy[None, :])  # axes i, j, l
p_ij = np.exp(-delta @ w_toy**2) * (1 - np.eye(len(toy)))
p_ij /= p_ij.sum(axis=1, keepdims=True)
s_ij = toy_class[:, None] == toy_class[None, :]
p_i = (s_ij * p_ij).sum(axis=1, keepdims=True)
pull = np.einsum("ij,ijl->l", p_ij * (p_i - s_ij), delta) / len(toy)
by_formula = 2 * w_toy * (pull - lam)


def penalised(weights):
    return chance_of_own_class(toy, toy_class, weights) - lam * np.sum(weights**2)


by_differences = np.array(
    [(penalised(w_toy + e) - penalised(w_toy - e)) / 2e-6 for e in 1e-6 * np.eye(2)]
)
assert np.allclose(by_formula, by_differences, atol=1e-7)
print("formula:", by_formula.round(4), "finite differences:", by_differences.round(4))

# %% [markdown]
# We run the library's NCA on the toy, and then on our features. The thesis keeps **270**, and we
# take the heaviest.

# %%
from emgrepro.models import NCASelector

on_toy = NCASelector(n_features=1, random_state=seed).fit(toy, toy_class)
print("Which toy feature is kept?", on_toy.get_support())

picked = NCASelector(n_features=270, random_state=seed).fit_transform(X, y)
print(picked.shape)

# %% [markdown]
# <!-- slide: Selecting before the split is data leakage
# - NCA uses the labels.
# - Fitted on all segments, it has seen the test labels.
# - It belongs inside the cross-validated pipeline.
# -->
#
# NCA has just used the labels of *all* the segments, before any split. That is the second kind of
# data leakage in [lesson 4](fooling-yourself.ipynb). It is how we interpret the thesis, so we keep
# it for now.
#
# ## A network that trains in one step
#
# <!-- slide: An extreme learning machine skips backpropagation
# - It has one hidden layer, of 250 units.
# - The hidden weights are random, and never trained.
# - Only the output weights are fitted, by least squares.
# -->
#
# In a neural network, each *unit*, or *node*, multiplies its inputs by *weights*, adds a *bias*,
# and passes the sum through an *activation function*. Values flow forward, from the features, or
# *input layer*, through a *hidden layer* of units to a score for each class. Usually
# *backpropagation* gives the gradient by which all the weights are trained.
#
# The *extreme learning machine* (ELM)
# <cite data-cite='huang2006'>(Huang et al., 2006)</cite> is a *feedforward* network that needs no
# backpropagation. It has one hidden layer, whose weights are drawn at random and never trained.
#
# Why would random units be of any use? Each is an arbitrary non-linear function of the features.
# Among hundreds, some weighted sum will follow the classes. Each hidden unit, or *neuron*, computes
#
# <!-- slide: Each hidden unit is a random bell curve -->
#
# $$
# h = \exp\big[-(w \cdot x + b)^2\big],
# $$
#
# where $x$ holds the features, and the weights $w$ and the bias $b$ are random. This bell-shaped
# activation function, a Gaussian, is our interpretation of the *radial basis function* (RBF) that
# the thesis names. The *sigmoid*, which rises in an S from 0 to 1, is the more common choice.

# %%
scaled = (picked - picked.mean(axis=0)) / picked.std(axis=0)
random = np.random.default_rng(seed)
w = random.uniform(-1, 1, (270, 250)) / np.sqrt(270)  # a column for each of 250 units
b = random.uniform(-1, 1, 250)
hidden = np.exp(-((scaled @ w + b) ** 2))
print(hidden.shape)

# %% [markdown]
# Without our division by $\sqrt{270}$, a sum of 270 random terms would land far out on the bell's
# tail, where most units *saturate* at zero.
#
# Only the *output weights* $\beta$ are left to learn. The outputs should match *one-hot* targets
# $T$: 1 for the true class, and 0 for the others. That is a *linear least squares* problem, like
# fitting a straight line, with a solution in closed form. It is
#
# <!-- slide: The output weights have a closed form -->
#
# $$
# \beta = (H^\top H + \alpha I)^{-1} H^\top T.
# $$
#
# Here $H$ now holds the hidden units' outputs, a row for each segment,
# $T$ the targets, and $\beta$ the output weights.
#
# With a penalty $\alpha > 0$, this is *ridge regression*, scikit-learn's `Ridge`. NumPy's `lstsq`
# solves the plain case, $\alpha = 0$. We train on trials 1 to 4.

# %% slide="Training the network is one call"
train = np.array(origin["trial"] <= 4)
classes = np.unique(y)
wanted = 1.0 * (y[:, None] == classes)  # one-hot targets
beta = np.linalg.lstsq(hidden[train], wanted[train])[0]
answers = classes[(hidden[~train] @ beta).argmax(axis=1)]
print(f"ours: {np.mean(answers == y[~train]):.0%}")

# %% [markdown] tags=["derivation"]
# **Derivation: the ELM's ridge solution**
#
# Take one class, with its column $t$ of targets and its column $\beta$ of output weights. The loss
# is the squared error, plus a penalty on large weights:
#
# $$
# L(\beta) = \lVert H\beta - t \rVert^2 + \alpha \lVert \beta \rVert^2
# = \beta^\top (H^\top H + \alpha I)\, \beta - 2\, \beta^\top H^\top t + t^\top t.
# $$
#
# For a symmetric matrix $A$, the gradient of $\beta^\top A \beta$ is $2A\beta$, just as the
# derivative of $a\beta^2$ is $2a\beta$. Setting the gradient of $L$ to zero gives the *normal
# equations*:
#
# $$
# (H^\top H + \alpha I)\, \beta = H^\top t.
# $$
#
# For any $u \ne 0$, we have
# $u^\top (H^\top H + \alpha I)\, u = \lVert Hu \rVert^2 + \alpha \lVert u \rVert^2 > 0$. So the
# matrix has an inverse, and the loss is a bowl with this one minimum. Every class has the same
# matrix, so we put their columns side by side:
#
# $$
# \beta = (H^\top H + \alpha I)^{-1} H^\top T.
# $$
#
# As $\alpha$ falls to zero, this tends to $H^{+} T$, where $H^{+}$ is the *Moore-Penrose
# pseudoinverse*. That is the original ELM, and what `lstsq` computes. Our `ExtremeLearningMachine`
# uses $\alpha = 10^{-6}$ by default, only to keep the solution stable. We check the formula against
# scikit-learn's `Ridge`, solved by another route, the SVD.

# %% tags=["derivation"]
from sklearn.linear_model import Ridge

H, T, alpha = hidden[train], wanted[train], 2.0
closed_form = np.linalg.solve(H.T @ H + alpha * np.eye(H.shape[1]), H.T @ T)
by_library = Ridge(alpha, fit_intercept=False, solver="svd").fit(H, T).coef_.T
assert np.allclose(closed_form, by_library, atol=1e-8)
print(f"Norm of the output weights, by the formula: {np.linalg.norm(closed_form):.2f}")
print(f"and by Ridge: {np.linalg.norm(by_library):.2f}")

# %%
from emgrepro.models import ExtremeLearningMachine

machine = ExtremeLearningMachine(n_hidden=250, random_state=seed)
machine.fit(scaled[train], y[train])
print(f"the library's: {machine.score(scaled[~train], y[~train]):.0%}")

# %% [markdown]
# The two scores differ because each network draws its own random weights.

# %% [markdown] tags=["investigation"]
# **Investigation.** Our ELM has 800 training segments. Predict its training and test accuracy as
# the hidden layer grows from 25 units to 1,600. Plot both. Then repeat with a ridge penalty,
# `alpha=10`, and explain the difference.

# %% tags=["worked"]
import matplotlib.pyplot as plt

widths = [25, 100, 250, 500, 800, 1600]
sweep_figure, sweep_axes = plt.subplots(1, 2, sharey=True, figsize=(7.5, 2.9))
on_test = {}
for panel, ridge in zip(sweep_axes, [1e-6, 10], strict=True):
    on_training = []
    for width in widths:
        net = ExtremeLearningMachine(width, alpha=ridge, random_state=seed)
        net.fit(scaled[train], y[train])
        on_training.append(100 * net.score(scaled[train], y[train]))
        on_test[ridge, width] = 100 * net.score(scaled[~train], y[~train])
    panel.semilogx(widths, on_training, "s--", label="training")
    panel.semilogx(
        widths, [on_test[ridge, width] for width in widths], "o-", label="test"
    )
    panel.set(title=f"alpha = {ridge:g}", xlabel="Hidden units", ylim=(0, 105))
    panel.set_xticks(widths, widths)
sweep_axes[0].set_ylabel("Accuracy (%)")
sweep_axes[1].legend(loc="lower right")
chapter.show(
    sweep_figure,
    "Accuracy against hidden units, with almost no ridge penalty and with a strong one.",
    alt="On the left, test accuracy collapses at 800 units and then recovers. On the right it does not.",
)

# %% tags=["worked"]
chapter.note(elm_250=on_test[1e-6, 250], elm_800=on_test[1e-6, 800])
chapter.note(elm_1600=on_test[1e-6, 1600], elm_800_ridge=on_test[10, 800])

# %% [markdown] tags=["worked"]
# Training accuracy only rises. But test accuracy falls from
# <data value='v.elm_250|digits(0)'>74</data>% at 250 units to
# <data value='v.elm_800|digits(0)'>11</data>% at 800. With as many units as training segments, $H$
# is square, and just one $\beta$ fits the targets exactly. Its weights are huge, and amplify noise:
# extreme *overfitting*.
#
# With still more units there are many exact fits. The ELM takes the one with the smallest weights,
# and recovers to <data value='v.elm_1600|digits(0)'>69</data>%. This shape is known as *double
# descent*. The ridge penalty forbids huge weights, and so removes the collapse: 800 units then
# score <data value='v.elm_800_ridge|digits(0)'>74</data>%. (All these scores share NCA's leak, so
# read the shape and not the level.)

# %% [markdown] tags=["exercise"]
# **Exercise 2.** A radial basis function more often means something else: each unit has a centre,
# and responds to the input's distance from it. Write `near_centres`, with one unit for each row of
# `centres`. A unit gives $\exp(-d^2)$, where $d^2$ is the *mean* squared difference between the
# features of the input and of its centre.


# %% tags=["solution"]
def near_centres(inputs, centres):
    """The hidden layer: a row for each input, and a column for each centre.

    >>> print(near_centres(np.array([[0, 0]]), np.array([[0, 0], [1, 1]])).round(2))
    [[1.   0.37]]
    """
    columns = []
    for centre in centres:
        columns.append(np.exp(-np.mean((inputs - centre) ** 2, axis=1)))
    return np.column_stack(columns)


local = near_centres(scaled, centres=scaled[train][::3][:250])
blend = np.linalg.lstsq(local[train], wanted[train])[0]
print(f"{np.mean(classes[(local[~train] @ blend).argmax(axis=1)] == y[~train]):.0%}")

# %% [markdown] tags=["solution"]
# With 250 training segments as the centres, the same least squares does clearly better. This is one
# of the six changes in the audit, and may be what the author's code did.

# %% tags=["check"]
answer = near_centres(
    np.array([[0.0, 0], [2, 0]]), np.array([[0.0, 0], [2, 2], [1, 0]])
)
assert answer is not None, "Your function gives nothing back. Did you forget `return`?"
assert np.shape(answer) == (2, 3), (
    "Give a row for each input and a column for each centre."
)
assert np.isclose(answer[0, 0], 1), (
    "An input that sits on a centre should give 1. Take exp of minus the distance."
)
assert not np.isclose(answer[0, 2], np.exp(-1)), (
    "You added the squared differences. Take their mean."
)
assert np.allclose(answer, np.exp(-np.array([[0, 4, 0.5], [2, 2, 0.5]]))), (
    "Square the differences, average them over the features, and take exp of minus that."
)
print("Right. Try it in place of `hidden`, with some training rows as the centres.")

# %% [markdown]
# ## The whole method

# %% tags=["hide-input"] slide="The whole method, on one segment"
figure, axes = plots.stages(
    [
        "Band-pass 20-450 Hz",
        "250 ms segment",
        "SSA sub-bands",
        "Statistics, graph codes",
    ],
    ["NCA keeps 270", "ELM, 250 units"],
)
ours = np.flatnonzero(y == "ring")[4]  # the segment that we have followed
line = {"color": colours["ring"], "linewidth": 0.7}
axes[0].plot(trial, color=colours["ring"], linewidth=0.3)
axes[0].axvspan(4000, 5000, color=plots.INK, alpha=0.25, linewidth=0, zorder=3)
axes[1].plot(segment, **line)
for k, part in enumerate(components):
    inner = part[10:-10]  # without the edge effects
    axes[2].plot(inner / np.abs(inner).max() - 2 * k, **line)
standardised = (X[ours] - X.mean(axis=0)) / (X.std(axis=0) + 1e-12)
for ax, values, width_of_line in [
    (axes[3], standardised, 0.15),
    (axes[4], scaled[ours], 0.6),
]:
    ax.vlines(
        range(len(values)),
        0,
        values.clip(-3, 5),
        color=colours["ring"],
        lw=width_of_line,
    )
    ax.set_ylim(-3, 9)
    ax.text(
        0.98,
        0.97,
        f"{len(values):,} features",
        ha="right",
        va="top",
        transform=ax.transAxes,
    )
outputs = machine.decision_function(scaled[[ours]])[0]
axes[5].bar(range(len(outputs)), outputs, color=[colours[c] for c in machine.classes_])
axes[5].text(
    outputs.argmax(),
    outputs.max(),
    machine.classes_[outputs.argmax()],
    ha="center",
    va="bottom",
)
axes[5].set(xticks=[], ylim=(None, 1.35 * outputs.max()))
chapter.show(
    figure,
    "The pipeline, with what each step makes of our segment, which is a training segment. Blue "
    "steps are fitted to data. Sub-bands are rescaled, and features standardised and clipped.",
    alt="Six blocks: a filtered trial, one segment, five sub-bands, thousands of features, 270 features, and ten class outputs.",
)

# %% [markdown]
# The thesis does not say how it split its data. We interpret it as shuffling the segments into
# three folds, like scikit-learn's `StratifiedKFold(shuffle=True)`, after NCA has seen them all.
# That adds a mild form of lesson 4's first leak, since one trial's segments land on both sides. So
# we also run it cleanly, with NCA inside the pipeline and whole trials held out, as by
# `StratifiedGroupKFold`. That needs three more runs of NCA, and a little patience.

# %%
from sklearn.pipeline import make_pipeline
from sklearn.preprocessing import StandardScaler

scaled_elm = make_pipeline(
    StandardScaler(), ExtremeLearningMachine(250, random_state=seed)
)
shuffled_folds = ev.shuffled_folds(origin, 3, seed=seed)
leaky = ev.evaluate(scaled_elm, picked, origin, shuffled_folds, "published")

all_inside = make_pipeline(NCASelector(270, random_state=seed), scaled_elm)
whole_trials = ev.recording_folds(origin, 3, seed=seed)
honest = ev.evaluate(all_inside, X, origin, whole_trials, "clean")
print(
    f"with the leaks: {leaky.accuracy.mean():.1f}%, clean: {honest.accuracy.mean():.1f}%"
)

# %% [markdown]
# The thesis has 94.04% for this subject. **We are far below that, even with the leaks**, and so we
# are for the other seven.
#
# <!-- slide: Thousands of noisy features lose to a few steady ones
# - On this subject, Hudgins' features with LDA score higher.
# - A snippet lasts 12.5 ms, so its statistics have high variance.
# - In a held movement, all 20 snippets estimate the same thing.
# - NCA must choose among 20 noisy copies of each statistic.
# -->
#
# In [lesson 3](first-classifier.ipynb), four plain features a channel and LDA beat both of these
# scores, from shorter windows. **How can 11,616 features do worse than eight?** Most describe a
# snippet of only 12.5 ms, and [lesson 2](the-recordings.ipynb#windows) showed how much such short
# estimates vary. And a held movement is nearly *stationary*, so all 20 snippets estimate the same
# thing.

# %% [markdown] tags=["exercise"]
# **Exercise 3.** Test that explanation. In place of picking a few noisy snippets, average each
# statistic over all 20. In the docstring, `by_snippet` has the axes (segments, channels, signals,
# signed or rectified, snippets, statistics). Write `averaged`, and evaluate `scaled_elm` on its
# result, under `whole_trials`. Then try an LDA in place of the ELM. These features differ hugely in
# scale, and there are many, so use
# `make_pipeline(StandardScaler(), LinearDiscriminantAnalysis(solver="lsqr", shrinkage="auto"))`.

# %% tags=["solution"]
from sklearn.discriminant_analysis import LinearDiscriminantAnalysis


def averaged(X):
    """A row for each segment, of each statistic's mean over the snippets.

    Start from: by_snippet = X.reshape(len(X), 2, -1)[..., :5040]
                by_snippet = by_snippet.reshape(len(X), 2, 6, 2, 20, 21)

    >>> print(averaged(X).shape)
    (1200, 504)
    """
    by_snippet = X.reshape(len(X), 2, -1)[..., :5040]
    by_snippet = by_snippet.reshape(len(X), 2, 6, 2, 20, 21)
    return by_snippet.mean(axis=4, dtype=float).reshape(len(X), -1)


shrunk_lda = LinearDiscriminantAnalysis(solver="lsqr", shrinkage="auto")
for kind, model in {
    "ELM": scaled_elm,
    "LDA": make_pipeline(StandardScaler(), shrunk_lda),
}.items():
    attempt = ev.evaluate(model, averaged(X), origin, whole_trials, "clean")
    print(f"{kind}: {attempt.accuracy.mean():.1f}%")

# %% [markdown] tags=["solution"]
# Averaging alone, with no selector and no leak, beats what the full method got with its leaks. So
# the information was in the features all along, but spread over twenty noisy copies. An LDA with
# shrinkage in place of the network gains as much again. One subject is a hint, and not a test.

# %% tags=["check"]
answer = averaged(X[:7])
assert answer is not None, "Your function gives nothing back. Did you forget `return`?"
assert np.ndim(answer) == 2 and len(answer) == 7, (
    "Give one row for each segment. End with .reshape(len(X), -1)."
)
assert np.shape(answer)[1] == 504, (
    "You averaged over another axis. The snippets are the axis of length 20."
)
assert np.allclose(answer[:, 0], X[:7, :420:21].mean(axis=1), rtol=1e-4), (
    "Take the mean over the snippets, and keep the other axes in their order."
)
print("Right. Now evaluate the two classifiers on it.")

# %% [markdown]
# ## Take-aways
#
# - SSA splits a signal into sub-bands, by the SVD of its trajectory matrix.
# - A local graph structure describes a signal's shape, and ignores its amplitude.
# - NCA selects features by metric learning. It uses the labels, so it belongs inside the pipeline.
# - An ELM keeps its hidden layer random, and fits only the output weights, by least squares.
# - More features need not classify better. A few steady ones can beat thousands of noisy ones.

# %% [markdown]
# ## The audit
#
# The lesson ends here. The rest of the chapter checks the thesis's claims one by one, by [the
# book's rules](method.md). Its code is folded away.
#
# ### What the thesis leaves open
#
# These are the gaps in the thesis's description, and the *interpretation* with which we filled each
# one before the full run, knowing [a rough pilot](method.md#interpretations). Our NCA is the form of
# <cite data-cite='yang2012'>Yang et al. (2012)</cite>, with one weight for each feature.
# scikit-learn's `NeighborhoodComponentsAnalysis` learns a full linear map instead. The abstract
# takes graph features from the sub-bands, but the thesis's count of 768 allows for only one signal,
# so we use the segment itself.
#
# <data value='readings()'>*(The built book has a table here.)*</data>
#
# ### The thesis's results beside ours
#
# The thesis scores each subject three times: with both sets of features, with the graph features
# alone, and with the SSA statistics alone. We do the same, under the leaky protocol of the lesson.

# %% tags=["hide-input"]
recordings = load(
    "fingers", data, subjects=subjects or (2 if quick else None), seed=seed
)
people = [recordings.select(subject=subject) for subject in recordings.subjects]
LENGTH, STEP = 1000, (7000 if quick else 1000)
del X, segments, filtered

# %% tags=["hide-input"]
classifier = paper.make_classifier(n_features, seed=seed)
selector, elm = classifier[:2], classifier[2:]


def cut_segments(person, step=STEP):
    return ev.cut(band_pass(person.stack(), 20, 450, fs=fs), person.table, LENGTH, step)


def describe(person, step=STEP, **settings):
    """The features (segments, channels, 5808) of one subject's recordings, and their table."""
    segments, rows = cut_segments(person, step)
    return cached_transform(paper.make_features(**settings), segments), rows


def select_on_all(features, rows):
    return clone(selector).fit_transform(features, rows["label"])


def shuffled_run(selected, rows, n_folds=3, **settings):
    model = clone(elm).set_params(
        **{f"elm__{name}": value for name, value in settings.items()}
    )
    return ev.evaluate(
        model, selected, rows, ev.shuffled_folds(rows, n_folds, seed=seed), "published"
    )


# %% tags=["hide-input"]
GRAPH = paper.N_GRAPH_FEATURES
feature_sets = {"both": np.s_[:], "graph": np.s_[-GRAPH:], "SSA": np.s_[:-GRAPH]}


def study(person):
    features, rows = describe(person)
    selected = {
        name: select_on_all(features[..., part], rows)
        for name, part in feature_sets.items()
    }
    return (
        selected["both"],
        rows,
        {name: shuffled_run(x, rows) for name, x in selected.items()},
    )


studies = dict(zip(recordings.subjects, ev.fan_out(study, people), strict=True))
scores = pd.DataFrame(
    {
        name: pd.concat([runs[name].accuracy for *_, runs in studies.values()])
        for name in feature_sets
    }
)

# %% tags=["hide-input"]
for name in feature_sets:
    chapter.measure(f"mean/{name.lower()}", scores[name])
    for subject, (*_, runs) in studies.items():
        chapter.measure(
            ("table-4.2", subject, name),
            ev.accuracy(runs[name].predictions, "recording"),
        )
chapter.measure(
    "best-subject",
    ev.accuracy(studies[scores["both"].idxmax()][2]["both"].predictions, "recording"),
)
chapter.compare("both-beat-graph", scores["both"], scores["graph"])
chapter.compare("both-beat-ssa", scores["both"], scores["SSA"])
chapter.table("feature-sets", scores)

# %% [markdown]
# ### The verdicts
#
# <data value='paper_table("table-4.2")'>*(The built book has a table here.)*</data>
#
# The three columns do not fall short alike. SSA alone gives
# <data value='claim("mean/ssa").measured'>65.0</data>% on average, against the table's 72.38%. The
# graph features give <data value='claim("mean/graph").measured'>50.3</data>% against 76.55%.
# Joining the two also gains far less. In the thesis it adds more than 15 points to the better set,
# and for us it adds <data value='claim("both-beat-ssa").measured'>2.9</data>.
#
# The thesis also says that more hidden units raise the accuracy, though only slightly.

# %% tags=["hide-input"]
selections = {subject: (x, rows) for subject, (x, rows, _) in studies.items()}


def for_all_subjects(settings):
    return pd.concat(
        [shuffled_run(x, rows, **settings).accuracy for x, rows in selections.values()]
    )


units = sorted({*hidden_units, 50, 250})
found = ev.fan_out(for_all_subjects, [{"n_hidden": n} for n in units])
by_units = pd.DataFrame(found, pd.Index(units, name="hidden units"))
chapter.compare("more-units-help", by_units.loc[250], by_units.loc[50])

# %% tags=["hide-input"]
figure, ax = plt.subplots(figsize=(5.5, 3))
ax.plot(by_units, color="0.75", linewidth=0.8)
ax.plot(by_units.mean(axis=1), "o-")
ax.set(xlabel="Hidden units", ylabel="Accuracy (%)")
chapter.table("hidden-units", by_units)
chapter.show(
    figure,
    "Accuracy against hidden units, by subject (grey) and on average: our version of Figure 4.2.",
    alt="Curves of accuracy that rise steeply with the hidden units, and dip at the end.",
)

# %% [markdown]
# Ours rises too, up to the thesis's choice of 250. Beyond that the accuracy dips, since 400 units
# have enough freedom to overfit 800 training segments. Here are the claims that are not cells of a
# table.
#
# <data value='other_claims()'>*(The built book has a table here.)*</data>
#
# ### What the printed numbers say
#
# The thesis does not describe its split. But an accuracy is a whole number of segments divided by
# the size of the test set, so we can ask which size fits the most of its accuracies with both
# sets of features.

# %% tags=["hide-input"]
printed = np.unique(chapter.published("table-4.2")["both"])
sizes = np.arange(100, 1201)[:, None]
n_fitting = (
    np.abs(np.round(printed * sizes / 100) * 100 / sizes - printed) <= 0.005
).sum(axis=1)
best_size = sizes[n_fitting.argmax(), 0]
chapter.note(test_size=best_size, n_fitting=n_fitting.max(), n_distinct=len(printed))
chapter.note(n_fitting_elsewhere=n_fitting[sizes[:, 0] % best_size != 0].max())

# %% tags=["hide-input"]
position = np.arange(1, LENGTH + 1)
slips = {
    "lowest_printed_weight": np.min(
        (4 * (position - LENGTH) / LENGTH)[position > 0.75 * LENGTH]
    ),
    "zc_as_printed": np.sum(
        (segment[:-1] * segment[1:] >= 0.1) & (np.abs(np.diff(segment)) >= 0.1)
    ),
    "zc_as_meant": int(extract(segment, "ZC", thresholds={"ZC": 0.1})[0]),
}
chapter.note(**slips)

# %% [markdown]
# A test set of <data value='v.test_size'>554</data> fits <data value='v.n_fitting'>6</data> of the
# <data value='v.n_distinct'>7</data> distinct values, and no unrelated size fits more than
# <data value='v.n_fitting_elsewhere'>4</data>. That may be one held-out set, or the folds of a
# cross-validation pooled. Either way it is not a round share of a subject's 1,200 segments, so the
# thesis probably cut or pooled its segments in a way that we have not found.
#
# One sentence of its Section 4.1 speaks of two classes, single and combined movements. Its figure,
# its discussion and its conclusion all have ten, and so do we.
#
# Two of its formulas have a slip of sign. One feature, MAV2, weighs the samples by a ramp that, as
# printed, goes negative. And the printed count of zero crossings looks for neighbours whose product
# is *above* a threshold, which are never crossings. On the lesson's segment it gives
# <data value='v.zc_as_printed'>82</data>, where the true crossings number
# <data value='v.zc_as_meant'>16</data>. We use the usual signs.
#
# ### Without the leaks, and on a new person
#
# We remove the two leaks one at a time. First NCA moves inside the training part, and then whole
# trials are held out. Every step keeps three folds, so the amount of training data does not change.
#
# The thesis names new users as future work, and we try that too. NCA's cost grows with the square
# of the number of segments, so that run uses only two segments of each trial.


# %% tags=["hide-input"]
def without_leaks(person):
    features, rows = describe(person)
    shuffled, whole = (
        ev.shuffled_folds(rows, 3, seed=seed),
        ev.recording_folds(rows, 3, seed=seed),
    )
    return (
        ev.evaluate(classifier, features, rows, shuffled, "published").accuracy,
        ev.evaluate(classifier, features, rows, whole, "clean").accuracy,
    )


selected_in_training, clean = map(
    pd.concat, zip(*ev.fan_out(without_leaks, people), strict=True)
)


# %% tags=["hide-input"]
def two_segments_a_trial(person):
    features, rows = describe(person)
    per_trial = len(rows) // len(person)
    kept = [
        per_trial * recording + ev.spread(0, per_trial - 1, 2, trial)
        for recording, trial in enumerate(person.table["trial"])
    ]
    return features[np.concatenate(kept)], rows.iloc[np.concatenate(kept)]


thinned = ev.fan_out(two_segments_a_trial, people)
features = np.concatenate([x for x, _ in thinned])
table = pd.concat([rows for _, rows in thinned], ignore_index=True)
new_subject = ev.evaluate(
    classifier, features, table, ev.subject_folds(table), "new-subject"
).accuracy

# %% tags=["hide-input"]
target = chapter.published("mean/both")
by_protocol = {"published": scores["both"], "clean": clean, "new-subject": new_subject}
steps = {
    "as published": scores["both"],
    "NCA fitted in training": selected_in_training,
    "whole trials held out (clean)": clean,
}
chapter.protocols(by_protocol)
chapter.table("leaks", pd.DataFrame(steps))
chapter.note(leak=(scores["both"] - clean).mean())
chapter.note(selection_leak=(scores["both"] - selected_in_training).mean())
chapter.show(
    plots.protocols(by_protocol, target, chance=100 / len(labels)),
    "Both feature sets under the three protocols. Small dots are subjects; bars are 95% confidence intervals.",
    alt="Dot plot of accuracy under the published, clean and new-subject protocols.",
)
chapter.show(
    plots.ladder(steps),
    "Removing one leak at a time.",
    alt="Accuracy at three steps from the published to the clean protocol, and each step's change.",
)

# %% [markdown]
# Without either leak the method scores <data value='v.clean'>63.4</data>%. The two leaks together
# are worth <data value='v.leak'>4.5</data> points, of which
# <data value='v.selection_leak'>2.1</data> come from letting NCA see the test labels, though eight
# subjects cannot tell that part from zero. It is far less than the selection leak of lesson 4,
# because here there are 1,200 examples and not 60, and luck has less room. In leave-one-subject-out
# cross-validation, a new person gets <data value='v.new_subject'>19.2</data>%, so the limitation
# that the thesis names is a real one.
#
# ### Other interpretations
#
# We cross eight ways to make the features with three kinds of hidden unit and two numbers of folds,
# under the protocol as we interpret it. Each set of features needs a new NCA, so this sweep uses
# only the first two subjects. Each column of the figure is one interpretation, and the marks below
# its dot say which options it took.


# %% tags=["hide-input"]
def channels_end_to_end(person):
    segments, rows = cut_segments(person)
    return paper.make_features().transform(segments.reshape(len(rows), 1, -1)), rows


def channels_as_samples(person):
    features, rows = describe(person)
    return features.reshape(2 * len(rows), 1, -1), rows.loc[rows.index.repeat(2)]


new_features = {
    "our reading": None,
    "channels end to end": channels_end_to_end,
    "segments overlap by half": lambda person: describe(person, step=STEP // 2),
    "channels as separate samples": channels_as_samples,
    "graph blocks do not overlap": lambda person: describe(person, block_step=54),
    "graph filled by columns": lambda person: describe(person, fill="columns"),
    "all 24 statistics": lambda person: describe(
        person, names=("tyagi", "tyagi-untabled")
    ),
    "volts": lambda person: describe(person, gain=1),
}
unit_kinds = {
    "equation 3.1, scaled": {},
    "equation 3.1, unscaled": {"input_scale": 1},
    "centred on segments": {"activation": "centres"},
}


# %% tags=["hide-input"]
def score_reading(case):
    name, person = case
    if new_features[name] is None:
        selected, rows = selections[person.subjects[0]]
    else:
        features, rows = new_features[name](person)
        selected = select_on_all(features, rows)
    return [
        (
            name,
            kind,
            n_folds,
            shuffled_run(selected, rows, n_folds, **settings).accuracy.mean(),
        )
        for (kind, settings), n_folds in product(
            unit_kinds.items(), [3] if quick else [3, 10]
        )
    ]


choices = ["features", "radial-basis units", "folds"]
cases = product(list(new_features)[: 2 if quick else None], people[:2])
found = [row for rows in ev.fan_out(score_reading, cases) for row in rows]
sweep = (
    pd.DataFrame(found, columns=[*choices, "accuracy"])
    .groupby(choices, sort=False)["accuracy"]
    .mean()
)

# %% tags=["hide-input"]
target = (
    chapter.published("table-4.2").loc[recordings.subjects[:2], "both"].mean().round(1)
)
chapter.table("readings", sweep)
chapter.note(
    n_readings=len(sweep), best_in_sweep=sweep.max(), published_for_sweep=target
)
chapter.show(
    plots.all_readings(
        sweep.rename(index={"our reading": "our interpretation"}),
        target,
        ("our interpretation", "equation 3.1, scaled", 3),
    ),
    "Every interpretation for two subjects, in order, against the thesis's mean for them. Each heading "
    "gives the gap between that choice's best and worst option.",
    alt="Sorted accuracies of all interpretations, above a chart of the options that each one took.",
)

# %% [markdown]
# The best of the <data value='v.n_readings'>48</data> interpretations gives
# <data value='v.best_in_sweep'>83.9</data>%, where the thesis has
# <data value='v.published_for_sweep'>92.6</data>% for these two subjects.
#
# The hidden units matter most. With the customary weights between −1 and 1, and without our
# division by $\sqrt{270}$, the accuracy is only
# <data value='cell("readings", ["our reading", "equation 3.1, unscaled", 3], "accuracy")'>17.1</data>%.
# Our scaled version gives
# <data value='cell("readings", ["our reading", "equation 3.1, scaled", 3], "accuracy")'>68.2</data>%.
# Units that are centred on training segments, as in exercise 2, give
# <data value='cell("readings", ["our reading", "centred on segments", 3], "accuracy")'>80.2</data>%.
# That is the better classifier. We keep our interpretation for the verdict, because it has the form
# of the thesis's equation, and was fixed before the run.
#
# ### The strongest interpretation
#
# That sweep changes one thing about the features at a time, so it misses what the changes do
# together. **Everything in this section was found after the verdict, by looking at test scores.**
# It shows what the method can do, and is no reproduction.
#
# We climb from our interpretation in six steps, on all the subjects. Each step keeps the earlier
# ones.
#
# | Step | What changes | What the thesis says |
# |---|---|---|
# | Channels end to end | Both channels make one signal of 2,000 samples | **Against it:** it speaks of a signal of 1,000 points. But this gives its total of 5,808 features, which our interpretation does not. |
# | Units centred on segments | Each hidden unit measures the distance to one training segment | **Against it:** equation 3.1 has random weights and a bias. |
# | No filter | The public files as they are | **Against it:** the signals were filtered to 20-450 Hz. The author may have believed that the public files were filtered already: the filter is mentioned in the description of the data set. |
# | 12 epochs of NCA | In place of 4 | Nothing |
# | Ten folds | In place of three. There are six trials of a movement, so `clean` has six folds. | Nothing |
# | Half overlap | The ELM gets a segment every 125 ms. NCA still sees only those that do not overlap. | Nothing for its own experiment, though its introduction prefers overlap |
#
# The next table scores each step twice: under the leaky protocol that we ascribe to the thesis, and
# cleanly. A step that gains only under *published* would be a leak, and not an improvement.

# %% tags=["hide-input"]
changes = {
    "channels end to end": {},
    "units centred on segments": {"activation": "centres"},
    "no filter": {"signals": "unfiltered"},
    "12 epochs of NCA": {"n_epochs": 12},
    "ten folds": {"n_folds": 10},
    "half overlap": {"overlap": True},
    "control: offsets removed": {"signals": "centred"},
}
if quick:
    changes = {name: changes[name] for name in list(changes)[:2]}
strongest = paper.make_strongest_pipeline(seed=seed).set_params(
    nca__n_features=n_features
)


def climb(person):
    """One subject's accuracies after each change, and the objective that NCA reached."""
    raw = person.stack()
    prepared = {
        "filtered": band_pass(raw, 20, 450, fs=fs),
        "unfiltered": raw,
        "centred": raw - raw.mean(axis=-1, keepdims=True),
    }

    @cache
    def described(signals):
        step = STEP if signals == "filtered" else STEP // 2
        segments, rows = ev.cut(prepared[signals], person.table, LENGTH, step)
        return strongest[:3].transform(segments), rows

    @cache  # most steps leave NCA's work as it was
    def fitted_nca(signals, n_epochs, held_out):
        features, rows = described(signals)
        seen = (rows["start"] % STEP == 0) & ~rows["recording"].isin(held_out)
        nca = clone(strongest["nca"]).set_params(n_epochs=n_epochs)
        return nca.fit(features, rows["label"], rows=seen)

    def score(signals, n_epochs, activation, n_folds, overlap):
        features, rows = described(signals)
        if not overlap:
            apart = (rows["start"] % STEP == 0).to_numpy()
            features, rows = features[apart], rows[apart]
        nca = fitted_nca(signals, n_epochs, ())
        published = shuffled_run(
            nca.transform(features), rows, n_folds, activation=activation
        )
        model, clean_runs = clone(elm).set_params(elm__activation=activation), []
        for split in ev.recording_folds(rows, min(n_folds, 6), seed=seed):
            held_out = tuple(rows["recording"].iloc[split.test].unique())
            selected = fitted_nca(signals, n_epochs, held_out).transform(features)
            clean_runs.append(ev.evaluate(model, selected, rows, [split], "clean"))
        return {
            "published": published.accuracy.item(),
            "clean": np.mean([run.accuracy.item() for run in clean_runs]),
            "objective": 100 * nca.objective_curve_[-1],
        }

    settings = {"signals": "filtered", "n_epochs": 4, "activation": "rbf"}
    settings |= {"n_folds": 3, "overlap": False}
    found = {}
    for name, change in changes.items():
        settings |= change
        found[name] = score(**settings)
    return pd.DataFrame(found).T


climbed = pd.concat(
    dict(zip(recordings.subjects, ev.fan_out(climb, people), strict=True))
)
published_climb, clean_climb, objectives = (
    climbed[column].unstack(sort=False)
    for column in ("published", "clean", "objective")
)
published_climb.insert(0, "our reading", scores["both"])
clean_climb.insert(0, "our reading", clean)

# %% tags=["hide-input"]
ladders = {"published": published_climb, "clean": clean_climb}
summary = {}
for protocol, ladder in ladders.items():
    summary[protocol] = ladder.mean()
    summary[f"{protocol}, change"] = ladder.mean().diff().fillna(0)
summary = pd.DataFrame(summary).rename_axis("step")
shown_as = {"our reading": "our interpretation"}
chapter.table("climb", summary)
chapter.show_table(
    summary.rename(index=shown_as),
    "Mean accuracy (%) after each step, and the step's own gain in points. The last row "
    "is a control on the top step.",
)
chapter.table("climb-by-subject", pd.concat(ladders, names=["protocol", "subject"]))
chapter.table(
    "nca-objective", objectives.mean().rename("objective").rename_axis("step")
)
top = [name for name in changes if not name.startswith("control")][-1]
chapter.note(
    best_reading=published_climb[top].mean(), best_reading_clean=clean_climb[top].mean()
)
figure, axes = plt.subplots(1, 2, sharex=True, sharey=True, figsize=(7.5, 4.4))
for ax, (protocol, ladder) in zip(axes, ladders.items(), strict=True):
    plots.subject_points(ax, dict(ladder.rename(columns=shown_as)))
    ax.set_title(protocol.capitalize())
axes[0].axvline(chapter.published("mean/both"), color=plots.INK, ls="--", linewidth=1)
chapter.show(
    figure,
    "The climb under both protocols. Small dots are subjects, and the dashed line is the "
    "thesis's mean.",
    alt="Two dot plots of accuracy that rises step by step, the clean one less far.",
)

# %% [markdown]
# The top step scores <data value='v.best_reading'>89.1</data>%, against the thesis's 94.24%. Had it
# been our interpretation from the start, the rule would have called it *near*. The last step is
# needed for that, and under shuffled folds it is [lesson 4's first leak](fooling-yourself.ipynb): a
# test segment shares half of its samples with a training segment.
#
# Still, most of the climb is real, since the clean score rises too, from
# <data value='v.clean'>63.4</data>% to <data value='v.best_reading_clean'>83.2</data>%. The
# unfiltered files hold [an offset that gives the label away](decoder.ipynb#a-clue-that-we-refused),
# but the climb does not come from that. With each recording's offset removed, the clean score is
# <data value='cell("climb", "control: offsets removed", "clean")'>83.1</data>%. We did pick these
# steps by their scores on these same recordings, so even the clean figure is a little optimistic.
#
# The two largest steps are the first two, and both go against the text. Four epochs leave NCA short
# of its best. Twelve raise its objective, the chance of picking the right class less the penalty,
# from <data value='cell("nca-objective", "no filter", "objective")'>80.7</data>% to
# <data value='cell("nca-objective", "12 epochs of NCA", "objective")'>83.1</data>%, though the
# accuracy moves by only
# <data value='cell("climb", "12 epochs of NCA", "published, change")'>0.7</data> points. More folds
# simply give the ELM more to train on.
#
# Why must NCA be kept from the overlapping segments? It rewards the features by which a segment
# finds a neighbour of its own class. A segment that shares half of its samples with the next one
# shares half of its graph codes too, so the graph features are very good at finding that one
# neighbour. NCA then keeps the features that recognise a shared stretch of signal, and not the
# movement. We can count them.


# %% tags=["hide-input"]
def graph_features_kept(step):
    features, rows = describe(people[0], step=step)
    kept = clone(selector).fit(features, rows["label"])["nca"].get_support()
    return int(kept.reshape(features.shape[1:])[:, -GRAPH:].sum())


graph_kept = ev.fan_out(graph_features_kept, [STEP, STEP // 2])
print(f"Graph features kept: {graph_kept[0]} without overlap, {graph_kept[1]} with")

# %% tags=["hide-input"]
chapter.note(
    graph_share_apart=100 * graph_kept[0] / n_features,
    graph_share_overlapping=100 * graph_kept[1] / n_features,
)

# %% [markdown]
# For the first subject, graph features make up
# <data value='v.graph_share_apart|digits(0)'>40</data>% of NCA's choice without overlap, and
# <data value='v.graph_share_overlapping|digits(0)'>100</data>% with it. That is probably why
# overlap did harm in the sweep.
#
# So interpretations of this thesis differ by tens of points, and our verdict is less certain than
# its size suggests.

# %% [markdown]
# ## Further reading
#
# - <cite data-cite='tyagi2023'>Tyagi (2023)</cite> is the thesis itself. Its second chapter draws
#   the local graph structure.
# - <cite data-cite='huang2006'>Huang et al. (2006)</cite> introduce the extreme learning machine.
# - `emgrepro.papers.ssa_elm.make_strongest_pipeline` builds the top step of the climb. [The API
#   reference](api.md) says how to train it on overlapping segments.

# %% tags=["hide-input"]
chapter.finish()
