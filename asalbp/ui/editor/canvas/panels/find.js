// Naming a task by its id or name, to go to it or to join it. The view follows as the text is typed.
import { element } from "../../../shared/component/dom.js";
import { arcTo } from "../model/hit.js";
import { allTasks, homeOf, labelOf, shownAs } from "../model/parts.js";
import { field } from "./form.js";
import { joinShapes } from "./prompts.js";

/** @import {Shape} from "../../../../views/graph/drawing/shapes.js" */
/** @import {Editor} from "../editor.js" */
/** @import {End} from "../model/parts.js" */

/** Enter goes to the next match. @param {Editor} editor */
export function openFinder(editor) {
  openSearch(editor, "Id or name", allTasks(editor.drawing), (shape) => editor.select([shape.ref], true));
}

/** Enter adds an arc to the match. @param {Editor} editor @param {End} source */
export function askForSuccessor(editor, source) {
  const { tasks, subassemblies } = editor.drawing;
  const others = [...tasks, ...subassemblies].filter(({ id }) => id !== source.id);
  // In its own route a shared id means the task of that route.
  others.sort((a, b) => Number(homeOf(b) === homeOf(source)) - Number(homeOf(a) === homeOf(source)));
  const show = (/** @type {Shape} */ shape) => {
    editor.ghost = arcTo(source, shape.rect);
  };
  openSearch(editor, `Task after ${labelOf(source)}`, others, show, (target) => {
    const [from, to] = [source, target].map(({ id }) => /** @type {End | undefined} */ (editor.drawing.byId.get(id)));
    if (from && to) joinShapes(editor, from, to);
  });
}

/**
 * The arrow keys go through the matches.
 * @param {Editor} editor @param {string} label @param {End[]} candidates
 * @param {(shape: Shape) => void} show @param {(match: End) => void} [choose]
 */
function openSearch(editor, label, candidates, show, choose) {
  const [input, count] = [field("wanted", label, ""), element("output")];
  const form = element("form.sheet.finder", { role: "search" }, input, count);
  /** @type {End[]} */
  let matches = [];
  let place = 0;

  const goTo = (/** @type {number} */ next) => {
    place = (next + matches.length) % (matches.length || 1);
    count.textContent = matches.length ? `${place + 1} of ${matches.length}` : input.value.trim() && "No match";
    const shape = matches.length ? shownAs(editor.drawing, matches[place].ref) : undefined;
    editor.ghost = null;
    if (shape) {
      show(shape);
      if (choose) editor.camera.reveal(shape.rect);
      else editor.camera.visit(shape.rect);
    }
    editor.refresh();
  };

  const leave = () => {
    if (form.matches(":focus-within")) editor.focus();
    Object.assign(editor, { form: null, ghost: null });
    form.remove();
    editor.refresh();
    return true;
  };

  input.addEventListener("input", () => {
    matches = matching(candidates, input.value);
    goTo(0);
  });
  form.addEventListener("keydown", (event) => {
    if (event.key === "Escape") leave();
    if (event.key !== "ArrowDown" && event.key !== "ArrowUp") return;
    event.preventDefault();
    goTo(place + (event.key === "ArrowDown" ? 1 : -1));
  });
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    if (!choose) goTo(place + 1);
    else if (matches.length && leave()) choose(matches[place]);
  });
  editor.form = { leave };
  editor.root.append(form);
  input.focus({ preventScroll: true });
}

/** Those whose id or name holds the text, whatever its case and accents; exact ids first. @param {End[]} candidates @param {string} text */
export function matching(candidates, text) {
  const folded = (/** @type {string} */ words) => words.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
  const wanted = folded(text.trim());
  const isExact = (/** @type {End} */ end) => Number(folded(labelOf(end)) === wanted);
  const found = candidates.filter((end) => wanted && folded(`${labelOf(end)} ${end.name}`).includes(wanted));
  return found.sort((a, b) => isExact(b) - isExact(a));
}
