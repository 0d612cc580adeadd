"""The ``emgrepro`` command."""

import argparse
import io
import sys
from collections.abc import Sequence

from emgrepro import __version__
from emgrepro.commands import benchmark, book, live, printable, recordings
from emgrepro.errors import UserError


def main(argv: Sequence[str] | None = None) -> int:
    parser = argparse.ArgumentParser(
        prog="emgrepro", description="Rerun five EMG classification papers, claim by claim."
    )
    parser.add_argument("--version", action="version", version=f"emgrepro {__version__}")
    commands = parser.add_subparsers(required=True, metavar="COMMAND")
    book.add_to(commands)
    benchmark.add_to(commands)
    recordings.add_to(commands)
    live.add_to(commands)
    arguments = parser.parse_args(argv)
    if isinstance(sys.stdout, io.TextIOWrapper):  # the locale may lack a name's letters
        sys.stdout.reconfigure(errors="backslashreplace")
    # jsonschema, which nbformat loads, would spend two seconds on this grammar of web addresses
    # wherever JupyterLab has installed it. It is optional, and no notebook's schema uses it.
    sys.modules.setdefault("rfc3987_syntax", None)  # type: ignore[arg-type]
    try:
        return arguments.run(arguments)
    except (UserError, OSError) as error:
        said = str(error)
        if isinstance(error, OSError) and error.filename:
            said = f"{error.filename2 or error.filename}: {error.strerror}"  # of a copy, its end
        print(f"emgrepro: {printable(said)}", file=sys.stderr)
        return 1
    except KeyboardInterrupt:
        print("emgrepro: interrupted; finished work is kept", file=sys.stderr)
        return 130
