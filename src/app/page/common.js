// What every page needs: elements, words and the server.

export const LANGUAGES = {en: "English", uk: "Українська", ru: "Русский"};
/** The calls that may add a step to the history. */
const CHANGING = ["start", "upload", "edit", "save", "confirm", "choose", "save_rows", "remove", "undo", "redo", "restore", "adopt", "extend", "brief_for", "add_variant", "compare_variants", "table"];
export const session = {language: "en", words: {}, visit: 0};

/** Children that are strings become text, never markup, so a user's names cannot become code. */
export function element(tag, attributes = {}, ...children) {
  const [name, ...classes] = tag.split(".");
  const isDrawing = ["svg", "path", "rect", "circle", "text", "g"].includes(name);
  const made = isDrawing ? document.createElementNS("http://www.w3.org/2000/svg", name) : document.createElement(name);
  if (classes.length) made.classList.add(...classes);
  for (const [key, value] of Object.entries(attributes)) {
    if (key.startsWith("on")) made.addEventListener(key.slice(2), value);
    else if (value !== false && value != null) made.setAttribute(key, value === true ? "" : value);
  }
  return fill(made, children);
}

export function fill(parent, ...children) {
  parent.replaceChildren(...children.flat(9).filter((child) => child || child === 0));
  return parent;
}

export const say = (name, family = "app") => (Object.hasOwn(session.words[family] ?? {}, name) ? session.words[family][name] : name);
export const link = (...parts) => "#/" + parts.map(encodeURIComponent).join("/");
export const alert = (words) => fill(document.getElementById("alert"), words);

export const notice = (words) => fill(document.getElementById("notice"), words);
/** Makes the page anew, and keeps the user's place on it. */
export const redraw = () => new Promise((done) => dispatchEvent(new CustomEvent("redraw", {detail: done})));

let isGone = false;
let changes = Promise.resolve();

async function ask(name, asked, query) {
  const address = `/api/${name}?` + new URLSearchParams({lang: session.language, ...query});
  try {
    const response = await fetch(address, {method: "POST", body: asked instanceof Blob ? asked : JSON.stringify(asked)});
    const answer = await response.json();
    if (isGone) alert("");
    isGone = false;
    return answer;
  } catch {
    isGone = true;
    alert(say("gone"));
    return {refused: true, is_gone: true, problems: [{message: say("gone")}]};
  }
}

/** Changes are made in the order in which they were asked for, and a run starts after them. */
export function call(name, asked = {}, query = {}) {
  const isChange = CHANGING.includes(name) && (name !== "table" || asked.remember);
  if (!isChange) return name === "run" ? changes.then(() => ask(name, asked, query)) : ask(name, asked, query);
  changes = changes.then(() => ask(name, asked, query));
  changes.then(() => dispatchEvent(new Event("changed")));
  return changes;
}

/** Starts a run, and goes to its page. */
export async function startRun(order) {
  const answer = await call("run", order);
  if (answer.refused) alert(problemList(answer.problems));
  else location.hash = link("run", answer.run);
}

/** Repeats until the user leaves the page, or `step` returns false. */
export function poll(step, everyMs) {
  const visit = session.visit;
  const again = async () => {
    if (visit === session.visit && (await step()) !== false) setTimeout(again, everyMs);
  };
  setTimeout(again, everyMs);
}

/** Errors and meanings set keys in backticks. */
export const prose = (words) => words.split("`").map((part, index) => (index % 2 ? element("code", {}, part) : part));

export function problemList(problems = []) {
  const place = (own) => [own.file && own.file + (own.line ? `:${own.line}` : ""), own.label ?? own.key].filter(Boolean).map((part) => part + ": ");
  return problems.length > 0 && element("ul.problems", {}, problems.map((own) => element("li", {}, place(own), prose(own.plain ?? own.message))));
}

export function warningList(warnings = []) {
  return warnings.length > 0 && element("ul.warnings", {}, warnings.map((own) => element("li", {}, prose(own))));
}

/** On a phone each row is stacked, and each cell is headed by its column. */
export function table(headers, rows) {
  const cell = (own, index) => element("td", {"data-label": headers[index]}, own);
  return element("table", {},
    element("thead", {}, element("tr", {}, headers.map((header) => element(header ? "th" : "td", {scope: header && "col"}, header)))),
    element("tbody", {}, rows.map((row) => element("tr", {}, row.map(cell)))));
}

export function select(attributes, choices, chosen) {
  const options = choices.map(([value, label]) => element("option", {value, selected: value === chosen}, label));
  return element("select", attributes, options);
}
