// What comes before and after a task or a box.
import { grouped } from "./geometry.js";

/** @import {Drawing, Shape, Task} from "./shapes.js" */
/** @typedef {Map<Shape, "before" | "after" | "self">} Lineage the tasks, collapsed boxes and arcs to light up */

/** Null for a shape that no arc joins, so that nothing is dimmed. @param {Drawing} drawing @param {Shape} shape */
export function lineageOf(drawing, shape) {
  const own = shape.kind === "subassembly" ? shape.routes.flatMap((route) => route.tasks) : [];
  if (shape.kind === "task") own.push(shape);
  const home = shape.kind === "task" ? shape.home : undefined;
  // Order does not carry through the task's sibling routes: they are not performed when it is.
  const isRival = (/** @type {Task} */ task) => home && task.home?.box === home.box && task.home !== home;
  const arcs = drawing.precedences.filter((arc) => !arc.some(isRival));
  const [before, after] = [reachedFrom(own, arcs, 1), reachedFrom(own, arcs, 0)];
  if (before.size + after.size === 2 * own.length) return null;
  /** @type {Lineage} */
  const lineage = new Map();
  for (const [side, tasks] of /** @type {const} */ ([
    ["before", before],
    ["after", after],
  ])) {
    for (const task of tasks) lineage.set(task.home?.box.collapsed ? task.home.box : task, side);
    for (const arc of drawing.arcs) {
      if (arc.members.some(([from, to]) => tasks.has(from) && tasks.has(to))) lineage.set(arc, side);
    }
  }
  for (const task of [shape, ...own]) lineage.set(task, "self");
  return lineage;
}

/** @param {Task[]} starts @param {[Task, Task][]} arcs @param {0 | 1} near the end of each arc to go from */
function reachedFrom(starts, arcs, near) {
  const leaving = grouped(arcs, (arc) => arc[near]);
  const reached = new Set(starts);
  for (const task of reached) for (const arc of leaving.get(task) ?? []) reached.add(arc[1 - near]);
  return reached;
}
