// Dragging the selection: moving it, and taking tasks into and out of routes.
import { grown, idOf, overlaps, spanning } from "../../../views/graph/drawing/geometry.js";
import { paintRect } from "../../../views/graph/drawing/paint.js";
import { aligned, contains, topmost } from "./hit.js";
import { paintHalo } from "./overlay.js";
import { tasksOf } from "./rules.js";

const STRETCH = [110, 56]; // how far beyond its route's box a task can be put without leaving it

/** @param {Editor} editor @param {Shape} grabbed @param {Point} start @returns {Drag} */
export function moveDrag(editor, grabbed, start) {
  if (!editor.selection.has(grabbed.id)) editor.select([grabbed.ref]);
  const { drawing, camera } = editor;
  const shapes = editor.selected.filter((shape) => shape.kind !== "arc");
  const refs = shapes.map((shape) => shape.ref);
  const carried = new Set(shapes.flatMap(tasksOf));
  const still = drawing.tasks.filter((task) => !carried.has(task) && overlaps(task.rect, camera.view));
  const lead = tasksOf(grabbed)[0]?.position ?? start;
  const canChangeHome = shapes.every((shape) => shape.kind === "task" && shape.home === grabbed.home);
  let guides = [];

  const homeAt = (point) => {
    const own = grabbed.home && contains(grown(grabbed.home.rect, ...STRETCH), point) ? grabbed.home : null;
    return topmost(drawing.routes, point) ?? own;
  };

  return {
    gesture: null,
    move([x, y]) {
      if (grabbed.kind === "arc") return;
      const snap = aligned(still, [lead[0] + x - start[0], lead[1] + y - start[1]], 6 / camera.scale);
      const by = [snap.point[0] - lead[0], snap.point[1] - lead[1]];
      const home = canChangeHome ? homeAt(snap.point) : null;
      const changesHome = canChangeHome && home !== (grabbed.home ?? null);
      this.gesture = changesHome ? { kind: "MoveInto", refs, by, home: home?.ref ?? null } : { kind: "Move", refs, by };
      guides = snap.guides.map((guide) => spanning([guide.position, snap.point]));
      if (canChangeHome) editor.selection = new Set(shapes.map((task) => idOf(["task", task.task, home?.name ?? ""])));
      editor.showDrag();
    },
    drop() {
      if (this.gesture) editor.act(this.gesture);
    },
    click: () => editor.select([grabbed.ref]),
    paint(brush) {
      const home = this.gesture?.home && editor.drawing.byId.get(idOf(this.gesture.home));
      if (home) paintHalo(brush, home, brush.ink.accent);
      guides.forEach((line) =>
        paintRect(brush, line, { radius: 0, stroke: `${brush.ink.accent}50`, width: 1 / brush.scale }),
      );
    },
  };
}
