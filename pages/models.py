"""Models: the paper's integer programs for the open product: how big, how fast, and what they say."""

import streamlit as st

from asalbp.project import questions
from asalbp.ui.models import panels, race
from asalbp.ui.shared import answer, controls, empty, heading, navigation

navigation.enter_through_app()
project = empty.require_tasks()

menus = heading.title_row(project)
with st.container(horizontal=True, vertical_alignment="bottom", width=640):
    controls.problem_switch(project)
    controls.field(project)
answer.show_narrowing(questions.question(project))
answer.show_cautions(project)

left, right = st.columns((2, 3), gap="large")
with left:
    survey = panels.show_sizes(project)
with right:
    race.show_race(project)
with menus:
    panels.download_menu(project, survey)
panels.show_equations(project, survey)
