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
  if (underWay && !wasUnderWay && !isShown(byId(before.id))) opener = before.id;
  const step = [...document.querySelectorAll("main > section")].find(isShown);
  [byId(before.id), underWay, wasUnderWay && byId(opener), step].find(isShown).focus({ preventScroll: true });
  if (underWay && !wasUnderWay && document.activeElement === underWay) scrollTo(0, 0);
}
