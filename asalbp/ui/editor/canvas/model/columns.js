// What the tasks hold besides id, time and name (see ../cells.py).
import { idOf, taskRef } from "../../../../views/graph/drawing/shapes.js";

/** @import {Task} from "../../../../views/graph/drawing/shapes.js" */
/** @import {Cells} from "./gestures.js" */

export class Columns {
  /** @param {string} [text] as widget.py sends it */
  constructor(text = '{"models": [], "measures": [], "rows": []}') {
    /** @type {{models: string[], measures: string[], rows: [task: string, route: string, cells: Cells][]}} */
    const { models, measures, rows } = JSON.parse(text);
    this.models = models;
    this.measures = measures;
    this.rows = rows;
  }

  /** @param {{task: string, route: string}} node @returns {Cells} */
  cellsOf(node) {
    return this.rows.find(([task, route]) => task === node.task && route === node.route)?.[2] ?? {};
  }

  /** The cell that all the tasks have, or "" if they differ. @param {Task[]} tasks @param {string} column */
  sharedCell(tasks, column) {
    const cells = new Map(this.rows.map(([task, route, row]) => [idOf(taskRef({ task, route })), row[column]]));
    const found = new Set(tasks.map((task) => cells.get(task.id) ?? ""));
    return found.size === 1 ? [...found][0] : "";
  }

  /** Each text that the column has; none if it is not in use. @param {string} column */
  valuesOf(column) {
    return [...new Set(this.rows.flatMap(([, , cells]) => cells[column] ?? []))];
  }
}
