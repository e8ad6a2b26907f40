// The first page, with the user's questions and files; and the page of a table by itself.

import {alert, call, element, link, problemList, redraw, say, session} from "./common.js";
import {launcher} from "./launcher.js";
import {current} from "./parts/current.js";
import {dropZone, tablePanel} from "./tables.js";

const isTable = (kind) => ["table", "train_lists"].includes(kind);

/** Makes the files that a question needs, and goes on to its page. `key` is one to show there. */
export async function askPage(question, key = "") {
  const answer = await call("start", {question});
  if (answer.refused) return [element("h1", {}, say(`ask-${question}`)), problemList(answer.problems)];
  location.replace(question === "variants" ? link("variants") : link("file", answer.file, question, "", "", key));
}

export async function homePage() {
  const folder = current.folder;
  const ask = (question) => () => (location.hash = question === "sort" ? link("sort") : link("ask", question));
  const card = (question) => element("button.card", {id: `ask-${question}`, onclick: ask(question)},
    element("strong", {}, say(`ask-${question}`)), element("span", {}, say(`ask-${question}-more`)));
  const open = async (file) => {
    location.hash = link(/\.ya?ml$/i.test(file) ? "file" : "table", file);
  };
  const [files, shards] = [false, true].map((wanted) => (folder.files ?? []).filter((own) => (own.kind === "shard") === wanted));
  const remove = async (file) => {
    alert(problemList((await call("remove", {file})).problems));
    await redraw();
  };
  const item = ({file, kind}) => element("li", {},
    element("a", {href: link(isTable(kind) ? "table" : "file", file)}, file), " ", element("small", {}, say(kind, "kind")),
    element("button.quiet", {"aria-label": `${say("remove")}: ${file}`, onclick: () => remove(file)}, say("remove")));
  return [
    element("h1", {}, say("ask")),
    element("p", {}, element("a", {id: "guide", href: `/manual/guide/${session.language}/README.md`, target: "manual"}, say("guide"))),
    element("div.cards", {}, ["capacity", "study", "whole", "variants", "check", "design", "calibrate", "sort"].map(card)),
    element("section", {},
      element("h2", {}, say("files")),
      element("p.hint", {}, folder.folder),
      files.length ? element("ul.files", {}, files.map(item)) : element("p", {}, say("no-files")),
      dropZone("", open)),
    shards.length > 0 && launcher({commands: ["merge"], files: shards.map((own) => own.file), folder}).parts,
  ];
}

export async function tablePage(file) {
  const [folder, panel] = [current.folder, await tablePanel({file, remember: true, open: true})];
  const command = {costs: "cost", timetable: "mix", train_lists: "mix"}[panel.kind];
  const question = {timetable: "capacity", train_lists: "capacity", formation_plan: "capacity", records: "calibrate", couplings: "calibrate", survey: "check"}[panel.kind];
  const onclick = async () => {
    const answer = await call("start", {question});
    if (!answer.refused) location.hash = link("file", answer.file, question, file);
  };
  return [
    element("h1", {}, file),
    question && element("p", {}, element("button.primary", {onclick}, say(`ask-${question}`))),
    element("section", {}, panel.element),
    command && launcher({commands: [command], files: [file], folder}).parts,
  ];
}
