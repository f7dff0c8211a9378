// Under a Plotly chart: buttons that save it, and reports of its clicks and of the room that it has.

import { watchClicks } from "./chart_clicks.js";
import { element } from "./dom.js";
import { heightInView, MARGIN_BELOW } from "./viewport.js";

/** @typedef {{width: number, height: number}} Room */
/** @typedef {{chart: string, fileName: string, room: Room | null, fitsWindow: boolean, takesClicks: boolean}} Data */
/** @typedef {HTMLElement & {layout: Room}} Chart */

const FORMATS = { PNG: { format: "png", scale: 2 }, SVG: { format: "svg" } };
const WIDTH_TOLERANCE = 0.1;
const HEIGHT_TOLERANCE = 40;
const SETTLE_MS = 300;

/** @type {WeakMap<Node, AbortController>} */
const watching = new WeakMap();

/** @param {Mount<Data>} component */
export default function ({ data, parentElement, setStateValue }) {
  watching.get(parentElement)?.abort();
  const watch = new AbortController();
  watching.set(parentElement, watch);
  const selector = `.st-key-${data.chart} .js-plotly-plot`;
  const row = parentElement.querySelector(".row") ?? parentElement.appendChild(saveMenu());
  for (const [name, format] of Object.entries(FORMATS)) {
    const button = /** @type {HTMLElement} */ (row.querySelector(`.${name}`));
    button.onclick = () => save(document.querySelector(selector), { ...format, filename: data.fileName });
  }
  if (data.takesClicks)
    watchClicks(selector, (value) => setStateValue("click", { value, at: Date.now() }), watch.signal);
  if (data.room) watchRoom(row, data, data.room, (room) => setStateValue("room", room), watch.signal);
  return () => watch.abort();
}

function saveMenu() {
  const formats = Object.keys(FORMATS).map((name) =>
    element(`button.${name}`, { hidden: "", "aria-label": `Download the chart as ${name}` }, name),
  );
  const opener = element("button", { "aria-expanded": "false", title: "Download the chart" }, "↓ Image");
  opener.onclick = () => {
    opener.ariaExpanded = String(formats[0].hidden);
    for (const button of formats) button.hidden = !button.hidden;
  };
  return element("div.row", {}, opener, ...formats);
}

/** The browser draws the image itself. @param {Chart | null} chart @param {object} options */
function save(chart, options) {
  if (chart) Plotly.downloadImage(chart, { ...options, width: chart.layout.width, height: chart.layout.height });
}

/**
 * Reports the room once it has settled, if the chart would be drawn otherwise in it.
 * @param {Element} row
 * @param {Data} data
 * @param {Room} expected
 * @param {(room: Room) => void} report
 * @param {AbortSignal} signal
 */
function watchRoom(row, data, expected, report, signal) {
  let timer = 0;

  function measure() {
    const box = document.querySelector(`.st-key-${data.chart}`)?.getBoundingClientRect();
    if (!box || !row.clientWidth) return;
    const height = data.fitsWindow ? heightInView(box.top) : expected.height;
    const isCut = height < expected.height && height + MARGIN_BELOW < box.height;
    const isSqueezed = height > expected.height + HEIGHT_TOLERANCE && box.height >= expected.height;
    if (isCut || isSqueezed || Math.abs(row.clientWidth / expected.width - 1) > WIDTH_TOLERANCE)
      report({ width: row.clientWidth, height });
  }

  function measureSoon() {
    clearTimeout(timer);
    timer = setTimeout(measure, SETTLE_MS);
  }

  const observer = new ResizeObserver(measureSoon);
  // What comes and goes above the chart moves it, and changes the height of its column.
  const column = document.querySelector(`.st-key-${data.chart}`)?.closest("[data-testid=stColumn]");
  for (const each of [row, column]) if (each) observer.observe(each);
  addEventListener("resize", measureSoon, { signal });
  signal.addEventListener("abort", () => {
    clearTimeout(timer);
    observer.disconnect();
  });
}
