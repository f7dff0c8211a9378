"""Plotly charts on a page, with their PNG and SVG downloads, their clicks and the room that they have."""

import re
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

import plotly.graph_objects as go
import streamlit as st

from asalbp.ui.shared.component import mount

_SCRIPT = Path(__file__).with_name("chart_tools.js")
_STYLE = """
.row { display: flex; justify-content: flex-end; height: 24px; }
button {
  border: 0; border-radius: 6px; padding: 0 6px; background: none; cursor: pointer;
  font: inherit; font-size: 12px; color: var(--st-text-color); opacity: 0.7;
}
button:hover, button:focus-visible { opacity: 1; background: var(--st-secondary-background-color); }
"""


class Room(NamedTuple):
    """In pixels. The height is what the window has below the chart's top."""

    width: int
    height: int = 0


def show_chart(
    figure: go.Figure,
    key: str,
    file_name: str,
    alt: str | None = None,
    on_click: Callable[[int], object] | None = None,
    fits_window: bool = False,
) -> None:
    """`key` is made of letters, digits and underscores. `on_click` gets the `customdata` of the point or bar."""
    tools = f"{key}_export"

    def measured() -> None:
        if room := st.session_state.get(tools, {}).get("room"):
            st.session_state[f"{key}_room"] = Room(int(room["width"]), int(room["height"]))

    def clicked() -> None:
        click = st.session_state.get(tools, {}).get("click")
        if on_click and click and click != st.session_state.get(f"{key}_last_click"):  # a lagging browser repeats it
            st.session_state[f"{key}_last_click"] = dict(click)
            on_click(click["value"])

    room = st.session_state.get(f"{key}_room")
    data = {
        "chart": key,
        "fileName": file_stem(file_name),
        "room": room and room._asdict(),
        "fitsWindow": fits_window,
        "takesClicks": on_click is not None,
    }
    with st.container(gap=None):
        st.plotly_chart(figure, key=key, config={"displayModeBar": False}, alt=alt)
        mount(_SCRIPT, key=tools, data=data, css=_STYLE, on_room_change=measured, on_click_change=clicked)


def preload_charts() -> None:
    """Have the browser load Plotly, which takes a while, before the first chart is wanted."""
    with st.container(key="unseen"):
        st.plotly_chart(go.Figure(go.Bar()))


def chart_room(key: str, usual: Room) -> Room:
    """If the room is far from `usual`, the browser says so and the page runs again."""
    return st.session_state.setdefault(f"{key}_room", usual)


def chart_width(key: str, usual: int) -> int:
    return chart_room(key, Room(usual)).width


def file_stem(title: str) -> str:
    return re.sub(r"\W+", "-", title).strip("-").lower()[-80:] or "line"
