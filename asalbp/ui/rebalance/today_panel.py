"""Today's line as it is, beside the best line that moves the fewest tasks."""

from dataclasses import replace
from functools import partial

import streamlit as st

from asalbp.analysis.today import Today, today, with_routes_kept
from asalbp.domain.question import Question
from asalbp.domain.result import Result
from asalbp.project import Project
from asalbp.solving.solve import solve_question
from asalbp.ui.balance.no_line import show_no_line
from asalbp.ui.rebalance import parts
from asalbp.ui.shared import session, solves
from asalbp.ui.shared.answer import status_line
from asalbp.ui.shared.synced import synced
from asalbp.ui.shared.text import plain
from asalbp.views.today import gain_sentence
from asalbp.views.wording import preference_text, sentence

_MOST_LISTED = 8


def show_today(project: Project, question: Question) -> tuple[Question, Result | None]:
    """Gives the best line, for the page's menus."""
    now, asked = today(question, project.current_routes), replace(question, prefer="fewest-moves")
    job = solves.ask("line", solve_question, project, asked)
    top, caveats = st.container(horizontal=True, vertical_alignment="center"), st.container(gap="xsmall")
    left, right = (
        column.container(gap="xsmall") for column in st.container(key="differences").columns(2, gap="medium")
    )
    right_head, right_chart = right.container(horizontal=True, vertical_alignment="center"), right.container()
    with right:
        best = solves.latest(job, "line")
    line = with_routes_kept(asked, best, now.line.routes) if best and best.stations else None
    with top:
        parts.show_headline(plain(gain_sentence(project.graph, now.result, line or best)))
        parts.upright_toggle()
    with caveats:
        parts.show_caveats(project, question, line, now)
    with left:
        _show_current(project, question, now, line)
    if line:
        with right_head:
            st.markdown(status_line(line, project.graph.unit, project), width="stretch")
            parts.adjust_button(line.line, "best")
            parts.make_today_button(line.line)
        with right_chart:
            parts.show_gantt(project, asked, line, "best", [now.result], room_of="today")
            st.markdown(plain(preference_text(line)))
        parts.show_moves(project, now.line, line.line)
    elif best:
        with right_chart:
            show_no_line(project, best)
    return asked, line


def _show_current(project: Project, question: Question, now: Today, best: Result | None) -> None:
    with st.container(horizontal=True, vertical_alignment="center"):
        st.markdown("**Today**", width="stretch")
        _routes_menu(project, now)
        parts.adjust_button(now.line, "today")
    if now.result.stations:
        parts.show_gantt(project, question, now.result, "today", [best] if best else [])
    faults = [f"- {plain(sentence(each.message))}" for each in now.result.violations]
    if faults:
        st.markdown("\n".join(faults[:_MOST_LISTED]))
    if rest := faults[_MOST_LISTED:]:
        st.expander(f"{len(rest):,} more").markdown("\n".join(rest))


def _routes_menu(project: Project, now: Today) -> None:
    """The stations do not always tell which route is used today."""
    choices = [each for each in project.graph.subassemblies if len(each.routes) > 1]
    if not choices:
        return
    with st.popover("Today's routes", type="tertiary"):
        for place, (name, routes) in enumerate(choices):
            route = None if name in now.guessed_routes else now.line.routes[name]
            st.selectbox(
                plain(name),
                routes,
                None if route is None else routes.index(route),
                placeholder=f"Guessed: {now.line.routes[name]}",
                **synced(f"current_route_{place}", route, partial(_set_route, name)),
            )


def _set_route(subassembly: str, route: str | None) -> None:
    project = session.project()
    others = {name: each for name, each in project.current_routes.items() if name != subassembly}
    session.edit(replace(project, current_routes=others | ({subassembly: route} if route else {})))
