// The board's own words: its key figures, and in brief why a station cannot take a task.

/** @import {Arrangement, Fault, Judge, Work} from "./judge.js" */

const BRIEF = new Intl.NumberFormat("en", {
  maximumFractionDigits: 2,
  maximumSignificantDigits: 4,
  roundingPriority: "morePrecision",
  useGrouping: false,
});
const THREE_DIGITS = new Intl.NumberFormat("en", {
  maximumFractionDigits: 0,
  maximumSignificantDigits: 3,
  roundingPriority: "morePrecision",
  roundingMode: "halfEven",
});
const PERCENT = new Intl.NumberFormat("en", { style: "percent", minimumFractionDigits: 1 });

/** @param {number} amount @param {string} unit */
export function amountText(amount, unit = "") {
  return `${BRIEF.format(amount)} ${unit}`.trimEnd();
}

/** The cycle time that is asked for, or else the shortest that the line can keep. @param {Judge} judge @param {Work[]} works */
export function cycleTimeOf(judge, works) {
  return judge.facts.cycleTime ?? Math.max(0, ...works.map((work) => work.cycleTime));
}

/** As on Balance. @param {Judge} judge @param {Arrangement} line @returns {[label: string, value: string][]} */
export function keyFigures(judge, { stations }) {
  const { unit, hour } = judge.facts;
  const works = stations.map((station) => judge.work(station));
  const shares = stations.flatMap(({ copies }, place) => Array(copies).fill(works[place].load / copies));
  const [cycleTime, largest] = [cycleTimeOf(judge, works), Math.max(0, ...shares)];
  const slowest = Math.max(0, ...works.map((work) => work.cycleTime));
  const capacity = shares.length * cycleTime;
  const efficiency = capacity ? works.reduce((sum, { load }) => sum + load, 0) / capacity : 1;
  /** @type {[string, string][]} */
  const figures = [
    ["Stations", shares.length.toLocaleString("en")],
    ["Slowest station", amountText(slowest, unit)],
    ["Output an hour", hour && cycleTime ? THREE_DIGITS.format(hour / Math.max(cycleTime, slowest)) : ""],
    ["Line efficiency", percentText(withoutNoise(efficiency))],
    ["Smoothness index", THREE_DIGITS.format(Math.hypot(...shares.map((share) => largest - share)))],
  ];
  return figures.filter(([, value]) => value);
}

/** What the fault has against this task, in a few words. @param {Judge} judge @param {Fault} fault @param {string} id */
export function objection(judge, { kind, tasks, name, excess = 0 }, id) {
  const [task, unit] = [judge.task(id), judge.facts.unit];
  const others = tasks.filter((other) => other !== id).map((other) => judge.task(other));
  switch (kind) {
    case "precedence":
      return `Must come ${tasks[0] === id ? "after" : "before"} ${others[0].title}`;
    case "same_station_as":
      return `Must be with ${others[0].title}`;
    case "apart_from":
      return `Must be apart from ${others[0].title}`;
    case "allowed_stations":
      return `Must be at ${task.allowedText}`;
    case "station_type":
      return `Type ${others.find(({ type }) => type !== task.type)?.type}, not ${task.type}`;
    case "cycle_time":
      return `Over by ${amountText(excess, unit)}`;
    case "max_overload":
      return `${name} over by ${amountText(excess, unit)}`;
    case "station_limit":
      return `${name} over by ${amountText(excess)}`;
    default:
      return "Too many copies";
  }
}

/** Sums of floats miss a half or a whole by a hair, and would be rounded the wrong way. @param {number} figure */
function withoutNoise(figure) {
  return Number(figure.toPrecision(12));
}

/** Never a round 0 or 100 for a share that is not. @param {number} share */
function percentText(share) {
  if (share > 0 && share < 0.0005) return "<0.1%";
  return share >= 0.9995 && share < 1 ? ">99.9%" : PERCENT.format(share);
}
