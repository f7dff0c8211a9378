// Everything that the toolbar and the keyboard can do.
import { centreOf, enclosing } from "../../../views/graph/drawing/geometry.js";
import { askForFollower, joinShapes } from "./drag_arc.js";
import { openFinder } from "./find.js";
import { freePlace, topmost } from "./hit.js";
import { askForAlternatives, askForChange, askForRoute, askForTask, askToDelete } from "./prompts.js";

/**
 * "Mod" in a key is Ctrl, or Cmd on a Mac. `needs` says what is missing for the action, or "" if it can be done.
 * @typedef {{label: string, keys: string[], run(editor: Editor): void, needs?(editor: Editor): string,
 *   isOn?(editor: Editor): boolean, caption?: string}} Action
 */

const partsOf = (editor) => editor.selected.filter((shape) => shape.kind !== "arc");
const refsOf = (editor) => partsOf(editor).map((shape) => shape.ref);
const unless = (isMet, reason) => (isMet ? "" : reason);
const needsParts = (editor) => unless(partsOf(editor).length, "select a task or a box first");
const needsTasks = (editor) => unless(editor.drawing.bounds, "there is nothing on the canvas yet");
const isPending = (editor, ...kinds) => editor.outbox.pending.some(({ gesture }) => kinds.includes(gesture.kind));

/** @param {"select" | "hand" | "arc"} tool */
const toolAction = (tool) => ({ run: (editor) => (editor.tool = tool), isOn: (editor) => editor.tool === tool });

/** The one selected task or box. @param {Editor} editor */
function lonePart(editor) {
  const parts = partsOf(editor);
  return parts.length === 1 ? parts[0] : null;
}

/** The route that the selection is in or stands for. @param {Editor} editor */
function routeInHand(editor) {
  const shape =
    partsOf(editor)[0] ?? (editor.drawing.subassemblies.length === 1 ? editor.drawing.subassemblies[0] : null);
  return shape?.kind === "route" ? shape : (shape?.home ?? shape?.routes?.[0]);
}

/** @param {Editor} editor */
function addTask(editor) {
  const { drawing, camera, pointer } = editor;
  const part = lonePart(editor);
  if (part?.kind === "route" && !part.tasks.length) askForTask(editor, part.position, part);
  else if (part) askForFollower(editor, part.tasks?.at(-1) ?? part);
  else askForTask(editor, freePlace(drawing, pointer ?? centreOf(camera.view), null), null);
}

/** @param {Editor} editor */
function addArc(editor) {
  const parts = partsOf(editor);
  if (parts.length === 2) joinShapes(editor, parts[0], parts[1]);
  else editor.tool = editor.tool === "arc" ? "select" : "arc";
}

/** @param {Editor} editor */
function pasteHere(editor) {
  const centre = editor.pointer ?? centreOf(editor.camera.view);
  const route =
    editor.pointer && !topmost(editor.drawing.tasks, centre) ? topmost(editor.drawing.routes, centre) : null;
  editor.act({ kind: "Paste", centre, home: route?.ref ?? null }, (before) => {
    const added = [...editor.drawing.subassemblies, ...editor.drawing.tasks].filter(
      (shape) => !before.byId.has(shape.id),
    );
    editor.select(added.map((shape) => shape.ref));
    if (added.length) editor.camera.reveal(enclosing(added.map((shape) => shape.rect)));
  });
}

/** @type {Record<string, Action>} */
export const ACTIONS = {
  select: { label: "Select", keys: ["V"], ...toolAction("select") },
  hand: { label: "Pan", keys: ["H"], ...toolAction("hand") },
  task: { label: "Add task", caption: "Task", keys: ["T"], run: addTask },
  arc: { label: "Add arc", caption: "Arc", keys: ["C"], ...toolAction("arc"), run: addArc },
  alternatives: {
    label: "Make alternatives",
    caption: "Make alternatives",
    keys: ["A"],
    needs: (editor) =>
      unless(
        partsOf(editor).length && partsOf(editor).every((shape) => shape.kind === "task" && !shape.home),
        "select tasks that are in no box",
      ),
    run: (editor) => askForAlternatives(editor, partsOf(editor)),
  },
  route: {
    label: "Add route",
    caption: "Add route",
    keys: ["R"],
    needs: (editor) => unless(routeInHand(editor), "select a dashed box first"),
    run: (editor) => askForRoute(editor, routeInHand(editor)),
  },
  change: {
    label: "Edit or rename",
    keys: ["Enter", "F2"],
    needs: (editor) => unless(lonePart(editor), "select one task or box first"),
    run: (editor) => askForChange(editor, lonePart(editor)),
  },
  copy: {
    label: "Copy",
    keys: ["Mod+C"],
    needs: needsParts,
    run: (editor) => editor.act({ kind: "Copy", refs: refsOf(editor) }),
  },
  paste: {
    label: "Paste",
    keys: ["Mod+V"],
    needs: (editor) => unless(editor.reply.canPaste || isPending(editor, "Copy"), "copy something first"),
    run: pasteHere,
  },
  dissolve: {
    label: "Dissolve box",
    keys: ["D"],
    needs: (editor) => unless(lonePart(editor) && lonePart(editor).kind !== "task", "select one dashed box first"),
    run: (editor) => editor.act({ kind: "Dissolve", ref: lonePart(editor).ref }),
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
    needs: (editor) => unless(editor.reply.canUndo || editor.outbox.pending.length, "there is nothing to undo"),
    run: (editor) => editor.act({ kind: "Undo" }),
  },
  redo: {
    label: "Redo",
    keys: ["Mod+Y", "Mod+Shift+Z"],
    needs: (editor) => unless(editor.reply.canRedo || isPending(editor, "Undo"), "there is nothing to redo"),
    run: (editor) => editor.act({ kind: "Redo" }),
  },
  tidy: {
    label: "Tidy",
    caption: "Tidy",
    keys: ["L"],
    needs: needsTasks,
    run: (editor) => editor.act({ kind: "Tidy" }, () => editor.camera.fit(editor.drawing.bounds)),
  },
  find: { label: "Find a task", keys: ["Mod+F", "/"], needs: needsTasks, run: openFinder },
  all: {
    label: "Select all",
    keys: ["Mod+A"],
    needs: needsTasks,
    run: (editor) =>
      editor.select([...editor.drawing.subassemblies, ...editor.drawing.tasks].map((shape) => shape.ref)),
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
  if (!editor.drawing || editor.drag || (editor.form && !editor.form.leave())) return;
  editor.root.focus({ preventScroll: true });
  const missing = action.needs?.(editor);
  if (missing) editor.say(missing);
  else action.run(editor);
  editor.refresh();
}
