// A small form that stands on the canvas at a place in the drawing. Enter accepts it and Escape cancels it.
import { element, sentence } from "../../shared/dom.js";

/** @param {string} name @param {string} label @param {string} value */
export function field(name, label, value, attributes = {}) {
  return element("input", {
    name,
    value,
    "aria-label": label,
    placeholder: label,
    autocomplete: "off",
    spellcheck: "false",
    ...attributes,
  });
}

/** A field under its label. @param {string} name @param {string} label @param {string} value */
export function labelledField(name, label, value) {
  return element("label", {}, label, field(name, label, value));
}

/** The first button is the one that Enter presses. @param {...[string, string]} choices a value and a label each */
export function buttons(...choices) {
  return element("div.choices", {}, ...choices.map(([value, label]) => element("button", { value }, label)));
}

/**
 * @param {Editor} editor
 * @param {object} spec
 * @param {string} spec.label
 * @param {Point} spec.at the form's centre in the drawing
 * @param {HTMLElement[]} spec.content
 * @param {(values: Record<string, string>) => Record<string, string>} [spec.check] a refusal for each field, "" if none
 * @param {(values: Record<string, string>, choice: string) => void} spec.accept
 * @param {string} [spec.style] a class
 * @param {string} [spec.focus] a selector
 */
export function openForm(
  editor,
  { label, at, content, check = () => ({}), accept, style = "question", focus = "input, button" },
) {
  const { camera, root } = editor;
  const complaint = element("p.complaint", { role: "alert", hidden: "" });
  const form = element(
    `form.sheet.${style}`,
    { "aria-label": label },
    ...content,
    complaint,
    element("input", { type: "submit", hidden: "" }),
  );
  let isTouched = false;

  const place = () => {
    const within = (value, size, room) => Math.max(8, Math.min(value - size / 2, room - size - 8));
    const [x, y] = camera.toScreen(at);
    form.style.left = `${within(x, form.offsetWidth, camera.width)}px`;
    form.style.top = `${within(y, form.offsetHeight - complaint.offsetHeight, camera.height - complaint.offsetHeight)}px`;
  };

  const close = () => {
    root.removeEventListener("painted", place);
    root.focus({ preventScroll: true });
    form.remove();
    Object.assign(editor, { form: null, ghost: null });
    editor.refresh();
    return true;
  };

  const submit = (choice) => {
    const values = Object.fromEntries([...new FormData(form)].map(([name, value]) => [name, value.trim()]));
    const [name, refusal] = Object.entries(check(values)).find(([, reason]) => reason) ?? [];
    if (refusal) {
      Object.assign(complaint, { hidden: false, textContent: sentence(refusal) });
      form.elements[name].select();
      form.elements[name].focus({ preventScroll: true });
      return false;
    }
    close();
    accept(values, choice);
    return true;
  };

  form.addEventListener("input", () => (isTouched = true));
  form.addEventListener("keydown", (event) => event.key === "Escape" && close());
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    submit(event.submitter?.value);
  });
  // Clicking elsewhere keeps what was typed, unless the form asks for a choice.
  editor.form = { leave: () => (isTouched && !form.querySelector("button + button") ? submit() : close()) };
  root.append(form);
  root.addEventListener("painted", place);
  place();
  const first = form.querySelector(focus);
  first.focus({ preventScroll: true });
  first.select?.();
  editor.refresh();
}
