// The room that a chart has. Python decides from it which labels fit, so it is told of any large change.

/** @typedef {{width: number, height: number}} Room */

const TOLERANCE = 0.1;
const [MARGIN_BELOW, PAGE_HEADER] = [4, 80];

/** With the page unscrolled. A chart that starts far down, as on a phone, may have a screen to itself. @param {Element} chart */
export function heightInView(chart) {
  const above = chart.getBoundingClientRect().top + (chart.closest("[data-testid=stMain]")?.scrollTop ?? 0);
  return Math.floor(innerHeight - (above < 0.65 * innerHeight ? above + MARGIN_BELOW : PAGE_HEADER));
}

/**
 * Whether a figure that was made for the `expected` room would be made otherwise for the one `found`.
 * @param {Room} found
 * @param {Room} expected
 * @param {number} figureHeight
 */
export function isOtherRoom(found, expected, figureHeight) {
  const isCut = found.height < expected.height && found.height < figureHeight * (1 - TOLERANCE);
  const isSqueezed = figureHeight >= expected.height && found.height > expected.height * (1 + TOLERANCE);
  return isCut || isSqueezed || Math.abs(found.width / expected.width - 1) > TOLERANCE;
}
