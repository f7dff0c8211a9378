"""The buttons that take a line away as a workbook or a report."""

import streamlit as st

from asalbp.domain.result import Result
from asalbp.project import Project
from asalbp.ui.shared.charts import file_stem
from asalbp.views.reports.report import report
from asalbp.views.reports.workbook import workbook


def report_buttons(project: Project, result: Result) -> None:
    """Neither file is made until its button is pressed, so this is cheap enough for every run."""
    stem = file_stem(project.title)
    st.download_button(
        "Excel workbook",
        lambda: workbook(project, result),
        file_name=f"{stem}-balance.xlsx",
        mime="application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
        help="Summary, stations, tasks and routes, with a chart",
        icon=":material/table_view:",
        on_click="ignore",
        width="stretch",
    )
    st.download_button(
        "HTML report",
        lambda: report(project, result),
        file_name=f"{stem}-balance.html",
        mime="text/html",
        help="One file to read offline or print, with a work sheet for each station",
        icon=":material/description:",
        on_click="ignore",
        width="stretch",
    )
