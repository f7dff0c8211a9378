"""Start: what the app is for, and the ways to open a product."""

import streamlit as st

from asalbp.files.samples import SAMPLES, TEMPLATE_CSV
from asalbp.ui.importer.dialog import import_panel
from asalbp.ui.shared import navigation, session
from asalbp.ui.shared.charts import preload_charts
from asalbp.ui.shared.text import plain
from asalbp.views.wording import size_text

navigation.enter_through_app()
navigation.leave_start_once_opened()

st.title("Balance an assembly line", anchor=False)
st.markdown(
    "Give your product's tasks, with the alternative ways to build its subassemblies.  \n"
    "Get the routes to use and the work of each station, for the fewest stations or the shortest cycle time."
)
with st.container():
    if session.graph().nodes:
        label = f"Continue with {plain(session.project().title)}"
        st.page_link(navigation.BALANCE, label=label, icon=":material/arrow_forward:")

with st.container(horizontal=True, vertical_alignment="center"):
    st.subheader("Bring your own product", anchor=False, width="stretch")
    st.page_link(navigation.EDITOR, label="Draw it in the Editor", icon=":material/draw:")
    st.download_button(
        "Template CSV", TEMPLATE_CSV, "template.csv", "text/csv", icon=":material/download:", on_click="ignore"
    )
with st.container():
    if import_panel("start"):
        st.switch_page(navigation.BALANCE)

st.subheader("Or try a sample", anchor=False)
for column, sample in zip(st.container(key="samples").columns(len(SAMPLES), border=True), SAMPLES, strict=True):
    with column.container(height="stretch", vertical_alignment="distribute"):
        st.markdown(f"**{sample.title}**  \n:gray[:small[{size_text(sample.graph)}]]\n\n{sample.description}")
        label = f"Balance the {sample.title.lower()}"
        if st.button(label, type="primary" if sample is SAMPLES[0] else "secondary", width="stretch"):
            session.open_project(sample.project)
            st.switch_page(navigation.BALANCE)

preload_charts()
