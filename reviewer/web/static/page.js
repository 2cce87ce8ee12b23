// Starts the page, and switches between its views.

import { replaceDatasheet, showDatasheet } from "./datasheet.js";
import { all, one } from "./dom.js";
import { listFields, listToSend, showList } from "./list.js";
import { offersToSend, openOffer, originals, showOffers } from "./offers.js";
import { ask, attempt, download, notify } from "./server.js";
import { definition, keep, kept, work } from "./work.js";

// A list has its own, so that screening it does not loosen the tender.
const rulesetKey = () => (work.view === "list" ? "listRuleset" : "ruleset");

function show() {
  for (const tab of all("[data-view]")) {
    tab.setAttribute("aria-current", tab.dataset.view === work.view);
    one(`#${tab.dataset.view}`).hidden = tab.dataset.view !== work.view;
  }
  one(`[name=units][value=${work.units}]`).checked = true;
  one("#ruleset").value = work[rulesetKey()];
  one("#earlier").hidden = !work.earlier;
  one("#earlier").textContent = `Back to ${work.earlier?.datasheet.tag ?? "the earlier pump"}${work.earlier?.offers.length ? " and its offers" : ""}`;
  one("#offer-count").textContent = work.offers.length ? `(${work.offers.length})` : "";
  ({ datasheet: showDatasheet, offers: showOffers, list: showList })[work.view]();
  keep();
}
addEventListener("workreplaced", show);
addEventListener("workelsewhere", () => {
  all("header, main, dialog").forEach((part) => (part.inert = true));
  notify("This work is now open in another tab. Click or press a key to go on with it here.");
  for (const name of ["pointerdown", "keydown"]) addEventListener(name, () => location.reload());
});

for (const tab of all("[data-view]")) {
  tab.onclick = () => {
    work.view = tab.dataset.view;
    show();
  };
}

one("#ruleset").onchange = ({ target }) => {
  work[rulesetKey()] = target.value;
  show();
};

for (const radio of all("[name=units]")) {
  radio.onchange = async () => {
    await attempt("Converting…", "The units were not changed.", async () => {
      work.datasheet = (await ask("/convert", { units: radio.value })).datasheet;
      work.units = radio.value;
    });
    show();
  };
}

for (const button of all("[data-download]")) {
  const what = button.dataset.download;
  button.onclick = () => download(what, async () => {
    if (work.view === "list") return listToSend();
    if (work.view === "datasheet") return what.startsWith("datasheet") ? { files: {} } : {};
    return { ...offersToSend(), offer: openOffer(), files: await originals() };
  });
}

const start = await (await fetch("/start")).json(), earlier = await kept();
Object.assign(definition, start.form);
listFields.push(...start.list_fields);
Object.assign(work, earlier ?? { datasheet: start.datasheet, units: start.units });
for (const key of ["ruleset", "listRuleset"]) {
  if (![...one("#ruleset").options].some(({ value }) => value === work[key])) work[key] = "";
}
// A file that was named on the command line is opened once; a reload then keeps the changes to it.
const named = start.is_example ? work.named : JSON.stringify(start.datasheet), isNew = earlier && named !== work.named;
work.named = named;
isNew ? replaceDatasheet(start, "Opened the file that you named.") : show();
