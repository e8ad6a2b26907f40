// @ts-check
// The control in which one value is entered, in a form, a card or a grid.

import {alert, call, element, problemList, say, select} from "../common.js";
import {choose} from "./chooser.js";
import {current} from "./current.js";
import {entered, shown, titleOf, withUnit} from "./values.js";

/** @typedef {import("./types.js").Field} Field */
/** @typedef {import("./types.js").Form} Form */

/** What is typed and not yet saved stays as it is. @param {HTMLInputElement} input @param {string} text */
export function showIn(input, text) {
  if (!input.dataset.unsaved && input.value !== text) input.value = text;
}

/**
 * A text box that saves when it is left. Escape puts back what is saved.
 * @param {object} attributes
 * @param {(typed: string) => Promise<boolean>} save Tells whether the value was taken.
 * @param {() => void} refresh
 * @returns {HTMLInputElement}
 */
export function textBox(attributes, save, refresh) {
  const input = element("input", {autocomplete: "off", ...attributes});
  input.addEventListener("input", () => {
    input.dataset.unsaved = "yes";
  });
  input.addEventListener("change", async () => {
    const typed = input.value;
    if ((await save(typed.trim())) && input.value === typed) delete input.dataset.unsaved;
    refresh();
  });
  input.addEventListener("keydown", (/** @type {KeyboardEvent} */ event) => {
    if (event.key !== "Escape") return;
    delete input.dataset.unsaved;
    input.dispatchEvent(new CustomEvent("discarded", {bubbles: true}));
    refresh();
  });
  return input;
}

/** @param {Field} field */
const namesDestinations = (field) => field.name === "destination" || (field.name === "destinations" && field.is_list);

/** @param {Field} field */
export const hasChoices = (field) => Boolean(field.names) || field.choices.length > 0 || namesDestinations(field);

/** @param {Form} form @param {Field} field @returns {Promise<import("./chooser.js").Choice[]>} */
async function choicesOf(form, field) {
  if (namesDestinations(field)) {
    await form.settled();
    const answer = await call("destinations", {file: form.field("scenario").file ?? form.file});
    if (answer.refused) alert(problemList(answer.problems));
    return (answer.names ?? []).map((/** @type {string} */ name) => ({value: name, label: name}));
  }
  if (!field.names) return field.choices.map(([value, label]) => ({value, label}));
  /** @type {{kind: string, file?: string, name?: string}[]} */
  const all = [...current.folder.files, ...current.folder.builtins];
  const names = all.filter((entry) => entry.kind === field.names).map((entry) => entry.file ?? entry.name ?? "");
  // Those of earlier releases are kept only for old studies.
  return names.filter((name) => !/-\d+\.\d+\.\d+$/.test(name)).map((name) => ({value: name, label: titleOf(name)}));
}

/**
 * Lets the user pick a field's value.
 * @param {Form} form @param {Field} field @param {any} value What it is now.
 * @returns {Promise<any>} Undefined if nothing was picked.
 */
export async function pick(form, field, value) {
  const choices = await choicesOf(form, field);
  const ticked = field.is_list ? [value ?? []].flat().map(String) : undefined;
  const unknown = (ticked ?? []).filter((name) => !choices.some((choice) => choice.value === name));
  const taken = await choose(field.label, [...unknown.map((name) => ({value: name, label: name})), ...choices], ticked);
  if (!taken) return undefined;
  return field.is_list ? (taken.length ? taken : null) : taken[0];
}

/**
 * @param {Form} form
 * @param {Field} field
 * @param {object} how
 * @param {Record<string, any>} how.attributes
 * @param {() => any} how.saved The value that is saved.
 * @param {(value: any) => Promise<boolean>} how.save Null stands for nothing.
 * @param {() => any} [how.usual] What holds when there is none.
 */
export function entry(form, field, {attributes, saved, save, usual = () => field.usual}) {
  const text = (/** @type {any} */ value) => shown(field, value, form.state.words);
  if (["choice", "flag"].includes(field.control)) {
    const choices = field.control === "flag" ? [["true", say("yes")], ["false", say("no")]] : field.choices;
    const onchange = () => save(list.value ? entered(list.value) : null);
    const list = select({...attributes, onchange}, [["", ""], ...choices]);
    form.refreshers.push(() => {
      const word = String(saved() ?? "");
      list.options[0].text = usual() == null ? say("usual") : `${text(usual())} (${say("usual")})`;
      if (![...list.options].some((option) => option.value === word)) list.append(element("option", {}, word));
      list.value = word;
    });
    return list;
  }
  const refresh = () => {
    input.placeholder = text(usual());
    showIn(input, text(saved()));
  };
  const input = textBox(attributes, (typed) => save(typed ? entered(typed) : null), refresh);
  form.refreshers.push(refresh);
  const onclick = async () => {
    const value = await pick(form, field, saved());
    if (value === undefined) return;
    delete input.dataset.unsaved;
    await save(value);
  };
  return [input, hasChoices(field) && element("button.pick", {"aria-label": `${say("pick")}: ${withUnit(field)}`, onclick}, "…")];
}
