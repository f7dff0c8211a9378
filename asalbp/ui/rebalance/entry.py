"""What the buttons do that lead from a line to Rebalance."""

from dataclasses import replace

import streamlit as st

from asalbp.domain.line import Line
from asalbp.project.hand_line import with_hand_line, with_today
from asalbp.ui.shared import navigation, session

VIEW = "rebalance_view"
TODAY_VIEW, GAIN_VIEW, HAND_VIEW = "Today and the best", "Gain by moves", "By hand"


def make_today(line: Line) -> None:
    """For `on_click` of "Make this today's line"."""
    session.edit(with_today(session.project(), line))
    st.toast(
        "This is now today's line. Rebalance compares other lines with it. Undo is in the Editor.",
        icon=":material/today:",
    )


def start_by_hand(line: Line) -> None:
    session.edit(with_hand_line(session.project(), line))
    st.session_state[VIEW] = HAND_VIEW


def discard() -> None:
    session.edit(replace(session.project(), hand_line=None))
    st.toast("Discarded. Undo in the Editor brings it back.", icon=":material/delete:")


def adjust_by_hand(line: Line) -> None:
    """Call when "Adjust by hand" has been pressed, and not as its callback: it goes to Rebalance."""
    start_by_hand(line)
    st.switch_page(navigation.REBALANCE)
