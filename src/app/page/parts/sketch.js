// @ts-check
// A hump's speeds, profile and plan, drawn on one axis of distance from the crest.

import {element, say} from "../common.js";
import {figure} from "./values.js";

/**
 * @typedef {{from_m: number, to_m: number, name?: string, permille?: number, switches?: number, turn_deg?: number}} Stretch
 * @typedef {{name: string, speeds: [number, number][], stop_m: number | null}} Runner
 * @typedef {object} Hump
 * @property {number} end_m
 * @property {number} design_point_m
 * @property {number} height_m
 * @property {[number, number][]} levels
 * @property {Stretch[]} profile
 * @property {Stretch[]} plan
 * @property {Stretch[]} positions
 * @property {Stretch[]} zones
 * @property {Stretch[]} sections
 * @property {Runner[]} runners
 */

export const SIZE = {width: 1300, height: 250};
const [LEFT, RIGHT] = [150, 1130];
/** The top and the bottom of each band. */
const BANDS = {speed: [8, 78], level: [88, 160], gradient: [166, 184], plan: [184, 208], sections: [208, 226]};
const LETTER_PX = 7.5;
const MOST_RUNNERS = 4;

/** @param {number} x @param {number} y @param {string} words */
const text = (x, y, words, anchor = "middle") => element("text", {x, y, "text-anchor": anchor}, words);
/** @param {number} value @param {number} decimals */
const rounded = (value, decimals) => figure(Number(value.toFixed(decimals)));
/** @param {string} classes @param {number[][]} points */
const line = (classes, points) => element(`path.${classes}`, {d: `M${points.map((point) => point.map((at) => at.toFixed(1)).join(" ")).join("L")}`});

/** From values to heights in a band. @param {number[]} band @param {number[]} values */
function scale([top, bottom], values) {
  const [least, most] = [Math.min(0, ...values), Math.max(0.5, ...values)];
  return {most, y: (/** @type {number} */ value) => bottom - ((bottom - top) * (value - least)) / (most - least)};
}

/** @param {Hump} hump */
export function sketch(hump) {
  const x = (/** @type {number} */ atM) => LEFT + ((RIGHT - LEFT) * Math.max(0, Math.min(atM, hump.end_m))) / hump.end_m;
  const inSight = (/** @type {Stretch[]} */ all) => all.filter((stretch) => stretch.from_m < hump.end_m);
  /** @param {string} kind @param {Stretch} stretch @param {number[]} band @param {string} [words] */
  const block = (kind, stretch, [top, bottom], words = "") => {
    const [from, width] = [x(stretch.from_m), Math.max(1, x(stretch.to_m) - x(stretch.from_m))];
    const fits = words !== "" && words.length * LETTER_PX < width;
    return [element(`rect.${kind}`, {x: from, y: top, width, height: bottom - top}), fits && text(from + width / 2, (top + bottom) / 2 + 4, words)];
  };
  const runners = hump.runners.slice(0, MOST_RUNNERS);
  const speed = scale(BANDS.speed, runners.flatMap((runner) => runner.speeds.map(([, value]) => value)));
  const level = scale(BANDS.level, hump.levels.map(([, value]) => value));
  const planned = (/** @type {Stretch} */ own) => {
    if (own.switches) return block("switch", own, BANDS.plan, own.switches > 1 ? `${say("switch-short")}×${own.switches}` : say("switch-short"));
    return block(own.turn_deg ? "curve" : "cell", own, BANDS.plan, own.turn_deg ? `${rounded(own.turn_deg, 1)}°` : "");
  };
  const stepM = [10, 20, 50, 100, 200, 500, 2000].find((step) => hump.end_m / step <= 16) ?? 5000;
  const ticks = Array.from({length: Math.floor(hump.end_m / stepM) + 1}, (_, index) => index * stepM);
  const designX = x(hump.design_point_m);
  /** @param {Runner} runner @param {number} index */
  const drawnRunner = (runner, index) => {
    const stop = runner.stop_m == null ? "" : ` → ${rounded(runner.stop_m, 0)} ${say("metres")}`;
    const y = 14 + 17 * index;
    return [
      runner.speeds.length > 0 && line(`runner.runner-${index}.speeds`, runner.speeds.map(([atM, value]) => [x(atM), speed.y(value)])),
      line(`runner.runner-${index}`, [[RIGHT + 10, y - 4], [RIGHT + 28, y - 4]]),
      text(RIGHT + 33, y, runner.name.slice(0, 9) + stop, "start"),
    ];
  };
  return [
    ticks.map((atM) => [line("rule", [[x(atM), BANDS.speed[0]], [x(atM), BANDS.level[1]]]), text(x(atM), 243, figure(atM))]),
    Object.entries(BANDS).map(([name, [top, bottom]]) => text(2, (top + bottom) / 2 + 4, say(`band-${name}`), "start")),
    text(2, 243, say("band-distance"), "start"),
    [[speed.most, speed.y], [level.most, level.y]].map((/** @type {any[]} */ [value, y]) => text(LEFT - 5, y(value) + 4, rounded(value, 2), "end")),
    line("rule", [[LEFT, speed.y(0)], [RIGHT, speed.y(0)]]),
    inSight(hump.zones).map((zone) => block("zone", zone, BANDS.level)),
    inSight(hump.positions).map((position) => block("brake", position, BANDS.level, position.name)),
    line("rail", hump.levels.map(([atM, value]) => [x(atM), level.y(value)])),
    line("measure", [[designX, BANDS.speed[0]], [designX, BANDS.level[1]]]),
    text(RIGHT + 10, 118, say("sketch-height"), "start"),
    text(RIGHT + 10, 136, `${rounded(hump.height_m, 2)} ${say("metres")}`, "start"),
    inSight(hump.profile).map((own) => block("cell", own, BANDS.gradient, rounded(own.permille ?? 0, 1))),
    inSight(hump.plan).map(planned),
    inSight(hump.sections).map((section) => block("section", section, [BANDS.sections[0] + 4, BANDS.sections[1] - 4])),
    runners.map(drawnRunner),
  ];
}
