// @ts-check
// The hump editor: its drawing stays in sight, and follows each change.

import {alert, call, element, fill, problemList, say, startRun} from "../common.js";
import {fieldsOf, step} from "../fields.js";
import {current} from "../parts/current.js";
import {SIZE, sketch} from "../parts/sketch.js";
import {attachedTables} from "../parts/tables.js";

/** @typedef {import("../parts/types.js").Form} Form */

/** @param {Form} form */
function drawing(form) {
  const picture = element("svg.sketch", {viewBox: `0 0 ${SIZE.width} ${SIZE.height}`, role: "img", "aria-label": say("sketch")});
  const note = element("p.hint");
  let drawn = "";
  form.refreshers.push(async () => {
    const {version} = form.state;
    if (version === drawn) return;
    drawn = version;
    const hump = await call("hump", {file: form.file});
    if (version !== drawn) return;
    picture.classList.toggle("stale", Boolean(hump.refused));
    fill(note, say(hump.refused ? "sketch-stale" : "sketch-how"));
    if (!hump.refused) fill(picture, sketch(hump));
  });
  return element("div.pinned", {}, picture, note);
}

/** Sections that are typed stay where they are when the plan changes. @param {Form} form @param {string} route */
function sections(form, route) {
  const key = `${route}.separating_sections`;
  const [note, follow] = [element("p"), element("button", {id: "follow-plan", onclick: () => form.change(key, {value: null})}, say("follow-plan"))];
  form.refreshers.push(() => {
    const isTyped = form.field(key).is_set && !form.field(`${route}.table`).is_set;
    follow.hidden = !isTyped;
    note.className = isTyped ? "warnings" : "hint";
    fill(note, say(form.field(key).is_set ? "sections-typed" : "sections-derived"));
  });
  return [note, follow, element("details", {id: "sections"}, element("summary", {}, say("type-sections")), fieldsOf(form, [key]))];
}

/** @param {Form} form @param {string} route The key of the route that is shown. */
function geometry(form, route) {
  const of = (/** @type {string[]} */ ...names) => fieldsOf(form, names.map((name) => `${route}.${name}`));
  const profile = of("profile");
  form.refreshers.push(() => {
    profile.hidden = form.field(`${route}.survey`).is_set;
  });
  return [
    step("geometry",
      element("div.halves", {}, profile, of("plan")),
      of("design_point_m", "snow_from_m", "crest.approach_permille", "crest.approach_radius_m", "crest.radius_m")),
    step("retarders", of("beam_retarders"), sections(form, route)),
  ];
}

/** @param {Form} form */
export function check(form) {
  const routes = () => form.field("tracks").value?.length ?? 0;
  const route = () => (routes() ? `tracks.${Math.min(routes(), form.field("track").value ?? form.field("track").derived ?? 1) - 1}` : "route");
  const survey = routes() ? null : attachedTables(form, {survey: "route.survey"}, say("drop-survey"));
  const redesign = async () => {
    if (!(await form.isReady())) return;
    const brief = await call("brief_for", {file: form.file});
    if (brief.refused) alert(problemList(brief.problems));
    else await startRun({command: "design", files: [brief.file], options: current.folder.choices.signed});
  };
  return {
    parts: [
      drawing(form),
      routes() > 0 && fieldsOf(form, ["track"]),
      form.region(route, () => geometry(form, route())),
      survey && step("survey", survey.parts),
      step("conditions", fieldsOf(form, ["class", "humping_speed_m_s", "weather.temperature_c", "weather.wind_m_s", "weather.wind_angle_deg"])),
    ],
    take: survey?.take,
    actions: element("button", {id: "redesign", onclick: redesign}, say("redesign")),
  };
}
