# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3 (ipykernel)
#     language: python
#     name: python3
# ---

# %% [markdown]
# # Assignment 4: a controller for a hand
#
# *After "Proportional control" and "From accuracy to a usable hand".*
#
# The oldest kind of artificial hand has no classifier. One electrode on each side of the forearm
# opens and closes it. You will write its controller, and the measures that judge it. The signals are
# **simulated**.
#
# Task 1 carries the marks for your *protocol*. A live device cannot look ahead, so they are lost if
# an output depends on a later input.

# %% tags=["parameters"]
seed = 0

# %%
import numpy as np

from emgrepro.data import MotorUnits

fs = 1000
random = np.random.default_rng(seed)
muscles = MotorUnits(np.array([[1, 0.15], [0.15, 1]]), np.full(2, 0.003), fs, random)
# Eight commands, with a second of rest before each: 0 closes the hand, and 1 opens it
commands = random.integers(0, 2, 8)
drive = np.zeros((2, 1700))
for number, muscle in enumerate(commands):
    drive[muscle, 200 * number + 100 : 200 * number + 200] = random.uniform(0.4, 0.8)
signal = muscles.record(drive, 17 * fs, random) + random.normal(0, 0.01, (2, 17 * fs))
amplitudes = np.abs(signal).reshape(2, -1, 50).mean(axis=-1)  # one for every 50 ms
print(amplitudes.shape)  # channels, steps

# %% [markdown]
# ## 1. Protocol: a gain that sets itself
#
# Users differ in the amplitude of their EMG, so the controller should scale each amplitude by the largest
# that it knows of. Write `relative` for one channel. It divides each amplitude by the largest that it
# knows of, or by `floor` if that is larger. Remember that it must work in a live device.


# %% tags=["answer"]
def relative(amplitudes, floor):
    """Values from 0 to 1, one for each of the amplitudes."""
    # BEGIN SOLUTION
    return amplitudes / np.maximum(np.maximum.accumulate(amplitudes), floor)
    # END SOLUTION


# %% tags=["test"] points=4
assert np.allclose(relative(np.array([8.0, 2.0, 4.0]), floor=1), [1, 0.25, 0.5]), (
    "Divide each amplitude by the largest that is known, which here is 8."
)
# BEGIN HIDDEN TESTS
assert np.allclose(relative(np.array([2.0, 8.0, 4.0]), floor=1), [1, 1, 0.5]), (
    "An amplitude can be divided only by the largest so far, itself included."
)
whole = relative(amplitudes[0], 0.1)
assert np.allclose(whole[:20], amplitudes[0, :20] / 0.1), (
    "While the largest amplitude so far is below the floor, divide by the floor."
)
later = relative(np.append(amplitudes[0], 100), 0.1)
assert np.allclose(later[:-1], whole), "An output depends on a later input."
# END HIDDEN TESTS

# %% [markdown]
# ## 2. A switch that does not chatter
#
# With one threshold, an amplitude that hovers near it turns the motor on and off many times. The cure is
# *hysteresis*. The switch starts off. It goes on when the amplitude rises above `high`, and goes off
# again only when the amplitude falls below `low`.


# %% tags=["answer"]
def switched(amplitudes, low, high):
    """True or False for each of the amplitudes."""
    # BEGIN SOLUTION
    is_on, states = False, []
    for amplitude in amplitudes:
        is_on = amplitude >= low if is_on else amplitude > high
        states.append(is_on)
    return np.array(states)
    # END SOLUTION


# %% tags=["test"] points=3
assert list(switched(np.array([3, 6, 3, 1, 3]), low=2, high=5)) == [0, 1, 1, 0, 0], (
    "The switch goes on above `high`, and stays on until the amplitude is below `low`."
)
# BEGIN HIDDEN TESTS
assert list(switched(np.array([5, 6, 2, 1]), low=2, high=5)) == [0, 1, 1, 0], (
    "An amplitude that only equals a threshold changes nothing."
)
states = np.array(switched(amplitudes.max(axis=0), 0.015, 0.08), int)
assert np.count_nonzero(np.diff(states) == 1) == len(commands), (
    "The switch should go on exactly once for each command."
)
# END HIDDEN TESTS

# %% [markdown]
# ## 3. First come, first served
#
# Crosstalk can turn both switches on. So the one that went on first keeps the hand until it goes
# off. If the other is on then, it takes over at once. Write `direction`, which gives −1 for
# closing, +1 for opening and 0 for neither. If both switches are on and neither has the hand yet,
# it does nothing.


# %% tags=["answer"]
def direction(closing, opening):
    """From the two switches' states at each step."""
    # BEGIN SOLUTION
    now, moves = 0, []
    for closes, opens in zip(closing, opening, strict=True):
        keeps = (now == -1 and closes) or (now == 1 and opens)
        now = now if keeps else int(opens) - int(closes)
        moves.append(now)
    return np.array(moves)
    # END SOLUTION


# %% tags=["test"] points=3
assert list(direction([0, 1, 1, 0, 0], [0, 0, 1, 1, 0])) == [0, -1, -1, 1, 0], (
    "The switch that went on first keeps the hand, and the other takes over when it goes off."
)
# BEGIN HIDDEN TESTS
assert list(direction([1, 1, 0, 1, 1, 1], [1, 1, 1, 1, 0, 1])) == [
    0,
    0,
    1,
    1,
    -1,
    -1,
], "If both go on at once, neither gets the hand."
# END HIDDEN TESTS

# %% [markdown]
# ## 4. The hand
#
# The hand's opening lies between 0 and 1, and starts at 0.5. At each step it changes by `step` times
# the direction, but it stops at either end.


# %% tags=["answer"]
def openings(directions, step):
    """The opening after each step."""
    # BEGIN SOLUTION
    opening, path = 0.5, []
    for move in directions:
        opening = min(1.0, max(0.0, opening + step * move))
        path.append(opening)
    return np.array(path)
    # END SOLUTION


# %% tags=["test"] points=2
assert np.allclose(openings([1, 0, -1], step=0.1), [0.6, 0.6, 0.5]), (
    "Start at 0.5, and give the opening after each step."
)
# BEGIN HIDDEN TESTS
assert np.allclose(
    openings([1, 1, 1, -1, -1, -1, -1, 1], 0.4), [0.9, 1, 1, 0.6, 0.2, 0, 0, 0.4]
), "The hand stops at 0 and at 1, and moves back from there at once."
# END HIDDEN TESTS

# %% [markdown]
# ## 5. How straight was the path?
#
# In a target test, *path efficiency* is the straight distance from the start to the end, as a
# percentage of the distance that the cursor travelled.


# %% tags=["answer"]
def path_efficiency(path):
    """For the positions of the cursor, as an array of (steps, dimensions)."""
    # BEGIN SOLUTION
    travelled = np.linalg.norm(np.diff(path, axis=0), axis=1).sum()
    return 100 * np.linalg.norm(path[-1] - path[0]) / travelled
    # END SOLUTION


# %% tags=["test"] points=2
assert np.isclose(path_efficiency(np.array([[0, 0], [3, 0], [3, 4]])), 500 / 7), (
    "The example goes 7 to get 5 from its start. Give the result in percent."
)
# BEGIN HIDDEN TESTS
angles = np.linspace(0, np.pi, 2000)
half_circle = 5 + np.column_stack([np.cos(angles), np.sin(angles)])
assert np.isclose(path_efficiency(half_circle), 200 / np.pi, rtol=1e-4), (
    "Measure the straight distance from the path's own start, and add up every step."
)
# END HIDDEN TESTS

# %% [markdown]
# ## 6. A third command
#
# Two muscles give only two commands. For a third, such as switching from the hand to the wrist, the
# user tenses both at once. That is a *co-contraction*. Write `co_contractions`, which counts them.
#
# One happens whenever both switches come to be on, provided that they went on at most `within` steps
# apart. Before the first step, both are off.


# %% tags=["answer"]
def co_contractions(closing, opening, within):
    """How many there are, from the two switches' states at each step."""
    # BEGIN SOLUTION
    count, lengths = 0, (0, 0)  # for how many steps each switch has been on
    for states in zip(closing, opening, strict=True):
        lengths = [
            n + 1 if is_on else 0 for n, is_on in zip(lengths, states, strict=True)
        ]
        count += min(lengths) == 1 and max(lengths) - 1 <= within
    return count
    # END SOLUTION


# %% tags=["test"] points=3
assert co_contractions([0, 1, 1, 1, 0], [0, 0, 1, 1, 1], within=1) == 1, (
    "The example has one: both are on, and they went on one step apart. Count it once."
)
# BEGIN HIDDEN TESTS
assert co_contractions([1, 1, 1, 1, 0], [0, 0, 1, 1, 1], within=1) == 0, (
    "Switches that went on more than `within` steps apart do not count."
)
assert co_contractions([1, 0, 0, 0, 1], [0, 1, 0, 1, 0], within=2) == 0, (
    "Both switches must be on at the same step."
)
assert co_contractions([1, 1, 0, 0, 0, 1], [1, 1, 0, 1, 1, 1], within=2) == 2, (
    "One that starts at the first step counts too."
)
tensed = drive.max(axis=0) > 0
late = np.roll(tensed, 3 + seed % 5)
assert co_contractions(tensed, late, within=3 + seed % 5) == len(commands), (
    "Switches that went on exactly `within` steps apart still count."
)
assert co_contractions(late, tensed, within=2 + seed % 5) == 0, (
    "The limit holds whichever switch goes on first."
)
# END HIDDEN TESTS

# %% [markdown]
# Now run your controller. This cell carries no marks.

# %%
closing, opening = (switched(relative(own, 0.1), 0.3, 0.6) for own in amplitudes)
moves = direction(closing, opening)
wished = np.sign(drive[1] - drive[0])[::5]
print(f"Simulated data: {np.mean(moves == wished):.0%} of the steps are right")
print("Co-contractions by mistake:", co_contractions(closing, opening, 2))
print(f"It ends at an opening of {openings(moves, 0.02)[-1]:.2f}")
