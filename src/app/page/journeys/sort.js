// @ts-check
// Sorting a train: its wagons are pasted, its groups put in order, and the result is the switch list.

import {alert, call, element, fill, problemList, say, select, startRun} from "../common.js";
import {step} from "../fields.js";
import {current} from "../parts/current.js";
import {parseRange, rangeText} from "../parts/ranges.js";
import {dropZone, tablePanel} from "../tables.js";

/** Wagons are often copied without their headings. The panel then shows what each column was taken for. @param {string} text */
function withHeadings(text) {
  const rows = parseRange(text);
  if (text.includes("(:") || rows.slice(0, 5).some((row) => row.some((cell) => /призн|назнач|destin|станц|station/i.test(cell) && !/\d/.test(cell)))) return text;
  const columns = rows[0].map((_, column) => rows.map((row) => row[column] ?? ""));
  const isNumbers = (/** @type {string[]} */ cells) => cells.every((cell) => /^\d{8}$/.test(cell));
  const isSerial = (/** @type {string[]} */ cells) => columns.length > 1 && cells.length > 2 && cells.every((cell, row) => Number(cell) === row + 1);
  const others = columns.filter((cells) => !isNumbers(cells) && !isSerial(cells));
  const destination = others.find((cells) => cells.some((cell) => /\p{L}/u.test(cell))) ?? others[0];
  /** @param {string[]} cells @param {number} index */
  const heading = (cells, index) => {
    if (cells === destination) return say("heading-destination");
    if (isNumbers(cells)) return say("heading-wagon-number");
    const isCount = others.length === 2 && others.includes(cells) && !columns.some(isNumbers) && cells.every((cell) => /^\d{1,2}$/.test(cell));
    return isCount ? say("heading-wagons") : `(${index + 1})`;
  };
  return rangeText([columns.map(heading), ...rows]);
}

export async function sortPage() {
  /** What the folder keeps: the file, the order, and the options of the command. @type {Record<string, any>} */
  const chosen = {order: [], tracks: "3", ...current.folder.choices.sort};
  /** @type {[string, number][]} */
  let groups = [];
  const [wagons, list, problems] = [element("div"), element("ol.order"), element("div", {"aria-live": "polite"})];
  const keep = () => call("choose", {name: "sort", value: chosen});

  function showOrder() {
    /** @param {number} index @param {number} by @param {string} name @param {string} sign */
    const mover = (index, by, name, sign) => {
      const onclick = () => {
        if (!groups[index + by]) return;
        [groups[index], groups[index + by]] = [groups[index + by], groups[index]];
        chosen.order = groups.map(([group]) => group);
        showOrder();
        document.getElementById(`${name}-${index + by}`)?.focus();
        keep();
      };
      return element("button.pick", {id: `${name}-${index}`, "aria-label": `${say(name)}: ${groups[index][0]}`, onclick}, sign);
    };
    fill(list, groups.map(([group, count], index) =>
      element("li", {}, mover(index, -1, "earlier", "↑"), mover(index, 1, "later", "↓"), ` ${group} `, element("small", {}, `${count} ${say("wagons-short")}`))));
  }

  async function readGroups() {
    const answer = await call("groups", {file: chosen.file, plan: chosen["formation-plan"] || null, train: chosen.train || null});
    const place = (/** @type {[string, number]} */ [group]) => (chosen.order.includes(group) ? chosen.order.indexOf(group) : chosen.order.length);
    groups = (answer.groups ?? []).sort((/** @type {any} */ a, /** @type {any} */ b) => place(a) - place(b));
    fill(problems, problemList(answer.problems));
    showOrder();
  }

  async function showWagons() {
    const panel = await tablePanel({file: chosen.file, expected: "consist", remember: true, showRows: true, changed: readGroups, saved: readGroups});
    fill(wagons, element("h3", {}, chosen.file), panel.element);
    await readGroups();
  }

  /** @param {string} file */
  async function take(file) {
    chosen.file = file;
    await keep();
    await showWagons();
  }

  /** @param {string} name @param {string[][]} [choices] */
  function option(name, choices) {
    const onchange = async () => {
      chosen[name] = control.value.trim();
      await keep();
      if (chosen.file) await readGroups();
    };
    const attributes = {id: `option-${name}`, onchange};
    const control = choices ? select(attributes, choices, chosen[name]) : element("input", {...attributes, value: chosen[name]});
    return element("div.field", {}, element("label", {for: attributes.id}, say(`option-${name}`)), element("div.control", {}, control));
  }

  async function start() {
    if (!groups.length) return alert(say("paste-wagons-first"));
    const {file, order: _, ...options} = chosen;
    const order = groups.map(([group]) => group).join("\n");
    await startRun({command: "sort", files: [file], options: {...current.folder.choices.signed, ...options, order}});
  }

  /** @type {{file: string, kind: string}[]} */
  const files = current.folder.files;
  if (chosen.file) await showWagons();
  const plans = [["", ""], ...files.filter(({kind}) => kind === "table").map(({file}) => [file, file])];
  return [
    element("h1", {}, say("ask-sort")),
    element("div.halves", {},
      step("wagons", dropZone(say("drop-wagons"), take, withHeadings), wagons),
      step("order", element("p.hint", {}, say("order-how")), problems, list,
        element("div.fields", {},
          option("tracks"), option("method", ["pushing", "kicking"].map((method) => [method, say(method)])), option("lead-permille"),
          option("formation-plan", plans), option("train")))),
    element("div.bar", {}, element("button.primary", {id: "go", onclick: start}, say("make-switch-list"))),
  ];
}
