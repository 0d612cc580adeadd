# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3 (ipykernel)
#     language: python
#     name: python3
# ---

# %% [markdown]
# # Where EMG comes from
#
# Stick two electrodes on your forearm and make a fist, and the voltage between them starts to
# crackle. That crackle is the *electromyogram*, or EMG. Taken from the skin, it is *surface EMG*
# (sEMG). It looks like noise. Yet a computer can tell from it which finger you moved, and so steer
# an artificial hand, or *prosthesis*. That is called *myoelectric control*.
#
# <!-- slide: A signal like noise can steer a hand
# - Surface EMG: the voltage that muscles make at the skin
# - Myoelectric control: steering a prosthesis with it
# - How can something like noise say which finger moved?
# -->
#
# How can something that looks like noise carry such news? We find out by building the signal
# ourselves. We start with one pulse in one muscle, add many such pulses together, and see what
# survives the adding. We simulate, because then we know what went in. At the end we look at a real
# arm.

# %% tags=["parameters"]
data = "auto"  # or "real", or "simulated"
quick = False  # changes nothing here
seed = 0

# %% tags=["start", "hide-input"]
# Checks the parameters, and says here if this run differs from the stored one.
from emgrepro.chapter import start_run

start_run("where-emg-comes-from", globals())

# %% tags=["hide-input"]
import matplotlib.pyplot as plt
import numpy as np
from matplotlib.patches import Ellipse, FancyBboxPatch, Polygon
from scipy.interpolate import CubicSpline

from emgrepro import plots
from emgrepro.chapter import Chapter
from emgrepro.data import load

is_simulated = load("fingers", data, subjects=1, seed=seed).simulated
chapter = Chapter("where-emg-comes-from", simulated=is_simulated)

# %% [markdown]
# Code that only draws a picture, or keeps a number for the text, is folded away throughout the
# book. You never need it to follow a lesson.
#
# ## One motor unit
#
# A muscle is a bundle of long, thin cells called *fibres*. The brain does not command them one by
# one. A nerve cell in the spinal cord, a *motor neuron*, branches out to a whole group of fibres.
# When it *fires*, they all twitch together. The motor neuron and its fibres are a *motor unit*: the
# smallest piece of a muscle that you can switch on.

# %% slide="A motor unit is one neuron and its fibres" tags=["hide-input"]
figure, ax = plt.subplots(figsize=(7.5, 3.9))
SKIN, MUSCLE, EDGE = "#f6dfc4", "#dd9c90", "#8a6248"
words = {"size": 10.5, "ha": "center", "va": "center"}
leader = {"arrowstyle": "-", "color": "0.35", "linewidth": 0.8}


def smooth_outline(points):
    """A closed, smooth curve through the points."""
    ring = np.array([*points, points[0]])
    curve = CubicSpline(np.arange(len(ring)), ring, bc_type="periodic")
    return curve(np.linspace(0, len(points), 300)).T


# The spinal cord in cross-section, with its butterfly of grey matter
ax.add_patch(Ellipse((1.15, 2), 2.1, 1.7, fc="#f7f4ec", ec="0.5"))
wing = [(0.2, 0.2), (0.55, 0.6), (0.42, 0.05), (0.68, -0.35), (0.35, -0.55)]
wings = [(0, 0.1), *wing, (0, -0.14), *[(-x, y) for x, y in wing[::-1]]]
ax.fill(*smooth_outline(np.add(wings, (1.15, 2))), color="0.8")
ax.text(1.15, 3.1, "spinal cord", **words)
ax.plot([1.58, 3.1], [1.68, 1.68], "-o", color="C0", lw=2.5, ms=11, markevery=[0])
ax.annotate("motor neuron", (1.55, 1.58), (1.0, 0.7), arrowprops=leader, **words)
ax.text(2.7, 1.92, "axon", **words)

# The muscle, and the three fibres that this neuron reaches
ax.fill_between([3.7, 12], 0.3, 3.05, color="#fbeae6", linewidth=0)
ax.fill_between([3.7, 12], 3.05, 3.6, color=SKIN, linewidth=0)
ax.plot([3.7, 12], [3.6, 3.6], color=EDGE)
ax.text(4.7, 3.31, "skin and fat", **words)
along = np.linspace(0, 1, 50)
for fibre, height in enumerate(np.linspace(0.55, 2.8, 7)):
    in_unit = fibre in (1, 3, 5)
    colour = "#8fc3e4" if in_unit else "#ecc3ba"
    ax.plot([3.95, 11.75], [height] * 2, color=colour, lw=11, solid_capstyle="round")
    if in_unit:
        rise = (height + 0.19 - 1.68) * np.minimum(2.5 * along, 1) ** 2
        rise *= 3 - 2 * np.minimum(2.5 * along, 1)
        branch = np.append(3.1 + 2.3 * along, 5.6), np.append(1.68 + rise, height)
        ax.plot(*branch, "-o", color="C0", lw=1.8, ms=7, markevery=[50], zorder=3)
        for start, length in ((5.2, -0.7), (6.0, 1.7)):
            ax.arrow(
                start,
                height,
                length,
                0,
                color="C5",
                width=0.05,
                head_width=0.2,
                head_length=0.2,
                zorder=4,
            )
for name, target, place in (
    ("neuromuscular\njunction", (5.6, 0.85), (4.9, -0.25)),
    ("action\npotential", (7.3, 0.88), (7.5, -0.25)),
    ("muscle fibre\nof this unit", (10.2, 0.9), (10.2, -0.25)),
):
    ax.annotate(name, target, place, arrowprops=leader, **words)

# The electrodes, the amplifier and what comes out of it
for name, place, wire in (("A", 7.2, 5.0), ("B", 8.2, 4.4)):
    ax.add_patch(
        FancyBboxPatch((place - 0.3, 3.67), 0.6, 0.3, "round,pad=0.05", fc="0.3", lw=0)
    )
    ax.text(place, 3.8, name, color="white", weight="bold", **words)
    ax.plot([place, place, 8.8], [4, wire, wire], color=plots.INK)
ax.text(5.9, 3.88, "electrodes", **words)
ax.add_patch(
    Polygon([(8.8, 4.1), (8.8, 5.3), (9.9, 4.7)], fc="white", ec=plots.INK, lw=1.3)
)
ax.text(9.02, 4.93, "+", **words)
ax.text(9.02, 4.45, "−", **words)
ax.text(9.1, 5.55, "amplifier", **words)
ax.plot([9.9, 10.2], [4.7, 4.7], color=plots.INK)
phase = 7 * (along - 0.5)
ax.plot(10.3 + 1.6 * along, 4.7 - 1.3 * phase * np.exp(-(phase**2)), color="C5", lw=2.2)
ax.text(11.1, 5.55, "MUAP", color="C5", weight="bold", **words)
ax.set(xlim=(-0.1, 12.1), ylim=(-0.65, 5.8), aspect="equal")
ax.set_axis_off()
chapter.show(
    figure,
    "A motor unit, in blue, under a pair of electrodes. Each firing gives one motor unit action potential (MUAP).",
    alt="A motor neuron in the spinal cord branches to three muscle fibres. Action potentials travel "
    "along them under two electrodes, whose amplifier gives a wave that swings up and then down.",
    of_data=False,
)

# %% [markdown]
# Follow the picture from left to right. The command runs down the neuron's *axon*, and reaches each
# blue fibre at a *neuromuscular junction*. From there an electrical pulse, an *action potential*,
# runs along the fibre both ways. Its speed, the *conduction velocity*, is a few metres a second.
#
# The body conducts electricity, so a faint trace of the pulse reaches the skin. There two metal
# contacts, the *electrodes* A and B, pick it up. An amplifier subtracts the voltage at B from the
# voltage at A. Such a *bipolar* pair gives one *channel* of EMG.
#
# ### What the electrodes see
#
# A computer cannot hold a smooth curve. It measures the voltage at regular moments, and keeps the
# list of those *samples*. The number of samples a second is the *sampling rate*. It is measured in
# hertz (Hz), and in code we call it `fs`. We take 2,000 Hz, and look at 20 milliseconds (ms).
#
# <!-- slide: Two electrodes give one channel of samples
# - An action potential runs along each fibre
# - A channel is the voltage at A minus that at B
# - The sampling rate is the samples per second, in hertz
# -->

# %%
import numpy as np

fs = 2000
time_ms = 1000 * np.arange(40) / fs  # 40 samples, half a millisecond apart
print(time_ms[:5])

# %% [markdown]
# As the pulse passes under an electrode, the voltage there rises and falls again. We model that as
# a bell-shaped bump. The pulse reaches A first, and B a little later.


# %%
def bump(centre_ms):
    return np.exp(-(((time_ms - centre_ms) / 2) ** 2))


at_a = bump(centre_ms=9)
at_b = bump(centre_ms=11)  # the same bump, 2 ms later
muap = at_a - at_b  # what the amplifier gives
print(f"highest {muap.max():.2f}, lowest {muap.min():.2f}")

# %% slide="One firing gives one MUAP" tags=["hide-input"]
figure, (left, right) = plt.subplots(1, 2, figsize=(7.5, 2.5), sharey=True)
left.plot(time_ms, at_a, ".-", label="at A")
left.plot(time_ms, at_b, ".--", label="at B")
left.set(title="Each electrode", xlabel="Time (ms)", ylabel="Voltage (arbitrary)")
left.legend()
right.plot(time_ms, muap, ".-", color=plots.INK)
right.set(title="A minus B: the MUAP", xlabel="Time (ms)")
chapter.show(
    figure,
    "One action potential passes two electrodes. Each dot is a sample.",
    alt="Two equal bumps, one after the other, and their difference, which swings up "
    "and then down.",
    simulated=True,
)

# %% [markdown]
# Look at the right panel. While the pulse is under A, the difference is positive. When it has moved
# on to B, the difference is negative. So one firing gives a short blip that swings up and then
# down. This is the *motor unit action potential*, or MUAP.
#
# Why subtract at all? Interference from far away, such as that from the wiring in the room, reaches
# both electrodes alike. Subtracting cancels most of it, and leaves what is near.
#
# ## Many units
#
# One twitch is over in a moment. To hold a cup, a unit must fire again and again, some 10 to 40
# times a second, which gives a *MUAP train*. Many units work at once, and their trains add up at
# the electrodes.
#
# Try it with tiny numbers. A small unit has the MUAP `[1, -1]`, and fires at samples 0 and 4. A
# large unit has the MUAP `[3, -3]`, and fires at sample 1.

# %%
small_unit = np.array([1, -1, 0, 0, 1, -1])
large_unit = np.array([0, 3, -3, 0, 0, 0])
print(small_unit + large_unit)

# %% [markdown]
# At sample 1 the two MUAPs overlap, and $-1 + 3$ gives 2. Already you could not tell from the sum
# alone which unit fired when.
#
# In symbols, the whole signal is this *superposition*:
#
# <!-- slide: EMG is a sum of MUAP trains -->
#
# $$
# x(t) = \sum_u \sum_k h_u(t - t_{u,k}),
# $$
#
# where $x(t)$ is the voltage at time $t$, $h_u$ is the MUAP of unit $u$, and $t_{u,k}$ is the time
# at which that unit fires for the $k$-th time. So $h_u(t - t_{u,k})$ is one MUAP, moved to its
# firing time. The inner sum adds up one unit's firings, and the outer sum adds up the units.
#
# The book's package, `emgrepro`, has a simulator that does this sum. We make one muscle under one
# channel. It has 14 units, where a real muscle has tens to hundreds. The simulator draws random
# numbers, and starting its generator from a fixed *seed* makes them the same on every run.

# %%
from emgrepro.data import MotorUnits

random = np.random.default_rng(seed)


def make_muscle(muap_width):
    """One muscle under one channel. The width of its MUAPs is in seconds."""
    gains = np.ones((1, 1))  # how strongly each channel picks up each muscle
    return MotorUnits(gains, np.array([muap_width]), fs, random)


muscle = make_muscle(muap_width=0.002)
print(muscle.threshold.round(2))

# %% [markdown]
# The brain sends the whole muscle one command, the *neural drive*. Ours runs from 0, at rest, to 1,
# at full effort. Each unit stays silent until the drive passes its own threshold. The printed
# numbers are the 14 units' thresholds.
#
# So a stronger drive does two things. It switches on more units, which is *recruitment*. The small
# ones come first, a rule called the *size principle*. It also raises each unit's *firing rate*,
# which is *rate coding*. The next function holds the drive steady, and returns the signal.
#
# <!-- slide: A muscle has two ways to pull harder
# - Recruitment: more motor units fire
# - The size principle: small units join first
# - Rate coding: each unit fires faster
# -->


# %%
def contract(muscle, drive, seconds):
    """The EMG of a steady contraction."""
    command = np.full((1, round(100 * seconds)), drive)  # one value every 10 ms
    return muscle.record(command, round(seconds * fs), random)[0]


print(contract(muscle, drive=0.5, seconds=2).shape)

# %% [markdown]
# Two seconds at 2,000 Hz are 4,000 samples. Now watch such a signal grow out of its MUAPs. Move the
# slider slowly from left to right.

# %% slide="More drive, and the MUAPs merge into noise" tags=["hide-input"]
frames = {}
for level in (0.025, 0.04, 0.07, 0.12, 0.2, 0.35, 0.6, 1.0):
    units, samples = muscle.firings(np.full((1, 50), level), random)
    total = muscle.signal(units, samples, fs // 2)[0]
    n_active = np.sum(muscle.threshold < level)
    frames[f"Drive {level:g}: {n_active} of 14 units at work"] = [
        plots.Mark("dots", 1000 * samples / fs, 4 + units / 2, "#0072b2", "firings"),
        plots.Mark(
            "line", 1000 * np.arange(fs // 2) / fs, total, plots.INK, "their sum"
        ),
    ]
chapter.explore(
    plots.explorer(frames, xlabel="Time (ms)", ylabel="Amplitude (arbitrary)"),
    "Drive",
    "Each row of dots is one unit's firings, and its height means nothing. The line below is the EMG.",
    alt="Firing times of motor units above the EMG that they sum to, for a chosen drive.",
    simulated=True,
)

# %% [markdown]
# At the lowest drive one unit works, and every dot has its own MUAP below it. As the drive rises,
# new rows of dots appear, and the dots in each row crowd together. Soon the MUAPs overlap so much
# that the sum looks like noise. It is called the *interference pattern*.
#
# The units do not fire in step, and their timing is never quite the same. What happens, then, if we
# make the very same contraction twice?

# %% slide="The same contraction never gives the same samples"
first = contract(muscle, drive=0.5, seconds=4)
second = contract(muscle, drive=0.5, seconds=4)
print("first: ", first[1000:1600:100].round(2))
print("second:", second[1000:1600:100].round(2))

# %% [markdown]
# The same six moments hold quite different numbers. This is the central fact of the whole book:
# **the waveform of EMG never repeats.** It is a random, or *stochastic*, signal.
#
# A program that compared a new signal with a stored one, sample by sample, would learn nothing. It
# must compare *statistics*, which are numbers that sum up a long stretch of signal. The two most
# useful kinds describe the signal's size, or *amplitude*, and its spectrum.
#
# <!-- slide: So compare statistics, and not waveforms
# - EMG is a stochastic signal: its waveform never repeats
# - Its amplitude repeats: how large is it?
# - Its spectrum repeats: how fast does it swing?
# -->
#
# ## Amplitude tells effort
#
# How large is a signal? Its mean is no help. Every MUAP swings both down and up, so the mean is
# close to zero however hard you pull. We must get rid of the signs first, and squaring does that.
#
# Take the four samples 1, −1, 7 and −7. Their mean is 0. Their squares are 1, 1, 49 and 49, and the
# mean of those is 25. That mean square is called the signal's *power*. Its square root, 5, is in
# the same unit as the samples again, and is the usual measure of amplitude. It is the *root mean
# square*, or RMS:
#
# <!-- slide: The root mean square measures amplitude -->
#
# $$
# \text{RMS} = \sqrt{\frac{1}{N}\sum_{n=1}^{N} x[n]^2},
# $$
#
# where $x[n]$ is sample number $n$, and $N$ is the number of samples.

# %%
for name, signal in {"first": first, "second": second}.items():
    amplitude = np.sqrt(np.mean(signal**2))
    print(f"{name}: mean {signal.mean():z.2f}, RMS {amplitude:.2f}")

# %% [markdown]
# The two contractions had different waveforms, and yet **their RMS is nearly the same**. Does it
# change when the effort changes? We measure it at ten drives.

# %%
drives = np.linspace(0.1, 1, 10)
amplitudes = []
for drive in drives:
    signal = contract(muscle, drive, seconds=4)
    amplitudes.append(np.sqrt(np.mean(signal**2)))
print(np.round(amplitudes, 2))

# %% slide="Amplitude rises with effort" tags=["hide-input"]
figure, ax = plt.subplots(figsize=(5, 2.5))
ax.plot(drives, amplitudes, "o-")
ax.set(xlabel="Drive", ylabel="RMS (arbitrary)", xlim=(0, 1.03), ylim=(0, None))
chapter.show(
    figure,
    "The amplitude of the EMG at ten levels of drive.",
    alt="A curve of RMS that rises steadily with the drive.",
    simulated=True,
)

# %% [markdown]
# The RMS climbs steadily with the drive. That is already enough for a simple artificial hand:
# measure the RMS of one muscle, and close the hand when it passes a threshold.
#
# Now try it yourself. On the web page each exercise has a folded solution. In the notebook, which
# you can download at the top of the page, it also has a *self-check* that tests your answer.

# %% [markdown] tags=["exercise"]
# **Exercise 1.** Later we will hold many signals in one array, with one signal in each row. In this
# book time always runs along the *last* axis. Write `rms` so that it gives one number for each row.
# The lines after `>>>` show a call, and what it should print.


# %% tags=["solution"]
def rms(x):
    """The root mean square of x along its last axis.

    >>> print(rms(np.array([[1, -1, 7, -7], [2, 2, -2, -2]])))
    [5. 2.]
    """
    return np.sqrt(np.mean(x**2, axis=-1))


# %% tags=["check"]
answer = rms(np.array([[1, 1, 7, 7], [-3, -3, -3, -3], [0, 0, 0, 2]]))
assert answer is not None, "Your function gives nothing back. Did you forget `return`?"
assert np.ndim(answer), (
    "You got one number, so the mean ran over all rows. Pass axis=-1."
)
assert np.shape(answer) == (3,), "Three rows should give three numbers. Pass axis=-1."
assert not np.allclose(answer, [25, 9, 1]), "That is the power. Take its square root."
assert not np.allclose(answer, [10, 6, 2]), "You added the squares. Take their mean."
assert not np.isclose(answer[1], 0), (
    "np.std removes the mean first, and the RMS does not."
)
assert np.allclose(answer, [5, 3, 1]), "Square first, then average, then take the root."
assert np.shape(rms(np.ones((2, 3, 4)))) == (2, 3), (
    "Time is the last axis, however many there are. Pass axis=-1."
)
print("Right. Your rms gives one amplitude for each row.")

# %% [markdown] tags=["exercise"]
# **Exercise 2.** Two muscles lie under one electrode, and give signals of the same RMS. When both
# work, does the RMS double? Guess first. Then write `growth`, and call it on `first` and `second`.


# %% tags=["solution"]
def growth(one, other):
    """The RMS of the two signals' sum, divided by the RMS of `one`.

    >>> print(growth(np.array([3.0, -3.0]), np.array([3.0, -3.0])))
    2.0
    """
    both = one + other
    return np.sqrt(np.mean(both**2)) / np.sqrt(np.mean(one**2))


print(f"{growth(first, second):.2f}")

# %% [markdown] tags=["solution"]
# The RMS doubles only if the two signals are identical, as in the docstring. Independent signals
# pull in opposite directions half of the time, and partly cancel. It is their *powers* that add.
# Twice the power is $\sqrt 2$ times the RMS, or about 1.4.

# %% tags=["check"]
answer = growth(np.array([3.0, -3, 3, -3]), np.array([4.0, 4, -4, -4]))
assert answer is not None, "Your function gives nothing back. Did you forget `return`?"
assert not np.isclose(answer, 7 / 3), (
    "You added the two RMS values. Add the signals first."
)
assert not np.isclose(answer, 25 / 9), (
    "That is a ratio of powers. Take the square roots."
)
assert np.isclose(answer, 5 / 3), "Divide the RMS of `one + other` by the RMS of `one`."
print(f"Right. For our two contractions it gives {growth(first, second):.2f}.")

# %% [markdown] tags=["derivation"]
# **Derivation: why the RMS of $M$ MUAP trains grows as $\sqrt M$**
#
# Let $x = x_1 + \dots + x_M$ be the sum of $M$ trains, and write $\langle\cdot\rangle$ for the mean
# over a long time. The power of $x$ is $\langle x^2\rangle$. Multiply out the square:
#
# $$
# \langle x^2\rangle = \sum_{u} \langle x_u^2\rangle + \sum_{u \ne v} \langle x_u x_v\rangle .
# $$
#
# The first sum holds each train's own power, $P_u$. The second holds the *cross terms*. If the
# units fire independently, the mean of a product is the product of the means. And each train's mean
# is zero, because each MUAP's is:
#
# $$
# \langle x_u x_v\rangle = \langle x_u\rangle\,\langle x_v\rangle = 0 .
# $$
#
# So powers add. If every train has the same power $P$, then
#
# $$
# \text{RMS} = \sqrt{P_1 + \dots + P_M} = \sqrt M\,\sqrt P .
# $$
#
# If instead all the trains were identical, each of the $M^2$ terms would be $P$, and the RMS would
# be $M\sqrt P$. A real muscle's later units are larger, so its RMS grows faster than the root of
# their number.
#
# To check, we build 25 trains by putting our MUAP at random times. Their sum should have 5 times
# the RMS of one, and not 25 times.

# %% tags=["derivation"]
chance = np.random.default_rng(seed)
spikes = chance.random((25, 30 * fs)) < 20 / fs  # 30 s, at 20 firings a second
trains = np.array([np.convolve(own, muap) for own in spikes])

one_train = np.sqrt(np.mean(trains**2))
predicted = np.sqrt(len(trains)) * one_train
measured = np.sqrt(np.mean(trains.sum(axis=0) ** 2))
assert np.isclose(measured, predicted, rtol=0.05)
print(f"RMS of one train {one_train:.2f}")
print(f"RMS of the sum: predicted {predicted:.2f}, measured {measured:.2f}")

# %% [markdown]
# ## The spectrum tells shape
#
# Amplitude alone tells few movements apart. The second thing that repeats is how *fast* the signal
# swings.
#
# The plainest swing is a sine wave. Its *frequency* is how many times it goes up and down in a
# second, again in hertz. Any recording can be written as a sum of sine waves, and the *Fourier
# transform* finds them. The *power spectrum*, or just spectrum, says how much of the power lies at
# each frequency. It shows the signal in the *frequency domain*, where the samples show it in the
# *time domain*.
#
# To get a feel for it, we mix a strong slow wave with a weak fast one, and ask SciPy's `welch` for
# the spectrum.

# %%
from scipy.signal import welch

seconds = np.arange(2 * fs) / fs
slow_wave = 2 * np.sin(2 * np.pi * 30 * seconds)  # 30 Hz, of amplitude 2
fast_wave = 1 * np.sin(2 * np.pi * 200 * seconds)  # 200 Hz, of amplitude 1
frequencies, power = welch(slow_wave + fast_wave, fs, nperseg=200)
print(f"{len(frequencies)} frequencies: {frequencies[:4]} and so on")
print(f"The strongest is {frequencies[power.argmax()]:.0f} Hz")

# %% slide="The spectrum splits power by frequency" tags=["hide-input"]
figure, (left, right) = plt.subplots(1, 2, figsize=(7.5, 2.5))
left.plot(1000 * seconds[:200], (slow_wave + fast_wave)[:200], color=plots.INK)
left.set(title="The signal", xlabel="Time (ms)", ylabel="Amplitude (arbitrary)")
right.plot(frequencies, 100 * power / power.sum(), ".-")
right.set(title="Its spectrum", xlabel="Frequency (Hz)", xlim=(0, 300))
right.set_ylabel("Share of power (%)")
chapter.show(
    figure,
    "Two sine waves added together, and the spectrum of their sum.",
    alt="A slow wave with a fast ripple, and a spectrum with peaks at 30 and 200 Hz.",
    simulated=True,
)

# %% [markdown]
# On the left you see a large slow swing with a small ripple on top. On the right the two are pulled
# apart, into one peak at 30 Hz and one at 200 Hz. The first peak is four times as tall, because
# that wave has twice the amplitude, and power goes with the square.
#
# *Welch's method* cuts the signal into pieces of `nperseg` samples, and averages their spectra. It
# gives the power per hertz, or *power spectral density* (PSD). Longer pieces give more finely
# spaced frequencies.
#
# What sets the spectrum of EMG? The firing times are irregular, so they favour no frequency much.
# That leaves the shape of the MUAPs. A narrow MUAP changes quickly, and it takes fast waves to
# build it. A wide one needs only slow waves.
#
# The width matters because **tissue blurs whatever passes through it**, an effect of *volume
# conduction*. A muscle just under the skin gives narrow MUAPs, and a deep one gives wide MUAPs. We
# simulate one of each, at the same drive. Tissue also weakens a signal, which our simulation leaves
# out.
#
# <!-- slide: The shape of the MUAPs sets the spectrum
# - Irregular firing favours no frequency much
# - Narrow MUAPs hold high frequencies, and wide MUAPs low ones
# - Volume conduction: tissue widens and weakens a deep muscle's MUAPs
# -->

# %%
shallow = contract(make_muscle(muap_width=0.0015), drive=0.5, seconds=10)
deep = contract(make_muscle(muap_width=0.004), drive=0.5, seconds=10)

spectra = {}
for name, signal in {"shallow": shallow, "deep": deep}.items():
    frequencies, spectra[name] = welch(signal, fs, nperseg=200)
    print(f"{name}: strongest at {frequencies[spectra[name].argmax()]:.0f} Hz")

# %% slide="A deep muscle has lower frequencies" tags=["hide-input"]
figure, (left, right) = plt.subplots(1, 2, figsize=(7.5, 2.7))
for lift, (depth, trace) in zip(
    (8, 0), {"shallow": shallow, "deep": deep}.items(), strict=True
):
    left.plot(1000 * seconds[:300], trace[1000:1300] / trace.std() + lift)
    right.plot(frequencies, 100 * spectra[depth] / spectra[depth].sum(), label=depth)
left.set(xlabel="Time (ms)", yticks=[8, 0], yticklabels=["shallow", "deep"])
right.set(xlabel="Frequency (Hz)", ylabel="Share of power (%)", xlim=(0, 600))
right.legend()
chapter.show(
    figure,
    "A shallow and a deep muscle, drawn at the same amplitude, and their spectra.",
    alt="A fast and a slow noisy trace, beside two spectra, the deep muscle's at "
    "lower frequencies.",
    simulated=True,
)

# %% [markdown]
# The upper trace is busier than the lower one. Each spectrum is a broad hill, and the deep muscle's
# lies well to the left. So the spectrum hints at *which* muscle is at work, even when two muscles
# give the same amplitude.

# %% [markdown] tags=["exercise"]
# **Exercise 3.** A whole spectrum is many numbers. Sum it up in one, the *mean frequency*: an
# average of the frequencies, in which each one counts in proportion to its power. In the docstring,
# 100 Hz has three times the power of 200 Hz, so the answer lies nearer to 100. Then try your
# function on `spectra["shallow"]` and `spectra["deep"]`.


# %% tags=["solution"]
def mean_frequency(frequencies, power):
    """The average of the frequencies, weighted by their power.

    >>> print(mean_frequency(np.array([100, 200]), np.array([3, 1])))
    125.0
    """
    return np.sum(frequencies * power) / np.sum(power)


print(f"shallow: {mean_frequency(frequencies, spectra['shallow']):.0f} Hz")
print(f"deep: {mean_frequency(frequencies, spectra['deep']):.0f} Hz")

# %% [markdown] tags=["solution"]
# Dividing by the total power makes the answer independent of the amplitude. The mean frequency is
# also a standard sign of fatigue. In a tired muscle the conduction velocity falls, which widens the
# MUAPs and lowers this number.

# %% tags=["check"]
answer = mean_frequency(np.array([10, 20, 60]), np.array([5, 2, 1]))
assert answer is not None, "Your function gives nothing back. Did you forget `return`?"
assert np.ndim(answer) == 0, "You got an array. Add its entries up, to get one number."
assert answer != 30, "That is the plain average. Weigh each frequency by its power."
assert answer not in (150, 50), (
    "Divide by the total power, so that amplitude does not count."
)
assert np.isclose(answer, 18.75), (
    "Add up frequency times power, and divide by all power."
)
print("Right. Now compare the shallow muscle with the deep one.")

# %% [markdown] tags=["investigation"]
# **Investigation.** At a higher drive, `muscle` fires many more MUAPs a second. Does its spectrum
# move to higher frequencies? Predict first. Then plot the spectrum at drives of 0.2, 0.5 and 1,
# each divided by its total power, and explain what you see.

# %% tags=["worked"]
import matplotlib.pyplot as plt

generator = np.random.default_rng(seed)
picture, panel = plt.subplots(figsize=(7.5, 2.8))
rates, centres = [], []
for held, style in ((0.2, "-"), (0.5, "--"), (1.0, ":")):
    which, when = muscle.firings(np.full((1, 3000), held), generator)  # 30 s
    hertz, psd = welch(muscle.signal(which, when, 30 * fs)[0], fs, nperseg=200)
    rates.append(len(when) / 30)
    centres.append(np.average(hertz, weights=psd))
    panel.plot(hertz, 100 * psd / psd.sum(), style, label=f"drive {held:g}")
panel.set(xlabel="Frequency (Hz)", ylabel="Share of power (%)", xlim=(0, 500))
panel.legend()
chapter.show(
    picture,
    "The spectrum of one simulated muscle at three drives.",
    alt="Three hills of power that lie almost on top of each other.",
    simulated=True,
)
chapter.note(firings_gentle=rates[0], firings_full=rates[-1])
chapter.note(frequency_gentle=centres[0], frequency_full=centres[-1])

# %% [markdown] tags=["worked"]
# The spectrum hardly moves. From the lowest drive to the highest, the firings rise from
# <data value='v.firings_gentle|digits(0)'>114</data> a second to
# <data value='v.firings_full|digits(0)'>449</data>. Yet the mean frequency is
# <data value='v.frequency_gentle|digits(0)'>146</data> Hz at the one, and
# <data value='v.frequency_full|digits(0)'>146</data> Hz at the other.
#
# A firing rate is not a frequency of the spectrum. More MUAPs of the same shape add power at every
# frequency in the same proportion, and we divided that out. In a real muscle the spectrum can move
# a little, since the units that are recruited later tend to conduct faster.

# %% [markdown]
# ## From muscles to movements
#
# The muscles that move your fingers are mostly not in your hand. They lie in your forearm, and pull
# on the fingers through long tendons. Hold your forearm just below the elbow and wiggle your
# fingers, and you will feel them. Because they lie there, someone who has lost a hand can often
# still make these signals.

# %% slide="Each channel picks up several muscles" tags=["hide-input"]
figure, (side, across) = plt.subplots(1, 2, figsize=(7.5, 3.3), width_ratios=(12.4, 6))
# The arm from the thumb's side, with the back of the hand uppermost
for drop in (0.5, 0.25):  # the fingers behind the index
    finger = [
        (9.3, 0.3),
        (10.6, 0.5 + drop),
        (11.7, 0.2 + 1.7 * drop),
        (11.75, -0.1 + 1.7 * drop),
        (10.6, 0.05 + drop),
    ]
    side.fill(*smooth_outline(finger), fc="#e8c9a6", ec=EDGE)
arm = [
    (-1.2, 1.2), (0.3, 1.35), (2.2, 1.5), (4.5, 1.1), (6.6, 0.66), (7.6, 0.62), (8.6, 0.78),
    (9.6, 0.85), (10.7, 0.6), (11.5, 0.15), (11.85, -0.2), (11.6, -0.38), (10.7, 0.08),
    (9.8, 0.1), (9.35, -0.35), (9.9, -0.8), (10.6, -1.0), (10.7, -1.35), (9.8, -1.38),
    (8.6, -1.1), (7.6, -0.62), (6.6, -0.62), (4.5, -1.1), (2.2, -1.55), (0.3, -1.4), (-1.2, -1.2),
]  # fmt: skip
side.fill(*smooth_outline(arm), fc=SKIN, ec=EDGE, lw=1.2)
tendons = {
    1: [(5.4, 0.4), (7.2, 0.3), (9.5, 0.62), (10.7, 0.42), (11.4, 0)],
    -1: [(5.4, -0.4), (7.2, -0.25), (8.4, -0.1), (9.6, 0.3), (10.7, 0.24)],
}
for sign, name, channel in ((1, "extensors", 1), (-1, "flexors", 2)):
    for colour, width in ((EDGE, 3), ("white", 1.8)):
        side.plot(*np.transpose(tendons[sign]), color=colour, lw=width, zorder=1)
    middle = sign * (0.55 + 0.3 * np.sin(np.pi * along) - 0.15 * along)
    belly = 0.04 + 0.5 * np.sin(np.pi * along)
    side.fill_between(
        0.1 + 5.4 * along, middle - belly, middle + belly, fc=MUSCLE, ec="#a85b50"
    )
    side.text(2.7, 0.75 * sign, name, **words)
    for place, skin in ((2.3, 1.58), (3.2, 1.47)):
        side.add_patch(
            FancyBboxPatch(
                (place - 0.22, sign * skin - 0.06),
                0.44,
                0.12,
                "round,pad=0.07",
                color=f"C{channel - 1}",
            )
        )
        side.plot(
            [place, place, 2.75, 2.75],
            sign * np.array([skin, 1.95, 2.15, 2.4]),
            color=f"C{channel - 1}",
        )
    side.text(2.75, 2.75 * sign, f"channel {channel}", **words)
side.annotate("tendons", (6.8, -0.3), (6.8, -1.7), arrowprops=leader, **words)
side.set(xlim=(-0.2, 12.2), ylim=(-3.2, 3.2))
side.set_title("The forearm, elbow at the left", size=11)

across.add_patch(Ellipse((0, 0), 4.9, 4.3, fc=SKIN, ec=EDGE, lw=1.2))
for angle in np.radians([90, 38, 142, 270, 218, 322]):  # a ring of shallow muscles
    corners = [
        (-0.36, 1.85),
        (0, 1.9),
        (0.36, 1.85),
        (0.35, 1.15),
        (0, 0.92),
        (-0.35, 1.15),
    ]
    ring = [(1.15 * r * np.cos(angle + a), r * np.sin(angle + a)) for a, r in corners]
    across.fill(*smooth_outline(ring), fc=MUSCLE, ec="#a85b50")
across.add_patch(Ellipse((0, 0), 1.4, 1.45, fc=MUSCLE, ec="#a85b50"))
for letter, height in {"P": 1.42, "Q": 0, "R": -1.42}.items():
    across.text(0, height, letter, weight="bold", **words)
for sign, channel in ((1, 1), (-1, 2)):
    across.add_patch(Ellipse((1.45 * sign, 0), 1.3, 0.72, fc="white", ec="0.45"))
    across.text(1.45 * sign, 0, "bone", **words | {"size": 9})
    across.add_patch(
        FancyBboxPatch(
            (-0.3, 2.25 * sign - 0.06),
            0.6,
            0.12,
            "round,pad=0.07",
            color=f"C{channel - 1}",
        )
    )
    across.text(0, 2.75 * sign, f"channel {channel}", **words)
across.set(xlim=(-3, 3), ylim=(-3.2, 3.2))
across.set_title("In cross-section", size=11, loc="center")
for ax in (side, across):
    ax.set_aspect("equal")
    ax.set_axis_off()
chapter.show(
    figure,
    "A typical place for two channels. This is a sketch, and not exact anatomy.",
    alt="A forearm with a pair of electrodes over the extensors and another over the flexors, and a "
    "cross-section in which several muscles lie at different depths under the two channels.",
    of_data=False,
)

# %% [markdown]
# On the left, one channel sits over the *extensors*, which open the hand, and one over the
# *flexors*, which close it. The cross-section is less tidy. Many muscles lie side by side, and each
# channel picks up all of them, the near ones most strongly.
#
# Take muscle P. It gives channel 1 a large signal of high frequencies, and channel 2 very little.
# Muscle R does the opposite. The deep muscle Q gives both channels a small signal of low
# frequencies. A movement is a pattern of drive over all the muscles, so **each movement leaves its
# own pattern** of amplitudes and spectra on the channels. Telling movements apart in this way is
# called *pattern recognition*.
#
# Is that true of a real arm? `load` fetches recordings of finger movements made by
# <cite data-cite='khushaba2012'>Khushaba et al. (2012)</cite>, and we ask for one person's. With
# `"auto"` it takes the real recordings if they can be had. If not, it simulates them, and says so.

# %%
from emgrepro.data import load

fingers = load("fingers", data, subjects=1, seed=seed)
print(fingers)

# %% [markdown]
# A *subject* is a person, and the ten *classes* are ten movements. Each movement was recorded six
# times. We take the first three recordings of two movements, and print the RMS of both channels.

# %%
for movement in ("thumb", "middle"):
    for recording in fingers.select(label=movement).signals[:3]:
        millivolts = 1000 * recording  # a row for each channel, stored in volts
        one, two = np.sqrt(np.mean(millivolts**2, axis=-1))
        print(f"{movement:6}  channel 1: {one:.2f} mV   channel 2: {two:.2f} mV")

# %% slide="On a real arm, two movements differ in amplitude" tags=["hide-input"]
stretches = {}
for label in ("thumb", "middle"):
    for channel, trace in enumerate(fingers.select(label=label).signals[0], 1):
        stretches[f"{label.capitalize()}, channel {channel}"] = 1000 * trace[4000:6000]
chapter.show(
    plots.traces(stretches, 2000 / fingers.fs, "mV", same_scale=True),
    "Half a second of two movements by one person, all on one scale.",
    alt="Four noise-like EMG traces of different amplitudes.",
)

# %% [markdown]
# The traces look much like our simulation at a high drive. Now read down the printed numbers. The
# three thumb recordings resemble each other, and so do the three of the middle finger, but the two
# movements differ. You could already tell these two apart with a rule on the RMS. [Lesson
# 3](first-classifier.ipynb) lets the computer find such rules for all ten.
#
# The voltages are small: a millivolt (mV) is a thousandth of a volt. The amplifier must multiply
# them by a large factor, its *gain*. They also depend on exactly where the electrodes sit, and on
# how much fat lies under them. So the amplitudes that we measured belong to this arm on this day.
#
# <!-- slide: Each movement leaves its own pattern
# - A movement is a pattern of drive over many muscles
# - The channels see a pattern of amplitudes and spectra
# - Pattern recognition learns to tell those patterns apart
# - The pattern belongs to this arm, on this day
# -->
#
# ## Take-aways
#
# - A motor unit is one motor neuron and its muscle fibres. Each time it fires, the electrodes see a
#   motor unit action potential (MUAP).
# - EMG is the sum of many MUAP trains. Its waveform never repeats, but its statistics do.
# - The amplitude of EMG, measured by its RMS, follows effort.
# - The spectrum follows the shape of the MUAPs, and so hints at which muscles are at work.
# - Each movement gives the channels its own pattern of amplitudes and spectra. The rest of this book
#   learns to recognise that pattern.

# %% [markdown]
# ## Further reading
#
# - <cite data-cite='reaz2006'>Reaz et al. (2006)</cite> review how EMG is detected, processed and
#   classified. The article is free to read.
# - <cite data-cite='khushaba2012'>Khushaba et al. (2012)</cite> made the finger recordings that you
#   have just seen.
# - `help(welch)` explains the arguments of Welch's method, with an example.

# %% tags=["hide-input"]
chapter.finish()
