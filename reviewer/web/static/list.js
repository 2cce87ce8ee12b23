// The pump list's view: what its columns hold, and the register.

import { replaceDatasheet } from "./datasheet.js";
import { button, make, one, option, takesFiles } from "./dom.js";
import { ask, attempt, encoded } from "./server.js";
import { keep, work } from "./work.js";

const MOST_ROWS = 500, FIGURES = [3, 4, 5, 6]; // the columns that hold figures
export const listFields = [];
let register = null, shownFor = "", order = { column: 0, sign: 1 };

export const listToSend = async () => ({ files: await encoded([work.list.file]), columns: work.list.columns, ruleset: work.listRuleset });

function columnRow(column) {
  const path = column.field.startsWith("x-unused") ? "" : column.field;
  const units = listFields.find((field) => field.path === path)?.units ?? [];
  const likely = listFields.filter((field) => column.could_be.includes(field.path));
  const offered = (fields) => fields.map(({ path, label }) => option(path, `${label} (${path})`));
  const field = make("select", { "aria-label": `Field of ${column.heading}`, "data-field-of": column.heading },
    option("", likely.length ? "not used: choose one" : "not used"), ...offered(likely), ...offered(listFields.filter((own) => !likely.includes(own))));
  if (path && !listFields.some((own) => own.path === path)) field.append(option(path));
  field.value = path;
  const own = column.lacks_unit ? "" : column.unit;
  const unit = make("select", { "aria-label": `Unit of ${column.heading}`, "data-unit-of": column.heading, "aria-invalid": column.lacks_unit && "true", hidden: !units.length },
    option("", column.lacks_unit ? "choose a unit" : "as in each cell"), ...[...new Set([own, ...units])].filter(Boolean).map((name) => option(name)));
  unit.value = own;
  const send = (focus) => {
    // A column is left out by giving it to a key of the user's own.
    const meaning = field.value ? `${field.value}${unit.value && focus === "unit" ? ` (${unit.value})` : ""}` : `x-unused-${Object.keys(work.list.columns).length}`;
    work.list.columns[column.heading] = meaning;
    showList(`[data-${focus}-of="${CSS.escape(column.heading)}"]`);
  };
  field.onchange = () => send("field");
  unit.onchange = () => send("unit");
  return make("tr", {}, make("th", {}, column.heading), make("td", {}, column.example), make("td", {}, field), make("td", {}, unit));
}

function compare(a, b) {
  const { column, sign } = order, [x, y] = [a, b].map((row) => row.cells[column]);
  if (!x || !y) return !x - !y;
  const number = (text) => parseFloat(text.replaceAll(",", "").replace(/^[^\d-]+/, ""));
  return sign * (FIGURES.includes(column) ? number(x) - number(y) : x.localeCompare(y, undefined, { numeric: true }));
}

function showRows() {
  const verdict = one("#verdict-filter").value, text = one("#text-filter").value.toLowerCase();
  const rows = register.rows.filter((row) => (!verdict || row.verdict === verdict) && row.cells.join(" ").toLowerCase().includes(text));
  const cell = (row, column) => {
    const words = row.cells[column], rules = work.ruleset === work.listRuleset ? "" : " Other rules apply here than in the list: see the menu.";
    const opens = () => replaceDatasheet({ datasheet: structuredClone(row.data), isListed: true }, `Opened ${words} from the list.${rules}`);
    const content = column === 1 && row.data ? button(words || "no tag", opens, { class: "link" }) : words;
    return make("td", { class: column ? FIGURES.includes(column) && "figure" : `tone-${row.verdict}` }, content);
  };
  const sorted = order.column ? [...rows].sort(compare) : order.sign > 0 ? rows : [...rows].reverse();
  one("#register tbody").replaceChildren(...sorted.slice(0, MOST_ROWS).map((row) => make("tr", {}, ...row.cells.map((_, column) => cell(row, column)))));
  one("#list-more").textContent = rows.length > MOST_ROWS ? `The first ${MOST_ROWS} of ${rows.length} are shown. Filter to see others.` : rows.length ? "" : "No pump matches.";
  one("#register thead").replaceChildren(make("tr", {}, ...register.headings.map((heading, column) => {
    const sort = () => {
      order = { column, sign: order.column === column ? -order.sign : 1 };
      showRows();
      one(`[data-sorts="${column}"]`).focus();
    };
    const direction = order.column === column && (order.sign > 0 ? "ascending" : "descending");
    return make("th", { "aria-sort": direction, class: FIGURES.includes(column) && "figure" }, button(heading, sort, { class: "link", "data-sorts": column }));
  })));
}

export function showList(focus) {
  const key = JSON.stringify([work.list?.id, work.list?.columns, work.listRuleset, work.units]);
  if (!work.list || key === shownFor) return;
  shownFor = key;
  keep();
  attempt(`Reviewing ${work.list.file.name}…`, "The list was not read.", async () => {
    one("#register").inert = true;
    const answer = await ask("/list", await listToSend()).catch((problems) => ({ columns: [], problems: problems.map(({ message }) => message) }));
    if (key !== shownFor) return;
    register = answer;
    one("#list-name").textContent = `${work.list.file.name}. Drop another list here to replace it.`;
    Object.assign(one("#list-problem"), { hidden: !register.problems, textContent: register.problems?.join(" ") });
    one("#columns tbody").replaceChildren(...register.columns.map(columnRow));
    one("#columns").hidden = !register.columns.length;
    one("#columns").open = Boolean(register.problems || focus);
    Object.assign(one("#register"), { hidden: !register.rows, inert: false });
    if (focus) one(focus)?.focus();
    if (!register.rows) return;
    const verdicts = new Map(register.rows.map((row) => [row.verdict, row.cells[0]]));
    one("#verdict-filter").replaceChildren(option("", "every pump"), ...[...verdicts].map((pair) => option(...pair)));
    one("#list-summary").textContent = register.summary;
    one("#list-advice").hidden = !register.wants_curves;
    one("#list-notes").replaceChildren(...register.notes.map((note) => make("li", {}, note)));
    showRows();
  });
}

takesFiles("#add-list", "#list-file", "#list-drop", ([file]) => {
  work.list = { file, id: Date.now(), columns: {} };
  showList();
});
one("#verdict-filter").onchange = one("#text-filter").oninput = showRows;
one("#screen").onclick = () => {
  one("#ruleset").value = "screening";
  one("#ruleset").dispatchEvent(new Event("change"));
};
