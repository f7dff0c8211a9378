"""A copy of the open project in the browser, which outlives a reload and a restart of the server."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import streamlit as st

from asalbp.errors import InputError
from asalbp.files.formats import project_file
from asalbp.project import Project
from asalbp.ui.shared.component import mount
from asalbp.ui.shared.text import plain

SCRIPT = Path(__file__).with_suffix(".js")
KEY = "browser_copy"
NOTICES = {
    "other-tab": "This app is also being used in another tab. Each tab keeps its own copy: "
    "find the other under **Open** in the Editor.",
    "not-kept": "The browser cannot keep a copy of this project. Save it as a file in the Editor.",
}


@dataclass
class _Copy:
    """`answered` is whether the browser has said what it holds. Until then nothing is written over it."""

    answered: bool = False
    project: Project | None = None
    text: str = ""
    notice: str = ""


def has_answered() -> bool:
    return _copy().answered


def keep(project: Project, token: str, openings: int, on_found: Callable[[Project], None]) -> None:
    copy = _copy()

    def answer() -> None:
        found = st.session_state[KEY].get("found")
        if copy.answered or not isinstance(found, dict) or found.get("token") != token:
            return
        copy.answered = True
        try:
            if found.get("text"):
                on_found(project_file.loads(str(found["text"])))
        except InputError as error:
            copy.notice = f"The copy in this browser could not be opened: {plain(str(error))}"

    def notify() -> None:
        copy.notice = NOTICES.get(str(st.session_state[KEY].get("notice")), "")

    _send(KEY, project, token, openings, on_found_change=answer, on_notice_change=notify)
    if copy.notice:
        st.toast(copy.notice, icon=":material/warning:", duration="long")
        copy.notice = ""


def keep_again(project: Project, token: str, openings: int) -> None:
    if has_answered() and project is not _copy().project:
        _send(f"{KEY}_again", project, token, openings)


def _copy() -> _Copy:
    return st.session_state.setdefault("browser_copy_state", _Copy())


def _send(key: str, project: Project, token: str, openings: int, **callbacks: Any) -> None:
    copy = _copy()
    if project is not copy.project:
        copy.project, copy.text = project, project_file.dumps(project)
    data = {
        "token": token,
        "answered": copy.answered,
        "leads": key == KEY,
        "openings": openings,
        "title": project.title,
        "tasks": len(project.graph.tasks),
        "text": copy.text,
    }
    mount(SCRIPT, key=key, data=data, **callbacks)
