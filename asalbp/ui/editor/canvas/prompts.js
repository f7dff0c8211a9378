// The forms of the canvas, and the gesture that each ends in.
import { centreOf, curveThrough, enclosing, idOf, taskRect } from "../../../views/graph/drawing/geometry.js";
import { element } from "../../shared/dom.js";
import { buttons, field, labelledField, openForm } from "./form.js";
import { handleOf } from "./hit.js";
import { carriesOrder, idRefusal, nameRefusal, nextId, nextName, tasksOf, timeRefusal } from "./rules.js";

/** @param {Editor} editor @param {Point} position @param {Shape | null} home @param {Shape} [after] */
export function askForTask(editor, position, home, after) {
  const rect = taskRect(position, editor.drawing.sizes);
  editor.camera.reveal(rect);
  openTaskForm(editor, { task: nextId(editor.drawing), time: "", name: "", position, home }, (values) => {
    editor.act({ kind: "AddTask", ...values, position, home: home?.ref ?? null, after: after?.ref ?? null });
  });
  if (after) editor.ghost = curveThrough([handleOf(after), [rect.left - 7, position[1]]]);
}

/** Edit a task, or rename a box. @param {Editor} editor @param {Shape} shape */
export function askForChange(editor, shape) {
  const { kind, ref, rect } = shape;
  if (kind === "task")
    return openTaskForm(editor, shape, (values) => editor.act({ kind: "ChangeTask", ref, ...values }));
  const others = (shape.box?.routes ?? editor.drawing.subassemblies).filter((box) => box.id !== shape.id);
  openForm(editor, {
    label: `Rename the ${kind}`,
    at: [rect.left + 100 / editor.camera.scale, rect.top + 16],
    style: "rename",
    content: [field("name", "Name", shape.name)],
    check: ({ name }) => ({ name: nameRefusal(name, kind, others) }),
    accept({ name }) {
      editor.act({ kind: "Rename", ref, name });
      editor.select([[...ref.slice(0, -1), name]]);
    },
  });
}

/** @param {Editor} editor @param {Shape[]} tasks */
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
    accept({ subassembly, route }) {
      editor.act({ kind: "MakeAlternatives", refs: tasks.map((task) => task.ref), subassembly, route }, () => {
        if (editor.selected[0]?.kind === "subassembly") editor.say("now press Add route for another way to build it");
      });
      editor.select([["subassembly", subassembly]]);
    },
  });
}

/** @param {Editor} editor @param {Shape} model the route that a copy is made of */
export function askForRoute(editor, model) {
  const { box } = model;
  openForm(editor, {
    label: "Add route",
    at: below(editor, [box]),
    content: [
      labelledField("route", "New route", nextName("Route", box.routes)),
      buttons(["copy", `Copy of ${model.name}`], ["empty", "Empty"]),
    ],
    check: ({ route }) => ({ route: nameRefusal(route, "route", box.routes) }),
    accept({ route }, choice) {
      const ref = ["route", box.name, route];
      editor.act(
        { kind: "AddRoute", subassembly: box.name, route, copyOf: choice === "copy" ? model.name : null },
        () => {
          const added = editor.drawing.byId.get(idOf(ref));
          if (added) editor.camera.reveal(added.rect);
        },
      );
      editor.select([ref]);
    },
  });
}

/** Delete at once, unless an order of work would be lost with the tasks. @param {Editor} editor @param {Shape[]} shapes */
export function askToDelete(editor, shapes) {
  const remove = (keepOrder) => editor.act({ kind: "Delete", refs: shapes.map((shape) => shape.ref), keepOrder });
  // The other routes still carry the order when one of them goes.
  const goesAlone = (route) => shapes.includes(route) && !route.box.routes.every((sibling) => shapes.includes(sibling));
  const tasks = new Set(shapes.flatMap(tasksOf).filter((task) => !goesAlone(task.home)));
  if (!carriesOrder(editor.drawing, tasks)) return remove(false);
  const them = tasks.size === 1 ? `task ${[...tasks][0].task}` : "these tasks";
  openForm(editor, {
    label: "Delete",
    at: below(editor, shapes),
    content: [
      element("p", {}, `Keep what came before ${them} ahead of what came after?`),
      buttons(["keep", "Keep the order"], ["drop", "Just delete"]),
    ],
    accept: (values, choice) => remove(choice === "keep"),
  });
}

/** @param {Editor} editor @param {{task: string, time: string, name: string, position: Point, home?: Shape, id?: string}} task */
function openTaskForm(editor, task, accept) {
  const { unit } = editor.drawing;
  openForm(editor, {
    label: "Task",
    at: task.position,
    style: "task",
    focus: "[name=time]",
    content: [
      field("task", "Id", task.task),
      field("time", unit ? `Time (${unit})` : "Time", task.time, { inputmode: "decimal" }),
      field("name", "Name", task.name),
    ],
    check: (values) => ({
      task: idRefusal(
        values.task,
        editor.drawing.tasks.filter((other) => other.id !== task.id),
        task.home,
      ),
      time: timeRefusal(values.time),
    }),
    accept(values) {
      accept({ ...values, time: values.time.replace(",", ".") });
      editor.select([["task", values.task, task.home?.name ?? ""]]);
    },
  });
}

/** @param {Editor} editor @param {Shape[]} shapes @returns {Point} */
function below(editor, shapes) {
  const whole = enclosing(shapes.map((shape) => shape.rect));
  return [centreOf(whole)[0], whole.bottom + 90 / editor.camera.scale];
}
