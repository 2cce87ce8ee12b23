// The datasheet's view: reviews it as it changes, and shows what comes back.

import { showUnit } from "./controls.js";
import { button, make, one, takesFiles } from "./dom.js";
import { Form, unknownKeys } from "./form.js";
import { hintFrom, showProof } from "./proof.js";
import { ask, attempt, encoded, notify, whenSettled } from "./server.js";
import { definition, set, work } from "./work.js";

const TYPING_PAUSE = 40; // ms
const changed = whenSettled(review, TYPING_PAUSE);
const form = new Form("#form", {
  data: () => work.datasheet,
  fields: () => definition.fields,
  unknown: "TBD", // it is not the same as a blank: in Discharge, it asks for the rest
  changed() {
    if (!one("#undo").hidden) notify(""); // it would take back this typing too
    work.isListed = false;
    changed();
  },
  hint: (path) => hintFrom(work.proof, work.datasheet, path),
});

function markStale(problems) {
  const hasResults = one("#results").childElementCount > 0;
  form.showProblems(problems);
  one("#stale").hidden = !problems.length;
  one("#stale b").textContent = hasResults ? "These results are from before your last change:" : "To start the review:";
  one("#stale ul").replaceChildren(...problems.map(({ label, message }) => make("li", {}, [label, message].filter(Boolean).join(": "))));
  one("#results").classList.toggle("stale", problems.length > 0);
  one("#results").inert = problems.length > 0;
  const text = (id) => one(id)?.textContent;
  one("#announce").textContent = problems.length
    ? "A field needs your attention."
    : `${text("#verdict").toUpperCase()}: NPSHa ${text("#rated-npsha")}, NPSHr ${text("#rated-npshr")}`;
}

async function review(isLatest) {
  try {
    const { html, looked_up, fails } = await ask("/review");
    if (!isLatest()) return;
    one("#results").innerHTML = html;
    for (const [path, value] of Object.entries(looked_up)) {
      const input = one(`#form [data-path="${path}"]`);
      input.placeholder = value;
      if (!input.value) showUnit(input);
    }
    markStale([]);
    // Not while typing goes on: solving for them would hold up the next review.
    if (fails) setTimeout(() => isLatest() && showRemedies(isLatest), 6 * TYPING_PAUSE);
  } catch (problems) {
    if (!Array.isArray(problems)) throw problems;
    if (isLatest()) markStale(problems);
  }
}

async function showRemedies(isLatest) {
  const { remedies } = await ask("/remedies").catch(() => ({ remedies: [] }));
  if (!isLatest() || !remedies.length) return;
  const apply = (remedy) => {
    if (!isLatest()) return;
    const before = structuredClone(work.datasheet);
    Object.entries(remedy.set).forEach(([path, value]) => set(work.datasheet, path, value));
    showDatasheet();
    notify("The change is applied.", () => replaceDatasheet({ ...work, datasheet: before }));
    one("#side").focus();
  };
  const items = remedies.map((remedy) => make("li", {},
    remedy.set ? button("Apply", () => apply(remedy), { "aria-label": `Apply: ${remedy.text}` }) : make("span"),
    make("span", {}, remedy.text)));
  one("#remedies").replaceChildren(make("h2", {}, "What would fix it"), make("ul", {}, ...items));
}

export function showDatasheet() {
  const unknown = unknownKeys(work.datasheet);
  form.fill();
  showProof("#own-proof", work.proof, "#form");
  one("#kept").textContent = unknown.length ? `Not shown here, but kept: ${unknown.join(", ")}.` : "";
  changed();
}

// The offers go with the datasheet that they answer. One earlier pump is kept, and a tender before any other.
export function replaceDatasheet({ datasheet, units = work.units, proof = null, offers = [], isListed = false }, message) {
  const { earlier } = work, before = { datasheet: work.datasheet, units: work.units, proof: work.proof, offers: work.offers, isListed: work.isListed };
  const isOwnWork = !before.isListed && Object.keys(before.datasheet).length > 0;
  const isKept = before.offers.length || (isOwnWork && (!earlier?.offers.length || earlier.datasheet === datasheet));
  if (message) work.earlier = isKept ? before : earlier?.datasheet === datasheet ? null : earlier;
  Object.assign(work, { datasheet, units, proof, offers, isListed, view: "datasheet" });
  form.folds.clear();
  one("#results").replaceChildren();
  dispatchEvent(new Event("workreplaced"));
  const gone = before.offers.length ? " The earlier pump and its offers are kept: see “Back to”." : "";
  if (message) notify(message + gone, () => ((work.earlier = earlier), replaceDatasheet(before)));
}

one("#earlier").onclick = () => replaceDatasheet(work.earlier, "This is the earlier pump again.");

one("#new").onclick = () => {
  replaceDatasheet({ datasheet: {} }, "This is a new datasheet.");
  one('#form [data-path="tag"]').focus();
};

takesFiles("#open", "#file", "#datasheet", (files) => attempt(`Opening ${files[0].name}…`, `${files[0].name} was not opened.`, async () => {
  const { data, units, proof } = await ask("/open", { files: await encoded(files) });
  const advice = proof ? `Check each figure against the sheet, then confirm it under Pump, Read from. ${proof.notes.join(" ")}` : "The file itself is never changed.";
  replaceDatasheet({ datasheet: data, units, proof }, `Opened ${files[0].name}. ${advice}`);
}));
