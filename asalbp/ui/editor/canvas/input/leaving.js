// Going elsewhere on the page, to Save or Balance say, keeps what was typed. The outbox holds the click meanwhile.

/** @import {Editor} from "../editor.js" */

/** @param {Editor} editor */
export function keepFormOnLeaving(editor) {
  const { root } = editor;
  const isElsewhere = (/** @type {Event} */ event) => root.isConnected && !event.composedPath().includes(root);
  for (const name of ["pointerdown", "focusin"]) {
    window.addEventListener(name, (event) => isElsewhere(event) && editor.form?.leave(), true);
  }
  // A form that is still open has a fault, and says so.
  const refuseClick = (/** @type {MouseEvent} */ event) => {
    if (!editor.form || !isElsewhere(event)) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  window.addEventListener("click", refuseClick, true);
}
