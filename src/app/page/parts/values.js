// @ts-check
// Values as people write them. The server reads the same forms back, in `src/input/entered`.

import {say, session} from "../common.js";

/** @typedef {import("./types.js").Field} Field */

const POSITIONS = ["first", "second", "park"];

/** What the server is to read for itself. @param {string} text */
export const entered = (text) => ({entered: text});

/** @param {Pick<Field, "label" | "unit">} field */
export const withUnit = (field) => field.label + (field.unit ? `, ${field.unit}` : "");

/** @param {number} value */
export function figure(value) {
  const [whole, fraction] = String(Number(value.toPrecision(13))).split(".");
  const grouped = Math.abs(value) >= 10000 ? whole.replace(/\B(?=(\d{3})+$)/g, " ") : whole;
  return fraction ? grouped + (session.language === "en" ? "." : ",") + fraction : grouped;
}

/** A built-in name's title, or else the name. @param {string} name @returns {string} */
export const titleOf = (name) => say(name, "built_in");

/** @param {Field} field @param {string} word @param {Record<string, string>} words */
function inWords(field, word, words) {
  if (field.names) return titleOf(word);
  if (field.name === "name" && POSITIONS.includes(word)) return say(word, "name");
  return field.choices.find(([known]) => known === word)?.[1] ?? (Object.hasOwn(words, word) ? words[word] : word);
}

/**
 * @param {Field} field
 * @param {any} value
 * @param {Record<string, string>} words The translations of what the file took over from an example.
 * @returns {string}
 */
export function shown(field, value, words = {}) {
  const part = (/** @type {any} */ inner) => shown(field, inner, words);
  if (value == null) return "";
  if (typeof value === "boolean") return say(value ? "yes" : "no");
  if (typeof value === "number") {
    const isQuantity = !["seed", "year", "name", "destinations", "destination"].includes(field.name);
    return isQuantity ? figure(value) : String(value);
  }
  // A figure such as 0.10 comes as text, so that the file keeps its spelling.
  if (typeof value === "string" && ["number", "amount"].includes(field.control) && /^-?\d+\.\d+$/.test(value)) return figure(Number(value));
  if (typeof value === "string") return inWords(field, value, words);
  if (Array.isArray(value)) return value.map(part).join("; ");
  if ("mean" in value) return part(value.mean) + (value.cv == null ? "" : ` ± ${figure(100 * value.cv)}%`);
  if ("min" in value) return `${part(value.min)} – ${part(value.max)}`;
  if ("step" in value) return `${part(value.from)} – ${part(value.to)} / ${part(value.step)}`;
  // The mark after a single observation keeps it a list.
  if ("observed" in value) return part(value.observed) + (value.observed.length === 1 ? ";" : "");
  if ("file" in value) return value.file;
  if ("metric" in value) return part(value.metric);
  return Object.entries(value).map(([name, inner]) => `${say(name, "name")} ${part(inner)}`).join("; ");
}

/** Groups are opened, and lists are not. @param {Field[]} fields @returns {Field[]} */
export const flattened = (fields) =>
  fields.flatMap((field) => [field, ...(field.control === "group" ? flattened(field.fields ?? []) : [])]);
