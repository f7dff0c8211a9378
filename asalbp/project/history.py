"""Undo and redo, as an immutable value."""

import copy
from dataclasses import dataclass, field, fields, replace
from typing import Any, NamedTuple, TypeVar

from asalbp.project import Project, Settings
from asalbp.project.edits.renames import follow

STEPS = 100
_BLANK = Project()

Record = TypeVar("Record", Project, Settings)


class Step(NamedTuple):
    """A project to go back to, and the `outcome` that took its place, less its graph and positions.

    Only opening a project is `whole`. Undoing an edit keeps what has been set since outside the history, such as the
    cycle time and the scenarios.
    """

    project: Project
    outcome: Project
    whole: bool


@dataclass(frozen=True)
class History:
    """`openings` counts how often one project has taken the place of another. `depth` counts the steps to here."""

    present: Project = field(default_factory=Project)
    past: tuple[Step, ...] = ()
    future: tuple[Step, ...] = ()
    openings: int = 0
    depth: int = 0

    def record(self, project: Project, *, whole: bool = False) -> "History":
        if project == self.present:
            return self
        past = (*self.past, self._step(project, whole))[-STEPS:]
        return History(project, past, (), self.openings + whole, self.depth + 1)

    def amend(self, project: Project) -> "History":
        """A consequence of the last step, which is undone with it."""
        last = [
            step._replace(outcome=replace(step.outcome, faulty_rows=project.faulty_rows)) for step in self.past[-1:]
        ]
        return replace(self, present=project, past=(*self.past[:-1], *last))

    def undo(self) -> "History":
        if not self.past:
            return self
        project, back = self._take(self.past[-1])
        return History(project, self.past[:-1], (*self.future, back), self.openings + back.whole, self.depth - 1)

    def redo(self) -> "History":
        if not self.future:
            return self
        project, back = self._take(self.future[-1])
        return History(project, (*self.past, back), self.future[:-1], self.openings + back.whole, self.depth + 1)

    def _step(self, outcome: Project, whole: bool) -> Step:
        # A copy of a graph leaves its cached views behind, which are most of its memory.
        project = replace(self.present, graph=copy.copy(self.present.graph))
        return Step(project, _drawn_as(outcome, _BLANK), whole)

    def _take(self, step: Step) -> tuple[Project, Step]:
        """The project that a step leads to, and the step back from there."""
        project = step.project
        if not step.whole:
            present = _drawn_as(self.present, project)
            project = _restored(project, _drawn_as(step.outcome, project), present, follow(self.present, present))
        return project, self._step(project, step.whole)


def _drawn_as(project: Project, other: Project) -> Project:
    return replace(project, graph=other.graph, positions=other.positions)


def _restored(old: Record, outcome: Record, present: Record, followed: Record) -> Record:
    """Each field goes back if it is still as the step left it. One that was set since only follows the renames."""
    kept: dict[str, Any] = {}
    for name in (each.name for each in fields(old)):
        was, left, now, renamed = (getattr(record, name) for record in (old, outcome, present, followed))
        if now is not left and now != left:
            kept[name] = _restored(was, left, now, renamed) if isinstance(was, Settings) else renamed
    return replace(old, **kept)
