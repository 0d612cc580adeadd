# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3 (ipykernel)
#     language: python
#     name: python3
# ---

# %% [markdown]
# # Your recordings under the book's methods

# %% tags=["parameters"]
folder = "."
pattern = None  # these are the options of `emgrepro evaluate`
manifest = None
label_column = None
repetition_column = None
trim = 0
ignore_label = []
envelope = False
fs = None
table = None
channels = None
encoding = None
decimal = None
transpose = False
samples_per_row = 1
signed = None
window = 0.5
ring = False
methods = []  # your own, such as ["mine.py:Mine"]
seed = 0
save = None  # a file for the best model

# %%
import sys
import warnings

import matplotlib.pyplot as plt
import numpy as np
import pandas as pd
from scipy.signal import welch

from emgrepro import evaluation as ev
from emgrepro import plots
from emgrepro.chapter import Chapter
from emgrepro.errors import ReadError
from emgrepro.study import assess, csv_text, read_folder, show_table, show_text

chapter = Chapter("report", simulated=False)
plt.rcParams["text.parse_math"] = False  # names may hold dollar signs
warnings.simplefilter("ignore")
labelling = {"pattern": pattern, "manifest": manifest, "label_column": label_column}
reading = {"fs": fs, "channels": channels, "encoding": encoding, "decimal": decimal}
reading |= {"table": table, "repetition_column": repetition_column}
reading |= {
    "transpose": transpose,
    "samples_per_row": samples_per_row,
    "signed": signed,
}
labelling |= {"trim": trim, "ignore_label": ignore_label}


def progress(line):
    print(line, file=sys.stderr, flush=True)


study = read_folder(
    folder, window=window, envelope=envelope, progress=progress, **labelling, **reading
)
recordings = study.recordings
found = assess(study, ring=ring, seed=seed, yours=methods, progress=progress)
answers = found.answers()
cautions = [f"Warning: {line}" for line in found.warnings]
summary = [found.recommendation(), *cautions]
show_text(cautions)

# %% [markdown]
# ## Which method to use

# %%
show_text(answers["method"])

# %% [markdown]
# ## What accuracy to expect, and for whom

# %%
show_text(answers["accuracy"])

# %% [markdown]
# ## Which gestures get confused

# %%
show_text(answers["confusions"])

# %% [markdown]
# ## What to do about the recordings

# %%
faulty = study.files[study.files["warnings"].map(bool)]
summary += [
    f"{len(faulty)} of {len(study.files)} files have quality warnings.",
    *study.advice,
]
show_text(["First see to the warnings above."] * bool(cautions))
show_text(summary[1 + len(cautions) :])

# %% [markdown]
# ---
#
# The rest of this report is the detail behind those answers.

# %% [markdown]
# ## What was read

# %%
show_text(
    [
        f"{recordings.name}: {len(study.files)} files at {recordings.fs:g} Hz. "
        f"Unit: {recordings.unit}.",
        f"Channels: {', '.join(recordings.channels)}.",
        *(note for note in study.notes if note not in study.warnings),
    ]
)
seconds = [x.shape[1] / recordings.fs for x in recordings.signals]
classes = recordings.table.assign(seconds=seconds).groupby("label", sort=False)
show_table(
    classes.agg(
        subjects=("subject", "nunique"),
        recordings=("recording", "size"),
        seconds=("seconds", "sum"),
    ).reset_index()
)
whose = [column for column in ("subject", "session") if column in recordings.table]
sittings = recordings.table.groupby(whose, sort=False)
show_table(
    sittings.agg(
        classes=("label", "nunique"), recordings=("label", "size")
    ).reset_index()
)

# %% [markdown]
# ## Signal quality
#
# Each file is checked for clipping, flat and duplicate channels, gaps and mains interference (hum).

# %%
figure, (left, right) = plt.subplots(1, 2)
first = recordings.signals[0][:8, : round(2 * recordings.fs)]
frequencies, power = welch(
    found.task.X[:: len(found.task.X) // 500 + 1, :8] / found.gain,
    recordings.fs,
    nperseg=found.task.X.shape[-1],
)
for row, (x, own) in enumerate(zip(first, power.mean(axis=0), strict=True)):
    time = np.arange(len(x)) / recordings.fs
    left.plot(time, (x - x.mean()) / (np.ptp(x) or 1) + row, linewidth=0.5)
    right.plot(frequencies[1:], 10 * np.log10(own[1:]), linewidth=0.8)
left.set_yticks(range(len(first)), [name[:24] for name in recordings.channels[:8]])
left.set(xlabel="Time (s)")
right.set(xlabel="Frequency (Hz)", ylabel="Power (dB)")
chapter.show(
    figure,
    "Up to eight channels: the start of the first recording, each to its own scale, "
    "and the mean spectrum of all recordings.",
    alt="Raw EMG traces beside their power spectra.",
)
if len(faulty):
    listed = faulty.assign(warnings=faulty["warnings"].str.join("; "))
    show_table(
        listed.groupby("warnings", sort=False)["file"].agg(", ".join).reset_index()
    )

# %% [markdown]
# ## Scores
#
# A *decision* is one window of signal, less its own mean unless it is of an envelope. There are up to three protocols:
#
# - Under `new-session`, a subject's first session trains their model, and the later ones test it.
#   This is what you will meet tomorrow, so it comes first if you have named your sessions.
# - Under `clean`, each subject's model is tested on recordings that it never saw, from the same
#   session.
# - Under `new-subject`, or leave-one-subject-out cross-validation, the model is trained on the other
#   subjects.
#
# Scores are in percent. *Plain* accuracy is the share of decisions that are right, which a common
# class such as rest can carry alone. *Balanced* accuracy is the mean of that share over the classes,
# and ranks the methods.

# %%
scores, protocols = found.scores(), list(found.task.splits)
means = scores.groupby(["protocol", "method"])[["balanced", "accuracy"]].mean()
ranking = pd.DataFrame(index=found.ranking(found.protocol).index)
for name in protocols:
    ranking[f"{name}, balanced"] = means.loc[name, "balanced"]
    ranking[f"{name}, plain"] = means.loc[name, "accuracy"]
ranking["ms a decision"] = found.comparison.milliseconds
show_table(ranking.reset_index())
show_text(filter(None, [found.on_top_folders()]))
warmed = found.warm_up_scores()
if len(warmed):
    show_text(
        [
            "The calibration data are a later session's first recording of each class. They are "
            "never scored, so these rows are all on the session's other recordings. In results.csv, "
            "calibration is called the warm-up."
        ]
    )
    by_method = warmed.groupby("method", sort=False)[["balanced", "accuracy"]].mean()
    by_method.index = by_method.index.str.replace("warm-up", "calibration")
    show_table(by_method.rename(columns={"accuracy": "plain"}).reset_index())
unable = [f"{name} could not run: {why}." for name, why in found.skipped.items()]
show_text(
    [
        f"{len(found.task.X)} decisions of {found.task.seconds:.2g} s were scored.",
        *unable,
    ]
)
if len(recordings.subjects) > 1:
    by_subject = {
        name: own.pivot(index="subject", columns="method", values="balanced")[
            ranking.index
        ]
        for name, own in scores.groupby("protocol", sort=False)
        if own["subject"].nunique() > 1
    }
    chapter.show(
        plots.league(by_subject, chance=100 / len(recordings.labels)),
        "Small dots are subjects, bars are 95% confidence intervals, and the dotted line is chance.",
        alt="Dot plots of each method's balanced accuracy, by protocol.",
    )

# %% [markdown]
# ## Confusion matrices
#
# A row is a true class, and shows where its decisions went, in percent.

# %%
predictions = found.comparison.predictions
shown = [(name, found.protocol) for name in ranking.index]
shown += [(found.ranking(name).index[0], name) for name in protocols[1:]]
progress("Drawing the report")
names = [label[:24] for label in recordings.labels]
for method, protocol in shown:
    rows = predictions[
        (predictions["method"] == method) & (predictions["protocol"] == protocol)
    ]
    counts = ev.confusions(rows, recordings.labels).sum(axis=0)
    shares = pd.DataFrame(
        100 * counts / counts.sum(axis=1, keepdims=True), names, names
    )
    size = min(14, 1.8 + 0.25 * len(names))
    figure, ax = plt.subplots(figsize=(size + 1, size))
    plots.number_grid(ax, shares.where(shares >= 0.5), (0, 100))
    ax.set(xlabel="Predicted", ylabel="True", title=method)
    chapter.show(
        figure,
        f"{method}, under {protocol}.",
        alt=f"Confusion matrix of {method}, {protocol}.",
    )

# %%
if save:
    progress("Training the model to save")
    try:
        model = found.best_model()
        model.save(save)
    except (
        ReadError,
        OSError,
        MemoryError,
    ) as error:  # the report is worth having without it
        summary.append(f"The model could not be saved: {error}")
    else:
        if methods:
            summary.append(f"Saved “{model.method}”, the best of the book's methods.")
reasons = pd.DataFrame(list(found.skipped.items()), columns=["method", "note"])
results = pd.concat([scores, warmed, reasons], ignore_index=True)
chapter.note(csv=csv_text(results), summary=[*summary, *unable])
chapter.finish()
