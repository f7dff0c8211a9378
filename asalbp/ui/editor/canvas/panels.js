// What stands around the drawing: toolbars, warnings, and the first steps on an empty canvas.
import { idOf } from "../../../views/graph/drawing/geometry.js";
import { ACTIONS, perform } from "./actions.js";
import { element } from "../../shared/dom.js";
import { iconFor } from "./icons.js";
import { minimap } from "./minimap.js";

const EDIT_GROUPS = [
  ["select", "hand"],
  ["task", "arc", "alternatives", "route"],
  ["change", "copy", "paste", "dissolve", "delete"],
  ["undo", "redo"],
  ["tidy"],
];
const VIEW_GROUPS = [
  ["zoomOut", "actualSize", "zoomIn"],
  ["fit", "fullScreen"],
  ["find", "all"],
];
const FIRST_STEPS = [
  ["task", "Double-click", " anywhere to add a task, and type its time."],
  ["arc", "Drag from its ⊕", " to another task for an arc, or to empty space for the next task."],
  ["alternatives", "Make alternatives", " of the tasks that can be done in another way."],
];

/** @param {Editor} editor */
export function buildPanels(editor) {
  const { root, camera } = editor;
  const controls = new Map(Object.keys(ACTIONS).map((name) => [name, actionButton(editor, name)]));
  const toolbar = (style, label, groups) =>
    element(
      `div.toolbar.${style}`,
      { role: "toolbar", "aria-label": label },
      ...groups.map((names) => element("div.group", {}, ...names.map((name) => controls.get(name)))),
    );
  const steps = FIRST_STEPS.map(([icon, lead, rest]) =>
    element("li", {}, ...iconFor(icon), element("span", {}, element("b", {}, lead), rest)),
  );
  const welcome = element(
    "div.welcome",
    { hidden: "" },
    element("h2", {}, "Draw your product"),
    element("ul", {}, ...steps),
    element("p", {}, "Or open a file or a sample, or paste rows into the table below."),
  );
  root.append(
    welcome,
    toolbar("edit", "Edit", EDIT_GROUPS),
    toolbar("view", "View", VIEW_GROUPS),
    element("div.corner", {}, warningPanel(editor), minimap(editor)),
  );

  root.addEventListener("changed", () => {
    welcome.hidden = Boolean(editor.drawing.bounds || editor.form);
    for (const [name, button] of controls) {
      button.ariaDisabled = Boolean(ACTIONS[name].needs?.(editor));
      button.ariaPressed = ACTIONS[name].isOn?.(editor);
    }
  });
  root.addEventListener("painted", () => {
    const [caption, zoom] = [controls.get("actualSize").lastChild, `${Math.max(1, Math.round(camera.scale * 100))}%`];
    if (caption.textContent !== zoom) caption.textContent = zoom;
  });
}

/** @param {Editor} editor @param {string} name */
function actionButton(editor, name) {
  const action = ACTIONS[name];
  const shortcut = action.keys[0].replace("Mod", /Mac|iPad/.test(navigator.platform) ? "Cmd" : "Ctrl");
  const attributes = {
    "aria-label": action.label,
    "data-tip": `${action.label} (${shortcut})`,
    onclick: () => perform(editor, action),
  };
  return element(
    `button.${name}`,
    attributes,
    ...iconFor(name),
    ...(action.caption ? [element("span", {}, action.caption)] : []),
  );
}

/** Shows one warning at a time. A click goes to its route, and a further click to the next. @param {Editor} editor */
function warningPanel(editor) {
  const button = element("button", { hidden: "" });
  const isSelected = ([ref]) => editor.selection.has(idOf(ref));
  editor.root.addEventListener("changed", () => {
    const { warnings } = editor;
    const place = Math.max(0, warnings.findIndex(isSelected));
    const text = warnings.length > 1 ? `${place + 1} of ${warnings.length}: ${warnings[place][1]}` : warnings[0]?.[1];
    button.hidden = !text;
    if (text && button.textContent !== text) button.textContent = text;
  });
  button.addEventListener("click", () => {
    const [ref] = editor.warnings[(editor.warnings.findIndex(isSelected) + 1) % editor.warnings.length];
    const route = editor.drawing.byId.get(idOf(ref));
    editor.select([ref]);
    if (route) editor.camera.visit(route.rect);
  });
  return element("div.warnings", { role: "status" }, button);
}
