// The state of the canvas: Python's last scene, the gestures on top of it, the selection and the view.
import { lineageOf } from "../../../views/graph/drawing/lineage.js";
import { drawingOf, idOf } from "../../../views/graph/drawing/shapes.js";
import { element } from "../../shared/component/dom.js";
import { Outbox } from "../../shared/component/outbox.js";
import { endOf, isPart } from "./model/parts.js";
import { previewed } from "./model/preview.js";
import { NO_SCENE, Timeline } from "./model/timeline.js";
import { Toast } from "./panels/toast.js";
import { Camera } from "./view/camera.js";
import { downloadPng } from "./view/png.js";
import { Stage } from "./view/stage.js";

/** @import {Brush} from "../../../views/graph/drawing/brush.js" */
/** @import {Curve, Point} from "../../../views/graph/drawing/geometry.js" */
/** @import {Lineage} from "../../../views/graph/drawing/lineage.js" */
/** @import {Drawing, Shape} from "../../../views/graph/drawing/shapes.js" */
/** @import {Receipt} from "../../shared/component/outbox.js" */
/** @import {Gesture} from "./model/gestures.js" */
/** @import {End} from "./model/parts.js" */

/**
 * @typedef {{key: string, message: string, refs: string[][], mends: string[]}} Doubt
 * @typedef {Receipt & {notes: [number, string][], scene: string, columns: string, doubts: Doubt[], dismissed: number,
 *   doubtToShow: string, openings: number, depth: number, canUndo: boolean, canRedo: boolean, canPaste: boolean,
 *   png: {requests: number, fileName: string}}} Reply what widget.py sends
 * @typedef {{done?(before: Drawing): void, refused?(reason: string): void}} Answers what to do once Python has answered
 */

/**
 * A press of the pointer, until it is let go. Points are in the drawing. `gesture` is previewed while it lasts.
 * @typedef {{move(point: Point, screen: Point, isAltHeld: boolean): void, drop?(): void, click?(): void,
 *   paint?(brush: Brush): void, gesture?: Gesture | null, holdsView?: boolean}} Drag
 */

export class Editor {
  root = element("div.editor", { tabindex: 0, role: "application", "aria-label": "S-graph canvas" });
  camera = new Camera(() => this.stage.repaint());
  /** @type {Stage} */
  stage = new Stage(this);
  /** @type {Outbox<Gesture, Answers>} */
  outbox = new Outbox();
  toast = new Toast();
  drawing = drawingOf(NO_SCENE);
  /** @type {Set<string>} */
  selection = new Set();
  hoveredId = "";
  /** @type {"select" | "hand" | "arc"} */
  tool = "select";
  showsRestrictions = true;
  /** @type {Drag | null} */
  drag = null;
  /** Where the pointer rests in the drawing, if it is over the canvas. @type {Point | null} */
  pointer = null;
  /** The arc to a task that is still being typed. @type {Curve | null} */
  ghost = null;
  /** The open form. Leaving it fails if what was typed cannot be kept. @type {{leave(): boolean} | null} */
  form = null;
  /** Null until Python has sent the product. @type {Reply | null} */
  reply = null;
  #timeline = new Timeline();
  #expected = NO_SCENE;
  #isTracing = false;
  /** @type {{shape: Shape, lineage: Lineage | null} | null} */
  #traced = null;

  constructor() {
    this.root.append(this.stage.canvas, this.toast.root);
  }

  /** @returns {Shape[]} in the order in which they were selected */
  get selected() {
    return [...this.selection].flatMap((id) => this.drawing.byId.get(id) ?? []);
  }

  /** Without those that a gesture on its way will settle. */
  get doubts() {
    const settled = this.outbox.pending.map(({ gesture }) => "key" in gesture && gesture.key);
    return this.reply?.doubts.filter(({ key }) => !settled.includes(key)) ?? [];
  }

  /** What comes before and after the one shape that was picked out. */
  get lineage() {
    const [shape] = this.#isTracing && this.selection.size === 1 && !this.ghost && !this.drag ? this.selected : [];
    if (!shape) return null;
    if (this.#traced?.shape !== shape) this.#traced = { shape, lineage: lineageOf(this.drawing, shape) };
    return this.#traced.lineage;
  }

  /** @param {Reply} reply @param {(delivery: object) => void} send */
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
      const [refusal, note] = [reply.remarks, reply.notes].map((said) => said.find(([about]) => about === number)?.[1]);
      if (note) this.sayDone(note);
      if (!refusal) then?.done?.(before);
      else if (then?.refused && !this.form) then.refused(refusal);
      else this.toast.say(refusal);
    }
    if (isSameSession && reply.png.requests > last.png.requests) downloadPng(this, reply.png.fileName);
    this.refresh();
  }

  /** Report a gesture, and show its likely outcome at once. @param {Gesture} gesture @param {Answers} [answers] */
  act(gesture, answers) {
    this.toast.say("");
    this.camera.isUntouched = false;
    this.stage.repaint(); // Asked for first, so that it is painted before the gesture is sent.
    this.outbox.post(gesture, answers);
    this.#expect();
  }

  /** Tell what an edit did, where that is more than the hand did. @param {string} text */
  sayDone(text) {
    const isLatest = !this.outbox.pending.length;
    this.toast.say(text, isLatest ? { label: "Undo", run: () => this.act({ kind: "Undo" }) } : undefined);
  }

  /** @param {string[][]} refs @param {boolean} isTraced whether to light up what comes before and after */
  select(refs, isTraced = false) {
    this.selection = new Set(refs.map(idOf));
    this.#isTracing = isTraced;
    this.refresh();
  }

  /** The hovered shape and a lone selected one offer their arc handle. @returns {End[]} */
  shapesWithHandles() {
    if (this.tool === "hand" || this.form || this.camera.scale < 0.2) return [];
    const shapes = [this.drawing.byId.get(this.hoveredId), this.selection.size === 1 ? this.selected[0] : undefined];
    return shapes.flatMap((shape) => (shape && isPart(shape) ? endOf(shape) : []));
  }

  /** Show the drawing as the drag in progress would leave it. */
  redraw() {
    const scene = this.drag?.gesture ? previewed(this.#expected, this.drag.gesture) : this.#expected;
    this.drawing = drawingOf(scene, { restrictions: this.showsRestrictions });
    this.refresh();
  }

  /** Repaint, and have the panels catch up. */
  refresh() {
    if (!this.reply) return;
    this.root.dataset.pending = String(this.outbox.pending.length);
    this.root.dataset.tool = this.tool;
    this.root.dispatchEvent(new Event("changed"));
    this.stage.repaint();
  }

  focus() {
    this.root.focus({ preventScroll: true });
  }

  #expect() {
    this.#expected = this.#timeline.after(this.outbox.pending.map(({ gesture }) => gesture));
    this.redraw();
  }
}
