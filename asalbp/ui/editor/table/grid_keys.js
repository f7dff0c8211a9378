// The keyboard and the clipboard, as in a spreadsheet.
import { parseRange } from "./tabbed_text.js";

/** @typedef {import("./grid.js").Grid} Grid */

/** @type {Record<string, (grid: Grid, isShifted: boolean) => void>} with Ctrl or Command */
const GRID_SHORTCUTS = {
  a: (grid) => grid.selectRows(0, grid.cells.ids.length - 1),
  d: (grid) => grid.fillDown(),
  y: (grid) => grid.post({ type: "redo" }),
  z: (grid, isShifted) => grid.post({ type: isShifted ? "redo" : "undo" }),
};

/** @param {Grid} grid */
export function listenToGridKeys(grid) {
  const { entry, root } = grid.view;
  /** Where a run of Tabs began: Enter goes on below it. @type {number | null} */
  let firstTabbed = null;
  let mayLeave = false;

  /** @param {KeyboardEvent} event @returns {boolean} whether the key was the table's */
  function press(event) {
    const [{ key, shiftKey }, { row, column }] = [event, grid.cursor.at];
    const [isCommand, step] = [event.ctrlKey || event.metaKey, shiftKey ? -1 : 1];
    if (key === "Tab") {
      const width = grid.lastColumn + 1;
      const next = row * width + column + step;
      if (mayLeave || next < 0) return false;
      grid.goTo({ row: Math.floor(next / width), column: next % width });
      firstTabbed = grid.cursor.at.row === row ? (firstTabbed ?? column) : null;
      return true;
    }
    if (key === "Enter") {
      if (isCommand) grid.insertRows();
      else grid.goTo({ row: row + step, column: firstTabbed ?? column });
    } else if (key === "Escape") grid.cancel();
    else if (!(move(grid, event) || (!grid.editing && command(grid, event)))) return false;
    firstTabbed = null;
    return true;
  }

  entry.addEventListener("keydown", (event) => {
    const isIdleEscape = event.key === "Escape" && !grid.editing;
    if (!event.isComposing && press(event)) event.preventDefault();
    if (event.key !== "Shift") mayLeave = isIdleEscape;
  });
  // Streamlit cannot see that a text field has the focus, and would take R and C for its own shortcuts.
  for (const name of ["keydown", "keyup", "keypress"]) root.addEventListener(name, (event) => event.stopPropagation());
  root.addEventListener("pointerdown", () => {
    [firstTabbed, mayLeave] = [null, false];
  });
  entry.addEventListener("input", () => grid.editing || (entry.value && grid.startEditing()));
  entry.addEventListener("focus", () => grid.view.draw());
  entry.addEventListener("blur", () => {
    grid.commit();
    grid.view.draw();
  });
  listenToClipboard(grid);
}

/** @param {Grid} grid @param {KeyboardEvent} event */
function move(grid, { key, shiftKey, ctrlKey, metaKey }) {
  const extending = shiftKey && !grid.editing;
  const { row, column } = extending ? grid.cursor.end : grid.cursor.at;
  const [isFar, lastRow, page] = [ctrlKey || metaKey, Math.max(0, grid.cells.ids.length - 1), grid.view.rowsInView];
  /** @type {Record<string, number[]>} */
  const vertical = {
    ArrowUp: [isFar ? 0 : row - 1, column],
    ArrowDown: [isFar ? lastRow : row + 1, column],
    PageUp: [row - page, column],
    PageDown: [row + page, column],
  };
  /** @type {Record<string, number[]>} */
  const sideways = {
    ArrowLeft: [row, isFar ? 0 : column - 1],
    ArrowRight: [row, isFar ? grid.lastColumn : column + 1],
    Home: [isFar ? 0 : row, 0],
    End: [isFar ? lastRow : row, grid.lastColumn],
  };
  const isForCaret = grid.editing && (grid.editing.keepsCaret || shiftKey || !key.startsWith("Arrow"));
  const target = vertical[key] ?? (isForCaret ? null : sideways[key]);
  if (!target) return false;
  const place = { row: target[0], column: target[1] };
  grid.select(extending ? grid.cursor.at : place, place, extending && grid.cursor.holdsRows && key in vertical);
  grid.view.reveal({ row: grid.cursor.end.row, column: grid.cursor.holdsRows ? 0 : grid.cursor.end.column });
  return true;
}

/** @param {Grid} grid @param {KeyboardEvent} event */
function command(grid, { key, shiftKey, ctrlKey, metaKey, altKey }) {
  const shortcut = (ctrlKey || metaKey) && !altKey && GRID_SHORTCUTS[key.toLowerCase()];
  if (shortcut) shortcut(grid, shiftKey);
  else if (key === "Delete" || key === "Backspace") grid.clear();
  else if (key === "F2") grid.startEditing(true);
  else if (key === " " && shiftKey) grid.selectRows(grid.cursor.at.row, grid.cursor.end.row);
  else return false;
  return true;
}

/** @param {Grid} grid */
function listenToClipboard(grid) {
  const { entry } = grid.view;
  const copy = (/** @type {ClipboardEvent} */ event) => {
    if (grid.editing) return;
    event.preventDefault();
    event.clipboardData?.setData("text/plain", grid.copied());
    if (event.type === "cut") grid.clear();
  };
  entry.addEventListener("copy", copy);
  entry.addEventListener("cut", copy);
  entry.addEventListener("paste", (event) => {
    const text = event.clipboardData?.getData("text/plain");
    if (!text || (grid.editing && parseRange(text).flat().length === 1)) return;
    event.preventDefault();
    grid.cancel();
    grid.paste(text);
  });
}
