// A form's controls. Each is made once and then refreshed in place, so that saving never takes the focus away.

import {element, fill, link, prose, say, select, session, table} from "./common.js";

const MOST_LETTERS = 1500;
const MOST_ROWS = 60;

/** A value as YAML on one line. */
function flow(value, isInner) {
  if (value == null) return isInner ? "null" : "";
  if (Array.isArray(value)) return `[${value.map((own) => flow(own, true)).join(", ")}]`;
  if (typeof value === "object") return `{${Object.entries(value).map(([key, own]) => `${key}: ${flow(own, true)}`).join(", ")}}`;
  if (typeof value === "number") return isInner || session.language === "en" ? String(value) : String(value).replace(".", ",");
  return isInner && typeof value === "string" && /[^\p{L}\d_. -]|^$/u.test(value) ? JSON.stringify(value) : String(value);
}

const isList = (field) => field.control === "rows" || (field.control === "number_or_rows" && Array.isArray(field.value));
const isPlain = (amount) => typeof amount !== "object" || amount === null || "mean" in amount;

/** Leaves alone what the user is typing, or has yet to put right. */
function show(input, text, form) {
  const isTyped = input.value !== (input.dataset.shown ?? "") && document.activeElement === input;
  if (!isTyped && !form.refused.has(input.dataset.key)) input.value = text;
  input.dataset.shown = text;
}

/** Returns the control's elements, and how to put a value into them. */
function control(field, key, form, attributes) {
  const own = {...attributes, id: key, "data-key": key};
  if (["choice", "flag"].includes(field.control)) {
    const choices = field.control === "flag" ? [["true", say("yes")], ["false", say("no")]] : field.choices;
    const usual = choices.find(([word]) => word === String(field.usual))?.[1];
    const onchange = () => form.change(key, {typed: input.value});
    const input = select({...own, onchange}, [["", usual ? `${usual} (${say("usual")})` : say("usual")], ...choices]);
    return [input, (value) => {
      const word = value == null ? "" : String(value);
      if (![...input.options].some((option) => option.value === word)) input.append(element("option", {}, word));
      input.value = word;
    }];
  }
  const usual = field.control === "amount" ? field.usual?.mean ?? field.usual : field.usual;
  const placeholder = Array.isArray(usual) && !usual.length ? "" : flow(usual);
  const input = element("input", {...own, placeholder, autocomplete: "off", list: field.names && `names-${field.names}`});
  const scatter = field.control === "amount" && element("input.scatter", {
    "data-key": key, placeholder: say("scatter"), title: say("scatter"), "aria-label": `${field.label}: ${say("scatter")}`});
  const onchange = () => {
    const [typed, cv] = [input.value.trim(), scatter && !scatter.hidden && scatter.value.trim()];
    const decimal = (text) => text.replace(/^(\d+),(\d{1,2})$/, "$1.$2").replace(/^0,/, "0.");
    const range = scatter && typed.match(/^([\d.,]+) *(?:…|\.{2,}|[-–—]) *([\d.,]+)$/);
    if (range) form.change(key, {typed: `{min: ${decimal(range[1])}, max: ${decimal(range[2])}}`});
    else if (field.control === "text") form.change(key, {value: typed || null});
    else if (cv && !typed.startsWith("{")) form.change(key, {typed: `{mean: ${decimal(typed || placeholder)}, cv: ${decimal(cv)}}`});
    // `12; 32` is a list, as is any value of a key that takes only lists.
    else if (typed && Array.isArray(field.usual) && !typed.startsWith("[")) form.change(key, {typed: `[${typed.split(/; ?|, /).map(decimal).join(", ")}]`});
    else form.change(key, {typed});
  };
  for (const part of [input, scatter].filter(Boolean)) part.addEventListener("change", onchange);
  return [[input, scatter], (value) => {
    const isWords = Array.isArray(value) && Array.isArray(field.usual) && value.every((item) => typeof item === "number");
    const parts = isWords ? value : scatter && value?.min != null ? [value.min, value.max] : [scatter && isPlain(value) ? value?.mean ?? value : value];
    const text = parts.map((part) => flow(part)).join(isWords ? "; " : " … ");
    input.disabled = text.length > MOST_LETTERS;
    show(input, input.disabled ? say("too-long") : text, form);
    if (!scatter) return;
    scatter.hidden = !isPlain(value);
    show(scatter, flow(value?.cv), form);
  }];
}

const withUnit = (field) => field.label + (field.unit ? `, ${field.unit}` : "");

/** A list of records as a table. */
function rows(field, form) {
  const [holder, key] = [element("div.rows"), field.key];
  let [list, setters] = [[], null];
  const replace = async (value) => {
    await form.settled();
    await form.change(key, {value: value()});
    holder.querySelector("button.add")?.focus();
  };
  const build = () => {
    setters = [];
    const row = (_, index) => [
      ...field.fields.map((column) => {
        const [inputs, set] = control(column, `${key}.${index}.${column.name}`, form, {"aria-label": `${withUnit(column)} ${index + 1}`, title: column.meaning});
        setters.push(() => set(list[index]?.[column.name]));
        return element("div.control", {}, inputs);
      }),
      element("button", {"aria-label": `${say("remove-row")} ${index + 1}`, onclick: () => replace(() => (list.length > 1 ? list.toSpliced(index, 1) : null))}, "×"),
    ];
    fill(holder,
      list.length > 0 && table([...field.fields.map(withUnit), ""], list.map(row)),
      element("button.add", {onclick: () => replace(() => [...list, {}])}, say("add-row")));
  };
  return [holder, (value) => {
    const count = list.length;
    list = Array.isArray(value) ? value : [];
    if (list.length > MOST_ROWS || list.some((item) => flow(item).length > MOST_LETTERS)) {
      setters = null;
      return fill(holder, say("too-long"));
    }
    if (!setters || count !== list.length) build();
    setters.forEach((set) => set());
  }];
}

/** One key, with its label, unit, range, mark and error. In front, its label says what it is in, and its meaning is a tooltip. */
export function fieldOf(field, form, label = withUnit(field), isFront = false) {
  const key = field.key;
  const [inputs, set] = isList(field) ? rows(field, form) : control(field, key, form, {"aria-describedby": `${key}-error ${key}-hint`});
  const [mark, open, error] = [element("span.mark"), element("a"), element("div.error", {id: `${key}-error`, "aria-live": "polite"})];
  const isBare = field.meaning.toLowerCase().replace(/\.$/, "") === field.label.toLowerCase();
  const made = element(isList(field) ? "div.field.wide" : field.choices.some((own) => own[1].length > 19) ? "div.field.double" : "div.field", {title: `${key}\n${field.meaning}`, "data-key": key},
    element("label", {for: key}, label, " ", mark),
    isList(field) ? inputs : element("div.control", {}, inputs, open),
    element("div.hint", {id: `${key}-hint`}, field.range && element("span.range", {}, field.range), " ",
      field.control === "amount" && `${say("amount")} `, !isFront && !isBare && prose(field.meaning)),
    error);
  form.places.set(key, error);
  form.refreshers.push(() => {
    const now = form.field(key);
    set(now.value);
    fill(mark, now.calibrated ? say("calibrated") : now.assumed && say("assumed"));
    open.hidden = !(now.file && now.names);
    fill(open, say("open")).href = link("file", now.file ?? "", "", "", form.file);
  });
  return made;
}

/** A group of keys, folded away. One that is left out by default has a box that turns it on. */
export function groupOf(group, form) {
  const box = group.key && group.usual == null && element("input", {
    type: "checkbox", id: group.key, onchange: () => form.change(group.key, {value: box.checked ? {} : null})});
  const [plain, inner] = [false, true].map((wanted) => group.fields.filter((own) => (own.control === "group") === wanted));
  const [error, shown] = [element("div.error"), plain.filter((own) => !form.places.has(own.key))];
  if (!shown.length && !inner.length && !box) return null;
  if (group.key) form.places.set(group.key, error);
  if (box) form.refreshers.push(() => (box.checked = form.field(group.key).is_set));
  return element("details.group", {},
    element("summary", {}, group.label),
    group.meaning && group.meaning !== `${group.label}.` && element("p.hint", {}, prose(group.meaning)),
    box && element("label", {}, box, " ", say("in-use")),
    error,
    element("div.fields", {}, shown.map((own) => fieldOf(own, form))),
    inner.map((own) => groupOf(own, form)));
}
