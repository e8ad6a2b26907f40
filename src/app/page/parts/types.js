// @ts-check
// The shapes of what the server sends. `src/app/form.rs` makes the first three.

/**
 * A key as it is declared, and what the file gives it. Inside a list's rows only the declaration is there.
 * @typedef {object} Field
 * @property {string} name
 * @property {string} key
 * @property {string} control
 * @property {string} label
 * @property {string} full_label
 * @property {string | null} unit
 * @property {string} plain_meaning
 * @property {string | null} range
 * @property {[string, string][]} choices Each word with its label.
 * @property {string | null} names The kind of file that it names.
 * @property {boolean} is_list
 * @property {"value" | "spread" | "levels" | null} gives For a study's map of keys, what it gives for each.
 * @property {Field[]} [fields]
 * @property {any} value
 * @property {any} usual
 * @property {any} [derived]
 * @property {string} [file]
 * @property {boolean} is_set
 * @property {boolean} is_example
 * @property {boolean[]} [example_rows]
 * @property {boolean} assumed
 * @property {boolean} calibrated
 * @property {string | null} [idle_for] The label of the key that leaves it with no effect.
 * @property {string | null} [in_base] In a variant that changes it: what it was.
 */

/** @typedef {{file?: string, line?: number, key?: string, label?: string | null, message?: string, plain?: string}} Problem */

/** @typedef {import("../form.js").Form} Form */

/**
 * A file that was changed, with the label, the old value and the new one of each key.
 * @typedef {{file: string, is_there: boolean, values: [string, string, string][]}} FileChange
 */

/** @typedef {{action: string, unix_s: number, files: FileChange[]}} Step */

export {};
