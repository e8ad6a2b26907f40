// @ts-check
// Undo and redo, and the page that lists every change.

import {alert, call, element, notice, problemList, redraw, say, session, table} from "../common.js";
import {current} from "./current.js";

/** @typedef {import("./types.js").Step} Step */
/** @typedef {import("./types.js").FileChange} FileChange */

const MOST_LISTED = 100;

/** The workbench's own files have no names that a user would know. @param {FileChange} change */
const fileName = ({file}) => (file.startsWith(".humpyard/") ? say("kept-choices") : file);

/** @param {Step} step */
function inBrief(step) {
  const [first] = step.files.flatMap((change) => change.values);
  return `${say(`action-${step.action}`)}: ${first ? `${first[0]}: ${first[1]} → ${first[2]}` : step.files.map(fileName).join(", ")}`;
}

/** A file whose values cannot be listed has one row. @param {FileChange[]} files @param {string[]} headings */
export function changeTable(files, headings) {
  /** A variant has the same labels as its base. @param {FileChange} change */
  const values = (change) => change.values.map(([label, ...both]) => [change.file.startsWith("variant-") ? `${change.file}: ${label}` : label, ...both]);
  const rows = files.flatMap((change) =>
    change.values.length ? values(change) : [[fileName(change), "", say(change.is_there ? "other-contents" : "not-there")]]);
  return table([say("what"), ...headings], rows);
}

/** @param {"undo" | "redo"} way @param {number} [count] */
export async function travel(way, count = 1) {
  await current.form?.settled();
  for (let done = 0; done < count; done++) {
    const step = await call(way);
    alert(problemList(step.problems));
    if (step.refused) break;
    notice(`${say(`${way}-done`)} — ${inBrief(step)}`);
  }
  await redraw();
}

/** The two buttons, and how to bring them up to date. */
export function historyButtons() {
  const ways = /** @type {const} */ ([["undo", "done", "↶"], ["redo", "undone", "↷"]]);
  const buttons = ways.map(([way, , sign]) => {
    const onclick = (/** @type {Event} */ event) =>
      /** @type {Element} */ (event.currentTarget).getAttribute("aria-disabled") !== "true" && travel(way);
    return element("button", {id: way, "aria-label": say(way), onclick}, sign);
  });
  const update = async () => {
    const history = await call("history", {most: 1});
    ways.forEach(([way, list], index) => {
      const step = history[list]?.[0];
      buttons[index].setAttribute("aria-disabled", !step);
      buttons[index].title = step ? `${say(way)} — ${inBrief(step)}` : say(way);
    });
  };
  return {buttons, update};
}

export async function historyPage() {
  const {done = [], undone = [], done_count: count = 0} = await call("history", {most: MOST_LISTED});
  /** @param {"undo" | "redo"} way */
  const item = (way) => (/** @type {Step} */ step, /** @type {number} */ index) =>
    element(way === "redo" ? "li.undone" : "li", {},
      element("div.actions", {},
        element("strong", {}, `${say(`action-${step.action}`)}: ${step.files.map(fileName).join(", ")}`),
        element("small", {}, new Date(1000 * step.unix_s).toLocaleString(session.language)),
        element("button.quiet", {onclick: () => travel(way, index + 1)}, say(`${way}-to-here`))),
      step.files.some((change) => change.values.length) && changeTable(step.files, [say("was"), say("became")]));
  return [
    element("h1", {}, say("history")),
    element("p.hint", {}, say("history-why"), ` ${say("steps")} ${count}`),
    element("ul.history", {}, undone.map(item("redo")).reverse(), done.map(item("undo"))),
  ];
}
