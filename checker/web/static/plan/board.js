// A plan that can be looked at, selected from and drawn on, whoever keeps the project.
//
// A page extends it and says what a change means:
//
//   class Sketch extends Board {
//     commit() { save(this.drawing); }
//   }
//   const sketch = new Sketch(document.getElementById("editor"), view);
//   sketch.trace("line", (points) => addWall(points));
//
// `root` holds `svg.plan`, and any `button[data-tool]` whose name is a key of `tools`.

import { Camera } from "./camera.js";
import { Drawing, parseKey } from "./drawing.js";
import * as geo from "./geometry.js";
import { listenToGestures } from "./gestures.js";
import { everyPoint, paint } from "./paint.js";

const LEAST_SHOWN_M = 34;
const MARGINS_PX = [30, 50]; // clear of the buttons
const ZOOM_STEP = 1.4;
const LEAST_POINTS = { point: 1, line: 2, polygon: 3 };

export class Board {
  focus = null; // the key of what is selected: a shape, or one of its points
  mode = null; // "outline", "scale" or "shift"
  picked = null; // the points placed so far, in the first two modes
  cursor = [0, 0];
  dragging = false;
  photo = null;
  #tracing = null;

  constructor(root, view) {
    this.root = root;
    this.svg = root.querySelector("svg.plan");
    this.view = view;
    this.drawing = new Drawing(view);
    this.camera = new Camera(this.svg);
    listenToGestures(this);
    root.addEventListener("click", ({ target }) => target.closest("button") && this.press(target.closest("button")));
    this.observer = new ResizeObserver(() => {
      this.camera.measure();
      this.draw();
    });
    this.observer.observe(this.svg);
  }

  // `drawing` has changed for good.
  commit() {}

  // `drawing` is being dragged.
  preview() {
    this.draw();
  }

  // Enter was pressed on the selection.
  openSelection() {}

  get selected() {
    return this.focus && parseKey(this.focus).owner;
  }

  get canFinish() {
    return this.mode === "outline" && this.picked.length >= LEAST_POINTS[this.#tracing.kind];
  }

  close() {
    this.observer.disconnect();
  }

  fit(points = [...everyPoint(this.drawing), ...(this.photo?.corners() ?? [])]) {
    this.camera.fit(points, LEAST_SHOWN_M, MARGINS_PX);
  }

  bringIntoView(key) {
    const { points } = this.drawing.shape(key);
    if (!points.every((point) => this.camera.shows(point))) this.fit([...points, ...(this.drawing.footprint ?? [])]);
  }

  draw() {
    const reached = this.svg.contains(document.activeElement) && document.activeElement.dataset.key;
    const { selected, focus, picked, cursor } = this;
    paint(this.camera, { ...this.view, ...this.drawing }, { selected, focus, picked, cursor, photo: this.photo?.placed });
    this.svg.classList.toggle("picking", Boolean(picked));
    if (reached) this.takeFocus(reached);
  }

  takeFocus(key = this.focus) {
    const chosen = [...this.svg.querySelectorAll("[data-key]")].find(({ dataset }) => dataset.key === key);
    (chosen ?? this.svg).focus({ preventScroll: true });
  }

  refresh() {
    const shape = this.focus && this.drawing.shape(this.selected);
    if (!shape) this.focus = null;
    else if (parseKey(this.focus).index >= shape.points.length) this.focus = this.selected;
    this.draw();
  }

  select(key) {
    this.focus = key;
    this.refresh();
  }

  enter(mode) {
    Object.assign(this, { mode, cursor: this.camera.centre.map(Math.round), focus: null });
    this.picked = mode === "outline" || mode === "scale" ? [] : null;
    this.refresh();
    if (mode) this.reveal();
  }

  reveal() {
    this.takeFocus();
    this.svg.scrollIntoView({ block: "nearest" });
  }

  // Lets the user place a "point", or the points of a "line" or a "polygon"; `done` gets them.
  trace(kind, done) {
    this.#tracing = { kind, done };
    this.enter("outline");
  }

  pick(point) {
    const near = (other) => other && geo.distance(other, point) * this.camera.scale < 10;
    const kind = this.mode === "outline" && this.#tracing.kind;
    const closes = kind === "polygon" && near(this.picked[0]);
    if (this.canFinish && (closes || near(this.picked.at(-1)))) return this.#finish();
    if (this.mode === "scale" && this.picked.length === 2) this.picked = [];
    if (!near(this.picked.at(-1))) this.picked.push(geo.tidy(point));
    if (kind === "point") return this.#finish();
    this.cursor = point;
    this.refresh();
    if (this.mode === "scale" && this.picked.length === 2) this.photo.askSpan();
  }

  #finish() {
    const points = this.picked;
    this.enter(null);
    this.#tracing.done(points);
  }

  remove() {
    const { focus, selected } = this;
    this.drawing.remove(focus);
    this.focus = selected;
    this.commit();
    this.takeFocus();
  }

  press(button) {
    const tool = this.tools[button.dataset.tool];
    if (!tool) return;
    tool();
    this.refresh();
  }

  tools = {
    in: () => this.camera.zoom(ZOOM_STEP),
    out: () => this.camera.zoom(1 / ZOOM_STEP),
    fit: () => this.fit(),
    finish: () => this.#finish(),
    leave: () => this.enter(null),
    delete: () => this.remove(),
    split: () => {
      this.focus = this.drawing.split(this.focus);
      this.commit();
      this.takeFocus();
    },
  };
}
