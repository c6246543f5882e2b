// The shapes being drawn, and the changes that can be made to them.
// A key is "house", "source:ID" or "other:POINTER"; "2@KEY" is that shape's third point.

import * as geo from "./geometry.js";
import { HOUSE, keyOf, keyOfOther } from "./paint.js";

const HOUSES = {
  rectangle: [[0, 0], [12, 0], [12, 8], [0, 8]],
  ell: [[0, 0], [14, 0], [14, 6], [7, 6], [7, 12], [0, 12]],
};
const FIRST_DISTANCE_M = { point: 10, line: 10, polygon: 20 };

export function parseKey(key) {
  const [, index, owner] = key.match(/^(?:(\d+)@)?(.*)$/s);
  return { owner, index: index && Number(index) };
}

export class Drawing {
  constructor({ footprint, sources, others }) {
    Object.assign(this, structuredClone({ footprint, sources, others }));
  }

  source(key) {
    return this.sources?.find((source) => keyOf(source) === key);
  }

  other(key) {
    return this.others.find((other) => keyOfOther(other) === key);
  }

  shape(key) {
    if (this.other(key)) return { ...this.other(key), holes: [] };
    if (key === HOUSE) return this.footprint && geo.ring(this.footprint);
    return this.source(key) && geo.shapeOf(this.source(key));
  }

  // Points are changed in place, so every other key of a source stays as it came.
  transform(key, change) {
    const { owner, index } = parseKey(key);
    const { points, holes } = this.shape(owner);
    for (const point of index === undefined ? [...points, ...holes.flat()] : [points[index]]) {
      point.splice(0, 2, ...geo.tidy(change(point)));
    }
  }

  move(key, shift) {
    this.transform(key, (point) => geo.add(point, shift));
  }

  reframe(key, { length, width, angle }) {
    const frame = geo.frameOf(this.shape(key).points);
    const stretch = [length, width].map((size, axis) => (size ? size / frame.size[axis] : 1));
    this.transform(key, (point) => {
      const local = geo.turn(geo.minus(point, frame.centre), -frame.angle).map((value, axis) => value * stretch[axis]);
      return geo.add(frame.centre, geo.turn(local, angle ?? frame.angle));
    });
  }

  // Slides a source straight away from the house, or towards it.
  setDistance(key, wanted) {
    const [house, shape] = [this.shape(HOUSE), this.shape(key)];
    for (let attempt = 0; attempt < 200; attempt += 1) {
      const { from, to, metres } = geo.gap(house, shape);
      if (Math.abs(metres - wanted) < 0.002) return;
      const away = metres ? geo.minus(to, from) : geo.minus(...[shape, house].map((s) => geo.bounds(s.points).centre));
      const norm = Math.hypot(...away);
      this.move(key, geo.times(norm ? geo.times(away, 1 / norm) : [0, 1], wanted - metres));
    }
  }

  placeHouse(model, centre) {
    const shift = geo.minus(centre, geo.bounds(HOUSES[model]).centre).map(Math.round);
    this.footprint = HOUSES[model].map((point) => geo.add(point, shift));
  }

  // A first sketch, on the side of the house that has the most room.
  addSource({ id: stem, shape: kind, size }, keys, fallback) {
    const house = geo.bounds(this.footprint ?? [fallback]);
    const others = (this.sources ?? []).map(geo.shapeOf).filter(Boolean);
    const sketches = [0, 2, 1, 3].flatMap((side) =>
      [0, 8, -8].map((aside) => {
        const near = house.size[1 - (side % 2)] / 2 + FIRST_DISTANCE_M[kind];
        const [half, far] = [size / 2, near + size / 3];
        const local = {
          point: [[0, near]],
          line: [[-half, near], [half, near]],
          polygon: [[-half, near], [half, near], [half, far], [-half, far]],
        }[kind];
        const place = ([x, y]) => geo.tidy(geo.add(house.centre, geo.turn([x + aside, y], (side * Math.PI) / 2)));
        const shape = { kind, points: local.map(place) };
        const room = Math.min(12, ...others.map((other) => geo.gap(shape, other).metres));
        return { shape, score: room - Math.abs(aside) / 2 };
      }),
    );
    const { points } = sketches.reduce((best, sketch) => (sketch.score > best.score ? sketch : best)).shape;
    let id = stem;
    for (let rank = 2; this.source(keyOf({ id })); rank += 1) id = `${stem}-${rank}`;
    this.sources = [...(this.sources ?? []), { id, ...keys, [kind]: kind === "point" ? points[0] : points }];
    return keyOf({ id });
  }

  // Adds a point after the given one, or else on the longest side; returns its key.
  split(key) {
    const { owner, index } = parseKey(key);
    const shape = this.shape(owner);
    const sides = geo.edges({ ...shape, holes: [] });
    const lengths = sides.map((side) => geo.distance(...side));
    const side = Math.min(index ?? lengths.indexOf(Math.max(...lengths)), sides.length - 1);
    shape.points.splice(side + 1, 0, geo.tidy(geo.middle(...sides[side])));
    return `${side + 1}@${owner}`;
  }

  canDropPoint(key) {
    const { owner, index } = parseKey(key);
    const { kind, points } = this.shape(owner);
    return index !== undefined && points.length > (kind === "line" ? 2 : 3);
  }

  // Removing the last source leaves the garden unknown: only the owner can say that it is empty.
  remove(key) {
    const { owner, index } = parseKey(key);
    if (this.canDropPoint(key)) this.shape(owner).points.splice(index, 1);
    else if (owner === HOUSE) this.footprint = null;
    else if (this.other(owner)) this.others.splice(this.others.indexOf(this.other(owner)), 1);
    else this.sources = this.sources.length > 1 ? this.sources.filter((source) => keyOf(source) !== owner) : null;
  }
}
