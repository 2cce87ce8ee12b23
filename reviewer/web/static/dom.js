// Small helpers for the document.

export const one = (selector, within = document) => within.querySelector(selector);
export const all = (selector, within = document) => [...within.querySelectorAll(selector)];

// An attribute that starts with "on" is a listener; one that is false or missing is left out.
export function make(tag, attributes = {}, ...children) {
  const isSvg = ["circle", "line", "polyline", "text"].includes(tag);
  const element = isSvg ? document.createElementNS("http://www.w3.org/2000/svg", tag) : document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) element[name] = value;
    else if (value !== false && value != null) element.setAttribute(name, value === true ? "" : value);
  }
  element.append(...children.filter((child) => child != null && child !== false));
  return element;
}

export const button = (text, onclick, attributes = {}) => make("button", { type: "button", onclick, ...attributes }, text);
export const option = (value, text = value) => make("option", { value }, text);
export const badge = (verdict) => make("span", { class: `verdict ${verdict}` }, verdict.replaceAll("_", " "));

// Files from a button's chooser, or dropped on an area.
export function takesFiles(chooser, input, area, take) {
  one(chooser).onclick = () => one(input).click();
  one(input).onchange = ({ target }) => {
    const files = [...target.files];
    target.value = "";
    if (files.length) take(files);
  };
  one(area).ondragover = () => one(area).classList.add("over");
  one(area).ondragleave = () => one(area).classList.remove("over");
  one(area).ondrop = (event) => {
    one(area).classList.remove("over");
    if (event.dataTransfer.files.length) take([...event.dataTransfer.files]);
  };
}

// Else a file that is dropped beside an area would replace the page.
for (const name of ["dragover", "drop"]) {
  addEventListener(name, (event) => event.dataTransfer.types.includes("Files") && event.preventDefault());
}
