// The form of a task. It has an id, a time and a name, and any other field only once it is used or asked for.
import { taskRect } from "../../../../views/graph/drawing/geometry.js";
import { element } from "../../../shared/component/dom.js";
import { Columns } from "../model/columns.js";
import { arcTo, freePlace, placeAfter } from "../model/hit.js";
import { allTasks, homeOf } from "../model/parts.js";
import { idRefusal, nameRefusal, nextId, numberRefusal } from "../model/rules.js";
import { field, labelledField, openForm } from "./form.js";

/** @import {Point} from "../../../../views/graph/drawing/geometry.js" */
/** @import {Route, Task} from "../../../../views/graph/drawing/shapes.js" */
/** @import {Editor} from "../editor.js" */
/** @import {Cells, Gesture} from "../model/gestures.js" */
/** @import {End} from "../model/parts.js" */
/** @import {Values} from "./form.js" */

/** The label of each, and what it means when empty. @type {Record<string, [string, string]>} */
const OPTIONAL_FIELDS = {
  allowed_stations: ["Allowed stations", "Any"],
  station_type: ["Station type", "Any"],
  max_copies: ["Max copies", "1"],
  current_station: ["Today's station", "None"],
};
const NUMERIC = { inputmode: "decimal" };

/** @typedef {{task: string, time: string | null, name: string, cells: Cells}} Typed only the cells that changed */

/** @param {Editor} editor @param {Point} position @param {Route | null} home @param {End} [after] */
export function askForTask(editor, position, home, after) {
  const rect = taskRect(position, editor.drawing.sizes);
  const blank = { id: "", task: nextId(editor.drawing), route: "", time: "", name: "", position };
  editor.camera.reveal(rect);
  openTaskForm(editor, blank, home, (typed) => ({
    kind: "AddTask",
    ...typed,
    time: typed.time ?? "0",
    position,
    home: home?.ref ?? null,
    after: after?.ref ?? null,
  }));
  if (after) editor.ghost = arcTo(after, rect);
}

/** @param {Editor} editor @param {End} source */
export function askForFollower(editor, source) {
  const home = homeOf(source);
  askForTask(editor, freePlace(editor.drawing, placeAfter(editor.drawing, source), home), home, source);
}

/** @param {Editor} editor @param {Task} task */
export function askForTaskChange(editor, task) {
  openTaskForm(editor, task, homeOf(task), (typed) => ({ kind: "ChangeTask", ref: task.ref, ...typed }));
}

/**
 * @param {Editor} editor
 * @param {{id: string, task: string, route: string, time: string, name: string, position: Point}} task a new one has no `id`
 * @param {Route | null} home
 * @param {(typed: Typed) => Gesture} gestureOf
 */
function openTaskForm(editor, task, home, gestureOf) {
  const { unit } = editor.drawing;
  const columns = new Columns(editor.reply?.columns);
  const cells = task.id ? columns.cellsOf(task) : {};
  const time = field("time", unit ? `Time (${unit})` : "Time", task.time, NUMERIC);
  const models = element("div.rows", {}, ...columns.models.map((name) => amountRow("time", name, cells)));
  const measures = element("div.rows", {}, ...columns.measures.map((name) => amountRow("measure", name, cells)));
  const optional = Object.entries(OPTIONAL_FIELDS).map(([column, [label, placeholder]]) => {
    const row = labelledField(column, label, cells[column] ?? "", { placeholder });
    row.hidden = !columns.valuesOf(column).length;
    return row;
  });
  time.hidden = columns.models.length > 0;
  if (!task.id) copyFirstWhileTyping([...models.querySelectorAll("input")]);

  const addModels = () => {
    const start = models.querySelector("input:last-child")?.closest("input")?.value ?? time.value;
    const rows = (time.hidden ? [start] : [start, start]).map((value) => newAmountRow("time", "Product model", value));
    time.hidden = true;
    appendAndFocus(models, rows);
  };
  const addMeasure = () => appendAndFocus(measures, [newAmountRow("measure", "Measure", "")]);
  const door = element(
    "div.links",
    {},
    link("More", () => {
      for (const row of optional) row.hidden = false;
      door.replaceChildren(link("+ Measure", addMeasure), link("+ Product model", addModels));
      optional[0].querySelector("input")?.focus({ preventScroll: true });
    }),
  );

  /** @param {Values} values */
  const amountColumns = (values) => Object.keys(values).filter((name) => /^(time|measure):/.test(name));
  openForm(editor, {
    label: "Task",
    at: task.position,
    style: "task",
    focus: time.hidden ? "[name^='time:']" : "[name=time]",
    content: [
      field("task", "Id", task.task),
      time,
      element("span.byModel", {}, unit ? `Times (${unit})` : "Times"),
      models,
      field("name", "Name", task.name),
      measures,
      element("div.rows", {}, ...optional),
      door,
    ],
    check(values) {
      const others = allTasks(editor.drawing).filter((other) => other.id !== task.id);
      const amounts = amountColumns(values).map((column) => {
        const isTime = column.startsWith("time:");
        return [column, (isTime || values[column]) && numberRefusal(values[column], isTime ? "time" : "measure")];
      });
      return {
        task: idRefusal(values.task, others, home),
        time: time.hidden ? "" : numberRefusal(values.time),
        ...newNameRefusals(models, "product model", columns.models),
        ...newNameRefusals(measures, "measure", columns.measures),
        ...Object.fromEntries(amounts),
      };
    },
    accept(values, _, refused) {
      const isNew = (/** @type {string} */ column) =>
        column.startsWith("measure:") && !columns.measures.includes(column.slice(8));
      const changed = [...amountColumns(values), ...Object.keys(OPTIONAL_FIELDS)]
        .filter((column) => values[column] !== (cells[column] ?? "") || (isNew(column) && column !== "measure:"))
        .map((column) => [column, values[column]]);
      const typed = { task: values.task, name: values.name, cells: Object.fromEntries(changed) };
      editor.act(gestureOf({ ...typed, time: time.hidden ? null : values.time.replace(",", ".") }), { refused });
      editor.select([["task", values.task, home?.name ?? ""]]);
    },
  });
}

/** @param {"time" | "measure"} kind @param {string} name @param {Cells} cells */
function amountRow(kind, name, cells) {
  const column = `${kind}:${name}`;
  return labelledField(column, name, cells[column] ?? "", { ...NUMERIC, placeholder: kind === "time" ? "Time" : "0" });
}

/** The amount's field is named after what is typed beside it. @param {"time" | "measure"} kind @param {string} what @param {string} value */
function newAmountRow(kind, what, value) {
  const amount = field(`${kind}:`, kind === "time" ? "Its time" : "Amount", value, NUMERIC);
  const name = field(`new ${crypto.getRandomValues(new Uint32Array(1))}`, what, "");
  name.addEventListener("input", () => {
    amount.name = `${kind}:${name.value.trim()}`;
  });
  return element("div.new", {}, name, amount);
}

/** A measure that was left blank is no fault. @param {HTMLElement} rows @param {string} what @param {string[]} known */
function newNameRefusals(rows, what, known) {
  const taken = known.map((name) => ({ name }));
  /** @type {Values} */
  const refusals = {};
  for (const row of rows.querySelectorAll(".new")) {
    const [name, amount] = row.querySelectorAll("input");
    if (what !== "measure" || name.value.trim() || amount.value.trim())
      refusals[name.name] = nameRefusal(name.value.trim(), what, taken);
    taken.push({ name: name.value.trim() });
  }
  return refusals;
}

/** Most tasks take as long in every product model. @param {HTMLInputElement[]} inputs */
function copyFirstWhileTyping([first, ...others]) {
  let last = "";
  first?.addEventListener("input", () => {
    for (const other of others) if (other.value === last) other.value = first.value;
    last = first.value;
  });
}

/** @param {HTMLElement} parent @param {HTMLElement[]} rows */
function appendAndFocus(parent, rows) {
  parent.append(...rows);
  rows[0].querySelector("input")?.focus({ preventScroll: true });
}

/** @param {string} label @param {() => void} onclick */
function link(label, onclick) {
  return element("button", { type: "button", onclick }, label);
}
