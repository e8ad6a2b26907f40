// @ts-check
// The hump editor: its drawing stays in sight, and follows each change.

import {alert, call, element, fill, problemList, redraw, say, startRun} from "../common.js";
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

/** Sections that are typed stay where they are when the plan changes. @param {Form} form */
function sections(form) {
  const key = "route.separating_sections";
  const [note, follow] = [element("p"), element("button", {id: "follow-plan", onclick: () => form.change(key, {value: null})}, say("follow-plan"))];
  form.refreshers.push(() => {
    const isTyped = form.field(key).is_set && !form.field("route.table").is_set;
    follow.hidden = !isTyped;
    note.className = isTyped ? "warnings" : "hint";
    fill(note, say(form.field(key).is_set ? "sections-typed" : "sections-derived"));
  });
  return [note, follow, element("details", {id: "sections"}, element("summary", {}, say("type-sections")), fieldsOf(form, [key]))];
}

/** @param {Form} form */
function geometry(form) {
  const of = (/** @type {string[]} */ ...names) => fieldsOf(form, names.map((name) => `route.${name}`));
  const profile = of("profile");
  form.refreshers.push(() => {
    profile.hidden = form.field("route.survey").is_set;
  });
  return [
    step("geometry",
      element("div.halves", {}, profile, of("plan")),
      of("design_point_m", "snow_from_m", "crest.approach_permille", "crest.approach_radius_m", "crest.radius_m")),
    step("retarders", of("beam_retarders"), sections(form)),
  ];
}

/**
 * The routes of a whole throat share their descent and their retarders. A change in one alone would give a hump that
 * cannot be built, so they are only shown, until the user keeps one of them.
 * @param {Form} form
 */
function allTracks(form) {
  const keepOne = async () => {
    if (!(await form.isReady())) return;
    const {value, derived} = form.field("track");
    const route = form.field("tracks").value[(value ?? derived ?? 1) - 1];
    const others = ["tracks", "parallel_tracks", "track"].map((key) => ({key, inherit: true}));
    if (await form.change("route", {value: route, with: others})) await redraw();
  };
  return [
    fieldsOf(form, ["track"]),
    element("p", {}, say(form.state.base ? "tracks-of-base" : "tracks-only-shown")),
    !form.state.base && element("button", {id: "keep-one-route", onclick: keepOne}, say("keep-one-route")),
  ];
}

/** @param {Form} form */
export function check(form) {
  const hasTracks = form.field("tracks").value?.length > 0;
  const survey = hasTracks ? null : attachedTables(form, {survey: "route.survey"}, say("drop-survey"));
  const redesign = async () => {
    if (!(await form.isReady())) return;
    const brief = await call("brief_for", {file: form.file});
    if (brief.refused) alert(problemList(brief.problems));
    else await startRun({command: "design", files: [brief.file], options: current.folder.choices.signed});
  };
  return {
    parts: [
      drawing(form),
      hasTracks ? allTracks(form) : geometry(form),
      survey && step("survey", survey.parts),
      step("conditions", fieldsOf(form, ["class", "humping_speed_m_s", "weather.temperature_c", "weather.wind_m_s", "weather.wind_angle_deg"])),
    ],
    take: survey?.take,
    actions: element("button", {id: "redesign", onclick: redesign}, say("redesign")),
  };
}
