"""Applies the canvas's gestures once each and in order, however often Streamlit repeats or merges its reruns.

The canvas numbers its gestures and sends all that are not yet acknowledged, every time.
"""

from collections import deque
from dataclasses import dataclass, field

import msgspec

from asalbp.errors import InputError
from asalbp.project import Project
from asalbp.project.edits import clipboard
from asalbp.project.history import History
from asalbp.ui.editor.canvas.gestures import Copy, Gesture, MoveInto, Redo, Undo, edited, selection
from asalbp.views.wording import counted


class Delivery(msgspec.Struct):
    """`token` names the server's session, and `client` the loaded page, which numbers its gestures from 1."""

    token: str
    client: str
    gestures: list[tuple[int, object]]


@dataclass
class Inbox:
    client: str = ""
    acknowledged: int = 0
    copied: Project = field(default_factory=Project)
    remarks: deque[tuple[int, str]] = field(default_factory=lambda: deque(maxlen=5))

    def take(self, delivery: Delivery, history: History) -> History:
        if delivery.client != self.client:
            self.client, self.acknowledged = delivery.client, 0
            self.remarks.clear()
        for number, report in delivery.gestures:
            if number > self.acknowledged:
                self.acknowledged = number
                try:
                    history = self._apply(msgspec.convert(report, Gesture), history)
                except (InputError, msgspec.ValidationError) as refusal:
                    self.remarks.append((number, str(refusal)))
        return history

    def _apply(self, gesture: Gesture, history: History) -> History:
        project = history.present
        match gesture:
            case Undo():
                return history.undo()
            case Redo():
                return history.redo()
            case Copy():
                self.copied = clipboard.copy(project, selection(gesture.refs))
                return history
        result = edited(project, gesture, self.copied)
        if isinstance(gesture, MoveInto) and (lost := len(project.graph.arcs) - len(result.graph.arcs)) > 0:
            self.remarks.append(
                (self.acknowledged, f"removed {counted(lost, 'arc')} that would have joined two routes")
            )
        return history.record(result)
