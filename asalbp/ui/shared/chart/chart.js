// A Plotly chart that is updated in place. Streamlit's own is built anew for every change, and then again at its width.

import { element } from "../component/dom.js";
import { heightInView } from "../component/viewport.js";
import { watchClicks } from "./clicks.js";
import { isOtherRoom } from "./room.js";
import { themed } from "./theme.js";

/** @typedef {import("./room.js").Room} Room */
/**
 * @typedef {object} Data
 * @property {string} figure Plotly's JSON
 * @property {string} alt
 * @property {string} fileName
 * @property {Room | null} room what the figure was made for, if that matters to it
 * @property {boolean} fitsWindow
 * @property {boolean} takesClicks
 */

const FORMATS = { PNG: { format: "png", scale: 2 }, SVG: { format: "svg" } };
const CONFIG = { displayModeBar: false };
const [LOADING_POLL_MS, SETTLE_MS, LOWEST_CHART] = [30, 400, 260];

/** @type {WeakMap<Node, Chart>} */
const charts = new WeakMap();

/** @param {Mount<Data>} mount */
export default function (mount) {
  const known = charts.get(mount.parentElement);
  const chart = known?.root.isConnected ? known : new Chart(mount);
  charts.set(mount.parentElement, chart);
  chart.show(mount);
  return () => chart.stop();
}

class Chart {
  plot = element("div.plot", { role: "img" });
  watch = new AbortController();
  drawn = "";
  drawTimer = 0;
  reportTimer = 0;

  /** @param {Mount<Data>} mount */
  constructor(mount) {
    this.mount = mount;
    this.root = element("div.asalbp-chart", {}, this.plot, this.saveMenu());
    mount.parentElement.appendChild(this.root);
  }

  /** @param {Mount<Data>} mount */
  show(mount) {
    this.mount = mount;
    this.watch.abort();
    this.watch = new AbortController();
    const { signal } = this.watch;
    const redraw = () => this.drawSoon();
    this.plot.ariaLabel = mount.data.alt;
    if (mount.data.takesClicks)
      watchClicks(this.plot, (value) => mount.setStateValue("click", { value, at: Date.now() }), signal);
    // What comes and goes above the chart moves it, and changes the height of its column.
    const sizes = new ResizeObserver(redraw);
    for (const each of [this.root, this.root.closest("[data-testid=stColumn]")]) if (each) sizes.observe(each);
    const themes = new MutationObserver(redraw);
    themes.observe(document.querySelector(".stApp") ?? document.body, { attributeFilter: ["class"] });
    addEventListener("resize", redraw, { signal });
    signal.addEventListener("abort", () => {
      sizes.disconnect();
      themes.disconnect();
    });
    if (mount.data.fitsWindow) this.draw();
    else if (!this.drawn) this.plot.style.height = `${JSON.parse(mount.data.figure).layout.height}px`;
  }

  stop() {
    this.watch.abort();
    clearTimeout(this.drawTimer);
    clearTimeout(this.reportTimer);
    setTimeout(() => this.plot.isConnected || globalThis.Plotly?.purge(this.plot));
  }

  /** After the next paint, so that the page's main chart is seen first. */
  drawSoon(delay = 0) {
    requestAnimationFrame(() => {
      clearTimeout(this.drawTimer);
      this.drawTimer = setTimeout(() => this.draw(), delay);
    });
  }

  draw() {
    const { figure, fitsWindow, room } = this.mount.data;
    const width = this.root.clientWidth;
    if (!width) return;
    const { data, layout } = JSON.parse(figure);
    const inView = fitsWindow ? Math.max(heightInView(this.root.getBoundingClientRect().top), LOWEST_CHART) : Infinity;
    const height = Math.min(layout.height, inView);
    this.plot.style.height = `${height}px`;
    if (!globalThis.Plotly) return this.drawSoon(LOADING_POLL_MS);
    const template = themed(this.root);
    const wanted = JSON.stringify([width, height, template]) + figure;
    if (wanted !== this.drawn) globalThis.Plotly.react(this.plot, data, { ...layout, width, height, template }, CONFIG);
    this.drawn = wanted;
    clearTimeout(this.reportTimer);
    const found = { width, height: fitsWindow ? inView : (room?.height ?? 0) };
    if (room && isOtherRoom(found, room, layout.height))
      this.reportTimer = setTimeout(() => this.mount.setStateValue("room", found), SETTLE_MS);
  }

  saveMenu() {
    const buttons = Object.entries(FORMATS).map(([name, format]) => {
      const onclick = () => {
        const size = { width: this.plot.clientWidth, height: this.plot.clientHeight };
        globalThis.Plotly?.downloadImage(this.plot, { ...format, ...size, filename: this.mount.data.fileName });
      };
      return element("button", { hidden: "", "aria-label": `Download the chart as ${name}`, onclick }, name);
    });
    const opener = element("button", { "aria-expanded": "false", title: "Download the chart" }, "↓ Image");
    opener.onclick = () => {
      opener.ariaExpanded = String(buttons[0].hidden);
      for (const button of buttons) button.hidden = !button.hidden;
    };
    return element("div.saving", {}, opener, ...buttons);
  }
}
