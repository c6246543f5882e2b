// Converts between metres and the pixels of an SVG, so that text and handles keep their size.

import { add, bounds, minus } from "./geometry.js";

const SCALES = [0.01, 120];

export class Camera {
  centre = [0, 0];
  scale = 10; // pixels per metre

  constructor(svg) {
    this.svg = svg;
    this.measure();
  }

  measure() {
    this.width = this.svg.clientWidth || this.width;
    this.height = this.svg.clientHeight || this.height;
  }

  toScreen(point) {
    const [x, y] = minus(point, this.centre);
    return [this.width / 2 + x * this.scale, this.height / 2 - y * this.scale];
  }

  toWorld([x, y]) {
    return add(this.centre, [(x - this.width / 2) / this.scale, (this.height / 2 - y) / this.scale]);
  }

  pixelOf({ clientX, clientY }) {
    const { left, top } = this.svg.getBoundingClientRect();
    return [clientX - left - this.svg.clientLeft, clientY - top - this.svg.clientTop];
  }

  shows(point) {
    const [x, y] = this.toScreen(point);
    return x > 10 && y > 10 && x < this.width - 10 && y < this.height - 10;
  }

  fit(points, leastMetres, margins) {
    const { centre, size } = bounds(points.length ? points : [[0, 0]]);
    const room = [this.width, this.height].map((pixels, axis) => pixels - 2 * margins[axis]);
    this.centre = centre;
    this.#setScale(Math.min(...room.map((pixels, axis) => pixels / Math.max(size[axis], leastMetres))));
  }

  zoom(factor, pixel = [this.width / 2, this.height / 2]) {
    const anchor = this.toWorld(pixel);
    this.#setScale(this.scale * factor);
    this.centre = add(this.centre, minus(anchor, this.toWorld(pixel)));
  }

  #setScale(scale) {
    this.scale = Math.min(SCALES[1], Math.max(SCALES[0], scale));
  }
}
