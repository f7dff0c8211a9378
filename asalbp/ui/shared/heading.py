"""The top of a page: the product's name, with the page's menus on the right."""

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from asalbp.project import Project
from asalbp.ui.shared.text import plain
from asalbp.views.wording import size_text


def title_row(project: Project) -> DeltaGenerator:
    """Gives the row, for the menus."""
    row = st.container(horizontal=True, vertical_alignment="center", gap="xsmall", key="title_row")
    title = f"**{plain(project.title.strip() or 'Untitled product')}** &ensp; :gray[{size_text(project.graph)}]"
    row.markdown(title, width="stretch", wrap=False)
    return row
