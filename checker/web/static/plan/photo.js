// An aerial picture under the plan. One that the owner chose never leaves the browser.

import { showFailure } from "../server.js";
import { keep, kept } from "../store.js";
import * as geo from "./geometry.js";
import { markInvalid } from "./panels.js";

const LARGEST_BYTES = 30e6;

export class Photo {
  placed = null; // {blob, url, size in pixels, top left corner, metresPerPixel}

  constructor(editor) {
    this.editor = editor;
    this.panel = editor.root.querySelector("#photo");
    this.span = this.panel.querySelector("[name=span]");
    this.panel.querySelector("[type=file]").addEventListener("change", ({ target }) => this.#choose(target));
    this.panel.querySelector("#scale").addEventListener("submit", () => this.#scale());
    kept("photo").then((photo) => photo && this.#show(photo), showFailure);
  }

  corners() {
    if (!this.placed) return [];
    const { corner, size, metresPerPixel } = this.placed;
    return [corner, geo.add(corner, geo.times([size[0], -size[1]], metresPerPixel))];
  }

  #show(photo) {
    if (this.placed) URL.revokeObjectURL(this.placed.url);
    this.placed = photo && { ...photo, url: URL.createObjectURL(photo.blob) };
    for (const button of this.panel.querySelectorAll("[data-with-photo]")) button.hidden = !photo || (photo.surveyed && button.dataset.tool === "scale");
    this.editor.draw();
  }

  async #choose(input) {
    const [blob] = input.files;
    const error = this.panel.querySelector("#photo-error");
    if (!blob) return;
    const image = blob.size <= LARGEST_BYTES && (await createImageBitmap(blob).catch(() => null));
    error.textContent = image ? "" : "Choisissez une image PNG, JPEG ou WebP de moins de 30 Mo.";
    input.value = "";
    if (!image) return;
    const { camera } = this.editor;
    const size = [image.width, image.height];
    const metresPerPixel = Math.min(camera.width / size[0], camera.height / size[1]) / camera.scale;
    const corner = geo.add(camera.centre, geo.times([-size[0], size[1]], metresPerPixel / 2));
    image.close();
    this.#show({ blob, size, corner, metresPerPixel });
    this.save();
    this.editor.enter("scale");
  }

  askSpan() {
    this.panel.open = true;
    this.span.focus();
  }

  #scale() {
    const metres = geo.typedNumber(this.span.value);
    const valid = metres > 0 && metres < 1e4;
    markInvalid(this.span, valid ? "" : "Indiquez des mètres, par exemple 12,5.");
    if (!valid) return;
    const [first, second] = this.editor.picked;
    const factor = metres / geo.distance(first, second);
    const anchor = geo.middle(first, second);
    this.placed.corner = geo.add(anchor, geo.times(geo.minus(this.placed.corner, anchor), factor));
    this.placed.metresPerPixel *= factor;
    this.save();
    this.editor.fit();
    this.editor.enter(null);
    this.editor.takeFocus();
  }

  move(shift) {
    this.placed.corner = geo.add(this.placed.corner, shift);
  }

  save() {
    this.panel.setAttribute("aria-busy", "true");
    keep("photo", this.placed)
      .catch(showFailure)
      .then(() => this.panel.setAttribute("aria-busy", "false"));
  }

  remove() {
    this.#show(null);
    this.save();
    this.editor.enter(null);
  }
}
