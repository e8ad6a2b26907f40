// @ts-check
// A grid that exchanges ranges with a spreadsheet. Only the rows in sight are on the page, so a long one scrolls smoothly.

import {alert, element, fill, say} from "../common.js";
import {showIn, textBox} from "./entry.js";
import {aligned, copyRange, parseRange, rangeText, withoutTotals} from "./ranges.js";

/** @typedef {import("./ranges.js").Rows} Rows */

/**
 * What a grid shows and changes. Each change tells whether it was saved.
 * @typedef {object} Source
 * @property {string} id
 * @property {string} label
 * @property {{label: string, hint?: string, width?: "broad" | "named", pick?: (row: number) => void}[]} columns
 * @property {() => number} count
 * @property {(row: number, column: number) => string} text
 * @property {(row: number, column: number) => string} cellId
 * @property {(top: number, rows: Rows, cellId?: string) => Promise<boolean>} write It may run on past the last row.
 * @property {(rows: Rows) => Promise<boolean>} replace
 * @property {(row: number, added: number, removed: number) => Promise<boolean>} splice
 * @property {(row: number) => boolean} [isExample]
 * @property {boolean} [isReadOnly]
 * @property {boolean} [keepsTotals] The reader of a table's file knows its rows of totals.
 */

/** As in the style sheet. */
const ROW_PX = 30;
const ROWS_IN_SIGHT = 14;
const SPARE_ROWS = 12;
/** In a longer grid, Tab visits one row only, and so can leave it. */
const MOST_ROWS_TABBED = 30;

export class Grid {
  /** @type {Map<number, {line: HTMLElement, inputs: HTMLInputElement[]}>} */
  #lines = new Map();
  /** The corners of the range that is selected, each as a row and a column. */
  #anchor = [0, 0];
  #corner = [0, 0];

  /** @param {Source} source */
  constructor(source) {
    this.source = source;
    const heading = (/** @type {Source["columns"][0]} */ column) =>
      element("th", {class: column.width, scope: "col", title: column.hint}, column.label);
    this.body = element("tbody");
    // These two take the room of the rows that are out of sight.
    this.above = element("tr", {"aria-hidden": "true"});
    this.below = element("tr", {"aria-hidden": "true"});
    this.table = element("table", {"aria-label": source.label},
      element("thead", {}, element("tr", {}, element("th.number", {scope: "col"}, "№"), source.columns.map(heading), element("td.tools"))),
      fill(this.body, this.above, this.below));
    this.scroller = element("div.scroller", {
      onscroll: () => this.refresh(),
      onkeydown: (/** @type {KeyboardEvent} */ event) => this.#key(event),
      oncopy: (/** @type {ClipboardEvent} */ event) => this.#copy(event),
    }, this.table);
    const onpaste = (/** @type {ClipboardEvent} */ event) => this.#paste(event, 0, (rows) => source.replace(rows));
    this.element = element("div.grid", {id: source.id, tabindex: -1},
      this.scroller,
      element("div.actions", {},
        element("button", {onclick: () => this.#copyAll()}, say("copy-all")),
        !source.isReadOnly && element("input.paste", {placeholder: say("paste-all"), "aria-label": `${source.label}: ${say("paste-all")}`, onpaste})));
  }

  /** The last is blank, and what is typed there adds a row. */
  get #length() {
    return this.source.count() + (this.source.isReadOnly ? 0 : 1);
  }

  #range() {
    const [rows, columns] = [0, 1].map((axis) => [this.#anchor[axis], this.#corner[axis]].sort((a, b) => a - b));
    return {top: rows[0], bottom: rows[1], left: columns[0], right: columns[1], isOneCell: rows[0] === rows[1] && columns[0] === columns[1]};
  }

  /** @param {number} row @param {number} column */
  #cell(row, column) {
    const {source} = this;
    const [id, {label, pick}] = [source.cellId(row, column), source.columns[column]];
    const save = (/** @type {string} */ typed) =>
      source.write(row, [source.columns.map((_, index) => (index === column ? typed : undefined))], id);
    /** @param {boolean} extend */
    const select = (extend) => {
      this.#corner = [row, column];
      if (!extend) this.#anchor = this.#corner;
      this.refresh();
    };
    const input = textBox({
      id, readonly: source.isReadOnly, "aria-label": `${label}, ${row + 1}`,
      onfocus: () => select(false),
      onmousedown: (/** @type {MouseEvent} */ event) => {
        if (event.shiftKey) event.preventDefault();
        select(event.shiftKey);
      },
      onmouseenter: (/** @type {MouseEvent} */ event) => event.buttons === 1 && select(true),
      onpaste: (/** @type {ClipboardEvent} */ event) => {
        if (!/[\t\n]/.test(event.clipboardData?.getData("text").trim() ?? "") || source.isReadOnly) return;
        delete input.dataset.unsaved;
        this.#paste(event, column, (rows) => source.write(row, rows));
      },
    }, save, () => this.refresh());
    const button = pick && element("button.pick", {"aria-label": `${say("pick")}: ${label}, ${row + 1}`, onclick: () => pick(row)}, "…");
    return {input, cell: element("td", {}, element("div.control", {}, input, button))};
  }

  /** @param {number} row */
  #line(row) {
    const cells = this.source.columns.map((_, column) => this.#cell(row, column));
    const tool = (/** @type {string} */ name, /** @type {string} */ sign, /** @type {number} */ added) =>
      element("button", {"aria-label": `${say(name)} ${row + 1}`, title: say(name), onclick: () => this.source.splice(row, added, 1 - added)}, sign);
    const line = element("tr", {"aria-rowindex": row + 2},
      element("th.number", {scope: "row"}), cells.map(({cell}) => cell),
      element("td.tools", {}, !this.source.isReadOnly && [tool("insert-row", "+", 1), tool("remove-row", "×", 0)]));
    return {line, inputs: cells.map(({input}) => input)};
  }

  refresh() {
    const isLong = this.#length > MOST_ROWS_TABBED;
    const first = isLong ? Math.max(0, Math.min(this.#length, Math.floor(this.scroller.scrollTop / ROW_PX)) - SPARE_ROWS) : 0;
    const end = isLong ? Math.min(this.#length, first + ROWS_IN_SIGHT + 2 * SPARE_ROWS) : this.#length;
    for (const [row, {line}] of this.#lines) {
      if (row >= first && row < end) continue;
      this.#lines.delete(row);
      // Moving the focus saves what was typed, and keeps the keyboard's place.
      if (line.contains(document.activeElement)) this.element.focus({preventScroll: true});
      line.remove();
    }
    let next = this.below;
    for (let row = end - 1; row >= first; row--) {
      const made = this.#lines.get(row) ?? this.#line(row);
      if (!this.#lines.has(row)) next.before(made.line);
      this.#lines.set(row, made);
      this.#paint(row, made, !isLong || row === Math.max(first, Math.min(end - 1, this.#anchor[0])));
      next = made.line;
    }
    this.above.style.height = `${first * ROW_PX}px`;
    this.below.style.height = `${(this.#length - end) * ROW_PX}px`;
    this.table.setAttribute("aria-rowcount", this.#length + 1);
  }

  /** @param {number} row @param {{line: HTMLElement, inputs: HTMLInputElement[]}} made @param {boolean} isTabbed */
  #paint(row, {line, inputs}, isTabbed) {
    const [range, isBlank] = [this.#range(), row >= this.source.count()];
    const [head, number] = [line.children[0], isBlank ? say("new-row") : String(row + 1)];
    if (head.textContent !== number) head.textContent = number;
    line.classList.toggle("blank", isBlank);
    line.classList.toggle("example", this.source.isExample?.(row) ?? false);
    inputs.forEach((input, column) => {
      showIn(input, isBlank ? "" : this.source.text(row, column));
      const isInside = row >= range.top && row <= range.bottom && column >= range.left && column <= range.right;
      input.classList.toggle("selected", isInside && !range.isOneCell);
    });
    for (const stop of /** @type {NodeListOf<HTMLElement>} */ (line.querySelectorAll("input, button"))) {
      const isTool = stop.parentElement?.className === "tools";
      stop.tabIndex = isTabbed && (!isTool || row === this.#anchor[0]) ? 0 : -1;
    }
  }

  /** @param {number} row @param {number} column */
  #goTo(row, column) {
    if (!this.#lines.has(row)) this.scroller.scrollTop = (row - ROWS_IN_SIGHT / 2) * ROW_PX;
    this.refresh();
    this.#lines.get(row)?.inputs[column].focus();
    this.#lines.get(row)?.inputs[column].select();
  }

  /** @param {KeyboardEvent} event */
  #key(event) {
    const [input, range] = [event.target, this.#range()];
    if (!(input instanceof HTMLInputElement)) return;
    const isWhole = input.selectionStart === 0 && input.selectionEnd === input.value.length;
    const across = isWhole && event.shiftKey ? {ArrowLeft: -1, ArrowRight: 1}[event.key] : 0;
    const far = event.ctrlKey ? this.#length : 1;
    const down = {ArrowUp: -far, ArrowDown: far, PageUp: -ROWS_IN_SIGHT, PageDown: ROWS_IN_SIGHT, Enter: 1}[event.key];
    if (event.key === "Delete" && !range.isOneCell && !this.source.isReadOnly) {
      const emptied = this.source.columns.map((_, column) => (column >= range.left && column <= range.right ? "" : undefined));
      this.source.write(range.top, Array.from({length: range.bottom - range.top + 1}, () => emptied));
    } else if (across || down) {
      const within = (/** @type {number} */ place, /** @type {number} */ count) => Math.max(0, Math.min(count - 1, place));
      const [row, column] = [within(this.#corner[0] + (down ?? 0), this.#length), within(this.#corner[1] + (across ?? 0), this.source.columns.length)];
      // In the last row, Enter is left to save the cell.
      if (event.key === "Enter" && row === this.#corner[0]) return;
      if (event.shiftKey && event.key !== "Enter") this.#corner = [row, column];
      else this.#goTo(row, column);
      this.refresh();
    } else return;
    event.preventDefault();
  }

  /** @param {{top: number, bottom: number, left: number, right: number}} range */
  #texts({top, bottom, left, right}) {
    const length = Math.min(bottom + 1, this.source.count()) - top;
    return Array.from({length}, (_, row) => Array.from({length: right - left + 1}, (_, column) => this.source.text(top + row, left + column)));
  }

  /** @param {ClipboardEvent} event */
  #copy(event) {
    if (this.#range().isOneCell) return;
    event.clipboardData?.setData("text/plain", rangeText(this.#texts(this.#range())));
    event.preventDefault();
  }

  async #copyAll() {
    const labels = this.source.columns.map((column) => column.label);
    const rows = this.#texts({top: 0, bottom: this.source.count(), left: 0, right: labels.length - 1});
    await copyRange([labels, ...rows]);
  }

  /** @param {ClipboardEvent} event @param {number} column @param {(rows: Rows) => void} save */
  #paste(event, column, save) {
    event.preventDefault();
    const pasted = parseRange(event.clipboardData?.getData("text") ?? "");
    const {kept, totals} = this.source.keepsTotals ? {kept: pasted, totals: []} : withoutTotals(pasted);
    const {rows, leftOver} = aligned(kept, this.source.columns.map((own) => own.label), column);
    if (leftOver.length) alert(`${say("left-over")} ${leftOver.join("; ")}`);
    else alert(totals.length > 0 && `${say("totals-left-out")} ${totals.map((row) => row.join(" ").trim()).join("; ")}`);
    if (!leftOver.length && rows.some((row) => row.some(Boolean))) save(rows);
  }
}
