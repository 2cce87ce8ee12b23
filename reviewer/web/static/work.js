// All that the user has entered. It is kept in the browser, so that a reload loses nothing.

export const work = {
  datasheet: {}, proof: null, offers: [], earlier: null, list: null, units: "si", ruleset: "", listRuleset: "", view: "datasheet",
};
export const definition = {}; // of the fields, as the server gives it
export const COMMENTS = "#comments"; // a file's comments travel in its data under this key

export const get = (data, path) => path.split(".").reduce((node, key) => node?.[key], data);

// Null removes the value, and with it any section that it leaves empty.
export function set(data, path, value) {
  const keys = path.split("."), last = keys.pop();
  let node = data;
  for (const key of keys) {
    if (typeof node[key] !== "object" || node[key] === null) {
      if (value === null) return;
      node[key] = {};
    }
    node = node[key];
  }
  if (value !== null) {
    node[last] = value;
    return;
  }
  delete node[last];
  const isItem = /^\d+$/.test(keys.at(-1));
  if (keys.length && !isItem && !Object.keys(node).length) set(data, keys.join("."), null);
}

const settled = (request) => new Promise((resolve, reject) => {
  request.onsuccess = () => resolve(request.result);
  request.onerror = () => reject(request.error);
});

const opening = indexedDB.open("pump-review");
opening.onupgradeneeded = () => opening.result.createObjectStore("work");
const database = await settled(opening).catch(() => null);
const store = (mode) => database.transaction("work", mode).objectStore("work");

export const kept = () => (database ? settled(store("readonly").get("work")).catch(() => null) : null);

// Only the tab that was used last keeps its work. Another starts again from that when it is next used.
const tabs = new BroadcastChannel("pump-review");
let isOutdated = false;
tabs.onmessage = () => {
  isOutdated = true;
  dispatchEvent(new Event("workelsewhere"));
};

// Gives false if the browser will not keep it.
export async function keep() {
  if (isOutdated) return true;
  tabs.postMessage("kept");
  return Boolean(database) && settled(store("readwrite").put(work, "work")).then(() => true, () => false);
}
