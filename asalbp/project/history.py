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
    """`openings` counts how often one project has taken the place of another. `depth` counts the steps to here."""

    present: Project = field(default_factory=Project)
    past: tuple[Step, ...] = ()
    future: tuple[Step, ...] = ()
    openings: int = 0
    depth: int = 0

    def record(self, project: Project, *, whole: bool = False) -> "History":
        if project == self.present:
            return self
        return History(project, (*self.past, self._step(whole))[-STEPS:], (), self.openings + whole, self.depth + 1)

    def undo(self) -> "History":
        if not self.past:
            return self
        step = self.past[-1]
        return self._go(step, self.past[:-1], (*self.future, self._step(step.whole)))

    def redo(self) -> "History":
        if not self.future:
            return self
        step = self.future[-1]
        return self._go(step, (*self.past, self._step(step.whole)), self.future[:-1])

    def _step(self, whole: bool) -> Step:
        # A copy of a graph leaves its cached views behind, which are most of its memory.
        return Step(replace(self.present, graph=copy.copy(self.present.graph)), whole)

    def _go(self, step: Step, past: tuple[Step, ...], future: tuple[Step, ...]) -> "History":
        kept = step.project if step.whole else self.present
        project = replace(step.project, settings=kept.settings, scenarios=kept.scenarios)
        return History(project, past, future, self.openings + step.whole, self.depth + len(past) - len(self.past))
