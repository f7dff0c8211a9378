"""The pages of the app, and the way into them."""

import streamlit as st

from asalbp.ui.shared import frame, session

START, EDITOR, BALANCE = "pages/start.py", "pages/editor.py", "pages/balance.py"
REBALANCE, COMPARE, MODELS = "pages/rebalance.py", "pages/compare.py", "pages/models.py"

_PAGES = (
    (START, "Start", ":material/home:"),
    (EDITOR, "Editor", ":material/account_tree:"),
    (BALANCE, "Balance", ":material/view_timeline:"),
    (REBALANCE, "Rebalance", ":material/move_down:"),
    (COMPARE, "Compare", ":material/compare_arrows:"),
    (MODELS, "Models", ":material/function:"),
)
_DECLARED = "navigation_declared"
_OPENINGS_ON_START = "openings_on_start"


def current_page() -> st.Page:
    """Draw the navigation bar, and give the page that the visitor asked for."""
    st.session_state[_DECLARED] = True
    project = session.project()
    # Hidden, and not left out: after a reload its address is asked for before the project is back.
    hidden = "" if project.hand_line or project.graph.current_stations else REBALANCE
    pages = [
        st.Page(
            script,
            title=title,
            icon=icon,
            default=script == START,
            visibility="hidden" if script == hidden else "visible",
        )
        for script, title, icon in _PAGES
    ]
    page = st.navigation(pages, position="top")
    if page.url_path:  # any but Start
        st.session_state.pop(_OPENINGS_ON_START, None)
    return page


def enter_through_app() -> None:
    """Every page's first call.

    Until a server has seen `st.navigation`, Streamlit runs a linked script of pages/ by itself, without app.py.
    Declaring the pages ends that, and the rerun reaches the same page through app.py.
    """
    if _DECLARED not in st.session_state:
        frame.set_up()
        current_page()
        st.rerun()


def leave_start_once_opened() -> None:
    """Go on if a product has been opened since the visitor came to Start: to Balance, or with no tasks to the Editor.

    It holds until they arrive: a switch that is asked for once is lost if the browser asks for a rerun just then.
    """
    openings = session.workspace().openings
    if st.session_state.setdefault(_OPENINGS_ON_START, openings) != openings:
        st.switch_page(BALANCE if session.graph().nodes else EDITOR)
