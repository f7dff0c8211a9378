// The loads of a line, and the rules that its tasks break, from the facts that facts.py sends.
// It repeats part of `evaluate`, so that a move is answered at once. tests/ui/rebalance/test_judge.py compares them.

/**
 * @typedef {{id: string, name: string, title: string, route: string, fill: string, ink: string, type: string,
 *   allowed: number[], allowedText: string, maxCopies: number, isRestricted: boolean}} Task
 * @typedef {{kind: string, name: string, scale: string, amounts: string[], limit: string | null,
 *   cycles: number | null}} Sum
 * @typedef {[kind: string, first: string, second: string]} Pair
 * @typedef {{subassembly: string, options: string[], chosen: string, fill: string}} RouteChoice
 * @typedef {{unit: string, hour: number | null, cycleTime: number | null, tasks: Task[], sums: Sum[], pairs: Pair[],
 *   routes: RouteChoice[], commonFill: string}} Facts
 * @typedef {{tasks: string[], copies: number, label: string}} Station
 * @typedef {{stations: Station[], pinned: string[]}} Arrangement
 * @typedef {{station: number, step: number}} Place both from 0
 * @typedef {{kind: string, tasks: string[], station: number, name?: string, excess?: number}} Fault
 * @typedef {{load: number, cycleTime: number}} Work `cycleTime` is the shortest that the station can keep
 */

export class Judge {
  /** @type {Map<string, Pair[]>} */
  #pairsOf = new Map();
  #sums;

  /** @param {Facts} facts */
  constructor(facts) {
    this.facts = facts;
    this.tasks = new Map(facts.tasks.map((task) => [task.id, task]));
    this.#sums = facts.sums.map((sum) => ({
      ...sum,
      scale: Number(sum.scale),
      limit: sum.limit === null ? null : BigInt(sum.limit),
      amounts: new Map(facts.tasks.map((task, row) => [task.id, BigInt(sum.amounts[row])])),
    }));
    for (const { id } of facts.tasks) this.#pairsOf.set(id, []);
    for (const pair of facts.pairs) for (const id of pair.slice(1)) this.#pairsOf.get(id)?.push(pair);
  }

  /** @param {string} id */
  task(id) {
    return /** @type {Task} */ (this.tasks.get(id));
  }

  /** The arcs and other pairs of which the task is one end. @param {string} id */
  pairsOf(id) {
    return this.#pairsOf.get(id) ?? [];
  }

  /** @param {string} id */
  time(id) {
    return Number(this.#sums[0].amounts.get(id)) / this.#sums[0].scale;
  }

  /** @param {Station} station @returns {Work} */
  work({ tasks, copies }) {
    const totals = this.#sums.map((sum) => Number(total(sum.amounts, tasks)) / sum.scale);
    const needed = this.#sums.map(({ cycles }, row) => (cycles ? totals[row] / cycles : 0));
    return { load: totals[0], cycleTime: Math.max(...needed) / copies };
  }

  /** The station's sum of each measure that has a limit. @param {Station} station */
  measures({ tasks }) {
    const limited = this.#sums.filter(({ kind }) => kind === "station_limit");
    return limited.map(({ name, amounts, scale, limit }) => ({
      name,
      amount: Number(total(amounts, tasks)) / scale,
      limit: Number(limit) / scale,
    }));
  }

  /** @param {Station} station */
  mostCopies({ tasks }) {
    return Math.max(1, ...tasks.map((id) => this.task(id).maxCopies));
  }

  /** @param {Arrangement} line @returns {Fault[]} */
  faults(line) {
    const ofStations = line.stations.flatMap((station, place) => this.#stationFaults(station, place));
    return [...pairFaults(this.facts.pairs, placesOf(line)), ...ofStations];
  }

  /**
   * What would become of the task at each station: a function from the place asked for to the place at which it
   * lands, that station's work, and the faults in which the task has a part.
   * @param {Arrangement} line
   * @param {string} id
   */
  trial(line, id) {
    const home = line.stations.findIndex(({ tasks }) => tasks.includes(id));
    const others = line.stations.map((each) => ({ ...each, tasks: each.tasks.filter((other) => other !== id) }));
    const places = placesOf({ ...line, stations: others });
    return (/** @type {Place} */ { station, step: asked }) => {
      const { tasks } = others[station];
      const within = Math.max(0, Math.min(asked, tasks.length));
      // Along its own station a task goes just where it is put. In another it keeps the order, if it can.
      const step = station === home ? within : this.#inOrder(id, tasks, within);
      const joined = { ...others[station], tasks: tasks.toSpliced(step, 0, id) };
      places.set(id, { station, step: step - 0.5 });
      const faults = [...pairFaults(this.pairsOf(id), places), ...this.#stationFaults(joined, station)];
      return { station, step, work: this.work(joined), faults: faults.filter((fault) => fault.tasks.includes(id)) };
    };
  }

  /** @param {string} id @param {string[]} tasks @param {number} step */
  #inOrder(id, tasks, step) {
    let [first, last] = [0, tasks.length];
    for (const [kind, before, after] of this.pairsOf(id)) {
      if (kind !== "precedence") continue;
      if (after === id) first = Math.max(first, tasks.indexOf(before) + 1);
      else if (tasks.includes(after)) last = Math.min(last, tasks.indexOf(after));
    }
    return first <= last ? Math.min(Math.max(step, first), last) : step;
  }

  /** @param {Station} contents @param {number} station @returns {Fault[]} */
  #stationFaults(contents, station) {
    const { tasks, copies } = contents;
    const faults = [];
    for (const { kind, name, scale, amounts, limit, cycles } of this.#sums) {
      const excess = limit === null ? 0n : total(amounts, tasks) - limit * BigInt(cycles ? copies : 1);
      if (excess <= 0n) continue;
      const adding = cycles ? tasks : tasks.filter((id) => amounts.get(id));
      faults.push({ kind, tasks: adding, station, name, excess: Number(excess) / scale });
    }
    const typed = tasks.filter((id) => this.task(id).type);
    if (new Set(typed.map((id) => this.task(id).type)).size > 1)
      faults.push({ kind: "station_type", tasks: typed, station });
    if (copies > this.mostCopies(contents)) faults.push({ kind: "max_copies", tasks, station });
    for (const id of tasks) {
      const { allowed } = this.task(id);
      if (allowed.length && !allowed.includes(station + 1))
        faults.push({ kind: "allowed_stations", tasks: [id], station });
    }
    return faults;
  }
}

/** @param {Arrangement} line @returns {Map<string, Place>} */
export function placesOf({ stations }) {
  return new Map(stations.flatMap(({ tasks }, station) => tasks.map((id, step) => [id, { station, step }])));
}

/** @param {Map<string, bigint>} amounts @param {string[]} tasks */
function total(amounts, tasks) {
  return tasks.reduce((sum, id) => sum + (amounts.get(id) ?? 0n), 0n);
}

/** @param {Pair[]} pairs @param {Map<string, Place>} places @returns {Fault[]} */
function pairFaults(pairs, places) {
  return pairs.flatMap(([kind, first, second]) => {
    const [one, other] = /** @type {Place[]} */ ([places.get(first), places.get(second)]);
    if (kind === "precedence") {
      const isBackward = (one.station - other.station || one.step - other.step) > 0;
      return isBackward ? [{ kind, tasks: [second, first], station: other.station }] : [];
    }
    const isBroken = (one.station === other.station) === (kind === "apart_from");
    return isBroken ? [{ kind, tasks: [first, second], station: one.station }] : [];
  });
}
