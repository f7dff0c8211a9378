// The room that a chart has. Python decides from it which labels fit, so it is told of any large change.

/** @typedef {{width: number, height: number}} Room */

const TOLERANCE = 0.1;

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
