// The list of this session's takes, newest first, and the picture of one.
import { byId, make, write } from "./dom.js";
import { drawTake } from "./oscilloscope.js";

const names = new Map(); // of the takes, by their files

export const numberOf = (file) => Number(file.split("/").at(-1).match(/\d+/)?.[0]);

function line({ file, label, kept }, position, isPrompting, isDoubted) {
  const name = `${numberOf(file)}. ${label}`;
  names.set(file, name);
  const actions = [["show", "See"], kept ? ["take back", "Take back"] : ["put back", "Put back"]];
  if (!isPrompting) actions.push(["record again", "Record again"]);
  if (!isPrompting && kept && position) actions.push(["new session", "Sensor moved before this"]);
  const item = make("li");
  item.classList.toggle("aside", !kept);
  item.append(make("span", name + (!kept ? " (set aside)" : isDoubted ? " (misjudged)" : "")));
  actions.forEach(([request, words], place) => {
    const button = Object.assign(make("button", words), { name: request, value: file, id: `${file} ${place}` });
    button.setAttribute("aria-label", `${words}: ${name}`);
    item.append(button);
  });
  return item;
}

export function showTakes(takes, session, isPrompting, doubted) {
  write("session", `The takes of session ${session}`);
  byId("take").hidden = true;
  const lines = takes.map((take, position) => line(take, position, isPrompting, doubted.includes(take.file)));
  byId("take-list").replaceChildren(...lines.reverse());
}

export function showTake(file, columns) {
  byId("take").hidden = false;
  const scale = drawTake(columns);
  write("take-words", `Take ${names.get(file)}. Each row reaches ±${+scale.toPrecision(2)}.`);
  byId("take").scrollIntoView({ block: "nearest" });
}
