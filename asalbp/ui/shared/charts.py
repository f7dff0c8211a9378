"""Plotly charts on a page, each with its PNG and SVG downloads."""

import re
from pathlib import Path

import plotly.graph_objects as go
import streamlit as st

from asalbp.ui.shared.component import mount

_SCRIPT = Path(__file__).with_name("chart_export.js")
_STYLE = """
.row { display: flex; justify-content: flex-end; height: 24px; }
button {
  border: 0; border-radius: 6px; padding: 0 6px; background: none; cursor: pointer;
  font: inherit; font-size: 12px; color: var(--st-text-color); opacity: 0.7;
}
button:hover, button:focus-visible { opacity: 1; background: var(--st-secondary-background-color); }
"""


def show_chart(figure: go.Figure, key: str, file_name: str, alt: str | None = None) -> None:
    """`key` is made of letters, digits and underscores."""

    def measure() -> None:
        if width := st.session_state.get(f"{key}_export", {}).get("width"):
            st.session_state[f"{key}_width"] = int(width)

    data = {"chart": key, "fileName": file_stem(file_name), "expectedWidth": st.session_state.get(f"{key}_width")}
    with st.container(gap=None):
        st.plotly_chart(figure, key=key, config={"displayModeBar": False}, alt=alt)
        mount(_SCRIPT, key=f"{key}_export", data=data, css=_STYLE, on_width_change=measure)


def preload_charts() -> None:
    """Have the browser load Plotly, which takes a while, before the first chart is wanted."""
    with st.container(key="unseen"):
        st.plotly_chart(go.Figure(go.Bar()))


def chart_width(key: str, usual: int) -> int:
    """The width of a chart in pixels. If it is far from `usual`, the browser says so and the page runs again."""
    return st.session_state.setdefault(f"{key}_width", usual)


def file_stem(title: str) -> str:
    return re.sub(r"\W+", "-", title).strip("-").lower()[-80:] or "line"
