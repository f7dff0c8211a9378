"""The read-only picture of the S-graph."""

from urllib.parse import urlsplit

import streamlit as st

from asalbp.domain.result import Result
from asalbp.project import Project
from asalbp.project.layout import geometry
from asalbp.project.layout.tidy import laid_out
from asalbp.ui.shared.theme import is_dark
from asalbp.views.graph.network import network_html

USUAL_WIDTH = 1200
LOWEST, HIGHEST = 260, 640
SMALLEST_OPENING_ZOOM, READABLE_ZOOM = 0.3, 0.42  # as in views/drawing/geometry.js


def show_graph(project: Project, result: Result | None = None) -> None:
    project = laid_out(project)
    st.iframe(network_html(project, result, is_dark()), height=_height(project))
    # Streamlit tries the page as an address, and urlsplit would remember the last 128 of them, at 2 MB each.
    urlsplit.cache_clear()  # type: ignore[attr-defined]


def _height(project: Project) -> int:
    """Enough for the whole graph at the scale at which it opens."""
    if not project.positions:
        return LOWEST
    whole = geometry.enclosing(map(geometry.task_rect, project.positions.values())).grown(80)
    fitting = min(1, USUAL_WIDTH / whole.width)
    scale = fitting if fitting >= SMALLEST_OPENING_ZOOM else READABLE_ZOOM
    return round(min(max(whole.height * scale + 40, LOWEST), HIGHEST))
