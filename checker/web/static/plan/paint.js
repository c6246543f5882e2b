// Draws a plan into an SVG. The server decides each façade's level; this only shows it.

import * as geo from "./geometry.js";

export const HOUSE = "house";
export const keyOf = (source) => `source:${source.id}`;
export const keyOfOther = ({ pointer }) => `other:${pointer.join("/")}`;
export const nameOf = ({ id, label }, names) => names?.[id] ?? label ?? id[0].toUpperCase() + id.slice(1).replace(/[-_]/g, " ");

const SYMBOL_RADIUS_M = 1.5;
const MOST_LABELLED = 15;
const MOST_HANDLES = 80;
const GARDEN_M = 30;

function node(tag, attributes, ...children) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children);
  return element;
}

const path = (style, d) => node("path", { class: style, d });
const circle = (style, [cx, cy], r) => node("circle", { class: style, cx, cy, r });
const text = (style, [x, y], content) => node("text", { class: style, x, y }, content);

class Painter {
  constructor(camera, view, editing) {
    Object.assign(this, { camera, view, editing });
    this.house = view.footprint && geo.ring(view.footprint);
    this.sources = (view.sources ?? []).filter(geo.shapeOf);
    this.taken = [];
    this.underlay = [];
  }

  at = (point) => this.camera.toScreen(point);
  line = (points) => `M${points.map(this.at).join("L")}`;

  outline({ kind, points, holes = [] }) {
    return kind === "line" ? this.line(points) : [points, ...holes].map((loop) => `${this.line(loop)}Z`).join("");
  }

  shape(shape, style, look) {
    const radius = Math.max(6, SYMBOL_RADIUS_M * this.camera.scale);
    if (shape.kind !== "point") return path(`${style} ${shape.kind === "line" ? "strip" : ""}`, this.outline(shape));
    const [x, y] = this.at(shape.points[0]);
    if (look !== "car" && look !== "shed") return circle(style, [x, y], radius);
    const [width, height] = look === "car" ? [2.6 * radius, 1.3 * radius] : [1.8 * radius, 1.8 * radius];
    const rx = look === "car" ? radius / 2.5 : 1;
    return node("rect", { class: style, x: x - width / 2, y: y - height / 2, width, height, rx });
  }

  // A label takes the first of its places that no other holds; with none, a lesser one is left out.
  label(style, places, content, needed = true) {
    const half = content.length * 3.4 + 2;
    const free = ([x, y]) => this.taken.every(([tx, ty, th]) => Math.abs(x - tx) > half + th || Math.abs(y - ty) > 13);
    const place = places.find(free) ?? (needed && places[0]);
    if (!place) return "";
    this.taken.push([...place, half]);
    return text(style, place, content);
  }

  grabbable(key, style, label, ...children) {
    if (!this.editing) return node("g", { class: style }, ...children);
    const selected = this.editing.focus === key || (this.editing.selected === key && !style.includes("handle"));
    const attributes = { "data-key": key, tabindex: 0, role: "button", "aria-label": label };
    return node("g", { class: `${style} ${selected ? "selected" : ""}`, ...attributes }, ...children);
  }

  grid() {
    const { width, height, scale } = this.camera;
    const step = [1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 2000].find((size) => size * scale > 32) ?? 5000;
    const pixels = step * scale;
    const [left, top] = this.at([0, 0]).map((value) => value % pixels);
    let d = "";
    for (let x = left; x < width; x += pixels) d += `M${x} 0V${height}`;
    for (let y = top; y < height; y += pixels) d += `M0 ${y}H${width}`;
    const marks = [
      path("ruler", `M14 ${height - 18}v5h${pixels}v-5M${width - 22} 48V28m-5 7 5-7 5 7`),
      text("", [14 + pixels / 2, height - 25], geo.metres(step)),
      text("name", [width - 22, 17], "N"),
    ];
    return [path("grid", d), marks];
  }

  photo({ url, corner, metresPerPixel, size, angle = 0 }) {
    const [x, y] = this.at(corner);
    const [width, height] = geo.times(size, metresPerPixel * this.camera.scale);
    return node("image", { href: url, x, y, width, height, transform: `rotate(${(-angle * 180) / Math.PI} ${x} ${y})` });
  }

  building() {
    if (!this.house) return [];
    const d = this.outline(this.house);
    const walls = geo.edges(this.house).map((edge, i) => {
      const wall = path(`facade ${this.view.facades[i]?.level ?? "unknown"}`, this.line(edge));
      wall.dataset.facade = `F${i + 1}`;
      return wall;
    });
    const reach = this.editing ? [path("reach", d)] : [];
    reach[0]?.setAttribute("pointer-events", "none");
    return [this.grabbable(HOUSE, "", "Maison", ...reach, path("house", d), ...walls)];
  }

  facadeLabels() {
    const outwards = this.house && geo.isAnticlockwise(this.house.points) ? 1 : -1;
    return (this.house ? geo.edges(this.house) : []).flatMap(([a, b], i) => {
      const [from, to] = [this.at(a), this.at(b)];
      const [dx, dy] = geo.minus(to, from);
      const pixels = Math.hypot(dx, dy);
      if (pixels < 16) return [];
      const measured = this.editing?.selected === HOUSE;
      const number = !this.view.names && `F${i + 1}`; // an owner goes by north and south
      const content = [number, measured && geo.metres(geo.distance(a, b))].filter(Boolean).join(" · ");
      if (!content) return [];
      const away = [(-dy / pixels) * (content.length * 3.2 + 10), (dx / pixels) * 15];
      const places = [outwards, -outwards].map((side) => geo.add(geo.middle(from, to), geo.times(away, side)));
      return this.label("facade-name", places, content);
    });
  }

  source(source) {
    const shape = geo.shapeOf(source);
    const look = this.view.looks[source.type] ?? "other";
    const body = this.shape(shape, "body", look);
    if (shape.kind === "line") body.style.strokeWidth = Math.max(7, 1.2 * this.camera.scale);
    const away = this.house ? `, à ${geo.metres(geo.gap(this.house, shape).metres)} de la maison` : "";
    const reach = this.editing ? [this.shape(shape, "reach", look)] : [];
    return this.grabbable(keyOf(source), look, nameOf(source, this.view.names) + away, ...reach, body);
  }

  // The refuge, a screen, a parcel or a placed element.
  other(other) {
    const mark = (style) => (other.kind === "point" ? circle(style, this.at(other.points[0]), 4) : this.shape(other, style));
    if (other.locked || !this.editing) return node("g", { class: `${other.look} locked` }, mark("mark"));
    return this.grabbable(keyOfOther(other), other.look, other.label, mark("reach edge"), mark("mark"));
  }

  sourceLabels(source) {
    const shape = geo.shapeOf(source);
    const centre = this.at(geo.bounds(shape.points).centre);
    const clear = shape.kind === "polygon" ? 0 : Math.max(6, SYMBOL_RADIUS_M * this.camera.scale) + 9;
    const places = [-clear, clear || 16, -clear - 15, clear + 15].map((dy) => geo.add(centre, [0, dy]));
    const needed = keyOf(source) === this.editing?.selected;
    if (shape.kind === "point") this.taken.push([...centre, clear - 9]);
    const name = this.label("name", places, nameOf(source, this.view.names), needed);
    const measured = (this.editing && (needed || !(this.view.mapped || this.view.marked))) || this.view.changes?.some(({ subject }) => subject === source.id);
    if (!this.house || !measured) return [name];
    const { from, to, metres } = geo.gap(this.house, shape);
    const along = [0.55, 0.7, 0.4, 0.85].map((share) => this.at(geo.add(from, geo.times(geo.minus(to, from), share))));
    const beside = [[0, 15], [26, 0], [-26, 0]].map((shift) => geo.add(along[0], shift));
    this.underlay.push(path("gap", this.line([from, to])));
    return [name, this.label("measure", [...along, ...beside], geo.metres(metres), needed)];
  }

  handles() {
    const key = this.editing?.selected;
    const source = this.sources.find((candidate) => keyOf(candidate) === key);
    const other = this.view.others.find((candidate) => keyOfOther(candidate) === key);
    const shape = key === HOUSE ? this.house : (other ?? (source && geo.shapeOf(source)));
    if (!shape || shape.kind === "point" || shape.points.length > MOST_HANDLES) return [];
    return shape.points.map((point, i) => {
      const marks = [circle("reach", this.at(point), 6), circle("knob", this.at(point), 6)];
      return this.grabbable(`${i}@${key}`, "handle", `Point ${i + 1}`, ...marks);
    });
  }

  change({ before, after }, index) {
    if (!before.length) return [];
    const centre = (shapes) => this.at(geo.bounds(shapes[0].points).centre);
    const [from, to] = [centre(before), centre(after.length ? after : before)];
    const pin = this.label("", [[0, 0], [22, 0], [-22, 0], [0, 22]].map((shift) => geo.add(from, shift)), `${index + 1}`);
    const marks = before.map((shape) => this.shape(shape, "former"));
    if (geo.distance(from, to) > 20) {
      const back = geo.times(geo.minus(from, to), 9 / geo.distance(from, to));
      const [left, right] = [0.5, -0.5].map((angle) => geo.add(to, geo.turn(back, angle)));
      this.underlay.push(path("move", `M${from}L${to}M${left}L${to}L${right}`));
    }
    return [...marks, circle("pin", ["x", "y"].map((axis) => pin.getAttribute(axis)), 11), pin];
  }

  trace({ picked, cursor }) {
    if (!picked) return [];
    const [x, y] = this.at(cursor);
    const marks = [path("trace", `${this.line([...picked, cursor])}M${x - 10} ${y}h20M${x} ${y - 10}v20`)];
    const length = picked.length && geo.distance(picked.at(-1), cursor);
    if (length > 0.05) marks.push(text("measure", [x, y - 20], geo.metres(length)));
    return [...marks, ...picked.map((point) => circle("spot", this.at(point), 5))];
  }
}

// `editing` is {selected, focus, photo, picked, cursor}; without it the plan is a still picture.
export function paint(camera, view, editing) {
  const painter = new Painter(camera, view, editing);
  const [grid, marks] = painter.grid();
  const { sources } = painter;
  const isArea = (source) => Boolean(source.polygon);
  const worthNaming = sources.filter(({ type }) => !(view.mapped && type === "building"));
  const isSelected = (source) => keyOf(source) === editing?.selected;
  const labelled = sources.filter((source) => isSelected(source) || (view.marked && camera.shows(geo.bounds(geo.shapeOf(source).points).centre)) || (worthNaming.length <= MOST_LABELLED && worthNaming.includes(source)));
  const others = (keep) => view.others.filter(keep).map((other) => painter.other(other));
  const isGround = ({ look, pointer }) => look === "boundary" && pointer[0] === "site";
  const things = [
    ...sources.filter(isArea).map((source) => painter.source(source)),
    ...others(isGround),
    ...painter.building(),
    ...sources.filter((source) => !isArea(source)).map((source) => painter.source(source)),
    ...others((other) => !isGround(other)),
  ];
  const changes = (view.changes ?? []).flatMap((change, index) => painter.change(change, index));
  const labels = [...painter.facadeLabels(), ...labelled.flatMap((source) => painter.sourceLabels(source))];
  const photo = editing?.photo ?? view.photo;
  camera.svg.classList.toggle("aerial", Boolean(photo));
  camera.svg.replaceChildren(
    ...(photo ? [painter.photo(photo)] : []),
    grid,
    ...things,
    ...painter.underlay,
    ...labels,
    ...changes,
    ...painter.handles(),
    ...painter.trace(editing ?? { picked: view.cursor && [], cursor: view.cursor }),
    ...marks,
  );
}

export const everyPoint = (view) => [
  ...(view.footprint ?? []),
  ...(view.sources ?? []).flatMap((source) => geo.shapeOf(source)?.points ?? []),
  ...view.others.filter(({ locked }) => !locked).flatMap(({ points }) => points),
  ...(view.changes ?? []).flatMap(({ before }) => before.flatMap((shape) => shape.points)),
];

// Mapped woods run far and wide: fitting them all would shrink the house to a dot.
export function worthShowing(view) {
  if (!view.mapped || !view.footprint) return everyPoint(view);
  const { centre } = geo.bounds(view.footprint);
  const around = [-1, 1].map((side) => geo.add(centre, geo.times([GARDEN_M, GARDEN_M], side * 0.6)));
  return [...view.footprint, ...around, ...everyPoint(view).filter((point) => geo.distance(point, centre) < GARDEN_M)];
}
