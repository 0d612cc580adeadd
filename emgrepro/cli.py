"""The ``emgrepro`` command. Commands import what they need, so that ``--help`` is instant."""

import argparse
import sys
import time
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any


def main(argv: Sequence[str] | None = None) -> int:
    arguments = _parser().parse_args(argv)
    from emgrepro.compendium._errors import BuildError
    from emgrepro.data import DataError

    try:
        return arguments.run(arguments)
    except (BuildError, DataError, OSError) as error:
        print(f"emgrepro: {error}", file=sys.stderr)
        return 1
    except KeyboardInterrupt:
        print("emgrepro: interrupted; finished work is kept", file=sys.stderr)
        return 130


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="emgrepro", description="Rerun five EMG classification papers, claim by claim."
    )
    commands = parser.add_subparsers(required=True, metavar="COMMAND")
    book = argparse.ArgumentParser(add_help=False)
    book.add_argument("--out", type=Path, default=Path("_build"), help="default: _build")
    book.add_argument(
        "--chapter", action="append", metavar="NAME", help="only this chapter; may be repeated"
    )

    build = commands.add_parser("build", parents=[book], help="run the chapters, render the book")
    build.add_argument("--quick", action="store_true", help="few subjects and repeats; no verdicts")
    build.add_argument(
        "--data",
        choices=("auto", "real", "simulated"),
        default="auto",
        help="auto, the default, simulates what cannot be fetched",
    )
    build.add_argument(
        "-p",
        nargs=2,
        action="append",
        default=[],
        dest="parameters",
        metavar=("NAME", "VALUE"),
        help="set a notebook parameter; may be repeated",
    )
    build.add_argument("--jobs", type=_count, metavar="N", help="cores to use; default: all")
    build.add_argument("--scheduler", metavar="ADDRESS", help="send the work to a Dask cluster")
    build.add_argument(
        "--timeout", type=_count, default=3600, metavar="SECONDS", help="per cell; default: 3600"
    )
    build.set_defaults(run=_build)

    fetch = commands.add_parser("fetch", help="download and check the data sets")
    fetch.add_argument("name", nargs="?", metavar="NAME", help="fingers, grasps or running")
    fetch.set_defaults(run=_fetch)

    verify = commands.add_parser(
        "verify", parents=[book], help="compare a full real-data build with results/"
    )
    verify.add_argument("--update", action="store_true", help="rewrite results/ from the build")
    verify.set_defaults(run=_verify)
    return parser


def _count(text: str) -> int:
    if not text.isdecimal() or int(text) < 1:
        raise argparse.ArgumentTypeError(f"expected a whole number of at least 1, not {text!r}")
    return int(text)


def _say(text: str) -> None:
    print(f"{text}\n", end="", flush=True)  # in one write, since chapters may report at once


def _build(arguments: argparse.Namespace) -> int:
    from emgrepro.compendium._build import build

    started = time.perf_counter()
    front_page = build(
        arguments.out,
        chapters=arguments.chapter,
        data=arguments.data,
        quick=arguments.quick,
        parameters=dict(arguments.parameters),
        jobs=arguments.jobs,
        scheduler=arguments.scheduler,
        timeout=arguments.timeout,
        settle_data=_settle_data,
        report=_say,
    )
    _say(f"Built {front_page} in {time.perf_counter() - started:.0f} s")
    return 0


def _settle_data(names: list[str], parameters: Mapping[str, Any]) -> str:
    """Try one subject's files, to learn at once whether the recordings can be had."""
    from emgrepro.compendium._errors import BuildError
    from emgrepro.data import DataUnavailableError, load

    source = parameters["data"]
    for name in [] if source == "simulated" else names:
        try:
            load(name, "real", subjects=parameters.get("subjects") or 1)
        except DataUnavailableError:
            if source == "real":
                raise
            _say(f"No {name} recordings, so simulating them; `emgrepro fetch {name}` says why")
            return "simulated"
        except ValueError as error:
            raise BuildError(str(error)) from error
    return source


def _fetch(arguments: argparse.Namespace) -> int:
    from emgrepro.data import DataError, fetch, registry

    known = registry()
    if arguments.name and arguments.name not in known:
        raise DataError(f"unknown data set {arguments.name!r}; choose from {', '.join(known)}")
    for name in [arguments.name] if arguments.name else known:
        entry = known[name]
        _say(f"{name}: {len(fetch(name))} files checked\n  {entry['citation']}\n  {entry['terms']}")
    return 0


def _verify(arguments: argparse.Namespace) -> int:
    from emgrepro.compendium._verify import update, verify

    if arguments.update:
        update(arguments.out, arguments.chapter)
        _say("results/ and the README's scorecard now hold this run.")
        return 0
    drift = verify(arguments.out, arguments.chapter)
    _say("\n".join(drift) or "The run agrees with results/.")
    return 1 if drift else 0
