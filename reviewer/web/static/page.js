// Sends the draft for review as it changes, and shows what comes back.

import { draft, get, set } from "./draft.js";
import { all, fill, listAt, make, one, read, rows, showLookedUp, showProblems } from "./form.js";

const TYPING_PAUSE = 40; // ms
let latest = 0, timer;

// Gives the response, or throws the list of problems.
async function post(route, body = JSON.stringify(draft.data), query = `units=${draft.units}`) {
  const response = await fetch(`${route}?${query}`, { method: "POST", body }).catch(() => {
    throw [{ path: "", message: "The calculator has stopped. Start it again with pump-review serve; what you typed is still here." }];
  });
  if (!response.ok) throw (await response.json()).problems;
  return response;
}

const ask = async (...request) => (await post(...request)).json();
const worded = ({ path, message }) => (path ? `${path}: ${message}` : message);

function notify(text) {
  one("#notice").textContent = text;
  one("#notice").hidden = !text;
}

// For an action that either works or leaves the draft as it was.
async function attempt(failure, action) {
  notify("");
  try {
    await action();
  } catch (problems) {
    notify(`${failure} ${problems.map((problem) => (problem.line ? `Line ${problem.line}: ` : "") + worded(problem)).join(" ")}`);
  }
}

function markStale(problems) {
  showProblems(problems);
  one("#stale").hidden = !problems.length;
  one("#stale ul").replaceChildren(...problems.map((problem) => make("li", {}, worded(problem))));
  one("#results").classList.toggle("stale", problems.length > 0);
  one("#results").inert = problems.length > 0;
  const text = (id) => one(id)?.textContent;
  one("#announce").textContent = problems.length
    ? "The results are out of date: a field has a problem."
    : `${text("#verdict").toUpperCase()}: NPSHa ${text("#rated-npsha")}, NPSHr ${text("#rated-npshr")}`;
}

async function review(turn) {
  try {
    const { html, looked_up, fails } = await ask("/review");
    if (turn !== latest) return;
    one("#results").innerHTML = html;
    showLookedUp(looked_up);
    markStale([]);
    // Not while typing goes on: solving for them would hold up the next review.
    if (fails) timer = setTimeout(() => showRemedies(turn), 4 * TYPING_PAUSE);
  } catch (problems) {
    if (turn === latest) markStale(problems);
  }
}

async function showRemedies(turn) {
  const { remedies } = await ask("/remedies").catch(() => ({ remedies: [] }));
  if (turn !== latest || !remedies.length) return;
  const items = remedies.map((remedy) => {
    const button = make("button", { type: "button", "aria-label": `Apply: ${remedy.text}` }, "Apply");
    button.onclick = () => {
      if (turn !== latest) return;
      Object.entries(remedy.set).forEach(([path, value]) => set(path, value));
      refill();
      one("#side").focus();
    };
    return make("li", {}, remedy.set ? button : make("span"), make("span", {}, remedy.text));
  });
  one("#remedies").replaceChildren(make("h2", {}, "What would fix it"), make("ul", {}, ...items));
}

function changed() {
  const turn = ++latest;
  clearTimeout(timer);
  timer = setTimeout(() => review(turn), TYPING_PAUSE);
}

// Rebuilds the form, and puts the keyboard back where it was wanted.
function refill(focus) {
  fill();
  if (focus) one(focus)?.focus();
  changed();
}

function changeType(path) {
  const element = get(path);
  for (const key of Object.keys(element)) {
    const isKept = ["type", "notes"].includes(key) || key.startsWith("x-") || rows.types[element.type]?.includes(key);
    if (!isKept) delete element[key];
  }
  refill(`[data-path="${path}.type"]`);
}

for (const [event, tag] of [["input", "INPUT"], ["change", "SELECT"]]) {
  one("#form").addEventListener(event, ({ target }) => {
    const path = target.dataset.path;
    if (!path || target.tagName !== tag) return;
    read(target);
    path.endsWith(".type") ? changeType(path.slice(0, -".type".length)) : changed();
  });
}

one("#form").addEventListener("submit", (event) => event.preventDefault());

one("#form").addEventListener("click", ({ target }) => {
  const { list, index, move } = target.dataset;
  if (!list) return;
  const items = listAt(list), [item] = items.splice(+index, 1), to = +index + +move;
  if (+move) items.splice(to, 0, item);
  if (!items.length) set(list, null);
  const row = Math.min(to, items.length - 1), buttons = `[data-list="${list}"][data-index="${row}"]`;
  refill();
  (one(`${buttons}[data-move="${move}"]:enabled`) ?? one(`${buttons}:enabled`) ?? one(`[data-holds="${list}"] > button`)).focus();
});

one("#liquid").onchange = ({ target }) => {
  // One liquid's stated properties do not hold for the next.
  for (const key of ["density", "specific_gravity", "vapor_pressure", "viscosity", "concentration"]) set(`fluid.${key}`, null);
  set("fluid.name", target.value || null);
  refill();
};

one("#vessel").onchange = ({ target }) => {
  set("suction.source_pressure", target.value || null);
  set("suction.subcooled", null);
  refill();
};

for (const [id, list, item, first] of [["#add-element", "suction.line", { type: "pipe" }, "type"], ["#add-point", "pump.curve", {}, "flow"]]) {
  one(id).onclick = () => {
    set(list, [...listAt(list), { ...item }]);
    refill(`[data-path="${list}.${listAt(list).length - 1}.${first}"]`);
  };
}

function pasteCurve(text) {
  return attempt("The curve was not taken.", async () => {
    set("pump.curve", (await ask("/curve", text)).curve);
    one("#paste").value = "";
    refill();
  });
}

one("#paste").onchange = ({ target }) => target.value.trim() && pasteCurve(target.value);
one('[data-holds="pump.curve"]').addEventListener("paste", (event) => {
  const text = event.clipboardData.getData("text");
  if (!/\n./.test(text)) return;
  event.preventDefault();
  pasteCurve(text);
});

for (const radio of all("[name=units]")) {
  radio.onchange = async () => {
    await attempt("The units were not changed.", async () => {
      draft.data = (await ask("/convert", undefined, `units=${radio.value}`)).datasheet;
      draft.units = radio.value;
    });
    refill();
  };
}

one("#open").onclick = () => one("#file").click();
one("#file").onchange = ({ target }) => {
  const [file] = target.files;
  attempt(`${file.name} was not opened.`, async () => {
    const { datasheet, units } = await ask("/open", file, /\.json$/i.test(file.name) ? "json=1" : "");
    Object.assign(draft, { data: datasheet, units });
    one("#results").replaceChildren();
    refill();
    notify(`Opened ${file.name}. The file itself is never changed, and a download does not carry its # comments.`);
  }).finally(() => (target.value = ""));
};

for (const button of all("[data-download]")) {
  button.onclick = () => attempt("Nothing was downloaded.", async () => {
    const response = await post(`/download/${button.dataset.download}`);
    const download = decodeURIComponent(response.headers.get("Content-Disposition").split("''")[1]);
    make("a", { href: URL.createObjectURL(await response.blob()), download }).click();
    notify(decodeURIComponent(response.headers.get("X-Warning")));
  });
}

const start = await (await fetch("/start")).json();
Object.assign(draft, { data: start.datasheet, units: start.units });
Object.assign(rows, start.rows);
refill();
