import time
from unittest.mock import Mock

import pytest
from hypothesis import given, settings

import asalbp.domain.result
from asalbp import InputError, SGraph, tradeoff
from asalbp.engines.progress import Limits
from asalbp.engines.staircase import Staircase
from tests.exhaustive import shortest_cycle_time
from tests.graphs import layered_graph, problem_of, sgraph
from tests.strategies import sgraphs

FAN = sgraph("1=6 2@A.S1=7 3@A.S2=4 4@A.S2=4 5=6", "1>2@S1 1>3@S2 3@S2>4@S2 2@S1>5 4@S2>5")


def steps(results):
    return [(result.max_stations, result.cycle_time) for result in results]


@given(sgraphs(most_subassemblies=2))
@settings(max_examples=60)
def test_the_staircase_equals_exhaustive_search(graph):
    results = tradeoff(graph)
    assert {result.status for result in results} == {"optimal"}
    assert steps(results) == [(count, shortest_cycle_time(graph, count)) for count in range(1, len(results) + 1)]
    assert [result.cycle_time for result in results].index(graph.shortest_cycle_time()) == len(results) - 1


@pytest.mark.parametrize("engine", ["search", "mm"])
def test_a_range_is_given_in_full(engine):
    results = tradeoff(FAN, min_stations=2, max_stations=6, engine=engine)
    assert steps(results) == [(2, 10), (3, 7), (4, 6), (5, 6), (6, 6)]
    assert [result.to_dict()["max_stations"] for result in results] == [2, 3, 4, 5, 6]


def test_fixed_routes_hold_on_every_step():
    assert steps(tradeoff(FAN, routes={"A": "S1"})) == [(1, 19), (2, 13), (3, 7)]


def test_edges():
    assert steps(tradeoff(SGraph(), max_stations=2)) == [(1, 0), (2, 0)]
    assert steps(tradeoff(FAN, min_stations=9)) == [(9, 6)]
    with pytest.raises(InputError, match="must lie between 3 and"):
        tradeoff(FAN, min_stations=3, max_stations=2)


def test_a_stop_after_the_first_picture_leaves_a_whole_staircase_with_true_bounds():
    graph, pictures = layered_graph(2, 30, 10, 60, subassemblies=3), []
    rough = tradeoff(graph, max_stations=12, on_progress=pictures.append, should_stop=lambda: bool(pictures))
    assert steps(rough) == steps(pictures[0])
    assert "feasible" in {result.status for result in rough}
    for first, best in zip(rough, tradeoff(graph, max_stations=12), strict=True):
        assert first.lower_bound <= best.cycle_time <= first.cycle_time


def test_an_engine_that_proves_nothing_is_not_run_until_the_time_limit():
    results = tradeoff(layered_graph(2, 30, 10, 60), engine="rules", time_limit=10**6)
    assert "feasible" in {result.status for result in results}


def test_a_line_that_many_steps_share_is_checked_once(monkeypatch):
    checks, check = [], asalbp.domain.result.evaluate
    monkeypatch.setattr(asalbp.domain.result, "evaluate", lambda *given: checks.append(given) or check(*given))
    results = tradeoff(FAN, min_stations=4, max_stations=400)
    assert (len(results), len(checks)) == (397, 1)


@pytest.mark.parametrize(("memory_mb", "is_shed"), [(1000, False), (1, True)])
def test_a_step_keeps_its_work_between_turns_as_far_as_memory_allows(memory_mb, is_shed):
    checkpoints, met_again = [], []

    def engine(_problem, limits, progress):
        met_again.append(progress.checkpoint is not None)
        progress.checkpoint = progress.checkpoint or Mock(nbytes=2**20)
        checkpoints.append(progress.checkpoint)
        time.sleep(limits.seconds_left)
        return progress.outcome

    staircase = Staircase(problem_of(layered_graph(1, 30, 10, 99), stations=1), 5, 6)
    for _ in staircase.sharpen(engine, Limits(100, memory_mb), lambda: len(checkpoints) == 3):
        pass
    assert met_again == [False, False, True]
    assert checkpoints[0].shed.called == is_shed
