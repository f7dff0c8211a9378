"""What the board reports, and what each report does to the line by hand."""

from dataclasses import replace
from typing import Annotated

import msgspec

from asalbp.domain.line import Line
from asalbp.domain.node import MAX_COPIES, MAX_CURRENT_STATION
from asalbp.domain.question import Question
from asalbp.errors import InputError
from asalbp.project import HandLine, Project, questions
from asalbp.project.hand_line import fitted, rest_question, with_route, without_station
from asalbp.project.history import History, Step
from asalbp.ui.shared.component.inbox import Inbox


class _Gesture(msgspec.Struct, tag_field="kind", tag=str.lower):
    pass


class _Station(msgspec.Struct):
    tasks: tuple[str, ...]
    copies: Annotated[int, msgspec.Meta(ge=1, le=MAX_COPIES)]


class Arrange(_Gesture):
    """The whole line after a move, a pin, a new station or a change of copies. The board already shows it."""

    stations: Annotated[list[_Station], msgspec.Meta(max_length=MAX_CURRENT_STATION)]
    pinned: frozenset[str]


class Route(_Gesture):
    subassembly: str
    route: str


class Close(_Gesture):
    station: int


class Undo(_Gesture):
    pass


class Redo(_Gesture):
    pass


class Balance(_Gesture):
    pass


class BoardInbox(Inbox):
    """`rest` is what "Balance the rest" has asked, until the page has dealt with the answer or the line changes."""

    rest: Question | None = None

    def apply(self, report: object, history: History) -> History:
        gesture = msgspec.convert(report, Arrange | Route | Close | Undo | Redo | Balance)
        project, self.rest = history.present, None
        if project.hand_line is None:
            raise InputError("there is no line by hand any more")
        question = questions.question(project)
        hand = fitted(question, project.hand_line)
        match gesture:
            case Undo():
                return history.undo() if can_undo(history) else history
            case Redo():
                return history.redo() if can_redo(history) else history
            case Balance():
                self.rest = rest_question(question, hand)
                return history
            case Route():
                hand = with_route(question, hand, gesture.subassembly, gesture.route)
            case Close():
                hand = without_station(question, hand, gesture.station)
            case Arrange():
                hand = _arranged(hand, gesture)
        return history.record(replace(project, hand_line=hand))


def can_undo(history: History) -> bool:
    """The history is the project's. The board takes back only what can be seen on it."""
    return bool(history.past) and _is_of_the_line(history.past[-1], history.present)


def can_redo(history: History) -> bool:
    return bool(history.future) and _is_of_the_line(history.future[-1], history.present)


def _is_of_the_line(step: Step, present: Project) -> bool:
    other = step.project
    return not step.whole and other.hand_line not in (None, present.hand_line) and other.graph == present.graph


def _arranged(hand: HandLine, gesture: Arrange) -> HandLine:
    stations, copies = (tuple(getattr(each, name) for each in gesture.stations) for name in ("tasks", "copies"))
    if sorted(task for tasks in stations for task in tasks) != sorted(hand.line.station_of):
        raise InputError("the product has changed meanwhile, so the move was not made")
    return HandLine(Line(hand.line.routes, stations, copies), gesture.pinned.intersection(hand.line.station_of))
