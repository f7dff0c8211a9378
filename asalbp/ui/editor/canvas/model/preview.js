// What a gesture will probably look like, shown until Python's scene arrives. Nothing here is ever saved.
import { idOf, taskRef } from "../../../../views/graph/drawing/shapes.js";

/** @import {Point} from "../../../../views/graph/drawing/geometry.js" */
/** @import {Scene, SceneArc, SceneRoute, SceneTask} from "../../../../views/graph/drawing/shapes.js" */
/** @import {Gesture, Ref} from "./gestures.js" */

const NEW_ROUTE_COLOUR = "#7d8898";

/** @typedef {{subassembly: string, route: string, task?: string}} Member a task, or with no id a route */

/** @param {Scene} scene @param {Gesture} gesture @returns {Scene} */
export function previewed(scene, gesture) {
  switch (gesture.kind) {
    case "AddTask": {
      const { task, time, name, position, home, after } = gesture;
      const added = { task, time, name, position, ...homeFields(home) };
      const larger = { ...scene, tasks: [...scene.tasks, added] };
      return after ? connected(larger, after, taskRef(added)) : larger;
    }
    case "ChangeTask": {
      const { ref, task, time, name } = gesture;
      return withTasks(scene, [ref], (old) => ({ task, name, time: time ?? old.time }));
    }
    case "Connect":
      return connected(scene, gesture.source, gesture.target);
    case "Swap":
      return swapped(scene, gesture.source, gesture.target);
    case "Slide":
      return gesture.past.reduce((slid, neighbour) => swapped(slid, gesture.ref, neighbour), scene);
    case "Move":
      return moved(scene, gesture.refs, gesture.by);
    case "Insert":
    case "MoveInto": {
      const refs = gesture.kind === "Insert" ? [gesture.ref] : gesture.refs;
      return withTasks(moved(anchored(scene), refs, gesture.by), refs, () => homeFields(gesture.home));
    }
    case "Delete":
      return deleted(scene, gesture.refs);
    case "MakeAlternatives": {
      const { refs, subassembly, route } = gesture;
      /** @type {SceneRoute} */
      const first = { name: route, colour: NEW_ROUTE_COLOUR, work: "", position: [0, 0] };
      const subassemblies = [...scene.subassemblies, { name: subassembly, routes: [first] }];
      return { ...withTasks(scene, refs, () => ({ subassembly, route })), subassemblies };
    }
    case "Rename":
      return renamed(scene, gesture.ref, gesture.name);
    default:
      return scene;
  }
}

/** @param {Scene} scene @param {Ref} source @param {Ref} target @returns {Scene} */
function connected(scene, source, target) {
  const firsts = outerTasks(scene, target, "first");
  const arcs = outerTasks(scene, source, "last").flatMap((from) =>
    firsts.map((to) => /** @type {SceneArc} */ ([from, to, []])),
  );
  return { ...scene, arcs: [...scene.arcs, ...arcs] };
}

/** Two tasks of one route take each other's place and arcs. @param {Scene} scene @param {Ref} one @param {Ref} other */
function swapped(scene, one, other) {
  const [first, second] = [one, other].map(([kind, id, route]) =>
    scene.tasks.find((task) => kind === "task" && task.task === id && task.route === route),
  );
  if (!first || !second || first.route !== second.route || first.subassembly !== second.subassembly) return scene;
  const tasks = scene.tasks.map((task) =>
    task === first || task === second ? { ...(task === first ? second : first), position: task.position } : task,
  );
  return { ...scene, tasks };
}

/** @param {Scene} scene @param {Ref[]} refs @param {Point} by @returns {Scene} */
function moved(scene, refs, [dx, dy]) {
  const isMoved = coveredBy(refs);
  const shifted = (/** @type {Point} */ [x, y]) => /** @type {Point} */ ([x + dx, y + dy]);
  /** @type {SceneArc[]} */
  const arcs = scene.arcs.map((arc) => {
    const [from, to, bends, boxEnds] = arc;
    const count = bends.length && [from, to].filter((end) => isMoved(scene.tasks[end])).length;
    return count ? [from, to, count === 2 ? bends.map(shifted) : [], boxEnds] : arc;
  });
  const withMovedTasks = withTasks(scene, refs, ({ position }) => ({ position: shifted(position) }));
  return withRoutes({ ...withMovedTasks, arcs }, ({ position }, route) =>
    position && isMoved(route) ? { position: shifted(position) } : {},
  );
}

/** @param {Scene} scene @param {Ref[]} refs @returns {Scene} */
function deleted(scene, refs) {
  const [isGone, ids] = [coveredBy(refs), new Set(refs.map(idOf))];
  const cut = new Set();
  for (const ref of refs.filter(([kind]) => kind === "arc")) {
    for (let at = 1; at < ref.length; at += 4) cut.add(idOf(ref.slice(at, at + 4)));
  }
  const tasks = scene.tasks.filter((task) => !isGone(task));
  const place = new Map(tasks.map((task, index) => [task, index]));
  const arcs = scene.arcs.flatMap(([first, second, bends, boxEnds]) => {
    const [a, b] = [scene.tasks[first], scene.tasks[second]];
    const [from, to] = [place.get(a), place.get(b)];
    if (from === undefined || to === undefined) return [];
    if (cut.size && cut.has(idOf([a.task, a.route, b.task, b.route]))) return [];
    return [/** @type {SceneArc} */ ([from, to, bends, boxEnds])];
  });
  const subassemblies = anchored(scene)
    .subassemblies.map((box) => ({
      ...box,
      routes: box.routes.filter((route) => !isGone({ subassembly: box.name, route: route.name })),
    }))
    .filter(({ routes }) => routes.length);
  return { ...scene, tasks, arcs, subassemblies, pairs: scene.pairs?.filter((pair) => !ids.has(idOf(pair))) };
}

/** @param {Scene} scene @param {Ref} ref @param {string} name @returns {Scene} */
function renamed(scene, ref, name) {
  const [kind, subassembly] = ref;
  const withNewHome = withTasks(scene, [ref], () => ({ [kind]: name }));
  if (kind === "route") return withRoutes(withNewHome, (_, route) => (coveredBy([ref])(route) ? { name } : {}));
  const subassemblies = scene.subassemblies.map((box) => (box.name === subassembly ? { ...box, name } : box));
  return { ...withNewHome, subassemblies };
}

/** @param {Ref | null} home */
function homeFields(home) {
  return { subassembly: home?.[1] ?? "", route: home?.[2] ?? "" };
}

/** A test of whether a task or a route is named by the refs, or lies in a box that is. @param {Ref[]} refs */
function coveredBy(refs) {
  const [ids, words] = [new Set(refs.map(idOf)), new Set(refs.map((ref) => ref[1]))];
  return (/** @type {Member} */ { subassembly, route, task = "" }) =>
    (words.has(task) && ids.has(idOf(["task", task, route]))) ||
    (words.has(subassembly) &&
      (ids.has(idOf(["route", subassembly, route])) || ids.has(idOf(["subassembly", subassembly]))));
}

/** @param {Scene} scene @param {Ref[]} refs @param {(task: SceneTask) => Partial<SceneTask>} change @returns {Scene} */
function withTasks(scene, refs, change) {
  const isChanged = coveredBy(refs);
  return { ...scene, tasks: scene.tasks.map((task) => (isChanged(task) ? { ...task, ...change(task) } : task)) };
}

/** @param {Scene} scene @param {(route: SceneRoute, member: Member) => Partial<SceneRoute>} change @returns {Scene} */
function withRoutes(scene, change) {
  const subassemblies = scene.subassemblies.map((box) => ({
    ...box,
    routes: box.routes.map((route) => ({ ...route, ...change(route, { subassembly: box.name, route: route.name }) })),
  }));
  return { ...scene, subassemblies };
}

/** Gives every route the position that it needs if it loses its tasks. @param {Scene} scene */
function anchored(scene) {
  const inRoutes = scene.tasks.filter((task) => task.route).reverse();
  const places = new Map(inRoutes.map((task) => [idOf([task.subassembly, task.route]), task.position]));
  return withRoutes(scene, ({ position }, { subassembly, route }) => ({
    position: places.get(idOf([subassembly, route])) ?? position,
  }));
}

/** The indices of a task, or of a box's first or last tasks. @param {Scene} scene @param {Ref} ref @param {"first" | "last"} side */
function outerTasks(scene, ref, side) {
  const isInside = coveredBy([ref]);
  const inside = new Set(scene.tasks.flatMap((task, index) => (isInside(task) ? [index] : [])));
  const inner = scene.arcs.filter(([from, to]) => inside.has(from) && inside.has(to));
  for (const [from, to] of inner) inside.delete(side === "first" ? to : from);
  return [...inside];
}
