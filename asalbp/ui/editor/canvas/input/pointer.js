// Mouse, pen and touch: decides which drag a press begins, and handles hovering, zooming and double-clicks.
import { describeTask } from "../../../../views/graph/drawing/paint.js";
import { aligned, freePlace, handleOf, isOnLabel, shapeAt, topmost } from "../model/hit.js";
import { endOf, isPart } from "../model/parts.js";
import { askForChange } from "../panels/prompts.js";
import { askForTask } from "../panels/task_form.js";
import { arcDrag } from "./drag_arc.js";
import { moveDrag } from "./drag_move.js";
import { bandDrag, panDrag } from "./drag_view.js";

/** @import {Point} from "../../../../views/graph/drawing/geometry.js" */
/** @import {Drag, Editor} from "../editor.js" */
/** @import {Camera} from "../view/camera.js" */

const SLOP = 4; // screen pixels of movement that still count as a click
const EDGE = 16; // a drag this near an edge pans the view

/** @param {Editor} editor */
export function listenToPointer(editor) {
  const { camera } = editor;
  const { canvas } = editor.stage;
  /** @type {Map<number, Point>} */
  const presses = new Map();
  /** @typedef {{from: Point, at: Point, hasMoved: boolean, isAltHeld: boolean}} Press */
  /** @type {Press} */
  let press = { from: [0, 0], at: [0, 0], hasMoved: false, isAltHeld: false };

  /** @param {MouseEvent} event @returns {Point} */
  const screenPoint = (event) => {
    const { left, top } = canvas.getBoundingClientRect();
    return [event.clientX - left, event.clientY - top];
  };

  const follow = () => {
    editor.drag?.move(camera.toWorld(press.at), press.at, press.isAltHeld);
    editor.stage.repaint();
  };

  const panAtEdge = (/** @type {Press} */ mine) => {
    if (press !== mine || !editor.drag || editor.drag.holdsView) return;
    const push = (/** @type {number} */ value, /** @type {number} */ size) =>
      Math.max(-14, Math.min(14, (Math.max(0, EDGE - value) - Math.max(0, value - size + EDGE)) / 2));
    const [dx, dy] = [push(press.at[0], camera.width), push(press.at[1], camera.height)];
    if (dx || dy) {
      camera.pan(dx, dy);
      follow();
    }
    requestAnimationFrame(() => panAtEdge(mine));
  };

  canvas.addEventListener("pointerdown", (event) => {
    if (!editor.reply) return;
    const at = screenPoint(event);
    presses.set(event.pointerId, at);
    canvas.setPointerCapture(event.pointerId);
    if (presses.size > 1) return cancelDrag(editor);
    if (editor.form && !editor.form.leave()) return;
    editor.focus();
    press = { from: at, at, hasMoved: false, isAltHeld: event.altKey };
    editor.drag = beginDrag(editor, event, at);
  });

  canvas.addEventListener("pointermove", (event) => {
    const at = screenPoint(event);
    if (presses.size === 2 && presses.has(event.pointerId)) pinch(camera, presses, event.pointerId, at);
    if (presses.has(event.pointerId)) presses.set(event.pointerId, at);
    if (!editor.drag) return !presses.size && hover(editor, camera.toWorld(at));
    Object.assign(press, { at, isAltHeld: event.altKey });
    if (!press.hasMoved && Math.hypot(at[0] - press.from[0], at[1] - press.from[1]) > SLOP) {
      press.hasMoved = true;
      panAtEdge(press);
    }
    if (press.hasMoved) follow();
  });

  canvas.addEventListener("pointerup", (event) => {
    const { drag } = editor;
    presses.delete(event.pointerId);
    if (!drag) return;
    editor.drag = null;
    if (press.hasMoved) drag.drop?.();
    else drag.click?.();
    editor.refresh();
  });

  canvas.addEventListener("pointercancel", (event) => {
    presses.delete(event.pointerId);
    cancelDrag(editor);
  });

  canvas.addEventListener("pointerleave", () => {
    Object.assign(editor, { pointer: null, hoveredId: "" });
    editor.stage.repaint();
  });

  // The press has been dealt with above; the browser must not move the focus, select text or scroll for it.
  for (const name of ["mousedown", "contextmenu"]) canvas.addEventListener(name, (event) => event.preventDefault());
  canvas.addEventListener(
    "dblclick",
    (event) => editor.reply && !editor.form && doubleClick(editor, camera.toWorld(screenPoint(event))),
  );
  canvas.addEventListener("wheel", (event) => turnWheel(editor, event, screenPoint(event)), { passive: false });
}

/** @param {Editor} editor */
export function cancelDrag(editor) {
  editor.drag = null;
  editor.redraw();
}

/** @param {Editor} editor @param {PointerEvent} event @param {Point} screen @returns {Drag} */
function beginDrag(editor, event, screen) {
  const { camera, drawing, tool } = editor;
  const point = camera.toWorld(screen);
  if (event.button || tool === "hand" || editor.root.classList.contains("space-held")) return panDrag(editor, screen);
  const shape = shapeAt(drawing, point, camera.scale);
  const owner = handleAt(editor, point, event.pointerType === "touch" ? 22 : 12);
  if (owner) return arcDrag(editor, owner);
  if (tool === "arc" && shape && isPart(shape)) return arcDrag(editor, endOf(shape));
  const adds = event.shiftKey || event.ctrlKey || event.metaKey;
  if (shape && !adds) return moveDrag(editor, shape, point);
  if (event.pointerType === "touch") return { ...panDrag(editor, screen), click: () => editor.select([]) };
  return bandDrag(editor, point, adds, shape);
}

/** @param {Editor} editor @param {Point} point @param {number} reach in screen pixels */
function handleAt(editor, [x, y], reach) {
  const isNear = (/** @type {Point} */ [handleX, handleY]) =>
    Math.hypot(handleX - x, handleY - y) * editor.camera.scale <= reach;
  return editor.shapesWithHandles().find((shape) => isNear(handleOf(shape)));
}

/** @param {Editor} editor @param {Point} point */
function hover(editor, point) {
  const { camera, drawing, stage } = editor;
  const was = editor.hoveredId;
  // A handle sticks out of its shape, so the shape stays hovered while the pointer is on it.
  const beside = topmost(drawing.tasks, [point[0] - 10 / camera.scale, point[1]]);
  const shape =
    topmost(drawing.tasks, point) ?? beside ?? handleAt(editor, point, 12) ?? shapeAt(drawing, point, camera.scale);
  Object.assign(editor, { pointer: point, hoveredId: shape?.id ?? "" });
  stage.canvas.dataset.over = handleAt(editor, point, 12) ? "handle" : (shape?.kind ?? "");
  if (editor.hoveredId === was) return;
  stage.canvas.title =
    shape?.kind === "task" ? describeTask(shape, drawing.unit) : shape && isPart(shape) ? shape.name : "";
  stage.repaint();
}

/** @param {Editor} editor @param {Point} point */
function doubleClick(editor, point) {
  const { camera, drawing } = editor;
  const shape =
    topmost(drawing.tasks, point) ?? topmost(drawing.routes, point) ?? topmost(drawing.subassemblies, point);
  const home = shape?.kind === "route" && !isOnLabel(drawing, shape, point) ? shape : null;
  if (shape?.kind === "subassembly" && shape.collapsed)
    return editor.act({ kind: "Collapse", subassembly: shape.name, collapsed: false });
  if (shape && !home) return askForChange(editor, shape);
  const wish =
    home?.position && !home.tasks.length ? home.position : aligned(drawing.tasks, point, 10 / camera.scale).point;
  askForTask(editor, freePlace(drawing, wish, home), home);
}

/** The bare wheel scrolls the page until the canvas has been clicked. @param {Editor} editor @param {WheelEvent} event @param {Point} screen */
function turnWheel({ camera, root }, event, screen) {
  const [dx, dy] = [event.deltaX, event.deltaY].map((delta) => delta * (event.deltaMode ? 16 : 1));
  if (event.ctrlKey || event.metaKey) camera.zoom(Math.exp(-Math.max(-24, Math.min(24, dy)) / 110), screen);
  else if (!root.matches(":focus-within")) return;
  else if (event.shiftKey) camera.pan(-dx - dy, 0);
  else camera.pan(-dx, -dy);
  event.preventDefault();
}

/** @param {Camera} camera @param {Map<number, Point>} presses @param {number} moved @param {Point} to */
function pinch(camera, presses, moved, to) {
  const [from, still] = [presses.get(moved), [...presses].find(([id]) => id !== moved)?.[1]];
  if (!from || !still) return;
  const spread = (/** @type {Point} */ [x, y]) => Math.max(1, Math.hypot(x - still[0], y - still[1]));
  camera.pan((to[0] - from[0]) / 2, (to[1] - from[1]) / 2);
  camera.zoom(spread(to) / spread(from), [(to[0] + still[0]) / 2, (to[1] + still[1]) / 2]);
}
