"""Named scenarios: saving one on Balance, and choosing two on Compare."""

import streamlit as st

from asalbp.analysis.comparison import is_outdated
from asalbp.domain.question import Question
from asalbp.domain.result import Result
from asalbp.project import Project, Scenario, questions
from asalbp.ui.compare.reopening import open_button
from asalbp.ui.compare.side_by_side import show_comparison, show_side
from asalbp.ui.shared import navigation, session
from asalbp.ui.shared.text import plain
from asalbp.views.wording import counted, time_text

_LONGEST_NAME = 80


def save_menu(project: Project, result: Result | None, question: Question | None = None) -> None:
    """`question` is the one that the result answers; by default the project's."""
    with st.popover("Save scenario", icon=":material/bookmark_add:", disabled=result is None):
        if result is None:
            return
        suggestion = f"{counted(result.stations, 'station')} at {time_text(result.cycle_time, project.graph.unit)}"

        def save() -> None:
            name = _unused(st.session_state["scenario_name"].strip() or suggestion)
            scenario = Scenario(name, question or questions.question(project), result)
            session.set_scenarios((*session.project().scenarios, scenario))
            st.toast(f"Saved {plain(name)} in the project.", icon=":material/bookmark_added:")

        with st.form("save_scenario", clear_on_submit=True, border=False, width=300):
            st.text_input("Scenario name", placeholder=suggestion, max_chars=_LONGEST_NAME, key="scenario_name")
            st.form_submit_button("Save", type="primary", on_click=save)
        if project.scenarios:
            label = f"{counted(len(project.scenarios), 'scenario')} on Compare"
            st.page_link(navigation.COMPARE, label=label, icon=":material/compare_arrows:")


def compare_scenarios(project: Project) -> None:
    """Any two, at first the two newest."""
    scenarios = project.scenarios
    if len(scenarios) < 2:
        missing = "one more line as a scenario" if scenarios else "two lines as scenarios"
        st.caption(f"Save {missing} on Balance to compare them.")
        st.page_link(navigation.BALANCE, label="Go to Balance", icon=":material/view_timeline:")
    if not scenarios:
        return
    left, right = st.columns(2, gap="large")
    with left:
        first = _pick("First scenario", project, max(0, len(scenarios) - 2))
    if len(scenarios) == 1:
        with left:
            show_side(project, first, (first,), "scenario_first")
        return
    with right:
        second = _pick("Second scenario", project, len(scenarios) - 1)
    show_comparison(project, first, second, "scenario")


def _pick(label: str, project: Project, default: int) -> Scenario:
    scenarios = project.scenarios

    def title(place: int) -> str:
        return scenarios[place].name + (" (older graph)" if is_outdated(scenarios[place], project.graph) else "")

    with st.container(horizontal=True, vertical_alignment="bottom", wrap=False):
        chosen = scenarios[st.selectbox(label, range(len(scenarios)), default, format_func=title)]
        open_button(project, chosen, f"open_{label}")
        with st.popover("Delete", icon=":material/delete:", key=f"delete_{label}_{len(scenarios)}"):
            others = tuple(scenario for scenario in scenarios if scenario is not chosen)
            st.button(
                f"Delete {plain(chosen.name)}", key=f"confirm_{label}", on_click=session.set_scenarios, args=(others,)
            )
    if is_outdated(chosen, project.graph):
        st.badge("Made from an older state of the graph", icon=":material/history:", color="orange")
    return chosen


def _unused(name: str) -> str:
    """Saving never overwrites: a name that is taken gets a number."""
    taken = {scenario.name for scenario in session.project().scenarios}
    numbered = (f"{name} ({number})" for number in range(2, len(taken) + 2))
    return next(candidate for candidate in (name, *numbered) if candidate not in taken)
