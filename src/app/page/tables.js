// Taking in a user's tables, showing how each was read, and correcting its columns.

import {alert, call, element, fill, problemList, say, select, table, warningList} from "./common.js";
import {current} from "./parts/current.js";
import {sheetFold} from "./parts/sheet.js";

const LISTS_FOLDER = "train-lists";
const SPREAD = "destinations";

/** `take` gets each file's name in the folder. Train lists are gathered in a folder of their own. */
export function dropZone(hint, take, prepare = (text) => text) {
  const receive = async (files) => {
    const names = new Set();
    alert("");
    for (const file of files) {
      const isList = /^[\s\ufeff\ufffd]*\(:/m.test((await file.slice(0, 4096).text()).replaceAll("\0", "")) && !/\.(xls.?|ods)$/i.test(file.name);
      const most = current.folder.most_bytes[isList ? "lists" : /\.(csv|tsv|txt|xls[xm]?|ods)$/i.test(file.name) ? "table" : "other"];
      if (file.size > most) {
        alert(`${file.name}: ${say("too-large")} ${most / 2 ** 20}`);
        continue;
      }
      const answer = await call("upload", file, {file: file.name, ...(isList && {into: LISTS_FOLDER})});
      if (answer.refused) alert(problemList(answer.problems));
      else names.add(isList ? LISTS_FOLDER : answer.file);
    }
    input.value = "";
    for (const name of names) await take(name);
  };
  const input = element("input", {type: "file", multiple: true, hidden: true, onchange: () => receive([...input.files])});
  const ondrop = ({dataTransfer}) => {
    if ([...dataTransfer.items].some((item) => item.webkitGetAsEntry()?.isDirectory)) alert(say("no-folders"));
    else receive([...dataTransfer.files]);
  };
  const onpaste = (event) => {
    event.preventDefault();
    const text = event.clipboardData.getData("text");
    // Excel puts a picture of the range beside its text.
    receive(text.trim() ? [new File(["\ufeff", prepare(text)], `${say("pasted")}.tsv`)] : [...event.clipboardData.files]);
  };
  return element("div.drop", {ondrop},
    element("button", {onclick: () => input.click()}, say("choose")),
    element("input.paste", {placeholder: say("paste-table"), "aria-label": say("paste-table"), onpaste}),
    element("span", {}, say("drop"), " ", hint), input);
}

/** The mapping after a column is given a meaning. The one that it had is not guessed again. */
function remapped(read, column, meaning, unit) {
  const columns = {...read.keys.columns};
  const others = read.glance.columns.filter((own) => own !== column);
  if (column.meaning && column.meaning !== meaning) {
    const rival = others.find((own) => own.meaning === column.meaning);
    columns[column.meaning] = rival?.reference ?? "";
  }
  if (meaning) columns[meaning] = unit ? {header: column.reference, unit} : column.reference;
  if ([column.meaning, meaning].includes(SPREAD)) {
    const spread = read.glance.columns.filter((own) => (own === column ? meaning : own.meaning) === SPREAD);
    columns[SPREAD] = spread.length ? spread.map((own) => own.reference) : "";
  }
  return {...read.keys, columns};
}

/** As a file spells it: a plain path where nothing more is said. */
export function asWritten({file, sheet, period_days, columns}) {
  const more = {...(sheet && {sheet}), ...(period_days && {period_days}), ...(Object.keys(columns ?? {}).length && {columns})};
  return Object.keys(more).length ? {file, ...more} : file;
}

let panels = 0;

/** `changed` gets the table's keys and its reading after each correction, and `saved` is told of each change of its rows. */
export async function tablePanel(asked) {
  const {file, keys, expected, remember, open, showRows, isShared, changed, saved} = asked;
  const [id, reading] = [`table-${++panels}`, element("div.reading")];
  const panel = {element: element("div", {}, reading), isOpen: open};
  const load = async (keys, isChange) => {
    const read = await call("table", {file, keys, expected: panel.kind ?? expected, remember: remember && isChange});
    if (isChange) await changed?.(read.keys, read);
    const focused = document.activeElement?.id;
    Object.assign(panel, {kind: read.kind, keys: read.keys, isOpen: panel.isOpen || Boolean(read.problems)});
    fill(reading, content(read));
    if (isChange) document.getElementById(focused)?.focus();
  };
  const row = (read) => (column) => {
    const choices = [["", say("unused")], ...read.meanings.map((own) => [own.name, own.label[0].toUpperCase() + own.label.slice(1)])];
    const meaning = (event) => load(remapped(read, column, event.target.value), true);
    const unit = (event) => load(remapped(read, column, column.meaning, event.target.value.trim()), true);
    const [value, hasUnit] = [read.keys.columns[column.meaning]?.unit, column.meaning && column.meaning !== SPREAD];
    return [
      [element("small", {}, column.letter), " ", column.header],
      column.cells.join(" · "),
      select({id: `${id}-${column.letter}`, "aria-label": column.header, onchange: meaning}, choices, column.meaning ?? ""),
      hasUnit && element("input", {id: `${id}-${column.letter}-unit`, "aria-label": `${column.header}: ${say("unit")}`, value, onchange: unit}),
    ];
  };
  const content = (read) => {
    const {sheets = [], sheet, columns = []} = read.glance ?? {};
    const lacking = (read.meanings ?? []).filter((own) => own.needed && columns.length && !columns.some((column) => column.meaning === own.name));
    const onchange = (event) => load({file: read.keys.file, sheet: event.target.value}, true);
    return [
      (read.read ?? []).map((sentence) => element("p.good", {}, sentence)),
      lacking.length && read.problems
        ? element("ul.problems", {}, element("li", {}, say("fix-columns"), " ", lacking.map((own) => own.label).join(", ")))
        : problemList(read.problems?.slice(0, 5)),
      read.glance && element("details", {open: panel.isOpen, ontoggle: (event) => (panel.isOpen = event.target.open)},
        element("summary", {}, say("how-read")),
        sheets.length > 1 && element("label", {}, say("sheet"), " ",
          select({id: `${id}-sheet`, onchange}, [...(sheet ? [] : [["", ""]]), ...sheets.map((own) => [own, own])], sheet)),
        columns.length > 0 && table(["header", "cells", "meaning", "unit"].map((name) => say(name)), columns.map(row(read)))),
      warningList(read.plain_warnings),
    ];
  };
  await load(keys, false);
  const onSaved = async () => {
    await load(panel.keys, false);
    saved?.();
  };
  // A change of its rows would change the base too.
  if (isShared) panel.element.append(element("p.hint", {}, say("table-of-base")));
  else if (panel.kind !== "train_lists") panel.element.append(sheetFold(() => ({file, keys: panel.keys, expected: panel.kind}), onSaved, showRows));
  return panel;
}
