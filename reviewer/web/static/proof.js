// A sheet's pages beside the figures that were read from it.

import { all, one } from "./dom.js";
import { COMMENTS, get } from "./work.js";

export function commentOn(data, path) {
  const keys = path.split("."), last = keys.pop();
  return (keys.length ? get(data, keys.join(".")) : data)?.[COMMENTS]?.[last];
}

// Its number on the page, and where it was read.
export function hintFrom(proof, data, path) {
  const number = proof?.numbers[path];
  return number ? `No. ${number}, ${commentOn(data, path)?.[1] ?? ""}` : "";
}

// The box of the field that has the keyboard is marked.
export function showProof(selector, proof, form) {
  one(selector).innerHTML = proof?.pages ?? "";
  one(form).addEventListener("focusin", (one(form).marksBoxes ??= ({ target }) => {
    const number = String(one(selector).proof?.numbers[target.dataset.path]);
    for (const box of all("[data-numbers]", one(selector))) {
      const isMeant = box.dataset.numbers.split(", ").includes(number);
      box.classList.toggle("meant", isMeant);
      if (isMeant && innerWidth > 860) box.scrollIntoView({ block: "nearest" });
    }
  }));
  one(selector).proof = proof;
}
