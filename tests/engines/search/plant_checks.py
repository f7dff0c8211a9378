"""Checks of the search under restrictions against a listing of every line.

`python -m tests.engines.search.plant_checks 20000` runs a long series.
"""

import itertools
import random
import sys
from dataclasses import replace
from decimal import Decimal
from fractions import Fraction

from asalbp.domain.question import Question
from asalbp.engines.encoding import Encoding
from asalbp.engines.search.goals import Goals
from asalbp.engines.search.ranking import Style
from asalbp.solving.results import checked_result, result_without_engine
from asalbp.solving.solve import solve_question
from asalbp.solving.tradeoff import solve_staircase
from tests.engines.search.checks import full_pass, unbounded_target
from tests.plant_exhaustive import optimum, told
from tests.strategies import PLANT_KINDS, random_plant_graph, random_plant_question, random_sgraph


def random_question(rng):
    """One in four has every column at once. Listing the lines of more than seven tasks takes too long."""
    kinds = None if rng.randint(0, 3) else PLANT_KINDS
    while True:
        graph = random_plant_graph(rng, kinds, most_common=rng.choice([4, 5, 7]))
        longest_routes = sum(max(map(len, routes.values())) for routes in graph.routes.values())
        if 2 < sum(not node.route for node in graph.nodes) + longest_routes <= 7 - (graph.most_copies > 1):
            return random_plant_question(rng, graph)


def check_solve(question, best):
    result = solve_question(question, engine="search")
    if best is None:
        assert result.status == "infeasible"
    else:
        assert (result.status, result.objective) == ("optimal", told(best[0]))


def check_passes(rng, question, best):
    """From each side, with and without bounds, a full pass finds the optimum and refutes the goal below it."""
    if result_without_engine(question, "search"):
        return
    encoding = Encoding(question)
    problem, goals = encoding.problem, Goals(encoding.problem)
    least = None if best is None else int(best[0] if question.cycle_time else Fraction(best[0]) / encoding.unit)
    for goal in [goals.loosest] if least is None else {least, max(1, least - 1), goals.loosest}:
        exists = least is not None and goal >= least
        cycle_time, stations = problem.cycle_time or max(1, goal), problem.stations or goal
        weights = goals.learner(cycle_time).weights
        assert goals.target(goal) or not exists
        targets = [(goals.target(goal), weights)]
        if goal:
            targets.append((unbounded_target(goals.network, cycle_time, stations), weights.only([0])))
        for target, bounds in targets:
            for side in set(goals.sides) if target else ():
                style = Style(side, noise=1, seed=rng.randint(0, 99))
                pass_ = full_pass(goals.network, target, bounds, style, rng.choice([40, 10**9]))
                assert pass_.found_a_line == exists != pass_.proved_there_is_none
                if exists:
                    plan = goals.plan(pass_)
                    checked_result(question, encoding.line(plan), 0, "search", 0)
                    assert problem.objective(plan) <= goal


def check_staircase(question):
    steps = solve_staircase(question, engine="search")
    optima = [optimum(question.with_stations(step.max_stations)) for step in steps]
    for step, best in zip(steps, optima, strict=True):
        assert step.status == ("optimal" if best else "infeasible")
        assert not best or step.cycle_time == told(best[0])
    assert [step.max_stations for step in steps] == list(range(1, len(steps) + 1))
    assert optima[-1] == optimum(question.with_stations(100))
    assert optima.count(optima[-1]) == 1


def planted_question(rng):
    """Up to 20 tasks, with tight restrictions drawn around a random line; and that line's stations."""
    graph = random_sgraph(rng, most_common=14, most_subassemblies=3, most_route_tasks=2)
    performed = graph.performed({name: rng.choice(routes) for name, routes in graph.subassemblies}).values()
    keys = [key for key in graph.order if key in {node.key for node in performed}]
    station = dict(zip(keys, itertools.accumulate(rng.choice([0, 0, 0, 0, 1, 1, 2]) for _ in keys), strict=True))
    copies = {at: rng.choice([1, 1, 2]) if rng.randint(0, 1) else 1 for at in station.values()}
    kinds, type_of = rng.sample(PLANT_KINDS, rng.randint(1, 6)), {at: rng.choice("xyz") for at in copies}
    copies = copies if "copies" in kinds else dict.fromkeys(copies, 1)

    def restricted(node):
        at, changes = station.get(node.key), {"measures": {"Space": rng.randint(0, 3) * ("measures" in kinds)}}
        if "allowed" in kinds and rng.random() < 0.2:
            changes["allowed_stations"] = {1 + (at or 0), rng.randint(1, 8)}
        if "types" in kinds and rng.random() < 0.5:
            changes["station_type"] = type_of.get(at, "x")
        is_first = at is not None and node.key == next(key for key in keys if station[key] == at)
        return replace(node, max_copies=copies[at] if is_first else 1, **changes)

    def some_pairs(kind, is_shared, most):
        pairs = [(a, b) for a, b in itertools.combinations(keys, 2) if (station[a] == station[b]) == is_shared]
        return rng.sample(pairs, min(len(pairs), most * (kind in kinds)))

    nodes = tuple(map(restricted, graph.nodes))
    graph = replace(graph, nodes=nodes, together=some_pairs("together", True, 2), apart=some_pairs("apart", False, 8))
    loads = {at: [graph.node[key] for key in keys if station[key] == at] for at in copies}
    cycle_time = max([Decimal("0.1"), *(sum(node.time for node in loads[at]) / copies[at] for at in copies)])
    space = max([1, *(sum(node.measures.get("Space", 0) for node in load) for load in loads.values())])
    question = Question.ask(graph, cycle_time, station_limits=dict.fromkeys(graph.measures, space))
    return question, sum(copies.get(at, 1) for at in range(1 + max(copies, default=0)))


def check_planted(rng):
    """Beyond what can be listed. Passes from different sides drop different loads, and must still agree."""
    question, stations = planted_question(rng)
    result = solve_question(question, engine="search")
    assert result.status == "optimal"
    assert result.stations <= stations
    check_passes(rng, question, (result.stations, 0))


def check_seed(seed):
    rng = random.Random(seed)
    question = random_question(rng)
    best = optimum(question)
    check_passes(rng, question, best)
    check_solve(question, best)
    if not seed % 8:
        check_staircase(question)


if __name__ == "__main__":
    for seed in range(int(sys.argv[1])):
        try:
            check_seed(seed)
            if not seed % 4:
                check_planted(random.Random(seed))
        except Exception as error:
            error.add_note(f"seed {seed}")
            raise
    print(f"{sys.argv[1]} seeds agree with a listing of every line")
