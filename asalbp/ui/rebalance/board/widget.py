"""The board as a Streamlit component."""

from pathlib import Path
from typing import Any

import msgspec
import streamlit as st

from asalbp.domain.question import Question
from asalbp.domain.result import Result
from asalbp.project import HandLine
from asalbp.project.history import History
from asalbp.ui.rebalance.board.facts import arrangement_of, facts_of
from asalbp.ui.rebalance.board.gestures import BoardInbox, can_redo, can_undo
from asalbp.ui.shared.component import mount

SCRIPT = Path(__file__).with_name("mount.js")
STYLES = SCRIPT.with_name("board.css").read_text(encoding="utf-8")
KEY = "board"
_MOST_LISTED = 100


def inbox() -> BoardInbox:
    return st.session_state.setdefault("board_inbox", BoardInbox())


def take_gestures() -> None:
    """Call it before anything is drawn from the project."""
    inbox().take_from(KEY)


def show_board(
    question: Question, hand: HandLine, result: Result, history: History, receipt: dict[str, Any], upright: bool
) -> None:
    """`history` and `receipt` are the inbox's answer, and `hand` is that history's line."""
    data = receipt | {
        "facts": msgspec.json.encode(facts_of(question, hand.line.routes)).decode(),
        "line": arrangement_of(question.graph, hand),
        "violations": [each._asdict() for each in result.violations[:_MOST_LISTED]],
        "violationCount": len(result.violations),
        "canUndo": can_undo(history),
        "canRedo": can_redo(history),
        "upright": upright,
    }
    mount(SCRIPT, key=KEY, data=data, css=STYLES, on_delivery_change=take_gestures)
