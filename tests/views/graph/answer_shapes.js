// The shapes that the browser makes of each scene on standard input, for test_shapes.py.
import { readFileSync } from "node:fs";
import { pairSigns } from "../../../asalbp/views/graph/drawing/geometry.js";
import { drawingOf, READABLE_ZOOM, SMALLEST_OPENING_ZOOM } from "../../../asalbp/views/graph/drawing/shapes.js";

const sides = ({ rect }) => [rect.left, rect.top, rect.right, rect.bottom];
const drawings = JSON.parse(readFileSync(0, "utf8")).map((scene) => {
  const { tasks, routes, subassemblies, arcs, pairs } = drawingOf(scene);
  return {
    cards: tasks.map((task) => [sides(task), task.faded]),
    routes: routes.map(sides),
    boxes: subassemblies.map(sides),
    arrows: arcs.map((arc) => [arc.curve, arc.faded]),
    pairs: pairs.map((pair) => [pair.curve, pairSigns(pair.curve), pair.faded]),
  };
});
process.stdout.write(JSON.stringify({ drawings, zooms: [SMALLEST_OPENING_ZOOM, READABLE_ZOOM] }));
