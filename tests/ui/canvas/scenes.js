// Small scenes for the tests of the canvas.
import { drawingOf, idOf } from "../../../asalbp/views/graph/drawing/shapes.js";

export const SIZES = { taskWidth: 116, taskHeight: 64, columnGap: 38, padding: 12, labelHeight: 20 };
export const COLUMN = SIZES.taskWidth + SIZES.columnGap;

export const ref = (word) => ["task", ...`${word}@`.split("@").slice(0, 2)];
const wordOf = ({ task, route }) => (route ? `${task}@${route}` : task);

/** From chains such as "1 2@S1 3", each in a row of its own. Every route belongs to subassembly A. */
export function sceneOf(...chains) {
  const [tasks, arcs] = [[], []];
  for (const [row, chain] of chains.entries()) {
    const places = chain.split(" ").map((word, column) => {
      const known = tasks.findIndex((task) => wordOf(task) === word);
      if (known >= 0) return known;
      const [, task, route] = ref(word);
      const position = [column * COLUMN, row * 150];
      return tasks.push({ task, route, subassembly: route && "A", time: "1", name: "", position }) - 1;
    });
    arcs.push(...places.slice(1).map((to, at) => [places[at], to, []]));
  }
  const names = [...new Set(tasks.map((task) => task.route).filter(Boolean))];
  const routes = names.map((name) => ({ name, colour: "#000000", work: "", position: null }));
  return { tasks, arcs, subassemblies: routes.length ? [{ name: "A", routes }] : [], unit: "", sizes: SIZES };
}

export const shapeOf = (drawing, word) => drawing.byId.get(idOf(ref(word)));
export const wordsOf = (tasks) => tasks.map(wordOf).join(" ");
export const arcsOf = (scene) =>
  drawingOf(scene)
    .precedences.map((arc) => arc.map(wordOf).join(">"))
    .sort()
    .join(" ");
