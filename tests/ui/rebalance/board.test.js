import assert from "node:assert/strict";
import { test } from "node:test";
import { Board } from "../../../asalbp/ui/rebalance/board/board.js";
import { noteOf, tickStep } from "../../../asalbp/ui/rebalance/board/chart.js";
import { keyName, pressKey } from "../../../asalbp/ui/rebalance/board/keyboard.js";
import { statusOf } from "../../../asalbp/ui/rebalance/board/panels.js";

globalThis.requestAnimationFrame = () => 0; // so that nothing is sent

const TIMES = { a: 4, b: 3, c: 5, d: 2 };

/** Four tasks with a before b, as Python would send them. */
function reply(stations, { cycleTime = 8, maxCopies = 1, ...more } = {}) {
  const task = (id) => ({ id, name: "", title: `task ${id}`, route: "", type: "", allowed: [], maxCopies });
  const amounts = Object.values(TIMES).map(String);
  const sums = [{ kind: "cycle_time", name: "", scale: "1", amounts, limit: cycleTime && `${cycleTime}`, cycles: 1 }];
  const facts = { unit: "s", cycleTime, tasks: Object.keys(TIMES).map(task), sums, pairs: [["precedence", "a", "b"]] };
  const line = { stations: stations.split(" ").map((ids) => ({ tasks: [...ids], copies: 1, label: "" })), pinned: [] };
  const receipt = { client: "", number: 0 };
  return { facts: JSON.stringify(facts), line, token: "", receipt, remarks: [], upright: false, ...more };
}

const shown = (board) => board.line.stations.map(({ tasks }) => tasks.join("")).join(" ");
const sent = (board) => board.outbox.pending.map(({ gesture }) => gesture.kind);
const receipt = (board, number) => ({ client: board.outbox.client, number });

function press(board, ...keys) {
  for (const key of keys) assert.ok(pressKey(board, key, true), key);
}

function move(board, id, station, step = 0) {
  board.pickUp(id);
  board.aim({ station, step });
  board.drop();
}

test("each station says whether it can take the held task, and why not", () => {
  const board = new Board(reply("c ab d"));
  board.pickUp("b");
  const notes = board.held.verdicts.map((verdict) => [verdict.tone, noteOf(verdict, "s")]);
  assert.deepEqual(notes, [
    ["refuses", "Must come after task a"],
    ["takes", "Fits: 7 s"],
    ["takes", "Fits: 5 s"],
  ]);
  board.aim({ station: 1, step: 0 });
  assert.equal(statusOf(board), "Task b to station 2, place 1. Must come after task a.");
});

test("with no cycle time given, a station warns that it would slow the line", () => {
  const board = new Board(reply("c ab d", { cycleTime: null }));
  board.pickUp("c");
  assert.deepEqual(
    board.held.verdicts.map(({ tone }) => tone),
    ["takes", "slows", "takes"],
  );
  assert.deepEqual(board.held.verdicts[1].reasons, ["Slows the line to 12 s"]);
});

test("a drop in the same place, or off the chart, sends nothing", () => {
  const board = new Board(reply("ab cd"));
  move(board, "a", 0);
  board.pickUp("a");
  board.aim(null);
  board.drop();
  assert.deepEqual([shown(board), sent(board), board.held], ["ab cd", [], null]);
});

test("a late answer does not take back a newer move", () => {
  const board = new Board(reply("ab cd"));
  move(board, "b", 1);
  move(board, "d", 0);
  board.receive(reply("a bcd", { receipt: receipt(board, 1) }), () => {});
  assert.deepEqual([shown(board), sent(board)], ["da bc", ["arrange"]]);
});

test("a refused move is taken back, with the reason", () => {
  const board = new Board(reply("ab cd"));
  move(board, "b", 1);
  board.receive(reply("ab cd", { receipt: receipt(board, 1), remarks: [[1, "no"]] }), () => {});
  assert.deepEqual([shown(board), board.remark], ["ab cd", "no"]);
});

test("an answer that only confirms the line leaves the task in the hand", () => {
  const board = new Board(reply("ab cd"));
  move(board, "b", 1);
  board.pickUp("d");
  board.receive(reply("a bcd", { receipt: receipt(board, 1) }), () => {});
  assert.equal(board.held.id, "d");
  board.receive(reply("abcd", { receipt: receipt(board, 1) }), () => {});
  assert.deepEqual([board.held, board.selected], [null, { station: 0, id: "d" }]);
});

test("nothing is built on a line that Python is still working out", () => {
  const board = new Board(reply("ab c d"));
  press(board, "ArrowDown", "Delete", "Delete", "p", "a");
  move(board, "d", 0);
  assert.deepEqual([shown(board), sent(board)], ["ab c d", ["close"]]);
});

test("the keys carry a task, and turn with the chart", () => {
  const [flat, upright] = [false, true].map((upright) => new Board(reply("ab cd", { upright })));
  press(flat, "ArrowDown", "ArrowRight", " ", "ArrowDown", "ArrowDown", "ArrowRight", "ArrowRight", "Enter");
  press(upright, "ArrowUp", "ArrowUp", " ", "ArrowRight", "ArrowUp", " ");
  assert.deepEqual([shown(flat), shown(upright)], ["a cdb", "a cdb"]);
  press(flat, " ", "ArrowUp", "Escape");
  assert.deepEqual([shown(flat), flat.held], ["a cdb", null]);
});

test("a station is chosen before its first task, and pinned, copied or followed by a new one", () => {
  const board = new Board(reply("ab cd", { maxCopies: 2 }));
  press(board, "ArrowDown", "ArrowLeft", "p", "+", "+", "a");
  assert.deepEqual(board.line.pinned, ["a", "b"]);
  assert.deepEqual([shown(board), board.line.stations[0].copies, board.selected], ["ab  cd", 2, { station: 1 }]);
  press(board, "ArrowUp", "p", "-", "-");
  assert.deepEqual([board.line.pinned, board.line.stations[0].copies], [[], 1]);
});

test("the browser's own keys are left to it", () => {
  const board = new Board(reply("ab cd"));
  assert.equal(keyName({ key: "Z", metaKey: true, shiftKey: true }), "Ctrl+Shift+z");
  for (const key of [{ key: "p", ctrlKey: true }, { key: "ArrowLeft", altKey: true }, { key: "Tab" }])
    assert.equal(pressKey(board, keyName(key), true), false);
  assert.equal(pressKey(board, " ", false), false);
});

test("ticks are round", () => {
  assert.deepEqual([0.31, 10, 173.4, 999].map(tickStep), [0.05, 1, 20, 100]);
});
