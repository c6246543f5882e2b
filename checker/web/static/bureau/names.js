// What a reader calls an item or a key of the project.

import { valueAt } from "./pointers.js";
import { fieldOf } from "./types.js";
import { nameOf } from "./values.js";
import { work } from "./work.js";

/** @import {Block, Pointer} from "./types.js" */

/** @type {Record<string, Record<string, {name: string, mark: string, place: string}>>} */
let known = {};

/** @param {typeof known | undefined} names By list, then by id. A project at fault gets none. */
export function learnNames(names) {
  known = names ?? known;
}

/** @param {Pointer} pointer Of an item. */
export function thingAt(pointer) {
  return known[String(pointer.at(-2))]?.[valueAt(work.project, pointer)?.id];
}

/**
 * @param {Pointer} pointer Of an item.
 * @returns {string} `B1 Bâtiment voisin (à 12 m vers le sud)`.
 */
export function itemName(pointer) {
  const thing = thingAt(pointer);
  if (thing) return `${thing.mark} ${thing.name}`.trim();
  return nameOf(valueAt(work.project, pointer) ?? {}, pointer.at(-1));
}

/**
 * @param {Pointer} pointer
 * @returns {string} `Mur › Matériau`, without the heading.
 */
export function keyName(pointer) {
  const steps = pointer.map((key, rank) => {
    const at = pointer.slice(0, rank + 1);
    return typeof key === "number" ? itemName(at) : fieldOf(at)?.label;
  });
  return (steps.length > 1 ? steps.slice(1) : steps).filter(Boolean).join(" › ");
}
