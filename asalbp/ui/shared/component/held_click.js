// A click that saves the project or leaves the page waits for the edits that are still on their way to Python.
// A reload cannot wait, so the browser asks first.

const LONGEST_HOLD_MS = 8000; // The server may be gone.
const HOLD_CHECK_MS = 30;

/** It holds Streamlit's own links and buttons, and those of ours with `data-waits`. @param {() => boolean} isBusy */
export function holdClicksWhile(isBusy) {
  let [timer, isOverdue] = [0, false];

  /** @param {MouseEvent} event */
  function hold(event) {
    const elements = event.composedPath().filter((each) => each instanceof HTMLElement);
    const control = elements.find((each) => each.matches("a, button"));
    if (!control || !(control.getRootNode() === document || "waits" in control.dataset)) return;
    if (isOverdue || event.ctrlKey || event.metaKey || !isBusy()) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    const deadline = performance.now() + LONGEST_HOLD_MS;
    clearInterval(timer);
    timer = setInterval(() => {
      if (isBusy() && performance.now() < deadline) return;
      clearInterval(timer);
      isOverdue = true;
      control.click();
      isOverdue = false;
    }, HOLD_CHECK_MS);
  }

  globalThis.addEventListener?.("click", hold, { capture: true });
  globalThis.addEventListener?.("beforeunload", (event) => isBusy() && event.preventDefault());
}
