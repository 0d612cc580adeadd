# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3 (ipykernel)
#     language: python
#     name: python3
# ---

# %% [markdown]
# # Assignment 1: is this recording fit to use?
#
# *After lessons 1 and 2.*
#
# A colleague sends you a recording from an armband, and asks whether it is any good. You will write
# the tools that answer that. The recording is **simulated**, and three faults have been put into it.

# %% tags=["parameters"]
seed = 0

# %%
import numpy as np
from scipy.signal import welch

from emgrepro.data import MotorUnits

fs = 1000
random = np.random.default_rng(seed)
muscles = MotorUnits(random.uniform(0.3, 1, (4, 8)), np.full(4, 0.003), fs, random)
# Two seconds of rest, a contraction of unknown length, and rest again
drive = np.zeros((4, 1000))
drive[:, 200 : random.integers(450, 850)] = 0.5
recording = muscles.record(drive, 10 * fs, random) + random.normal(
    0, 0.02, (8, 10 * fs)
)

# The faults. Your tools must find them from the signal alone, also in other recordings.
places = random.permutation(8)
recording[places[0]] += 0.5 * np.sin(
    2 * np.pi * random.integers(70, 400) * np.arange(10 * fs) / fs
)
recording[places[1]] = recording[places[2]] + random.normal(0, 0.005, 10 * fs)
for start in random.choice(
    np.arange(100, 9900, 200), random.integers(3, 9), replace=False
):
    recording[places[3], start : start + 40] = 0
print(recording.shape)  # channels, samples

# %% [markdown]
# ## 1. Signal and noise
#
# The *signal-to-noise ratio* compares the power during a contraction with the power at rest. Write
# `snr`, which gives it in decibels, for each channel.


# %% tags=["answer"]
def snr(active, resting):
    """Ten times the logarithm to base 10 of the ratio of the mean squares, along the last axis."""
    # BEGIN SOLUTION
    return 10 * np.log10(np.mean(active**2, axis=-1) / np.mean(resting**2, axis=-1))
    # END SOLUTION


# %% tags=["test"] points=2
assert np.allclose(
    snr(np.array([[10.0, -10.0]]), np.array([[1.0, -1.0, 1.0]])), [20]
), (
    "Ten times the amplitude should give 20 dB. Take the mean of the squares along the last axis."
)
# BEGIN HIDDEN TESTS
active, resting = recording[:, 2500:4000], recording[:, :1500]
ratios = (np.linalg.norm(active, axis=1) / np.linalg.norm(resting, axis=1)) ** 2
assert np.allclose(10 ** (snr(active, resting) / 10), ratios), (
    "Give one ratio for each channel, from the mean squares and not the variances."
)
# END HIDDEN TESTS

# %% [markdown]
# ## 2. An operator for energy
#
# The *Teager-Kaiser operator* turns each sample into $x[n]^2 - x[n-1]\,x[n+1]$. It is large where
# the signal is both large and fast, so it makes a contraction stand out. The first and the last
# sample lack a neighbour, so the result is two samples shorter.


# %% tags=["answer"]
def teager(x):
    """The Teager-Kaiser operator, along the last axis."""
    # BEGIN SOLUTION
    return x[..., 1:-1] ** 2 - x[..., :-2] * x[..., 2:]
    # END SOLUTION


# %% tags=["test"] points=2
assert np.array_equal(teager(np.array([1, 2, 5, 3])), [-1, 19]), (
    "Each value is x[n] squared, less the product of its two neighbours."
)
# BEGIN HIDDEN TESTS
# For a sine wave it is constant: the squared height times the squared sine of the step.
waves = np.array([[2], [3]]) * np.sin(0.3 * np.arange(50))
assert np.allclose(teager(waves), np.array([[4], [9]]) * np.sin(0.3) ** 2), (
    "Work along the last axis, so that several channels can be given at once."
)
# END HIDDEN TESTS

# %% [markdown]
# ## 3. How long was the contraction?
#
# Write `active_seconds` for a recording of several channels that starts with at least a second of
# rest. Any method will do. It must be right to within 0.3 s, in any unit, at any rate, and also
# when one channel has a fault.


# %% tags=["answer"]
def active_seconds(x, fs):
    """For how many seconds the muscles were working."""
    # BEGIN SOLUTION
    length = fs // 10
    pieces = x[:, : x.shape[1] // length * length].reshape(len(x), -1, length)
    sizes = np.median(pieces.std(axis=-1), axis=0)
    return np.count_nonzero(sizes > 3 * sizes[:10].mean()) * length / fs
    # END SOLUTION


# %% tags=["test"] points=3
print(f"{active_seconds(recording, fs):.1f} s")
# BEGIN HIDDEN TESTS
assert abs(active_seconds(recording, fs) - np.count_nonzero(drive[0]) / 100) <= 0.3, (
    "The length of the contraction is wrong by more than 0.3 s."
)
assert abs(active_seconds(recording[:, :3500], fs) - 1.5) <= 0.3, (
    "It must also work when the recording ends during the contraction."
)
for gain in (
    0.001,
    1000,
):  # other units, half the rate, and the whistle on the first channel
    other = gain * np.roll(recording, -places[0], axis=0)[:, :3500:2]
    assert abs(active_seconds(other, fs // 2) - 1.5) <= 0.3, (
        "It must work in any unit, at any rate, and whichever channel has a fault."
    )
# END HIDDEN TESTS

# %% [markdown]
# ## 4. A whistle
#
# One channel has picked up a pure tone from some machine. Write `whistle`, which finds the channel
# and the tone's frequency, to within 2 Hz. `welch` is imported above.


# %% tags=["answer"]
def whistle(x, fs):
    """The channel, counted from 0, and the frequency of the tallest peak in any spectrum."""
    # BEGIN SOLUTION
    frequencies, power = welch(x, fs, nperseg=fs)
    channel, place = np.unravel_index(power.argmax(), power.shape)
    return channel, frequencies[place]
    # END SOLUTION


# %% tags=["test"] points=3
channel, frequency = whistle(recording, fs)
print(f"Channel {channel}, at {frequency:.0f} Hz")
# BEGIN HIDDEN TESTS
assert channel == places[0], "That is not the channel with the tone."
assert abs(frequency - np.abs(np.fft.rfft(recording[places[0]])).argmax() / 10) <= 2, (
    "The frequency is wrong by more than 2 Hz."
)
assert whistle(np.roll(recording, 3, axis=0), fs)[0] == (places[0] + 3) % 8, (
    "The channel must be found from the signal, wherever it lies."
)
other = np.random.default_rng(seed).normal(size=(3, 15_000)) * [[3], [1], [1]]
other[2] += 2 * np.sin(2 * np.pi * 210 * np.arange(15_000) / 1500)
assert np.allclose(whistle(other, 1500), (2, 210), atol=[0, 2]), (
    "Use the rate that is given, and look for the tallest peak, not the loudest channel."
)
# END HIDDEN TESTS

# %% [markdown]
# ## 5. A bridge
#
# Too much gel can join two electrodes, so that their channels show almost the same signal. Write
# `bridged`, which finds the two channels that are most alike. The usual measure is the
# *correlation*: 1 if one signal is a scaled copy of the other, and 0 if they are unrelated.
# `np.corrcoef` gives it for every pair of rows.


# %% tags=["answer"]
def bridged(x):
    """The two channels with the highest correlation, the lower number first."""
    # BEGIN SOLUTION
    likeness = np.triu(np.corrcoef(x), k=1)
    return np.unravel_index(likeness.argmax(), likeness.shape)
    # END SOLUTION


# %% tags=["test"] points=2
first, second = bridged(recording)
assert first < second, "Give two different channels, the lower number first."
# BEGIN HIDDEN TESTS
assert {first, second} == set(places[1:3]), (
    "Those are not the two channels that are most alike."
)
assert set(bridged(recording[::-1])) == set(7 - places[1:3]), (
    "The pair must be found from the signal, wherever it lies."
)
amplified = recording * np.where(np.isin(np.arange(8), places[1:3]), 1, 100)[:, None]
assert set(bridged(amplified)) == set(places[1:3]), (
    "Use the correlation, which a channel's amplitude does not change."
)
# END HIDDEN TESTS

# %% [markdown]
# ## 6. Dropouts
#
# When its radio loses a packet, this armband writes zeros. Write `dropouts`, which counts the runs
# of zeros in one channel. A run counts only if it has at least `shortest` samples.


# %% tags=["answer"]
def dropouts(x, shortest):
    """How many runs of at least `shortest` zeros the one-dimensional x has."""
    # BEGIN SOLUTION
    edges = np.flatnonzero(np.diff(np.concatenate([[0], x == 0, [0]])))
    return np.count_nonzero(edges[1::2] - edges[::2] >= shortest)
    # END SOLUTION


# %% tags=["test"] points=3
assert dropouts(np.array([1, 0, 0, 2, 0, 3]), shortest=2) == 1, (
    "The example has one run of two zeros. The single zero is too short to count."
)
print([int(dropouts(channel, 10)) for channel in recording])
# BEGIN HIDDEN TESTS
assert dropouts(np.array([0, 0, 0, 1, 0, 0, 1, 0, 0, 0]), shortest=3) == 2, (
    "Runs at the very start and at the very end count too."
)
assert (
    dropouts(recording[places[3]], 10)
    == np.count_nonzero(recording[places[3]] == 0) // 40
), "Count each run once, however long it is."
# END HIDDEN TESTS
