// The page « À renseigner »: every input that the findings lack, in one form. What is answered
// stays in view until the page is left.

import { grouped } from "./assumptions.js";
import { button, h } from "./dom.js";
import { itemName } from "./names.js";
import { idOf, isBlock, startsWith, valueAt } from "./pointers.js";
import { results } from "./results.js";
import { fieldOf, forms, latest } from "./types.js";
import { work } from "./work.js";

/** @import {Fields, Pointer} from "./types.js" */

/** @type {Set<string>} The paths that have been asked for since the page was opened. */
const asked = new Set();

export const forgetAsked = () => asked.clear();

/**
 * The control that answers for a pointer: the inventory for a kind, and for a key of a block that
 * may be absent, that block.
 * @param {Pointer} pointer
 * @returns {Pointer}
 */
function controlOf(pointer) {
  if (pointer.at(-2) === "absent") return pointer.slice(0, -1);
  const end = pointer.findIndex((key, rank) => {
    const field = typeof key === "string" ? fieldOf(pointer.slice(0, rank + 1)) : undefined;
    const isWhole = rank > 0 || !isBlock(valueAt(work.project, [key]));
    return field?.control === "block" && (field.optional || field.may_be_none) && isWhole;
  });
  return end < 0 ? pointer : pointer.slice(0, end + 1);
}

/**
 * @param {Pointer} pointer
 * @returns {number[]} Its place in the forms: the rank of each key among its fellows.
 */
function placeOf(pointer) {
  return pointer.map((key, rank) => {
    if (typeof key === "number") return key;
    if (key === "absent") return placeOf([...pointer.slice(0, rank), "elements"])[rank] - 0.5;
    const { section } = fieldOf(pointer.slice(0, rank)) ?? {};
    return forms().sections[section]?.findIndex((field) => field.key === key) ?? 0;
  });
}

/**
 * @param {Pointer} one
 * @param {Pointer} other
 */
function inFormOrder(one, other) {
  const [a, b] = [placeOf(one), placeOf(other)];
  const rank = a.findIndex((place, n) => place !== b[n]);
  return rank < 0 || rank >= b.length ? a.length - b.length : a[rank] - b[rank];
}

/** @returns {Pointer[]} */
function controls() {
  /** @type {string[]} */
  const gaps = latest().gaps ?? [...asked];
  const isBlank = (/** @type {string} */ path) => {
    const pointer = results.locate(path);
    return pointer.at(-2) === "absent" || valueAt(work.project, pointer) == null;
  };
  for (const path of gaps.filter(isBlank)) asked.add(path);
  const pointers = [...asked].flatMap((path) => {
    const [pointer, focused] = [results.locate(path), document.activeElement?.id];
    const isKind = pointer.at(-2) === "absent";
    const stays = isKind || gaps.includes(path) || !isBlank(path) || focused === idOf(pointer);
    const whole = path.endsWith(String(pointer.at(-1))); // or its item has been removed
    return stays && whole && typeof pointer.at(-1) === "string" ? [controlOf(pointer)] : [];
  });
  return grouped(pointers, idOf).map(([pointer]) => pointer).sort(inFormOrder);
}

/** @param {Pointer} owner */
function titleOf(owner) {
  if (typeof owner.at(-1) !== "number") return fieldOf(owner).label;
  const inList = owner.length > 2 && owner.at(-2) !== "elements" && owner.at(-2) !== "water";
  const name = inList ? `${itemName(owner.slice(0, 2))}, n° ${Number(owner.at(-1)) + 1}` : null;
  return button("link", name ?? itemName(owner), "go", { pointer: owner });
}

/** @param {Fields} fields */
export function checklistPage(fields) {
  const pointers = controls();
  const isList = (/** @type {Pointer} */ at) => fieldOf(at)?.control === "records";
  // A list of an item, such as a wall's layers, already shows the keys of its own items.
  const isWithin = (/** @type {Pointer} */ at) =>
    pointers.some((list) => {
      const showsKeys = isList(list) && list.some((key) => typeof key === "number");
      return showsKeys && at.length > list.length && startsWith(at, list);
    });
  const shown = pointers.filter((at) => !isWithin(at));
  /** @param {Pointer[]} some */
  const group = (some) => {
    const owner = some[0].slice(0, -1);
    const lines = some.map((at) => fields.field(fieldOf(at), at));
    if (!owner.length || isList(some[0])) return lines;
    return h("fieldset", { id: `asked-${idOf(owner)}` }, h("legend", {}, titleOf(owner)), lines);
  };
  const left = (latest().gaps ?? []).filter(
    (/** @type {string} */ path) => valueAt(work.project, results.locate(path)) == null,
  );
  const done = latest().gaps && !left.length && "Les constats ne demandent plus rien.";
  const ownerOf = (/** @type {Pointer} */ at) =>
    isList(at) ? `${idOf(at)}*` : idOf(at.slice(0, -1));
  return [
    grouped(shown, (at) => (at.length > 1 ? ownerOf(at) : idOf(at))).map(group),
    h("p.muted", {}, done || "D'autres questions peuvent suivre vos réponses."),
  ];
}
