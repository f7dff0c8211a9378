// The rows as Python last sent them, with the edits that are still on their way laid over them.

/** @typedef {{key: string, title: string, hint: string, isNumber: boolean, cells: string[]}} Column */
/** @typedef {{columns: Column[], ids: string[], faults: Record<string, Record<string, string>>}} Sheet */
/** @typedef {{id: string, cells?: Record<string, string>, before?: string, was?: [string, string]}} RowEdit */
/** @typedef {{type: "edit", rows?: RowEdit[], deleted?: RowEdit[], pasted?: string, overflows?: boolean}} Edit */
/** @typedef {Edit | {type: "undo" | "redo"}} TableGesture */

export class Cells {
  /** @type {Map<string, Record<string, string>>} */
  #typed = new Map();
  #sheet;
  #sent;

  /** @param {Sheet} sheet @param {TableGesture[]} pending */
  constructor(sheet, pending) {
    this.#sheet = sheet;
    this.#sent = new Map(sheet.ids.map((id, row) => [id, row]));
    this.columns = sheet.columns;
    this.ids = sheet.ids;
    for (const gesture of pending) if (gesture.type === "edit") this.preview(gesture);
  }

  /** @param {Edit} edit */
  preview({ rows = [], deleted = [] }) {
    const known = new Set(this.ids);
    /** @type {Map<string, string[]>} */
    const added = new Map();
    for (const { id, cells, before = "" } of rows) {
      this.#typed.set(id, { ...this.#typed.get(id), ...cells });
      if (known.has(id)) continue;
      const next = known.has(before) ? before : "";
      if (!added.get(next)?.push(id)) added.set(next, [id]);
    }
    const gone = new Set(deleted.map(({ id }) => id));
    const ids = added.size ? [...this.ids, ""].flatMap((id) => [...(added.get(id) ?? []), id]) : this.ids;
    this.ids = ids.filter((id) => id && !gone.has(id));
  }

  /** A row past the last is blank. @param {number} row @param {number} column */
  text(row, column) {
    const [id, { key, cells }] = [this.ids[row], this.columns[column]];
    return this.#typed.get(id)?.[key] ?? cells[this.#sent.get(id) ?? -1] ?? "";
  }

  /** @param {number} row @param {number} column */
  fault(row, column) {
    const [id, { key }] = [this.ids[row], this.columns[column]];
    return (this.#typed.get(id)?.[key] === undefined && this.#sheet.faults[id]?.[key]) || "";
  }

  /** @returns {{row: number, column: number}[]} from top to bottom */
  faultyCells() {
    const rows = this.ids.flatMap((id, row) => (this.#sheet.faults[id] ? [row] : []));
    return rows.flatMap((row) => this.columns.flatMap((_, column) => (this.fault(row, column) ? { row, column } : [])));
  }

  /** How Python finds the row: by its id, or after a restart by its task and route. @param {number} row @returns {RowEdit} */
  address(row) {
    const [id, sent] = [this.ids[row], this.#sent.get(this.ids[row])];
    if (sent === undefined) return { id };
    const cell = (/** @type {string} */ name) => this.columns.find(({ key }) => key === name)?.cells[sent] ?? "";
    return { id, was: [cell("task"), cell("route")] };
  }
}
