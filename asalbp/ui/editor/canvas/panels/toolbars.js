// What stands around the drawing: toolbars, doubts, the minimap, and the first steps on an empty canvas.
import { element } from "../../../shared/component/dom.js";
import { ACTIONS, perform } from "../actions.js";
import { doubtPanel } from "./doubts.js";
import { iconFor } from "./icons.js";
import { minimap } from "./minimap.js";

/** @import {Editor} from "../editor.js" */

const RESTRICTION_MENU = ["together", "apart", "stations", "type", "unrestrict", "hideRestrictions"];
const EDIT_GROUPS = [
  ["select", "hand"],
  ["task", "arc", "alternatives", "route", "restrict"],
  ["change", "swap", "copy", "paste", "collapse", "dissolve", "delete"],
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
  const controls = Object.fromEntries(Object.keys(ACTIONS).map((name) => [name, actionButton(editor, name)]));
  const menu = restrictionMenu(RESTRICTION_MENU.map((name) => controls[name]));
  /** @param {string} style @param {string} label @param {string[][]} groups */
  const toolbar = (style, label, groups) =>
    element(
      `div.toolbar.${style}`,
      { role: "toolbar", "aria-label": label },
      ...groups.map((names) => element("div.group", {}, ...names.map((name) => controls[name] ?? menu))),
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
    element("div.corner", {}, doubtPanel(editor), minimap(editor)),
  );

  root.addEventListener("changed", () => {
    welcome.hidden = Boolean(editor.drawing.bounds || editor.form);
    menu.classList.toggle(
      "idle",
      RESTRICTION_MENU.every((name) => ACTIONS[name].needs?.(editor)),
    );
    menu.classList.toggle("hiding", !editor.showsRestrictions && editor.drawing.isRestricted);
    for (const [name, button] of Object.entries(controls)) {
      button.ariaDisabled = String(Boolean(ACTIONS[name].needs?.(editor)));
      button.ariaPressed = ACTIONS[name].isOn?.(editor).toString() ?? null;
    }
  });
  root.addEventListener("painted", () => {
    const zoom = `${Math.max(1, Math.round(camera.scale * 100))}%`;
    const caption = controls.actualSize.lastChild;
    if (caption && caption.textContent !== zoom) caption.textContent = zoom;
  });
}

/** @param {Editor} editor @param {string} name */
function actionButton(editor, name) {
  const action = ACTIONS[name];
  const shortcut = action.keys[0].replace("Mod", /Mac|iPad/.test(navigator.platform) ? "Cmd" : "Ctrl");
  const isInMenu = RESTRICTION_MENU.includes(name);
  const attributes = {
    "aria-label": action.label,
    ...(isInMenu ? {} : { "data-tip": `${action.tip ?? action.label} (${shortcut})` }),
    onclick: () => perform(editor, action),
  };
  const words = isInMenu
    ? [element("span", {}, action.label), element("kbd", {}, shortcut)]
    : [action.caption ?? []].flat().map((caption) => element("span", {}, caption));
  return element(`button.${name}`, attributes, ...iconFor(name), ...words);
}

/** It is open for as long as the focus is in it. @param {HTMLElement[]} items */
function restrictionMenu(items) {
  const list = element("div.items", { hidden: "" }, ...items);
  const attributes = { "aria-label": "Restrict", "data-tip": "Where the selected tasks may be done" };
  const door = element("button.restrict", attributes, ...iconFor("restrict"), element("span", {}, "Restrict"));
  const menu = element("div.menu", {}, door, list);
  const setOpen = (/** @type {boolean} */ isOpen) => {
    list.hidden = !isOpen;
    door.ariaExpanded = String(isOpen);
  };
  setOpen(false);
  door.addEventListener("click", () => {
    door.focus({ preventScroll: true });
    setOpen(door.ariaExpanded === "false");
  });
  menu.addEventListener("mousedown", (event) => event.preventDefault()); // Safari would take the focus out.
  menu.addEventListener("focusout", ({ relatedTarget }) => {
    if (!(relatedTarget instanceof Node && menu.contains(relatedTarget))) setOpen(false);
  });
  menu.addEventListener("keydown", (event) => {
    if (event.key !== "Escape" || list.hidden) return;
    event.stopPropagation();
    door.click();
  });
  return menu;
}
