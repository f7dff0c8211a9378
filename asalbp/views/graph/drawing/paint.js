// Paints the shapes of a drawing. ../svg.py gives the same look as SVG.
import { FADED, NEAR_SCALE, paintCurve, paintRect, SMALLEST_SCALE_FOR_TEXT } from "./brush.js";
import { DIMMED, paintCard, paintTags } from "./card.js";
import { centreOf, grown, overlaps, pairSigns, spanning } from "./geometry.js";
import { mix, withUnit, write } from "./ink.js";

/** @import {Brush} from "./brush.js" */
/** @import {Arc, Box, Drawing, Pair, Route, Shape, Task} from "./shapes.js" */

/**
 * Arcs go over the cards. One that cannot go round a task, as during a drag, is then seen to pass it, not to join it.
 * @param {Brush} brush @param {Drawing} drawing
 */
export function paintDrawing(brush, drawing) {
  const [boxes, tasks] = [inView(brush, drawing.subassemblies), inView(brush, drawing.tasks)];
  for (const box of boxes) if (!box.collapsed) paintSubassembly(brush, box);
  for (const route of inView(brush, drawing.routes)) paintRoute(brush, route);
  for (const box of boxes) if (box.collapsed) paintCollapsed(brush, box);
  for (const task of tasks) paintCard(brush, task);
  paintArcs(brush, inView(brush, drawing.arcs));
  for (const pair of inView(brush, drawing.pairs)) paintPair(brush, pair);
  for (const task of tasks) paintTags(brush, task);
}

/** A task in full, for a tooltip. @param {Task} task @param {string} unit */
export function describeTask(task, unit) {
  const lines = [task.name ? `${task.task}: ${task.name}` : `Task ${task.task}`, `Time: ${withUnit(task.time, unit)}`];
  if (task.route) lines.push(`${task.subassembly}, route ${task.route}${task.faded ? " (not chosen)" : ""}`);
  if (task.station) lines.push(`Station ${task.station}`);
  return [...lines, ...(task.notes ?? [])].join("\n");
}

/** @template {Shape} Kind @param {Brush} brush @param {Kind[]} shapes */
function inView(brush, shapes) {
  const view = grown(brush.view, 24); // Badges and stations reach beyond their tasks.
  return shapes.filter((shape) => overlaps(shape.rect, view));
}

/** Arcs may share a trunk, so the faint ones go underneath. @param {Brush} brush @param {Arc[]} arcs */
function paintArcs(brush, arcs) {
  const { ink, lineage } = brush;
  const faint = mix(ink.page, ink.arc, lineage ? DIMMED : FADED);
  for (const arc of arcs) if (lineage ? !lineage.has(arc) : arc.faded) paintCurve(brush, arc.curve, faint);
  for (const arc of arcs) {
    const side = lineage?.get(arc);
    if (side === "before" || side === "after") paintCurve(brush, arc.curve, ink[side], 2);
    else if (!lineage && !arc.faded) paintCurve(brush, arc.curve, ink.arc);
  }
}

/** A dotted line with = or ≠ on it. @param {Brush} brush @param {Pair} pair */
function paintPair(brush, { ref: [kind], curve, faded }) {
  const { context, ink, scale } = brush;
  const colour = kind === "together" ? ink.together : ink.apart;
  const [start, , , end] = curve[0];
  const zoom = scale < NEAR_SCALE ? 1.5 : 1;
  context.save();
  Object.assign(context, { globalAlpha: faded ? FADED : 1, lineCap: "round" });
  context.setLineDash([0.1, Math.max(5 * zoom, 2.5 / scale)]);
  paintCurve(brush, curve, colour, 2.2 * zoom, false);
  for (const point of [start, end]) paintRect(brush, grown(spanning([point]), 3.5), { radius: 3.5, fill: colour });
  for (const [x, y] of scale >= SMALLEST_SCALE_FOR_TEXT ? pairSigns(curve) : []) {
    paintRect(brush, grown(spanning([[x, y]]), 8 * zoom), { radius: 8 * zoom, fill: ink.page, stroke: colour });
    const style = { size: 14 * zoom, width: 99, weight: 700, colour };
    write(context, ink, kind === "together" ? "=" : "≠", x, y + 0.5, { ...style, align: "center" });
  }
  context.restore();
}

/** @param {Brush} brush @param {Box} box */
function paintSubassembly(brush, { rect, name }) {
  const { context, ink, scale } = brush;
  paintRect(brush, rect, { radius: 16, fill: `${ink.text}06`, stroke: ink.arc, dash: [8, 5] });
  if (scale < SMALLEST_SCALE_FOR_TEXT) return;
  const size = scale < NEAR_SCALE ? 22 : 14.5;
  write(context, ink, name, rect.left + 14, rect.top + 17, { size, width: rect.right - rect.left - 28, weight: 700 });
}

/** The name, the chosen route or how many there are, and a stripe for each route. @param {Brush} brush @param {Box} box */
function paintCollapsed(brush, box) {
  const { context, ink, scale, lineage } = brush;
  const { rect, name, routes } = box;
  const side = lineage?.get(box);
  const stroke = side === "before" || side === "after" ? ink[side] : ink.arc;
  paintRect(brush, rect, { radius: 16, fill: ink.card, stroke, width: side ? 2 : 1.25, dash: [8, 5] });
  const [[x, y], width] = [centreOf(rect), rect.right - rect.left - 24];
  routes.forEach(({ colour, faded }, place) => {
    const [left, right] = [place, place + 1].map((edge) => rect.left + 12 + (width * edge) / routes.length);
    const stripe = { left, right: Math.max(right - 2, left + 1), top: rect.bottom - 14, bottom: rect.bottom - 9 };
    paintRect(brush, stripe, { radius: 2, fill: faded ? mix(ink.page, colour, FADED) : colour });
  });
  if (scale < SMALLEST_SCALE_FOR_TEXT) return;
  const chosen = routes.find((route) => route.chosen);
  const detail = chosen ? `✓ ${chosen.name}` : `${routes.length} route${routes.length === 1 ? "" : "s"}`;
  const size = scale < NEAR_SCALE ? 20 : 14.5;
  write(context, ink, name, x, y - 16, { size, width, weight: 700, lines: 2, align: "center" });
  write(context, ink, detail, x, y + 16, { size: size - 2, width, colour: ink.muted, align: "center" });
}

/** @param {Brush} brush @param {Route} route */
function paintRoute(brush, { rect, colour, name, work, chosen, faded, tasks, position }) {
  const { context, ink, scale } = brush;
  context.globalAlpha = faded ? FADED + 0.15 : 1;
  paintRect(brush, rect, {
    radius: 11,
    fill: `${colour}12`,
    stroke: colour,
    width: chosen ? 2.25 : 1.25,
    dash: [5, 4],
  });
  if (scale >= SMALLEST_SCALE_FOR_TEXT) {
    const style = { size: scale < NEAR_SCALE ? 19 : 13, weight: 600, colour: mix(colour, ink.text, 0.45) };
    const [width, y] = [rect.right - rect.left - 24, rect.top + 13];
    const time = withUnit(work, brush.unit);
    const used = write(context, ink, time, rect.right - 12, y, { ...style, width: width / 2, align: "right" });
    write(context, ink, (chosen ? "✓ " : "") + name, rect.left + 12, y, { ...style, width: width - used - 8 });
    if (!tasks.length && position) {
      const hint = { size: 13, width, lines: 2, colour: ink.muted };
      write(context, ink, brush.emptyRoute ?? "No tasks", centreOf(rect)[0], position[1], { ...hint, align: "center" });
    }
  }
  context.globalAlpha = 1;
}
