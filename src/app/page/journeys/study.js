// @ts-check
// The study builder: a card for each scheme, what they all share, and what is in doubt.

import {call, element, say} from "../common.js";
import {fieldsOf, step} from "../fields.js";
import {choose} from "../parts/chooser.js";
import {entry} from "../parts/entry.js";
import {parameterList} from "../parts/parameters.js";
import {standing} from "../parts/standing.js";

/** @typedef {import("../parts/types.js").Form} Form */
/** @typedef {import("../parts/types.js").Field} Field */

/** @param {Form} form @returns {any[]} */
const schemes = (form) => form.field("variants").value ?? [];

/** @param {Form} form @param {number} index */
function card(form, index) {
  const [steps, id] = [["variants", String(index)], `variants.${index}`];
  /** @param {string} name @param {string} label */
  const part = (name, label) => {
    const [key, field] = [`${id}.${name}`, form.field(`${id}.${name}`)];
    const save = (/** @type {any} */ value) => form.change(key, value === null && name !== "name" ? {inherit: true} : {value});
    const control = entry(form, field, {attributes: {id: key}, saved: () => form.field(key).value, save});
    return element(`div.${name}`, {title: field.plain_meaning}, element("label", {for: key}, label), element("div.control", {}, control));
  };
  const remove = async () => {
    await form.change("variants", () => ({value: schemes(form).toSpliced(index, 1)}));
    document.getElementById("variants")?.focus();
  };
  const [mark, error] = [element("span.mark"), element("div.error")];
  form.places.set(id, error);
  form.refreshers.push(() => {
    mark.textContent = form.field("variants").example_rows?.[index] ? say("example") : "";
  });
  return element("section.scheme", {"aria-label": `${say("scheme")} ${index + 1}`},
    element("div.actions", {}, part("name", say("scheme")), mark, element("button.quiet", {onclick: remove}, say("remove-scheme"))),
    parameterList(form, `${id}.set`, {value: [...steps, "set"], spread: [...steps, "tune"], levels: [...steps, "vary"]}),
    element("div.costs", {}, part("capital", say("own-capital")), part("upkeep_per_year", say("own-upkeep"))),
    error);
}

/** @param {Form} form @param {any} scheme */
async function add(form, scheme) {
  await form.change("variants", () => ({value: [...schemes(form), scheme]}));
  const name = /** @type {HTMLInputElement | null} */ (document.getElementById(`variants.${schemes(form).length - 1}.name`));
  name?.focus();
  name?.select();
}

/** @param {Form} form */
async function addReady(form) {
  const {fields = [], words = {}} = await call("parameters", {kind: "study", of: "flagship"});
  /** @type {{name: string}[]} */
  const ready = fields.find((/** @type {Field} */ field) => field.key === "variants")?.value ?? [];
  const lacking = ready.filter(({name}) => !schemes(form).some((scheme) => scheme.name === name));
  const [scheme] = (await choose(say("add-ready-scheme"), lacking.map((value) => ({value, label: words[value.name] ?? value.name})))) ?? [];
  if (scheme) await add(form, scheme);
}

/** @param {Form} form */
export function study(form) {
  const addOwn = () => {
    const names = Array.from({length: schemes(form).length + 1}, (_, index) => `${say("own-scheme")} ${index + 1}`);
    return add(form, {name: names.find((name) => !schemes(form).some((scheme) => scheme.name === name))});
  };
  const error = element("div.error");
  form.places.set("variants", error);
  // A card's parameters belong to its place in the list, so all are made anew when the list grows or shrinks.
  const cards = form.region(() => schemes(form).length, () => element("div.schemes", {}, schemes(form).map((_, index) => card(form, index))));
  return {
    parts: [
      step("basis", fieldsOf(form, ["scenario", "rates", "yard", "trains_per_day", "growth_per_year", "load_limit"])),
      step("schemes",
        element("p.hint", {}, say("schemes-how"), " ", standing(form, "variants")),
        cards,
        element("div.actions", {},
          element("button", {id: "variants", onclick: addOwn}, say("add-own-scheme")),
          element("button", {id: "add-ready", onclick: () => addReady(form)}, say("add-ready-scheme"))),
        error),
      step("doubts", fieldsOf(form, ["doubts"])),
      step("shared", fieldsOf(form, ["set"])),
    ],
  };
}
