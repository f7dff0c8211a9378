"""Editor: draw the product on the canvas, or type it into the table."""

import streamlit as st

from asalbp.ui.editor import menus
from asalbp.ui.editor.canvas.widget import show_canvas, take_gestures
from asalbp.ui.editor.table.column_menu import column_menu
from asalbp.ui.editor.table.widget import show_table, take_rows
from asalbp.ui.importer.dialog import show_import_summary
from asalbp.ui.shared import navigation, session
from asalbp.ui.shared.charts import file_stem

navigation.enter_through_app()
take_gestures()
take_rows()
project = session.project()

with st.container(horizontal=True, vertical_alignment="center", gap="xsmall", key="editor_heading"):
    menus.name_field(project)
    st.caption(menus.figures_line(project.graph), width="stretch", wrap=False)
    menus.file_buttons(project)
    if st.button("Balance", type="primary", icon=":material/view_timeline:", disabled=not project.graph.nodes):
        st.switch_page(navigation.BALANCE)

show_canvas(file_stem(project.title))
with st.container():
    show_import_summary()

with st.container(horizontal=True, vertical_alignment="center"):
    st.markdown("**Table**", width="content")
    st.caption("The same graph. Type in it, or paste rows from a spreadsheet.", width="stretch")
    menus.unit_field(project.graph)
    column_menu(project)
show_table()
