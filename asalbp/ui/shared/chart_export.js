// Under a Plotly chart: buttons that save it, and a report of its width. The browser draws the images itself.

/** @typedef {{chart: string, fileName: string, expectedWidth: number | null}} Data */

const FORMATS = { PNG: { format: "png", scale: 2 }, SVG: { format: "svg" } };
const WIDTH_TOLERANCE = 0.1;
const SETTLE_MS = 300;

/** @param {{data: Data, parentElement: ShadowRoot, setStateValue: (name: string, value: number) => void}} component */
export default function ({ data, parentElement, setStateValue }) {
  const row = parentElement.querySelector(".row") ?? parentElement.appendChild(document.createElement("div"));
  row.className = "row";
  row.replaceChildren(...Object.keys(FORMATS).map((name) => saveButton(name, data)));
  row.stopWatching?.();
  row.stopWatching = watchWidth(row, data.expectedWidth, (width) => setStateValue("width", width));
  return row.stopWatching;
}

/**
 * @param {string} name
 * @param {Data} data
 */
function saveButton(name, data) {
  const button = document.createElement("button");
  button.textContent = `↓ ${name}`;
  button.title = button.ariaLabel = `Download the chart as ${name}`;
  button.onclick = () => {
    const chart = document.querySelector(`.st-key-${data.chart} .js-plotly-plot`);
    if (!chart) return;
    const size = { width: chart.layout.width, height: chart.layout.height };
    window.Plotly.downloadImage(chart, { ...FORMATS[name], ...size, filename: data.fileName });
  };
  return button;
}

/**
 * Reports a width that is far from the one expected, once it has settled. Returns the way to stop.
 * @param {HTMLElement} element
 * @param {number | null} expected
 * @param {(width: number) => void} report
 */
function watchWidth(element, expected, report) {
  let timer;
  const observer = new ResizeObserver(() => {
    const width = element.clientWidth;
    clearTimeout(timer);
    if (expected && width && Math.abs(width / expected - 1) > WIDTH_TOLERANCE) timer = setTimeout(report, SETTLE_MS, width);
  });
  observer.observe(element);
  return () => {
    clearTimeout(timer);
    observer.disconnect();
  };
}
