// Answers the cases of test_rules.py, which come on standard input.
import { readFileSync } from "node:fs";
import { allTasks } from "../../../asalbp/ui/editor/canvas/model/parts.js";
import * as rules from "../../../asalbp/ui/editor/canvas/model/rules.js";
import { drawingOf, idOf } from "../../../asalbp/views/graph/drawing/shapes.js";

const { graphs, numbers, names } = JSON.parse(readFileSync(0, "utf8"));
const answers = graphs.map(({ scene, arcs, ids }) => {
  const drawing = drawingOf(scene);
  const shape = (ref) => (ref ? drawing.byId.get(idOf(ref)) : null);
  return {
    arcs: arcs.map(([source, target]) => rules.arcRefusal(drawing, shape(source), shape(target))),
    ids: ids.map(([id, home]) => rules.idRefusal(id, allTasks(drawing), shape(home))),
    nextId: rules.nextId(drawing),
  };
});
const taken = [{ name: "Belt" }];
console.log(
  JSON.stringify({
    graphs: answers,
    numbers: numbers.map((text) => rules.numberRefusal(text)),
    names: names.map((name) => rules.nameRefusal(name, "route", taken)),
  }),
);
