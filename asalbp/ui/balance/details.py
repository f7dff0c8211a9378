"""The tabs below the line: the S-graph and the tables."""

from collections.abc import Callable
from typing import Any

import pandas as pd
import streamlit as st

from asalbp.domain.question import Question
from asalbp.domain.result import Result
from asalbp.project import Project
from asalbp.ui.balance.downloads import csv_button
from asalbp.ui.balance.picture import show_graph
from asalbp.views import tables
from asalbp.views.today import move_table
from asalbp.views.wording import with_unit

_MIX_NOTE = (
    "Between its least and its most share of the mix, with the other product models in today's proportions, every "
    "station's mean fits the cycle time. The order in which product models are launched is not planned."
)


def show_details(project: Project, question: Question, result: Result, is_final: bool) -> None:
    """Only the open tab is drawn, and the picture, which is half a megabyte, only for the final line."""
    graph = question.graph
    makers: dict[str, Callable[[Question, Result], pd.DataFrame]] = {
        "Stations": tables.station_table,
        "Tasks": tables.task_table,
        **({"Routes": tables.route_table} if graph.subassemblies else {}),
        **({"Mix": tables.mix_table} if len(graph.models) > 1 else {}),
        **({"Moves": lambda _, found: move_table(graph, found.line)} if graph.current_stations else {}),
    }
    picture, *tabs = st.tabs(["S-graph", *makers], key="details", on_change="rerun")
    if picture.open:
        with picture:
            if is_final:
                show_graph(project, result)
            else:
                st.caption("The picture follows when the solve ends.")
    for tab, (name, make) in zip(tabs, makers.items(), strict=True):
        if tab.open:
            with tab:
                table = make(question, result)
                st.dataframe(table, hide_index=True, column_config=_columns(table, graph.unit))
                if name == "Mix":
                    st.caption(_MIX_NOTE)
                csv_button("Download as CSV", table.copy, f"{project.title} {name}")


def _columns(table: pd.DataFrame, unit: str) -> dict[str, Any]:
    times = filter(tables.is_time_column, table.columns)
    return {
        **{name: st.column_config.NumberColumn(with_unit(name, unit), format="plain") for name in times},
        **{name: st.column_config.NumberColumn(format="percent") for name in tables.SHARE_COLUMNS},
        "Utilisation": st.column_config.ProgressColumn(format="percent", min_value=0, max_value=1),
    }
