from asalbp.project.history import History
from asalbp.ui.editor.canvas.inbox import Delivery, Inbox
from tests.project.edits.products import arcs, nodes, two_routes


def add(task):
    return {"kind": "AddTask", "task": task, "time": "1", "name": "", "position": [0, 0]}


def test_repeated_deliveries_apply_each_gesture_once_and_in_order():
    inbox, history = Inbox(), History()
    gestures = list(enumerate([add("a"), add("b"), {"kind": "Undo"}, add("c")], 1))
    for sent in (gestures[:1], gestures[:3], gestures[:2], gestures[1:]):
        history = inbox.take(Delivery("session", "page", sent), history)
    assert nodes(history.present) == ["a", "c"]
    assert (inbox.acknowledged, list(inbox.remarks)) == (4, [])


def test_a_refused_or_malformed_gesture_is_answered_and_the_next_still_counts():
    inbox = Inbox()
    sent = list(enumerate([add("a"), add("a"), {"kind": "Juggle"}, add("b")], 1))
    assert nodes(inbox.take(Delivery("session", "page", sent), History()).present) == ["a", "b"]
    assert [number for number, _ in inbox.remarks] == [2, 3]
    assert inbox.remarks[0][1] == "there is already a task a"


def test_arcs_lost_by_a_move_to_another_route_are_reported():
    inbox = Inbox()
    move = {"kind": "MoveInto", "refs": [["task", "4", "S2"]], "by": [0, -100], "home": ["route", "A", "S1"]}
    assert len(arcs(inbox.take(Delivery("session", "page", [(1, move)]), History(two_routes())).present)) == 4
    assert list(inbox.remarks) == [(1, "removed 1 arc that would have joined two routes")]
