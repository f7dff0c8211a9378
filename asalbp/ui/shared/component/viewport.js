// How much height the window has for a chart.

export const MARGIN_BELOW = 4;
const PAGE_HEADER = 80;

/** With the page unscrolled. A chart that starts far down, as on a phone, may have a screen to itself. @param {number} top */
export function heightInView(top) {
  const above = top + (document.querySelector("[data-testid=stMain]")?.scrollTop ?? 0);
  return Math.floor(innerHeight - (above < 0.6 * innerHeight ? above + MARGIN_BELOW : PAGE_HEADER));
}
