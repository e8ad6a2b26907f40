// The page of one file: what its question needs, the rest of its keys, and what to compute.

import {call, element, link, problemList, say} from "./common.js";
import {diagram} from "./diagram.js";
import {fieldsOf, groupOf, step} from "./fields.js";
import {Form} from "./form.js";
import {check} from "./journeys/hump.js";
import {prices} from "./journeys/prices.js";
import {calibrate, capacity, tabs, whole} from "./journeys/station.js";
import {study} from "./journeys/study.js";
import {launcher} from "./launcher.js";
import {current} from "./parts/current.js";
import {estimate} from "./parts/outcome.js";
import {parametersOf} from "./parts/parameters.js";
import {exampleSummary, reveal} from "./parts/standing.js";

const COMMANDS = {scenario: ["capacity", "run", "fill", "calibrate"], study: ["study"], case: ["check", "roll"], brief: ["design"]};
/** For each kind of file, its questions' pages. The first is the usual one. */
const JOURNEYS = {scenario: {capacity, whole, calibrate}, study: {study}, rates: {prices}, case: {check}, brief: {design: mainKeys}};

function mainKeys(form) {
  const {front, fields} = form.state;
  const keys = front.length ? front : fields.filter((own) => own.control !== "group").map((own) => own.key);
  const picture = diagram(form);
  return {parts: step("main", element(picture ? "div.beside" : "div", {}, fieldsOf(form, keys), picture))};
}

function textEditor(form, typed) {
  const area = element("textarea", {rows: 18, spellcheck: "false", "aria-label": say("text")});
  let base = {text: ""};
  // Text that is being changed keeps its version, so that it cannot be saved over a newer file.
  form.refreshers.push(() => {
    if (![base.text, form.state.text].some((text) => area.value === text.replaceAll("\r\n", "\n"))) return;
    base = form.state;
    area.value = base.text;
  });
  const error = element("div.error");
  form.places.set("text", error);
  const onclick = () => form.send("save", "text", {version: base.version, text: area.value.replaceAll("\n", base.text.includes("\r\n") ? "\r\n" : "\n")});
  return element("details.group", {id: "file-text", open: !form.state.kind},
    element("summary", {}, say("text")), element("p.hint", {}, form.file, typed && [" · ", say("same"), ": ", typed]),
    area, error, element("button", {onclick}, say("save")));
}

/** `table` is one to take in at once, `parent` the file that named this one, and `key` the one to show. */
export async function filePage(file, asked, table, parent, key) {
  const state = await call("form", {file});
  if (state.refused) return [element("h1", {}, file), problemList(state.problems), element("a", {href: link("")}, say("home"))];
  const [form, commands, journeys] = [new Form(state), COMMANDS[state.kind], JOURNEYS[state.kind] ?? {}];
  const question = Object.hasOwn(journeys, asked) ? asked : Object.keys(journeys)[0];
  if (state.kind === "study") form.parameters = await parametersOf(form);
  const run = commands && launcher({commands, chosen: {whole: "run"}[question] ?? question, files: [file], folder: current.folder, form});
  const journey = state.kind ? (journeys[question] ?? mainKeys)(form, run) : {};
  const [plain, groups] = [false, true].map((wanted) => state.fields.filter((own) => (own.control === "group") === wanted));
  const back = parent && element("a.button", {href: link("file", parent)}, `← ${say("back-to-parent")}`);
  run?.bar.append(...[journey.actions, back, state.kind === "study" && estimate(form)].filter(Boolean));
  const page = [
    element("h1", {}, question ? say(`ask-${question}`) : file),
    state.kind === "scenario" && tabs(file, question),
    state.base && element("p.variant", {}, `${say("variant")}: `, element("strong", {}, form.value("name") || file), `. ${say("variant-how")} `,
      element("a", {href: link("variants", state.base)}, say("nav-variants"))),
    state.kind && exampleSummary(form),
    form.rest,
    journey.parts,
    state.kind && element("details.group", {id: "more"}, element("summary", {}, say("more")),
      groupOf({label: say("general"), fields: plain}, form), groups.map((own) => groupOf(own, form))),
    run?.options,
    textEditor(form, run?.typed),
    run ? run.bar : element("div.bar", {}, back || element("a.button", {href: link("")}, `← ${say("home")}`), form.status),
  ];
  form.refresh();
  current.form = form;
  if (table || key) history.replaceState(null, "", link("file", file, question ?? ""));
  if (table) await journey.take?.(table);
  if (key) current.whenShown = () => reveal(key);
  return page;
}
