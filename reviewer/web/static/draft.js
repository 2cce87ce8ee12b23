// The datasheet being edited, by dotted path. Whatever the form has no field for stays in it untouched.

export const draft = { data: {}, units: "si" };

export function get(path) {
  return path.split(".").reduce((node, key) => node?.[key], draft.data);
}

// Null removes the value, and with it any section that it leaves empty.
export function set(path, value) {
  const keys = path.split("."), last = keys.pop();
  let node = draft.data;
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
  if (keys.length && !isItem && !Object.keys(node).length) set(keys.join("."), null);
}

// The paths of what is in the datasheet, but under none of the paths that are shown.
export function unshown(shown, node = draft.data, prefix = "") {
  return Object.entries(node).flatMap(([key, value]) => {
    const path = prefix + key;
    if (value === null || shown.includes(path) || path === "schema_version") return [];
    const isPartlyShown = typeof value === "object" && shown.some((one) => one.startsWith(path + "."));
    return isPartlyShown ? unshown(shown, value, path + ".") : [path];
  });
}
