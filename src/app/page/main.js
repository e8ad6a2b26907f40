// The header, and which page an address shows.

import {LANGUAGES, alert, call, element, fill, link, notice, say, select, session} from "./common.js";
import {filePage} from "./file.js";
import {askPage, homePage, tablePage} from "./home.js";
import {sortPage} from "./journeys/sort.js";
import {variantsPage} from "./journeys/variants.js";
import {NO_FOLDER, current} from "./parts/current.js";
import {historyButtons, historyPage, travel} from "./parts/history.js";
import {searchParameters} from "./parts/search.js";
import {comparePage, runPage, runsPage} from "./runs.js";

const PAGES = {"": homePage, ask: askPage, file: filePage, table: tablePage, runs: runsPage, run: runPage, compare: comparePage, sort: sortPage, variants: variantsPage, history: historyPage};
const QUESTIONS = ["capacity", "variants", "study", "prices", "check"];
let updateHistory = () => {};

/** With `isSamePlace`, the folds, the focus and the scrolling stay as they were. */
async function show(isSamePlace = false) {
  await current.form?.settled();
  const visit = ++session.visit;
  const [name, ...parts] = location.hash.slice(2).split("/").map(decodeURIComponent);
  current.form = current.whenShown = undefined;
  const folder = await call("folder");
  current.folder = folder.refused ? NO_FOLDER : folder;
  const content = visit === session.visit && (await (Object.hasOwn(PAGES, name) ? PAGES[name] : homePage)(...parts));
  if (visit !== session.visit || !content) return;
  const [folds, focused, top] = [[...document.querySelectorAll("details[open][id]")], document.activeElement?.id, scrollY];
  const heading = fill(document.querySelector("main"), content).querySelector("h1");
  document.body.dataset.page = name;
  document.title = `${heading?.textContent ?? ""} · humpyard`;
  heading?.setAttribute("tabindex", "-1");
  for (const fold of isSamePlace ? folds : []) document.getElementById(fold.id)?.setAttribute("open", "");
  current.form?.refresh();
  ((isSamePlace && focused && document.getElementById(focused)) || heading)?.focus({preventScroll: true});
  scrollTo(0, isSamePlace ? top : 0);
  current.whenShown?.();
}

async function speak(language) {
  session.language = document.documentElement.lang = language;
  session.words = await call("texts");
  const onchange = (event) => {
    localStorage.setItem("language", event.target.value);
    speak(event.target.value);
  };
  const history = historyButtons();
  updateHistory = history.update;
  const place = (href, name) => element("a", {href}, say(name));
  fill(document.querySelector("header"),
    element("nav", {"aria-label": "humpyard"}, place(link(""), "home"), QUESTIONS.map((question) => place(link("ask", question), `nav-${question}`)),
      place(link("sort"), "nav-sort"), place(link("runs"), "runs")),
    element("button", {id: "search", title: "Ctrl+K", onclick: searchParameters}, say("search")),
    element("span.travel", {}, history.buttons, place(link("history"), "history")),
    element("a", {id: "manual", href: `/manual/guide/${language}/README.md`, target: "manual"}, say("manual")),
    select({id: "language", "aria-label": say("language"), onchange}, Object.entries(LANGUAGES), language));
  await Promise.all([updateHistory(), show(true)]);
}

const wishes = [new URLSearchParams(location.search).get("lang"), localStorage.getItem("language"), ...navigator.languages];
// The cookie has the token now, and the history need not.
history.replaceState(null, "", "/" + location.hash);
addEventListener("hashchange", () => {
  alert("");
  notice("");
  // Nothing can be typed or dropped into a page that is being left.
  document.activeElement?.blur();
  fill(document.querySelector("main"));
  show();
});
addEventListener("redraw", (event) => show(true).then(event.detail));
addEventListener("changed", () => {
  notice("");
  updateHistory();
});
addEventListener("discarded", (event) => current.form?.discard(event.target.id));
let typedIn;
addEventListener("input", (event) => (typedIn = event.target));
for (const name of ["change", "discarded", "focusout"]) addEventListener(name, () => (typedIn = undefined));
addEventListener("keydown", (event) => {
  // While something is being typed, these keys are that field's own.
  const isTyping = event.target === typedIn || event.target.dataset?.unsaved || event.target.closest?.("textarea, dialog");
  const act = {KeyK: searchParameters, KeyY: () => travel("redo"), KeyZ: () => travel(event.shiftKey ? "redo" : "undo")}[event.code];
  if (!act || isTyping || !(event.ctrlKey || event.metaKey) || event.altKey) return;
  event.preventDefault();
  act();
});
// A file that misses its place must not take the place of the page.
for (const name of ["dragover", "drop"]) addEventListener(name, (event) => event.preventDefault());
speak(wishes.map((wish) => wish?.slice(0, 2)).find((code) => code in LANGUAGES) ?? "en");
