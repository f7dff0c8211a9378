"""The takt menu: from demand and shift to a cycle time. With several product models, the demand is their mix."""

import math
from dataclasses import replace
from decimal import Decimal
from functools import partial

import streamlit as st

from asalbp.analysis.takt import SECONDS_IN_UNIT, takt_figures, takt_time
from asalbp.domain.times import to_decimal
from asalbp.errors import InputError
from asalbp.project import Project, Takt, questions
from asalbp.ui.shared import session
from asalbp.ui.shared.synced import clearable, synced
from asalbp.ui.shared.text import plain
from asalbp.views.wording import time_text

_USUAL_SHIFT = Takt(demand=0, shift_minutes=Decimal(480), break_minutes=Decimal(30), availability_percent=Decimal(100))
_MOST = 10**9


def takt_menu(project: Project) -> None:
    takt, unit = _figures(project), project.graph.unit
    units = list(dict.fromkeys([*SECONDS_IN_UNIT, unit] if unit else SECONDS_IN_UNIT))
    has_models = len(project.graph.models) > 1
    with st.popover("Takt and mix" if has_models else "Takt", icon=":material/timer:"), st.container(width=340):
        st.selectbox(
            "The task times are in",
            units,
            units.index(unit) if unit else None,
            placeholder="Choose the unit",
            **synced("unit", unit, lambda chosen: session.set_unit(chosen or "")),
        )
        if has_models:
            _mix_fields(project)
        with st.container(horizontal=True, wrap=False):
            demand = min(takt.demand, _MOST) or None
            is_sum = has_models and bool(questions.demand(project))
            field = synced("demand", demand, _set_demand)
            st.number_input("Demand (units a shift)", 1, _MOST, demand, disabled=is_sum, **field)
            _figure_field("Availability (%)", "availability_percent", takt)
        with st.container(horizontal=True, wrap=False):
            _figure_field("Shift length (min)", "shift_minutes", takt)
            _figure_field("Breaks (min)", "break_minutes", takt)
        _outcome(project)


def _figures(project: Project) -> Takt:
    """A takt is kept in the project once it has a demand; until then its other figures wait in the session."""
    return takt_figures(project) or st.session_state.get("takt_draft", _USUAL_SHIFT)


def _change(takt: Takt) -> None:
    st.session_state["takt_draft"] = replace(takt, demand=0)
    session.update_settings(takt=takt if takt.demand else None)


def _set_demand(demand: int | None) -> None:
    _change(replace(_figures(session.project()), demand=demand or 0))


def _mix_fields(project: Project) -> None:
    def change(model: str, units: int | None) -> None:
        mix = {name: count for name, count in (questions.demand(session.project()) | {model: units}).items() if count}
        session.update_settings(demand={name: Decimal(count) for name, count in mix.items()})
        _set_demand(math.ceil(sum(mix.values())))

    mix = questions.demand(project)
    st.markdown(":small[Units a shift of each product model]")
    with st.container(horizontal=True, gap="xsmall"):
        for place, model in enumerate(project.graph.models):
            units = min(math.ceil(mix.get(model, 0)), _MOST) or None
            field = clearable(f"mix_{place}", units, partial(change, model))
            st.number_input(plain(model), 0, _MOST, placeholder="0" if mix else "Equal", width=108, **field)


def _figure_field(label: str, name: str, takt: Takt) -> None:
    def change(number: float) -> None:
        _change(replace(_figures(session.project()), **{name: to_decimal(number, label)}))  # type: ignore[arg-type]

    value = float(min(getattr(takt, name), _MOST))
    st.number_input(label, 0.0, float(_MOST), value, 5.0, format="%g", **synced(name, value, change))


def _outcome(project: Project) -> None:
    if project.settings.takt is None:
        st.caption("Enter the demand to get the takt time.")
        return
    try:
        takt = _takt_time(project)
    except InputError as error:
        st.warning(f"No takt time yet: {plain('; '.join(error.faults))}.")
        return
    with st.container(horizontal=True, vertical_alignment="bottom", horizontal_alignment="distribute"):
        st.metric("Takt time", plain(time_text(takt, project.graph.unit)), width="content")
        asked = {"problem": "ASALBP-1", "cycle_time": takt}
        st.button("Use as cycle time", type="primary", on_click=session.update_settings, kwargs=asked)


def _takt_time(project: Project) -> Decimal:
    return takt_time(_figures(project), project.graph.unit, questions.time_step(project.graph))
