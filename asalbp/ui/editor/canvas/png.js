// The whole drawing as a PNG file, in the current theme.
import { grown } from "../../../views/graph/drawing/geometry.js";
import { paintBoxesAndArcs, paintTasks } from "../../../views/graph/drawing/paint.js";
import { element } from "../../shared/dom.js";

// Within what every browser's canvas can hold.
const [LONGEST_SIDE, MOST_PIXELS] = [16_000, 16_000_000];

/** @param {Editor} editor @param {string} fileName */
export function downloadPng({ drawing, stage: { ink } }, fileName) {
  if (!drawing.bounds) return;
  const view = grown(drawing.bounds, 24);
  const [across, down] = [view.right - view.left, view.bottom - view.top];
  const scale = Math.min(2, LONGEST_SIDE / Math.max(across, down), Math.sqrt(MOST_PIXELS / (across * down)));
  const canvas = element("canvas", { width: Math.ceil(across * scale), height: Math.ceil(down * scale) });
  const context = canvas.getContext("2d");
  context.fillStyle = ink.page;
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.setTransform(scale, 0, 0, scale, -view.left * scale, -view.top * scale);
  const brush = { context, ink, scale, view, unit: drawing.unit };
  paintBoxesAndArcs(brush, drawing);
  paintTasks(brush, drawing);
  canvas.toBlob((blob) => {
    const href = URL.createObjectURL(blob);
    element("a", { href, download: fileName }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  });
}
