// A form for a datasheet or an offer, made from the definitions of the fields.

import { control, ticks } from "./controls.js";
import { all, button, make, one } from "./dom.js";
import { ask, attempt } from "./server.js";
import { trace } from "./tracer.js";
import { COMMENTS, definition, get, set, work } from "./work.js";

const LONG_TABLE = 12; // rows
const ADVICE = { discharge: "Fill this in to have the head and the runout calculated. Leave it blank if you state them under Duty." };
const isFilled = (value) => value != null && (typeof value !== "object" || Object.keys(value).some((key) => key !== COMMENTS) || Array.isArray(value));
const isLine = (field) => field.fields[0].name === "type", isTable = (field) => field.fields[0].name === "flow";

// What one item of a list is called.
function singular(field) {
  const label = field.label.toLowerCase();
  return isTable(field) ? "point" : isLine(field) ? `${label} element`.replace("line ", "") : label.replace(/s$/, "");
}

// Of a pump other than the one under review, only the head is used.
const columnsOf = (field, path) => field.fields.filter(({ name }) =>
  name !== "notes" && (field.name !== "curve" || path === "pump.curve" || ["flow", "head"].includes(name)));

export class Form {
  // `changed` is told each path that changes. `hint` gives a remark for under a field, and `original` a file to trace.
  // `unknown` is shown for a key that has no value.
  constructor(selector, { data, fields, changed, hint = () => "", original = () => null, unknown = null }) {
    Object.assign(this, { element: one(selector), data, fields, changed, hint, original, unknown, folds: new Map() });
    this.element.onsubmit = (event) => event.preventDefault();
  }

  get(path) {
    const value = get(this.data(), path);
    return value === null ? this.unknown : value;
  }

  set(path, value) {
    set(this.data(), path, value);
    this.changed(path);
  }

  // Builds it again, and puts the keyboard on the first of `focus` that is there.
  fill(...focus) {
    const fields = this.fields(), own = fields.filter((field) => !field.fields && !field.list);
    const groups = fields.filter((field) => !own.includes(field)).sort((a, b) => b.usual - a.usual).map((field) => {
      const content = () => (field.list ? [this.field(field, field.name)] : this.section(field.fields, `${field.name}.`));
      const advice = ADVICE[field.name] && make("p", { class: "small wide" }, ADVICE[field.name]);
      if (field.usual) return make("fieldset", { "data-holds": field.name }, make("legend", {}, field.label), advice, ...content());
      return this.fold(field.name, field.label, isFilled(this.get(field.name)), content, "card");
    });
    this.element.replaceChildren(make("fieldset", {}, make("legend", {}, "General"), ...this.section(own, "")), ...groups);
    focus.map((selector) => one(`${selector}:enabled`, this.element)).find(Boolean)?.focus();
  }

  // What is folded away is built when it is first opened.
  fold(key, label, isOpen, content, kind = "wide") {
    const body = make("div", { class: "grid" }), details = make("details", { class: kind, "data-fold": key }, make("summary", {}, label), body);
    const build = () => details.open && !body.childElementCount && body.append(...content());
    details.open = this.folds.get(key) ?? isOpen;
    details.ontoggle = build;
    details.firstChild.onclick = () => {
      this.folds.set(key, !details.open);
    };
    build();
    return details;
  }

  // The usual fields and those that are filled in; then the rest, folded.
  section(fields, prefix) {
    const isShown = (field) => field.usual || isFilled(this.get(prefix + field.name)), isWide = (field) => Boolean(field.fields) && !field.single;
    const build = (some) => [...some].sort((a, b) => isWide(a) - isWide(b)).map((field) => this.field(field, prefix + field.name));
    const shown = fields.filter(isShown), rest = fields.filter((field) => !isShown(field));
    if (!fields.some((field) => field.usual) || rest.length < 2) return build(fields);
    return [...build(shown), this.fold(`${prefix}+`, "More", false, () => build(rest), "wide more")];
  }

  field(field, path) {
    const value = this.get(path), change = (next) => this.set(path, next);
    if (field.list && !field.fields) return ticks(field, value, change, path);
    if (field.list && (Array.isArray(value) || !field.single)) return this.list(field, path);
    if (field.fields && !field.list) {
      const isOpen = isFilled(value) ? !(field.name === "read_from" && this.element.id !== "form") : field.usual && path.split(".").length < 3;
      return this.fold(path, field.label, isOpen, () => this.section(field.fields, `${path}.`));
    }
    const hint = this.hint(path), input = control(field, value, change, { "data-path": path, title: field.help });
    const label = make("label", {}, make("span", {}, field.label), input, hint && make("span", { class: "hint" }, hint));
    return field.single ? make("div", {}, label, button("Give it at several flows", () => this.add(field, path), { class: "link" })) : label;
  }

  add(field, path) {
    const items = Array.isArray(this.get(path)) ? this.get(path) : [];
    this.set(path, [...items, isLine(field) ? { type: "pipe" } : {}]);
    this.folds.set(path, true);
    this.fill(`[data-path^="${path}.${items.length}."]`);
  }

  // A step of 0 removes the item.
  mover(path, index, step, name) {
    const items = this.get(path), [sign, verb] = { "-1": ["↑", `Move ${name} up`], 0: ["×", `Remove ${name}`], 1: ["↓", `Move ${name} down`] }[step];
    const move = () => {
      const [item] = items.splice(index, 1), to = Math.min(index + step, items.length - (step ? 0 : 1));
      if (step) items.splice(to, 0, item);
      this.set(path, items.length ? items : null);
      this.fill(`[data-item="${path}.${to}"][data-step="${step}"]`, `[data-item="${path}.${to}"]`, `[data-adds="${path}"]`);
    };
    const disabled = index + step < 0 || index + step >= items.length;
    return button(sign, move, { "aria-label": verb, title: verb, "data-item": `${path}.${index}`, "data-step": step, disabled });
  }

  list(field, path) {
    const items = Array.isArray(this.get(path)) ? this.get(path) : [], noun = singular(field);
    const adder = button(`Add ${/^[aeiou]/.test(noun) ? "an" : "a"} ${noun}`.replace("an other", "another"), () => this.add(field, path), { "data-adds": path });
    const holder = make("div", { class: "wide list", "data-holds": path });
    if (path.includes(".")) holder.append(make("h3", { title: field.help }, field.label));
    if (isTable(field)) {
      const table = () => [this.table(field, path, items)];
      if (items.length) holder.append(...(items.length > LONG_TABLE ? [this.fold(path, `${items.length} points`, false, table)] : table()));
      holder.append(make("div", { class: "bar" }, adder, ...(field.name === "curve" ? this.curveTools(field, path, holder) : [])));
    } else {
      holder.append(make("ol", {}, ...items.map((_, index) => this.item(field, path, index, `${noun} ${index + 1}`))), adder);
    }
    return holder;
  }

  item(field, path, index, name) {
    const at = `${path}.${index}`, type = this.get(`${at}.type`), takes = isLine(field) && definition.elements[type];
    const fields = field.fields.filter((own) => !takes || takes.includes(own.name) || isFilled(this.get(`${at}.${own.name}`)))
      .map((own) => (takes && definition.asked[type]?.includes(own.name) ? { ...own, usual: true } : own));
    const row = make("li", { "data-holds": at, "aria-label": name }, make("div", { class: takes ? "grid narrow" : "grid" }, ...this.section(fields, `${at}.`)),
      make("div", { class: "movers" }, ...(takes ? [-1, 1, 0] : [0]).map((step) => this.mover(path, index, step, name))));
    one(`[data-path="${at}.type"]`, row)?.addEventListener("change", () => {
      // What the new type does not take would only be refused.
      const kept = definition.elements[this.get(`${at}.type`)] ?? [];
      for (const own of field.fields) if (own.name !== "type" && !kept.includes(own.name)) delete this.get(at)[own.name];
      this.fill(`[data-path="${at}.type"]`);
    });
    return row;
  }

  table(field, path, items) {
    const columns = field.fields.filter((own) => columnsOf(field, path).includes(own) || items.some((item) => item?.[own.name]));
    const cell = (own, index) => {
      const at = `${path}.${index}.${own.name}`, attributes = { "data-path": at, "aria-label": `${own.label}, point ${index + 1}` };
      return make("td", {}, control(own, this.get(at), (next) => this.set(at, next), attributes));
    };
    const rows = items.map((_, index) =>
      make("tr", {}, ...columns.map((own) => cell(own, index)), make("td", {}, this.mover(path, index, 0, `point ${index + 1}`))));
    const headings = make("tr", {}, ...columns.map((own) => make("th", {}, own.label)), make("td"));
    return make("table", { class: "points wide", "aria-label": field.label }, make("thead", {}, headings), make("tbody", {}, ...rows));
  }

  curveTools(field, path, holder) {
    const use = (points) => {
      this.set(path, points);
      this.fill(`[data-adds="${path}"]`);
    };
    const paste = (text) => attempt("Reading the curve…", "The curve was not taken.", async () => use((await ask("/curve", { text })).curve));
    holder.onpaste = (event) => {
      const text = event.clipboardData.getData("text");
      if (!/\n./.test(text)) return;
      event.preventDefault();
      paste(text);
    };
    // A traced line replaces the same quantity, and leaves the others.
    const take = (name, points) => {
      const others = (Array.isArray(this.get(path)) ? this.get(path) : []).map(({ [name]: _, ...rest }) => rest);
      use([...others.filter((point) => Object.keys(point).some((key) => key !== "flow" && key !== COMMENTS)), ...points]);
    };
    const columns = columnsOf(field, path), owner = path === "pump.curve" ? this.data() : this.get(path.replace(/\.curve$/, ""));
    const order = columns.map((own) => `${own.label} (${own[work.units]})`).join(", ");
    return [
      button("Trace from a picture…", () => trace(columns, owner, this.original(), take), { "data-traces": path }),
      make("textarea", {
        rows: 1, class: "paste", placeholder: "Paste a curve from Excel here", title: `With its headings, or as ${order}`,
        "aria-label": `Paste a curve from Excel, with its headings or as ${order}`, onchange: ({ target }) => target.value.trim() && paste(target.value),
      }),
    ];
  }

  // Each at its own field, or else at the row or section that holds it.
  showProblems(problems) {
    all(".problem", this.element).forEach((note) => note.remove());
    for (const input of all("[aria-invalid]", this.element)) ["aria-invalid", "aria-describedby"].forEach((name) => input.removeAttribute(name));
    problems.forEach(({ path, message }, index) => {
      const note = make("span", { class: "problem wide", id: `${this.element.id}-problem-${index}` }, message.split(" Example: ")[0]);
      const input = all("[data-path]", this.element).find((input) => input.dataset.path === path);
      input?.setAttribute("aria-invalid", "true");
      input?.setAttribute("aria-describedby", note.id);
      const holder = all("[data-holds]", this.element).findLast((holder) => `${path}.`.startsWith(`${holder.dataset.holds}.`));
      (input?.closest("label, td") ?? holder)?.append(note);
    });
  }
}

// The paths in the data that no field stands for, such as a user's own x- keys.
export function unknownKeys(node, fields = definition.fields, prefix = "") {
  if (Array.isArray(node)) return node.flatMap((item, index) => unknownKeys(item, fields, `${prefix}${index}.`));
  return Object.entries(typeof node === "object" && node ? node : {}).flatMap(([key, value]) => {
    const field = fields.find((own) => own.name === key);
    if (!field) return [COMMENTS, "schema_version"].includes(key) ? [] : [prefix + key];
    return field.fields ? unknownKeys(value, field.fields, `${prefix}${key}.`) : [];
  });
}
