// Finding a task by its id or name. The view follows as the text is typed, and Enter goes to the next match.
import { element } from "../../shared/dom.js";
import { field } from "./form.js";

/** @param {Editor} editor */
export function openFinder(editor) {
  const input = field("wanted", "Id or name", "");
  const count = element("output");
  const form = element("form.sheet.finder", { role: "search" }, input, count);
  let matches = [];
  let place = 0;

  const show = () => {
    count.textContent = matches.length ? `${place + 1} of ${matches.length}` : input.value.trim() && "No match";
    if (!matches.length) return;
    editor.select([matches[place].ref]);
    editor.camera.visit(matches[place].rect);
  };

  const leave = () => {
    editor.root.focus({ preventScroll: true });
    editor.form = null;
    form.remove();
    editor.refresh();
    return true;
  };

  input.addEventListener("input", () => {
    const wanted = folded(input.value.trim());
    const isExact = (task) => folded(task.task) === wanted;
    matches = editor.drawing.tasks.filter((task) => wanted && folded(`${task.task} ${task.name}`).includes(wanted));
    matches.sort((a, b) => isExact(b) - isExact(a));
    place = 0;
    show();
  });
  form.addEventListener("keydown", (event) => event.key === "Escape" && leave());
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    place = (place + 1) % (matches.length || 1);
    show();
  });
  editor.form = { leave };
  editor.root.append(form);
  input.focus({ preventScroll: true });
}

/** Without case or accents. @param {string} text */
function folded(text) {
  return text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
}
