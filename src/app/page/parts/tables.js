// @ts-check
// The tables that a file names. One that cannot be read, or is of another kind, replaces nothing.

import {call, element, fill, link, say} from "../common.js";
import {asWritten, dropZone, tablePanel} from "../tables.js";
import {standing} from "./standing.js";

/** @typedef {import("./types.js").Form} Form */

/** A survey stands in for the profile, which comes back when the survey goes. @param {string} key @param {any} value */
const edit = (key, value) => ({value, with: key === "route.survey" ? [{key: "route.profile", as_before: value === null}] : []});

/** @param {string} file @param {string} kind */
const otherKind = (file, kind) =>
  element("p.problems", {role: "alert"}, `${say("other-kind")} ${say(kind, "kind")}. `, element("a", {href: link("table", file)}, file));

/**
 * Lets a table through to `attach` only when it can be read as one of some kinds. Until then it waits, with its columns shown.
 * @param {string[]} kinds The first is the one that is expected.
 * @param {boolean} remember Whether the folder keeps what its columns are, for want of a file that names it.
 * @param {(file: string, read: any) => Promise<void>} attach
 */
export function intake(kinds, remember, attach) {
  const waiting = element("div.waiting");
  /** @param {string} file @param {any} read */
  const admit = async (file, read) => {
    if (read.problems) return;
    fill(waiting);
    await attach(file, read);
  };
  /** @param {string} file */
  const take = async (file) => {
    const read = await call("table", {file, expected: kinds[0]});
    if (!read.refused && !kinds.includes(read.kind)) fill(waiting, otherKind(file, read.kind));
    else if (read.problems) {
      const changed = (/** @type {any} */ _, /** @type {any} */ again) => admit(file, again);
      const panel = await tablePanel({file, expected: read.kind, remember, open: true, changed});
      fill(waiting, element("p.problems", {role: "alert"}, `${file}: ${say("not-taken")}`), panel.element);
    } else await admit(file, read);
  };
  return {take, waiting};
}

/** @param {Form} form @param {string} key @param {string} expected @param {Set<string>} opened */
function slot(form, key, expected, opened) {
  const [holder, error, marks] = [element("div"), element("div.error"), standing(form, key)];
  /** @type {string | undefined} */
  let shown;
  const changed = (/** @type {any} */ keys) => {
    shown = JSON.stringify([form.field(key).file, asWritten(keys)]);
    return form.change(key, {value: asWritten(keys)});
  };
  form.places.set(key, error);
  form.refreshers.push(async () => {
    const {file, value, label} = form.field(key);
    const now = JSON.stringify([file, value]);
    if (now === shown) return;
    shown = now;
    const keys = typeof value === "string" ? {file: value} : value;
    const isShared = Boolean(form.state.base) && form.field(key).in_base == null;
    const panel = file && (await tablePanel({file, keys, expected, isShared, open: opened.has(file), changed, saved: () => form.reload()}));
    if (now !== shown) return;
    const detach = element("button.quiet", {onclick: () => form.change(key, edit(key, null))}, say("detach"));
    fill(holder, value && [element("h3", {}, `${label}: ${keys.file} `, marks, detach), panel?.element]);
  });
  return [holder, error];
}

/**
 * @param {Form} form
 * @param {Record<string, string>} keys For each kind of table, the key that takes it. The first is expected.
 * @param {string} hint
 * @returns {{parts: any[], take: (file: string) => Promise<void>}}
 */
export function attachedTables(form, keys, hint) {
  const [opened, up] = [new Set(), "../".repeat(form.file.split("/").length - 1)];
  const {take, waiting} = intake(Object.keys(keys), false, async (file, read) => {
    opened.add(file);
    await form.change(keys[read.kind], edit(keys[read.kind], asWritten({...read.keys, file: up + file})));
  });
  return {parts: [dropZone(hint, take), waiting, Object.entries(keys).map(([kind, key]) => slot(form, key, kind, opened))], take};
}
