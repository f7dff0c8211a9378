"""Taking a line away as a workbook, a report or a CSV table. No file is made until its button is pressed."""

from collections.abc import Callable
from typing import Any

import pandas as pd
import streamlit as st

from asalbp.domain.question import Question
from asalbp.domain.result import Result
from asalbp.files import safe_csv
from asalbp.project import Project
from asalbp.ui.shared.charts import file_stem
from asalbp.views.reports.report import report
from asalbp.views.reports.workbook import workbook
from asalbp.views.tables import station_table


def download_menu(project: Project, question: Question, result: Result | None) -> None:
    with st.popover("Download", icon=":material/download:", disabled=result is None):
        if result is None:
            return
        stem = file_stem(project.title)
        st.download_button(
            "Excel workbook",
            lambda: workbook(question, result, project),
            file_name=f"{stem}-balance.xlsx",
            mime="application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
            help="Summary, stations, tasks and routes, with a chart",
            icon=":material/table_view:",
            on_click="ignore",
            width="stretch",
        )
        st.download_button(
            "HTML report",
            lambda: report(question, result, project),
            file_name=f"{stem}-balance.html",
            mime="text/html",
            help="One file to read offline or print, with a work sheet for each station",
            icon=":material/description:",
            on_click="ignore",
            width="stretch",
        )
        name = f"{project.title} stations"
        csv_button("Station table (CSV)", lambda: station_table(question, result), name, width="stretch")


def csv_button(label: str, table: Callable[[], pd.DataFrame], file_name: str, **options: Any) -> None:
    st.download_button(
        label,
        lambda: safe_csv(table()),
        f"{file_stem(file_name)}.csv",
        "text/csv",
        icon=":material/csv:",
        on_click="ignore",
        **options,
    )
