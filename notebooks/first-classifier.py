# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3 (ipykernel)
#     language: python
#     name: python3
# ---

# %% [markdown]
# # Features and a first classifier
#
# At the end of this lesson you will have a program that looks at a fifth of a second of EMG, and
# names which of ten finger movements made it. For our first subject it is right
# <data value='v.accuracy|digits(0)'>77</data>% of the time. Guessing among ten would be right 10%
# of the time, and that level is called *chance*.
#
# The program has three parts, and so has every other method in this book. It cuts the signal into
# **windows**. It boils each window down to a few numbers, its **features**, which is called
# *feature extraction*. And it hands those to a **classifier**, which has learned from examples
# which numbers go with which movement. Papers call the whole scheme *pattern recognition*.
#
# <!-- slide: Which of ten movements made this signal?
# - One person: ten movements, six trials of each, two channels
# - Cut the EMG into *windows* of 200 ms
# - *Feature extraction*: boil each window down to a few numbers
# - A *classifier* learns which numbers go with which movement
# - Guessing is right one time in ten: that is *chance*
# -->

# %% tags=["parameters"]
data = "auto"  # or "real", or "simulated"
quick = False  # changes nothing here
seed = 0

# %% tags=["start", "hide-input"]
# Checks the parameters, and says here if this run differs from the stored one.
from emgrepro.chapter import start_run

start_run("first-classifier", globals())

# %% [markdown]
# ## Windows, with their labels
#
# We load the 60 recordings of one subject: ten movements, with six trials of each. `cut` does what
# `windows` did in [lesson 2](the-recordings.ipynb), or NumPy's `sliding_window_view`, for all the
# recordings at once. Each window has 800 samples, which at 4,000 Hz are 200 ms.

# %%
import numpy as np

from emgrepro.data import load
from emgrepro.evaluation import cut

fingers = load("fingers", data, subjects=1, seed=seed)
pieces, table = cut(fingers.signals, fingers.table, length=800)
pieces -= pieces.mean(axis=-1, keepdims=True)  # removes each window's offset
print(pieces.shape)  # windows, channels, samples

# %% tags=["hide-input"]
import matplotlib.pyplot as plt
import pandas as pd
from matplotlib.colors import ListedColormap
from matplotlib.patches import Ellipse

from emgrepro import plots
from emgrepro.chapter import Chapter

chapter = Chapter("first-classifier", simulated=fingers.simulated)

# %% tags=["hide-input"] slide="Each window of signal must get a label"
figure, axes = plt.subplots(2, 1, figsize=(7, 3), sharex=True, sharey=True)
for channel, ax in enumerate(axes):
    for number, piece in enumerate(pieces[:5, channel]):
        time = (800 * number + np.arange(800)) / 4
        ax.plot(time, 1000 * piece, color=f"C{number % 2}", linewidth=0.6)
    ax.set(ylabel=f"Channel {channel + 1}\n(mV)")
axes[1].set(xlabel="Time (ms)")
chapter.show(
    figure,
    f"The first five windows of one trial. Each has the label '{table['label'][0]}'.",
    alt="Two channels of EMG, each divided into five stretches of alternating colour.",
)

# %% [markdown]
# Each recording of 5 seconds gave 25 windows, which makes 1,500 in all. `cut` also returned a table
# with a row for each window, so that we never lose track of where a window came from.

# %%
table.iloc[23:27]  # four rows, picked by their position

# %% [markdown]
# Here you see the last two windows of the first trial, and the first two of the second. The column
# `start` is the window's first sample in its recording. The column `label` is the answer that we
# want our program to give, the window's *class*. Learning from labelled examples is called
# *supervised learning*.
#
# ## Features
#
# A window is 800 samples on each channel, and we know from [lesson 1](where-emg-comes-from.ipynb)
# that those samples never repeat. A *feature* is one number, computed from the window, that roughly
# does. The RMS was our first. Four *time-domain* (TD) features from
# <cite data-cite='hudgins1993'>Hudgins et al. (1993)</cite> are the field's usual starting point.
# We work them out on a window of only eight samples.

# %% tags=["hide-input"] slide="Two features count crossings and turning points"
drawn = np.array([1, 3, -2, -4, 2, 1, 3, -1])
figure, ax = plt.subplots(figsize=(7, 2.6))
ax.axhline(0, color="grey", linewidth=0.8)
ax.plot(drawn, "o-", color=plots.INK)
before_crossing = np.flatnonzero(drawn[:-1] * drawn[1:] < 0)
crossings = before_crossing - drawn[before_crossing] / np.diff(drawn)[before_crossing]
turns = 1 + np.flatnonzero(np.diff(drawn)[:-1] * np.diff(drawn)[1:] < 0)
ax.plot(crossings, 0 * crossings, "X", color="C5", markersize=10, label="zero crossing")
ax.plot(
    turns,
    drawn[turns],
    "o",
    mfc="none",
    mec="C0",
    mew=2,
    markersize=13,
    label="slope sign change",
)
ax.set(xlabel="Sample", ylabel="Value", ylim=(-5, 4))
figure.legend(loc="outside right center")
chapter.show(
    figure,
    "A window of eight samples.",
    alt="A zigzag line with three marked zero crossings and five ringed turning points.",
    of_data=False,
)

# %% [markdown]
# The *mean absolute value* (MAV) measures amplitude, much as the RMS does. It drops the signs, and
# averages. The *waveform length* (WL) adds up how far the signal moves from each sample to the
# next, whether up or down. It grows when the signal is larger, and also when it wiggles faster.
#
# The other two features are counts. They ignore amplitude, and sense only how fast the signal
# wiggles, so they are a cheap stand-in for the spectrum. *Zero crossings* (ZC) counts the crosses
# in the picture. *Slope sign changes* (SSC) counts the rings, where the signal turns round.

# %%
tiny = np.array([1, 3, -2, -4, 2, 1, 3, -1])
steps = np.diff(tiny)  # each sample, less the one before it
print("steps:", steps)
print("MAV:", np.abs(tiny).mean())
print("WL: ", np.abs(steps).sum())

# %% [markdown]
# In symbols,
#
# <!-- slide: MAV and WL measure the amplitude -->
#
# $$
# \text{MAV} = \frac{1}{N}\sum_{n=1}^{N} \lvert x[n] \rvert, \qquad
# \text{WL} = \sum_{n=1}^{N-1} \lvert x[n+1] - x[n] \rvert.
# $$
#
# Here MAV is the mean absolute value, WL the waveform length, and $x[n]$ sample $n$ of $N$.
#
# The two counts use one trick: two numbers have opposite signs exactly when their product is
# negative. (Many papers skip steps below a small *threshold*, so as not to count noise.)

# %%
print("ZC: ", np.sum(tiny[:-1] * tiny[1:] < 0))  # neighbouring samples
print("SSC:", np.sum(steps[:-1] * steps[1:] < 0))  # neighbouring steps

# %% [markdown]
# Three crosses and five rings, as in the picture. The book's `extract` knows these features, and
# [many more](features.md), by their short names. It should agree with our sums.

# %%
from emgrepro.features import extract

names = ["MAV", "WL", "ZC", "SSC"]
print(extract(tiny, names))

# %% [markdown] tags=["exercise"]
# **Exercise 1.** So far we computed the WL of a single signal. Write `waveform_length` so that it
# works along the last axis of an array of any shape, such as our windows, `pieces`.


# %% tags=["solution"]
def waveform_length(x):
    """The sum of the absolute steps, along the last axis.

    >>> print(waveform_length(np.array([[0, 2, 1], [5, 5, 1]])))
    [3 4]
    """
    return np.abs(np.diff(x, axis=-1)).sum(axis=-1)


# %% tags=["check"]
answer = waveform_length(np.array([[[0.0, 3, 1, 2], [4, 4, 0, 1]]]))
assert answer is not None, "Your function gives nothing back. Did you forget `return`?"
assert np.ndim(answer), (
    "You got one number, so the sum ran over all windows. Pass axis=-1."
)
assert np.shape(answer) == (1, 2), (
    "Time is the last axis. Pass axis=-1, and not 0 or 1."
)
assert not np.allclose(np.abs(answer), [2, 3]), (
    "Steps up and down cancelled. Take np.abs of each step before you add."
)
assert not np.allclose(3 * answer, [6, 5]), (
    "That is the mean step. The WL is their sum."
)
assert np.allclose(answer, [6, 5]), (
    "Take the steps with np.diff, then their absolute values, then the sum."
)
print("Right. It gives one number for each window and channel.")

# %% [markdown]
# Now for the real windows. `extract` gives four features for each of the two channels, and
# `reshape` lays them side by side in one row.

# %%
X = extract(pieces, names).reshape(len(pieces), -1)
y = np.array(table["label"], str)
np.set_printoptions(precision=4, suppress=True)  # prints plain, short decimals
print(X.shape, y.shape)
print(y[0], X[0])

# %% [markdown]
# <!-- slide: Each window becomes a feature vector
# - Four features on each of two channels: eight numbers
# - `X`: rows are windows, and columns are features
# - `y` has each window's label, its *class*
# -->
#
# The names `X` and `y` are a custom of machine learning. `X` has a row for each example and a
# column for each feature, and `y` has each example's label. Our first window, 1,600 samples of a
# bent thumb, has become a *feature vector* of **eight numbers**: MAV, WL, ZC and SSC of channel 1,
# and then the same of channel 2.
#
# ## Keep some data back
#
# A classifier must *generalise*: it must be right on new examples. It would be no test to ask it
# about the very windows that it has learned from. So before anything else we put trials 5 and 6
# aside. Trials 1 to 4 are the *training set*, and the other two are the *test set*. This is a
# *hold-out* split.
#
# <!-- slide: Keep a test set back before anything else
# - A classifier must *generalise* to new examples
# - Trials 1 to 4 are the *training set*
# - Trials 5 and 6 are the *test set*
# -->

# %%
train = np.array(table["trial"] <= 4)  # True for the training rows
test = ~train
print(train.sum(), "windows to train on, and", test.sum(), "to test on")

# %% [markdown]
# ## A classifier
#
# Think of each row of `X` as a point in *feature space*, with one coordinate for each feature. We
# cannot draw eight dimensions, so here are two of them, for four of the movements.

# %% tags=["hide-input"] slide="Each movement forms a cloud in feature space"
shown = fingers.labels[:4]
is_shown = train & np.isin(y, shown)
plane = 1000 * X[is_shown][:, [0, 4]]
figure, ax = plt.subplots(figsize=(6, 3.4))
plots.scatter_classes(ax, plane, table["label"][is_shown], shown)
ax.set(xlabel="MAV of channel 1 (mV)", ylabel="MAV of channel 2 (mV)")
figure.legend(loc="outside right center")
chapter.show(
    figure,
    "The training windows of four movements. Each point is one window.",
    alt="Four clouds of points in a plane, some apart and some touching.",
)

# %% [markdown]
# Windows of the same movement form a cloud. Some clouds stand apart and some run into each other,
# but remember that six more features can separate what these two cannot. A *classifier* is a rule
# that says, for a new point, which cloud it belongs to. Here are two such rules.
#
# ### The nearest neighbour
#
# The simplest rule is to find the training point that lies closest to the new one, and copy its
# label. This is the *nearest neighbour* classifier. If the $k$ closest points vote, it is
# *k-nearest neighbours* (KNN).
#
# <!-- slide: The nearest neighbour copies the closest label
# - Find the training point that lies closest to the new one
# - If the $k$ closest vote, it is *k-nearest neighbours* (KNN)
# - First give all features one scale: *standard scaling*
# -->
#
# "Closest" needs some care. Our ZC is a count in the tens, and our MAV is a ten-thousandth of a
# volt. In the plain, *Euclidean* distance the counts would decide everything, and the MAV nothing.
# So we first bring all features to the same scale: from each we subtract its mean, and then we
# divide by its *standard deviation*, which is the RMS of what is left. This is called *standard
# scaling*, or *z-scoring*.

# %% slide="The nearest neighbour, in NumPy"
scaled = (X - X[train].mean(axis=0)) / X[train].std(axis=0)
new_window = scaled[test][0]
distances = np.linalg.norm(scaled[train] - new_window, axis=1)  # to all 1,000
print("The nearest training window says:", y[train][distances.argmin()])
print("The truth is:", y[test][0])

# %% [markdown]
# Notice that the mean and the standard deviation came from the training rows alone. The test data
# must play no part, however small, in making the *model*, as a trained classifier is called.
#
# From here on we use scikit-learn, in which every classifier is used in the same way. `fit` learns
# from labelled examples, and `predict` gives labels to new ones. A *pipeline* chains several steps,
# so that they are fitted and used as one.

# %%
from sklearn.neighbors import KNeighborsClassifier
from sklearn.pipeline import make_pipeline
from sklearn.preprocessing import StandardScaler

nearest = make_pipeline(StandardScaler(), KNeighborsClassifier(n_neighbors=1))
nearest.fit(X[train], y[train])
print(nearest.predict(X[test][:5]))

# %% [markdown]
# The first of these five answers is the one that we found by hand.
#
# ### Linear discriminant analysis
#
# The nearest neighbour trusts a single training point, which may be a stray. Our second rule looks
# at the clouds as wholes. It finds the centre of each, and gives a new point to the nearest centre.
# But it measures distance in a smarter way, which allows for the *shape* of the clouds.
#
# Here is why. Say that class A has its centre at (0, 0), and class B at (6, 2). Within each class,
# the first feature has a standard deviation of 4, and the second of only 0.5. To which class does
# the point (5, 0) belong?

# %%
centres = np.array([[0, 0], [6, 2]])  # of A and of B
spread = np.array([4, 0.5])
point = np.array([5, 0])
print("Euclidean distance to A and B:", np.linalg.norm(point - centres, axis=1))
print(
    "in standard deviations:       ", np.linalg.norm((point - centres) / spread, axis=1)
)

# %% tags=["hide-input"] slide="Measure distance in standard deviations"
figure, ax = plt.subplots(figsize=(7.5, 2.5))
for letter, centre, colour, height in zip(
    "AB", centres, ("C0", "C1"), (-1.9, 3.7), strict=True
):
    for reach in (1, 2):
        ax.add_patch(
            Ellipse(centre, *(2 * reach * spread), color=colour, alpha=0.25, lw=0)
        )
    ax.plot(*np.transpose([centre, point]), "o-", color=plots.INK, lw=1, markersize=4)
    ax.text(centre[0] - 0.7, centre[1], letter, ha="center", va="center", weight="bold")
    gap = point - centre
    ax.text(
        centre[0],
        height,
        f"To {letter}: {np.linalg.norm(gap):.2f} by ruler, "
        f"{np.linalg.norm(gap / spread):.2f} standard deviations",
        ha="center",
        va="center",
    )
ax.plot(*point, "*", color="C5", markersize=16)
ax.set(
    xlim=(-9, 15),
    ylim=(-2.8, 4.4),
    aspect="equal",
    xlabel="Feature 1",
    ylabel="Feature 2",
)
chapter.show(
    figure,
    "Two clouds, drawn out to one and two standard deviations, and the new point.",
    alt="Two flat ellipses, one above and to the right of the other. A star lies inside "
    "the lower one, though it is nearer to the centre of the upper one.",
    of_data=False,
)

# %% [markdown]
# With a ruler, the star is nearer to B. But it lies inside cloud A, and far outside cloud B. A step
# of 5 along the first feature is nothing unusual, while a step of 2 along the second is four
# standard deviations. **Counting in standard deviations gives the right answer.**
#
# <!-- slide: Linear discriminant analysis (LDA) models clouds
# - Each class $c$ is a Gaussian, with its own mean, $\mu_c$
# - All share one *covariance matrix*, $C$: the widths and the tilt
# - If classes are equally common, the nearest is the most probable
# -->
#
# Real clouds are also tilted, because features rise and fall together: a larger MAV comes with a
# larger WL. The *covariance matrix*, $C$, describes both the widths and the tilt. The diagonal of
# $C$ holds each feature's variance, which is the square of its standard deviation. Its other
# entries say how much two features vary together. The rule is then
#
# <!-- slide: LDA picks the smallest Mahalanobis distance -->
#
# $$
# \text{choose the class } c \text{ with the smallest } (x - \mu_c)^\top C^{-1} (x - \mu_c),
# $$
#
# where $x$ is the new point, and $\mu_c$ is the centre, or *mean*, of class $c$. Multiplying by the
# inverse $C^{-1}$ is the matrix way of dividing by the variance. In NumPy, with `d = x - centre`,
# the whole expression is `d @ np.linalg.inv(C) @ d`. Its square root is the *Mahalanobis distance*.
# For clouds with no tilt, that is just our distance in standard deviations.
#
# This is *linear discriminant analysis*, or LDA. It assumes that every cloud is a bell-shaped
# *Gaussian*, and that all share one covariance matrix. Our form of the rule also takes the classes
# to be equally common. It needs no standard scaling, since $C$ takes care of the units.

# %% slide="In scikit-learn: fit, then predict"
from sklearn.discriminant_analysis import LinearDiscriminantAnalysis

lda = LinearDiscriminantAnalysis()
lda.fit(X[train], y[train])
predicted = lda.predict(X[test])
print(f"{np.mean(predicted == y[test]):.1%} of the test windows are right")

# %% [markdown]
# The share of right answers is the *accuracy*, and this is the
# <data value='v.accuracy|digits(0)'>77</data>% that we promised.

# %% tags=["hide-input"] slide="Decision boundaries: straight for LDA, ragged for KNN"
from sklearn.base import clone

chapter.note(accuracy=100 * np.mean(predicted == y[test]))
codes = pd.Index(shown).get_indexer(y[is_shown])
palette = ListedColormap(list(plots.class_colours(shown).values()))
axis_x, axis_y = (np.linspace(0, 1.05 * top, 150) for top in plane.max(axis=0))
grid = np.dstack(np.meshgrid(axis_x, axis_y)).reshape(-1, 2)
figure, axes = plt.subplots(1, 2, sharey=True)
for ax, (title, rule) in zip(
    axes, {"LDA": lda, "Nearest neighbour": nearest}.items(), strict=True
):
    regions = clone(rule).fit(plane, codes).predict(grid).reshape(150, 150)
    ax.pcolormesh(axis_x, axis_y, regions, cmap=palette, alpha=0.2, vmin=0, vmax=3)
    plots.scatter_classes(ax, plane, table["label"][is_shown], shown)
    ax.set(title=title, xlabel="MAV of channel 1 (mV)")
axes[0].set_ylabel("MAV of channel 2 (mV)")
figure.legend(*ax.get_legend_handles_labels(), loc="outside right center")
chapter.show(
    figure,
    "The decision regions of the two classifiers, for four movements and two features.",
    alt="Four clouds of points, divided by straight decision boundaries and by ragged ones.",
)

# %% [markdown]
# Where one class's region meets another's lies a *decision boundary*. LDA's boundaries are
# straight, which is why it is called linear. The nearest neighbour's are ragged, and curve round
# every stray point.

# %% [markdown] tags=["derivation"]
# **Derivation: LDA from Bayes' rule**
#
# We make the fewest errors if we choose the class that is most probable, given the features $x$.
# That probability is the *posterior*, and *Bayes' rule* gives it:
#
# $$
# P(c \mid x) = \frac{p(x \mid c)\, \pi_c}{\sum_j p(x \mid j)\, \pi_j}.
# $$
#
# The *prior* $\pi_c$ is how common class $c$ is. The *likelihood* $p(x \mid c)$ is how dense its
# cloud is at $x$. LDA assumes a Gaussian cloud in $d$ dimensions, with the same $C$ for every
# class:
#
# $$
# p(x \mid c) = \frac{1}{\sqrt{(2\pi)^d \det C}}
# \exp\left(-\tfrac12 (x - \mu_c)^\top C^{-1} (x - \mu_c)\right).
# $$
#
# Take the logarithm, which does not change the winner. The denominator of Bayes' rule and the
# factor before the exponential are the same for every class, so
#
# $$
# \log P(c \mid x) = -\tfrac12 (x - \mu_c)^\top C^{-1} (x - \mu_c) + \log \pi_c + \text{constant}.
# $$
#
# With equal priors, the most probable class has the smallest Mahalanobis distance. That is our
# rule.
#
# Now multiply out the brackets. The term $-\tfrac12 x^\top C^{-1} x$ is also the same for every
# class, because they share $C$. What remains is the *discriminant function*
#
# $$
# g_c(x) = x^\top C^{-1} \mu_c - \tfrac12 \mu_c^\top C^{-1} \mu_c + \log \pi_c.
# $$
#
# It is linear in $x$, so the boundary $g_a(x) = g_b(x)$ between two classes is flat. If each class
# had its own $C$, the squared term would stay, and we would have *quadratic discriminant analysis*
# (QDA).
#
# To get the posterior back, divide each $e^{g_c}$ by the sum of them all, which is the *softmax*.
# Training only estimates $\pi_c$, $\mu_c$ and $C$, the last from every point's deviation from its
# own class mean. The cell does that, and compares its posteriors with scikit-learn's.

# %% tags=["derivation"]
from scipy.special import softmax

kept = np.flatnonzero(train)[50:]  # drops some windows, so that the priors differ
points, labels = scaled[kept], y[kept]
classes, class_of = np.unique(labels, return_inverse=True)
priors = np.bincount(class_of) / len(points)
mu = np.array([points[labels == c].mean(axis=0) for c in classes])
deviations = points - mu[class_of]
C = deviations.T @ deviations / len(points)

weights = np.linalg.solve(C, mu.T)  # a column for each class
g = scaled[test] @ weights - 0.5 * np.diag(mu @ weights) + np.log(priors)
by_hand = softmax(g, axis=1)

library = LinearDiscriminantAnalysis(solver="lsqr").fit(points, labels)
by_library = library.predict_proba(scaled[test])
assert np.allclose(by_hand, by_library, atol=1e-6)
print("Mean posterior of the chosen class")
print(f"by hand:      {by_hand.max(axis=1).mean():.3f}")
print(f"scikit-learn: {by_library.max(axis=1).mean():.3f}")

# %% [markdown]
# ## Why we kept data back
#
# Let us score both classifiers twice: on the windows that they were trained on, and on the test
# windows. `score` predicts, and returns the accuracy.

# %%
scores = {}
for name, model in {"LDA": lda, "Nearest neighbour": nearest}.items():
    on_training = 100 * model.score(X[train], y[train])
    on_test = 100 * model.score(X[test], y[test])
    scores[name] = {"training": on_training, "test": on_test}
    print(f"{name}: {on_training:.1f}% on training data, {on_test:.1f}% on test data")

# %% [markdown]
# The nearest neighbour is perfect on its training data. Of course it is: the nearest neighbour of a
# training point is that point itself. It would be just as perfect if the labels were nonsense. Only
# its <data value='cell("scores", "Nearest neighbour", "test")'>72.6</data>% on the test data tells
# us anything.
#
# <!-- slide: A perfect training score proves nothing
# - The nearest neighbour scores 100% on its training set
# - On the test set it scores <data value='cell("scores", "Nearest neighbour", "test")'>72.6</data>%
# - LDA scores <data value='v.accuracy'>76.8</data>% there
# - Remembering the training set's accidents is *overfitting*
# -->
#
# Doing well on the training examples by remembering their accidents is called *overfitting*. The
# nearest neighbour's ragged boundaries are what it looks like.
#
# ## Which movements get mixed up?
#
# One accuracy does not say where the errors are, and a user would care. A *confusion matrix* does
# say. It has a row for each true class and a column for each predicted class, and it counts the
# test windows in each cell.

# %%
from sklearn.metrics import confusion_matrix

counts = confusion_matrix(y[test], predicted, labels=fingers.labels)
shares = 100 * counts / counts.sum(axis=1, keepdims=True)  # each row adds up to 100
print(fingers.labels[0], shares[0])

# %% tags=["hide-input"] slide="A confusion matrix shows where the errors are"
chapter.table("scores", pd.DataFrame(scores).T.rename_axis("model"))
matrix = pd.DataFrame(shares, fingers.labels, fingers.labels)
figure, ax = plt.subplots(figsize=(6, 4.2))
plots.number_grid(ax, matrix.where(matrix > 0), (0, 100))
ax.set(xlabel="Predicted", ylabel="True")
chapter.show(
    figure,
    "Where LDA puts the test windows, in percent of each true class. Empty cells are zero.",
    alt="A ten by ten confusion matrix with a strong diagonal.",
)
mistakes = matrix.mask(np.eye(10, dtype=bool)).stack().nlargest(3)
chapter.note(
    mixed_up=[[*pair, share] for pair, share in mistakes.items()],
    share_of_errors=100 * mistakes.sum() / (shares.sum() - np.trace(shares)),
)

# %% [markdown]
# The printed row is the top row of the picture: it says what became of the thumb's windows. A
# perfect classifier would have 100 all along the diagonal. An entry on the diagonal is called that
# class's *recall*, or *sensitivity*, and every other entry is a mistake.
#
# The commonest mistake is to take *<data value='v.mixed_up[0][0]'>little</data>* for
# *<data value='v.mixed_up[0][1]'>thumb-little</data>*, which happens to
# <data value='v.mixed_up[0][2]|digits(0)'>52</data>% of its windows. Next,
# *<data value='v.mixed_up[1][0]'>index</data>* is taken for
# *<data value='v.mixed_up[1][1]'>thumb-index</data>*
# (<data value='v.mixed_up[1][2]|digits(0)'>40</data>%), and
# *<data value='v.mixed_up[2][0]'>little</data>* for *<data value='v.mixed_up[2][1]'>ring</data>*
# (<data value='v.mixed_up[2][2]|digits(0)'>28</data>%). Those three cells, out of 90, hold
# <data value='v.share_of_errors|digits(0)'>52</data>% of all the errors.
#
# So the errors are not spread evenly, and they make sense. The two largest take a finger alone for
# the same finger with the thumb, and the third takes a finger for its neighbour. A designer who can
# do without one movement of such a pair gains a lot.

# %% [markdown] tags=["exercise"]
# **Exercise 2.** Recall asks: of the windows that truly are this class, how many did we find?
# *Precision* asks the opposite: when we say this class, how often are we right? A user cares about
# both. Write `precision`, from a confusion matrix of counts.


# %% tags=["solution"]
def precision(counts):
    """For each class, the share of its predictions that are right.

    Rows are true classes, and columns are predicted ones.

    >>> print(precision(np.array([[6, 4], [0, 4]])))
    [1.  0.5]
    """
    return np.diag(counts) / counts.sum(axis=0)


# %% [markdown] tags=["solution"]
# In the docstring the second class has perfect recall: all four of its windows were found. But it
# was named eight times, so its precision is only a half.

# %% tags=["check"]
answer = precision(np.array([[9, 1, 0], [3, 3, 4], [0, 0, 4]]))
assert answer is not None, "Your function gives nothing back. Did you forget `return`?"
assert np.shape(answer) == (3,), (
    "Give one number for each class. np.diag picks the right answers."
)
assert not np.allclose(answer, [0.9, 0.3, 1]), (
    "That is the recall. Predictions are columns, so sum with axis=0."
)
assert np.max(answer) <= 1, "Give shares from 0 to 1, and not counts or percentages."
assert np.allclose(answer, [0.75, 0.75, 0.5]), (
    "Divide each diagonal entry by the sum of its column."
)
print("Right. Try it on `counts`: which answer of our LDA can you trust least?")

# %% [markdown]
# ## Choosing between models
#
# You may already have ideas for doing better: other features, or another $k$ for KNN. A number like
# $k$, which we choose and `fit` does not learn, is a *hyperparameter*. Choosing among such ideas is
# *model selection*. If you try each one on the test trials and keep the winners, then the test
# trials have helped to build your model, and they are no longer a fair test.
#
# The way out is to hold a small test *inside* the training data. We set trial 1 aside, train on
# trials 2 to 4, and score on trial 1. Then trial 2 takes its turn, and so on. The average of the
# four scores judges the idea. This is *cross-validation*, here with four *folds*. The part that is
# set aside is the *validation set*.
#
# <!-- slide: Do not choose a model on the test set
# - A *hyperparameter*, like KNN's $k$, is chosen and not learned
# - A test set that chooses is no fair test
# - So hold out a *validation set* inside the training data
# -->

# %% tags=["hide-input"] slide="Cross-validation: each training trial takes a turn"
roles = np.full((5, 6), "train", object)
roles[:4, 4:] = "unused"
roles[range(4), range(4)] = "validate"
roles[4, 4:] = "test"
rounds = ["Fold 1", "Fold 2", "Fold 3", "Fold 4", "Once, at the end"]
figure, ax = plt.subplots(figsize=(6.5, 2.4))
plots.split_grid(ax, pd.DataFrame(roles, rounds, pd.Index(range(1, 7), name="Trial")))
chapter.show(
    figure,
    "Cross-validation inside trials 1 to 4, and then the one real test.",
    alt="Four rows in which one of trials 1 to 4 validates and the rest train, with "
    "trials 5 and 6 unused, and a last row that tests on trials 5 and 6.",
    of_data=False,
)

# %% [markdown]
# Trials 5 and 6 stay untouched until the last row, when all the choices have been made. (We looked
# at them above in order to learn about scores. In a real study you would wait.)
#
# In code, the four folds are a short loop.


# %%
def validate(features):
    """LDA's accuracy (%), leaving out each training trial in turn."""
    accuracies = []
    for trial in (1, 2, 3, 4):
        scored = np.array(table["trial"] == trial)
        others = train & ~scored
        model = LinearDiscriminantAnalysis().fit(features[others], y[others])
        accuracies.append(100 * model.score(features[scored], y[scored]))
    return np.mean(accuracies)


# %% [markdown]
# <!-- slide: An idea to validate: logarithms of the features
# - A stronger signal makes a wider cloud
# - But LDA assumes that all clouds have one shape
# - A logarithm makes a tenth more the same step everywhere
# -->
#
# Here is an idea to try. The stronger a movement's signal, the wider its cloud. That is natural,
# because a contraction that wavers by a tenth wavers by more millivolts when it is strong. But
# unequal widths go against LDA's assumption that all clouds have one shape. A logarithm turns "a
# tenth more" into the same step at every amplitude, so **it should even the clouds out**.

# %%
plain = validate(X)
logged = validate(np.log(X))
print(f"{plain:.1f}% as they are, {logged:.1f}% in logarithms")

# %% tags=["hide-input"]
chapter.note(plain=plain, logged=logged)

# %% [markdown]
# scikit-learn has our loop ready-made, as `cross_val_score`. `GroupKFold` makes the folds, and
# keeps each *group* of rows, here a trial, in one piece.

# %% slide="cross_val_score runs the folds for us"
from sklearn.model_selection import GroupKFold, cross_val_score

trials = np.array(table["trial"])[train]
by_fold = cross_val_score(lda, X[train], y[train], groups=trials, cv=GroupKFold(4))
print(f"scikit-learn: {100 * by_fold.mean():.1f}%, our loop: {plain:.1f}%")

# %% [markdown]
# Logarithms take the score from <data value='v.plain'>76.3</data>% to
# <data value='v.logged'>81.7</data>%, and we learned that without touching the test trials. Now
# that the choice is made, we can run the one real test, on trials 5 and 6.

# %%
final = LinearDiscriminantAnalysis().fit(np.log(X[train]), y[train])
print(f"{final.score(np.log(X[test]), y[test]):.1%} of the test windows are right")

# %% [markdown]
# **On the test trials the gain is much smaller.** Scores from so few trials are noisy, and one
# subject cannot settle whether an idea helps. [Lesson 5](how-sure.ipynb) tries logarithms on all
# eight, and finds that they do. From here on the book often takes the logarithm of its features.
#
# <!-- slide: Validate, choose, and then test once
# - Logarithms lift the validation score from <data value='v.plain'>76.3</data>% to <data value='v.logged'>81.7</data>%
# - On the test set the gain is much smaller
# - One subject cannot settle whether an idea helps
# -->

# %% [markdown] tags=["investigation"]
# **Investigation.** Let $k$ neighbours vote, for $k$ from 1 to 300. Predict how the training
# accuracy and the cross-validated accuracy will change. Then plot both, from trials 1 to 4 alone,
# and explain their shapes.

# %% tags=["worked"]
import matplotlib.pyplot as plt
from sklearn.model_selection import validation_curve

ks = [1, 3, 10, 30, 100, 300]
curves = validation_curve(
    nearest,
    X[train],
    y[train],
    param_name="kneighborsclassifier__n_neighbors",
    param_range=ks,
    groups=trials,
    cv=GroupKFold(4),
)
trained, validated = 100 * np.mean(curves, axis=-1)  # the means over the folds

knn_figure, knn_ax = plt.subplots(figsize=(6, 3))
knn_ax.semilogx(ks, trained, "o-", label="training")
knn_ax.semilogx(ks, validated, "s-", label="validation")
knn_ax.set_xticks(ks, ks)
knn_ax.set(xlabel="Number of neighbours, k", ylabel="Accuracy (%)")
knn_ax.legend()
chapter.show(
    knn_figure,
    "KNN's accuracy on the trials that trained it, and on the trial left out.",
    alt="The training curve falls from 100%. The validation curve starts far below it, "
    "stays nearly level, and then falls too.",
)
chapter.note(knn={f"k{k}": score for k, score in zip(ks, validated, strict=True)})

# %% [markdown] tags=["worked"]
# The training accuracy falls as $k$ grows, but the validation accuracy first rises. It is
# <data value='v.knn.k1'>70.3</data>% with one neighbour, which overfits. With ten, a stray point is
# outvoted, and it is <data value='v.knn.k10'>75.5</data>%.
#
# With 300 it drops to <data value='v.knn.k300'>63.1</data>%. Each class has only 75 training
# windows in a fold, so most of the voters must belong to other classes. A model that is too coarse
# even for its training data is *underfitting*. The balance between the two faults is the
# *bias-variance trade-off*, and this plot is a *validation curve*.

# %% [markdown] tags=["exercise"]
# **Exercise 3.** Do better still. Write `my_features`, with any names from [the feature
# table](features.md), or with features of your own. It should beat the logarithms'
# <data value='v.logged'>81.7</data>% under our cross-validation, `validate`. Take
# logarithms only of features that are always positive, and do not look at the test trials.


# %% tags=["solution"]
def my_features(pieces):
    """A row of features for each window in `pieces`.

    >>> print(len(my_features(pieces)), validate(my_features(pieces)) > 50)
    1500 True
    """
    logs = np.log(extract(pieces, ["MAV", "RMS", "WL", "DASDV", "IASD", "ZC", "SSC"]))
    shapes = extract(pieces, ["SKEW", "AR1", "AR2"])
    return np.concatenate([logs, shapes], axis=-1).reshape(len(pieces), -1)


print(f"{validate(my_features(pieces)):.1f}%")

# %% [markdown] tags=["solution"]
# This is one answer of many. The skewness, `SKEW`, says whether the tall peaks point up or down,
# which none of our four features could see. [Our decoder](decoder.ipynb) follows the same road
# further.

# %% tags=["check"]
answer = my_features(pieces)
assert answer is not None, "Your function gives nothing back. Did you forget `return`?"
assert np.ndim(answer) == 2, (
    "Lay the channels side by side, with .reshape(len(pieces), -1)."
)
assert len(answer) == len(pieces), "There must be one row for each window."
assert np.isfinite(answer).all(), (
    "Some entries are not numbers. Did you take the logarithm of zero, or of a negative feature?"
)
print(f"Yours: {validate(answer):.1f}%. To beat: {logged:.1f}%.")
if not fingers.simulated:
    assert validate(answer) > logged, (
        "Not yet. Keep the four logarithms, and add a feature that senses something new."
    )
print("Right. Your features can go into a classifier.")

# %% [markdown]
# ## Take-aways
#
# - Every method here has three parts: windows, features and a classifier.
# - Features turn a window into a point. A classifier draws decision boundaries between the clouds
#   of such points.
# - Only a score on data that the model has not seen counts, and it must be read against chance.
# - A confusion matrix shows which classes are mixed up.
# - Choose features and hyperparameters by cross-validation inside the training data. Use the test
#   data once.

# %% [markdown]
# ## Further reading
#
# - <cite data-cite='hudgins1993'>Hudgins et al. (1993)</cite> is the source of the four features.
# - scikit-learn's guide to [linear and quadratic discriminant
#   analysis](https://scikit-learn.org/stable/modules/lda_qda.html) shows what changes when each
#   class has a covariance matrix of its own.
# - [The feature table](features.md) has the formula of every feature that `extract` knows.

# %% tags=["hide-input"]
chapter.finish()
