// Canvas elements, with their types.
import { element } from "../../../shared/component/dom.js";

/** @param {string} [tag] with its classes @param {Record<string, string | number>} [attributes] */
export function newCanvas(tag = "canvas", attributes = {}) {
  return /** @type {HTMLCanvasElement} */ (element(tag, attributes));
}

/** @param {HTMLCanvasElement} canvas */
export function contextOf(canvas) {
  return /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
}
