// Buttons that save the Plotly chart above them. The browser draws the image, so the server needs no renderer.

const FORMATS = { PNG: { format: "png", scale: 2 }, SVG: { format: "svg" } };

/** @param {{data: {chart: string, fileName: string}, parentElement: ShadowRoot}} component */
export default function ({ data, parentElement }) {
  const row = parentElement.querySelector(".row") ?? parentElement.appendChild(document.createElement("div"));
  row.className = "row";
  row.replaceChildren(...Object.keys(FORMATS).map((name) => saveButton(name, data)));
}

/**
 * @param {string} name
 * @param {{chart: string, fileName: string}} data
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
