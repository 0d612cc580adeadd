# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3 (ipykernel)
#     language: python
#     name: python3
# ---

# %% [markdown]
# # Recording well
#
# So far we have taken the recordings as we found them. But somebody chose where the electrodes
# went, how often to sample and what to filter. Each of those choices set a limit that no classifier
# can pass afterwards.
#
# This lesson follows the signal from the skin to the file, which is called *signal acquisition*. At
# each step we ask what can be lost, and where we can, we measure the loss in points of accuracy.
# Last comes the most important part: how to record a person safely, and with their consent.
#
# <!-- slide: No classifier recovers what was not recorded
# - From skin to file: electrodes, amplifier, filter, sampling
# - What can each step lose?
# - What does that cost in accuracy?
# -->

# %% tags=["parameters"]
data = "auto"  # or "real", or "simulated"
quick = False  # shows the simulator in place of the large set `effort`
without = []  # large sets not to download: ["effort"]
seed = 0

# %% tags=["start", "hide-input"]
# Checks the parameters, and says here if this run differs from the stored one.
from emgrepro.chapter import start_run
from emgrepro.data import registry

start_run("recording-well", globals(), without=registry())

# %% [markdown]
# ## Why a channel takes two electrodes
#
# An *electrode* is a small piece of metal on the skin, often with a salty gel that improves the
# contact. The EMG that reaches it is a few millivolts at most. But the body also picks up the
# wiring of the building, and that mains interference can be a thousand times larger.
#
# The way out is that the interference is almost the same all over the arm, while the EMG differs
# from one centimetre to the next. So we use two electrodes, close together, and amplify only their
# difference. That is a *bipolar* recording, made with a *differential amplifier*. The part that
# both electrodes share is the *common mode*. A third electrode, the *reference*, sits on a bony
# place and gives the amplifier its zero.
#
# <!-- slide: A differential amplifier rejects what is shared
# - Mains interference is alike at both electrodes: the common mode
# - EMG differs between them, so subtracting keeps it
# - The common-mode rejection ratio (CMRR) says how well this works
# -->
#
# Let us try it. We take a real recording, and *pretend* that it lies between two electrodes that
# also carry a whole volt of interference.

# %%
import numpy as np

from emgrepro.data import load

fingers = load("fingers", data, seed=seed)
fs = fingers.fs
emg = 1000 * fingers.select(label="hand close").signals[0][1]  # in millivolts
seconds = np.arange(len(emg)) / fs
mains = 1000 * np.sin(2 * np.pi * 50 * seconds)

first, second = mains + emg / 2, mains - emg / 2
print(f"The EMG has an RMS of {emg.std():.2f} mV, and the mains {mains.std():.0f} mV")
print("Is the difference the EMG?", np.allclose(first - second, emg))

# %% [markdown]
# The subtraction is perfect here. A real amplifier's two inputs are never quite equal, so a small
# share of the common mode gets through. Its *common-mode rejection ratio*, or CMRR, says how small.
# The CMRR is given in decibels, and for a voltage every 20 dB is a factor of ten. An amplifier with
# 60 dB lets a thousandth through, and one with 100 dB a hundred-thousandth.

# %%
amplified = {}
for cmrr in (60, 80, 100):
    let_through = 10 ** (-cmrr / 20)
    amplified[cmrr] = (first - second) + let_through * (first + second) / 2
    print(f"{cmrr:3} dB leaves {np.std(amplified[cmrr] - emg):.3f} mV of interference")

# %% slide="A higher CMRR leaves less mains interference" tags=["hide-input"]
import matplotlib.pyplot as plt
import pandas as pd

from emgrepro import plots
from emgrepro.chapter import Chapter

has_effort = not quick and "effort" not in without
effort = load("effort", data if has_effort else "simulated", seed=seed)
chapter = Chapter(
    "recording-well",
    simulated=fingers.simulated
    or load("shift", data, subjects=1, seed=seed).simulated
    or (has_effort and effort.simulated),
)
figure, axes = plt.subplots(1, 3, figsize=(7.5, 2.3), sharey=True)
for ax, (cmrr, trace) in zip(axes, amplified.items(), strict=True):
    ax.plot(1000 * seconds[:800], trace[4000:4800], color=plots.INK, linewidth=0.7)
    ax.set(title=f"CMRR of {cmrr} dB", xlabel="Time (ms)")
axes[0].set_ylabel("mV")
chapter.show(
    figure,
    "One recording under a volt of simulated mains interference, after three amplifiers.",
    alt="Three traces. The first is EMG on a large regular wave, and the other two look like EMG alone.",
    simulated=True,
)

# %% [markdown]
# With 60 dB the interference is larger than the EMG. With 80 dB it is already hard to see.
#
# **The number in an amplifier's data sheet is a best case,** though. If one electrode touches the
# skin less well, its *impedance* is higher, and the mains reaches the two inputs at slightly
# different strengths. The amplifier passes that difference on as if it were EMG. This is why the
# skin is cleaned first, and why sudden interference on one channel usually means a loose electrode.

# %% [markdown] tags=["exercise"]
# **Exercise 1.** You expect a certain mains voltage on the arm, and can bear a certain amount of it
# in the recording. Write `needed_cmrr`, which gives the rejection that this takes, in decibels.


# %% tags=["solution"]
def needed_cmrr(on_the_arm, bearable):
    """The least CMRR in dB, for two voltages in the same unit.

    >>> print(needed_cmrr(1000, 1))
    60.0
    """
    return 20 * np.log10(on_the_arm / bearable)


# %% [markdown] tags=["solution"]
# In lesson 2, a factor of ten in *power* was 10 dB. Power goes with the square of the voltage, so a
# factor of ten in voltage is 20 dB.

# %% tags=["check"]
answer = needed_cmrr(500, 0.005)
assert answer is not None, "Your function gives nothing back. Did you forget `return`?"
assert answer > 0, "A rejection is positive. Divide the large voltage by the small one."
assert not np.isclose(answer, 50), "These are voltages, so a factor of ten is 20 dB."
assert np.isclose(answer, 100), "Take 20 times the logarithm to base 10 of the ratio."
print("Right. Half a volt of hum, brought down to 5 microvolts, takes 100 dB.")

# %% [markdown]
# ## Where the electrodes go
#
# If the amplifier removes whatever the two electrodes share, we must make sure that they do not
# share the EMG. That depends on where they sit.
#
# The motor neurons join a muscle's fibres in a narrow band, the *innervation zone*. Each action
# potential starts there, and runs along the fibre in both directions, at a conduction velocity of
# about 4 metres a second. So an electrode sees the same pulse, but later, the further it is from
# that zone.

# %%
milliseconds = np.linspace(-5, 25, 300)


def seen_at(position):
    """The pulse under an electrode, `position` millimetres from the innervation zone."""
    arrival = abs(position) / 4  # 4 m/s is 4 mm in a millisecond
    u = (milliseconds - arrival) / 2
    return (1 - 2 * u**2) * np.exp(-(u**2))


for middle in (0, 1, 30):
    # Two electrodes 20 mm apart, along the fibres
    difference = seen_at(middle - 10) - seen_at(middle + 10)
    print(f"{middle:2} mm from the zone: a swing of {np.ptp(difference):.2f}")

# %% slide="Over the innervation zone, the signal cancels" tags=["hide-input"]
frames = {}
for middle in range(21):
    near, far = seen_at(middle - 10), seen_at(middle + 10)
    frames[f"{middle} mm"] = [
        plots.Mark("dashes", milliseconds, near, "#0072b2", "one electrode"),
        plots.Mark("dashes", milliseconds, far, "#e69f00", "the other"),
        plots.Mark("line", milliseconds, near - far, plots.INK, "their difference"),
    ]
chapter.explore(
    plots.explorer(frames, xlabel="Time (ms)", ylabel="Voltage (arbitrary)"),
    "The pair's distance from the innervation zone",
    "One action potential under two electrodes, and the difference that the amplifier records.",
    alt="Two dashed pulses that move apart as the slider moves, and their difference, which grows from nothing.",
    simulated=True,
)

# %% [markdown]
# Drag the slider to 0 mm. The pair now straddles the zone, so the pulse reaches both electrodes at
# the same moment, and their difference is nothing. Near the zone, the smallest slip of the skin
# changes the amplitude greatly. From 10 mm on, both electrodes are on the same side, and in this
# model the amplitude stays the same.
#
# A pair that lies *across* the fibres has a similar trouble, since the pulse passes both of its
# electrodes at once.

# %% slide="Place the pair along the fibres, beside the zone" tags=["hide-input"]
figure, ax = plt.subplots(figsize=(7.5, 2.7))
x = np.linspace(-6, 6, 100)
belly = 0.15 + 1.25 * np.cos(np.pi * x / 12)
ax.plot([-7, 7], [0, 0], color="0.8", linewidth=9, zorder=0)
ax.fill_between(x, -belly, belly, facecolor="#ecc3ba", edgecolor="#a85b50")
ax.plot(x, np.outer(belly, np.linspace(-0.8, 0.8, 9)), color="#dd9c90", linewidth=0.8)
ax.fill_between([-0.2, 0.2], -1.39, 1.39, color="#8fc3e4", zorder=2)
ax.text(0, 1.65, "innervation zone", ha="center", size=11)
ax.text(6.5, 0.4, "tendon", ha="center", size=11)
for verdict, place, xs, ys, colour in (
    ("Poor: across\nthe fibres", -3.4, [-3.4, -3.4], [-0.55, 0.55], "C5"),
    ("Poor: astride\nthe zone", 0, [-0.55, 0.55], [0, 0], "C5"),
    ("Good: along the fibres,\nbeside the zone", 3.6, [2.5, 3.6], [0, 0], "C2"),
):
    ax.plot(xs, ys, "o-", color=colour, markersize=17, mec="white", linewidth=3)
    ax.text(place, -1.6, verdict, ha="center", va="top", size=11)
ax.set(xlim=(-7.2, 7.2), ylim=(-2.6, 2.1), aspect="equal")
ax.set_axis_off()
chapter.show(
    figure,
    "Three places for a pair of electrodes on one muscle, seen from above.",
    alt="A muscle with three pairs of electrodes: one across its fibres, one astride the "
    "innervation zone, and a well-placed one between that zone and the tendon.",
    of_data=False,
)

# %% [markdown]
# A European project, SENIAM, turned such findings into recommendations that most laboratories
# follow <cite data-cite='hermens2000'>(Hermens et al., 2000)</cite>.
#
# | What | SENIAM recommends | Why |
# |---|---|---|
# | Direction | Along the fibres | The action potential must reach one electrode before the other. |
# | Place | Between the innervation zone and the tendon, away from the muscle's edge | The amplitude is steady there, and other muscles are far away. |
# | Inter-electrode distance | 20 mm, or less on a small muscle | A wider pair picks up more of the neighbouring muscles. |
# | Size | At most 10 mm along the fibres | A larger electrode blurs the MUAP. |
# | Skin | Shaved if need be, and cleaned with alcohol | Both contacts should be good, and alike. |
# | Cables | Fixed with tape or an elastic band | A swinging cable adds a motion artefact. |
#
# ## Crosstalk
#
# An electrode picks up every muscle near it. The signal from those that it was not meant for is
# called *crosstalk*. The forearm has some twenty thin muscles side by side, so there is always
# some.
#
# We can see it in recordings from an armband, which holds eight channels in a ring round the
# forearm. (We shall [meet these recordings properly](other-labs.ipynb) later.) Lesson 1 showed that
# separate contractions have unrelated waveforms. So if two channels do swing together, they share a
# source, most likely the same fibres. We measure that with the *correlation coefficient*, which is
# 0 for unrelated signals, and 1 or −1 if one is a scaled copy of the other. We average it without
# its sign.

# %%
armband = load("shift", data, seed=seed).select(session="training", label="hand close")
correlations = np.array([np.corrcoef(trial) for trial in armband.signals])

channels = np.arange(8)
likeness = {}
for apart in (1, 2, 3, 4):
    # Each channel with the one that lies `apart` places further round the ring
    pairs = correlations[:, channels, (channels + apart) % 8]
    likeness[apart] = np.abs(pairs).mean()
    print(f"{apart} apart: a correlation of {likeness[apart]:.2f}")

# %% tags=["hide-input"]
chapter.note(neighbours=likeness[1], opposite=likeness[4])

# %% [markdown]
# Neighbouring channels have a correlation of <data value='v.neighbours|digits(2)'>0.45</data>, and opposite ones
# <data value='v.opposite|digits(2)'>0.11</data>. So neighbours share a good part of their signal.
#
# Whether that is bad depends on your question. If you want to know when *one* muscle works,
# crosstalk can make a resting muscle look busy. A classifier minds it much less. It needs only a
# pattern that differs between movements, and does not care which muscle the pattern came from.
#
# <!-- slide: Crosstalk: neighbouring channels share their signal
# - An electrode picks up every muscle near it
# - Neighbours on an armband have a correlation of <data value='v.neighbours|digits(2)'>0.45</data>
# - Opposite channels have <data value='v.opposite|digits(2)'>0.11</data>
# - That troubles a study of one muscle more than a classifier
# -->
#
# ## How often to sample
#
# An *analogue-to-digital converter* (ADC) then samples the amplifier's output. [Lesson
# 2](the-recordings.ipynb#aliasing) showed that frequencies above half the sampling rate, the
# Nyquist frequency, are aliased. EMG reaches to about 450 Hz, so the usual advice is to sample at
# 1,000 Hz or more.
#
# Yet our armband samples at only 200 Hz. What does it lose? The fingers were recorded at 4,000 Hz,
# so we can find out by *downsampling* them. We can simply keep every twentieth sample. Or we can
# first remove what lies above the new Nyquist frequency of 100 Hz, with an *anti-aliasing filter*.
# That is called *decimation*, and SciPy's `resample_poly` does it.
#
# <!-- slide: What does a low sampling rate lose?
# - EMG reaches about 450 Hz, so sample at 1,000 Hz
# - Yet a common armband samples at 200 Hz
# - We downsample the fingers, with and without an anti-aliasing filter
# -->

# %%
from scipy.signal import resample_poly


def just_dropped(x, factor):
    return x[..., ::factor]


def filtered_first(x, factor):
    return resample_poly(x, 1, factor, axis=-1, padtype="mean")


print(f"At 4,000 Hz, the power is {emg.var():.4f}")
for downsample in (just_dropped, filtered_first):
    print(f"At 200 Hz, {downsample.__name__}: {downsample(emg, 20).var():.4f}")

# %% slide="Without a filter, high frequencies fold down" tags=["hide-input"]
from scipy.signal import welch

frequencies, power = welch(fingers.stack(), fs, nperseg=800)
share_above = power[..., frequencies > 100].sum(axis=-1) / power.sum(axis=-1)
chapter.note(percent_above=100 * share_above.mean())
fists = (
    1000 * fingers.select(subject=fingers.subjects[0], label="hand close").stack()[:, 1]
)
figure, ax = plt.subplots(figsize=(7.5, 2.8))
for label, signal, rate, look in (
    ("4,000 Hz", fists, fs, {"color": plots.INK}),
    (
        "200 Hz, samples just dropped",
        just_dropped(fists, 20),
        200,
        {"linestyle": "--"},
    ),
    (
        "200 Hz, filtered first",
        filtered_first(fists, 20),
        200,
        {"linestyle": ":", "linewidth": 2.5},
    ),
):
    frequencies, power = welch(signal, rate, nperseg=round(rate / 5))
    ax.plot(frequencies[1:-1], 1000 * power.mean(axis=0)[1:-1], label=label, **look)
ax.axvline(100, color=plots.INK, linewidth=0.5)
ax.set(
    xlabel="Frequency (Hz)", ylabel="PSD (mV² per kHz)", xlim=(0, 400), ylim=(0, None)
)
ax.legend()
chapter.show(
    figure,
    "The spectrum of one subject's fists, before and after downsampling. The vertical line is the new Nyquist frequency. The spike at 50 Hz is mains interference.",
    alt="A hill of power that reaches well past 100 Hz. One downsampled spectrum follows it up to 100 Hz, and the other lies above it.",
)

# %% [markdown]
# On average, <data value='v.percent_above|digits(0)'>39</data>% of the fingers' power lies above
# 100 Hz, though the share differs between recordings. Filtering first discards that part, and
# leaves the rest of the spectrum nearly as it was. Just dropping samples keeps all the power, but
# in the wrong place: what lay above the line has been folded over onto the part below it.
#
# Now the cost in accuracy. We use the book's baseline, log TD-AR with LDA, on windows of 200 ms.
# Trials 1 to 4 train it, and trials 5 and 6 test it. (We chose which rates to show after a first
# look at these trials. The method itself was not changed.)

# %%
from sklearn.discriminant_analysis import LinearDiscriminantAnalysis

from emgrepro import evaluation as ev
from emgrepro.features import log_td_ar


def accuracy(signals, trials, rate, last_to_train):
    """One subject's score. Trials up to `last_to_train` train, and the others test."""
    length = round(0.2 * rate)
    X, table = ev.cut(signals, trials, length, length)
    # Take off each window's offset, and put all the channels' features in one row
    F = log_td_ar(X - X.mean(axis=-1, keepdims=True)).reshape(len(X), -1)
    y, trains = table["label"].to_numpy(str), table["trial"].to_numpy() <= last_to_train
    model = LinearDiscriminantAnalysis().fit(F[trains], y[trains])
    return 100 * model.score(F[~trains], y[~trains])


# %%
def accuracies(change, rate):
    """Each subject's score, when `change` is applied to all of their signals."""
    scores = []
    for subject in fingers.subjects:
        own = fingers.select(subject=subject)
        scores.append(accuracy(list(change(own.stack())), own.table, rate, 4))
    return np.array(scores)


# %%
from functools import partial

by_rate = {}
for factor in (1, 4, 8, 20):
    rate = round(fs / factor)
    for downsample in (filtered_first, just_dropped):
        scores = accuracies(partial(downsample, factor=factor), rate)
        by_rate[rate, downsample.__name__] = scores
        print(f"{rate:4} Hz, {downsample.__name__}: {scores.mean():.0f}%")


# %% slide="Accuracy holds at 1,000 Hz, and falls below it" tags=["hide-input"]
full = by_rate[4000, "filtered_first"]
means = pd.Series({key: own.mean() for key, own in by_rate.items()}).unstack()
chapter.table("rates", means.rename(index=str).rename_axis("rate"))
chapter.note_estimate("at_1000", full - by_rate[1000, "filtered_first"])
chapter.note_estimate("at_200", full - by_rate[200, "filtered_first"])
chapter.note_estimate(
    "folding", by_rate[200, "just_dropped"] - by_rate[200, "filtered_first"]
)
figure, ax = plt.subplots(figsize=(7.5, 2.6))
plots.subject_points(
    ax,
    {
        f"{rate:,} Hz" + (", just dropped" if way == "just_dropped" else ""): pd.Series(
            own
        )
        for (rate, way), own in by_rate.items()
        if way == "filtered_first" or rate == 200
    },
)
ax.set(xlabel="Accuracy (%)")
chapter.show(
    figure,
    "Ten finger movements at four sampling rates. Small dots are subjects, and bars are 95% confidence intervals. Chance is 10%.",
    alt="Five rows of dots. Those for 4,000 and 1,000 Hz are level, and both rows for 200 Hz lie far to the left.",
)

# %% [markdown]
# Going from 4,000 to 1,000 Hz costs nothing that we can detect: <data value='v.at_1000'>0.5</data>
# points, with a 95% confidence interval of <data value='v.at_1000_low'>−2.3</data> to
# <data value='v.at_1000_high'>3.4</data>. That fits the usual advice. At 500 Hz the score has
# slipped from <data value='cell("rates", "4000", "filtered_first")|digits(0)'>85</data>% to
# <data value='cell("rates", "500", "filtered_first")|digits(0)'>79</data>%. Going on to 200 Hz
# costs <data value='v.at_200|digits(0)'>21</data> points in all
# (<data value='v.at_200_low|digits(0)'>15</data> to
# <data value='v.at_200_high|digits(0)'>27</data>).
#
# You might expect aliasing to make that worse still. It does not seem to. Just dropping samples
# even scores <data value='v.folding'>1.6</data> points higher than filtering first, though the
# interval (<data value='v.folding_low'>−2.1</data> to <data value='v.folding_high'>5.2</data>)
# includes zero. Both ways lose the fine detail, and leave only 40 samples in a window. To measure a
# frequency, though, you must filter first. That is why a device should have an anti-aliasing filter
# before its ADC.
#
# Why, then, do armbands work at all? Perhaps because they have eight channels. With only two, a
# classifier needs the fine details of the signal's shape. With eight, it can go by *where* on the
# arm the amplitude is high.
#
# **We can test that guess** on the data set `effort`, which has a ring of eight channels at 1,000
# Hz. Ten people made seven movements, and we use the four trials in which their effort rose
# steadily. Three trials train the baseline, and the fourth tests it. We do so with all eight
# channels, and then with only two, on opposite sides of the arm. We average over the four such
# pairs. (We added this test after we had seen the fingers' results.)


# %% slide="More channels help, but a low rate still costs" tags=["hide-input"]
def ring_accuracy(subject, channels, rate):
    own = effort.select(subject=subject, session="Ramp")
    signals = [filtered_first(x[channels], 1000 // rate) for x in own.signals]
    return accuracy(signals, own.table, rate, 3)


layouts = {"Two": [[i, i + 4] for i in range(4)], "Eight": [list(range(8))]}
by_layout = pd.DataFrame(
    {
        (name, rate): [
            np.mean([ring_accuracy(subject, channels, rate) for channels in choices])
            for subject in effort.subjects
        ]
        for name, choices in layouts.items()
        for rate in (1000, 200)
    }
)
losses = {name: by_layout[name, 1000] - by_layout[name, 200] for name in layouts}
chapter.note_estimate("loss_of_two", losses["Two"])
chapter.note_estimate("loss_of_eight", losses["Eight"])
chapter.note(
    **{
        f"errors_{name.lower()}_{rate}": 100 - own.mean()
        for (name, rate), own in by_layout.items()
    }
)
figure, ax = plt.subplots(figsize=(7.5, 2.3))
plots.subject_points(
    ax,
    {f"{name} channels, {rate:,} Hz": own for (name, rate), own in by_layout.items()},
)
ax.set(xlabel="Accuracy (%)")
chapter.show(
    figure,
    "Seven movements, with few channels and with many. Small dots are subjects, and bars are 95% confidence intervals. Chance is 14%.",
    alt="Four rows of dots. Both layouts score less at 200 Hz, but the two channels fall much further than the eight.",
    simulated=effort.simulated,
)

# %% [markdown]
# **More channels help at either rate, but they do not cancel the cost of a low one.** With two
# channels, going down to 200 Hz takes the errors from <data value='v.errors_two_1000'>21.2</data>% to
# <data value='v.errors_two_200'>40.7</data>%. With eight, it takes them from
# <data value='v.errors_eight_1000'>7.7</data>% to <data value='v.errors_eight_200'>16.1</data>%. In both
# cases they roughly double.
#
# Counted in points, the eight lose less: <data value='v.loss_of_eight'>8.4</data> against
# <data value='v.loss_of_two'>19.5</data>. But they had fewer errors to double. Here eight slow
# channels do about as well as two fast ones, and eight fast ones do best.

# %% [markdown] tags=["investigation"]
# **Investigation.** An ADC also rounds each sample to one of $2^b$ levels, where $b$ is its
# *resolution* in bits. That is *quantisation*. How few bits does the classifier need? Predict
# first. Then round the fingers, at 1,000 Hz, to 12, 8, 6 and 4 bits, plot their `accuracies`, and
# explain the curve.

# %% tags=["worked"]
import matplotlib.pyplot as plt


def quantised(x, bits):
    """Whole numbers at 1,000 Hz. The subject's largest peak just fits the range."""
    slower = just_dropped(x, 4)
    return np.round(slower * ((2 ** (bits - 1) - 1) / np.abs(slower).max()))


depths = [12, 8, 6, 4]
by_bits = np.array([accuracies(partial(quantised, bits=b), 1000) for b in depths])
picture, panel = plt.subplots(figsize=(7.5, 2.8))
panel.plot(depths, by_bits, color="0.8", linewidth=0.8)
panel.plot(depths, by_bits.mean(axis=1), "o-", linewidth=2)
panel.set(xlabel="Resolution (bits)", ylabel="Accuracy (%)", xticks=depths)
chapter.show(
    picture,
    "Ten finger movements at four resolutions. Grey lines are subjects, and the blue one is their mean. Chance is 10%.",
    alt="Accuracy rises with the number of bits, steeply at first, and then levels off.",
)
chapter.note(
    **{f"bits_{b}": row.mean() for b, row in zip(depths, by_bits, strict=True)}
)

# %% [markdown] tags=["worked"]
# It needs few. The score is <data value='v.bits_12|digits(0)'>84</data>% with 12 bits, and still
# <data value='v.bits_6|digits(0)'>83</data>% with 6. With 4 bits it falls to
# <data value='v.bits_4|digits(0)'>67</data>%.
#
# Rounding adds an error of at most half a level, called *quantisation noise*, and each lost bit
# doubles it. It does little harm while the *signal-to-noise ratio* stays high. But the range must
# hold the strongest movement's peaks, so with 4 bits a gentle movement is left with only a level or
# two.
#
# This is a best case, since we fitted the range to each subject's largest peak. A device cannot
# know that peak in advance, and needs spare bits to avoid clipping.

# %% [markdown]
# ## Mains interference that gets through
#
# Some interference reaches the file in spite of the amplifier. In [lesson
# 2](the-recordings.ipynb#filters) you removed it with a notch filter. SciPy's `iirnotch` designs
# one. Its *quality factor* `Q` is the frequency divided by the *bandwidth*, so a high `Q` is a
# narrow notch. Should every recording get one?

# %%
from scipy.signal import filtfilt, iirnotch


def notched(x, Q):
    return filtfilt(*iirnotch(50, Q, fs=fs), x)


def with_mains(x):
    """Interference that differs from trial to trial, as with a loose electrode."""
    strength = np.random.default_rng(seed).uniform(0, 2, (*x.shape[:-1], 1))
    return x + strength * x.std() * np.sin(2 * np.pi * 50 * seconds)


by_notch = {
    "as recorded": accuracies(lambda x: x, fs),
    "narrow notch": accuracies(lambda x: notched(x, Q=30), fs),
    "wide notch": accuracies(lambda x: notched(x, Q=1), fs),
    "mains added": accuracies(with_mains, fs),
    "mains added, narrow notch": accuracies(lambda x: notched(with_mains(x), Q=30), fs),
}
for name, scores in by_notch.items():
    print(f"{name}: {scores.mean():.0f}%")

# %% tags=["hide-input"]
chapter.table(
    "notches",
    pd.Series({name: own.mean() for name, own in by_notch.items()}, name="accuracy")
    .rename(lambda name: name.replace("mains", "hum"))
    .rename_axis("signal"),
)
chapter.note_estimate("narrow", by_notch["narrow notch"] - by_notch["as recorded"])
chapter.note_estimate("wide", by_notch["wide notch"] - by_notch["as recorded"])

# %% [markdown]
# On the recordings as they are, neither notch makes a difference that we can detect. A narrow one
# gains <data value='v.narrow'>2.0</data> points (<data value='v.narrow_low'>−2.0</data> to
# <data value='v.narrow_high'>6.0</data>), and a wide one <data value='v.wide'>1.1</data>
# (<data value='v.wide_low'>−2.7</data> to <data value='v.wide_high'>4.9</data>). Both intervals
# include zero.
#
# Strong interference, which we simulated, takes the score from
# <data value='cell("notches", "as recorded", "accuracy")|digits(0)'>85</data>% to
# <data value='cell("notches", "hum added", "accuracy")|digits(0)'>73</data>%, and the narrow notch
# brings it back to
# <data value='cell("notches", "hum added, narrow notch", "accuracy")|digits(0)'>85</data>%.
#
# That is the notch's best case, since we added one pure tone at just its frequency. Real
# interference also has *harmonics*, at 100 Hz, 150 Hz and so on, and each needs a notch of its own.
#
# A narrow notch costs little, then, and may save much. Still, **save the raw signal, and apply the
# notch in your code.** Interference tells you that an electrode is coming loose, and a notch in the
# device would hide that.
#
# <!-- slide: A narrow notch undoes a pure mains tone
# - As recorded: <data value='cell("notches", "as recorded", "accuracy")|digits(0)'>85</data>%
# - With strong, simulated interference: <data value='cell("notches", "hum added", "accuracy")|digits(0)'>73</data>%
# - After a narrow notch filter: <data value='cell("notches", "hum added, narrow notch", "accuracy")|digits(0)'>85</data>%
# - Save the raw signal, and apply the notch in code
# -->
#
# ## Comparing people
#
# Is 0.3 mV a strong contraction? There is no telling. The amplitude also depends on how much fat
# lies over the muscle, on the skin, and on where the electrodes sit. It differs between people, and
# in one person between days.
#
# The usual remedy is to ask for one contraction that is as strong as the person can make it, the
# *maximum voluntary contraction* or MVC. Every other amplitude is then given as a percentage of
# that one, written %MVC. This is *amplitude normalisation*.
#
# <!-- slide: Millivolts cannot be compared between people
# - Amplitude depends on fat, skin and electrode placement
# - So record a maximum voluntary contraction (MVC)
# - Normalise: give each amplitude as a percentage of that
# -->
#
# We can test the idea on `effort`. Its subjects also bent their wrist with 20%, 50% and 80% of
# their greatest effort. The part of that set which we download has no recording of the MVC itself,
# so **the 80% one serves in its place.**

# %% slide="Normalisation puts people on one scale" tags=["hide-input"]
bending = effort.select(label="flexion")
rms = [np.sqrt(x.var(axis=-1).mean()) for x in bending.signals]
sizes = bending.table.assign(size=rms).pivot_table("size", "subject", "session")
sizes = sizes[["20P", "50P", "80P"]].set_axis([20, 50, 80], axis=1)
shares = 100 * sizes.div(sizes[80], axis=0)
chapter.note(
    raw_ratio=sizes[50].max() / sizes[50].min(),
    normalised_ratio=shares[50].max() / shares[50].min(),
    raw_ratio_20=sizes[20].max() / sizes[20].min(),
    normalised_ratio_20=shares[20].max() / shares[20].min(),
    share_at_50=shares[50].median(),
)
figure, (left, right) = plt.subplots(1, 2, figsize=(7.5, 2.8))
for ax, table, title, unit in (
    (left, sizes, "As recorded", "RMS (arbitrary)"),
    (right, shares, "Normalised", "RMS (% of that at 80%)"),
):
    ax.plot(table.T, "o-", color="#0072b2", markersize=3, linewidth=0.9)
    ax.set(title=title, xlabel="Effort asked for (%)", ylabel=unit)
    ax.set(xticks=[20, 50, 80], ylim=(0, None))
chapter.show(
    figure,
    "The amplitude of the EMG against the effort that was asked for. Each line is one person.",
    alt="On the left, ten rising lines fan out widely. On the right they lie much closer together.",
    simulated=effort.simulated,
)

# %% [markdown]
# At half of their greatest effort, the person with the largest amplitude has
# <data value='v.raw_ratio'>3.5</data> times as much as the one with the smallest. After
# normalising, the factor is <data value='v.normalised_ratio'>1.2</data>. At 20% the lines agree
# less well: a factor of <data value='v.raw_ratio_20'>4.5</data> becomes
# <data value='v.normalised_ratio_20'>2.0</data>. (At 80% the lines meet because we made them meet,
# so judge by the other two levels.)
#
# **This agreement is probably circular.** The median person's amplitude at 50% is
# <data value='v.share_at_50|digits(0)'>69</data>% of that at 80%, not far from the 62.5% of exact
# proportion. [Over all the movements](proportional-control.ipynb#amplitude-follows-effort) the
# match is almost exact. That suggests that the subjects were guided by their own EMG, and not by a
# force sensor. The picture shows how to normalise, but it cannot show how well that works for equal
# forces.
#
# <!-- slide: That agreement is probably circular
# - The subjects seem to have been guided by their own EMG
# - Then normalised amplitudes agree by design
# - A real test would need equal, measured forces
# -->
#
# A classifier that is trained on one person in one session needs no such step, since it learns that
# person's amplitudes. You need it to compare people, muscles or days.

# %% [markdown] tags=["exercise"]
# **Exercise 2.** Write `percent_of_mvc`. Both arguments are signals of shape (channels, samples).
# Each channel has its own electrodes, so each has its own maximum.


# %% tags=["solution"]
def percent_of_mvc(x, mvc):
    """Each channel's RMS, as a percentage of its RMS in the maximal contraction.

    >>> print(percent_of_mvc(np.array([[1, -1]]), np.array([[4, -4]])))
    [25.]
    """
    return 100 * np.sqrt(np.mean(x**2, axis=-1) / np.mean(mvc**2, axis=-1))


# %% tags=["check"]
answer = percent_of_mvc(np.array([[1, -1], [3, -3]]), np.array([[2, -2], [30, -30]]))
assert answer is not None, "Your function gives nothing back. Did you forget `return`?"
assert np.shape(answer) == (2,), "Give one number for each channel. Pass axis=-1."
assert not np.allclose(answer, [25, 1]), "That compares powers. Take the square root."
assert not np.allclose(answer, [0.5, 0.1]), "That is a share. Give it in percent."
assert np.allclose(answer, [50, 10]), "Divide each channel by its own size in the MVC."
print("Right. The second channel is the larger in volts, and the gentler in effort.")

# %% [markdown]
# ## Fatigue
#
# Hold a heavy bag for a minute, and your EMG changes although the force does not. The conduction
# velocity falls in a tired fibre, so each MUAP gets wider. As you saw in lesson 1, wider MUAPs mean
# lower frequencies. The nervous system also recruits more motor units to keep up the force, so the
# amplitude grows.
#
# None of the book's data sets was recorded to tire anybody, so we simulate it. The usual measure is
# the *median frequency*, which has half of the power below it and half above.

# %%
from emgrepro.data import MotorUnits
from emgrepro.features import median_frequency

for name, width, drive in [("fresh", 0.0025, 0.4), ("tired", 0.0032, 0.5)]:
    # The same seed gives the same muscle, but for the width of its MUAPs
    random = np.random.default_rng(seed)
    muscle = MotorUnits(np.ones((1, 1)), np.array([width]), 2000, random)
    signal = muscle.record(np.full((1, 1000), drive), 20_000, random)[0]
    middle = median_frequency(signal, fs=2000)
    print(
        f"Simulated, {name}: RMS {signal.std():.2f}, median frequency {middle:.0f} Hz"
    )

# %% [markdown]
# **A rising amplitude with a falling median frequency is the classic sign of fatigue.**
#
# So the signal's statistics drift: it is *non-stationary*. If you record all of one movement first
# and all of another last, a classifier can tell them apart by fatigue alone. Fatigue is then a
# *confound*. That is one more reason to mix the movements in random order, and to give rests.
#
# <!-- slide: Fatigue makes the signal drift
# - Conduction velocity falls, and with it the median frequency
# - More units are recruited, so the amplitude rises
# - Recorded in blocks, the classes are confounded with fatigue
# - Randomise the order, and give rests
# -->

# %% [markdown] tags=["exercise"]
# **Exercise 3.** Fatigue is usually reported as a slope. Write `fatigue_slope`, which gets the
# median frequency of each window of a long contraction, and the time between windows.
# `np.polyfit(x, y, 1)` fits a straight line, and gives its slope and then its value at zero.


# %% tags=["solution"]
def fatigue_slope(medians, step):
    """The change of the median frequency, in hertz per second.

    >>> print(fatigue_slope(np.array([90, 88, 86]), step=2).round(1))
    -1.0
    """
    times = step * np.arange(len(medians))
    return np.polyfit(times, medians, 1)[0]


# %% [markdown] tags=["solution"]
# The median frequency of a single window is noisy. A fitted line uses all the windows, so it is far
# steadier than the difference between the first and the last.

# %% tags=["check"]
answer = fatigue_slope(np.array([100.0, 90, 96, 86]), step=0.5)
assert answer is not None, "Your function gives nothing back. Did you forget `return`?"
assert np.ndim(answer) == 0, "np.polyfit gives two numbers. The slope is the first."
assert not np.isclose(answer, -3.6), "That is per window. Use `step` to get seconds."
assert np.isclose(answer, -7.2), (
    "Fit a line through all the windows, against their times."
)
print("Right. A negative slope means that the muscle is tiring.")

# %% [markdown]
# ## Safety and consent
#
# Recording EMG only listens, and does not stimulate the body. But electrodes are made to be a very
# good electrical contact. If a fault puts the mains on the device, they pass it on to the person
# far better than dry skin would.
#
# So keep to these four rules.
#
# - **Use equipment that was made for recording people,** and run it from a battery.
# - **Leave no wire between the person and the mains.** A sensor on a laptop's USB port is connected
#   to the mains as soon as the laptop is charging, or has a monitor, an oscilloscope or a network
#   cable plugged in.
# - **Use healthy skin only.** Ask about allergies to glue or gel, and do not share sticky
#   electrodes. Leave anyone with a pacemaker or another implanted device to a clinic.
# - **Stop at any pain.** A maximal contraction is real exercise. Let the person warm up, and rest
#   between efforts.
#
# <!-- slide: Leave no wire between a person and the mains
# - Use equipment made for people, on a battery
# - A charging laptop is connected to the mains
# - Healthy skin only, and leave implanted devices to a clinic
# - Stop at any pain
# -->
#
# A recording is also data about somebody's body, and it may reveal illness. Before you record
# anyone, get whatever ethical approval your institution requires, and their *informed consent*.
# That means that they know what will happen, what will be stored and who will see it, and that they
# may stop at any time without giving a reason. A student must be free to say no to a teacher. Keep
# names out of the files, and ask separately before you publish any.
#
# <!-- slide: Record nobody without informed consent
# - Get ethical approval first
# - Say what happens, what is stored and who sees it
# - Anyone may refuse or stop, without a reason
# - Keep names out of the files
# -->
#
# ## Take-aways
#
# - A channel is the difference between two electrodes. That removes the mains interference that they
#   share, as long as both touch the skin equally well.
# - Put the pair along the fibres, and away from the innervation zone.
# - Sampling at 1,000 Hz is enough. At 200 Hz the errors roughly double, with two channels or with
#   eight. More channels help at either rate.
# - Normalise before you compare amplitudes between people or days.
# - Record in random order, with rests, and save the signal without a notch.
# - Use a battery, and get consent.

# %% [markdown]
# ## Further reading
#
# - <cite data-cite='hermens2000'>Hermens et al. (2000)</cite> tell how the SENIAM recommendations
#   were reached. [The project's site](http://www.seniam.org/) gives the place for each of many
#   muscles.
# - <cite data-cite='scheme2013'>Scheme and Englehart (2013)</cite> recorded the three levels of
#   effort.
# - [Your own recordings](own-recordings.ipynb) takes you from such files to a trained classifier.

# %% tags=["hide-input"]
chapter.finish()
