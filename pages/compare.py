"""Compare: the two problems, the worth of the alternatives, or any two saved scenarios."""

import streamlit as st

from asalbp.ui.compare import comparisons, scenarios
from asalbp.ui.shared import controls, empty, heading, navigation

navigation.enter_through_app()
project = empty.require_tasks()

with heading.title_row(project):
    controls.engine_menu(project)

views = {
    "ASALBP-1 and ASALBP-2": comparisons.compare_problems,
    "What the alternatives are worth": comparisons.compare_routes,
    "Scenarios": scenarios.compare_scenarios,
}
for tab, show in zip(st.tabs(list(views), key="comparison", on_change="rerun"), views.values(), strict=True):
    if tab.open:
        with tab:
            show(project)
