// What lies at a point of the drawing, and where a new task can go.
import { centreOf, grown, overlaps, spanning, taskRect } from "../../../views/graph/drawing/geometry.js";

const ARC_REACH = 6; // screen pixels

/** @param {Rect} rect @param {Point} point */
export function contains(rect, [x, y]) {
  return rect.left <= x && x <= rect.right && rect.top <= y && y <= rect.bottom;
}

/** The topmost of the shapes at a point. @param {Shape[]} shapes @param {Point} point */
export function topmost(shapes, point) {
  return shapes.findLast((shape) => contains(shape.rect, point)) ?? null;
}

/** @param {Drawing} drawing @param {Point} point @param {number} scale @returns {Shape | null} */
export function shapeAt(drawing, point, scale) {
  const box = topmost(drawing.routes, point) ?? topmost(drawing.subassemblies, point);
  const label = box && isOnLabel(drawing, box, point) ? box : null;
  return topmost(drawing.tasks, point) ?? label ?? arcAt(drawing, point, ARC_REACH / scale) ?? box;
}

/** @param {Drawing} drawing @param {Shape} box @param {Point} point */
export function isOnLabel({ sizes }, box, [, y]) {
  return y < box.rect.top + sizes.labelHeight + sizes.padding / 2;
}

/** @param {Shape} shape @returns {Point} */
export function handleOf({ rect }) {
  return [rect.right, centreOf(rect)[1]];
}

/** @param {Drawing} drawing @param {Point} point @param {number} reach */
function arcAt(drawing, point, reach) {
  const isNear = (piece) => contains(grown(spanning(piece), reach), point) && distanceTo(piece, point) <= reach;
  return drawing.arcs.findLast((arc) => contains(grown(arc.rect, reach), point) && arc.curve.some(isNear));
}

/** @param {Point[]} piece a Bézier curve @param {Point} point */
function distanceTo(piece, [x, y]) {
  const steps = Math.min(Math.ceil(Math.hypot(piece[3][0] - piece[0][0], piece[3][1] - piece[0][1]) / 3) + 4, 2000);
  let nearest = Infinity;
  for (let step = 0; step <= steps; step++) {
    const [t, u] = [step / steps, 1 - step / steps];
    const along = (axis) =>
      u ** 3 * piece[0][axis] + 3 * u * t * (u * piece[1][axis] + t * piece[2][axis]) + t ** 3 * piece[3][axis];
    nearest = Math.min(nearest, Math.hypot(along(0) - x, along(1) - y));
  }
  return nearest;
}

/**
 * The point drawn into line with the nearest tasks that are almost level with it or above it, and those tasks.
 * @param {Shape[]} tasks @param {Point} point @param {number} reach
 * @returns {{point: Point, guides: Shape[]}}
 */
export function aligned(tasks, point, reach) {
  const distance = ({ position }) => Math.hypot(position[0] - point[0], position[1] - point[1]);
  const guides = [0, 1].map((axis) => {
    const inLine = tasks.filter((task) => Math.abs(task.position[axis] - point[axis]) <= reach);
    return inLine.sort((a, b) => distance(a) - distance(b))[0];
  });
  return {
    point: point.map((value, axis) => guides[axis]?.position[axis] ?? Math.round(value)),
    guides: guides.filter(Boolean),
  };
}

/** The first place from the point downwards that covers no task, nor a box other than that of `home`. @param {Drawing} drawing */
export function freePlace(drawing, [x, y], home) {
  const others = [
    ...drawing.tasks.filter((task) => !home || task.home === home),
    ...(home ? [] : drawing.subassemblies),
  ];
  for (const { rect } of others.sort((a, b) => a.rect.top - b.rect.top)) {
    if (overlaps(grown(taskRect([x, y], drawing.sizes), 4), rect)) y = rect.bottom + 24 + drawing.sizes.taskHeight / 2;
  }
  return [Math.round(x), Math.round(y)];
}
