// Ranges of cells as spreadsheets put them on the clipboard: tabs between cells, and quotes around awkward ones.

const TABBED_CELL = /(?:"((?:[^"]|"")*)"|([^\t\r\n]*))(\t|\r\n|\r|\n|$)/y;

/** @param {string} text @returns {string[][]} */
export function parseRange(text) {
  const trimmed = text.replace(/[\r\n]+$/, "");
  /** @type {string[][]} */
  const rows = [[]];
  TABBED_CELL.lastIndex = 0;
  for (;;) {
    const [, quoted, plain, end] = /** @type {RegExpExecArray} */ (TABBED_CELL.exec(trimmed));
    rows[rows.length - 1].push(quoted?.replaceAll('""', '"') ?? plain);
    if (!end) return rows;
    if (end !== "\t") rows.push([]);
  }
}

/** An apostrophe keeps text such as =1+1 from becoming a formula. @param {string[][]} rows */
export function spellRange(rows) {
  const spell = (/** @type {string} */ cell) => {
    const text = cell.replace(/^(?=\s*[-=+@])/, "'");
    return /^"|[\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  };
  return rows.map((row) => row.map(spell).join("\t")).join("\n");
}
