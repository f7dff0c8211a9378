"""Balance: ask on the left, see the line on the right, and find its details below."""

import streamlit as st

from asalbp.analysis.comparison import best_known
from asalbp.analysis.today import today, with_routes_kept
from asalbp.project import questions
from asalbp.solving.solve import solve_question
from asalbp.ui.balance import details, downloads, line_panel, mm_check
from asalbp.ui.balance.limits_menu import limits_menu
from asalbp.ui.balance.no_line import show_no_line
from asalbp.ui.balance.staircase_panel import show_staircase, solve_staircase, start_where_a_line_exists
from asalbp.ui.balance.takt_menu import takt_menu
from asalbp.ui.compare import scenarios
from asalbp.ui.compare.reopening import with_reopened_line
from asalbp.ui.importer.dialog import show_import_summary
from asalbp.ui.shared import answer, controls, empty, heading, navigation, solves

navigation.enter_through_app()
project = empty.require_tasks()
question = questions.question(project)
mm_check.stop_outdated_check(project)
job = solves.ask("line", solve_question, project, question)

with st.container(gap=None):
    menus = heading.title_row(project)
    show_import_summary()
left, right = st.container(key="question_and_line").columns([7, 12], gap="medium")
right = right.container(gap="xsmall")
with left.container(border=True, gap="xsmall"):
    controls.problem_switch(project)
    controls.slider_and_field(project)
    staircase_area, staircase_progress = st.container(gap=None), st.container()
    controls.route_fixer(project)

with right.container(key="line_progress"):
    result = solves.latest(job, "line")
with staircase_progress:
    staircase = solve_staircase(project, question, result)
if result and result.status == "infeasible":
    start_where_a_line_exists(project, staircase)
if result and project.settings.engine in ("auto", "search"):
    result = best_known(question, result, staircase)
if result and question.prefer == "fewest-moves":
    result = with_routes_kept(question, result, today(question, project.current_routes).line.routes)
if result:
    result = with_reopened_line(question, result)
line = result if result and result.stations else None

with right:
    if line:
        controls.remember_stations(line.stations)
        line_panel.show_line(project, question, line)
        mm_check.check_row(project, line)
    elif result:
        answer.show_cautions(project, result)
        show_no_line(project, result, staircase)
with staircase_area:
    show_staircase(project, question, staircase, line)

with menus:
    takt_menu(project)
    limits_menu(project, question)
    controls.engine_menu(project)
    line_panel.change_menu(line)
    scenarios.save_menu(project, line)
    downloads.download_menu(project, question, line)

if line:
    details.show_details(project, question, line, job.finished)
