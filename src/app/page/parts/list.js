// @ts-check
// A file's list of records, in a grid.

import {hasChoices, pick} from "./entry.js";
import {Grid} from "./grid.js";
import {entered, shown, withUnit} from "./values.js";

/** @typedef {import("./types.js").Field} Field */
/** @typedef {{field: Field, path: string[], label: string}} Column */

/** A group inside a row gives a column for each of its keys. @param {Field[]} fields @returns {Column[]} */
function columnsOf(fields) {
  return fields.flatMap((field) => {
    // A list inside a row is only ever a route's, which the hump's page shows.
    if (field.control === "rows") return [];
    if (field.control !== "group") return [{field, path: [field.name], label: withUnit(field)}];
    const inner = columnsOf(field.fields ?? []);
    return inner.map((column) => ({...column, path: [field.name, ...column.path], label: `${field.label}: ${column.label}`}));
  });
}

/** @param {Field} field */
function widthOf(field) {
  if (field.names) return "named";
  return field.is_list || hasChoices(field) || field.name === "name" ? "broad" : undefined;
}

/** A copy with a value put in, or taken out with any group that it leaves empty. @param {any} record @param {string[]} path @param {any} value @returns {any} */
function withValue(record, [step, ...deeper], value) {
  const inner = deeper.length ? withValue(record?.[step], deeper, value) : value;
  const changed = Object.entries({...record, [step]: inner}).filter(([, own]) => own != null);
  return changed.length ? Object.fromEntries(changed) : null;
}

/**
 * @param {import("./types.js").Form} form
 * @param {object} list
 * @param {Field} list.field
 * @param {string[]} list.steps
 * @param {() => any} list.saved
 * @param {string[]} [list.without] The names of columns that are of no use here.
 */
export function listGrid(form, {field, steps, saved, without = []}) {
  const [key, columns] = [steps.join("."), columnsOf(field.fields ?? []).filter((column) => !without.includes(column.path[0]))];
  /** @returns {any[]} */
  const records = () => (Array.isArray(saved()) ? saved() : []);
  const valueAt = (/** @type {number} */ row, /** @type {Column} */ column) => column.path.reduce((outer, step) => outer?.[step], records()[row]);
  /** @param {any} record @param {any[]} values */
  const changed = (record, values) =>
    columns.reduce((sofar, column, index) => (values[index] === undefined ? sofar : withValue(sofar, column.path, values[index])), record);
  const asValues = (/** @type {(string | undefined)[]} */ texts) => texts.map((text) => (text ? entered(text) : text === "" ? null : undefined));
  const wholeList = (/** @type {any[]} */ all) => ({steps, value: all.some(Boolean) ? all.filter(Boolean) : null});

  /** It is worked out in its turn, from the list as the changes before have left it. @param {number} top @param {any[][]} rows */
  const written = (top, rows) => () => {
    const all = [...records()];
    rows.forEach((values, index) => {
      all[top + index] = changed(all[top + index], values);
    });
    // One row is changed in its place, which leaves the comments on the others where they are.
    return rows.length === 1 && top < records().length && all[top] ? {steps: [...steps, String(top)], value: all[top]} : wholeList(all);
  };
  const cellId = (/** @type {number} */ row, /** @type {number} */ column) => [key, row, ...columns[column].path].join(".");
  /** @param {Column} column @param {number} index */
  const picker = (column, index) => async (/** @type {number} */ row) => {
    const value = await pick(form, column.field, valueAt(row, column));
    const values = columns.map((_, other) => (other === index ? value : undefined));
    if (value !== undefined) await form.change(cellId(row, index), written(row, [values]));
  };
  const grid = new Grid({
    id: key,
    label: field.full_label ?? field.label,
    columns: columns.map((column, index) => ({
      label: column.label,
      hint: column.field.plain_meaning,
      width: widthOf(column.field),
      pick: hasChoices(column.field) ? picker(column, index) : undefined,
    })),
    count: () => records().length,
    text: (row, column) => shown(columns[column].field, valueAt(row, columns[column]), form.state.words),
    cellId,
    write: (top, rows, at = key) => form.change(at, written(top, rows.map(asValues))),
    replace: (rows) => form.change(key, {...wholeList(rows.map((texts) => changed(null, asValues(texts)))), is_own: !steps.some((step) => /^\d|\./.test(step))}),
    splice: (row, added, removed) => form.change(key, () => wholeList(records().toSpliced(row, removed, ...(added ? [{}] : [])))),
    isExample: (row) => form.field(key).example_rows?.[row] ?? false,
  });
  form.refreshers.push(() => grid.refresh());
  return grid.element;
}
