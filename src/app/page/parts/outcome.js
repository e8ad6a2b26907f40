// @ts-check
// What stands beside a run's report: the examples that it rests on, what has changed since, and a study's leaders.

import {alert, call, element, fill, link, poll, problemList, redraw, say, table} from "../common.js";
import {changeTable} from "./history.js";

/** @param {{file: string, key: string, label: string}[]} examples */
export function restsOn(examples) {
  const item = (/** @type {typeof examples[0]} */ {file, key, label}) => element("li", {}, element("a", {href: link("file", file, "", "", "", key)}, label));
  return examples.length > 0 && element("details.examples", {id: "rests-on"},
    element("summary", {}, `${say("rests-on")} ${examples.length}`), element("ul.files", {}, examples.map(item)));
}

/** @param {string} run */
export async function changedSince(run) {
  const {files = []} = await call("since", {run});
  const onclick = async () => {
    alert(problemList((await call("restore", {run})).problems));
    await redraw();
  };
  return files.length > 0 && element("details.examples", {id: "since"},
    element("summary", {}, say("changed-since")),
    changeTable(files, [say("then"), say("now")]),
    element("button", {id: "restore", onclick}, say("restore")));
}

/** @param {string} run @param {() => boolean} isGoing */
export function leaders(run, isGoing) {
  const holder = element("section", {id: "leaders"});
  poll(async () => {
    const answer = isGoing() && (await call("standings", {run}));
    if (!answer?.leaders?.length) return;
    const row = (/** @type {{name: string, figure: string, is_provisional: boolean}} */ leader) =>
      [leader.name, leader.figure, say(leader.is_provisional ? "being-tuned" : "measured")];
    fill(holder,
      element("h2", {}, say("leaders")),
      element("p.hint", {}, `${say("variants-done")} ${answer.done.join(" / ")}. ${say("leaders-why")}`),
      table([say("scheme"), answer.objective, say("how-far")], answer.leaders.map(row)));
  }, 1500);
  return holder;
}

/** Says about how long a study will take, and again after each change that leaves it valid. @param {import("./types.js").Form} form */
export function estimate(form) {
  const note = element("span.status", {id: "estimate"});
  let [timed, seen] = ["", ""];
  poll(async () => {
    const {version} = form.state;
    // Timing takes a core for a moment, so it waits until the changes have paused.
    const isSettled = seen === version;
    seen = version;
    if (timed !== version) fill(note);
    if (!isSettled || timed === version || form.problems().length) return;
    fill(note, say("estimating"));
    const {seconds, refused} = await call("estimate", {file: form.file});
    timed = version;
    const minutes = [seconds / 90, seconds / 40].map((own) => Math.max(1, Math.round(own)));
    const words = seconds < 40 ? say("under-a-minute") : `${say("about-minutes")} ${[...new Set(minutes)].join("–")}`;
    fill(note, !refused && (seconds == null ? say("very-long") : words));
  }, 700);
  return note;
}
