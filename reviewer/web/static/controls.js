// One control for one field.

import { make, option } from "./dom.js";
import { definition, work } from "./work.js";

const PLAIN_NUMBER = /^[+\-−]?[\d.,\s]*\d[.,]?$/;
const WORDS = { true: "yes", false: "no" };
const WAIVER_WORDS = { rule: () => definition.rules, proposal: () => work.offers.map(({ name }) => `bids/${name}`) };
const inWords = (choice) => WORDS[choice] ?? choice.replaceAll("_", " ");

export function showUnit(input) {
  const text = input.value.trim(), isBare = text ? PLAIN_NUMBER.test(text) : !input.placeholder;
  input.nextElementSibling.textContent = isBare ? input.dataset.unit : "";
}

// A figure takes the unit beside it, unless it has one of its own.
function entry(field, value, change, attributes) {
  const unit = field[work.units], text = String(value ?? ""), figure = text.slice(0, -unit.length - 1);
  const id = `words-${field.name}`, words = WAIVER_WORDS[field.name]?.() ?? field.words;
  const input = make("input", { ...attributes, "data-unit": unit, autocomplete: "off", spellcheck: "false", list: words.length > 0 && id });
  const box = make("span", { class: "entry" }, input, make("span", { class: "unit" }));
  if (words.length) {
    document.getElementById(id)?.remove();
    document.body.append(make("datalist", { id }, ...words.map((word) => option(word))));
  }
  const hasUsualUnit = unit && text.endsWith(` ${unit}`) && PLAIN_NUMBER.test(figure);
  input.value = hasUsualUnit ? figure : text;
  if (hasUsualUnit || !text) showUnit(input); // a bare number from a file must not seem to have the usual unit
  input.oninput = () => {
    const typed = input.value.trim();
    showUnit(input);
    change(PLAIN_NUMBER.test(typed) ? `${typed} ${unit}`.trim() : typed || null);
  };
  return box;
}

function menu(field, value, change, attributes) {
  const text = String(value ?? ""), choices = new Set([...field.choices, ...(text ? [text] : [])]);
  const select = make("select", attributes, option("", "not given"), ...[...choices].map((one) => option(one, inWords(one))));
  select.value = text;
  select.onchange = () => change(select.value === "" ? null : field.flag ? select.value === "true" : select.value);
  return select;
}

export const control = (field, ...rest) => (field.choices.length ? menu : entry)(field, ...rest);

// For a list of choices. "None of these" is an empty list, which says more than no list.
export function ticks(field, value, change, path) {
  const boxes = [...field.choices, ""].map((choice) => make("input", {
    type: "checkbox", value: choice, checked: Array.isArray(value) && (choice ? value.includes(choice) : !value.length),
  }));
  const group = make("div", { class: "ticks wide", role: "group", "aria-label": field.label, "data-holds": path },
    ...boxes.map((box) => make("label", {}, box, ` ${box.value ? inWords(box.value) : "none of these"}`)));
  group.onchange = ({ target }) => {
    for (const box of boxes) box.checked &&= box === target || (Boolean(box.value) && Boolean(target.value));
    const ticked = boxes.filter((box) => box.checked);
    change(ticked.length ? ticked.map((box) => box.value).filter(Boolean) : null);
  };
  return group;
}
