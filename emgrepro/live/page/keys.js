// The keys, and the buttons beside them, that make the simulated arm move.
import { byId, make } from "./dom.js";

const ARROWS = { ArrowLeft: "←", ArrowRight: "→", ArrowUp: "↑", ArrowDown: "↓" };
export const keyName = (key) => ARROWS[key] ?? key;

// A list that was reached by the keyboard needs the keys. One that was clicked has no use for them.
let cameByTab = false;
addEventListener("keydown", ({ key }) => (cameByTab ||= key === "Tab"), true);
addEventListener("pointerdown", () => (cameByTab = false), true);

export function isTyping({ target }) {
  return target.matches("textarea, input:not([type=checkbox])") || (cameByTab && target.matches("select"));
}

export function listenToKeys(tellArm) {
  let held = []; // the latest is the one that counts
  const buttons = () => [...byId("keys").children];

  function change(key, isDown) {
    held = held.filter((other) => other !== key);
    if (isDown) held.push(key);
    for (const button of buttons()) button.classList.toggle("held", button.value === held.at(-1));
    tellArm(held.at(-1) ?? null);
  }

  addEventListener("keydown", (event) => {
    if (isTyping(event) || !buttons().some((button) => button.value === event.key)) return;
    event.preventDefault();
    if (!event.repeat) change(event.key, true);
  });
  addEventListener("keyup", ({ key }) => held.includes(key) && change(key, false));
  addEventListener("blur", () => held.forEach((key) => change(key, false)));
  byId("keys").addEventListener("pointerdown", ({ target }) => {
    if (!target.value) return;
    change(target.value, true);
    for (const end of ["pointerup", "pointercancel"]) {
      addEventListener(end, () => change(target.value, false), { once: true });
    }
  });
}

export function showKeys(keys) {
  const buttons = Object.entries(keys).map(([gesture, key]) =>
    Object.assign(make("button", `${keyName(key)} ${gesture}`), { value: key, tabIndex: -1 }),
  );
  byId("keys").replaceChildren(...buttons);
}
