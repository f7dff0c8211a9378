"""The line on Balance: its status, key figures and chart, and what there is to say about it."""

import streamlit as st

from asalbp.analysis.takt import output_per_hour
from asalbp.analysis.today import today
from asalbp.domain.question import Question
from asalbp.domain.result import Result
from asalbp.project import Project
from asalbp.ui.rebalance.entry import adjust_by_hand, make_today
from asalbp.ui.shared import navigation
from asalbp.ui.shared.answer import show_cautions, show_narrowing, status_line
from asalbp.ui.shared.charts import Room, chart_room, show_chart
from asalbp.ui.shared.text import plain
from asalbp.ui.shared.theme import is_dark
from asalbp.views.charts.gantt import gantt_spec
from asalbp.views.charts.scale import READABLE_ROW
from asalbp.views.charts.style import shortened
from asalbp.views.mix import shift_sentence, worst_case_sentence
from asalbp.views.today import gain_sentence
from asalbp.views.wording import percent, preference_text, rounded, sentence, time_text

_USUAL_ROOM = Room(750, 540)
_AROUND_THE_ROWS, _TALLEST = 110, 6000


def show_line(project: Project, question: Question, result: Result) -> None:
    unit, room = question.graph.unit, chart_room("gantt", _USUAL_ROOM)
    with st.container(horizontal=True, vertical_alignment="center", key="status"):
        st.header(status_line(result, unit, project), anchor=False, width="stretch")
        model = _model_choice(question)
        is_crowded = room.height < result.stations * READABLE_ROW + _AROUND_THE_ROWS < _TALLEST
        tall = is_crowded and not st.session_state.get("upright") and _tall_switch()
        upright = st.toggle("Upright", key="upright", persist_state="session", help="As a yamazumi chart")
    with st.container(gap="xxsmall", key="about_the_line"):
        show_narrowing(question)
        show_cautions(project, result)
        if worst := worst_case_sentence(question, result):
            st.markdown(f":small[{plain(worst)}]")
        _show_today(project, question, result)
    _key_figures(result, unit)
    height = _TALLEST if tall else room.height
    figure = gantt_spec(question, result, upright=upright, dark=is_dark(), width=room.width, height=height, model=model)
    alt = "The tasks of each station, in working order"
    show_chart(figure, "gantt", f"{project.title} line", alt=alt, fits_window=not tall)
    if afterwords := " ".join(filter(None, [shift_sentence(question, result), preference_text(result)])):
        st.markdown(f":small[{plain(afterwords)}]")


def change_menu(result: Result | None) -> None:
    with st.popover("Adjust", icon=":material/move_down:", disabled=result is None):
        if result is None:
            return
        if st.button("Adjust by hand", icon=":material/pan_tool:", width="stretch", help="Drag and pin its tasks"):
            adjust_by_hand(result.line)
        st.button(
            "Make this today's line",
            icon=":material/today:",
            width="stretch",
            help="Other lines then tell which tasks move",
            on_click=make_today,
            args=(result.line,),
        )


def _tall_switch() -> bool:
    return st.toggle("Tall", key="tall", persist_state="session", help="Rows high enough for the tasks' names")


def _model_choice(question: Question) -> str | None:
    models = question.graph.models
    if len(models) < 2:
        return None
    chosen = st.selectbox(
        "Product model shown",
        ("", *models),
        format_func=lambda name: f"{shortened(name, 30)} alone" if name else "Mean of the mix",
        key="model_shown",
        persist_state="session",
        label_visibility="collapsed",
        width=170,
    )
    return chosen if chosen in models else None


def _show_today(project: Project, question: Question, result: Result) -> None:
    if not question.graph.current_stations:
        return
    now = today(question, project.current_routes)
    with st.container(horizontal=True, vertical_alignment="center", wrap=False, key="today"):
        gain = plain(sentence(gain_sentence(question.graph, now.result, result)))
        st.markdown(f":small[{gain}]", width="stretch", help="\n\n".join(map(plain, now.notes)) or None)
        st.page_link(navigation.REBALANCE, label=":small[Rebalance]", icon=":material/move_down:")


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
