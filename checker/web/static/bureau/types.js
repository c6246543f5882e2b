// The shapes that the workspace's modules share, and typed access to its state.

import { call } from "./calls.js";
import { fieldAt, put } from "./pointers.js";
import { results } from "./results.js";
import { work } from "./work.js";

/**
 * @typedef {(string | number)[]} Pointer
 * @typedef {Record<string, any>} Block A part of the project, as plain data.
 * @typedef {{key: string, control: string, label: string} & Block} Field As forms.py describes it.
 * @typedef {{sections: Record<string, Field[]>, kinds: Record<string, Block>} & Block} Forms
 * @typedef {import("./fields.js").Fields} Fields
 * @typedef {[number, number]} Point
 */

/** @returns {Forms} */
export const forms = () => /** @type {any} */ (results.forms);

/**
 * @param {Pointer} pointer
 * @returns {Field} Undefined for a pointer that leads to no key.
 */
export const fieldOf = (pointer) => /** @type {any} */ (fieldAt(forms(), pointer));

/** @type {(node: Block, pointer: Pointer, value: unknown) => void} */
export const setAt = /** @type {any} */ (put);

/** @type {(job: string, request: Block) => Promise<Block>} */
export const ask = call;

/** @returns {Record<string, Blob>} The work's files, by their path. */
export const heldFiles = () => /** @type {any} */ (work.state).files;

/** @returns {Block} What the server made of the project. */
export const latest = () => results.latest;

/**
 * @param {string} id Of an element that the page always holds.
 * @returns {HTMLInputElement}
 */
export const part = (id) => /** @type {HTMLInputElement} */ (document.getElementById(id));
