"""The staircase on Balance: solving it, the steps in view, and clicks on them."""

from dataclasses import replace
from pathlib import Path

import streamlit as st

from asalbp.analysis.staircase import Span, corners, counts_to_solve, nearby
from asalbp.analysis.takt import takt_of
from asalbp.domain.result import Result
from asalbp.project import Project, questions
from asalbp.solving.tradeoff import solve_staircase as staircase_of
from asalbp.ui.shared import session, solves
from asalbp.ui.shared.charts import show_chart
from asalbp.ui.shared.component import mount
from asalbp.ui.shared.text import plain
from asalbp.views.charts.staircase import staircase_chart
from asalbp.views.conclusions import next_step_sentence

_KEY, _CLICK_KEY = "staircase", "step_click"
_CLICK_SCRIPT = Path(__file__).with_name("staircase_click.js")


def solve_staircase(project: Project, result: Result | None) -> list[Result]:
    """The staircase so far, with its progress shown here. Whichever engine makes the line, the fastest makes this."""
    counts = counts_to_solve(project.graph, result.stations if result and result.stations else None)
    if counts is None:
        return []
    # One question whatever the slider says, so that its answer is found in the cache.
    question = replace(questions.question(project, "ASALBP-2"), stations=1, prefer=None)
    job = solves.ask(_KEY, staircase_of, project, question, engine="auto", **counts)
    return solves.latest(job, _KEY) or []


def show_staircase(project: Project, staircase: list[Result], line: Result | None) -> None:
    if not staircase:
        st.caption("The staircase of cycle times and stations will appear here.")
        return
    if not staircase[0].cycle_time:
        return
    steps = corners(staircase)
    span = _steps_in_view(steps, line.stations if line else steps[-1].stations)
    figure = staircase_chart(questions.question(project), staircase, span, line, takt_of(project))
    alt = "The fewest stations for each cycle time"
    show_chart(figure, _KEY, f"{project.title} staircase", alt=alt)
    mount(_CLICK_SCRIPT, key=_CLICK_KEY, data={"chart": _KEY}, on_click_change=lambda: _go_to_step(steps))
    if line:
        st.markdown(plain(next_step_sentence(staircase, line, project.graph.unit)))


def _go_to_step(steps: list[Result]) -> None:
    """A lagging browser may send a click twice, or for a step that has since been bettered by fewer stations."""
    click = st.session_state.get(_CLICK_KEY, {}).get("click")
    if click and click != st.session_state.get("last_step_click"):
        st.session_state["last_step_click"] = dict(click)
        step = next((step for step in reversed(steps) if step.stations <= click["stations"]), steps[0])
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
