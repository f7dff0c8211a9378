// Which part of the drawing is on the screen. Screen points are CSS pixels from the canvas's top left corner.
import { centreOf } from "../../../../views/graph/drawing/geometry.js";
import { firstLevel, READABLE_ZOOM, SMALLEST_OPENING_ZOOM } from "../../../../views/graph/drawing/shapes.js";

/** @import {Point, Rect} from "../../../../views/graph/drawing/geometry.js" */
/** @import {Drawing} from "../../../../views/graph/drawing/shapes.js" */

const [SMALLEST_ZOOM, LARGEST_ZOOM] = [0.001, 3];
const MARGINS = { left: 20, top: 66, right: 20, bottom: 52 }; // clear of the toolbars

export class Camera {
  x = 0;
  y = 0;
  scale = 1;
  width = 0;
  height = 0;
  /** Whether the view is still the one that `open` chose, and so may follow the drawing and the window. */
  isUntouched = true;

  /** @param {() => void} onChange */
  constructor(onChange) {
    this.onChange = onChange;
  }

  /** @param {Point} point @returns {Point} */
  toWorld([x, y]) {
    return [(x - this.x) / this.scale, (y - this.y) / this.scale];
  }

  /** @param {Point} point @returns {Point} */
  toScreen([x, y]) {
    return [x * this.scale + this.x, y * this.scale + this.y];
  }

  /** @returns {Rect} */
  get view() {
    const [[left, top], [right, bottom]] = [this.toWorld([0, 0]), this.toWorld([this.width, this.height])];
    return { left, top, right, bottom };
  }

  /** @param {number} dx @param {number} dy */
  pan(dx, dy) {
    Object.assign(this, { x: this.x + dx, y: this.y + dy, isUntouched: false });
    this.onChange();
  }

  /** @param {number} factor @param {Point} still the screen point that stays where it is */
  zoom(factor, still = [this.width / 2, this.height / 2]) {
    const point = this.toWorld(still);
    this.scale = Math.min(Math.max(this.scale * factor, SMALLEST_ZOOM), LARGEST_ZOOM);
    this.#put(point, still);
  }

  /** @param {Rect | null} rect */
  fit(rect) {
    const [across, down] = [this.width - MARGINS.left - MARGINS.right, this.height - MARGINS.top - MARGINS.bottom];
    if (across <= 0 || down <= 0) return;
    this.scale = rect
      ? Math.max(Math.min(1.1, across / (rect.right - rect.left), down / (rect.bottom - rect.top)), SMALLEST_ZOOM)
      : 1;
    this.#put(rect ? centreOf(rect) : [0, 0], [MARGINS.left + across / 2, MARGINS.top + down / 2]);
  }

  /** The whole drawing if it can still be read so, and otherwise its beginning. @param {Drawing} drawing */
  open(drawing) {
    this.fit(drawing.bounds);
    if (this.scale < SMALLEST_OPENING_ZOOM && drawing.bounds) {
      /** @type {Point} */
      const start = [drawing.bounds.left, firstLevel(drawing, this.width / READABLE_ZOOM)];
      this.scale = READABLE_ZOOM;
      this.#put(start, [MARGINS.left, this.height / 2]);
    }
    this.isUntouched = true;
  }

  /** @param {Point} point */
  centreOn(point) {
    this.#put(point, [this.width / 2, this.height / 2]);
  }

  /** Go to a place, near enough to read. @param {Rect} rect */
  visit(rect) {
    this.scale = Math.max(this.scale, 0.9);
    this.centreOn(centreOf(rect));
  }

  /** Bring a part of the drawing into view, zooming only if it would be too large or too small. @param {Rect} rect */
  show(rect) {
    if (this.scale < READABLE_ZOOM || (rect.right - rect.left) * this.scale > this.width) this.fit(rect);
    else this.reveal(rect);
  }

  /** Pan just far enough to show the rect. @param {Rect} rect */
  reveal(rect) {
    const [[left, top], [right, bottom]] = [
      this.toScreen([rect.left, rect.top]),
      this.toScreen([rect.right, rect.bottom]),
    ];
    const dx = Math.max(MARGINS.left - left, Math.min(0, this.width - MARGINS.right - right));
    const dy = Math.max(MARGINS.top - top, Math.min(0, this.height - MARGINS.bottom - bottom));
    if (dx || dy) this.pan(dx, dy);
  }

  /** @param {Point} point @param {Point} screen where it is to be */
  #put(point, screen) {
    const [x, y] = this.toScreen(point);
    this.pan(screen[0] - x, screen[1] - y);
  }
}
