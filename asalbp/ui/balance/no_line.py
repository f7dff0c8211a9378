"""In place of a line: why there is none, and the ways out."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

import streamlit as st

from asalbp.analysis.copies import copies_needed
from asalbp.analysis.staircase import corners
from asalbp.analysis.today import listed
from asalbp.domain.question import Question
from asalbp.domain.restrictions import Restriction, restriction_text, restrictions
from asalbp.domain.result import Result
from asalbp.project import Project, questions
from asalbp.project.edits.restrictions import lift, set_max_copies
from asalbp.ui.shared import controls, jobs, session
from asalbp.ui.shared.answer import show_narrowing
from asalbp.ui.shared.text import plain
from asalbp.views.wording import counted, sentence, time_text, times_text

_MOST_TO_LIFT = 12
_LONGER_SEARCH, _LEAST_SEARCH = 3, 10.0


def show_no_line(project: Project, result: Result, staircase: Sequence[Result] = ()) -> None:
    """The `staircase` tells which cycle time or how many stations would do."""
    question = questions.question(project, result.problem)
    if result.has_line:
        st.info("The best routes have no tasks, so no station is needed.")
    elif result.status == "unknown":
        st.info(
            "**No line was found in time.** One may exist: none has been ruled out.",
            icon=":material/hourglass_disabled:",
        )
        with st.container(horizontal=True):
            _longer_search_button(project)
            _other_step_button(project, question, staircase)
    else:
        st.warning(f"**No line exists.** {plain(sentence(result.reason))}", icon=":material/block:")
        with st.container(horizontal=True):
            _other_step_button(project, question, staircase)
            copies_button(question, copies_needed(question))
        _offer_to_lift(question, result.conflict)
    show_narrowing(question)


def copies_button(question: Question, copies: Mapping[str, int]) -> None:
    """Offers to allow so many copies of each of these tasks' stations."""

    def allow() -> None:
        edited = session.project()
        for task, count in copies.items():
            edited = set_max_copies(edited, task, count)
        session.edit(edited)

    if not copies:
        return
    names, counts = [question.graph.task_names[task] for task in copies], set(copies.values())
    often = times_text(max(counts)) if len(counts) == 1 else f"up to {times_text(max(counts))}"
    whose = "its station" if len(copies) == 1 else f"the stations of the {len(copies):,} longest tasks"
    st.button(
        f"Build {whose} {often}",
        icon=":material/library_add:",
        help=plain(f"Allows copies for {listed(names)}. The copies take units in turn, and each counts as a station."),
        on_click=allow,
    )


def _other_step_button(project: Project, question: Question, staircase: Sequence[Result]) -> None:
    steps = corners(staircase)
    if question.cycle_time is not None:
        shortest = questions.shortest_cycle_time(project)
        works = [step.cycle_time for step in steps[-1:]]
        if not restrictions(replace(question, fixed_routes={})):
            works.append(shortest)
        if longer := [time for time in works if time > question.cycle_time]:
            label = f"Use {plain(time_text(min(longer), question.graph.unit))}"
            st.button(label, type="primary", on_click=controls.set_cycle_time, args=(min(longer),))
    elif steps and steps[0].stations > (question.stations or 0):
        label = f"Use {counted(steps[0].stations, 'station')}"
        st.button(label, type="primary", on_click=controls.set_stations, args=(steps[0].stations,))


def _longer_search_button(project: Project) -> None:
    now = project.settings.time_limit
    seconds = min(max(_LONGER_SEARCH * now, _LEAST_SEARCH), float(jobs.caps().seconds))
    if project.settings.engine == "rules":
        st.button("Use the search", on_click=session.update_settings, kwargs={"engine": "auto"})
    elif seconds > now:
        st.button(f"Search for {seconds:g} s", on_click=session.update_settings, kwargs={"time_limit": seconds})


def _offer_to_lift(question: Question, conflict: Sequence[Restriction]) -> None:
    def lift_it(restriction: Restriction) -> None:
        session.edit(lift(session.project(), restriction))
        st.toast("Lifted. Undo in the Editor brings it back.", icon=":material/lock_open:")

    asked = set(restrictions(question))
    if not (liftable := [restriction for restriction in conflict if restriction in asked]):
        return
    with st.container(border=True, gap="xsmall", key="conflict"):
        st.markdown("**Lift one of these**" if len(liftable) > 1 else "**Lift this restriction**")
        for restriction in liftable[:_MOST_TO_LIFT]:
            with st.container(horizontal=True, vertical_alignment="center", wrap=False):
                st.markdown(plain(sentence(restriction_text(question, restriction))), width="stretch")
                st.button("Lift", key=f"lift {restriction}", on_click=lift_it, args=(restriction,))
        if len(liftable) > _MOST_TO_LIFT:
            st.caption(f"And {len(liftable) - _MOST_TO_LIFT:,} more, which the Editor shows.")
