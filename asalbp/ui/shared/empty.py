"""What a page shows while there is nothing to balance."""

import streamlit as st

from asalbp.files.samples import SAMPLES
from asalbp.project import Project
from asalbp.ui.shared import navigation, session


def require_tasks() -> Project:
    """The open project. If it has no tasks, say where to get some and end the page."""
    if not session.graph().nodes:
        _invite()
        st.stop()
    return session.project()


def _invite() -> None:
    st.space("large")
    with st.container(horizontal_alignment="center", key="no_tasks"):
        st.subheader("There are no tasks yet", anchor=False, width="content")
        st.caption("Open a task table, draw your product, or look around with a sample.", width="content")
        with st.container(horizontal=True, horizontal_alignment="center", vertical_alignment="center"):
            st.button(
                "Try a sample", type="primary", on_click=lambda: session.open_project(SAMPLES[0].project, "sample")
            )
            st.page_link(navigation.START, label="Open a file", icon=":material/upload_file:")
            st.page_link(navigation.EDITOR, label="Draw a product", icon=":material/draw:")
