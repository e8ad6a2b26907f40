// @ts-check
// Ranges of cells, as a spreadsheet puts them on the clipboard.

import {alert, notice, say} from "../common.js";

/** A cell that is undefined leaves the one in its place alone. @typedef {(string | undefined)[][]} Rows */

/** @param {string} text @returns {string[][]} */
export function parseRange(text) {
  /** @type {string[][]} */
  const rows = [[]];
  const whole = `${text.replace(/\r\n?/g, "\n").replace(/\n+$/, "")}\n`;
  for (const [, quoted, plain, end] of whole.matchAll(/(?:"((?:[^"]|"")*)"|([^\t\n]*))([\t\n])/gy)) {
    rows[rows.length - 1].push((quoted?.replaceAll('""', '"') ?? plain).trim());
    if (end === "\n") rows.push([]);
  }
  return rows.slice(0, -1);
}

/** @param {string[][]} rows */
export function rangeText(rows) {
  const cell = (/** @type {string} */ text) => (/[\t\n"]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
  return rows.map((row) => `${row.map(cell).join("\t")}\r\n`).join("");
}

/** @param {string[][]} rows */
export const copyRange = (rows) =>
  navigator.clipboard.writeText(rangeText(rows)).then(() => notice(say("copied")), () => alert(say("not-copied")));

/** The heading of a column that only numbers the rows. */
const SERIAL = /^(№|#|no\.?)( ?[пз]\/п)?$/i;

const TOTAL = /^(total|sum|Σ|усього|всього|разом|підсумок|итого?|всего)(?![\p{L}\d])/iu;
const DASH = /^[-–—]$/;

/**
 * Parts the rows that sum up others from the rest. Such a row says so, or has no number where the rows are numbered.
 * @param {string[][]} pasted
 */
export function withoutTotals(pasted) {
  const isNumbered = SERIAL.test(pasted[0][0]) && /^\d/.test(pasted[1]?.[0] ?? "");
  const isTotal = (/** @type {string[]} */ row, /** @type {number} */ index) =>
    index > 0 && (TOTAL.test(row.find(Boolean) ?? "") || (isNumbered && row.some(Boolean) && !/^\d/.test(row[0])));
  return {kept: pasted.filter((row, index) => !isTotal(row, index)), totals: pasted.filter(isTotal)};
}

/** A heading's name, and the unit after its comma. @param {string} heading */
function parted(heading) {
  const [, name, unit = ""] = heading.match(/^(.*?)(?:\s*[,(]\s*(.*?)\)?)?$/s) ?? ["", heading];
  return {name: name.toLowerCase(), unit};
}

/**
 * Puts pasted cells under the grid's columns: by their headings if the first row has such, and else from a column on.
 * @param {string[][]} pasted
 * @param {string[]} labels
 * @param {number} firstColumn
 * @returns {{rows: Rows, leftOver: string[]}} `leftOver` has a cell of each column that found no place.
 */
export function aligned(pasted, labels, firstColumn) {
  if (pasted[0].length > 1 && SERIAL.test(pasted[0][0])) return aligned(pasted.map((row) => row.slice(1)), labels, firstColumn);
  const [columns, headings] = [labels.map(parted), pasted[0].map(parted)];
  /** A heading may be the first words of one column's name, or its one word with another ending. @param {{name: string}} heading */
  const placeOf = ({name}) => {
    const stem = /^\p{L}{7,}$/u.test(name) ? name.slice(0, -2) : `${name} `;
    const [same, begun] = [columns.filter((own) => own.name === name), columns.filter((own) => own.name.startsWith(stem))];
    return name === "" ? -1 : columns.indexOf(same[0] ?? (begun.length === 1 ? begun[0] : null));
  };
  const byHeading = headings.map(placeOf);
  const hasHeadings = 2 * byHeading.filter((place) => place >= 0).length >= headings.length;
  const rows = pasted.slice(hasHeadings ? 1 : 0);
  const width = rows.reduce((most, row) => Math.max(most, row.length), 0);
  const places = Array.from({length: width}, (_, index) => (hasHeadings ? (byHeading[index] ?? -1) : firstColumn + index));
  const hasPlace = (/** @type {number} */ index) => places[index] in labels && places.indexOf(places[index]) === index;
  /** @param {string[]} row */
  const placed = (row) => labels.map((_, column) => {
    const index = places.indexOf(column);
    const unit = hasHeadings && index >= 0 && headings[index].unit !== columns[column].unit ? headings[index].unit : "";
    if (DASH.test(row[index] ?? "")) return "";
    return row[index] && unit ? `${row[index]} ${unit}` : row[index];
  });
  const lost = places.map((_, index) => index).filter((index) => !hasPlace(index) && rows.some((row) => row[index]));
  return {rows: rows.map(placed), leftOver: lost.map((index) => pasted.find((row) => row[index])?.[index] ?? "")};
}
