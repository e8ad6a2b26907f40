// A picture that follows the form: the yard's parks, or a new hump's throat.

import {element, fill, say} from "./common.js";

const MOST_TRACKS = 64;
const text = (x, y, words, anchor = "middle") => element("text", {x, y, "text-anchor": anchor}, words);
const count = (value, most) => Math.max(0, Math.min(most, Math.round(Number(value?.mean ?? value)) || 0));

/** A park between two throats, on the line y = 110. */
function park(from, to, tracks, name, note) {
  const [drawn, lead] = [count(tracks, MOST_TRACKS), Math.min(34, (to - from) / 4)];
  const step = Math.min(9, 150 / Math.max(drawn, 1));
  const track = (_, index) => {
    const y = 110 + (index - (drawn - 1) / 2) * step;
    return element("path.track", {d: `M${from} 110L${from + lead} ${y}H${to - lead}L${to} 110`});
  };
  const middle = (from + to) / 2;
  return [Array.from({length: drawn}, track), name === "departure" ? text(to, 16, say(name), "end") : text(middle, 16, say(name)), text(middle, 212, [tracks, note].filter(Boolean).join(" × "))];
}

const locomotives = (middle, y, number) => Array.from({length: count(number, 6)}, (_, index) =>
  element("rect.locomotive", {x: middle - 10, y: y + 13 * index, width: 20, height: 9, rx: 2}));

function yard(form) {
  const value = form.value;
  const hasDeparture = form.field("departure_park").is_set;
  const [end, metres] = [hasDeparture ? 370 : 430, (key) => `${value(key)} ${say("metres")}`];
  const crew = (_, index) => element("circle.crew", {cx: 40 + 12 * index, cy: 30, r: 4});
  const part = (keys, ...content) => element("g", {"data-keys": keys}, content);
  return [
    part("receiving_park traffic", park(4, 124, value("receiving_park.tracks"), "receiving", metres("receiving_park.length_m")),
      Array.from({length: count(value("receiving_park.inspection_crews"), 7)}, crew)),
    part("hump", park(124, 176, value("hump.push_tracks"), "hump").slice(0, 2), element("path.crest", {d: "M168 102l10 -14l10 14z"}),
      element("path.track", {d: "M176 110H192"}), locomotives(150, 134, value("hump.locomotives"))),
    part("sorting_park rolling", park(192, end, value("sorting_park.tracks"), "sorting", metres("sorting_park.length_m"))),
    part("forming", element("path.track", {d: `M${end} 110h${hasDeparture ? 26 : 46}`}), locomotives(end + (hasDeparture ? 13 : 26), 134, value("forming.locomotives"))),
    hasDeparture && part("departure_park", park(396, 478, value("departure_park.tracks"), "departure")),
    element("rect.locomotive", {x: 70, y: 231, width: 20, height: 9, rx: 2}), text(96, 240, say("locomotive"), "start"),
    element("circle.crew", {cx: 250, cy: 235, r: 4}), text(260, 240, say("crew"), "start"),
  ];
}

function throat({value}) {
  const tracks = count(value("sorting_tracks"), MOST_TRACKS);
  const bundles = count(value("bundles"), 8) || Math.ceil(tracks / 6);
  const y = (index, bundle) => 20 + (200 * (index + bundle)) / Math.max(1, tracks + bundles - 2);
  const track = (_, index) => {
    const bundle = Math.floor((index * bundles) / tracks);
    const middle = 120 + 0.7 * (y(((bundle + 0.5) * tracks) / bundles - 0.5, bundle) - 120);
    return element("path.track", {d: `M10 120H70L190 ${middle}L290 ${y(index, bundle)}H470`});
  };
  return [Array.from({length: tracks}, track), element("path.crest", {d: "M30 112l10 -14l10 14z"}), text(40, 88, say("hump"))];
}

export function diagram(form) {
  const draw = {scenario: yard, brief: throat}[form.state.kind];
  if (!draw) return null;
  const picture = element("svg.diagram", {viewBox: "0 0 484 250", role: "img", "aria-label": say("diagram")});
  const light = () => {
    const section = document.activeElement?.dataset?.key?.split(".")[0];
    picture.querySelectorAll("g").forEach((part) => part.classList.toggle("lit", part.dataset.keys.split(" ").includes(section)));
  };
  document.querySelector("main").onkeyup = document.querySelector("main").onclick = light;
  form.refreshers.push(() => light(fill(picture, draw(form))));
  return picture;
}
