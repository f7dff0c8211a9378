"""Taking a scenario back to Balance: its question, its line, and if need be its graph."""

from dataclasses import replace

import streamlit as st

from asalbp.analysis.comparison import is_outdated
from asalbp.analysis.today import TODAY
from asalbp.domain.question import Question
from asalbp.domain.result import Result
from asalbp.project import HandLine, Project, Scenario, questions
from asalbp.project.hand_line import BY_HAND
from asalbp.project.layout.placing import with_graph
from asalbp.solving.results import with_bound
from asalbp.ui.rebalance.entry import adjust_by_hand
from asalbp.ui.shared import navigation, session

_REOPENED = "reopened_scenario"
_ICON = ":material/open_in_new:"


def open_button(project: Project, scenario: Scenario, key: str) -> None:
    if not is_outdated(scenario, project.graph):
        where = "Rebalance" if _is_arranged(scenario) else "Balance"
        if st.button("Open", icon=_ICON, key=key, help=f"Go on with this question and line on {where}"):
            _reopen(scenario)
        return
    with st.popover("Open", icon=_ICON, key=f"{key}_menu"):
        st.caption("The graph has changed since this scenario was saved.")
        if st.button("Ask its question of the present graph", key=key, width="stretch"):
            _reopen(scenario)
        if st.button(
            "Go back to its graph", key=f"{key}_graph", width="stretch", help="Undo in the Editor reverts this"
        ):
            kept = {key: key for key in scenario.graph.node if key in project.graph.node}
            session.edit(with_graph(project, scenario.graph, kept))
            _reopen(scenario)


def with_reopened_line(question: Question, result: Result) -> Result:
    """For Balance: the scenario's own line in place of an equally good one, while its question is still asked."""
    asked, scenario = st.session_state.get(_REOPENED, (None, None))
    if asked != question.fingerprint or result.status == "infeasible":
        return result
    own = Result.of(question, scenario.result.line, scenario.result.engine, scenario.result.seconds)
    if own.violations or (result.has_line and _rank(result) < _rank(own)):
        return result
    is_level = own.preference and result.has_line and _rank(result) == _rank(own)
    return with_bound(replace(own, preference=result.preference) if is_level else own, result.lower_bound)


def _rank(result: Result) -> tuple[object, ...]:
    return result.objective, result.preference and result.preference.value


def _is_arranged(scenario: Scenario) -> bool:
    """Whether its line is one that no solve on Balance would give."""
    return scenario.result.engine in (BY_HAND, TODAY) or bool(scenario.question.pins)


def _reopen(scenario: Scenario) -> None:
    asked, settings = scenario.question, session.project().settings
    session.update_settings(
        problem=asked.problem,
        cycle_time=asked.cycle_time or settings.cycle_time,
        stations=asked.stations or settings.stations,
        fixed_routes=dict(asked.fixed_routes),
        station_limits=dict(asked.station_limits),
        demand=dict(asked.demand),
        max_overload=asked.max_overload,
        prefer=asked.prefer,
    )
    if _is_arranged(scenario):
        session.edit(replace(session.project(), hand_line=HandLine(scenario.result.line, frozenset(asked.pins))))
        adjust_by_hand(scenario.result.line)
    st.session_state[_REOPENED] = questions.question(session.project()).fingerprint, scenario
    st.switch_page(navigation.BALANCE)
