import pytest

from asalbp.errors import InputError
from asalbp.project.edits.arcs import connect
from asalbp.project.edits.boxes import add_route
from asalbp.project.edits.slips import loose_routes
from tests.project.edits.products import arcs, key, product, two_routes


def test_a_cycle_is_refused_and_spelled_out():
    with pytest.raises(InputError, match="would close a cycle: 1 → 2 → 3 → 1"):
        connect(product("1 2 3"), key("3"), key("1"))


def test_an_arc_between_two_routes_is_refused():
    with pytest.raises(InputError, match="cannot join two routes of A"):
        connect(two_routes(), key("2@S1"), key("4@S2"))


def test_a_box_stands_for_the_first_or_last_tasks_of_all_its_routes():
    before = product("1", "2@S1", "3@S2 4@S2", "5")
    assert arcs(connect(connect(before, key("1"), "A"), "A", key("5"))) == arcs(two_routes())


def warnings(project):
    return [text for _, text in loose_routes(project.graph)]


def test_a_route_that_is_not_joined_like_its_siblings_is_pointed_out():
    assert warnings(two_routes()) == warnings(product("1", "2@S1", "3@S2")) == []
    assert warnings(product("1 2@S1 5", "1 3@S2")) == ["Nothing leads from route S2 of A, unlike its siblings."]
    assert warnings(product("1 2@S1 5", "3@S2")) == ["Nothing leads to or from route S2 of A, unlike its siblings."]


def test_an_empty_route_is_pointed_out_until_an_arc_keeps_the_order():
    with_empty = add_route(two_routes(), "A", "S3")
    assert warnings(with_empty) == ["Route S3 of A is empty, so no order of work carries through it."]
    assert warnings(connect(with_empty, key("1"), key("5"))) == []
