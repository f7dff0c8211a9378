import assert from "node:assert/strict";
import { test } from "node:test";
import { Cells } from "../../../asalbp/ui/editor/table/cells.js";
import { Cursor } from "../../../asalbp/ui/editor/table/cursor.js";
import { parseRange, spellRange } from "../../../asalbp/ui/editor/table/tabbed_text.js";

const sheet = (...ids) => ({ columns: [{ key: "task", cells: ids }], ids, faults: { b: { task: "wrong" } } });
const texts = (cells) => cells.ids.map((_, row) => cells.text(row, 0));

test("a copied range is pasted as it was", () => {
  const range = [
    ["a", "", 'a 1" bolt'],
    ['"quoted"', "two\nlines", "a\ttab"],
  ];
  assert.deepEqual(parseRange(`${spellRange(range)}\r\n`), range);
});

test("a quote that does not close its cell is text", () => {
  assert.deepEqual(parseRange('"A" frame\t5\n"open\t6'), [
    ['"A" frame', "5"],
    ['"open', "6"],
  ]);
});

test("no copied cell is a formula", () => {
  assert.equal(spellRange([["=1+1", "@x", "a-b"]]), "'=1+1\t'@x\ta-b");
});

test("edits on their way show over Python's rows, whether or not those hold them already", () => {
  const pending = [
    { type: "edit", rows: [{ id: "n", before: "b", cells: { task: "n" } }], deleted: [{ id: "a" }] },
    { type: "edit", rows: [{ id: "b", cells: { task: "x" } }] },
  ];
  for (const sent of [sheet("a", "b"), sheet("n", "b")]) {
    const cells = new Cells(sent, pending);
    assert.deepEqual([texts(cells), cells.faultyCells()], [["n", "x"], []]);
  }
});

test("the cursor stays on its row when rows come and go", () => {
  const cursor = new Cursor();
  cursor.select({ row: 1, column: 0 }, { row: 2, column: 0 });
  cursor.follow(new Cells(sheet("a", "b"), []), new Cells(sheet("n", "m", "a", "b"), []));
  assert.deepEqual([cursor.at.row, cursor.end.row], [3, 4]);
});
