"""The check with MM: the same question, put to the paper's model."""

import streamlit as st

from asalbp import choices
from asalbp.comparison import verdict
from asalbp.project import Project
from asalbp.result import Result
from asalbp.solve import solve
from asalbp.ui import asking, controls, jobs
from asalbp.ui.text import plain
from asalbp.views.upshots import check_sentence
from asalbp.views.wording import rounded

_SLOT = "check"
_ALERTS = {
    "agree": (st.success, ":material/done_all:"),
    "open": (st.info, ":material/help:"),
    "disagree": (st.error, ":material/error:"),
}


def check_row(project: Project, result: Result) -> None:
    """Which engine made the line, the switch to MM, and the check. A line made by MM is checked by the search."""
    asked = _asked(project)
    with st.container(horizontal=True, vertical_alignment="center", gap="medium"):
        st.caption(f"Engine: {result.engine}, {rounded(round(result.seconds, 3))} s", width="stretch")
        controls.mm_switch(project)
        label = "Check with the search" if project.settings.engine == "mm" else "Check with MM"
        if st.button(label, icon=":material/fact_check:"):
            st.session_state["checked_question"] = asked
    if st.session_state.get("checked_question") == asked:
        _check(project, result)


def stop_outdated_check(project: Project) -> None:
    """A check of an earlier question would only take the processor from this one."""
    asked = _asked(project)
    if st.session_state.get("checked_question", asked) != asked:
        del st.session_state["checked_question"]
        if (job := st.session_state.pop("check_job", None)) and not job.finished:
            job.discard()


def _check(project: Project, result: Result) -> None:
    by_mm = result.engine == "mm"
    job = asking.ask(_SLOT, solve, project, engine="search" if by_mm else "mm", **choices.question(project))
    st.session_state["check_job"] = job

    def report(other: Result) -> None:
        alert, icon = _ALERTS[verdict(result, other)]
        own, mm = (other, result) if by_mm else (result, other)
        alert(plain(check_sentence(own, mm, project.graph.unit)), icon=icon)

    jobs.follow(job, report, _SLOT)


def _asked(project: Project) -> object:
    return project.graph.fingerprint, choices.question(project), project.settings.engine
