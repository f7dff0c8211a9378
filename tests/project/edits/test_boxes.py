import pytest

from asalbp.domain.sgraph import Node
from asalbp.errors import InputError
from asalbp.project import RouteKey
from asalbp.project.edits import boxes, clipboard, tasks
from asalbp.project.edits.parts import Selection
from tests.project.edits.products import arcs, key, nodes, overlaps, product, two_routes


def test_making_alternatives_keeps_the_arcs_and_pushes_strangers_out_of_the_box():
    edited = boxes.make_alternatives(product("1 2 3 4"), [key("1"), key("3")], "A", "S1")
    assert arcs(edited) == {"1@S1>2", "2>3@S1", "3@S1>4"}
    assert overlaps(edited) == []


def test_a_task_cannot_be_in_two_subassemblies():
    with pytest.raises(InputError, match="task 2 is already in subassembly A"):
        boxes.make_alternatives(two_routes(), [key("2@S1")], "B", "S1")


def test_a_copied_route_has_the_same_tasks_and_is_joined_to_the_same_outside_tasks():
    edited = boxes.add_route(two_routes(), "A", "S3", copy_of="S2")
    assert arcs(edited) - arcs(two_routes()) == {"1>3@S3", "3@S3>4@S3", "4@S3>5"}
    assert overlaps(edited) == []


def test_an_empty_route_is_joined_by_its_first_task():
    empty = boxes.add_route(two_routes(), "A", "S3")
    edited = tasks.add_task(empty, Node("6", 1, "A", "S3"), empty.positions[RouteKey("A", "S3")])
    assert arcs(edited) - arcs(two_routes()) == {"1>6@S3", "6@S3>5"}


def test_joining_a_new_route_closes_no_cycle_where_the_order_leaves_the_box_and_comes_back():
    empty = boxes.add_route(product("1@S1 2 3@S1"), "A", "S2")
    assert arcs(tasks.add_task(empty, Node("4", 1, "A", "S2"), (0, 400))) == {"1@S1>2", "2>3@S1", "2>4@S2"}


def test_renaming_keeps_the_order_of_routes_and_the_picture():
    before = boxes.add_route(two_routes(), "A", "S3")
    edited = boxes.rename(boxes.rename(before, RouteKey("A", "S1"), "Glued"), "A", "Head")
    assert edited.graph.subassemblies == (("Head", ("Glued", "S2", "S3")),)
    assert list(edited.positions.values()) == list(before.positions.values())


@pytest.mark.parametrize(("name", "reason"), [("S2", "already a route named S2"), (" ", "needs a name")])
def test_a_route_needs_a_name_of_its_own(name, reason):
    with pytest.raises(InputError, match=reason):
        boxes.rename(two_routes(), RouteKey("A", "S1"), name)


def test_dissolving_keeps_every_task():
    edited = boxes.dissolve(product("1 2@S1", "1 2@S2"), "A")
    assert (arcs(edited), edited.graph.subassemblies) == ({"1>2", "1>3"}, ())


def test_pasted_tasks_have_new_ids_and_only_the_arcs_among_them():
    before = product("1 2 3")
    copied = clipboard.copy(before, Selection((key("2"), key("3"))))
    edited = clipboard.paste(before, copied, before.positions[key("2")])
    assert arcs(edited) == {"1>2", "2>3", "4>5"}
    assert overlaps(edited) == []


def test_a_pasted_subassembly_gets_a_new_name_and_still_shares_its_tasks():
    before = product("1@S1", "1@S2")
    edited = clipboard.paste(before, clipboard.copy(before, Selection(("A",))), (0, 0))
    assert nodes(edited) == ["1@S1", "1@S2", "2@S1", "2@S2"]
    assert list(edited.graph.routes) == ["A", "A 2"]
