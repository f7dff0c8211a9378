// A task's card: its id, time and name, its restrictions' badge above and its station below.
import { FADED, MIDDLE_SCALE, NEAR_SCALE, paintRect, SMALLEST_SCALE_FOR_TEXT } from "./brush.js";
import { centreOf } from "./geometry.js";
import { mix, widthOf, withUnit, write } from "./ink.js";

/** @import {Brush} from "./brush.js" */
/** @import {Task} from "./shapes.js" */

/** Outside the lineage a task is dimmed only so far that it can still be read and worked on. */
export const DIMMED = 0.5;

/** @param {Brush} brush @param {Task} task */
export function paintCard(brush, task) {
  const { context, ink, scale, lineage } = brush;
  const { rect } = task;
  const side = lineage?.get(task);
  const lit = side === "before" || side === "after" ? ink[side] : undefined;
  const colour = task.home?.colour;
  const opacity = opacityOf(brush, task);
  if (scale < SMALLEST_SCALE_FOR_TEXT) {
    context.globalAlpha = opacity;
    context.fillStyle = lit ?? colour ?? ink.outline;
    context.fillRect(rect.left, rect.top, rect.right - rect.left, rect.bottom - rect.top);
  } else {
    if (opacity < 1) paintRect(brush, rect, { radius: 9, fill: ink.page });
    context.globalAlpha = opacity;
    const tint = colour ?? lit;
    const fill = tint ? mix(ink.page, tint, (ink.dark ? 0.3 : 0.16) * (colour ? 1 : 0.6)) : ink.card;
    paintRect(brush, rect, { radius: 9, fill, stroke: lit ?? colour ?? ink.outline, width: lit ? 2 : 1.25 });
    if (scale >= MIDDLE_SCALE) writeInFull(brush, task);
    else writeInBrief(brush, task);
  }
  context.globalAlpha = 1;
}

/** @param {Brush} brush @param {Task} task */
export function paintTags(brush, task) {
  if (brush.scale < SMALLEST_SCALE_FOR_TEXT) return;
  brush.context.globalAlpha = opacityOf(brush, task);
  if (task.badge) paintBadge(brush, task, task.badge);
  if (task.station) paintStation(brush, task, task.station);
  brush.context.globalAlpha = 1;
}

/** @param {Brush} brush @param {Task} task */
function opacityOf({ lineage }, task) {
  return task.faded ? FADED : lineage && !lineage.has(task) ? DIMMED : 1;
}

/** @param {Brush} brush @param {Task} task */
function writeInFull({ context, ink, scale, unit }, { rect, position: [, y], task, name, time }) {
  const [size, nameSize, margin] = scale >= NEAR_SCALE ? [12, 14, 9] : [19, 18, 6];
  const [left, right, top] = [rect.left + margin, rect.right - margin, rect.top + 14];
  const width = right - left;
  const timeStyle = { size, width: width * 0.72, weight: 700 };
  const isUnitShown = widthOf(context, ink, withUnit(time, unit), timeStyle) <= timeStyle.width;
  const used = write(context, ink, isUnitShown ? withUnit(time, unit) : time, right, top, {
    ...timeStyle,
    align: "right",
  });
  write(context, ink, task, left, top, { size, width: width - used - 4, weight: 600, colour: ink.muted });
  const colour = name ? ink.text : ink.muted;
  write(context, ink, name || `Task ${task}`, left, y + 10, { size: nameSize, width, lines: 2, colour });
}

/** From afar: the id over the time, leaving room for the station. @param {Brush} brush @param {Task} task */
function writeInBrief({ context, ink }, { rect, position: [x, y], task, time, station }) {
  const width = rect.right - rect.left - (station ? 52 : 10);
  const middle = station ? x - 23 : x;
  const size = Math.max(task.length, time.length) > 4 ? 22 : 29;
  write(context, ink, task, middle, y - 14, { size, width, weight: 600, colour: ink.muted, align: "center" });
  write(context, ink, time, middle, y + 16, { size, width, weight: 700, align: "center" });
}

/** @param {Brush} brush @param {Task} task @param {string} text */
function paintBadge(brush, { rect, position: [x] }, text) {
  const { context, ink, scale } = brush;
  const style = { size: scale >= NEAR_SCALE ? 10.5 : 16, width: rect.right - rect.left + 14, weight: 600 };
  const half = scale >= MIDDLE_SCALE ? Math.min(widthOf(context, ink, text, style), style.width) / 2 + 6 : 22;
  const tag = { left: x - half, right: x + half, top: rect.top + 2 - style.size, bottom: rect.top + 5 };
  const fill = mix(ink.page, ink.together, scale >= MIDDLE_SCALE ? 0.18 : 0.7);
  paintRect(brush, tag, { radius: 7, fill });
  const colour = mix(ink.together, ink.text, 0.5);
  if (scale >= MIDDLE_SCALE) write(context, ink, text, ...centreOf(tag), { ...style, colour, align: "center" });
}

/** @param {Brush} brush @param {Task} task @param {number} station */
function paintStation(brush, { rect, position: [x] }, station) {
  const { context, ink, scale } = brush;
  const isNear = scale >= MIDDLE_SCALE;
  const size = !isNear ? (station > 99 ? 24 : 32) : scale < NEAR_SCALE ? 17 : 12;
  const below = { left: x - size * 3, right: x + size * 3, top: rect.bottom - 3, bottom: rect.bottom + size * 1.15 };
  const tag = isNear ? below : { ...rect, left: x + 10 };
  paintRect(brush, tag, { radius: 8.5, fill: mix(ink.page, ink.text, 0.85) });
  const style = { size, width: size * 6, weight: 600, colour: ink.page };
  write(context, ink, isNear ? `Station ${station}` : `${station}`, ...centreOf(tag), { ...style, align: "center" });
}
