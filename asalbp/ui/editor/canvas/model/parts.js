// The tasks and boxes of a drawing, as opposed to the lines between them.
import { idOf } from "../../../../views/graph/drawing/shapes.js";

/** @import {Box, Drawing, Route, Shape, Task} from "../../../../views/graph/drawing/shapes.js" */
/** @import {Ref} from "./gestures.js" */

/**
 * @typedef {Task | Route | Box} Part
 * @typedef {Task | Box} End what an arc can be drawn from or to
 */

/** @param {Shape} shape @returns {shape is Part} */
export function isPart(shape) {
  return shape.kind !== "arc" && shape.kind !== "pair";
}

/** @param {Part} part @returns {End} */
export function endOf(part) {
  return part.kind === "route" ? part.box : part;
}

/** @param {Part} part @returns {Route | null} the route that a task is in */
export function homeOf(part) {
  return (part.kind === "task" && part.home) || null;
}

/** @param {Shape} shape @returns {Task[]} the task itself, or those in the box */
export function tasksOf(shape) {
  if (shape.kind === "subassembly") return shape.routes.flatMap((route) => route.tasks);
  return shape.kind === "task" ? [shape] : shape.kind === "route" ? shape.tasks : [];
}

/** Those in collapsed boxes too. @param {Drawing} drawing */
export function allTasks({ tasks, subassemblies }) {
  return [...tasks, ...subassemblies.filter((box) => box.collapsed).flatMap(tasksOf)];
}

/** The shape of a ref, or the collapsed box that hides it. @param {Drawing} drawing @param {Ref} ref */
export function shownAs(drawing, ref) {
  const id = idOf(ref);
  const hides = (/** @type {Box} */ box) =>
    box.collapsed && [...box.routes, ...tasksOf(box)].some((inner) => inner.id === id);
  return drawing.byId.get(id) ?? drawing.subassemblies.find(hides);
}

/** What a short message calls it. @param {End} end */
export function labelOf(end) {
  return end.kind === "task" ? end.task : end.name;
}
