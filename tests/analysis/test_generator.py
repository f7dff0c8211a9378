from dataclasses import replace
from decimal import Decimal
from itertools import combinations

import pytest
from hypothesis import given, settings

import asalbp
from asalbp.analysis.generator import add_alternatives
from asalbp.domain.sgraph import Node, SGraph
from asalbp.files.formats.instance_csv import to_csv
from tests.awkward import common
from tests.engines.milp.cases import hard_graph
from tests.strategies import seeded_randoms


def random_plain_graph(rng):
    nodes = common(*(rng.randint(0, 30) for _ in range(rng.randint(0, 12))))
    pairs = combinations(rng.sample(nodes, len(nodes)), 2)
    return SGraph(nodes, tuple((before.key, after.key) for before, after in pairs if rng.random() < 0.25))


def plain_graph(graph, routes):
    nodes = graph.performed(routes).values()
    keys = {node.key for node in nodes}
    arcs = {(before.task, after.task) for before, after in graph.arcs if {before, after} <= keys}
    return {node.task: node.time for node in nodes}, arcs


@settings(max_examples=200)
@given(seeded_randoms())
def test_the_first_routes_are_the_original_graph(rng):
    plain = random_plain_graph(rng)
    routes = [rng.randint(1, 5) for _ in range(rng.randint(0, min(4, len(plain.nodes))))]
    graph = add_alternatives(plain, routes, tasks=rng.randint(1, 6), seed=rng.randint(0, 999))
    assert [len(subassembly.routes) for subassembly in graph.subassemblies] == routes
    assert plain_graph(graph, dict.fromkeys(graph.routes, "S1")) == plain_graph(plain, {})
    assert all(node.time <= plain.shortest_cycle_time() for node in graph.nodes)


def test_routes_reorder_tasks_change_times_and_bring_their_own():
    nodes = common(*range(100, 104))
    chain = SGraph(nodes, tuple((nodes[task].key, nodes[task + 1].key) for task in range(3)))
    graph = add_alternatives(chain, [4])
    original, reordered, retimed, own = (plain_graph(graph, {"A1": route}) for route in graph.routes["A1"])
    assert reordered[0].keys() == original[0].keys() and reordered[1] != original[1]
    assert retimed[0] != original[0] and retimed[1] == original[1]
    assert own[0] and own[0].keys().isdisjoint(original[0])


def test_the_seed_alone_decides(tmp_path):
    plain = hard_graph()
    first, again, other = (add_alternatives(plain, (3, 2, 2), seed=seed) for seed in (1, 1, 2))
    assert first == again != other
    (tmp_path / "made.csv").write_text(to_csv(first), encoding="utf-8")
    assert asalbp.read(tmp_path / "made.csv").fingerprint == first.fingerprint


def test_new_tasks_get_unused_ids_and_times_as_coarse_as_the_others():
    plain = SGraph(tuple(replace(node, task=str(int(node.task) + 2)) for node in common("0.5", "1.5", 2, 3)))
    graph = add_alternatives(plain, [4])
    assert {node.task for node in graph.routes["A1"]["S4"]}.isdisjoint(plain.tasks)
    assert all(node.time % Decimal("0.1") == 0 for node in graph.nodes)


@pytest.mark.parametrize(
    ("graph", "arguments", "message"),
    [
        (SGraph((Node("1", Decimal(1), "A", "R"),)), {}, "has alternatives already"),
        (SGraph(), {}, "2 subassemblies need as many tasks, and the graph has 0"),
        (SGraph(common(1, 2)), {"routes": [0]}, "number of routes must be a whole number"),
        (SGraph(common(1, 2)), {"tasks": 0}, "tasks in a subassembly must be a whole number"),
        (SGraph(common(1, 2)), {"routes": [10**9]}, "the limit is"),
    ],
)
def test_bad_requests_are_refused(graph, arguments, message):
    with pytest.raises(asalbp.InputError, match=message):
        add_alternatives(graph, **arguments)
