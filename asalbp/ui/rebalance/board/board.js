// The board's state: the line, what is selected or held, and the gestures that Python has yet to answer.
import { Outbox } from "../../shared/component/outbox.js";
import { withTaskAt } from "./arrange.js";
import { Judge, placesOf } from "./judge.js";
import { amountText, cycleTimeOf, objection } from "./words.js";

/** @import {Receipt} from "../../shared/component/outbox.js" */
/** @import {Arrangement, Place} from "./judge.js" */
/**
 * @typedef {{message: string, tasks: string[], station: number | null, kind: string}} Violation
 * @typedef {Receipt & {facts: string, line: Arrangement, violations: Violation[], violationCount: number,
 *   canUndo: boolean, canRedo: boolean, upright: boolean}} Reply
 * @typedef {{kind: string} & Record<string, unknown>} Gesture
 * @typedef {Place & {tone: "takes" | "slows" | "refuses", reasons: string[], load: number}} Verdict
 * @typedef {{id: string, verdicts: Verdict[], target: number | null, verdictAt: (place: Place) => Verdict}} Held
 * @typedef {"line" | "held" | "selection"} Change each needs less drawing than the one before
 */

export class Board {
  /** @type {Outbox<Gesture>} */
  outbox = new Outbox();
  /** The selected task, or with no `id` the selected station. @type {{station: number, id?: string} | null} */
  selected = null;
  /** @type {Held | null} */
  held = null;
  /** The last thing that Python had to say of a gesture. */
  remark = "";
  /** @type {(change: Change) => void} */
  onChange = () => {};

  /** @param {Reply} reply */
  constructor(reply) {
    this.reply = reply;
    this.judge = new Judge(JSON.parse(reply.facts));
    this.line = reply.line;
  }

  /** Whether Python is working out a line that the board cannot foresee, so that none can be built on it yet. */
  get isWaiting() {
    return this.outbox.pending.some(({ gesture }) => gesture.kind !== "arrange");
  }

  get selectedTasks() {
    if (!this.selected) return [];
    return this.selected.id === undefined ? this.line.stations[this.selected.station].tasks : [this.selected.id];
  }

  /** @param {Reply} reply @param {(delivery: object) => void} send */
  receive(reply, send) {
    const settled = new Set(this.outbox.settle(reply, send).map(({ number }) => number));
    this.remark = reply.remarks.findLast(([number]) => settled.has(number))?.[1] ?? this.remark;
    const [before, hasNewFacts] = [this.reply, reply.facts !== this.reply.facts];
    // While a move is on its way, Python's line is older than the one that is shown.
    const isAhead = this.outbox.pending.some(({ gesture }) => gesture.kind === "arrange") && !hasNewFacts;
    const line = isAhead ? this.line : reply.line;
    this.reply = reply;
    if (hasNewFacts) this.judge = new Judge(JSON.parse(reply.facts));
    if (hasNewFacts || reply.upright !== before.upright || JSON.stringify(line) !== JSON.stringify(this.line)) {
      if (hasNewFacts || contentsOf(line) !== contentsOf(this.line)) this.held = null;
      this.#show(line);
    } else this.onChange("selection");
  }

  /** Show a change at once, and report it. @param {Arrangement} line */
  arrange(line) {
    if (this.isWaiting || JSON.stringify(line) === JSON.stringify(this.line)) return;
    this.#post({ kind: "arrange", ...line });
    this.#show(line);
  }

  /** Leave a change to Python. @param {Gesture} gesture */
  ask(gesture) {
    this.#post(gesture);
    this.onChange("held");
  }

  /** @param {Board["selected"]} selected */
  select(selected) {
    this.selected = selected;
    this.onChange("selection");
  }

  /** @param {string} id */
  pickUp(id) {
    const home = placesOf(this.line).get(id);
    if (!home || this.isWaiting) return;
    const verdictAt = verdictsFor(this.judge, this.line, id);
    const verdicts = this.line.stations.map((_, station) => verdictAt({ station, step: home.step }));
    this.selected = { station: home.station, id };
    this.held = { id, verdicts, target: home.station, verdictAt };
    this.onChange("held");
  }

  /** @param {Place | null} place null is off the chart */
  aim(place) {
    const { held } = this;
    if (!held) return;
    const verdict = place && held.verdictAt(place);
    const before = held.target === null ? null : held.verdicts[held.target];
    if (verdict?.station === before?.station && verdict?.step === before?.step) return;
    held.target = verdict?.station ?? null;
    if (verdict) held.verdicts[verdict.station] = verdict;
    this.onChange("held");
  }

  drop() {
    const { held } = this;
    this.letGo();
    if (held && held.target !== null) this.arrange(withTaskAt(this.line, held.id, held.verdicts[held.target]));
  }

  letGo() {
    this.held = null;
    this.onChange("held");
  }

  /** @param {Gesture} gesture */
  #post(gesture) {
    [this.remark, this.held] = ["", null];
    this.outbox.post(gesture);
  }

  /** The selection follows its task. @param {Arrangement} line */
  #show(line) {
    this.line = line;
    if (this.selected) {
      const { id, station } = this.selected;
      const place = id === undefined ? undefined : placesOf(line).get(id);
      const nearest = Math.min(station, line.stations.length - 1);
      this.selected = place ? { station: place.station, id } : nearest < 0 ? null : { station: nearest };
    }
    this.onChange("line");
  }
}

/** @param {Arrangement} line */
function contentsOf(line) {
  return JSON.stringify(line.stations.map(({ tasks, copies }) => [tasks, copies]));
}

/**
 * Where no cycle time is given, a heavier station breaks no rule, but it may slow the line.
 * @param {Judge} judge @param {Arrangement} line @param {string} id
 * @returns {(place: Place) => Verdict}
 */
function verdictsFor(judge, line, id) {
  const trial = judge.trial(line, id);
  const cycleTime = cycleTimeOf(
    judge,
    line.stations.map((station) => judge.work(station)),
  );
  return (place) => {
    const { station, step, work, faults } = trial(place);
    const verdict = { station, step, load: work.load };
    if (faults.length)
      return { ...verdict, tone: "refuses", reasons: faults.map((each) => objection(judge, each, id)) };
    if (judge.facts.cycleTime !== null || work.cycleTime <= cycleTime)
      return { ...verdict, tone: "takes", reasons: [] };
    const reasons = [`Slows the line to ${amountText(work.cycleTime, judge.facts.unit)}`];
    return { ...verdict, tone: "slows", reasons };
  };
}
