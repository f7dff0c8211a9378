"""A copy of the open project in the browser. It outlives a reload and a restart of the server, and Save writes it."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import msgspec
import streamlit as st

from asalbp.errors import InputError
from asalbp.files.formats import project_file
from asalbp.project import Project
from asalbp.ui.shared import session
from asalbp.ui.shared.charts import file_stem
from asalbp.ui.shared.component import mount
from asalbp.ui.shared.text import plain
from asalbp.ui.storage.filed import SaveState

SCRIPT = Path(__file__).with_suffix(".js")
STYLES = SCRIPT.with_name("save_button.css").read_text(encoding="utf-8")
KEY = "browser_copy"
NOTICES = {
    "other-tab": "This app is also being used in another tab. Each tab keeps its own copy: find the other on Start.",
    "not-kept": "The browser has no room for a copy of this project. Save it as a file.",
}


class StoredCopy(msgspec.Struct):
    """What the browser holds. A copy from before there was a `state` may be anyone's only one."""

    text: str = ""
    state: SaveState = "changed"
    token: str = ""


@dataclass
class _Keeper:
    """`answered` is whether the browser has said what it holds. Until then nothing is written over it."""

    answered: bool = False
    encoder: project_file.Encoder = field(default_factory=project_file.Encoder)
    latest: tuple[int, Project | None, str] = (0, None, "")  # its revision, the project and its text
    saves: int = 0  # the last press of Save that was answered
    notice: str = ""


def has_answered() -> bool:
    return _keeper().answered


def keep_in_browser() -> None:
    """Call before the page: brings the browser's copy back in a new session, and keeps that copy up to date."""
    keeper = _keeper()
    _answer_save()
    _send(KEY, on_found_change=_take_found, on_notice_change=_take_notice, on_save_change=lambda: None)
    if keeper.notice:
        st.toast(keeper.notice, icon=":material/warning:", duration="long")
        keeper.notice = ""


def keep_changes_in_browser() -> None:
    """Call after the page: copies to the browser what the page changed while it ran."""
    if has_answered() and session.project() is not _keeper().latest[1]:
        _send(f"{KEY}_again")


def _keeper() -> _Keeper:
    return st.session_state.setdefault("browser_copy_state", _Keeper())


def _take_found() -> None:
    keeper = _keeper()
    try:
        found = msgspec.convert(st.session_state[KEY].get("found"), StoredCopy)
    except msgspec.ValidationError:
        return
    if keeper.answered or found.token != session.workspace().token:
        return
    keeper.answered = True
    try:
        if found.text:
            session.restore(project_file.loads(found.text), found.state)
    except InputError as error:
        keeper.notice = f"The copy in this browser could not be opened: {plain(str(error))}"


def _take_notice() -> None:
    _keeper().notice = NOTICES.get(str(st.session_state[KEY].get("notice")), "")


def _answer_save() -> None:
    """Not in a callback, which could come before that of a field whose text was sent with the press."""
    keeper, workspace = _keeper(), session.workspace()
    match st.session_state.get(KEY, {}).get("save"):
        case {"token": workspace.token, "number": int(number)} if number != keeper.saves:
            keeper.saves = number
            workspace.filed.mark(session.project(), "filed")


def _send(key: str, **callbacks: Any) -> None:
    keeper, workspace = _keeper(), session.workspace()
    history = workspace.history
    project, (revision, last, text) = history.present, keeper.latest
    if project is not last:
        revision, text = revision + 1, keeper.encoder.dumps(project)
        keeper.latest = revision, project, text
    data = {
        "token": workspace.token,
        "answered": keeper.answered,
        "leads": key == KEY,
        "openings": history.openings,
        "revision": revision,
        "saves": keeper.saves,
        "fileName": f"{file_stem(project.title)}.json",
        "isEmpty": project.is_empty,
        "copy": {
            "title": project.title,
            "tasks": len(project.graph.tasks),
            "text": text,
            "state": workspace.filed.state(project),
        },
    }
    mount(SCRIPT, key=key, data=data, css=STYLES, **callbacks)
