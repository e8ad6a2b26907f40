// The page of one file: the user's tables, the main keys beside a diagram, the rest, and what to compute.

import {call, element, fill, link, problemList, say} from "./common.js";
import {diagram} from "./diagram.js";
import {fieldOf, groupOf} from "./fields.js";
import {Form} from "./form.js";
import {launcher} from "./launcher.js";
import {asWritten, dropZone, tablePanel} from "./tables.js";

const COMMANDS = {scenario: ["capacity", "run", "fill", "calibrate"], study: ["study"], case: ["check", "roll"], brief: ["design"]};
/** The key that takes each kind of table. */
const SLOTS = {
  scenario: {timetable: "traffic.timetable", train_lists: "traffic.consists", formation_plan: "traffic.formation_plan"},
  case: {survey: "route.survey"},
};
const MADE_UP = ["station-trains.csv", "station-log.csv"];
/** Those whose own label says enough. */
const SELF_EVIDENT = /^(traffic|hump|forming|route)\.|(?<!^sorting_park)\.(tracks|inspection_crews)$|\.tracks$/;

/** The tables that the file names. Returns their section's content, and how to take in a new one. */
function attached(form) {
  const slots = SLOTS[form.state.kind];
  const [opened, up] = [new Set(), "../".repeat(form.file.split("/").length - 1)];
  const slot = ([expected, key]) => {
    const [holder, error] = [element("div"), element("div.error")];
    let shown;
    const changed = (keys) => {
      shown = JSON.stringify([form.field(key).file, asWritten(keys)]);
      return form.change(key, {value: asWritten(keys)});
    };
    form.places.set(key, error);
    form.refreshers.push(async () => {
      const {file, value, label} = form.field(key);
      const now = JSON.stringify([file, value]);
      if (now === shown) return;
      shown = now;
      const keys = typeof value === "string" ? {file: value} : value;
      const panel = file && (await tablePanel({file, keys, expected, open: opened.has(file), changed}));
      if (now !== shown) return;
      fill(holder, value && [
        element("h3", {}, `${label}: ${keys.file} `, element("button.quiet", {onclick: () => form.change(key, {value: null})}, say("detach"))),
        MADE_UP.includes(file) && element("p.hint", {}, say("made-up")),
        panel?.element,
      ]);
    });
    return [holder, error];
  };
  const take = async (file) => {
    const read = await call("table", {file, expected: Object.keys(slots)[0]});
    const key = slots[read.kind];
    if (!key) return void (location.hash = link("table", file));
    opened.add(file);
    if (key === "route.survey") await form.change("route.profile", {value: null});
    await form.change(key, {value: asWritten({...read.keys, file: up + file})});
  };
  return [[dropZone(say(form.state.kind === "case" ? "drop-survey" : "drop-trains"), take), Object.entries(slots).map(slot)], take];
}

/** The log is no key of the scenario, so it goes to the command. */
function log(form, run, folder) {
  const [holder, memory] = [element("div"), `log of ${folder.folder}/${form.file}`];
  const take = async (file, open = true) => {
    localStorage.setItem(memory, file);
    run.setOption("records", file);
    const panel = await tablePanel({file, expected: "records", remember: true, open, changed: run.update});
    fill(holder, element("h3", {}, file), MADE_UP.includes(file) && element("p.hint", {}, say("made-up")), panel.element);
  };
  const first = [localStorage.getItem(memory), MADE_UP[1]].find((name) => folder.files.some((own) => own.file === name));
  return [[dropZone(say("drop-log"), take), holder], take, first];
}

function textEditor(form) {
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
  return element("details.group", {open: !form.state.kind},
    element("summary", {}, say("text")), area, error, element("button", {onclick}, say("save")));
}

function nameLists(folder) {
  const kinds = new Set(folder.builtins.map((own) => own.kind));
  const names = (kind) => [...folder.files, ...folder.builtins].filter((own) => own.kind === kind).map((own) => own.file ?? own.name);
  return [...kinds].map((kind) => element("datalist", {id: `names-${kind}`}, names(kind).map((value) => element("option", {value}))));
}

/** `table` is one to take in at once, and `parent` the file that named this one. */
export async function filePage(file, question, table, parent) {
  const [state, folder] = await Promise.all([call("form", {file}), call("folder")]);
  if (state.refused) return [element("h1", {}, file), problemList(state.problems)];
  const [form, commands] = [new Form(state), COMMANDS[state.kind]];
  const run = commands && launcher({commands, chosen: question, files: [file], folder, form});
  const step = (name, ...content) => element("section.step", {}, element("h2", {}, say(`step-${name}`)), content);
  const [records, takeLog, firstLog] = question === "calibrate" && state.kind === "scenario" ? log(form, run, folder) : [];
  const [tables, takeTable] = SLOTS[state.kind] && !records && !form.field("tracks").is_set ? attached(form) : [];

  const keys = state.front.length ? state.front : state.fields.filter((own) => own.control !== "group").map((own) => own.key);
  const front = keys.map((key) => {
    const own = form.field(key);
    const label = SELF_EVIDENT.test(key) && key !== "route.profile" ? own.label + (own.unit ? `, ${own.unit}` : "") : own.full_label;
    const made = fieldOf(own, form, label, state.kind !== "study");
    // A timetable gives these itself.
    if (/^traffic\./.test(key)) form.refreshers.push(() => (made.hidden = form.field("traffic.timetable").is_set));
    return made;
  });
  const [plain, groups] = [false, true].map((wanted) => state.fields.filter((own) => (own.control === "group") === wanted));
  const picture = diagram(form);
  const page = [
    element("h1", {}, question ? say(`ask-${question}`) : file),
    element("p.hint", {}, question && `${file} · `, state.kind && say(state.kind, "kind"), parent && [" · ", element("a", {href: link("file", parent)}, `← ${parent}`)]),
    records && step("log", records),
    tables && step(state.kind === "case" ? "survey" : "trains", tables),
    state.kind && step("main", element(picture ? "div.beside" : "div", {}, element("div.fields", {}, front), picture)),
    form.rest,
    state.kind && element("details.group", {id: "more"}, element("summary", {}, say("more")),
      groupOf({label: say("general"), fields: plain}, form), groups.map((own) => groupOf(own, form))),
    textEditor(form),
    run ? run.parts : element("div.bar", {}, element("a.button.primary", {href: parent ? link("file", parent) : link("")}, `← ${parent || say("home")}`), form.status),
    nameLists(folder),
  ];
  form.refresh();
  if (table) {
    history.replaceState(null, "", link("file", file, question));
    await (takeLog ?? takeTable)?.(table);
  } else if (firstLog) await takeLog(firstLog, false);
  return page;
}
