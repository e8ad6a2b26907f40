// @ts-check
// The price table: a row a rate, with its unit, and a price or the range in which it lies.

import {alert, element, fill, say} from "../common.js";
import {fieldsOf, step} from "../fields.js";
import {showIn, textBox} from "../parts/entry.js";
import {copyRange, parseRange} from "../parts/ranges.js";
import {standing} from "../parts/standing.js";
import {entered, flattened, shown} from "../parts/values.js";

/** @typedef {import("../parts/types.js").Form} Form */
/** @typedef {import("../parts/types.js").Field} Field */

/** What a rate is for one of, by its key. Equipment that is not here is priced by the piece. @type {[RegExp, string][]} */
const PER = [
  [/hour$/, "hour"],
  [/_track_year$/, "track-year"],
  [/^outbound_train$/, "train"],
  [/^damaged_wagon/, "wagon"],
  [/^energy/, "kwh"],
  [/^earthworks/, "m3"],
  [/^track_m/, "metre"],
  [/_track\./, "track"],
];

/** @param {Form} form @param {string} key */
function unitOf(form, key) {
  if (key.endsWith("_per_year")) return say("share-a-year");
  const currency = shown(form.field("currency"), form.value("currency"), form.state.words);
  return `${currency} ${say(`per-${PER.find(([pattern]) => pattern.test(key))?.[1] ?? "piece"}`)}`.trim();
}

/** The index multiplies the user's own prices too, so each row shows what will count. @param {Form} form @param {Field} field */
function withIndex(form, field) {
  const [index, value] = [form.value("index") ?? 1, form.field(field.key).value];
  const price = value?.min != null ? (value.min + value.max) / 2 : (value?.mean ?? value);
  if (index === 1 || typeof price !== "number" || field.key.endsWith("_per_year")) return null;
  return element("div.mark", {}, `${say("with-index")} ${shown(field, Number((price * index).toPrecision(6)))}`);
}

/** @param {Form} form @param {Field} field */
function row(form, field) {
  const {key} = field;
  const [unit, error, value] = [element("td"), element("div.error"), () => form.field(key).value];
  const refresh = () => {
    const isRange = value()?.min != null;
    showIn(price, isRange ? "" : shown(field, value()));
    price.placeholder = isRange ? shown(field, (value().min + value().max) / 2) : "";
    showIn(from, shown(field, value()?.min));
    showIn(to, shown(field, value()?.max));
    fill(unit, unitOf(form, key), withIndex(form, field));
  };
  const forgetEnds = () => [from, to].map((input) => delete input.dataset.unsaved);
  /** @param {string} typed */
  const savePrice = (typed) => {
    forgetEnds();
    return form.change(key, {value: typed ? entered(typed) : null});
  };
  const saveEnds = async () => {
    const ends = [from, to].map((input) => input.value.trim());
    if (ends.filter(Boolean).length === 1) {
      form.hold(key, say("both-ends"));
      return false;
    }
    const isSaved = await form.change(key, {value: entered(ends[0] ? ends.join(" – ") : price.value || price.placeholder)});
    if (isSaved) forgetEnds();
    return isSaved;
  };
  const price = textBox({id: key, "aria-label": field.full_label}, savePrice, refresh);
  const [from, to] = ["from", "to"].map((end) => textBox({id: `${key}.${end}`, "aria-label": `${field.full_label}: ${say(end)}`}, saveEnds, refresh));
  form.places.set(key, error);
  form.refreshers.push(refresh);
  const meaning = key.endsWith(".price") ? form.field(key.split(".")[0]).plain_meaning : field.plain_meaning;
  return element("tr", {},
    element("th", {scope: "row", title: meaning}, element("label", {for: key}, field.full_label), error),
    unit, [price, from, to].map((input) => element("td", {}, input)), element("td", {}, standing(form, key)));
}

/**
 * A range that is pasted fills the rows from there down: with prices, or with the two ends of each.
 * @param {Form} form @param {Field[]} rates @param {ClipboardEvent} event
 */
function paste(form, rates, event) {
  const [input, text] = [/** @type {HTMLElement} */ (event.target), event.clipboardData?.getData("text") ?? ""];
  if (!/[\t\n]/.test(text.trim())) return;
  event.preventDefault();
  const [rows, first] = [parseRange(text), rates.findIndex(({key}) => [key, `${key}.from`, `${key}.to`].includes(input.id))];
  const column = ["", ".from", ".to"].indexOf(input.id.slice(rates[first].key.length));
  const cells = rows.map((row) => [...Array(column).fill(""), ...row]);
  const fits = (/** @type {string[]} */ [, from, to, ...more]) => Boolean(from) === Boolean(to) && !more.some(Boolean);
  if (first + rows.length > rates.length || !cells.every(fits)) return alert(say("prices-do-not-fit"));
  const edits = cells.map(([price, from, to], index) => ({key: rates[first + index].key, value: entered(from ? `${from} – ${to}` : price)}));
  const [head, ...rest] = edits.filter((edit) => edit.value.entered);
  form.change(rates[first].key, {...head, with: rest});
}

/** @param {Form} form */
export function prices(form) {
  const rates = flattened(form.state.fields).filter((field) => field.control === "amount" && !/salvage|hours_per_month/.test(field.key));
  const headings = ["rate", "rate-unit", "price", "from", "to", "source"].map((name) => element("th", {scope: "col"}, say(name)));
  const table = element("table.prices", {onpaste: (/** @type {ClipboardEvent} */ event) => paste(form, rates, event)}, element("thead", {}, element("tr", {}, headings)), element("tbody", {}, rates.map((field) => row(form, field))));
  const texts = (/** @type {HTMLTableRowElement} */ line) => [...line.cells].slice(0, -1).map((cell) => cell.querySelector("input")?.value ?? (cell.querySelector("label") ?? cell).textContent);
  const copy = element("button", {onclick: () => copyRange([...table.rows].map(texts))}, say("copy-all"));
  return {
    parts: [
      step("terms", fieldsOf(form, ["currency", "year", "index", "discount_rate", "life_years"])),
      step("prices", element("p.hint", {}, say("prices-how")), element("div.sideways", {}, table), copy),
    ],
  };
}
