// The keys of the canvas. They work while it has the focus, or while nothing on the page has.
import { ACTIONS, perform } from "../actions.js";
import { isPart } from "../model/parts.js";
import { cancelDrag } from "./pointer.js";

/** @import {Point} from "../../../../views/graph/drawing/geometry.js" */
/** @import {Editor} from "../editor.js" */

/** @type {Record<string, Point>} */
const NUDGES = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

/** @param {Editor} editor */
export function listenToKeys(editor) {
  const { root } = editor;
  const press = (/** @type {KeyboardEvent} */ event) => {
    event.stopPropagation(); // Streamlit has single-letter shortcuts of its own.
    if (editor.reply && !isForControl(event) && handleKey(editor, event)) event.preventDefault();
  };
  root.addEventListener("keydown", press);
  document.addEventListener(
    "keydown",
    (event) => root.isConnected && event.target === document.body && event.key !== " " && press(event),
    true,
  );
  for (const name of ["keyup", "blur"]) root.addEventListener(name, () => root.classList.remove("space-held"));
}

/** @param {KeyboardEvent} event */
function isForControl({ target, key }) {
  if (!(target instanceof Element)) return false;
  return Boolean(target.closest("form")) || (target.matches("button") && (key === "Enter" || key === " "));
}

/** @param {Editor} editor @param {KeyboardEvent} event @returns {boolean} whether the key meant something */
function handleKey(editor, event) {
  const action = Object.values(ACTIONS).find(({ keys }) => keys.includes(chordOf(event)));
  if (action) perform(editor, action);
  else if (event.key === " ") editor.root.classList.add("space-held");
  else if (event.key === "Escape") stepBack(editor);
  else if (event.key in NUDGES && !event.altKey && editor.root.matches(":focus-within"))
    nudge(editor, NUDGES[event.key], event.shiftKey ? 48 : 8);
  else return false;
  return true;
}

/** "Mod+Shift+Z", say. Letters of other alphabets count as the Latin letter on their key. @param {KeyboardEvent} event */
function chordOf({ key, code, ctrlKey, metaKey, shiftKey, altKey }) {
  const letter = /^[a-z]$/i.test(key) ? key.toUpperCase() : /^\p{L}$/u.test(key) && code.replace("Key", "");
  return [(ctrlKey || metaKey) && "Mod", altKey && "Alt", shiftKey && letter && "Shift", letter || key]
    .filter(Boolean)
    .join("+");
}

/** @param {Editor} editor */
function stepBack(editor) {
  if (editor.drag) cancelDrag(editor);
  else if (editor.tool !== "select") editor.tool = "select";
  else if (editor.selected.length) editor.selection.clear();
  else editor.root.blur();
  editor.toast.say("");
  editor.refresh();
}

/** Move the selection, or else the view. @param {Editor} editor @param {Point} direction @param {number} step */
function nudge(editor, [x, y], step) {
  const refs = editor.selected.filter(isPart).map((shape) => shape.ref);
  if (refs.length) editor.act({ kind: "Move", refs, by: [x * step, y * step] });
  else editor.camera.pan(-x * step * 6, -y * step * 6);
}
