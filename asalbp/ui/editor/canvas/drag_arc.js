// Dragging from a handle: an arc to a task or a box, or a following task on empty space.
import { curveThrough, enclosing, grown, taskRect } from "../../../views/graph/drawing/geometry.js";
import { paintCurve, paintRect } from "../../../views/graph/drawing/paint.js";
import { aligned, contains, freePlace, handleOf, topmost } from "./hit.js";
import { paintHalo, REFUSAL_COLOUR } from "./overlay.js";
import { askForTask } from "./prompts.js";
import { arcRefusal } from "./rules.js";

/** @param {Editor} editor @param {Shape} source @returns {Drag} */
export function arcDrag(editor, source) {
  const { drawing, camera } = editor;
  const { sizes } = drawing;
  const next = placeAfter(drawing, source);
  // A route's box offers one more column, so that a route can be drawn task by task.
  const annex = source.home && enclosing([source.home.rect, grown(taskRect(next, sizes), sizes.padding)]);
  let aim = null;

  /** @param {Point} point @returns {{target?: Shape, refusal?: string, place?: Point, home?: Shape | null} | null} */
  const aimAt = (point) => {
    const [task, route, box] = [drawing.tasks, drawing.routes, drawing.subassemblies].map((shapes) =>
      topmost(shapes, point),
    );
    const home = route && !route.tasks.length ? route : annex && contains(annex, point) ? source.home : null;
    const target = task ?? (home ? null : box === source.home?.box ? route?.tasks[0] : box);
    if (target === source || (home && home.box === source)) return null;
    if (target) return { target, refusal: arcRefusal(drawing, source, target) };
    if (home && !home.tasks.length) return { place: home.position, home };
    const wish = home && Math.abs(point[0] - next[0]) < sizes.taskWidth ? [next[0], point[1]] : point;
    return {
      place: freePlace(drawing, aligned([...drawing.tasks, { position: next }], wish, 14 / camera.scale).point, home),
      home,
    };
  };

  return {
    move(point) {
      const before = aim?.refusal;
      aim = aimAt(point);
      if (aim?.refusal !== before) editor.say(aim?.refusal ?? "");
    },
    drop() {
      if (aim?.place) askForTask(editor, aim.place, aim.home, source);
      else if (aim) joinShapes(editor, source, aim.target);
    },
    click: () => askForFollower(editor, source),
    paint(brush) {
      if (!aim) return;
      const colour = aim.refusal ? REFUSAL_COLOUR : brush.ink.accent;
      const rect = aim.target?.rect ?? taskRect(aim.place, sizes);
      if (aim.home) {
        const larger = enclosing([aim.home.rect, grown(rect, sizes.padding)]);
        paintRect(brush, larger, { radius: 11, fill: `${aim.home.colour}18`, stroke: aim.home.colour, dash: [5, 4] });
      }
      if (aim.target) paintHalo(brush, aim.target, colour);
      else paintRect(brush, rect, { radius: 9, fill: `${colour}14`, stroke: colour, dash: [4, 4] });
      paintCurve(brush, curveThrough([handleOf(source), [rect.left - 7, (rect.top + rect.bottom) / 2]]), colour, 2);
    },
  };
}

/** @param {Editor} editor @param {Shape} source @param {Shape} target */
export function joinShapes(editor, source, target) {
  const refusal = arcRefusal(editor.drawing, source, target);
  if (refusal) editor.say(refusal);
  else editor.act({ kind: "Connect", source: source.ref, target: target.ref });
}

/** @param {Editor} editor @param {Shape} source */
export function askForFollower(editor, source) {
  const home = source.home ?? null;
  askForTask(editor, freePlace(editor.drawing, placeAfter(editor.drawing, source), home), home, source);
}

/** @param {Drawing} drawing @param {Shape} source @returns {Point} */
function placeAfter({ sizes }, source) {
  const [x, y] = handleOf(source);
  return [x + sizes.columnGap + sizes.taskWidth / 2, y];
}
