import pytest

from asalbp.project.history import History
from asalbp.ui.editor.canvas.cells import cells_of
from asalbp.ui.editor.canvas.inbox import CanvasInbox
from asalbp.ui.shared.component.inbox import Delivery
from tests.project.edits.products import arcs, key, nodes, product, two_routes


def add(task):
    return {"kind": "AddTask", "task": task, "time": "1", "name": "", "position": [0, 0]}


def test_repeated_deliveries_apply_each_gesture_once_and_in_order():
    inbox, history = CanvasInbox(), History()
    gestures = list(enumerate([add("a"), add("b"), {"kind": "Undo"}, add("c")], 1))
    for sent in (gestures[:1], gestures[:3], gestures[:2], gestures[1:]):
        history = inbox.take(Delivery("session", "page", sent), history)
    assert nodes(history.present) == ["a", "c"]
    assert (inbox.acknowledged, list(inbox.remarks)) == (4, [])


def test_a_refused_or_malformed_gesture_is_answered_and_the_next_still_counts():
    inbox = CanvasInbox()
    sent = list(enumerate([add("a"), add("a"), {"kind": "Juggle"}, add("b")], 1))
    assert nodes(inbox.take(Delivery("session", "page", sent), History()).present) == ["a", "b"]
    assert [number for number, _ in inbox.remarks] == [2, 3]
    assert inbox.remarks[0][1] == "there is already a task a"


def test_arcs_lost_by_a_move_to_another_route_are_reported():
    inbox = CanvasInbox()
    move = {"kind": "MoveInto", "refs": [["task", "4", "S2"]], "by": [0, -100], "home": ["route", "A", "S1"]}
    assert len(arcs(inbox.take(Delivery("session", "page", [(1, move)]), History(two_routes())).present)) == 4
    assert list(inbox.notes) == [("page", 1, "removed 1 arc that would have joined two routes")]


def after(project, *gestures):
    inbox = CanvasInbox()
    return inbox.take(Delivery("session", "page", list(enumerate(gestures, 1))), History(project)), inbox


def test_an_arc_drawn_against_one_just_deleted_reverses_it_and_undo_leaves_the_bare_arc():
    history, inbox = after(
        product("3 4@S1 5@S1 6", "3 4@S2 5@S2 6"),
        {"kind": "Delete", "refs": [["arc", "4", "S2", "5", "S2"]]},
        {"kind": "Move", "refs": [["task", "3", ""]], "by": [0, 8]},
        {"kind": "Connect", "source": ["task", "5", "S2"], "target": ["task", "4", "S2"]},
    )
    assert arcs(history.present) == arcs(product("3 4@S1 5@S1 6", "3 5@S2 4@S2 6"))
    assert "5 now comes before 4" in inbox.notes[0][2]
    assert arcs(history.undo().present) == arcs(product("3 4@S1 5@S1 6", "3 4@S2", "5@S2 4@S2", "5@S2 6"))


def test_deleting_an_arc_to_a_box_deletes_it_for_every_route():
    history, _ = after(two_routes(), {"kind": "Delete", "refs": [["arc", "1", "", "2", "S1", "1", "", "3", "S2"]]})
    assert arcs(history.present) == {"2@S1>5", "3@S2>4@S2", "4@S2>5"}


def test_the_cells_of_the_form_come_back_as_they_were_set_and_add_their_columns():
    cells = {"time:Basic": "0", "time:Top": "2.5", "measure:Space": "1.5", "allowed_stations": "1;5..7"}
    cells |= {"station_type": "wet", "max_copies": "2", "current_station": "4"}
    change = {"kind": "ChangeTask", "ref": ["task", "2", "S1"], "task": "2", "time": "1", "name": "", "cells": cells}
    node = after(product("1 2@S1", "1 2@S2"), change)[0].present.graph.node
    assert cells_of(node[key("2@S1")]) == cells
    assert cells_of(node[key("2@S2")]) == {"time:Basic": "1", "time:Top": "1", "current_station": "4"}


@pytest.mark.parametrize(
    ("cells", "reason"),
    [
        ({"allowed_stations": "0"}, "an allowed station must lie between 1 and"),
        ({"measure:Space": "-1.5"}, "the measure Space -1.5 is negative"),
        ({"measure: ": "1"}, "a measure needs a name"),
        ({"max_copies": "0"}, "the number of copies must lie between 1 and"),
    ],
)
def test_a_bad_cell_is_refused_with_its_cause_and_changes_nothing(cells, reason):
    history, inbox = after(two_routes(), add("9") | {"cells": cells})
    assert history.present == two_routes()
    assert reason in inbox.remarks[0][1]
