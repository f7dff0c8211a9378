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
 * @param {Rect} a @param {Rect} b @returns {Curve}
 */
export function pairCurve(a, b) {
  const [upper, lower] = a.top <= b.top ? [a, b] : [b, a];
  const x1 = lower.right < upper.left ? upper.left + 14 : upper.right - 14;
  const x2 = lower.left > upper.right ? lower.left + 14 : lower.right - 14;
  const isLevel = lower.top < upper.bottom + 16;
  const [y1, y2] = [upper.bottom, isLevel ? lower.bottom : lower.top];
  const bow = isLevel ? Math.min(20 + Math.abs(x2 - x1) / 12, 70) : (y2 - y1) / 2;
  return [
    [
      [x1, y1],
      [x1, (isLevel ? y2 : y1) + bow],
      [x2, isLevel ? y2 + bow : y2 - bow],
      [x2, y2],
    ],
  ];
}
