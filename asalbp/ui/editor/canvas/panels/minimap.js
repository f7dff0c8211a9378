// A small map of the whole drawing, shown while some of it is out of sight. Pressing on it moves the view.
import { centreOf, overlaps } from "../../../../views/graph/drawing/geometry.js";
import { contextOf, newCanvas } from "../view/surface.js";

/** @import {Rect} from "../../../../views/graph/drawing/geometry.js" */
/** @import {Editor} from "../editor.js" */

const [MAP_WIDTH, MAP_HEIGHT, MAP_MARGIN, MAP_DENSITY] = [180, 76, 6, 2];

/** @param {Editor} editor @returns {HTMLElement} */
export function minimap(editor) {
  const { camera, root, stage } = editor;
  const size = { width: MAP_WIDTH * MAP_DENSITY, height: MAP_HEIGHT * MAP_DENSITY };
  const map = newCanvas("canvas.minimap", { ...size, hidden: "", "aria-hidden": "true" });
  const context = contextOf(map);
  let [scale, x, y] = [1, 0, 0];

  /** @param {Rect} rect @param {string} colour */
  const fill = ({ left, top, right, bottom }, colour) => {
    context.fillStyle = colour;
    context.fillRect(
      x + left * scale,
      y + top * scale,
      Math.max((right - left) * scale, 0.7),
      Math.max((bottom - top) * scale, 0.7),
    );
  };

  root.addEventListener("painted", () => {
    const { bounds, tasks, routes, subassemblies } = editor.drawing;
    const { view } = camera;
    map.hidden = tasks.every((task) => overlaps(task.rect, view));
    if (map.hidden || !bounds) return;
    scale = Math.min(
      (MAP_WIDTH - 2 * MAP_MARGIN) / (bounds.right - bounds.left),
      (MAP_HEIGHT - 2 * MAP_MARGIN) / (bounds.bottom - bounds.top),
    );
    [x, y] = [MAP_WIDTH / 2 - centreOf(bounds)[0] * scale, MAP_HEIGHT / 2 - centreOf(bounds)[1] * scale];
    context.setTransform(MAP_DENSITY, 0, 0, MAP_DENSITY, 0, 0);
    context.clearRect(0, 0, MAP_WIDTH, MAP_HEIGHT);
    fill(view, `${stage.ink.accent}30`);
    for (const route of routes) fill(route.rect, `${route.colour}90`);
    for (const task of tasks) if (!task.home) fill(task.rect, stage.ink.arc);
    for (const box of subassemblies) if (box.collapsed) fill(box.rect, stage.ink.arc);
  });

  const steer = (/** @type {PointerEvent} */ event) =>
    event.buttons && camera.centreOn([(event.offsetX - x) / scale, (event.offsetY - y) / scale]);
  map.addEventListener("pointermove", (event) => map.hasPointerCapture(event.pointerId) && steer(event));
  map.addEventListener("pointerdown", (event) => {
    map.setPointerCapture(event.pointerId);
    steer(event);
  });
  return map;
}
