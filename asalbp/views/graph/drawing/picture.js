// The read-only picture: vis-network holds the tasks and does the panning, zooming and tooltips.
import { READABLE_ZOOM, SMALLEST_OPENING_ZOOM, centreOf, drawingOf, firstLevel, grown } from "./geometry.js";
import { inkOf } from "./ink.js";
import { describeTask, paintBoxesAndArcs, paintTask } from "./paint.js";

const { scene, theme, nodes, options } = JSON.parse(document.getElementById("data").textContent);
const drawing = drawingOf(scene);
const holder = document.getElementById("network");
const hint = document.getElementById("hint");
const brush = { ink: inkOf(theme), unit: scene.unit };

const network = new vis.Network(holder, { nodes: nodes.map(visNode) }, options);
/** Keeps the view when the window changes, until the user chooses another. @type {(() => void) | null} */
let reframe = null;

/** @param {{id: number}} node */
function visNode(node) {
  const task = drawing.tasks[node.id];
  const nodeDimensions = { width: scene.sizes.taskWidth, height: scene.sizes.taskHeight };
  const ctxRenderer = () => ({ drawNode: () => brush.context && paintTask(brush, task), nodeDimensions });
  return { ...node, ctxRenderer, title: describeTask(task, scene.unit) };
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
  hint.hidden = !isPart;
  reframe = () => frame(smallest);
}

/** @param {number} factor */
function zoom(factor) {
  network.moveTo({ scale: network.getScale() * factor });
  reframe = null;
}

network.on("beforeDrawing", (context) => {
  const first = network.DOMtoCanvas({ x: 0, y: 0 });
  const last = network.DOMtoCanvas({ x: holder.clientWidth, y: holder.clientHeight });
  Object.assign(brush, {
    context,
    scale: network.getScale(),
    view: { left: first.x, top: first.y, right: last.x, bottom: last.y },
  });
  paintBoxesAndArcs(brush, drawing);
});
network.on("resize", () => reframe && setTimeout(reframe));
for (const gesture of ["zoom", "dragStart"]) network.on(gesture, () => (reframe = null));
// The bare wheel scrolls the page around the picture.
holder.addEventListener("wheel", (event) => event.ctrlKey || event.metaKey || event.stopPropagation(), true);
document.getElementById("zoom-in").onclick = () => zoom(1.5);
document.getElementById("zoom-out").onclick = () => zoom(1 / 1.5);
document.getElementById("fit").onclick = () => frame(0);
frame(SMALLEST_OPENING_ZOOM);
