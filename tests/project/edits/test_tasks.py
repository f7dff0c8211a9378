from decimal import Decimal

import pytest

from asalbp.domain.sgraph import Node
from asalbp.errors import InputError
from asalbp.project import RouteKey
from asalbp.project.edits import tasks
from asalbp.project.edits.parts import Selection
from tests.project.edits.products import arcs, key, nodes, overlaps, product, two_routes

S1, S2 = RouteKey("A", "S1"), RouteKey("A", "S2")


def test_a_following_task_is_joined_and_stands_where_it_was_put():
    edited = tasks.add_task(product("1"), Node("2", 3), (300, 40), after=key("1"))
    assert arcs(edited) == {"1>2"}
    assert edited.positions[key("2")] == (300, 40)


def test_a_new_last_task_of_a_route_takes_over_its_way_out_and_pushes_the_next_task_on():
    before = two_routes()
    x, y = before.positions[key("4@S2")]
    edited = tasks.add_task(before, Node("6", 1, "A", "S2"), (x + 168, y), after=key("4@S2"))
    assert arcs(edited) == arcs(before) - {"4@S2>5"} | {"4@S2>6@S2", "6@S2>5"}
    assert overlaps(edited) == []
    assert edited.positions[key("5")][0] > x + 168
    assert edited.positions[key("5")][1] == before.positions[key("5")][1]
    assert edited.positions[key("1")] == before.positions[key("1")]


@pytest.mark.parametrize("node", [Node("1", 1), Node("2", 1), Node("2", 1, "A", "S1"), Node("1", 1, "A", "S1")])
def test_an_id_in_use_is_refused(node):
    with pytest.raises(InputError, match=f"already a task {node.task}"):
        tasks.add_task(two_routes(), node, (0, 900))


def test_routes_of_one_subassembly_can_share_an_id():
    assert "2@S2" in nodes(tasks.change_task(two_routes(), key("3@S2"), task="2"))


def test_a_changed_id_keeps_its_arcs_and_place():
    before = product("1 2 3")
    edited = tasks.change_task(before, key("2"), task="x;y", time=Decimal("0.5"), name="=1+1")
    assert arcs(edited) == {"1>x;y", "x;y>3"}
    assert edited.graph.node[key("x;y")] == Node("x;y", "0.5", name="=1+1")
    assert edited.positions[key("x;y")] == before.positions[key("2")]


def test_a_box_moves_with_its_tasks_and_nothing_else():
    before = two_routes()
    edited = tasks.move(before, Selection(("A",)), 10, 500)
    moved = {str(spot) for spot in before.positions if edited.positions[spot] != before.positions[spot]}
    assert moved == {"2@S1", "3@S2", "4@S2"}


def test_a_task_dragged_to_another_route_loses_only_the_arcs_that_would_join_the_two():
    edited = tasks.move_into(two_routes(), [key("4@S2")], S1, 0, -114)
    assert arcs(edited) == {"1>2@S1", "2@S1>5", "1>3@S2", "4@S1>5"}
    assert overlaps(edited) == []


def test_a_shared_task_dragged_out_gets_an_id_of_its_own_and_leaves_its_route_in_place():
    before = product("1 2@S1", "1 2@S2")
    edited = tasks.move_into(before, [key("2@S1")], None, 0, -300)
    assert nodes(edited) == ["1", "3", "2@S2"]
    assert edited.positions[S1] == before.positions[key("2@S1")]


@pytest.mark.parametrize(("keep_order", "left"), [(False, set()), (True, {"1>4", "5>4"})])
def test_deleting_can_keep_the_order(keep_order, left):
    edited = tasks.delete(product("1 2 3 4", "5 3"), Selection((key("2"), key("3"))), keep_order)
    assert arcs(edited) == left


def test_keeping_the_order_never_joins_two_routes():
    assert arcs(tasks.delete(product("1@S1 2 3@S2"), Selection((key("2"),)), keep_order=True)) == set()


def test_a_box_is_deleted_with_its_tasks_and_a_subassembly_with_its_last_route():
    one_left = tasks.delete(two_routes(), Selection((S2,)))
    assert (nodes(one_left), one_left.graph.subassemblies) == (["1", "2@S1", "5"], (("A", ("S1",)),))
    assert tasks.delete(one_left, Selection((S1,))).graph.subassemblies == ()


def test_an_arc_can_be_deleted_alone():
    assert arcs(tasks.delete(product("1 2 3"), Selection(arcs=((key("1"), key("2")),)))) == {"2>3"}
