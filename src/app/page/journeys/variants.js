// @ts-check
// The variants of the station and of its hump: what each changes, and a study that compares any of them.

import {alert, call, element, link, problemList, redraw, say, startRun, table} from "../common.js";
import {current, hasFile} from "../parts/current.js";

/** @typedef {{file: string, name: string, values: string[][]}} Variant */

/** Goes on with an answer, or says why there is none. @param {any} answer @param {(answer: any) => any} next */
const unlessRefused = (answer, next) => (answer.refused ? alert(problemList(answer.problems)) : next(answer));

/** As they were typed. @param {string} file @returns {Record<string, string>} */
const costsOf = (file) => current.folder.choices[`costs of ${file}`] ?? {};
/** The files of the variants that the user has left out of the comparison. */
const unticked = new Set();

/** @param {Variant} variant @param {boolean} isPriced */
function card({file, name, values}, isPriced) {
  /** @param {string} key @param {string} label */
  const cost = (key, label) => {
    const onchange = (/** @type {Event} */ event) => {
      const value = {...costsOf(file), [key]: /** @type {HTMLInputElement} */ (event.target).value};
      current.folder.choices[`costs of ${file}`] = value;
      call("choose", {name: `costs of ${file}`, value});
    };
    const id = `${file}-${key}`;
    return element("div", {}, element("label", {for: id}, label), element("div.control", {}, element("input", {id, value: costsOf(file)[key], onchange})));
  };
  const tick = () => unticked.delete(file) || unticked.add(file);
  const remove = async () => unlessRefused(await call("remove", {file}), redraw);
  return element("section.scheme", {"aria-label": name},
    element("div.actions", {},
      element("label", {}, element("input", {type: "checkbox", value: file, checked: values.length > 0 && !unticked.has(file), disabled: !values.length, onchange: tick}), " ", element("strong", {}, name)),
      element("a", {href: link("file", file)}, say("change-variant")),
      element("button.quiet", {onclick: remove}, say("remove"))),
    values.length ? table([say("what"), say("in-base"), say("in-variant")], values) : element("p.hint", {}, say("no-differences")),
    isPriced && element("div.costs", {}, cost("capital", say("own-capital")), cost("upkeep_per_year", say("own-upkeep"))));
}

/** @param {string} file */
async function variantsOf(file) {
  const {kind, variants = [], problems} = await call("variants", {file});
  const isUsual = ["station.yaml", "hump.yaml"].includes(file);
  const id = isUsual ? kind : file;
  const name = element("input", {id: `name-${id}`, size: 30, "aria-label": say("variant-name"), placeholder: say("variant-name")});
  const add = async () => unlessRefused(await call("add_variant", {file, name: name.value}), (added) => {
    location.hash = link("file", added.file);
  });
  name.addEventListener("keydown", (/** @type {KeyboardEvent} */ event) => event.key === "Enter" && add());
  const cards = element("div.schemes", {}, variants.map((/** @type {Variant} */ variant) => card(variant, kind === "scenario")));
  const compare = async () => {
    const ticked = [...cards.querySelectorAll(":checked")].map((box) => ({file: box.value, costs: costsOf(box.value)}));
    if (!ticked.length) return alert(say("tick-variants"));
    const study = await call("compare_variants", {of: file, variants: ticked});
    unlessRefused(study, () => startRun({command: "study", files: [study.file], options: current.folder.choices.signed}));
  };
  return element("section", {},
    element("h2", {}, say(`variants-of-${kind ?? "scenario"}`), !isUsual && ` (${file})`), problemList(problems), cards,
    element("div.actions", {},
      name, element("button", {id: `add-${id}`, onclick: add}, say("add-variant")),
      variants.length > 0 && element("button.primary", {id: `compare-${id}`, onclick: compare}, say(`compare-${kind}`))));
}

/** @param {string} [station] */
export async function variantsPage(station = "station.yaml") {
  const humps = current.folder.files.map((/** @type {{file: string}} */ own) => own.file).filter((/** @type {string} */ file) => /^hump(-\d+)?\.yaml$/.test(file));
  return [
    element("h1", {}, say("ask-variants")),
    element("p.hint", {}, say("variants-how")),
    await Promise.all([...new Set([station, "hump.yaml", ...humps])].filter(hasFile).map(variantsOf)),
  ];
}
