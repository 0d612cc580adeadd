# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3 (ipykernel)
#     language: python
#     name: python3
# ---

# %% [markdown]
# # A convolutional network
#
# Every feature in this book was thought up by a person. Even [the wavelet
# network](wavelet-network.ipynb) learned only what to do with features that it was given. A
# *convolutional neural network* (CNN) is given the raw signal, and learns its features too. That is
# *feature learning*, or *end-to-end* learning.
#
# <!-- slide: Could the features be learned too?
# - So far, a person designed every feature
# - A *convolutional neural network* (CNN) learns them from the raw signal
# - Our task: eleven gestures, eight electrodes, windows of 250 ms
# -->
#
# The step is smaller than it sounds. Some familiar features are just a filter followed by an
# average, and we can let gradient descent choose the filter.
#
# The network that you build scores <data value='claim("makers").measured'>85.6</data>% on eleven
# gestures, where log TD-AR scores <data value='cell("curve", 4, "Log TD-AR")'>83.2</data>%. But
# another set of *hand-crafted* features does better still, and gives us a clue to what the network
# has learned.

# %% tags=["parameters"]
data = "auto"  # or "real", or "simulated"
quick = False
seed = 0

# %% tags=["start", "hide-input"]
# Checks the parameters, and says here if this run differs from the stored one.
from emgrepro.chapter import start_run

start_run("convolutional-network", globals())

# %% [markdown]
# ## From a feature to a filter
#
# We use [`myo-11`](other-labs.ipynb), in which 22 people made eleven gestures with an armband of
# eight electrodes. Each person has a session for training and a session for testing, with four
# trials of each gesture. We treat the signals as their makers did: a high-pass filter at 20 Hz, and
# then windows of 250 ms.
#
# As in [the last chapter](adaptation.ipynb), we set every third person aside as a *design subject*.
# They are our *development set*, on which we may try whatever we like. The other 14 are kept for
# the final test.

# %%
import numpy as np

from emgrepro import evaluation as ev
from emgrepro.data import load
from emgrepro.signals import band_pass

myo = load("myo-11", data, seed=seed)
gestures, design_subjects = myo.labels, myo.subjects[::3]
test_subjects = [name for name in myo.subjects if name not in design_subjects]


def windows_of(subject, session, n_trials=4):
    """The windows of the first trials of each gesture, and each one's class as a number."""
    own = myo.select(subject=subject, session=session)
    filtered = [band_pass(x, 20, None, fs=myo.fs, causal=True) for x in own.signals]
    X, table = ev.cut(filtered, own.table, 50, 10)  # 250 ms, every 50 ms
    y = np.array([gestures.index(label) for label in table["label"]])
    is_wanted = table["trial"].to_numpy() <= n_trials
    return X[is_wanted].astype(np.float32), y[is_wanted]


X, y = windows_of(design_subjects[0], "train")
window = X[y == gestures.index("power grip")][40]
print("windows, channels and samples:", X.shape)

# %% [markdown]
# The simplest kind of filter is a short list of weights, its *kernel*. Lay the weights on the first
# few samples, multiply each sample by its weight, and add up. That gives the first output. Then
# slide the kernel along by one sample, and do it again. Output number $n$ is
#
# <!-- slide: A convolution is a sliding weighted sum -->
#
# $$
# z[n] = \sum_{k=0}^{K-1} w[k]\,x[n+k].
# $$
#
# Here $x$ is the signal, $w$ is the kernel of $K$ weights, and $z$ is the output.
#
# This sliding sum is called a *convolution*, and the filter a *finite impulse response* (FIR)
# filter. (Strictly, it is a *cross-correlation*, since a convolution first reverses the kernel. For
# learned weights that makes no difference.)

# %% tags=["hide-input"] slide="The same kernel is used at every place"
import matplotlib.pyplot as plt

from emgrepro import plots
from emgrepro.chapter import Chapter

chapter = Chapter("convolutional-network", simulated=myo.simulated)
samples, kernel = np.array([2, 1, 3, 7, 4, 0, 1, 5]), np.array([-1, 0, 1])
figure, ax = plt.subplots(figsize=(7.5, 2.7))
ax.set(xlim=(-2.2, 7.6), ylim=(-0.5, 2.9))
ax.set_axis_off()
for name, level, first, numbers, lit in [
    ("Signal $x$", 2.4, 0, samples, (1, 2, 3)),
    ("Kernel $w$", 1.3, 1, kernel, (1, 2, 3)),
    ("Output $z$", 0, 1, np.correlate(samples, kernel), (2,)),
]:
    ax.text(-2.2, level, name, va="center", size=12)
    for place, number in enumerate(numbers, first):
        tint = "#cfe6f5" if place in lit else "#eeeeee"
        ax.bar(place, 0.6, 0.9, level - 0.3, color=tint, edgecolor=plots.INK)
        ax.text(
            place,
            level,
            str(number).replace("-", "−"),
            ha="center",
            va="center",
            size=13,
        )
arrow = {"arrowstyle": "-|>", "color": plots.INK}
for place in (1, 2, 3):
    ax.text(place, 1.85, "×", ha="center", va="center", size=13)
    ax.annotate("", (2 + (place - 2) / 4, 0.3), (place, 1), arrowprops=arrow)
ax.text(3, 0.55, "add up: −1 + 0 + 7", size=11)
ax.annotate(
    "then slide along",
    (3.6, 1.3),
    (4.7, 1.3),
    va="center",
    size=11,
    arrowprops=arrow | {"arrowstyle": "<|-"},
)
chapter.show(
    figure,
    "One step of a convolution, with a kernel of three weights.",
    alt="Three weights lie under three of eight samples. Their products are added to give one of six outputs.",
    of_data=False,
)

# %% [markdown]
# The kernel decides what gets through. Three weights of a third each make a *moving average*, which
# is a low-pass filter. The weights −1 and 1 take the step from each sample to the next, the *first
# difference*, which is a high-pass filter.

# %%
x = window[0]
smooth = np.correlate(x, [1 / 3, 1 / 3, 1 / 3])
steps = np.correlate(x, [-1, 1])
print(f"{len(x)} samples give {len(smooth)} averages and {len(steps)} steps")

# %% tags=["hide-input"] slide="The kernel decides which frequencies pass"
import pandas as pd

figure, axes = plt.subplots(3, figsize=(7.5, 3.8), sharex=True, sharey=True)
shown = {
    "The signal": x,
    "Kernel ⅓, ⅓, ⅓: low-pass": smooth,
    "Kernel −1, 1: high-pass": steps,
}
for ax, (title, values) in zip(axes, shown.items(), strict=True):
    ax.plot(5 * np.arange(len(values)), values, ".-", color=plots.INK, linewidth=0.8)
    ax.set(ylabel="Counts")
    ax.set_title(title, loc="left")
axes[-1].set(xlabel="Time (ms)")
chapter.show(
    figure,
    "One channel of a power grip, and what two filters make of it.",
    alt="Three traces. The averaged one is smaller and smoother than the signal, and the one of steps is larger and more jagged.",
)

# %% [markdown] tags=["exercise"]
# **Exercise 1.** Write the sliding sum yourself, with a loop. Use only the places at which all of the
# weights lie on the signal.


# %% tags=["solution"]
def slide(x, weights):
    """The weighted sum at each place, from the first sample on.

    >>> print(slide(np.array([1, 2, 4, 4]), np.array([-1, 1])))
    [1 2 0]
    """
    outputs = []
    for start in range(len(x) - len(weights) + 1):
        outputs.append(np.sum(weights * x[start : start + len(weights)]))
    return np.array(outputs)


# %% tags=["check"]
answer = slide(np.array([1, 0, 2, 5, 3]), np.array([1, 2, 3]))
assert answer is not None, "Your function gives nothing back. Did you forget `return`?"
assert len(answer) != 2, (
    "You stopped one place early. The last place ends on the last sample."
)
assert len(answer) == 3, "Three weights fit on five samples in three places."
assert list(answer) != [5, 9, 19], "You reversed the weights, as np.convolve does."
assert list(answer) == [7, 19, 21], "The first output is 1 × 1 + 2 × 0 + 3 × 2."
print("Right. That loop is all that a convolution is.")

# %% [markdown]
# Now recall the waveform length, from [lesson 3](first-classifier.ipynb). It is **the kernel −1, 1,
# followed by an absolute value and a sum.** Taking the absolute value is called *rectifying*.

# %%
from emgrepro.features import extract

print(f"waveform length:        {extract(x, ['WL'])[0]:.1f}")
print(f"filter, rectify, sum:   {np.abs(steps).sum():.1f}")

# %% [markdown]
# The MAV follows the same recipe, with a kernel of the single weight 1, and a mean for the sum. So
# here is a whole family of features: **filter, rectify, and average.** Every kernel gives another
# member. Why should 1, and −1, 1, be the best?
#
# <!-- slide: Familiar features filter, rectify and average
# - MAV: the kernel 1
# - Waveform length: the kernel −1, 1
# - Every other kernel gives another feature. Which is best?
# -->

# %% [markdown] tags=["investigation"]
# **Investigation.** Filter each channel with the kernel $w$, 1, and give the eight log MAVs to LDA.
# With $w = -1$ that gives the waveform length, with 0 the plain MAV, and with 1 the MAV of a moving
# average. Predict which $w$ is best, and by how much. Then plot the design subjects' accuracy
# against $w$.

# %% tags=["worked"]
import matplotlib.pyplot as plt
from sklearn.discriminant_analysis import LinearDiscriminantAnalysis


def log_mavs(pieces, w):
    return np.log(np.abs(w * pieces[..., :-1] + pieces[..., 1:]).mean(axis=-1) + 0.01)


tried = [-1, -0.5, 0, 0.5, 1]
by_weight = np.zeros((len(design_subjects), len(tried)))
for i, who in enumerate(design_subjects):
    (X_a, y_a), (X_b, y_b) = windows_of(who, "train"), windows_of(who, "test")
    for j, w in enumerate(tried):
        lda = LinearDiscriminantAnalysis().fit(log_mavs(X_a, w), y_a)
        by_weight[i, j] = 100 * lda.score(log_mavs(X_b, w), y_b)

kernel_figure, kernel_ax = plt.subplots(figsize=(7.5, 2.9))
kernel_ax.plot(tried, by_weight.T, color="0.75")
kernel_ax.plot(tried, by_weight.mean(axis=0), "o-", linewidth=2)
kernel_ax.set(
    xlabel="The kernel's first weight, w", ylabel="Accuracy (%)", xticks=tried
)
chapter.show(
    kernel_figure,
    "Accuracy on the second session, for each design subject (grey) and on average.",
    alt="Eight grey curves of accuracy against the weight, and their mean.",
)
high_pass, _, unfiltered, _, low_pass = by_weight.mean(axis=0)
chapter.note(kernel={"high": high_pass, "none": unfiltered, "low": low_pass})

# %% [markdown] tags=["worked"]
# The kernel hardly matters. The high-pass filter scores <data value='v.kernel.high'>83.7</data>%,
# no filter <data value='v.kernel.none'>84.2</data>%, and the low-pass filter
# <data value='v.kernel.low'>83.6</data>%. People differ far more than that. A likely reason is that
# gestures differ mostly in *which* channels are strong, and any of these kernels keeps that
# pattern. If a learned filter is to do better, it will need another kind of freedom.

# %% [markdown]
# ## A filter that learns
#
# Before we search for better weights, we give the filter more freedom. It gets five weights for
# *each* of the eight channels, and adds everything into one output, its *feature map*. So it can
# also subtract one electrode from its neighbour, which makes it a *spatial filter* as well as a
# temporal one.
#
# We use the library PyTorch, in which such filters are called `Conv1d`. Its arrays are called
# *tensors*, and work much like NumPy's. A new filter starts with small random weights. The next
# cell checks that it does what we have just said.

# %%
import torch
from torch import nn

torch.set_num_threads(1)  # more threads only get in the way of so small a network
torch.manual_seed(seed)

one_filter = nn.Conv1d(8, 1, kernel_size=5, bias=False)  # 8 channels in, and 1 out
theirs = one_filter(torch.tensor(window)).detach().numpy()[0]

weights = one_filter.weight.detach().numpy()[0]  # `detach` gives the bare numbers
ours = sum(np.correlate(window[channel], weights[channel]) for channel in range(8))
print(
    f"weights: {weights.shape}; PyTorch agrees: {np.allclose(ours, theirs, atol=1e-3)}"
)

# %% [markdown]
# A network is a list of layers, and ours has four.
#
# 1. The filters, which make a *convolutional layer*.
# 2. The log MAV of each feature map, which makes one feature for each filter. The absolute value is
#    our activation function, and the mean over time is called *global average pooling*.
# 3. Standard scaling, which must keep up as the filters learn. *Batch normalisation* works out the
#    mean and the standard deviation afresh in each step of training, and then applies a learned
#    scale and shift.
# 4. A *fully connected layer*, with a weighted sum of the features for each class. That is logistic
#    regression.

# %% tags=["hide-input"] slide="Our network: filter, pool, scale and classify"
figure, ax = plt.subplots(figsize=(7.5, 3.1))
ax.set(xlim=(-0.1, 10.1), ylim=(-1.15, 4.2))
ax.set_axis_off()
sketch = np.random.default_rng(0)
for depth, channel in enumerate(window):
    trace = 2.8 - 0.37 * depth + 0.4 * channel / np.ptp(channel)
    ax.plot(np.linspace(0, 2, 50), trace, color=plots.INK, linewidth=0.7)
ax.bar(0.6, 3.1, 0.2, -0.05, color="C0", alpha=0.35, edgecolor="C0")
levels = [2.75, 2.15, 1.55, 0.25]
for level in levels:
    own = sum(np.correlate(channel, sketch.normal(size=5)) for channel in window)
    ax.plot(np.linspace(3, 4.8, 46), level + 0.55 * own / np.ptp(own), "C0", lw=0.9)
    ax.annotate("", (2.95, level), (2.1, 1.5), arrowprops=arrow)
    for tail, head in [(4.9, 5.8), (6.2, 7.4)]:
        ax.annotate("", (head, level), (tail, level), arrowprops=arrow)
    for end in (2.4, 1.8, 0.6):
        ax.plot([7.6, 9.4], [level, end], color="0.7", linewidth=0.8, zorder=0)
ax.scatter([6] * 4 + [7.6] * 4, levels * 2, s=150, color="C0")
ax.scatter([9.4] * 3, [2.4, 1.8, 0.6], s=150, color="C1")
for place, level in [(3.9, 0.85), (6, 0.85), (7.6, 0.85), (9.4, 1.15)]:
    ax.text(place, level, "⋮", ha="center", va="center", size=14)
steps_at = {
    2.5: "1. Convolution\n",
    5.05: "2. Rectify,\npool, log",
    6.85: "3. Batch\nnorm.",
    8.7: "4. Fully\nconnected",
}
for place, name in steps_at.items():
    ax.text(place, 4.15, name, ha="center", va="top", size=11, weight="bold")
shapes_at = {
    1: "window\n8 × 50",
    3.9: "feature maps\n64 × 46",
    6: "features\n64",
    7.6: "scaled\n64",
    9.4: "logits\n11",
}
for place, name in shapes_at.items():
    ax.text(place, -0.3, name, ha="center", va="top", size=11)
chapter.show(
    figure,
    "The network with 64 filters, of which four are drawn. The blue strip is what a filter sees at one place.",
    alt="Eight traces become feature maps. Each map becomes one number, which is scaled and joined to every class's logit.",
)

# %% [markdown]
# PyTorch has three of these ready. For the second we write a layer of our own. That takes a small
# Python class, built on `nn.Module`, whose function `forward` says what the layer does with its
# input. PyTorch's `dim` is NumPy's `axis`. Later we shall pick layers out of a network as out of a
# list, so that `network[0]` is the filters.


# %% slide="The whole network, in PyTorch"
class LogMAV(nn.Module):
    def forward(self, z):
        return torch.log(z.abs().mean(dim=-1) + 0.01)  # 0.01 keeps us away from log(0)


def make_network(n_filters=64, n_classes=11):
    return nn.Sequential(
        nn.Conv1d(8, n_filters, kernel_size=5, bias=False),
        LogMAV(),
        nn.BatchNorm1d(n_filters),
        nn.Linear(n_filters, n_classes),
    )


# %% [markdown]
# Training is stochastic gradient descent, as for the wavelet network. In each step we draw a
# *mini-batch* of 64 windows, and measure the loss on them. PyTorch's `cross_entropy` includes the
# softmax. Then `loss.backward()` finds the gradient for every weight by backpropagation. PyTorch
# works out the formulas itself, which is *automatic differentiation*.
#
# The *optimiser* turns the gradient into a step. Ours, *Adam*, gives each weight a step size of its
# own. A *learning rate schedule* shrinks all the steps as training goes on, so that the weights
# settle.
#
# <!-- slide: Each training step does four things
# - Draw a *mini-batch* of 64 windows
# - Forward pass: measure the cross-entropy loss
# - Backpropagation: `loss.backward()` finds the gradient
# - The *optimiser*, Adam, moves the weights
# -->

# %%
from torch.optim.lr_scheduler import LinearLR


def train(network, X, y, n_steps=400):
    X, y = torch.tensor(X), torch.tensor(y)
    optimiser = torch.optim.Adam(network.parameters(), lr=0.01)
    shrinking = LinearLR(optimiser, start_factor=1, end_factor=0, total_iters=n_steps)
    network.train()
    for _ in range(n_steps):
        batch = torch.randint(len(X), (64,))
        loss = nn.functional.cross_entropy(network(X[batch]), y[batch])
        optimiser.zero_grad()  # forget the last step's gradient
        loss.backward()  # backpropagate, to find this one's
        optimiser.step()  # move the weights
        shrinking.step()
    return network


def accuracy(network, X, y):
    network.eval()  # from now on, scale with the means and variances from training
    with torch.no_grad():  # and spare the work that only training needs
        answers = network(torch.tensor(X)).argmax(dim=1).numpy()
    return 100 * np.mean(answers == y)


# %% [markdown]
# Start with a single filter, and a single question: is this a power grip, or a chuck grip? The first
# closes the whole fist, and the second brings the thumb to two fingers.

# %%
from copy import deepcopy

X_test, y_test = windows_of(design_subjects[0], "test")
grips = [gestures.index("power grip"), gestures.index("chuck grip")]


def only_grips(X, y):
    is_grip = np.isin(y, grips)
    return X[is_grip], (y[is_grip] == grips[1]).astype(np.int64)


torch.manual_seed(seed)
untrained = make_network(n_filters=1, n_classes=2)
trained = train(deepcopy(untrained), *only_grips(X, y))
print(f"one learned filter: {accuracy(trained, *only_grips(X_test, y_test)):.1f}%")

# %% tags=["hide-input"] slide="One learned filter pulls two grips apart"
from sklearn.discriminant_analysis import LinearDiscriminantAnalysis

X_grips, y_grips = only_grips(X_test, y_test)
figure, axes = plt.subplots(1, 2, figsize=(7.5, 2.6), sharey=True)
for ax, title, own in zip(
    axes, ("Random filter", "Learned filter"), (untrained, trained), strict=True
):
    feature = own[:2](torch.tensor(X_grips)).detach().numpy()[:, 0]
    bins = np.linspace(feature.min(), feature.max(), 40)
    for number, (name, colour) in enumerate(
        {"power grip": "#0072b2", "chuck grip": "#d55e00"}.items()
    ):
        ax.hist(feature[y_grips == number], bins, color=colour, alpha=0.6, label=name)
    ax.set(title=title, xlabel="Log MAV of the filter's output")
axes[0].set(ylabel="Test windows")
axes[0].legend()
X_known, y_known = only_grips(X, y)
by_channel = []  # the training score, and the test score
for channel in range(8):
    known, new = (
        np.log(np.abs(own[:, [channel]]).mean(axis=-1)) for own in (X_known, X_grips)
    )
    rival = LinearDiscriminantAnalysis().fit(known, y_known)
    by_channel.append((rival.score(known, y_known), rival.score(new, y_grips)))
chapter.note(
    one_filter=accuracy(trained, X_grips, y_grips),
    one_channel=100 * max(by_channel, key=lambda scores: scores[0])[1],
)
chapter.show(
    figure,
    "The one feature of a network with one filter, before and after training. These windows are from the test session.",
    alt="Two pairs of histograms. With the random filter the two grips overlap, and with the learned one they lie further apart.",
)

# %% [markdown]
# With the random filter, the two grips lie on top of each other. Training has pulled them apart,
# and this single feature now gets <data value='v.one_filter|digits(0)'>92</data>% of the test
# windows right. Nobody told the filter which electrode to listen to, or which frequencies matter.
# It was only told, 400 times, how wrong the answers were.
#
# A random filter is a weak baseline, though. The plain log MAV of the best single channel, picked
# on the training session, gets <data value='v.one_channel|digits(0)'>94</data>%. Whether learning
# can find *more* than that is the question of this lesson.
#
# ## A small network
#
# Eleven gestures need more than one feature, so we take 64 filters. Each starts from other random
# weights, and so each ends up doing another job.

# %%
torch.manual_seed(seed)
network = train(make_network(), X, y)
print(f"training session: {accuracy(network, X, y):.1f}%")
print(f"test session:     {accuracy(network, X_test, y_test):.1f}%")

# %% tags=["hide-input"] slide="Longer training helps only the training score"
by_steps = {}
for n_steps in (3, 10, 30, 100, 400, 1600):
    torch.manual_seed(seed)
    own = train(make_network(), X, y, n_steps)
    by_steps[n_steps] = {
        "training session": accuracy(own, X, y),
        "test session": accuracy(own, X_test, y_test),
    }
by_steps = pd.DataFrame(by_steps).T.rename_axis("steps")
chapter.table("steps", by_steps)
figure, ax = plt.subplots(figsize=(7.5, 2.7))
ax.semilogx(
    by_steps["training session"], "o--", color="#888888", label="training session"
)
ax.semilogx(by_steps["test session"], "o-", color=plots.INK, label="test session")
ax.set_xticks(by_steps.index, by_steps.index)
ax.minorticks_off()
ax.set(xlabel="Steps of training", ylabel="Accuracy (%)")
ax.legend(loc="lower right")
chapter.show(
    figure,
    "Six networks for one design subject, each trained for longer than the last.",
    alt="Two rising curves. The one for the test session levels off, below the one for the training session.",
)

# %% [markdown]
# For the first hundred steps, both scores rise. After that only the training score rises, until it
# is <data value='cell("steps", 1600, "training session")|digits(0)'>100</data>%, while the test
# score stays near <data value='cell("steps", 1600, "test session")|digits(0)'>86</data>%. The
# network is now learning the accidents of its training trials. That is overfitting, as in lesson 3,
# and the distance between the curves is the *generalisation gap*. Here it does little harm, but the
# training score cannot tell you when to stop.

# %% [markdown] tags=["exercise"]
# **Exercise 2.** A filter uses the same weights wherever it stands in the window. This *weight
# sharing* is why a convolutional network can be small. Write `filter_weights`, the number of
# weights in a layer of filters that have no bias.


# %% tags=["solution"]
def filter_weights(n_channels, n_filters, length):
    """Each filter has `length` weights for every channel.

    >>> print(filter_weights(n_channels=2, n_filters=3, length=4))
    24
    """
    return n_channels * n_filters * length


print(filter_weights(8, 64, 5), "weights; PyTorch has", network[0].weight.numel())

# %% [markdown] tags=["solution"]
# The length of the window plays no part. A fully connected layer of 64 units would need a weight
# for each of the 8 × 50 samples, which is ten times as many. It would also have to learn the same
# pattern anew for every place in the window.

# %% tags=["check"]
answer = filter_weights(n_channels=4, n_filters=10, length=3)
assert answer is not None, "Your function gives nothing back. Did you forget `return`?"
assert answer != 30, "Each filter has weights of its own for every channel."
assert answer != 130, "These filters have no bias."
assert answer == 120, "One filter has 4 × 3 weights, and there are ten filters."
print("Right. And the number does not grow with the window.")

# %% [markdown]
# ## What the filters learn
#
# Each filter is a table of eight channels by five samples, so we can look at it. For four of the
# gestures, we pick the filter whose feature speaks most strongly for that gesture in the last layer.

# %% tags=["hide-input"] slide="Each filter listens to a few electrodes"
learned = network[0].weight.detach().numpy()
voices = (network[3].weight * network[2].weight).detach().numpy()
figure, axes = plt.subplots(1, 4, figsize=(7.5, 2.9), sharey=True)
for ax, gesture in zip(
    axes, ("flexion", "extension", "power grip", "pinch grip"), strict=True
):
    table = learned[voices[gestures.index(gesture)].argmax()]
    image = ax.imshow(
        table / np.abs(table).max(), cmap="RdBu_r", vmin=-1, vmax=1, aspect="auto"
    )
    ax.set_xticks(range(5), range(0, 25, 5))
    ax.set_yticks(range(8), range(1, 9))
    ax.set(title=gesture, xlabel="Time (ms)")
    ax.grid(False)
axes[0].set(ylabel="Channel")
figure.colorbar(image, ax=axes, label="Weight, over the largest")
torch.manual_seed(seed)
at_first = make_network()[0].weight.detach().numpy()


def on_two_channels(filters):
    """The share of a filter's squared weights that its two strongest channels have."""
    by_channel = np.sort(np.sum(filters**2, axis=2), axis=1)
    return 100 * np.mean(
        by_channel[:, -2:].sum(axis=1) / by_channel.sum(axis=1), dtype=float
    )


chapter.note(
    share_before=on_two_channels(at_first), share_after=on_two_channels(learned)
)
chapter.show(
    figure,
    "Four of one subject's 64 filters. Red weights are positive, and blue ones negative.",
    alt="Four small tables of colours. In each, a few rows are strongly coloured, and the others are pale.",
)

# %% [markdown]
# Most rows are pale: a filter has learned to listen to a few electrodes. Take each filter's two
# strongest channels. Before training they hold <data value='v.share_before|digits(0)'>37</data>% of
# its squared weights, on average, and afterwards <data value='v.share_after|digits(0)'>75</data>%.
# In these four, the strong rows also swing between red and blue, like the −1, 1 of the waveform
# length. It is tempting to conclude that the network looks for waves of a certain shape.
#
# **Do not read too much into any one picture.** Another seed gives other filters, and the last
# layer uses all 64 together. A surer way to learn what a network uses is an *ablation*: take
# something away, and see how far the score falls.

# %% [markdown] tags=["exercise"]
# **Exercise 3.** A row of weights has a gain for each frequency, its *frequency response*. The
# slowest signal, at 0 Hz, runs 1, 1, 1, …, and the fastest, at the Nyquist frequency, runs 1, −1,
# 1, … Write `slow_and_fast`, which gives the amplitude of the filter's output for each of the two.


# %% tags=["solution"]
def slow_and_fast(weights):
    """How strongly one row of weights passes the slowest signal, and the fastest.

    >>> print(*slow_and_fast(np.array([-1, 1])))
    0 2
    """
    alternating = (-1) ** np.arange(len(weights))
    return abs(np.sum(weights)), abs(np.sum(weights * alternating))


# %% tags=["check"]
answer = slow_and_fast(np.array([-1, -4, 2, -3, 1]))
assert answer is not None, "Your function gives nothing back. Did you forget `return`?"
assert min(answer) >= 0, "We want the size of each output, so take its absolute value."
assert answer[0] != 11, "Add up first, and take the absolute value of the sum."
assert tuple(answer) == (5, 9), (
    "The slow signal gives −1 − 4 + 2 − 3 + 1, and the fast one −1 + 4 + 2 + 3 + 1."
)
print("Right. Weights that alternate in sign prefer fast waves.")

# %% [markdown]
# ## Is it better than fixed features?
#
# Now we leave the design subjects, and change nothing more. Each of the 14 test subjects gets a
# network of their own. It meets two *baselines*, both with LDA. One is log TD-AR. The other is the
# *tangent* features from [the replication](replication.ipynb), which the code calls
# `log_covariance`.
#
# **Why a second baseline?** Our filters can combine the channels' signals, sample by sample. Log
# TD-AR describes each channel alone, so it cannot see whether two signals swing together. The
# tangent features describe just that, the *covariance* between channels.
#
# <!-- slide: A fair test needs strong baselines
# - 14 test subjects, who played no part in the design
# - Log TD-AR describes each channel alone
# - Tangent features describe the covariance between channels
# -->

# %%
import pandas as pd
from sklearn.discriminant_analysis import LinearDiscriminantAnalysis

from emgrepro.features import log_covariance, log_td_ar


def scores_of(subject, n_trials):
    X, y = windows_of(subject, "train", n_trials)
    X_test, y_test = windows_of(subject, "test")
    torch.manual_seed(seed)
    scores = {"Network": accuracy(train(make_network(), X, y), X_test, y_test)}
    for name, describe in {"Log TD-AR": log_td_ar, "Tangent": log_covariance}.items():
        F, F_test = (describe(own).reshape(len(own), -1) for own in (X, X_test))
        scores[name] = 100 * LinearDiscriminantAnalysis().fit(F, y).score(
            F_test, y_test
        )
    return scores


scores = {4: pd.DataFrame([scores_of(subject, 4) for subject in test_subjects])}
print(scores[4].mean().round(1).to_string())

# %% tags=["hide-input"]
chapter.measure("makers", scores[4]["Network"])
chapter.compare("beats-log-td-ar", scores[4]["Network"], scores[4]["Log TD-AR"])
chapter.compare("beats-tangent", scores[4]["Network"], scores[4]["Tangent"])

# %% [markdown]
# The network leads log TD-AR by <data value='claim("beats-log-td-ar").measured'>2.4</data> points,
# with a 95% confidence interval of <data value='interval("beats-log-td-ar")'>1.3 to 3.6</data>.
#
# The makers of the recordings report 86.41% for their own network, which has two convolutional
# layers. Ours, with one, scores <data value='claim("makers").measured'>85.6</data>%, and its
# interval of <data value='interval("makers")'>81.3 to 90.0</data> holds their figure.
#
# Had we stopped there, we would have said that learned features beat fixed ones. But the tangent
# features score <data value='cell("curve", 4, "Tangent")'>87.8</data>%. The network trails them by
# <data value='-claim("beats-tangent").measured'>2.2</data> points
# (<data value='-claim("beats-tangent").interval.1'>0.5</data> to
# <data value='-claim("beats-tangent").interval.0'>3.8</data>). That interval allows for the choice
# of subjects, and not for the network's random start, which the audit looks at.
#
# <!-- slide: The network beats one baseline, and not the other
# - Log TD-AR: <data value='cell("curve", 4, "Log TD-AR")'>83.2</data>%
# - Our network: <data value='claim("makers").measured'>85.6</data>%
# - Tangent features: <data value='cell("curve", 4, "Tangent")'>87.8</data>%
# -->
#
# So where does the network's lead over log TD-AR come from? The audit has two ablations. If each
# filter may see only one channel, a *depthwise* convolution, the score falls to
# <data value='cell("variants", "Filters that see one channel each", "accuracy")'>82.7</data>%,
# which is about that of log TD-AR. If each sees all the channels but only a single moment, a
# *pointwise* convolution, the score is
# <data value='cell("variants", "Filters that see one moment", "accuracy")'>86.8</data>%, and
# nothing is lost. The network gains by **spatial filtering: it combines the electrodes' signals
# before it rectifies them**. The tangent features draw on the same information. The swings over
# time in our pictures of the filters are not needed.
#
# <!-- slide: Ablations show that the gain is spatial
# - The whole network: <data value='claim("makers").measured'>85.6</data>%
# - Filters that see one channel each: <data value='cell("variants", "Filters that see one channel each", "accuracy")'>82.7</data>%
# - Filters that see one moment: <data value='cell("variants", "Filters that see one moment", "accuracy")'>86.8</data>%
# - What matters is combining the electrodes before rectifying
# -->

# %% [markdown] tags=["exercise"]
# **Exercise 4.** Make that last ablation yourself. Write `one_moment_network`, which is our network with
# filters that are a single sample long. Train it on the design subject's `X` and `y`, and score it on
# `X_test` and `y_test`.


# %% tags=["solution"]
def one_moment_network():
    """An untrained network whose 64 filters see all eight channels, at one moment.

    >>> print(one_moment_network()(torch.ones(3, 8, 50)).shape)
    torch.Size([3, 11])
    """
    network = make_network()
    network[0] = nn.Conv1d(8, 64, kernel_size=1, bias=False)
    return network


torch.manual_seed(seed)
print(f"{accuracy(train(one_moment_network(), X, y), X_test, y_test):.1f}%")

# %% tags=["check"]
answer = one_moment_network()
assert answer is not None, "Your function gives nothing back. Did you forget `return`?"
assert isinstance(answer, nn.Sequential), (
    "Give back the whole network, and not only its filters."
)
assert answer[0].kernel_size == (1,), "The length of a filter is its `kernel_size`."
assert answer[0].weight.shape == (64, 8, 1), (
    "Each of the 64 filters should see all 8 channels."
)
print("Right. Each of its features is the size of one weighted sum of the electrodes.")

# %% [markdown]
# ## Learning from other people
#
# Nobody wants to sit through a calibration of four trials of eleven gestures. Could other people's
# recordings do part of the work? That is *transfer learning*. In *pre-training*, a network first
# learns from many people. A new user's training then starts from those weights, in place of random
# ones.
#
# But the same gesture looks different on another arm. So **we share only the filters.** Each of the
# eight design subjects keeps their own scaling and their own last layer, or *head*. The filters
# must then find features that serve everybody.
#
# <!-- slide: Transfer learning starts from other people's filters
# - *Pre-training*: eight people share the filters, each with their own head
# - *Fine-tuning*: a new user trains on from those filters
# - Does that shorten the user's calibration?
# -->

# %%
torch.manual_seed(seed)
shared_filters = make_network()[0]
weights = list(shared_filters.parameters())  # all that will be trained
people = []
for name in design_subjects:
    own_layers = make_network()[1:]  # everything after the filters
    weights += own_layers.parameters()
    X_own, y_own = windows_of(name, "train")
    people.append((own_layers, torch.tensor(X_own), torch.tensor(y_own)))

# %% [markdown]
# The training is as before, except that each step takes a batch from every person, and adds up their
# losses.

# %%
optimiser = torch.optim.Adam(weights, lr=0.01)
shrinking = LinearLR(optimiser, start_factor=1, end_factor=0, total_iters=400)
for _ in range(400):
    loss = 0
    for own_layers, X_own, y_own in people:
        batch = torch.randint(len(X_own), (64,))
        said = own_layers(shared_filters(X_own[batch]))
        loss += nn.functional.cross_entropy(said, y_own[batch])
    optimiser.zero_grad()
    loss.backward()
    optimiser.step()
    shrinking.step()
print(f"the loss per person ends at {loss.item() / len(people):.2f}")

# %% [markdown]
# No test subject took part in the pre-training. Each of them now gets a copy of the shared filters,
# and trains the whole network as before. This second round is called *fine-tuning*.
#
# We repeat everything with one, two and four trials of each gesture. A plot of the score against
# the amount of training data is a *learning curve*.


# %%
def fine_tuned(subject, n_trials):
    torch.manual_seed(seed)
    network = make_network()
    network[0] = deepcopy(shared_filters)
    train(network, *windows_of(subject, "train", n_trials))
    return accuracy(network, *windows_of(subject, "test"))


for n_trials in (1, 2):
    scores[n_trials] = pd.DataFrame(
        [scores_of(name, n_trials) for name in test_subjects]
    )
for n_trials, own in scores.items():
    own["Pre-trained network"] = [fine_tuned(name, n_trials) for name in test_subjects]
curve = pd.DataFrame({n_trials: scores[n_trials].mean() for n_trials in (1, 2, 4)}).T
print(curve.rename_axis("trials").round(1))

# %% tags=["hide-input"] slide="Another trial helps; pre-training hardly does"
chapter.table("curve", curve.rename_axis("trials"))
for claim, n_trials in {
    "pre-training-one-trial": 1,
    "pre-training-four-trials": 4,
}.items():
    chapter.compare(
        claim, scores[n_trials]["Pre-trained network"], scores[n_trials]["Network"]
    )
figure, ax = plt.subplots(figsize=(7.5, 3.2))
looks = {
    "Pre-trained network": ("o--", "#0072b2"),
    "Network": ("o-", "#0072b2"),
    "Tangent": ("s-", "#e69f00"),
    "Log TD-AR": ("^-", plots.INK),
}
for name, (style, colour) in looks.items():
    ax.plot(curve[name], style, color=colour, label=name)
ax.plot(
    4.08,
    chapter.published("makers"),
    "*",
    color="#d55e00",
    markersize=11,
    label="The makers' network (all subjects)",
)
ax.set(
    xlabel="Training trials of each gesture", ylabel="Accuracy (%)", xticks=curve.index
)
ax.legend(loc="lower right")
chapter.show(
    figure,
    "Learning curves: the mean over the test subjects. The vertical axis does not start at zero.",
    alt="Four curves that rise from one trial to four, and lie within a few points of each other.",
)

# %% [markdown]
# This way of pre-training bought us nothing that we can measure. With one trial it adds
# <data value='claim("pre-training-one-trial").measured'>0.2</data> points, with an interval of
# <data value='interval("pre-training-one-trial")'>−1.3 to 1.7</data>. With four it adds
# <data value='claim("pre-training-four-trials").measured'>0.3</data>. Compare that with the user's
# own second trial, which takes the plain network from
# <data value='cell("curve", 1, "Network")|digits(0)'>66</data>% to
# <data value='cell("curve", 2, "Network")|digits(0)'>78</data>%.
#
# The shared filters are not useless. If we *freeze* them, so that only the later layers learn from
# the user's four trials, they score
# <data value='cell("variants", "Pre-trained filters, frozen", "accuracy")'>84.1</data>%. Frozen
# random filters score only
# <data value='cell("variants", "Random filters, frozen", "accuracy")'>73.1</data>%. But a network
# this small learns better filters still from the user alone.
#
# With a single trial, freezing makes little difference: it gives
# <data value='v.frozen_one_trial|digits(0)'>67</data>%. Larger networks, taught by more people, may
# gain more from pre-training. <cite data-cite='coteallard2019transfer'>Côté-Allard et al.
# (2019)</cite> report that theirs do.
#
# The learning curves show one more thing, at their left end. **With a single trial, the network has
# no lead over log TD-AR.**
#
# ## Take-aways
#
# - A convolution is a sliding weighted sum. The MAV and the waveform length are fixed convolutions,
#   followed by rectifying and pooling.
# - A convolutional network learns its kernels by gradient descent, along with the classifier.
# - Ablations show what a network uses. Ours gains by spatial filtering.
# - Give a network its strongest simple baseline. Ours beats log TD-AR, and loses to the tangent
#   features.
# - Pre-training on eight people gave no measurable gain. One more trial from the user gave a large
#   one.

# %% [markdown]
# ## The audit
#
# The lesson ends here. The rest of the chapter asks where the network's score comes from, and how
# far it can be trusted. Its code is folded away.
#
# ### How we tested
#
# We wrote down these choices, and the claims below, before any network met a test subject.
#
# <data value='readings()'>*(The built book has a table here.)*</data>
#
# <data value='other_claims()'>*(The built book has a table here.)*</data>
#
# We did not come to these people fresh. The last two chapters had scored both baselines on them, and
# we knew that the tangent features were strong here. Nor was this design our first. On the design
# subjects we tried five networks, among them two with a second layer of weights and one with a
# second layer of filters. We also tried four lengths of training, and several ways of pre-training.
# Pre-training one whole network on everybody, with a common last layer, did not help there. We kept
# the best network and the best way of pre-training, and the shortest training that came close to
# the longest. On the design subjects, that way of pre-training had seemed to help a little. The
# test subjects did not confirm it.
#
# These are the numbers behind the full run's learning curves, in percent.
#
# <data value='table("curve")'>*(The built book has a table here.)*</data>
#
# ### What does the network need?
#
# Each ablation takes away one freedom, and we also try another seed. Each row has 64 features and four
# trials of each gesture.


# %% tags=["hide-input"]
from functools import partial

filters = partial(nn.Conv1d, 8, 64, kernel_size=5, bias=False)
VARIANTS = {
    "Another seed": (seed + 1, filters),
    "Filters that see one channel each": (seed, partial(filters, groups=8)),
    "Filters that see one moment": (seed, partial(filters, kernel_size=1)),
    "Random filters, frozen": (seed, filters),
    "Pre-trained filters, frozen": (seed, partial(deepcopy, shared_filters)),
}


def changed(subject):
    training, testing = windows_of(subject, "train"), windows_of(subject, "test")
    found = {}
    for name, (own_seed, make_filters) in VARIANTS.items():
        torch.manual_seed(own_seed)
        network = make_network()
        network[0] = make_filters().requires_grad_(not name.endswith("frozen"))
        found[name] = accuracy(train(network, *training), *testing)
        if name == "Another seed":
            F, F_test = (
                network[:2](torch.tensor(own[0])).detach()
                for own in (training, testing)
            )
            rival = LinearDiscriminantAnalysis().fit(F.numpy(), training[1])
            found["The same, with LDA on its features"] = 100 * rival.score(
                F_test.numpy(), testing[1]
            )
    return found


def frozen_on_one_trial(subject):
    torch.manual_seed(seed)
    network = make_network()
    network[0] = deepcopy(shared_filters).requires_grad_(False)
    train(network, *windows_of(subject, "train", 1))
    return accuracy(network, *windows_of(subject, "test"))


audited = test_subjects[:2] if quick else test_subjects
variants = pd.DataFrame([changed(subject) for subject in audited])
variants.insert(0, "The network", scores[4]["Network"])
rows = {}
for name, own in variants.items():
    change, low, high = ev.estimate(own - variants["The network"])
    rows[name] = {"accuracy": own.mean(), "change": change, "from": low, "to": high}
chapter.table("variants", pd.DataFrame(rows).T.rename_axis("network"))
others = [
    scores_of(subject, 4)["Network"]
    for subject in design_subjects[: 1 if quick else None]
]
chapter.note(
    everybody=np.mean([*scores[4]["Network"], *others]),
    frozen_one_trial=np.mean([frozen_on_one_trial(subject) for subject in audited]),
)

# %% [markdown]
# <data value='table("variants")'>*(The built book has a table here.)*</data>
#
# The last three columns give the change from the first row, in points, and its 95% confidence
# interval. The intervals allow for other people, but not for other seeds, and a mere change of seed
# moves the mean by about half a point. We added the frozen pre-trained filters, the row with LDA,
# and the lesson's best single channel after we had seen the other results. The row with LDA gives
# the learned features the same classifier as the baselines had.
#
# The filters that see one moment do best, but we know that only from the test subjects. So we do
# not adopt them as our network: that would be tuning on the test.
#
# With the design subjects included, as in the makers' figure, our network averages
# <data value='v.everybody'>86.2</data>%. That number is a little optimistic, since we chose the design
# on eight of those people. The makers also counted one person twice, as [the chapter on these
# recordings](other-labs.ipynb) explains.

# %% [markdown]
# ## Further reading
#
# - <cite data-cite='coteallard2019armband'>Côté-Allard et al. (2019)</cite> made these recordings,
#   and the network that we compare with.
# - <cite data-cite='coteallard2019transfer'>Côté-Allard et al. (2019)</cite> pre-train larger
#   networks on other people, for seven gestures.
# - <cite data-cite='kaifosh2025'>Kaifosh et al. (2025)</cite> show what becomes possible with
#   thousands of people to learn from.

# %% tags=["hide-input"]
chapter.finish()
