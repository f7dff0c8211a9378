// Draws the rows that are in view. One text field lies over the cursor's cell and always has the focus, so that no
// key is lost between two cells.
import { element, sentence } from "../../shared/component/dom.js";
import { span } from "./cursor.js";

/** @typedef {import("./cursor.js").Place} Place */

const ROW_HEIGHT = 30;
const GUTTER = 48;
const MARGIN_ROWS = 8;
const LETTER_WIDTH = 7;
const [NARROWEST, WIDEST] = [76, 300];
const ROOMY = new Set(["predecessors", "subassembly", "route", "name"]);

export class GridView {
  entry = /** @type {HTMLInputElement} */ (element("input.entry", { autocomplete: "off", spellcheck: "false" }));
  head = element("div.row.head", { role: "row", "aria-rowindex": 1 });
  rows = element("div", { role: "rowgroup" });
  shade = element("div.shade");
  body = element("div.body", {}, this.rows, this.shade, this.entry);
  scroller = element("div.scroller", { role: "grid", "aria-label": "Task table", tabindex: -1 }, this.head, this.body);
  status = element("span", { "aria-live": "polite" });
  nextFault = element("button.faults");
  insert = element("button", { title: "Above the selected row (Ctrl+Enter)" }, "Insert row");
  remove = element("button", { title: "Or click row numbers, and press Delete" });
  footer = element("footer", {}, this.nextFault, this.status, this.insert, this.remove);
  root = element("div.table", {}, this.scroller, this.footer);
  /** Where each column starts, and where the last one ends. */
  edges = [GUTTER];
  #grid;
  #shown = "";

  /** @param {import("./grid.js").Grid} grid */
  constructor(grid) {
    this.#grid = grid;
    this.scroller.addEventListener("scroll", () => this.draw(), { passive: true });
    new ResizeObserver(() => {
      this.fitColumns();
      this.draw();
    }).observe(this.scroller);
  }

  /** Each column is as wide as its text, and the columns of words share what is left. */
  fitColumns() {
    const { columns } = this.#grid.cells;
    const needed = columns.map(({ title, cells }) => {
      const letters = cells.reduce((most, text) => Math.max(most, text.length), title.length);
      return Math.max(NARROWEST, Math.min(WIDEST, 24 + Math.ceil((letters * LETTER_WIDTH) / 4) * 4));
    });
    const spare = Math.max(0, this.scroller.clientWidth - needed.reduce((sum, width) => sum + width, GUTTER));
    const widths = needed.map((width, column) => width + (ROOMY.has(columns[column].key) ? spare / ROOMY.size : 0));
    this.edges = [GUTTER];
    for (const width of widths) this.edges.push(this.edges[this.edges.length - 1] + width);
    this.root.style.setProperty("--columns", [GUTTER, ...widths].map((width) => `${width}px`).join(" "));
    this.head.replaceChildren(
      element("div.number"),
      ...columns.map(({ title, hint, isNumber }) =>
        element(isNumber ? "div.amount" : "div", { role: "columnheader", title: hint }, title),
      ),
    );
  }

  draw() {
    const { cells, cursor, editing, outbox, rowCount } = this.#grid;
    if (!cells.columns.length) return;
    const { at, range } = cursor;
    this.root.dataset.unanswered = String(outbox.pending.length);
    this.scroller.ariaRowCount = String(rowCount + 1);
    this.body.style.height = `${rowCount * ROW_HEIGHT}px`;
    this.#drawRows();
    this.#cover(this.shade, range.top, range.bottom, range.left, range.right);
    this.shade.hidden = range.top === range.bottom && range.left === range.right;
    this.#cover(this.entry, at.row, at.row, at.column, at.column);
    const { title, isNumber } = cells.columns[at.column];
    this.entry.classList.toggle("editing", Boolean(editing));
    this.entry.classList.toggle("amount", isNumber);
    this.entry.ariaLabel = `${title}, row ${at.row + 1}: ${cells.text(at.row, at.column) || "empty"}`;
    this.#drawFooter();
  }

  /** @param {Place} place */
  reveal({ row, column }) {
    const { scrollTop, scrollLeft, clientHeight, clientWidth } = this.scroller;
    const [top, pinned] = [row * ROW_HEIGHT, this.edges[column ? 1 : 0]];
    this.body.style.height = `${this.#grid.rowCount * ROW_HEIGHT}px`;
    this.scroller.scrollTo(
      Math.min(this.edges[column] - pinned, Math.max(scrollLeft, this.edges[column + 1] - clientWidth)),
      Math.min(top, Math.max(scrollTop, top + 2 * ROW_HEIGHT - clientHeight)),
    );
    this.draw();
  }

  /** Row -1 is the heading, and column -1 the row numbers. @param {MouseEvent} event @returns {Place} */
  placeAt({ clientX, clientY }) {
    const frame = this.scroller.getBoundingClientRect();
    const [across, down] = [clientX - frame.left, clientY - frame.top];
    const x = across < this.edges[1] ? across : across + this.scroller.scrollLeft;
    const row = Math.floor((down + this.scroller.scrollTop) / ROW_HEIGHT) - 1;
    return { row: down >= 0 && down < ROW_HEIGHT ? -1 : row, column: this.edges.findLastIndex((edge) => edge <= x) };
  }

  get rowsInView() {
    return Math.floor(this.scroller.clientHeight / ROW_HEIGHT) - 1;
  }

  #drawRows() {
    const { cells, cursor, rowCount } = this.#grid;
    const { top, bottom } = cursor.range;
    const first = Math.max(0, (Math.floor(this.scroller.scrollTop / ROW_HEIGHT / MARGIN_ROWS) - 1) * MARGIN_ROWS);
    const rows = span(first, Math.min(rowCount - 1, first + this.rowsInView + 3 * MARGIN_ROWS)).map((row) => ({
      row,
      isSelected: top <= row && row <= bottom,
      texts: cells.columns.map(({ isNumber }, column) => ({
        isNumber,
        text: cells.text(row, column),
        fault: this.#faultShown({ row, column }),
      })),
    }));
    const shown = JSON.stringify(rows);
    if (shown === this.#shown) return;
    this.#shown = shown;
    this.rows.style.paddingTop = `${first * ROW_HEIGHT}px`;
    this.rows.replaceChildren(
      ...rows.map(({ row, isSelected, texts }) =>
        element(
          "div.row",
          { role: "row", "aria-rowindex": row + 2, "aria-selected": isSelected },
          element("div.number", { role: "rowheader" }, String(row + 1)),
          ...texts.map(({ isNumber, text, fault }) => {
            const marks = fault ? { "aria-invalid": true, title: sentence(fault) } : {};
            return element(isNumber ? "div.amount" : "div", { role: "gridcell", ...marks }, text);
          }),
        ),
      ),
    );
  }

  /** An empty cell is not called faulty while its row is still being typed. @param {Place} place */
  #faultShown({ row, column }) {
    const { cells, cursor } = this.#grid;
    const isTyping = row === cursor.at.row && this.entry.matches(":focus") && column >= cursor.at.column;
    return isTyping && !cells.text(row, column) ? "" : cells.fault(row, column);
  }

  #drawFooter() {
    const { cells, cursor, remark } = this.#grid;
    const [{ at, range }, hasFocus] = [cursor, this.entry.matches(":focus")];
    const faulty = cells.faultyCells().filter((place) => this.#faultShown(place));
    const told = faulty.find(({ row, column }) => row === at.row && column === at.column) ?? faulty[0];
    const task = told && cells.text(told.row, 0);
    const fault = told && `Row ${told.row + 1}${task ? `, task ${task}` : ""}: ${cells.fault(told.row, told.column)}.`;
    const hint = hasFocus && cells.columns[at.column].hint;
    const status = remark || fault || (hint ? sentence(hint) : "");
    if (this.status.textContent !== status) this.status.textContent = this.status.title = status;
    this.footer.classList.toggle("warns", Boolean(remark || fault));
    this.nextFault.hidden = !faulty.length;
    this.nextFault.textContent = `${faulty.length} ${faulty.length === 1 ? "cell" : "cells"} to correct`;
    const count = Math.min(range.bottom + 1, cells.ids.length) - range.top;
    this.remove.textContent = count > 1 ? `Delete ${count} rows` : "Delete row";
    for (const button of [this.insert, this.remove]) button.toggleAttribute("disabled", count < 1);
  }

  /** @param {HTMLElement} box @param {number} top @param {number} bottom @param {number} left @param {number} right */
  #cover(box, top, bottom, left, right) {
    // The first column stays in view, and what lies over it alone goes with it.
    const shift = right === 0 ? this.scroller.scrollLeft : 0;
    Object.assign(box.style, {
      top: `${top * ROW_HEIGHT - 1}px`,
      height: `${(bottom + 1 - top) * ROW_HEIGHT + 1}px`,
      left: `${this.edges[left] + shift}px`,
      width: `${this.edges[right + 1] - this.edges[left]}px`,
      zIndex: left === 0 && (right === 0 || !this.scroller.scrollLeft) ? 2 : 0,
    });
  }
}
