// Plane geometry in metres, x east and y north. Nothing here knows a rule.

export const add = ([x, y], [dx, dy]) => [x + dx, y + dy];
export const minus = ([x, y], [dx, dy]) => [x - dx, y - dy];
export const times = ([x, y], factor) => [x * factor, y * factor];
export const distance = (a, b) => Math.hypot(...minus(a, b));
export const middle = (a, b) => times(add(a, b), 0.5);
export const tidy = (point) => point.map((value) => Math.round(value * 1000) / 1000);

export function turn([x, y], angle) {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return [x * cos - y * sin, x * sin + y * cos];
}

export function shapeOf(source) {
  const kind = ["point", "line", "polygon"].find((key) => source[key]);
  return kind && { kind, points: kind === "point" ? [source.point] : source[kind], holes: source.holes ?? [] };
}

export const ring = (points) => ({ kind: "polygon", points, holes: [] });

export function edges({ kind, points, holes = [] }) {
  if (kind === "point") return [[points[0], points[0]]];
  if (kind === "line") return points.slice(1).map((point, i) => [points[i], point]);
  return [points, ...holes].flatMap((loop) => loop.map((point, i) => [point, loop[(i + 1) % loop.length]]));
}

export function bounds(points) {
  const along = (axis, pick) => points.reduce((best, point) => pick(best, point[axis]), points[0][axis]);
  const low = [along(0, Math.min), along(1, Math.min)];
  const high = [along(0, Math.max), along(1, Math.max)];
  return { low, high, centre: middle(low, high), size: minus(high, low) };
}

const cross = ([ax, ay], [bx, by]) => ax * by - ay * bx;

export const isAnticlockwise = (points) =>
  edges(ring(points)).reduce((sum, [a, b]) => sum + cross(minus(a, points[0]), minus(b, points[0])), 0) > 0;

function closestOn([a, b], point) {
  const [dx, dy] = minus(b, a);
  const [px, py] = minus(point, a);
  const share = (px * dx + py * dy) / (dx * dx + dy * dy) || 0;
  return add(a, times([dx, dy], Math.min(1, Math.max(0, share))));
}

function contains(shape, [x, y]) {
  if (shape.kind !== "polygon") return false;
  const crossed = ([[ax, ay], [bx, by]]) => ay > y !== by > y && x < ax + ((y - ay) * (bx - ax)) / (by - ay);
  return edges(shape).filter(crossed).length % 2 === 1;
}

const straddles = ([a, b], [c, d]) => cross(minus(b, a), minus(c, a)) * cross(minus(b, a), minus(d, a)) < 0;

// The shortest way from one shape to another.
export function gap(one, other) {
  const touching = { from: other.points[0], to: other.points[0], metres: 0 };
  if (contains(one, other.points[0])) return touching;
  if (contains(other, one.points[0])) return { from: one.points[0], to: one.points[0], metres: 0 };
  let best = { metres: Infinity };
  const theirEdges = edges(other);
  for (const ours of edges(one)) {
    for (const theirs of theirEdges) {
      if (straddles(ours, theirs) && straddles(theirs, ours)) return touching;
      const ways = [
        ...[middle(...ours), ...ours].map((from) => [from, closestOn(theirs, from)]),
        ...theirs.map((to) => [closestOn(ours, to), to]),
      ];
      for (const [from, to] of ways) {
        if (distance(from, to) < best.metres - 1e-9) best = { from, to, metres: distance(from, to) };
      }
    }
  }
  return best;
}

// A shape's size and direction, taken along its first side.
export function frameOf(points) {
  const [dx, dy] = minus(points[1], points[0]);
  const angle = Math.atan2(dy, dx);
  const { centre, size } = bounds(points.map((point) => turn(point, -angle)));
  return { angle, size, centre: turn(centre, angle) };
}

export const written = (value) => value.toLocaleString("fr", { maximumFractionDigits: 1, useGrouping: false });
export const metres = (value) => `${written(value)}\u00a0m`;

export function typedNumber(text) {
  const plain = text.trim().replace(",", ".").replace(/\s*[m°]$/, "");
  return /^-?(\d+\.?\d*|\.\d+)$/.test(plain) ? Number(plain) : NaN;
}
