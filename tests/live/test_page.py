"""The four steps in Chromium, and whom the server answers."""

import http.client
import os
import signal
from urllib.parse import urlsplit

import psutil
import pytest
from playwright.sync_api import expect

from emgrepro.cli import main
from emgrepro.study import read_folder

pytestmark = [pytest.mark.slow, pytest.mark.skipif(os.name != "posix", reason="sends signals")]
MARKUP = "<img src=x onerror=alert(1)>"
# It sees only what a student sees, and presses keys. In the page, it is never late.
STUDENT = """() => {
  const KEYS = { "←": "ArrowLeft", "→": "ArrowRight", "↑": "ArrowUp", "↓": "ArrowDown" };
  const part = (id) => document.getElementById(id);
  const at = (id, name) => Number(part(id).getAttribute(name));
  const press = (type, key) =>
    document.body.dispatchEvent(new KeyboardEvent(type, { key, bubbles: true }));
  let held;
  function wanted() {
    if (!part("prompt").hidden) {
      const isDue = !part("prompt-words").textContent.startsWith("Relax");
      return isDue ? KEYS[part("prompt-key").textContent.at(-1)] : undefined;
    }
    if (part("test").hidden || part("test-words").textContent.includes("ready")) return;
    const half = at("target", "width") / 2;
    const gap = at("target", "x") + half - at("cursor", "cx");
    if (Math.abs(gap) > half) return gap > 0 ? "ArrowRight" : "ArrowLeft";
  }
  new MutationObserver(() => {
    const key = wanted();
    if (key === held) return;
    if (held) press("keyup", held);
    if (key) press("keydown", key);
    held = key;
  }).observe(document.body, { subtree: true, childList: true, attributes: true });
}"""
# It counts the lab's frames, so that a test can wait until the page has drawn the next one.
FRAMES = """window.nFrames = 0;
window.WebSocket = class extends WebSocket {
  constructor(address) {
    super(address);
    const next = (type) =>
      new Promise((resolve, reject) => {
        const alarm = setTimeout(() => reject(new Error(`no ${type} came`)), 120000);
        this.addEventListener(type, () => resolve(clearTimeout(alarm)), { once: true });
      });
    window.connected = next("open");
    this.addEventListener("message", ({ data }) => (nFrames += "state" in JSON.parse(data)));
    window.frameAfter = async (n) => {
      while (nFrames <= n) await next("message");
    };
  }
};"""


class Visit:
    """A tab on the lab's page. ``tick`` moves the lab on by a tenth of a second."""

    def __init__(self, tab, address, tick):
        self.tab, self._tick = tab, tick
        tab.add_init_script(FRAMES)
        tab.goto(address)
        tab.evaluate("connected")

    def run_until(self, selector, text=None, *, tick=None):
        """Frame by frame, until that part of the page shows, with that text in it."""
        for _ in range(5000):
            if self.tab.locator(selector, has_text=text).first.is_visible():
                return
            n_frames = self.tab.evaluate("nFrames")
            (tick or self._tick)()
            self.tab.evaluate("frameAfter", n_frames)
        pytest.fail(f"{selector} never showed {text!r}")

    def start_recording(self, gestures, rounds):
        self.tab.get_by_role("button", name="2. Record").click()
        self.run_until("#source", "channels")
        self.tab.get_by_label("Gestures, one on each line").fill("\n".join(gestures))
        self.tab.get_by_label("Rounds").fill(str(rounds))
        self.tab.get_by_label("Seconds each").fill("1")
        self.tab.get_by_role("button", name="Start recording").click()
        self.run_until("#prompt")


def test_a_student_goes_from_the_command_to_a_finished_target_test(served, new_tab, tmp_path):
    process, address = served()
    tab = new_tab(address)
    visit = Visit(tab, address, lambda: process.pass_time(0.1))
    visit.run_until("#simulated", "SIMULATED DATA")
    expect(tab.locator("#source")).to_have_text("From the simulator: 8 channels at 1000 Hz.")
    tab.get_by_label("See what a fault looks like").select_option("hum")
    visit.run_until("#warnings", "Mains interference")
    tab.get_by_label("See what a fault looks like").select_option("none")

    tab.evaluate(STUDENT)
    visit.start_recording(["rest", "flexion", MARKUP], 3)
    visit.run_until("#counts")
    assert tab.inner_text("#counts") == f"Recorded: {MARKUP} × 3, flexion × 3, rest × 3."

    tab.get_by_role("button", name="Next: train").click()
    tab.get_by_role("button", name="Train", exact=True).click()
    visit.run_until("#accuracy", "held-out")
    assert tab.locator("#confusions tbody th").all_inner_texts() == [MARKUP, "flexion", "rest"]
    offline = tab.inner_text("#accuracy").split()[-1]
    assert float(offline[:-1]) > 70

    tab.get_by_role("button", name="Next: steer").click()
    tab.keyboard.down("ArrowRight")
    visit.run_until("#decision", MARKUP)
    tab.keyboard.up("ArrowRight")
    tab.get_by_role("button", name="Start the target test").click()
    visit.run_until("#results td")
    assert tab.locator("#results td").count() == 6
    *_, shown_offline, completion, _, throughput = tab.locator("#results td").all_inner_texts()
    assert shown_offline == offline and float(completion[:-1]) > 0 and float(throughput) > 0

    tab.get_by_role("button", name="3. Train").click()
    tab.get_by_role("button", name="Turn the simulated armband").click()
    tab.get_by_role("button", name="Adapt", exact=True).click()
    visit.run_until("#accuracy", "After adapting")
    assert tab.locator("img").count() == 0
    tab.set_viewport_size({"width": 360, "height": 740})
    assert tab.evaluate("document.documentElement.scrollWidth") <= 360

    process.send_signal(signal.SIGINT)
    expect(tab.locator("#outage")).to_contain_text("has ended")
    assert "Traceback" not in process.communicate(timeout=60)[1] and process.returncode == 130
    folder, report = tmp_path / "emgrepro-simulated", tmp_path / "report"
    assert main(["evaluate", str(folder), "--out", str(report)]) == 0
    assert "new-session" in (report / "results.csv").read_text(encoding="utf-8")


def test_a_take_is_mended_by_keyboard_and_all_feedback_fits_a_low_window(served, new_tab):
    process, address = served("--fs", 200)
    tab = new_tab(address)
    tab.set_viewport_size({"width": 1280, "height": 590})
    visit = Visit(tab, address, lambda: process.pass_time(0.1))
    tab.evaluate(STUDENT)
    visit.start_recording(["Rest", "flexion", "extension"], 2)
    expect(tab.locator("#prompt")).to_be_focused()
    visit.run_until("#prompt-count", "Gesture 2 of 6")
    visit.run_until("#prompt-words", "Recording")
    tab.keyboard.press("Backspace")
    visit.run_until("#take-list", "(set aside)")
    visit.run_until("#counts")
    assert tab.inner_text("#counts") == "Recorded: Rest × 2, extension × 2, flexion × 2."
    expect(tab.locator("#start-recording")).to_be_focused()
    tab.get_by_role("button", name="See: 1.").press("Enter")
    visit.run_until("#take-words", "Take 1.")
    tab.get_by_role("button", name="Put back: 1.").press("Enter")
    visit.run_until("#message", "counts again")
    expect(tab.get_by_role("button", name="Take back: 1.")).to_be_focused()
    tab.keyboard.press("Enter")

    tab.get_by_role("button", name="3. Train").click()
    tab.get_by_role("button", name="Train", exact=True).press("Enter")
    visit.run_until("#accuracy", "held-out")
    expect(tab.locator("#start-training")).to_be_focused()
    expect(tab.locator("#accuracy")).to_be_in_viewport(ratio=1)
    tab.get_by_role("button", name="4. Steer").click()
    tab.get_by_role("button", name="Start the target test").click()
    visit.run_until("#moves", "Left: flexion")
    for part in ("#decision", "#test-words", "#field", "#moves", "#keys"):
        expect(tab.locator(part)).to_be_in_viewport(ratio=0.99)


def test_four_ways_stand_beside_the_field_and_no_stray_key_spoils_a_take(served, new_tab, tmp_path):
    process, address = served("--fs", 200)
    tab = new_tab(address)
    tab.set_viewport_size({"width": 1280, "height": 590})
    visit = Visit(tab, address, lambda: process.pass_time(0.1))
    gestures = ["rest", "flexion", "extension", "hand open", "hand close", "pinch"]
    visit.start_recording(gestures, 2)
    visit.run_until("#counts", "rest × 2")
    visit.run_until("#record")
    assert tab.get_attribute("#gestures", "rows") == "6"
    tab.get_by_role("button", name="3. Train").click()
    tab.get_by_role("button", name="Train", exact=True).click()
    visit.run_until("#accuracy", "held-out")
    tab.get_by_role("button", name="4. Steer").click()
    tab.get_by_role("button", name="Start the target test").click()
    visit.run_until("#moves", "Down: hand close")
    for part in ("#decision", "#field", "#moves"):
        expect(tab.locator(part)).to_be_in_viewport(ratio=0.99)
    expect(tab.get_by_role("button", name="2. Record")).to_be_disabled()
    for key in ("Backspace", "r", "Escape"):
        tab.keyboard.press(key)
    visit.run_until("#before-test")
    assert len(read_folder(tmp_path / "emgrepro-simulated").files) == 12


def test_a_closed_tab_an_unplugged_device_and_ctrl_c_lose_no_finished_recording(
    served, new_tab, board, tmp_path, rng
):
    def lines(seconds):
        return b"".join(b"%d,512\n" % x for x in rng.normal(512, 50, round(200 * seconds)))

    def tick(seconds_of_signal=0.1):
        process.pass_time(0.1)
        if board.is_plugged:
            board.send(lines(seconds_of_signal))

    def trickle():
        """The prompts go by the signal's time, and so all but stand still."""
        tick(0.005)

    def in_the_third_gesture(visit):
        visit.start_recording(["rest", "fist"], 5)
        board.send(lines(2 * 3.5 + 1.7))  # two whole gestures, and the third up to its cue
        visit.run_until("#prompt-count", "Gesture 3 of 10")
        return len(list(tmp_path.glob("emgrepro-live/session-1/*")))

    board.greet(lines(0.5) + b"12,\xff\n")
    process, address = served("--source", f"serial:{board.port}", "--fs", 200)
    visit = Visit(new_tab(address), address, trickle)
    tab = visit.tab
    visit.run_until("#warnings", "No signal on channel 2", tick=tick)
    expect(tab.locator("#warnings")).to_contain_text("Garbled")
    expect(tab.get_by_text("SIMULATED DATA")).to_be_hidden()
    expect(tab.get_by_text("unplug the laptop's charger")).to_be_visible()

    forgotten = Visit(new_tab(address), address, trickle)
    in_the_third_gesture(visit)
    visit.run_until("#prompt-words", "Now make it")
    tab.get_by_role("button", name="That went wrong").click()
    visit.run_until("#prompt-words", "Relax")
    assert tab.inner_text("#prompt-count") == "Gesture 3 of 10"
    board.send(lines(3.5 + 0.1))
    visit.run_until("#prompt-count", "Gesture 4 of 10")
    tab.get_by_role("button", name="That went wrong").click()
    visit.run_until("#prompt-count", "Gesture 3 of 10")
    tab.close()
    visit = forgotten
    visit.run_until("#message", "The page was closed")

    in_the_third_gesture(visit)
    board.unplug()
    visit.run_until("#message", "The signal broke off")
    expect(visit.tab.locator("#outage")).to_be_visible()
    board.plug()
    visit.run_until("body:has(#outage[hidden])", tick=tick)

    n_finished = in_the_third_gesture(visit)
    process.send_signal(signal.SIGINT)
    assert process.wait(60) == 130
    assert (n_finished, len(read_folder(tmp_path / "emgrepro-live").files)) == (7, 6)


def test_a_replay_is_shown_as_one_and_repeats_without_an_alarm(served, new_tab, trained):
    recording = min(trained[0].glob("session-1/*"))
    process, address = served("--source", f"replay:{recording}", "--model", trained[1])
    tab = new_tab(address)

    def tick():
        assert not tab.text_content("#outage")
        process.pass_time(0.1)

    visit = Visit(tab, address, tick)
    visit.run_until("text=played over and over")
    expect(tab.get_by_text("SIMULATED DATA")).to_be_visible()
    expect(tab.get_by_text("unplug the laptop's charger")).to_be_hidden()
    visit.run_until("body:has(#decision[data-time^='4'])")  # the recording lasts 1.5 s


def test_the_server_answers_only_its_own_page_on_loopback(served):
    process, address = served()
    place = urlsplit(address)
    lab = psutil.Process(process.pid)
    connections = lab.net_connections() if psutil.version_info >= (6,) else lab.connections()
    listening = [own for own in connections if own.status == "LISTEN"]
    assert [own.laddr.ip for own in listening] == ["127.0.0.1"]

    def answer(path, **headers):
        connection = http.client.HTTPConnection("127.0.0.1", place.port, timeout=60)
        connection.request("GET", path, headers=headers)
        response = connection.getresponse()
        connection.close()
        return response

    def socket_status(path=place.path, **headers):
        greeting = {"Upgrade": "websocket", "Connection": "Upgrade", "Sec-WebSocket-Version": "13"}
        greeting["Sec-WebSocket-Key"] = "AAAAAAAAAAAAAAAAAAAAAA=="
        return answer(f"{path}socket", **greeting, **headers).status

    own, stranger = f"http://{place.netloc}", f"localhost.example:{place.port}"
    assert "frame-ancestors 'none'" in answer(place.path).getheader("Content-Security-Policy")
    assert (answer(place.path).status, socket_status(Origin=own)) == (200, 101)
    assert answer("/").status == socket_status("/", Origin=own) == 404
    assert answer(f"{place.path}../_lab.py").status == 403
    assert answer(place.path, Host=stranger).status == 404
    assert socket_status(Host=stranger, Origin=f"http://{stranger}") == 404
    for origin in ("http://page.example", "null", f"http://127.0.0.1:{place.port + 1}"):
        assert socket_status(Origin=origin) == 403
