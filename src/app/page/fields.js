// A form's controls. Each is made once and then refreshed in place, so that saving never takes the focus away.

import {element, fill, link, prose, say} from "./common.js";
import {entry} from "./parts/entry.js";
import {listGrid} from "./parts/list.js";
import {parameterList} from "./parts/parameters.js";
import {standing} from "./parts/standing.js";
import {withUnit} from "./parts/values.js";

/** Those whose own label says enough. */
const SELF_EVIDENT = /^(traffic|hump|forming|route|tracks|departure_park|interruptions)\.(?!transit|.*crest)|(?<!^sorting_park)\.(tracks|inspection_crews)$|\.tracks$/;
/** The hump's page has the routes, and the marks tell what is assumed. */
const NOT_LISTED = ["tracks", "parallel_tracks", "assumed"];

export const step = (name, ...content) => element("section.step", {}, element("h2", {}, say(`step-${name}`)), content);

function controls(field, form) {
  const [key, steps] = [field.key, field.key.split(".")];
  const saved = () => form.field(key).value;
  if (field.gives) return element("div", {}, parameterList(form, key, {[field.gives]: steps}));
  // Rows are only numbered in a route that is given as a table.
  const without = form.field("route.table").is_set ? [] : ["rows"];
  if (field.control === "rows") return listGrid(form, {field, steps, saved, without});
  const save = (value) => form.change(key, value === null && form.state.base ? {inherit: true} : {value});
  const usual = () => form.field(key).derived ?? field.usual;
  if (field.control === "number_or_rows") {
    const attributes = {"aria-label": say("or-count")};
    const count = element("label", {}, say("or-count"), " ", entry(form, field, {attributes, saved: () => (Array.isArray(saved()) ? null : saved()), save, usual}));
    form.refreshers.push(() => (count.hidden = Array.isArray(saved()) || form.field(key).derived != null));
    return element("div", {}, count, listGrid(form, {field, steps, saved}));
  }
  const open = element("a");
  form.refreshers.push(() => {
    const {file, names} = form.field(key);
    open.hidden = !(file && names);
    fill(open, say("open")).href = link("file", file ?? "", "", "", form.file);
  });
  const attributes = {id: key, "data-key": key, "aria-describedby": `${key}-error ${key}-hint`};
  return element("div.control", {}, entry(form, field, {attributes, saved, save, usual}), open);
}

/** One key, with its label, unit, range, mark and error. In front, its label says what it is in, and its meaning is a tooltip. */
export function fieldOf(field, form, label = withUnit(field), isFront = false) {
  const key = field.key;
  const [idle, error] = [element("span.reason"), element("div.error", {id: `${key}-error`, "aria-live": "polite"})];
  const isWide = field.gives || field.control.endsWith("rows");
  // These meanings speak of how a file spells the value.
  const meaning = field.gives ? say(`how-${field.gives}`) : field.plain_meaning;
  const isBare = meaning.toLowerCase().replace(/\.$/, "") === field.label.toLowerCase();
  const help = element("a.help", {href: "/help?" + new URLSearchParams({kind: form.state.kind, key}), target: "manual", tabindex: -1, title: "F1", "aria-label": `${say("help")}: ${label}`}, "?");
  const onkeydown = (event) => {
    if (event.key !== "F1") return;
    event.preventDefault();
    help.click();
  };
  const made = element(isWide ? "div.field.wide" : field.choices.some((own) => own[1].length > 19) || field.names ? "div.field.double" : "div.field", {"data-key": key, onkeydown},
    element("div.name", {title: meaning}, element(isWide ? "strong" : "label", {for: !isWide && key}, label), " ", help),
    controls(field, form),
    element("div.hint", {id: `${key}-hint`}, standing(form, key), idle, " ",
      element("span.forms", {}, !isWide && field.range && element("span.range", {}, field.range), field.control === "amount" && ` · ${say("amount")}`), " ",
      (!isFront || field.gives) && !isBare && prose(meaning)),
    error);
  form.places.set(key, error);
  form.refreshers.push(() => {
    const {idle_for: cause, in_base: base} = form.field(key);
    made.classList.toggle("differs", base != null);
    // A file that is not valid does not tell what is idle. A list of destinations never is, though their count may be.
    if (cause === undefined || field.control === "number_or_rows") return;
    made.classList.toggle("idle", Boolean(cause));
    fill(idle, cause && `${say("idle")} ${cause}.`);
  });
  return made;
}

export function fieldsOf(form, keys) {
  const field = (key) => {
    const own = form.field(key);
    return fieldOf(own, form, SELF_EVIDENT.test(key) ? withUnit(own) : own.full_label, true);
  };
  return element("div.fields", {}, keys.map(field));
}

/** A box that turns a group of keys on, with the values that it last had. */
export function switchOf(form, key, label) {
  const error = element("div.error");
  const box = element("input", {type: "checkbox", id: key, onchange: () => form.change(key, box.checked ? {value: {}, as_before: true} : {value: null})});
  form.places.set(key, error);
  form.refreshers.push(() => (box.checked = form.field(key).is_set));
  return [element("label", {}, box, " ", label), error];
}

/** A group of keys, folded away. One that is left out by default has a box that turns it on. */
export function groupOf(group, form) {
  const box = group.key && group.usual == null && !form.places.has(group.key) && switchOf(form, group.key, say("in-use"));
  const [plain, inner] = [false, true].map((wanted) => group.fields.filter((own) => (own.control === "group") === wanted));
  const [error, shown] = [element("div.error"), plain.filter((own) => !form.places.has(own.key) && !NOT_LISTED.includes(own.key))];
  const groups = inner.map((own) => groupOf(own, form)).filter(Boolean);
  if (!shown.length && !groups.length && !box) return null;
  if (group.key && !form.places.has(group.key)) form.places.set(group.key, error);
  return element("details.group", {id: `${group.key ?? "general"}-fold`},
    element("summary", {id: group.key && group.usual != null && group.key}, group.label),
    group.plain_meaning && group.plain_meaning !== `${group.label}.` && element("p.hint", {}, prose(group.plain_meaning)),
    box,
    error,
    element("div.fields", {}, shown.map((own) => fieldOf(own, form))),
    groups);
}
