"""The comparisons that are solved on the spot: the two problems, and what the alternatives are worth."""

from dataclasses import replace

import streamlit as st

from asalbp.analysis.comparison import best_known
from asalbp.analysis.route_worth import RouteWorth, route_worth
from asalbp.domain.result import Result
from asalbp.project import Project, Scenario, questions
from asalbp.solving.solve import solve_question
from asalbp.ui.balance.no_line import show_no_line
from asalbp.ui.compare.side_by_side import show_charts, show_comparison, show_upshot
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
    if first.status == "infeasible":
        show_no_line(project, first)
        return
    with right, st.container(horizontal=True, vertical_alignment="bottom"):
        fastest = fewest.with_stations(_stations_to_compare(max(1, first.stations)))
        job = solves.ask("second", solve_question, project, fastest)
        second: Result | None = solves.latest(job, "second")
    if second is None:
        return
    first = best_known(fewest, first, [second])
    second = best_known(fastest, second, [first])
    show_comparison(Scenario("ASALBP-1", fewest, first), Scenario("ASALBP-2", fastest, second), "problem")


def compare_routes(project: Project) -> None:
    """The joint optimum beside the lightest routes, and each route when it is forced."""
    graph = project.graph
    if graph.route_combinations == 1:
        advice = " A subassembly needs at least two." if graph.subassemblies else ""
        st.caption(f"This product has no alternative routes.{advice}")
        st.page_link(navigation.EDITOR, label="Add some in the Editor", icon=":material/account_tree:")
        return
    with st.container(horizontal=True, vertical_alignment="bottom"):
        with st.container(width=430):
            controls.problem_switch(project)
        controls.field(project)
        question = replace(questions.question(project), fixed_routes={})
        worth: RouteWorth | None = solves.latest(solves.ask("second", route_worth, project, question), "worth")
    if worth is None:
        return
    if worth.joint.status == "infeasible":
        show_no_line(project, worth.joint)
        return
    controls.remember_stations(worth.joint.stations)
    show_upshot(worth_sentence(worth, graph.unit))
    if worth.lightest:
        lightest = Scenario("Lightest routes first", question, worth.lightest)
        show_charts(lightest, Scenario("Routes and line together", question, worth.joint), "worth")
    st.subheader("Each route, if you insist on it", anchor=False)
    st.dataframe(forced_route_table(graph, worth), hide_index=True)
    if questions.fixed_routes(project):
        st.caption("The routes fixed on Balance are left free here.")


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
