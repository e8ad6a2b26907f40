// @ts-check
// The variants of the station and of its hump: what each changes, and a study that compares any of them.

import {alert, call, element, link, problemList, redraw, say, table} from "../common.js";
import {current, hasFile} from "../parts/current.js";

/** @typedef {{file: string, name: string, values: string[][]}} Variant */

/** Goes on with an answer, or says why there is none. @param {any} answer @param {(answer: any) => any} next */
const unlessRefused = (answer, next) => (answer.refused ? alert(problemList(answer.problems)) : next(answer));

/** @param {Variant} variant @param {boolean} isPriced */
function card({file, name, values}, isPriced) {
  /** @type {Record<string, Record<string, string>>} */
  const costs = current.folder.choices.costs;
  /** @param {string} key @param {string} label */
  const cost = (key, label) => {
    const onchange = (/** @type {Event} */ event) => {
      costs[file] = {...costs[file], [key]: /** @type {HTMLInputElement} */ (event.target).value};
      call("choose", {name: "costs", value: costs});
    };
    const id = `${file}-${key}`;
    return element("div", {}, element("label", {for: id}, label), element("div.control", {}, element("input", {id, value: costs[file]?.[key], onchange})));
  };
  const remove = async () => unlessRefused(await call("remove", {file}), redraw);
  return element("section.scheme", {"aria-label": name},
    element("div.actions", {},
      element("label", {}, element("input", {type: "checkbox", value: file, checked: values.length > 0, disabled: !values.length}), " ", element("strong", {}, name)),
      element("a", {href: link("file", file)}, say("change-variant")),
      element("button.quiet", {onclick: remove}, say("remove"))),
    values.length ? table([say("what"), say("in-base"), say("in-variant")], values) : element("p.hint", {}, say("no-differences")),
    isPriced && element("div.costs", {}, cost("capital", say("own-capital")), cost("upkeep_per_year", say("own-upkeep"))));
}

/** @param {string} file */
async function variantsOf(file) {
  const {kind, variants = [], problems} = await call("variants", {file});
  const name = element("input", {id: `name-${kind}`, "aria-label": say("variant-name"), placeholder: say("variant-name")});
  const add = async () => unlessRefused(await call("add_variant", {file, name: name.value}), (added) => {
    location.hash = link("file", added.file);
  });
  name.addEventListener("keydown", (/** @type {KeyboardEvent} */ event) => event.key === "Enter" && add());
  const cards = element("div.schemes", {}, variants.map((/** @type {Variant} */ variant) => card(variant, kind === "scenario")));
  const compare = async () => {
    const ticked = [...cards.querySelectorAll(":checked")].map((box) => ({file: box.value, costs: kind === "scenario" ? current.folder.choices.costs[box.value] : {}}));
    if (!ticked.length) return alert(say("tick-variants"));
    const study = await call("compare_variants", {of: file, variants: ticked});
    const run = study.refused ? study : await call("run", {command: "study", files: [study.file], options: current.folder.choices.signed});
    unlessRefused(run, () => {
      location.hash = link("run", run.run);
    });
  };
  return element("section", {},
    element("h2", {}, say(`variants-of-${kind ?? "scenario"}`)), problemList(problems), cards,
    element("div.actions", {},
      name, element("button", {id: `add-${kind}`, onclick: add}, say("add-variant")),
      variants.length > 0 && element("button.primary", {id: `compare-${kind}`, onclick: compare}, say(`compare-${kind}`))));
}

/** @param {string} [station] */
export async function variantsPage(station = "station.yaml") {
  current.folder.choices.costs ??= {};
  return [
    element("h1", {}, say("ask-variants")),
    element("p.hint", {}, say("variants-how")),
    await Promise.all([...new Set([station, "hump.yaml"])].filter(hasFile).map(variantsOf)),
  ];
}
