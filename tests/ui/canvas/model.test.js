import assert from "node:assert/strict";
import { test } from "node:test";
import { Columns } from "../../../asalbp/ui/editor/canvas/model/columns.js";
import { freePlace, shapeAt } from "../../../asalbp/ui/editor/canvas/model/hit.js";
import { shownAs } from "../../../asalbp/ui/editor/canvas/model/parts.js";
import { previewed } from "../../../asalbp/ui/editor/canvas/model/preview.js";
import { arcUnder, passedNeighbours } from "../../../asalbp/ui/editor/canvas/model/reorder.js";
import { carriesOrder, isJoined, nextId } from "../../../asalbp/ui/editor/canvas/model/rules.js";
import { Timeline } from "../../../asalbp/ui/editor/canvas/model/timeline.js";
import { matching } from "../../../asalbp/ui/editor/canvas/panels/find.js";
import { Camera } from "../../../asalbp/ui/editor/canvas/view/camera.js";
import { drawingOf } from "../../../asalbp/views/graph/drawing/shapes.js";
import { arcsOf, COLUMN, ref, sceneOf, shapeOf, wordsOf } from "./scenes.js";

const TWO_ROUTES = ["1 2@S1 3@S1 4@S1 5", "1 9@S2 5"];

test("a task passes the neighbours of its own row and route, and no others", () => {
  const drawing = drawingOf(sceneOf(...TWO_ROUTES));
  const passed = (word, columns, y = 0) =>
    wordsOf(passedNeighbours(drawing, shapeOf(drawing, word), [columns * COLUMN, y]));
  assert.equal(passed("2@S1", 1.5), "");
  assert.equal(passed("2@S1", 2), "3@S1");
  assert.equal(passed("2@S1", 3.9), "3@S1 4@S1");
  assert.equal(passed("4@S1", 0.9), "3@S1 2@S1");
  assert.equal(passed("2@S1", 2, 60), "");
  assert.equal(passed("2@S1", 9), "");
  assert.equal(passed("1", 1), "");
});

test("a task is dropped on an arc only if that is not its own and it has left its place", () => {
  const drawing = drawingOf(sceneOf("1 2 3", "7"));
  const under = (word, point) => arcUnder(drawing, shapeOf(drawing, word), point, 12)?.ref.join("");
  assert.equal(under("7", [COLUMN / 2, 8]), "arc12");
  assert.equal(under("7", [COLUMN / 2, 30]), undefined);
  assert.equal(under("7", [COLUMN - 55, 0]), undefined);
  assert.equal(under("2", [COLUMN / 2, 0]), undefined);
});

test("tasks in a collapsed box still count for ids, order and finding", () => {
  const scene = sceneOf(...TWO_ROUTES);
  scene.subassemblies[0].collapsed = true;
  const drawing = drawingOf(scene);
  const [box] = drawing.subassemblies;
  assert.equal(nextId(drawing), "10");
  assert.equal(shownAs(drawing, ref("9@S2")), box);
  assert.ok(isJoined(drawing, shapeOf(drawing, "1"), box) && !isJoined(drawing, box, shapeOf(drawing, "1")));
  assert.ok(carriesOrder(drawing, new Set(box.routes[0].tasks)));
  assert.ok(!carriesOrder(drawing, new Set([shapeOf(drawing, "1")])));
});

test("previews show what Python will make", () => {
  const scene = sceneOf("1 2@S1 3@S1 5", "1 9@S2 5");
  const after = (gesture) => arcsOf(previewed(scene, gesture));
  const slid = after({ kind: "Slide", ref: ref("2@S1"), past: [ref("3@S1")] });
  assert.equal(slid, arcsOf(sceneOf("1 3@S1 2@S1 5", "1 9@S2 5")));
  const bundle = ["arc", "1", "", "2", "S1", "1", "", "9", "S2"];
  assert.equal(after({ kind: "Delete", refs: [bundle] }), "2@S1>3@S1 3@S1>5 9@S2>5");
  assert.equal(after({ kind: "Delete", refs: [["route", "A", "S1"]] }), "1>9@S2 9@S2>5");
  assert.equal(after({ kind: "Rename", ref: ["route", "A", "S2"], name: "X" }), arcsOf(scene).replaceAll("S2", "X"));
  const added = { kind: "AddTask", task: "6", time: "1", name: "", position: [0, 0], home: null };
  assert.equal(
    after({ ...added, after: ["subassembly", "A"] }),
    arcsOf(sceneOf("1 2@S1 3@S1 5", "1 9@S2 5", "3@S1 6", "9@S2 6")),
  );
  assert.deepEqual(scene, sceneOf("1 2@S1 3@S1 5", "1 9@S2 5"));
});

test("undo and redo are previewed from the scenes that Python has sent", () => {
  const [timeline, first, second] = [new Timeline(), sceneOf("1"), sceneOf("1 2")];
  const [undo, redo, copy] = [{ kind: "Undo" }, { kind: "Redo" }, { kind: "Copy", refs: [] }];
  timeline.arrive(first, { token: "a", openings: 0, depth: 0, canRedo: false });
  timeline.arrive(second, { token: "a", openings: 0, depth: 1, canRedo: false });
  assert.equal(timeline.after([copy, undo, undo]), first);
  assert.equal(timeline.after([undo, redo, redo]), second);
  timeline.arrive(second, { token: "restarted", openings: 0, depth: 1, canRedo: false });
  assert.equal(timeline.after([undo]), second);
});

test("a line of a restriction can be picked, and a new task covers no other", () => {
  const drawing = drawingOf({ ...sceneOf("1", "2"), pairs: [["apart", "1", "", "2", ""]] });
  assert.deepEqual(shapeAt(drawing, [44, 75], 1).ref, ["apart", "1", "", "2", ""]);
  assert.deepEqual(freePlace(drawing, [10, 10], null), [10, 238]);
});

test("the finder ignores case and accents, and puts an exact id first", () => {
  const { tasks } = drawingOf(sceneOf("12 2 3"));
  tasks[2].name = "Şaft";
  assert.equal(wordsOf(matching(tasks, "2")), "2 12");
  assert.equal(wordsOf(matching(tasks, " SAFT")), "3");
  assert.equal(wordsOf(matching(tasks, "")), "");
});

test("a form for several tasks starts from a cell only if they all have it", () => {
  const { tasks } = drawingOf(sceneOf("1 2 3"));
  const rows = ["1", "2"].map((task) => [task, "", { station_type: "wet" }]);
  const columns = new Columns(JSON.stringify({ models: [], measures: [], rows }));
  assert.equal(columns.sharedCell(tasks.slice(0, 2), "station_type"), "wet");
  assert.equal(columns.sharedCell(tasks, "station_type"), "");
  assert.deepEqual([columns.valuesOf("station_type"), columns.valuesOf("max_copies")], [["wet"], []]);
});

test("zooming keeps the point under the pointer, and fitting shows everything", () => {
  const camera = Object.assign(new Camera(() => {}), { width: 800, height: 600 });
  const point = camera.toWorld([200, 100]);
  camera.zoom(2, [200, 100]);
  assert.deepEqual(camera.toScreen(point), [200, 100]);
  camera.fit({ left: -3000, top: 0, right: 5000, bottom: 900 });
  assert.ok(camera.view.left < -3000 && camera.view.right > 5000);
});
