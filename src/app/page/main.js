// The header, and which page an address shows.

import {LANGUAGES, alert, call, element, fill, link, say, select, session} from "./common.js";
import {filePage} from "./file.js";
import {homePage, tablePage} from "./home.js";
import {comparePage, runPage, runsPage} from "./runs.js";

const PAGES = {"": homePage, file: filePage, table: tablePage, runs: runsPage, run: runPage, compare: comparePage};

async function show() {
  const visit = ++session.visit;
  const [name, ...parts] = location.hash.slice(2).split("/").map(decodeURIComponent);
  const content = await (Object.hasOwn(PAGES, name) ? PAGES[name] : homePage)(...parts);
  if (visit !== session.visit) return;
  const heading = fill(document.querySelector("main"), content).querySelector("h1");
  document.title = `${heading?.textContent ?? ""} · humpyard`;
  heading?.setAttribute("tabindex", "-1");
  heading?.focus();
  scrollTo(0, 0);
}

async function speak(language) {
  session.language = document.documentElement.lang = language;
  session.words = await call("texts");
  const onchange = (event) => {
    localStorage.setItem("language", event.target.value);
    speak(event.target.value);
  };
  fill(document.querySelector("header"),
    element("strong", {}, "humpyard"),
    element("nav", {}, element("a", {href: link("")}, say("home")), element("a", {href: link("runs")}, say("runs"))),
    select({id: "language", "aria-label": say("language"), onchange}, Object.entries(LANGUAGES), language));
  await show();
}

const wishes = [new URLSearchParams(location.search).get("lang"), localStorage.getItem("language"), ...navigator.languages];
// The cookie has the token now, and the history need not.
history.replaceState(null, "", "/" + location.hash);
addEventListener("hashchange", () => {
  alert("");
  show();
});
// A file that misses its place must not take the place of the page.
for (const name of ["dragover", "drop"]) addEventListener(name, (event) => event.preventDefault());
speak(wishes.map((wish) => wish?.slice(0, 2)).find((code) => code in LANGUAGES) ?? "en");
