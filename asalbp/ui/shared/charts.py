"""Plotly charts on a page, with their PNG and SVG downloads, their clicks and the room that they have."""

import json
import re
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

import plotly.graph_objects as go
import streamlit as st

from asalbp.ui.shared.component import mount
from asalbp.views.charts.style import Spec

_SCRIPT = Path(__file__).with_name("chart") / "chart.js"
_STYLE = _SCRIPT.with_suffix(".css").read_text(encoding="utf-8")
_BLANK = go.Figure(go.Bar(), {"template": {}})


class Room(NamedTuple):
    """In pixels. The height is what the window has below the chart's top."""

    width: int
    height: int = 0


def show_chart(
    figure: go.Figure | Spec,
    key: str,
    file_name: str,
    alt: str = "A chart",
    on_click: Callable[[int], object] | None = None,
    fits_window: bool = False,
) -> None:
    """`key` is made of letters, digits and underscores. `on_click` gets the `customdata` of the point or bar."""

    def measured() -> None:
        if room := st.session_state.get(key, {}).get("room"):
            st.session_state[f"{key}_room"] = Room(int(room["width"]), int(room["height"]))

    def clicked() -> None:
        click = st.session_state.get(key, {}).get("click")
        if on_click and click and click != st.session_state.get(f"{key}_last_click"):  # a lagging browser repeats it
            st.session_state[f"{key}_last_click"] = dict(click)
            on_click(click["value"])

    room = st.session_state.get(f"{key}_room")
    data = {
        "figure": json.dumps(figure, separators=(",", ":")) if isinstance(figure, dict) else figure.to_json(),
        "alt": alt,
        "fileName": file_stem(file_name),
        "room": room and room._asdict(),
        "fitsWindow": fits_window,
        "takesClicks": on_click is not None,
    }
    with st.container(gap=None):
        mount(_SCRIPT, key=key, data=data, css=_STYLE, isolated=False, on_room_change=measured, on_click_change=clicked)
        preload_charts(key)


def preload_charts(key: str = "page") -> None:
    """Have the browser load Streamlit's copy of Plotly, which our charts draw with."""
    st.plotly_chart(_BLANK, key=f"unseen_{key}", theme=None, config={"staticPlot": True})


def chart_room(key: str, usual: Room) -> Room:
    """If the room is far from `usual`, the browser says so and the page runs again."""
    return st.session_state.setdefault(f"{key}_room", usual)


def chart_width(key: str, usual: int) -> int:
    return chart_room(key, Room(usual)).width


def file_stem(title: str) -> str:
    return re.sub(r"\W+", "-", title).strip("-").lower()[-80:] or "line"
