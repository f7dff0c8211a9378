"""What can be gained by moving at most so many tasks: the chart, and the line of the point that is chosen."""

from dataclasses import replace

import streamlit as st

from asalbp.analysis.today import today, with_routes_kept
from asalbp.domain.question import Question
from asalbp.domain.result import Result
from asalbp.project import Project
from asalbp.solving.moves import Gain, gain_by_moves
from asalbp.ui.rebalance import parts
from asalbp.ui.rebalance.entry import TODAY_VIEW
from asalbp.ui.shared import solves
from asalbp.ui.shared.charts import show_chart
from asalbp.ui.shared.synced import synced
from asalbp.ui.shared.text import plain
from asalbp.views.gains import gain_chart, gain_steps, gain_text, next_gain_text
from asalbp.views.today import change_text

_MOST_MOVES = "most_moves"


def show_gains(project: Project, question: Question) -> tuple[Question, Result | None]:
    """Gives the chosen line, for the page's menus."""
    now, asked, unit = (
        today(question, project.current_routes),
        replace(question, prefer="fewest-moves"),
        project.graph.unit,
    )
    job = solves.ask("line", gain_by_moves, project, asked, engine="search")
    top, caveats = st.container(horizontal=True, vertical_alignment="center"), st.container(gap="xsmall")
    columns = st.container(key="question_and_line").columns([5, 7], gap="medium")
    left, right = (column.container(gap="xsmall") for column in columns)
    chart_area = left.container(gap="xsmall")
    with left:
        gains: list[Gain] = solves.latest(job, "gains") or []
    chosen = _chosen(gains) if gains else None
    with caveats:
        parts.show_caveats(project, question, chosen and chosen.result, now)
    if chosen is None:
        if job.state == "done":
            top.info(f"No line was found that meets all that is asked. **{TODAY_VIEW}** tells why.")
        return asked, None
    chosen = chosen._replace(result=with_routes_kept(asked, chosen.result, now.line.routes))
    with top:
        parts.show_headline(plain(gain_text(chosen, unit)))
        parts.upright_toggle()
    with chart_area:
        _show_choice(gains, chosen)
        figure, alt = gain_chart(gains, chosen, now.result, unit), "The best line for each number of tasks moved"
        show_chart(figure, "gains", f"{project.title} gain by moves", alt=alt, on_click=_choose)
        st.markdown(plain(next_gain_text(gains, chosen, unit)))
    line = chosen.result.line
    with right:
        with st.container(horizontal=True, vertical_alignment="center"):
            st.markdown(f"**This line**, {change_text(project.graph, now.line, line)}", width="stretch")
            parts.adjust_button(line, "gain")
            parts.make_today_button(line)
        parts.show_gantt(project, asked, chosen.result, "chosen")
    parts.show_moves(project, now.line, line)
    return asked, chosen.result


def _chosen(gains: list[Gain]) -> Gain:
    """The nearest to what was asked for; at first, the fewest moves that gain anything."""
    steps = gain_steps(gains)
    first = steps[1] if len(steps) > 1 and not steps[0].most_moves else steps[0]
    wanted = st.session_state.get(_MOST_MOVES, first.most_moves)
    return min(gains, key=lambda gain: abs(gain.most_moves - wanted))


def _choose(moves: int) -> None:
    st.session_state[_MOST_MOVES] = moves


def _show_choice(gains: list[Gain], chosen: Gain) -> None:
    with st.container(horizontal=True, vertical_alignment="center", wrap=False):
        st.caption("Click a point, or give the most tasks to move", width="stretch")
        st.number_input(
            "Most tasks to move",
            0,
            value=chosen.most_moves,
            width=130,
            label_visibility="collapsed",
            **synced("most_moves_field", chosen.most_moves, _choose),
        )
