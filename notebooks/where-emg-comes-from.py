# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3
#     language: python
#     name: python3
# ---

# %% [markdown]
# # Where EMG comes from
#
# Stick two electrodes on your forearm and make a fist, and the voltage between them starts to
# crackle. That is the electromyogram, or EMG. It looks like noise, yet a computer can tell from it
# which finger you moved. This lesson builds the signal from its parts, with a simulator, to show
# what in it can carry that news.

# %% tags=["parameters"]
data = "auto"  # or "real", or "simulated"
quick = False  # changes nothing here
seed = 0

# %% tags=["hide-input"]
import matplotlib.pyplot as plt
import numpy as np
from scipy.signal import welch

from emgrepro import plots
from emgrepro.compendium import Chapter
from emgrepro.data import MotorUnits, load

fingers = load("fingers", data, subjects=1, seed=seed)
chapter = Chapter("where-emg-comes-from", simulated=fingers.simulated)

# %% [markdown]
# The first cell holds the page's *parameters*. `data="auto"` uses the real recordings if they can
# be had, and simulated ones if not. `chapter`, which you will see throughout, only shows figures
# and keeps the numbers that the text quotes. Code that just draws is folded away.
#
# ## One motor unit
#
# A nerve cell in the spinal cord drives a group of muscle fibres. Together they are a *motor unit*.
# Each time the nerve fires, an electrical pulse runs along those fibres and they twitch. At the
# skin this appears as a blip of a few milliseconds, the unit's *action potential*.
#
# We make one muscle of 14 units, where a real one has tens to hundreds. We sample it 2,000 times a
# second: a *sampling rate* `fs` of 2,000 Hz.

# %%
fs = 2000
random = np.random.default_rng(seed)
muscle = MotorUnits(
    gains=np.ones((1, 1)), widths=np.array([0.002]), fs=fs, random=random
)
muscle.potentials.shape  # units, channels, samples

# %% tags=["hide-input"]
blips = {f"Unit {unit + 1}": muscle.potentials[unit, 0] for unit in (0, 7, 13)}
chapter.show(
    plots.traces(blips, muscle.potentials.shape[-1] / fs, "arbitrary", same_scale=True),
    "Three units' action potentials. A unit keeps its shape from firing to firing.",
    alt="Three short waves of different shape, the last one the largest.",
    simulated=True,
)

# %% [markdown]
# A *channel* is the voltage between one pair of electrodes. The pulse passes first one and then the
# other, which is why the blip swings both ways.
#
# ## Many units
#
# The brain has two ways to pull harder. It *recruits* more units, the small ones first, and it
# makes each fire faster. We call its command the *drive*, from 0 to 1. The units fire
# independently, and the electrodes add them all up. If unit $u$ has the potential $h_u$ and fires
# at the times $t_{u,k}$, then
#
# $$
# x(t) = \sum_u \sum_k h_u(t - t_{u,k}).
# $$


# %%
def contract(drive, seconds=0.5):
    """Which unit fired at which sample, and the signal that they make."""
    steady = np.full((1, round(100 * seconds)), drive)  # one value every 10 ms
    unit, sample = muscle.firings(steady, random)
    return unit, sample, muscle.signal(unit, sample, round(seconds * fs))[0]


# %% tags=["hide-input"]
frames = {}
for drive in (0.025, 0.04, 0.07, 0.12, 0.2, 0.35, 0.6, 1.0):
    unit, sample, x = contract(drive)
    active = np.sum(muscle.threshold < drive)
    frames[f"Drive {drive:g}: {active} of 14 units at work"] = [
        plots.Mark(
            "dots", 1000 * sample / fs, 4 + unit / 2, "#0072b2", "firings, by unit"
        ),
        plots.Mark("line", 1000 * np.arange(len(x)) / fs, x, plots.INK, "their sum"),
    ]
chapter.explore(
    plots.explorer(frames, xlabel="Time (ms)", ylabel="Amplitude (arbitrary)"),
    "Drive",
    "Move the slider. Each row of dots is one unit's firings.",
    alt="Firing times of motor units above the EMG that they sum to, for a chosen drive.",
    simulated=True,
)

# %% [markdown]
# At a low drive you can count the blips. At a high one they overlap into something like noise, and
# no two contractions give the same wiggles. So a classifier cannot match waveforms. It needs
# *statistics* that stay the same from one contraction to the next.
#
# ## Size tells effort
#
# The mean of EMG is zero, since the blips swing both ways. Its size is the *root mean square* over
# $N$ samples:
#
# $$
# \text{RMS} = \sqrt{\frac{1}{N}\sum_n x[n]^2}.
# $$
#
# ## The spectrum tells shape
#
# Any signal is a sum of sine waves, and its *spectrum* says how much power lies at each frequency.
# The firings are nearly random, so the spectrum of the sum is close to that of one blip. Tissue
# blurs what passes through it: a deep muscle gives wide blips, and wide blips hold only low
# frequencies.

# %%
drives = np.linspace(0.05, 1, 12)
sizes = [np.sqrt(np.mean(contract(drive, 4)[2] ** 2)) for drive in drives]

spectra = {}
for depth, width in {"shallow": 0.0015, "deep": 0.004}.items():
    units = MotorUnits(np.ones((1, 1)), np.array([width]), fs, random)
    x = units.record(np.full((1, 1000), 0.5), 10 * fs, random)[0]
    frequencies, spectra[depth] = welch(x, fs, nperseg=256)

# %% tags=["hide-input"]
figure, (left, right) = plt.subplots(1, 2)
left.plot(drives, sizes, "o-")
left.set(xlabel="Drive", ylabel="RMS (arbitrary)")
for depth, power in spectra.items():
    right.plot(frequencies, 100 * power / power.sum(), label=f"{depth} muscle")
right.set(xlabel="Frequency (Hz)", ylabel="Share of power (%)", xlim=(0, 600))
right.legend()
chapter.show(
    figure,
    "The size follows the drive, and the spectrum follows the width of the blips.",
    alt="RMS rising with drive, beside two spectra, the deep muscle's at lower frequencies.",
    simulated=True,
)

# %% [markdown]
# ## From muscles to movements
#
# The forearm packs many muscles side by side, and each channel hears several of them, the near ones
# loudest. A movement is a pattern of drive over those muscles. It therefore sets each channel's
# size and spectrum. Here are two movements from the recordings that this book uses.

# %% tags=["hide-input"]
pieces = {
    f"{label.capitalize()}, channel {channel + 1}": 1000 * x[4000:6000]
    for label in ("thumb", "middle")
    for channel, x in enumerate(fingers.select(label=label).signals[0])
}
chapter.show(
    plots.traces(pieces, 2000 / fingers.fs, "mV", same_scale=True),
    "Half a second of two movements by one person, on one scale.",
    alt="Four noise-like EMG traces of different sizes.",
)

# %% [markdown]
# The signal is a few millivolts at most, so an amplifier multiplies it by its *gain*. Where the
# electrodes sit, and how thick the skin is, change its size as much as the movement does. Keep that
# in mind whenever a model meets a new person.
#
# ## Take-aways
#
# - EMG is a sum of many brief pulses at nearly random times.
# - Its size follows effort. Its spectrum follows the pulses' shape, and so which muscles are at
#   work.
# - The wiggles never repeat, but their statistics do.
#
# ## Exercises

# %% [markdown] tags=["exercise"]
# **1. Recall.** Write `rms(x)`, which works along the last axis of an array.


# %% tags=["solution"]
def rms(x):
    return np.sqrt(np.mean(np.square(x), axis=-1))


# %% tags=["check"]
assert np.allclose(rms(np.array([[3, -3], [0, 2]])), [3, np.sqrt(2)])

# %% [markdown] tags=["exercise"]
# **2. Apply.** Two independent muscles have the same RMS. By what factor does the RMS grow when
# both are at work? Guess, then measure it as `growth`, by adding two long signals from `contract`.

# %% tags=["solution"]
one, other = contract(0.5, 20)[2], contract(0.5, 20)[2]
growth = np.std(one + other) / np.std(one)
round(float(growth), 2)

# %% [markdown] tags=["solution"]
# Independent signals partly cancel. Their *powers* add, so the RMS grows by $\sqrt 2$ and not by 2.

# %% tags=["check"]
assert abs(growth**2 - 2) < 0.3

# %% [markdown] tags=["exercise"]
# **3. Explore.** A tired muscle conducts more slowly, which widens its blips. Invent a
# `freshness(x)` that falls when that happens, but does not change with the amplifier's gain.


# %% tags=["solution"]
def freshness(x):
    frequencies, power = welch(x, fs)
    return np.sum(frequencies * power) / np.sum(power)


# %% [markdown] tags=["solution"]
# This is the mean frequency, a standard sign of fatigue. Counting the zero crossings works too.

# %% tags=["check"]
fresh, tired = (
    MotorUnits(np.ones((1, 1)), np.array([width]), fs, random).record(
        np.full((1, 500), 0.5), 5 * fs, random
    )[0]
    for width in (0.002, 0.003)
)
assert freshness(tired) < 0.9 * freshness(fresh)
assert np.isclose(freshness(10 * fresh), freshness(fresh))

# %% tags=["hide-input"]
chapter.finish()
