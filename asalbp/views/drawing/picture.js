// The read-only picture: vis-network holds the tasks and does the panning, zooming and tooltips.
import { centreOf, drawingOf, grown } from "./geometry.js";
import { inkOf } from "./ink.js";
import { describeTask, paintBoxesAndArcs, paintTask } from "./paint.js";

const { scene, theme, nodes, options } = JSON.parse(document.getElementById("data").textContent);
const drawing = drawingOf(scene);
const holder = document.getElementById("network");
const brush = { ink: inkOf(theme), unit: scene.unit };

const network = new vis.Network(holder, { nodes: nodes.map(visNode) }, options);
let isFitted = true;

/** @param {{id: number}} node */
function visNode(node) {
  const task = drawing.tasks[node.id];
  const nodeDimensions = { width: scene.sizes.taskWidth, height: scene.sizes.taskHeight };
  const ctxRenderer = () => ({ drawNode: () => brush.context && paintTask(brush, task), nodeDimensions });
  return { ...node, ctxRenderer, title: describeTask(task, scene.unit) };
}

function fit() {
  if (!drawing.bounds || !holder.clientWidth) return;
  const bounds = grown(drawing.bounds, 24);
  const [x, y] = centreOf(bounds);
  const scale = Math.min(
    1.1,
    holder.clientWidth / (bounds.right - bounds.left),
    holder.clientHeight / (bounds.bottom - bounds.top),
  );
  network.moveTo({ position: { x, y }, scale });
  isFitted = true;
}

/** @param {number} factor */
function zoom(factor) {
  network.moveTo({ scale: network.getScale() * factor });
  isFitted = false;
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
network.on("resize", () => isFitted && setTimeout(fit));
for (const gesture of ["zoom", "dragStart"]) network.on(gesture, () => (isFitted = false));
// The bare wheel scrolls the page around the picture.
holder.addEventListener("wheel", (event) => event.ctrlKey || event.metaKey || event.stopPropagation(), true);
document.getElementById("zoom-in").onclick = () => zoom(1.5);
document.getElementById("zoom-out").onclick = () => zoom(1 / 1.5);
document.getElementById("fit").onclick = fit;
fit();
