// The whole drawing as a PNG file, in the current theme.
import { grown } from "../../../../views/graph/drawing/geometry.js";
import { paintDrawing } from "../../../../views/graph/drawing/paint.js";
import { element } from "../../../shared/component/dom.js";
import { contextOf, newCanvas } from "./surface.js";

/** @import {Editor} from "../editor.js" */

// Within what every browser's canvas can hold.
const [LONGEST_SIDE, MOST_PIXELS] = [16_000, 16_000_000];

/** @param {Editor} editor @param {string} fileName */
export function downloadPng({ drawing, stage: { ink } }, fileName) {
  if (!drawing.bounds) return;
  const view = grown(drawing.bounds, 24);
  const [across, down] = [view.right - view.left, view.bottom - view.top];
  const scale = Math.min(2, LONGEST_SIDE / Math.max(across, down), Math.sqrt(MOST_PIXELS / (across * down)));
  const canvas = newCanvas("canvas", { width: Math.ceil(across * scale), height: Math.ceil(down * scale) });
  const context = contextOf(canvas);
  context.fillStyle = ink.page;
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.setTransform(scale, 0, 0, scale, -view.left * scale, -view.top * scale);
  paintDrawing({ context, ink, scale, view, unit: drawing.unit }, drawing);
  canvas.toBlob((blob) => {
    if (!blob) return;
    const href = URL.createObjectURL(blob);
    element("a", { href, download: fileName }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  });
}
