// The architect's site plan, laid under the drawing to be traced over. The project never names it.

import * as geometry from "../plan/geometry.js";
import { announce } from "./dom.js";
import { choose, copyOf } from "./files.js";
import { ask, heldFiles, part } from "./types.js";
import { work } from "./work.js";

/** @import {Point} from "./types.js" */
/**
 * `corner` is the picture's top left one, about which it is turned anticlockwise by `angle`.
 * @typedef {object} Placement
 * @property {string} file
 * @property {Point} size In pixels.
 * @property {Point} corner
 * @property {number} metresPerPixel
 * @property {number} angle In radians.
 * @property {boolean} scaled
 */

/** @type {Record<string, (...values: any[]) => any>} */
const geo = geometry;
const LARGEST_BYTES = 60e6;
const LONGEST_SPAN_M = 1e4;
const SNAP_PX = 14;
const UNREADABLE = "Choisissez un PDF, ou une image PNG, JPEG ou WebP, de moins de 60 Mo.";

/** @returns {Placement | undefined} */
const placement = () => work.variant.underlay;

/** @param {Point[]} ends */
const bearing = ([from, to]) => Math.atan2(to[1] - from[1], to[0] - from[0]);

/**
 * Enlarges and turns the picture about its point `from`, which comes to lie at `to`.
 * @param {Point} from
 * @param {Point} to
 * @param {{factor?: number, angle?: number}} change
 */
function transform(from, to, { factor, angle = 0 }) {
  const before = /** @type {Placement} */ (placement());
  const arm = geo.times(geo.turn(geo.minus(before.corner, from), angle), factor ?? 1);
  const underlay = {
    ...before,
    corner: geo.add(to, arm),
    metresPerPixel: before.metresPerPixel * (factor ?? 1),
    angle: before.angle + angle,
    scaled: before.scaled || factor !== undefined,
  };
  work.change(work.withVariant({ underlay }));
}

/**
 * @param {File} file
 * @returns {Promise<Blob>} The picture itself, or the chosen page of a PDF.
 */
async function pictureOf(file) {
  if (!(await file.slice(0, 1024).text()).includes("%PDF-")) return copyOf(file);
  const request = { files: { "plan.pdf": file }, choice: part("plan-page").value.trim() || "1" };
  return (await ask("plan-picture", request)).files["plan.png"];
}

/** @param {any} plan The workspace's `Plan`. */
export function underlayActions(plan) {
  /** @type {Point[]} The two points of the picture that set its scale. */
  let marks = [];
  const close = () => document.querySelectorAll("dialog").forEach((dialog) => dialog.close());

  function showWhole() {
    const { corner, size, metresPerPixel, angle } = /** @type {Placement} */ (placement());
    const arms = [[0, 0], [size[0], 0], [0, -size[1]], [size[0], -size[1]]];
    const onGround = (/** @type {number[]} */ arm) =>
      geo.add(corner, geo.times(geo.turn(arm, angle), metresPerPixel));
    plan.camera.fit(arms.map(onGround), 1, [10, 10]);
    plan.draw();
  }

  function scaleUnderlay() {
    close();
    const hint = "Cliquez deux points éloignés : les bouts d'une cote, ou deux angles.";
    plan.pickTwo(hint, (/** @type {Point[]} */ points) => {
      marks = points;
      part("match").hidden = !work.project.building?.footprint;
      part("span").value = "";
      /** @type {HTMLDialogElement} */ (document.querySelector("#scaling")).showModal();
      part("span").focus();
    });
  }

  /** @param {Point} point */
  function nearestCorner(point) {
    const isNear = (/** @type {Point} */ corner) =>
      geo.distance(corner, point) * plan.camera.scale < SNAP_PX;
    /** @type {Point[]} */
    const near = (plan.drawing.footprint ?? []).filter(isNear);
    return near.sort((a, b) => geo.distance(a, point) - geo.distance(b, point))[0] ?? point;
  }

  return {
    async layUnderlay() {
      const [file] = await choose();
      if (!file) return;
      if (file.size > LARGEST_BYTES) throw new Error(UNREADABLE);
      const blob = await pictureOf(file);
      const image = await createImageBitmap(blob).catch(() => null);
      if (!image) throw new Error(UNREADABLE);
      const { camera } = plan;
      const size = [image.width, image.height];
      image.close();
      const fitted = Math.min(camera.width / size[0], camera.height / size[1]) / camera.scale;
      const corner = geo.add(camera.centre, geo.times([-size[0], size[1]], fitted / 2));
      const name = `.plan-de-masse-${Date.now()}`; // hidden, so that no project names it
      const underlay = { file: name, size, corner, metresPerPixel: fitted, angle: 0 };
      const changed = work.withVariant({ underlay: { ...underlay, scaled: false } });
      work.change({ ...changed, files: { ...filesInUse(changed.variants), [name]: blob } });
      scaleUnderlay();
    },
    scaleUnderlay,
    applySpan() {
      const metres = geo.typedNumber(part("span").value);
      if (!(metres > 0 && metres < LONGEST_SPAN_M)) {
        throw new Error("Indiquez des mètres, par exemple 12,5.");
      }
      close();
      transform(marks[0], marks[0], { factor: metres / geo.distance(marks[0], marks[1]) });
      showWhole();
      announce("Le plan de masse est à l'échelle. Orientez-le si son nord n'est pas en haut.");
    },
    matchUnderlay() {
      close();
      const hint = "Cliquez, dans le même ordre, ces deux points sur le bâtiment déjà tracé.";
      plan.pickTwo(hint, (/** @type {Point[]} */ points) => {
        const ends = points.map(nearestCorner);
        const factor = geo.distance(ends[0], ends[1]) / geo.distance(marks[0], marks[1]);
        if (!factor) return announce("Ces deux points sont confondus ; recommencez.");
        transform(marks[0], ends[0], { factor, angle: bearing(ends) - bearing(marks) });
        showWhole();
      });
    },
    orientUnderlay() {
      close();
      const hint = "Cliquez le pied, puis la pointe de la flèche du nord.";
      plan.pickTwo(hint, (/** @type {Point[]} */ arrow) => {
        const { centre } = plan.camera;
        transform(centre, centre, { angle: Math.PI / 2 - bearing(arrow) });
        showWhole();
      });
    },
    shiftUnderlay() {
      close();
      const hint = "Cliquez un point du plan de masse, puis l'endroit où il doit venir.";
      plan.pickTwo(hint, (/** @type {Point[]} */ [from, to]) => {
        transform(from, nearestCorner(to), {});
      });
    },
    removeUnderlay() {
      close();
      const changed = work.withVariant({ underlay: undefined });
      work.change({ ...changed, files: filesInUse(changed.variants) });
    },
  };
}

/**
 * The work's files, without the site plans that no variant shows any more.
 * @param {{underlay?: Placement}[]} variants
 */
function filesInUse(variants) {
  const isUsed = (/** @type {string} */ name) =>
    !name.startsWith(".plan-de-masse") || variants.some(({ underlay }) => underlay?.file === name);
  return Object.fromEntries(Object.entries(heldFiles()).filter(([name]) => isUsed(name)));
}

/** A shape traced over a picture that has no scale would have any size. */
export function requireScale() {
  if (placement()?.scaled === false) {
    throw new Error("Mettez d'abord le plan de masse à l'échelle, ou retirez-le.");
  }
}

export function showUnderlayTools() {
  part("underlay-tools").hidden = !placement();
}
