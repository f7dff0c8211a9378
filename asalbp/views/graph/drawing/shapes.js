// A scene (../scene.py) turned into shapes with places.
import {
  ARROW_LENGTH,
  boxAround,
  centreOf,
  curveThrough,
  enclosing,
  grouped,
  grown,
  pairCurve,
  spanning,
  taskRect,
} from "./geometry.js";

/** @import {Curve, Point, Rect, Sizes} from "./geometry.js" */

/**
 * @typedef {{task: string, route: string, subassembly: string, time: string, name: string, position: Point,
 *   station?: number, badge?: string, notes?: string[]}} SceneTask
 * @typedef {{name: string, colour: string, work: string, position: Point | null, chosen?: boolean | null}} SceneRoute
 * @typedef {{name: string, routes: SceneRoute[], collapsed?: boolean}} SceneBox
 * @typedef {[from: number, to: number, bends: Point[], boxEnds?: number]} SceneArc
 * @typedef {[kind: "together" | "apart", task: string, route: string, task: string, route: string]} ScenePair
 * @typedef {{tasks: SceneTask[], arcs: SceneArc[], subassemblies: SceneBox[], pairs?: ScenePair[], unit: string,
 *   sizes: Sizes}} Scene
 */

/**
 * A shape's `ref` is how Python names it, and its `id` is that as text. An arc that is drawn to or from a box stands
 * for several `members`, and its ref has four words for each.
 * @typedef {{id: string, ref: string[], rect: Rect, faded: boolean}} Placed
 * @typedef {Placed & SceneTask & {kind: "task", home?: Route}} Task
 * @typedef {Placed & SceneRoute & {kind: "route", tasks: Task[], box: Box}} Route
 * @typedef {Placed & {kind: "subassembly", name: string, routes: Route[], collapsed: boolean}} Box
 * @typedef {Placed & {kind: "arc", from: Task | Box, to: Task | Box, curve: Curve, members: [Task, Task][]}} Arc
 * @typedef {Placed & {kind: "pair", from: Task | Box, to: Task | Box, curve: Curve}} Pair
 * @typedef {Task | Route | Box | Arc | Pair} Shape
 */

/**
 * The lists of shapes leave out what is inside a collapsed box. `precedences` has every arc of the graph.
 * @typedef {{tasks: Task[], routes: Route[], subassemblies: Box[], arcs: Arc[], pairs: Pair[],
 *   precedences: [Task, Task][], byId: Map<string, Shape>, bounds: Rect | null, isRestricted: boolean, unit: string,
 *   sizes: Sizes}} Drawing
 */

const [FROM_BOX, TO_BOX] = [1, 2];
const PAIR_INSETS = { together: 8, apart: 18 };

// A drawing that fits only below the first zoom opens at its beginning, at the second.
export const SMALLEST_OPENING_ZOOM = 0.3;
export const READABLE_ZOOM = 0.42;

/** @param {string[]} ref */
export function idOf(ref) {
  return JSON.stringify(ref);
}

/** @param {{task: string, route: string}} task */
export function taskRef({ task, route }) {
  return ["task", task, route];
}

/** @param {Scene} scene @returns {Drawing} */
export function drawingOf(scene, { restrictions = true } = {}) {
  const { sizes, unit } = scene;
  /** @type {Task[]} */
  const everyTask = scene.tasks.map((task) => ({
    ...task,
    ...placed(taskRef(task), taskRect(task.position, sizes)),
    kind: "task",
    badge: restrictions ? task.badge : "",
  }));
  const members = grouped(everyTask, (task) => task.route && idOf(["route", task.subassembly, task.route]));
  const subassemblies = scene.subassemblies.map((box) => boxShape(box, members, sizes));
  const tasks = everyTask.filter((task) => !task.home?.box.collapsed);
  const routes = subassemblies.flatMap((box) => (box.collapsed ? [] : box.routes));
  const arcs = arcShapes(scene.arcs, everyTask);
  const pairs = restrictions && scene.pairs?.length ? pairShapes(scene.pairs, everyTask) : [];
  const shapes = [...tasks, ...routes, ...subassemblies, ...arcs, ...pairs];
  return {
    tasks,
    routes,
    subassemblies,
    arcs,
    pairs,
    precedences: scene.arcs.map(([from, to]) => [everyTask[from], everyTask[to]]),
    byId: new Map(shapes.map((shape) => [shape.id, shape])),
    bounds: shapes.length ? enclosing(shapes.map((shape) => shape.rect)) : null,
    isRestricted: Boolean(scene.pairs?.length) || scene.tasks.some((task) => task.badge),
    unit,
    sizes,
  };
}

/** The middle height of the tasks within `reach` of the left end. @param {Drawing} drawing @param {number} reach */
export function firstLevel({ tasks, bounds }, reach) {
  if (!bounds) return 0;
  const inReach = tasks.filter(({ rect }) => rect.left < bounds.left + reach);
  const levels = (inReach.length ? inReach : tasks).map(({ position }) => position[1]).sort((a, b) => a - b);
  return levels[levels.length >> 1] ?? centreOf(bounds)[1];
}

/** @param {string[]} ref @param {Rect} rect @returns {Placed} */
function placed(ref, rect, faded = false) {
  return { id: idOf(ref), ref, rect, faded };
}

/** @param {SceneBox} sceneBox @param {Map<string, Task[]>} members by route @param {Sizes} sizes @returns {Box} */
function boxShape({ name, routes, collapsed = false }, members, sizes) {
  const refs = routes.map((route) => ["route", name, route.name]);
  const tasks = refs.map((ref) => members.get(idOf(ref)) ?? []);
  const rects = routes.map(({ position }, place) => {
    const inside = tasks[place].map((task) => task.rect);
    return boxAround(inside.length ? inside : [taskRect(position ?? [0, 0], sizes)], sizes);
  });
  widenIfStacked(rects);
  const open = boxAround(rects, sizes);
  const rect = collapsed ? grown(taskRect(centreOf(open), sizes), sizes.padding) : open;
  /** @type {Box} */
  const box = { ...placed(["subassembly", name], rect), kind: "subassembly", name, collapsed, routes: [] };
  box.routes = routes.map((route, place) => ({
    ...route,
    ...placed(refs[place], rects[place], route.chosen === false),
    kind: "route",
    tasks: tasks[place],
    box,
  }));
  for (const home of box.routes) for (const task of home.tasks) Object.assign(task, { home, faded: home.faded });
  return box;
}

/** @param {Rect[]} rects */
function widenIfStacked(rects) {
  const stack = [...rects].sort((a, b) => a.top - b.top);
  if (stack.every((rect, place) => !place || stack[place - 1].bottom <= rect.top)) {
    const { left, right } = enclosing(rects);
    for (const rect of rects) Object.assign(rect, { left, right });
  }
}

/** Where a line to the task ends. @param {Task} task @returns {Task | Box} */
function lineEnd(task, isAtBox = false) {
  const box = task.home?.box;
  return box && (isAtBox || box.collapsed) ? box : task;
}

/** @param {SceneArc[]} arcs @param {Task[]} tasks @returns {Arc[]} */
function arcShapes(arcs, tasks) {
  const ends = arcs.map(([first, second, bends, boxEnds = 0]) => ({
    from: lineEnd(tasks[first], Boolean(boxEnds & FROM_BOX)),
    to: lineEnd(tasks[second], Boolean(boxEnds & TO_BOX)),
    bends,
    member: /** @type {[Task, Task]} */ ([tasks[first], tasks[second]]),
  }));
  const bundles = grouped(
    ends.filter(({ from, to }) => from !== to),
    ({ from, to }) => from.id + to.id,
  );
  return [...bundles.values()].map((bundle) => {
    const { from, to, bends } = bundle[0];
    const members = bundle.map(({ member }) => member);
    const curve = curveThrough([
      [from.rect.right, centreOf(from.rect)[1]],
      ...bends,
      [to.rect.left - ARROW_LENGTH, centreOf(to.rect)[1]],
    ]);
    const ref = ["arc", ...members.flatMap(([a, b]) => [a.task, a.route, b.task, b.route])];
    const isFaded = members.every(([a, b]) => a.faded || b.faded);
    return { ...placed(ref, spanning(curve.flat()), isFaded), kind: "arc", from, to, curve, members };
  });
}

/** A pair whose task a gesture has just removed is left out. @param {ScenePair[]} pairs @param {Task[]} tasks */
function pairShapes(pairs, tasks) {
  const named = new Map(tasks.map((task) => [task.id, task]));
  return pairs.flatMap((ref) => {
    const [first, second] = [1, 3].map((place) => named.get(idOf(["task", ref[place], ref[place + 1]])));
    if (!first || !second || lineEnd(first) === lineEnd(second)) return [];
    const [from, to] = [lineEnd(first), lineEnd(second)];
    const curve = pairCurve(from.rect, to.rect, PAIR_INSETS[ref[0]]);
    /** @type {Pair} */
    const pair = { ...placed(ref, spanning(curve[0]), first.faded || second.faded), kind: "pair", from, to, curve };
    return [pair];
  });
}
