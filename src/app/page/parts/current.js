// @ts-check
// What the page that is shown has in hand.

/**
 * @typedef {object} Folder
 * @property {{file: string, kind: string}[]} files
 * @property {{name: string, kind: string}[]} builtins
 * @property {Record<string, any>} choices Those that no YAML file holds.
 * @property {Record<string, number>} most_bytes Of a file that is brought in, by its kind.
 */

/** @type {Folder} */
export const NO_FOLDER = {files: [], builtins: [], choices: {}, most_bytes: {}};

/** @type {{folder: Folder, form?: import("./types.js").Form, whenShown?: () => void}} */
export const current = {folder: NO_FOLDER};

/** @param {string} name */
export const hasFile = (name) => current.folder.files.some(({file}) => file === name);
