// When a dragged task changes the order of work as well as its place.
import { grouped } from "../../../../views/graph/drawing/geometry.js";
import { arcsAt, contains, topmost } from "./hit.js";

/** @import {Point} from "../../../../views/graph/drawing/geometry.js" */
/** @import {Drawing, Task} from "../../../../views/graph/drawing/shapes.js" */

/**
 * The neighbours in its own row and route that the task has been dragged past, nearest first.
 * @param {Drawing} drawing @param {Task} task @param {Point} point where its centre is now
 */
export function passedNeighbours({ precedences, sizes }, task, [x, y]) {
  const way = Math.sign(x - task.position[0]);
  const isPassed = (/** @type {Task} */ { home, position }) =>
    home === task.home &&
    Math.abs(position[1] - y) < sizes.taskHeight / 2 &&
    Math.abs(position[1] - task.position[1]) < sizes.taskHeight / 2 &&
    (position[0] - task.position[0]) * way > 0 &&
    (x - position[0]) * way > -sizes.taskWidth / 2;
  const [near, far] = way > 0 ? [0, 1] : [1, 0];
  const onward = grouped(
    precedences.filter((arc) => isPassed(arc[far])),
    (arc) => arc[near],
  );
  /** @type {Task[]} */
  const passed = [];
  for (let arcs = onward.get(task); arcs; arcs = onward.get(passed[passed.length - 1])) {
    passed.push(arcs.map((arc) => arc[far]).sort((a, b) => (a.position[0] - b.position[0]) * way)[0]);
  }
  const last = passed.at(-1);
  return last && (x - last.position[0]) * way < sizes.taskWidth + sizes.columnGap ? passed : [];
}

/**
 * The arc that the task's centre lies on, if it lies on just one and on no other task.
 * @param {Drawing} drawing @param {Task} task @param {Point} point @param {number} reach
 */
export function arcUnder(drawing, task, point, reach) {
  if ((topmost(drawing.tasks, point) ?? task) !== task || contains(task.rect, point)) return null;
  const arcs = arcsAt(drawing, point, reach).filter((arc) => !arc.members.flat().includes(task));
  return arcs.length === 1 ? arcs[0] : null;
}
