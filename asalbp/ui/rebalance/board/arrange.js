// The changes that the board makes by itself. Each gives a new arrangement, whatever rules that breaks.

/** @import {Arrangement, Place} from "./judge.js" */

/** `step` counts the station's other tasks. @param {Arrangement} line @param {string} id @param {Place} place */
export function withTaskAt(line, id, { station, step }) {
  const stations = line.stations.map((each, place) => {
    const others = each.tasks.filter((other) => other !== id);
    return { ...each, tasks: place === station ? others.toSpliced(step, 0, id) : others };
  });
  return { ...line, stations };
}

/** @param {Arrangement} line @param {number} place */
export function withStationAt(line, place) {
  return { ...line, stations: line.stations.toSpliced(place, 0, { tasks: [], copies: 1, label: "" }) };
}

/** @param {Arrangement} line @param {number} place @param {number} copies */
export function withCopies(line, place, copies) {
  return { ...line, stations: line.stations.with(place, { ...line.stations[place], copies }) };
}

/** Pins the tasks, or frees them if all are pinned. @param {Arrangement} line @param {string[]} ids */
export function withPinsToggled(line, ids) {
  const others = line.pinned.filter((id) => !ids.includes(id));
  return { ...line, pinned: arePinned(line, ids) ? others : [...others, ...ids].sort() };
}

/** @param {Arrangement} line @param {string[]} ids */
export function arePinned(line, ids) {
  return ids.length > 0 && ids.every((id) => line.pinned.includes(id));
}
