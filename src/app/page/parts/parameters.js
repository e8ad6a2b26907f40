// @ts-check
// A study's parameters of its scenario, chosen by label: each with a value, a range to tune or to doubt, or values to try.

import {call, element, say} from "../common.js";
import {choose} from "./chooser.js";
import {entry} from "./entry.js";
import {listGrid} from "./list.js";
import {flattened} from "./values.js";

/** @typedef {import("./types.js").Field} Field */
/** @typedef {import("./types.js").Form} Form */
/** @typedef {"value" | "spread" | "levels"} Gives */
/** A parameter that a map has. @typedef {{key: string, steps: string[], gives: Gives}} Given */

/** The keys of a study's scenario, with the values that it has. @param {Form} form @returns {Promise<Map<string, Field>>} */
export async function parametersOf(form) {
  const kind = form.value("job") === "check" ? "case" : "scenario";
  const {fields = []} = await call("parameters", {kind, of: form.field("scenario").file ?? form.value("scenario")});
  return new Map(flattened(fields).map((field) => [field.key, field]));
}

/** A place in a list has the declaration of that list's rows. @param {Form} form @param {string} key @returns {Field | undefined} */
function declared(form, key) {
  const [outer, row, ...inner] = key.split(/\.(\d+)(?:\.|$)/);
  const list = form.parameters.get(outer);
  if (row === undefined || !list) return list;
  /** @type {Field | undefined} */
  const field = inner.join(".").split(".").reduce((/** @type {any} */ at, name) => at?.fields?.find((/** @type {Field} */ own) => own.name === name), list);
  return field && {...field, full_label: `${list.label} ${Number(row) + 1}: ${field.label}${field.unit ? `, ${field.unit}` : ""}`};
}

/** @param {Form} form @param {string[]} steps @param {Gives} gives @param {string} [outerKey] @returns {Given[]} */
function givenIn(form, steps, gives, outerKey) {
  return Object.entries(form.valueAt(steps) ?? {}).flatMap(([step, value]) => {
    const key = outerKey ? `${outerKey}.${step}` : step;
    const isSection = gives === "value" && declared(form, key)?.control === "group" && Object.keys(value).length > 0;
    return isSection ? givenIn(form, [...steps, step], gives, key) : [{key, steps: [...steps, step], gives}];
  });
}

/** @param {Field} field */
const takesNumber = (field) => ["number", "amount"].includes(field.control);

/** A range is to be tuned, and several values are to be tried. @param {Field} field @param {string} typed @returns {Gives} */
function givesOf(field, typed) {
  if (takesNumber(field) && /;| \/ /.test(typed)) return "levels";
  return takesNumber(field) && /\d[^\d]*(?:[–—…÷]|\.\.|(?<![eE])-)\s*[-−]?\d/.test(typed) ? "spread" : "value";
}

/**
 * @param {Form} form
 * @param {string} id The key that its problems are shown for.
 * @param {Partial<Record<Gives, string[]>>} maps The steps to the map for each thing that can be given.
 */
export function parameterList(form, id, maps) {
  const kinds = /** @type {Gives[]} */ (Object.keys(maps));
  const stepsOf = (/** @type {Gives} */ gives) => maps[gives] ?? [];
  const given = () => kinds.flatMap((gives) => givenIn(form, stepsOf(gives), gives));
  const find = (/** @type {string} */ key) => given().find((own) => own.key === key);
  /** Those that were shown keep their places, and one that was just chosen has no value yet. @type {Set<string>} */
  const listed = new Set();
  const keys = () => {
    for (const {key} of given()) listed.add(key);
    return [...listed];
  };

  /** @param {string} key @param {Field} field @param {any} value */
  const save = (key, field, value) => form.change(`${id}.${key}`, () => {
    const [old, wanted] = [find(key), givesOf(field, value?.entered ?? "")];
    const gives = kinds.includes(wanted) ? wanted : kinds[0];
    const removal = old ? [{steps: old.steps, inherit: true}] : [];
    if (value === null) return removal[0] ?? {steps: [...stepsOf(gives), key], inherit: true};
    return old?.gives === gives ? {steps: old.steps, value} : {steps: [...stepsOf(gives), key], value, with: removal};
  });

  /** @param {string} key */
  const row = (key) => {
    const field = declared(form, key) ?? /** @type {Field} */ (/** @type {unknown} */ ({full_label: key, choices: [], control: "other"}));
    const [at, tag, error] = [`${id}.${key}`, element("small"), element("div.error")];
    const saved = () => form.valueAt(find(key)?.steps ?? [""]);
    const remove = async () => {
      await save(key, field, null);
      listed.delete(key);
      form.refresh();
      add.focus();
    };
    form.places.set(at, error);
    form.refreshers.push(() => {
      tag.textContent = kinds.length > 1 && find(key) ? say(`gives-${find(key)?.gives}`) : "";
    });
    const control = () => {
      if (field.control === "group") return element("output", {id: at}, say("in-use"));
      if (field.control === "rows") return listGrid(form, {field, steps: find(key)?.steps ?? [...stepsOf(kinds[0]), key], saved});
      const plain = kinds[0] === "value" ? field : {...field, control: "other"};
      return entry(form, plain, {attributes: {id: at}, saved, save: (value) => save(key, field, value), usual: () => field.value ?? field.usual});
    };
    return element(field.control === "rows" ? "li.wide" : "li", {title: field.plain_meaning},
      element("label", {for: at}, field.full_label, " ", tag),
      element("div.control", {}, control(), element("button.pick", {"aria-label": `${say("remove")}: ${field.full_label}`, onclick: remove}, "×")),
      error);
  };

  const onclick = async () => {
    const isOffered = (/** @type {Field} */ field) => {
      if (listed.has(field.key) || ["name", "calibration_verdict"].includes(field.key) || field.control === "table") return false;
      if (!kinds.includes("value")) return kinds.includes("levels") ? !field.fields && !field.is_list : takesNumber(field);
      return field.control !== "group" || field.usual == null;
    };
    /** @type {Field[]} */
    const offered = [...form.parameters.values()].filter(isOffered);
    const [field] = (await choose(say("add-parameter"), offered.map((own) => ({value: own, label: own.full_label, note: own.plain_meaning})))) ?? [];
    if (!field) return;
    listed.add(field.key);
    if (field.control === "group") await save(field.key, field, {});
    form.refresh();
    document.getElementById(`${id}.${field.key}`)?.focus();
  };
  const add = element("button.add", {id, onclick}, say("add-parameter"));
  return [form.region(keys, () => element("ul.parameters", {}, keys().map(row))), add];
}
