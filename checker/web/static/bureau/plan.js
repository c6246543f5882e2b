// The plan of the workspace. It draws the project as typed, so it goes on working while that is at fault.

import { Board } from "../plan/board.js";
import { Drawing } from "../plan/drawing.js";
import * as geo from "../plan/geometry.js";
import { everyPoint, HOUSE, keyOf, keyOfOther } from "../plan/paint.js";
import { announce, byId, h, update } from "./dom.js";
import { removeAt } from "./edits.js";
import { thingAt } from "./names.js";
import { eachValue, fieldAt, idOf, pageOf, put, valueAt } from "./pointers.js";
import { results } from "./results.js";
import { work } from "./work.js";

const FOOTPRINT = ["building", "footprint"];
const SHAPES = ["point", "line", "polygon"];
const LEAST_SHOWN_M = 34;
const MARGINS_PX = [40, 36];
const MOST_FRAMED = 15;
const NEAR_M = 70;
const SAME_M = 1e-3;
const HINTS = {
  point: "Cliquez sa position, ou déplacez la croix aux flèches et appuyez sur Entrée.",
  line: "Cliquez chaque point (flèches et Entrée au clavier), et deux fois le dernier.",
  polygon: "Cliquez chaque sommet (flèches et Entrée au clavier), et deux fois le dernier.",
};

const isDrawn = (value) => Array.isArray(value) && value.length > 0 && value.flat(2).every(Number.isFinite);

function otherShapes(project) {
  const shapes = [];
  eachValue(results.forms, project, (at, field, value, owner) => {
    if (field.control !== "shape" || !isDrawn(value) || at[0] === "sources" || idOf(at) === idOf(FOOTPRINT)) return;
    const look = at[0] === "screens" ? "screen" : at.at(-1) === "footprint" ? "refuge" : field.shape === "point" ? "spot" : "boundary";
    const label = [owner.id, field.label].filter(Boolean).join(" : ");
    for (const [pointer, points] of field.several ? value.map((each, n) => [[...at, n], each]) : [[at, value]]) {
      shapes.push({ pointer, kind: field.shape, points: field.shape === "point" ? [points] : points, look, label });
    }
  });
  return shapes;
}

// Elements name façades by number and stand on them, so they follow what happens to the outline.
function followFootprint(project, pointer, points, replaced) {
  const [structure, before] = [project[pointer[0]], valueAt(project, pointer)];
  const elements = (pointer[0] === "refuge" ? structure?.elements : project.elements) ?? [];
  if (!isDrawn(before)) return;
  if (replaced || before.length !== points?.length) {
    const placed = elements.filter(({ facades }) => facades && facades !== "all");
    for (const element of placed) delete element.facades;
    if (placed.length) announce(`Les façades ont changé de numéro : replacez ${placed.map(({ id }) => id).join(", ")}.`);
    return;
  }
  const shift = geo.minus(points[0], before[0]);
  if (!points.every((point, n) => geo.distance(point, geo.add(before[n], shift)) < 2 * SAME_M)) return;
  const carried = [...elements.map(({ position }) => position), ...(isDrawn(structure.courtyards) ? structure.courtyards.flat() : [])];
  for (const point of carried.filter(isDrawn)) point.splice(0, 2, ...geo.tidy(geo.add(point, shift)));
}

// `points` is undefined to remove the shape.
export function setShape(project, pointer, points, replaced = false) {
  const key = pointer.at(-1);
  if (key === "footprint") followFootprint(project, pointer, points, replaced);
  if (replaced && SHAPES.includes(key)) for (const other of [...SHAPES, "holes"]) put(project, [...pointer.slice(0, -1), other], undefined);
  put(project, pointer, points && fieldAt(results.forms, pointer).shape === "point" ? points[0] : points);
}

export class Plan extends Board {
  #go;
  #hint = "";
  #whenPicked;

  // `go(pointer, {focus})` shows the form of a shape.
  constructor(root, go) {
    super(root, { footprint: null, sources: [], others: [], facades: [], looks: {} });
    this.#go = go;
  }

  show(page) {
    if (this.dragging) return;
    const { project } = work;
    const footprint = valueAt(project, FOOTPRINT);
    const sources = (project.sources ?? []).filter((source) => source.id && isDrawn(geo.shapeOf(source)?.points));
    const labelOf = (source) => thingAt(["sources", project.sources.indexOf(source)])?.mark ?? source.label;
    this.view = {
      looks: this.view.looks,
      facades: [],
      marked: sources.length > MOST_FRAMED,
      ...results.latest.view,
      footprint: isDrawn(footprint) ? footprint : null,
      sources: sources.map((source) => ({ ...source, label: labelOf(source), holes: isDrawn(source.holes) ? source.holes : undefined })),
      others: otherShapes(project),
    };
    this.drawing = new Drawing(this.view);
    this.#layPhoto();
    if (!this.mode) this.#follow(page);
    this.refresh();
    const entry = ({ name, level, label, detail }) => h("li", {}, h(`i.swatch.${level}`), `${name} : ${detail || label.toLowerCase()}`);
    update(byId("facade-heat"), this.view.facades.filter(({ level }) => level !== "unknown").map(entry));
  }

  #layPhoto() {
    const photo = work.variant.underlay ?? work.variant.photo;
    const blob = photo && work.state.files[photo.file];
    const kept = blob === this.photo?.blob && this.photo?.placed.url;
    if (this.photo && !kept) URL.revokeObjectURL(this.photo.placed.url);
    this.photo = blob && { blob, placed: { ...photo, url: kept || URL.createObjectURL(blob) }, corners: () => [], askSpan: () => this.#twoPicked() };
    this.svg.classList.toggle("underlaid", Boolean(work.variant.underlay));
  }

  // Two points, exactly where they are clicked, on the picture under the plan.
  pickTwo(hint, done) {
    [this.#hint, this.#whenPicked] = [hint, done];
    this.enter("scale");
  }

  #twoPicked() {
    const points = this.picked;
    this.enter(null);
    this.#whenPicked(points);
  }

  // Among the many sources of a real site, the whole would shrink the house to a dot.
  fitNear() {
    const { footprint, sources } = this.drawing;
    if (!footprint || sources.length <= MOST_FRAMED) return this.fit();
    this.camera.fit(footprint, NEAR_M, MARGINS_PX);
  }

  // The selection is a shape of the form that is in view.
  #follow(page) {
    const isOnPage = (key) => this.drawing.shape(key) && idOf(pageOf(results.forms, this.#pointerOf(key))) === idOf(page);
    if (this.selected && (isOnPage(this.selected) || this.svg.contains(document.activeElement))) return;
    const keys = [HOUSE, ...this.drawing.sources.map(keyOf), ...this.drawing.others.map(keyOfOther)];
    this.focus = keys.find(isOnPage) ?? null;
  }

  #pointerOf(key) {
    if (key === HOUSE) return FOOTPRINT;
    const rank = (work.project.sources ?? []).findIndex((source) => keyOf(source) === key);
    if (rank >= 0) return ["sources", rank, geo.shapeOf(work.project.sources[rank]).kind];
    return this.view.others.find((other) => keyOfOther(other) === key).pointer;
  }

  fit() {
    const others = this.drawing.others.filter(({ pointer }) => !pointer.includes("neighbours"));
    this.camera.fit(everyPoint({ ...this.drawing, others }), LEAST_SHOWN_M, MARGINS_PX);
  }

  // The refuge's elements name its façades, so they are numbered like the building's.
  draw() {
    super.draw();
    const refuge = this.drawing.others.find(({ look }) => look === "refuge");
    if (!refuge) return;
    const outwards = geo.isAnticlockwise(refuge.points) ? 1 : -1;
    geo.edges(refuge).forEach((edge, n) => {
      const [from, to] = edge.map((point) => this.camera.toScreen(point));
      const away = geo.times(geo.turn(geo.minus(to, from), Math.PI / 2), (14 * outwards) / geo.distance(from, to));
      const [x, y] = geo.add(geo.middle(from, to), away);
      if (!Number.isFinite(x)) return;
      const label = document.createElementNS(this.svg.namespaceURI, "text");
      for (const [name, value] of Object.entries({ class: "facade-name", x, y })) label.setAttribute(name, value);
      this.svg.appendChild(label).textContent = `F${n + 1}`;
    });
  }

  trace(kind, done) {
    this.#hint = HINTS[kind];
    super.trace(kind, done);
  }

  refresh() {
    super.refresh();
    const shape = this.selected && this.drawing.shape(this.selected);
    const shown = { finish: this.canFinish, leave: this.mode, split: shape && shape.kind !== "point", delete: shape };
    for (const [tool, isShown] of Object.entries(shown)) this.root.querySelector(`[data-tool=${tool}]`).hidden = !isShown;
    if (shape) this.root.querySelector("[data-tool=delete]").textContent = this.drawing.canDropPoint(this.focus) ? "Effacer ce point" : "Effacer";
    const hint = this.mode ? this.#hint : "";
    if (byId("hint").textContent !== hint) byId("hint").textContent = hint;
  }

  select(key) {
    super.select(key);
    if (key) this.#go(this.#pointerOf(this.selected), { focus: false });
  }

  openSelection() {
    this.#go(this.#pointerOf(this.selected), { focus: true });
  }

  commit() {
    if (!this.selected) return;
    const [pointer, shape] = [this.#pointerOf(this.selected), this.drawing.shape(this.selected)];
    work.edit((project) => {
      if (!shape && SHAPES.includes(pointer.at(-1))) return removeAt(project, pointer.slice(0, -1));
      setShape(project, pointer, shape?.points);
      if (shape?.holes.length) put(project, [...pointer.slice(0, -1), "holes"], shape.holes);
    });
  }
}
