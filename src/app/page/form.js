// One file's state on the page: its changes in turn, and where its problems are shown.

import {call, element, fill, poll, problemList, prose, say, warningList} from "./common.js";

export class Form {
  /** Where each key's errors go, and what to do after each change. */
  places = new Map();
  refreshers = [];
  /** The problems of values that were not saved, by their key. */
  refused = new Map();
  status = element("span.status", {"aria-live": "polite"});
  rest = element("div");
  #turn = Promise.resolve();

  constructor(state) {
    this.file = state.file;
    this.#take(state);
    poll(() => this.#inTurn(() => this.#notice()), 1000);
  }

  #take(state) {
    const all = (fields) => fields.flatMap((own) => [own, ...(own.control === "group" ? all(own.fields) : [])]);
    this.state = state;
    this.fields = new Map(all(state.fields).map((own) => [own.key, own]));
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

  field = (key) => this.fields.get(key) ?? {};
  value = (key) => this.field(key).value ?? this.field(key).usual;
  settled = () => this.#turn;
  problems = () => [...[...this.refused.values()].flat(), ...this.state.problems];

  change(key, change) {
    return this.send("edit", key, {key, ...change});
  }

  send(name, key, asked) {
    return this.#inTurn(async () => {
      const state = await call(name, {file: this.file, version: this.state.version, ...asked});
      // Rows may have moved, so errors inside a list go with a change of the list.
      for (const own of this.refused.keys()) if (`${own}.`.startsWith(`${key}.`)) this.refused.delete(own);
      if (state.refused) this.refused.set(key, state.problems.map((own) => ({...own, file: this.file, key: own.key || key})));
      fill(this.status, !state.refused && say("saved"));
      this.#show(state.refused ? this.state : state);
      return !state.refused;
    });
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
      const inner = problem.key.slice(keys.find((key) => this.places.has(key)).length + 1).replace(/^\d+/, (row) => `#${Number(row) + 1}`);
      place.append(element("p", {}, inner && `${inner}: `, prose(problem.message)));
      keys.map((key) => document.getElementById(key)).find(Boolean)?.setAttribute("aria-invalid", "true");
      for (let fold = place.closest("details"); fold; fold = fold.parentElement?.closest("details")) fold.open = true;
      return false;
    });
    // A table's own panel says what is wrong with it.
    const tables = [...this.fields.values()].filter((own) => own.control === "table").map((own) => own.file);
    fill(this.rest, problemList(elsewhere.filter((own) => !tables.includes(own.file))), warningList(this.state.warnings));
  }
}
