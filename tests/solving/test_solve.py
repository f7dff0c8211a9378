import json
import math
from decimal import Decimal

import pytest

from asalbp import InputError, SGraph, solve
from asalbp.domain.sgraph import Subassembly
from asalbp.engines import ENGINE_NAMES
from tests.graphs import layered_graph, sgraph

FAN = sgraph("1=6 2@A.S1=7 3@A.S2=4 4@A.S2=4 5=6", "1>2@S1 1>3@S2 3@S2>4@S2 2@S1>5 4@S2>5")


def test_the_result_as_json():
    answer = json.loads(json.dumps(solve(FAN, cycle_time=10.5).to_dict()))
    assert answer.pop("seconds") >= 0
    assert answer == {
        "problem": "ASALBP-1",
        "status": "optimal",
        "engine": "search",
        "stations": 2,
        "cycle_time": 10.5,
        "lower_bound": 2,
        "routes": {"A": "S2"},
        "assignment": [["1", "3"], ["4", "5"]],
        "loads": [10, 10],
        "idle_times": [0.5, 0.5],
        "efficiency": pytest.approx(20 / 21),
        "balance_delay": pytest.approx(1 / 21),
        "smoothness_index": 0,
    }


def test_a_fixed_route_is_kept_at_its_cost():
    result = solve(FAN, cycle_time=10, routes={"A": "S1"})
    assert (result.stations, result.status, result.routes) == (3, "optimal", {"A": "S1"})
    assert result.smoothness_index == pytest.approx(math.sqrt(2))


@pytest.mark.parametrize("cycle_time", [0.3, "0.3", Decimal("0.30"), 0.1 + 0.2, 0.7 - 0.4])
def test_a_number_may_come_in_any_form(cycle_time):
    assert solve(sgraph("1=0.1 2=0.2"), cycle_time=cycle_time).stations == 1


def test_a_cycle_time_is_never_rounded_up():
    assert solve(sgraph("1=0.1 2=0.2"), cycle_time="0.2999999").stations == 2


def test_no_line_names_the_task_and_the_cycle_time_that_works():
    answer = solve(FAN, cycle_time=6.5, routes={"A": "S1"}).to_dict()
    assert (answer["status"], answer["assignment"]) == ("infeasible", [])
    assert "task 2 in route S1 of A" in answer["reason"]
    assert answer["reason"].endswith("the shortest cycle time that works is 7")


@pytest.mark.parametrize("engine", ENGINE_NAMES)
@pytest.mark.parametrize(
    ("graph", "question", "objective"),
    [
        (SGraph(), {"cycle_time": 1}, 0),
        (SGraph(), {"stations": 3}, 0),
        (sgraph("1=0 2=0", "2>1"), {"cycle_time": 1}, 1),
        (sgraph("1=0 2=0", "2>1"), {"stations": 2}, 0),
        (sgraph("1=4"), {"stations": 10**9}, 4),
        (sgraph("1=4 2=3"), {"cycle_time": 10**17}, 1),
        (sgraph("1@A.S1=4", subassemblies=[Subassembly("A", ("S1", "Skip"))]), {"cycle_time": 5}, 0),
        (sgraph("1=0.000001 2=1e9"), {"cycle_time": 10**9}, 2),
        (sgraph("1=0.000001 2=1e9"), {"stations": 1}, Decimal("1000000000.000001")),
    ],
)
def test_edge_cases_are_proven(engine, graph, question, objective):
    result = solve(graph, engine=engine, **question)
    assert (result.objective, result.status) == (objective, "optimal")


@pytest.mark.parametrize(
    ("question", "fault"),
    [
        ({}, "either a cycle time or"),
        ({"cycle_time": 10, "stations": 2}, "either a cycle time or"),
        ({"cycle_time": 0}, "more than 0"),
        ({"cycle_time": math.nan}, "not a finite number"),
        ({"cycle_time": "ten"}, "'ten' is not a number"),
        ({"cycle_time": "1e999999"}, "must lie between"),
        ({"stations": 2.5}, "whole number"),
        ({"stations": 0}, "whole number"),
        ({"stations": 2, "time_limit": -1}, "time limit"),
        ({"stations": 2, "engine": "magic"}, "no engine 'magic'"),
        ({"stations": 2, "routes": {"B": "S1"}}, "no subassembly 'B'; the graph has A"),
        ({"stations": 2, "routes": {"A": "S3"}}, "no route 'S3'; it has S1, S2"),
    ],
)
def test_a_bad_question_is_refused(question, fault):
    with pytest.raises(InputError, match=fault):
        solve(FAN, **question)


@pytest.mark.parametrize("engine", ENGINE_NAMES)
@pytest.mark.parametrize("question", [{"cycle_time": 100}, {"stations": 15}])
@pytest.mark.parametrize("haste", [{"time_limit": 0}, {"should_stop": lambda: True}])
def test_there_is_a_line_even_with_no_time(engine, question, haste):
    graph = layered_graph(1, 40, 25, 60, subassemblies=2)
    result = solve(graph, engine=engine, **question, **haste)
    assert result.status == "feasible"
    assert sorted(task for station in result.assignment for task in station) == sorted(graph.tasks)


def test_progress_only_improves_and_ends_at_the_result():
    seen = []
    result = solve(layered_graph(1, 40, 25, 60, subassemblies=2), stations=15, on_progress=seen.append)
    gaps = [step.objective - step.lower_bound for step in seen]
    assert len(gaps) > 2
    assert gaps == sorted(set(gaps), reverse=True)
    assert (seen[-1].assignment, seen[-1].status) == (result.assignment, "optimal")
