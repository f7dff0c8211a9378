// Mouse, pen and finger: a press selects, and a drag moves a task.

/** @import {Board} from "./board.js" */
/** @import {Chart} from "./chart.js" */

const SLIP = 4;
const EDGE = 28;
const SCROLL_SPEED = 0.5; // pixels a frame, for each pixel into the edge

/** @param {Board} board @param {Chart} chart @param {HTMLElement} ghost the bar that follows the pointer */
export function listenToPointer(board, chart, ghost) {
  const { root } = chart;
  /** @type {{id: string, pointer: number, x: number, y: number, isDragging: boolean} | null} */
  let press = null;
  let point = { x: 0, y: 0 };

  root.addEventListener("pointerdown", (event) => {
    if (event.button !== 0 || press) return;
    const target = /** @type {HTMLElement} */ (event.target);
    const [lane, task] = [".lane", ".task"].map((part) => /** @type {HTMLElement | null} */ (target.closest(part)));
    const [station, id] = [Number(lane?.dataset.station), task?.dataset.task];
    if (board.held) board.letGo();
    board.select(lane && { station, id });
    if (id === undefined) return;
    press = { id, pointer: event.pointerId, x: event.x, y: event.y, isDragging: false };
    root.setPointerCapture(event.pointerId);
  });

  root.addEventListener("pointermove", (event) => {
    if (event.pointerId !== press?.pointer) return;
    point = { x: event.x, y: event.y };
    if (!press.isDragging && Math.hypot(point.x - press.x, point.y - press.y) > SLIP) lift(press);
    follow();
  });

  root.addEventListener("pointerup", (event) => end(event, () => board.drop()));
  root.addEventListener("pointercancel", (event) => end(event, () => board.letGo()));

  /** It is tried again at the next move of the pointer if the board is still waiting. @param {NonNullable<typeof press>} pressed */
  function lift(pressed) {
    const bar = chart.bars.get(pressed.id);
    const box = bar?.getBoundingClientRect();
    board.pickUp(pressed.id);
    if (!bar || !box || !board.held) return;
    pressed.isDragging = true;
    ghost.textContent = board.judge.task(pressed.id).name || `#${pressed.id}`;
    ghost.style.cssText = `background-color: ${bar.style.backgroundColor}; color: ${bar.style.color}`;
    requestAnimationFrame(scrollAtEdge);
  }

  function follow() {
    ghost.hidden = !(press?.isDragging && board.held);
    if (ghost.hidden) return;
    board.aim(chart.placeAt(point));
    ghost.style.translate = `${point.x}px ${point.y}px`;
  }

  function scrollAtEdge() {
    if (!press?.isDragging) return;
    const box = root.getBoundingClientRect();
    const [left, top] = [depth(point.x, box.left, box.right), depth(point.y, box.top, box.bottom)];
    if (board.held && (left || top)) root.scrollBy(left * SCROLL_SPEED, top * SCROLL_SPEED);
    follow();
    requestAnimationFrame(scrollAtEdge);
  }

  /** @param {PointerEvent} event @param {() => void} finish */
  function end(event, finish) {
    if (event.pointerId !== press?.pointer) return;
    if (press.isDragging) finish();
    press = null;
    ghost.hidden = true;
  }
}

/** How far a position lies into the edge of a range: negative at its start. @param {number} at @param {number} start @param {number} end */
function depth(at, start, end) {
  return Math.max(-EDGE, Math.min(0, at - start - EDGE)) + Math.min(EDGE, Math.max(0, at - end + EDGE));
}
