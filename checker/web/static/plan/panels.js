// What stands around the plan: the hint, the sizes of the selection and the list of façades.

import * as geo from "./geometry.js";
import { HOUSE, nameOf } from "./paint.js";

const LARGEST_M = 1000;
const PLANTS = ["hedge", "tree", "forest", "grass"];
const LEVELS = ["none", "low", "unknown", "high", "severe", "flames"];
const HINTS = {
  outline: "Touchez chaque angle de la maison, l'un après l'autre, puis fermez le contour.",
  scale: "Touchez sur la photo deux points dont vous connaissez l'écart : les bouts d'une façade, par exemple.",
  shift: "Faites glisser la photo sous le plan.",
  house: "Commencez par choisir la forme de la maison.",
  sources: "Ajoutez haies, arbres et abris, chez vos voisins aussi.",
  drag: "Faites-le glisser à sa vraie place.",
  size: "Donnez-lui sa vraie taille.",
};

function element(tag, className, textContent = "") {
  return Object.assign(document.createElement(tag), { className, textContent });
}

export function markInvalid(input, message) {
  input.setAttribute("aria-invalid", String(Boolean(message)));
  document.getElementById(`${input.name}-error`).textContent = message;
}

export class Panels {
  #typing = null;

  constructor(editor) {
    this.editor = editor;
    this.form = this.find("#inspector");
    this.form.addEventListener("input", ({ target }) => (this.#typing = target));
    this.form.addEventListener("change", ({ target }) => this.#apply(target));
  }

  find(selector) {
    return this.editor.root.querySelector(selector);
  }

  focusFirstField() {
    this.form.querySelector("label:not([hidden]) :is(input, select)").focus();
  }

  // On a phone the fields scroll under the drawing, which stays in sight.
  reveal() {
    this.editor.root.scrollIntoView({ block: matchMedia("(min-width: 62rem)").matches ? "nearest" : "start" });
  }

  unfold(pressed) {
    for (const button of this.editor.root.querySelectorAll("[data-unfold]")) {
      const open = button === pressed && button.getAttribute("aria-expanded") === "false";
      button.setAttribute("aria-expanded", String(open));
      button.nextElementSibling.hidden = !open;
      if (open) button.nextElementSibling.scrollIntoView({ block: "nearest" });
    }
  }

  clearErrors() {
    this.find("#plan-error").textContent = "";
    for (const input of this.form.querySelectorAll(".field input")) markInvalid(input, "");
  }

  refuse({ errors, message }, field) {
    const cause = errors[0]?.message ?? message;
    if (!field) return (this.find("#plan-error").textContent = `Changement annulé\u00a0: ${cause}`);
    field.input.value = field.typed;
    markInvalid(field.input, cause[0].toUpperCase() + cause.slice(1));
  }

  refresh() {
    const { drawing, mode, picked, selected } = this.editor;
    const onSelection = selected && (selected === HOUSE ? "size" : "drag");
    const hint = HINTS[mode ?? (drawing.footprint ? onSelection || "sources" : "house")];
    if (this.find("#hint").textContent !== hint) this.find("#hint").textContent = hint;
    this.find("[data-tool=finish]").hidden = !this.editor.canFinish;
    this.find("[data-tool=leave]").hidden = !mode;
    this.find("#scale").hidden = mode !== "scale" || picked.length < 2;
    const nothing = this.find("[data-tool=nothing]");
    nothing.hidden = Boolean(drawing.sources?.length);
    nothing.setAttribute("aria-pressed", String(drawing.sources?.length === 0));
    this.#showSelection();
    this.#showHeat();
  }

  #values() {
    const { drawing, selected } = this.editor;
    const [shape, source] = [drawing.shape(selected), drawing.source(selected)];
    const values = {};
    if (shape.kind !== "point") {
      const { size, angle } = geo.frameOf(shape.points);
      Object.assign(values, { length: geo.written(size[0]), angle: geo.written((angle * 180) / Math.PI) });
      if (shape.kind === "polygon") values.width = geo.written(size[1]);
    }
    if (!source) return values;
    if (drawing.footprint) values.distance = geo.written(geo.gap(drawing.shape(HOUSE), shape).metres);
    const look = this.editor.view.looks[source.type];
    values.height = String(source.height_m ?? "").replace(".", ",");
    if (PLANTS.includes(look)) Object.assign(values, { species: source.species ?? "", low: source.plant_risk === "low" });
    return { ...values, label: source.label ?? "", type: source.type ?? "", fixed: Boolean(source.fixed) };
  }

  #showSelection() {
    const { drawing, selected, focus } = this.editor;
    this.form.hidden = !selected;
    if (!selected) return;
    this.form.querySelector("h2").textContent = selected === HOUSE ? "Maison" : nameOf(drawing.source(selected), this.editor.view.names);
    const values = this.#values();
    for (const input of this.form.querySelectorAll("input, select")) {
      input.closest("label").hidden = !(input.name in values);
      const leftAsTyped = input === this.#typing || input.getAttribute("aria-invalid") === "true";
      if (input.type === "checkbox") input.checked = Boolean(values[input.name]);
      else if (!leftAsTyped && input.value !== values[input.name]) input.value = values[input.name] ?? "";
    }
    this.find("[data-tool=split]").hidden = drawing.shape(selected).kind === "point";
    this.find("[data-tool=delete]").textContent = drawing.canDropPoint(focus) ? "Supprimer ce point" : "Supprimer";
  }

  #showHeat() {
    const { facades, remarks } = this.editor.view;
    this.find("#heat").hidden = !facades.length;
    const hottest = facades.toSorted((a, b) => LEVELS.indexOf(b.level) - LEVELS.indexOf(a.level));
    const bySide = hottest.filter(({ side }, rank) => hottest.findIndex((other) => other.side === side) === rank);
    const rows = bySide.map(({ side, level, label }) => {
      const row = element("li", "");
      row.append(element("i", `swatch ${level}`), `Côté ${side}`, element("span", "level", label));
      return row;
    });
    this.find(".heat").replaceChildren(...rows);
    this.find(".remarks").replaceChildren(...remarks.map((remark) => element("p", "note", remark)));
  }

  #apply(input) {
    const { drawing, selected } = this.editor;
    const { name, value: typed } = input;
    const amount = geo.typedNumber(typed);
    this.#typing = null;
    if (!selected) return;
    if (name === "fixed") drawing.source(selected).fixed = input.checked;
    else if (name === "low") drawing.source(selected).plant_risk = input.checked ? "low" : undefined;
    else if (["label", "type", "species", "height"].includes(name)) {
      drawing.source(selected)[name === "height" ? "height_m" : name] = typed.trim() || undefined;
    } else if (name === "angle") {
      if (Number.isNaN(amount)) return markInvalid(input, "Indiquez un angle en degrés, par exemple 30.");
      drawing.reframe(selected, { angle: (amount * Math.PI) / 180 });
    } else if (!(amount > 0 && amount <= LARGEST_M)) {
      return markInvalid(input, "Indiquez des mètres, par exemple 8,5.");
    } else if (name === "distance") drawing.setDistance(selected, amount);
    else drawing.reframe(selected, { [name]: amount });
    this.editor.bringIntoView(selected);
    this.editor.commit(input.closest(".field") && { input, typed });
  }
}
