"""The visitor's open project, shared by all pages, with its undo history."""

import secrets
import threading
from dataclasses import dataclass, field, replace
from typing import Any

import streamlit as st

from asalbp.analysis import units
from asalbp.domain.sgraph import SGraph
from asalbp.project import Project, Scenario
from asalbp.project.history import History
from asalbp.project.layout.tidy import laid_out
from asalbp.ui.storage.filed import Filed, SaveState


@dataclass
class Workspace:
    """One visitor's open project and its history. `token` tells this session from the one before a server restart.

    `lock` is for quick edits: Streamlit starts the next run while the one that it cut short may still be running.
    """

    history: History = field(default_factory=History)
    token: str = field(default_factory=lambda: secrets.token_hex(8))
    lock: threading.Lock = field(default_factory=threading.Lock)
    filed: Filed = field(default_factory=Filed)
    asked_unit: str = ""  # chosen, but not yet known to be a conversion or a new label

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


def open_project(opened: Project, origin: SaveState = "filed") -> None:
    """Put another project in place of the open one, tidied if it has no positions. This can be undone."""
    state, opened = workspace(), laid_out(opened)
    state.filed.mark(opened, origin)
    state.history = state.history.record(opened, whole=True)


def restore(found: Project, origin: SaveState) -> None:
    """Start from the browser's copy, unless the visitor has been quicker."""
    state = workspace()
    if not state.history.past:
        state.history = History(laid_out(found))
        state.filed.mark(state.history.present, origin)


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
    """Between two units of time, nothing changes until the user has said whether to convert."""
    if graph().nodes and units.can_convert(graph().unit, unit):
        workspace().asked_unit = unit
    elif unit != graph().unit:
        edit(units.relabelled(project(), unit))


def _amend(**changes: Any) -> None:
    state = workspace()
    state.history = replace(state.history, present=replace(state.history.present, **changes))
