// The pages of results: one run, all of them, and two side by side.

import {alert, call, element, fill, link, poll, problemList, prose, say, session, table} from "./common.js";
import {changedSince, leaders, restsOn} from "./parts/outcome.js";

const result = (run, file) => "/result?" + new URLSearchParams({run, file});
const title = (run) => `${Number.parseInt(run.run, 10)}. ${say(run.command, "title")}`;
const source = (run) => {
  if (run.command === "sort") return link("sort");
  if (/^comparison(-\d+)?\.yaml$/.test(run.file)) return link("variants");
  return link(/\.ya?ml$/i.test(run.file) ? "file" : "table", run.file, ...(run.command === "calibrate" ? ["calibrate"] : []));
};

function finished(run, earlier) {
  const use = (name, asked) => async () => {
    const answer = await call(name, asked);
    if (answer.refused) alert(problemList(answer.problems));
    else location.hash = link("file", answer.file);
  };
  const has = (pattern) => run.results.some((file) => pattern.test(file));
  const download = (id, file) => element("a.button", {id, href: result(run.run, file)}, say(id));
  const [report, since] = [element("iframe", {src: result(run.run, "report.html"), title: title(run)}), element("div")];
  changedSince(run.run).then((content) => fill(since, content));
  return [
    element("div.actions", {},
      element("a.button.primary", {id: "back", href: source(run)}, say("back")),
      has(/^(calibrated|hump)\.yaml$/) && element("button", {id: "adopt", onclick: use("adopt", {run: run.run})}, say(`adopt-${run.command}`)),
      has(/^traffic\.yaml$/) && element("button", {onclick: use("extend", {file: `runs/${run.run}/traffic.yaml`})}, say("use")),
      earlier && element("a.button", {id: "compare", href: link("compare", earlier.run, run.run)}, say("compare-last")),
      element("span.handing", {role: "group", "aria-label": say("hand-in")},
        element("button", {id: "print", onclick: () => report.contentWindow.postMessage("print", "*")}, say("print")),
        has(/^note\.docx$/) && download("note", "note.docx"),
        download("workbook", "result.xlsx"),
        has(/\.svg$/) && download("drawings", "drawings.zip"))),
    element("div.notes", {},
      restsOn(run.examples), since,
      element("details", {}, element("summary", {}, say("all-results")),
        element("p.hint", {}, say("same"), ": ", element("code.typed", {}, run.typed)),
        element("ul.files", {}, run.results.map((file) => element("li", {}, element("a", {href: result(run.run, file), target: file === "report.html" && "_blank"}, file)))))),
    report,
  ];
}

export async function runPage(name) {
  const [first, all] = await Promise.all([call("state", {run: name}), call("runs")]);
  if (first.refused) return [element("h1", {}, name), problemList(first.problems)];
  const earlier = all.runs.find((own) => own.run < name && own.command === first.command && own.command !== "sort" && own.state === "done");
  const [holder, bar, state] = [element("div.outcome"), element("progress", {"aria-label": say("state-going")}), element("span", {id: "state", "aria-live": "polite"})];
  let shown;
  const standings = first.command === "study" && leaders(name, () => shown === "going");
  const order = (what) => async () => show(await call(what, {run: name}));
  const show = (run) => {
    // Whatever was going on has ended with the workbench. One that is started again tells how.
    if (run.is_gone) run = {...first, state: "lost", share: 0, errors: []};
    if (run.refused) return void alert(problemList(run.problems));
    if (run.share) bar.value = run.share;
    if (run.state === shown) return;
    const hadFocus = holder.contains(document.activeElement);
    shown = state.className = run.state;
    fill(state, say(`state-${run.state}`));
    const canResume = run.command === "study";
    fill(holder,
      run.errors.length > 0 && (run.plain_causes.length === run.errors.length ? problemList(run.plain_causes)
        : element("ul.problems", {}, run.errors.map((line) => element("li", {}, prose(line))))),
      run.is_cut_off && element("p.problems", {}, say("cut-off")),
      run.state === "going" && [bar, element("div.actions", {}, element("button", {id: "stop", onclick: order("stop")}, say("stop")), say("may-leave")), standings],
      run.state === "done" && finished(run, earlier),
      ["stopped", "failed"].includes(run.state) && element("div.actions", {},
        canResume && element("button.primary", {id: "resume", onclick: order("resume")}, say("resume")),
        element(canResume ? "a.button" : "a.button.primary", {href: source(run)}, say("back")),
        canResume && say("kept")));
    if (hadFocus) holder.querySelector("button, a")?.focus();
  };
  show(first);
  poll(async () => void (["going", "lost"].includes(shown) && show(await call("state", {run: name}))), 250);
  return [
    element("div.actions", {}, element("h1", {}, title(first)), first.name, state),
    holder,
  ];
}

export async function runsPage() {
  const {runs = []} = await call("runs");
  const ticked = () => [...list.querySelectorAll(":checked")].map((box) => box.value).sort();
  const button = element("button.primary", {id: "compare", disabled: true, onclick: () => (location.hash = link("compare", ...ticked()))}, say("compare"));
  const item = (run) => element("li", {},
    element("input", {type: "checkbox", value: run.run, disabled: run.state !== "done", "aria-label": title(run)}),
    element("a", {href: link("run", run.run)}, title(run)),
    element("small", {}, `${run.name ?? run.file} · ${new Date(1000 * run.started_unix_s).toLocaleString(session.language)} · `, element(`span.${run.state}`, {}, say(`state-${run.state}`))));
  const list = element("ul.runs", {onchange: () => (button.disabled = ticked().length !== 2)}, runs.map(item));
  return [
    element("h1", {}, say("runs")),
    runs.length ? [list, element("div.bar", {}, button, say("pick-two"))] : element("p", {}, element("a", {href: link("")}, say("no-runs"))),
  ];
}

export async function comparePage(first, second) {
  const answer = await call("compare", {first, second});
  const heading = element("h1", {}, say("comparison"));
  if (answer.refused) return [heading, problemList(answer.problems)];
  const numbers = [first, second].map((run) => `№ ${Number.parseInt(run, 10)}`);
  const row = ({label, cells: [was, is, difference], is_clear, is_unpaired}) =>
    [label, was, is, element(is_clear ? "strong" : "span", {}, difference, is_unpaired && " *")];
  return [
    heading,
    element("div.actions", {}, [first, second].map((run, index) => element("a.button", {href: link("run", run)}, numbers[index])), element("a", {href: link("runs")}, say("runs"))),
    element("section", {id: "changes"}, element("h2", {}, say("changed")),
      answer.changes.length ? table(["", ...numbers], answer.changes.map((own) => own.map((cell) => cell ?? "–"))) : element("p", {}, say("unchanged"))),
    element("section", {id: "figures"}, element("h2", {}, say("effect")),
      answer.is_overloaded && element("ul.warnings", {}, element("li", {}, say("overloaded"))),
      answer.figures.length
        ? [element("p.hint", {}, say("paired"), " ", answer.figures.some((own) => own.is_unpaired) && say("unpaired")), table(["", ...numbers, say("difference")], answer.figures.map(row))]
        : element("p", {}, say("nothing-shared"))),
  ];
}
