// The state of the canvas: Python's last scene, the gestures on top of it, the selection and the view.
import { drawingOf, idOf } from "../../../views/graph/drawing/geometry.js";
import { Camera } from "./camera.js";
import { element, sentence } from "../../shared/dom.js";
import { Outbox } from "./outbox.js";
import { downloadPng } from "./png.js";
import { previewed } from "./preview.js";
import { Stage } from "./stage.js";
import { Timeline } from "./timeline.js";

const TOAST_MS = 6000;

/**
 * A press of the pointer, until it is let go. Points are in the drawing. `gesture` is previewed while it lasts.
 * @typedef {{move(point: Point, screen: Point): void, drop?(): void, click?(): void, paint?(brush: Brush): void,
 *   gesture?: Gesture | null, holdsView?: boolean}} Drag
 */

export class Editor {
  root = element("div.editor", { tabindex: 0, role: "application", "aria-label": "S-graph canvas" });
  camera = new Camera(() => this.stage.repaint());
  stage = new Stage(this);
  outbox = new Outbox();
  /** @type {Drawing | null} */
  drawing = null;
  /** @type {Set<string>} */
  selection = new Set();
  hoveredId = "";
  /** @type {"select" | "hand" | "arc"} */
  tool = "select";
  /** @type {Drag | null} */
  drag = null;
  /** Where the pointer rests in the drawing, if it is over the canvas. @type {Point | null} */
  pointer = null;
  /** The arc to a task that is still being typed. @type {Point[][] | null} */
  ghost = null;
  /** The open form. @type {{leave(): boolean} | null} */
  form = null;
  /** Python's last message (see widget.py). */
  reply = null;
  #timeline = new Timeline();
  #expected = null;
  #toast = element("div.toast", { role: "alert", hidden: "" });
  #toastTimer = 0;

  constructor() {
    this.root.append(this.stage.canvas, this.#toast);
  }

  /** @returns {Shape[]} in the order in which they were selected */
  get selected() {
    return [...this.selection].map((id) => this.drawing.byId.get(id)).filter(Boolean);
  }

  /** @returns {[string[], string][]} */
  get warnings() {
    return this.reply?.warnings ?? [];
  }

  receive(reply, send) {
    const [last, before] = [this.reply, this.drawing];
    const settled = this.outbox.settle(reply, send);
    const isSameSession = reply.token === last?.token;
    const hasChanged = reply.scene !== last?.scene;
    this.#timeline.arrive(hasChanged ? JSON.parse(reply.scene) : this.#timeline.scene, reply);
    this.reply = reply;
    if (hasChanged || settled.length) this.#expect();
    if (!last || (isSameSession && reply.openings !== last.openings)) {
      this.selection.clear();
      this.camera.open(this.drawing);
    } else if (hasChanged && !settled.length && (this.camera.isUntouched || !before.bounds)) {
      this.camera.open(this.drawing);
    }
    for (const { number, then } of settled) {
      const remark = reply.remarks.find(([about]) => about === number);
      if (remark) this.say(remark[1]);
      else then?.(before);
    }
    if (isSameSession && reply.png.requests > last.png.requests) downloadPng(this, reply.png.fileName);
    this.refresh();
  }

  /** Report a gesture, and show its likely outcome at once. @param {Gesture} gesture */
  act(gesture, then) {
    this.#toast.hidden = true;
    this.camera.isUntouched = false;
    this.stage.repaint(); // Asked for first, so that it is painted before the gesture is sent.
    this.outbox.post(gesture, then);
    this.#expect();
  }

  /** @param {string[][]} refs */
  select(refs) {
    this.selection = new Set(refs.map(idOf));
    this.refresh();
  }

  /** The hovered shape and a lone selected one offer their arc handle. @returns {Shape[]} */
  shapesWithHandles() {
    if (this.tool === "hand" || this.form || this.camera.scale < 0.2) return [];
    const shapes = [this.drawing.byId.get(this.hoveredId), this.selection.size === 1 ? this.selected[0] : null];
    return shapes.map((shape) => shape?.box ?? shape).filter((shape) => shape && shape.kind !== "arc");
  }

  /** Show the drawing as the drag in progress would leave it. */
  showDrag() {
    this.drawing = drawingOf(this.drag?.gesture ? previewed(this.#expected, this.drag.gesture) : this.#expected);
    this.refresh();
  }

  /** Repaint, and have the panels catch up. */
  refresh() {
    this.root.dataset.pending = this.outbox.pending.length;
    this.root.dataset.tool = this.tool;
    this.root.dispatchEvent(new Event("changed"));
    this.stage.repaint();
  }

  /** Show a reason for a moment; "" takes it away. @param {string} text */
  say(text) {
    clearTimeout(this.#toastTimer);
    this.#toast.hidden = !text;
    this.#toast.textContent = text && sentence(text);
    this.#toastTimer = setTimeout(() => (this.#toast.hidden = true), TOAST_MS);
  }

  #expect() {
    this.#expected = this.#timeline.after(this.outbox.pending.map(({ gesture }) => gesture));
    this.showDrag();
  }
}
