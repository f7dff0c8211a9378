"""The line by hand: its status, the board, and "Balance the rest"."""

from dataclasses import replace

import streamlit as st

from asalbp.analysis.by_hand import hand_result
from asalbp.analysis.today import Today, today
from asalbp.domain.question import Question
from asalbp.domain.result import Result
from asalbp.project import Project
from asalbp.project.hand_line import fitted, rearranged, rest_question, with_pins
from asalbp.solving.solve import solve_question
from asalbp.ui.rebalance import entry, parts
from asalbp.ui.rebalance.board.widget import inbox, show_board
from asalbp.ui.shared import jobs, session, solves
from asalbp.ui.shared.answer import status_line
from asalbp.ui.shared.text import plain
from asalbp.views.by_hand import fitting_text, rest_text
from asalbp.views.today import distance_text
from asalbp.views.wording import status_sentence

_REST_JOB = "rest_job"


def show_by_hand(project: Project, question: Question) -> tuple[Question, Result | None]:
    """Gives the line by hand, with its pins in the question, for the page's menus."""
    now = today(question, project.current_routes) if project.graph.current_stations else None
    unpreferred = replace(question, prefer=None)
    job = solves.ask("line", solve_question, project, unpreferred)
    # These keep their places whatever they hold, or the board would be mounted anew and lose the focus.
    top, notices = st.container(horizontal=True, vertical_alignment="center"), st.container(gap="xsmall")
    board, below = st.container(), st.container(gap="xsmall")
    with below:
        best = solves.latest(job, "line")
    with notices.container():
        _balance_the_rest(project, question)
    history, receipt = inbox().answer()
    if (saved := history.present.hand_line) is None:
        with top:
            parts.show_headline("Arrange a line by hand")
        with board.container(horizontal=True):
            _start_buttons(now, best)
        return question, None
    hand = fitted(question, saved)
    result = hand_result(unpreferred, hand, best)
    with top:
        moved = f" &ensp; :gray[:small[{distance_text(project.graph, now.line, hand.line)}]]" if now else ""
        parts.show_headline(status_line(result, project.graph.unit, project) + moved)
        with st.popover("Start again", type="tertiary", icon=":material/restart_alt:"):
            _start_buttons(now, best)
            st.button("Discard the line by hand", type="tertiary", icon=":material/delete:", on_click=entry.discard)
        parts.make_today_button(hand.line)
        upright = parts.upright_toggle()
    with notices:
        parts.show_caveats(project, question, result)
        if text := fitting_text(project.graph, saved.line, hand.line):
            st.caption(plain(text))
    with board:
        show_board(question, hand, result, history, receipt, upright)
    if now:
        with below:
            parts.show_moves(project, now.line, hand.line)
    return with_pins(unpreferred, hand), result if result.stations else None


def _start_buttons(now: Today | None, best: Result | None) -> None:
    lines = {"From today's line": now.result} if now else {}
    for label, result in (lines | {"From the best line": best}).items():
        line = result.line if result and result.stations else None
        st.button(label, disabled=line is None, on_click=entry.start_by_hand, args=(line,))


def _balance_the_rest(project: Project, question: Question) -> None:
    """Follow the solve that the board asked for. When it ends or is stopped, its line becomes the one by hand."""
    asked, hand = inbox().rest, project.hand_line and fitted(question, project.hand_line)
    if asked is None or hand is None or asked != rest_question(question, hand):
        inbox().rest = None
        if job := st.session_state.pop(_REST_JOB, None):
            job.discard()
        return
    job = st.session_state[_REST_JOB] = solves.ask("rest", solve_question, project, asked)
    if not job.wait(jobs.QUICK_SECONDS - job.age) or job.latest is None or job.state == "failed":
        solves.latest(job, "rest")
    elif not job.latest.has_line:
        st.warning(f"{plain(status_sentence(job.latest, project.graph.unit))}.", icon=":material/block:")
    else:
        found, mine = job.latest, hand_result(question, hand, None)
        # A solve that was cut short may end behind the line that it started from.
        is_better = bool(mine.violations) or found.objective <= mine.objective
        with session.workspace().lock:
            if inbox().rest is not asked:
                return
            inbox().rest = None
            if is_better:
                session.edit(replace(session.project(), hand_line=rearranged(hand, found.line)))
        st.toast(plain(rest_text(asked, found) if is_better else "No better line was found in the time given."))
