// What stands around the drawing: toolbars, warnings, and the first steps on an empty canvas.
import { idOf } from "../../views/drawing/geometry.js";
import { ACTIONS, perform } from "./actions.js";
import { element } from "./dom.js";
import { iconFor } from "./icons.js";
import { minimap } from "./minimap.js";

const EDIT_GROUPS = [
  ["select", "hand"],
  ["task", "arc", "alternatives", "route"],
  ["change", "copy", "paste", "dissolve", "delete"],
  ["undo", "redo"],
  ["tidy"],
];
const VIEW_GROUPS = [["zoomOut", "actualSize", "zoomIn"], ["fit", "fullScreen"], ["find", "all"]];
const FIRST_STEPS = [
  ["task", "Double-click", " anywhere to add a task, and type its time."],
  ["arc", "Drag from its ⊕", " to another task for an arc, or to empty space for the next task."],
  ["alternatives", "Make alternatives", " of the tasks that can be done in another way."],
];
const MOST_WARNINGS = 2;

/** @param {Editor} editor */
export function buildPanels(editor) {
  const { root, camera } = editor;
  const controls = new Map(Object.keys(ACTIONS).map((name) => [name, actionButton(editor, name)]));
  const toolbar = (style, label, groups) =>
    element(`div.toolbar.${style}`, { role: "toolbar", "aria-label": label }, ...groups.map((names) => element("div.group", {}, ...names.map((name) => controls.get(name)))));
  const steps = FIRST_STEPS.map(([icon, lead, rest]) => element("li", {}, ...iconFor(icon), element("span", {}, element("b", {}, lead), rest)));
  const welcome = element("div.welcome", { hidden: "" }, element("h2", {}, "Draw your product"), element("ul", {}, ...steps), element("p", {}, "Or open a file or a sample, or paste rows into the table below."));
  const warnings = element("div.warnings", { role: "status" });
  root.append(welcome, toolbar("edit", "Edit", EDIT_GROUPS), toolbar("view", "View", VIEW_GROUPS), element("div.corner", {}, warnings, minimap(editor)));

  let shownWarnings = "";
  root.addEventListener("changed", () => {
    welcome.hidden = Boolean(editor.drawing.bounds || editor.form);
    for (const [name, button] of controls) {
      button.ariaDisabled = Boolean(ACTIONS[name].needs?.(editor));
      button.ariaPressed = ACTIONS[name].isOn?.(editor);
    }
    if (shownWarnings === JSON.stringify(editor.warnings)) return;
    shownWarnings = JSON.stringify(editor.warnings);
    warnings.replaceChildren(...warningButtons(editor));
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
  const attributes = { "aria-label": action.label, "data-tip": `${action.label} (${shortcut})`, onclick: () => perform(editor, action) };
  return element(`button.${name}`, attributes, ...iconFor(name), ...(action.caption ? [element("span", {}, action.caption)] : []));
}

/** Each leads to its route. @param {Editor} editor */
function warningButtons(editor) {
  const visit = (ref) => {
    const route = editor.drawing.byId.get(idOf(ref));
    editor.select([ref]);
    if (route) editor.camera.visit(route.rect);
  };
  const shown = editor.warnings.slice(0, MOST_WARNINGS).map(([ref, text]) => element("button", { onclick: () => visit(ref) }, text));
  const more = editor.warnings.length - shown.length;
  if (more) shown.at(-1).append(` And ${more} more.`);
  return shown;
}
