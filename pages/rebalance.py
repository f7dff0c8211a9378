"""Rebalance: today's line beside the best, what a few moves would gain, and the line by hand."""

import streamlit as st

from asalbp.project import questions
from asalbp.ui.balance.downloads import download_menu
from asalbp.ui.balance.limits_menu import limits_menu
from asalbp.ui.compare import scenarios
from asalbp.ui.importer.dialog import show_import_summary
from asalbp.ui.rebalance import entry, question_row
from asalbp.ui.rebalance.board.widget import take_gestures
from asalbp.ui.rebalance.gain_panel import show_gains
from asalbp.ui.rebalance.hand_panel import show_by_hand
from asalbp.ui.rebalance.today_panel import show_today
from asalbp.ui.shared import controls, empty, heading, navigation, session

navigation.enter_through_app()

PANELS = {entry.TODAY_VIEW: show_today, entry.GAIN_VIEW: show_gains, entry.HAND_VIEW: show_by_hand}

take_gestures()
project = empty.require_tasks()
question = questions.question(project)

with st.container(gap=None):
    menus = heading.title_row(project)
    show_import_summary()
with st.container(gap="xsmall"):
    view = question_row.show_question_row(project, question)
    with st.container(gap="xsmall", key=f"view_{list(PANELS).index(view)}"):
        asked, result = PANELS[view](project, question)

with menus:
    limits_menu(project, question)
    controls.engine_menu(project)
    scenarios.save_menu(session.project(), result, asked)
    download_menu(session.project(), asked, result)
