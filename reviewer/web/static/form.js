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
// An element's fields in order, each with the types for which it is offered while it is empty.
const USUAL = {
  length: /pipe/, rise: /pipe/, size: /reducer/, style: /reducer/, count: /elbow|tee|valve|fitting/,
  k: /entrance|elbow|tee|valve|fitting/, loss: /strainer|control|fitting/, fouled_loss: /strainer/,
};
export const rows = { types: {}, element: {}, point: {} }; // the controls of the line and the curve

const unitOf = (input) => input.dataset[draft.units];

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

function entry(path, { si, us }, attributes = {}) {
  const input = make("input", { "data-path": path, "data-si": si, "data-us": us, autocomplete: "off", ...attributes });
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
  const fields = [...new Set([...Object.keys(USUAL), ...Object.keys(rows.element)])]
    .filter((key) => key !== "type" && (USUAL[key]?.test(element?.type) || element?.[key] != null))
    .map((key) => {
      const control = rows.element[key], at = `${path}.${key}`;
      return labelled(control.label, control.choices.length ? menu(at, ["", ...control.choices]) : entry(at, control));
    });
  const type = labelled(`Element ${index + 1}`, menu(`${path}.type`, rows.element.type.choices));
  return make("li", { "data-holds": path },
    make("div", { class: "fields" }, type, ...fields),
    rowButton("↑", `Move ${name} up`, "suction.line", index, -1, index > 0),
    rowButton("↓", `Move ${name} down`, "suction.line", index, 1, index < line.length - 1),
    rowButton("×", `Remove ${name}`, "suction.line", index, 0));
}

function curveRow(_, index) {
  const cells = Object.entries(rows.point).map(([key, control]) =>
    make("td", {}, entry(`pump.curve.${index}.${key}`, control, { "aria-label": `${control.label}, point ${index + 1}` })));
  return make("tr", {}, ...cells, make("td", {}, rowButton("×", `Remove point ${index + 1}`, "pump.curve", index, 0)));
}

export const listAt = (path) => (Array.isArray(get(path)) ? get(path) : []);

function reveal(path, isWanted) {
  one(`[data-path="${path}"]`).closest("label").hidden = !isWanted;
}

export function fill() {
  one("#line").replaceChildren(...listAt("suction.line").map(elementRow));
  one("#curve tbody").replaceChildren(...listAt("pump.curve").map(curveRow));
  const headings = Object.values(rows.point).map((control) => make("th", {}, `${control.label} (${control[draft.units]})`));
  one("#curve thead").replaceChildren(make("tr", {}, ...headings, make("td")));
  all("[data-path]").forEach(show);
  for (const more of all("#form details")) more.open ||= [...more.querySelectorAll("[data-path]")].some(({ value }) => value);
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
