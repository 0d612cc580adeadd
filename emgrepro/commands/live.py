"""``live``."""

import argparse
import os
import sys
from pathlib import Path
from typing import Any

from emgrepro.commands import count, positive, say, tell
from emgrepro.commands.recordings import model_and_warnings
from emgrepro.errors import LiveError
from emgrepro.numerics.plurals import counted

_SAFETY = "Nothing that is wired to a person may be wired to the mains: use batteries."


def add_to(commands: Any) -> None:
    live = commands.add_parser("live", help="record, train and steer with your own muscles")
    live.add_argument(
        "--source",
        default="simulated",
        help="serial:PORT, lsl:NAME, replay:FILE or simulated (the default); lsl lists streams",
    )
    live.add_argument("--fs", type=positive, metavar="HZ", help="the rate; a serial port needs it")
    live.add_argument("--baud", type=count, default=115200, help="default: 115200")
    live.add_argument("--channels", metavar="LIST", help="the EMG columns, from 1: 1,2 or 2-9")
    live.add_argument(
        "--ring", action="store_true", help="the channels lie in order round the limb"
    )
    live.add_argument("--model", type=Path, help="one that `evaluate --save` or the lab wrote")
    live.add_argument(
        "--step",
        type=positive,
        default=0.05,
        metavar="SECONDS",
        help="between decisions; default: 0.05",
    )
    live.add_argument(
        "--out",
        type=Path,
        metavar="DIR",
        help="for recordings and models; default: emgrepro-live, or emgrepro-simulated",
    )
    live.add_argument("--port", type=int, default=0, help="of the page; default: any free one")
    live.add_argument("--no-page", action="store_true", help="print each decision as a JSON line")
    live.set_defaults(run=_live)


def _live(arguments: argparse.Namespace) -> int:
    if arguments.no_page and not arguments.model:
        raise LiveError("--no-page needs a --model; the page or `evaluate --save` makes one")
    from threadpoolctl import threadpool_limits

    from emgrepro import live

    model = None
    if arguments.model:
        model, warnings = model_and_warnings(arguments.model)
        for warning in warnings:
            tell(warning)
        live.warm_up(model)
    source = live.open_source(
        arguments.source, fs=arguments.fs, channels=arguments.channels, baud=arguments.baud
    )
    channels = counted(len(source.channels), "channel")
    notice = _SAFETY if source.is_device else "This is a replay."
    if source.is_simulated:
        notice = "This is SIMULATED data."
    tell(f"Reading {source.name}: {channels} at {source.fs:g} Hz. {notice}")
    # The feed starts before all else, since a port holds only a moment of signal. More threads than
    # one would only slow the work on a single window.
    with live.Feed(source, reconnect=not arguments.no_page) as feed, threadpool_limits(1):
        if model and arguments.no_page:
            try:
                live.print_decisions(feed, model, arguments.step, write=say, warn=tell)
            except BrokenPipeError:  # whoever was reading has had enough
                os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
            return 0
        out = arguments.out or Path(
            "emgrepro-simulated" if source.is_simulated else "emgrepro-live"
        )
        ring = arguments.ring or source.kind == "simulated"
        lab = live.Lab(source, out, model=model, ring=ring, step=arguments.step)
        live.show_page(lab, feed, arguments.port, _announce)
    return 0


def _announce(address: str) -> None:
    say(f"Open {address} in a browser. Ctrl-C ends the lab.")
