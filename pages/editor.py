"""Editor: draw the product on the canvas, or type it into the table."""

import streamlit as st

from asalbp.ui import editor_menus, navigation, session
from asalbp.ui.canvas.widget import show_canvas, take_gestures
from asalbp.ui.charts import file_stem
from asalbp.ui.importer import show_import_summary
from asalbp.ui.table.widget import show_table, take_rows

navigation.enter_through_app()
take_rows()
take_gestures()
project = session.project()

with st.container(horizontal=True, vertical_alignment="center", gap="xsmall", wrap=False):
    editor_menus.name_field(project)
    st.caption(editor_menus.figures_line(project.graph), width="stretch")
    editor_menus.file_buttons(project)
    if st.button("Balance", type="primary", icon=":material/view_timeline:", disabled=not project.graph.nodes):
        st.switch_page(navigation.BALANCE)

show_canvas(file_stem(project.title))
with st.container():
    show_import_summary()

with st.container(horizontal=True, vertical_alignment="center"):
    st.markdown("**Table**", width="content")
    editor_menus.unit_field(project.graph)
    st.caption("The same graph. Type in it, or paste rows from a spreadsheet.", width="content")
show_table()
