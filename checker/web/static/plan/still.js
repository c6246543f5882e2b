// Plans that are only looked at: in the result, and beside a question about façades.

import { kept } from "../store.js";
import { Camera } from "./camera.js";
import { paint, worthShowing } from "./paint.js";

const LEAST_SHOWN_M = 10;
const MARGINS_PX = [40, 32];

let photoUrl;

// The owner's own picture, which no other page shows.
export async function layPhoto(view, draw) {
  const photo = await kept("photo").catch(() => null);
  if (!photo) return;
  if (photoUrl?.size !== photo.blob.size) photoUrl = { size: photo.blob.size, url: URL.createObjectURL(photo.blob) };
  view.photo = { ...photo, url: photoUrl.url };
  draw();
}

export function showStills(root) {
  for (const svg of root.querySelectorAll("svg.still")) {
    const view = JSON.parse(svg.dataset.view);
    const camera = new Camera(svg);
    const draw = () => {
      if (!svg.isConnected) return observer.disconnect();
      camera.measure();
      camera.fit(worthShowing(view), LEAST_SHOWN_M, MARGINS_PX);
      paint(camera, view);
    };
    const observer = new ResizeObserver(draw);
    observer.observe(svg);
    if (view.names) layPhoto(view, draw);
  }
}
