// A small form that stands on the canvas at a place in the drawing. Enter accepts it and Escape cancels it.
import { centreOf, enclosing } from "../../../../views/graph/drawing/geometry.js";
import { element, sentence } from "../../../shared/component/dom.js";

/** @import {Point} from "../../../../views/graph/drawing/geometry.js" */
/** @import {Shape} from "../../../../views/graph/drawing/shapes.js" */
/** @import {Editor} from "../editor.js" */

/**
 * @typedef {Record<string, string>} Values the text of each field, by its name
 * @typedef {object} FormSpec
 * @property {string} label
 * @property {Point} at the form's centre in the drawing
 * @property {HTMLElement[]} content
 * @property {(values: Values) => Values} [check] a refusal for each field, "" if none
 * @property {(values: Values, choice: string, refused: (reason: string) => void) => void} accept
 *   `refused` brings the form back as it was typed
 * @property {string} [style] a class
 * @property {string} [focus] a selector
 */

/** @param {string} name @param {string} label @param {string} value */
export function field(name, label, value, attributes = {}) {
  const plain = { autocomplete: "off", spellcheck: "false" };
  const input = element("input", { name, value, "aria-label": label, placeholder: label, ...plain, ...attributes });
  return /** @type {HTMLInputElement} */ (input);
}

/** @param {string} name @param {string} label @param {string} value */
export function labelledField(name, label, value, attributes = {}) {
  return element("label", {}, element("span", {}, label), field(name, label, value, attributes));
}

/** The first button is the one that Enter presses. @param {...[string, string]} choices a value and a label each */
export function buttons(...choices) {
  return element("div.choices", {}, ...choices.map(([value, label]) => element("button", { value }, label)));
}

/** @param {Editor} editor @param {FormSpec} spec */
export function openForm(editor, { label, at, content, check, accept, style = "question", focus = "input, button" }) {
  const { camera, root } = editor;
  const complaint = element("p.complaint", { role: "alert", hidden: "" });
  const enter = element("input", { type: "submit", hidden: "" });
  const form = element(`form.sheet.${style}`, { "aria-label": label }, ...content, complaint, enter);
  const inputs = () => [...form.querySelectorAll("input")].filter((input) => input.name);
  let isTouched = false;
  let firstHeight = 0; // The form grows downwards, so that its fields stay under the pointer.

  const place = () => {
    const within = (/** @type {number} */ start, /** @type {number} */ most) => Math.max(8, Math.min(start, most - 8));
    const [x, y] = camera.toScreen(at);
    firstHeight ||= form.offsetHeight;
    form.style.left = `${within(x - form.offsetWidth / 2, camera.width - form.offsetWidth)}px`;
    form.style.top = `${within(y - firstHeight / 2, camera.height - form.offsetHeight)}px`;
  };

  /** @param {Element | null | undefined} control */
  const moveTo = (control) => {
    if (control instanceof HTMLElement) control.focus({ preventScroll: true });
    if (control instanceof HTMLInputElement) control.select();
  };

  const open = () => {
    // Clicking elsewhere keeps what was typed, unless the form asks for a choice.
    editor.form = {
      leave: () => (isTouched && !form.querySelector(".choices button + button") ? submit("") : close()),
    };
    root.append(form);
    root.addEventListener("painted", place);
    place();
    moveTo(form.querySelector(focus));
    editor.refresh();
  };

  const close = () => {
    root.removeEventListener("painted", place);
    if (form.matches(":focus-within")) editor.focus();
    form.remove();
    Object.assign(editor, { form: null, ghost: null });
    editor.refresh();
    return true;
  };

  /** @param {string} reason @param {Element | null | undefined} control */
  const complain = (reason, control) => {
    Object.assign(complaint, { hidden: false, textContent: sentence(reason) });
    place();
    moveTo(control);
  };

  /** @param {string} choice */
  const submit = (choice) => {
    const values = Object.fromEntries(inputs().map((input) => [input.name, input.value.trim()]));
    const [name, refusal] = Object.entries(check?.(values) ?? {}).find(([, reason]) => reason) ?? [];
    const last = form.querySelector(":focus");
    if (refusal) {
      complain(
        refusal,
        inputs().find((input) => input.name === name),
      );
      return false;
    }
    close();
    accept(values, choice, (reason) => {
      open();
      complain(reason, last);
    });
    return true;
  };

  form.addEventListener("input", () => {
    isTouched = true;
  });
  form.addEventListener("click", place);
  form.addEventListener("keydown", (event) => event.key === "Escape" && close());
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    submit(event.submitter?.getAttribute("value") ?? "");
  });
  open();
}

/** Where a question about these shapes stands. @param {Editor} editor @param {Shape[]} shapes @returns {Point} */
export function below(editor, shapes) {
  const whole = enclosing(shapes.map((shape) => shape.rect));
  return [centreOf(whole)[0], whole.bottom + 90 / editor.camera.scale];
}
