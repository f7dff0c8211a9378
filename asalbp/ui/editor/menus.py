"""The Editor's heading: the product's name and figures, and the ways to open and download it."""

from dataclasses import replace
from decimal import Decimal

import streamlit as st

from asalbp.analysis.takt import SECONDS_IN_UNIT
from asalbp.domain.sgraph import SGraph
from asalbp.domain.times import format_time
from asalbp.files.formats.instance_csv import to_csv
from asalbp.files.samples import SAMPLES
from asalbp.project import Project
from asalbp.ui.editor.canvas.widget import ask_for_png
from asalbp.ui.importer.dialog import import_panel
from asalbp.ui.shared import session
from asalbp.ui.shared.charts import file_stem
from asalbp.ui.shared.synced import synced
from asalbp.ui.shared.text import plain
from asalbp.ui.storage.filed import SaveState
from asalbp.ui.storage.recent import recent_products
from asalbp.views.graph.svg import graph_svg
from asalbp.views.wording import counted, time_text


def name_field(project: Project) -> None:
    def rename(title: str) -> None:
        session.edit(replace(session.project(), title=title.strip() or Project.title))

    binding = synced("title", project.title, rename)
    st.text_input("Product", project.title, label_visibility="collapsed", width=220, **binding)


def figures_line(graph: SGraph) -> str:
    lightest, heaviest = graph.work_range()
    work = time_text(heaviest, graph.unit)
    if lightest != heaviest:
        work = f"{format_time(lightest)} to {work}"
    figures = f"{counted(len(graph.tasks), 'task')} · {'mean' if len(graph.models) > 1 else 'total'} work {plain(work)}"
    if (count := graph.route_combinations) == 1:
        return figures
    combinations = counted(count, "route combination") if count < 10**9 else f"{Decimal(count):.1e} route combinations"
    return f"{figures} · {combinations}"


def unit_field(graph: SGraph) -> None:
    units = list(dict.fromkeys(["", *SECONDS_IN_UNIT, graph.unit]))
    st.selectbox(
        "Unit of time",
        units,
        units.index(graph.unit),
        format_func=lambda unit: f"Times in {unit}" if unit else "No unit of time",
        label_visibility="collapsed",
        width=170,
        **synced("editor_unit", graph.unit, session.set_unit),
    )


def file_buttons(project: Project) -> None:
    """No file is made until its button is pressed."""
    stem, is_empty = file_stem(project.title), not project.positions
    if st.button("Open", icon=":material/folder_open:"):
        _open_dialog()
    with st.popover("Download", icon=":material/download:", disabled=is_empty):
        for label, make, name, mime in (
            ("Table as CSV", lambda: to_csv(project.graph).encode("utf-8-sig"), f"{stem}.csv", "text/csv"),
            ("Picture as SVG", lambda: graph_svg(project), f"{stem}.svg", "image/svg+xml"),
        ):
            st.download_button(label, make, name, mime, on_click="ignore", width="stretch")
        st.button("Picture as PNG", on_click=ask_for_png, width="stretch")


@st.dialog("Open a product", width="large")
def _open_dialog() -> None:
    st.caption("Undo brings back the product that is open now.")
    with st.container(horizontal=True, vertical_alignment="center"):
        if st.button("Empty canvas", icon=":material/add:"):
            _open(Project(), "changed")
        for sample in SAMPLES:
            if st.button(sample.title):
                _open(sample.project, "sample")
    if import_panel("editor") or recent_products("editor_recent"):
        st.rerun()


def _open(project: Project, origin: SaveState) -> None:
    session.open_project(project, origin)
    st.rerun()
