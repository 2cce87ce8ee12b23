// Talks to the server, and tells the user what is going on.

import { make, one } from "./dom.js";
import { keep, work } from "./work.js";

export const STOPPED = "The program has stopped. Start it again with pump-review serve. Your work is still here.";
export const worded = ({ path, message }) => (path ? `${path}: ${message}` : message);

// Gives the response, or throws the list of problems.
export async function post(route, more = {}) {
  const { datasheet, units, ruleset } = work, offers = work.offers.map(({ name }) => ({ name }));
  const body = JSON.stringify({ datasheet, units, ruleset, offers, ...more });
  const response = await fetch(route, { method: "POST", body }).catch(() => {
    throw [{ path: "", message: STOPPED }];
  });
  if (!response.ok) throw (await response.json()).problems;
  return response;
}

export const ask = async (...request) => (await post(...request)).json();

// Files as the server takes them.
export async function encoded(files) {
  const read = (file) => new Promise((resolve, reject) => {
    const reader = Object.assign(new FileReader(), { onload: () => resolve(reader.result.split(",")[1] ?? "") });
    reader.onerror = () => reject([{ path: "", message: `${file.name} cannot be read.` }]);
    reader.readAsDataURL(file);
  });
  return Object.fromEntries(await Promise.all(files.map(async (file) => [file.name, await read(file)])));
}

export function notify(text, undo) {
  one("#notice span").textContent = text;
  one("#notice").hidden = !text;
  one("#undo").hidden = !undo;
  one("#undo").onclick = () => (notify(""), undo());
}
one("#dismiss").onclick = () => notify("");

let waiting = 0;

// For an action that may take a while, and either works or leaves the work as it was.
export async function attempt(doing, failure, action) {
  notify("");
  waiting++;
  Object.assign(one("#busy"), { textContent: doing, hidden: false });
  try {
    await action();
  } catch (problems) {
    if (!Array.isArray(problems)) throw problems;
    notify(`${failure} ${problems.map((one) => (one.line ? `Line ${one.line}: ` : "") + worded(one)).join(" ")}`);
  } finally {
    one("#busy").hidden = !--waiting;
  }
}

export function download(what, more) {
  return attempt("Writing the file…", "Nothing was downloaded.", async () => {
    const response = await post(`/download/${what}`, await more());
    const name = decodeURIComponent(response.headers.get("Content-Disposition").split("''")[1]);
    make("a", { href: URL.createObjectURL(await response.blob()), download: name }).click();
    notify(decodeURIComponent(response.headers.get("X-Warning")));
  });
}

// Runs `refresh` soon after the last change. It is given a test of whether a later change has overtaken it.
export function whenSettled(refresh, pause) {
  let latest = 0, timer;
  return () => {
    const turn = ++latest;
    clearTimeout(timer);
    timer = setTimeout(() => refresh(() => turn === latest), pause);
    keep().then((isKept) => isKept || notify("This browser does not keep your work. Download it before you close the page."));
  };
}
