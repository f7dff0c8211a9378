"""Two lines side by side, on one scale and in one set of colours, with what differs below."""

import streamlit as st

from asalbp.analysis.comparison import units_clash
from asalbp.project import Project, Scenario
from asalbp.ui.shared.answer import show_narrowing, status_line
from asalbp.ui.shared.charts import chart_width, file_stem, show_chart
from asalbp.ui.shared.text import plain
from asalbp.ui.shared.theme import is_dark
from asalbp.views.cautions import missed_demand
from asalbp.views.charts.gantt import gantt
from asalbp.views.charts.style import shortened
from asalbp.views.conclusions import comparison_sentence
from asalbp.views.differences import difference_tables
from asalbp.views.palette import route_colours
from asalbp.views.reports.comparison import comparison_report

_USUAL_WIDTH = 580


def show_comparison(project: Project, first: Scenario, second: Scenario, key: str) -> None:
    if units_clash(first.graph, second.graph):
        st.warning("These two have different units of time, so they cannot be compared.")
    elif first.result.stations and second.result.stations:
        unit = first.graph.unit or second.graph.unit
        show_conclusion(project, comparison_sentence(first.result, second.result, unit), (first, second))
        show_charts(project, first, second, key)
        show_differences(first, second)
    else:
        show_charts(project, first, second, key)


def show_conclusion(project: Project, sentence: str, sides: tuple[Scenario, Scenario] | None = None) -> None:
    """With the two lines that it speaks of, it offers them as a report."""
    with st.container(horizontal=True, vertical_alignment="center", wrap=False):
        with st.container(key="conclusion"):
            st.subheader(plain(sentence), anchor=False)
        if sides:
            st.download_button(
                "Report",
                lambda: comparison_report(project, *sides, sentence),
                file_name=f"{file_stem(project.title)}-comparison.html",
                mime="text/html",
                help="This comparison as one file, to read offline or print",
                icon=":material/download:",
                on_click="ignore",
            )


def show_charts(project: Project, first: Scenario, second: Scenario, key: str) -> None:
    left, right = st.columns(2, gap="large")
    with left:
        show_side(project, first, (first, second), f"{key}_first")
    with right:
        show_side(project, second, (first, second), f"{key}_second")


def show_side(project: Project, side: Scenario, sides: tuple[Scenario, ...], key: str) -> None:
    """One of the `sides`, drawn on the scale of all."""
    st.markdown(f"**{plain(shortened(side.name, 80))}** &ensp; {status_line(side.result, side.graph.unit, project)}")
    if side.result.stations:
        figure = gantt(
            side.question,
            side.result,
            dark=is_dark(),
            width=chart_width(key, _USUAL_WIDTH),
            same_scale_as=[other.result for other in sides],
            colours=route_colours(*(other.graph for other in sides)),
        )
        show_chart(figure, key, side.name, alt="The tasks of each station, in working order")
    show_narrowing(side.question)
    if missed := missed_demand(project, side.result):
        st.caption(plain(missed))


def show_differences(first: Scenario, second: Scenario) -> None:
    names = {"First": shortened(first.name, 30), "Second": shortened(second.name, 30)}
    left, right = st.container(key="differences").columns(2, gap="large")
    for place, (title, rows, note) in enumerate(difference_tables(first, second)):
        with right if place else left:
            st.subheader(title, anchor=False)
            if not rows.empty:
                st.dataframe(rows, hide_index=True, column_config=names)
            if note:
                st.caption(note)
