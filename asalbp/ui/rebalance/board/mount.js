// The component's entry. There is one board for each loaded page, so it outlives reruns and changes of page.
import { element } from "../../shared/component/dom.js";
import { heightInView } from "../../shared/component/viewport.js";
import { Board } from "./board.js";
import { Chart } from "./chart.js";
import { keyName, pressKey } from "./keyboard.js";
import { Panels } from "./panels.js";
import { listenToPointer } from "./pointer.js";

/** @import {Reply} from "./board.js" */

/** @type {{board: Board, root: HTMLElement} | undefined} */
let mounted;

/** @param {Mount<Reply>} component */
export default function showBoard({ data, parentElement, setStateValue }) {
  mounted ??= assemble(new Board(data));
  if (mounted.root.parentNode !== parentElement) parentElement.append(mounted.root);
  mounted.board.receive(data, (delivery) => setStateValue("delivery", delivery));
}

/** @param {Board} board */
function assemble(board) {
  const chart = new Chart(board);
  const panels = new Panels(board, chart);
  const ghost = element("div.ghost", { hidden: "" });
  const side = element("aside", {}, panels.routes, panels.pins, panels.rules);
  const top = element("header", {}, panels.figures, panels.toolbar);
  const root = element("div.board", {}, top, chart.root, side, panels.status, ghost);

  board.onChange = (change) => {
    if (change === "line") {
      chart.drawLine();
      panels.drawLine();
    }
    if (change !== "selection") chart.drawHeld();
    chart.drawSelection();
    panels.drawSelection();
    root.dataset.pending = String(board.outbox.pending.length);
    root.setAttribute("aria-busy", String(board.isWaiting));
  };
  board.onChange("line");

  // What comes and goes above the chart moves it, and changes the height of the page.
  const fitWindow = () => root.style.setProperty("--view", `${heightInView(chart.root.getBoundingClientRect().top)}px`);
  const observer = new ResizeObserver(() => requestAnimationFrame(fitWindow));
  for (const each of [top, document.querySelector("[data-testid=stMainBlockContainer]")])
    if (each) observer.observe(each);
  addEventListener("resize", fitWindow);

  listenToPointer(board, chart, ghost);
  root.addEventListener("keydown", (event) => {
    const key = keyName(event);
    const isTyping = event.target instanceof HTMLSelectElement && !key.startsWith("Ctrl+");
    if (isTyping || !pressKey(board, key, event.target === chart.root)) return;
    event.preventDefault();
    event.stopPropagation();
    chart.reveal();
  });
  chart.root.addEventListener("blur", () => board.held && board.letGo());
  return { board, root };
}
