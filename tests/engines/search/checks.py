"""Checks of the search against exhaustive search. `python -m tests.engines.search.checks 20000` runs a long series."""

import random
import sys
from dataclasses import replace

import numpy as np

from asalbp import solve
from asalbp.domain.question import Question
from asalbp.engines.encoding import Encoding
from asalbp.engines.search.bounds.target import Target
from asalbp.engines.search.bounds.weights import packing_weights
from asalbp.engines.search.goals import Goals
from asalbp.engines.search.kernel import bits
from asalbp.engines.search.network import BACK, FRONT
from asalbp.engines.search.passes import Pass
from asalbp.engines.search.ranking import BOTH, Style
from asalbp.solving.results import checked_result
from tests.exhaustive import fewest_stations, shortest_cycle_time
from tests.strategies import random_cycle_time, random_sgraph


def random_question(rng, **sizes):
    """An ASALBP-1 question that needs an engine. One in four has times too fine for an exact table of sums."""
    while not (graph := random_sgraph(rng, **sizes)).shortest_cycle_time():
        pass
    if not rng.randint(0, 3):
        nodes = (replace(node, time=node.time * 10**4 + rng.randint(0, 3)) for node in graph.nodes)
        graph = replace(graph, nodes=tuple(nodes))
    return Question.ask(graph, cycle_time=random_cycle_time(rng, graph))


def unbounded_target(network, cycle_time, stations):
    """A target with no route dropped and no node due, so that the walk alone has to give the answer."""
    size = len(network.times)
    return Target(cycle_time, stations, bits.packed(np.ones(size, np.bool_)), np.full((2, size), stations))


def full_pass(network, target, weights, style, steps_a_turn=10**9):
    """With no bounds, 25 nodes may overflow the first size, and the pass then decides nothing."""
    for width, effort, memory in ((4096, 10**6, 2**26), (2**17, 10**9, 2**29)):
        pass_ = Pass(network, target, weights, style, width=width, effort=effort, memory=memory)
        while pass_.is_running:
            pass_.advance(steps_a_turn)
        if pass_.found_a_line or pass_.proved_there_is_none:
            break
    return pass_


def check_passes(rng, **sizes):
    """From each side, with and without bounds, a full pass finds the optimum and refutes one station fewer.

    A whole solve seldom gets this far on a small graph: its first line and its bounds settle most of them.
    """
    question = random_question(rng, **sizes)
    encoding, optimum = Encoding(question), fewest_stations(question.graph, question.cycle_time)
    goals, cycle_time = Goals(encoding.problem), encoding.problem.cycle_time
    weights = packing_weights(goals.network, cycle_time)
    assert goals.target(optimum) is not None
    for stations in {optimum, max(1, optimum - 1)}:
        plain = unbounded_target(goals.network, cycle_time, stations), weights.only([0])
        for target, bounds in (plain, (goals.target(stations), weights)):
            for side in (FRONT, BACK, BOTH) if target else ():
                style = Style(side, noise=1, seed=rng.randint(0, 99))
                pass_ = full_pass(goals.network, target, bounds, style, rng.choice([40, 10**9]))
                assert pass_.found_a_line == (stations == optimum) != pass_.proved_there_is_none
                if pass_.found_a_line:
                    line = encoding.line(goals.plan(pass_))
                    assert checked_result(question, line, optimum, "search", 0).status == "optimal"


def check_solves(rng, **sizes):
    graph = random_sgraph(rng, **sizes)
    cycle_time, stations = random_cycle_time(rng, graph), rng.randint(1, 6)
    first, second = (
        solve(graph, cycle_time=cycle_time, engine="search"),
        solve(graph, stations=stations, engine="search"),
    )
    assert first.stations == first.lower_bound == fewest_stations(graph, cycle_time)
    assert second.cycle_time == second.lower_bound == shortest_cycle_time(graph, stations)


if __name__ == "__main__":
    for seed in range(int(sys.argv[1])):
        check_solves(random.Random(seed))
        check_passes(random.Random(-seed))
    print(f"{sys.argv[1]} seeds agree with exhaustive search")
