"""Two lines side by side, on one scale and in one set of colours, with what differs below."""

import pandas as pd
import streamlit as st

from asalbp.analysis.comparison import units_clash
from asalbp.project import Scenario
from asalbp.ui.shared.answer import status_line
from asalbp.ui.shared.charts import chart_width, show_chart
from asalbp.ui.shared.text import plain
from asalbp.ui.shared.theme import is_dark
from asalbp.views.charts.gantt import gantt
from asalbp.views.charts.style import shortened
from asalbp.views.conclusions import upshot
from asalbp.views.differences import figure_differences, route_differences, task_differences
from asalbp.views.palette import route_colours
from asalbp.views.wording import routes_text

_USUAL_WIDTH = 580


def show_comparison(first: Scenario, second: Scenario, key: str) -> None:
    if units_clash(first.graph, second.graph):
        st.warning("These two have different units of time, so they cannot be compared.")
    elif first.result.stations and second.result.stations:
        show_upshot(upshot(first.result, second.result, first.graph.unit or second.graph.unit))
        show_charts(first, second, key)
        show_differences(first, second)
    else:
        show_charts(first, second, key)


def show_upshot(sentence: str) -> None:
    with st.container(key="upshot"):
        st.subheader(plain(sentence), anchor=False)


def show_charts(first: Scenario, second: Scenario, key: str) -> None:
    left, right = st.columns(2, gap="large")
    with left:
        show_side(first, (first, second), f"{key}_first")
    with right:
        show_side(second, (first, second), f"{key}_second")


def show_side(side: Scenario, sides: tuple[Scenario, ...], key: str) -> None:
    """One of the `sides`, drawn on the scale of all."""
    st.markdown(f"**{plain(shortened(side.name, 80))}** &ensp; {status_line(side.result, side.graph.unit)}")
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
    if side.question.fixed_routes:
        st.caption(f"Fixed routes: {plain(routes_text(side.question.fixed_routes))}")


def show_differences(first: Scenario, second: Scenario) -> None:
    def section(title: str, rows: pd.DataFrame, if_none: str = "") -> None:
        st.subheader(title, anchor=False)
        if rows.empty:
            st.caption(if_none)
        else:
            names = {"First": shortened(first.name, 30), "Second": shortened(second.name, 30)}
            st.dataframe(rows, hide_index=True, column_config=names)

    left, right = st.container(key="differences").columns(2, gap="large")
    with left:
        section("Key figures", figure_differences(first, second, first.graph.unit or second.graph.unit))
        if first.result.status != "optimal" or second.result.status != "optimal":
            st.caption("These are the best lines found. Not both are proven best, so the differences may change.")
    with right:
        if first.result.routes or second.result.routes:
            section("Routes that differ", route_differences(first, second), "Both use the same routes.")
        section("Tasks that move", task_differences(first, second), "Every task stays in its station.")
