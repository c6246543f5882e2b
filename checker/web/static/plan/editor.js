// The owner's plan. Every change is sent to the server, which checks and colours it.

import { call, Refusal, showFailure } from "../server.js";
import { savedWork, saveWork } from "../store.js";
import { Board } from "./board.js";
import { Drawing } from "./drawing.js";
import * as geo from "./geometry.js";
import { HOUSE, worthShowing } from "./paint.js";
import { Panels } from "./panels.js";
import { Photo } from "./photo.js";

export class Editor extends Board {
  #saved; // the view of the saved work; `view` runs ahead of it during a drag
  #history = [];
  #commits = Promise.resolve();
  #pending = 0;
  #revision = 0;
  #previewing = false;
  #replaced = false;

  constructor(root) {
    super(root, JSON.parse(root.dataset.view));
    this.#saved = this.view;
    this.panels = new Panels(this);
    this.photo = new Photo(this);
    this.fit(worthShowing(this.view));
    this.refresh();
  }

  settled() {
    return this.#commits;
  }

  close() {
    super.close();
    return this.settled();
  }

  refresh() {
    super.refresh();
    this.root.querySelector("[data-tool=undo]").disabled = !this.#history.length;
    this.panels.refresh();
  }

  select(key) {
    this.panels.clearErrors();
    super.select(key);
  }

  openSelection() {
    this.panels.focusFirstField();
  }

  #outlined(points) {
    this.drawing.footprint = points;
    this.#replaced = true;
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

  #placed(key) {
    this.enter(null);
    this.focus = key;
    this.bringIntoView(key);
    this.commit();
    this.takeFocus();
    this.panels.reveal();
  }

  // The first woods go at the distance that the owner has already given.
  #add(tool, source) {
    const { drawing, view } = this;
    const firstWoods = tool.look === "forest" && !drawing.sources?.some((source) => view.looks[source.type] === "forest");
    const key = drawing.addSource(tool, source, this.camera.centre);
    if (firstWoods && view.woods_m && drawing.footprint) drawing.setDistance(key, view.woods_m);
    this.#placed(key);
  }

  press(button) {
    const { house, add, source } = button.dataset;
    if (house || add || "unfold" in button.dataset) this.panels.unfold(button);
    if (house === "free") this.trace("polygon", (points) => this.#outlined(points));
    else if (house) {
      const { footprint } = this.drawing;
      this.drawing.placeHouse(house, footprint ? geo.bounds(footprint).centre : this.camera.centre);
      this.#replaced = true;
      this.#placed(HOUSE);
    } else if (add) this.#add(JSON.parse(add), JSON.parse(source));
    else super.press(button);
  }

  tools = {
    ...this.tools,
    undo: () => this.#undo(),
    scale: () => this.enter("scale"),
    shift: () => this.enter("shift"),
    unphoto: () => this.photo.remove(),
    nothing: () => {
      this.drawing.sources = this.drawing.sources ? null : [];
      this.commit();
    },
  };
}
