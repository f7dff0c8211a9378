"""What the views of Rebalance have in common: a line's chart, its moves, and the ways to go on from it."""

from collections.abc import Sequence

import streamlit as st

from asalbp.analysis.today import Today
from asalbp.domain.line import Line
from asalbp.domain.question import Question
from asalbp.domain.result import Result
from asalbp.project import Project
from asalbp.ui.balance.downloads import csv_button
from asalbp.ui.rebalance import entry
from asalbp.ui.shared.answer import show_cautions, show_narrowing
from asalbp.ui.shared.charts import Room, chart_room, show_chart
from asalbp.ui.shared.text import plain
from asalbp.ui.shared.theme import is_dark
from asalbp.views.charts.gantt import gantt
from asalbp.views.today import layout_text, move_table

_USUAL_ROOM = Room(600, 480)


def show_headline(markdown: str) -> None:
    st.subheader(markdown, anchor=False, width="stretch")


def upright_toggle() -> bool:
    """Balance's own, so that a line looks the same on both pages."""
    return st.toggle("Upright", key="upright", persist_state="session", help="As a yamazumi chart")


def show_caveats(project: Project, question: Question, result: Result | None, today: Today | None = None) -> None:
    show_cautions(project, result)
    show_narrowing(question)
    if today and today.notes:
        st.caption(plain(" ".join(today.notes)))


def show_gantt(
    project: Project, question: Question, result: Result, key: str, others: Sequence[Result] = (), room_of: str = ""
) -> None:
    """Beside another chart, it takes that one's room, so that their stations line up."""
    upright, (width, height) = st.session_state.get("upright", False), chart_room(room_of or key, _USUAL_ROOM)
    figure = gantt(question, result, upright=upright, dark=is_dark(), width=width, height=height, same_scale_as=others)
    alt = "The tasks of each station, in working order"
    show_chart(figure, key, f"{project.title} {key}", alt=alt, fits_window=not room_of)


def adjust_button(line: Line, key: str) -> None:
    st.button(
        "Adjust by hand",
        key=f"adjust_{key}",
        type="tertiary",
        icon=":material/pan_tool:",
        on_click=entry.start_by_hand,
        args=(line,),
    )


def make_today_button(line: Line) -> None:
    st.button(
        "Make this today's line", type="tertiary", icon=":material/today:", on_click=entry.make_today, args=(line,)
    )


def show_moves(project: Project, today: Line, line: Line) -> None:
    table = move_table(project.graph, line)
    st.subheader("Moves from today's line", anchor=False)
    if text := layout_text(project.graph, today, line):
        st.markdown(plain(text))
    if table.empty:
        st.caption("Every task stays at its station.")
        return
    st.dataframe(table, hide_index=True, key="moves")
    csv_button("Download as CSV", lambda: table, f"{project.title} moves")
