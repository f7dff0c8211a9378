"""Turns the canvas's gestures into steps of the history."""

from collections import deque
from dataclasses import replace

import msgspec

from asalbp.domain.sgraph import PAIR_FIELDS, Arc, NodeKey
from asalbp.errors import InputError
from asalbp.project import Project
from asalbp.project.edits import clipboard, order
from asalbp.project.edits.parts import rebuilt
from asalbp.project.history import History
from asalbp.ui.editor.canvas.gestures import Connect, Copy, Delete, Gesture, MoveInto, Redo, Undo, edited
from asalbp.ui.editor.canvas.refs import to_part, to_selection
from asalbp.ui.shared.component.inbox import Inbox
from asalbp.views.wording import counted

_CUTS_KEPT = 20
_LINE_NAMES = {"arcs": "arc", "together": "restriction", "apart": "restriction"}


class CanvasInbox(Inbox):
    """`notes` are said of gestures that were carried out, while remarks are refusals."""

    def __init__(self) -> None:
        super().__init__()
        self.copied = Project()
        self.notes: deque[tuple[str, int, str]] = deque(maxlen=self.remarks.maxlen)
        self._cuts: deque[tuple[int, Arc]] = deque(maxlen=_CUTS_KEPT)  # each with the opening that it belongs to

    def apply(self, report: object, history: History) -> History:
        gesture, project = msgspec.convert(report, Gesture), history.present
        match gesture:
            case Undo():
                return history.undo()
            case Redo():
                return history.redo()
            case Copy():
                self.copied = clipboard.copy(project, to_selection(gesture.refs))
                return history
        history = history.record(edited(project, gesture, self.copied))
        match gesture:
            case MoveInto():
                self._note_lost_lines(project, history.present)
            case Delete():
                self._cuts.extend((history.openings, arc) for arc in to_selection(gesture.refs).arcs)
            case Connect():
                return self._finish_reversal(project, history, gesture)
        return history

    def _note(self, text: str) -> None:
        self.notes.append((self.client, self.acknowledged, text))

    def _note_lost_lines(self, before: Project, after: Project) -> None:
        lost = dict.fromkeys(_LINE_NAMES.values(), 0)
        for name in PAIR_FIELDS:
            lost[_LINE_NAMES[name]] += len(getattr(before.graph, name)) - len(getattr(after.graph, name))
        if counts := [counted(count, noun) for noun, count in lost.items() if count > 0]:
            self._note(f"removed {' and '.join(counts)} that would have joined two routes")

    def _finish_reversal(self, before: Project, history: History, gesture: Connect) -> History:
        """An arc that is drawn against one just deleted reverses it. That is a step of its own, to be undone alone."""
        second, first = to_part(gesture.source), to_part(gesture.target)
        if not isinstance(first, NodeKey) or not isinstance(second, NodeKey):
            return history
        if (history.openings, (first, second)) not in self._cuts:
            return history
        self._cuts.remove((history.openings, (first, second)))
        try:
            swapped = order.swap(rebuilt(before, arcs=[*before.graph.arcs, (first, second)]), first, second)
        except InputError:  # Other arcs have been turned round by hand already.
            return history
        if before.positions[second][0] <= before.positions[first][0]:  # They have been moved by hand already.
            swapped = replace(swapped, positions=before.positions)
        if swapped.graph != history.present.graph:
            self._note(f"{second.task} now comes before {first.task}, and the arcs around them have followed")
        return history.record(swapped)
