// How each part of the lab's state looks.
import { byId, make, percent, row, write } from "./dom.js";
import { keyName } from "./keys.js";
import { numberOf } from "./takes.js";

const WAYS = { left: "← Left", right: "→ Right", up: "↑ Up", down: "↓ Down" };
const PHASES = { relax: "Relax. Next comes:", start: "Now make it:", hold: "Recording. Hold it:" };

export function showSource(source) {
  document.body.classList.toggle("simulated", Boolean(source.arm));
  document.body.classList.toggle("replay", source.replay);
  byId("simulated").hidden = !source.simulated;
  const turned = source.arm?.turned ? ` Electrode shift: ${source.arm.turned} of 8 places.` : "";
  write("source", `From ${source.name}: ${source.channel_count} at ${source.fs} Hz.${turned}`);
  if (source.arm) byId("fault").value = source.arm.fault;
}

export function showAlarm(id, text) {
  write(id, text);
  byId(id).hidden = !text;
}

export function showWarnings(warnings, nSkipped) {
  const skipped = nSkipped ? [`Garbled lines or samples skipped so far: ${nSkipped}.`] : [];
  byId("warnings").replaceChildren(...[...warnings, ...skipped].map((text) => make("li", text)));
}

export function showPrompt(prompt, keys, takes) {
  const spoilt = prompt.just_after_a_take ? takes.findLast((take) => take.kept)?.label : prompt.gesture;
  write("again", `That went wrong: “${spoilt}” again`);
  byId("prompt").className = prompt.phase;
  write("prompt-count", `Gesture ${prompt.number} of ${prompt.total}`);
  const isOver = prompt.gesture === null;
  write("prompt-words", isOver ? "Relax. That was the last." : PHASES[prompt.phase]);
  write("prompt-gesture", isOver ? "✓" : prompt.gesture);
  const key = !isOver && Object.hasOwn(keys, prompt.gesture) && keyName(keys[prompt.gesture]);
  const hint = key ? `Its key is ${key}` : "Hold no key";
  write("prompt-key", Object.keys(keys).length ? hint : "");
  byId("prompt-progress").value = prompt.progress;
}

export function showGestures(names) {
  byId("gestures").value = names.join("\n");
  byId("gestures").rows = Math.max(5, names.length);
}

export function showCounts(counts) {
  const each = Object.entries(counts).map(([gesture, n]) => `${gesture} × ${n}`);
  write("counts", each.length ? `Recorded: ${each.sort().join(", ")}.` : "");
  byId("where").hidden = !each.length;
}

export function showTicks(gestures) {
  const unticked = [...byId("ticks").querySelectorAll("input:not(:checked)")].map((box) => box.value);
  const labels = gestures.map((value) => {
    const label = make("label", ` ${value}`);
    label.prepend(Object.assign(make("input"), { type: "checkbox", value, checked: !unticked.includes(value) }));
    return label;
  });
  byId("ticks").replaceChildren(...labels);
}

export function showReport(report) {
  byId("report").hidden = !report;
  if (!report) return;
  const what = report.kind === "adapted" ? "After adapting, on the second round" : "On held-out repetitions";
  write("accuracy", `${what}: ${percent(report.accuracy)}`);
  const rivals = { ...report.rivals, Guessing: 100 / report.labels.length };
  byId("rivals").replaceChildren(
    ...Object.entries(rivals).map(([name, score]) => make("li", `${name}: ${percent(score)}`)),
  );
  const table = byId("confusions");
  table.tHead.replaceChildren(row(["", ...report.labels].map((label) => make("th", label))));
  table.tBodies[0].replaceChildren(
    ...report.confusions.map((counts, position) => {
      const total = counts.reduce((a, b) => a + b);
      const cells = counts.map((count) => {
        const cell = make("td", `${Math.round((100 * count) / total)}%`);
        cell.style.background = `rgb(86 180 233 / ${count / total})`;
        return cell;
      });
      return row([make("th", report.labels[position]), ...cells]);
    }),
  );
  write("note", report.note ?? "");
  write("saved", report.saved);
  const doubted = (report.doubted ?? []).map(numberOf).join(", ");
  showAlarm("doubted", doubted && `Takes that were mostly taken for another gesture, the worst first: ${doubted}. Look at ` +
    "them in step 2. Was the gesture wrong, or had the sensor moved?");
}

export function showMoves(labels, moving, keys) {
  byId("no-model").hidden = labels.length > 0;
  byId("steering").hidden = !labels.length;
  const byKey = (key) => moving.find((label) => Object.hasOwn(keys, label) && keys[label] === key);
  ["Left", "Right", "Up", "Down"].forEach((direction, position) => {
    const choice = byId("choices").elements[direction.toLowerCase()];
    choice.replaceChildren(new Option("(not used)", ""), ...labels.map((own) => new Option(own, own)));
    const hasItsPair = moving.length >= (position < 2 ? 2 : 4);
    const usual = moving.length >= 4 && byKey(`Arrow${direction}`);
    choice.value = hasItsPair ? usual || moving[position] : "";
  });
}

export function showDecision({ time, label, confidence }) {
  write("decision", label ?? "(unsure)");
  byId("decision").dataset.time = time;
  byId("confidence").value = confidence;
  write("percent", `confidence ${Math.round(100 * confidence)}%`);
}

export function showNoDecision() {
  write("decision", "(no signal)");
  write("percent", "");
  byId("confidence").value = 0;
}

export function showWays(moves, keys) {
  const ways = Object.entries(moves ?? {}).map(([way, gesture]) => {
    const key = Object.hasOwn(keys, gesture) ? ` (key ${keyName(keys[gesture])})` : "";
    return make("li", `${WAYS[way]}: ${gesture}${key}`);
  });
  byId("moves").replaceChildren(...ways, make("li", "Rest stops the dot"));
}

export function showTest(test) {
  byId("test").hidden = !test;
  byId("before-test").hidden = Boolean(test);
  if (!test) return;
  const words = test.waiting ? "Get ready." : test.inside ? "Rest there." : "Go!";
  write("test-words", `Target ${test.number} of ${test.total}. ${words}`);
  byId("field").classList.toggle("waiting", test.waiting);
  byId("field").classList.toggle("inside", test.inside);
  const [[x, y], [cx, cy], width] = [test.target, test.cursor, test.width];
  const square = { x: x - width / 2, y: -y - width / 2, width, height: width };
  for (const [name, value] of Object.entries(square)) byId("target").setAttribute(name, value);
  byId("cursor").setAttribute("cx", cx);
  byId("cursor").setAttribute("cy", -cy);
}

export function showResults(results) {
  byId("results").hidden = !results.length;
  const rows = results.map((own) => [
    own.n_windows,
    own.reject_below || "none",
    percent(own.offline),
    percent(own.completion),
    own.overshoots.toFixed(2),
    own.throughput.toFixed(2),
  ]);
  byId("results").tBodies[0].replaceChildren(
    ...rows.map((cells) => row(cells.map((text) => make("td", text)))),
  );
  byId("results").tBodies[0].lastChild?.scrollIntoView({ block: "nearest" });
}
