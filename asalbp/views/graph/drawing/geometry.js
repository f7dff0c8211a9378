// A scene (views/scene.py) turned into shapes with places. The boxes follow layout/geometry.py.

/**
 * @typedef {[number, number]} Point
 * @typedef {{left: number, top: number, right: number, bottom: number}} Rect
 * @typedef {{task: string, route: string, subassembly: string, time: string, name: string, position: Point,
 *   station?: number}} SceneTask
 * @typedef {{name: string, colour: string, work: string, position: Point | null, chosen?: boolean | null}} SceneRoute
 * @typedef {{tasks: SceneTask[], arcs: [number, number, Point[]][], unit: string, sizes: Record<string, number>,
 *   subassemblies: {name: string, routes: SceneRoute[]}[]}} Scene
 *
 * A shape's `ref` is how Python names it, and its `id` is that as text.
 * @typedef {{kind: "task" | "route" | "subassembly" | "arc", id: string, ref: string[], rect: Rect,
 *   faded: boolean} & Record<string, any>} Shape
 * @typedef {{tasks: Shape[], routes: Shape[], subassemblies: Shape[], arcs: Shape[], byId: Map<string, Shape>,
 *   bounds: Rect | null, unit: string, sizes: Record<string, number>}} Drawing
 */

/** @param {Point} centre @returns {Rect} */
export function taskRect([x, y], { taskWidth, taskHeight }) {
  return { left: x - taskWidth / 2, top: y - taskHeight / 2, right: x + taskWidth / 2, bottom: y + taskHeight / 2 };
}

/** @param {Rect[]} rects @returns {Rect} */
export function enclosing(rects) {
  return rects.reduce((a, b) => ({
    left: Math.min(a.left, b.left),
    top: Math.min(a.top, b.top),
    right: Math.max(a.right, b.right),
    bottom: Math.max(a.bottom, b.bottom),
  }));
}

/** @param {Point[]} points @returns {Rect} */
export function spanning(points) {
  return enclosing(points.map(([x, y]) => ({ left: x, top: y, right: x, bottom: y })));
}

/** @param {Rect} rect @returns {Rect} */
export function grown({ left, top, right, bottom }, dx, dy = dx) {
  return { left: left - dx, top: top - dy, right: right + dx, bottom: bottom + dy };
}

/** @param {Rect} a @param {Rect} b */
export function overlaps(a, b) {
  return a.left <= b.right && b.left <= a.right && a.top <= b.bottom && b.top <= a.bottom;
}

/** @param {Rect} rect @returns {Point} */
export function centreOf(rect) {
  return [(rect.left + rect.right) / 2, (rect.top + rect.bottom) / 2];
}

/** @template Item, Key @param {Item[]} items @param {(item: Item) => Key} keyOf @returns {Map<Key, Item[]>} */
export function grouped(items, keyOf) {
  const groups = new Map();
  for (const item of items) {
    const key = keyOf(item);
    if (groups.has(key)) groups.get(key).push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/** @param {string[]} ref */
export function idOf(ref) {
  return JSON.stringify(ref);
}

/** @param {{task: string, route: string}} task */
export function taskRef({ task, route }) {
  return ["task", task, route];
}

/**
 * The Bézier pieces of an arc that leaves and arrives level: four points each.
 * @param {Point[]} points @returns {Point[][]}
 */
export function curveThrough(points) {
  return points.slice(1).map(([x2, y2], place) => {
    const [x1, y1] = points[place];
    const reach =
      x2 >= x1 ? Math.max((x2 - x1) / 2, Math.min(Math.abs(y2 - y1) / 2, 22)) : Math.min(40 + (x1 - x2) / 4, 160);
    const sag = x2 >= x1 ? 0 : Math.max(0, 110 - Math.abs(y2 - y1)); // An arc that runs back must not hide in its row.
    return [
      [x1, y1],
      [x1 + reach, y1 + sag],
      [x2 - reach, y2 + sag],
      [x2, y2],
    ];
  });
}

/** @param {Scene} scene @returns {Drawing} */
export function drawingOf(scene) {
  const { sizes } = scene;
  const shape = (ref, fields) => ({ kind: ref[0], ref, id: idOf(ref), faded: false, ...fields });
  const tasks = scene.tasks.map((task) => shape(taskRef(task), { ...task, rect: taskRect(task.position, sizes) }));
  const members = grouped(tasks, (task) => task.route && idOf(["route", task.subassembly, task.route]));
  const subassemblies = scene.subassemblies.map(({ name, routes: sceneRoutes }) => {
    const routes = sceneRoutes.map((sceneRoute) => {
      const route = shape(["route", name, sceneRoute.name], { ...sceneRoute, faded: sceneRoute.chosen === false });
      route.tasks = members.get(route.id) ?? [];
      route.tasks.forEach((task) => Object.assign(task, { home: route, faded: route.faded }));
      route.rect = boxAround(
        route.tasks.length ? route.tasks.map((task) => task.rect) : [taskRect(route.position, sizes)],
        sizes,
      );
      return route;
    });
    widenIfStacked(routes.map((route) => route.rect));
    const box = shape(["subassembly", name], {
      name,
      routes,
      rect: boxAround(
        routes.map((route) => route.rect),
        sizes,
      ),
    });
    routes.forEach((route) => (route.box = box));
    return box;
  });
  const arcs = scene.arcs.map(([first, second, bends]) => {
    const [from, to] = [tasks[first], tasks[second]];
    const curve = curveThrough([[from.rect.right, from.position[1]], ...bends, [to.rect.left - 7, to.position[1]]]);
    const ref = ["arc", from.task, from.route, to.task, to.route];
    return shape(ref, { from, to, curve, rect: spanning(curve.flat()), faded: from.faded || to.faded });
  });
  const routes = subassemblies.flatMap((box) => box.routes);
  const shapes = [...tasks, ...routes, ...subassemblies, ...arcs];
  const bounds = shapes.length ? enclosing(shapes.map((each) => each.rect)) : null;
  return {
    tasks,
    routes,
    subassemblies,
    arcs,
    bounds,
    sizes,
    unit: scene.unit,
    byId: new Map(shapes.map((each) => [each.id, each])),
  };
}

/** @param {Rect[]} rects @returns {Rect} */
function boxAround(rects, { padding, labelHeight }) {
  const box = grown(enclosing(rects), padding);
  return { ...box, top: box.top - labelHeight };
}

/** @param {Rect[]} rects */
function widenIfStacked(rects) {
  const stack = [...rects].sort((a, b) => a.top - b.top);
  if (stack.every((rect, place) => !place || stack[place - 1].bottom <= rect.top)) {
    const { left, right } = enclosing(rects);
    rects.forEach((rect) => Object.assign(rect, { left, right }));
  }
}

// A drawing that fits only below the first zoom opens at its beginning, at the second.
export const SMALLEST_OPENING_ZOOM = 0.3;
export const READABLE_ZOOM = 0.42;

/** The middle height of the tasks within `reach` of the drawing's left end. @param {Drawing} drawing @param {number} reach */
export function firstLevel({ tasks, bounds }, reach) {
  const inReach = tasks.filter(({ rect }) => rect.left < bounds.left + reach);
  const levels = (inReach.length ? inReach : tasks).map(({ position }) => position[1]).sort((a, b) => a - b);
  return levels[levels.length >> 1] ?? centreOf(bounds)[1];
}
