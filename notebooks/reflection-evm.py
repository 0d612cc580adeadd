# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3 (ipykernel)
#     language: python
#     name: python3
# ---

# %% [markdown]
# # Reflection coefficients and the Extreme Value Machine
#
# A prosthetic hand must tell ten finger movements apart from two channels of surface EMG. That
# takes two decisions: which features describe a recording, and which classifier names it.
# <cite data-cite='azhiri2021evm'>Azhiri et al. (2021)</cite> describe the shape of the spectrum by
# *reflection coefficients*, and classify those with an *Extreme Value Machine* (EVM).
#
# <!-- slide: Ten finger movements from two channels
# - A prosthetic hand must recognise what its wearer intends.
# - Features: the spectrum's shape, as *reflection coefficients*
# - Classifier: the *Extreme Value Machine* (EVM)
# -->

# %% tags=["parameters"]
data = "auto"  # or "real", or "simulated"
quick = False  # shortens the audit to two subjects and small sweeps
seed = 0
subjects = []  # two or more subjects for the audit; empty for all
orders = [2, 4, 6, 8, 12, 16, 20]  # the model orders that the audit chooses from

# %% tags=["start", "hide-input"]
# Checks the parameters, and says here if this run differs from the stored one.
from emgrepro.chapter import start_run
from emgrepro.data import data_set

start_run("reflection-evm", globals(), subjects=data_set("fingers").subjects)

# %% tags=["hide-input"] slide="The idea: a spectrum's shape, and soft regions"
from itertools import product

import matplotlib.pyplot as plt
import numpy as np
import pandas as pd
from contourpy import contour_generator
from scipy.signal import freqz, resample_poly, welch
from sklearn.model_selection import GridSearchCV, GroupKFold
from sklearn.multiclass import OneVsRestClassifier
from sklearn.svm import SVC

from emgrepro import plots
from emgrepro.chapter import Chapter, cached_transform
from emgrepro.data import load
from emgrepro.models import fuse
from emgrepro.papers import reflection_evm as paper

one_subject = load("fingers", data, subjects=1, seed=seed)
chapter = Chapter("reflection-evm", simulated=one_subject.simulated)
labels, colours = one_subject.labels, plots.class_colours(one_subject.labels)
figure, (left, right) = plt.subplots(1, 2, figsize=(7.5, 3.1))
sketch_rng = np.random.default_rng(3)
sketched = (("thumb-ring", (0, 0), 1.0), ("thumb-middle", (2.2, 0.9), 1.15))
for label, centre, radius in sketched:
    repeats = one_subject.select(label=label).stack()[:, 0]
    frequencies, power = welch(repeats, one_subject.fs, nperseg=256)
    shown = (frequencies >= 20) & (frequencies <= 450)
    shares = 100 * power[:, shown] / power[:, shown].sum(axis=1, keepdims=True)
    left.semilogy(frequencies[shown], shares.T, color=colours[label], lw=1)
    left.plot([], [], color=colours[label], label=label)
    for size in np.linspace(0.7, 1.1, 6):
        disc = plt.Circle(centre, size * radius, fc=colours[label], alpha=0.07)
        right.add_patch(disc)
    right.scatter(*sketch_rng.normal(centre, 0.27, (7, 2)).T, s=18, c=colours[label])
    right.text(centre[0], centre[1] + 1.2 * radius, label, ha="center", size=12)
left.set(title="1. Describe the spectrum's shape", xlabel="Frequency (Hz)")
left.set_ylabel("Share of power (%)")
left.legend()
right.plot(2.5, -1.0, "X", color=plots.INK, markersize=10)
right.text(2.5, -1.5, "unknown", ha="center", size=12)
right.set(title="2. Give each class a soft region", xlim=(-1.4, 3.8), ylim=(-1.7, 2.7))
right.set(xlabel="Feature 1", ylabel="Feature 2", xticks=[], yticks=[], aspect="equal")
chapter.show(
    figure,
    "The idea. Left: the spectra of six trials of two movements. Right: a sketch of the "
    "EVM, to which a point outside every region is unknown.",
    alt="Two bundles of spectra with different shapes, beside two groups of points in "
    "soft discs and a cross outside both.",
)

# %% [markdown]
# The paper reports 91% accuracy, and says that the EVM beats seven other classifiers. We measure
# <data value='v.published'>87.5</data>% (95% confidence interval
# <data value='interval("table-1/evm/accuracy")'>79.8 to 95.2</data>), so [our
# verdict](#the-verdicts) on the number is
# <data value='verdict("table-1/evm/accuracy")'>near</data>. But a plain nearest neighbour does
# better on the same features, so the claim that the EVM beats it is
# <data value='verdict("evm-beats-knn")'>reversed</data>. For a person whom the model has never
# seen, the accuracy falls to <data value='v.new_subject'>26.7</data>%.

# %% [markdown]
# ## A spectrum in a few numbers
#
# In [lesson 1](where-emg-comes-from.ipynb) we saw that different muscles, at different depths, give
# different spectra. There we estimated the spectrum, or *power spectral density* (PSD), by
# averaging *periodograms*, the squared Fourier transforms of pieces of the signal. That
# *non-parametric* estimate is hundreds of noisy numbers. A *parametric* estimate fits a model with
# a dozen.
#
# <!-- slide: Two ways to estimate a spectrum
# - The spectrum is the *power spectral density* (PSD).
# - *Non-parametric*: average periodograms, and get hundreds of noisy numbers.
# - *Parametric*: fit a model with a dozen numbers.
# - Those numbers can be our features.
# -->
#
# We follow one recording through the method, after the usual band-pass filter of 20 to 450 Hz.

# %% samples="(?<=\\[).*(?=])"
import numpy as np

from emgrepro.data import load
from emgrepro.signals import band_pass

fingers = load("fingers", data, seed=seed)
fs = fingers.fs
pinch = fingers.select(subject="S1", label="thumb-index", trial=1).signals[0]
signal = 1000 * band_pass(pinch[0], 20, 450, fs=fs)  # channel 1, in millivolts
print(signal[5000:5008].round(3))

# %% tags=["hide-input"] slide="Close up, the next sample is predictable"
figure, (left, right) = plt.subplots(1, 2, figsize=(7.5, 2.5), width_ratios=(3, 2))
left.plot(np.arange(len(signal)) / fs, signal, color=colours["thumb-index"], lw=0.5)
left.set(title="The whole trial", xlabel="Time (s)", ylabel="Amplitude (mV)")
right.plot(1000 * np.arange(60) / fs, signal[5000:5060], ".-", c=colours["thumb-index"])
right.set(title="Sixty of its samples", xlabel="Time (ms)")
chapter.show(
    figure,
    "One channel of a pinch between thumb and index finger, after the filter.",
    alt="A noise-like trace of five seconds, beside a close-up in which it is a smooth curve.",
)

# %% [markdown]
# From far away the signal looks like noise, and we treat it as a *random process*. We assume that
# it is *stationary*: its statistics do not change during the trial. Close up it is a smooth curve,
# and you could guess the next dot from the last few.
#
# That is *linear prediction*, and **the best predictor depends on the spectrum.** In a slow signal,
# the next sample is nearly the same as this one. In a very fast one, it is nearly the opposite.
#
# ### One step back
#
# Start with the simplest rule: predict each sample as a multiple of the one before. The *prediction
# error* is
#
# <!-- slide: Predict each sample from the one before -->
#
# $$
# \text{error}[n] = x[n] + k\,x[n-1],
# $$
#
# where $x[n]$ is sample number $n$.
#
# The plus sign is a convention, and it means that the prediction itself is $-k\,x[n-1]$. So
# $k = -1$ says "the same again", and $k = +1$ says "the opposite". The number $k$ is called a
# *reflection coefficient*, a name that comes from the physics of echoes in layered rock and in
# tubes.
#
# *Burg's method* picks $k$ by *least squares*. It counts the *forward* prediction errors, and also
# the *backward* ones, of predicting each sample from the next. With $u$ for the later sample of
# each neighbouring pair and $v$ for the earlier one, the best value is
#
# <!-- slide: Burg's k has the least squared error -->
#
# $$
# k = \frac{-2\sum u\,v}{\sum (u^2 + v^2)},
# $$
#
# where the sums run over all the pairs of neighbours, $u$ and $v$. For the signal 1, 2, 2, 1, the pairs' products are 2, 4 and
# 2, which add up to 8. Their squares add up to 5 + 8 + 5 = 18. So $k = -16/18$, or about −0.89.


# %%
def best_k(later, earlier):
    return -2 * np.sum(later * earlier) / np.sum(later**2 + earlier**2)


slow = np.array([1, 2, 2, 1])
fast = np.array([1, -2, 2, -1])
for name, x in {"slow": slow, "fast": fast, "our recording": signal}.items():
    print(f"{name}: k = {best_k(x[1:], x[:-1]):.3f}")

# %% [markdown] tags=["derivation"]
# **Derivation: Burg's reflection coefficient**
#
# A pair has the forward error $u + kv$ and the backward error $v + ku$. Square them, and add up
# over all the pairs:
#
# $$
# E(k) = \sum \left[(u + kv)^2 + (v + ku)^2\right] = (1 + k^2) \sum (u^2 + v^2) + 4k \sum uv.
# $$
#
# This is a parabola in $k$ that opens upwards, so it is lowest where its slope is zero:
#
# $$
# \frac{dE}{dk} = 2k \sum (u^2 + v^2) + 4 \sum uv = 0
# \quad\Longrightarrow\quad
# k = \frac{-2 \sum uv}{\sum (u^2 + v^2)}.
# $$
#
# Since $(u \pm v)^2 \ge 0$, we have $2|uv| \le u^2 + v^2$, and so $|k| \le 1$. Put $k$ back into
# $E$, and you get $E(k) = (1 - k^2)\,E(0)$: prediction never raises the error.
#
# The mean of $x[n]\,x[n+m]$ is called the *autocorrelation* $R(m)$ at the *lag* $m$, and the PSD is
# its Fourier transform. Our $k$ estimates $-R(1)/R(0)$. The *Yule-Walker* method, which the paper
# also names, estimates $R$ first and solves for the predictor. Burg's method works on the samples
# directly.
#
# We check the formula against a numerical search for the lowest $E$.

# %% tags=["derivation"]
from scipy.optimize import minimize_scalar


def squared_error(k, u=signal[1:], v=signal[:-1]):
    return np.sum((u + k * v) ** 2 + (v + k * u) ** 2)


by_search = minimize_scalar(squared_error).x
by_formula = best_k(signal[1:], signal[:-1])
assert np.isclose(by_formula, by_search, rtol=0, atol=1e-6)
assert np.isclose(squared_error(by_formula), (1 - by_formula**2) * squared_error(0))
print(f"by the formula: {by_formula:.4f}, by search: {by_search:.4f}")

# %% [markdown]
# The slow signal gets a $k$ near −1, and the fast one a $k$ near +1. Our recording is very slow
# compared with its 4,000 samples a second, so its $k$ is close to −1. Amplifying a signal would
# change nothing: the top and the bottom of the fraction would grow alike.
#
# ### Many steps back
#
# One number says only "slow" or "fast". For more detail, Burg's method takes the errors that are
# left over, and does the same thing to *them*. Each round is a *stage*. It gives one more
# reflection coefficient, and reaches one more sample into the past. The number of stages is the
# model's *order*.
#
# The method keeps two lists of errors, `forward` and `backward`. Before the first stage nothing has
# been predicted, so both are the signal itself. Stages that feed one another so are said to be
# in *cascade*. (The code is the standard recursion. The paper's equation 5 differs: its second line
# delays the forward error in place of the backward one.)


# %% slide="Each stage predicts what the last one left"
def burg(x, order):
    """The first `order` reflection coefficients of one signal."""
    forward, backward = x, x
    coefficients = []
    for _ in range(order):
        later, earlier = forward[1:], backward[:-1]  # pair up the neighbours
        k = best_k(later, earlier)
        forward = later + k * earlier  # what this stage could not predict
        backward = earlier + k * later
        coefficients.append(k)
    return np.array(coefficients)


print(burg(signal, order=4).round(3))

# %% tags=["hide-input"] slide="The stages form a lattice filter"
figure, ax = plt.subplots(figsize=(7.5, 2.5))
ax.set(xlim=(-1.1, 9.9), ylim=(-0.75, 2.7), aspect="equal")
ax.set_axis_off()
wire = {"arrowstyle": "-|>", "color": plots.INK, "shrinkA": 0, "shrinkB": 9}
middle = {"ha": "center", "va": "center"}
ax.plot([7.9, 0, 0, 7.9], [1.8, 1.8, 0, 0], color=plots.INK, lw=1)
ax.plot([-0.3, 0], [0.9, 0.9], color=plots.INK, lw=1)
ax.text(-0.75, 0.9, "$x[n]$", size=13, **middle)
for stage, x0 in enumerate((0.3, 4.1), start=1):
    ax.add_patch(plt.Rectangle((x0, -0.5), 3.5, 2.75, fc="0.94", zorder=0))
    ax.text(x0 + 1.75, 2.5, f"Stage {stage}", size=12, **middle)
    ax.text(x0 + 0.65, 0, "delay", size=11, bbox={"fc": "white", "ec": "k"}, **middle)
    for y0, y1 in ((0, 1.8), (1.8, 0)):
        crossing = wire | {"color": "C0", "lw": 1.5}
        ax.annotate("", (x0 + 3.1, y1), (x0 + 1.35, y0), arrowprops=crossing)
        adder = {"boxstyle": "circle,pad=0.15", "fc": "white", "ec": "k"}
        ax.text(x0 + 3.1, y1, "+", size=13, bbox=adder, **middle)
        gain = rf"$\times k_{stage}$"
        ax.text(x0 + 1.3, 0.9 + 0.3 * (y0 - 0.9), gain, size=13, c="C0", **middle)
for y0, name in ((1.8, "forward\nerror"), (0, "backward\nerror")):
    ax.annotate("", (8.5, y0), (7.8, y0), arrowprops=wire)
    ax.text(8.35, y0, name, size=12, va="center")
chapter.show(
    figure,
    "Two stages of the function above, as a lattice filter. A delay is one sample.",
    alt="Two rails, for the forward and the backward error. In each stage the lower is "
    "delayed, and each is multiplied by k and added to the other.",
    of_data=False,
)

# %% [markdown]
# The crossing paths give this structure its name, a *lattice filter*. Adding stages never changes
# the earlier coefficients, and every one lies between −1 and 1. Both properties make them good
# features. The book's library has a faster version, which should agree with our NumPy.

# %%
from emgrepro.features import reflection_coefficients

print(reflection_coefficients(signal, order=4).round(3))

# %% [markdown]
# ### From reflection coefficients to a spectrum
#
# What have two stages predicted, all told? The first stage leaves the forward errors
# $x[n] + k_1 x[n-1]$, and the backward errors $x[n-1] + k_1 x[n]$. The second stage takes the
# forward error at $n$, and adds $k_2$ times the backward error at $n - 1$. Collect the terms, and
# you get
#
# $$
# \text{error}[n] = x[n] + \underbrace{k_1 (1 + k_2)}_{a_1}\,x[n-1] + \underbrace{k_2}_{a_2}\,x[n-2].
# $$
#
# So the two stages together predict each sample from the two before it, by taking $-a_1$ times the
# last and $-a_2$ times the one before. For $k_1 = -0.9$ and $k_2 = 0.5$ we get $a_1 = -1.35$ and
# $a_2 = 0.5$: "take 1.35 times the last sample, less half of the one before".
#
# The error is a weighted sum of a few samples, which is a *finite impulse response* (FIR) filter.
# Its weights are its *taps*. An *autoregressive* (AR) model says that this error is *white noise*,
# unpredictable and with a flat spectrum. The $a$'s are its *AR coefficients*, and hold the same
# information as the $k$'s. At order 4, they are the four numbers in the book's baseline, log TD-AR,
# that [lesson 4](fooling-yourself.ipynb) left unexplained.
#
# <!-- slide: The stages add up to an autoregressive model
# - *AR model*: a weighted sum of past samples, plus white noise
# - The weights $a_m$ are the *AR coefficients*.
# - The *Levinson-Durbin recursion* turns the $k$'s into the $a$'s.
# -->

# %%
from emgrepro.features import ar_coefficients

k1, k2 = burg(signal, order=2)
print(f"from our two stages: {k1 * (1 + k2):.3f}, {k2:.3f}")
print("from the library:  ", ar_coefficients(signal, order=2).round(3))

# %% [markdown]
# An AR model of order $p$ implies a smooth PSD. Its filter turns the signal into white noise, so it
# must damp each frequency by as much as the signal holds of it. Up to a constant factor,
#
# <!-- slide: An AR model implies a smooth spectrum -->
#
# $$
# P(f) = \frac{\sigma^2}{\left|1 + \sum_{m=1}^{p} a_m\, e^{-2\pi i\, m f / f_s}\right|^2},
# $$
#
# where $P(f)$ is the power at the frequency $f$, $f_s$ is the sampling rate, $\sigma^2$ is the
# variance of the last stage's errors, and $i$ is the imaginary unit. The denominator is the factor
# by which the filter multiplies a wave's power. Where that is small, the spectrum is high.

# %% tags=["hide-input"] slide="Twelve coefficients follow the spectrum"
figure, ax = plt.subplots(figsize=(7.5, 2.8))
frequencies, power = welch(signal, fs, nperseg=1024)
shown = frequencies <= 700
ax.plot(
    frequencies[shown],
    10 * np.log10(power / power.sum())[shown],
    c="0.7",
    label="non-parametric (Welch)",
)
for n_stages, style in ((2, "--"), (12, "-")):
    _, response = freqz(1, [1, *ar_coefficients(signal, n_stages)], frequencies, fs=fs)
    implied = np.abs(response) ** 2
    decibels = 10 * np.log10(implied / implied.sum())
    ax.plot(frequencies[shown], decibels[shown], style, label=f"AR, order {n_stages}")
ax.set(xlabel="Frequency (Hz)", ylabel="Share of power (dB)")
ax.legend()
chapter.show(
    figure,
    "The recording's spectrum, and the spectra that two of its AR models imply.",
    alt="A jagged spectrum with two smooth fits: one hump, and a curve that follows it closely.",
)

# %% [markdown]
# Too low an order smooths the spectrum: two coefficients can draw only one peak. Above 20 Hz,
# twelve follow it all the way down, though with some false peaks of their own. The order is a
# hyperparameter.

# %% [markdown] tags=["exercise"]
# **Exercise 1.** The step from reflection coefficients to AR coefficients works at any order. Call
# the AR coefficients so far, the $a$'s, `weights`. A new stage with the reflection coefficient `k`
# changes them: it adds `k` times the same list *in reverse order*. Then `k` itself goes on the end.
# Write that step.


# %% tags=["solution"]
def add_stage(weights, k):
    """The AR coefficients after one more stage.

    >>> print(add_stage(np.array([-0.9]), 0.5))
    [-1.35  0.5 ]
    """
    return np.append(weights + k * weights[::-1], k)


# %% [markdown] tags=["solution"]
# This is the *Levinson-Durbin recursion*. It shows why AR coefficients are less convenient as
# features: every new stage changes all of them.

# %% tags=["check"]
answer = add_stage(np.array([1.0, 2.0]), 0.5)
assert answer is not None, "Your function gives nothing back. Did you forget `return`?"
assert len(answer) == 3, (
    "A new stage adds one weight. Put k at the end, with np.append."
)
assert not np.allclose(answer, [1.5, 3, 0.5]), (
    "You added the weights in their own order. Reverse them with [::-1]."
)
assert np.allclose(answer, [2, 2.5, 0.5]), (
    "The new weights are the old ones plus k times their reverse, and then k."
)
print("Right. Stage by stage, that turns `burg` into `ar_coefficients`.")

# %% [markdown]
# ### The features of every trial
#
# The paper's *feature vector* is simply the reflection coefficients of both channels. We take order
# 12, and a whole trial of five seconds as one example, or *frame*.

# %%
filtered = band_pass(fingers.stack(), 20, 450, fs=fs)
reflections = reflection_coefficients(filtered, order=12)
print(reflections.shape)  # trials, channels, stages

# %% tags=["hide-input"] slide="Trials of one movement keep together"
figure, ax = plt.subplots(figsize=(6.5, 3.3))
is_first = (fingers.table["subject"] == "S1").to_numpy()
plots.scatter_classes(
    ax, reflections[is_first, :, 1], fingers.table["label"][is_first], labels
)
ax.set(xlabel="$k_2$ of channel 1", ylabel="$k_2$ of channel 2")
ax.locator_params(nbins=5)
figure.legend(loc="outside right center")
chapter.show(
    figure,
    "One subject's sixty trials, in just two of the 24 features.",
    alt="A scatter plot in which the six trials of each movement lie close together.",
)

# %% [markdown]
# Even in two of the 24 features, the six trials of a movement mostly keep together. The features
# ignore the amplifier's gain, but they are not quite blind to amplitude. These recordings hold
# mains interference, which takes a larger share of the spectrum when the muscle is weakly active.
#
# ## A classifier that can say *none of these*
#
# LDA and the nearest neighbour always answer with one of their classes, even if the wearer only
# scratches their nose. Noticing that a point belongs to no known class is *open-set recognition*,
# and the EVM <cite data-cite='rudd2018'>(Rudd et al., 2018)</cite> was invented for it.
#
# The EVM gives every training point a soft region, its *region of inclusion*: wide if the other
# classes are far away, and narrow if one is close. Space outside every region is unknown. The
# machine needs only distances. Its best-known rival, the *support vector machine*, draws the
# boundary with the widest gap between two classes. That is straight unless it is bent by a
# *kernel*, a function chosen to measure similarity. The EVM is non-linear without one.
#
# <!-- slide: Open-set recognition: say "none of these"
# - LDA and the nearest neighbour always name a known class.
# - The EVM gives each training point a soft *region of inclusion*.
# - *Margin*: half the distance to a point of another class
# - *Tail size*: how many of the smallest margins we keep
# -->
#
# To be able to draw it, we take three movements and the two features of the last picture, after
# standard scaling.

# %%
three = fingers.table.query("subject == 'S1' and label in ['thumb', 'index', 'middle']")
plane = reflections[three.index, :, 1]  # the second coefficient of both channels
plane = (plane - plane.mean(axis=0)) / plane.std(axis=0)
movement = np.array(three["label"], str)
print(plane.shape)

# %% [markdown]
# ### Step 1: measure the margins
#
# Take the first training point, a trial of the thumb. We measure its distance to every point of
# *another* class, and keep the six smallest. A fair decision boundary would run halfway to such a
# point, so we halve them. These halves are the point's *margins*, and how many of them we keep,
# here six, is the *tail size*.

# %%
other_points = plane[movement != movement[0]]
distances = np.linalg.norm(other_points - plane[0], axis=1)
margins = np.sort(distances)[:6] / 2
print(margins.round(2))

# %% [markdown]
# ### Step 2: a soft decision boundary
#
# We could draw a hard circle at the smallest margin. But with other training data that margin would
# be a little smaller or larger. So we ask how likely it is to lie beyond a given distance.
#
# *Extreme value theory* (EVT) studies the *tails* of distributions, their rare smallest and largest
# values. It says that the smallest of many values with a lower limit, as distances have, tends to
# follow a *Weibull distribution*. The result is *asymptotic*: it becomes exact only as the values
# grow in number. The distribution's *probability density*, the curve of how likely each value is,
# has two parameters, a *scale* and a *shape*. SciPy fits them by *maximum likelihood*, which picks
# those that make our six margins most likely.

# %%
from scipy.stats import weibull_min

shape, _, scale = weibull_min.fit(margins, floc=0)  # floc=0: distances start at zero
print(f"scale {scale:.2f}, shape {shape:.1f}")

# %% [markdown]
# The *inclusion probability* of a new point is the chance that the margin reaches beyond it:
#
# <!-- slide: A Weibull fit gives the inclusion probability -->
#
# $$
# \Psi(d) = \exp\left[-\left(\frac{d}{\lambda}\right)^{\kappa}\right],
# $$
#
# where $d$ is the new point's distance from our training point, $\lambda$ is the scale, and
# $\kappa$ is the shape. At $d = 0$ it is 1. At $d = \lambda$ it is $e^{-1}$, or 0.37, so the scale
# is roughly the radius of the region. The shape says how sharp its edge is. The probability is
# *radial*: it depends on the distance alone, whatever the direction.


# %%
def inclusion(distance):
    return np.exp(-((distance / scale) ** shape))


for share in (0.5, 1, 1.5):
    print(f"at {share} times the scale: {inclusion(share * scale):.2f}")

# %% [markdown] tags=["derivation"]
# **Derivation: why the smallest margin is Weibull**
#
# Suppose that the $n$ points of other classes fall independently. Suppose too that the chance of
# any one of them giving a margin below a small $d$ grows as a power, $c\,d^{\kappa}$. That holds
# for points spread evenly in $\kappa$ dimensions, since the volume of a ball grows in that way.
#
# The smallest margin exceeds $d$ only if all $n$ margins do. For a small $x$,
# $1 - x \approx e^{-x}$, so
#
# $$
# P(\text{smallest margin} > d) = \left(1 - c\,d^{\kappa}\right)^n \approx \exp\left(-n c\,d^{\kappa}\right).
# $$
#
# Write $\lambda = (nc)^{-1/\kappa}$, and this is
#
# $$
# \Psi(d) = \exp\left[-\left(\frac{d}{\lambda}\right)^{\kappa}\right],
# $$
#
# the Weibull *survival function*, SciPy's `weibull_min.sf`. (The paper calls it a density, and
# allows a third parameter, a *shift* of $d$, which we fix at zero.)
#
# The EVM then takes a liberty. A training point has only one smallest margin, so the machine fits
# the few smallest as if each were a draw of it. The fitted shape is therefore no count of
# dimensions, and $\Psi$ is a score and not a calibrated probability.
#
# The paper names EVT's two recipes. *Block maxima* takes the extreme of each block of data, which
# tends to a *generalised extreme value* (GEV) distribution; the Weibull is one of its three types.
# *Peaks over threshold* takes all the excesses over a threshold, which tend to a *generalised
# Pareto distribution* (GPD).
#
# We check by brute force, with 200 points in a cube of side 2 around the origin. A margin below $d$
# means a point in a ball of radius $2d$, so $\kappa = 3$ and $c = 4\pi/3$.

# %% tags=["derivation"]
clouds = np.random.default_rng(0).uniform(-1, 1, (4000, 200, 3))  # 4,000 repeats
smallest = np.linalg.norm(clouds, axis=2).min(axis=1) / 2
derived_scale = (200 * 4 * np.pi / 3) ** (-1 / 3)
for d in (0.05, 0.1, 0.15):
    derived, counted = np.exp(-((d / derived_scale) ** 3)), np.mean(smallest > d)
    assert abs(derived - counted) < 0.025
    print(f"beyond {d}: {derived:.2f} by the formula, {counted:.2f} by counting")

# %% tags=["hide-input"] slide="Inclusion falls across the margins"
figure, ax = plt.subplots(figsize=(6, 2.4))
reach = np.linspace(0, 1.6 * margins.max(), 200)
ax.plot(reach, inclusion(reach), label="inclusion probability")
ax.plot(
    margins,
    np.zeros(6),
    "|",
    markersize=16,
    mew=1.5,
    color="C5",
    label="the six margins",
)
ax.set(xlabel="Distance from the training point", ylabel=r"$\Psi$")
ax.legend()
chapter.show(
    figure,
    "The soft decision boundary of one training point.",
    alt="A curve that starts at one and falls to zero across the range of six marked margins.",
)

# %% [markdown]
# The library's EVM does those two steps for every training point. Its first point should get the
# scale and shape that SciPy gave us.

# %%
from emgrepro.models import ExtremeValueMachine

every_point = ExtremeValueMachine(tail_size=6, cover_threshold=None)
every_point.fit(plane, movement)
first = every_point.support_ == 0  # where it keeps training point number 0
print(
    "scale",
    every_point.scales_[first].round(2),
    "shape",
    every_point.shapes_[first].round(1),
)

# %% [markdown]
# ### Step 3: drop the points that say nothing new
#
# Many training points lie close together and say the same thing. If one point already *covers*
# another of its class, by including it with a high enough probability, we can drop the second. The
# *cover threshold* sets how high. The machine first keeps the point that covers the most others.
# Then it keeps the one that covers most of the rest, and so on until all are covered. This is
# *greedy set cover*, and the points that it keeps are the *extreme vectors*. (The paper describes
# them, more loosely, as the points in the tail of a class.)

# %%
small_evm = ExtremeValueMachine(tail_size=6, cover_threshold=0.3)
small_evm.fit(plane, movement)
print(f"It keeps {len(small_evm.extreme_vectors_)} of {len(plane)} training points")

# %% tags=["hide-input"] slide="A few extreme vectors cover each class"
figure, ax = plt.subplots(figsize=(5.5, 3.6))
axis = np.linspace(-3.5, 3.5, 120)
grid = np.dstack(np.meshgrid(axis, axis)).reshape(-1, 2)
regions = small_evm.inclusion_probability(grid).T.reshape(-1, 120, 120)
for label, psi in zip(small_evm.classes_, regions, strict=True):
    for level in (0.1, 0.5, 0.9):
        ax.contourf(axis, axis, psi, [level, 2], colors=colours[label], alpha=0.14)
plots.scatter_classes(ax, plane, three["label"], labels[:3])
ax.scatter(
    *small_evm.extreme_vectors_.T, s=90, fc="none", ec=plots.INK, label="extreme vector"
)
ax.set(xlabel="$k_2$ of channel 1 (scaled)", ylabel="$k_2$ of channel 2 (scaled)")
ax.legend(loc="center left", bbox_to_anchor=(1, 0.5))
chapter.show(
    figure,
    "The three regions of inclusion. The shading deepens at inclusion "
    "probabilities of 0.1, 0.5 and 0.9.",
    alt="Three groups of points, each inside soft discs around a few circled points.",
)

# %% [markdown]
# Each disc belongs to one extreme vector. One stray thumb trial lies close to the index finger, and
# gets only a small disc. The index finger's own disc is wide, because only one of its six margins
# is small. So regions may overlap.
#
# To classify a new point, the EVM asks every extreme vector for its inclusion probability, and
# **the largest wins**. We try a point among the thumbs, and one in a far corner.

# %%
probes = np.array([plane[:6].mean(axis=0), [3, -3]])
print(small_evm.classes_)
print(small_evm.inclusion_probability(probes).round(2))

# %% [markdown]
# The thumb includes the first point. **No class includes the second**, so the EVM could *reject* it
# as unknown. Unlike a classifier's usual probabilities, a row need not add up to 1.
#
# The slider shows what the tail size does. A short tail holds only the smallest margins, which
# keeps the regions tight. A longer one lets them grow.

# %% tags=["hide-input"] slide="A longer tail widens the regions"
frames = {}
for tail in (2, 3, 4, 6, 8, 10, 12):
    machine = ExtremeValueMachine(tail_size=tail).fit(plane, movement)
    regions = machine.inclusion_probability(grid).T.reshape(-1, 120, 120)
    marks = [
        plots.Mark("rings", *machine.extreme_vectors_.T, plots.INK, "extreme vector")
    ]
    for label, psi in zip(machine.classes_, regions, strict=True):
        contours = contour_generator(axis, axis, psi).lines(0.5)
        boundary = np.vstack(
            [part for line in contours for part in (line, [np.nan] * 2)]
        )
        marks.append(plots.Mark("line", *boundary.T, colours[label]))
        marks.append(
            plots.Mark("dots", *plane[movement == label].T, colours[label], str(label))
        )
    frames[f"Tail of {tail}: {len(machine.extreme_vectors_)} extreme vectors"] = marks
chapter.explore(
    plots.explorer(
        frames, xlabel="k₂ of channel 1 (scaled)", ylabel="k₂ of channel 2 (scaled)"
    ),
    "Tail size",
    "The lines mark where each class's inclusion probability is 0.5.",
    alt="Three groups of points inside decision boundaries that depend on the chosen tail size.",
)

# %% [markdown] tags=["exercise"]
# **Exercise 2.** Write the EVM's last step. `claims` has one inclusion probability for each class,
# like the row that each of our two points got. Answer with the class that has the largest, unless
# even that is below `threshold`.


# %% tags=["solution"]
def decide(claims, classes, threshold):
    """The class with the largest inclusion probability, or "unknown".

    >>> print(decide(np.array([0.2, 0.7]), ["index", "thumb"], threshold=0.5))
    thumb
    """
    if claims.max() < threshold:
        return "unknown"
    return classes[claims.argmax()]


# %% [markdown] tags=["solution"]
# A higher *rejection threshold* turns away more unknown movements, and also more known ones. The
# last part of the audit measures that trade.

# %% tags=["check"]
answer = decide(np.array([0.6, 0.9, 0.0]), ["a", "b", "c"], 0.5)
assert answer is not None, "Your function gives nothing back. Did you forget `return`?"
assert isinstance(answer, str), "That is a number. Look its class up in `classes`."
assert answer != "a", (
    "You took the first class above the threshold. Take the strongest."
)
assert answer == "b", (
    "A strong claim was turned away. Compare only the largest with the threshold."
)
weak = np.array([0.3, 0.4, 0.0])
assert decide(weak, ["a", "b", "c"], 0.5) == "unknown", (
    'A weak claim was accepted. Answer "unknown" when the largest single claim is below the threshold.'
)
assert decide(weak, ["a", "b", "c"], 0.2) == "b", (
    "Use the threshold that your function is given."
)
print("Right. Your classifier can say 'none of these'.")

# %% [markdown]
# ## The whole method
#
# Now we put the halves together, on all eight subjects and all 24 features.

# %% tags=["hide-input"] slide="The whole method, on one trial"
from sklearn.preprocessing import StandardScaler

figure, axes = plots.stages(
    ["Trial, two channels", "Band-pass filter", "Burg's method"],
    ["Standard scaling", "Extreme Value Machine"],
    then=["Decision"],
)
vectors = reflections.reshape(len(reflections), -1)
early = (fingers.table["trial"] <= 4).to_numpy()
row = fingers.table.query("subject == 'S1' and label == 'thumb-index'").index[4]
standard = StandardScaler().fit(vectors[early]).transform(vectors)
machine = ExtremeValueMachine(27, 0.3, metric="cosine")
machine.fit(standard[early], fingers.table["label"][early])
for ax, pair in zip(axes[:2], (fingers.signals[row], filtered[row]), strict=True):
    excerpt = pair[:, 5000:5400] - pair[:, 5000:5400].mean(axis=1, keepdims=True)
    ax.plot(excerpt.T / np.ptp(excerpt, axis=1) - [0, 1.1], lw=0.7)
for ax, values in zip(axes[2:4], (vectors[row], standard[row]), strict=True):
    ax.bar(range(24), values, color=["C0"] * 12 + ["C1"] * 12)
psi = machine.inclusion_probability(standard[[row]])[0]
axes[4].bar(range(len(psi)), psi, color=[colours[c] for c in machine.classes_])
axes[4].plot(range(len(psi)), 0 * psi, "|", color=plots.INK, markersize=4)
axes[4].set_ylim(-0.08, 1.05)
winner = machine.predict(standard[[row]])[0]
axes[5].text(0.5, 0.5, winner, ha="center", va="center", size=15, c=colours[winner])
chapter.show(
    figure,
    "The pipeline, on one test trial of a thumb-index pinch: 100 ms of both channels, "
    "the 24 features before and after scaling, and each class's inclusion probability. "
    "Blue blocks are fitted to data.",
    alt="Six blocks with miniatures: raw traces, filtered traces, bars of reflection "
    "coefficients, scaled bars, bars of inclusion probability, and a movement's name.",
)

# %% [markdown]
# The paper gives three hyperparameters: a tail size of 27, a cover threshold of 0.3, and the
# *cosine distance*. That distance looks only at the angle between two points, seen from the origin.
# It is 0 for the same direction, and 1 at right angles. The regions are then cones, and not discs.
#
# Trials 1 to 4 train, and trials 5 and 6 test, in one model for all subjects. In scikit-learn, such
# a fixed split is a `PredefinedSplit`.
#
# <!-- slide: The paper's experiment
# - Eight subjects; trials 1 to 4 train, 5 and 6 test.
# - Tail size 27, cover threshold 0.3, cosine distance
# - No order is given. Ours, 12, scored best on test trials.
# - That choice is data leakage.
# -->

# %%
from sklearn.pipeline import make_pipeline
from sklearn.preprocessing import StandardScaler

from emgrepro import evaluation as ev

X = reflections.reshape(len(reflections), -1)  # both channels side by side
paper_split = ev.trial_split(fingers.table, test_trials=[5, 6])
paper_evm = make_pipeline(
    StandardScaler(),
    ExtremeValueMachine(tail_size=27, cover_threshold=0.3, metric="cosine"),
)
outcome = ev.evaluate(paper_evm, X, fingers.table, paper_split, "published")
print(f"EVM: {outcome.accuracy.mean():.1f}%")

# %% [markdown]
# The EVM scores <data value='v.published'>87.5</data>%, against the paper's 91%. The paper does not
# give its order, and says that it tuned for the best accuracy. So we chose 12 because it scores
# best on the test trials. That is data leakage, the third kind of lesson 4, and the audit measures
# what it is worth.
#
# Is the EVM the reason for this score? We hand the same features to the simplest classifier that we
# know. We also try the EVM on new people, by leave-one-subject-out cross-validation
# (`LeaveOneGroupOut`).

# %%
from sklearn.neighbors import KNeighborsClassifier

nearest = make_pipeline(StandardScaler(), KNeighborsClassifier(1, metric="cosine"))
by_neighbour = ev.evaluate(nearest, X, fingers.table, paper_split, "published")
print(f"Nearest neighbour: {by_neighbour.accuracy.mean():.1f}%")

left_out = ev.subject_folds(fingers.table)
on_strangers = ev.evaluate(paper_evm, X, fingers.table, left_out, "new-subject")
print(f"EVM on a new person: {on_strangers.accuracy.mean():.1f}%")

# %% tags=["hide-input"]
chapter.note(
    lesson={
        "neighbour": by_neighbour.accuracy.mean(),
        "new": on_strangers.accuracy.mean(),
    }
)

# %% [markdown]
# The nearest neighbour scores <data value='v.lesson.neighbour'>95.0</data>%. So it is the features
# that do the work. What the EVM offers here is a smaller model, since it keeps only
# <data value='v.n_vectors_published'>103</data> of the <data value='v.n_training_trials'>320</data>
# training trials, and a built-in way to say "unknown". The audit shows that a nearest neighbour can
# be taught that too.
#
# <!-- slide: The features do the work, not the EVM
# - The paper: 91%. Our EVM: <data value='v.published'>87.5</data>%.
# - A nearest neighbour on the same features: <data value='v.lesson.neighbour'>95.0</data>%
# - The EVM on a new person: <data value='v.lesson.new'>24.0</data>%, where chance is 10%
# -->
#
# On a new person, the EVM scores <data value='v.lesson.new'>24.0</data>%, where guessing gives 10%.
# The shape of a spectrum depends on the arm and the electrodes, and not only on the movement. (The
# score at the start is a little higher, because the audit tunes the hyperparameters afresh.)

# %% [markdown] tags=["exercise"]
# **Exercise 3.** Perhaps the EVM loses because it throws training points away. Write `make_evm`,
# which builds the paper's pipeline with another cover threshold. Then evaluate it on `paper_split`
# with thresholds of 0.3, 0.6 and 0.9, and with `None`, which drops no point. May you report the
# best of the four as a fair score?


# %% tags=["solution"]
def make_evm(cover_threshold):
    """The paper's pipeline, with this cover threshold.

    >>> print(make_evm(0.9)[-1].cover_threshold)
    0.9
    """
    machine = ExtremeValueMachine(27, cover_threshold, metric="cosine")
    return make_pipeline(StandardScaler(), machine)


for cover in (0.3, 0.6, 0.9, None):
    attempt = ev.evaluate(make_evm(cover), X, fingers.table, paper_split, "published")
    print(f"{cover}: {attempt.accuracy.mean():.1f}%")

# %% [markdown] tags=["solution"]
# A higher threshold lets each point stand in for fewer others, so more points stay, and the EVM
# comes closer to a nearest neighbour. With no point dropped, most of the gap is closed. But the
# best of the four was picked by the test trials, so it is not a fair score. The audit makes this
# choice inside the training trials.

# %% tags=["check"]
answer = make_evm(0.7)
assert answer is not None, "Your function gives nothing back. Did you forget `return`?"
assert hasattr(answer, "steps") and isinstance(answer[0], StandardScaler), (
    "The features need scaling first. Put a StandardScaler and the EVM in a pipeline."
)
assert answer[-1].cover_threshold == 0.7, "Pass the function's argument on to the EVM."
assert (answer[-1].tail_size, answer[-1].metric) == (27, "cosine"), (
    "Keep the paper's other hyperparameters: a tail of 27 and the cosine distance."
)
print("Right. Now evaluate it with each of the thresholds.")

# %% [markdown] tags=["investigation"]
# **Investigation.** A hand cannot wait five seconds, so a live system works on short sliding
# windows. Predict the accuracy with a window of 250 ms. Then compute the features from one window
# in the middle of each trial, plot both classifiers' accuracy against its length, and explain the
# curve.

# %% tags=["worked"]
window_ms = [100, 250, 500, 1000]
midpoint = filtered.shape[-1] // 2
curves = {"EVM": [], "Nearest neighbour": []}
for ms in window_ms:
    window = filtered[..., midpoint : midpoint + round(ms * fs / 1000)]
    X_short = reflection_coefficients(window, order=12).reshape(len(window), -1)
    for curve, candidate in zip(curves.values(), (paper_evm, nearest), strict=True):
        tried = ev.evaluate(candidate, X_short, fingers.table, paper_split, "published")
        curve.append(tried.accuracy.mean())
curves["EVM"].append(outcome.accuracy.mean())  # the whole trial
curves["Nearest neighbour"].append(by_neighbour.accuracy.mean())

# %% tags=["worked"]
import matplotlib.pyplot as plt

length_figure, length_ax = plt.subplots(figsize=(6.5, 2.8))
ticks = [*window_ms, round(1000 * filtered.shape[-1] / fs)]
for legend, curve in curves.items():
    length_ax.semilogx(ticks, curve, "o-", label=legend)
length_ax.axhline(10, color="0.5", linestyle=":", label="chance")
length_ax.set(xlabel="Window length (ms)", ylabel="Accuracy (%)", ylim=(0, 100))
length_ax.set_xticks(ticks, ticks)
length_ax.minorticks_off()
length_ax.legend(loc="upper left")
chapter.show(
    length_figure,
    "Accuracy from one window of each trial. The last point is the whole trial.",
    alt="Two curves of accuracy that rise with the window's length.",
)
chapter.note(at_250_ms={"evm": curves["EVM"][1], "nn": curves["Nearest neighbour"][1]})

# %% [markdown] tags=["worked"]
# Accuracy falls steadily as the window shrinks. At 250 ms the EVM scores
# <data value='v.at_250_ms.evm|digits(0)'>54</data>%, and the nearest neighbour
# <data value='v.at_250_ms.nn|digits(0)'>54</data>%.
#
# A reflection coefficient is an *estimate* from a random signal, and its variance grows as the
# samples get fewer. The movements differ only slightly in these coefficients, so that noise soon
# blurs them. The headline accuracy therefore owes much to five seconds of signal. We kept one
# window from each trial, and the order that suited whole trials; a live system would train on all
# its windows, and could do better.

# %% [markdown]
# ## Take-aways
#
# - How best to predict a signal from its own past tells the shape of its spectrum. Burg's method
#   does that one stage at a time, and each stage gives a reflection coefficient.
# - A dozen reflection coefficients for each channel describe a finger movement well, whatever the
#   amplifier's gain.
# - The EVM fits a Weibull distribution to each training point's margins, and so can reject the
#   unknown.
# - Here the EVM gives a smaller model than a nearest neighbour, but not a more accurate one. Always
#   try a simple baseline.
# - High accuracy on known people says little about a new one.

# %% [markdown]
# ## The audit
#
# The lesson ends here. The rest of the chapter checks the paper's claims one by one, by [the book's
# rules](method.md). Its code is folded away.
#
# ### What the paper leaves open
#
# A paper cannot state everything, so whoever reruns it must fill some gaps. One way of filling them
# is an *interpretation*. These are ours, fixed before the full run, knowing [a rough
# pilot](method.md#interpretations) that had used the same ones.
#
# <data value='readings()'>*(The built book has a table here.)*</data>
#
# ### The paper's table beside ours
#
# First we follow the protocol as we interpret it, leak included. The order, and each rival
# classifier's hyperparameters, are those that score best on the test trials.
#
# Two of the rivals are a support vector machine (SVM) and nearest neighbours (KNN). A *decision
# tree* (DT) asks a chain of yes-or-no questions about single features. A *random forest* (RF)
# averages many such trees, and *XGBoost* (XGB) adds trees that correct the earlier ones. *Logistic
# regression* (LR) turns weighted sums of the features into probabilities. *Gaussian naive Bayes*
# (GNB) fits a bell curve to each feature of each class, naively taking the features as independent.
#
# You met precision $P$ and recall $R$ in [lesson 3](first-classifier.ipynb). The *F1 score* is
# their harmonic mean, $2PR / (P + R)$.

# %% tags=["hide-input"]
recordings = load(
    "fingers", data, subjects=subjects or (2 if quick else None), seed=seed
)
signals, table = recordings.stack(), recordings.table
coefficients = cached_transform(
    paper.make_features(fs, order=max(*orders, 20)), signals
)

# %% tags=["hide-input"]
split = ev.trial_split(table, test_trials=[5, 6])
chosen, evm = ev.tune_on_test(
    paper.make_classifier(), {"order__order": orders}, coefficients, table, split
)
published_order = chosen["order__order"]
rivals = paper.rivals(seed)
if quick:
    rivals = {name: (model, {}) for name, (model, _) in rivals.items()}

as_published = {"EVM": evm}
for name, (model, grid) in rivals.items():
    classifier = paper.make_classifier(model, published_order)
    _, as_published[name] = ev.tune_on_test(
        classifier, grid, coefficients, table, split
    )

# %% tags=["hide-input"]
counts = {
    name: ev.confusions(run.predictions, labels) for name, run in as_published.items()
}
for name, metric in product(counts, chapter.published("table-1")):
    chapter.measure(("table-1", name, metric), counts[name], ev.METRICS[metric])
for name in rivals:
    chapter.compare(
        f"evm-beats-{name.lower()}", evm.accuracy, as_published[name].accuracy
    )
unevenness = {name: ev.recalls(matrix).std(axis=1) for name, matrix in counts.items()}
for name in ("KNN", "SVM"):
    chapter.compare(
        f"evm-steadier-than-{name.lower()}", unevenness[name], unevenness["EVM"]
    )
chapter.note(published_order=published_order, n_test_trials=len(evm.predictions))

# %% [markdown]
# ### The verdicts
#
# <data value='paper_table("table-1")'>*(The built book has a table here.)*</data>
#
# Read down the accuracy column. The pattern is the paper's: the EVM, the SVM with its radial kernel
# and the nearest neighbours, which all work from nearby points, do well. Logistic regression, whose
# decision boundaries are linear, and naive Bayes, which fits one Gaussian to each class, do badly.
# That is what one model for all subjects should give, because each movement is then a scatter of
# small clusters, one for each person.
#
# The order among the best differs. Our rivals reach more than the paper's did, the random forest
# most of all. The paper does not give the hyperparameters that would say why.
#
# The paper also says that the EVM's accuracy is steady from movement to movement, where KNN's is
# not and the SVM's is less uneven than KNN's. We take that as a claim that the EVM is the steadiest
# of the three. The next figure shows ours.

# %% tags=["hide-input"]
by_class = pd.DataFrame(
    {name: ev.recalls(counts[name].sum(axis=0)) for name in ("EVM", "SVM", "KNN")},
    labels,
)
chapter.table("per-class", by_class.rename_axis("movement"))
chapter.show(
    plots.per_class(by_class),
    "Accuracy by movement, our version of the paper's Figure 4.",
    alt="Grouped bars of accuracy for ten movements and three classifiers.",
)

# %% [markdown]
# A steady classifier would have bars of equal height. The EVM's are the most uneven of the three,
# and its weakest movement is the index finger.
#
# The next table tests each of the paper's "EVM beats…" claims by the paired test of [lesson
# 5](how-sure.ipynb). A positive number is in the paper's favour.
#
# <data value='other_claims()'>*(The built book has a table here.)*</data>
#
# So the EVM clearly beats three of its seven rivals, loses to two, and cannot be told from the
# other two. The paper's second table quotes other people's results on these recordings. The two
# that exceed its own, references 34 and 35, are for five classes, and the other two for all ten.
#
# <data value='paper_table("table-2", transpose=True)'>*(The built book has a table here.)*</data>
#
# ### How many test trials were there?
#
# An accuracy is a whole number of trials, divided by the size of the test set. With 160 test
# trials, for example, you can score 90.6% or 91.25%, but not 91.0%. (The paper gives other scores
# to one decimal, so we read its 91 as 91.0.) So we can work backwards, and ask which sizes could
# give all eight accuracies of the paper's Table I.

# %% tags=["hide-input"]
printed = chapter.published("table-1")["accuracy"].to_numpy()
sizes = [
    n
    for n in range(1, 401)
    if np.allclose(np.round(printed * n / 100) * 100 / n, printed, 0, 0.05)
]
n_possible = np.isclose(np.round(printed * 1.6) / 1.6, printed, 0, 0.05).sum()
chapter.note(smallest_test_size=sizes[0], n_possible_with_160=n_possible)

# %% [markdown]
# The smallest size that fits is <data value='v.smallest_test_size'>200</data>, which is ten
# subjects' worth. The eight subjects that the paper describes give
# <data value='v.n_test_trials'>160</data> test trials, and that size fits only
# <data value='v.n_possible_with_160'>2</data> of the eight accuracies. The public files are
# numbered from S1 to S10, without S3 and S7, so the authors may have had two subjects that we lack.
# That alone could move the result by a few points.
#
# ### Without the leak, and on a new person
#
# Now every choice moves inside the training trials, by cross-validation (`GridSearchCV`). First we
# choose the order in that way. Then we choose the tail size and the cover threshold too, since the
# authors tuned those as well. For a new person, that cross-validation holds out subjects in place
# of trials.

# %% tags=["hide-input"]
order_grid = {"order__order": orders[-3:] if quick else orders}
evm_grid = {"model__tail_size": [9, 27, 81], "model__cover_threshold": [0.3, 0.9]}
evm_grid = {"model__tail_size": [9, 27]} if quick else evm_grid


def tuned(classifier, grid, splits=split, protocol="clean", groups="trial"):
    n_folds = min(4, table[groups].iloc[splits[0].train].nunique())
    search = GridSearchCV(classifier, grid, cv=GroupKFold(n_folds), error_score="raise")
    return ev.evaluate(
        search,
        coefficients,
        table,
        splits,
        protocol,
        groups=groups,
        keep=lambda s: s.best_params_,
    )


order_in_training = tuned(paper.make_classifier(), order_grid)
clean = tuned(paper.make_classifier(), order_grid | evm_grid)
inner = "subject" if len(recordings.subjects) > 2 else "trial"
new_subject = tuned(
    paper.make_classifier(),
    order_grid | evm_grid,
    ev.subject_folds(table),
    "new-subject",
    inner,
)
clean_settings = clean.kept[0]

# %% tags=["hide-input"]
scores = {
    "published": evm.accuracy,
    "clean": clean.accuracy,
    "new-subject": new_subject.accuracy,
}
chapter.protocols(scores)
chapter.show(
    plots.protocols(
        scores, chapter.published("table-1/evm/accuracy"), chance=100 / len(labels)
    ),
    "The EVM under the three protocols. Small dots are subjects; bars are 95% confidence intervals.",
    alt="Dot plot of accuracy under the published, clean and new-subject protocols.",
)
steps = {
    "as published": evm.accuracy,
    "order chosen in training": order_in_training.accuracy,
    "tail and cover too (clean)": clean.accuracy,
}
chapter.table("leaks", pd.DataFrame(steps))
chapter.note(clean_order=clean_settings["order__order"])
kept_vectors = {
    "n_vectors_published": paper.make_classifier(order=published_order),
    "n_vectors_clean": paper.make_classifier().set_params(**clean_settings),
}
training = coefficients[split[0].train], table["label"][split[0].train]
chapter.note(
    **{k: len(model.fit(*training)[-1].support_) for k, model in kept_vectors.items()}
)
chapter.note(n_training_trials=len(split[0].train))
chapter.note(clean_cover=clean_settings.get("model__cover_threshold", 0.3))
chapter.note(clean_at_paper_settings=order_in_training.accuracy.mean())
chapter.note(order_leak=(evm.accuracy - order_in_training.accuracy).mean())
chapter.show(
    plots.ladder(steps),
    "Removing one leak at a time.",
    alt="Accuracy at three steps from the published to the clean protocol, and each step's change.",
)

# %% [markdown]
# In the first figure, the top two rows are level, and the row for a new person lies far to the
# left, at <data value='v.new_subject'>26.7</data>%. The second figure shows that the two level rows
# hide a fall and a rise.
#
# The fall is the leak. Choosing the order on the test trials is worth
# <data value='v.order_leak'>6.9</data> points, and without it the paper's hyperparameters give
# <data value='v.clean_at_paper_settings'>80.6</data>%. That is a lot for one choice among seven,
# but with so few test trials luck has plenty of room.
#
# The last step *raises* the accuracy again, to <data value='v.clean'>87.5</data>%. It removes the
# remaining leak, but it also lets the training trials choose the hyperparameters afresh. They pick
# order <data value='v.clean_order'>6</data> and a cover threshold of
# <data value='v.clean_cover'>0.9</data>, which keeps <data value='v.n_vectors_clean'>160</data>
# trials where the paper's threshold kept <data value='v.n_vectors_published'>103</data>. This is
# how a `clean` score can match or exceed the `published` one: it is free to retune what the paper
# fixed.
#
# The rivals deserve the same treatment. In the right-hand column below, their hyperparameters are
# chosen in the training trials, at the order that the EVM chose.


# %% tags=["hide-input"]
def clean_rival(name):
    model, grid = rivals[name]
    return tuned(
        paper.make_classifier(model, clean_settings["order__order"]), grid
    ).accuracy


tested = ["SVM", "KNN", "LR"] if quick else list(rivals)
clean_scores = {"EVM": clean.accuracy} | dict(
    zip(tested, ev.fan_out(clean_rival, tested), strict=True)
)
chapter.table(
    "classifiers",
    pd.DataFrame(
        [
            (name, as_published[name].accuracy.mean(), by_subject.mean())
            for name, by_subject in clean_scores.items()
        ],
        columns=["classifier", "tuned on the test trials", "tuned in training"],
    ),
    "Accuracy (%) of each classifier, by where its hyperparameters were chosen.",
)

# %% [markdown]
# Most classifiers score lower in the right-hand column. The order has changed too, so that is not
# the leak alone. The nearest neighbours, at
# <data value='cell("classifiers", "KNN", "tuned in training")'>90.0</data>%, and the SVM, at
# <data value='cell("classifiers", "SVM", "tuned in training")'>90.6</data>%, are still ahead of the
# EVM, but by less.
#
# ### Other interpretations
#
# Would another way of filling the gaps have given the paper's 91%? We try every combination of five
# open choices, on the paper's split. Two of them need a word. *Windows* cuts each trial into pieces
# of 500 ms, and adds up their probabilities so that a trial still gets one answer. The *shifted*
# Weibull fit follows the library that the paper used, which scales the distances by 0.55 and fits
# their negatives.
#
# In the figure, each column is one interpretation. Its score is the dot at the top, and the marks
# below the dot say which options it took.

# %% tags=["hide-input"]
bands = {"20-450 Hz": (20, 450), "above 20 Hz": (20, None), "none": (None, None)}
fits = {"plain": {}, "shifted": {"weibull": "shifted", "margin_scale": 0.55}}
lengths = {"whole trials": signals.shape[-1], "windows": round(0.5 * fs)}
sweep_orders = [12] if quick else [4, 8, 12, 20]
bands = {name: bands[name] for name in list(bands)[:: 2 if quick else 1]}


def score_readings(reading):
    band, unit = reading
    pieces, rows = ev.cut(band_pass(signals, *bands[band], fs=fs), table, lengths[unit])
    features, found = reflection_coefficients(pieces, max(sweep_orders)), []
    for order, fit, models in product(sweep_orders, fits, ["one for all", "one each"]):
        classifier = paper.make_classifier(
            ExtremeValueMachine(metric="cosine", **fits[fit]), order
        )
        splits = ev.trial_split(rows, [5, 6], per_subject=models == "one each")
        run = ev.evaluate(
            classifier, features, rows, splits, "published", probabilities=True
        )
        trials = run.predictions.drop_duplicates("recording")
        votes = fuse(run.probabilities.to_numpy().reshape(len(trials), -1, len(labels)))
        accuracy = 100 * np.mean(
            np.array(labels)[votes.argmax(axis=1)] == trials["label"]
        )
        found.append((band, unit, order, fit, models, accuracy))
    return found


choices = ["filter", "samples", "order", "Weibull fit", "models"]
found = [
    row for rows in ev.fan_out(score_readings, product(bands, lengths)) for row in rows
]
sweep = pd.DataFrame(found, columns=[*choices, "accuracy"]).set_index(choices)[
    "accuracy"
]

# %% tags=["hide-input"]
target = chapter.published("table-1/evm/accuracy")
chapter.table("readings", sweep)
chapter.table("choices", ev.choice_effects(sweep))
chapter.note(n_readings=len(sweep), best_reading=sweep.max(), worst_reading=sweep.min())
chapter.note(percent_reaching=100 * (sweep >= target).mean())
chapter.show(
    plots.all_readings(
        sweep,
        target,
        ("20-450 Hz", "whole trials", published_order, "plain", "one for all"),
    ),
    "Every interpretation, in order. A heading gives the gap between its best and worst option.",
    alt="Sorted accuracies of all interpretations, above a chart of the options that each one took.",
)

# %% [markdown]
# The <data value='v.n_readings'>96</data> interpretations run from
# <data value='v.worst_reading'>57.5</data>% to <data value='v.best_reading'>98.1</data>%, and
# <data value='v.percent_reaching|digits(0)'>36</data>% of them reach the published 91%. So the
# paper's number is within reach, and it cannot tell us which one its authors took.
#
# Look for a row whose marks gather at one end. The clearest is the choice between whole trials,
# which average <data value='cell("choices", ["samples", "whole trials"], "accuracy")'>75.4</data>%,
# and windows, which average
# <data value='cell("choices", ["samples", "windows"], "accuracy")'>91.4</data>% and give the EVM
# ten times as many training points. The filter comes next.
#
# ### Why does the filter matter so much?
#
# The band above 450 Hz holds only <data value='v.power_above_450'>0.3</data>% of the power. Why
# should removing it matter? We asked that only after seeing the interpretations above, and here is
# our guess. Burg's method spends its stages on all frequencies alike, from 0 to 2,000 Hz, whether
# they are strong or weak. The empty band is over three quarters of that range, so most stages may
# be wasted on describing noise.
#
# The guess makes three predictions. The low-pass side of the filter should do the work, and not the
# high-pass side. Lowering the sampling rate, which also removes the empty band, should do about as
# well. And without the filter, the later coefficients should differ even between repeats of one
# movement.

# %% tags=["hide-input"]
treatments = {
    "no filter": lambda x: x,
    "high-pass at 20 Hz": lambda x: band_pass(x, 20, None, fs=fs),
    "low-pass at 450 Hz": lambda x: band_pass(x, None, 450, fs=fs),
    "20-450 Hz": lambda x: band_pass(x, 20, 450, fs=fs),
    "resampled to 1 kHz": lambda x: resample_poly(x, 1, 4, axis=-1, padtype="mean"),
    "20-450 Hz, causal": lambda x: band_pass(x, 20, 450, fs=fs, causal=True),
}


# %% tags=["hide-input"]
def try_treatment(name):
    features = reflection_coefficients(treatments[name](signals), 12)
    accuracy = ev.evaluate(
        paper.make_classifier(), features, table, split, "published"
    ).accuracy
    flat = pd.DataFrame(features.reshape(len(table), -1))
    repeats = flat - flat.groupby([table["subject"], table["label"]]).transform("mean")
    return accuracy, 100 * (repeats.var() / flat.var()).to_numpy().reshape(2, 12).mean(
        axis=0
    )


by_treatment, noise_shares = (
    pd.DataFrame(dict(zip(treatments, part, strict=True)))
    for part in zip(*ev.fan_out(try_treatment, treatments), strict=True)
)
frequencies, power = welch(signals[::6], fs, nperseg=400)
above = 100 * np.median(power[..., frequencies > 450].sum(axis=-1) / power.sum(axis=-1))

# %% tags=["hide-input"]
noise_shares.index = pd.RangeIndex(1, 13, name="stage")
figure, (left, right) = plt.subplots(1, 2, figsize=(7.5, 3.8), width_ratios=(1.1, 1))
plots.subject_points(left, dict(by_treatment))
noise_shares[["no filter", "20-450 Hz", "resampled to 1 kHz"]].plot(
    ax=right, marker="o"
)
right.set(
    xlabel="Stage $m$", ylabel="Variance of $k_m$ between repeats (%)", ylim=(0, 100)
)
right.set_xticks(range(2, 13, 2))
chapter.table(
    "filters", by_treatment.mean().rename("accuracy").rename_axis("treatment")
)
chapter.table("variance-between-repeats", noise_shares)
chapter.note(power_above_450=above)
chapter.note(filter_gain=(by_treatment["20-450 Hz"] - by_treatment["no filter"]).mean())
chapter.show(
    figure,
    "Left: the EVM at order 12 after each treatment. Right: the share of each coefficient's "
    "variance that lies between repeats of one movement by one subject, and so tells nothing.",
    alt="Accuracy for six treatments, and the noise share of each coefficient for three of them.",
)

# %% [markdown]
# All three predictions hold. On the left, the low-pass alone gives
# <data value='cell("filters", "low-pass at 450 Hz", "accuracy")'>87.5</data>% and a lower sampling
# rate gives <data value='cell("filters", "resampled to 1 kHz", "accuracy")'>84.4</data>%, while the
# high-pass alone gives only
# <data value='cell("filters", "high-pass at 20 Hz", "accuracy")'>70.6</data>%.
#
# On the right, the curve without a filter climbs. For the tenth coefficient,
# <data value='cell("variance-between-repeats", 10, "no filter")|digits(0)'>64</data>% of the
# variance is mere difference between repeats, against
# <data value='cell("variance-between-repeats", 10, "20-450 Hz")|digits(0)'>24</data>% with the
# filter. Standard scaling then gives those noisy coefficients as much say in the distance as the
# useful ones.
#
# At order 12 the filter is worth <data value='v.filter_gain'>20.0</data> points. That overstates
# it, because the test trials chose this order for the filtered signal. Over all the
# interpretations, the mean is
# <data value='cell("choices", ["filter", "20-450 Hz"], "accuracy")'>88.1</data>% with the filter
# and <data value='cell("choices", ["filter", "none"], "accuracy")'>80.9</data>% without. A causal
# filter, which a live device would need, gives
# <data value='cell("filters", "20-450 Hz, causal", "accuracy")'>83.8</data>% in place of
# <data value='cell("filters", "20-450 Hz", "accuracy")'>87.5</data>%, again at an order that was
# chosen for the other.
#
# ### What the EVM is for: unknown gestures
#
# The paper tests the EVM only on known classes, but it was invented to reject what it has never
# seen. So we hold three movements out of training, and test on all ten. We repeat that with ten
# different choices of the three.
#
# The rivals can reject too. The nearest neighbour turns away a point that lies too far from every
# training point, and the SVM one that no class wins clearly. Each threshold is set within the
# training trials, so as to accept 90% of the known movements. In the table, "known correct" is the
# share of the known ones that are both accepted and named rightly.

# %% tags=["hide-input"]
clean_order = clean_settings["order__order"]
rejectors = {
    "EVM": (
        paper.make_classifier().set_params(**clean_settings),
        lambda model, X: (
            model[-1].inclusion_probability(model[:-1].transform(X)).max(axis=1)
        ),
    ),
    "KNN": (
        paper.make_classifier(KNeighborsClassifier(1, metric="cosine"), clean_order),
        lambda model, X: -model[-1].kneighbors(model[:-1].transform(X))[0][:, 0],
    ),
    "SVM": (
        paper.make_classifier(OneVsRestClassifier(SVC(C=10)), clean_order),
        lambda model, X: model.decision_function(X).max(axis=1),
    ),
}


# %% tags=["hide-input"]
def reject(case):
    name, rotation = case
    unknown = np.roll(labels, rotation)[[0, 3, 6]]
    scores = ev.open_set(*rejectors[name], coefficients, table, split[0], unknown)
    return scores.assign(classifier=name).reset_index()


cases = product(rejectors, range(1 if quick else len(labels)))
rejection = (
    pd.concat(ev.fan_out(reject, cases))
    .groupby(["classifier", "subject"], sort=False)
    .mean()
)

# %% tags=["hide-input"]
chapter.table("rejection-by-subject", rejection)
chapter.table(
    "rejection",
    rejection.groupby("classifier", sort=False).mean(),
    "In percent. AUC: how often a known movement looks more familiar than an unknown one.",
)
figure, ax = plt.subplots(figsize=(7.5, 2.3))
plots.subject_points(ax, {name: rejection.loc[name, "auc"] for name in rejectors})
ax.set_xlabel("AUC for telling known from unknown movements (%); guessing gives 50")
chapter.show(
    figure,
    "Rejection of unknown movements, whatever the threshold.",
    alt="Dot plot of the area under the ROC curve for the EVM, KNN and SVM.",
)

# %% [markdown]
# The EVM does reject. It turns away
# <data value='cell("rejection", "EVM", "unknown rejected")|digits(0)'>64</data>% of the unknown
# movements, while it accepts <data value='cell("rejection", "EVM", "known accepted")'>89.5</data>%
# of the known ones.
#
# Those two numbers depend on the threshold. The *area under the ROC curve* (AUC) does not: pick one
# known and one unknown movement at random, and it is how often the known one looks more familiar.
# The EVM's <data value='cell("rejection", "EVM", "auc")'>87.0</data>% is above the SVM's
# <data value='cell("rejection", "SVM", "auc")'>73.2</data>%. But the plain distance to the nearest
# neighbour gives <data value='cell("rejection", "KNN", "auc")'>88.8</data>%, so even here the
# simple baseline keeps up.

# %% [markdown]
# ## Further reading
#
# - <cite data-cite='azhiri2021evm'>Azhiri et al. (2021)</cite> is the paper itself. It is short,
#   and its third section derives the features.
# - <cite data-cite='rudd2018'>Rudd et al. (2018)</cite> introduce the Extreme Value Machine.
# - `emgrepro.papers.reflection_evm` has the pipeline, ready to use. See [the API
#   reference](api.md).

# %% tags=["hide-input"]
chapter.finish()
