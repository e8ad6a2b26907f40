// One file's state on the page: its changes in turn, and where its problems are shown.

import {call, element, fill, poll, problemList, prose, say, warningList} from "./common.js";
import {flattened} from "./parts/values.js";

export class Form {
  /** Where each key's errors go, and what to do after each change. */
  places = new Map();
  refreshers = [];
  /** The problems of values that were not saved, by their key. */
  refused = new Map();
  status = element("span.status", {"aria-live": "polite"});
  rest = element("div");
  /** For a study, the keys of its scenario. */
  parameters = new Map();
  #turn = Promise.resolve(true);

  constructor(state) {
    this.file = state.file;
    this.#take(state);
    poll(() => this.#inTurn(() => this.#notice()), 1000);
  }

  #take(state) {
    this.state = state;
    this.fields = new Map(flattened(state.fields).map((own) => [own.key, own]));
  }

  #inTurn(step) {
    return (this.#turn = this.#turn.then(step));
  }

  /** Loads the file again if another program has changed it. */
  async #notice() {
    const now = await call("version", {file: this.file});
    if (now.refused) fill(this.status, now.problems[0].message);
    if (now.refused || now.version === this.state.version) return;
    const state = await call("form", {file: this.file});
    if (state.refused) return;
    this.#show(state);
    fill(this.status, say("reloaded"));
  }

  #show(state) {
    if (state.kind !== this.state.kind) return dispatchEvent(new Event("hashchange"));
    this.#take(state);
    this.refresh();
  }

  /** Loads the file again, after a change in a table that it names. */
  reload() {
    return this.#inTurn(async () => {
      const state = await call("form", {file: this.file});
      if (!state.refused) this.#show(state);
    });
  }

  /** A key inside a list's row has the declaration of its column. */
  field(key) {
    const steps = key.split(".");
    const row = steps.findIndex((step) => /^\d+$/.test(step));
    if (row < 0) return this.fields.get(key) ?? {};
    const inner = (outer, step) => (/^\d+$/.test(step) ? outer : outer?.fields?.find((own) => own.name === step));
    const [declared, value] = [steps.slice(row).reduce(inner, this.fields.get(steps.slice(0, row).join("."))), this.valueAt(steps)];
    return {...declared, key, value, is_set: value != null, full_label: declared?.label};
  }

  valueAt(steps) {
    const end = steps.findIndex((_, index) => this.fields.get(steps.slice(0, index + 1).join("."))?.control !== "group") + 1;
    return steps.slice(end).reduce((value, step) => value?.[step], this.fields.get(steps.slice(0, end).join("."))?.value);
  }

  value = (key) => this.field(key).value ?? this.field(key).usual;
  settled = () => this.#turn;
  problems = () => [...[...this.refused.values()].flat(), ...this.state.problems];

  /** `change` may be a function, which gives it when its turn has come. */
  change(key, change) {
    return this.send("edit", key, () => ({key, ...(typeof change === "function" ? change() : change)}));
  }

  confirm(keys) {
    return this.send("confirm", "example", {keys});
  }

  /** Marks something that is typed as not yet fit to be saved. */
  hold(key, message) {
    this.refused.set(key, [{file: this.file, key, message, refusedAt: key}]);
    this.refresh();
  }

  /** Forgets what was typed at a key and not saved. */
  discard(key) {
    const isWithin = (one, other) => `${one}.`.startsWith(`${other}.`);
    for (const own of this.refused.keys()) if (isWithin(key, own)) this.refused.delete(own);
    for (const input of document.querySelectorAll("[data-unsaved]")) if (isWithin(input.id, key)) delete input.dataset.unsaved;
    this.refresh();
  }

  /** Whether it can be run. If not, the first thing to put right gets the focus. */
  async isReady() {
    await this.settled();
    if (!this.problems().length) return true;
    fill(this.status, say("mend"));
    const first = document.querySelector("[aria-invalid]") ?? document.querySelector(".error p, .problems");
    first?.scrollIntoView({block: "center"});
    first?.focus();
    return false;
  }

  send(name, key, asked) {
    return this.#inTurn(async () => {
      const state = await call(name, {file: this.file, version: this.state.version, ...(typeof asked === "function" ? asked() : asked)});
      // Rows may have moved, so errors inside a list go with a change of the list.
      for (const own of this.refused.keys()) if (`${own}.`.startsWith(`${key}.`)) this.refused.delete(own);
      const placed = (own) => ({...own, file: this.file, key: own.key?.startsWith(key) ? own.key : key, refusedAt: key});
      if (state.refused) this.refused.set(key, state.problems.slice(0, 5).map(placed));
      fill(this.status, !state.refused && say("saved"));
      this.#show(state.refused ? this.state : state);
      return !state.refused;
    });
  }

  /** A part of the page that is built anew whenever its `shape` changes. */
  region(shape, build) {
    const holder = element("div");
    let [shown, inner] = [undefined, []];
    const update = () => {
      if (JSON.stringify(shape()) === shown) return;
      shown = JSON.stringify(shape());
      const [outer, focused] = [this.refreshers, holder.contains(document.activeElement) && document.activeElement.id];
      for (const [key, place] of this.places) if (holder.contains(place)) this.places.delete(key);
      this.refreshers = inner = [];
      fill(holder, build());
      this.refreshers = outer;
      if (focused) document.getElementById(focused)?.focus();
    };
    update();
    this.refreshers.push(() => {
      update();
      inner.forEach((refresh) => refresh());
    });
    return holder;
  }

  refresh() {
    this.refreshers.forEach((refresh) => refresh());
    this.places.forEach((place) => fill(place));
    document.querySelectorAll("[aria-invalid]").forEach((input) => input.removeAttribute("aria-invalid"));
    const elsewhere = this.problems().filter((problem) => {
      const steps = problem.file === this.file ? problem.key.split(".") : [];
      const keys = steps.map((_, cut) => steps.slice(0, steps.length - cut).join("."));
      const place = this.places.get(keys.find((key) => this.places.has(key)));
      if (!place) return true;
      const isInner = !this.places.has(problem.key);
      const discard = problem.refusedAt && element("button.quiet", {onclick: () => this.discard(problem.refusedAt)}, say("discard"));
      place.append(element("p", {}, isInner && problem.label && `${problem.label}: `, prose(problem.plain ?? problem.message), " ", discard));
      keys.map((key) => document.getElementById(key)).find((own) => own?.matches("input, select"))?.setAttribute("aria-invalid", "true");
      for (let fold = place.closest("details"); fold; fold = fold.parentElement?.closest("details")) fold.open = true;
      return false;
    });
    // A table's own panel says what is wrong with it.
    const tables = [...this.fields.values()].filter((own) => own.control === "table").map((own) => own.file);
    fill(this.rest, problemList(elsewhere.filter((own) => !tables.includes(own.file))), warningList(this.state.plain_warnings));
  }
}
