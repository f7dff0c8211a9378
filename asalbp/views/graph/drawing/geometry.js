// Rects and curves. project/layout/geometry.py has the same in Python, and a test holds the two together.

/**
 * @typedef {[number, number]} Point
 * @typedef {{left: number, top: number, right: number, bottom: number}} Rect
 * @typedef {Point[][]} Curve Bézier pieces of four points each
 * @typedef {{taskWidth: number, taskHeight: number, columnGap: number, padding: number, labelHeight: number}} Sizes
 */

/** An arc's line stops this far before its target, and the arrowhead covers the rest. */
export const ARROW_LENGTH = 7;

/** @param {Point} centre @param {Sizes} sizes @returns {Rect} */
export function taskRect([x, y], { taskWidth, taskHeight }) {
  return { left: x - taskWidth / 2, top: y - taskHeight / 2, right: x + taskWidth / 2, bottom: y + taskHeight / 2 };
}

/** @param {Rect[]} rects @returns {Rect} */
export function enclosing(rects) {
  let { left, top, right, bottom } = rects[0];
  for (const rect of rects) {
    left = Math.min(left, rect.left);
    top = Math.min(top, rect.top);
    right = Math.max(right, rect.right);
    bottom = Math.max(bottom, rect.bottom);
  }
  return { left, top, right, bottom };
}

/** @param {Point[]} points @returns {Rect} */
export function spanning(points) {
  return enclosing(points.map(([x, y]) => ({ left: x, top: y, right: x, bottom: y })));
}

/** @param {Rect} rect @param {number} dx @returns {Rect} */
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

/** A dashed box, with room for its label. @param {Rect[]} rects @param {Sizes} sizes @returns {Rect} */
export function boxAround(rects, { padding, labelHeight }) {
  const box = grown(enclosing(rects), padding);
  return { ...box, top: box.top - labelHeight };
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

/** The curve of an arc, which passes each point level. @param {Point[]} points @returns {Curve} */
export function curveThrough(points) {
  return points.slice(1).map(([x2, y2], place) => {
    const [x1, y1] = points[place];
    const reach = x2 >= x1 ? (x2 - x1) / 2 : Math.min(40 + (x1 - x2) / 4, 160);
    const sag = x2 >= x1 ? 0 : Math.max(0, 110 - Math.abs(y2 - y1)); // An arc that runs back must not hide in its row.
    return [
      [x1, y1],
      [x1 + reach, y1 + sag],
      [x2 - reach, y2 + sag],
      [x2, y2],
    ];
  });
}

/**
 * The line between tasks that are kept together or apart. It uses their tops and bottoms, which arcs never do.
 * @param {Rect} a @param {Rect} b @param {number} inset from the side of each @returns {Curve}
 */
export function pairCurve(a, b, inset) {
  const [upper, lower] = a.top <= b.top ? [a, b] : [b, a];
  const x1 = lower.right < upper.left ? upper.left + inset : upper.right - inset;
  const x2 = lower.left > upper.right ? lower.left + inset : lower.right - inset;
  const isLevel = lower.top < upper.bottom + 16;
  const [y1, y2] = [upper.bottom, isLevel ? lower.bottom : lower.top];
  const bow = isLevel ? Math.min(30 + Math.abs(x2 - x1) / 12, 70) : (y2 - y1) / 2;
  return [
    [
      [x1, y1],
      [x1, (isLevel ? y2 : y1) + bow],
      [x2, isLevel ? y2 + bow : y2 - bow],
      [x2, y2],
    ],
  ];
}

/** @param {Point[]} piece a Bézier curve @param {number} t @returns {Point} */
export function pointAt([a, b, c, d], t) {
  const u = 1 - t;
  const [x, y] = [0, 1].map((axis) => u ** 3 * a[axis] + 3 * u * t * (u * b[axis] + t * c[axis]) + t ** 3 * d[axis]);
  return [x, y];
}

/**
 * Where a pair's = or ≠ goes: in the middle of a short line, and near both ends of a long one, whose middle may lie
 * among other tasks.
 * @param {Curve} curve @returns {Point[]}
 */
export function pairSigns([piece]) {
  const distance = (/** @type {Point} */ a, /** @type {Point} */ b) => Math.hypot(a[0] - b[0], a[1] - b[1]);
  if (distance(piece[0], piece[3]) < 140) return [pointAt(piece, 0.5)];
  const points = Array.from({ length: 65 }, (_, step) => pointAt(piece, step / 64));
  return [points, points.toReversed()].map((way) => way.find((point) => distance(point, way[0]) > 22) ?? way[0]);
}
