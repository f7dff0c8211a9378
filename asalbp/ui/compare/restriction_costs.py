"""The comparison of the line with its restrictions, and without one of them."""

import streamlit as st

from asalbp.analysis.restriction_costs import MOST_LIFTED, RestrictionCosts, is_better, restriction_costs
from asalbp.domain.question import Question
from asalbp.domain.restrictions import restrictions, without
from asalbp.project import Project, Scenario, questions
from asalbp.ui.compare.comparisons import question_row
from asalbp.ui.compare.side_by_side import show_charts, show_conclusion
from asalbp.ui.shared import controls, solves
from asalbp.views.restriction_costs import costs_sentence, costs_table


def has_restrictions(project: Project) -> bool:
    """Fixed routes alone do not count: what the alternatives are worth covers them."""
    return any(each.kind != "fixed_route" for each in restrictions(questions.question(project, "ASALBP-2")))


def compare_restrictions(project: Project) -> None:
    question = questions.question(project)
    with question_row(project):
        costs: RestrictionCosts | None = solves.latest(
            solves.ask("second", restriction_costs, project, question), "costs"
        )
    if costs is None:
        return
    if costs.kept.stations:
        controls.remember_stations(costs.kept.stations)
    conclusion = costs_sentence(question, costs)
    if sides := _sides(question, costs):
        show_conclusion(project, conclusion, sides)
    else:
        show_conclusion(project, conclusion)
    st.dataframe(costs_table(question, costs), hide_index=True)
    if (count := len(restrictions(question))) > MOST_LIFTED:
        st.caption(f"Only the first {MOST_LIFTED} of {count:,} restrictions are lifted one by one.")
    if sides:
        show_charts(project, *sides, "costs")


def _sides(question: Question, costs: RestrictionCosts) -> tuple[Scenario, Scenario] | None:
    """The two lines that the conclusion speaks of."""
    kept = Scenario("With every restriction", question, costs.kept)
    if dearest := costs.dearest:
        return kept, Scenario("With that one lifted", without(question, [dearest]), costs.lifted[dearest])
    if costs.all_lifted and is_better(costs.all_lifted, costs.kept):
        return kept, Scenario("With none", without(question, restrictions(question)), costs.all_lifted)
    return None
