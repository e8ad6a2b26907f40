// @ts-check
// Finds any parameter of the station by a word of its label.

import {call, link, say} from "../common.js";
import {choose} from "./chooser.js";
import {current} from "./current.js";
import {reveal} from "./standing.js";
import {flattened} from "./values.js";

/** @typedef {import("./types.js").Field} Field */

/** For each kind of file, the question whose page has its keys. */
const QUESTIONS = {scenario: "capacity", case: "check", study: "study", rates: "prices", brief: "design"};

/** A column is found in its list. @param {Field} field @param {string} kind */
function choicesOf(field, kind) {
  const columns = field.control === "group" ? [] : flattened(field.fields ?? []).filter((column) => !column.fields);
  const labels = [field.full_label, ...columns.map((column) => `${field.label}: ${column.label}`)];
  const meanings = [field, ...columns].map((own) => own.plain_meaning);
  return labels.map((label, index) => ({value: {kind, key: field.key}, label, note: `${say(kind, "kind")} · ${meanings[index]}`}));
}

export async function searchParameters() {
  const open = current.form?.state.kind;
  const kinds = [...new Set([open, ...Object.keys(QUESTIONS)])].filter(Boolean);
  const lists = await Promise.all(kinds.map(async (kind) => {
    const {fields = []} = await call("parameters", {kind});
    return flattened(fields).filter((field) => field.key !== "assumed").flatMap((field) => choicesOf(field, kind));
  }));
  const [found] = (await choose(say("search"), lists.flat())) ?? [];
  if (!found) return;
  if (found.kind === open) reveal(found.key);
  else location.hash = link("ask", QUESTIONS[/** @type {keyof typeof QUESTIONS} */ (found.kind)], found.key);
}
