"""Start: what the app is for, and the ways to open a product."""

import streamlit as st

from asalbp.files.samples import SAMPLES, TEMPLATE_CSV
from asalbp.project import Project
from asalbp.ui.importer.dialog import import_panel
from asalbp.ui.shared import navigation, session
from asalbp.ui.shared.charts import preload_charts
from asalbp.ui.shared.text import plain
from asalbp.ui.storage.recent import recent_products
from asalbp.views.graph.introduction import introduction_svg
from asalbp.views.wording import size_text

navigation.enter_through_app()
navigation.leave_start_once_opened()

words, picture = st.container(key="introduction").columns([5, 4], gap="large", vertical_alignment="center")
with words:
    st.title("Balance an assembly line", anchor=False)
    st.markdown(
        "Give your product's tasks, with the alternative ways to build its subassemblies. "
        "Get the routes to use and the work of each station, for the fewest stations or the shortest cycle time."
    )
    if session.graph().nodes:
        label = f"Continue with {plain(session.project().title)}"
        st.page_link(navigation.BALANCE, label=label, icon=":material/arrow_forward:")
picture.markdown(introduction_svg(), unsafe_allow_html=True, text_alignment="right")  # st.html would remove an SVG
if recent_products("recent"):
    st.rerun()

with st.container(horizontal=True, vertical_alignment="center"):
    st.subheader("Bring your own product", anchor=False, width="stretch")
    if st.button("Draw it in the Editor", icon=":material/draw:"):
        session.open_project(Project(), "changed")
        st.switch_page(navigation.EDITOR)
    st.download_button(
        "Template CSV", TEMPLATE_CSV, "template.csv", "text/csv", icon=":material/download:", on_click="ignore"
    )
with st.container():
    if import_panel("start"):
        st.switch_page(navigation.BALANCE)

st.subheader("Or try a sample", anchor=False)
with st.container(key="samples"):
    for sample in SAMPLES:
        with st.container(border=True, gap="xxsmall", height="stretch"):
            label = f"Balance the {sample.title.lower()}"
            if st.button(label, type="tertiary", icon=":material/arrow_forward:", icon_position="right"):
                session.open_project(sample.project, "sample")
                st.switch_page(navigation.BALANCE)
            st.markdown(f":gray[{size_text(sample.graph)}.] {sample.description}")

preload_charts()
