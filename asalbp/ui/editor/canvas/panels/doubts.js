// The open doubts, one at a time, each with its mends.
import { enclosing } from "../../../../views/graph/drawing/geometry.js";
import { element } from "../../../shared/component/dom.js";
import { shownAs } from "../model/parts.js";

/** @import {Doubt, Editor, Reply} from "../editor.js" */
/** @import {Gesture} from "../model/gestures.js" */

/** @param {Editor} editor */
export function doubtPanel(editor) {
  const panel = element("div.doubts", { hidden: "" });
  const reopen = element("button.dismissed", { hidden: "", onclick: () => act({ kind: "Reopen" }) });
  let [place, drawn] = [0, ""];
  /** The reply whose request to show a doubt has been met. @type {Reply | null} */
  let obeyed = null;

  const act = (/** @type {Gesture} */ gesture) => {
    if (editor.form && !editor.form.leave()) return;
    editor.focus();
    editor.act(gesture);
  };

  const show = (/** @type {number} */ next) => {
    place = next % editor.doubts.length;
    const shapes = editor.doubts[place]?.refs.flatMap((ref) => shownAs(editor.drawing, ref) ?? []) ?? [];
    editor.focus();
    editor.select(shapes.map((shape) => shape.ref));
    if (shapes.length) editor.camera.show(enclosing(shapes.map((shape) => shape.rect)));
  };

  /** @param {Doubt} doubt @param {number} count */
  const content = ({ key, message, refs, mends }, count) => {
    const button = (/** @type {string} */ label, /** @type {() => void} */ onclick, style = "") =>
      element(`button${style}`, { onclick }, label);
    const choices = [
      ...mends.map((label) => button(label, () => act({ kind: "Mend", key, label }), ".mend")),
      ...(refs.length ? [button("Show", () => show(place))] : []),
      button("It is meant", () => act({ kind: "Dismiss", key })),
      ...(count > 1 ? [button(`${place + 1} of ${count} ›`, () => show(place + 1), ".next")] : []),
    ];
    return [element("p", {}, message), element("div", {}, ...choices)];
  };

  editor.root.addEventListener("changed", () => {
    const { doubts, reply } = editor;
    const wanted = reply === obeyed ? -1 : doubts.findIndex(({ key }) => key === reply?.doubtToShow);
    obeyed = reply;
    // The canvas has its size only once it has been painted.
    if (wanted >= 0) editor.root.addEventListener("painted", () => show(wanted), { once: true });
    place = Math.max(0, Math.min(place, doubts.length - 1));
    panel.hidden = !doubts.length;
    reopen.hidden = doubts.length > 0 || !reply?.dismissed;
    const state = JSON.stringify([doubts[place], place, doubts.length, reply?.dismissed]);
    if (state === drawn) return;
    drawn = state;
    panel.replaceChildren(...(doubts.length ? content(doubts[place], doubts.length) : []));
    reopen.textContent = `Show ${reply?.dismissed} dismissed`;
  });
  return element("div.notices", {}, element("div", { role: "status" }, panel), reopen);
}
