"""One line on a page: its status, key figures, chart and tables."""

from typing import Any

import streamlit as st

from asalbp.analysis.takt import output_per_hour
from asalbp.domain.result import Result
from asalbp.project import Project, questions
from asalbp.ui.balance.downloads import csv_button
from asalbp.ui.balance.picture import show_graph
from asalbp.ui.shared import controls
from asalbp.ui.shared.answer import status_line
from asalbp.ui.shared.charts import chart_width, show_chart
from asalbp.ui.shared.text import plain
from asalbp.ui.shared.theme import is_dark
from asalbp.views.charts.gantt import gantt
from asalbp.views.tables import route_table, station_table, task_table
from asalbp.views.wording import percent, rounded, status_sentence, time_text, with_unit

_USUAL_WIDTH = 750


def show_no_line(project: Project, result: Result) -> None:
    """Why no line exists, and the way out."""
    if result.status != "infeasible":
        st.info("The best routes have no tasks, so no station is needed.")
        return
    st.warning(plain(status_sentence(result)) + ".", icon=":material/block:")
    shortest = questions.shortest_cycle_time(project)
    label = f"Use {plain(time_text(shortest, project.graph.unit))}"
    st.button(label, type="primary", on_click=controls.set_cycle_time, args=(shortest,))


def show_line(project: Project, result: Result) -> None:
    unit = project.graph.unit
    with st.container(horizontal=True, vertical_alignment="center", key="status"):
        st.header(status_line(result, unit), anchor=False, width="stretch")
        upright = st.toggle("Upright", key="upright", persist_state="session", help="As a yamazumi chart")
    _key_figures(result, unit)
    figure = gantt(
        questions.question(project), result, upright=upright, dark=is_dark(), width=chart_width("gantt", _USUAL_WIDTH)
    )
    show_chart(figure, "gantt", f"{project.title} line", alt="The tasks of each station, in working order")


def show_details(project: Project, result: Result, is_final: bool) -> None:
    """Only the open tab is drawn, and the picture, which is half a megabyte, only for the final line."""
    graph = project.graph
    names = ["S-graph", "Stations", "Tasks", *(["Routes"] if graph.subassemblies else [])]
    picture, *tabs = st.tabs(names, key="details", on_change="rerun")
    if picture.open:
        with picture:
            if is_final:
                show_graph(project, result)
            else:
                st.caption("The picture follows when the solve ends.")
    for tab, name, table_of in zip(tabs, names[1:], (station_table, task_table, route_table), strict=False):
        if tab.open:
            with tab:
                table = table_of(questions.question(project), result)
                st.dataframe(table, hide_index=True, column_config=_columns(graph.unit))
                csv_button("Download as CSV", table.copy, f"{project.title} {name}")


def _key_figures(result: Result, unit: str) -> None:
    output = output_per_hour(result.cycle_time, unit)
    if result.problem == "ASALBP-1":
        given = "Cycle time", plain(time_text(result.cycle_time, unit))
    else:
        given = "Stations", f"{result.stations:,}"
    with st.container(horizontal=True, key="figures"):
        st.metric(*given)
        if output:
            st.metric("Output an hour", rounded(output))
        st.metric("Line efficiency", plain(percent(result.efficiency)))
        st.metric("Balance delay", plain(percent(result.balance_delay)))
        st.metric("Smoothness index", rounded(result.smoothness_index))


def _columns(unit: str) -> dict[str, Any]:
    times = {
        name: st.column_config.NumberColumn(with_unit(name, unit), format="plain")
        for name in ("Load", "Idle", "Time", "Start", "End", "Work")
    }
    return {**times, "Utilisation": st.column_config.ProgressColumn(format="percent", min_value=0, max_value=1)}
