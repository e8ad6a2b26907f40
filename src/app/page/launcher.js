// Choosing a command and its options, and starting it.

import {alert, call, element, fill, say, select, startRun} from "./common.js";
import {current} from "./parts/current.js";

const OPTIONS = {
  capacity: ["locomotives", "tail-locomotives", "crews", "traffic"],
  run: ["day"],
  fill: ["cuts"],
  calibrate: ["records"],
  roll: ["at"],
  cost: ["rates", "baseline", "existing"],
  mix: ["formation-plan"],
};
const LISTS = ["locomotives", "tail-locomotives", "crews", "traffic", "at"];
/** As the command wants it. A comma is a decimal one in `22,5`, and wherever semicolons or spaces part the figures. */
function commandList(name, typed) {
  const isOneFigure = ["traffic", "at"].includes(name) && /^\d+,\d$/.test(typed);
  const parts = isOneFigure || /[;\s]/.test(typed) ? typed.split(/[;,]?\s+|;/) : typed.split(",");
  return parts.filter(Boolean).map((part) => part.replace(",", ".")).join(",");
}
const SIGNED = ["author", "organisation", "date"];
/** What was last chosen for each file. */
const memory = new Map();

export function launcher({commands, chosen, files, folder, form}) {
  if (!memory.has(files[0])) memory.set(files[0], {command: commands[0], values: {rates: folder.files.some((own) => own.file === "prices.yaml") ? "prices.yaml" : "uah-2012"}});
  const own = memory.get(files[0]);
  own.command = [chosen === own.chosen && own.command, chosen, commands[0]].find((command) => commands.includes(command));
  own.chosen = chosen;
  const signed = (current.folder.choices.signed ??= {});
  const [fields, typed] = [element("div.fields"), element("code.typed")];
  const order = () => {
    const clean = (name, value) => (LISTS.includes(name) ? commandList(name, value.trim()) : value);
    const given = (OPTIONS[own.command] ?? []).filter((name) => own.values[name]);
    return {command: own.command, files, options: {...signed, ...Object.fromEntries(given.map((name) => [name, clean(name, own.values[name])]))}};
  };
  const update = async () => fill(typed, (await call("command", order())).typed);
  const option = (name) => {
    const onchange = ({target}) => {
      own.values[name] = target.type === "checkbox" ? (target.checked ? "yes" : "") : target.value;
      update();
    };
    const [id, value, kind] = [`option-${name}`, own.values[name], {records: "table", "formation-plan": "table", rates: "rates"}[name]];
    const names = [...folder.files, ...folder.builtins].filter((file) => file.kind === kind).map((file) => file.file ?? file.name);
    const input = kind
      ? select({id, onchange}, [...new Set(["", value ?? "", ...names])].map((file) => [file, file]), value)
      : element("input", {id, onchange, ...(name === "existing" ? {type: "checkbox", checked: Boolean(value)} : {value, placeholder: say("usual")})});
    return element("div.field", {}, element("label", {for: id}, say(`option-${name}`)), element("div.control", {}, input));
  };
  const draw = () => {
    fill(fields, (OPTIONS[own.command] ?? []).map(option));
    update();
  };
  const onclick = async () => {
    if (form && !(await form.isReady())) return;
    if (own.command === "calibrate" && !own.values.records) return alert(say("log-first"));
    await startRun(order());
  };
  const onchange = (event) => {
    own.command = event.target.value;
    draw();
  };
  draw();
  const signing = (name) => {
    const onchange = async ({target}) => {
      signed[name] = target.value.trim();
      await call("choose", {name: "signed", value: signed});
      update();
    };
    return element("div.field", {}, element("label", {for: `option-${name}`}, say(`option-${name}`)), element("div.control", {}, element("input", {id: `option-${name}`, value: signed[name], onchange})));
  };
  const options = element("details.group", {id: "options", open: !form}, element("summary", {}, say("step-run")), fields, element("div.fields", {}, SIGNED.map(signing)));
  const bar = element("div.bar", {},
    select({id: "command", "aria-label": say("command"), hidden: commands.length < 2, onchange}, commands.map((command) => [command, say(command, "title")]), own.command),
    element("button.primary", {id: "go", onclick}, say("go")),
    form?.status);
  const setOption = (name, value) => {
    own.values[name] = value;
    draw();
  };
  return {parts: [options, bar], options, bar, typed, setOption, update};
}
