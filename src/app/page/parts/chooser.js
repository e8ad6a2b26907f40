// @ts-check
// A dialog that finds things by a word of their labels, and lets the user take one or several.

import {element, fill, say} from "../common.js";

/** @typedef {{value: any, label: string, note?: string}} Choice */

const MOST_SHOWN = 300;

/** An ending may differ, as between "локомотиви" and "локомотивів". @param {string} typed */
function stems(typed) {
  const words = typed.toLowerCase().split(/[^\p{L}\d]+/u).filter(Boolean);
  return words.map((word) => word.slice(0, Math.max(4, word.length - 2)));
}

/** Those whose label has every word come before those that need their note for it. @param {Choice[]} choices @param {string} typed */
function matching(choices, typed) {
  const hasAll = (/** @type {string} */ text) => stems(typed).every((stem) => text.toLowerCase().includes(stem));
  const byLabel = choices.filter((choice) => hasAll(choice.label));
  return [...byLabel, ...choices.filter((choice) => !hasAll(choice.label) && hasAll(`${choice.label} ${choice.note ?? ""}`))];
}

/**
 * @param {string} title
 * @param {Choice[]} choices
 * @param {any[]} [ticked] Given, several may be taken, and they keep the order in which they were ticked.
 * @returns {Promise<any[] | null>} Null if the user took nothing.
 */
export function choose(title, choices, ticked) {
  let taken = ticked && [...ticked];
  const list = element("ul.choices");
  /** @param {Choice} choice */
  const item = (choice) => {
    const words = [element("span", {}, choice.label), choice.note && element("small", {}, choice.note)];
    const take = () => {
      taken = [choice.value];
      dialog.close("taken");
    };
    const tick = () => {
      taken = taken?.includes(choice.value) ? taken.filter((value) => value !== choice.value) : [...(taken ?? []), choice.value];
    };
    const box = element("input", {type: "checkbox", checked: taken?.includes(choice.value), onchange: tick});
    return element("li", {}, ticked ? element("label", {}, box, words) : element("button", {onclick: take}, words));
  };
  const show = () => {
    const found = matching(choices, filter.value).slice(0, MOST_SHOWN);
    fill(list, found.length ? found.map(item) : element("li.hint", {}, say("nothing-found")));
  };
  /** @param {KeyboardEvent} event */
  const onkeydown = (event) => {
    const stops = [filter, ...list.querySelectorAll("button, input")];
    const step = {ArrowDown: 1, ArrowUp: -1}[event.key];
    const isFirstTaken = event.key === "Enter" && event.target === filter;
    if (step) stops[stops.indexOf(event.target) + step]?.focus();
    // A search box would take the first Escape to empty itself.
    if (event.key === "Escape") dialog.close();
    if (isFirstTaken) stops[1]?.click();
    if (step || isFirstTaken) event.preventDefault();
  };
  const filter = element("input", {type: "search", "aria-label": say("filter"), placeholder: say("filter"), oninput: show});
  const dialog = element("dialog", {"aria-label": title, onkeydown},
    element("h2", {}, title), filter, list,
    element("div.actions", {},
      ticked && element("button.primary", {onclick: () => dialog.close("taken")}, say("done")),
      element("button", {onclick: () => dialog.close()}, say("cancel"))));
  show();
  document.body.append(dialog);
  dialog.showModal();
  return new Promise((resolve) => {
    dialog.addEventListener("close", () => {
      dialog.remove();
      resolve(dialog.returnValue === "taken" ? (taken ?? null) : null);
    });
  });
}
