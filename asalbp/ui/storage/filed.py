"""Whether a project has changes that are in no file."""

import copy
from collections import deque
from dataclasses import replace
from typing import Literal

from asalbp.project import Project, Settings

# An untouched sample, a project as it is in a file, or work that is in no file.
SaveState = Literal["sample", "filed", "changed"]

_MARKS_KEPT = 12  # Undo can lead back to any of them.


class Filed:
    """The projects that were last opened or saved. The cycle time and the stations asked for are no change."""

    def __init__(self) -> None:
        self._marks: deque[tuple[Project, SaveState]] = deque(maxlen=_MARKS_KEPT)

    def mark(self, project: Project, state: SaveState) -> None:
        if state != "changed":
            # A copy of a graph leaves its cached views behind.
            self._marks.appendleft((replace(_without_slider(project), graph=copy.copy(project.graph)), state))

    def state(self, project: Project) -> SaveState:
        work = _without_slider(project)
        return next((state for marked, state in tuple(self._marks) if marked == work), "changed")


def _without_slider(project: Project) -> Project:
    return replace(
        project, settings=replace(project.settings, problem=Settings.problem, cycle_time=None, stations=None)
    )
