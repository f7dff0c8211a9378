// The table's state and its commands. Every change shows at once, and goes to Python through the outbox.
import { sentence } from "../../shared/component/dom.js";
import { Outbox } from "../../shared/component/outbox.js";
import { Cells } from "./cells.js";
import { Cursor, span } from "./cursor.js";
import { GridView } from "./grid_view.js";
import { parseRange, spellRange } from "./tabbed_text.js";

/** @typedef {import("./cells.js").RowEdit} RowEdit */
/** @typedef {import("./cursor.js").Place} Place */
/** @typedef {import("../../shared/component/outbox.js").Receipt & {ready: boolean, sheet: string}} TableData */

const LEAST_ROWS = 12;
const SPARE_ROWS = 2;

export class Grid {
  cells = new Cells({ columns: [], ids: [], faults: {} }, []);
  cursor = new Cursor();
  view = new GridView(this);
  /** @type {Outbox<import("./cells.js").TableGesture>} */
  outbox = new Outbox();
  /**
   * The cell that is being typed in. With `keepsCaret`, the left and right arrows move in its text.
   * @type {{row: RowEdit | null, key: string, keepsCaret: boolean} | null}
   */
  editing = null;
  remark = "";
  #sheetText = "";
  #newRows = 0;

  get rowCount() {
    return Math.max(LEAST_ROWS, this.cells.ids.length + SPARE_ROWS, this.cursor.range.bottom + 1);
  }

  get lastColumn() {
    return this.cells.columns.length - 1;
  }

  /** @param {TableData} data @param {(delivery: object) => void} send */
  receive(data, send) {
    const settled = this.outbox.settle(data, send);
    const refusal = data.remarks.findLast(([number]) => settled.some((each) => each.number === number));
    if (refusal) this.remark = `Not changed. ${sentence(refusal[1])}`;
    if (settled.length || data.sheet !== this.#sheetText) {
      const before = this.cells;
      const pending = this.outbox.pending.map(({ gesture }) => gesture);
      this.#sheetText = data.sheet;
      this.cells = new Cells(JSON.parse(data.sheet), pending);
      this.cursor.follow(before, this.cells);
      this.view.fitColumns();
    }
    this.view.draw();
  }

  /** @param {Place} at @param {Place} [end] */
  select(at, end = at, holdsRows = false) {
    this.commit();
    const inside = (/** @type {Place} */ { row, column }) => ({
      row: Math.max(0, Math.min(row, this.rowCount - 1)),
      column: Math.max(0, Math.min(column, this.lastColumn)),
    });
    this.cursor.select(inside(at), inside(end), holdsRows);
    this.view.draw();
  }

  /** @param {number} first @param {number} last */
  selectRows(first, last) {
    this.select({ row: first, column: 0 }, { row: last, column: this.lastColumn }, true);
  }

  /** @param {Place} at */
  goTo(at) {
    this.select(at);
    this.view.reveal(this.cursor.at);
  }

  /** With `keepsCaret` the cell's text is there to be changed; otherwise what was just typed replaces it. */
  startEditing(keepsCaret = false) {
    const { at } = this.cursor;
    const row = at.row < this.cells.ids.length ? this.cells.address(at.row) : null;
    this.editing = { row, key: this.cells.columns[at.column].key, keepsCaret };
    if (keepsCaret) this.view.entry.value = this.cells.text(at.row, at.column).replaceAll("\n", " ");
    this.cursor.select(at);
    this.view.reveal(at);
  }

  cancel() {
    this.editing = null;
    this.view.entry.value = "";
    this.view.draw();
  }

  commit() {
    if (!this.editing) return;
    const [{ row, key }, text, { at }] = [this.editing, this.view.entry.value, this.cursor];
    this.cancel();
    // The row may have gone since the typing began, by an undo that was still on its way.
    if (row && row.id !== this.cells.ids[at.row])
      this.post({ type: "edit", rows: [{ ...row, cells: { [key]: text } }] });
    else if (text !== this.cells.text(at.row, at.column).replaceAll("\n", " ")) this.write(at, [[text]]);
  }

  /** Put a block of cells at a place, adding the rows that it needs. @param {Place} at @param {string[][]} block */
  write({ row: top, column: left }, block, pasted = "") {
    const { ids, columns } = this.cells;
    const filled = block.findLastIndex((texts, step) => top + step < ids.length || texts.some(Boolean));
    if (filled < 0) return;
    const rows = span(Math.min(top, ids.length), top + filled).map((row) => {
      const texts = (block[row - top] ?? []).slice(0, columns.length - left);
      const cells = Object.fromEntries(texts.map((text, step) => [columns[left + step].key, text]));
      return { ...(row < ids.length ? this.cells.address(row) : { id: this.#newId() }), cells };
    });
    this.post({ type: "edit", rows, pasted });
  }

  /** @param {(row: number, column: number) => string} textAt */
  fill(textAt) {
    const { top, left } = this.cursor.range;
    this.write({ row: top, column: left }, this.#block(textAt));
  }

  fillDown() {
    const { top, bottom } = this.cursor.range;
    if (bottom > 0) this.fill((_, column) => this.cells.text(top === bottom ? top - 1 : top, column));
  }

  clear() {
    if (this.cursor.holdsRows) this.deleteRows();
    else this.fill(() => "");
  }

  copied() {
    return spellRange(this.#block((row, column) => this.cells.text(row, column)));
  }

  /** One cell fills the whole range. @param {string} text */
  paste(text) {
    const [block, { top, left }] = [parseRange(text), this.cursor.range];
    const width = block.reduce((most, texts) => Math.max(most, texts.length), 0);
    if (block.length === 1 && width === 1) return this.fill(() => block[0][0]);
    if (block.some((texts) => texts.slice(this.lastColumn + 1 - left).some(Boolean))) {
      return this.post({ type: "edit", pasted: text, overflows: true });
    }
    this.write({ row: top, column: left }, block, text);
    this.select({ row: top, column: left }, { row: top + block.length - 1, column: left + width - 1 });
  }

  insertRows() {
    this.commit();
    const [{ top, bottom }, { ids }] = [this.cursor.range, this.cells];
    if (top >= ids.length) return;
    this.post({ type: "edit", rows: span(top, bottom).map(() => ({ id: this.#newId(), before: ids[top] })) });
    this.goTo({ row: top, column: 0 });
  }

  deleteRows() {
    this.commit();
    const { top, bottom } = this.cursor.range;
    const deleted = span(top, Math.min(bottom, this.cells.ids.length - 1)).map((row) => this.cells.address(row));
    if (deleted.length) this.post({ type: "edit", deleted });
    this.goTo({ row: top, column: this.cursor.at.column });
  }

  goToNextFault() {
    const [faulty, { at }] = [this.cells.faultyCells(), this.cursor];
    const next = faulty.find(({ row, column }) => row > at.row || (row === at.row && column > at.column)) ?? faulty[0];
    if (next) this.goTo(next);
  }

  /** @param {import("./cells.js").TableGesture} gesture */
  post(gesture) {
    this.remark = "";
    this.outbox.post(gesture);
    if (gesture.type === "edit") this.cells.preview(gesture);
    this.view.draw();
  }

  /** @param {(row: number, column: number) => string} textAt */
  #block(textAt) {
    const { top, bottom, left, right } = this.cursor.range;
    return span(top, bottom).map((row) => span(left, right).map((column) => textAt(row, column)));
  }

  #newId() {
    return `${this.outbox.client}.${++this.#newRows}`;
  }
}
