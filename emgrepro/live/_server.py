"""Serve the lab's page to this machine, and to no other page in its browser."""

import asyncio
import json
import logging
import secrets
from collections.abc import Callable
from pathlib import Path
from typing import Any

from tornado import httpserver, netutil, web, websocket

from emgrepro.errors import LiveError, UserError
from emgrepro.live._feed import Feed
from emgrepro.live._lab import Lab
from emgrepro.live._oscilloscope import Scope
from emgrepro.live._page_requests import carry_out
from emgrepro.live.sources import SimulatedArm, SourceEnded, SourceLost
from emgrepro.numerics.plurals import counted

_FRAME, _JUDGING = 0.05, 1.0  # seconds between pictures, and between looks at the quality
_MOST_UNSENT = 2000  # messages to a page that no longer reads them
_HEADERS = {
    "Content-Security-Policy": "default-src 'self'; img-src data:; frame-ancestors 'none'",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Referrer-Policy": "no-referrer",
    "X-Content-Type-Options": "nosniff",
    "Cache-Control": "no-store",
}


class _Files(web.StaticFileHandler):
    def set_default_headers(self) -> None:
        for name, value in _HEADERS.items():
            self.set_header(name, value)


class _Page(websocket.WebSocketHandler):
    """One open tab. Tornado refuses it if its origin is not this very host and port."""

    def initialize(self, hub: "_Hub") -> None:
        self._hub, self._n_unsent = hub, 0

    def open(self, *_: str, **__: str) -> None:
        self.set_nodelay(True)
        self._hub.pages.add(self)

    def on_close(self) -> None:
        self._hub.leave(self)

    def on_message(self, message: str | bytes) -> None:
        if not self._hub.lab.is_busy:
            self._hub.leader = self
        try:
            if answer := carry_out(message, self._hub.lab, has_signal=not self._hub.outage):
                self.send(json.dumps(answer))
        except (UserError, OSError) as error:
            self._hub.lab.tell_of(error)

    def send(self, text: str) -> None:
        try:
            if self._n_unsent > _MOST_UNSENT:
                raise websocket.WebSocketClosedError
            self.write_message(text).add_done_callback(self._sent)
            self._n_unsent += 1
        except websocket.WebSocketClosedError:
            self.close()
            self._hub.leave(self)

    def _sent(self, writing: "asyncio.Future[None]") -> None:
        self._n_unsent -= 1
        if not writing.cancelled():
            writing.exception()  # a tab that closed meanwhile is nothing to log


class _Hub:
    """Passes the signal to the lab, and what the lab makes of it to the open tabs."""

    def __init__(self, lab: Lab) -> None:
        self.lab = lab
        self.pages: set[_Page] = set()
        self.leader: _Page | None = None  # the tab that began what is under way
        self.outage = ""
        self._scope = Scope(
            lab.source.fs, len(lab.source.channels), lab.decider.model if lab.decider else None
        )
        self._warnings: list[str] = []
        self._drawn = self._judged = 0.0

    def leave(self, page: _Page) -> None:
        self.pages.discard(page)
        if page is self.leader:  # nobody is following the prompts, so their labels would be false
            self.lab.stop("The page was closed.")
            if isinstance(self.lab.source, SimulatedArm):
                self.lab.source.key = None

    async def run(self, feed: Feed) -> None:
        while True:
            try:
                chunk = await asyncio.to_thread(feed.take)
            except SourceLost as loss:
                if not isinstance(loss, SourceEnded):  # a replay just starts again
                    self.outage = f"The signal has stopped: {loss}. Waiting for it."
                self.lab.break_off()
                continue
            if self.outage and chunk.size:
                self.outage, self._warnings = "", []
                self.lab.signal_is_back()
            self._scope.push(chunk)
            if decisions := self.lab.push(chunk):
                test = self.lab.test and self.lab.test.shown()
                self._send({"decisions": [own._asdict() for own in decisions], "test": test})
            if self.lab.source.clock.now() - self._drawn >= _FRAME:
                self._send_a_frame(feed)

    def _send_a_frame(self, feed: Feed) -> None:
        source, columns = self.lab.source, self._scope.new_columns()
        self._drawn = source.clock.now()
        if self.pages and self._drawn - self._judged >= _JUDGING:
            self._warnings, self._judged = [text for _, text in self._scope.warnings()], self._drawn
        doubts = [*feed.doubts().values(), self.lab.decider and self.lab.decider.doubt]
        about: dict[str, Any] = {"name": source.name, "fs": source.fs, "channels": source.channels}
        about |= {"simulated": source.is_simulated, "replay": source.kind == "replay"}
        about["channel_count"] = counted(len(source.channels), "channel")
        if isinstance(source, SimulatedArm):
            about["arm"] = {"fault": source.fault, "turned": source.n_turned}
        state = self.lab.shown() | {
            "source": about,
            "folder": str(self.lab.folder.path),
            "outage": self.outage,
            "skipped": source.n_skipped,
            "warnings": [*filter(None, doubts), *self._warnings],
        }
        self._send({"state": state, "columns": columns})

    def _send(self, message: dict[str, Any]) -> None:
        text = json.dumps(message) if self.pages else ""
        for page in list(self.pages):
            page.send(text)


async def serve(lab: Lab, feed: Feed, port: int, announce: Callable[[str], None]) -> None:
    """Until cancelled. ``announce`` gets the page's address, which holds a secret of this run."""
    try:
        sockets = netutil.bind_sockets(port, "127.0.0.1")
    except (OSError, OverflowError) as error:
        raise LiveError(f"cannot listen on port {port} ({error}); choose another --port") from error
    hub, secret = _Hub(lab), secrets.token_hex(16)
    files = {"path": str(Path(__file__).with_name("page")), "default_filename": "index.html"}
    application = web.Application(websocket_max_message_size=2**16)
    # Under any other name of this host, as when a stranger's domain points here, nothing answers.
    application.add_handlers(
        r"(127\.0\.0\.1|localhost)$",
        [(f"/{secret}/socket", _Page, {"hub": hub}), (f"/{secret}/(.*)", _Files, files)],
    )
    logging.getLogger("tornado.access").disabled = True
    server = httpserver.HTTPServer(application, max_body_size=2**16)
    server.add_sockets(sockets)
    try:
        announce(f"http://127.0.0.1:{sockets[0].getsockname()[1]}/{secret}/")
        await hub.run(feed)
    finally:
        server.stop()
        for page in list(hub.pages):
            page.close()
