"""``inspect``, ``evaluate`` and ``predict``."""

import argparse
import json
import math
from pathlib import Path
from typing import TYPE_CHECKING, Any
from warnings import catch_warnings

from emgrepro.commands import count, not_negative, positive, printable, say, tell
from emgrepro.numerics.plurals import counted

if TYPE_CHECKING:
    from emgrepro.study import Model

_READING = ("fs", "channels", "encoding", "decimal")
# Passed on only when given, since the report of an earlier `emgrepro init` has no such parameters.
_IF_GIVEN = (
    *("table", "transpose", "samples_per_row", "signed"),
    *("trim", "repetition_column", "ignore_label", "envelope"),
)


def add_to(commands: Any) -> None:
    files = argparse.ArgumentParser(add_help=False)
    files.add_argument("--fs", type=positive, metavar="HZ", help="the rate, whatever files say")
    files.add_argument(
        "--channels",
        action="append",
        metavar="LIST",
        help="the EMG columns, by name or by position from 1: biceps,triceps or 2-9",
    )
    files.add_argument(
        "--table", help="a sheet, block, matrix or rate, by name or by position from 1"
    )
    files.add_argument("--encoding", help="of text that is neither UTF-8 nor marked")
    files.add_argument("--decimal", choices=(".", ","), metavar="MARK", help="a point or a comma")

    files.add_argument(
        "--transpose", action="store_const", const=True, help="each row of text is a channel"
    )
    files.add_argument(
        "--samples-per-row", type=count, metavar="N", help="a row holds N samples of each channel"
    )
    files.add_argument(
        "--signed",
        type=int,
        choices=range(2, 33),
        metavar="BITS",
        help="signed samples of so many bits were logged as unsigned",
    )

    inspect = commands.add_parser("inspect", parents=[files], help="show how a file is understood")
    inspect.add_argument("file", type=Path, metavar="FILE")
    inspect.add_argument("--json", action="store_true", help="print one JSON object")
    inspect.set_defaults(run=_inspect)

    evaluate = commands.add_parser(
        "evaluate", parents=[files], help="run the book's methods on a folder of recordings"
    )
    evaluate.add_argument("folder", type=Path, metavar="FOLDER")
    evaluate.add_argument(
        "--pattern", help="of the paths, such as '{subject}-{session}/{label}{trial}'"
    )
    evaluate.add_argument(
        "--manifest", metavar="FILE", help="a table of file, label, subject and session"
    )
    evaluate.add_argument("--label-column", metavar="NAME", help="labels within each recording")
    evaluate.add_argument(
        "--ignore-label", action="append", metavar="LABEL", help="no gesture; may be repeated"
    )
    evaluate.add_argument(
        "--envelope", action="store_const", const=True, help="the signals are envelopes"
    )
    evaluate.add_argument(
        "--repetition-column", metavar="NAME", help="whole repetitions are then held out"
    )
    evaluate.add_argument(
        "--trim",
        type=not_negative,
        metavar="SECONDS",
        help="to leave out at both ends of each movement",
    )
    evaluate.add_argument(
        "--window", type=positive, default=0.5, metavar="SECONDS", help="a decision; default: 0.5"
    )
    evaluate.add_argument(
        "--ring", action="store_true", help="the channels lie in order round the limb"
    )
    evaluate.add_argument(
        "--method",
        action="append",
        metavar="FILE.py:NAME",
        help="a method of your own, as for benchmark; may be repeated",
    )
    evaluate.add_argument(
        "--out", type=Path, default=Path("emgrepro-report"), help="default: emgrepro-report"
    )
    evaluate.add_argument(
        "--save", type=Path, metavar="MODEL", help="keep the best method, trained"
    )
    evaluate.add_argument("--jobs", type=count, metavar="N", help="cores to use; default: all")
    evaluate.set_defaults(run=_evaluate)

    predict = commands.add_parser(
        "predict", parents=[files], help="label a recording with a saved model, as CSV"
    )
    predict.add_argument("model", type=Path, metavar="MODEL")
    predict.add_argument("file", type=Path, metavar="FILE")
    predict.set_defaults(run=_predict)


def _options(arguments: argparse.Namespace, *more: str) -> dict[str, Any]:
    given = [name for name in _IF_GIVEN if getattr(arguments, name, None) is not None]
    return {name: getattr(arguments, name) for name in (*_READING, *more, *given)}


def _inspect(arguments: argparse.Namespace) -> int:
    from emgrepro.files import quality, read

    recording = read(arguments.file, **_options(arguments))
    n_samples, warnings = recording.signal.shape[1], quality(recording)
    first = [value if math.isfinite(value) else None for value in recording.signal[:, 0].tolist()]
    if arguments.json:
        facts = {"fs": recording.fs, "channels": recording.channels, "n_samples": n_samples}
        facts |= {"unit": recording.unit, "first_values": first, "units": recording.units}
        facts |= {"fs_source": recording.fs_source, "ignored": recording.ignored}
        facts |= {"table": recording.table, "tables": recording.tables}
        say(json.dumps(facts | {"notes": recording.notes, "warnings": warnings}))
        return 0
    lines = [
        f"Rate: {recording.fs:.7g} Hz, {recording.fs_source}",
        f"Samples: {n_samples} ({n_samples / recording.fs:.4g} s)",
        f"EMG channels: {len(first)}",
    ]
    for name, unit, value in zip(recording.channels, recording.units, first, strict=True):
        lines.append(f"  {name}: starts at {value} {unit or '(no unit stated)'}")
    for reason in dict.fromkeys(recording.ignored.values()):
        names = [name for name, own in recording.ignored.items() if own == reason]
        lines.append(f"Left out, {reason}: {', '.join(names)}")
    if len(recording.tables) > 1:
        lines.append(f"Tables: {len(recording.tables)}")
        for position, (name, contents) in enumerate(recording.tables.items(), 1):
            lines.append(
                f"  {position}. {name}: {contents}" + " (read)" * (name == recording.table)
            )
    lines += [f"Note: {note}" for note in recording.notes]
    lines += [f"Warning: {warning}" for warning in warnings]
    say(printable("\n".join(lines)))
    return 0


def _evaluate(arguments: argparse.Namespace) -> int:
    from emgrepro.comparison import entrants
    from emgrepro.study import read_folder, study_task
    from emgrepro.study.report import check_destinations, write_report

    options = _options(arguments, "pattern", "manifest", "label_column", "window")
    check_destinations(arguments.out, arguments.save)
    if arguments.method:
        entrants(arguments.method)
    # Read here first, so that what would spoil the run shows before its kernel starts.
    study = read_folder(arguments.folder, thorough=False, progress=tell, **options)
    study_task(study, seed=0)
    recordings = study.recordings
    subjects = counted(len(recordings.subjects), "subject")
    lines = [
        f"Read {len(study.files)} files of {subjects}, at {recordings.fs:g} Hz.",
        f"Channels: {', '.join(recordings.channels)}",
        *(note for note in study.notes if note not in study.warnings),
        f"Classes: {', '.join(recordings.labels)}",
    ]
    say(printable("\n".join(lines)))
    for warning in study.warnings:
        tell(f"Warning: {warning}")
    del study, recordings
    parameters = {"folder": str(arguments.folder), **options}
    if arguments.ring:  # the report of an earlier `emgrepro init` has no such parameter
        parameters["ring"] = True
    if arguments.method:
        parameters["methods"] = arguments.method
    summary = write_report(parameters, arguments.out, arguments.save, arguments.jobs)
    written = [arguments.out / "report.html", arguments.out / "results.csv", arguments.save]
    say(printable("\n".join([*summary, f"Wrote {', '.join(str(f) for f in written if f)}"])))
    return 0


def model_and_warnings(path: Path) -> tuple["Model", list[str]]:
    """A saved model, and a line for each doubt about it."""
    from emgrepro.study import OutdatedModelWarning, load_model

    with catch_warnings(record=True, action="always", category=OutdatedModelWarning) as caught:
        model = load_model(path)
    return model, [f"Warning: {warning.message}" for warning in caught]


def _predict(arguments: argparse.Namespace) -> int:
    from emgrepro.files import ENVELOPE, quality, read
    from emgrepro.study import csv_text, only_one_states_units, with_channels

    model, on_the_model = model_and_warnings(arguments.model)
    recording = read(arguments.file, **_options(arguments))
    recording = with_channels(recording, model.channels, (), **_options(arguments))
    decisions = model.predict(recording)
    print(csv_text(decisions), end="")
    settled = [ENVELOPE] * model.is_for_envelopes
    votes = decisions["label"].value_counts()
    lines = [f"Note: {note}" for note in recording.notes]
    lines += [f"Warning: {warning}" for warning in quality(recording) if warning not in settled]
    lines += on_the_model
    if only_one_states_units(recording, model):
        lines.append("Warning: only one of the file and the model states a unit; they must agree")
    lines.append(f"Most often: {votes.index[0]}, in {votes.iloc[0]} of {len(decisions)} windows")
    tell("\n".join(lines))
    return 0
