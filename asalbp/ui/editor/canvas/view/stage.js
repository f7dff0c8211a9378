// The canvas element: its size, its theme, and painting it at most once a frame.
import { forgetMeasures, inkOf } from "../../../../views/graph/drawing/ink.js";
import { paintDrawing } from "../../../../views/graph/drawing/paint.js";
import { paintOverlay } from "./overlay.js";
import { contextOf, newCanvas } from "./surface.js";

/** @import {Brush} from "../../../../views/graph/drawing/brush.js" */
/** @import {Editor} from "../editor.js" */

const GRID = 24;

export class Stage {
  canvas = newCanvas();
  context = contextOf(this.canvas);
  ink = inkOf({ page: "#ffffff", text: "#000000", accent: "#000000", font: "sans-serif" });
  #isDue = false;

  /** @param {Editor} editor */
  constructor(editor) {
    this.editor = editor;
    new ResizeObserver(() => this.#resize()).observe(this.canvas);
    document.fonts.addEventListener("loadingdone", () => {
      forgetMeasures();
      this.repaint();
    });
  }

  followTheme() {
    const style = getComputedStyle(this.editor.root);
    const { context } = this;
    const colour = (/** @type {string} */ name) => {
      context.fillStyle = style.getPropertyValue(name); // The context turns any CSS colour into "#rrggbb".
      return String(context.fillStyle);
    };
    const [page, text, accent] = ["--st-background-color", "--st-text-color", "--st-primary-color"].map(colour);
    this.ink = inkOf({ page, text, accent, font: style.fontFamily });
    this.repaint();
  }

  repaint() {
    if (!this.#isDue) requestAnimationFrame(() => this.#paint());
    this.#isDue = true;
  }

  #resize() {
    const { camera, drawing } = this.editor;
    const { clientWidth: width, clientHeight: height } = this.canvas;
    if (!width) return;
    Object.assign(camera, { width, height });
    if (camera.isUntouched) camera.open(drawing);
    this.#paint();
  }

  #paint() {
    this.#isDue = false;
    const { camera, drawing, lineage, reply, root } = this.editor;
    const { canvas, context, ink } = this;
    if (!reply || !camera.width) return;
    const density = window.devicePixelRatio;
    const [width, height] = [Math.round(camera.width * density), Math.round(camera.height * density)];
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    context.resetTransform();
    context.clearRect(0, 0, width, height);
    context.setTransform(camera.scale * density, 0, 0, camera.scale * density, camera.x * density, camera.y * density);
    const brush = {
      context,
      ink,
      scale: camera.scale,
      view: camera.view,
      unit: drawing.unit,
      lineage,
      emptyRoute: "Double-click to add a task",
    };
    paintGrid(brush);
    paintDrawing(brush, drawing);
    paintOverlay(brush, this.editor);
    root.dispatchEvent(new Event("painted"));
  }
}

/** Dots that make panning visible on an empty canvas. @param {Brush} brush */
function paintGrid({ context, ink, scale, view }) {
  const step = GRID * 2 ** Math.max(0, Math.ceil(Math.log2(0.9 / scale)));
  const dot = 1.5 / scale;
  context.fillStyle = `${ink.text}1c`;
  for (let x = Math.ceil(view.left / step) * step; x < view.right; x += step) {
    for (let y = Math.ceil(view.top / step) * step; y < view.bottom; y += step) context.fillRect(x, y, dot, dot);
  }
}
