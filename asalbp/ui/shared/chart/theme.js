// The page's theme as a Plotly template.

/** @param {Element} place inside a Streamlit component */
export function themed(place) {
  const style = getComputedStyle(place);
  const [family, text, muted, page, border] = [
    "font",
    "text-color",
    "gray-text-color",
    "background-color",
    "border-color",
  ].map((name) => style.getPropertyValue(`--st-${name}`));
  const axis = {
    tickfont: { color: muted, size: 12 },
    title: { font: { color: muted, size: 14 } },
    gridcolor: border,
  };
  return {
    layout: {
      font: { family, color: text, size: 12 },
      paper_bgcolor: page,
      plot_bgcolor: page,
      hoverlabel: { bgcolor: page, bordercolor: border, font: { family, color: text, size: 12 } },
      legend: { bgcolor: "rgba(0,0,0,0)" },
      xaxis: { ...axis, showgrid: false },
      yaxis: axis,
    },
  };
}
