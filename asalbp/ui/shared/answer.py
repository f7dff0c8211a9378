"""What every page says beside a result: its status, what narrowed its question, and why to be careful with it."""

import streamlit as st

from asalbp.domain.question import Question
from asalbp.domain.result import Result
from asalbp.project import Project
from asalbp.ui.shared.doubts import show_doubts
from asalbp.ui.shared.text import plain
from asalbp.views.cautions import cautions, missed_demand
from asalbp.views.wording import narrowing_text, sentence, status_sentence

_SIGNS = {
    "optimal": ":green[:material/verified:]",
    "feasible": ":orange[:material/pending:]",
    "unknown": ":orange[:material/hourglass_disabled:]",
    "infeasible": ":red[:material/block:]",
    "invalid": ":red[:material/error:]",
}
_CAUTION = ":orange[:material/warning:]"


def status_line(result: Result, unit: str, project: Project | None = None) -> str:
    """Markdown: the status in words, after a sign. With the project, the sign is not green over any caution."""
    is_doubtful = result.status == "optimal" and (cautions(project, result) if project else result.warnings)
    return f"{_CAUTION if is_doubtful else _SIGNS[result.status]} {plain(status_sentence(result, unit))}"


def show_narrowing(question: Question) -> None:
    if text := narrowing_text(question):
        st.caption(plain(text))


def show_cautions(project: Project, result: Result | None = None) -> None:
    """Call it once on a page."""
    show_doubts(project, result.conflict if result else ())
    if result is None:
        return
    for text in filter(None, [*map(sentence, result.warnings), missed_demand(project, result)]):
        st.markdown(f":small[{_CAUTION} {plain(text)}]")
