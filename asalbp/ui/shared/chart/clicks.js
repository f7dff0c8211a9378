// Clicks on a Plotly chart. Plotly's own are lost when the chart is redrawn between the press and the release.

const POINT_REACH = 4;
const LONGEST_SLIP = 6;

/** @type {WeakMap<Element, {x: number, y: number, value?: number}>} Each redraw watches anew, perhaps during a press. */
const presses = new WeakMap();

/**
 * Reports the `customdata` of what was clicked.
 * @param {HTMLElement} chart
 * @param {(value: number) => void} report
 * @param {AbortSignal} signal
 */
export function watchClicks(chart, report, signal) {
  /** @param {PointerEvent} event */
  function onPress(event) {
    if (event.button !== 0) return;
    const value = valueAt(chart, ".scatterlayer", event, POINT_REACH) ?? valueAt(chart, ".barlayer", event, 0);
    presses.set(chart, { x: event.x, y: event.y, value });
  }

  /** @param {PointerEvent} event */
  function onRelease(event) {
    const press = presses.get(chart);
    if (press?.value !== undefined && Math.hypot(event.x - press.x, event.y - press.y) <= LONGEST_SLIP)
      report(press.value);
    presses.delete(chart);
  }

  chart.addEventListener("pointerdown", onPress, { capture: true, signal });
  document.addEventListener("pointerup", onRelease, { capture: true, signal });
}

/**
 * The `customdata` of the nearest mark of a layer that is within reach of a point.
 * @param {Element} chart
 * @param {string} layer
 * @param {{x: number, y: number}} point
 * @param {number} reach
 */
function valueAt(chart, layer, { x, y }, reach) {
  /** @typedef {Element & {__data__?: {trace?: {customdata?: number[]}}[]}} Trace */
  const marks = [...chart.querySelectorAll(`${layer} .trace`)].flatMap((/** @type {Trace} */ trace) =>
    [...trace.querySelectorAll(".point")].map((mark, index) => {
      const box = mark.getBoundingClientRect();
      const distance = Math.max(box.left - x, x - box.right, box.top - y, y - box.bottom);
      return { distance, value: trace.__data__?.[0].trace?.customdata?.[index] };
    }),
  );
  const near = marks.filter(({ distance, value }) => distance <= reach && value !== undefined);
  return near.sort((first, second) => first.distance - second.distance)[0]?.value;
}
