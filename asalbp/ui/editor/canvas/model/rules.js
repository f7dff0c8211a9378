// Quick checks, so that a gesture is refused while the hand is still on it. Python checks everything again, and
// tests/ui/canvas/test_rules.py runs both on the same cases.
import { grouped } from "../../../../views/graph/drawing/geometry.js";
import { allTasks, homeOf, tasksOf } from "./parts.js";

/** @import {Drawing, Route, Task} from "../../../../views/graph/drawing/shapes.js" */
/** @import {End} from "./parts.js" */

/** Why no arc can lead from one to the other, or "". @param {Drawing} drawing @param {End} source @param {End} target */
export function arcRefusal(drawing, source, target) {
  const [from, to] = [homeOf(source), homeOf(target)];
  if (!tasksOf(source).length || !tasksOf(target).length) return "that box has no task to join yet";
  if (source === target) return "an arc cannot end where it starts";
  if (from?.box === target || to?.box === source) return "an arc cannot join a box and one of its own tasks";
  if (from && to && from !== to && from.box === to.box) {
    return `an arc cannot join two routes of ${from.box.name}: only one of ${from.name} and ${to.name} is performed`;
  }
  const cycle = pathBetween(drawing, tasksOf(target), new Set(tasksOf(source)));
  const label = (/** @type {Task} */ task) => (task.route ? `${task.task}@${task.route}` : task.task);
  return cycle ? `that arc would close a cycle: ${[...cycle, cycle[0]].map(label).join(" → ")}` : "";
}

/** Whether an arc leads straight from one to the other. @param {Drawing} drawing @param {End} source @param {End} target */
export function isJoined(drawing, source, target) {
  const [befores, afters] = [new Set(tasksOf(source)), new Set(tasksOf(target))];
  if (homeOf(source)?.box === target || homeOf(target)?.box === source) return false;
  return source !== target && drawing.precedences.some(([from, to]) => befores.has(from) && afters.has(to));
}

/** A shortest path, or null. @param {Drawing} drawing @param {Task[]} starts @param {Set<Task>} goals */
function pathBetween(drawing, starts, goals) {
  const leaving = grouped(drawing.precedences, ([from]) => from);
  /** @type {Map<Task, Task | undefined>} */
  const cameFrom = new Map(starts.map((start) => [start, undefined]));
  for (const task of cameFrom.keys()) {
    if (goals.has(task)) {
      const path = [task];
      for (let step = cameFrom.get(task); step; step = cameFrom.get(step)) path.push(step);
      return path.reverse();
    }
    for (const [, to] of leaving.get(task) ?? []) if (!cameFrom.has(to)) cameFrom.set(to, task);
  }
  return null;
}

/** Whether any order of work runs through the tasks. @param {Drawing} drawing @param {Set<Task>} tasks */
export function carriesOrder(drawing, tasks) {
  const entries = drawing.precedences.flatMap(([from, to]) => (!tasks.has(from) && tasks.has(to) ? to : []));
  const exits = drawing.precedences.flatMap(([from, to]) => (tasks.has(from) && !tasks.has(to) ? from : []));
  return Boolean(entries.length && exits.length && pathBetween(drawing, entries, new Set(exits)));
}

/** The number after the highest one in use. @param {Drawing} drawing */
export function nextId(drawing) {
  const numbers = allTasks(drawing).map(({ task }) => (/^\d{1,9}$/.test(task) ? Number(task) : 0));
  return String(numbers.reduce((most, number) => Math.max(most, number), 0) + 1);
}

/** "Route 2", say. @param {string} stem @param {{name: string}[]} boxes */
export function nextName(stem, boxes) {
  let number = boxes.length + 1;
  while (boxes.some((box) => box.name === `${stem} ${number}`)) number++;
  return `${stem} ${number}`;
}

/** Only the routes of one subassembly can share an id. @param {string} id @param {Task[]} others @param {Route | null} home */
export function idRefusal(id, others, home) {
  if (!id) return "a task needs an id";
  const isRival = (/** @type {Task} */ other) =>
    other.task === id && !(home && other.home?.box.id === home.box.id && other.home.id !== home.id);
  return others.some(isRival) ? `there is already a task ${id}` : "";
}

/** @param {string} name @param {string} what @param {{name: string}[]} others */
export function nameRefusal(name, what, others) {
  if (!name) return `a ${what} needs a name`;
  return others.some((box) => box.name === name) ? `there is already a ${what} named ${name}` : "";
}

/** A decimal comma is taken, unless it could separate thousands. @param {string} text */
export function numberRefusal(text, what = "time") {
  if (/^[1-9]\d{0,2},\d{3}$/.test(text)) return `write ${text.replace(",", "")} or ${text.replace(",", ".")}`;
  if (!/^(\d+[.,]?\d*|[.,]\d+)$/.test(text)) return `type the ${what} as a number, zero or more`;
  return Number(text.replace(",", ".")) > 1e12 ? `that ${what} is too large` : "";
}
