"""The open doubts about the product, as one line beside a result."""

from collections.abc import Callable, Collection
from contextlib import suppress
from functools import partial

import streamlit as st

from asalbp.domain.restrictions import Restriction
from asalbp.errors import InputError
from asalbp.project import Project
from asalbp.project.doubts import Doubt, dismiss, mend, open_doubts
from asalbp.ui.shared import navigation, session
from asalbp.ui.shared.text import plain

TO_SHOW = "doubt_to_show"
MOST_LISTED = 20
_STYLE = """<style>
.st-key-doubts {
  padding: 0.25rem 0.75rem; border-left: 3px solid #e0a012; border-radius: 0.5rem; background: #e0a01222;
  p { font-size: 0.875rem; }
  button { min-height: 1.75rem; padding-block: 0; }
}
</style>"""


def show_doubts(project: Project, explained: Collection[Restriction] = ()) -> None:
    """Call it once on a page. A conflict that the page has `explained` already is not told twice."""
    doubts = [doubt for doubt in open_doubts(project) if not explained or set(doubt.restrictions) != set(explained)]
    if not doubts:
        return
    st.html(_STYLE)
    with st.container(horizontal=True, vertical_alignment="center", key="doubts"):
        _show_doubt(doubts[0])
        if len(doubts) > 1:
            with st.popover(f"{len(doubts) - 1:,} more", type="tertiary"):
                for doubt in doubts[1 : 1 + MOST_LISTED]:
                    with st.container(horizontal=True, vertical_alignment="center"):
                        _show_doubt(doubt)


def _show_doubt(doubt: Doubt) -> None:
    st.markdown(plain(doubt.message), width="stretch")
    if len(doubt.mends) == 1:  # A choice among several is made in the Editor, with the tasks in sight.
        label = doubt.mends[0].label
        st.button(plain(label), f"mend {doubt.key}", on_click=_edit, args=(partial(mend, key=doubt.key, label=label),))
    if st.button("Show in the Editor", f"show {doubt.key}", type="tertiary"):
        st.session_state[TO_SHOW] = doubt.key
        st.switch_page(navigation.EDITOR)
    meant = partial(dismiss, key=doubt.key)
    st.button("It is meant", f"dismiss {doubt.key}", type="tertiary", on_click=_edit, args=(meant,))


def _edit(edit: Callable[[Project], Project]) -> None:
    with suppress(InputError):  # A second click finds it mended.
        session.edit(edit(session.project()))
