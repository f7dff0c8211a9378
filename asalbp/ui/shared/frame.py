"""What surrounds every page: the icon, the width, and the little styling that the theme cannot express."""

import streamlit as st

# Our own picture, because Streamlit fetches a Material page icon from another host.
_ICON = """<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32" width="32" height="32">
<rect x="2" y="4" width="16" height="7" rx="2" fill="#2f7bd6"/>
<rect x="19" y="4" width="11" height="7" rx="2" fill="#b8c2cf"/>
<rect x="2" y="13" width="9" height="7" rx="2" fill="#b8c2cf"/>
<rect x="12" y="13" width="18" height="7" rx="2" fill="#e69f00"/>
<rect x="2" y="22" width="20" height="7" rx="2" fill="#009e73"/>
<rect x="23" y="22" width="7" height="7" rx="2" fill="#b8c2cf"/>
</svg>"""

_STYLE = """<style>
[class*="st-key-unseen"], .st-key-browser_copy_again { display: none; }

/* Save stands in the top bar, beside Streamlit's menu. */
.st-key-browser_copy { position: fixed; z-index: 999991; top: 0.85rem; right: 3.75rem; width: auto; }
[data-testid="stToolbar"] .rc-overflow { margin-right: 9rem; }

/* A table's own download would write a name such as =1+1 as a formula. client.disableDataExport also stops copying. */
[data-testid="stElementToolbarButton"]:has([aria-label="Download as CSV"]) { display: none; }

/* At the top, a toast would cover the page's menus. */
[data-testid="stToastContainer"] { top: auto; bottom: 1rem; }

/* A long title is cut short before the menus wrap. In a narrow window it has a line to itself. */
.st-key-title_row > :first-child, .st-key-editor_heading > :nth-child(2) { flex: 1 1 10rem; min-width: 0; }
@media (max-width: 900px) {
  .st-key-title_row > :first-child { flex-basis: 100%; }
  .st-key-title_row button { padding-inline: 0.5rem; }
  .st-key-editor_heading > :first-child { flex: 1 1 8rem; width: auto; }
  .st-key-editor_heading > :first-child * { max-width: 100%; }
  .st-key-editor_heading > :nth-child(2) { order: 1; flex-basis: 100%; }
}

.st-key-introduction { margin-block: 0.5rem 0.75rem; }
/* A file's preview needs the room, or its table is below the fold. The way back to the open product stays. */
.stMain:has(.st-key-start_preview) :is(div:has(> .st-key-introduction), .st-key-introduction .stElementContainer) {
  &:not(:has(.stPageLink)) { display: none; }
}

/* A sample's whole card is its button. */
.st-key-samples {
  display: grid; grid-template-columns: repeat(auto-fill, minmax(max(18rem, 30%), 1fr)); align-items: stretch;
  [data-testid="stVerticalBlock"] { position: relative; padding-block: 0.6rem 0.75rem; }
  [data-testid="stVerticalBlock"]:hover { background: #7d889814; }
  .stElementContainer { position: static; }
  button { min-height: 1.75rem; color: light-dark(#0b63c5, #6aa9f0); p { font-size: 1rem; font-weight: 600; } }
  button::after { content: ""; position: absolute; inset: 0; }
  .stMarkdown p { font-size: 0.9rem; line-height: 1.45; }
}

/* While a widget's code loads, its placeholder takes the widget's height, so that the staircase does not jump. */
.st-key-question_and_line {
  [class*="st-key-problem_"] [data-testid="stSkeleton"] { height: 2rem; }
  [class*="_slider_"] [data-testid="stSkeleton"] { height: 4.25rem; }
  .st-key-all_steps [data-testid="stSkeleton"] { height: 1.5rem; }
}

/* After a reload the browser's copy of the project arrives a moment late: do not flash "no tasks" before it. */
.st-key-no_tasks { animation: appear 0.2s 0.6s both; }
@keyframes appear { from { opacity: 0; } }

/* Streamlit's columns stack only on a phone; on a tablet they would be too narrow for a chart. */
@media (min-width: 641px) and (max-width: 1100px) {
  [data-testid="stMainBlockContainer"] { padding-left: 1.5rem; padding-right: 1.5rem; }
}
@media (max-width: 960px) {
  :is(.st-key-question_and_line, .st-key-differences) [data-testid="stColumn"] { min-width: 100%; }
}
</style>"""


def set_up() -> None:
    st.set_page_config(page_icon=_ICON, layout="wide")
    st.logo(_ICON)
    st.html(_STYLE)
