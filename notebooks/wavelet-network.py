# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3 (ipykernel)
#     language: python
#     name: python3
# ---

# %% [markdown]
# # Wavelet features and a neural network
#
# An artificial hand cannot wait five seconds for a decision. It must work in *real time*, or
# *online*, on the little signal that has arrived so far. But EMG is noisy, and a tenth of a second
# of it often points to the wrong finger. How can a decision be both quick and right?
#
# <!-- slide: A hand must decide quickly, and be right
# - Ten finger movements, from two EMG channels
# - *Real time*: use only the signal that has arrived
# - One short window often points to the wrong finger
# -->
#
# <cite data-cite='azhiri2021wavelet'>Azhiri et al. (2021)</cite> let a neural network give class
# probabilities for each short window, and add them up until it is time to act.

# %% tags=["parameters"]
data = "auto"  # or "real", or "simulated"
quick = False  # shortens the audit to two subjects, one seed and short training
seed = 0
subjects = []  # two or more subjects for the audit; empty for all
n_seeds = 3  # for the audit
n_epochs = 60  # for the audit

# %% tags=["start", "hide-input"]
# Checks the parameters, and says here if this run differs from the stored one.
from emgrepro.chapter import start_run
from emgrepro.data import data_set

start_run("wavelet-network", globals(), subjects=data_set("fingers").subjects)

# %% tags=["hide-input"] slide="The idea: classify short windows, and add up"
import matplotlib.pyplot as plt
import numpy as np

from emgrepro import plots
from emgrepro.chapter import Chapter
from emgrepro.data import load

chapter = Chapter(
    "wavelet-network", simulated=load("fingers", data, seed=seed).simulated
)
figure, ax = plt.subplots(figsize=(7.5, 3.5))
ax.set(xlim=(-1.65, 7.9), ylim=(-0.55, 4.3))
ax.set_axis_off()
noise = np.convolve(np.random.default_rng(1).normal(size=400), np.hanning(6), "same")
ax.plot(np.linspace(0.1, 5.9, 400), 3.8 + 0.11 * noise, color=plots.INK, linewidth=0.8)
made_up = np.array([[5, 3, 2], [3, 6, 1], [7, 2, 1], [3, 2, 5], [6, 3, 1]]) / 10
arrow = {"arrowstyle": "-|>", "color": plots.INK}
offsets, tints = np.array([-0.22, 0, 0.22]), ["C0", "C1", "C2"]
for middle, shares in enumerate(made_up, 1):
    level = 3.2 - 0.17 * (middle % 2)
    ax.plot([middle - 0.9, middle + 0.9], [level] * 2, color="0.55", linewidth=4)
    ax.annotate("", (middle, 2.3), (middle, level), arrowprops=arrow)
    ax.annotate("", (middle, 0.95), (middle, 1.7), arrowprops=arrow)
    ax.bar(middle + offsets, 1.1 * shares, 0.2, color=tints)
    ax.text(middle + 0.5, 0.25, "+" if middle < 5 else "=", ha="center", size=14)
ax.bar(3, 0.6, 5.2, 1.7, color="#cfe6f5", edgecolor=plots.INK)
ax.text(3, 2, "wavelet bands → features → network", ha="center", va="center", size=11)
totals = 1.1 * made_up.sum(axis=0)
ax.bar(6.8 + 3 * offsets, totals, 0.55, color=tints)
for place, name in zip(6.8 + 3 * offsets, ["index", "ring", "little"], strict=True):
    ax.text(place, -0.3, name, ha="center", size=10)
ax.text(6.5, totals[0] - 0.3, "Decision:\nindex", va="center", size=11, weight="bold")
for level, name in {
    3.8: "EMG",
    3.1: "Windows",
    2: "Classifier",
    0.35: "Probabilities",
}.items():
    ax.text(-1.65, level, name, va="center", size=11)
chapter.show(
    figure,
    "The idea, with made-up numbers. Two of the five windows favour a wrong finger, but the sum is right.",
    alt="A signal is cut into five overlapping windows. Each gives three probability bars, and their sum has a clear winner.",
    of_data=False,
)

# %% [markdown]
# The paper reports 95.5% accuracy on ten finger movements from 800 ms of signal, and credits five
# new features, and adding the probabilities where others had multiplied them. We measure
# <data value='v.published'>92.1</data>%, with a 95% confidence interval of
# <data value='interval("table-3/all-features/800")'>84.0 to 100.0</data>, so [our
# verdict](#the-verdicts) on the number is
# <data value='verdict("table-3/all-features/800")'>near</data>. That the new features help is
# <data value='verdict("new-features-help")'>supported</data>, and that adding beats multiplying is
# <data value='verdict("sum-beats-product")'>undecided</data>.
#
# ## Splitting a window into bands
#
# The paper's *preprocessing* cuts windows of 100 ms, or 400 samples, every 50 ms. We take one
# from a trial of the index finger.

# %%
import numpy as np

from emgrepro.data import load

fingers = load("fingers", data, seed=seed)
trial = fingers.select(subject="S2", label="index", trial=1).signals[0]
window = 1000 * trial[0, 4000:4400]  # channel 1, in millivolts
print(window.shape)

# %% tags=["hide-input"]
import timeit
from itertools import pairwise, product

import pandas as pd
from sklearn.metrics import roc_auc_score, roc_curve

from emgrepro.chapter import cached_transform

labels, colours, fs = fingers.labels, plots.class_colours(fingers.labels), fingers.fs

# %% [markdown]
# A *time-domain* feature such as the MAV lumps all frequencies together. A spectrum separates them,
# but hides when each occurred, and EMG is *non-stationary*: its statistics change over time. A
# *time-frequency* method keeps some of both.
#
# In [lesson 2](the-recordings.ipynb) we saw that averaging neighbours keeps the slow part of a
# signal, and that what is left is the fast part. The *discrete wavelet transform* (DWT) does the
# same, without waste. Take the samples in pairs, and replace each pair by its sum and its
# difference. For the signal 4, 6, 10, 8, the sums are 10 and 18, and the differences are −2 and 2.
#
# Nothing has been lost: a sum of 10 and a difference of −2 can only come from 4 and 6. We divide by
# $\sqrt 2$, so that the *energy*, the sum of the squares, stays the same. For pair number $n$ of
# the signal $x$,
#
# <!-- slide: The Haar wavelet takes sums and differences -->
#
# $$
# a[n] = \frac{x[2n] + x[2n+1]}{\sqrt 2}, \qquad d[n] = \frac{x[2n] - x[2n+1]}{\sqrt 2}.
# $$
#
# Here the sums $a$ are the *approximation coefficients*, and the differences $d$ the *detail
# coefficients*. The pattern 1, −1 that gives the details is the *mother wavelet*. This simplest one
# is named after Haar, and is also known as db1.


# %% slide="One level of the transform, in three lines"
def haar(x):
    first, second = x[0::2], x[1::2]  # the two members of each pair
    return (first + second) / np.sqrt(2), (first - second) / np.sqrt(2)


sums, differences = haar(np.array([4, 6, 10, 8]))
print(sums.round(2), differences.round(2))

# %% [markdown]
# The approximation holds roughly the lower half of the frequencies, and the detail the upper half.
# The paper splits the approximation once more, which makes a *wavelet decomposition* of two
# *levels*, with three bands. The package PyWavelets does that with `wavedec`, as does our
# `wavelet_bands`. (In physiology, *EMG decomposition* means something else: separating the MUAP
# trains of single motor units.)

# %%
import pywt

lower_half, fast = haar(window)
slow, middle = haar(lower_half)
print(len(slow), len(middle), len(fast), "coefficients")

from_library = np.hstack(pywt.wavedec(window, "db1", level=2))
print("PyWavelets agrees:", np.allclose(from_library, np.hstack([slow, middle, fast])))

# %% tags=["hide-input"] slide="Two levels split a window into three bands"
bands = {
    "The window": window,
    "Approximation, about 0 to 500 Hz": slow,
    "Detail of level 2, about 500 to 1,000 Hz": middle,
    "Detail of level 1, about 1,000 to 2,000 Hz": fast,
}
chapter.show(
    plots.traces(bands, 0.1, "mV", colour=colours["index"], same_scale=True),
    "One window, and its three bands on the same scale.",
    alt="A 100 ms EMG window above its wavelet approximation and two smaller detail bands.",
)

# %% [markdown]
# The approximation has the shape of the window itself, since nearly all of the EMG lies below 500
# Hz. Its amplitude is doubled, because each level multiplies a slow wave by $\sqrt 2$. The details
# flare up wherever the window is steep: Haar's filters are not sharp, so some of the slow waves get
# through.

# %% [markdown] tags=["exercise"]
# **Exercise 1.** Show that nothing was lost. Write `undo_haar`, which rebuilds the signal from its
# approximation and its detail.


# %% tags=["solution"]
def undo_haar(approximation, detail):
    """The signal that `haar` split into these two.

    >>> print(undo_haar(*haar(np.array([4, 6, 10, 8]))).round(1))
    [ 4.  6. 10.  8.]
    """
    x = np.zeros(2 * len(approximation))
    x[0::2] = (approximation + detail) / np.sqrt(2)
    x[1::2] = (approximation - detail) / np.sqrt(2)
    return x


# %% tags=["check"]
answer = undo_haar(*haar(np.array([1.0, 5, 2, 8])))
assert answer is not None, "Your function gives nothing back. Did you forget `return`?"
assert np.shape(answer) == (4,), (
    "Give one flat array, twice as long as the approximation."
)
assert not np.allclose(answer, [5, 1, 8, 2]), (
    "Each pair is the wrong way round. The first member is the one with the plus."
)
assert not np.allclose(answer, [1, 2, 5, 8]), (
    "Interleave the members of the pairs, with x[0::2] and x[1::2]."
)
assert np.allclose(answer / answer[0], [1, 5, 2, 8]), (
    "Add the two for a pair's first member, and subtract them for its second."
)
assert np.allclose(answer, [1, 5, 2, 8]), (
    "The shape is right, but not the size. Divide by the square root of 2."
)
print("Right. The transform can be undone exactly.")

# %% [markdown]
# ### Seventeen features for each band
#
# *Feature extraction* describes each band of each channel by twelve conventional features. [The
# feature table](features.md) has their formulas, and they fall into three families:
#
# - **Amplitude:** the MAV, the RMS and the variance; the *integrated EMG* (IEMG), which sums the
#   absolute values; and the *simple square integral* (SSI), which sums the squares.
# - **The steps between samples:** the waveform length, and DAMV, M2, DVARV and DASDV, which are the
#   steps' own MAV, SSI, variance and RMS.
# - **Counts:** the *myopulse percentage rate* (MYOP) is the share of the samples beyond a threshold,
#   and the *Willison amplitude* (WAMP) counts the steps beyond one.
#
# The paper adds five new ones, and calls each *integrated*, which means summed over the window.
#
# The waveform length adds up the absolute steps between samples. Those steps are the *first
# difference*, which stands in for the derivative. Their own steps are the *second difference*. For
# 1, 2, 4, 4, the first difference is 1, 2, 0, and the second is 1, −2. Its absolute values add up
# to 3, and that is IASD, the integrated absolute second derivative. The third gives IATD. The paper
# says that these reduce noise, but differencing is a high-pass filter, which favours fast noise.
# Any filter adds up neighbouring samples with some weights, here 1, −2 and 1, and choosing them is
# *filter design*.
#
# The other three pass each sample through an exponential (E) or a logarithm (L), which changes how
# much the large samples count. The exponential is *convex*, and stretches them. The logarithm is
# *concave*, and squeezes them. With $\Delta$ for the difference, the five are
#
# <!-- slide: The paper adds five features to the usual twelve -->
#
# $$
# \begin{gathered}
# \text{IASD} = \sum |\Delta\Delta x|, \qquad \text{IATD} = \sum |\Delta\Delta\Delta x|, \\
# \text{IEAV} = \sum e^{|x|}, \qquad \text{IE} = \sum e^{x}, \\
# \text{IALV} = \sum |\log(x + T)|,
# \end{gathered}
# $$
#
# where each sum runs over the coefficients $x$ of one band. The constant $T$ is meant to keep the
# logarithm's input positive, and where it does not, we take the absolute value. Unlike the twelve
# conventional features, IE and IALV tell an upward peak from a downward one.

# %%
from emgrepro.features import extract

by_hand = [np.abs(np.diff(slow, n=2)).sum(), np.exp(slow).sum()]
print("IASD and IE by hand:", np.round(by_hand, 2))
print("from the library:   ", extract(slow, ["IASD", "IE"]).round(2))

# %% [markdown]
# The library's `paper.make_features` does the splitting and all seventeen features in one step. We
# apply it to every window of one subject.

# %%
from emgrepro import evaluation as ev
from emgrepro.papers import wavelet_network as paper

person = fingers.select(subject="S2")
person_windows, rows = ev.cut(person.signals, person.table, length=400, step=200)
described = paper.make_features().transform(person_windows)
print(described.shape)  # windows, channels, bands, features

# %% [markdown]
# That is 2 × 3 × 17 = 102 features for each window. As usual we lay them in a row, keep trials 5
# and 6 for testing, and apply standard scaling.

# %%
X = described.reshape(len(described), -1)
y = np.array(rows["label"], str)
train = np.array(rows["trial"] <= 4)
spread = X[train].std(axis=0) + 1e-12  # a feature that never varies would divide by 0
X = (X - X[train].mean(axis=0)) / spread
print(X[train].shape, X[~train].shape)

# %% [markdown] tags=["investigation"]
# **Investigation.** The paper stops at two levels, which leaves nearly all of the EMG in one band.
# Would more levels help? Predict first. Then describe each band by its log MAV alone, and plot
# LDA's accuracy on this subject's test windows for zero to six levels.

# %% tags=["worked"]
import matplotlib.pyplot as plt
from sklearn.discriminant_analysis import LinearDiscriminantAnalysis

by_level = []
for n_levels in range(7):
    split_up = pywt.wavedec(person_windows, "db1", level=n_levels)
    log_mavs = np.hstack([np.log(np.abs(band).mean(axis=-1)) for band in split_up])
    lda = LinearDiscriminantAnalysis().fit(log_mavs[train], y[train])
    by_level.append(100 * lda.score(log_mavs[~train], y[~train]))

level_figure, level_ax = plt.subplots(figsize=(7.5, 2.7))
level_ax.plot(by_level, "o-")
level_ax.set(xlabel="Levels of decomposition", ylabel="Accuracy (%)")
chapter.show(
    level_figure,
    "Accuracy on one subject's single windows, from the log MAV of each band.",
    alt="Accuracy against the number of levels, from zero to six.",
)
chapter.note(levels={"none": by_level[0], "one": by_level[1], "six": by_level[6]})

# %% [markdown] tags=["worked"]
# The first split brings nearly all of the gain. It lifts the accuracy from
# <data value='v.levels.none'>50.5</data>% to <data value='v.levels.one'>61.6</data>%, and six
# levels give <data value='v.levels.six'>61.2</data>%. How can a band above 1,000 Hz help, where
# there is hardly any EMG? Haar's detail is a difference between neighbours, so its MAV is much like
# the waveform length. Beside the approximation's MAV, it tells how fast the signal swings. For this
# subject and classifier, finer bands add little to that.

# %% [markdown]
# ## A neural network
#
# ### One unit
#
# A neural network is built from very simple *units*, or *neurons*. A unit multiplies each of its
# inputs by a *weight*, adds them up, and adds one more number, its *bias*. Then it passes the
# result through a bend, its *activation function*. The usual one, the *rectified linear unit*
# (ReLU), just turns negative numbers into zero.
#
# Say that the inputs are 2 and 1, the weights are 0.5 and −3, and the bias is 1. The sum is
# $1 - 3 + 1 = -1$, so the unit gives 0. With the inputs 4 and 0 it gives 3. In symbols,
#
# $$
# \text{output} = \max\Big(0,\; b + \sum_i w_i\,x_i\Big),
# $$
#
# where $x_i$ is input number $i$, $w_i$ is its weight, and $b$ is the bias. This unit is a little
# detector: it answers when the first input is large compared with the second.

# %% tags=["hide-input"] slide="A unit: a weighted sum, then an activation function"
figure, ax = plt.subplots(figsize=(7.5, 2.4))
ax.set(xlim=(-0.6, 8.6), ylim=(-1.5, 1.45), aspect="equal")
ax.set_axis_off()
centred = {"ha": "center", "va": "center", "size": 12}
for level, name, weight in [(0.8, "$x_1$ = 4", "× 0.5"), (-0.6, "$x_2$ = 0", "× (−3)")]:
    ax.text(0, level, name, **centred)
    ax.annotate("", (2.3, 0.1 + (level - 0.1) / 4), (0.55, level), arrowprops=arrow)
    ax.text(1.45, 0.1 + 1.15 * (level - 0.1), weight, color="C0", **centred)
ax.add_patch(plt.Circle((2.9, 0.1), 0.6, facecolor="#cfe6f5", edgecolor=plots.INK))
ax.text(2.9, 0.1, "Σ + 1", **centred)
ax.bar(5.6, 1.6, 1.8, -0.7, color="#eeeeee", edgecolor=plots.INK)
ax.plot([4.85, 6.35, np.nan, 5.6, 5.6], [-0.3, -0.3, 0, -0.55, 0.75], color="0.7")
ax.plot([4.85, 5.6, 6.35], [-0.3, -0.3, 0.6], color="C5", linewidth=3)
for tail, head in [(3.5, 4.7), (6.5, 7.6)]:
    ax.annotate("", (head, 0.1), (tail, 0.1), arrowprops=arrow)
ax.text(4.1, 0.35, "3", **centred)
ax.text(7.9, 0.1, "3", **centred)
ax.text(5.15, 0.65, "ReLU", **centred)
names = ["inputs", "weights", "sum and bias", "activation function", "output"]
for place, name in zip([0, 1.35, 2.95, 5.6, 7.9], names, strict=True):
    ax.text(place, -1.3, name, ha="center", size=11)
chapter.show(
    figure,
    "One unit, with the inputs 4 and 0.",
    alt="Two inputs are weighted and summed with a bias, and the sum passes through a ReLU.",
    of_data=False,
)

# %% [markdown]
# ### Layers of units
#
# A *layer* is a row of units that all see the same inputs, each with weights of its own. The
# outputs of one layer are the inputs of the next. Such a *fully connected* network is called a
# *multilayer perceptron* (MLP). Without the activation function, a stack of sums would be just one
# more sum, with straight decision boundaries. With it, and enough units, they can come close to any
# shape.

# %% tags=["hide-input"] slide="Layers of units make a multilayer perceptron"
figure, ax = plt.subplots(figsize=(7.5, 2.7))
heights = [np.linspace(-1, 1, n) * n / 7 for n in (7, 5, 5, 5, 5, 5, 5, 4)]
for depth, (before, after) in enumerate(pairwise(heights)):
    for ends in product(before, after):
        ax.plot([depth, depth + 1], ends, color="0.8", linewidth=0.6, zorder=0)
for depth, column in enumerate(heights):
    tint = {0: "0.6", 7: "C1"}.get(depth, "C0")
    ax.scatter([depth] * len(column), column, s=130, color=tint, edgecolor="white")
ax.set_xticks(
    [0, 3.5, 7],
    [
        "input layer\n102 features",
        "six hidden layers\n32 units each",
        "output layer\n10 logits",
    ],
)
ax.set(yticks=[], xlim=(-0.6, 7.6), ylim=(-1.15, 1.15))
ax.tick_params(length=0, labelsize=12)
ax.spines[:].set_visible(False)
chapter.show(
    figure,
    "The paper's network, with only a few units of each layer drawn. Every line is one weight.",
    alt="Eight columns of circles, each joined by lines to every circle of the next column.",
    of_data=False,
)

# %% [markdown]
# The features enter at the *input layer*, and pass through six *hidden layers*. The *output layer*
# has no activation function. It gives one score for each movement, called a *logit*.
#
# ### From scores to probabilities
#
# Logits can be any numbers, and we would like probabilities. The *softmax* function raises $e$ to
# each logit, which makes them all positive, and then divides by the total, so that they add up to
# 1.


# %% slide="Softmax turns logits into probabilities"
def softmax(scores):
    positive = np.exp(scores - scores.max(axis=-1, keepdims=True))  # avoids overflow
    return positive / positive.sum(axis=-1, keepdims=True)


print(softmax(np.array([2.0, 1.0, -1.0])).round(2))

# %% [markdown]
# The runner-up keeps a share, which says how sure the network is. That will be useful later.
#
# ### Learning
#
# At first the weights know nothing. We measure how wrong the network is by its *loss*: minus the
# logarithm of the probability that it gave to the true class. This *cross-entropy* is 0 for a sure
# and right answer, and large for a sure and wrong one.
#
# Training is like walking downhill in fog. The slopes of the loss, one for each weight, make up its
# *gradient*. *Gradient descent* takes many small steps against the gradient, and the *learning
# rate* sets their length.
#
# <!-- slide: Training is gradient descent on a loss
# - *Cross-entropy loss*: minus the log probability of the true class
# - *Gradient*: the slope of the loss for each weight
# - Step against the gradient; the *learning rate* says how far
# -->
#
# To see it work, we train **the smallest possible network**, with no hidden layer. Its gradient has
# a simple form. Where a class got too much probability, weaken the weights that fed it, and where
# it got too little, strengthen them.

# %% slide="Gradient descent, with no hidden layer"
classes = np.unique(y)
wanted = y[train, None] == classes  # True in each row's true class
weights = np.zeros((X.shape[1], len(classes)))

for step in range(301):
    given = softmax(X[train] @ weights)
    excess = given - wanted  # how much too much each class got, in each window
    gradient = X[train].T @ excess / train.sum()  # the loss's slope for each weight
    weights -= 0.1 * gradient  # a small step against it; 0.1 is the learning rate
    if step % 100 == 0:
        print(f"step {step}: loss {-np.log(given[wanted]).mean():.2f}")

# %% [markdown]
# The loss starts at 2.30, which is $-\log(1/10)$, the loss of pure guessing. Then it falls. This
# little network is also known as multinomial *logistic regression*.
#
# A deep network learns in the same way. The only new part is the gradient for the inner weights.
# Each hidden unit takes a share of the blame for the errors that it fed, in proportion to its
# weights. Passing the errors back like this, layer by layer, is *backpropagation*.
#
# <!-- slide: Backpropagation passes the errors back
# - Output error: the probability given, less the one wanted
# - Hidden error: the next layer's errors, sent back through the weights
# - A weight's gradient: its input times its unit's error
# -->

# %% [markdown] tags=["derivation"]
# **Derivation: backpropagation for one hidden layer**
#
# Take one window, with features $x_i$ and true class $t$. Leave out the biases, which are just
# weights on an input that is always 1. The hidden sums $a$, the hidden outputs $h$ and the logits
# $z$ are
#
# $$
# a_j = \sum_i x_i V_{ij}, \qquad h_j = \max(0, a_j), \qquad z_c = \sum_j h_j W_{jc}.
# $$
#
# **The output layer.** With the softmax $p_c = e^{z_c} / \sum_k e^{z_k}$, the loss is
# $L = -\log p_t = -z_t + \log \sum_k e^{z_k}$. Let $y_c$ be 1 for the true class, and 0 for the
# others. The first term has the slope $-y_c$ and the second the slope $p_c$, so
#
# $$
# \delta_c = \frac{\partial L}{\partial z_c} = p_c - y_c.
# $$
#
# That is `excess` in the code above. The weight $W_{jc}$ acts on the loss only through $z_c$, which
# it moves at the rate $h_j$. The *chain rule* multiplies the two rates:
#
# $$
# \frac{\partial L}{\partial W_{jc}} = h_j\,\delta_c.
# $$
#
# **The hidden layer.** A hidden unit feeds every logit, so we add up its effects through all of
# them. The ReLU has the slope 1 where $a_j > 0$ and 0 where $a_j < 0$, which we write as
# $[a_j > 0]$. So
#
# $$
# \epsilon_j = \frac{\partial L}{\partial a_j} = [a_j > 0] \sum_c W_{jc}\,\delta_c, \qquad
# \frac{\partial L}{\partial V_{ij}} = x_i\,\epsilon_j.
# $$
#
# Both gradients are an input times an error. With more layers, the last step repeats, and with many
# windows we average. To check, we move each weight a little either way, and measure the slope of
# the loss by *finite differences*.

# %% tags=["derivation"]
toy = np.random.default_rng(0)
toy_x, V, W = toy.normal(size=4), toy.normal(size=(4, 6)), toy.normal(size=(6, 3))
toy_y = np.array([0, 1, 0])


def toy_loss(V, W):
    return -np.log(softmax(np.maximum(0, toy_x @ V) @ W) @ toy_y)


def slopes(loss_of, at):
    nudges = 1e-6 * np.eye(at.size).reshape(-1, *at.shape)  # one weight at a time
    return np.array([(loss_of(at + n) - loss_of(at - n)) / 2e-6 for n in nudges])


hidden = np.maximum(0, toy_x @ V)
delta = softmax(hidden @ W) - toy_y
epsilon = (hidden > 0) * (W @ delta)
derived = np.append(np.outer(toy_x, epsilon), np.outer(hidden, delta))
measured = np.append(
    slopes(lambda v: toy_loss(v, W), V), slopes(lambda w: toy_loss(V, w), W)
)
assert np.allclose(derived, measured, atol=1e-6)
print(f"gradient's length by backpropagation:    {np.linalg.norm(derived):.4f}")
print(f"gradient's length by finite differences: {np.linalg.norm(measured):.4f}")

# %% [markdown]
# Our `DenseNetwork` takes each step on a small *mini-batch* of windows, which is *stochastic*
# gradient descent. Its *optimiser*, Adam, also gives each weight a step length of its own. One pass
# through all the windows is an *epoch*. The starting weights are random,
# so the result depends on a seed.

# %%
from emgrepro.models import DenseNetwork

network = DenseNetwork(hidden_layers=(32,) * 6, n_epochs=60, random_state=seed)
network.fit(X[train], y[train])
shallow_answers = classes[(X[~train] @ weights).argmax(axis=1)]
print(f"no hidden layer: {np.mean(shallow_answers == y[~train]):.0%}")
print(f"six hidden layers: {network.score(X[~train], y[~train]):.0%}")

# %% [markdown]
# Those are accuracies on single test windows. `DenseNetwork` is a faster copy of scikit-learn's
# `MLPClassifier`, as one epoch of each shows.

# %%
from sklearn.neural_network import MLPClassifier

mlp = MLPClassifier((32,) * 6, random_state=seed)
mlp.partial_fit(X[train].astype(np.float32), y[train], classes=classes)  # one epoch
dense = DenseNetwork((32,) * 6, n_epochs=1, random_state=seed).fit(X[train], y[train])
agrees = np.allclose(mlp.predict_proba(X), dense.predict_proba(X), atol=0.01)
print("scikit-learn agrees:", agrees)

# %% [markdown]
# There is no magic inside. `network.layers_` holds one matrix of weights for each layer, with the
# biases in its last row, so we can make the *forward pass* ourselves.


# %%
def forward(layers, inputs):
    for layer in layers[:-1]:
        inputs = np.maximum(0, inputs @ layer[:-1] + layer[-1])  # sum, then ReLU
    return softmax(inputs @ layers[-1][:-1] + layers[-1][-1])


ours = forward(network.layers_, X[~train])
print(
    "The library agrees:",
    np.allclose(ours, network.predict_proba(X[~train]), atol=1e-5),
)

# %% [markdown] tags=["exercise"]
# **Exercise 2.** How many *parameters* does the paper's network learn? Each unit has one weight for each
# of its inputs, and one bias. Write `count_weights`, and apply it to the sizes 102, then six times
# 32, then 10. Compare the answer with the number of training windows.


# %% tags=["solution"]
def count_weights(sizes):
    """The weights and biases of a network whose layers have these sizes.

    The first size is the number of inputs.

    >>> print(count_weights([2, 3, 1]))
    13
    """
    total = 0
    for i in range(1, len(sizes)):
        total += (sizes[i - 1] + 1) * sizes[i]
    return total


print(
    count_weights([102, 32, 32, 32, 32, 32, 32, 10]), "weights;", train.sum(), "windows"
)

# %% [markdown] tags=["solution"]
# The network has more than twice as many weights as there are training windows, and those windows
# come from only 40 trials. It could overfit them completely, so only a score on other trials means
# anything.

# %% tags=["check"]
answer = count_weights([4, 5, 2])
assert answer is not None, "Your function gives nothing back. Did you forget `return`?"
assert answer != 30, "You counted the weights. Each unit also has a bias."
assert answer not in (39, 41), (
    "The biases belong to the units that receive, and the inputs have none."
)
assert answer == 37, "For each pair of neighbouring layers, add (inputs + 1) * units."
print("Right. Now count the paper's network.")

# %% [markdown]
# ## From windows to a decision
#
# Single windows are often wrong. But a new one arrives every 50 ms, and we can combine their
# probabilities. That is *decision fusion*, which the paper calls *postprocessing*. Here are its
# three rules, on three made-up windows and two classes.

# %%
opinions = np.array([[0.6, 0.4], [0.6, 0.4], [0.1, 0.9]])  # a row for each window
print("vote:   ", np.bincount(opinions.argmax(axis=1)))
print("sum:    ", opinions.sum(axis=0))
print("product:", opinions.prod(axis=0).round(3))

# %% [markdown]
# Two windows lean slightly towards the first class, and one is sure of the second. *Majority
# voting* counts only each window's favourite, so the first class wins two to one. The *sum rule*
# also hears how sure each window is, and the second class wins. So it does under the *product
# rule*, or *Bayesian fusion*. Bayes' rule prescribes the product if the classes are equally likely,
# and the windows are independent given the class: once you know the movement, one window tells
# nothing more about the next. Overlapping windows are not. The paper's *normalisation constant*
# makes the products add up to 1, and changes no winner.
#
# <!-- slide: Three rules fuse the windows' probabilities
# - *Majority voting*: count each window's favourite class
# - *Product rule*, or *Bayesian fusion*: multiply; one zero is a veto
# - *Sum rule*, the paper's proposal: $\hat c = \arg\max_c \sum_j P(c \mid w_j)$
# -->
#
# The paper proposes the sum. With $P(c \mid w_j)$ for the *posterior probability* that window
# number $j$ gives to class $c$, it chooses the class with the largest total:
#
# $$
# \hat c = \arg\max_c \sum_j P(c \mid w_j).
# $$
#
# Its objection to the product is that a single window can veto a class, by giving it a probability
# of zero. It calls the sum more *consistent*, since it has no such drawback as windows pile up.
#
# Now for our network. Each trial has 99 windows. The first 15 of them span 800 ms, which
# the paper calls the *signal length*. That is quick beside a whole trial, but still several times
# the [delay that a user tolerates](usable-hand.ipynb).

# %%
# Trials, windows, classes
by_window = network.predict_proba(X[~train]).reshape(20, 99, 10)
truths = y[~train][::99]  # one label for each test trial

for n_windows in (1, 5, 15):
    summed = by_window[:, :n_windows].sum(axis=1)
    right = network.classes_[summed.argmax(axis=1)] == truths
    print(f"{50 + 50 * n_windows} ms: {right.sum()} of 20 test trials are right")

# %% tags=["hide-input"] slide="Single windows waver, while their sum settles"
true_column = pd.Index(network.classes_).get_indexer(truths)
ends_right = by_window[:, :15].sum(axis=1).argmax(axis=1) == true_column
in_doubt = by_window[range(20), :15, true_column].mean(axis=1)
shown = np.argmin(in_doubt + ~ends_right)
evidence = by_window[shown][:, pd.Index(network.classes_).get_indexer(labels)]
ends = 100 + 50 * np.arange(40)
figure, (left, right) = plt.subplots(1, 2, sharex=True)
for label, course in zip(labels, evidence[:40].T, strict=True):
    left.plot(ends, course, color=colours[label], linewidth=1)
    right.plot(ends, course.cumsum(), color=colours[label], label=label)
left.set(title="Single windows", xlabel="Signal so far (ms)", ylabel="Probability")
right.set(
    title="Their running sum", xlabel="Signal so far (ms)", ylabel="Summed probability"
)
right.legend(loc="center left", bbox_to_anchor=(1, 0.5))
chapter.show(
    figure,
    f"The hardest of the test trials that end up right. Its true movement is '{truths[shown]}'.",
    alt="Jumpy class probabilities over time beside their smooth cumulative sums.",
)

# %% [markdown]
# On the left, the network changes its mind from one window to the next. In the sum on the right,
# those random errors partly cancel, while the evidence for the truth piles up. Use the slider to
# play this trial forward.

# %% tags=["hide-input"] slide="The evidence builds up, window by window"
frames = {}
for n in range(1, 41):
    so_far = evidence[:n].mean(axis=0)
    state = f"{50 + 50 * n} ms: {labels[so_far.argmax()]} leads"
    frames[f"{state}; the true movement is '{truths[shown]}'"] = [
        plots.Mark("bars", [share], [position], colours[label])
        for position, (label, share) in enumerate(zip(labels, so_far, strict=True))
    ]
chapter.explore(
    plots.explorer(frames, xlabel="Mean probability so far", ylabel="", rows=labels),
    "Signal length",
    "The evidence for each movement, as windows are added.",
    alt="A bar for each movement's mean probability, after a chosen length of signal.",
)

# %% [markdown] tags=["exercise"]
# **Exercise 3.** The product has a practical trap. Many small probabilities multiply to less than
# the smallest number that a computer can hold, and become exactly zero. This is called *underflow*.
# Write `by_product`, which picks the same class as the product would, but cannot underflow. Which
# function turns a product into a sum?


# %% tags=["solution"]
def by_product(probabilities):
    """The column with the largest product, for positive (windows, classes).

    >>> print(by_product(np.tile([0.3, 0.4], (5000, 1))))
    1
    """
    return np.log(probabilities).sum(axis=0).argmax()


# %% [markdown] tags=["solution"]
# The logarithm of a product is the sum of the logarithms, and the largest product has the largest
# logarithm. Whenever you must multiply many probabilities, add their logarithms.

# %% tags=["check"]
answer = by_product(np.array([[0.9, 0.02, 0.08], [0.9, 0.02, 0.08], [1e-6, 0.1, 0.9]]))
assert answer is not None, "Your function gives nothing back. Did you forget `return`?"
assert np.ndim(answer) == 0, "Give the number of the winning column, with argmax."
assert answer != 0, (
    "That is the winner of the sum, which ignores the last window's veto. Add the logarithms, and take the largest."
)
assert answer == 2, "Add the logarithms down each column, with axis=0."
assert by_product(np.tile([0.2, 0.5, 0.3], (5000, 1))) == 1, (
    "With 5,000 windows every product became zero. Use logarithms."
)
leaning = np.array([[0.2, 0.8], [0.7, 0.3], [0.7, 0.3], [0.7, 0.3]])
assert by_product(leaning) == 0, "Every window must count, and not only the worst."
print("Right. This product cannot underflow.")

# %% [markdown]
# ## The whole method

# %% tags=["hide-input"] slide="The whole method, on one test trial"
figure, axes = plots.stages(
    ["100 ms window", "db1, two levels", "17 features a band"],
    ["Standard scaling", "Network, 6 × 32"],
    then=["Sum of 15 windows"],
)
row = np.flatnonzero(~train)[99 * shown]
tint, tints = colours[truths[shown]], list(colours.values())
axes[0].plot(person_windows[row, 0], color=tint, linewidth=1)
for depth, band in enumerate(pywt.wavedec(person_windows[row, 0], "db1", level=2)):
    course = (band - band.mean()) / np.ptp(band) - depth
    axes[1].plot(np.linspace(0, 1, len(band)), course, color=tint, linewidth=0.8)
magnitudes = np.log10(np.abs(described[row]).reshape(6, 17) + 1e-3)
axes[2].imshow(magnitudes, "Greys", aspect="auto")
axes[3].imshow(X[row].reshape(6, 17), "RdBu_r", aspect="auto", vmin=-2, vmax=2)
axes[4].bar(range(10), evidence[0], color=tints)
axes[5].bar(range(10), evidence[:15].sum(axis=0), color=tints)
chapter.show(
    figure,
    "The pipeline, on the first window of that trial. Blue steps are fitted to data. Block 2 draws each band on its own scale. Blocks 3 and 4 have a row for each band of each channel, and blocks 5 and 6 a bar for each movement.",
    alt="Six blocks: a window, its three bands, a grid of features, the scaled grid, ten probabilities, and their sums.",
)

# %% [markdown]
# Now all eight subjects, each with a network of their own. We train on trials 1 to 4, and sum the
# first 15 windows of each test trial.
#
# In the next function, `paper.make_classifier` is the scaling and the network in one pipeline, and
# `fuse` applies a fusion rule.

# %%
from emgrepro.models import fuse

all_windows, all_rows = ev.cut(fingers.signals, fingers.table, length=400, step=200)
splits = ev.trial_split(all_rows, [5, 6], per_subject=True)


def score_at_800_ms(features):
    model = paper.make_classifier(seed=seed)
    outcome = ev.evaluate(
        model, features, all_rows, splits, "clean", probabilities=True
    )
    per_trial = np.array(outcome.probabilities).reshape(-1, 99, 10)
    # Sum each trial's first 15 windows, and look up the winning column's name.
    winners = fuse(per_trial[:, :15], "sum").argmax(axis=1)
    return 100 * np.mean(
        outcome.probabilities.columns[winners] == outcome.predictions["label"][::99]
    )


# %% [markdown]
# We run it twice: with the twelve conventional features, which come first in the array, and with
# all seventeen. That trains sixteen networks, so it takes a little while.

# %%
every_feature = paper.make_features().transform(all_windows)
with_twelve = score_at_800_ms(every_feature[..., :12])
with_seventeen = score_at_800_ms(every_feature)
print(f"12 features: {with_twelve:.1f}%, 17 features: {with_seventeen:.1f}%")

# %% tags=["hide-input"]
del all_windows  # a third of a gigabyte

# %% [markdown]
# The five new features help, as the paper says. But do not take the decimals to heart. With other
# random starting weights, the second score moves between <data value='v.worst_seed'>91.2</data>%
# and <data value='v.best_seed'>93.8</data>%, and another computer's rounding can have the same
# effect. So our headline of <data value='v.published'>92.1</data>% is the mean over three seeds.
# Averaged in that way, the new features add
# <data value='claim("new-features-gain").measured'>6.0</data> points.
#
# <!-- slide: The new features help; the seed matters too
# - The paper reports 95.5% at 800 ms; we measure <data value='v.published'>92.1</data>%
# - The five new features add <data value='claim("new-features-gain").measured'>6.0</data> points
# - Single seeds give <data value='v.worst_seed'>91.2</data>% to <data value='v.best_seed'>93.8</data>%
# - Whether the sum beats the product is <data value='verdict("sum-beats-product")'>undecided</data>
# -->
#
# ## Take-aways
#
# - A wavelet transform splits a window into bands, by sums and differences, and loses nothing.
# - A neural network is layers of weighted sums and activation functions. It learns by gradient
#   descent, and backpropagation supplies the gradient.
# - Decision fusion buys accuracy with time. If you multiply probabilities, do it in logarithms.
# - A network's score depends on its seed, so report several.
# - The paper's new features help, and accuracy grows with the signal length. That the sum rule
#   beats the product rule is <data value='verdict("sum-beats-product")'>undecided</data>.

# %% [markdown]
# ## The audit
#
# The lesson ends here. The rest of the chapter checks the paper's claims one by one, by [the book's
# rules](method.md). Its code is folded away.
#
# ### What the paper leaves open
#
# These are the gaps in the paper's description, and the *interpretation* with which we filled each
# one before the full run, knowing [a rough pilot](method.md#interpretations) that had used the same units,
# subjects and signal length.
#
# <data value='readings()'>*(The built book has a table here.)*</data>
#
# ### The paper's tables beside ours
#
# We train every network with three seeds. The first table shows how much the seed alone matters,
# and all the later ones are means over the three.

# %% tags=["hide-input"]
recordings = load(
    "fingers", data, subjects=subjects or (2 if quick else None), seed=seed
)
n_seeds, n_epochs = (1, 10) if quick else (n_seeds, n_epochs)

# %% tags=["hide-input"]
LENGTH, STEP = 400, 200
pieces, table = ev.cut(recordings.signals, recordings.table, LENGTH, STEP)
features = cached_transform(paper.make_features(), pieces)
per_trial = len(table) // len(recordings)

# %% tags=["hide-input"]
each_subject = ev.trial_split(table, test_trials=[5, 6], per_subject=True)


def run_networks(
    X, seed=seed, n_epochs=n_epochs, splits=each_subject, protocol="clean"
):
    network = paper.make_classifier(n_epochs=n_epochs, seed=seed)
    return ev.evaluate(network, X, table, splits, protocol, probabilities=True)


def by_trial(run):
    """The test trials, and their probabilities (trials, windows, classes)."""
    trials = run.predictions.drop_duplicates("recording")
    return trials, run.probabilities.to_numpy().reshape(
        len(trials), per_trial, len(labels)
    )


def decide(run, milliseconds=800, rule="sum", starts=(0,)):
    """One fused decision for each trial and starting window."""
    trials, probabilities = by_trial(run)
    n = (round(milliseconds * fs / 1000) - LENGTH) // STEP + 1
    best = [
        fuse(probabilities[:, start : start + n], rule).argmax(axis=1)
        for start in starts
    ]
    return pd.concat(
        [trials.assign(predicted=np.array(labels)[choice]) for choice in best]
    )


feature_sets = {"conventional": features[..., :12], "all features": features}
seeds = range(seed, seed + n_seeds)
runs = {name: [run_networks(X, s) for s in seeds] for name, X in feature_sets.items()}

# %% tags=["hide-input"]
lengths = list(chapter.published("table-3"))
rules = ["sum", "vote", "product", "log-product"]
curves = pd.DataFrame(
    {
        (name, rule, length): ev.accuracy(
            pd.concat([decide(run, length, rule) for run in runs[name]])
        )
        for name, rule, length in product(runs, rules, lengths)
    }
).sort_index(axis=1)
for (where, rule), name, length in product(
    [("table-2", "vote"), ("table-3", "sum")], runs, lengths
):
    chapter.measure((where, name, length), curves[name, rule, length])

full = curves["all features"]
chapter.compare(
    "new-features-help", full["sum", 800], curves["conventional", "sum", 800]
)
chapter.measure(
    "new-features-gain", full["sum", 800] - curves["conventional", "sum", 800]
)
chapter.compare(
    "sum-beats-product", full["sum"].mean(axis=1), full["product"].mean(axis=1)
)
chapter.measure(
    "sum-matches-vote", full["sum"].mean(axis=1) - full["vote"].mean(axis=1)
)
chapter.measure("plateau", full["sum", 2050] - full["sum", 1050])
by_seed = pd.DataFrame(
    {
        name: [ev.accuracy(decide(run)).mean() for run in seeded_runs]
        for name, seeded_runs in runs.items()
    },
    seeds,
)
chapter.note(
    worst_seed=by_seed["all features"].min(), best_seed=by_seed["all features"].max()
)
chapter.note(n_test_trials=len(by_trial(runs["all features"][0])[0]))
chapter.table(
    "seeds",
    by_seed.rename_axis("seed"),
    "Accuracy (%) at 800 ms, summed, for each seed.",
)

# %% [markdown]
# The seed moves each score by two or three points at most, which is much less than the gap between
# the two columns. But it is enough that a verdict close to a boundary of our rule could fall on
# either side.
#
# ### The verdicts
#
# The paper gives its accuracy for eight signal lengths, in milliseconds. Its Table 3 uses the sum
# rule, and its Table 2 majority voting.
#
# <data value='paper_table("table-3", transpose=True)'>*(The built book has a table here.)*</data>
#
# <data value='paper_table("table-2", transpose=True)'>*(The built book has a table here.)*</data>

# %% tags=["hide-input"]
figure, (left, right) = plt.subplots(1, 2, sharey=True)
for colour, name in enumerate(reversed(runs)):
    left.plot(lengths, curves[name, "sum"].mean(), "o-", color=f"C{colour}", label=name)
    left.plot(lengths, chapter.published("table-3").loc[name], "--", color=f"C{colour}")
for rule, marker in zip(rules, "os^x", strict=True):
    right.plot(lengths, full[rule].mean(), marker=marker, label=rule)
left.set(title="Feature sets, summed (paper dashed)", ylabel="Accuracy (%)")
right.set(title="Fusion rules, all features")
for ax in (left, right):
    ax.set_xlabel("Signal length (ms)")
    ax.legend()
means = curves.mean().rename("accuracy").rename_axis(["features", "rule", "length"])
chapter.table("signal-length", means)
chapter.show(
    figure,
    "Accuracy against signal length: our versions of the paper's Figures 3 and 6.",
    alt="Accuracy rising with signal length, for two feature sets and four fusion rules.",
)

# %% [markdown]
# On the left, our solid curves have the shape of the paper's dashed ones. They rise steeply at
# first and then level off, and all seventeen features stay above the conventional twelve at every
# length. On the right, the product leads a little at 300 ms, and from there on the curves of the
# fusion rules lie almost on top of one another. The signal length matters far more than the rule.
#
# ### Does the product fail only through underflow?
#
# The paper finds that the product does worse than the sum. Exercise 3 suggests a reason that has
# nothing to do with statistics: when every class's product underflows to zero, the decision is
# arbitrary. The *log-product* is the same rule without that fault. The table counts how often all
# the products vanish, and compares the rules.

# %% tags=["hide-input"]
stacked = np.concatenate([by_trial(run)[1] for run in runs["all features"]])
underflow = pd.DataFrame(
    {
        "all products zero": [
            100
            * np.mean(fuse(stacked[:, : length // 50 - 1], "product").max(axis=1) == 0)
            for length in lengths
        ],
        **{
            rule: full[rule].mean().to_numpy()
            for rule in ("product", "log-product", "sum")
        },
    },
    pd.Index(lengths, name="length (ms)"),
)
chapter.table(
    "underflow", underflow, "Trials (%) whose products all vanish, and accuracies (%)."
)

# %% [markdown]
# In our runs the product hardly fails at all. Even at 2,050 ms, every class's product vanishes in
# only <data value='cell("underflow", 2050, "all products zero")'>1.2</data>% of the trials. The
# rule then scores <data value='cell("underflow", 2050, "product")'>94.6</data>% as written and
# <data value='cell("underflow", 2050, "log-product")'>94.8</data>% in logarithms, against the sum's
# <data value='cell("underflow", 2050, "sum")'>95.6</data>%.
#
# A network that was trained to be more certain would underflow sooner, which could explain the
# paper's result. We find no sign that multiplying is in itself a worse rule than adding.
#
# ### Movement by movement, and the remaining claims
#
# The paper also shows its accuracy for each movement, and a *receiver operating characteristic*
# (ROC) curve. Think of one movement's probability as an alarm that rings above some threshold.
# Lowering the threshold catches more of that movement's windows, the *true positives*, but also
# more of the others, the *false positives*. The curve traces that trade, and the *area under the
# curve* (AUC) sums it up: higher is better.

# %% tags=["hide-input"]
voted = {
    name: pd.concat([decide(run, rule="vote") for run in seeded_runs])
    for name, seeded_runs in runs.items()
}
counts = {name: ev.confusions(decisions, labels) for name, decisions in voted.items()}
chapter.measure(
    "eight-classes", counts["all features"], lambda m: np.sort(ev.recalls(m))[..., -8]
)
recalls = ev.recalls(counts["all features"])
chapter.compare("hand-close-is-hardest", recalls[:, :-1].mean(axis=1), recalls[:, -1])

alarms = np.geomspace(0.001, 1, 25)
areas, roc = {}, {}
for name, seeded_runs in runs.items():
    rows = pd.concat([run.predictions for run in seeded_runs], ignore_index=True)
    truth = rows["label"].to_numpy()[:, None] == np.array(labels)
    scores = np.concatenate([run.probabilities for run in seeded_runs])
    groups = rows.groupby("subject", sort=False).indices
    areas[name] = pd.Series(
        {s: 100 * roc_auc_score(truth[i], scores[i]) for s, i in groups.items()}
    )
    roc[name] = 100 * np.interp(alarms, *roc_curve(truth.ravel(), scores.ravel())[:2])
chapter.compare("roc", areas["all features"], areas["conventional"])

# %% tags=["hide-input"]
by_class = pd.DataFrame(
    {name: ev.recalls(counts[name].sum(axis=0)) for name in reversed(runs)}, labels
)
chapter.table("per-class", by_class.rename_axis("movement"))
chapter.show(
    plots.per_class(by_class),
    "Accuracy by movement, by majority vote at 800 ms: our version of the paper's Figure 4.",
    alt="Grouped bars of accuracy for ten movements and two feature sets.",
)
figure, ax = plt.subplots(figsize=(7.5, 3))
for name in reversed(runs):
    ax.plot(100 * alarms, roc[name], label=f"{name}, AUC {areas[name].mean():.1f}%")
ax.set(xscale="log", xlabel="False positive rate (%)", ylabel="True positive rate (%)")
ax.legend()
chapter.table("roc", pd.DataFrame(roc, pd.Index(100 * alarms, name="false alarms")))
chapter.show(
    figure,
    "ROC curves of single windows, each class against the rest, after the paper's Figure 5.",
    alt="Two ROC curves, on a logarithmic axis of the false positive rate.",
)

# %% tags=["hide-input"]
first = each_subject[0]
network = paper.make_classifier(n_epochs=1).fit(
    features[first.train], table["label"][first.train]
)
extractor, decision = paper.make_features(), first.test[:15]


def milliseconds(work):
    return 1000 * min(timeit.repeat(work, number=1, repeat=20))


chapter.note_timing(
    feature_ms=milliseconds(lambda: extractor.transform(pieces[decision])),
    network_ms=milliseconds(lambda: network.predict_proba(features[decision])),
)

# %% [markdown]
# The new features help every movement, and their ROC curve lies above the other. One detail differs
# from the paper. It finds the closed hand the hardest movement, while for us that scores
# <data value='cell("per-class", "hand close", "all features")'>100.0</data>%. Our hardest is the
# thumb, at <data value='cell("per-class", "thumb", "all features")'>77.1</data>%. A different order
# of the classes in the paper's figure could explain that, although its Figure 2 numbers the closed
# hand as the tenth.
#
# Here are the claims that are not cells of a table.
#
# <data value='other_claims()'>*(The built book has a table here.)*</data>
#
# The two claims about computing time belong to the authors' machine, so they are untestable. For
# comparison, ours took <data value='v.feature_ms|digits(2)'>0.84</data> ms for the features of 800
# ms of signal, and <data value='v.network_ms|digits(2)'>0.50</data> ms to classify them. The
# paper's last table quotes other people's results, and we list it to be complete.
#
# <data value='paper_table("table-4", transpose=True)'>*(The built book has a table here.)*</data>
#
# ### Without leaks, and on a new person
#
# The paper's split already holds out whole trials, and we tuned no hyperparameter. So there is no
# data leakage to remove, and the published run *is* the clean one. (The authors did tune $T$, on
# data that they do not name.)
#
# For a new person we use leave-one-subject-out cross-validation, and train on every fourth window
# to keep the run affordable. That score depends more on the seed, so it is the mean over three
# times as many seeds.

# %% tags=["hide-input"]
as_published = full["sum", 800]
folds = ev.subject_folds(table, train_on=table["start"] % (4 * STEP) == 0)
on_strangers = [
    decide(run_networks(features, s, splits=folds, protocol="new-subject"))
    for s in range(seed, seed + (1 if quick else 3 * n_seeds))
]
new_subject = ev.accuracy(pd.concat(on_strangers))
each_seed = [ev.accuracy(decisions).mean() for decisions in on_strangers]
chapter.note(stranger_seeds={"worst": min(each_seed), "best": max(each_seed)})

# %% tags=["hide-input"]
target = chapter.published("table-3/all-features/800")
scores = {"published": as_published, "clean": as_published, "new-subject": new_subject}
chapter.protocols(scores)
chapter.show(
    plots.protocols(scores, target, chance=100 / len(labels)),
    "All features, summed over 800 ms. Small dots are subjects; bars are 95% confidence intervals.",
    alt="Dot plot of accuracy under the published, clean and new-subject protocols.",
)

# %% [markdown]
# The clean test gives <data value='v.clean'>92.1</data>%. A new person gets
# <data value='v.new_subject'>31.6</data>%, and from
# <data value='v.stranger_seeds.worst'>28.8</data>% to
# <data value='v.stranger_seeds.best'>34.4</data>% with a single seed. That is three times chance,
# and far too little to use. The features include raw amplitudes, which depend on where the
# electrodes sit and on the arm under them.
#
# ### Other interpretations
#
# Each row of the next figure changes one choice, and trains with the first seed. Four of the rows
# are ablations, and not interpretations. Two of them split the five new features, to show which
# ones help, and two remove the amplifier's offset.


# %% tags=["hide-input"]
def with_features(**settings):
    return decide(run_networks(paper.make_features(**settings).transform(pieces)))


base = runs["all features"][0]
offsets = np.repeat(recordings.stack().mean(axis=-1, keepdims=True), per_trial, axis=0)
without_offset = paper.make_features().transform(pieces - offsets)
readings = {
    "our reading": lambda: decide(base),
    "start anywhere in the trial": lambda: decide(base, starts=range(per_trial - 14)),
    "volts": lambda: with_features(gain=1),
    "no approximation band": lambda: decide(run_networks(features[:, :, 1:])),
    "one network for all subjects": lambda: decide(
        run_networks(features, splits=ev.trial_split(table, [5, 6]))
    ),
    "MYOP and WAMP thresholds / 4": lambda: with_features(
        thresholds={"MYOP": 0.004, "WAMP": 0.025}
    ),
    "MYOP and WAMP thresholds x 4": lambda: with_features(
        thresholds={"MYOP": 0.064, "WAMP": 0.4}
    ),
    "T = 0.1 mV": lambda: with_features(thresholds={"IALV": 0.1}),
    "T = 12 mV, so x + T > 0 always": lambda: with_features(thresholds={"IALV": 12}),
    "a third of the epochs": lambda: decide(
        run_networks(features, n_epochs=max(1, n_epochs // 3))
    ),
    "twice the epochs": lambda: decide(run_networks(features, n_epochs=2 * n_epochs)),
    "each trial's offset removed": lambda: decide(run_networks(without_offset)),
    "offset removed, conventional only": lambda: decide(
        run_networks(without_offset[..., :12])
    ),
    "only IASD and IATD added": lambda: decide(run_networks(features[..., :14])),
    "only IEAV, IALV and IE added": lambda: decide(
        run_networks(np.delete(features, [12, 13], axis=-1))
    ),
}
sweep = {
    name: ev.accuracy(readings[name]())
    for name in list(readings)[: 4 if quick else None]
}

# %% tags=["hide-input"]
means = pd.DataFrame(sweep).mean().rename("accuracy").rename_axis("reading")
chapter.table("readings", means)
probes = [name for name in means.index if "offset" in name or name.startswith("only")]
chapter.note(best_reading=means.drop(["our reading", *probes]).max())
sweep = {"our interpretation": sweep.pop("our reading"), **sweep}
chapter.show(
    plots.one_at_a_time(sweep, target),
    "Accuracy at 800 ms under other interpretations, with 95% confidence intervals over subjects.",
    alt="Sorted dot plot of accuracy for each interpretation, against the paper's number.",
)

# %% [markdown]
# The best interpretation gives <data value='v.best_reading'>95.0</data>%, where ours has
# <data value='cell("readings", "our reading", "accuracy")'>93.8</data>% with the same seed. So the
# published number is within reach of small changes, though most rows differ by no more than the
# seeds do.
#
# Three interpretations cost more. One network for all subjects gives
# <data value='cell("readings", "one network for all subjects", "accuracy")'>84.4</data>%, and short
# training gives <data value='cell("readings", "a third of the epochs", "accuracy")'>87.5</data>%.
# Leaving out the approximation, which holds nearly all of the EMG, gives
# <data value='cell("readings", "no approximation band", "accuracy")'>90.0</data>%.
#
# Each group of new features helps by itself. IASD and IATD alone give
# <data value='cell("readings", "only IASD and IATD added", "accuracy")'>90.0</data>%, and the other
# three alone
# <data value='cell("readings", "only IEAV, IALV and IE added", "accuracy")'>91.9</data>%, against
# <data value='cell("seeds", 0, "conventional")'>85.6</data>% with neither.
#
# You might expect harm from working in volts, since $e^x$ is then almost exactly 1 for every
# sample. Yet that row scores <data value='cell("readings", "volts", "accuracy")'>95.0</data>%. For
# a small $x$, $e^x$ is close to $1 + x$, and standard scaling takes away the 1 and magnifies the
# rest. So IE, and IALV likewise, then measure the plain sum of the band's samples, with their
# signs.
#
# That raises a suspicion. A sum with signs holds the amplifier's offset, and in these recordings
# the offset [drifts with the order of the movements](decoder.ipynb#a-clue-that-we-refused). Do the
# new features help only through that leak? No. Removing each trial's offset changes this seed's
# score from <data value='cell("readings", "our reading", "accuracy")'>93.8</data>% to
# <data value='cell("readings", "each trial&#39;s offset removed", "accuracy")'>93.1</data>%, while
# the conventional features then give
# <data value='cell("readings", "offset removed, conventional only", "accuracy")'>85.6</data>%. The
# lead remains.

# %% [markdown]
# ## Further reading
#
# - <cite data-cite='azhiri2021wavelet'>Azhiri et al. (2021)</cite> is the paper itself.
# - <cite data-cite='khushaba2012'>Khushaba et al. (2012)</cite> made the recordings. The paper
#   takes its product rule and its vote from them.
# - `help(pywt.wavedec)` shows how to use other mother wavelets.

# %% tags=["hide-input"]
chapter.finish()
