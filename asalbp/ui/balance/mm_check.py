"""The check with MM: the same question, put to the paper's model."""

import streamlit as st

from asalbp.analysis.comparison import verdict
from asalbp.domain.result import Result
from asalbp.project import Project, questions
from asalbp.solving.solve import solve_question
from asalbp.ui.shared import controls, jobs, solves
from asalbp.ui.shared.text import plain
from asalbp.views.conclusions import check_sentence
from asalbp.views.wording import rounded

_SLOT = "check"
_SIGNS = {
    "agree": ":green[:material/done_all:]",
    "open": ":orange[:material/help:]",
    "disagree": ":red[:material/error:]",
}


def check_row(project: Project, result: Result) -> None:
    """Which engine made the line, the switch to MM, and the check. A line made by MM is checked by the search."""
    with st.container(horizontal=True, vertical_alignment="center"):
        finding = st.container(gap=None)
        controls.mm_switch(project)
        label = "Check with the search" if project.settings.engine == "mm" else "Check with MM"
        if st.button(label, icon=":material/fact_check:"):
            st.session_state["checked_question"] = _asked(project)
    with finding:
        if st.session_state.get("checked_question") == _asked(project):
            _check(project, result)
        else:
            st.caption(f"Engine: {result.engine}, {rounded(round(result.seconds, 3))} s")


def stop_outdated_check(project: Project) -> None:
    """A check of an earlier question would only take the processor from this one."""
    asked = _asked(project)
    if st.session_state.get("checked_question", asked) != asked:
        del st.session_state["checked_question"]
        if (job := st.session_state.pop("check_job", None)) and not job.finished:
            job.discard()


def _check(project: Project, result: Result) -> None:
    by_mm = result.engine == "mm"
    job = solves.ask(_SLOT, solve_question, project, questions.question(project), engine="search" if by_mm else "mm")
    st.session_state["check_job"] = job

    def report(other: Result) -> None:
        own, mm = (other, result) if by_mm else (result, other)
        st.markdown(f"{_SIGNS[verdict(own, mm)]} {plain(check_sentence(own, mm, project.graph.unit))}")

    jobs.follow(job, report, _SLOT)


def _asked(project: Project) -> object:
    return questions.question(project).fingerprint, project.settings.engine
