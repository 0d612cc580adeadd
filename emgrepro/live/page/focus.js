// The keyboard's focus outlasts a change that hides or redraws the control which has it.
import { byId } from "./dom.js";

const isShown = (element) => Boolean(element?.getClientRects().length);
let opener = ""; // the control that began the prompts or the test, and gets the focus back

export function keepingFocus(change) {
  const before = document.activeElement;
  change();
  if (before === document.body || isShown(before)) return;
  const underWay = [byId("prompt"), byId("test")].find(isShown);
  const wasUnderWay = before.closest("#prompt, #test");
  if (underWay && !wasUnderWay && !isShown(byId(before.id))) opener = (before.form?.querySelector("button") ?? before).id;
  const step = [...document.querySelectorAll("main > section")].find(isShown);
  const next = [byId(before.id), underWay, wasUnderWay && byId(opener), step].find(isShown);
  const isSection = next.matches("section, div");
  next.focus({ preventScroll: isSection });
  if (isSection) scrollTo(0, 0);
}
