"""The row above every view of Rebalance: which view, and the question that all of them answer."""

import streamlit as st

from asalbp.analysis.today import today
from asalbp.domain.question import Question
from asalbp.project import Project
from asalbp.ui.rebalance.entry import GAIN_VIEW, HAND_VIEW, TODAY_VIEW, VIEW
from asalbp.ui.shared import controls
from asalbp.ui.shared.synced import synced
from asalbp.ui.shared.text import plain
from asalbp.views.wording import counted, time_text, with_unit

_SWITCH_WIDTH = 410


def show_question_row(project: Project, question: Question) -> str:
    """Gives the view. Without a today's line there is only one, and no switch."""
    with st.container(horizontal=True, vertical_alignment="center"):
        view = _view_switch(project) if project.graph.current_stations else HAND_VIEW
        st.space("stretch")
        if project.graph.current_stations:
            _offer_todays_figure(project, question)
        with st.container(width=_SWITCH_WIDTH):
            controls.problem_switch(project)
        if question.stations is None:
            st.markdown(f":small[{plain(with_unit('Cycle time', project.graph.unit))}]", width="content")
            controls.cycle_time_field(project, labelled=False)
        else:
            st.markdown(":small[Stations]", width="content")
            controls.stations_field(question.stations, controls.set_stations, labelled=False)
    return view


def _view_switch(project: Project) -> str:
    # In a new session, as after a reload, work by hand is taken up where it was left.
    view: str = st.session_state.setdefault(VIEW, HAND_VIEW if project.hand_line else TODAY_VIEW)
    st.segmented_control(
        "View",
        (TODAY_VIEW, GAIN_VIEW, HAND_VIEW),
        default=view,
        required=True,
        label_visibility="collapsed",
        **synced("rebalance_switch", view, lambda chosen: st.session_state.update({VIEW: chosen})),
    )
    return view


def _offer_todays_figure(project: Project, question: Question) -> None:
    found = today(question, project.current_routes)
    if not found.result.stations:
        return
    controls.remember_stations(found.result.stations)
    if question.stations not in (None, found.result.stations):
        label = f":primary[Use today's {counted(found.result.stations, 'station')}]"
        st.button(label, type="tertiary", on_click=controls.set_stations, args=(found.result.stations,))
    elif question.cycle_time and found.cycle_time not in (0, question.cycle_time):
        label = f":primary[Use today's {plain(time_text(found.cycle_time, project.graph.unit))}]"
        st.button(label, type="tertiary", on_click=controls.set_cycle_time, args=(found.cycle_time,))
