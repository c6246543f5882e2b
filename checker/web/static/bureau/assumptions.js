// The page « À confirmer »: each assumption in French, to confirm alone, by heading or all at once.

import { announce, button, h, unseen } from "./dom.js";
import { keyName } from "./names.js";
import { idOf, valueAt } from "./pointers.js";
import { results } from "./results.js";
import { fieldOf, latest, setAt } from "./types.js";
import { work } from "./work.js";

/** @import {Fields, Pointer} from "./types.js" */
/** @typedef {{rank: number, path: string, note: string, pointer: Pointer}} Assumption */

const IN_PLACE = ["choice", "boolean", "number", "integer", "text", "date"];

/**
 * The assumed value can be corrected on the spot; a shape or a list has a link to its form.
 * @param {Fields} fields
 * @param {Assumption[]} alike Those of one key.
 */
function entry(fields, alike) {
  const [{ pointer, path, rank }] = alike;
  const field = typeof pointer.at(-1) === "string" ? fieldOf(pointer) : undefined;
  const name = keyName(pointer) || `Hypothèse n° ${rank + 1}`;
  const ranks = alike.map((each) => each.rank);
  const own = ["to_confirm", rank];
  const value = IN_PLACE.includes(field?.control ?? "")
    ? fields.field({ ...field, label: name }, pointer)
    : h("p", {}, button("link", name, "go", { pointer: pointer.length ? pointer : own }));
  return h(
    "li",
    { id: `assumed-${encodeURIComponent(path ?? rank)}` },
    value,
    alike.map(({ note }) => h("p.muted", {}, latest().notes?.[note] ?? note)),
    h(
      "p.tools",
      {},
      button("small", ["Confirmer", unseen(` : ${name}`)], "confirm", { ranks }),
      button("link", ["Reformuler", unseen(` : ${name}`)], "go", { pointer: own }),
    ),
  );
}

/**
 * @template Item
 * @param {Item[]} items
 * @param {(item: Item) => string} keyOf
 * @returns {Item[][]} In the order of their first items.
 */
export function grouped(items, keyOf) {
  /** @type {Map<string, Item[]>} */
  const groups = new Map();
  for (const item of items) groups.set(keyOf(item), [...(groups.get(keyOf(item)) ?? []), item]);
  return [...groups.values()];
}

/**
 * @param {Assumption[]} assumptions
 * @param {string} text
 * @param {string} about
 */
function confirmAll(assumptions, text, about = "") {
  const ranks = assumptions.map(({ rank }) => rank);
  return ranks.length > 1 && button("small", [text, unseen(about)], "confirm", { ranks });
}

/** @param {Fields} fields */
export function assumptionsPage(fields) {
  /** @type {Assumption[]} */
  const all = (work.project.to_confirm ?? []).map(
    (/** @type {Assumption} */ { path, note }, /** @type {number} */ rank) => {
      return { rank, path, note, pointer: results.locate(path ?? "") };
    },
  );
  /** @param {Assumption[]} some */
  const group = (some) => {
    const heading = some[0].pointer.slice(0, 1);
    const title = fieldOf(heading)?.label ?? "Autres";
    const byKey = grouped(some, ({ pointer, path }) => (pointer.length ? idOf(pointer) : path));
    return h(
      "fieldset",
      { id: `assumed-in-${idOf(heading)}` },
      h("legend", {}, title),
      h("ul.assumptions", {}, byKey.map((alike) => entry(fields, alike))),
      byKey.length > 1 && h("p.tools", {}, confirmAll(some, "Confirmer ce groupe", ` : ${title}`)),
    );
  };
  const advice = all.length
    ? "Corrigez ce qui est faux, puis confirmez ce que vous avez vérifié."
    : "Aucune hypothèse n'est à confirmer.";
  return [
    h("p.muted", {}, advice),
    grouped(all, ({ pointer }) => String(pointer[0])).map(group),
    h(
      "p.tools",
      {},
      confirmAll(all, "J'ai tout vérifié : tout confirmer"),
      button("link", "Noter une hypothèse", "add", { pointer: ["to_confirm"] }),
    ),
  ];
}

/** @param {{ranks: number[]}} which */
export function confirm({ ranks }) {
  work.edit((/** @type {object} */ project) => {
    /** @type {unknown[]} */
    const listed = valueAt(project, ["to_confirm"]) ?? [];
    const left = listed.filter((_, rank) => !ranks.includes(rank));
    setAt(project, ["to_confirm"], left.length ? left : undefined);
  });
  const done = ranks.length > 1 ? `${ranks.length} hypothèses confirmées` : "Hypothèse confirmée";
  announce(`${done} ; Ctrl+Z annule.`);
}
