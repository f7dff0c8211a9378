"""The comparisons that are solved on the spot: the two problems, and what the alternatives are worth."""

from dataclasses import replace

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from asalbp.analysis.comparison import best_known
from asalbp.analysis.route_worth import RouteWorth, route_worth
from asalbp.domain.result import Result
from asalbp.project import Project, Scenario, questions
from asalbp.solving.nearest import solve_nearest
from asalbp.solving.solve import solve_question
from asalbp.ui.balance.no_line import show_no_line
from asalbp.ui.compare.side_by_side import show_charts, show_comparison, show_conclusion
from asalbp.ui.shared import controls, navigation, session, solves
from asalbp.views.conclusions import worth_sentence
from asalbp.views.differences import forced_route_table


def compare_problems(project: Project) -> None:
    """The fewest stations for the cycle time, then the shortest cycle time for those stations or any others."""
    fewest = questions.question(project, "ASALBP-1")
    left, right = st.columns(2, gap="large")
    with left, st.container(horizontal=True, vertical_alignment="bottom"):
        controls.cycle_time_field(project)
        st.caption("ASALBP-1 finds the fewest stations for this cycle time.", width="stretch")
        job = solves.ask("line", solve_question, project, fewest)
        first: Result | None = solves.latest(job, "first")
    if first is None:
        return
    if not first.has_line:
        show_no_line(project, first)
        return
    with right, st.container(horizontal=True, vertical_alignment="bottom"):
        fastest = replace(fewest, prefer=None).with_stations(_stations_to_compare(max(1, first.stations)))
        if job.finished:
            job = solves.ask("second", solve_nearest, project, fastest, line=first.line)
        else:  # each better first line would start it again
            job = solves.ask("second", solve_question, project, fastest)
        second: Result | None = solves.latest(job, "second")
    if second is None:
        return
    first = best_known(fewest, first, [second])
    second = best_known(fastest, second, [first])
    show_comparison(project, Scenario("ASALBP-1", fewest, first), Scenario("ASALBP-2", fastest, second), "problem")


def compare_routes(project: Project) -> None:
    """The joint optimum beside the lightest routes, and each route when it is forced."""
    graph = project.graph
    if graph.route_combinations == 1:
        advice = " A subassembly needs at least two." if graph.subassemblies else ""
        st.caption(f"This product has no alternative routes.{advice}")
        st.page_link(navigation.EDITOR, label="Add some in the Editor", icon=":material/account_tree:")
        return
    with question_row(project):
        question = replace(questions.question(project), fixed_routes={})
        worth: RouteWorth | None = solves.latest(solves.ask("second", route_worth, project, question), "worth")
    if worth is None:
        return
    if not worth.joint.has_line:
        show_no_line(project, worth.joint)
        return
    controls.remember_stations(worth.joint.stations)
    conclusion = worth_sentence(worth, graph.unit)
    if worth.lightest:
        lightest = Scenario("Lightest routes first", question, worth.lightest)
        joint = Scenario("Routes and line together", question, worth.joint)
        show_conclusion(project, conclusion, (lightest, joint))
        show_charts(project, lightest, joint, "worth")
    else:
        show_conclusion(project, conclusion)
    st.subheader("Each route, if you insist on it", anchor=False)
    st.dataframe(forced_route_table(question, worth), hide_index=True)
    if questions.fixed_routes(project):
        st.caption("The routes fixed on Balance are left free here.")


def question_row(project: Project) -> DeltaGenerator:
    """The problem and its number, with room for the progress of a solve."""
    with (row := st.container(horizontal=True, vertical_alignment="bottom")):
        with st.container(width=430):
            controls.problem_switch(project)
        controls.field(project)
    return row


def _stations_to_compare(found: int) -> int:
    """As many as ASALBP-1 found, until the user sets a number of their own."""
    key = f"own_stations_{session.workspace().openings}"
    own = st.session_state.get(key)
    controls.stations_field(own or found, lambda count: st.session_state.update({key: count}))
    if own:
        st.button("Follow ASALBP-1", icon=":material/link:", on_click=st.session_state.pop, args=(key, None))
    else:
        st.caption("ASALBP-2 finds the shortest cycle time for these stations.", width="stretch")
    return own or found
