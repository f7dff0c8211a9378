import pytest

from asalbp.errors import InputError
from asalbp.project.edits.arcs import connect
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
