# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3 (ipykernel)
#     language: python
#     name: python3
# ---

# %% [markdown]
# # The recordings, and how to prepare them
#
# In [lesson 1](where-emg-comes-from.ipynb) we built a tidy signal in a simulator. Real recordings
# pick up the mains, they drift, and now and then they hit the limit of the amplifier. Each such
# fault, or *artefact*, can spoil a result without any error message.
#
# This lesson first meets the three public data sets that the five papers use. Then it takes the
# four steps of *preprocessing*, which prepare a raw recording for a classifier: filtering, finding
# the envelope, detecting the onset, and cutting windows.
#
# <!-- slide: A raw recording is not ready to classify
# - Artefacts spoil results without any error message
# - So look first, at the signal and its spectrum
# - Then preprocess: filter, envelope, onset, windows
# -->

# %% tags=["parameters"]
data = "auto"  # or "real", or "simulated"
quick = False  # changes nothing here
seed = 0

# %% tags=["start", "hide-input"]
# Checks the parameters, and says here if this run differs from the stored one.
from emgrepro.chapter import start_run

start_run("the-recordings", globals())

# %% [markdown]
# ## Three data sets
#
# Three words will come up on every page. A person who was recorded is a *subject*. What they did is
# the *class*, and its name is the *label*. One recording of one subject doing it once is a *trial*.
#
# <!-- slide: The five papers use three data sets
# - Fingers: 8 subjects, 10 finger movements, 2 channels
# - Grasps: 5 subjects, 6 grasps, 2 channels
# - Running: 10 subjects, 4 speeds, 10 leg muscles
# - A trial is one recording of one subject and class
# -->
#
# | Name | Subjects | Classes | Trials of each | Channels | Made by |
# |---|---|---|---|---|---|
# | `fingers` | 8 | 10 finger movements | 6, of 5 s at 4,000 Hz | 2, forearm | <cite data-cite='khushaba2012'>Khushaba et al. (2012)</cite> |
# | `grasps` | 5 | 6 ways to hold an object | 30, of 6 s at 500 Hz | 2, forearm | <cite data-cite='sapsanis2013'>Sapsanis et al. (2013)</cite> |
# | `running` | 10 | 4 speeds on a treadmill | 1, of about 5 s at 960 to 2,000 Hz | 10 leg muscles | <cite data-cite='hamner2013'>Hamner and Delp (2013)</cite> |
#
# We need only a few subjects here.

# %%
import numpy as np

from emgrepro.data import load

fingers = load("fingers", data, subjects=["S1", "S4"], seed=seed)
grasps = load("grasps", data, subjects=1, seed=seed)
running = load("running", data, subjects=["S02", "S11"], seed=seed)
print(fingers, grasps, running, sep="\n")

# %% slide="The fingers set has ten movements" tags=["hide-input"]
from itertools import pairwise

import matplotlib.pyplot as plt
from matplotlib.collections import PolyCollection
from matplotlib.patches import Ellipse
from scipy.spatial import ConvexHull

from emgrepro import plots
from emgrepro.chapter import Chapter

chapter = Chapter(
    "the-recordings",
    simulated=fingers.simulated or grasps.simulated or running.simulated,
)
SKIN, SHADE, EDGE = "#f6dfc4", "#e3c19c", "#7a553c"


def draw(ax, *parts, colour=SKIN):
    """One outlined shape. Each part is a skin stretched round some circles (x, y, radius)."""
    turn = np.exp(2j * np.pi * np.arange(32) / 32)
    outlines = []
    for part in parts:
        rim = np.concatenate([x + 1j * y + radius * turn for x, y, radius in part])
        points = np.column_stack([rim.real, rim.imag])
        outlines.append(points[ConvexHull(points).vertices])
    ax.add_collection(PolyCollection(outlines, fc=EDGE, ec=EDGE, lw=2))
    ax.add_collection(PolyCollection(outlines, fc=colour, ec=colour, lw=0.2))


def digit(*joints):
    """The parts of a finger or a thumb, from joint to joint."""
    return list(pairwise(joints))


# Each finger's knuckle, its tip when straight, and its tip when flexed
digits = {
    "index": [(-0.78, 0.85), (-1.15, 2.75), (-0.66, 0.05)],
    "middle": [(-0.24, 0.98), (-0.3, 3.1), (-0.2, -0.02)],
    "ring": [(0.3, 0.9), (0.52, 2.85), (0.26, 0.0)],
    "little": [(0.8, 0.68), (1.3, 2.15), (0.7, 0.05)],
}
palm = [
    (-0.72, 0.75, 0.33),
    (0, 0.85, 0.33),
    (0.76, 0.55, 0.3),
    (0.45, -0.7, 0.5),
    (-0.45, -0.65, 0.55),
]
wrist = [(0, -1, 0.66), (0, -2.5, 0.68)]
figure, axes = plt.subplots(2, 5, figsize=(7.5, 4.1))
for ax, (label, colour) in zip(
    axes.flat, plots.class_colours(fingers.labels).items(), strict=True
):
    flexed = [
        name for name in ("thumb", *digits) if name in label or label == "hand close"
    ]
    hand = [palm, wrist]
    hand += [
        [(*base, 0.27), (*tip, 0.2)]
        for name, (base, tip, _) in digits.items()
        if name not in flexed
    ]
    if "thumb" not in flexed:
        hand += digit((-0.5, -0.65, 0.5), (-1.35, -0.05, 0.3), (-1.85, 0.75, 0.22))
    else:
        hand.append([(-0.5, -0.75, 0.5), (-1.15, -0.55, 0.3), (-0.7, 0.2, 0.3)])
    draw(ax, *hand)
    thumb_tip = (0.3, -0.1)
    for name, ((x, y), _, tip) in digits.items():
        if name in flexed:
            draw(ax, [(x, y + 0.35, 0.27), (*tip, 0.22)], colour=colour)
            ax.add_patch(
                Ellipse((tip[0], tip[1] + 0.06), 0.24, 0.3, fc="white", alpha=0.7, lw=0)
            )
            thumb_tip = (tip[0] - 0.1, tip[1] - 0.42)
    if "thumb" in flexed:
        x, y = thumb_tip
        draw(ax, [(min(x - 0.75, -1.15), -0.55, 0.28), (x, y, 0.22)], colour=colour)
        ax.add_patch(
            Ellipse(
                (x - 0.03, y - 0.02), 0.28, 0.24, angle=10, fc="white", alpha=0.7, lw=0
            )
        )
    ax.set(xlim=(-2.2, 1.8), ylim=(-1.8, 3.4), aspect="equal")
    ax.set_title(label, loc="center", size=11.5)
    ax.set_axis_off()
chapter.show(
    figure,
    "The ten finger movements, seen from the palm. The coloured digits are flexed.",
    alt="Ten drawn hands: five with one digit flexed, four with the thumb and one "
    "finger flexed, and a fist.",
    of_data=False,
)

# %% [markdown]
# In the **fingers** set, a subject bends, or *flexes*, one finger, or the thumb and one finger, or
# the whole hand, and holds still. Some of these are much alike. The ring and little fingers are
# pulled by neighbouring parts of the same muscles, and there are only two channels to tell them
# apart.


# %% slide="The grasps set has six ways to hold an object" tags=["hide-input"]
def box(left, bottom, right, top, radius=0.06):
    return [(x, y, radius) for x in (left, right) for y in (bottom, top)]


# Each grasp is drawn in layers from back to front. A layer with no colour is the object.
arm = [(-3.6, 0, 0.62), (-1.7, 0, 0.52)]
from_side = [arm, [(-1.6, 0, 0.53), (-0.15, 0.8, 0.38), (-0.6, -0.35, 0.42)]]
upright = [
    arm,
    [(-1.6, 0, 0.53), (-0.2, 0.45, 0.36), (-0.2, -0.75, 0.34), (-1, -0.4, 0.5)],
]
rows = (-0.85, -0.4, 0.05, 0.5)
sketches = {
    "spherical": ("a ball", [
        (SHADE, digit((-0.2, 0.6, 0.3), (0.7, 1.55, 0.24), (1.6, 1.5, 0.21), (2.1, 1.05, 0.18))),
        (SHADE, digit((0.4, 0.6, 0.3), (1.7, 1, 0.24), (2.25, 0.45, 0.21), (2.3, -0.1, 0.18))),
        (None, [[(0.95, 0, 1.25)]]),
        (SKIN, from_side + digit((-0.15, 0.8, 0.35), (0.8, 1.1, 0.26), (1.45, 0.8, 0.22), (1.75, 0.35, 0.19))
            + digit((-1.1, -0.15, 0.5), (-0.3, -0.8, 0.34), (0.5, -1.05, 0.26), (1.2, -0.9, 0.21))),
    ]),
    "hook": ("a heavy bag", [
        (None, [[(-1.3, -0.95, 0.08), (1.3, -0.95, 0.08), (1.5, -1.8, 0.08), (-1.5, -1.8, 0.08)],
            *digit((-1.05, -1, 0.08), (-0.95, -0.1, 0.09), (0.95, -0.1, 0.09), (1.05, -1, 0.08))]),
        (SKIN, [[(0, 2.8, 0.52), (0, 1.5, 0.45)], [(0, 1.35, 0.5), (-0.48, 0.5, 0.3), (0.48, 0.5, 0.3)],
            *digit((-0.2, 1.3, 0.36), (-0.9, 0.9, 0.23), (-1.25, 0.45, 0.17))]),
        *[(SKIN, [[(x, 0.22, 0.17), (x, -0.3, 0.19)]]) for x in (0.57, 0.19, -0.19, -0.57)],
    ]),
    "tip": ("a bead", [
        (SHADE, digit((-0.3, 0.7, 0.3), (0.5, 1.55, 0.23), (1.2, 1.75, 0.2), (1.75, 1.7, 0.17))),
        (SHADE, digit((-0.2, 0.75, 0.3), (0.95, 1.35, 0.25), (1.75, 1.25, 0.21), (2.25, 0.9, 0.18))),
        (None, [[(1.65, -0.25, 0.23)]]),
        (SKIN, from_side + digit((-0.15, 0.8, 0.35), (0.9, 1.05, 0.26), (1.5, 0.65, 0.22), (1.65, 0.15, 0.18))
            + digit((-1.1, -0.15, 0.5), (-0.1, -0.8, 0.34), (0.8, -0.95, 0.26), (1.42, -0.6, 0.2))),
    ]),
    "lateral": ("a card or key", [
        (SKIN, upright),
        *[(SKIN, digit((0, y, 0.24), (0.95 + 0.22 * y, y, 0.23))) for y in rows],
        (None, [box(0.5, 0.78, 2.4, 0.86, 0.04)]),
        (SKIN, digit((-1.05, 0.25, 0.45), (-0.4, 0.95, 0.33), (0.35, 1.2, 0.26), (1, 1.12, 0.21))),
    ]),
    "palmar": ("a block", [
        (SHADE, digit((-0.2, 0.8, 0.3), (0.8, 1.35, 0.24), (1.6, 1, 0.21), (2.25, 0.5, 0.18))),
        (SHADE, digit((-0.2, 0.8, 0.3), (0.85, 1.15, 0.25), (1.5, 0.75, 0.21), (2, 0.48, 0.18))),
        (None, [box(0.95, -0.4, 2.5, 0.25)]),
        (SKIN, from_side + digit((-0.15, 0.8, 0.35), (0.7, 0.92, 0.26), (1.2, 0.56, 0.22), (1.7, 0.5, 0.19))
            + digit((-1.1, -0.15, 0.5), (-0.1, -0.75, 0.34), (0.8, -0.75, 0.26), (1.55, -0.67, 0.21))),
    ]),
    "cylindrical": ("a bottle", [
        (SHADE, digit((-1.1, 0.25, 0.45), (-0.4, 0.95, 0.3), (0.5, 1.05, 0.22))),
        (None, [box(0.2, -1.65, 1.4, 0.9, 0.15), [(0.35, 0.9, 0.3), (1.25, 0.9, 0.3), (0.8, 1.35, 0.25)], box(0.62, 1.3, 0.98, 1.85)]),
        (SKIN, upright),
        *[(SKIN, digit((0, y, 0.24), (1.45 - 0.5 * abs(y - 0.1) ** 2, y, 0.21))) for y in rows],
    ]),
}  # fmt: skip
figure, axes = plt.subplots(2, 3, figsize=(7.5, 4.2))
for ax, (label, colour) in zip(
    axes.flat, plots.class_colours(grasps.labels).items(), strict=True
):
    use, layers = sketches[label]
    for shade, parts in layers:
        draw(ax, *parts, colour=shade or colour)
    ax.set(xlim=(-2.6, 2.7), ylim=(-2, 2.05), aspect="equal")
    ax.set_title(f"{label}: {use}", loc="center", size=11.5)
    ax.set_axis_off()
chapter.show(
    figure,
    "The six grasps, each with an object that calls for it.",
    alt="Six drawn hands that hold a ball, a bag's handle, a bead, a card, a block and a bottle.",
    of_data=False,
)

# %% [markdown]
# In the **grasps** set, a subject takes hold of an object, and keeps holding it. Tip, lateral and
# palmar are light pinches between the thumb and a finger or two. The other three use the whole
# hand.
#
# In the third set, `running`, the electrodes are on the leg, and the class is the speed of the
# treadmill.
#
# Every data set has the same parts. `signals` holds one array for each recording, and `table` has
# one row for each, in the same order. The table is a pandas `DataFrame`: think of a spreadsheet
# with named columns.

# %%
fingers.table.head(3)

# %% [markdown]
# `select` picks recordings by any of those columns. We take one recording from each set, to work
# with for the rest of the lesson.

# %%
finger = fingers.select(subject="S1", label="middle").signals[0]
grasp = grasps.select(label="hook").signals[0]
run = running.select(subject="S02", label="3 m/s")
calf = run.signals[0][running.channels.index("soleus")]  # one muscle of the calf
print(finger.shape, grasp.shape, calf.shape)

# %% [markdown]
# A recording has a row for each channel, and time runs along the last axis. The finger recording is
# 2 channels of 20,000 samples, which is 5 seconds at 4,000 Hz. From the run we kept a single
# channel.

# %% slide="A hold, a start from rest, and bursts" tags=["hide-input"]
examples = {
    "Fingers (mV)": 1000 * finger[0, : round(4 * fingers.fs)],
    "Grasps": grasp[0, : round(4 * grasps.fs)],
    "Running": calf[: round(4 * run.fs)],
}
chapter.show(
    plots.traces(examples, 4, "as recorded"),
    "Four seconds of one channel from each data set.",
    alt="A steady EMG signal, one that starts after a rest, and one of regular bursts.",
)

# %% [markdown]
# The finger movement is already under way when its recording starts, so it is all *steady state*.
# (One of the papers speaks of rest within these trials. We see none at their start.)
# This grasp starts with a short rest, which we must skip. The calf works in bursts, one for every
# *stride*, which is one full cycle of the leg, or *gait cycle*.
#
# ## Look before you compute
#
# Always plot a new recording, and its spectrum. Here is what that turns up in ours.
#
# ### Mains interference
#
# The wiring of a building carries a current that swings 50 times a second, or 60 in some countries.
# A little of that hum gets into the electrodes, as *mains interference*, also called power-line
# interference. It is easiest to see in the spectrum.

# %%
from scipy.signal import welch

frequencies, power = welch(finger[1], fingers.fs, nperseg=4000)  # in steps of 1 Hz
nearby = power[[45, 46, 47, 53, 54, 55]].mean()
print(f"50 Hz has {power[50] / nearby:.0f} times the power of its neighbours")

# %% slide="Mains interference is a spike in the spectrum" tags=["hide-input"]
figure, ax = plt.subplots(figsize=(7.5, 2.5))
ax.plot(frequencies[5:600], 10 * np.log10(power[5:600]), linewidth=0.8)
ax.annotate(
    "mains interference",
    (52, 10 * np.log10(power[50])),
    (100, 10 * np.log10(power[50])),
    va="center",
    arrowprops={"arrowstyle": "->", "color": plots.INK},
)
ax.set(xlabel="Frequency (Hz)", ylabel="Power (dB)")
chapter.show(
    figure,
    "The spectrum of one finger recording.",
    alt="A broad hill of power with a narrow spike at 50 Hz.",
)

# %% [markdown]
# The vertical axis is in *decibels* (dB). That is a logarithmic scale, on which every 10 dB is a
# factor of ten in power. It lets us see strong and weak frequencies in one picture.
#
# The broad hill is the muscle. The needle at 50 Hz is the mains. It stands where the EMG is strong,
# so a filter cannot remove it without taking a little EMG along.
#
# ### Offset
#
# We saw in lesson 1 that the mean of EMG should be zero. Let us check that on a resting hand. We
# take the first half second of every grasp recording, and keep the quietest.

# %%
beginnings = [recording[0, :250] for recording in grasps.signals]
resting = min(beginnings, key=np.std)  # the quietest of them
print(f"mean {resting.mean():.2f}, standard deviation {resting.std():.2f}")

# %% [markdown]
# The mean is <data value='v.offset|digits(2)'>0.14</data>, which is more than the standard
# deviation around it. The electronics have added a constant, called a *DC offset*. It would make
# the RMS of a resting muscle look much larger than it is. The cure is to subtract the mean, or to
# filter.
#
# ### Clipping
#
# An amplifier has a largest voltage that it can give. When the signal goes beyond it, the peak is
# cut off flat. That is *clipping*. When a channel sits at its limit for much of the time, we say
# that it is *saturated*.

# %% slide="An offset can be removed, but clipping cannot" tags=["hide-input"]
chapter.note(offset=resting.mean())
loudest = max(fingers.select(subject="S4").signals, key=lambda x: np.abs(x).mean())
loudest = 1000 * loudest[np.abs(loudest).mean(axis=1).argmax()]
at_limit = np.abs(loudest) > 0.98 * np.abs(loudest).max()
worst = np.convolve(at_limit, np.ones(10), "valid").argmax()
stuck = running.select(subject="S11", label="5 m/s")
hip = stuck.signals[0][running.channels.index("gluteus medius")]

figure, axes = plt.subplots(1, 3, figsize=(7.5, 2.7))
faults = {
    "Offset (grasps)": (resting, grasps.fs, grasps.unit),
    "Clipping (fingers)": (loudest[max(worst - 18, 0) : worst + 22], fingers.fs, "mV"),
    "Saturation (running)": (hip[:150], stuck.fs, running.unit),
}
for ax, (title, (trace, rate, unit)) in zip(axes, faults.items(), strict=True):
    ax.plot(
        1000 * np.arange(len(trace)) / rate, trace, ".-", linewidth=0.7, markersize=3
    )
    ax.axhline(0, color="grey", linewidth=0.8)
    ax.set(title=title, xlabel="Time (ms)", ylabel=f"Amplitude ({unit})")
chapter.show(
    figure,
    "Three faults of the real recordings, close up. The grey line marks zero.",
    alt="A trace that stays above zero, one with flat-topped peaks, and one that is "
    "stuck at its limit for long stretches.",
)

# %% [markdown]
# On the left, the resting signal floats above the grey line: that is the offset. In the middle, the
# downward swing is cut off flat. On the right, a hip muscle's channel does little but jump between
# its two limits. (The unit "a.u." means *arbitrary units*: those files do not say what their
# numbers measure.)
#
# Nothing can repair clipping, because the missing peaks were never recorded. We leave all these
# faults in the data, since the papers had them too. [The manual](docs/data.md#known-faults) lists
# every one that we know.
#
# ### Aliasing
#
# One more limit is built into sampling itself. The *sampling theorem* says that a wave needs more
# than two samples in each cycle. So samples can hold only frequencies below half the sampling rate,
# the *Nyquist frequency* or Nyquist limit. The grasps were sampled at 500 Hz, so theirs is 250 Hz.
# What becomes of a faster wave?
#
# <!-- slide: Samples hold frequencies below half their rate
# - A wave needs more than two samples in each cycle
# - The Nyquist frequency is half the sampling rate
# - A faster wave passes for a slower one: aliasing
# -->

# %%
moments = np.arange(6) / 500  # six samples at 500 Hz
print("400 Hz:", np.cos(2 * np.pi * 400 * moments).round(2))
print("100 Hz:", np.cos(2 * np.pi * 100 * moments).round(2))

# %% slide="Two waves can share the same samples" tags=["hide-input"]
figure, ax = plt.subplots(figsize=(7.5, 2.3))
fine = np.linspace(0, moments[-1], 400)
ax.plot(1000 * fine, np.cos(2 * np.pi * 400 * fine), label="400 Hz")
ax.plot(1000 * fine, np.cos(2 * np.pi * 100 * fine), "--", label="100 Hz, its alias")
sampled = np.cos(2 * np.pi * 400 * moments)
ax.plot(1000 * moments, sampled, "o", color=plots.INK, ms=7, label="samples at 500 Hz")
ax.set(xlabel="Time (ms)", ylabel="Amplitude (arbitrary)")
figure.legend(loc="outside upper right", ncols=3)
chapter.show(
    figure,
    "Sampled at 500 Hz, a wave of 400 Hz cannot be told from one of 100 Hz.",
    alt="A fast and a slow wave, which both pass through the same six dots.",
    of_data=False,
)

# %% [markdown]
# The samples are the same. A wave of 400 Hz passes itself off as one of 100 Hz. This disguise is
# called *aliasing*, and it cannot be undone afterwards. The makers of the grasps say that their
# filter let through up to 500 Hz, so those files may hold aliased EMG.
#
# ## Filters
#
# A *filter* keeps some frequencies of a signal and weakens the others. The simplest one averages
# each sample with the one before it. Watch what that does to a signal that jumps up and down around
# a rising level.

# %%
jumpy = np.array([1, -1, 2, 0, 3, 1, 4, 2])
averaged = (jumpy[1:] + jumpy[:-1]) / 2  # each sample with the one before it
print("slow part:", averaged)
print("fast part:", jumpy[1:] - averaged)

# %% [markdown]
# This *moving average* cancelled the quick jumps and kept the slow rise. A filter that lets low
# frequencies pass is a *low-pass*, and one that keeps only high frequencies is a *high-pass*. The
# frequency at which it changes from keeping to removing is its *cut-off*. A *band-pass* has two
# cut-offs, and keeps the *passband* between them.
#
# <!-- slide: A filter keeps some frequencies
# - Low-pass: keeps those below its cut-off
# - High-pass: keeps those above
# - Band-pass: keeps those between two cut-offs
# - The usual design is the Butterworth filter
# -->
#
# Practical filters use cleverer averages. The usual kind is the *Butterworth* filter, and the
# higher its *order*, the sharper its cut-off. The book's `band_pass(x, low, high, fs=fs)` is one of
# order 4. `None` leaves that side open.
#
# To see each kind at work, **we spoil a real recording on purpose**. We add a slow sway, like the
# *motion artefact* of a swinging cable, and a high tone, which stands for electronic noise.

# %%
from emgrepro.signals import band_pass

fs = fingers.fs
seconds = np.arange(finger.shape[1]) / fs
original = 1000 * finger[1]  # in millivolts
sway = 1.0 * np.sin(2 * np.pi * 4 * seconds)
tone = 0.4 * np.sin(2 * np.pi * 1500 * seconds)
spoiled = original + sway + tone

# %%
filtered = {
    "No filter": spoiled,
    "High-pass at 20 Hz": band_pass(spoiled, 20, None, fs=fs),
    "Low-pass at 450 Hz": band_pass(spoiled, None, 450, fs=fs),
    "Band-pass, 20 to 450 Hz": band_pass(spoiled, 20, 450, fs=fs),
}
for name, signal in filtered.items():
    print(f"{name}: typically {np.std(signal - original):.2f} mV off the original")

# %% slide="A band-pass removes the sway and the noise" tags=["hide-input"]
figure, axes = plt.subplots(
    4, 2, figsize=(7.5, 4.8), sharex="col", sharey="col", width_ratios=(5, 2)
)
tones = np.geomspace(2, 1900, 60)
waves = np.sin(2 * np.pi * tones[:, None] * seconds)
bands = [(None, None), (20, None), (None, 450), (20, 450)]
for (left, right), (title, trace), band in zip(
    axes, filtered.items(), bands, strict=True
):
    left.plot(1000 * seconds[:1600], trace[4000:5600], color=plots.INK, linewidth=0.6)
    left.set(title=title, ylabel="mV")
    passed = band_pass(waves, *band, fs=fs)[:, 4000:-4000].std(axis=1)
    right.semilogx(tones, 100 * passed / waves[:, 4000:-4000].std(axis=1))
    right.set(ylabel="Gain (%)", ylim=(-5, 110))
left.set_xlabel("Time (ms)")
right.set_xticks([4, 20, 450, 1500], ["4", "20", "450", "1500"], size=8)
right.set_xlabel("Frequency (Hz)")
chapter.show(
    figure,
    "Left: the spoiled recording after each filter. Right: its frequency response, which is "
    "how much of a wave's amplitude it keeps at each frequency.",
    alt="Four traces: swaying and fuzzy, fuzzy only, swaying only, and clean. Beside "
    "each is a curve of the frequencies that its filter keeps.",
)

# %% [markdown]
# Read the picture from the top. The spoiled signal sways, and the tone thickens its line. The
# high-pass removes the sway, the low-pass removes the tone, and the band-pass does both. Each curve
# on the right is that filter's *frequency response*.
#
# **Nearly all of the power of surface EMG lies between 20 and 450 Hz**, so that is the usual band.
# It also removes an offset, whose frequency is zero. Mains interference lies inside the band, and
# passes.
#
# In SciPy, `butter` designs this filter and `sosfiltfilt` applies it. Ours differs only in how it
# pads the two ends of the recording.

# %% slide="In SciPy: butter, then sosfiltfilt"
from scipy.signal import butter, sosfiltfilt

design = butter(4, [20, 450], btype="bandpass", fs=fs, output="sos")
by_scipy = sosfiltfilt(design, spoiled)

ours = band_pass(spoiled, 20, 450, fs=fs)
inner = slice(4000, -4000)  # all but the first and the last second
print("They agree:", np.allclose(by_scipy[inner], ours[inner], atol=1e-6))

# %% [markdown] tags=["exercise"]
# **Exercise 1.** A filter that removes one narrow band is a *notch filter*. You can make one from a
# band-pass: find the part of the signal between 48 and 52 Hz, and take it away. Write
# `without_hum`.


# %% tags=["solution"]
def without_hum(x, fs):
    """The signal x, less its part between 48 and 52 Hz.

    >>> mains = np.sin(2 * np.pi * 50 * np.arange(8000) / 1000)
    >>> print(np.std(without_hum(mains, 1000)[2000:-2000]).round(2))
    0.0
    """
    return x - band_pass(x, 48, 52, fs=fs)


# %% [markdown] tags=["solution"]
# A notch also removes the EMG in its band, so keep it narrow. Mains interference often has
# *harmonics* at 100 and 150 Hz, which need notches of their own.


# %% tags=["check"]
def share_kept(frequency):
    wave = np.sin(2 * np.pi * frequency * np.arange(16000) / 2000)
    answer = without_hum(wave, 2000)
    assert answer is not None, (
        "Your function gives nothing back. Did you forget `return`?"
    )
    return np.std(answer[4000:-4000]) / np.std(wave)


assert max(share_kept(30), share_kept(70)) > 0.5, (
    "You kept the interference and lost the EMG. Subtract that band from x."
)
assert share_kept(50) < 0.1, (
    "The interference is still there. Subtract the band from 48 to 52 Hz, using the `fs` that is given."
)
assert min(share_kept(30), share_kept(70)) > 0.9, (
    "You also removed EMG at 30 or 70 Hz. Remove only 48 to 52 Hz."
)
print("Right. The hum is gone, and the waves beside it are untouched.")

# %% [markdown]
# ## Envelopes
#
# Often we care only about how hard a muscle is working from moment to moment. We want a smooth
# curve that follows the amplitude. That curve is the *linear envelope*, and it takes three steps.
#
# <!-- slide: The envelope takes three steps -->
#
# 1. High-pass the signal, to remove any offset.
# 2. *Rectify* it, which means taking the absolute value. Without this, smoothing would cancel the
#    ups against the downs.
# 3. Smooth it with a low-pass.

# %%
centred = band_pass(calf, 20, None, fs=run.fs)
rectified = np.abs(centred)
smooth = band_pass(rectified, None, 8, fs=run.fs)
print(f"mean before rectifying {centred.mean():z.3f}, and after {rectified.mean():.3f}")

# %% [markdown]
# There is a catch in step 3. To smooth a sample, our filter looked at the signal both before and
# after it. It ran once forwards and once backwards, which makes it *zero-phase*. That is fine
# *offline*, for a stored recording. But a prosthesis works in *real time*, and cannot look into the
# future. It needs a *causal* filter, one that uses no later samples. In SciPy that is `sosfilt`.
#
# <!-- slide: A live filter cannot look ahead
# - Zero-phase: runs forwards and backwards, and adds no delay
# - It needs future samples, so it works only offline
# - Causal: uses no later samples, and so runs in real time
# -->

# %%
causal = band_pass(rectified, None, 8, fs=run.fs, causal=True)

# %% slide="The causal envelope comes late" tags=["hide-input"]
figure, axes = plt.subplots(2, figsize=(7.5, 3.8), sharex=True)
run_time = np.arange(len(calf)) / run.fs
axes[0].plot(run_time, centred, color="0.5", linewidth=0.6)
axes[0].set_title("High-passed")
axes[1].plot(run_time, rectified, color="0.75", linewidth=0.6)
axes[1].plot(run_time, smooth, label="zero-phase envelope")
axes[1].plot(run_time, causal, "--", label="causal envelope")
axes[1].set(title="Rectified, and then smoothed", xlim=(1, 2.6), xlabel="Time (s)")
figure.supylabel(f"Amplitude ({running.unit})", fontsize="medium")
figure.legend(loc="outside upper right", ncols=2)
chapter.show(
    figure,
    "Two strides of the calf, on the way to their envelope.",
    alt="Bursts of EMG, and below them the same bursts rectified, under two smooth "
    "curves, one shifted to the right.",
)

# %% [markdown]
# In the lower panel the downward swings have been flipped up. The solid curve rises and falls with
# each burst. The dashed, causal curve has much the same shape, but comes later. An average of the
# past lags behind the present, and the more we smooth, the longer this *group delay*.

# %% [markdown] tags=["exercise"]
# **Exercise 2.** How late is the causal envelope? Write `delay`, which tries every shift from 0 to
# `most` samples. `np.roll(late, -shift)` moves `late` earlier by `shift` samples. The best shift is
# the one with the smallest mean squared difference from `early`. Then find the delay of `causal`
# behind `smooth`, in milliseconds. Their sampling rate is `run.fs`.


# %% tags=["solution"]
def delay(early, late, most):
    """By how many samples, from 0 to `most`, does `late` lag behind `early`?

    >>> print(delay(np.array([0, 1, 0, 0, 0]), np.array([0, 0, 0, 1, 0]), most=3))
    2
    """
    misfits = []
    for shift in range(most + 1):
        misfits.append(np.mean((np.roll(late, -shift) - early) ** 2))
    return np.argmin(misfits)


print(f"{1000 * delay(smooth, causal, most=200) / run.fs:.0f} ms")

# %% [markdown] tags=["solution"]
# That is the price of a cut-off at 8 Hz. Halve the cut-off, and the envelope becomes smoother, but
# twice as late.

# %% tags=["check"]
pulse = np.exp(-(((np.arange(100) - 30) / 8) ** 2))
answer = delay(pulse, np.roll(pulse, 7), 20)
assert answer is not None, "Your function gives nothing back. Did you forget `return`?"
assert answer != 20, (
    "That is the worst shift. Take the smallest misfit, with np.argmin."
)
assert not 0 < answer < 1, "That is a misfit. Give the shift that belongs to it."
assert answer != 0, (
    "You got no delay. Shift `late` earlier, and square the differences."
)
assert answer == 7, (
    "Compare np.roll(late, -shift) with early, for each shift from 0 up."
)
assert delay(pulse, np.roll(pulse, 7), 7) == 7, (
    "Try the shift `most` itself too: range(most + 1)."
)
print(
    f"Right. The causal envelope is {1000 * delay(smooth, causal, 200) / run.fs:.0f} ms late."
)

# %% [markdown] tags=["investigation"]
# **Investigation.** A filter of higher order has a sharper cut-off. What does that cost in real
# time? Predict first. Then smooth `rectified` causally at 8 Hz with `order=2`, `4` and `8`, plot
# each beside `smooth`, and explain what you see.

# %% tags=["worked"]
import matplotlib.pyplot as plt
from scipy.signal import correlate, correlation_lags

clock = np.arange(len(smooth)) / run.fs
lags_ms = 1000 * correlation_lags(len(smooth), len(smooth)) / run.fs
picture, panel = plt.subplots(figsize=(7.5, 2.8))
panel.fill_between(clock, smooth, color="0.85", label="zero-phase")
for order, style in ((2, "-"), (4, "--"), (8, ":")):
    live = band_pass(rectified, None, 8, fs=run.fs, order=order, causal=True)
    panel.plot(clock, live, style, label=f"order {order}")
    # The cross-correlation peaks at the shift that matches the two curves best
    match = correlate(live - live.mean(), smooth - smooth.mean())
    chapter.note(**{f"delay_order_{order}": lags_ms[match.argmax()]})
panel.set(xlim=(1, 2.6), xlabel="Time (s)", ylabel=f"Amplitude ({running.unit})")
picture.legend(loc="outside upper right", ncols=4)
chapter.show(
    picture,
    "Causal envelopes of the calf, from filters of three orders with one cut-off.",
    alt="Bursts in grey, and three curves that follow them. The higher the order, the later the curve.",
)

# %% [markdown] tags=["worked"]
# A sharper cut-off costs delay. At order 2 the envelope is
# <data value='v.delay_order_2|digits(0)'>30</data> ms late. At order 4 it is
# <data value='v.delay_order_4|digits(0)'>55</data> ms late, and at order 8 it is
# <data value='v.delay_order_8|digits(0)'>107</data> ms. Doubling the order nearly doubles the
# delay.
#
# To tell close frequencies apart, a filter must watch the signal for longer, and a causal filter
# can watch only the past. The sharpest one also swings a little after each burst, which is called
# *ringing*. Order 2 leaves more ripple, but it comes soonest, so real-time envelopes use low
# orders.

# %% [markdown]
# ## Onsets
#
# A grasp recording is meant to start at rest, though in many of them the muscle is already working.
# Its label says "hook" from the first sample on. If a classifier learned from the resting part too,
# we would teach it that doing nothing is a hook. So we must find the *onset*, the moment at which
# the contraction starts.
#
# The simplest *onset detection* takes the first sample at which the envelope passes a threshold.
# `envelope` does the three steps above in one call. For the threshold we take 30% of the level that
# the envelope tops only a tenth of the time, its 0.9 *quantile*.

# %%
from emgrepro.signals import envelope

effort = envelope(grasp[0], fs=grasps.fs, low_pass=5)
threshold = 0.3 * np.quantile(effort, 0.9)
onset = np.argmax(effort > threshold)  # argmax finds the first True
print(f"The onset is at sample {onset}, after {onset / grasps.fs:.2f} s")

# %% slide="The onset is where the envelope crosses a threshold" tags=["hide-input"]
figure, ax = plt.subplots(figsize=(7.5, 2.6))
grasp_time = np.arange(grasp.shape[1]) / grasps.fs
ax.plot(grasp_time, grasp[0], color="0.75", linewidth=0.6)
ax.plot(grasp_time, effort, label="envelope")
ax.axhline(threshold, color="C2", linestyle=":", label="threshold")
ax.axvline(onset / grasps.fs, color="C5", label="onset")
ax.set(xlim=(0, 3), xlabel="Time (s)", ylabel=f"Amplitude ({grasps.unit})")
figure.legend(loc="outside upper right", ncols=3)
chapter.show(
    figure,
    "A hook grasp, and where our rule puts its onset.",
    alt="An EMG trace with its envelope, which crosses a dotted threshold at a marked moment.",
)

# %% [markdown]
# A lower threshold would find the onset sooner, but a twitch during the rest might then set it off.
#
# You might expect the rest before the onset to say nothing at all about the grasp. In these
# recordings it says a lot, and [lesson
# 4](fooling-yourself.ipynb#5-recording-each-class-in-one-block) asks why.
#
# ## Windows
#
# Nobody would wear a hand that thinks for five seconds before it moves. Its delay, or *latency*,
# must stay within a few hundred milliseconds. So we cut the signal into short pieces, called
# *windows*, and classify each by itself. This is *windowing*, or *segmentation*.
#
# The *window length* is the number of samples in a window. The *hop*, or *window increment*, is the
# number from the start of one window to the start of the next. Our function calls it `step`. In
# NumPy, `sliding_window_view` gives every possible window, and a slice keeps one for each hop.
#
# <!-- slide: A classifier sees one window at a time
# - A prosthesis must answer within a few hundred milliseconds
# - Window length: the samples in one window
# - Hop, or window increment: from one start to the next
# -->

# %% slide="In NumPy: sliding_window_view"
from numpy.lib.stride_tricks import sliding_window_view

from emgrepro.signals import windows

by_numpy = sliding_window_view(np.arange(10), 4)[::3]
ours = windows(np.arange(10), length=4, step=3)
print(ours)
print("They agree:", np.array_equal(by_numpy, ours))

# %% [markdown]
# Each row is a window. They start at 0, 3 and 6. A fourth would start at 9 and run off the end, so
# it is left out. The hop is shorter than the length, so neighbouring windows *overlap*: the
# samples 3 and 6 each appear twice.
#
# Now the grasp, from its onset on. At 500 Hz, 150 samples are 300 ms.

# %%
grasp_windows = windows(grasp[:, onset:], length=150, step=75)
print(grasp_windows.shape)  # channels, windows, samples

# %% slide="Overlapping windows share their samples" tags=["hide-input"]
figure = plt.figure(figsize=(7.5, 3.8))
panels = figure.subplot_mosaic("tttt;0123", height_ratios=(3, 2))
panels["t"].plot(grasp_time, grasp[0], color="0.5", linewidth=0.6)
lowest, highest = grasp[0].min(), grasp[0].max()
for number in range(4):
    begins = (onset + 75 * number) / grasps.fs
    height = lowest - 0.11 * (highest - lowest) * number
    panels["t"].hlines(height, begins, begins + 0.3, color=f"C{number}", linewidth=4)
    small = panels[str(number)]
    small.plot(
        2 * np.arange(150), grasp_windows[0, number], color=f"C{number}", linewidth=0.8
    )
    small.set(
        title=f"Window {number + 1}",
        xlabel="Time (ms)",
        ylim=(lowest, highest),
        yticks=[],
    )
panels["t"].set_xlim(onset / grasps.fs - 0.2, onset / grasps.fs + 1.2)
panels["t"].set(xlabel="Time (s)", ylabel=f"Amplitude ({grasps.unit})")
chapter.show(
    figure,
    "The first four windows of the grasp. The bars show where each one is cut from.",
    alt="An EMG trace above four overlapping bars, and the four pieces of signal that "
    "the bars mark.",
)

# %% [markdown]
# Compare the right half of one window with the left half of the next. They are the same samples.
# Overlap gives us more windows, and so more frequent answers, but **it gives no more signal**.
# [Lesson 4](fooling-yourself.ipynb) shows how badly that can mislead.
#
# How long should a window be? We cut the steady finger recording into windows of three lengths, and
# see how much the amplitude varies between them. With no `step`, the windows do not overlap: they
# are *disjoint*.

# %%
for length in (100, 800, 4000):
    amplitudes = windows(original, length).std(axis=-1)  # the RMS, without the offset
    variation = amplitudes.std() / amplitudes.mean()
    print(f"{1000 * length / fs:4.0f} ms: the amplitude varies by {variation:.0%}")

# %% [markdown]
# The subject held the same movement throughout, so we would like the same answer from every window.
# Short windows hold few MUAPs, and their amplitude jumps about. Long windows are steadier, but add
# latency. **Windows of 200 to 300 ms are the usual compromise.**
#
# <!-- slide: Window length trades steadiness against latency
# - A short window holds few MUAPs, so its amplitude jumps
# - A long window is steadier, but the user waits
# - The usual compromise is 200 to 300 ms
# -->

# %% [markdown] tags=["exercise"]
# **Exercise 3.** Write `count_windows` with arithmetic alone. The first window uses up `length`
# samples, and each further one needs `step` more. Assume that at least one window fits.


# %% tags=["solution"]
def count_windows(n, length, step):
    """How many whole windows fit in n samples?

    >>> print(count_windows(10, length=4, step=3))
    3
    """
    return (n - length) // step + 1


# %% tags=["check"]
answer = count_windows(1000, 300, 80)
assert answer is not None, "Your function gives nothing back. Did you forget `return`?"
assert answer == int(answer), "A part of a window does not count. Divide with //."
assert answer != 8, "One too few: you counted the steps, and not the first window."
assert answer != 12, (
    "The last of those windows would run off the end. Subtract the length first."
)
for case in [(1000, 300, 80), (150, 150, 15), (1000, 300, 400)]:
    assert count_windows(*case) == len(windows(np.zeros(case[0]), *case[1:])), (
        f"Your count is wrong for n, length, step = {case}."
    )
print("Right. Your count agrees with `windows`.")

# %% [markdown]
# ## Take-aways
#
# - Plot the signal and its spectrum first. Look for mains interference, an offset and clipping.
# - A band-pass from 20 to 450 Hz removes offsets, slow motion artefacts and high-frequency noise. No
#   filter can undo clipping or aliasing.
# - The envelope follows a muscle's effort: high-pass, rectify, low-pass.
# - A real-time filter must be causal, and so it delays the envelope.
# - A classifier's input is a window. A longer window is steadier, but adds latency.

# %% [markdown]
# ## Further reading
#
# - The makers of the data describe how they recorded it: <cite data-cite='khushaba2012'>Khushaba et
#   al. (2012)</cite> the fingers, <cite data-cite='sapsanis2013'>Sapsanis et al. (2013)</cite> the
#   grasps, and <cite data-cite='hamner2013'>Hamner and Delp (2013)</cite> the running.
# - [A later chapter](other-labs.ipynb) meets eight more sets, from armbands and over several days.
# - [The manual's data page](docs/data.md) gives each set's terms of use and its known faults.
# - `help(scipy.signal.butter)` describes the filter behind `band_pass`.

# %% tags=["hide-input"]
chapter.finish()
