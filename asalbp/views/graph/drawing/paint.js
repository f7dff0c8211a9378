// Paints the shapes of a drawing. views/network_svg.py gives the same look as SVG.
import { centreOf, overlaps } from "./geometry.js";
import { mix, write } from "./ink.js";

const FADED = 0.3;
const SMALLEST_SCALE_FOR_DETAILS = 0.62;
const SMALLEST_SCALE_FOR_NAMES = 0.33;
const SMALLEST_SCALE_FOR_TEXT = 0.12;

/**
 * What every painter needs. `view` is the part of the drawing that can be seen.
 * @typedef {{context: CanvasRenderingContext2D, ink: Ink, scale: number, view: Rect, unit: string,
 *   emptyRoute?: string}} Brush
 */

/** @param {Brush} brush @param {Drawing} drawing */
export function paintBoxesAndArcs(brush, drawing) {
  const seen = (shapes) => shapes.filter((shape) => overlaps(shape.rect, brush.view));
  seen(drawing.subassemblies).forEach((box) => paintSubassembly(brush, box));
  seen(drawing.routes).forEach((route) => paintRoute(brush, route));
  for (const arc of seen(drawing.arcs)) {
    brush.context.globalAlpha = arc.faded ? FADED : 1;
    paintCurve(brush, arc.curve, brush.ink.arc);
  }
  brush.context.globalAlpha = 1;
}

/** @param {Brush} brush @param {Drawing} drawing */
export function paintTasks(brush, drawing) {
  for (const task of drawing.tasks) if (overlaps(task.rect, brush.view)) paintTask(brush, task);
}

/** @param {Brush} brush @param {Rect} rect */
export function paintRect({ context, scale }, rect, { radius, fill, stroke, width = 1.25, dash = [] }) {
  const place = [rect.left, rect.top, rect.right - rect.left, rect.bottom - rect.top];
  context.beginPath();
  if (radius * scale < 1.5) context.rect(...place);
  else context.roundRect(...place, radius);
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

/** An arc with its arrowhead. @param {Brush} brush @param {Point[][]} curve @param {string} colour */
export function paintCurve({ context, scale }, curve, colour, width = 1.4) {
  Object.assign(context, {
    strokeStyle: colour,
    fillStyle: colour,
    lineWidth: Math.max(width, (scale < SMALLEST_SCALE_FOR_TEXT ? 0.4 : 0.8) / scale),
  });
  context.beginPath();
  context.moveTo(...curve[0][0]);
  for (const [, first, second, end] of curve) context.bezierCurveTo(...first, ...second, ...end);
  context.stroke();
  if (scale < SMALLEST_SCALE_FOR_TEXT) return;
  const [x, y] = curve.at(-1)[3];
  context.beginPath();
  context.moveTo(x + 7, y);
  context.lineTo(x - 2, y - 4.5);
  context.lineTo(x - 2, y + 4.5);
  context.fill();
}

/** From afar, a task shows only its name, then only its id, large enough to read. @param {Brush} brush @param {Shape} task */
export function paintTask(brush, task) {
  const { context, ink, scale } = brush;
  const { left, top, right, bottom } = task.rect;
  const [x, y] = task.position;
  const colour = task.home?.colour;
  if (task.faded) paintRect(brush, task.rect, { radius: 9, fill: ink.page });
  context.globalAlpha = task.faded ? FADED : 1;
  if (scale < SMALLEST_SCALE_FOR_TEXT) {
    context.fillStyle = colour ?? ink.outline;
    context.fillRect(left, top, right - left, bottom - top);
    context.globalAlpha = 1;
    return;
  }
  const fill = colour ? mix(ink.page, colour, ink.dark ? 0.3 : 0.16) : ink.card;
  paintRect(brush, task.rect, { radius: 9, fill, stroke: colour ?? ink.outline });
  const time = withUnit(task.time, brush.unit);
  const width = right - left - 18;
  if (scale >= SMALLEST_SCALE_FOR_DETAILS) {
    const used = write(context, ink, time, right - 9, top + 14, {
      size: 12,
      width: width * 0.7,
      weight: 700,
      align: "right",
    });
    write(context, ink, task.task, left + 9, top + 14, {
      size: 12,
      width: width - used - 6,
      weight: 600,
      colour: ink.muted,
    });
    write(context, ink, task.name || `Task ${task.task}`, left + 9, y + 9, {
      size: 14,
      width,
      lines: 2,
      colour: task.name ? ink.text : ink.muted,
    });
  } else if (scale >= SMALLEST_SCALE_FOR_NAMES && task.name) {
    write(context, ink, task.name, x, y - (task.station ? 5 : 0), {
      size: 19,
      width: width + 12,
      lines: task.station ? 2 : 3,
      align: "center",
    });
  } else {
    const [middle, room] = task.station && scale < SMALLEST_SCALE_FOR_NAMES ? [x - 23, width - 34] : [x, width];
    write(context, ink, task.task, middle, y + 2, {
      size: task.task.length > 4 ? 22 : 32,
      width: room,
      weight: 600,
      align: "center",
    });
  }
  if (task.station) paintStation(brush, task);
  context.globalAlpha = 1;
}

/** @param {Brush} brush @param {Shape} task */
function paintStation(brush, { rect, position: [x], station }) {
  const isNear = brush.scale >= SMALLEST_SCALE_FOR_NAMES;
  const size = !isNear ? (station > 99 ? 24 : 32) : brush.scale < SMALLEST_SCALE_FOR_DETAILS ? 18 : 12;
  const below = {
    left: x - size * 3,
    right: x + size * 3,
    top: rect.bottom - size * 0.45,
    bottom: rect.bottom + size * 0.9,
  };
  const tag = isNear ? below : { ...rect, left: x + 10 };
  paintRect(brush, tag, { radius: 8.5, fill: mix(brush.ink.page, brush.ink.text, 0.85) });
  const style = { size, width: size * 6, weight: 600, colour: brush.ink.page, align: "center" };
  write(brush.context, brush.ink, isNear ? `Station ${station}` : `${station}`, ...centreOf(tag), style);
}

/** @param {Brush} brush @param {Shape} box */
function paintSubassembly(brush, { rect, name }) {
  const { context, ink, scale } = brush;
  paintRect(brush, rect, { radius: 16, fill: `${ink.text}06`, stroke: ink.arc, dash: [8, 5] });
  if (scale < SMALLEST_SCALE_FOR_TEXT) return;
  const size = scale < SMALLEST_SCALE_FOR_DETAILS ? 22 : 14.5;
  write(context, ink, name, rect.left + 14, rect.top + 17, { size, width: rect.right - rect.left - 28, weight: 700 });
}

/** @param {Brush} brush @param {Shape} route */
function paintRoute(brush, route) {
  const { context, ink, scale } = brush;
  const { rect, colour } = route;
  context.globalAlpha = route.faded ? FADED + 0.15 : 1;
  paintRect(brush, rect, {
    radius: 11,
    fill: `${colour}12`,
    stroke: colour,
    width: route.chosen ? 2.25 : 1.25,
    dash: [5, 4],
  });
  if (scale >= SMALLEST_SCALE_FOR_TEXT) {
    const style = {
      size: scale < SMALLEST_SCALE_FOR_DETAILS ? 19 : 13,
      weight: 600,
      colour: mix(colour, ink.text, 0.45),
    };
    const width = rect.right - rect.left - 24;
    const work = withUnit(route.work, brush.unit);
    const used = write(context, ink, work, rect.right - 12, rect.top + 16, {
      ...style,
      width: width / 2,
      align: "right",
    });
    write(context, ink, (route.chosen ? "✓ " : "") + route.name, rect.left + 12, rect.top + 16, {
      ...style,
      width: width - used - 8,
    });
    if (!route.tasks.length) {
      write(context, ink, brush.emptyRoute ?? "No tasks", centreOf(rect)[0], route.position[1], {
        size: 13,
        width,
        lines: 2,
        colour: ink.muted,
        align: "center",
      });
    }
  }
  context.globalAlpha = 1;
}

/** @param {string} time @param {string} unit */
export function withUnit(time, unit) {
  return `${time} ${unit}`.trim();
}

/** A task in full, for a tooltip. @param {Shape} task @param {string} unit */
export function describeTask(task, unit) {
  const lines = [task.name ? `${task.task}: ${task.name}` : `Task ${task.task}`, `Time: ${withUnit(task.time, unit)}`];
  if (task.route) lines.push(`${task.subassembly}, route ${task.route}${task.faded ? " (not chosen)" : ""}`);
  if (task.station) lines.push(`Station ${task.station}`);
  return lines.join("\n");
}
