// What is painted over the drawing: the selection, the arc handles, warnings, and the drag in progress.
import { grown, idOf, overlaps } from "../../../views/graph/drawing/geometry.js";
import { write } from "../../../views/graph/drawing/ink.js";
import { paintCurve, paintRect } from "../../../views/graph/drawing/paint.js";
import { handleOf } from "./hit.js";

export const REFUSAL_COLOUR = "#d6453d";
const WARNING_COLOUR = "#e0a012";

/** @param {Brush} brush @param {Editor} editor */
export function paintOverlay(brush, editor) {
  const { drawing, drag, ghost } = editor;
  const selected = editor.selected.filter((shape) => overlaps(shape.rect, brush.view));
  if (selected.length === 1) {
    const joined = drawing.arcs.filter((arc) => arc.from === selected[0] || arc.to === selected[0]);
    joined.forEach((arc) => paintCurve(brush, arc.curve, brush.ink.accent));
  }
  selected.forEach((shape) => paintHalo(brush, shape, brush.ink.accent));
  for (const [ref] of editor.warnings) paintWarning(brush, drawing.byId.get(idOf(ref)));
  if (ghost) paintCurve(brush, ghost, brush.ink.accent, 2);
  if (drag) return drag.paint?.(brush);
  const hovered = drawing.byId.get(editor.hoveredId);
  if (hovered && !editor.selection.has(hovered.id)) paintHalo(brush, hovered, `${brush.ink.accent}55`);
  editor.shapesWithHandles().forEach((shape) => paintHandle(brush, shape));
}

/** @param {Brush} brush @param {Shape} shape @param {string} colour */
export function paintHalo(brush, shape, colour) {
  const width = 2 / brush.scale;
  if (shape.kind === "arc") return paintCurve(brush, shape.curve, colour, width * 1.4);
  const radius = { task: 11, route: 12, subassembly: 17 }[shape.kind];
  paintRect(brush, grown(shape.rect, shape.kind === "task" ? 2.5 : 1), { radius, stroke: colour, width });
}

/** A disc of a fixed size on the screen. @param {Brush} brush @param {Point} centre */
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

/** @param {Brush} brush @param {Shape | undefined} route */
function paintWarning(brush, route) {
  if (!route) return;
  const [x, y] = [route.rect.left, route.rect.top + 16];
  paintDisc(brush, [x, y], 8, WARNING_COLOUR);
  write(brush.context, brush.ink, "!", x, y + 0.5 / brush.scale, {
    size: 13 / brush.scale,
    width: 1e6,
    weight: 700,
    colour: "#000000",
    align: "center",
  });
}
