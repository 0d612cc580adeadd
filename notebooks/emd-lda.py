# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3 (ipykernel)
#     language: python
#     name: python3
# ---

# %% [markdown]
# # Empirical mode decomposition and a linear classifier
#
# A cheap prosthesis has only two pairs of electrodes. To tell six grasps apart, it must get all
# that it can from each signal. Splitting the signal into frequency bands would help. But EMG is
# *non-stationary*, so the right bands may change from one moment to the next. It is also
# *non-linear*: twice the drive need not give the same wave twice as large. Could the signal choose
# its own bands?
#
# <!-- slide: Two channels must tell six grasps apart
# - With few channels, each must yield many features
# - EMG is *non-stationary*: its frequencies change over time
# - Could the signal choose its own bands?
# -->
#
# <cite data-cite='sapsanis2013'>Sapsanis et al. (2013)</cite> let it do so, by *empirical mode
# decomposition* (EMD). They describe each of the resulting waves, and give those features to a
# linear classifier. Since each wave is one band of frequencies followed through time, they call
# them *time-frequency features*.

# %% tags=["parameters"]
data = "auto"  # or "real", or "simulated"
quick = False  # shortens the audit to two subjects, few windows and one repeat
seed = 0
subjects = []  # two or more subjects for the audit; empty for all
n_repeats = 5  # of the audit's two-fold cross-validation
backend = "numba"  # with "emd" the audit uses that package; slow unless quick

# %% tags=["start", "hide-input"]
# Checks the parameters, and says here if this run differs from the stored one.
from emgrepro.chapter import start_run
from emgrepro.data import data_set

start_run(
    "emd-lda", globals(), subjects=data_set("grasps").subjects, backend=["numba", "emd"]
)

# %% tags=["hide-input"] slide="The idea: peel the fast wave off the slow one"
import matplotlib.pyplot as plt
import numpy as np

from emgrepro import plots
from emgrepro.chapter import Chapter
from emgrepro.data import load

chapter = Chapter("emd-lda", simulated=load("grasps", data, seed=seed).simulated)
time = np.linspace(0, 1, 600)
height = 0.55 + 0.2 * np.sin(2 * np.pi * time)
ripples = height * np.sin(2 * np.pi * (7 * time + 6 * time**2))
swell = np.sin(2 * np.pi * 1.5 * time)
figure, panels = plt.subplot_mosaic("AxB;AxC", figsize=(7.5, 3), width_ratios=[6, 1, 5])
panels["A"].plot(time, swell + ripples, color=plots.INK)
panels["A"].plot(time, swell + height, "--", time, swell - height, "--", color="C0")
panels["A"].plot(time, swell, color="C5", linewidth=2.5)
panels["B"].plot(time, ripples, color=plots.INK)
panels["C"].plot(time, swell, color="C5", linewidth=2.5)
titles = [
    "A signal between its envelopes",
    "The fast wave: describe it",
    "The slow part: split it again",
]
for key, title in zip("ABC", titles, strict=True):
    panels[key].set_title(title, size=12)
arrow = {"arrowstyle": "-|>", "color": plots.INK, "linewidth": 1.5}
for level in (0.8, 0.2):
    panels["x"].annotate("", (1, level), (0, 0.5), arrowprops=arrow)
for ax in panels.values():
    ax.set_axis_off()
chapter.show(
    figure,
    "The idea, on a made-up signal. The slow part runs halfway between the peaks and the troughs.",
    alt="Ripples on a slow swell, between two dashed curves, are split into the ripples and the swell.",
    of_data=False,
)

# %% [markdown]
# The paper's confusion matrices give a mean accuracy of 88.58%, from 300 ms of signal. We measure
# <data value='v.published'>89.4</data>%, with a 95% confidence interval of
# <data value='interval("mean-accuracy")'>84.4 to 94.4</data>, so [our verdict](#the-verdicts) is
# <data value='verdict("mean-accuracy")'>reproduced</data>. Its way of testing is sound, but a new
# person gets only <data value='v.new_subject'>26.2</data>%, and in these recordings [even the rest
# before a grasp gives it away](fooling-yourself.ipynb#5-recording-each-class-in-one-block).
#
# ## Where the grasp starts
#
# The paper had six subjects, and the recordings of five are public. Each made six grasps thirty
# times, for six seconds, with one pair of electrodes over a wrist flexor and one over the
# extensors. The signals went through a Butterworth band-pass filter, and a notch filter against
# mains interference. Many recordings start at rest, so the first job is *onset detection*, as in
# [lesson 2](the-recordings.ipynb).
#
# The paper's rule, as we interpret it, adds up the absolute values in a *sliding window* of 40 ms,
# or 20 samples. That is the *integrated EMG* (IEMG). The grasp starts where it first passes 10, on
# either channel, or after two seconds at the latest.

# %%
import numpy as np

from emgrepro.data import load
from emgrepro.signals import windows

grasps = load("grasps", data, seed=seed)
fs = grasps.fs
hook = grasps.select(subject="female_1", label="hook", trial=1).signals[0]
activity = np.abs(windows(hook, length=20, step=1)).sum(axis=-1)  # for each channel
start = np.argmax(activity.max(axis=0) > 10)
print(f"The grasp starts at sample {start}, after {start / fs:.2f} s")

# %% tags=["hide-input"] slide="A threshold on the IEMG finds the onset"
import warnings

import pandas as pd
from scipy.stats import wilcoxon

from emgrepro.chapter import cached_transform
from emgrepro.signals import onset

warnings.filterwarnings(
    "ignore", "'where' used without 'out'", module="emd"
)  # harmless
labels, colours = grasps.labels, plots.class_colours(grasps.labels)
panels = {"Channel 1": hook[0], "Channel 2": hook[1]}
panels["IEMG over 40 ms, the larger channel"] = np.pad(
    activity.max(axis=0), (0, 19), "edge"
)
figure = plots.traces(panels, 6, grasps.unit, colour=colours["hook"])
figure.axes[2].axhline(10, color=plots.INK, linestyle="--", linewidth=1)
for ax in figure.axes:
    ax.axvline(start / fs, color="C5")
chapter.show(
    figure,
    "A hook grasp, the threshold (dashed) and the onset. This is our version of the "
    "paper's Figure 3.",
    alt="Two EMG channels and their moving sum, with a line where the sum crosses the threshold.",
)

# %% [markdown]
# Everything after the orange line is cut into windows of 300 ms, or 150 samples, which is called
# *segmentation*. We follow one window through the method.

# %% samples="(?<=\\[).*(?=])"
window = hook[0, 1500:1650]
print(window[:6].round(2))

# %% [markdown]
# ## Let the signal choose its own bands
#
# The wavelet of [the previous chapter](wavelet-network.ipynb) split every window at the same
# frequencies. EMD <cite data-cite='huang1998'>(Huang et al., 1998)</cite> is *adaptive*: it has no
# fixed bands. It looks at the signal's own peaks and troughs, its *local extrema*, and peels off
# the fastest wave at each moment.
#
# Picture small ripples riding on a slow swell. Draw one smooth line through the peaks, and another
# through the troughs. These are the *upper* and *lower envelopes*. Their mean, the *local mean*,
# follows the swell. **Subtract the local mean, and only the ripples are left.** The paper calls
# these the *running mean* and the *detail*.
#
# Take the signal 1, −1, 3, 1, 5, 3. At the third sample, a peak, the upper envelope stands at 3.
# The lower one is halfway from the trough −1 to the trough 1, at 0. So the local mean is 1.5, and
# the ripple there is 3 − 1.5 = 1.5.
#
# ### Step 1: the envelopes
#
# SciPy's `find_peaks` finds the peaks. Drawing a curve through them is *interpolation*. We use a
# *cubic spline*, which is smooth like a bent ruler.

# %%
from scipy.interpolate import CubicSpline
from scipy.signal import find_peaks


def through_peaks(x):
    """The upper envelope of x. It stays level beyond the outer peaks."""
    peaks, _ = find_peaks(x)
    samples = np.arange(len(x)).clip(peaks[0], peaks[-1])
    return CubicSpline(peaks, x[peaks])(samples)


upper = through_peaks(window)
lower = -through_peaks(-window)  # troughs are the peaks of the signal upside down
middle = (upper + lower) / 2
print(f"The local mean is {middle.std() / window.std():.0%} as large as the window")

# %% tags=["hide-input"] slide="Subtract the mean of the two envelopes"
figure, (top, bottom) = plt.subplots(2, figsize=(7.5, 3.9), sharex=True, sharey=True)
ms = 1000 * np.arange(len(window)) / fs
top.plot(ms, window, color=plots.INK, linewidth=1, label="signal")
top.plot(ms, upper, "--", color="C0", label="envelopes")
top.plot(ms, lower, "--", color="C0")
top.plot(ms, middle, color="C5", linewidth=2, label="local mean")
bottom.plot(ms, window - middle, color=plots.INK, linewidth=1)
bottom.axhline(0, color="grey", linewidth=0.8)
top.set_title("The window")
bottom.set(title="The window, less its local mean", xlabel="Time (ms)")
figure.supylabel(f"Amplitude ({grasps.unit})", fontsize="medium")
figure.legend(loc="outside upper right", ncols=3)
chapter.show(
    figure,
    "One step of EMD.",
    alt="An EMG window between two dashed curves, with their mean, and below it the "
    "window with that mean removed.",
)

# %% [markdown]
# In the lower panel the slow wandering has gone, and the fast wave swings more evenly about zero.
#
# ### Step 2: do it again
#
# One subtraction is not quite enough, because it uncovers new small peaks. So we repeat it, which
# is called *sifting*. If $h$ is what we have so far, and $u$ and $l$ are its envelopes, each
# sifting replaces $h$ by
#
# $$
# h - \frac{u + l}{2}.
# $$


# %% slide="Sifting repeats that subtraction"
def fastest_wave(x, n_siftings=10):
    for _ in range(n_siftings):
        upper, lower = through_peaks(x), -through_peaks(-x)
        x = x - (upper + lower) / 2
    return x


first_wave = fastest_wave(window)
left_over = (through_peaks(first_wave) - through_peaks(-first_wave)) / 2
print(f"Now the local mean is {left_over.std() / first_wave.std():.0%} as large")

# %% tags=["hide-input"] slide="Sifting leaves an intrinsic mode function (IMF)"
frames = {}
for n_done in range(8):
    sifted = fastest_wave(window, n_done)
    above, below = through_peaks(sifted), -through_peaks(-sifted)
    between = (above + below) / 2
    size = between.std() / sifted.std()
    frames[f"After {n_done} siftings, the local mean is {size:.0%} as large"] = [
        plots.Mark("line", ms, sifted, plots.INK, "signal"),
        plots.Mark("dashes", ms, above, "#0072b2", "envelopes"),
        plots.Mark("dashes", ms, below, "#0072b2"),
        plots.Mark("line", ms, between, "#d55e00", "local mean"),
    ]
chapter.explore(
    plots.explorer(frames, xlabel="Time (ms)", ylabel=f"Amplitude ({grasps.unit})"),
    "Siftings",
    "Sifting out the fastest wave.",
    alt="An EMG window between two splines, after a chosen number of sifting steps.",
)

# %% [markdown]
# Move the slider, and watch the local mean flatten. What remains is an *intrinsic mode function*
# (IMF): a wave whose local mean is zero, and which crosses zero between each peak and trough. Its
# amplitude and frequency may change as it goes.
#
# ### Step 3: peel, and start over
#
# We take that IMF away from the signal. What is left is slower, and we sift *its* fastest wave out
# of it. The paper peels off three IMFs, and calls whatever then remains the *residual*. A full EMD
# would go on until that is *monotonic*, and only rises or only falls.

# %%
imfs = []
residual = window
for _ in range(3):
    imfs.append(fastest_wave(residual))
    residual = residual - imfs[-1]
print("The parts add up to the window:", np.allclose(sum(imfs) + residual, window))

# %% tags=["hide-input"] slide="Three IMFs and a residual add up to the window"
names = ["Window", "IMF 1", "IMF 2", "IMF 3", "Residual"]
chapter.show(
    plots.traces(
        dict(zip(names, [window, *imfs, residual], strict=True)),
        0.3,
        grasps.unit,
        colour=colours["hook"],
    ),
    "The window and its four parts, after the paper's Figures 5 and 6.",
    alt="An EMG window above three ever slower waves and a residual.",
)

# %% [markdown]
# Each IMF has roughly half the frequency of the one above it. At the right, IMF 3 and the residual
# swing in opposite directions, and largely cancel. That artefact is an *end effect*: beyond the
# last peak, the envelopes have nothing to hold on to.
#
# The library's `sift` mirrors the extrema beyond the window's ends, where we held the envelopes
# level. And where we always sifted ten times, it has the *stopping criterion* of
# <cite data-cite='rilling2003'>Rilling et al. (2003)</cite>, which ends once the local mean is
# small. It is a faster copy of the package `emd`. A correlation, which is 1 for waves of the same
# shape, compares its IMFs with ours.

# %%
import emd

from emgrepro.signals import sift

parts = sift(window, n_imfs=3, stop="rilling")
from_package = emd.sift.sift(window, max_imfs=3, imf_opts={"stop_method": "rilling"})
print("The emd package agrees:", np.allclose(from_package.T[:3], parts[:3], atol=1e-6))
for number in range(3):
    correlation = np.corrcoef(imfs[number], parts[number])[0, 1]
    print(f"IMF {number + 1}: correlation {correlation:.2f}")

# %% [markdown]
# The later IMFs agree less well, because each inherits the differences of those before it. EMD is
# an algorithm and not a formula, so such details matter to the waves. The audit finds that they
# hardly matter to the accuracy.

# %% [markdown] tags=["exercise"]
# **Exercise 1.** EMD should be able to take apart a signal whose ingredients we know. Write
# `fast_and_slow`, which uses `fastest_wave` to split a signal in two. Then try it on the sum of a
# 60 Hz wave and a 7 Hz wave.


# %% tags=["solution"]
def fast_and_slow(x):
    """The fastest wave in x, and everything else.

    >>> fast, slow = fast_and_slow(window)
    >>> print(np.allclose(fast + slow, window))
    True
    """
    fast = fastest_wave(x)
    return fast, x - fast


# %% [markdown] tags=["solution"]
# The two ingredients come back almost exactly, though we never told EMD their frequencies. Try two
# waves of 60 and 50 Hz, and it fails: it sees one wave that swells and fades.

# %% tags=["check"]
ripple, swell = np.sin(2 * np.pi * np.outer([60, 7], np.arange(500) / 500))
answer = fast_and_slow(ripple + 2 * swell)
assert answer is not None, "Your function gives nothing back. Did you forget `return`?"
assert np.shape(answer) == (2, 500), "Give back two signals: `return fast, slow`."
assert np.std(answer[1] - ripple) > 0.3, (
    "The two are the wrong way round. The fast one comes first."
)
assert np.std(answer[0] - ripple) < 0.3, (
    "The first part should be the fast wave. Call fastest_wave on x."
)
assert np.allclose(answer[0] + answer[1], ripple + 2 * swell), (
    "The parts must add up to x. The slow one is x less the fast one."
)
print("Right. EMD found the 60 Hz wave on top of the 7 Hz one.")

# %% [markdown]
# ## The frequency at an instant
#
# An IMF speeds up and slows down as it goes. How fast is it *now*? A spectrum cannot say, since it
# describes the whole window at once.
#
# Think of a wave as **the shadow of a clock hand** that goes round and round. The hand's length is
# the *instantaneous amplitude*, its angle is the *phase*, and one full turn is one cycle. A hand
# that turns by a tenth of a circle in each sample, at 500 samples a second, is making 50 turns a
# second.
#
# The hand is a complex number for each sample, called the *analytic signal*. Its real part is the
# wave. Its imaginary part is the wave's *Hilbert transform*, in which every frequency is delayed by
# a quarter of a cycle. The *instantaneous frequency* (IF) is
#
# <!-- slide: The analytic signal is a turning clock hand
# - Its real part is the wave
# - Its imaginary part is the wave's *Hilbert transform*
# - Its length is the *amplitude*, and its angle the *phase* $\theta$
# -->
#
# <!-- slide: Instantaneous frequency is the phase's speed -->
#
# $$
# f[n] = \frac{\theta[n+1] - \theta[n]}{2\pi}\, f_s.
# $$
#
# Here $\theta[n]$ is the phase at sample $n$, and $f_s$ is the sampling rate.
#
# The fraction is the share of a full turn, $2\pi$, that the hand makes in one sample. The paper
# uses the *angular frequency* $\omega = 2\pi f$, whose integral over time is the phase. Despite its
# name, SciPy's `hilbert` gives the whole analytic signal.

# %%
from scipy.signal import hilbert


def frequency_at_each_instant(wave):
    angle = np.unwrap(np.angle(hilbert(wave)))  # unwrap keeps counting past a full turn
    return np.diff(angle) / (2 * np.pi) * fs


steady = np.sin(2 * np.pi * 50 * np.arange(150) / fs)
print(frequency_at_each_instant(steady)[70:74].round(1))

# %% [markdown] tags=["derivation"]
# **Derivation: the instantaneous frequency from the analytic signal**
#
# We want to write a wave as $x = A \cos\theta$. But one number $x$ cannot fix both $A$ and
# $\theta$, so we need a rule. Start with a steady wave of frequency $f$, whose phase is
# $\theta[n] = 2\pi f n / f_s + \phi$. By Euler's formula,
# $e^{i\theta} = \cos\theta + i \sin\theta$, so
#
# $$
# A\cos\theta = \tfrac{A}{2}\,e^{i\theta} + \tfrac{A}{2}\,e^{-i\theta}.
# $$
#
# These are two hands that turn in opposite directions. The Fourier transform shows them at the
# frequencies $f$ and $-f$. Delete the negative one and double the positive one, and a single hand
# is left:
#
# $$
# z = A\,e^{i\theta} = A\cos\theta + i\,A\sin\theta.
# $$
#
# Any signal is a sum of steady waves, so the same rule applies to it: **delete the negative
# frequencies, and double the positive ones**. (The terms at 0 Hz and at the Nyquist frequency are
# their own mirror images, and stay.) The result is the analytic signal $z$, and we *define*
# $A[n] = |z[n]|$ and $\theta[n] = \arg z[n]$. For the steady wave,
#
# $$
# \theta[n+1] - \theta[n] = \frac{2\pi f}{f_s}, \qquad \text{so} \qquad
# f = \frac{\theta[n+1] - \theta[n]}{2\pi}\, f_s.
# $$
#
# For any other wave, this is the frequency of the steady wave that would turn as far in that
# sample. It means something only for a single oscillation, whose amplitude and frequency change
# slowly. For a mixture it can even be negative, which is why EMD comes first.
#
# To check, we apply the rule to a wave whose frequency we know: it swings between 50 and 70 Hz.

# %% tags=["derivation"]
seconds = np.arange(500) / 500
warble = np.cos(2 * np.pi * 60 * seconds + 5 * np.sin(4 * np.pi * seconds))
known = 60 + 10 * np.cos(4 * np.pi * (seconds[:-1] + 0.001))  # the phase's slope / 2π

factors = 1 + np.sign(np.fft.fftfreq(500))  # 0 if negative, and 2 if positive
factors[250] = 1  # the Nyquist frequency
analytic = np.fft.ifft(factors * np.fft.fft(warble))
derived = np.diff(np.unwrap(np.angle(analytic))) / (2 * np.pi) * 500
assert np.allclose(analytic, hilbert(warble))
assert np.allclose(derived, known, atol=0.01)
print(f"At 0.1 s: derived {derived[50]:.2f} Hz, known {known[50]:.2f} Hz")

# %% tags=["hide-input"] slide="An IMF has an amplitude and a frequency at each instant"
hand = hilbert(parts[1])
now = 15 + np.abs(np.angle(hand[15:55]) - 0.9).argmin()
tip, reach = hand[now], 1.35 * abs(hand[now])
figure, panels = plt.subplot_mosaic("AB;AC", figsize=(7.5, 3.4), width_ratios=[2, 3])
ax = panels["A"]
ax.add_patch(plt.Circle((0, 0), abs(tip), fill=False, edgecolor="0.7"))
ax.axhline(0, color="0.7")
ax.plot([0, tip.real], [0, 0], color=plots.INK, linewidth=4)
ax.plot([tip.real] * 2, [0, tip.imag], ":", color=plots.INK)
ax.annotate(
    "", (tip.real, tip.imag), (0, 0), arrowprops=arrow | {"color": "C5", "linewidth": 3}
)
arc = 0.3 * abs(tip) * np.exp(1j * np.linspace(0, np.angle(tip)))
ax.plot(arc.real, arc.imag, color="C0", linewidth=2)
ax.text(0.26 * reach, 0.06 * reach, "θ", color="C0", size=13)
ax.text(0.4 * tip.real, 0.5 * tip.imag, "amplitude", color="C5", size=11, ha="right")
ax.text(tip.real / 2, -0.17 * reach, "the wave", ha="center", size=11)
ax.set(
    xlim=(-reach * 0.8, reach * 0.8), ylim=(-reach * 0.8, reach * 0.8), aspect="equal"
)
ax.set(xticks=[], yticks=[], xlabel="Real part", ylabel="Imaginary part")
ax.set_title("The analytic signal, at the grey line")
panels["B"].plot(ms, parts[1], color=plots.INK, linewidth=1)
panels["B"].plot(ms, np.abs(hand), color="C5", linewidth=2)
panels["B"].set(title="IMF 2 and its instantaneous amplitude", ylabel=grasps.unit)
panels["C"].plot(ms[:-1], frequency_at_each_instant(parts[1]), color="C0")
panels["C"].set(title="Its instantaneous frequency", xlabel="Time (ms)", ylabel="Hz")
for key in "BC":
    panels[key].axvline(ms[now], color="0.6", linewidth=2, zorder=0)
chapter.show(
    figure,
    "The clock hand of IMF 2 at one instant, and its length and speed over the whole window. The plunge at the last sample is an end effect.",
    alt="An arrow in a circle casts a shadow on the real axis. Beside it are a wave under its amplitude, and its changing frequency.",
)

# %% [markdown]
# EMD followed by this step is the *Hilbert-Huang transform*. The frequency of an IMF changes all
# the time, and can jump wildly where its amplitude is small. So we sum it up by its median, the
# middle one of its sorted values, which ignores such jumps.

# %%
from emgrepro.signals import instantaneous_frequency

for number in range(3):
    ours = np.median(frequency_at_each_instant(parts[number]))
    theirs = np.median(instantaneous_frequency(parts[number], fs=fs))
    print(f"IMF {number + 1}: {ours:.0f} Hz (the library: {theirs:.0f} Hz)")

# %% [markdown]
# There is the rough halving that we saw. Another grasp may put its IMFs at other frequencies, so
# these are features in their own right.

# %% [markdown] tags=["exercise"]
# **Exercise 2.** The instantaneous amplitude is useful too, because it is an envelope that needs
# no smoothing filter. Write `height_at_each_instant`.


# %% tags=["solution"]
def height_at_each_instant(wave):
    """The magnitude of the wave's analytic signal, at every sample.

    >>> print(height_at_each_instant(3 * steady)[70:73].round(1))
    [3. 3. 3.]
    """
    return np.abs(hilbert(wave))


# %% [markdown] tags=["solution"]
# The wave itself passes through zero twice in every cycle, but the hand keeps its length. [Our
# decoder](decoder.ipynb) uses this too.

# %% tags=["check"]
swelling = 2 + np.cos(2 * np.pi * 2 * np.arange(500) / 500)
carrier = np.sin(2 * np.pi * 60 * np.arange(500) / 500)
answer = height_at_each_instant(swelling * carrier)
assert answer is not None, "Your function gives nothing back. Did you forget `return`?"
assert np.shape(answer) == (500,), "Give one height for each sample."
assert not np.iscomplexobj(answer), (
    "That is the hand itself, a complex number. Take its magnitude, with np.abs."
)
assert not np.allclose(answer, np.abs(swelling * carrier)), (
    "That is the magnitude of the shadow. Apply hilbert first."
)
assert np.allclose(answer, swelling, atol=0.01), (
    "Take the magnitude of the analytic signal, and not its angle."
)
print("Right. It follows the height of a swelling wave.")

# %% [markdown]
# ## Ninety-eight features
#
# The paper describes five signals: the window, its three IMFs and the residual. Each gets eight
# [statistics](features.md). You know the MAV, ZC, SSC and WL from lesson 3, though this paper calls
# the MAV IEMG too. The others are the variance, for which it takes the mean to be zero, the
# *Willison amplitude* (WAMP), which counts the large steps, the *skewness* and the *kurtosis*.
# Skewness is the mean cube of the standardised samples, and says how lopsided they are. Kurtosis is
# their mean fourth power, and is large when a few lie far from the rest.
#
# Each IMF also gets the median, the standard deviation and the kurtosis of its instantaneous
# frequency. That makes 5 × 8 + 3 × 3 = 49 features for a channel, and **98 for both**. The paper's
# hop, which it calls the *time leap*, is 30 ms. To keep the lesson quick we cut *adjacent* windows,
# without overlap, which gives a tenth as many.
#
# <!-- slide: Each window becomes 98 features
# - Five signals: the window, three IMFs and the residual
# - Eight time-domain statistics of each
# - Three statistics of each IMF's instantaneous frequency
# - For two channels: 2 × (5 × 8 + 3 × 3) = 98
# -->

# %%
from emgrepro import evaluation as ev
from emgrepro.papers import emd_lda as paper

onsets = paper.contraction_start(grasps.stack(), fs)  # our rule, for every recording
pieces, rows = ev.cut(grasps.signals, grasps.table, length=150, starts=onsets)
described = paper.make_features(fs).transform(pieces)
print(described.shape)  # windows, channels, features

# %% tags=["hide-input"] slide="No single feature tells the grasps apart"
figure, axes = plt.subplots(1, 2, figsize=(7.5, 2.8))
is_first = rows["subject"] == grasps.subjects[0]
for ax, mode in zip(axes, ["IMF 1", "IMF 2"], strict=True):
    medians = described[:, 0, paper.COLUMNS.index((mode, "IF median"))]
    for grasp in labels:
        chosen = medians[is_first & (rows["label"] == grasp)]
        ax.hist(
            chosen,
            15,
            density=True,
            histtype="step",
            color=colours[grasp],
            label=grasp,
            lw=1.5,
        )
    ax.set(title=mode, xlabel="Median instantaneous frequency (Hz)")
axes[0].set_ylabel("Probability density (per Hz)")
figure.legend(*ax.get_legend_handles_labels(), loc="outside right center")
chapter.show(
    figure,
    "Two of the 98 features, for the first subject. Compare the paper's Figures 9 and 10.",
    alt="Histograms of the first two modes' median frequency, one curve for each grasp.",
)

# %% [markdown]
# The grasps' histograms are shifted a little against each other, but overlap far too much for one
# feature to decide. The classifier has to add up many weak hints. (Scaled to an area of 1, as in
# the paper, a histogram is an *empirical probability density function*.)

# %% [markdown] tags=["investigation"]
# **Investigation.** Is the halving from one IMF to the next a property of muscle? Shuffle the
# samples of each window, which turns it into white noise. Predict the median instantaneous
# frequencies of its three IMFs, and then plot them beside those of the EMG.

# %% tags=["worked"]
import matplotlib.pyplot as plt

some = pieces[::20, 0]
shuffled = np.random.default_rng(seed).permuted(some, axis=-1)
noise_figure, noise_ax = plt.subplots(figsize=(7.5, 2.7))
typical = {}
for kind, batch, style in [("EMG", some, "o-"), ("shuffled", shuffled, "s--")]:
    three_imfs = sift(batch, n_imfs=3, stop="rilling")[:, :3]
    typical[kind] = np.median(instantaneous_frequency(three_imfs, fs=fs), axis=(0, 2))
    noise_ax.plot(["IMF 1", "IMF 2", "IMF 3"], typical[kind], style, label=kind)
noise_ax.set(ylabel="Median frequency (Hz)", ylim=(0, None))
noise_ax.legend()
chapter.show(
    noise_figure,
    "The median instantaneous frequency of each IMF, over every twentieth window.",
    alt="Two curves, for EMG and for shuffled EMG, that both fall by about half from each IMF to the next.",
)
chapter.note(
    first_imf_hz={kind: hz[0] for kind, hz in typical.items()},
    imf_ratio={kind: np.sqrt(hz[0] / hz[2]) for kind, hz in typical.items()},
)

# %% [markdown] tags=["worked"]
# The halving comes from the algorithm. From one IMF to the next, the frequency falls by a factor of
# <data value='v.imf_ratio.EMG'>2.0</data> for EMG, and of
# <data value='v.imf_ratio.shuffled'>2.1</data> for noise. Each IMF leaves behind a local mean with
# about half as many extrema. So on a broadband signal, EMD acts as a *dyadic filter bank*, much
# like a wavelet transform.
#
# The signal does decide where the ladder starts. IMF 1 lies at
# <data value='v.first_imf_hz.EMG|digits(0)'>138</data> Hz for EMG, and at
# <data value='v.first_imf_hz.shuffled|digits(0)'>168</data> Hz for noise, which has more of its
# power at high frequencies.

# %% [markdown]
# ## Choosing a hyperparameter without cheating
#
# Some of the 98 features may be redundant, and more features need more training data, which is the
# *curse of dimensionality*. So the paper tries two kinds of *dimensionality reduction*.
#
# *Principal component analysis* (PCA), or the Karhunen-Loève transform, makes new features. They
# lie along the eigenvectors of the covariance matrix, sorted so that the data vary most along the
# first. The *eigenvectors* are the perpendicular axes of the data's cloud, and each one's
# *eigenvalue* is the variance along it. To *project* a point is to read off its position along
# them. The new features are *uncorrelated*: none tends to rise or fall with another.
#
# *Feature selection* keeps some of the old ones. The paper's selector is *RELIEF-E*
# <cite data-cite='kononenko1994'>(Kononenko, 1994)</cite>. For a window, it finds the nearest one
# of the same class, the *near hit*, and of any other, the *near miss*. Judging by stored examples,
# as KNN does too, is *instance-based learning*. The paper's *diff* is the difference in one
# feature, over that feature's range. A feature gains its squared diff at the miss, and loses that
# at the hit. The average over $m$ windows drawn at random, the *sample size*, is its *weight*, or
# its *relevance* to the class, the *target concept*.
#
# The original RELIEF was for two classes, and kept the features whose weight passed a threshold.
# RELIEF-E extends it to a *multiclass* problem. No classifier takes part, which makes it a *filter
# method*.
#
# <!-- slide: Two ways to reduce the dimensionality
# - *PCA* makes new features, sorted by their variance
# - *RELIEF-E* ranks the old ones, by near hits and near misses
# - LDA gets the first $d$, and $d$ is a hyperparameter
# -->
#
# Either way, the first $d$ features go to the paper's "linear classifier", which is the LDA of
# [lesson 3](first-classifier.ipynb). It picks the class with the largest *discriminant function*,
# from the class means, their priors and one shared covariance matrix.
#
# But which $d$ is best? Choosing this hyperparameter on the test data would be data leakage. The
# paper does it properly, by *nested cross-validation*: one loop inside another.

# %% tags=["hide-input"] slide="Nested cross-validation tunes inside the training half"
nesting = pd.DataFrame(
    [
        ["train"] * 3 + ["choose d"] + ["unused"] * 4,
        ["choose d"] + ["train"] * 3 + ["unused"] * 4,
        ["train", "choose d", "train", "train"] + ["unused"] * 4,
        ["train"] * 4 + ["test"] * 4,
    ],
    [
        "Inner split 1",
        "Inner split 2",
        "… and so on, to 10",
        "Outer test, best d",
    ],
    pd.Index([""] * 8, name="One subject's recordings, in random order"),
)
figure, ax = plt.subplots(figsize=(7.5, 2.5))
plots.split_grid(ax, nesting.replace("choose d", "validate"))
plt.setp([*ax.texts, *ax.get_yticklabels(), ax.xaxis.label], size=10.5)
chapter.show(
    figure,
    "Nested cross-validation. Afterwards the two halves swap roles, and all is done again.",
    alt="Three rows that split the left half into training and validation parts, and a "
    "last row that trains on the left half and tests on the right.",
    of_data=False,
)

# %% [markdown]
# The *outer loop* puts half of the recordings aside. Within the other half, the *inner loop* makes
# ten splits. Each trains on 70% of the recordings, and scores every $d$ on the remaining 30%, the
# *validation set*. The best $d$ on average is then trained on the whole half, and tested once. Five
# such halvings, each used both ways round, make *5x2 cross-validation*.
#
# `paper.make_classifier` has the inner loop built in. In scikit-learn it would be a `GridSearchCV`
# over PCA's `n_components`, with a `GroupShuffleSplit` to keep recordings whole. Given the same
# $d$, the two agree.

# %%
from sklearn.decomposition import PCA
from sklearn.discriminant_analysis import LinearDiscriminantAnalysis
from sklearn.pipeline import make_pipeline
from sklearn.preprocessing import StandardScaler

own = np.array(rows["subject"] == "female_1")
half = own & np.array(rows["trial"] % 2 == 0)
X, y = described.reshape(len(rows), -1), np.array(rows["label"], str)
tuned = paper.make_classifier(seed=seed)
tuned.fit(X[half], y[half], lda__groups=rows["recording"][half])

pca = PCA(tuned["lda"].n_dimensions_, svd_solver="full")
plain = make_pipeline(StandardScaler(), pca, LinearDiscriminantAnalysis())
plain.fit(X[half], y[half])
same = plain.predict(X[own & ~half]) == tuned.predict(X[own & ~half])
print(
    f"d = {pca.n_components}; the same answer for {same.mean():.0%} of the other half"
)

# %% tags=["hide-input"] slide="The whole method, on one hook grasp"
figure, axes = plots.stages(
    ["Onset detection", "300 ms window", "EMD", "98 features"],
    ["PCA, keeping d axes", "LDA"],
)
tint = colours["hook"]
example = paper.make_features(fs).transform(hook[None, :, 1500:1650]).reshape(1, -1)
axes[0].plot(hook[0], color=tint, linewidth=0.4)
axes[0].axvline(start, color="C5", linewidth=2)
axes[0].axvspan(1500, 1650, color=plots.INK, alpha=0.35, zorder=3)
axes[1].plot(window, color=tint, linewidth=1)
for depth, part in enumerate(parts):
    axes[2].plot(part / np.ptp(part) - depth, color=tint, linewidth=0.9)
axes[3].bar(range(98), plain[0].transform(example)[0], 1, color=tint, linewidth=0)
cloud = plain[:2].transform(X[half])[:, :2]
axes[4].scatter(*cloud.T, s=3, c=[colours[grasp] for grasp in y[half]], linewidth=0)
axes[4].plot(*plain[:2].transform(example)[0, :2], "*", color="black", markersize=11)
posterior = pd.Series(plain.predict_proba(example)[0], plain.classes_)[list(labels)]
axes[5].bar(range(6), posterior, color=list(colours.values()), edgecolor=plots.INK)
axes[5].text(posterior.argmax(), 1.07, posterior.idxmax(), ha="center", size=10)
axes[5].set(ylim=(-0.05, 1.35))
chapter.show(
    figure,
    "The pipeline, on our window. Blue steps are fitted to data. Block 4 shows standardised features, block 5 the window (star) among the training windows on the first two axes, and block 6 each grasp's probability.",
    alt="Six blocks: a recording with its onset, a window, its four parts, 98 bars, a scatter plot, and six probabilities.",
)

# %% [markdown]
# Now the outer loop, for every subject.

# %%
halves = ev.recording_folds(rows, 2, per_subject=True, seed=seed)


def accuracy_with(features):
    model = paper.make_classifier(seed=seed)
    return ev.evaluate(
        model, features, rows, halves, "clean", groups="recording"
    ).accuracy


with_emd = accuracy_with(described)
print(with_emd.round(1).to_dict())
print(f"mean: {with_emd.mean():.1f}%")

# %% [markdown]
# That is close to the paper's 88.58%, from a tenth of the windows. With all of them, and five
# different halvings, the audit gets our headline of <data value='v.published'>89.4</data>%.
#
# How much of it is due to EMD? An *ablation* tells us: we keep only the first eight features of
# each channel, which describe the window itself.

# %%
without_emd = accuracy_with(described[..., :8])
gain, low, high = ev.estimate(with_emd - without_emd)
print(f"without EMD: {without_emd.mean():.1f}%")
print(
    f"EMD adds {gain:.1f} points, with a confidence interval of {low:.1f} to {high:.1f}"
)

# %% [markdown]
# EMD does help, by a couple of points. But **sixteen plain features get most of the way**, for a
# small part of the computing.
#
# <!-- slide: The result reproduces, and EMD adds a little
# - The paper has 88.58%; we measure <data value='v.published'>89.4</data>%
# - The IMFs' time-domain features add <data value='claim("emd-helps").measured'>2.4</data> points
# - A new person gets only <data value='v.new_subject'>26.2</data>%
# - In these recordings, even the rest gives a grasp away
# -->

# %% [markdown] tags=["exercise"]
# **Exercise 3.** Does EMD help because its bands adapt to the signal, or merely because it has
# bands? Write `fixed_bands`, which imitates it with the filters of lesson 2. Give back five
# signals: the window itself, and its parts above 110 Hz, from 55 to 110 Hz, from 25 to 55 Hz, and
# below 25 Hz. Then `accuracy_with(extract(fixed_bands(pieces), "sapsanis"))` gives each of them the
# paper's eight statistics, and scores them.

# %% tags=["solution"]
from emgrepro.features import extract
from emgrepro.signals import band_pass


def fixed_bands(pieces):
    """From (windows, channels, samples) to (windows, channels, 5, samples).

    >>> print(fixed_bands(pieces[:10]).shape)
    (10, 2, 5, 150)
    """
    cut_offs = [(None, None), (110, None), (55, 110), (25, 55), (None, 25)]
    bands = [band_pass(pieces, below, above, fs=fs) for below, above in cut_offs]
    return np.stack(bands, axis=2)


print(f"{accuracy_with(extract(fixed_bands(pieces), 'sapsanis')).mean():.1f}%")

# %% [markdown] tags=["solution"]
# Plain filters do at least as well as EMD here, so the gain does not need adaptive bands. We
# thought of this comparison after the fact, and it is not one of the paper's claims.

# %% tags=["check"]
tone = np.sin(2 * np.pi * 80 * np.arange(150) / fs)
answer = fixed_bands(np.tile(tone, (3, 2, 1)))
assert answer is not None, "Your function gives nothing back. Did you forget `return`?"
assert np.shape(answer) == (3, 2, 5, 150), (
    "Stack the five signals on a new third axis, with np.stack(..., axis=2)."
)
assert np.allclose(answer[0, 0, 0], tone), "The first of the five is the window itself."
assert np.std(answer[0, 0, 1:], axis=-1).argmax() == 1, (
    "A tone of 80 Hz should appear in the band from 55 to 110 Hz. Check the order, and give the middle bands both cut-offs."
)
print("Right. Now score it, and compare it with `with_emd.mean()`.")

# %% [markdown]
# ## Take-aways
#
# - EMD sifts a signal into IMFs, from fast to slow, by subtracting the mean of its envelopes.
# - The analytic signal gives each IMF an instantaneous amplitude and frequency.
# - Nested cross-validation chooses a hyperparameter inside the training data, and then tests once.
#   This paper's protocol is one to copy.
# - The paper's headline reproduces. Most of its accuracy comes from plain features. EMD adds a
#   little, and fixed filter bands add at least as much.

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
# ### The Hilbert-Huang spectrum
#
# The *Hilbert-Huang spectrum* draws each instant of each IMF as a dot, placed by its time and
# frequency and shaded by its amplitude. We compute it with the `emd` package.

# %% tags=["hide-input"]
recordings = load(
    "grasps", data, subjects=subjects or (2 if quick else None), seed=seed
)
LENGTH, STEP = 150, (600 if quick else 15)  # 300 ms, every 30 ms
n_repeats = 1 if quick else n_repeats
first = recordings.select(subject=recordings.subjects[0])
examples = {
    grasp: first.select(label=grasp).signals[0] for grasp in ("hook", "spherical")
}

# %% tags=["hide-input"]
edges = np.linspace(0, fs / 2, 51)
spectra = {}
for grasp, recording in examples.items():
    modes = sift(recording[0], backend="emd")[:3].T
    _, frequency, amplitude = emd.spectra.frequency_transform(modes, fs, "hilbert")
    _, spectra[grasp] = emd.spectra.hilberthuang(
        frequency, amplitude, edges, mode="amplitude", sum_time=False
    )

# %% tags=["hide-input"]
figure, axes = plt.subplots(1, 2, sharey=True)
blocks = {
    grasp: np.reshape(spectrum, (50, -1, 25)).mean(axis=2)
    for grasp, spectrum in spectra.items()
}
top = np.quantile(list(blocks.values()), 0.995)
for ax, (grasp, spectrum) in zip(axes, blocks.items(), strict=True):
    image = ax.imshow(
        spectrum,
        "magma_r",
        aspect="auto",
        origin="lower",
        extent=(0, 6, 0, fs / 2),
        vmax=top,
    )
    ax.set(title=grasp.capitalize(), xlabel="Time (s)")
axes[0].set_ylabel("Frequency (Hz)")
figure.colorbar(image, label=f"Amplitude ({recordings.unit})")
chapter.show(
    figure,
    "Hilbert-Huang spectra of two whole recordings, in steps of 50 ms, after Figures 7 and 8.",
    alt="Two time-frequency images of amplitude, for a hook and a spherical grasp.",
)

# %% [markdown]
# Both grasps fill a broad band, darkest below 100 Hz, for as long as they are held. The spherical
# grasp begins with a burst as the hand closes. Otherwise the two look much alike, which is why it
# takes many features to tell them apart.
#
# ### The paper's results beside ours
#
# We now use the paper's hop of 30 ms, and its 5x2 cross-validation, with PCA and with RELIEF-E. Two
# ablations leave out the frequency features, and then all of EMD.


# %% tags=["hide-input"]
def describe(person, step=STEP, starts=None, **settings):
    """The features (windows, channels, 49) of one subject's recordings, and their table."""
    starts = (
        paper.contraction_start(person.stack(), fs)
        if starts is None
        else starts(person.stack())
    )
    pieces, rows = ev.cut(person.signals, person.table, LENGTH, step, starts=starts)
    return cached_transform(
        paper.make_features(fs, backend=backend, **settings), pieces
    ), rows


def describe_all(**reading):
    people = [recordings.select(subject=subject) for subject in recordings.subjects]
    features, rows = zip(
        *ev.fan_out(lambda person: describe(person, **reading), people), strict=True
    )
    return np.concatenate(features), pd.concat(rows, ignore_index=True)


features, table = describe_all()
chapter.note(n_windows=len(table), n_features=features[0].size)


# %% tags=["hide-input"]
def nested(features, table, reduction="pca", n_repeats=n_repeats, **settings):
    classifier = paper.make_classifier(reduction, seed=seed)
    classifier[-1].set_params(**settings)
    folds = ev.recording_folds(table, 2, n_repeats, per_subject=True, seed=seed)
    return ev.evaluate(
        classifier,
        features,
        table,
        folds,
        "clean",
        groups="recording",
        keep=lambda model: model[-1],
    )


runs = {
    "PCA": nested(features, table),
    "RELIEF-E": nested(features, table, "relief"),
    "no frequency features": nested(features[..., :40], table),
    "no EMD": nested(features[..., :8], table),
}
scores = pd.DataFrame({name: run.accuracy for name, run in runs.items()})

# %% tags=["hide-input"]
figure, ax = plt.subplots(figsize=(7.5, 2.8))
scores.plot(
    ax=ax,
    style=["o", "x", "s", "v"],
    xlabel="",
    ylabel="Accuracy (%)",
    xlim=(-0.5, len(scores) - 0.5),
)
ax.set_xticks(range(len(scores)), scores.index)
chapter.table("variants", scores)
chapter.show(
    figure,
    "Accuracy by subject, after the paper's Figures 11 and 12.",
    alt="Each subject's accuracy with PCA, RELIEF-E and two smaller feature sets.",
)

# %% [markdown]
# For each subject, the marks of PCA and RELIEF-E sit on top of each other, and the mark without the
# frequency features is only just below. Leaving out the IMFs as well costs every subject a little
# more: <data value='claim("emd-helps").measured'>2.4</data> points on average.
#
# The paper's accuracies come as confusion matrices, one for each subject. Here are ours, and then
# theirs. The public files have five of the paper's six subjects, and do not say which is which.

# %% tags=["hide-input"]
chapter.measure("mean-accuracy", scores["PCA"])
chapter.measure("pca-matches-relief", scores["PCA"] - scores["RELIEF-E"])
chapter.measure(
    "frequency-features-gain", scores["PCA"] - scores["no frequency features"]
)
chapter.compare(
    "frequency-features-help", scores["PCA"], scores["no frequency features"]
)
chapter.compare("emd-helps", scores["no frequency features"], scores["no EMD"])
chapter.note(wilcoxon=wilcoxon(scores["PCA"], scores["RELIEF-E"], "zsplit").pvalue)

counts = ev.confusions(runs["PCA"].predictions, labels)
rates = 100 * counts / counts.sum(axis=2, keepdims=True)
for position, grasp in enumerate(labels):
    chapter.measure(("grasps", grasp, "accuracy"), rates[:, position, position])
fine, power = (
    np.isin(labels, ["tip", "lateral", "palmar"]),
    np.isin(labels, ["spherical", "cylindrical"]),
)
wrong = ~np.eye(len(labels), dtype=bool)
others = rates[:, wrong & ~np.outer(fine, fine) & ~np.outer(power, power)].mean(axis=1)
chapter.compare(
    "tip-lateral-palmar-mix",
    rates[:, wrong & np.outer(fine, fine)].mean(axis=1),
    others,
)
chapter.compare(
    "spherical-cylindrical-mix",
    rates[:, wrong & np.outer(power, power)].mean(axis=1),
    others,
)

# %% tags=["hide-input"]
theirs = np.array(chapter.reference["confusions"])
ours = dict(zip(recordings.subjects, counts, strict=True)) | {
    "all of ours": counts.sum(axis=0)
}
index = pd.MultiIndex.from_product(
    [recordings.subjects, labels], names=["subject", "true"]
)
chapter.table("confusions", pd.DataFrame(rates.reshape(-1, len(labels)), index, labels))
chapter.show(
    plots.confusion_grid(ours, labels),
    "Our confusion matrices with PCA, in percent of each true grasp.",
    alt="Confusion matrices for each subject and for all together, with strong diagonals.",
)
chapter.show(
    plots.confusion_grid(
        {f"published subject {i}": m for i, m in enumerate(theirs, 1)}, labels
    ),
    "The paper's own counts, drawn the same way. These are published numbers, not a run of ours.",
    alt="The paper's six confusion matrices.",
    of_data=False,
)

# %% [markdown]
# The two sets look alike. In both, the errors gather among the three light pinches, tip, lateral
# and palmar, and between the spherical and the cylindrical grasp.
#
# ### The verdicts
#
# The next table compares the confusion matrices' diagonals, averaged over the subjects. You may
# spot that each of our five matrices closely resembles one of the paper's first five. But to match
# the subjects by their results, and then to test those results, would be circular. So the second
# table gets no verdicts.
#
# <data value='paper_table("grasps")'>*(The built book has a table here.)*</data>
#
# <data value='paper_table("subjects", transpose=True)'>*(The built book has a table here.)*</data>
#
# ### How many dimensions are kept?
#
# The paper says that its inner loop usually keeps more than 90 dimensions. The left panel shows
# what that loop sees, and the right one what it chooses.

# %% tags=["hide-input"]
kept = {
    name: np.array([lda.n_dimensions_ for lda in runs[name].kept])
    for name in ("PCA", "RELIEF-E")
}
by_subject = np.hstack(
    [chosen.reshape(len(recordings.subjects), -1) for chosen in kept.values()]
)
chapter.compare("most-dimensions-kept", 100 * (by_subject > 90).mean(axis=1), 50)
inner = pd.DataFrame(
    {
        name: 100
        * np.mean([lda.validation_accuracy_ for lda in runs[name].kept], axis=0)
        for name in kept
    },
    pd.RangeIndex(1, features[0].size + 1, name="dimensions"),
)

# %% tags=["hide-input"]
figure, (left, right) = plt.subplots(1, 2, figsize=(7.5, 2.8))
inner.plot(ax=left, xlabel="Dimensions", ylabel="Inner accuracy (%)")
right.hist(list(kept.values()), np.arange(0.5, 101, 5), label=list(kept))
right.set(xlabel="Dimensions kept", ylabel="Outer folds")
chapter.table("inner-accuracy", inner)
shares = {name: 100 * np.mean(chosen > 90) for name, chosen in kept.items()}
chapter.table(
    "dimensions", pd.Series(shares, name="folds above 90").rename_axis("reduction")
)
chapter.show(
    figure,
    "Left: the inner loop's mean accuracy at every dimension. Right: the dimensions that it chose.",
    alt="Accuracy curves that flatten with more dimensions, and a histogram of the chosen ones.",
)

# %% [markdown]
# The accuracy climbs and then flattens, and it never comes down again. With thousands of windows
# and a linear classifier, extra dimensions do little harm, so there is little to gain by dropping
# any. More than 90 are kept in
# <data value='cell("dimensions", "PCA", "folds above 90")|digits(0)'>74</data>% of the folds with
# PCA, and in <data value='cell("dimensions", "RELIEF-E", "folds above 90")|digits(0)'>58</data>%
# with RELIEF-E.
#
# That also explains why the two agree so well. Given all the dimensions, LDA gives the same answer
# however they are rotated or ordered. Here are all the claims that are not cells of a table.
#
# <data value='other_claims()'>*(The built book has a table here.)*</data>
#
# The paper compares PCA with RELIEF-E by the *Wilcoxon signed-rank test*, a paired test on the
# signs and ranks of the differences. We get p = <data value='v.wilcoxon|digits(2)'>0.81</data>,
# which agrees with the paper. But a large p-value does not show that two methods are equal, and
# with five subjects this one could never fall below 0.0625. The narrow confidence interval in the
# table is the better reason.
#
# The frequency features do help, but by less than the paper's 0.5 to 1 point. They add
# <data value='claim("frequency-features-gain").measured|digits(2)'>0.31</data> points, and the
# interval ends at <data value='claim("frequency-features-gain").interval[1]|digits(2)'>0.48</data>.
# The paper excepts one of its six subjects, who gained nothing. Counting that one would lower its
# range to 0.4 to 0.8, which our interval reaches, so this verdict is a narrow one.
#
# ### What the paper's own numbers reveal
#
# Two details of the paper's text cannot be quite as printed, and a third is left out. Its own
# numbers, and the recordings, settle them.

# %% tags=["hide-input"]
signals = recordings.stack()
as_sum, as_mean = (
    onset(signals, 20, threshold).min(axis=1) for threshold in (10, 10 * 20)
)
row_totals = theirs.sum(axis=2)
after_1000 = 5 * 30 * ((signals.shape[-1] - 1000 - LENGTH) // 15 + 1)
notices = {
    "percent_passing_as_mean": 100 * np.mean(as_mean < signals.shape[-1]),
    "percent_passing_as_sum": 100 * np.mean(as_sum < signals.shape[-1]),
    "percent_capped": 100 * np.mean(as_sum > 1000),
    "windows_after_1000": after_1000,
    "smallest_row": row_totals.min(),
    "n_rows_at_cap": np.sum(row_totals == after_1000),
}
chapter.note(**notices)

# %% [markdown]
# **The count.** The paper speaks of 96 features, but the ones that it lists come to
# <data value='v.n_features'>98</data>.
#
# **The threshold.** The paper defines its measure of activity as a *mean* over 40 ms. As a mean, it
# passes 10 in <data value='v.percent_passing_as_mean|digits(0)'>0</data>% of the recordings. As a
# sum it does so in <data value='v.percent_passing_as_sum|digits(0)'>68</data>%, so it must be the
# sum. The caption of the paper's Figure 3 agrees: it calls the values "accumulated".
#
# **The weak recordings.** The paper does not say what happens when a recording never passes the
# threshold. But the rows of its confusion matrices tell how many windows there were. If every
# recording of a grasp started at sample 1,000, that grasp would have
# <data value='v.windows_after_1000'>18600</data> windows: 124 from each of 30 recordings, in each
# of five repeats. The paper's smallest row totals <data value='v.smallest_row'>18600</data>, and
# <data value='v.n_rows_at_cap'>3</data> rows total exactly that. So weak recordings seem to have
# been started at sample 1,000. We do the same, for the
# <data value='v.percent_capped|digits(0)'>34</data>% that have not passed the threshold by then.
#
# ### Without leaks, and on a new person
#
# The paper holds out whole recordings and tunes in an inner loop. So its protocol *is* our clean
# one, and there is no data leakage in it to remove. For a new person we use leave-one-subject-out
# cross-validation. We train on every fifth window, to keep the run affordable, and test on all.

# %% tags=["hide-input"]
every_fifth = table.groupby("recording").cumcount() % 5 == 0
folds = ev.subject_folds(table, train_on=every_fifth)
new_subject = ev.evaluate(
    paper.make_classifier(seed=seed),
    features,
    table,
    folds,
    "new-subject",
    groups="recording",
).accuracy

halves_in_time = ev.trial_split(table, range(1, 16), per_subject=True)
halves_in_time += ev.trial_split(table, range(16, 31), per_subject=True)
by_time = ev.evaluate(
    paper.make_classifier(seed=seed),
    features,
    table,
    halves_in_time,
    "clean",
    groups="recording",
).accuracy
chapter.note(by_time=by_time.mean())

# %% tags=["hide-input"]
target = chapter.published("mean-accuracy")
by_protocol = {
    "published": scores["PCA"],
    "clean": scores["PCA"],
    "new-subject": new_subject,
}
chapter.protocols(by_protocol)
chapter.show(
    plots.protocols(by_protocol, target, chance=100 / len(labels)),
    "PCA and LDA under the three protocols. Small dots are subjects; bars are 95% confidence intervals.",
    alt="Dot plot of accuracy under the published, clean and new-subject protocols.",
)

# %% [markdown]
# For a new person the accuracy is <data value='v.new_subject'>26.2</data>%, where guessing gives
# 16.7%. The model learns one arm, with one placement of the electrodes.
#
# It may also learn *when* a trial was recorded. Random halves put a trial's neighbours in time into
# the training data. If we train on the first 15 trials of each grasp and test on the last 15, and
# the other way round, the same subjects score <data value='v.by_time'>86.3</data>% in place of
# <data value='v.clean'>89.4</data>%.
#
# And [lesson 4](fooling-yourself.ipynb#5-recording-each-class-in-one-block) finds that the rest
# before a grasp gives it away, partly through mains interference. If that is a trace of the block
# of 30 trials, it favours the paper's figure and ours alike, by an amount that these recordings
# cannot reveal.
#
# ### Other interpretations
#
# Each row of the last figure changes one choice. All the rows, ours too, take windows without
# overlap and one halving, as the lesson did.


# %% tags=["hide-input"]
def sparse_run(reduction="pca", settings=None, **reading):
    strided = describe_all(step=max(STEP, LENGTH), **reading)
    return nested(*strided, reduction, n_repeats=1, **(settings or {})).accuracy


readings = {
    "our reading": {},
    "PCA without scaling": {"settings": {"standardise": False}},
    "sifting stops by energy": {"stop": "sd"},
    "both ends mirrored alike": {"ends": "symmetric"},
    "WAMP threshold 0.02": {"wamp": 0.02},
    "WAMP threshold 0.5": {"wamp": 0.5},
    "always from sample 1,000": {"starts": lambda x: 1000},
    "no onset: rest included": {"starts": lambda x: 0},
    "RELIEF-E, 30 samples": {
        "reduction": "relief",
        "settings": {"relief_sample_size": 30},
    },
    "RELIEF-E, all samples": {
        "reduction": "relief",
        "settings": {"relief_sample_size": None},
    },
}
if backend == "emd":
    del readings["both ends mirrored alike"]
sweep = {
    name: sparse_run(**readings[name])
    for name in list(readings)[: 3 if quick else None]
}

# %% tags=["hide-input"]
means = pd.DataFrame(sweep).mean().rename("accuracy").rename_axis("reading")
chapter.table("readings", means)
chapter.note(best_reading=means.drop("our reading").max(), worst_reading=means.min())
sweep = {"our interpretation": sweep.pop("our reading"), **sweep}
chapter.show(
    plots.one_at_a_time(sweep, target),
    "Accuracy under other interpretations, with 95% confidence intervals over subjects.",
    alt="Sorted dot plot of accuracy for each interpretation, against the paper's number.",
)

# %% [markdown]
# The dots stand almost in a column, so the result is robust. Every interpretation lies between
# <data value='v.worst_reading'>84.9</data>% and <data value='v.best_reading'>89.5</data>%. The
# onset matters most: with the rest left in, the accuracy is
# <data value='cell("readings", "no onset: rest included", "accuracy")'>84.9</data>%. How the
# sifting stops, and how it treats the ends, make almost no difference.

# %% [markdown]
# ## Further reading
#
# - <cite data-cite='sapsanis2013'>Sapsanis et al. (2013)</cite> is the paper itself. Its third
#   section describes the nested test.
# - <cite data-cite='huang1998'>Huang et al. (1998)</cite> introduce EMD, and
#   <cite data-cite='rilling2003'>Rilling et al. (2003)</cite> discuss when to stop sifting and what
#   to do at the ends.
# - <cite data-cite='kononenko1994'>Kononenko (1994)</cite> extends RELIEF to many classes.

# %% tags=["hide-input"]
chapter.finish()
