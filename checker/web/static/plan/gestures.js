// Mouse, touch and keyboard on the plan.

import { Drawing } from "./drawing.js";
import * as geo from "./geometry.js";

const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };
const ACTING = ["Enter", " ", "Delete", "Backspace"];
const KEY_STEP_M = 0.5;
const SHIFT_KEY_STEP_M = 5;
const TAP_PX = 4;

const snapped = (point) => point.map((value) => Math.round(value * 10) / 10);

export function listenToGestures(editor) {
  listenToPointers(editor);
  const { svg, camera } = editor;
  svg.addEventListener("keydown", (event) => {
    if (!event.ctrlKey && !event.metaKey && !event.altKey && pressKey(editor, event)) event.preventDefault();
  });
  svg.addEventListener("wheel", (event) => {
    if (!event.ctrlKey && !svg.contains(document.activeElement)) return; // let the page scroll
    event.preventDefault();
    camera.zoom(Math.exp(-Math.sign(event.deltaY) * 0.15), camera.pixelOf(event));
    editor.draw();
  }, { passive: false });
}

function listenToPointers(editor) {
  const { svg, camera } = editor;
  const fingers = new Map();
  let grip = null;

  // A touch is cut short if the element under it is redrawn, so the SVG takes the pointer.
  svg.addEventListener("pointerdown", (event) => {
    if (event.button) return;
    event.preventDefault();
    const pixel = camera.pixelOf(event);
    svg.setPointerCapture(event.pointerId);
    fingers.set(event.pointerId, pixel);
    if (grip) return;
    const key = editor.mode ? null : event.target.closest("[data-key]")?.dataset.key;
    document.activeElement.blur(); // a size being typed applies before the selection changes
    grip = { key, pixel, start: camera.toWorld(pixel), before: new Drawing(editor.drawing), moved: false };
    if (key) editor.select(key);
    editor.takeFocus();
  });

  svg.addEventListener("pointermove", (event) => {
    const pixel = camera.pixelOf(event);
    const previous = fingers.get(event.pointerId);
    if (!previous || !grip) {
      if (editor.picked) editor.cursor = snapped(camera.toWorld(pixel));
      return editor.picked && editor.draw();
    }
    fingers.set(event.pointerId, pixel);
    if (fingers.size > 1) {
      const [, other] = [...fingers].find(([id]) => id !== event.pointerId);
      camera.zoom(geo.distance(pixel, other) / (geo.distance(previous, other) || 1), other);
      Object.assign(grip, { moved: true, key: null });
      return editor.draw();
    }
    if (!grip.moved && geo.distance(pixel, grip.pixel) < TAP_PX) return;
    grip.moved = true;
    if (grip.key) {
      editor.dragging = true;
      editor.drawing = new Drawing(grip.before);
      editor.drawing.move(grip.key, snapped(geo.minus(camera.toWorld(pixel), grip.start)));
      return editor.preview();
    }
    const shift = geo.minus(camera.toWorld(pixel), camera.toWorld(previous));
    if (editor.mode === "shift") editor.photo.move(shift);
    else camera.centre = geo.minus(camera.centre, shift);
    editor.draw();
  });

  const release = (event) => {
    if (!fingers.delete(event.pointerId) || fingers.size) return;
    const { key, moved, start } = grip;
    grip = null;
    if (editor.dragging) {
      editor.dragging = false;
      editor.commit();
    } else if (editor.mode === "shift") editor.photo.save();
    else if (moved || event.type === "pointercancel") return;
    else if (editor.picked) editor.pick(editor.mode === "scale" ? start : snapped(start));
    else if (!key) editor.select(null);
  };
  svg.addEventListener("pointerup", release);
  svg.addEventListener("pointercancel", release);
}

// Returns whether the key meant something here.
function pressKey(editor, { key, shiftKey, target }) {
  // Tab only passes over a shape on its way to a field; a key that acts on one selects it.
  const reached = target.dataset.key;
  if (reached && reached !== editor.focus && !editor.mode && (key in ARROWS || ACTING.includes(key))) editor.select(reached);
  const { camera, focus, mode, picked } = editor;
  if (key in ARROWS) {
    const shift = geo.times(ARROWS[key], shiftKey ? SHIFT_KEY_STEP_M : KEY_STEP_M);
    if (picked) {
      editor.cursor = geo.add(editor.cursor, shift);
      if (!camera.shows(editor.cursor)) camera.centre = editor.cursor;
    } else if (mode === "shift") {
      editor.photo.move(shift);
      editor.photo.save();
    } else if (focus) {
      editor.drawing.move(focus, shift);
      if (!editor.drawing.shape(editor.selected).points.some((point) => camera.shows(point))) editor.fit();
      editor.commit();
    } else camera.centre = geo.add(camera.centre, geo.times(ARROWS[key], 40 / camera.scale));
  } else if (key === "Enter" || key === " ") {
    if (picked) editor.pick(editor.cursor);
    else if (focus) editor.openSelection();
  } else if (key === "Delete" || key === "Backspace") {
    if (picked) picked.pop();
    else if (focus) editor.remove();
  } else if (key === "Escape") editor.enter(null);
  else return false;
  editor.refresh();
  return true;
}
