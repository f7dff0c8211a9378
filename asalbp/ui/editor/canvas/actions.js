// Everything that the toolbar and the keyboard can do.
import { centreOf, enclosing } from "../../../views/graph/drawing/geometry.js";
import { freePlace, topmost } from "./model/hit.js";
import { endOf, isPart, tasksOf } from "./model/parts.js";
import { askForSuccessor, openFinder } from "./panels/find.js";
import {
  askForAlternatives,
  askForChange,
  askForRestriction,
  askForRoute,
  askToDelete,
  joinShapes,
} from "./panels/prompts.js";
import { askForFollower, askForTask } from "./panels/task_form.js";

/** @import {Drawing, Shape, Task} from "../../../views/graph/drawing/shapes.js" */
/** @import {Editor} from "./editor.js" */
/** @import {Gesture} from "./model/gestures.js" */

/**
 * "Mod" in a key is Ctrl, or Cmd on a Mac. `needs` says what is missing for the action, or "" if it can be done.
 * @typedef {{label: string, keys: string[], run(editor: Editor): void, needs?(editor: Editor): string,
 *   isOn?(editor: Editor): boolean, caption?: string, tip?: string}} Action
 */

const unless = (/** @type {unknown} */ isMet, /** @type {string} */ reason) => (isMet ? "" : reason);
const partsOf = (/** @type {Editor} */ editor) => editor.selected.filter(isPart);
const refsOf = (/** @type {Shape[]} */ shapes) => shapes.map((shape) => shape.ref);
const chosenTasks = (/** @type {Editor} */ editor) => [...new Set(editor.selected.flatMap(tasksOf))];
const needsDrawing = (/** @type {Editor} */ editor) =>
  unless(editor.drawing.bounds, "there is nothing on the canvas yet");
const needsTask = (/** @type {Editor} */ editor) => unless(chosenTasks(editor).length, "select a task first");

/** @param {Editor} editor @param {Gesture["kind"]} kind */
function isPending(editor, kind) {
  return editor.outbox.pending.some(({ gesture }) => gesture.kind === kind);
}

/** The one selected task or box. @param {Editor} editor */
function lonePart(editor) {
  const parts = partsOf(editor);
  return parts.length === 1 ? parts[0] : null;
}

/** @param {Editor} editor */
function loneBox(editor) {
  const part = lonePart(editor);
  return part?.kind === "task" ? null : part;
}

/** The route that the selection is in or stands for. @param {Editor} editor */
function routeInHand(editor) {
  const { subassemblies } = editor.drawing;
  const part = partsOf(editor).at(0) ?? (subassemblies.length === 1 ? subassemblies[0] : null);
  return part?.kind === "subassembly" ? part.routes[0] : part?.kind === "task" ? part.home : part;
}

/** The two selected parts, or the ends of the selected arc. @param {Editor} editor */
function twoEnds({ selected }) {
  const ends = selected.flatMap((shape) =>
    shape.kind === "arc" ? [shape.from, shape.to] : isPart(shape) ? endOf(shape) : [],
  );
  return ends.length === 2 ? ends : null;
}

/**
 * An action on something that must be found first.
 * @template Subject
 * @param {(editor: Editor) => Subject | null | undefined} find @param {string} reason why not, if there is none
 * @param {(editor: Editor, subject: Subject) => void} run
 * @returns {Pick<Action, "needs" | "run">}
 */
function actionOn(find, reason, run) {
  return {
    needs: (editor) => unless(find(editor), reason),
    run(editor) {
      const subject = find(editor);
      if (subject) run(editor, subject);
    },
  };
}

/** @param {Editor["tool"]} tool @returns {Pick<Action, "run" | "isOn">} */
function toolAction(tool) {
  return { run: (editor) => Object.assign(editor, { tool }), isOn: (editor) => editor.tool === tool };
}

/** What is restricted must be seen to be. @param {(editor: Editor, tasks: Task[]) => void} restrict @returns {Pick<Action, "needs" | "run">} */
function restrictionAction(restrict) {
  return {
    needs: needsTask,
    run(editor) {
      editor.showsRestrictions = true;
      restrict(editor, chosenTasks(editor));
    },
  };
}

/** @param {"KeepTogether" | "KeepApart"} kind @returns {Pick<Action, "needs" | "run">} */
function pairAction(kind) {
  return {
    ...restrictionAction((editor, tasks) => editor.act({ kind, refs: refsOf(tasks) })),
    needs: (editor) => unless(chosenTasks(editor).length > 1, "select two tasks or more first"),
  };
}

/** @param {Editor} editor */
function addTask(editor) {
  const { drawing, camera, pointer } = editor;
  const part = lonePart(editor);
  if (part?.kind === "route" && part.position && !part.tasks.length) askForTask(editor, part.position, part);
  else if (part?.kind === "route")
    askForFollower(
      editor,
      part.tasks.reduce((a, b) => (b.rect.left >= a.rect.left ? b : a)),
    );
  else if (part) askForFollower(editor, part);
  else askForTask(editor, freePlace(drawing, pointer ?? centreOf(camera.view), null), null);
}

/** @param {Editor} editor */
function addArc(editor) {
  const parts = partsOf(editor);
  if (parts.length === 2) joinShapes(editor, endOf(parts[0]), endOf(parts[1]));
  else editor.tool = editor.tool === "arc" ? "select" : "arc";
}

/** @param {Editor} editor */
function pasteHere(editor) {
  const { drawing, camera, pointer } = editor;
  const centre = pointer ?? centreOf(camera.view);
  const route = pointer && !topmost(drawing.tasks, centre) ? topmost(drawing.routes, centre) : null;
  const done = (/** @type {Drawing} */ before) => {
    const added = [...editor.drawing.subassemblies, ...editor.drawing.tasks].filter(({ id }) => !before.byId.has(id));
    editor.select(refsOf(added));
    if (added.length) camera.reveal(enclosing(added.map((shape) => shape.rect)));
  };
  editor.act({ kind: "Paste", centre, home: route?.ref ?? null }, { done });
}

/** @type {Record<string, Action>} */
export const ACTIONS = {
  select: { label: "Select", keys: ["V"], ...toolAction("select") },
  hand: { label: "Pan", keys: ["H"], ...toolAction("hand") },
  task: { label: "Add task", caption: "Task", keys: ["T"], run: addTask },
  arc: { label: "Add arc", caption: "Arc", keys: ["C"], ...toolAction("arc"), run: addArc },
  join: {
    label: "Join to a task by its id or name",
    keys: ["J"],
    ...actionOn(lonePart, "select the earlier task first", (editor, part) => askForSuccessor(editor, endOf(part))),
  },
  swap: {
    label: "Swap",
    tip: "Swap two tasks, or reverse an arc",
    keys: ["S"],
    ...actionOn(twoEnds, "select two tasks or an arc first", (editor, [source, target]) =>
      editor.act({ kind: "Swap", source: source.ref, target: target.ref }),
    ),
  },
  alternatives: {
    label: "Make alternatives",
    caption: "Make alternatives",
    keys: ["A"],
    needs: (editor) =>
      unless(
        partsOf(editor).length && partsOf(editor).every((part) => part.kind === "task" && !part.home),
        "select tasks that are in no box",
      ),
    run: (editor) => askForAlternatives(editor, partsOf(editor)),
  },
  route: {
    label: "Add route",
    caption: "Add route",
    keys: ["R"],
    ...actionOn(routeInHand, "select a dashed box first", askForRoute),
  },
  together: { label: "Keep together", keys: ["K"], ...pairAction("KeepTogether") },
  apart: { label: "Keep apart", keys: ["Shift+K"], ...pairAction("KeepApart") },
  stations: {
    label: "Allowed stations",
    keys: ["P"],
    ...restrictionAction((editor, tasks) => askForRestriction(editor, tasks, "allowed_stations")),
  },
  type: {
    label: "Station type",
    keys: ["Y"],
    ...restrictionAction((editor, tasks) => askForRestriction(editor, tasks, "station_type")),
  },
  unrestrict: {
    label: "Lift their restrictions",
    keys: ["U"],
    ...restrictionAction((editor, tasks) => editor.act({ kind: "Unrestrict", refs: refsOf(tasks) })),
  },
  hideRestrictions: {
    label: "Hide restrictions",
    keys: ["Shift+H"],
    needs: (editor) => unless(editor.drawing.isRestricted, "no task is restricted yet"),
    isOn: (editor) => !editor.showsRestrictions,
    run(editor) {
      editor.showsRestrictions = !editor.showsRestrictions;
      editor.redraw();
    },
  },
  change: {
    label: "Edit or rename",
    keys: ["Enter", "F2"],
    ...actionOn(lonePart, "select one task or box first", askForChange),
  },
  copy: {
    label: "Copy",
    keys: ["Mod+C"],
    needs: (editor) => unless(partsOf(editor).length, "select a task or a box first"),
    run: (editor) => editor.act({ kind: "Copy", refs: refsOf(partsOf(editor)) }),
  },
  paste: {
    label: "Paste",
    keys: ["Mod+V"],
    needs: (editor) => unless(editor.reply?.canPaste || isPending(editor, "Copy"), "copy something first"),
    run: pasteHere,
  },
  collapse: {
    label: "Collapse or expand",
    tip: "Collapse or expand a subassembly",
    keys: ["B"],
    ...actionOn(routeInHand, "select a dashed box first", (editor, { box }) => {
      editor.act({ kind: "Collapse", subassembly: box.name, collapsed: !box.collapsed });
      editor.select([box.ref]);
    }),
  },
  dissolve: {
    label: "Dissolve box",
    keys: ["D"],
    ...actionOn(loneBox, "select one dashed box first", (editor, { ref }) => editor.act({ kind: "Dissolve", ref })),
  },
  delete: {
    label: "Delete",
    keys: ["Delete", "Backspace"],
    needs: (editor) => unless(editor.selected.length, "select something first"),
    run: (editor) => askToDelete(editor, editor.selected),
  },
  undo: {
    label: "Undo",
    keys: ["Mod+Z"],
    needs: (editor) => unless(editor.reply?.canUndo || editor.outbox.pending.length, "there is nothing to undo"),
    run: (editor) => editor.act({ kind: "Undo" }),
  },
  redo: {
    label: "Redo",
    keys: ["Mod+Y", "Mod+Shift+Z"],
    needs: (editor) => unless(editor.reply?.canRedo || isPending(editor, "Undo"), "there is nothing to redo"),
    run: (editor) => editor.act({ kind: "Redo" }),
  },
  tidy: {
    label: "Tidy",
    caption: "Tidy",
    keys: ["L"],
    needs: needsDrawing,
    run: (editor) => editor.act({ kind: "Tidy" }, { done: () => editor.camera.fit(editor.drawing.bounds) }),
  },
  find: { label: "Find a task", keys: ["Mod+F", "/"], needs: needsDrawing, run: openFinder },
  all: {
    label: "Select all",
    keys: ["Mod+A"],
    needs: needsDrawing,
    run: (editor) => editor.select(refsOf([...editor.drawing.subassemblies, ...editor.drawing.tasks])),
  },
  zoomOut: { label: "Zoom out", keys: ["-"], run: ({ camera }) => camera.zoom(1 / 1.3) },
  actualSize: {
    label: "Actual size",
    caption: "100%",
    keys: ["0"],
    run: ({ camera }) => camera.zoom(1 / camera.scale),
  },
  zoomIn: { label: "Zoom in", keys: ["+", "="], run: ({ camera }) => camera.zoom(1.3) },
  fit: { label: "Fit", keys: ["F"], run: ({ camera, drawing }) => camera.fit(drawing.bounds) },
  fullScreen: {
    label: "Full screen",
    keys: ["Shift+F"],
    needs: () => unless(document.fullscreenEnabled, "this browser has no full screen"),
    run: ({ root }) => (document.fullscreenElement ? document.exitFullscreen() : root.requestFullscreen()),
  },
};

/** Do an action, or say what it needs. @param {Editor} editor @param {Action} action */
export function perform(editor, action) {
  if (!editor.reply || editor.drag || (editor.form && !editor.form.leave())) return;
  editor.focus();
  const missing = action.needs?.(editor);
  if (missing) editor.toast.say(missing);
  else action.run(editor);
  editor.refresh();
}
