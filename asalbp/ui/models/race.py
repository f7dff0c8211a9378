"""The part of the Models page that runs the engines on the open question."""

from dataclasses import replace

import streamlit as st

from asalbp.analysis.programs.race import RUNNERS, EngineRun, race
from asalbp.engines.milp.solvers import available_solvers
from asalbp.project import Project, questions
from asalbp.ui.shared import jobs, solves
from asalbp.ui.shared.text import plain
from asalbp.views.programs.figures import ENGINE_TITLES, race_sentence, race_table

_DEFAULT_SECONDS = 10.0
_FIELD_WIDTH = 130


def show_race(project: Project) -> None:
    st.subheader("Speed", anchor=False)
    most = jobs.caps().seconds / len(RUNNERS)
    with st.container(horizontal=True, vertical_alignment="bottom"):
        solver = st.selectbox("Solver", available_solvers(), width=_FIELD_WIDTH)
        seconds = st.number_input(
            "Seconds for each", 0.0, most, min(_DEFAULT_SECONDS, most), 5.0, format="%g", width=_FIELD_WIDTH
        )
        pressed = st.button("Run the engines", type="primary", icon=":material/play_arrow:")
    arguments = {"time_limit": seconds * len(RUNNERS), "solver": solver}
    question = replace(questions.question(project), prefer=None)  # the models have none
    asked = question.fingerprint, arguments
    if "race" in st.session_state and (pressed or st.session_state["race"][0] != asked):
        st.session_state.pop("race")[1].discard()
    runs: list[EngineRun] = []
    is_running = False
    if pressed or "race" in st.session_state:
        job = jobs.submit("race", race, question, **arguments)
        st.session_state["race"] = asked, job
        runs = solves.latest(job, "race") or []
        is_running = not job.finished
    _show_runs(runs, project.graph.unit, is_running)


def _show_runs(runs: list[EngineRun], unit: str, is_running: bool) -> None:
    st.table(race_table(runs, unit, is_running).map(plain), border="horizontal", hide_index=True)
    if sentence := race_sentence(runs):
        st.markdown(sentence)
    for run in runs:
        if run.trouble:
            st.caption(plain(f"{ENGINE_TITLES[run.engine]}: {run.trouble}."))
