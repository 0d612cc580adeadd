// Joins the page to the lab. The lab holds all the state, so a tab may come and go.
import { byId, dim, write } from "./dom.js";
import { keepingFocus } from "./focus.js";
import { isTyping, listenToKeys, showKeys } from "./keys.js";
import { drawScope } from "./oscilloscope.js";
import { showTake, showTakes } from "./takes.js";
import * as views from "./views.js";

const STEPS = ["look", "record", "train", "steer"];
const socket = new WebSocket(new URL("socket", location).href.replace(/^http/, "ws"));
const lastShown = new Map();
let step = STEPS.includes(location.hash.slice(1)) ? location.hash.slice(1) : "look";
let isPrompting = false;
let isTesting = false;

function ask(request) {
  if (socket.readyState === WebSocket.OPEN) socket.send(JSON.stringify(request));
}

function showStep() {
  byId("prompt").hidden = !isPrompting;
  for (const name of STEPS) byId(name).hidden = isPrompting || name !== step;
  byId("takes").hidden = !(isPrompting || step === "record") || !byId("take-list").firstChild;
  byId("sessions").hidden = isPrompting || step !== "record";
  for (const button of document.querySelectorAll("nav button")) {
    if (button.dataset.step === step) button.setAttribute("aria-current", "step");
    else button.removeAttribute("aria-current");
    dim(button, isTesting && button.dataset.step !== step);
  }
}

// Redrawing what has not changed would wipe out what the user is typing or choosing.
function onChange(name, show, ...values) {
  const text = JSON.stringify(values);
  if (lastShown.get(name) === text) return;
  lastShown.set(name, text);
  show(...values);
}

function showState(state) {
  onChange("source", views.showSource, state.source);
  onChange("keys", showKeys, state.keys);
  onChange("gestures", views.showGestures, state.gestures);
  onChange("warnings", views.showWarnings, state.warnings, state.skipped);
  onChange("counts", views.showCounts, state.counts);
  onChange("takes", showTakes, state.takes, state.session, Boolean(state.prompt), state.report?.doubted ?? []);
  onChange("ticks", views.showTicks, state.gestures.filter((name) => Object.hasOwn(state.counts, name)));
  onChange("ways", views.showWays, state.test?.moves, state.keys);
  onChange("report", views.showReport, state.report);
  onChange("moves", views.showMoves, state.labels, state.moving, state.keys);
  onChange("results", views.showResults, state.results);
  onChange("windows", (n) => (byId("windows").value = n), state.settings.n_windows);
  onChange("needed", (least) => (byId("needed").value = least), state.settings.reject_below);
  views.showAlarm("outage", state.outage);
  if (state.outage) views.showNoDecision();
  views.showAlarm("message", state.message);
  views.showTest(state.test);
  if (state.prompt) views.showPrompt(state.prompt, state.keys, state.takes);
  byId("rejoin").hidden = state.session === 1;
  byId("outdated").hidden = !state.is_outdated;
  write("folder", state.folder);
  write("training", state.training ? "Training…" : "");
  const isBusy = Boolean(state.prompt || state.test || state.training);
  for (const id of ["start-recording", "new-session", "afresh", "start-training", "start-test"]) dim(byId(id), isBusy);
  dim(byId("adapt"), isBusy || !state.adaptable);
  isPrompting = Boolean(state.prompt);
  isTesting = Boolean(state.test);
  if (isTesting) step = "steer";
  showStep();
}

socket.addEventListener("message", ({ data }) => {
  const { state, columns, decisions, test, take } = JSON.parse(data);
  if (decisions) {
    views.showDecision(decisions.at(-1));
    keepingFocus(() => views.showTest(test));
  } else if (take) {
    showTake(take, columns);
  } else {
    keepingFocus(() => showState(state));
    drawScope(columns, state.source.channels.length);
  }
});
socket.addEventListener("close", () => {
  views.showAlarm("outage", "The lab has ended. Your finished recordings are kept.");
  views.showNoDecision();
});

for (const button of document.querySelectorAll("[data-step]")) {
  button.addEventListener("click", () => {
    step = button.dataset.step;
    history.replaceState(null, "", `#${step}`);
    keepingFocus(showStep);
  });
}
for (const button of document.querySelectorAll(".stop")) {
  button.addEventListener("click", () => ask({ do: "stop" }));
}
byId("plan").addEventListener("submit", (event) => {
  event.preventDefault();
  const [rounds, seconds] = [byId("rounds").valueAsNumber, byId("seconds").valueAsNumber];
  ask({ do: "record", gestures: byId("gestures").value, rounds, seconds });
});
byId("choices").addEventListener("submit", (event) => {
  event.preventDefault();
  const chosen = [...new FormData(event.target)].filter(([, gesture]) => gesture);
  ask({ do: "test", moves: Object.fromEntries(chosen) });
});
for (const id of ["windows", "needed"]) {
  byId(id).addEventListener("change", () => {
    ask({ do: "smooth", windows: +byId("windows").value, confidence: +byId("needed").value });
  });
}
byId("fault").addEventListener("change", ({ target }) => ask({ do: "spoil", fault: target.value }));
byId("start-training").addEventListener("click", () => {
  const ticked = [...byId("ticks").querySelectorAll(":checked")].map((box) => box.value);
  ask({ do: "train", gestures: ticked.join("\n") });
});
byId("again").addEventListener("click", () => ask({ do: "again" }));
byId("take-list").addEventListener("click", ({ target }) => {
  if (target.name) ask({ do: target.name, file: target.value });
});
addEventListener("keydown", (event) => {
  if (event.key === "Escape") ask({ do: "stop" });
  if (isTyping(event) || event.repeat || event.ctrlKey || event.metaKey || event.altKey) return;
  if (isTesting) return; // a hand that steers by the keys may well stray
  if (event.key === "Backspace") ask({ do: "take back", file: null });
  if (event.key.toLowerCase() === "r") ask({ do: "again" });
});
byId("new-session").addEventListener("click", () => ask({ do: "new session", file: null }));
byId("rejoin").addEventListener("click", () => ask({ do: "rejoin" }));
byId("afresh").addEventListener("click", () => ask({ do: "start afresh" }));
byId("adapt").addEventListener("click", () => ask({ do: "adapt" }));
byId("turn").addEventListener("click", () => ask({ do: "turn" }));
listenToKeys((key) => ask({ do: "hold", key }));
showStep();
