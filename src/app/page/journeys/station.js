// @ts-check
// A scenario's pages: its trains and main figures, the whole station, and its log.

import {alert, call, element, fill, link, problemList, say} from "../common.js";
import {diagram} from "../diagram.js";
import {fieldsOf, step, switchOf} from "../fields.js";
import {current, hasFile} from "../parts/current.js";
import {attachedTables, intake} from "../parts/tables.js";
import {dropZone, tablePanel} from "../tables.js";

/** @typedef {import("../parts/types.js").Form} Form */

const TABLES = {timetable: "traffic.timetable", train_lists: "traffic.consists", formation_plan: "traffic.formation_plan"};
const MADE_UP_LOG = "station-log.csv";

/** @param {Form} form */
function mainFigures(form) {
  const keys = [...form.state.front.toSpliced(2, 0, "traffic.scale"), "name"];
  return step("main", element("div.beside", {}, fieldsOf(form, keys), diagram(form)));
}

/** @param {Form} form */
export function capacity(form) {
  const {parts, take} = attachedTables(form, TABLES, say("drop-trains"));
  return {parts: [step("trains", parts), mainFigures(form)], take};
}

/** @param {Form} form */
export function whole(form) {
  const key = "traffic.destinations";
  const onclick = async () => {
    const answer = await call("destinations", {file: form.file});
    alert(problemList(answer.problems));
    if (answer.names) await form.change(key, {value: answer.names.map((/** @type {string} */ name) => ({name}))});
    document.getElementById(key)?.focus();
  };
  const listThem = element("button", {id: "list-destinations", onclick}, say("list-destinations"));
  form.refreshers.push(() => {
    listThem.hidden = Array.isArray(form.field(key).value);
  });
  const ofPark = ["tracks", "length_m", "inspection_crews", "inspection_min", "locomotive_wait_min", "headway_min", "paths"];
  const park = fieldsOf(form, [...ofPark.map((name) => `departure_park.${name}`), "traffic.transit.trains_per_day", "departure_park.directions"]);
  form.refreshers.push(() => {
    park.hidden = !form.field("departure_park").is_set;
  });
  return {
    parts: [
      step("destinations", listThem, fieldsOf(form, [key])),
      step("departure", switchOf(form, "departure_park", say("has-departure-park")), park),
      step("outbound", fieldsOf(form, ["forming.trains"])),
      step("breaks", fieldsOf(form, ["interruptions.breaks"])),
    ],
  };
}

/** The log is no key of the scenario, so the folder keeps the choice of it. @param {Form} form @param {any} run */
export function calibrate(form, run) {
  const holder = element("div");
  /** @param {string} file @param {boolean} open */
  const show = async (file, open) => {
    run.setOption("records", file);
    const panel = await tablePanel({file, expected: "records", remember: true, open, changed: run.update});
    fill(holder, element("h3", {}, file), file === MADE_UP_LOG && element("p.warnings", {}, say("made-up")), panel.element);
  };
  const {take, waiting} = intake(["records", "departures", "couplings"], true, async (file) => {
    await call("choose", {name: "log", value: file});
    await show(file, true);
  });
  const chosen = current.folder.choices.log;
  run.setOption("records", "");
  if (hasFile(chosen)) show(chosen, false);
  const tryMadeUp = hasFile(MADE_UP_LOG) && element("button.quiet", {id: "made-up-log", onclick: () => take(MADE_UP_LOG)}, say("try-made-up-log"));
  return {parts: [step("log", dropZone(say("drop-log"), take), tryMadeUp, waiting, holder), mainFigures(form)], take};
}

/** Leads to a scenario's other pages. @param {string} file @param {string} question */
export function tabs(file, question) {
  const tab = (/** @type {string} */ name) => element("a", {href: link("file", file, name), "aria-current": name === question && "page"}, say(`tab-${name}`));
  return element("nav.tabs", {"aria-label": say("nav-capacity")}, ["capacity", "whole", "calibrate"].map(tab));
}
