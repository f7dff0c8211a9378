import assert from "node:assert/strict";
import { test } from "node:test";
import { lineageOf } from "../../../asalbp/views/graph/drawing/lineage.js";
import { drawingOf } from "../../../asalbp/views/graph/drawing/shapes.js";

// Route S1 leads to 2 and 2 to route S2, so no line has 1 before 3. Task 4 has no arc.
const nodes = [
  ["1", "S1"],
  ["2", ""],
  ["3", "S2"],
  ["4", ""],
];
const drawing = drawingOf({
  tasks: nodes.map(([task, route], place) => ({ task, route, subassembly: route && "A", position: [200 * place, 0] })),
  arcs: [
    [0, 1, []],
    [1, 2, []],
  ],
  subassemblies: [{ name: "A", routes: [{ name: "S1" }, { name: "S2" }] }],
  sizes: { taskWidth: 116, taskHeight: 64, padding: 12, labelHeight: 20 },
});
const sidesFrom = (place) => drawing.tasks.map((task) => lineageOf(drawing, drawing.tasks[place]).get(task));

test("a task lights up what comes before and after it", () => {
  assert.deepEqual(sidesFrom(1), ["before", "self", "after", undefined]);
});

test("a task does not light up its sibling routes", () => {
  assert.deepEqual(sidesFrom(0), ["self", "after", undefined, undefined]);
});

test("a task with no arc dims nothing", () => {
  assert.equal(lineageOf(drawing, drawing.tasks[3]), null);
});
