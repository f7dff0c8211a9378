// What a gesture will probably look like, shown until Python's scene arrives. Nothing here is ever saved.
import { idOf, taskRef } from "../../../views/graph/drawing/geometry.js";

const NEW_ROUTE_COLOUR = "#7d8898";

/** @param {Scene} scene @param {Gesture} gesture @returns {Scene} */
export function previewed(scene, gesture) {
  return PREVIEWS[gesture.kind]?.(scene, gesture) ?? scene;
}

/** @type {Record<string, (scene: Scene, gesture: Gesture) => Scene>} */
const PREVIEWS = {
  AddTask(scene, { task, time, name, position, home, after }) {
    const added = { task, time, name, position, ...dwelling(home) };
    const larger = { ...scene, tasks: [...scene.tasks, added] };
    return after ? PREVIEWS.Connect(larger, { source: after, target: taskRef(added) }) : larger;
  },

  ChangeTask: (scene, { ref, task, time, name }) => withTasks(scene, [ref], () => ({ task, time, name })),

  Connect(scene, { source, target }) {
    const arcs = ends(scene, source, "last").flatMap((from) =>
      ends(scene, target, "first").map((to) => [from, to, []]),
    );
    return { ...scene, arcs: [...scene.arcs, ...arcs] };
  },

  Move(scene, { refs, by }) {
    const isMoved = coveredBy(refs);
    const moved = withTasks(scene, refs, ({ position }) => ({ position: shifted(position, by) }));
    const place = (route, home) => route.position && (isMoved(home) ? shifted(route.position, by) : route.position);
    const arcs = scene.arcs.map(([from, to, bends]) => {
      if (!bends.length) return [from, to, bends];
      const count = isMoved(scene.tasks[from]) + isMoved(scene.tasks[to]);
      return [from, to, [bends, [], bends.map((bend) => shifted(bend, by))][count]];
    });
    return { ...withRoutes(moved, (route, home) => ({ position: place(route, home) })), arcs };
  },

  MoveInto: (scene, { refs, by, home }) =>
    withTasks(PREVIEWS.Move(anchored(scene), { refs, by }), refs, () => dwelling(home)),

  Delete(scene, { refs }) {
    const [isGone, cut] = [coveredBy(refs), new Set(refs.map(idOf))];
    const tasks = scene.tasks.filter((task) => !isGone(task));
    const place = new Map(tasks.map((task, index) => [task, index]));
    const arcs = scene.arcs
      .map(([from, to, bends]) => [scene.tasks[from], scene.tasks[to], bends])
      .filter(
        ([from, to]) =>
          place.has(from) && place.has(to) && !cut.has(idOf(["arc", from.task, from.route, to.task, to.route])),
      )
      .map(([from, to, bends]) => [place.get(from), place.get(to), bends]);
    const subassemblies = anchored(scene)
      .subassemblies.map(({ name, routes }) => ({
        name,
        routes: routes.filter((route) => !isGone({ subassembly: name, route: route.name })),
      }))
      .filter(({ routes }) => routes.length);
    return { ...scene, tasks, arcs, subassemblies };
  },

  MakeAlternatives(scene, { refs, subassembly, route }) {
    const box = { name: subassembly, routes: [{ name: route, colour: NEW_ROUTE_COLOUR, work: "", position: [0, 0] }] };
    return { ...withTasks(scene, refs, () => ({ subassembly, route })), subassemblies: [...scene.subassemblies, box] };
  },

  Rename(scene, { ref, name }) {
    const [kind, subassembly] = ref;
    const renamed = withTasks(scene, [ref], () => ({ [kind]: name }));
    if (kind === "route") return withRoutes(renamed, (route, home) => (coveredBy([ref])(home) ? { name } : {}));
    return {
      ...renamed,
      subassemblies: scene.subassemblies.map((box) => (box.name === subassembly ? { ...box, name } : box)),
    };
  },
};

/** @param {string[] | null} home */
function dwelling(home) {
  return { subassembly: home?.[1] ?? "", route: home?.[2] ?? "" };
}

/** @param {Point} point @param {Point} by @returns {Point} */
function shifted([x, y], [dx, dy]) {
  return [x + dx, y + dy];
}

/** A test of whether a task or a route is named by the refs, or lies in a box that is. @param {string[][]} refs */
function coveredBy(refs) {
  const ids = new Set(refs.map(idOf));
  const inBox = ({ subassembly, route }) =>
    ids.has(idOf(["route", subassembly, route])) || ids.has(idOf(["subassembly", subassembly]));
  return (thing) => ids.has(idOf(taskRef(thing))) || (thing.route !== "" && inBox(thing));
}

/** @param {Scene} scene @param {string[][]} refs @param {(task: SceneTask) => object} change @returns {Scene} */
function withTasks(scene, refs, change) {
  const isChanged = coveredBy(refs);
  return { ...scene, tasks: scene.tasks.map((task) => (isChanged(task) ? { ...task, ...change(task) } : task)) };
}

/** @param {Scene} scene @param {(route: SceneRoute, home: object) => object} change @returns {Scene} */
function withRoutes(scene, change) {
  const subassemblies = scene.subassemblies.map(({ name, routes }) => ({
    name,
    routes: routes.map((route) => ({ ...route, ...change(route, { subassembly: name, route: route.name }) })),
  }));
  return { ...scene, subassemblies };
}

/** Gives every route the position that it needs if it loses its tasks. @param {Scene} scene */
function anchored(scene) {
  const places = new Map(
    [...scene.tasks].reverse().map((task) => [idOf([task.subassembly, task.route]), task.position]),
  );
  return withRoutes(scene, (route, home) => ({
    position: places.get(idOf([home.subassembly, home.route])) ?? route.position,
  }));
}

/** The indices of a task, or of a box's first or last tasks. @param {Scene} scene @param {"first" | "last"} side */
function ends(scene, ref, side) {
  const isInside = coveredBy([ref]);
  const inside = new Set(scene.tasks.flatMap((task, index) => (isInside(task) ? [index] : [])));
  const inner = scene.arcs.filter(([from, to]) => inside.has(from) && inside.has(to));
  inner.forEach(([from, to]) => inside.delete(side === "first" ? to : from));
  return [...inside];
}
