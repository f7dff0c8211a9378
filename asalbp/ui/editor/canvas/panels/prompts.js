// The questions that the canvas asks, and the gesture that each ends in.
import { idOf } from "../../../../views/graph/drawing/shapes.js";
import { element } from "../../../shared/component/dom.js";
import { Columns } from "../model/columns.js";
import { labelOf, tasksOf } from "../model/parts.js";
import { arcRefusal, carriesOrder, isJoined, nameRefusal, nextName } from "../model/rules.js";
import { below, buttons, field, labelledField, openForm } from "./form.js";
import { askForTaskChange } from "./task_form.js";

/** @import {Route, Shape, Task} from "../../../../views/graph/drawing/shapes.js" */
/** @import {Editor} from "../editor.js" */
/** @import {End, Part} from "../model/parts.js" */

/** Edit a task, or rename a box. @param {Editor} editor @param {Part} part */
export function askForChange(editor, part) {
  if (part.kind === "task") return askForTaskChange(editor, part);
  const { kind, ref, rect } = part;
  const others = (kind === "route" ? part.box.routes : editor.drawing.subassemblies).filter(({ id }) => id !== part.id);
  openForm(editor, {
    label: `Rename the ${kind}`,
    at: [rect.left + 100 / editor.camera.scale, rect.top + 16],
    style: "rename",
    content: [field("name", "Name", part.name)],
    check: ({ name }) => ({ name: nameRefusal(name, kind, others) }),
    accept({ name }, _, refused) {
      editor.act({ kind: "Rename", ref, name }, { refused });
      editor.select([[...ref.slice(0, -1), name]]);
    },
  });
}

/** @param {Editor} editor @param {Part[]} tasks */
export function askForAlternatives(editor, tasks) {
  const { subassemblies } = editor.drawing;
  openForm(editor, {
    label: "Make alternatives",
    at: below(editor, tasks),
    content: [
      labelledField("subassembly", "Subassembly", nextName("Subassembly", subassemblies)),
      labelledField("route", "Its first route", "Route 1"),
      buttons(["", "Make alternatives"]),
    ],
    check: ({ subassembly, route }) => ({
      subassembly: nameRefusal(subassembly, "subassembly", subassemblies),
      route: nameRefusal(route, "route", []),
    }),
    accept({ subassembly, route }, _, refused) {
      const done = () =>
        editor.selected[0]?.kind === "subassembly" &&
        editor.toast.say("now press Add route for another way to build it");
      editor.act(
        { kind: "MakeAlternatives", refs: tasks.map((task) => task.ref), subassembly, route },
        { done, refused },
      );
      editor.select([["subassembly", subassembly]]);
    },
  });
}

/** @param {Editor} editor @param {Route} original the route that a copy is made of */
export function askForRoute(editor, original) {
  const { box } = original;
  openForm(editor, {
    label: "Add route",
    at: below(editor, [box]),
    content: [
      labelledField("route", "New route", nextName("Route", box.routes)),
      buttons(["copy", `Copy of ${original.name}`], ["empty", "Empty"]),
    ],
    check: ({ route }) => ({ route: nameRefusal(route, "route", box.routes) }),
    accept({ route }, choice, refused) {
      const [ref, copyOf] = [["route", box.name, route], choice === "copy" ? original.name : null];
      const done = () => {
        const added = editor.drawing.byId.get(idOf(ref));
        if (added) editor.camera.reveal(added.rect);
      };
      editor.act({ kind: "AddRoute", subassembly: box.name, route, copyOf }, { done, refused });
      editor.select([ref]);
    },
  });
}

/** Add an arc, or offer to reverse the one that runs the other way. @param {Editor} editor @param {End} source @param {End} target */
export function joinShapes(editor, source, target) {
  if (isJoined(editor.drawing, target, source)) return askToReverse(editor, source, target);
  const refusal = arcRefusal(editor.drawing, source, target);
  if (refusal) editor.toast.say(refusal);
  else editor.act({ kind: "Connect", source: source.ref, target: target.ref });
}

/** @param {Editor} editor @param {End} source @param {End} target */
function askToReverse(editor, source, target) {
  openForm(editor, {
    label: "Reverse the arc",
    at: below(editor, [source, target]),
    content: [
      element("p", {}, `Do ${labelOf(source)} before ${labelOf(target)} instead? The arcs around them will follow.`),
      buttons(["reverse", "Reverse the arc"], ["", "Cancel"]),
    ],
    accept: (_, choice) => choice && editor.act({ kind: "Swap", source: source.ref, target: target.ref }),
  });
}

/** Delete at once, unless an order of work would be lost with the tasks. @param {Editor} editor @param {Shape[]} shapes */
export function askToDelete(editor, shapes) {
  const refs = shapes.map((shape) => shape.ref);
  // The other routes still carry the order when one of them goes.
  const goesAlone = (/** @type {Route} */ route) =>
    shapes.includes(route) && !route.box.routes.every((sibling) => shapes.includes(sibling));
  const tasks = new Set(shapes.flatMap(tasksOf).filter(({ home }) => !home || !goesAlone(home)));
  if (!carriesOrder(editor.drawing, tasks)) return editor.act({ kind: "Delete", refs, keepOrder: false });
  const them = tasks.size === 1 ? `task ${[...tasks][0].task}` : "these tasks";
  openForm(editor, {
    label: "Delete",
    at: below(editor, shapes),
    content: [
      element("p", {}, `Keep what came before ${them} ahead of what came after?`),
      buttons(["keep", "Keep the order"], ["drop", "Just delete"]),
    ],
    accept: (_, choice) => editor.act({ kind: "Delete", refs, keepOrder: choice === "keep" }),
  });
}

/** @param {Editor} editor @param {Task[]} tasks @param {"allowed_stations" | "station_type"} column */
export function askForRestriction(editor, tasks, column) {
  const columns = new Columns(editor.reply?.columns);
  const [label, advice] =
    column === "station_type"
      ? ["Station type", "Tasks of two different types never share a station."]
      : ["Allowed stations", "Such as 3, 2-4 or 1; 5-7, counted from the start of the line."];
  const known = column === "station_type" ? columns.valuesOf(column).map((value) => element("option", { value })) : [];
  openForm(editor, {
    label,
    at: below(editor, editor.selected),
    content: [
      labelledField(column, label, columns.sharedCell(tasks, column), { placeholder: "Any", list: "known" }),
      element("datalist", { id: "known" }, ...known),
      element("p.advice", {}, advice),
      buttons(["", tasks.length === 1 ? `Set for task ${tasks[0].task}` : `Set for ${tasks.length} tasks`]),
    ],
    accept: (cells, _, refused) =>
      editor.act({ kind: "SetCells", refs: tasks.map((task) => task.ref), cells }, { refused }),
  });
}
