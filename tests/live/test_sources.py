"""Serial lines, LSL and replays, and the feed that reads them."""

import itertools
import json
import os
import queue
import subprocess
import sys
import threading
from pathlib import Path

import numpy as np
import pytest

from emgrepro.errors import LiveError
from emgrepro.live import open_source
from emgrepro.live._feed import Feed, SilenceError
from emgrepro.live.sources import Clock, Source, SourceEnded, SourceLost, _serial
from emgrepro.live.sources._serial import LineParser

GARBLED = [
    b"1,,2",
    b"1.2.3 4",
    b"nan,1",
    b"inf 1",
    b"1e999,1",
    b"\xff\xfe",
    b"ready",
    b"1_0,2",
    b"-",
]


def taken(feed, n_samples):
    chunks, n_empty = [], 0
    while sum(chunk.shape[1] for chunk in chunks) < n_samples:
        chunks.append(feed.take())
        n_empty += not chunks[-1].size
        assert n_empty < 600, "the samples never came"
    return np.hstack(chunks)


@pytest.mark.parametrize("seed", range(10))
def test_lines_are_read_alike_however_the_bytes_arrive(seed):
    rng = np.random.default_rng(seed)
    rows = rng.normal(0, 500, (60, 3)).round(seed % 3).tolist()
    between = [b",", b", ", b" ", b"\t", b" ,"][seed % 5]
    lines = [between.join(b"%g" % value for value in row) for row in rows]
    for line in [*GARBLED, b"7" * 40_000]:
        lines.insert(rng.integers(len(lines)), line)
    data = b"".join(line + [b"\n", b"\r\n", b"\r", b",\n\n"][seed % 4] for line in lines)
    cuts = [0, *sorted(rng.integers(0, len(data), 200)), len(data)]
    parser = LineParser()
    assert [row for a, b in itertools.pairwise(cuts) for row in parser.rows(data[a:b])] == rows
    assert parser.n_garbled == len(GARBLED) + 1


def test_bytes_with_no_line_end_do_not_pile_up():
    parser = LineParser()
    for _ in range(1000):
        parser.rows(b"1," * 5000)
    assert len(parser._unfinished) < 30_000 and parser.rows(b"\n4,5\n") == [[4, 5]]


def test_the_first_line_of_a_device_that_was_already_sending_may_be_half_of_one():
    assert LineParser(starts_mid_line=True).rows(b"23,45\n123,45\n") == [[123, 45]]


def opened_and_sent(board, data, **options):
    """It sends once the port has been opened and found silent, like a board that restarts."""
    first_rows = _serial.SerialLines._first_rows

    def send_then_read(source):
        board.send(data[:1000])  # which the port can hold, so that no deadline is missed
        threading.Thread(target=board.send, args=[data[1000:]], daemon=True).start()
        return first_rows(source)

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(_serial.SerialLines, "_first_rows", send_then_read)
        return open_source(f"serial:{board.port}", fs=2000, **options)


def test_a_serial_port_loses_no_sound_line_and_counts_the_others(board):
    wanted = np.arange(8 * 20_000).reshape(-1, 8)
    lines = [b",".join(b"%d" % value for value in row) for row in wanted]
    bad = [b"booting", b"1,2,3", b"1,2,3,4,5,6,7,8,9,10", b"\x00\xff"]
    for position, line in zip((0, 1, 500, 9000), bad, strict=True):
        lines.insert(position, line)
    source = opened_and_sent(board, b"\r\n".join(lines) + b"\r\n", channels="2-8")
    has_half_a_line, parse = threading.Event(), source._parser.rows

    def parse_and_tell(received):
        rows = parse(received)
        if source._parser._unfinished == b"-1,2,":
            has_half_a_line.set()
        return rows

    source._parser.rows = parse_and_tell
    with Feed(source, reconnect=False) as feed:
        assert np.array_equal(taken(feed, len(wanted)), wanted.T[1:])
        board.send(b"-1,2,")
        assert has_half_a_line.wait(60)
        board.unplug()
        with pytest.raises(SourceLost, match="unplugged"):
            taken(feed, 1)
    assert source.n_skipped == len(bad) + 1


def test_a_device_that_is_plugged_in_again_is_found(board, clock):
    board.greet(b"1,2\n" * 50)
    with Feed(open_source(f"serial:{board.port}", fs=500), reconnect=True) as feed:
        taken(feed, 10)
        board.unplug()
        with pytest.raises(SourceLost, match="unplugged"):
            taken(feed, 10**9)
        assert clock.rest_of_sleep() == 1
        clock.advance(1)
        with pytest.raises(SourceLost, match="cannot open"):
            taken(feed, 1)
        board.plug()
        board.greet(b"3,4\n" * 50)
        clock.advance(clock.rest_of_sleep())
        assert taken(feed, 10)[:, -1].tolist() == [3, 4]


def test_a_port_that_sends_no_numbers_is_explained(board, clock, monkeypatch):
    receive = _serial.SerialLines._receive

    def receive_until_the_deadline(source):
        rows = receive(source)
        if source.n_skipped == 50:
            clock.advance(10)
        return rows

    monkeypatch.setattr(_serial.SerialLines, "_receive", receive_until_the_deadline)
    with pytest.raises(
        LiveError, match=r"0 lines of numbers in 10 s, and 50 others.*--baud 115200"
    ):
        opened_and_sent(board, b"\xe0\x80\n" * 50)


@pytest.mark.parametrize(
    ("address", "options", "words"),
    [
        ("usb:1", {}, "unknown source"),
        ("serial:", {}, "unknown source"),
        ("serial:no-such-port", {}, "--fs"),
        ("serial:no-such-port", {"fs": 200}, "cannot open no-such-port"),
        ("simulated", {"fs": 123}, "multiple of 100"),
        ("simulated", {"channels": "1"}, "eight channels"),
    ],
)
def test_a_source_that_cannot_be_had_says_why(address, options, words):
    with pytest.raises(LiveError, match=words):
        open_source(address, **options)


def test_a_missing_library_names_the_extra(monkeypatch):
    monkeypatch.setitem(sys.modules, "serial", None)
    monkeypatch.delitem(sys.modules, "emgrepro.live.sources._serial")
    with pytest.raises(LiveError, match="the extra `live`"):
        open_source("serial:port", fs=200)


def test_a_replay_gives_every_sample_and_none_early(clock, tmp_path, rng):
    signal = rng.normal(size=(3, 405))
    np.save(tmp_path / "x.npy", signal)
    with Feed(open_source(f"replay:{tmp_path / 'x.npy'}", fs=1000), reconnect=False) as feed:
        clock.advance(0.404)
        assert clock.rest_of_sleep() == pytest.approx(0.001)
        assert np.array_equal(taken(feed, 400), signal[:, :400])
        clock.advance(0.002)
        assert np.array_equal(taken(feed, 5), signal[:, 400:])
        with pytest.raises(SourceEnded):
            taken(feed, 1)


def test_the_simulator_keeps_its_rate_and_its_reader_ends_in_mid_sleep(clock):
    with Feed(open_source("simulated", fs=500), reconnect=False) as feed:
        clock.advance(0.257)
        assert clock.rest_of_sleep() == pytest.approx(0.003)
        assert taken(feed, 125).shape == (8, 125)
    assert not feed._reader.is_alive()


def test_the_real_clock_sleeps_for_the_time_that_is_left(monkeypatch):
    real, asked = Clock(), []
    monkeypatch.setattr(real.stopped, "wait", asked.append)
    real.sleep_until(real.now() + 1000)
    assert 900 < asked[0] <= 1000


class Scripted(Source):
    """Gives one chunk each time that the test calls `send`."""

    kind = name = "scripted"
    channels = ("a",)

    def __init__(self, fs):
        self.fs, self._script = fs, queue.Queue()

    def connect(self):
        pass

    def send(self, n_samples, *, after):
        self._script.put((n_samples, after))

    def wait_until_read(self):
        self._script.join()

    def read(self):
        n_samples, seconds = self._script.get(timeout=60)
        self.clock.advance(seconds)
        self._script.task_done()
        return np.ones((1, n_samples))


@pytest.fixture
def scripted(clock):
    """The feed of a device that is said to have 1,000 Hz."""
    with Feed(Scripted(fs=1000), reconnect=False) as feed:
        yield feed
        clock.stopped.set()
        feed.source.send(0, after=0)  # which ends its last read


@pytest.mark.parametrize(("rate", "is_wrong"), [(900, True), (980, False), (1100, True)])
def test_a_wrong_rate_is_noticed(rate, is_wrong, scripted):
    for _ in range(6):
        assert not scripted.doubts()
        scripted.source.send(rate, after=1)
        taken(scripted, rate)
    said = f"About {rate} samples a second arrive, but the rate should be 1000 Hz"
    assert [said in doubt for doubt in scripted.doubts().values()] == [True] * is_wrong
    scripted.source.kind = "simulated"  # which only catches up after a busy moment
    assert not scripted.doubts()


def test_samples_that_are_taken_late_are_noticed(scripted):
    scripted.source.send(100, after=0.1)
    scripted.source.send(100, after=1.5)
    scripted.source.send(0, after=0)
    scripted.source.wait_until_read()
    scripted.take()
    assert "1.5 s behind" in scripted.doubts()["late"]
    scripted.take()
    assert not scripted.doubts()


def test_a_silence_is_noticed_once_and_a_pause_is_not(scripted):
    for n_samples, seconds in [(10, 0), (0, 1.9), (10, 0), (0, 2.1), (0, 5), (10, 0)]:
        scripted.source.send(n_samples, after=seconds)
    taken(scripted, 20)
    with pytest.raises(SilenceError):
        taken(scripted, 1)
    assert taken(scripted, 10).shape == (1, 10)


# liblsl reads its settings once, so this runs in a process of its own, which they keep on loopback.
LOOPBACK = """\
[ports]
IPv6 = disable
[multicast]
ResolveScope = machine
ListenAddress = 127.0.0.1
Interfaces = {127.0.0.1}
MachineAddresses = {127.0.0.1}
[lab]
KnownPeers = {127.0.0.1}
SessionID = SESSION
[log]
level = -3
"""
LSL_SCRIPT = """
import json, runpy, sys, numpy as np, pylsl
from emgrepro.errors import LiveError
from emgrepro.live import open_source
from emgrepro.live._feed import Feed
from emgrepro.live.sources import Source

Source.clock = runpy.run_path(sys.argv[1])["DrivenClock"]()

def refusal(work):
    try:
        work()
    except LiveError as error:
        return str(error)

about = pylsl.StreamInfo("Jo's arm", "EEG", 8, 2000, "float32", "one")
about.set_channel_labels(list("abcdefgh"))
about.set_channel_units("microvolts")
outlet = pylsl.StreamOutlet(about)
found = {"unknown": refusal(lambda: open_source("lsl:other"))}
found["listed"] = refusal(lambda: open_source("lsl"))
source = open_source("lsl:Jo's arm", channels="1-7")
sent = np.arange(8 * 6000, dtype=np.float32).reshape(-1, 8)
sent[100, 2] = np.nan
with Feed(source, reconnect=False) as feed:
    outlet.push_chunk(sent)
    chunks = [feed.take()]
    while sum(chunk.shape[1] for chunk in chunks) < 5999:
        chunks.append(feed.take())
    del outlet
    found["lost"] = refusal(lambda: [feed.take() for _ in range(600)])
found["equal"] = np.array_equal(np.hstack(chunks), np.delete(sent, 100, axis=0).T[:7])
print(json.dumps(found | {k: getattr(source, k) for k in ("fs", "channels", "units", "n_skipped")}))
"""


@pytest.mark.slow
def test_an_lsl_stream_arrives_whole(tmp_path):
    (tmp_path / "lsl.cfg").write_text(LOOPBACK.replace("SESSION", f"test-{os.getpid()}"))
    done = subprocess.run(
        [sys.executable, "-c", LSL_SCRIPT, Path(__file__).with_name("driven.py")],
        env=os.environ | {"LSLAPICFG": str(tmp_path / "lsl.cfg")},
        capture_output=True,
        text=True,
        timeout=300,
        check=False,
    )
    assert done.returncode == 0, done.stderr
    found = json.loads(done.stdout)
    assert "Jo's arm\" (type EEG, 8 channels at 2000 Hz)" in found.pop("unknown")
    assert "Jo's arm" in found.pop("lost") and "lsl:Jo's arm" in found.pop("listed")
    assert found == {
        "equal": True,
        "fs": 2000,
        "channels": list("abcdefg"),
        "units": ["uV"] * 7,
        "n_skipped": 1,
    }
