from dataclasses import replace
from pathlib import Path

import pytest
from hypothesis import given, settings

from asalbp import SGraph, read, solve
from asalbp.engines.search.goals import Goals
from asalbp.engines.search.guide import Style
from asalbp.engines.search.network import FRONT
from asalbp.engines.search.weights import packing_weights
from asalbp.sgraph import Node, NodeKey
from tests.engines.search.passes import check_passes, check_solves, full_pass, unbounded_target
from tests.exhaustive import fewest_stations
from tests.graphs import problem_of
from tests.strategies import random_cycle_time, random_sgraph, seeded_randoms

TRAPS = Path(__file__).parents[2] / "data" / "traps"
BEYOND_BRUTE_FORCE = {"most_common": 16, "most_subassemblies": 5, "most_route_tasks": 4}


@given(seeded_randoms())
@settings(max_examples=200)
def test_both_problems_equal_exhaustive_search(rng):
    check_solves(rng)


@given(seeded_randoms())
@settings(max_examples=300)
def test_a_full_pass_is_exact_from_every_side(rng):
    check_passes(rng)


@pytest.mark.parametrize("path", sorted(TRAPS.glob("*.csv")), ids=lambda path: path.stem)
def test_a_forward_pass_escapes_each_trap(path):
    graph = read(path)
    cycle_time = 0.3 if path.stem == "decimals" else 10
    problem = problem_of(graph, cycle_time=cycle_time)
    network = Goals(problem).network
    target = unbounded_target(network, problem.cycle_time, fewest_stations(graph, cycle_time))
    assert full_pass(network, target, packing_weights(network, problem.cycle_time), Style(FRONT)).found_a_line


def optima(graph, cycle_time, stations):
    results = solve(graph, cycle_time=cycle_time), solve(graph, stations=stations)
    assert {result.status for result in results} == {"optimal"}
    return [result.objective for result in results]


@given(seeded_randoms())
@settings(max_examples=40)
def test_reversing_renaming_and_scaling_leave_the_optimum(rng):
    graph = random_sgraph(rng, **BEYOND_BRUTE_FORCE)
    cycle_time, stations = random_cycle_time(rng, graph), rng.randint(2, 8)
    fewest, shortest = optima(graph, cycle_time, stations)

    backwards = replace(graph, arcs=tuple((after, before) for before, after in graph.arcs))
    assert optima(backwards, cycle_time, stations) == [fewest, shortest]

    name = dict(zip(graph.tasks, rng.sample(graph.tasks, len(graph.tasks)), strict=True))
    nodes = [replace(node, task=name[node.task]) for node in rng.sample(graph.nodes, len(graph.nodes))]
    arcs = [tuple(NodeKey(name[end.task], end.route) for end in arc) for arc in graph.arcs]
    assert optima(SGraph(nodes, arcs, graph.subassemblies), cycle_time, stations) == [fewest, shortest]

    scaled = replace(graph, nodes=tuple(replace(node, time=node.time * 37) for node in graph.nodes))
    assert optima(scaled, cycle_time * 37, stations) == [fewest, shortest * 37]


@given(seeded_randoms())
@settings(max_examples=40)
def test_an_added_route_never_makes_the_optimum_worse(rng):
    while not (graph := random_sgraph(rng, **BEYOND_BRUTE_FORCE)).subassemblies or not graph.nodes:
        pass
    cycle_time, stations = random_cycle_time(rng, graph), rng.randint(2, 8)
    added = Node("added", rng.choice(graph.nodes).time, rng.choice(graph.subassemblies).name, "Added")
    arcs = [(added.key, node.key) for node in graph.nodes if not node.route and rng.randint(0, 1)]
    richer = SGraph((*graph.nodes, added), (*graph.arcs, *arcs), graph.subassemblies)
    for before, after in zip(optima(graph, cycle_time, stations), optima(richer, cycle_time, stations), strict=True):
        assert after <= before
