// The keys: arrows choose a task or carry it, Space picks it up and puts it down, and each action has its own.
import { BOARD_ACTIONS } from "./actions.js";

/** @import {Board} from "./board.js" */

// Each arrow's change of station and of step, when the chart is flat and when it is upright.
/** @type {Record<string, [flat: number[], upright: number[]]>} */
// biome-ignore format: a table
const ARROWS = {
  ArrowUp: [[-1, 0], [0, 1]],
  ArrowDown: [[1, 0], [0, -1]],
  ArrowLeft: [[0, -1], [-1, 0]],
  ArrowRight: [[0, 1], [1, 0]],
};

/** A key as the actions name it, such as "Ctrl+z". @param {KeyboardEvent} event */
export function keyName({ key, ctrlKey, metaKey, shiftKey, altKey }) {
  const name = key.length === 1 ? key.toLowerCase() : key;
  return (altKey ? "Alt+" : "") + (ctrlKey || metaKey ? `Ctrl+${shiftKey ? "Shift+" : ""}` : "") + name;
}

/** Whether the key meant something. @param {Board} board @param {string} key @param {boolean} isOnChart */
export function pressKey(board, key, isOnChart) {
  const action = Object.values(BOARD_ACTIONS).find(({ keys }) => keys.includes(key));
  if (action) {
    const act = action.plan(board);
    if (act) act();
  } else if (!isOnChart) return false;
  else if (key in ARROWS) {
    const [stations, steps] = ARROWS[key][Number(board.reply.upright)];
    (board.held ? carry : choose)(board, stations, steps);
  } else if (key === " " || key === "Enter") {
    if (board.held) board.drop();
    else if (board.selected?.id !== undefined) board.pickUp(board.selected.id);
  } else if (key === "Escape") {
    if (board.held) board.letGo();
    else board.select(null);
  } else return false;
  return true;
}

/** Step -1 is the station itself. @param {Board} board @param {number} stations @param {number} steps */
function choose(board, stations, steps) {
  const { line, selected } = board;
  if (!line.stations.length) return;
  if (!selected) return board.select({ station: 0, id: line.stations[0].tasks[0] });
  const step = selected.id === undefined ? -1 : line.stations[selected.station].tasks.indexOf(selected.id);
  const station = within(selected.station + stations, 0, line.stations.length - 1);
  const { tasks } = line.stations[station];
  board.select({ station, id: tasks[within(step + steps, -1, tasks.length - 1)] });
}

/** @param {Board} board @param {number} stations @param {number} steps */
function carry(board, stations, steps) {
  const { held, line, selected } = board;
  if (!held || !selected) return;
  const from = held.verdicts[held.target ?? selected.station];
  const station = within(from.station + stations, 0, line.stations.length - 1);
  board.aim({ station, step: held.verdicts[station].step + steps });
}

/** @param {number} value @param {number} least @param {number} most */
function within(value, least, most) {
  return Math.max(least, Math.min(value, most));
}
