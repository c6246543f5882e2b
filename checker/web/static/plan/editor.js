// The plan's state and tools. Every change is sent to the server, which checks and colours it.

import { call, Refusal, showFailure } from "../server.js";
import { savedWork, saveWork } from "../store.js";
import { Camera } from "./camera.js";
import { Drawing, parseKey } from "./drawing.js";
import * as geo from "./geometry.js";
import { listenToGestures } from "./gestures.js";
import { everyPoint, HOUSE, paint } from "./paint.js";
import { Panels } from "./panels.js";
import { Photo } from "./photo.js";

const LEAST_SHOWN_M = 34;
const MARGINS_PX = [40, 64]; // clear of the buttons
const ZOOM_STEP = 1.4;

export class Editor {
  focus = null; // the key of what is selected: a shape, or one of its points
  mode = null; // "outline", "scale" or "shift"
  picked = null; // the points placed so far, in the first two modes
  cursor = [0, 0];
  dragging = false;
  #saved; // the view of the saved work; `view` runs ahead of it during a drag
  #history = [];
  #commits = Promise.resolve();
  #pending = 0;
  #revision = 0;
  #previewing = false;
  #replaced = false;

  constructor(root) {
    this.root = root;
    this.svg = root.querySelector("#plan");
    this.view = this.#saved = JSON.parse(root.dataset.view);
    this.drawing = new Drawing(this.view);
    this.camera = new Camera(this.svg);
    this.panels = new Panels(this);
    this.photo = new Photo(this);
    listenToGestures(this);
    root.addEventListener("click", ({ target }) => this.#press(target.closest("button")));
    this.observer = new ResizeObserver(() => {
      this.camera.measure();
      this.draw();
    });
    this.observer.observe(this.svg);
    this.fit();
    this.refresh();
  }

  get selected() {
    return this.focus && parseKey(this.focus).owner;
  }

  settled() {
    return this.#commits;
  }

  close() {
    this.observer.disconnect();
    return this.settled();
  }

  fit() {
    this.camera.fit([...everyPoint(this.drawing), ...this.photo.corners()], LEAST_SHOWN_M, MARGINS_PX);
  }

  draw() {
    const hadFocus = this.svg.contains(document.activeElement) && document.activeElement !== this.svg;
    const { selected, focus, picked, cursor } = this;
    paint(this.camera, { ...this.view, ...this.drawing }, { selected, focus, picked, cursor, photo: this.photo.placed });
    this.svg.classList.toggle("picking", Boolean(picked));
    if (hadFocus) this.takeFocus();
  }

  takeFocus() {
    const chosen = [...this.svg.querySelectorAll("[data-key]")].find(({ dataset }) => dataset.key === this.focus);
    (chosen ?? this.svg).focus({ preventScroll: true });
  }

  refresh() {
    const shape = this.focus && this.drawing.shape(this.selected);
    if (!shape) this.focus = null;
    else if (parseKey(this.focus).index >= shape.points.length) this.focus = this.selected;
    this.root.querySelector("[data-tool=undo]").disabled = !this.#history.length;
    this.draw();
    this.panels.refresh();
  }

  select(key) {
    this.focus = key;
    this.panels.clearErrors();
    this.refresh();
  }

  enter(mode) {
    Object.assign(this, { mode, cursor: this.camera.centre.map(Math.round), focus: null });
    this.picked = mode === "outline" || mode === "scale" ? [] : null;
    this.refresh();
    if (mode) this.#reveal();
  }

  #reveal() {
    this.takeFocus();
    this.svg.scrollIntoView({ block: "nearest" });
  }

  pick(point) {
    const near = (other) => other && geo.distance(other, point) * this.camera.scale < 10;
    if (this.mode === "outline" && this.picked.length > 2 && (near(this.picked[0]) || near(this.picked.at(-1)))) {
      return this.#finishOutline();
    }
    if (this.mode === "scale" && this.picked.length === 2) this.picked = [];
    if (!near(this.picked.at(-1))) this.picked.push(geo.tidy(point));
    this.cursor = point;
    this.refresh();
    if (this.mode === "scale" && this.picked.length === 2) this.photo.askSpan();
  }

  #finishOutline() {
    this.drawing.footprint = this.picked;
    this.#replaced = true;
    this.enter(null);
    this.focus = HOUSE;
    this.commit();
  }

  // While dragging: one call at a time, always for the latest position.
  async preview() {
    const revision = ++this.#revision;
    this.draw();
    if (this.#previewing) return;
    this.#previewing = true;
    const reply = await call("plan", { drawing: this.drawing }).then((r) => r.json(), () => null);
    this.#previewing = false;
    if (!this.dragging) return;
    if (reply) this.view = reply.view;
    this.refresh();
    if (revision !== this.#revision) this.preview();
  }

  // `field` names the input that the change came from, beside which a refusal is shown.
  commit(field) {
    const drawing = { ...new Drawing(this.drawing), replaced: this.#replaced };
    this.#replaced = false;
    this.#enqueue(async () => {
      const before = savedWork();
      await this.#send(drawing);
      if (JSON.stringify(before) !== JSON.stringify(savedWork())) this.#history.push(before);
    }, field);
  }

  #undo() {
    this.#enqueue(async () => {
      if (!this.#history.length) return;
      saveWork(this.#history.pop());
      await this.#send(null);
    });
  }

  async #send(drawing) {
    const { work, view } = await (await call("plan", { drawing })).json();
    saveWork(work);
    this.view = this.#saved = view;
  }

  #enqueue(task, field) {
    this.#pending += 1;
    this.root.setAttribute("aria-busy", "true");
    this.panels.clearErrors();
    this.refresh();
    this.#commits = this.#commits
      .then(task)
      .then(() => showFailure(null))
      .catch((error) => (error instanceof Refusal ? this.panels.refuse(error, field) : showFailure(error)))
      .then(() => {
        if (--this.#pending) return;
        if (!this.dragging) {
          this.view = this.#saved; // a refused change is taken back
          this.drawing = new Drawing(this.view);
        }
        this.root.setAttribute("aria-busy", "false");
        this.refresh();
      });
  }

  remove() {
    const { focus, selected } = this;
    this.drawing.remove(focus);
    this.focus = selected;
    this.commit();
    this.takeFocus();
  }

  #placed(key) {
    this.enter(null);
    this.focus = key;
    if (!this.drawing.shape(key).points.every((point) => this.camera.shows(point))) this.fit();
    this.commit();
    this.#reveal();
  }

  // The first woods go at the distance that the owner has already given.
  #add(tool, type) {
    const { drawing, view } = this;
    const firstWoods = tool.look === "forest" && !drawing.sources?.some((source) => view.looks[source.type] === "forest");
    const key = drawing.addSource(tool, type, this.camera.centre);
    if (firstWoods && view.woods_m && drawing.footprint) drawing.setDistance(key, view.woods_m);
    this.#placed(key);
  }

  #press(button) {
    if (!button) return;
    const { house, add, type, tool } = button.dataset;
    if (house || add || "unfold" in button.dataset) this.panels.unfold(button);
    if (house === "free") this.enter("outline");
    else if (house) {
      const { footprint } = this.drawing;
      this.drawing.placeHouse(house, footprint ? geo.bounds(footprint).centre : this.camera.centre);
      this.#replaced = true;
      this.#placed(HOUSE);
    } else if (add) this.#add(JSON.parse(add), type);
    else if (tool) {
      this.#tools[tool]();
      this.refresh();
    }
  }

  #tools = {
    in: () => this.camera.zoom(ZOOM_STEP),
    out: () => this.camera.zoom(1 / ZOOM_STEP),
    fit: () => this.fit(),
    undo: () => this.#undo(),
    finish: () => this.#finishOutline(),
    leave: () => this.enter(null),
    scale: () => this.enter("scale"),
    shift: () => this.enter("shift"),
    unphoto: () => this.photo.remove(),
    delete: () => this.remove(),
    split: () => {
      this.focus = this.drawing.split(this.focus);
      this.commit();
      this.takeFocus();
    },
    nothing: () => {
      this.drawing.sources = this.drawing.sources ? null : [];
      this.commit();
    },
  };
}
