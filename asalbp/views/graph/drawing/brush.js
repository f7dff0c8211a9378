// The strokes that a drawing is made of.
import { ARROW_LENGTH } from "./geometry.js";

/** @import {Curve, Rect} from "./geometry.js" */
/** @import {Ink} from "./ink.js" */
/** @import {Lineage} from "./lineage.js" */

/**
 * What every painter needs. `view` is the part of the drawing that can be seen.
 * @typedef {{context: CanvasRenderingContext2D, ink: Ink, scale: number, view: Rect, unit: string,
 *   emptyRoute?: string, lineage?: Lineage | null}} Brush
 */

export const FADED = 0.3;
// Below each of these scales, text is set larger and says less.
export const NEAR_SCALE = 0.62;
export const MIDDLE_SCALE = 0.3;
export const SMALLEST_SCALE_FOR_TEXT = 0.12;

/**
 * @param {Brush} brush @param {Rect} rect
 * @param {{radius: number, fill?: string, stroke?: string, width?: number, dash?: number[]}} style
 */
export function paintRect({ context, scale }, rect, { radius, fill, stroke, width = 1.25, dash = [] }) {
  const { left, top, right, bottom } = rect;
  context.beginPath();
  if (radius * scale < 1.5) context.rect(left, top, right - left, bottom - top);
  else context.roundRect(left, top, right - left, bottom - top, radius);
  if (fill) {
    context.fillStyle = fill;
    context.fill();
  }
  if (stroke) {
    Object.assign(context, { strokeStyle: stroke, lineWidth: Math.max(width, 0.9 / scale) });
    context.setLineDash(dash.map((length) => length / Math.min(1, scale * 1.6)));
    context.stroke();
    context.setLineDash([]);
  }
}

/** @param {Brush} brush @param {Curve} curve @param {string} colour */
export function paintCurve({ context, scale }, curve, colour, width = 1.4, hasArrowhead = true) {
  context.strokeStyle = context.fillStyle = colour;
  context.lineWidth = Math.max(width, (scale < SMALLEST_SCALE_FOR_TEXT ? 0.4 : 0.8) / scale);
  context.beginPath();
  context.moveTo(...curve[0][0]);
  for (const [, first, second, end] of curve) context.bezierCurveTo(...first, ...second, ...end);
  context.stroke();
  if (!hasArrowhead || scale < SMALLEST_SCALE_FOR_TEXT) return;
  const [x, y] = curve[curve.length - 1][3];
  context.beginPath();
  context.moveTo(x + ARROW_LENGTH, y);
  context.lineTo(x - 2, y - 4.5);
  context.lineTo(x - 2, y + 4.5);
  context.fill();
}
