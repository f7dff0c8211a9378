// The cell that takes the typing, and the range that is selected from it.

/** @typedef {{row: number, column: number}} Place */
/** @typedef {import("./cells.js").Cells} Cells */

export class Cursor {
  /** @type {Place} */
  at = { row: 0, column: 0 };
  /** The far corner of the range. */
  end = this.at;
  /** Whether the rows themselves are selected, and not only their cells. */
  holdsRows = false;

  get range() {
    const { at, end } = this;
    const [top, bottom] = [Math.min(at.row, end.row), Math.max(at.row, end.row)];
    return { top, bottom, left: Math.min(at.column, end.column), right: Math.max(at.column, end.column) };
  }

  /** @param {Place} at @param {Place} [end] */
  select(at, end = at, holdsRows = false) {
    Object.assign(this, { at, end, holdsRows });
  }

  /** Stay on the same row and column when others come or go. @param {Cells} before @param {Cells} after */
  follow(before, after) {
    const moved = (/** @type {Place} */ { row, column }) => {
      const sameColumn = after.columns.findIndex(({ key }) => key === before.columns[column]?.key);
      const pastEnd = row - before.ids.length;
      const sameRow =
        pastEnd >= 0 && before.ids.length ? after.ids.length + pastEnd : after.ids.indexOf(before.ids[row]);
      return {
        row: sameRow < 0 ? Math.min(row, after.ids.length) : sameRow,
        column: sameColumn < 0 ? Math.min(column, after.columns.length - 1) : sameColumn,
      };
    };
    this.select(moved(this.at), moved(this.end), this.holdsRows);
  }
}

/** @param {number} first @param {number} last */
export function span(first, last) {
  return Array.from({ length: Math.max(0, last - first + 1) }, (_, step) => first + step);
}
