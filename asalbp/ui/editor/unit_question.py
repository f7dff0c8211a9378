"""Asks whether a change of unit converts the times or only names them anew."""

from collections.abc import Callable
from operator import attrgetter

import streamlit as st

from asalbp.analysis import units
from asalbp.domain.times import RESOLUTION, time_text
from asalbp.errors import InputError
from asalbp.project import Project
from asalbp.ui.shared import session
from asalbp.ui.shared.text import plain


def ask_about_unit() -> None:
    """Call on every run: it draws nothing unless `session.set_unit` has left a question."""
    unit, graph = session.workspace().asked_unit, session.graph()
    if graph.nodes and units.can_convert(graph.unit, unit):
        st.dialog(f"Convert the times to {unit}?", on_dismiss=_forget)(_show_choices)(unit)


def _show_choices(unit: str) -> None:
    graph = session.graph()
    node = max(graph.nodes, key=attrgetter("time"))
    time = max(node.model_times.values(), default=node.time)
    new = units.converted_time(time, graph.unit, unit)
    st.markdown(f"The longest task takes {time_text(time, graph.unit)}. What should it take?")
    with st.container(horizontal=True):
        if st.button(f"Convert: {time_text(new, unit)}", type="primary", width="stretch"):
            _change(units.converted, unit)
        if st.button(f"Keep the numbers: {time_text(time, unit)}", width="stretch"):
            _change(units.relabelled, unit)
    st.caption(f"The cycle time and the scenarios follow. Times are kept to {RESOLUTION} {unit}.")


def _change(change: Callable[[Project, str], Project], unit: str) -> None:
    try:
        session.edit(change(session.project(), unit))
    except InputError as error:
        st.error(f"The times cannot be converted: {plain(str(error))}.")
    else:
        _forget()
        st.rerun()


def _forget() -> None:
    session.workspace().asked_unit = ""
