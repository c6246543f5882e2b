// Several rows of one list, edited at once through one form.

import { announce, button, h } from "./dom.js";
import { removeAt } from "./edits.js";
import { Fields } from "./fields.js";
import { idOf, isBlock, valueAt } from "./pointers.js";
import { fieldOf, forms, heldFiles, part, setAt } from "./types.js";
import { work } from "./work.js";

/** @import {Block, Field, Pointer} from "./types.js" */

const OF_ONE_ITEM = ["id", "kind"];
const NOT_SHARED = ["shape", "records"];

/** @type {{list: Pointer, ids: Set<string>}} */
let chosen = { list: [], ids: new Set() };

/** @returns {Pointer[]} */
export function selected() {
  /** @type {Block[]} */
  const items = (chosen.list.length && valueAt(work.project, chosen.list)) || [];
  return items.flatMap(({ id }, rank) => (chosen.ids.has(id) ? [[...chosen.list, rank]] : []));
}

/**
 * @param {Pointer} list
 * @param {string} id
 */
export const isSelected = (list, id) => idOf(list) === idOf(chosen.list) && chosen.ids.has(id);

/**
 * Ticking a row of another list starts a new selection.
 * @param {{list: Pointer, ids: string[]}} rows
 * @param {boolean} ticked
 */
export function select({ list, ids }, ticked) {
  if (idOf(list) !== idOf(chosen.list)) chosen = { list, ids: new Set() };
  for (const id of ids) chosen.ids[ticked ? "add" : "delete"](id);
}

export const clearSelection = () => chosen.ids.clear();

/**
 * What all the values have in common.
 * @param {any[]} values
 * @param {Pointer} at
 * @param {Set<string>} mixed Gains the id of each key on which they differ.
 * @returns {any}
 */
function common(values, at, mixed) {
  if (values.every(isBlock)) {
    const keys = [...new Set(values.flatMap(Object.keys))];
    const within = (/** @type {string} */ key) => values.map((value) => value[key]);
    return Object.fromEntries(keys.map((key) => [key, common(within(key), [...at, key], mixed)]));
  }
  if (new Set(values.map((value) => JSON.stringify(value ?? null))).size === 1) return values[0];
  mixed.add(idOf(at));
  return undefined;
}

export function selectionPage() {
  const pointers = selected();
  if (!pointers.length) return h("p.muted", {}, "Cochez des lignes du tableau.");
  const [first] = pointers;
  const items = pointers.map((pointer) => valueAt(work.project, pointer));
  /** @type {Set<string>} */
  const mixed = new Set();
  const shared = {};
  setAt(shared, first, common(items, first, mixed));
  const fields = new Fields(forms(), { files: heldFiles() }, shared, []);
  const suitsAll = (/** @type {Field} */ { only }) =>
    !only || items.every((item) => only.values.includes(item[only.key]));
  const lines = forms()
    .sections[fieldOf(chosen.list).section].filter(suitsAll)
    .filter(({ key, control }) => !OF_ONE_ITEM.includes(key) && !NOT_SHARED.includes(control))
    .map((field) => fields.field(field, [...first, field.key]));
  const form = h("div", { "data-shared": true }, lines);
  for (const control of form.querySelectorAll("input, select")) {
    if (!mixed.has(control.id)) continue;
    if (control instanceof HTMLSelectElement) control.options[0].text = "(valeurs diverses)";
    else control.setAttribute("placeholder", "valeurs diverses");
  }
  const count = pointers.length > 1 ? `aux ${pointers.length} lignes cochées` : "à la ligne cochée";
  const spare = h("input", { type: "checkbox", id: "only-blanks", checked: onlyBlanks() });
  return [
    h("p", {}, `Chaque valeur saisie s'applique ${count}.`),
    h("label.check", {}, spare, "Ne remplir que les cases vides"),
    form,
    h(
      "p.tools",
      {},
      button("small", "Tout décocher", "unselect"),
      button("link.remove", "Supprimer ces lignes", "removeSelected"),
    ),
  ];
}

const onlyBlanks = () => Boolean(part("only-blanks")?.checked);

/**
 * @param {Pointer} pointer Of a key of the first selected item.
 * @param {unknown} value
 */
export function setShared(pointer, value) {
  const targets = selected()
    .map((item) => [...item, ...pointer.slice(item.length)])
    .filter((at) => {
      const before = valueAt(work.project, at);
      return onlyBlanks() ? before == null : !(isBlock(value) && isBlock(before));
    });
  work.edit((/** @type {Block} */ project) => {
    for (const at of targets) setAt(project, at, structuredClone(value));
  });
  announce(`Lignes modifiées : ${targets.length} ; Ctrl+Z annule.`);
}

export function removeSelected() {
  const pointers = selected().reverse();
  work.edit((/** @type {Block} */ project) => pointers.forEach((at) => removeAt(project, at)));
  clearSelection();
  announce(`Lignes supprimées : ${pointers.length} ; Ctrl+Z les rétablit.`);
}
