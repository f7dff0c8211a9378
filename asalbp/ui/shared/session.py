"""The visitor's open project, shared by all pages, with its undo history."""

import secrets
import threading
from dataclasses import dataclass, field, replace
from typing import Any

import streamlit as st

from asalbp.domain.sgraph import SGraph
from asalbp.project import Project, Scenario
from asalbp.project.history import History
from asalbp.project.layout.tidy import laid_out
from asalbp.ui.storage import browser_copy


@dataclass
class Workspace:
    """One visitor's open project and its history. `token` tells this session from the one before a server restart.

    `lock` is for quick edits: Streamlit starts the next run while the one that it cut short may still be running.
    """

    history: History = field(default_factory=History)
    token: str = field(default_factory=lambda: secrets.token_hex(8))
    lock: threading.Lock = field(default_factory=threading.Lock)

    @property
    def openings(self) -> int:
        return self.history.openings


def workspace() -> Workspace:
    if "workspace" not in st.session_state:
        st.session_state["workspace"] = Workspace()
    return st.session_state["workspace"]


def project() -> Project:
    return workspace().history.present


def graph() -> SGraph:
    return project().graph


def open_project(opened: Project) -> None:
    """Put another project in place of the open one, tidied if it has no positions. This can be undone."""
    state = workspace()
    state.history = state.history.record(laid_out(opened), whole=True)


def edit(edited: Project) -> None:
    """Make an edit of the open project its next undo step."""
    state = workspace()
    state.history = state.history.record(edited)


def update_settings(**changes: Any) -> None:
    settings = replace(project().settings, **changes)
    if settings != project().settings:
        _amend(settings=settings)


def set_scenarios(scenarios: tuple[Scenario, ...]) -> None:
    _amend(scenarios=tuple(scenarios))


def set_unit(unit: str) -> None:
    if unit != graph().unit:
        edit(replace(project(), graph=replace(graph(), unit=unit)))


def keep_in_browser() -> None:
    """Call before the page: brings the browser's copy back in a new session, and keeps that copy up to date."""
    state = workspace()
    browser_copy.keep(project(), state.token, state.openings, on_found=_restore)


def keep_changes_in_browser() -> None:
    """Call after the page: copies to the browser what the page changed while it ran."""
    state = workspace()
    browser_copy.keep_again(project(), state.token, state.openings)


def _restore(found: Project) -> None:
    state = workspace()
    if not state.history.past:
        state.history = History(laid_out(found))


def _amend(**changes: Any) -> None:
    state = workspace()
    state.history = replace(state.history, present=replace(state.history.present, **changes))
