from dataclasses import replace
from decimal import Decimal

import pytest

from asalbp.domain.line import Line
from asalbp.project import HandLine, Project, Settings
from asalbp.project.history import History
from asalbp.ui.rebalance.board.gestures import BoardInbox, can_redo, can_undo
from asalbp.ui.shared.component.inbox import Delivery
from tests.graphs import sgraph

GRAPH = sgraph("1=4 2@A.X=3 3@A.Y=2 4=5", "1>2@X 1>3@Y 2@X>4 3@Y>4")
LINE = Line({"A": "X"}, (("1", "2"), ("4",)))
START = History(Project(GRAPH, settings=Settings(cycle_time=Decimal(8)), hand_line=HandLine(LINE)))


def arrange(text, pinned="", copies=1):
    stations = [{"tasks": list(tasks), "copies": copies, "label": ""} for tasks in text.split()]
    return {"kind": "arrange", "stations": stations, "pinned": list(pinned)}


def after(*gestures, history=START):
    inbox = BoardInbox()
    return inbox.take(Delivery("", "page", list(enumerate(gestures, 1))), history), inbox


def stations(history):
    return " ".join(map("".join, history.present.hand_line.line.stations))


def test_each_gesture_is_one_step_of_undo():
    gestures = [arrange("1 42"), {"kind": "route", "subassembly": "A", "route": "Y"}, {"kind": "close", "station": 1}]
    undone = [stations(after(*gestures, *[{"kind": "undo"}] * count)[0]) for count in range(5)]
    assert undone == ["134", "1 34", "1 42", "12 4", "12 4"]
    assert stations(after(*gestures, {"kind": "undo"}, {"kind": "redo"})[0]) == "134"


def test_the_board_does_not_undo_or_redo_what_cannot_be_seen_on_it():
    edited = after(arrange("1 24"))[0]
    for change in ({"title": "Pump"}, {"graph": replace(GRAPH, unit="s")}):
        history = edited.record(replace(edited.present, **change))
        assert (can_undo(history), can_redo(history.undo())) == (False, False)
        assert after({"kind": "undo"}, history=history)[0] == history


@pytest.mark.parametrize(
    "gesture",
    [
        arrange("12"),
        arrange("12 44"),
        arrange("13 4"),
        arrange("12 4", copies=0),
        {"kind": "route", "subassembly": "A", "route": "Z"},
        {"kind": "close", "station": 3},
        {"kind": "shuffle"},
    ],
)
def test_a_gesture_that_does_not_fit_the_product_is_refused_with_a_reason(gesture):
    history, inbox = after(gesture)
    assert (history, len(inbox.remarks)) == (START, 1)


def test_balancing_the_rest_has_the_pins_before_it_and_ends_with_the_next_move():
    assert after(arrange("1 24", "29"), {"kind": "balance"})[1].rest.pins == {"2": 2}
    assert after({"kind": "balance"}, arrange("1 24"))[1].rest is None
