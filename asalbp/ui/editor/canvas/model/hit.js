// What lies at a point of the drawing, and where a new task can go.
import {
  ARROW_LENGTH,
  centreOf,
  curveThrough,
  grown,
  overlaps,
  spanning,
  taskRect,
} from "../../../../views/graph/drawing/geometry.js";

/** @import {Point, Rect} from "../../../../views/graph/drawing/geometry.js" */
/** @import {Arc, Drawing, Pair, Route, Shape} from "../../../../views/graph/drawing/shapes.js" */
/** @import {End} from "./parts.js" */

const ARC_REACH = 6; // screen pixels

/** @param {Rect} rect @param {Point} point */
export function contains(rect, [x, y]) {
  return rect.left <= x && x <= rect.right && rect.top <= y && y <= rect.bottom;
}

/** The topmost of the shapes at a point. @template {Shape} Kind @param {Kind[]} shapes @param {Point} point */
export function topmost(shapes, point) {
  return shapes.findLast((shape) => contains(shape.rect, point)) ?? null;
}

/** @param {Drawing} drawing @param {Point} point @param {number} scale @returns {Shape | null} */
export function shapeAt(drawing, point, scale) {
  const box = topmost(drawing.routes, point) ?? topmost(drawing.subassemblies, point);
  const label = box && isOnLabel(drawing, box, point) ? box : null;
  const line = [...drawing.arcs, ...drawing.pairs].findLast((each) => passes(each, point, ARC_REACH / scale));
  return topmost(drawing.tasks, point) ?? label ?? line ?? box;
}

/** @param {Drawing} drawing @param {Shape} box @param {Point} point */
export function isOnLabel({ sizes }, box, [, y]) {
  return y < box.rect.top + sizes.labelHeight + sizes.padding / 2;
}

/** @param {Shape} shape @returns {Point} */
export function handleOf({ rect }) {
  return [rect.right, centreOf(rect)[1]];
}

/** The curve of an arc that is not made yet. @param {End} source @param {Rect} target */
export function arcTo(source, target) {
  return curveThrough([handleOf(source), [target.left - ARROW_LENGTH, centreOf(target)[1]]]);
}

/** @param {Drawing} drawing @param {Point} point @param {number} reach */
export function arcsAt(drawing, point, reach) {
  return drawing.arcs.filter((arc) => passes(arc, point, reach));
}

/** @param {Arc | Pair} line @param {Point} point @param {number} reach */
function passes({ rect, curve }, point, reach) {
  const isNear = (/** @type {Point[]} */ piece) =>
    contains(grown(spanning(piece), reach), point) && distanceTo(piece, point) <= reach;
  return contains(grown(rect, reach), point) && curve.some(isNear);
}

/** @param {Point[]} piece a Bézier curve @param {Point} point */
function distanceTo(piece, [x, y]) {
  const steps = Math.min(Math.ceil(Math.hypot(piece[3][0] - piece[0][0], piece[3][1] - piece[0][1]) / 3) + 4, 2000);
  let nearest = Infinity;
  for (let step = 0; step <= steps; step++) {
    const [t, u] = [step / steps, 1 - step / steps];
    const along = (/** @type {number} */ axis) =>
      u ** 3 * piece[0][axis] + 3 * u * t * (u * piece[1][axis] + t * piece[2][axis]) + t ** 3 * piece[3][axis];
    nearest = Math.min(nearest, Math.hypot(along(0) - x, along(1) - y));
  }
  return nearest;
}

/**
 * The point drawn into line with the nearest tasks that are almost level with it or above it, and those tasks.
 * @param {{position: Point}[]} tasks @param {Point} point @param {number} reach
 * @returns {{point: Point, guides: {position: Point}[]}}
 */
export function aligned(tasks, point, reach) {
  const distance = (/** @type {{position: Point}} */ { position }) =>
    Math.hypot(position[0] - point[0], position[1] - point[1]);
  const guides = [0, 1].map((axis) => {
    const inLine = tasks.filter((task) => Math.abs(task.position[axis] - point[axis]) <= reach);
    return inLine.sort((a, b) => distance(a) - distance(b))[0];
  });
  return {
    point: [guides[0]?.position[0] ?? Math.round(point[0]), guides[1]?.position[1] ?? Math.round(point[1])],
    guides: guides.filter(Boolean),
  };
}

/** One column to the right. @param {Drawing} drawing @param {End} source @returns {Point} */
export function placeAfter({ sizes }, source) {
  const [x, y] = handleOf(source);
  return [x + sizes.columnGap + sizes.taskWidth / 2, y];
}

/**
 * The first place from the point downwards that covers no task, nor a box other than that of `home`.
 * @param {Drawing} drawing @param {Point} point @param {Route | null} home @returns {Point}
 */
export function freePlace(drawing, [x, y], home) {
  const others = [
    ...drawing.tasks.filter((task) => !home || task.home?.id === home.id),
    ...(home ? [] : drawing.subassemblies),
  ];
  for (const { rect } of others.sort((a, b) => a.rect.top - b.rect.top)) {
    if (overlaps(grown(taskRect([x, y], drawing.sizes), 4), rect)) y = rect.bottom + 24 + drawing.sizes.taskHeight / 2;
  }
  return [Math.round(x), Math.round(y)];
}
