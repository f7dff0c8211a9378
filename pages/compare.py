"""Compare: the two problems, what alternatives and restrictions are worth, or any two saved scenarios."""

import streamlit as st

from asalbp.ui.compare import comparisons, scenarios
from asalbp.ui.compare.restriction_costs import compare_restrictions, has_restrictions
from asalbp.ui.shared import controls, empty, heading, navigation
from asalbp.ui.shared.doubts import show_doubts

navigation.enter_through_app()
project = empty.require_tasks()

with heading.title_row(project):
    controls.engine_menu(project)

show_doubts(project)

views = {
    "ASALBP-1 and ASALBP-2": comparisons.compare_problems,
    "What the alternatives are worth": comparisons.compare_routes,
    **({"What the restrictions cost": compare_restrictions} if has_restrictions(project) else {}),
    "Scenarios": scenarios.compare_scenarios,
}
for tab, show in zip(st.tabs(list(views), key="comparison", on_change="rerun"), views.values(), strict=True):
    if tab.open:
        with tab:
            show(project)
