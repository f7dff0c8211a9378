// Dragging from a handle: an arc to a task or a box, or a following task on empty space.
import { paintCurve, paintRect } from "../../../../views/graph/drawing/brush.js";
import { enclosing, grown, taskRect } from "../../../../views/graph/drawing/geometry.js";
import { aligned, arcTo, contains, freePlace, placeAfter, topmost } from "../model/hit.js";
import { homeOf } from "../model/parts.js";
import { arcRefusal, isJoined } from "../model/rules.js";
import { joinShapes } from "../panels/prompts.js";
import { askForFollower, askForTask } from "../panels/task_form.js";
import { paintHalo, paintHint, REFUSAL_COLOUR } from "../view/overlay.js";

/** @import {Point} from "../../../../views/graph/drawing/geometry.js" */
/** @import {Route} from "../../../../views/graph/drawing/shapes.js" */
/** @import {Drag, Editor} from "../editor.js" */
/** @import {End} from "../model/parts.js" */

/**
 * Where the arc would end: at a shape, or at the place of a new task.
 * @typedef {{target: End, refusal: string, isOpposite: boolean} | {place: Point, home: Route | null}} Aim
 */

/** @param {Editor} editor @param {End} source @returns {Drag} */
export function arcDrag(editor, source) {
  const { drawing, camera } = editor;
  const { sizes } = drawing;
  const [next, own] = [placeAfter(drawing, source), homeOf(source)];
  // A route's box offers one more column, so that a route can be drawn task by task.
  const annex = own && enclosing([own.rect, grown(taskRect(next, sizes), sizes.padding)]);
  /** @type {Aim | null} */
  let aim = null;

  /** @param {Point} point @returns {Aim | null} */
  const aimAt = (point) => {
    const [route, box] = [topmost(drawing.routes, point), topmost(drawing.subassemblies, point)];
    const home = route && !route.tasks.length ? route : annex && contains(annex, point) ? own : null;
    const target = topmost(drawing.tasks, point) ?? (home ? null : box === own?.box ? route?.tasks[0] : box);
    if (target === source || home?.box === source) return null;
    if (target) {
      if (aim && "target" in aim && aim.target === target) return aim;
      const isOpposite = isJoined(drawing, target, source);
      return { target, refusal: isOpposite ? "" : arcRefusal(drawing, source, target), isOpposite };
    }
    if (home?.position && !home.tasks.length) return { place: home.position, home };
    const x = home && Math.abs(point[0] - next[0]) < sizes.taskWidth ? next[0] : point[0];
    const snap = aligned([...drawing.tasks, { position: next }], [x, point[1]], 14 / camera.scale);
    return { place: freePlace(drawing, snap.point, home), home };
  };

  const refusal = () => (aim && "refusal" in aim ? aim.refusal : "");

  return {
    move(point) {
      const before = refusal();
      aim = aimAt(point);
      if (refusal() !== before) editor.toast.say(refusal());
    },
    drop() {
      if (aim && "place" in aim) askForTask(editor, aim.place, aim.home, source);
      else if (aim) joinShapes(editor, source, aim.target);
    },
    click: () => askForFollower(editor, source),
    paint(brush) {
      if (!aim) return;
      const colour = refusal() ? REFUSAL_COLOUR : brush.ink.accent;
      const rect = "target" in aim ? aim.target.rect : taskRect(aim.place, sizes);
      paintCurve(brush, arcTo(source, rect), colour, 2);
      if ("target" in aim) {
        paintHalo(brush, aim.target, colour);
        if (aim.isOpposite) paintHint(brush, rect, "Reverse the arc");
        return;
      }
      if (aim.home) {
        const larger = enclosing([aim.home.rect, grown(rect, sizes.padding)]);
        paintRect(brush, larger, { radius: 11, fill: `${aim.home.colour}18`, stroke: aim.home.colour, dash: [5, 4] });
      }
      paintRect(brush, rect, { radius: 9, fill: `${colour}14`, stroke: colour, dash: [4, 4] });
    },
  };
}
