// @ts-check
// Whose a value is: an example's, assumed, calibrated, or a variant's own.

import {element, fill, say} from "../common.js";
import {flattened} from "./values.js";

/** @typedef {import("./types.js").Form} Form */
/** @typedef {import("./types.js").Field} Field */

/** The marks of one key, with the buttons that go with them. @param {Form} form @param {string} key */
export function standing(form, key) {
  const label = form.field(key).full_label;
  /** The button goes when it has been used, so the focus is given to the field. @param {() => void} act */
  const andFocus = (act) => () => {
    document.getElementById(key)?.focus();
    act();
  };
  const mark = element("span.mark");
  const confirm = element("button.quiet.confirm", {"aria-label": `${say("confirm")}: ${label}`, onclick: andFocus(() => form.confirm([key]))}, say("confirm"));
  const reset = element("button.quiet.reset", {onclick: andFocus(() => form.change(key, {inherit: true}))});
  form.refreshers.push(() => {
    /** @type {Field} */
    const field = form.field(key);
    const words = [field.is_example && "example", field.calibrated && "calibrated", field.assumed && "assumed"];
    fill(mark, words.filter(Boolean).map((word) => say(word)).join(", "));
    confirm.hidden = !field.is_example;
    reset.hidden = field.in_base == null;
    fill(reset, `${say("back-to-base")} ${field.in_base ?? ""}`);
  });
  return element("span.standing", {}, mark, confirm, reset);
}

/** Brings a key's control into sight, wherever it is folded away. @param {string} key */
export function reveal(key) {
  const steps = key.split(".");
  const nearest = steps.map((_, cut) => document.getElementById(steps.slice(0, steps.length - cut).join("."))).find(Boolean);
  for (let fold = nearest?.closest("details"); fold; fold = fold.parentElement?.closest("details")) fold.open = true;
  nearest?.scrollIntoView({block: "center"});
  nearest?.focus({preventScroll: true});
}

/** Counts the file's values that are still an example's, and leads to each. @param {Form} form */
export function exampleSummary(form) {
  /** @returns {Field[]} */
  const examples = () => flattened(form.state.fields).filter((field) => field.is_example && field.control !== "group" && !field.idle_for);
  const [heading, list] = [element("summary"), element("ul.files")];
  const confirmAll = element("button", {onclick: () => form.confirm(examples().map((field) => field.key))}, say("confirm-all"));
  const fold = element("details.examples", {id: "examples"}, heading, element("p", {}, say("examples-why")), list, confirmAll);
  const item = (/** @type {Field} */ field) => element("li", {}, element("button.quiet", {onclick: () => reveal(field.key)}, field.full_label));
  form.refreshers.push(() => {
    fold.hidden = !examples().length;
    // Each row of a list counts, as it does in a result.
    const count = examples().reduce((sum, field) => sum + (field.example_rows?.filter(Boolean).length || 1), 0);
    fill(heading, `${say("examples-left")} ${count}`);
    fill(list, examples().map(item));
  });
  return fold;
}
