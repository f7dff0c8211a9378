import random
from dataclasses import replace
from decimal import Decimal

import pytest

from asalbp.domain.conflict import route_samples, smallest_conflict
from asalbp.domain.contradictions import contradictions
from asalbp.domain.node import Node, NodeKey
from asalbp.domain.question import Question
from asalbp.domain.restrictions import graph_restrictions, graph_without
from asalbp.domain.sgraph import SGraph
from tests.plant_exhaustive import optimum
from tests.strategies import random_plant_graph

GREASE, PRESS, SEAL = (NodeKey(task) for task in "123")


def hub(changes=(), **pairs):
    names = {"1": "Grease bearing", "2": "Press hub", "3": "Fit seal"}
    nodes = [Node(task, Decimal(5), name=name, **dict(changes).get(task, {})) for task, name in names.items()]
    return SGraph(tuple(nodes), ((GREASE, PRESS), (PRESS, SEAL)), **pairs)


@pytest.mark.parametrize(
    ("graph", "text"),
    [
        (
            hub(together=[(GREASE, SEAL)], apart=[(PRESS, SEAL)]),
            "Grease bearing must share a station with Fit seal, but Press hub lies between them and must be apart "
            "from Fit seal",
        ),
        (
            hub({"1": {"allowed_stations": (3,)}, "3": {"allowed_stations": (1, 2)}}),
            "Grease bearing must be at station 3, but Fit seal comes after it and must be at station 1 to 2",
        ),
        (
            hub({"1": {"station_type": "wet"}, "2": {"station_type": "dry"}}, together=[(GREASE, PRESS)]),
            "Grease bearing must share a station with Press hub, Grease bearing needs a station of type wet, but "
            "Press hub needs a station of type dry",
        ),
    ],
)
def test_a_contradiction_is_told_in_the_users_words(graph, text):
    assert [found.message for found in contradictions(graph)] == [f"These cannot all hold: {text}."]


def test_restrictions_that_can_hold_are_no_contradiction():
    assert not contradictions(hub({"1": {"allowed_stations": (2,)}}, together=[(GREASE, PRESS)], apart=[(PRESS, SEAL)]))


def test_a_contradiction_within_one_route_names_the_route():
    graph, inside = hub(together=[(GREASE, SEAL)]), NodeKey("4", "Hot")
    nodes = (*graph.nodes, Node("4", Decimal(1), "Hub", "Hot"), Node("5", Decimal(1), "Hub", "Cold"))
    graph = replace(graph, nodes=nodes, arcs=((GREASE, inside), (inside, SEAL)), apart=((inside, SEAL),))
    (found,) = contradictions(graph)
    assert found.message.startswith("With the route “Hot” of Hub, these cannot all hold: Grease bearing must")


def test_every_contradiction_is_a_minimal_conflict():
    seen = 0
    for seed in range(300):
        graph = random_plant_graph(random.Random(seed), ("allowed", "together", "apart", "types"), 5, 1)
        for found in contradictions(graph):
            seen += 1
            kept = graph_without(graph, set(graph_restrictions(graph)) - set(found.restrictions))
            assert None in [optimum(Question.ask(kept, 10**6, routes=each)) for each in route_samples(graph)], seed
            assert not any(contradictions(graph_without(kept, [lifted])) for lifted in found.restrictions), seed
    assert seen > 50


def test_the_smallest_of_several_conflicts_is_named():
    conflicts = [{5, 6, 7, 8}, {0, 9}, {3, 4, 5}]
    assert smallest_conflict(tuple(range(10)), lambda kept: any(each <= set(kept) for each in conflicts)) == (0, 9)
