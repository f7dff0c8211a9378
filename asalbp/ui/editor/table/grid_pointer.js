// The mouse and the finger: a click or a drag selects, and a double click opens a cell.

/** @param {import("./grid.js").Grid} grid */
export function listenToGridPointer(grid) {
  const { view, cursor } = grid;
  const focus = () => view.entry.focus({ preventScroll: true });
  const isTyping = (/** @type {Event} */ event) => grid.editing && event.target === view.entry;

  /** Mouse events and not pointer events, so that a finger scrolls, and only its tap selects. @param {MouseEvent} down */
  function select(down) {
    if (down.button || isTyping(down)) return;
    down.preventDefault();
    const start = view.placeAt(down);
    const from = down.shiftKey ? cursor.at : start;
    const reach = (/** @type {MouseEvent} */ event) => {
      const to = view.placeAt(event);
      if (start.column < 0) grid.selectRows(from.row, start.row < 0 ? grid.cells.ids.length - 1 : to.row);
      else if (start.row < 0) grid.select({ ...from, row: 0 }, { ...to, row: grid.cells.ids.length - 1 });
      else grid.select(from, to.row < 0 ? { ...to, row: cursor.end.row - 1 } : to);
      if (start.row >= 0 && start.column >= 0) view.reveal(cursor.end);
      else if (start.row >= 0) view.reveal({ row: cursor.end.row, column: 0 });
    };
    reach(down);
    focus();
    addEventListener("mousemove", reach);
    addEventListener("mouseup", () => removeEventListener("mousemove", reach), { once: true });
  }

  view.head.addEventListener("mousedown", select);
  view.body.addEventListener("mousedown", select);
  view.body.addEventListener("dblclick", (event) => {
    if (!grid.editing && view.placeAt(event).column >= 0) grid.startEditing(true);
  });
  view.scroller.addEventListener("focus", focus);

  /** @type {[HTMLElement, () => void][]} */
  const buttons = [
    [view.insert, () => grid.insertRows()],
    [view.remove, () => grid.deleteRows()],
    [view.nextFault, () => grid.goToNextFault()],
  ];
  for (const [button, act] of buttons) {
    button.addEventListener("mousedown", (event) => event.preventDefault());
    button.addEventListener("click", () => {
      act();
      focus();
    });
  }
}
