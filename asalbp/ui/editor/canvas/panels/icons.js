// The toolbar's icons: strokes on a grid of 20 by 20.

/** @type {Record<string, string>} */
const ICON_PATHS = {
  select: "M5 3l11 7-5 1.3L8.5 16z",
  hand: "M10 2.5v15M2.5 10h15M8 4.5l2-2 2 2M8 15.5l2 2 2-2M4.5 8l-2 2 2 2M15.5 8l2 2-2 2",
  task: "M4.5 4.5h11a2 2 0 012 2v7a2 2 0 01-2 2h-11a2 2 0 01-2-2v-7a2 2 0 012-2zM10 7.5v5M7.5 10h5",
  arc: "M2.5 15c7 0 5-9 14-9M13.5 3l3 3-3 3",
  alternatives:
    "M2.5 6V4.5a2 2 0 012-2H6M9 2.5h2M14 2.5h1.5a2 2 0 012 2V6M17.5 9v2M17.5 14v1.5a2 2 0 01-2 2H14M11 17.5H9M6 17.5H4.5a2 2 0 01-2-2V14M2.5 11V9M7 8h6M7 12h6",
  route: "M2 10h3c3 0 2-5 5-5h7M5 10c3 0 2 5 5 5M15 12.5v5M12.5 15h5",
  restrict: "M5.5 9h9a1 1 0 011 1v6a1 1 0 01-1 1h-9a1 1 0 01-1-1v-6a1 1 0 011-1zM7 9V6a3 3 0 016 0v3",
  together: "M4.5 7.5h11M4.5 12.5h11",
  apart: "M4.5 7.5h11M4.5 12.5h11M13 3.5l-6 13",
  stations: "M10 17.5s5-5 5-9.5a5 5 0 00-10 0c0 4.5 5 9.5 5 9.5zM10 6.5a1.5 1.5 0 100 3 1.5 1.5 0 000-3z",
  type: "M3 3h6.5l7.5 7.5-6.5 6.5L3 9.5zM6.5 6.5h.01",
  unrestrict: "M5.5 9h9a1 1 0 011 1v6a1 1 0 01-1 1h-9a1 1 0 01-1-1v-6a1 1 0 011-1zM7 9V6a3 3 0 015.8-1",
  hideRestrictions: "M2 10s3-5 8-5 8 5 8 5-3 5-8 5-8-5-8-5zM4 16L16 4",
  swap: "M3.5 6.5h13M13.5 3.5l3 3-3 3M16.5 13.5h-13M6.5 10.5l-3 3 3 3",
  collapse: "M3 10h14M7 3.5l3 3 3-3M7 16.5l3-3 3 3",
  change: "M3.5 16.5l1-4 9-9 3 3-9 9zM11.5 5.5l3 3",
  copy: "M7.5 7.5h9v9h-9zM4.5 12.5h-1v-9h9v1",
  paste: "M7 4.5H4.5v13h11v-13H13M7 2.5h6V6H7z",
  dissolve: "M3 7V3h4M13 3h4v4M17 13v4h-4M7 17H3v-4M8 8l4 4M12 8l-4 4",
  delete: "M3.5 5.5h13M8 5.5V3h4v2.5M5 5.5L6 17h8l1-11.5M8.5 9v4.5M11.5 9v4.5",
  undo: "M7 4L3.5 7.5 7 11M3.5 7.5H12a4.25 4.25 0 010 8.5H8",
  redo: "M13 4l3.5 3.5L13 11M16.5 7.5H8A4.25 4.25 0 008 16h4",
  tidy: "M2 8h5v4H2zM13 3h5v4h-5zM13 13h5v4h-5zM7 10h3M13 5h-3v10h3",
  find: "M9 3.5a5.5 5.5 0 100 11 5.5 5.5 0 000-11zM13 13l4 4",
  all: "M3 3h14v14H3zM6.5 10l2.5 2.5 4.5-5",
  zoomOut: "M5 10h10",
  zoomIn: "M5 10h10M10 5v10",
  fit: "M3 7V3h4M13 3h4v4M17 13v4h-4M7 17H3v-4M7 8h6v4H7z",
  fullScreen: "M12 3h5v5M17 3l-5.5 5.5M8 17H3v-5M3 17l5.5-5.5",
};

/** @param {string} name @returns {SVGElement[]} the icon, if the action has one */
export function iconFor(name) {
  if (!(name in ICON_PATHS)) return [];
  const [svg, path] = ["svg", "path"].map((tag) => document.createElementNS("http://www.w3.org/2000/svg", tag));
  svg.setAttribute("viewBox", "0 0 20 20");
  path.setAttribute("d", ICON_PATHS[name]);
  svg.append(path);
  return [svg];
}
