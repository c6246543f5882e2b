// Plans that answer a tap: numbered places (templates/on_map.html), and a spot to point at.

import { Camera } from "./plan/camera.js";
import * as geo from "./plan/geometry.js";
import { paint, worthShowing } from "./plan/paint.js";
import { layPhoto } from "./plan/still.js";

/** @typedef {[number, number]} XY */
/**
 * @typedef {object} Pin
 * @property {string} source
 * @property {string} path of the question that a tap opens
 * @property {XY} at
 * @property {number | null} number
 * @property {string} name
 * @property {boolean} waits
 */

const add = /** @type {(one: number[], other: number[]) => XY} */ (geo.add);

const LEAST_SHOWN_M = 36;
const MARGINS_PX = [30, 30];
const FINGER_PX = 18;
const PIN_PX = 34;
/** @type {Record<string, XY>} */
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };

/**
 * Keeps `view` painted in `svg`, fitted to `points`, and calls `drawn` after each painting.
 * @param {SVGSVGElement} svg
 * @param {any} view
 * @param {number[][]} points
 * @param {(camera: Camera) => void} drawn
 */
function keepPainted(svg, view, points, drawn) {
  const camera = new Camera(svg);
  const draw = () => {
    if (!svg.isConnected) return observer.disconnect();
    camera.measure();
    camera.fit(points, LEAST_SHOWN_M, MARGINS_PX);
    paint(camera, view);
    drawn(camera);
  };
  const observer = new ResizeObserver(draw);
  observer.observe(svg);
  layPhoto(view, draw);
  return { camera, draw };
}

/**
 * @param {Camera} camera
 * @param {MouseEvent} event
 */
const pointOf = (camera, event) => camera.toWorld(/** @type {XY} */ (camera.pixelOf(event)));

/**
 * The nearest place to `wanted` that no other number covers.
 * @param {XY} wanted
 * @param {XY[]} taken
 */
function freePlace(wanted, taken) {
  const shifts = [[0, 0], [1, 0], [-1, 0], [0, 1], [0, -1], [1, 1], [-1, -1], [1, -1], [-1, 1]];
  const places = shifts.map((shift) => add(wanted, [shift[0] * PIN_PX, shift[1] * PIN_PX]));
  const free = places.find((xy) => taken.every((other) => geo.distance(xy, other) >= PIN_PX - 1));
  return free ?? wanted;
}

/**
 * @param {HTMLElement} root
 * @param {(path: string) => void} open
 */
function showPlaces(root, open) {
  const svg = /** @type {SVGSVGElement} */ (root.querySelector("svg"));
  const view = JSON.parse(svg.dataset.view ?? "");
  /** @type {Pin[]} */
  const pins = JSON.parse(root.dataset.pins ?? "");
  const { current } = root.dataset;
  const shown = pins.filter((pin) => pin.number || pin.source === current);
  const shapeOf = (/** @type {string | undefined} */ id) => {
    const source = view.sources.find((/** @type {{id: string}} */ one) => one.id === id);
    return source && geo.shapeOf(source);
  };
  const chosen = shapeOf(current);
  if (chosen) view.others.push({ ...chosen, look: "asked", pointer: [], locked: true });
  const buttons = shown.map((pin) => {
    const button = document.createElement("button");
    button.textContent = String(pin.number ?? "?");
    button.className = pin.waits ? "number waits" : "number";
    Object.assign(button.dataset, { do: "edit", path: pin.path });
    button.ariaLabel = `${button.textContent}. ${pin.name}`;
    if (pin.source === current) button.ariaCurrent = "true";
    return root.appendChild(button);
  });
  const spots = shown.map((pin) => pin.at);
  const points = spots.length ? [...view.footprint, ...spots] : worthShowing(view);
  const { camera } = keepPainted(svg, view, points, (camera) => {
    /** @type {XY[]} */
    const taken = [];
    shown.forEach((pin, rank) => {
      const [x, y] = freePlace(/** @type {XY} */ (camera.toScreen(pin.at)), taken);
      taken.push([x, y]);
      Object.assign(buttons[rank].style, { left: `${x}px`, top: `${y}px` });
    });
  });
  svg.addEventListener("click", (event) => {
    const finger = { kind: "point", points: [pointOf(camera, event)] };
    const away = (/** @type {Pin} */ pin) => geo.gap(shapeOf(pin.source), finger).metres;
    const [nearest] = pins.toSorted((a, b) => away(a) - away(b));
    if (nearest && away(nearest) * camera.scale < FINGER_PX) open(nearest.path);
  });
}

/** @param {SVGSVGElement} svg */
function showSpot(svg) {
  const view = JSON.parse(svg.dataset.view ?? "");
  const form = /** @type {HTMLFormElement} */ (svg.closest("form"));
  const field = /** @type {HTMLInputElement} */ (form.elements.namedItem("typed"));
  const { centre, size } = geo.bounds(view.footprint);
  const reach = Number(svg.dataset.reach) + Math.max(...size) / 2;
  view.cursor = field.value ? field.value.split(";").map(Number) : null;
  const corners = [-reach, reach].map((side) => add(centre, [side, side]));
  const { camera, draw } = keepPainted(svg, view, corners, () => {});
  const place = (/** @type {number[]} */ point) => {
    view.cursor = point.map((metres) => Number(metres.toFixed(1)));
    field.value = view.cursor.join(";");
    form.querySelector("[data-needs-spot]")?.removeAttribute("disabled");
    draw();
  };
  svg.addEventListener("click", (event) => place(pointOf(camera, event)));
  svg.addEventListener("keydown", (event) => {
    if (!(event.key in ARROWS)) return;
    event.preventDefault();
    place(add(view.cursor ?? centre, ARROWS[event.key]));
  });
}

/**
 * @param {HTMLElement} screen
 * @param {(path: string) => void} open called with the question of the place that was tapped
 */
export function showTappable(screen, open) {
  for (const root of screen.querySelectorAll(".tapping")) {
    showPlaces(/** @type {HTMLElement} */ (root), open);
  }
  for (const svg of screen.querySelectorAll("svg")) if (svg.matches(".spot")) showSpot(svg);
}
