// Drags that change no graph: panning, and the rubber band.
import { paintRect } from "../../../../views/graph/drawing/brush.js";
import { overlaps, spanning } from "../../../../views/graph/drawing/geometry.js";
import { contains } from "../model/hit.js";

/** @import {Point, Rect} from "../../../../views/graph/drawing/geometry.js" */
/** @import {Shape} from "../../../../views/graph/drawing/shapes.js" */
/** @import {Drag, Editor} from "../editor.js" */

/** @param {Editor} editor @param {Point} last @returns {Drag} */
export function panDrag({ camera }, last) {
  return {
    holdsView: true,
    move(_, screen) {
      camera.pan(screen[0] - last[0], screen[1] - last[1]);
      last = screen;
    },
  };
}

/**
 * Selects the tasks that it touches and the boxes that it encloses. As a click, it adds or removes `pressed`.
 * @param {Editor} editor @param {Point} corner @param {boolean} adds @param {Shape | null} pressed @returns {Drag}
 */
export function bandDrag(editor, corner, adds, pressed) {
  const kept = adds ? editor.selected : [];
  /** @type {Rect | null} */
  let band = null;
  return {
    move(point) {
      const area = spanning([corner, point]);
      band = area;
      const { tasks, routes, subassemblies } = editor.drawing;
      const encloses = (/** @type {Shape} */ { rect }) =>
        contains(area, [rect.left, rect.top]) && contains(area, [rect.right, rect.bottom]);
      const caught = [
        ...tasks.filter((task) => overlaps(task.rect, area)),
        ...[...routes, ...subassemblies].filter(encloses),
      ];
      editor.select([...kept, ...caught].map((shape) => shape.ref));
    },
    click() {
      const others = kept.filter((shape) => shape.id !== pressed?.id);
      editor.select((pressed && others.length === kept.length ? [...kept, pressed] : others).map((shape) => shape.ref));
    },
    paint(brush) {
      if (band)
        paintRect(brush, band, {
          radius: 0,
          fill: `${brush.ink.accent}18`,
          stroke: brush.ink.accent,
          width: 1 / brush.scale,
        });
    },
  };
}
