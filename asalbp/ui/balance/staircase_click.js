// Reports clicks on the staircase. Streamlit's own selection is lost whenever the chart is redrawn, as it is
// again and again while the staircase sharpens; this component outlasts the chart.

const CORNER_REACH = 4;
const LONGEST_SLIP = 6;

/** @param {{data: {chart: string}, parentElement: ShadowRoot, setStateValue: (name: string, value: object) => void}} component */
export default function ({ data, parentElement, setStateValue }) {
  parentElement.listening?.abort();
  const listening = (parentElement.listening = new AbortController());
  const options = { capture: true, signal: listening.signal };
  let press = null;

  /** @param {PointerEvent} event */
  function onPress(event) {
    const chart = event.button === 0 && event.target.closest?.(`.st-key-${data.chart} .js-plotly-plot`);
    press = chart ? { x: event.x, y: event.y, stations: stationsAt(chart, event) } : null;
  }

  /** @param {PointerEvent} event */
  function onRelease(event) {
    if (press?.stations && Math.hypot(event.x - press.x, event.y - press.y) <= LONGEST_SLIP)
      setStateValue("click", { stations: press.stations, at: Date.now() });
    press = null;
  }

  document.addEventListener("pointerdown", onPress, options);
  document.addEventListener("pointerup", onRelease, options);
  return () => listening.abort();
}

/**
 * The station count of the corner at a point, or else of the column. Both come first in their layers.
 * @param {HTMLElement & {data?: {customdata?: number[]}[]}} chart
 * @param {{x: number, y: number}} point
 * @returns {number | undefined}
 */
function stationsAt(chart, { x, y }) {
  const counts = chart.data?.[0].customdata ?? [];
  const find = (layer, reach) => {
    const marks = chart.querySelectorAll(`${layer} .point`);
    return counts.find((_, index) => {
      const box = marks[index]?.getBoundingClientRect();
      return box && Math.max(box.left - x, x - box.right, box.top - y, y - box.bottom) <= reach;
    });
  };
  return find(".scatterlayer", CORNER_REACH) ?? find(".barlayer", 0);
}
