// What is painted over the drawing: the selection, the arc handles, doubts, and the drag in progress.
import { paintCurve, paintRect } from "../../../../views/graph/drawing/brush.js";
import { paintTags } from "../../../../views/graph/drawing/card.js";
import { centreOf, grown, overlaps, spanning } from "../../../../views/graph/drawing/geometry.js";
import { widthOf, write } from "../../../../views/graph/drawing/ink.js";
import { handleOf } from "../model/hit.js";
import { shownAs } from "../model/parts.js";

/** @import {Brush} from "../../../../views/graph/drawing/brush.js" */
/** @import {Point, Rect} from "../../../../views/graph/drawing/geometry.js" */
/** @import {Shape} from "../../../../views/graph/drawing/shapes.js" */
/** @import {Editor} from "../editor.js" */

export const REFUSAL_COLOUR = "#d6453d";
const DOUBT_COLOUR = "#e0a012";

/** @param {Brush} brush @param {Editor} editor */
export function paintOverlay(brush, editor) {
  const { drawing, drag, ghost } = editor;
  for (const shape of editor.selected) if (overlaps(shape.rect, brush.view)) paintHalo(brush, shape, brush.ink.accent);
  const doubted = editor.doubts.flatMap(({ refs }) => refs.flatMap((ref) => shownAs(drawing, ref) ?? []));
  for (const shape of new Set(doubted)) paintDoubt(brush, shape);
  if (ghost) paintCurve(brush, ghost, brush.ink.accent, 2);
  if (drag) return drag.paint?.(brush);
  const hovered = drawing.byId.get(editor.hoveredId);
  if (hovered && !editor.selection.has(hovered.id)) paintHalo(brush, hovered, `${brush.ink.accent}55`);
  for (const shape of editor.shapesWithHandles()) paintHandle(brush, shape);
}

/** @param {Brush} brush @param {Shape} shape @param {string} colour */
export function paintHalo(brush, shape, colour) {
  const width = 2 / brush.scale;
  if (shape.kind === "arc") return paintCurve(brush, shape.curve, colour, width * 1.4);
  if (shape.kind === "pair") return paintCurve(brush, shape.curve, `${colour.slice(0, 7)}55`, width * 4, false);
  const radius = { task: 11, route: 12, subassembly: 17 }[shape.kind];
  paintRect(brush, grown(shape.rect, shape.kind === "task" ? 2.5 : 1), { radius, stroke: colour, width });
  if (shape.kind === "task") paintTags(brush, shape); // The halo would strike its badge through.
}

/** What letting go would do, said above a shape. @param {Brush} brush @param {Rect} rect @param {string} text */
export function paintHint(brush, rect, text) {
  const { context, ink, scale } = brush;
  const style = { size: 13 / scale, width: 320 / scale, weight: 600, colour: ink.page };
  const [x, y] = [centreOf(rect)[0], rect.top - 19 / scale];
  const half = Math.min(widthOf(context, ink, text, style), style.width) / 2 + 8 / scale;
  paintRect(brush, grown(spanning([[x, y]]), half, 11 / scale), { radius: 6 / scale, fill: ink.text });
  write(context, ink, text, x, y, { ...style, align: "center" });
}

/** A disc of a fixed size on the screen. @param {Brush} brush @param {Point} centre @param {number} pixels @param {string} fill */
function paintDisc(brush, [x, y], pixels, fill) {
  const radius = pixels / brush.scale;
  const style = { radius, fill, stroke: brush.ink.page, width: 1.5 / brush.scale };
  paintRect(brush, grown({ left: x, top: y, right: x, bottom: y }, radius), style);
}

/** @param {Brush} brush @param {Shape} shape */
function paintHandle(brush, shape) {
  const { context, ink, scale } = brush;
  const [x, y] = handleOf(shape);
  const [arm, thickness] = [4 / scale, 1.6 / scale];
  paintDisc(brush, [x, y], 8.5, ink.accent);
  context.fillStyle = "#ffffff";
  context.fillRect(x - arm, y - thickness / 2, 2 * arm, thickness);
  context.fillRect(x - thickness / 2, y - arm, thickness, 2 * arm);
}

/** @param {Brush} brush @param {Shape} shape */
function paintDoubt(brush, { kind, rect }) {
  const [x, y] = [rect.left, rect.top + (kind === "route" ? 16 : 2)];
  paintDisc(brush, [x, y], 8, DOUBT_COLOUR);
  write(brush.context, brush.ink, "!", x, y + 0.5 / brush.scale, {
    size: 13 / brush.scale,
    width: 1e6,
    weight: 700,
    colour: "#000000",
    align: "center",
  });
}
