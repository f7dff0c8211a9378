// What the canvas reports. ../gestures.py has the edit that each stands for, and ../refs.py the form of a ref.

/** @import {Point} from "../../../../views/graph/drawing/geometry.js" */

/**
 * @typedef {string[]} Ref
 * @typedef {Record<string, string>} Cells by the column names of the instance CSV
 * @typedef {{kind: "AddTask", task: string, time: string, name: string, cells: Cells, position: Point, home: Ref | null,
 *     after: Ref | null}
 *   | {kind: "ChangeTask", ref: Ref, task: string, time: string | null, name: string, cells: Cells}
 *   | {kind: "SetCells", refs: Ref[], cells: Cells}
 *   | {kind: "KeepTogether" | "KeepApart" | "Unrestrict" | "Copy", refs: Ref[]}
 *   | {kind: "Connect" | "Swap", source: Ref, target: Ref}
 *   | {kind: "Slide", ref: Ref, past: Ref[]}
 *   | {kind: "Insert", ref: Ref, arc: Ref, by: Point, home: Ref | null}
 *   | {kind: "Move", refs: Ref[], by: Point}
 *   | {kind: "MoveInto", refs: Ref[], by: Point, home: Ref | null}
 *   | {kind: "Delete", refs: Ref[], keepOrder: boolean}
 *   | {kind: "MakeAlternatives", refs: Ref[], subassembly: string, route: string}
 *   | {kind: "AddRoute", subassembly: string, route: string, copyOf: string | null}
 *   | {kind: "Rename", ref: Ref, name: string}
 *   | {kind: "Dissolve", ref: Ref}
 *   | {kind: "Collapse", subassembly: string, collapsed: boolean}
 *   | {kind: "Paste", centre: Point, home: Ref | null}
 *   | {kind: "Mend", key: string, label: string}
 *   | {kind: "Dismiss", key: string}
 *   | {kind: "Tidy" | "Reopen" | "Undo" | "Redo"}} Gesture
 */

/** How far a gesture moves in the undo history. @param {Gesture} gesture */
export function stepsOf({ kind }) {
  return kind === "Copy" ? 0 : kind === "Undo" ? -1 : 1;
}
