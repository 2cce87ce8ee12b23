// The offers' view: the ranked tender, and one offer at a time beside its proof sheet.

import { badge, button, make, one, takesFiles } from "./dom.js";
import { Form } from "./form.js";
import { commentOn, hintFrom, showProof } from "./proof.js";
import { ask, attempt, encoded, notify, STOPPED, whenSettled, worded } from "./server.js";
import { definition, get, set, work } from "./work.js";

const CORRECTED = "corrected; ";
const isPicture = (file) => /\.(png|jpe?g)$/i.test(file.name);
let open = null, results = [];

export const openOffer = () => open?.name;
export const offersToSend = () => ({ offers: work.offers.map(({ name, data }) => ({ name, data })) });
export const originals = () => encoded(work.offers.filter(({ original }) => original).map(({ original }) => original));

const rankSoon = whenSettled(rank, 120);
const refresh = () => (one("#offers").classList.add("stale"), rankSoon());
const form = new Form("#offer-form", {
  data: () => open.data,
  fields: () => definition.fields.filter(({ name }) => name === "tag" || name === "pump"),
  hint: (path) => hintFrom(open.proof, open.data, path),
  original: () => open.original,
  changed(path) {
    if (path === "tag") open.takesTag = false;
    const comment = open.proof?.numbers[path] && commentOn(open.data, path);
    if (comment && !comment[1].startsWith(CORRECTED)) comment[1] = CORRECTED + comment[1];
    one("#confirm").checked = get(open.data, "pump.read_from.confirmed") === true;
    refresh();
  },
});

async function rank(isLatest) {
  let tender = { offers: [], html: "" }, problems = [];
  try {
    if (work.offers.length) tender = await ask("/tender", offersToSend());
  } catch (error) {
    problems = error;
  }
  if (!isLatest()) return;
  results = tender.offers;
  one("#offers").classList.remove("stale");
  one("#tender-problem").hidden = !problems.length;
  one("#tender-problem").textContent = problems[0]?.message === STOPPED ? STOPPED : `Correct the datasheet first. ${problems.map(worded).join(" ")}`;
  one("#tabulation").innerHTML = tender.html;
  const place = (offer) => results.findIndex(({ file }) => file === offer.name);
  const focused = document.activeElement?.id;
  one("#offer-list").replaceChildren(...[...work.offers].sort((a, b) => place(a) - place(b)).map(card));
  if (focused && !document.activeElement?.id) document.getElementById(focused)?.focus();
  if (open) showFindings();
}

const resultOf = (offer) => results.find(({ file }) => file === offer.name);
const listOf = (tag, texts) => texts.length > 0 && make(tag, {}, ...texts.map((text) => make("li", {}, text)));

function queries({ name, queries }) {
  const letter = queries.map((query, index) => `${index + 1}. ${query}`).join("\n");
  const copy = () => navigator.clipboard.writeText(letter).then(
    () => notify(`The queries to ${name} are copied.`),
    () => notify("This browser does not allow copying. Select the queries, and copy them."));
  return queries.length > 0 && make("div", { class: "queries" },
    make("h3", {}, `Queries to ${name} `, button("Copy", copy, { "aria-label": `Copy the queries to ${name}` })), listOf("ol", queries));
}

function card(offer) {
  const result = resultOf(offer), name = result?.name ?? offer.name;
  const isUnconfirmed = offer.data.pump?.read_from && offer.data.pump.read_from.confirmed !== true;
  const remove = () => {
    work.offers = work.offers.filter((other) => other !== offer);
    showOffers();
    one("#add-offers").focus();
    notify(`${name} is removed.`, () => (work.offers.push(offer), showOffers()));
  };
  const count = result?.queries.length;
  return make("li", { class: "card", "data-offer": offer.name },
    make("div", { class: "bar" },
      make("h2", {}, result ? `${results.indexOf(result) + 1}. ${name}` : name), result && badge(result.verdict),
      make("span", { class: "small grow" }, offer.original?.name ?? offer.name),
      button(isUnconfirmed ? "Check and confirm" : "Open", () => edit(offer), { id: `open-${offer.name}`, class: isUnconfirmed && "main", "aria-label": `${isUnconfirmed ? "Check and confirm" : "Open"} ${name}` }),
      button("Remove", remove, { "aria-label": `Remove ${name}` })),
    result?.remarks.length + count > 0 && make("details", {},
      make("summary", {}, `${result.remarks.length} to note, ${count} to ask the vendor`), listOf("ul", result.remarks), queries(result)));
}

function showFindings() {
  const result = resultOf(open);
  one("#offer-name").textContent = result?.name ?? open.name;
  one("#offer-verdict").replaceChildren(result ? badge(result.verdict) : "Correct the datasheet first.");
  one("#offer-findings").replaceChildren(...(result ? [make("h2", {}, "Findings"), listOf("ul", result.remarks) || "None.", queries(result) || ""] : []));
  form.showProblems(result?.problems ?? []);
}

function edit(offer) {
  const before = open;
  open = offer;
  one("#tender-view").hidden = Boolean(offer);
  one("#offer-view").hidden = !offer;
  if (!offer) return document.getElementById(`open-${before?.name}`)?.focus();
  form.folds.clear();
  form.fill();
  showProof("#proof", offer.proof, "#offer-form");
  const notes = offer.proof?.notes ?? offer.notes ?? [];
  one("#offer-notes").replaceChildren(...notes.map((note) => make("li", {}, note)));
  one("#offer-notes").hidden = !notes.length;
  one("#confirm-label").hidden = !offer.data.pump?.read_from;
  one("#confirm").checked = get(offer.data, "pump.read_from.confirmed") === true;
  showFindings();
  scrollTo(0, 0);
  one("#offer-name").focus();
}

export function showOffers() {
  for (const offer of work.offers) if (offer.takesTag) offer.data.tag = work.datasheet.tag;
  edit(work.offers.includes(open) ? open : null);
  one("#offer-count").textContent = work.offers.length ? `(${work.offers.length})` : "";
  refresh();
}

function add(fileName, offer) {
  const stem = fileName.replace(/\.[^.]*$/, "").replace(/[^A-Za-z0-9_]+/g, "-").replace(/^-|-$/g, "").slice(0, 50).toLowerCase() || "offer";
  let name = `${stem}.yaml`;
  for (let number = 2; work.offers.some((other) => other.name === name); number++) name = `${stem}-${number}.yaml`;
  work.offers.push({ name, data: { tag: work.datasheet.tag, pump: {} }, takesTag: Boolean(offer.proof || !offer.data), ...offer });
  return work.offers.at(-1);
}

function pageNumbers(text) {
  return text.split(",").filter((part) => part.trim()).flatMap((part) => {
    const [, first, last = first] = /^\s*([1-9]\d{0,3})\s*(?:[-–]\s*([1-9]\d{0,3}))?\s*$/.exec(part) ?? [];
    if (!first || +last < +first) throw [{ path: "", message: "Write the pages as in 3 or 1-4, 7." }];
    return Array.from({ length: last - first + 1 }, (_, index) => +first + index);
  });
}

// Two vendors may both call theirs quote.pdf.
function withOwnName(file) {
  let name = file.name;
  for (let n = 2; work.offers.some((other) => other.original?.name === name); n++) name = `${n}-${file.name}`;
  return /\.(pdf|xls.?|ods|png|jpe?g)$/i.test(name) && name !== file.name ? new File([file], name) : file;
}

takesFiles("#add-offers", "#offer-files", "#offer-drop", (dropped) => attempt(`Reading ${dropped.map(({ name }) => name).join(", ")}…`, "No offer was added.", async () => {
  const files = dropped.map(withOwnName), sent = await encoded(files.filter((file) => !isPicture(file)));
  const { offers } = await ask("/offers", { files: sent, pages: pageNumbers(one("#pages").value) });
  const failures = [];
  for (const { file, data, proof, problems } of [...offers, ...files.filter(isPicture).map(({ name }) => ({ file: name, problems: [] }))]) {
    const original = files.find(({ name }) => name === file);
    const isToTrace = problems && (isPicture(original) || problems.some((problem) => /Trace the curve|No figure/.test(problem)));
    const advice = `Nothing can be read from ${file}. Type its figures, and use “Trace from a picture” for its curve.`;
    const checksum = (own) => own?.pump?.read_from?.sha256;
    const twin = proof && work.offers.find((other) => checksum(other.data) === checksum(data) && other.proof?.pages === proof.pages);
    if (twin) failures.push(`${twin.original.name} is here already.`);
    else if (data) add(file, { data, proof, original: proof && original });
    else if (isToTrace) add(file, { original, notes: [advice] });
    if (!data) failures.push(...(isToTrace ? [advice] : problems));
  }
  one("#pages").value = "";
  showOffers();
  notify(failures.join(" ").replaceAll(/with --pages, as in --pages/g, "under “Only pages”, as in"));
}));

one("#type-offer").onclick = () => {
  open = add("offer", {});
  showOffers();
};
one("#back").onclick = () => edit(null);
one("#confirm").onchange = ({ target }) => {
  set(open.data, "pump.read_from.confirmed", target.checked);
  form.fill();
  refresh();
};
