// Quick checks, so that a gesture is refused while the hand is still on it. Python checks everything again.
import { grouped } from "../../../views/graph/drawing/geometry.js";

/** @param {Shape} shape @returns {Shape[]} the task itself, or those in the box */
export function tasksOf(shape) {
  if (shape.kind === "subassembly") return shape.routes.flatMap((route) => route.tasks);
  return shape.kind === "task" ? [shape] : (shape.tasks ?? []);
}

/** Why no arc can lead from one shape to the other, or "". @param {Drawing} drawing @param {Shape} source @param {Shape} target */
export function arcRefusal(drawing, source, target) {
  if (source.home && target.home && source.home !== target.home && source.home.box === target.home.box) {
    return `an arc cannot join two routes of ${source.subassembly}: only one of ${source.route} and ${target.route} is performed`;
  }
  if (!tasksOf(source).length || !tasksOf(target).length) return "that box has no task to join yet";
  if (source.home?.box === target || target.home?.box === source)
    return "an arc cannot join a box and one of its own tasks";
  const cycle = pathBetween(drawing, tasksOf(target), new Set(tasksOf(source)));
  const label = (task) => (task.route ? `${task.task}@${task.route}` : task.task);
  return cycle ? `that arc would close a cycle: ${[...cycle, cycle[0]].map(label).join(" → ")}` : "";
}

/** A shortest path, or null. @param {Drawing} drawing @param {Shape[]} starts @param {Set<Shape>} goals */
function pathBetween(drawing, starts, goals) {
  const leaving = grouped(drawing.arcs, (arc) => arc.from);
  const cameFrom = new Map(starts.map((start) => [start, null]));
  for (const task of cameFrom.keys()) {
    if (goals.has(task)) {
      const path = [];
      for (let step = task; step; step = cameFrom.get(step)) path.unshift(step);
      return path;
    }
    for (const { to } of leaving.get(task) ?? []) if (!cameFrom.has(to)) cameFrom.set(to, task);
  }
  return null;
}

/** Whether any order of work runs through the tasks. @param {Drawing} drawing @param {Set<Shape>} tasks */
export function carriesOrder(drawing, tasks) {
  const entries = drawing.arcs.filter((arc) => !tasks.has(arc.from) && tasks.has(arc.to)).map((arc) => arc.to);
  const exits = drawing.arcs.filter((arc) => tasks.has(arc.from) && !tasks.has(arc.to)).map((arc) => arc.from);
  return Boolean(pathBetween(drawing, entries, new Set(exits)));
}

/** The number after the highest one in use. @param {Drawing} drawing */
export function nextId(drawing) {
  return String(
    drawing.tasks.reduce((most, { task }) => (/^\d{1,9}$/.test(task) ? Math.max(most, Number(task)) : most), 0) + 1,
  );
}

/** "Route 2", say. @param {string} stem @param {Shape[]} boxes */
export function nextName(stem, boxes) {
  let number = boxes.length + 1;
  while (boxes.some((box) => box.name === `${stem} ${number}`)) number++;
  return `${stem} ${number}`;
}

/** Only the routes of one subassembly can share an id. @param {Shape[]} others @param {Shape | null} home */
export function idRefusal(id, others, home) {
  if (!id) return "a task needs an id";
  const isRival = (other) =>
    other.task === id && !(home && other.home?.box.id === home.box.id && other.home.id !== home.id);
  return others.some(isRival) ? `there is already a task ${id}` : "";
}

/** @param {string} name @param {string} what @param {Shape[]} others */
export function nameRefusal(name, what, others) {
  if (!name) return `a ${what} needs a name`;
  return others.some((box) => box.name === name) ? `there is already a ${what} named ${name}` : "";
}

/** A decimal comma is taken, unless it could separate thousands. @param {string} time */
export function timeRefusal(time) {
  if (/^[1-9]\d{0,2},\d{3}$/.test(time)) return `write ${time.replace(",", "")} or ${time.replace(",", ".")}`;
  if (!/^(\d+[.,]?\d*|[.,]\d+)$/.test(time)) return "type the time as a number, zero or more";
  return Number(time.replace(",", ".")) > 1e12 ? "that time is too long" : "";
}
