// The chart: a lane for each station, flat or upright. Lengths are shares of the time axis, so CSS does the layout.
import { element } from "../../shared/component/dom.js";
import { amountText, cycleTimeOf } from "./words.js";

/** @import {Board, Verdict} from "./board.js" */
/** @import {Place, Station, Task, Work} from "./judge.js" */

const HEADROOM = 1.02;
const MOST_TICKS = 10;
// The faults that lie with a station as a whole, and with none of its tasks more than another.
const OF_THE_STATION = ["cycle_time", "max_overload", "max_copies"];

export class Chart {
  root = element("div.chart", {
    tabindex: "0",
    role: "application",
    "aria-label": "The line by hand. Arrow keys choose a task, Space picks it up and puts it down.",
  });
  /** @type {{lane: HTMLElement, track: HTMLElement, note: HTMLElement}[]} */
  lanes = [];
  /** @type {Map<string, HTMLElement>} */
  bars = new Map();
  #caret = element("div.caret");
  #span = 1;

  /** @param {Board} board */
  constructor(board) {
    this.board = board;
  }

  drawLine() {
    const { judge, line, reply } = this.board;
    const works = line.stations.map((station) => judge.work(station));
    const cycleTime = cycleTimeOf(judge, works);
    const longest = Math.max(cycleTime, ...works.map(({ load }, place) => load / line.stations[place].copies));
    this.#span = longest * HEADROOM || 1;
    const faults = judge.faults(line);
    const broken = new Set(faults.flatMap(({ kind, tasks }) => (OF_THE_STATION.includes(kind) ? [] : tasks)));
    const pinned = new Set(line.pinned);
    this.bars = new Map(
      judge.facts.tasks.map((task) => [task.id, bar(task, broken.has(task.id), pinned.has(task.id))]),
    );
    const faulty = new Set(
      faults.filter(({ name, kind }) => name || OF_THE_STATION.includes(kind)).map((fault) => fault.station),
    );
    this.lanes = line.stations.map((station, place) => this.#lane(station, place, works[place], cycleTime, faulty));
    const lanes = element("div.lanes", {}, ...this.lanes.map(({ lane }) => lane), this.#axis(cycleTime));
    lanes.style.setProperty("--rows", String(line.stations.reduce((sum, { copies }) => sum + copies, 0)));
    this.root.classList.toggle("upright", reply.upright);
    this.root.classList.toggle("flat", !reply.upright);
    this.root.classList.toggle(
      "labelled",
      line.stations.some(({ label }) => label),
    );
    this.root.replaceChildren(lanes);
  }

  drawHeld() {
    const { held, judge } = this.board;
    this.root.classList.toggle("holding", held !== null);
    this.#caret.remove();
    for (const [place, { lane, note }] of this.lanes.entries()) {
      const verdict = held?.verdicts[place];
      const [tone, text] = verdict ? [verdict.tone, noteOf(verdict, judge.facts.unit)] : ["", ""];
      if (lane.dataset.tone !== tone) lane.dataset.tone = tone;
      if (note.textContent !== text) note.textContent = text;
      lane.classList.toggle("target", place === held?.target);
    }
    if (!held || held.target === null) return;
    const { tasks, copies } = this.board.line.stations[held.target];
    const next = tasks.filter((id) => id !== held.id)[held.verdicts[held.target].step];
    const before = next === undefined ? tasks : tasks.slice(0, tasks.indexOf(next));
    this.#stretch(this.#caret, before.reduce((sum, id) => sum + judge.time(id), 0) / copies, 0);
    this.lanes[held.target].track.append(this.#caret);
  }

  drawSelection() {
    const { selected, held, judge } = this.board;
    for (const marked of this.root.querySelectorAll(".selected, .related, .held"))
      marked.classList.remove("selected", "related", "held");
    if (!selected) return;
    if (selected.id === undefined) return this.lanes[selected.station].lane.classList.add("selected");
    for (const id of judge.pairsOf(selected.id).flatMap((pair) => pair.slice(1)))
      if (id !== selected.id) this.bars.get(id)?.classList.add("related");
    this.bars.get(selected.id)?.classList.add(held ? "held" : "selected");
  }

  /** Scroll to the station that a held task is over, or else to the selected one. */
  reveal() {
    const station = this.board.held?.target ?? this.board.selected?.station;
    if (station !== undefined) this.lanes[station].lane.scrollIntoView({ block: "nearest", inline: "nearest" });
  }

  /** Where the held task would go at a point of the screen. @param {{x: number, y: number}} point @returns {Place | null} */
  placeAt({ x, y }) {
    const { held, line, reply } = this.board;
    const holds = (/** @type {DOMRect} */ box) => x >= box.left && x <= box.right && y >= box.top && y <= box.bottom;
    if (!holds(this.root.getBoundingClientRect())) return null;
    const station = this.lanes.findIndex(({ lane }) => holds(lane.getBoundingClientRect()));
    if (station < 0) return null;
    const passed = line.stations[station].tasks.filter((id) => {
      const box = id !== held?.id && this.bars.get(id)?.getBoundingClientRect();
      return box && (reply.upright ? y < box.top + box.height / 2 : x > box.left + box.width / 2);
    });
    return { station, step: passed.length };
  }

  /** @param {Station} station @param {number} place @param {Work} work @param {number} cycleTime @param {Set<number>} faulty */
  #lane({ tasks, copies, label }, place, work, cycleTime, faulty) {
    const track = element("div.track");
    let start = 0;
    for (const id of tasks) {
      const time = this.board.judge.time(id) / copies;
      track.append(this.#stretch(/** @type {HTMLElement} */ (this.bars.get(id)), start, time));
      start += time;
    }
    const rest = element(start < cycleTime ? "div.idle" : "div.excess");
    track.prepend(this.#stretch(rest, Math.min(start, cycleTime), Math.abs(cycleTime - start)));
    const number = element("b", {}, `${place + 1}${copies > 1 ? ` ×${copies}` : ""}`);
    const name = element("div.name", { title: label }, element("span", {}, label), number);
    const note = element("div.note");
    const load = element("div.load", {}, amountText(work.load), element("span", {}, this.board.judge.facts.unit));
    track.append(note);
    const lane = element("div.lane", { "data-station": place }, name, track, load);
    lane.style.setProperty("--copies", String(copies));
    lane.classList.toggle("broken", faulty.has(place));
    return { lane, track, note };
  }

  /** @param {number} cycleTime */
  #axis(cycleTime) {
    const step = tickStep(this.#span);
    const ticks = Array.from({ length: Math.floor(this.#span / step) + 1 }, (_, count) =>
      this.#stretch(element("div.tick", {}, element("span", {}, amountText(count * step))), count * step, 0),
    );
    const text = `Cycle time ${amountText(cycleTime, this.board.judge.facts.unit)}`;
    const limit = [element("div.limit"), element("span.limit-name", {}, text)];
    for (const part of limit) this.#stretch(part, cycleTime, 0);
    return element("div.axis", { "aria-hidden": "true" }, ...ticks, ...limit);
  }

  /** @param {HTMLElement} part @param {number} start @param {number} length */
  #stretch(part, start, length) {
    part.style.setProperty("--start", `${(100 * start) / this.#span}%`);
    part.style.setProperty("--length", `${(100 * length) / this.#span}%`);
    return part;
  }
}

/** The least of 1, 2 and 5 times a power of ten that gives few enough ticks. @param {number} span */
export function tickStep(span) {
  const power = 10 ** Math.floor(Math.log10(span / MOST_TICKS));
  return power * ([1, 2, 5].find((factor) => span / (power * factor) <= MOST_TICKS) ?? 10);
}

/** @param {Verdict} verdict @param {string} unit */
export function noteOf({ reasons, load }, unit) {
  if (!reasons.length) return `Fits: ${amountText(load, unit)}`;
  return reasons[0] + (reasons.length > 1 ? ` (+${reasons.length - 1})` : "");
}

/** @param {Task} task @param {boolean} isBroken @param {boolean} isPinned */
function bar({ id, name, fill, ink, isRestricted }, isBroken, isPinned) {
  const texts = [element("span.id", {}, `#${id}`), ...(name ? [element("span.title", {}, name)] : [])];
  const built = element("div.task", { "data-task": id, title: `#${id} ${name}`.trimEnd() }, ...texts);
  built.classList.toggle("broken", isBroken);
  built.classList.toggle("pinned", isPinned);
  built.classList.toggle("restricted", isRestricted);
  built.classList.toggle("named", name !== "");
  built.style.cssText = `background-color: ${fill}; color: ${ink}`;
  return built;
}
