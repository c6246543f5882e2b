// One entry of a pack as a form. The server says which fields the values so far call for.

import { button, h, unseen } from "../dom.js";
import { Fields } from "../fields.js";
import { idOf, valueAt } from "../pointers.js";

/**
 * @typedef {(string | number)[]} Pointer
 * @typedef {{key: string, label: string, control: string, choices: [string, string][],
 *   hint?: string, help?: string, resets?: string[], rows?: Field[][]}} Field
 * @typedef {{pointer: Pointer, message: string}} Fault
 * @typedef {{text: string, built_in: string, laxer: string}} Line
 * @typedef {object} Entry The form that is open.
 * @property {string} part
 * @property {string} [key] Its place in the pack; none while it is new.
 * @property {Record<string, any>} values
 * @property {{title: string, fields: Field[], line?: Line, fault?: Fault}} described
 * @property {boolean} refused Whether it was submitted with a fault.
 */

/** The first key of every pointer, which keeps these controls' ids apart from the project's. */
export const ROOT = "pack";

/**
 * @param {Field[]} fields
 * @param {Pointer} pointer Without the root.
 * @returns {Field | undefined}
 */
export function fieldAt(fields, [key, rank, ...rest]) {
  const field = fields.find((each) => each.key === key);
  return rest.length ? fieldAt(field?.rows?.[Number(rank)] ?? [], rest) : field;
}

/** @param {Field} field */
function hint({ hint, help }) {
  return (hint ?? help) && h("p.muted.hint", {}, hint ?? help);
}

/**
 * @param {Fields} lines
 * @param {Field} field
 * @param {Pointer} pointer
 * @param {string[]} ticked
 */
function checkboxes(lines, field, pointer, ticked) {
  const boxes = field.choices.map(([value, label]) => {
    const box = { type: "checkbox", value, checked: ticked.includes(value) };
    const input = h("input", { ...box, "data-pointer": JSON.stringify(pointer) });
    return h("label.check", {}, input, label);
  });
  const parts = [h("div.boxes", {}, boxes), hint(field), lines.faultAt(pointer)];
  return h("fieldset", { id: idOf(pointer) }, h("legend", {}, field.label), parts);
}

/**
 * @param {Fields} lines
 * @param {Field} field
 * @param {Pointer} pointer
 * @param {object} held What the pointers lead into.
 * @returns {unknown}
 */
function control(lines, field, pointer, held) {
  if (field.control === "several") {
    return checkboxes(lines, field, pointer, [valueAt(held, pointer) ?? []].flat());
  }
  if (!field.rows) return [lines.field(field, pointer), hint(field)];
  const rows = field.rows.map((fields, rank) => {
    const at = [...pointer, rank];
    const name = `${field.label}, condition ${rank + 1}`;
    const remove = button("link.remove", ["Retirer", unseen(` ${name}`)], "dropRow", { at });
    const controls = fields.map((each) => control(lines, each, [...at, each.key], held));
    const group = { id: idOf(at), role: "group", "aria-label": name };
    return h("div.condition", group, controls, h("p.tools", {}, remove));
  });
  const text = ["Ajouter une condition", unseen(` : ${field.label}`)];
  const add = button("small", text, "addRow", { at: [...pointer, rows.length] });
  return h("fieldset", { id: idOf(pointer) }, h("legend", {}, field.label), rows, add);
}

/** @param {Entry} entry */
function outcome({ described: { line, fault, fields } }) {
  if (line) {
    return [
      h("p", {}, line.text),
      line.built_in && h("p.muted", {}, line.built_in),
      line.laxer && h("p.laxer", {}, line.laxer),
    ];
  }
  const label = fault && fieldAt(fields, fault.pointer)?.label;
  return h(label ? "p.muted" : "p.error", {}, label && `${label}\u00a0: `, fault?.message);
}

/** @param {Entry} entry */
export function formOf(entry) {
  const { title, fields, fault } = entry.described;
  const held = { [ROOT]: entry.values };
  const shown = entry.refused && fault ? [fault] : [];
  const marks = shown.map((each) => ({ ...each, pointer: [ROOT, ...each.pointer] }));
  const lines = new Fields({}, { files: {} }, held, marks);
  const save = h("button.small.primary", { type: "submit" }, "Enregistrer");
  return h(
    "div",
    { id: `pack-form-${entry.part}` },
    h("h3", {}, title),
    fields.map((field) => control(lines, field, [ROOT, field.key], held)),
    h(
      "div",
      { id: "pack-outcome" },
      h("div", { role: "status" }, outcome(entry)),
      h("p.tools", {}, save, button("small", "Abandonner", "abandon")),
    ),
  );
}
