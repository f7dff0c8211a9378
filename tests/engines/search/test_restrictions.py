import itertools
import json
import random
from dataclasses import replace
from pathlib import Path

import pytest

from asalbp import read, solve, tradeoff
from asalbp.domain.question import Question
from asalbp.domain.sgraph import Node, SGraph
from asalbp.engines.encoding import Encoding
from asalbp.engines.progress import NO_LINE
from asalbp.engines.search.goals import Goals
from asalbp.errors import InputError
from tests.engines.search.plant_checks import check_planted, check_seed
from tests.graphs import layered_graph
from tests.plant_exhaustive import optimum, told

TRAPS = Path(__file__).parents[2] / "data" / "plant-traps"
QUESTIONS = json.loads((TRAPS / "questions.json").read_text("utf-8"))
LARGE = layered_graph(3, 200, 10, 90)


def changed(graph, **changes):
    """`changes` maps a field of Node to its value for some tasks."""
    nodes = (
        replace(node, **{field: values[node.task] for field, values in changes.items() if node.task in values})
        for node in graph.nodes
    )
    return replace(graph, nodes=tuple(nodes))


@pytest.mark.parametrize("first_seed", range(0, 240, 40))
def test_solves_passes_and_staircases_equal_a_listing_of_every_line(first_seed):
    for seed in range(first_seed, first_seed + 40):
        check_seed(seed)


def test_larger_graphs_keep_the_line_that_their_restrictions_were_drawn_around():
    for seed in range(60):
        check_planted(random.Random(seed))


@pytest.mark.parametrize("engine", ["search", "mm"])
@pytest.mark.parametrize("name", QUESTIONS)
def test_each_trap_is_escaped(name, engine):
    graph = read(TRAPS / f"{name}.csv")
    for asked in QUESTIONS[name]:
        best, result = optimum(Question.ask(graph, **asked)), solve(graph, engine=engine, **asked)
        assert result.status == ("optimal" if best else "infeasible")
        assert not best or result.objective == told(best[0])


@pytest.mark.parametrize("kind", ["windows", "between", "too long", "types"])
def test_bounds_alone_refute_a_local_conflict_in_a_large_graph(kind):
    """A pass would have to try every way of placing the other tasks."""
    first, middle, last = next((a, b, c) for (a, b), (d, c) in itertools.product(LARGE.arcs, repeat=2) if b == d)
    linked = replace(LARGE, together=((first, last),))
    graph = {
        "windows": changed(LARGE, allowed_stations={first.task: [30, 40], last.task: [20, 29]}),
        "between": replace(linked, apart=((first, middle),)),
        "too long": changed(linked, time={middle.task: 500}),
        "types": changed(
            LARGE, station_type={first.task: "x", middle.task: "y"}, allowed_stations={first.task: [9], last.task: [9]}
        ),
    }[kind]
    goals = Goals(Encoding(Question.ask(graph, cycle_time=500)).problem)
    assert goals.target(goals.loosest) is None


def test_with_no_time_a_question_that_the_first_rule_fails_on_is_unknown():
    nodes = tuple(Node(task, 1) for task in "abcde")
    ring = tuple((nodes[at].key, nodes[at - 1].key) for at in range(5))
    graph = SGraph(nodes, apart=ring)
    assert solve(graph, stations=2, time_limit=0).status == "unknown"
    assert solve(graph, stations=2).status == "infeasible"
    assert [step.status for step in tradeoff(graph, min_stations=2, max_stations=2, time_limit=0)] == ["unknown"]
    assert [step.status for step in tradeoff(graph)] == ["infeasible"] * 2 + ["optimal"] * 3


def test_tasks_of_no_time_still_need_their_stations():
    nodes = Node("a", 0, station_type="x"), Node("b", 0, station_type="y", allowed_stations=[3])
    result = solve(SGraph(nodes), stations=3)
    assert (result.status, result.cycle_time, result.stations) == ("optimal", 0, 3)


def test_a_line_whose_time_would_overflow_is_refused():
    nodes = Node("a", "999999999.000001", allowed_stations=[1000]), *(Node(str(n), 999999999) for n in range(9))
    assert sum(node.time for node in nodes) * 10**6 * 1000 > NO_LINE
    with pytest.raises(InputError, match="too many digits"):
        Goals(Encoding(Question.ask(SGraph(nodes), stations=1000)).problem)
