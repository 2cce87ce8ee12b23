// Keeps the form's fields and the draft in step.

import { draft, get, set, unshown } from "./draft.js";

export const one = (selector) => document.querySelector(selector);
export const all = (selector) => [...document.querySelectorAll(selector)];

export function make(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children);
  return element;
}

const PLAIN_NUMBER = /^[+\-−]?[\d.,\s]*\d[.,]?$/;
// Each field of an element: its label, its unit, and the types for which it is offered while empty.
const ELEMENT_FIELDS = {
  length: ["Length", "length", /pipe/],
  rise: ["Rise", "length", /pipe/],
  size: ["New size", "", /reducer/],
  style: ["Style", "", /reducer/],
  count: ["Count", "", /elbow|tee|valve|fitting/],
  k: ["Own K", "", /entrance|elbow|tee|valve|fitting/],
  loss: ["Loss", "pressure", /strainer|control|fitting/],
  fouled_loss: ["When fouled", "pressure", /strainer/],
};
const CURVE_COLUMNS = {
  flow: ["Flow", "flow"],
  head: ["Head", "length"],
  npshr: ["NPSHr", "length"],
  efficiency: ["Efficiency", "%"],
  power: ["Power", "power"],
};
export const choices = { elements: {}, styles: [] };

function unitOf(input) {
  const names = draft.unitNames[draft.units], kind = input.dataset.unit;
  return { absolute: names.pressure + "a", gauge: names.pressure + "g" }[kind] ?? names[kind] ?? kind;
}

function showUnit(input) {
  const text = input.value.trim(), isBare = !text || PLAIN_NUMBER.test(text);
  input.nextElementSibling.textContent = isBare && (text || !input.dataset.lookedUp) ? unitOf(input) : "";
}

function show(control) {
  const value = get(control.dataset.path);
  control.disabled = typeof value === "object" && value !== null;
  const text = control.disabled ? "a curve, which is kept" : String(value ?? "");
  if (control.tagName === "SELECT") {
    if (![...control.options].some((option) => option.value === text)) control.append(make("option", {}, text));
    control.value = text;
    return;
  }
  const unit = " " + unitOf(control), figure = text.slice(0, -unit.length);
  control.value = text.endsWith(unit) && PLAIN_NUMBER.test(figure) ? figure : text;
  showUnit(control);
  // A bare number from a file has no unit, and must not seem to have the usual one.
  if (control.value === text && text) control.nextElementSibling.textContent = "";
}

export function read(control) {
  const text = control.value.trim();
  let value = text || null;
  if (control.tagName === "INPUT") {
    if (PLAIN_NUMBER.test(text)) value = `${text} ${unitOf(control)}`.trim();
    showUnit(control);
  } else if (text && control.dataset.type === "flag") {
    value = text === "true";
  }
  set(control.dataset.path, value);
}

function entry(path, unit, attributes = {}) {
  const input = make("input", { "data-path": path, "data-unit": unit, autocomplete: "off", ...attributes });
  return make("span", { class: "entry" }, input, make("span", { class: "unit" }));
}

function menu(path, options) {
  const items = options.map((value) => make("option", { value }, value.replaceAll("_", " ")));
  return make("select", { "data-path": path }, ...items);
}

const labelled = (label, control) => make("label", {}, make("span", {}, label), control);

function rowButton(sign, label, list, index, move, enabled = true) {
  const data = { "data-list": list, "data-index": index, "data-move": move };
  return make("button", { type: "button", "aria-label": label, title: label, ...data, ...(enabled ? {} : { disabled: "" }) }, sign);
}

function elementRow(element, index, line) {
  const path = `suction.line.${index}`, name = `element ${index + 1}`;
  const fields = Object.entries(ELEMENT_FIELDS)
    .filter(([key, [, , types]]) => types.test(element?.type) || element?.[key] != null)
    .map(([key, [label, unit]]) =>
      labelled(label, key === "style" ? menu(`${path}.style`, ["", ...choices.styles]) : entry(`${path}.${key}`, unit)));
  const type = labelled(`Element ${index + 1}`, menu(`${path}.type`, Object.keys(choices.elements)));
  return make("li", { "data-holds": path },
    make("div", { class: "fields" }, type, ...fields),
    rowButton("↑", `Move ${name} up`, "suction.line", index, -1, index > 0),
    rowButton("↓", `Move ${name} down`, "suction.line", index, 1, index < line.length - 1),
    rowButton("×", `Remove ${name}`, "suction.line", index, 0));
}

function curveRow(_, index) {
  const cells = Object.entries(CURVE_COLUMNS).map(([key, [label, unit]]) =>
    make("td", {}, entry(`pump.curve.${index}.${key}`, unit, { "aria-label": `${label}, point ${index + 1}` })));
  return make("tr", {}, ...cells, make("td", {}, rowButton("×", `Remove point ${index + 1}`, "pump.curve", index, 0)));
}

export const listAt = (path) => (Array.isArray(get(path)) ? get(path) : []);

function reveal(path, isWanted) {
  one(`[data-path="${path}"]`).closest("label").hidden = !isWanted;
}

export function fill() {
  one("#line").replaceChildren(...listAt("suction.line").map(elementRow));
  one("#curve tbody").replaceChildren(...listAt("pump.curve").map(curveRow));
  const names = draft.unitNames[draft.units];
  const headings = Object.values(CURVE_COLUMNS).map(([label, unit]) => make("th", {}, `${label} (${names[unit] ?? unit})`));
  one("#curve thead").replaceChildren(make("tr", {}, ...headings, make("td")));
  all("[data-path]").forEach(show);
  one(`[name=units][value=${draft.units}]`).checked = true;
  for (const [id, path] of [["#liquid", "fluid.name"], ["#vessel", "suction.source_pressure"]]) {
    const menu = one(id), value = String(get(path) ?? "").toLowerCase();
    menu.value = [...menu.options].find((option) => option.value.toLowerCase() === value)?.value ?? "";
    reveal(path, !menu.value);
  }
  reveal("suction.subcooled", !one("#vessel").value || get("suction.subcooled") != null);
  reveal("fluid.concentration", /glycol|^m[ep]g$/i.test(get("fluid.name")) || get("fluid.concentration") != null);
  reveal("fluid.specific_gravity", !one("#liquid").value || get("fluid.specific_gravity") != null);
  const kept = unshown(all("[data-path]:not(:disabled)").map((control) => control.dataset.path));
  one("#kept").textContent = kept.length ? `Not shown here, but kept and counted in the review: ${kept.join(", ")}.` : "";
}

export function showLookedUp(values) {
  for (const name of ["density", "vapor_pressure", "viscosity"]) {
    const input = one(`[data-path="fluid.${name}"]`);
    input.placeholder = input.dataset.lookedUp = values[name] ?? "";
    if (!input.value) showUnit(input);
  }
}

// Each at its own field, or else at the row or table that holds it.
export function showProblems(problems) {
  all("#form .problem").forEach((note) => note.remove());
  for (const control of all("[aria-invalid]")) {
    control.removeAttribute("aria-invalid");
    control.removeAttribute("aria-describedby");
  }
  problems.forEach(({ path, message }, index) => {
    const note = make("span", { class: "problem", id: `problem-${index}` }, message.split(" Example: ")[0]);
    const control = all("[data-path]").find((control) => control.dataset.path === path);
    control?.setAttribute("aria-invalid", "true");
    control?.setAttribute("aria-describedby", note.id);
    const holder = all("[data-holds]").findLast((holder) => `${path}.`.startsWith(holder.dataset.holds + "."));
    (control?.closest("label, td") ?? holder)?.append(note);
  });
}
