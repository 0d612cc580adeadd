# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3 (ipykernel)
#     language: python
#     name: python3
# ---

# %% [markdown]
# # Your own recordings
#
# <!-- slide: From a folder of files to an answer
# - Can these movements be told apart, and by which method?
# - `inspect` checks that one file is read correctly.
# - `evaluate` cross-validates nine methods on the folder.
# - `predict` applies the best to a new file.
# -->
#
# Sooner or later you will want to try all this on an arm of your own. You will then have a folder
# of files, in whatever shape your device saved them, and one question: can these movements be told
# apart, and by which method?
#
# **Three commands take you from that folder to an answer,** with no code. `inspect` checks that one
# file is read correctly. `evaluate` runs [the head-to-head benchmark](head-to-head.ipynb) on the
# whole folder. `predict` applies the winner to a new file. In this chapter we play through a small
# study from start to end, with one subject of the finger data standing in for you.

# %% tags=["parameters"]
data = "auto"  # or "real", or "simulated"
quick = False  # changes nothing here
seed = 0

# %% tags=["start", "hide-input"]
# Checks the parameters, and says here if this run differs from the stored one.
from emgrepro.chapter import start_run

start_run("own-recordings", globals())

# %% [markdown]
# ## Before you record
#
# <!-- slide: Plan the acquisition protocol first
# - Record each movement several times, as separate files.
# - Randomise the order, so that drift is no confound.
# - Include rest as a class, and trim it from the others.
# - Note the sampling rate and the electrode positions.
# -->
#
# No command can rescue a badly planned recording, so spend ten minutes on the plan, your
# *acquisition protocol*. Every rule here comes from an earlier chapter.
#
# 1. **Record each movement several times, as separate files.** Papers call each one a *trial* or a
#    *repetition*. A fair test needs trials that the model has not seen. Three of each is the least
#    that makes sense, and six is better. Relax between them.
# 2. **Randomise the order.** If you record all the fists first, then anything that drifts becomes a
#    *confound* that gives the fist away, as the offset did in [the chapter on our
#    decoder](decoder.ipynb#a-clue-that-we-refused). Let a die or a program choose what comes next.
# 3. **Record rest as a class too.** A classifier can answer only with a class that it knows.
#    Without a class for rest, it will name some movement when you are doing nothing.
# 4. **Hold each movement for a few seconds, and trim the rest before it.** Every window of a file
#    gets that file's label.
# 5. **Write down the sampling rate, and where the electrodes sat.** Many files do not say.
#
# <!-- slide: Safety and consent come first
# - Use only battery-powered equipment made for recording people.
# - Get the informed consent of anyone whom you record.
# -->
#
# **Use only battery-powered equipment that was made for recording people, and get the informed
# consent of anyone whom you record.** [Lesson 6](recording-well.ipynb) says why, and where the
# electrodes go.

# %% tags=["hide-input"] slide="A small study has five steps"
import matplotlib.pyplot as plt
import numpy as np

from emgrepro import plots
from emgrepro.chapter import Chapter
from emgrepro.data import load

is_simulated = load("fingers", data, subjects=1, seed=seed).simulated
chapter = Chapter("own-recordings", simulated=is_simulated)
figure, axes = plots.stages(
    ["Record, in random order", "inspect one file", "Sort files into folders"],
    ["evaluate the folder", "predict on a new file"],
)
sketch, moment = np.random.default_rng(1), np.linspace(0, 1, 300)
for k, (word, height) in enumerate(
    [("ring", 1), ("rest", 0.1), ("index", 0.5), ("ring", 1)]
):
    burst = height * np.sin(np.pi * moment) * sketch.uniform(-1, 1, 300) ** 3
    axes[0].plot(k + 0.9 * moment, burst, color=plots.INK, linewidth=0.5)
    axes[0].text(k + 0.45, -1.6, word, ha="center", size=10)
axes[0].set_ylim(-1.9, 1.2)
for ax, words in [
    (axes[1], "Sampling rate?\nEMG channels?\nWarnings?"),
    (axes[2], "study/S1/\n  index/1.csv\n  index/2.csv\n  ring/1.csv"),
    (axes[4], "0.0-0.5 s  index\n0.5-1.0 s  index\n1.0-1.5 s  index"),
]:
    ax.text(0.1, 0.5, words, va="center", family="monospace", size=10.5)
axes[3].barh(range(3), [5, 7, 9], 0.7, color=["0.65", "0.65", "C0"])
for k, word in enumerate(["method C", "method B", "method A"]):
    axes[3].text(-0.3, k, word, ha="right", va="center", size=10)
axes[3].set_xlim(-8, 10)
chapter.show(
    figure,
    "A sketch of the steps of a small study. The blue ones use a trained model.",
    alt="Block diagram: record, inspect, sort, evaluate, predict.",
    of_data=False,
)

# %% [markdown]
# ## A pretend study
#
# You would type this chapter's commands in a terminal. To show them here, the next cell defines a
# small function, `run`, that does the same from Python. The cell also moves to a temporary folder,
# so as to leave no files behind.

# %%
import os
import shlex
import sys
import tempfile
from contextlib import redirect_stderr
from pathlib import Path

from emgrepro.cli import main

home, scratch = Path.cwd(), tempfile.TemporaryDirectory()
os.chdir(scratch.name)


def run(command):
    """As if the command were typed in a terminal."""
    with redirect_stderr(sys.stdout):
        main(shlex.split(command)[1:])


# %% [markdown]
# <!-- slide: Our pretend study has awkward files
# - Four finger movements, three trials of each, one subject
# - A time column, two muscles and a trigger column
# - Semicolons between columns, and decimal commas
# - The folders give the subject and the label.
# -->
#
# Next we need some files. Real devices seldom save the tidy table that you would wish for, so we
# make ours a little awkward. They have a column of times, and a *trigger* column, in which a device
# marks events such as the cue to move. The two channels are named after muscles: an extensor opens
# the hand, and a flexor closes it. And the files are saved as a spreadsheet in much of Europe would
# save them, with semicolons between the columns and commas for decimal points.

# %%
import numpy as np
import pandas as pd

from emgrepro.data import load

fingers = load("fingers", data, subjects=1, seed=seed)


def save(path, label, trial):
    x = fingers.select(label=label, trial=trial).signals[0][:, :12000]  # three seconds
    columns = {
        "Time (s)": np.arange(x.shape[1]) / fingers.fs,
        "Extensor (mV)": 1000 * x[0],
        "Flexor (mV)": 1000 * x[1],
        "Trigger": 0,
    }
    Path(path).parent.mkdir(parents=True, exist_ok=True)
    pd.DataFrame(columns).to_csv(path, sep=";", decimal=",", index=False)


# %% [markdown]
# Our study has **four movements, with three trials of each.** The folders say what each file is:
# first the subject, then the label.

# %% samples="(?<=;)-?[0-9]+,[0-9]+"
for label in ("thumb", "index", "ring", "little"):
    for trial in (1, 2, 3):
        save(f"study/S1/{label}/{trial}.csv", label, trial)

first_lines = Path("study/S1/index/1.csv").read_text().splitlines()[:4]
print(*first_lines, sep="\n")

# %% [markdown]
# Those are the first lines of one file. A person can work out what they mean. Can the program?
#
# ## Look at one file first
#
# `inspect` reads one file, and tells you what it understood. Always do this before you evaluate a
# hundred.

# %% samples="(?<=starts at )[^ ]+" slide="inspect says what it understood"
run("emgrepro inspect study/S1/index/1.csv")

# %% [markdown]
# <!-- slide: Check three things against your device
# - The sampling rate sets every window length and cut-off.
# - A trigger taken for EMG would leak the label.
# - Warnings name faults, such as mains interference and clipping.
# - If a file states no rate, `inspect` stops and asks.
# -->
#
# **Check three things against what you know of your device.**
#
# - **The sampling rate.** Here it came from the time column, whose steps of 0.00025 s mean 4,000
#   Hz. With a wrong rate, every window would have the wrong length and every filter the wrong
#   cut-off.
# - **The channels.** `inspect` kept the two muscles, took their unit from the headings, and left
#   the trigger out. A trigger that was taken for EMG could give the label away, which is data
#   leakage.
# - **The warnings.** `inspect` looks for the faults of [lesson 2](the-recordings.ipynb), such as
#   mains interference and clipping. Here it has found the mains interference that we saw there. A
#   warning does not stop anything, but it tells you what to mend before you record more.
#
# Some files say less. The next one is just two columns of numbers.

# %%
np.savetxt("bare.txt", fingers.signals[0].T)
run("emgrepro inspect bare.txt")

# %% [markdown]
# Samples alone cannot tell how far apart they were taken. So **the command stops and asks,** where
# a guess would have spoiled everything in silence. We give it the rate.

# %% samples="(?<=starts at )[^ ]+"
run("emgrepro inspect bare.txt --fs 4000")

# %% [markdown]
# In Python, `read` reads a file as `inspect` does. pandas' `read_csv` gives the same samples, once
# you tell it the separator, the decimal mark and the columns.

# %%
from emgrepro.files import read

by_pandas = pd.read_csv("study/S1/index/1.csv", sep=";", decimal=",")
muscles = by_pandas[["Extensor (mV)", "Flexor (mV)"]].to_numpy().T
print("pandas agrees:", np.allclose(read("study/S1/index/1.csv").signal, muscles))

# %% [markdown] tags=["exercise"]
# **Exercise 1.** `read` takes the options of `inspect` as arguments. It returns a recording with a
# `signal` of shape (channels, samples), and a rate `fs`. Use it to write `seconds_in`, which says
# how long a file is.

# %% tags=["solution"]
from emgrepro.files import read


def seconds_in(path, fs=None):
    """The length of a recording. Start from `read(path, fs=fs)`.

    >>> print(seconds_in("bare.txt", fs=4000))
    5.0
    """
    recording = read(path, fs=fs)
    return recording.signal.shape[1] / recording.fs


# %% tags=["check"]
answer = seconds_in("bare.txt", fs=2000)
assert answer is not None, "Your function gives nothing back. Did you forget `return`?"
assert answer != 20000, "That is the number of samples. Divide it by the rate."
assert answer > 1, "You counted the channels. Time is the last axis."
assert answer == 10, "Use the `fs` that your function is given."
try:
    answer = seconds_in("study/S1/index/1.csv")
except TypeError:
    answer = 0
assert np.isclose(answer, 3), (
    "When the file knows its rate, `fs` is None. Divide by the recording's own `.fs`."
)
print("Right. It works with and without a rate in the file.")

# %% [markdown]
# ## Evaluate the folder
#
# <!-- slide: evaluate tests on recordings that it held out
# - Each window of half a second is one decision.
# - Cross-validation is grouped by recording.
# - *Balanced accuracy* is the mean of the classes' recalls.
# - With one recording of a class, the score is optimistic.
# -->
#
# Now the whole study. `evaluate` cuts each file into windows of half a second, which here overlap
# by half. Each window is one *decision*. The command then cross-validates the eight methods of the
# head-to-head and [the adaptive decoder](adaptation.ipynb). It holds out whole recordings, like
# scikit-learn's `GroupKFold`.
#
# With only *one* recording of a class, `evaluate` has to train and test on two parts of it, and
# warns that the score is optimistic.
#
# `--out` names a folder for the report, and `--save` a file for the winning model.

# %%
run("emgrepro evaluate study --out report --save hand.skops")

# %% [markdown]
# Read the first lines before the result. They say how many files and subjects were found, and where
# the labels came from. If the list of classes is not the one that you recorded, nothing after it
# means anything. Take any warning as seriously. Where a file may have been misread, as with an
# envelope in place of raw EMG, the warning names the option that settles it.
#
# `evaluate` recommends one method, and gives its *balanced accuracy* (scikit-learn's
# `balanced_accuracy_score`). That is the mean of the classes' recalls, so that a class with many
# recordings cannot hide a poor one with few. The scores are also saved as a table.

# %%
scores = pd.read_csv("report/results.csv").set_index("method")
print(scores[["accuracy", "decisions"]].round(1))

# %% tags=["hide-input"] slide="The report ranks nine methods"
chapter.table("scores", scores[["accuracy", "decisions"]])
figure, ax = plt.subplots(figsize=(6, 2.8))
scores["accuracy"].sort_values().plot.barh(ax=ax, width=0.7)
ax.axvline(25, color=plots.INK, linestyle=":")
ax.set(xlabel="Accuracy (%)", ylabel="", xlim=(0, 100))
chapter.show(
    figure,
    "The nine methods on our pretend study. The dotted line is chance.",
    alt="Nine horizontal bars of accuracy, all well beyond a line at 25%.",
)

# %% [markdown]
# Our decoder scores <data value='cell("scores", "Our decoder", "accuracy")|digits(0)'>100</data>%,
# and the baseline, log TD-AR,
# <data value='cell("scores", "Log TD-AR, LDA", "accuracy")|digits(0)'>100</data>%. Should you
# celebrate? Apply what you have learned.
#
# <!-- slide: Read a perfect score with care
# - Four classes are easier than ten: chance is 25%.
# - Windows from twelve recordings are not independent tests.
# - The best of nine scores has a selection bias.
# - Confirm it on a new recording, from another day.
# -->
#
# There are only four classes, so the chance level is 25%, and the task is easier than the ten
# movements of the other chapters. The
# <data value='cell("scores", "Our decoder", "decisions")|digits(0)'>132</data> decisions come from
# just twelve recordings of one person, and are not independent, so [lesson 5](how-sure.ipynb) warns
# us not to rank methods by a few points. And we have picked the best of nine scores, a small dose
# of tuning on the test set, whose optimism is called *selection bias*.
#
# The file `report/report.html` has the rest. Open it in a browser to see your signals and their
# spectra, each file's warnings, and a confusion matrix for each method. If two of your movements
# are mixed up, the cheapest cure is often to replace one of them with a movement that uses other
# muscles.

# %% [markdown] tags=["investigation"]
# **Investigation.** How many trials should you record? Take all ten movements in `fingers`. Train
# log TD-AR with LDA on one to five trials of each, and test on the others. Predict the shape of this
# *learning curve*, plot it, and explain it.

# %% tags=["worked"]
from itertools import combinations

from sklearn.discriminant_analysis import LinearDiscriminantAnalysis

from emgrepro import evaluation as ev
from emgrepro.features import log_td_ar
from emgrepro.signals import band_pass

filtered = band_pass(fingers.stack(), 20, 450, fs=fingers.fs)
pieces, origin = ev.cut(filtered, fingers.table, length=2000)  # half a second
F, y = log_td_ar(pieces).reshape(len(pieces), -1), origin["label"].to_numpy(str)
runs = []
for n_trials in range(1, 6):
    for chosen in combinations(
        range(1, 7), n_trials
    ):  # every choice of training trials
        trains = origin["trial"].isin(chosen).to_numpy()
        lda = LinearDiscriminantAnalysis().fit(F[trains], y[trains])
        runs.append((n_trials, 100 * lda.score(F[~trains], y[~trains])))
runs = pd.DataFrame(runs, columns=["trials", "accuracy"])
curve = runs.groupby("trials")["accuracy"].mean()
chapter.note(one_trial=curve[1], two_trials=curve[2], five_trials=curve[5])

# %% tags=["worked"]
import matplotlib.pyplot as plt

curve_figure, curve_ax = plt.subplots(figsize=(7.5, 2.8))
curve_ax.plot(runs["trials"], runs["accuracy"], ".", color="0.7")
curve_ax.plot(curve, "o-")
curve_ax.set(xlabel="Training trials of each movement", xticks=curve.index)
curve_ax.set_ylabel("Test accuracy (%)")
chapter.show(
    curve_figure,
    "One subject's learning curve. Each grey dot is one choice of training trials, and the line is their mean.",
    alt="Accuracy rises steeply from one training trial to two, and then flattens.",
)

# %% [markdown] tags=["worked"]
# One training trial gives <data value='v.one_trial'>86.1</data>%, and a second raises that to
# <data value='v.two_trials'>90.2</data>%. Then the curve flattens, and five give
# <data value='v.five_trials'>91.8</data>%. The windows of one trial are much alike, so a single
# trial cannot show the model how much a movement varies between repetitions. A few trials can.
#
# The grey dots show that the choice of trials moves the score by several points. So further trials
# are still worth recording, to test on. This is one subject on one day, and your curve may differ.

# %% [markdown]
# ### When your files are arranged differently
#
# <!-- slide: A pattern says what a file's name means
# - `anna-fist-2.csv` has the pattern `{subject}-{label}-{trial}`.
# - `*` stands for a part that does not matter.
# - Mark days with `{session}`, to get a cross-session test.
# -->
#
# Not everyone sorts files into folders. If the subject and the label are in the file's name,
# describe the name with `--pattern`. In a pattern, `{subject}`, `{label}` and `{trial}` stand for
# those parts, and `*` stands for anything that does not matter. The name `anna-fist-2.csv` has the
# pattern `{subject}-{label}-{trial}`. Labels can also come [from a table, or from a column in the
# files](docs/recordings.md#labels).
#
# If you record on several days, say so with `{session}`. Folders named `anna-1` and `anna-2` have
# the pattern `{subject}-{session}/*`. Without it, they would be taken for two people, and the score
# for "a new subject" would really be Anna's on another day. With it, the report starts with the
# question that matters most, the *cross-session* test: train on the first day, and test on the
# others. It also shows what [calibration](adaptation.ipynb) would win back.

# %% [markdown] tags=["exercise"]
# **Exercise 2.** A colleague's files have names like `2024_fist_anna_03.csv`, in which the first
# part is the year. Write their pattern.


# %% tags=["solution"]
def colleagues_pattern():
    """The text to give to --pattern.

    >>> print("{label}" in colleagues_pattern())
    True
    """
    return "*_{label}_{subject}_{trial}"


# %% tags=["check"]
from emgrepro.study import read_folder

answer = colleagues_pattern()
assert isinstance(answer, str), "Give the pattern back as a string."
assert "{label}" in answer and "{subject}" in answer, (
    "The pattern needs both {label} and {subject}."
)
assert not answer.startswith("2024"), (
    "Next year's files would not fit. Write * for the year."
)
assert answer.count("_") == 3, "The name has four parts, with _ between them."
for movement in ("thumb", "index"):
    save(f"named/2025_{movement}_anna_03.csv", movement, 3)
assert answer.index("{label}") < answer.index("{subject}"), (
    "In these names the label comes before the subject."
)
found = read_folder("named", pattern=answer).recordings
assert (found.subjects, found.labels) == (["anna"], ["index", "thumb"]), (
    f"That pattern finds the subjects {found.subjects} and the labels {found.labels}."
)
print("Right. It finds the subject anna, with two movements.")

# %% [markdown]
# ## Use the model
#
# `--save` kept the best method, trained afresh on all twelve files. The real test of it is a
# recording that played no part in the study. We save trial 6 of the index finger, and let `predict`
# name the movement in every half second.

# %% slide="predict names the movement in each window"
save("later.csv", "index", 6)
run("emgrepro predict hand.skops later.csv")

# %% [markdown]
# Each row is one decision, and they all say "index". In your own study, **make this last recording
# on another day,** after putting the electrodes on again. Expect a lower score then, as [the
# replication](replication.ipynb) found.
#
# What if we give the model a movement that it has *never seen*? The middle finger was not in our
# study.

# %% slide="An unseen movement still gets an answer"
save("strange.csv", "middle", 6)
run("emgrepro predict hand.skops strange.csv")

# %% [markdown]
# <!-- slide: A closed-set classifier cannot say "none of these"
# - It always answers with a class that it was trained on.
# - Here, lower confidence is the only hint.
# - *Open-set recognition* would reject the unknown movement.
# -->
#
# The model answers all the same, and every answer is wrong, since the right one is not among its
# four. It is a *closed-set* classifier. The only hint is the last column, the model's *confidence*
# in its answer, which is lower than before. That is the reason for the rule about recording rest,
# and for *open-set recognition*, by [a classifier that can say "none of
# these"](reflection-evm.ipynb#a-classifier-that-can-say-none-of-these).
#
# Some mistakes the command can see. A model is good only for the channels and the sampling rate
# that it was trained on, so it refuses a file with others.

# %%
run("emgrepro predict hand.skops later.csv --channels Flexor")

# %% [markdown] tags=["exercise"]
# **Exercise 3.** Get to know the warnings before you need them. Write `clipped`, which imitates an
# amplifier whose gain is too high. It should cut the signal off at plus and minus `limit`. The
# self-check saves your result, and shows what `inspect` makes of it. Afterwards, think of a fault
# that no program could see in a file.


# %% tags=["solution"]
def clipped(x, limit):
    """The signal, with everything beyond plus or minus `limit` cut off flat.

    >>> print(clipped(np.array([-5, 1, 3]), limit=2))
    [-2  1  2]
    """
    return np.clip(x, -limit, limit)


# %% [markdown] tags=["solution"]
# `inspect` finds clipping by the many samples that sit at exactly the same extreme value. Swapped
# cables leave no such trace, and nor does a file with the wrong label. Only your own notes can
# guard against those.

# %% tags=["check"] samples="(?<=starts at )[^ ]+"
answer = clipped(np.array([-9.0, -1, 0, 2, 7]), 3)
assert answer is not None, "Your function gives nothing back. Did you forget `return`?"
assert len(answer) == 5, "Keep every sample. One that is too large becomes the limit."
assert answer[0] != -9, "The downward peaks must be cut off too."
assert np.array_equal(answer, [-3, -1, 0, 2, 3]), (
    "Samples within the limits stay as they are, and the others become the limit."
)
np.save("clipped.npy", clipped(fingers.signals[0], fingers.signals[0].std()))
print("Right. This is what `inspect` says of a clipped recording:")
run("emgrepro inspect clipped.npy --fs 4000")

# %% [markdown]
# ## Take-aways
#
# - Record each class several times, in random order, and include rest.
# - Inspect one file before you evaluate a folder. Check the sampling rate, the channels and the
#   warnings.
# - Read a score against chance, and against how few recordings it rests on.
# - The best of nine scores has a selection bias. Confirm it with `predict`, on another day.
# - A closed-set classifier answers even for a movement that it has never seen.

# %% [markdown]
# ## Further reading
#
# - [The manual's page on recordings](docs/recordings.md) lists the file formats and every option.
# - [The teachers' guide](teaching.md#three-projects) has a project that records on two days.

# %% tags=["hide-input"]
os.chdir(home)
scratch.cleanup()
chapter.finish()
