// The read-only picture: vis-network holds the tasks and does the panning, zooming and tooltips.
import { centreOf, grown } from "./geometry.js";
import { inkOf } from "./ink.js";
import { lineageOf } from "./lineage.js";
import { describeTask, paintDrawing } from "./paint.js";
import { drawingOf, firstLevel, READABLE_ZOOM, SMALLEST_OPENING_ZOOM } from "./shapes.js";

/** @import {Brush} from "./brush.js" */

const THEME_CHECK_MS = 200;

const part = (/** @type {string} */ id) => /** @type {HTMLElement} */ (document.getElementById(id));
const { scene, themes, dark, nodes, options } = JSON.parse(part("data").textContent ?? "");
const holder = part("network");
let ink = inkOf(themes[isDark() ? "dark" : "light"]);
let drawing = drawingOf(scene);
/** The place in `drawing.tasks` of the task that was clicked, whose lineage is lit. @type {number | undefined} */
let selected;
/** @type {Brush["lineage"]} */
let lineage = null;
/** Keeps the view when the window changes, until the user chooses another. @type {(() => void) | null} */
let reframe = null;

const network = new vis.Network(holder, { nodes: nodes.map(visNode) }, options);

/** The frame inherits the colour of the app's text. Python is not told when the theme changes. */
function isDark() {
  const green = window.frameElement && getComputedStyle(window.frameElement).color.match(/[\d.]+/g)?.[1];
  return green ? Number(green) > 128 : dark;
}

function applyTheme() {
  ink = inkOf(themes[isDark() ? "dark" : "light"]);
  for (const name of /** @type {const} */ (["page", "text", "accent"])) {
    document.body.style.setProperty(`--${name}`, ink[name]);
  }
  network.redraw();
}

/** @param {{id: number}} node */
function visNode(node) {
  const nodeDimensions = { width: scene.sizes.taskWidth, height: scene.sizes.taskHeight };
  const title = describeTask(drawing.tasks[node.id], scene.unit);
  return { ...node, ctxRenderer: () => ({ drawNode() {}, nodeDimensions }), title };
}

/** The whole graph, or its beginning if the whole would be too small. @param {number} smallest scale */
function frame(smallest) {
  if (!drawing.bounds || !holder.clientWidth) return;
  const bounds = grown(drawing.bounds, 24);
  let [x, y] = centreOf(bounds);
  const [width, height] = [bounds.right - bounds.left, bounds.bottom - bounds.top];
  let scale = Math.min(1.1, holder.clientWidth / width, holder.clientHeight / height);
  const isPart = scale < smallest;
  if (isPart) {
    scale = READABLE_ZOOM;
    x = Math.min(x, bounds.left + holder.clientWidth / scale / 2);
    if (height * scale > holder.clientHeight) y = firstLevel(drawing, holder.clientWidth / scale);
  }
  network.moveTo({ position: { x, y }, scale });
  part("hint").hidden = !isPart;
  reframe = () => frame(smallest);
}

/** @param {number} factor */
function zoom(factor) {
  network.moveTo({ scale: network.getScale() * factor });
  reframe = null;
}

/** @param {number | undefined} task */
function lightUp(task) {
  selected = task;
  lineage = task === undefined ? null : lineageOf(drawing, drawing.tasks[task]);
  network.redraw();
}

network.on("beforeDrawing", (/** @type {CanvasRenderingContext2D} */ context) => {
  const first = network.DOMtoCanvas({ x: 0, y: 0 });
  const last = network.DOMtoCanvas({ x: holder.clientWidth, y: holder.clientHeight });
  const view = { left: first.x, top: first.y, right: last.x, bottom: last.y };
  paintDrawing({ context, ink, scale: network.getScale(), view, unit: scene.unit, lineage }, drawing);
});
network.on("click", (/** @type {{pointer: {DOM: object}}} */ { pointer }) => lightUp(network.getNodeAt(pointer.DOM)));
network.on("resize", () => reframe && setTimeout(reframe));
for (const gesture of ["zoom", "dragStart"]) network.on(gesture, () => (reframe = null));
// The bare wheel scrolls the page around the picture.
holder.addEventListener("wheel", (event) => event.ctrlKey || event.metaKey || event.stopPropagation(), true);
part("zoom-in").onclick = () => zoom(1.5);
part("zoom-out").onclick = () => zoom(1 / 1.5);
part("fit").onclick = () => frame(0);
part("restrictions").hidden = !drawing.isRestricted;
part("restrictions").onchange = ({ target }) => {
  drawing = drawingOf(scene, { restrictions: /** @type {HTMLInputElement} */ (target).checked });
  lightUp(selected);
};
frame(SMALLEST_OPENING_ZOOM);
applyTheme();
setInterval(() => isDark() !== ink.dark && applyTheme(), THEME_CHECK_MS);
