// A small map of the whole drawing, shown while some of it is out of sight. Pressing on it moves the view.
import { centreOf, overlaps } from "../../../views/graph/drawing/geometry.js";
import { element } from "../../shared/dom.js";

const [MAP_WIDTH, MAP_HEIGHT, MAP_MARGIN, MAP_DENSITY] = [180, 76, 6, 2];

/** @param {Editor} editor @returns {HTMLElement} */
export function minimap(editor) {
  const { camera, root, stage } = editor;
  const size = { width: MAP_WIDTH * MAP_DENSITY, height: MAP_HEIGHT * MAP_DENSITY };
  const map = element("canvas.minimap", { ...size, hidden: "", "aria-hidden": "true" });
  const context = map.getContext("2d");
  let [scale, x, y] = [1, 0, 0];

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
    const { bounds, tasks, routes } = editor.drawing;
    const { view } = camera;
    map.hidden = tasks.every((task) => overlaps(task.rect, view));
    if (map.hidden) return;
    scale = Math.min(
      (MAP_WIDTH - 2 * MAP_MARGIN) / (bounds.right - bounds.left),
      (MAP_HEIGHT - 2 * MAP_MARGIN) / (bounds.bottom - bounds.top),
    );
    [x, y] = [MAP_WIDTH / 2 - centreOf(bounds)[0] * scale, MAP_HEIGHT / 2 - centreOf(bounds)[1] * scale];
    context.setTransform(MAP_DENSITY, 0, 0, MAP_DENSITY, 0, 0);
    context.clearRect(0, 0, MAP_WIDTH, MAP_HEIGHT);
    fill(view, `${stage.ink.accent}30`);
    routes.forEach((route) => fill(route.rect, `${route.colour}90`));
    tasks.forEach((task) => task.home || fill(task.rect, stage.ink.arc));
  });

  const steer = (event) => event.buttons && camera.centreOn([(event.offsetX - x) / scale, (event.offsetY - y) / scale]);
  map.addEventListener("pointermove", (event) => map.hasPointerCapture(event.pointerId) && steer(event));
  map.addEventListener("pointerdown", (event) => {
    map.setPointerCapture(event.pointerId);
    steer(event);
  });
  return map;
}
