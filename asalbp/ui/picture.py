"""The read-only picture of the S-graph."""

import streamlit as st

from asalbp.layout import geometry
from asalbp.layout.tidy import laid_out
from asalbp.project import Project
from asalbp.result import Result
from asalbp.ui.theme import is_dark
from asalbp.views.network import network_html

USUAL_WIDTH = 1200
LOWEST, HIGHEST = 260, 560


def show_graph(project: Project, result: Result | None = None) -> None:
    project = laid_out(project)
    st.iframe(network_html(project, result, is_dark()), height=_height(project))


def _height(project: Project) -> int:
    """Enough for the whole graph at the scale that fits its width."""
    if not project.positions:
        return LOWEST
    whole = geometry.enclosing(map(geometry.task_rect, project.positions.values())).grown(80)
    return round(min(max(whole.height * min(1, USUAL_WIDTH / whole.width) + 40, LOWEST), HIGHEST))
