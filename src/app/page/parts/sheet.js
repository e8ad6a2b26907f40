// @ts-check
// A table's file in a grid. A text table can be changed there; a workbook is only shown.

import {alert, call, element, fill, problemList, say} from "../common.js";
import {Grid} from "./grid.js";

/**
 * @param {{file: string, keys?: object, expected?: string}} table
 * @param {() => void} onSaved
 */
async function sheetGrid(table, onSaved) {
  let state = await call("cells", table);
  if (state.refused) return problemList(state.problems);
  if (!state.cells) return element("p.hint", {}, say("too-many-cells"));
  /** @type {string[]} */
  const headings = state.cells.head.at(-1) ?? state.cells.rows[0]?.map(() => "") ?? [];
  let turn = Promise.resolve(true);
  /** @param {(rows: string[][]) => string[][]} change */
  const save = (change) => {
    turn = turn.then(async () => {
      const rows = change(state.cells.rows);
      const answer = await call("save_rows", {...table, version: state.version, rows});
      alert(problemList(answer.problems));
      // A file does not keep a blank row, but it stays in the grid to be filled in.
      state = answer.refused ? await call("cells", table) : {...answer, cells: {...answer.cells, rows}};
      grid.refresh();
      onSaved();
      return !answer.refused;
    });
    return turn;
  };
  const merged = (/** @type {(string | undefined)[]} */ texts, /** @type {string[]} */ row = []) =>
    headings.map((_, column) => texts[column] ?? row[column] ?? "");
  const id = `cells-${table.file}`;
  const grid = new Grid({
    id,
    label: table.file,
    columns: headings.map((heading, column) => ({label: heading || String(column + 1)})),
    count: () => state.cells?.rows.length ?? 0,
    text: (row, column) => state.cells.rows[row][column] ?? "",
    cellId: (row, column) => `${id}-${row}-${column}`,
    write: (top, rows) => save((all) => [...all.slice(0, top), ...rows.map((texts, index) => merged(texts, all[top + index])), ...all.slice(top + rows.length)]),
    replace: (rows) => save(() => rows.map((texts) => merged(texts))),
    splice: (row, added, removed) => save((all) => all.toSpliced(row, removed, ...(added ? [merged([])] : []))),
    isReadOnly: !state.cells.delimiter,
    keepsTotals: true,
  });
  grid.refresh();
  return [!state.cells.delimiter && element("p.hint", {}, say("workbook-only-read")), grid.element];
}

/**
 * A fold that reads the table when it is opened.
 * @param {() => {file: string, keys?: object, expected?: string}} table
 * @param {() => void} onSaved
 * @param {boolean} [open]
 */
export function sheetFold(table, onSaved, open = false) {
  const holder = element("div");
  const ontoggle = async () => fill(holder, fold.open && (await sheetGrid(table(), onSaved)));
  const fold = element("details", {id: `rows-${table().file}`, open, ontoggle}, element("summary", {}, say("table-rows")), holder);
  return fold;
}
