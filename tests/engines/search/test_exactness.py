from dataclasses import replace
from pathlib import Path

import pytest
from hypothesis import given, settings

from asalbp import SGraph, read, solve
from asalbp.domain.sgraph import Node, NodeKey
from asalbp.engines.search.bounds.weights import packing_weights
from asalbp.engines.search.goals import Goals
from asalbp.engines.search.network import BACK, FRONT
from asalbp.engines.search.ranking import Style
from tests.engines.search.checks import check_passes, check_solves, full_pass, unbounded_target
from tests.exhaustive import fewest_stations
from tests.graphs import problem_of, sgraph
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


def test_a_load_worth_less_than_the_route_it_chooses_costs_is_still_tried():
    """The best line starts with b0 alone: 1 of work done, 7 of work added. No ranking may hide it from a proof."""
    graph = sgraph(
        "a0@S.L=6 a1@S.L=15 a2@S.L=12 a3@S.L=11 a4@S.L=10 b0@S.H=1 b1@S.H=20 b2@S.H=20 b3@S.H=20",
        "a0@L>a1@L a1@L>a2@L a2@L>a3@L a1@L>a4@L b0@H>b1@H b1@H>b2@H b2@H>b3@H",
    )
    assert optima(graph, cycle_time=20, stations=4) == [4, 20]


@given(seeded_randoms())
@settings(max_examples=60)
def test_a_full_pass_finds_a_heavy_route_that_packs_well(rng):
    """The light route needs a station for each task. The heavy one needs one fewer, with a near-empty one in it."""
    count, tiny = rng.randint(6, 9), rng.choice([0, 0, 2, 4])
    light = [f"a{task}@S.L={rng.randint(51, 55)}" for task in range(count)]
    heavy = [f"b{task}@S.H={1 if task == tiny else 100}" for task in range(count - 1)]
    graph = sgraph(" ".join(light + heavy), " ".join(f"b{task}@H>b{task + 1}@H" for task in range(count - 2)))
    network = Goals(problem_of(graph, cycle_time=100)).network
    target, weights = unbounded_target(network, 100, count - 1), packing_weights(network, 100).only([0])
    assert full_pass(network, target, weights, Style(rng.choice([FRONT, BACK]))).found_a_line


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
