"""The staircase on Balance: solving it, the steps in view, and clicks on them."""

from dataclasses import replace
from functools import partial

import streamlit as st

from asalbp.analysis.copies import copies_needed
from asalbp.analysis.staircase import Span, corners, counts_to_solve, nearby
from asalbp.analysis.takt import takt_of
from asalbp.analysis.today import listed
from asalbp.domain.question import Question
from asalbp.domain.result import Result
from asalbp.domain.times import RESOLUTION
from asalbp.project import Project
from asalbp.solving.tradeoff import solve_staircase as staircase_of
from asalbp.ui.balance.no_line import copies_button
from asalbp.ui.shared import session, solves
from asalbp.ui.shared.charts import show_chart
from asalbp.ui.shared.text import plain
from asalbp.views.charts.staircase import staircase_spec
from asalbp.views.conclusions import next_step_sentence

_KEY = "staircase"


def solve_staircase(project: Project, question: Question, result: Result | None) -> list[Result]:
    """The staircase so far, with its progress shown here. Whichever engine makes the line, the fastest makes this."""
    counts = counts_to_solve(question.graph, result.stations if result and result.stations else None)
    if counts is None:
        return []
    # One question whatever the slider says, so that its answer is found in the cache.
    whole = replace(question.with_stations(1), prefer=None)
    return solves.latest(solves.ask(_KEY, staircase_of, project, whole, engine="auto", **counts), _KEY) or []


def start_where_a_line_exists(project: Project, staircase: list[Result]) -> None:
    """Restrictions may rule out the first question, which the user did not choose. Then ask the nearest that works."""
    steps, settings = corners(staircase), project.settings
    if steps and settings.problem == "ASALBP-1" and settings.cycle_time is None:
        session.update_settings(cycle_time=max(steps[-1].cycle_time, RESOLUTION))
        st.rerun()
    if steps and settings.problem == "ASALBP-2" and settings.stations is None:
        session.update_settings(stations=max(1, steps[0].stations))
        st.rerun()


def show_staircase(project: Project, question: Question, staircase: list[Result], line: Result | None) -> None:
    steps = corners(staircase)
    if not steps:
        st.caption(_why_no_steps(staircase))
        return
    if not steps[0].cycle_time:
        return
    nearest = line.stations if line else question.stations or steps[-1].stations
    figure = staircase_spec(question, staircase, _steps_in_view(steps, nearest), line, takt_of(project))
    alt = "The fewest stations for each cycle time"
    show_chart(figure, _KEY, f"{project.title} staircase", alt=alt, on_click=partial(_go_to_step, steps))
    if line:
        st.markdown(plain(next_step_sentence(staircase, line, question.graph.unit)))
        _offer_copies(question, line)


def _why_no_steps(staircase: list[Result]) -> str:
    if not staircase:
        return "The staircase of cycle times and stations will appear here."
    if all(step.status == "infeasible" for step in staircase):
        return "No step of the staircase has a line."
    return "No line has been found for any step of the staircase."


def _offer_copies(question: Question, line: Result) -> None:
    """To whoever asks for the shortest cycle time, once the longest task alone holds it up."""
    if question.problem != "ASALBP-2" or line.cycle_time <= RESOLUTION:
        return
    if copies := copies_needed(question.at_cycle_time(line.cycle_time - RESOLUTION)):
        names = listed([question.graph.task_names[task] for task in copies], 3)
        with st.container(horizontal=True, vertical_alignment="center"):
            st.caption(plain(f"The cycle time is held up by {names}."), width="stretch")
            copies_button(question, copies)


def _go_to_step(steps: list[Result], stations: int) -> None:
    """The step that was clicked may since have been bettered by fewer stations."""
    step = next((step for step in reversed(steps) if step.stations <= stations), steps[0])
    session.update_settings(cycle_time=step.cycle_time, stations=step.stations)


def _steps_in_view(steps: list[Result], stations: int) -> Span:
    with st.container(horizontal=True, vertical_alignment="center", wrap=False):
        st.caption("Click a step to go there", width="stretch")
        everything = st.toggle("All steps", key="all_steps", persist_state="session")
    if everything:
        return steps[0].stations, steps[-1].stations
    counts = [step.stations for step in steps]
    shown_counts, shown = st.session_state.get("steps_in_view", (None, None))
    span = nearby(steps, stations, shown if shown_counts == counts else None)
    st.session_state["steps_in_view"] = counts, span
    return span
