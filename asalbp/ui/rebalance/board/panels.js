// What surrounds the chart: the key figures, the toolbar, the routes, the broken rules and the line of help.
import { element, sentence } from "../../shared/component/dom.js";
import { BOARD_ACTIONS } from "./actions.js";
import { placesOf } from "./judge.js";
import { amountText, keyFigures, objection } from "./words.js";

/** @import {Board, Violation} from "./board.js" */
/** @import {Chart} from "./chart.js" */

const HELP = "Drag a task to another station, or along its own. With the keyboard: arrow keys, and Space to pick up.";

export class Panels {
  figures = element("dl.figures");
  toolbar = element("div.toolbar", { role: "toolbar", "aria-label": "Change the line" });
  routes = element("section.routes");
  pins = element("section.pins");
  rules = element("section.rules");
  status = element("p.status", { role: "status" });
  /** @type {Map<string, HTMLElement>} */
  #buttons = new Map();
  #drawn = { routes: "", rules: "" };

  /** @param {Board} board @param {Chart} chart */
  constructor(board, chart) {
    this.board = board;
    this.chart = chart;
    for (const [name, { tip, icon, plan }] of Object.entries(BOARD_ACTIONS)) {
      const onclick = () => {
        const act = plan(board);
        if (act) act();
        chart.reveal();
      };
      this.#buttons.set(name, element(`button.${name}`, { title: tip, onclick }, iconOf(icon), element("span")));
    }
    this.toolbar.append(...this.#buttons.values());
  }

  drawLine() {
    const { judge, line } = this.board;
    const figures = keyFigures(judge, line).map(([label, value]) =>
      element("div", {}, element("dt", {}, label), element("dd", {}, value)),
    );
    this.figures.replaceChildren(...figures);
    const canCopy = judge.facts.tasks.some(({ maxCopies }) => maxCopies > 1) || line.stations.some(isCopied);
    this.toolbar.classList.toggle("copies", canCopy);
    const count = line.pinned.length;
    const onclick = () => {
      this.board.arrange({ ...this.board.line, pinned: [] });
      this.chart.root.focus({ preventScroll: true });
    };
    this.pins.hidden = !count;
    this.pins.replaceChildren(
      `${count} pinned task${count > 1 ? "s" : ""}`,
      element("button", { onclick }, "Free all"),
    );
  }

  drawSelection() {
    const { board } = this;
    for (const [name, button] of this.#buttons) {
      const { label, plan } = BOARD_ACTIONS[name];
      button.setAttribute("aria-disabled", String(!plan(board)));
      button.setAttribute("aria-label", label(board));
      /** @type {Element} */ (button.lastChild).textContent = label(board);
    }
    const status = board.remark ? sentence(board.remark) : statusOf(board);
    if (status !== this.status.textContent) this.status.textContent = status;
    this.#drawRoutes();
    this.#drawRules();
  }

  #drawRoutes() {
    const { board } = this;
    const { routes } = board.judge.facts;
    this.routes.hidden = !routes.length;
    const shape = JSON.stringify(routes.map(({ subassembly, options }) => [subassembly, options]));
    if (shape !== this.#drawn.routes) {
      const choices = routes.map(({ subassembly, options }) => {
        const onchange = (/** @type {Event & {target: HTMLSelectElement}} */ { target }) =>
          board.ask({ kind: "route", subassembly, route: target.value });
        const items = options.map((route) => element("option", { value: route }, route));
        const select = element("select", { onchange, "aria-label": subassembly }, ...items);
        return element("label", {}, element("i"), element("span", { title: subassembly }, subassembly), select);
      });
      this.routes.replaceChildren(element("h3", {}, "Routes"), ...choices);
      this.#drawn.routes = shape;
    }
    if (board.isWaiting) return;
    for (const [row, select] of this.routes.querySelectorAll("select").entries()) {
      select.value = routes[row].chosen;
      select.parentElement?.style.setProperty("--fill", routes[row].fill);
    }
  }

  /** These are Python's own findings, so they follow a move a moment after the marks on the chart. */
  #drawRules() {
    const { violations, violationCount: count } = this.board.reply;
    const shape = JSON.stringify([violations, count]);
    if (shape === this.#drawn.rules) return;
    this.#drawn.rules = shape;
    const items = violations.map((violation) =>
      element("li", {}, element("button", { onclick: () => this.#goTo(violation) }, sentence(violation.message))),
    );
    const more = count > items.length ? [element("li", {}, `and ${count - items.length} more`)] : [];
    const title = count ? `${count} broken rule${count > 1 ? "s" : ""}` : "No rule is broken";
    this.rules.classList.toggle("broken", count > 0);
    this.rules.replaceChildren(element("h3", {}, title), element("ul", {}, ...items, ...more));
  }

  /** @param {Violation} violation */
  #goTo({ tasks, station }) {
    const { board } = this;
    const place = tasks.length <= 2 && placesOf(board.line).get(tasks[0]);
    if (place) board.select({ station: place.station, id: tasks[0] });
    else if (station && station <= board.line.stations.length) board.select({ station: station - 1 });
    this.chart.root.focus({ preventScroll: true });
    this.chart.reveal();
  }
}

/** What is held or selected, for the eye and for a screen reader. @param {Board} board */
export function statusOf({ held, selected, judge, line }) {
  const { unit } = judge.facts;
  if (held) {
    const title = judge.task(held.id).title;
    if (held.target === null) return sentence(`${title} stays where it is if you let go here`);
    const { step, reasons, load } = held.verdicts[held.target];
    const outcome = reasons.length ? reasons.join(". ") : `It fits, for a load of ${amountText(load, unit)}`;
    return sentence(`${title} to station ${held.target + 1}, place ${step + 1}. ${outcome}`);
  }
  if (!selected) return HELP;
  const { id, station: place } = selected;
  const station = line.stations[place];
  const where = `station ${place + 1}${station.label && ` (${station.label})`}`;
  if (id === undefined) {
    const built = isCopied(station) ? `, built ${station.copies} times` : "";
    const sums = judge
      .measures(station)
      .map(({ name, amount, limit }) => `, ${name} ${amountText(amount)} of ${limit}`);
    return sentence(`${where}${built}: a load of ${amountText(judge.work(station).load, unit)}${sums.join("")}`);
  }
  const { name, route } = judge.task(id);
  const { faults } = judge.trial(line, id)({ station: place, step: station.tasks.indexOf(id) });
  const facts = [amountText(judge.time(id), unit), where, route, line.pinned.includes(id) && "pinned"].filter(Boolean);
  const objections = faults.map((fault) => objection(judge, fault, id));
  return sentence([`task ${id}${name && `, ${name}`}: ${facts.join(", ")}`, ...objections].join(". "));
}

/** @param {{copies: number}} station */
function isCopied({ copies }) {
  return copies > 1;
}

/** @param {string} path strokes on a grid of 20 by 20 */
function iconOf(path) {
  const [svg, strokes] = ["svg", "path"].map((tag) => document.createElementNS("http://www.w3.org/2000/svg", tag));
  svg.setAttribute("viewBox", "0 0 20 20");
  strokes.setAttribute("d", path);
  svg.append(strokes);
  return svg;
}
