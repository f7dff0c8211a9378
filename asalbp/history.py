"""Undo and redo, as an immutable value."""

import copy
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from asalbp.project import Project

STEPS = 100


class Step(NamedTuple):
    """A project to go back to. Only opening a project is `whole`: undoing an edit keeps settings and scenarios."""

    project: Project
    whole: bool


@dataclass(frozen=True)
class History:
    present: Project = field(default_factory=Project)
    past: tuple[Step, ...] = ()
    future: tuple[Step, ...] = ()

    def record(self, project: Project, *, whole: bool = False) -> "History":
        if project == self.present:
            return self
        return History(project, (*self.past, self._step(whole))[-STEPS:])

    def undo(self) -> "History":
        if not self.past:
            return self
        step = self.past[-1]
        return History(self._arrive(step), self.past[:-1], (*self.future, self._step(step.whole)))

    def redo(self) -> "History":
        if not self.future:
            return self
        step = self.future[-1]
        return History(self._arrive(step), (*self.past, self._step(step.whole)), self.future[:-1])

    def _step(self, whole: bool) -> Step:
        # A copy of a graph leaves its cached views behind, which are most of its memory.
        return Step(replace(self.present, graph=copy.copy(self.present.graph)), whole)

    def _arrive(self, step: Step) -> Project:
        if step.whole:
            return step.project
        return replace(step.project, settings=self.present.settings, scenarios=self.present.scenarios)
