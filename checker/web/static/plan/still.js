// Plans that are only looked at: in the result, and beside a question about façades.

import { Camera } from "./camera.js";
import { everyPoint, paint } from "./paint.js";

const LEAST_SHOWN_M = 10;
const MARGINS_PX = [40, 32];

export function showStills(root) {
  for (const svg of root.querySelectorAll("svg.still")) {
    const view = JSON.parse(svg.dataset.view);
    if (svg.closest(".question")) view.sources = [];
    const camera = new Camera(svg);
    const draw = () => {
      if (!svg.isConnected) return observer.disconnect();
      camera.measure();
      camera.fit(everyPoint(view), LEAST_SHOWN_M, MARGINS_PX);
      paint(camera, view);
    };
    const observer = new ResizeObserver(draw);
    observer.observe(svg);
  }
}
