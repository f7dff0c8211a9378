// The colours and the text of a drawing.

/**
 * @typedef {{page: string, text: string, accent: string, font: string, muted: string, arc: string, outline: string,
 *   card: string, before: string, after: string, together: string, apart: string, dark: boolean}} Ink
 * @typedef {{page: string, text: string, accent: string, font: string}} Theme with colours as "#rrggbb"
 * @typedef {{size: number, width: number, weight?: number, colour?: string, align?: CanvasTextAlign,
 *   lines?: number}} TextStyle
 */

/** @param {Theme} theme @returns {Ink} */
export function inkOf({ page, text, accent, font }) {
  const dark = channels(page)[1] < 128;
  const grey = (/** @type {number} */ share) => mix(page, text, share);
  return {
    page,
    text,
    accent,
    font,
    dark,
    muted: grey(0.66),
    arc: grey(0.52),
    outline: grey(0.42),
    card: grey(dark ? 0.1 : 0.03),
    before: accent,
    after: dark ? "#f0a030" : "#d97a00",
    together: dark ? "#a98bf0" : "#7b52c9",
    apart: dark ? "#f0766e" : "#d6453d",
  };
}

/** @param {string} colour */
function channels(colour) {
  return [1, 3, 5].map((place) => parseInt(colour.slice(place, place + 2), 16));
}

/** `base` with a share of `added` in it. @param {string} base @param {string} added @param {number} share */
export function mix(base, added, share) {
  const other = channels(added);
  const mixed = channels(base).map((value, place) => Math.round(value + (other[place] - value) * share));
  return `#${mixed.map((value) => value.toString(16).padStart(2, "0")).join("")}`;
}

const wrapped = new Map();

/**
 * The text in at most `most` lines of the context's font, with an ellipsis if it does not fit.
 * @param {CanvasRenderingContext2D} context @param {string} text @param {number} width @returns {string[]}
 */
function wrap(context, text, width, most = 1) {
  const key = `${context.font}|${Math.round(width)}|${most}|${text}`;
  if (wrapped.size > 50_000) wrapped.clear();
  if (!wrapped.has(key)) {
    const fits = (/** @type {string} */ line) => context.measureText(line).width <= width;
    /** @type {string[]} */
    const lines = [];
    let rest = [...text.replace(/\s+/g, " ").trim().slice(0, 400)];
    while (rest.length && !fits(rest.join("")) && lines.length < most) {
      const isLast = lines.length === most - 1;
      let count = 1;
      while (count < rest.length && fits(rest.slice(0, count + 1).join("") + (isLast ? "…" : ""))) count++;
      const space = isLast ? -1 : rest.lastIndexOf(" ", count);
      lines.push(
        rest
          .slice(0, space > 0 ? space : count)
          .join("")
          .trimEnd() + (isLast ? "…" : ""),
      );
      rest = isLast ? [] : rest.slice(space > 0 ? space + 1 : count);
    }
    wrapped.set(key, rest.length ? [...lines, rest.join("")] : lines);
  }
  return wrapped.get(key);
}

/** Measures taken before a web font has loaded are wrong. */
export function forgetMeasures() {
  wrapped.clear();
}

/** @param {string} time @param {string} unit */
export function withUnit(time, unit) {
  return `${time} ${unit}`.trim();
}

/** @param {CanvasRenderingContext2D} context @param {Ink} ink @param {string} text @param {TextStyle} style */
export function widthOf(context, ink, text, { size, weight = 400 }) {
  context.font = `${weight} ${size}px ${ink.font}`;
  return context.measureText(text).width;
}

/**
 * Write text from its middle line, and give the width of its first line.
 * @param {CanvasRenderingContext2D} context @param {Ink} ink @param {string} text
 * @param {number} x @param {number} y @param {TextStyle} style
 */
export function write(context, ink, text, x, y, style) {
  const { size, width, weight = 400, colour = ink.text, align = "left", lines = 1 } = style;
  Object.assign(context, {
    font: `${weight} ${size}px ${ink.font}`,
    fillStyle: colour,
    textAlign: align,
    textBaseline: "middle",
  });
  const rows = wrap(context, text, width, lines);
  for (const [place, row] of rows.entries())
    context.fillText(row, x, y + (place - (rows.length - 1) / 2) * size * 1.06);
  return context.measureText(rows[0] ?? "").width;
}
