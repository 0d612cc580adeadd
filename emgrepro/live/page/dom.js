// Text reaches the page only through these, so that a gesture's name can never become markup.
export const byId = (id) => document.getElementById(id);

export function make(tag, text = "") {
  const element = document.createElement(tag);
  element.textContent = text;
  return element;
}

export function write(id, text) {
  if (byId(id).textContent !== text) byId(id).textContent = text;
}

export function row(cells) {
  const element = make("tr");
  element.append(...cells);
  return element;
}

// A button that is disabled outright would lose the keyboard's focus. The lab says why it refuses.
export const dim = (button, isDim) => button.setAttribute("aria-disabled", isDim);

export const percent = (value) => (value == null ? "not known" : `${value.toFixed(1)}%`);
