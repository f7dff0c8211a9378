import itertools
import time

import pytest

from asalbp import SGraph, solve
from asalbp.domain.sgraph import Node
from asalbp.engines.progress import Limits, Progress
from asalbp.engines.search import driver
from asalbp.engines.search.goals import Goals
from asalbp.engines.search.network import FRONT
from asalbp.engines.search.passes import Pass
from asalbp.engines.search.ranking import Style
from tests.graphs import layered_graph, problem_of

HARD = layered_graph(5, 300, 250, 700, subassemblies=30)


def stop_after(polls):
    count = itertools.count()
    return lambda: next(count) >= polls


def test_a_proof_gives_the_same_line_however_the_threads_are_delayed(monkeypatch):
    graph = layered_graph(2, 32, 100, 700, subassemblies=4)
    first = solve(graph, stations=11)
    advance, delays = Pass.advance, itertools.cycle([0.003, 0, 0])
    monkeypatch.setattr(Pass, "advance", lambda pass_, steps: time.sleep(next(delays)) or advance(pass_, steps))
    second = solve(graph, stations=11)
    assert (first.status, first.routes, first.assignment) == ("optimal", second.routes, second.assignment)


@pytest.mark.parametrize("sheds", [False, True])
def test_a_run_that_was_cut_short_goes_on_where_it_stopped(monkeypatch, sheds):
    problem, passes = problem_of(layered_graph(2, 32, 100, 700, subassemblies=4), stations=11), []
    monkeypatch.setattr(driver, "Pass", lambda *given: passes.append(Pass(*given)) or passes[-1])
    at_once = driver.run(problem, Limits(10**6), Progress(problem))
    passes_at_once, polls, runs = len(passes), itertools.cycle([False] * 9 + [True]), 0
    progress = Progress(problem, should_stop=lambda: next(polls))
    while not progress.proven:
        driver.run(problem, Limits(10**6), progress)
        runs += 1
        if sheds and runs == 2:
            assert progress.checkpoint.nbytes
            progress.checkpoint.shed()
            assert not progress.checkpoint.nbytes
    assert runs > 2
    assert (progress.bound, progress.checkpoint) == (at_once.bound, None)
    assert sheds or len(passes) == 2 * passes_at_once


def test_a_stop_leaves_a_better_line_than_the_first_and_no_proof():
    stopped = solve(HARD, cycle_time=1000, time_limit=10**6, should_stop=stop_after(60))
    assert stopped.status == "feasible"
    assert stopped.stations < solve(HARD, cycle_time=1000, time_limit=0).stations


def test_a_pass_short_of_memory_stays_within_it_and_proves_nothing():
    goals = Goals(problem_of(HARD, cycle_time=1000))
    goal = solve(HARD, cycle_time=1000, should_stop=stop_after(60)).lower_bound
    memory, weights = 200_000, goals.learner(1000).weights
    pass_ = Pass(goals.network, goals.target(goal), weights, Style(FRONT), 2**20, 1000, memory)
    pass_.advance(10**9)
    assert sum(array.nbytes for array in pass_._data.table) <= memory
    assert (pass_.short_of_memory, pass_.is_running, pass_.proved_there_is_none) == (True, False, False)


def test_at_the_memory_cap_the_search_goes_on_in_new_styles(monkeypatch):
    styles = []
    monkeypatch.setattr(driver, "Pass", lambda *given: styles.append(given[3]) or Pass(*given))

    def tried_enough():
        return len({style for style in styles if style.noise}) > 4

    result = solve(HARD, cycle_time=1000, memory_limit_mb=1, time_limit=100, should_stop=tried_enough)
    assert tried_enough()
    assert result.status == "feasible"


def test_a_wide_graph_is_not_starved_of_loads_by_dominance():
    """Each short task is dominated by a long one that the walk meets only much later."""
    graph = layered_graph(7, 1200, 1, 100)
    graph = SGraph(graph.nodes, graph.arcs[::3])
    goals = Goals(problem_of(graph, cycle_time=540))
    pass_ = Pass(goals.network, goals.target(125), goals.learner(540).weights, Style(FRONT), 1, 1000, 2**24)
    pass_.advance(10**9)
    assert pass_.found_a_line


def test_many_arcs_count_towards_a_turn():
    """Else a turn on a dense graph would outlast the time limit."""

    def steps_to_fill_the_line(has_arcs):
        routes = [Node("x", 3, "S", f"R{number}") for number in range(200)]
        tasks = [Node(str(number), 1) for number in range(20)]
        arcs = [(route.key, task.key) for route in routes for task in tasks if has_arcs]
        goals = Goals(problem_of(SGraph((*routes, *tasks), tuple(arcs)), cycle_time=23))
        pass_ = Pass(goals.network, goals.target(1), goals.learner(23).weights, Style(FRONT), 1, 1000, 2**24)
        pass_.advance(10**9)
        return pass_.steps

    assert steps_to_fill_the_line(True) > steps_to_fill_the_line(False) + 1000


def test_route_combinations_are_never_listed():
    nodes = [Node(f"{box}", time, f"S{box}", f"R{time}") for box in range(150) for time in (3 + box % 3, 7, 9)]
    graph = SGraph(tuple(nodes))
    result = solve(graph, cycle_time=12)
    assert (graph.route_combinations, result.stations, result.status) == (3**150, 50, "optimal")
