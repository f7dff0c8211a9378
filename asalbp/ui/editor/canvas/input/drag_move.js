// Dragging the selection: moving it, taking tasks into and out of routes, and reordering one task.
import { paintRect } from "../../../../views/graph/drawing/brush.js";
import { grown, overlaps, spanning } from "../../../../views/graph/drawing/geometry.js";
import { idOf } from "../../../../views/graph/drawing/shapes.js";
import { aligned, contains, topmost } from "../model/hit.js";
import { homeOf, isPart, labelOf, tasksOf } from "../model/parts.js";
import { arcUnder, passedNeighbours } from "../model/reorder.js";
import { paintHalo, paintHint } from "../view/overlay.js";

/** @import {Point, Rect} from "../../../../views/graph/drawing/geometry.js" */
/** @import {Arc, Route, Shape, Task} from "../../../../views/graph/drawing/shapes.js" */
/** @import {Drag, Editor} from "../editor.js" */
/** @import {Gesture} from "../model/gestures.js" */

/** How far beyond its route's box a task can be put without leaving it. @type {[number, number]} */
const STRETCH = [110, 56];
const INSERT_REACH = 12; // screen pixels
const SMALLEST_SCALE_TO_REORDER = 0.3; // From further off, a task is put on some arc by chance.

/** @param {Editor} editor @param {Shape} grabbed @param {Point} start @returns {Drag} */
export function moveDrag(editor, grabbed, start) {
  if (!editor.selection.has(grabbed.id)) editor.select([grabbed.ref]);
  const click = () => editor.select([grabbed.ref], true);
  if (!isPart(grabbed)) return { move() {}, click };
  const { drawing, camera } = editor;
  const parts = editor.selected.filter(isPart);
  const refs = parts.map((part) => part.ref);
  const carried = new Set(parts.flatMap(tasksOf));
  const still = drawing.tasks.filter((task) => !carried.has(task) && overlaps(task.rect, camera.view));
  const lead = tasksOf(grabbed)[0]?.position ?? start;
  const own = homeOf(grabbed);
  const canChangeHome = parts.every((part) => part.kind === "task" && homeOf(part) === own);
  const lone = parts.length === 1 && grabbed.kind === "task" ? grabbed : null;
  /** @type {Rect[]} */
  let guides = [];
  /** What the drop would do to the order, and the arc that it would split. @type {{where: string, arc?: Arc} | null} */
  let reorder = null;

  const homeAt = (/** @type {Point} */ point) =>
    topmost(drawing.routes, point) ?? (own && contains(grown(own.rect, ...STRETCH), point) ? own : null);

  /** @param {Task} task @param {Point} point @param {Point} by @param {Route | null} home @returns {Gesture | null} */
  const reordering = (task, point, by, home) => {
    const passed = home === own ? passedNeighbours(drawing, task, point) : [];
    if (passed.length) {
      reorder = { where: `${by[0] > 0 ? "after" : "before"} ${passed[passed.length - 1].task}` };
      return { kind: "Slide", ref: task.ref, past: passed.map((neighbour) => neighbour.ref) };
    }
    const arc = arcUnder(drawing, task, point, INSERT_REACH / camera.scale);
    reorder = arc && { where: `between ${labelOf(arc.from)} and ${labelOf(arc.to)}`, arc };
    return arc && { kind: "Insert", ref: task.ref, arc: arc.ref, by, home: home?.ref ?? null };
  };

  return {
    gesture: null,
    move([x, y], _, isAltHeld) {
      const { point, guides: inLine } = aligned(
        still,
        [lead[0] + x - start[0], lead[1] + y - start[1]],
        6 / camera.scale,
      );
      /** @type {Point} */
      const by = [point[0] - lead[0], point[1] - lead[1]];
      const home = canChangeHome ? homeAt(point) : own;
      const canReorder = lone && !isAltHeld && camera.scale >= SMALLEST_SCALE_TO_REORDER;
      reorder = null;
      this.gesture =
        (canReorder && reordering(lone, point, by, home)) ||
        (home === own ? { kind: "Move", refs, by } : { kind: "MoveInto", refs, by, home: home?.ref ?? null });
      guides = reorder ? [] : inLine.map((guide) => spanning([guide.position, point]));
      if (canChangeHome)
        editor.selection = new Set([...carried].map(({ task }) => idOf(["task", task, home?.name ?? ""])));
      editor.redraw();
    },
    drop() {
      const news = reorder && `task ${lone?.task} now comes ${reorder.where}`;
      if (this.gesture) editor.act(this.gesture, { done: () => news && editor.sayDone(news) });
    },
    click,
    paint(brush) {
      const { ink, scale } = brush;
      const ref = this.gesture?.kind === "MoveInto" && this.gesture.home;
      const home = ref && editor.drawing.byId.get(idOf(ref));
      if (home) paintHalo(brush, home, ink.accent);
      if (reorder?.arc) paintHalo(brush, reorder.arc, ink.accent);
      if (reorder && editor.selected.length) paintHint(brush, editor.selected[0].rect, `Put ${reorder.where}`);
      for (const line of guides) paintRect(brush, line, { radius: 0, stroke: `${ink.accent}50`, width: 1 / scale });
    },
  };
}
