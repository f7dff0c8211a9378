"""The read-only picture of the S-graph."""

from urllib.parse import urlsplit

import streamlit as st

from asalbp.domain.result import Result
from asalbp.project import Project
from asalbp.views.graph.network import frame_height, network_html


def show_graph(project: Project, result: Result | None = None) -> None:
    st.iframe(network_html(project, result), height=frame_height(project))
    # Streamlit tries the page as an address, and urlsplit would remember the last 128 of them, at 2 MB each.
    urlsplit.cache_clear()  # type: ignore[attr-defined]
