// What the toolbar and the keys can do, besides moving a task.
import { arePinned, withCopies, withPinsToggled, withStationAt } from "./arrange.js";

/** @import {Board} from "./board.js" */
/**
 * `plan` gives what the action would do now, or nothing if it cannot be done.
 * @typedef {{label: (board: Board) => string, tip: string, keys: string[], icon: string,
 *   plan: (board: Board) => (() => void) | false | null}} Action
 */

/** @param {number} change @returns {Action["plan"]} */
function changeOfCopies(change) {
  return (board) => {
    const { line, selected, judge } = board;
    if (!selected) return null;
    const station = line.stations[selected.station];
    const copies = station.copies + change;
    const isPossible = change < 0 ? copies >= 1 : copies <= judge.mostCopies(station);
    return isPossible && (() => board.arrange(withCopies(line, selected.station, copies)));
  };
}

/** @type {Record<string, Action>} */
export const BOARD_ACTIONS = {
  undo: {
    label: () => "Undo",
    tip: "Undo (Ctrl+Z)",
    keys: ["Ctrl+z"],
    icon: "M7 4L3.5 7.5 7 11M3.5 7.5H12a4.25 4.25 0 010 8.5H8",
    plan: (board) => (board.reply.canUndo || board.outbox.pending.length > 0) && (() => board.ask({ kind: "undo" })),
  },
  redo: {
    label: () => "Redo",
    tip: "Redo (Ctrl+Y)",
    keys: ["Ctrl+y", "Ctrl+Shift+z"],
    icon: "M13 4l3.5 3.5L13 11M16.5 7.5H8A4.25 4.25 0 008 16h4",
    plan: (board) => (board.reply.canRedo || board.isWaiting) && (() => board.ask({ kind: "redo" })),
  },
  add: {
    label: () => "Add station",
    tip: "Add a station after the selected one, or at the end (A)",
    keys: ["a"],
    icon: "M3 4.5h14M3 9h14M3 13.5h6M14 11.5v6M11 14.5h6",
    plan: (board) =>
      !board.isWaiting &&
      (() => {
        const station = board.selected ? board.selected.station + 1 : board.line.stations.length;
        board.arrange(withStationAt(board.line, station));
        board.select({ station });
      }),
  },
  close: {
    label: ({ selected }) => `Close station${selected ? ` ${selected.station + 1}` : ""}`,
    tip: "Close the selected station, and share out its tasks (Delete)",
    keys: ["Delete", "Backspace"],
    icon: "M3 4.5h14M3 9h14M3 13.5h6M12 12.5l4.5 4.5M16.5 12.5L12 17",
    plan: (board) => {
      const { selected, line, isWaiting } = board;
      if (!selected || isWaiting || line.stations.length < 2) return null;
      return () => board.ask({ kind: "close", station: selected.station + 1 });
    },
  },
  fewer: {
    label: () => "One copy fewer",
    tip: "Build the selected station once fewer (−)",
    keys: ["-"],
    icon: "M7 7h10v10H7zM4.5 13H3V3h10v1.5M9.5 12h5",
    plan: changeOfCopies(-1),
  },
  more: {
    label: () => "One copy more",
    tip: "Build the selected station once more, if one of its tasks allows it (+)",
    keys: ["+", "="],
    icon: "M7 7h10v10H7zM4.5 13H3V3h10v1.5M9.5 12h5M12 9.5v5",
    plan: changeOfCopies(1),
  },
  pin: {
    label: ({ line, selected, selectedTasks }) =>
      (arePinned(line, selectedTasks) ? "Unpin" : "Pin") + (selected && selected.id === undefined ? " all" : ""),
    tip: "Keep the selected task, or all of a station's, in place when the rest is balanced (P)",
    keys: ["p"],
    icon: "M7 3h6M8 3v5l-2.5 3.5h9L12 8V3M10 11.5V17",
    plan: (board) =>
      board.selectedTasks.length > 0 && (() => board.arrange(withPinsToggled(board.line, board.selectedTasks))),
  },
  balance: {
    label: () => "Balance the rest",
    tip: "Find the best line that leaves the pinned tasks where they are (B)",
    keys: ["b"],
    icon: "M3 5h14M3 10h14M3 15h14M8 3v4M13 8v4M7 13v4",
    plan: (board) => () => board.ask({ kind: "balance" }),
  },
};
