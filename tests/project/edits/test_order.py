from itertools import product as choices

import networkx as nx
import pytest
from hypothesis import given, settings

from asalbp.errors import InputError
from asalbp.project import Project, RouteKey
from asalbp.project.doubts import open_doubts
from asalbp.project.edits import order
from asalbp.project.edits.parts import home_of
from asalbp.project.layout.tidy import laid_out
from tests.project.edits.products import arcs, key, overlaps, product
from tests.strategies import random_sgraph, seeded_randoms

FIRST_ROUTE = "3 4@S1 5@S1 6"
S2 = RouteKey("A", "S2")


def across(project):
    return " ".join(str(spot) for spot in sorted(project.positions, key=project.positions.get))


def orders(graph):
    """For each choice of routes, every pair of nodes of which the first must be done first."""
    for routes in choices(*graph.routes.values()):
        keys = [node.key for node in graph.performed(dict(zip(graph.routes, routes, strict=True))).values()]
        yield set(nx.transitive_closure_dag(nx.DiGraph(graph.digraph.subgraph(keys))).edges)


def test_the_outer_arcs_follow_two_tasks_of_a_route_that_change_places():
    before = product(FIRST_ROUTE, "3 4@S2 5@S2 6")
    edited = order.swap(before, key("5@S2"), key("4@S2"))
    assert arcs(edited) == arcs(product(FIRST_ROUTE, "3 5@S2 4@S2 6"))
    assert edited.positions[key("4@S2")] == before.positions[key("5@S2")]
    assert open_doubts(edited) == []
    assert order.swap(edited, key("4@S2"), key("5@S2")) == before


@pytest.mark.parametrize(
    ("chains", "one", "other", "expected"),
    [
        (["1 2 3 4 5"], "2", "4", ["1 4 3 2 5"]),
        (["1 2 3 4", "8 3", "2 9"], "2", "3", ["1 3 2 4", "8 3", "2 9"]),
        (["1 2 4", "1 3 5"], "2", "3", ["1 3 4", "1 2 5"]),
        (["1 2@S1 5 6", "1 3@S2 5"], "2@S1", "5", ["1 5 2@S1 6", "1 3@S2 5 6"]),
    ],
)
def test_swapping(chains, one, other, expected):
    edited = order.swap(product(*chains), key(one), key(other))
    assert list(orders(edited.graph)) == list(orders(product(*expected).graph))
    assert arcs(edited) <= arcs(product(*expected))


def test_a_task_changes_places_with_a_whole_subassembly():
    edited = order.swap(product("2 3 4@S1 5@S1 6", "3 7@S2 6"), key("3"), "A")
    assert arcs(edited) == arcs(product("2 4@S1 5@S1 3 6", "2 7@S2 3"))
    assert (overlaps(edited), across(edited)[-3:]) == ([], "3 6")


def test_tasks_of_two_routes_cannot_change_places():
    with pytest.raises(InputError, match="only tasks of one route"):
        order.swap(product("1 2@S1", "1 3@S2"), key("2@S1"), key("3@S2"))


def test_a_task_slides_along_its_route():
    edited = order.slide(product("1 2@S1 3@S1 4@S1 5"), key("2@S1"), [key("3@S1"), key("4@S1")])
    assert (arcs(edited), across(edited)) == (arcs(product("1 3@S1 4@S1 2@S1 5")), "1 3@S1 4@S1 2@S1 5")


@pytest.mark.parametrize(
    ("chains", "task", "arc", "home", "expected"),
    [
        (["1 2 3", "7"], "7", "1 2", None, ["1 7 2 3"]),
        (["1 2 3 4 5", "8 2 9"], "2", "4 5", None, ["1 3 4 2 5", "8 3", "2 9"]),
        (["1 2 3 4 5"], "4", "1 2", None, ["1 4 2 3 5"]),
        (["1 2 3", "6 7 8"], "7", "1 2", None, ["1 7 2 3", "6 8"]),
        ([FIRST_ROUTE, "3 4@S2 5@S2 6"], "4@S2", "5@S2 6", S2, [FIRST_ROUTE, "3 5@S2 4@S2 6"]),
        ([FIRST_ROUTE, "3 4@S2 5@S2 6", "7"], "7", "4@S2 5@S2", S2, [FIRST_ROUTE, "3 4@S2 7@S2 5@S2 6"]),
    ],
)
def test_a_task_dropped_on_an_arc_comes_between_its_ends(chains, task, arc, home, expected):
    before = product(*chains)
    ends = tuple(map(key, arc.split()))
    (x, y), (to_x, to_y) = before.positions[key(task)], before.positions[ends[0]]
    edited = order.insert(before, key(task), [ends], home, (to_x + 77 - x, to_y - y))
    assert (arcs(edited), overlaps(edited)) == (arcs(product(*expected)), [])


def test_a_task_dropped_on_a_bundle_comes_before_every_route():
    bundle = [(key("3"), key("4@S1")), (key("3"), key("8@S2"))]
    edited = order.insert(product(FIRST_ROUTE, "3 8@S2 6", "7"), key("7"), bundle, None, (0, 0))
    assert arcs(edited) == arcs(product("3 7 4@S1 5@S1 6", "7 8@S2 6"))


@settings(max_examples=300)
@given(seeded_randoms())
def test_a_reversed_arc_costs_no_other_order_in_any_choice_of_routes(rng):
    project = laid_out(Project(graph := random_sgraph(rng)))
    for first, second in rng.sample(graph.arcs, min(3, len(graph.arcs))):
        is_direct = len(list(nx.all_simple_paths(graph.digraph, first, second))) == 1
        if is_direct and home_of(graph.node[first]) == home_of(graph.node[second]):
            for old, new in zip(orders(graph), orders(order.swap(project, first, second).graph), strict=True):
                assert old - new == old & {(first, second)}
                assert ((second, first) in new) == ((first, second) in old)


@settings(max_examples=300)
@given(seeded_randoms())
def test_an_inserted_task_costs_no_order_among_the_others(rng):
    project = laid_out(Project(graph := random_sgraph(rng)))
    node = rng.choice(graph.nodes) if graph.nodes else None
    free = [arc for arc in graph.arcs if not any(end == node.key or node.excludes(graph.node[end]) for end in arc)]
    for before, after in rng.sample(free, min(3, len(free))):
        edited = order.insert(project, node.key, [(before, after)], home_of(node), (0, 0)).graph
        assert {(before, node.key), (node.key, after)} <= set(edited.arcs)
        for old, new in zip(orders(graph), orders(edited), strict=True):
            assert {pair for pair in old if node.key not in pair} <= new
