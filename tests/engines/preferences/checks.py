"""Checks of one seed against exhaustive search.

`python -m tests.engines.preferences.checks FIRST LAST` runs them all on a long series of seeds.
"""

import random
import sys
from dataclasses import replace
from fractions import Fraction

from asalbp.domain.evaluation import evaluate
from asalbp.domain.moves import moves
from asalbp.domain.question import PREFERENCES
from asalbp.engines.encoding import Encoding
from asalbp.engines.preferences.goal import Goal
from asalbp.engines.preferences.passes import Side, Style, can_go_backward
from asalbp.solving.moves import gain_by_moves
from asalbp.solving.results import result_without_engine
from asalbp.solving.solve import solve_question
from tests.plant_exhaustive import every_value, optimum, told
from tests.strategies import PLANT_KINDS, random_plant_graph, random_plant_question

UNLIMITED = 10**30


def question_of(seed, prefer, sizes=()):
    """Any mix of routes, restrictions, pins, models and copies. It has no preference if it has no today's line."""
    rng = random.Random(seed)
    kinds = rng.sample(PLANT_KINDS, rng.choice([0, 1, 1, 2, 3, len(PLANT_KINDS)]))
    kinds += ["today"] if prefer == "fewest-moves" else []
    graph = random_plant_graph(rng, kinds, *sizes)
    while not sizes and _is_slow_to_list(graph):
        graph = random_plant_graph(rng, kinds)
    question = random_plant_question(rng, graph, prefer)
    if graph.tasks and not rng.randint(0, 7):
        question = replace(question, pins={rng.choice(list(graph.tasks)): rng.randint(1, 3)})
    return question


def _is_slow_to_list(graph):
    most = sum(max(map(len, routes.values())) for routes in graph.routes.values())
    return most + sum(not node.route for node in graph.nodes) > 5 + len(graph.arcs) // 5


def check_solve(seed, prefer):
    question = question_of(seed, prefer)
    best, result = optimum(question), solve_question(question)
    if best is None:
        assert result.status == "infeasible"
    elif question.prefer:
        assert (result.status, result.objective) == ("optimal", told(best[0]))
        assert result.preference == (prefer, told(best[1]), told(best[1]))


def check_passes(seed, prefer):
    """Passes alone, with no line to start from that could hide a wrong cut, and at any objective that a line has."""
    question, rng = question_of(seed, prefer), random.Random(seed)
    if not question.prefer or result_without_engine(question, "search") or not (values := every_value(question)):
        return
    encoding = Encoding(question)
    objective = rng.choice([min(values), rng.choice(values)])[0]
    if prefer == "even-loads" and question.cycle_time and question.graph.most_copies > 1:
        objective = min(values)[0]  # with stations to spare, idle copies would help, and `every_value` lists none
    least = min(value for first, value in values if first <= objective)
    cost = int(least if prefer == "fewest-moves" else least / encoding.unit**2)
    goal = Goal.at(encoding.problem, prefer, int(objective if question.cycle_time else objective / encoding.unit))
    assert goal.lower_bound() <= cost
    for backward in {False, can_go_backward(goal.problem)}:
        side = Side(goal, [rng.random() for _ in goal.problem.times], backward)
        style = Style(rng.random(), rng.random())
        for cap in (UNLIMITED, cost + 1):
            found = side.run(cap, 4000, 10**6, style, lambda steps: False)
            assert (found.is_complete, found.bound, goal.cost(found.plan)) == (True, cost, cost)
            assert not evaluate(question, encoding.line(found.plan)).violations
        narrow = side.run(UNLIMITED, rng.randint(1, 2), rng.choice([3, 100]), style, lambda steps: False)
        assert narrow.bound <= cost
        assert not narrow.is_complete or goal.cost(narrow.plan) == cost


def check_both_ends(seed, prefer):
    """On graphs too big to list, the ends and orders cut different loads, and must still agree with `solve`."""
    question, rng = question_of(seed, prefer, sizes=(7, 3, 3)), random.Random(seed)
    if not question.prefer or result_without_engine(question, "search"):
        return
    if not (result := solve_question(question)).has_line:
        return
    encoding = Encoding(question)
    plan = encoding.plan(result.line)
    goal = Goal.at(encoding.problem, prefer, encoding.problem.objective(plan))
    for backward in {False, can_go_backward(goal.problem)}:
        side = Side(goal, [rng.random() for _ in goal.problem.times], backward)
        found = side.run(goal.cost(plan) + 1, 20_000, 10**7, Style(), lambda steps: False)
        assert found.bound <= goal.cost(plan)
        assert not found.is_complete or goal.cost(found.plan) == goal.cost(plan)


def check_gains(seed):
    question = question_of(seed, "fewest-moves")
    if not question.prefer:
        return
    values, gains = every_value(question), gain_by_moves(question)
    wanted = range(min(count for _, count in values), min(values)[1] + 1) if values else ()
    assert [gain.most_moves for gain in gains] == list(wanted)
    for most, result, bound in gains:
        assert result.objective == bound == told(min(objective for objective, count in values if count <= most))
        assert len(moves(question.graph, result.line)) == result.preference.lower_bound <= most
        assert result.lower_bound == told(min(values)[0])


def check_evening(seed):
    """It keeps the optimum, and builds each station no more often than its load needs."""
    question = question_of(seed, None)
    best, result = optimum(question), solve_question(question)
    if best is not None:
        assert (result.status, result.objective) == ("optimal", told(best[0]))
        cycle_time = Fraction(question.cycle_time or best[0])
        for station in evaluate(question, result.line).stations:
            assert station.copies == 1 or station.cycle_time * station.copies > cycle_time * (station.copies - 1)


def check_all(seed):
    for prefer in PREFERENCES:
        check_solve(seed, prefer)
        check_passes(seed, prefer)
        check_both_ends(seed, prefer)
    check_gains(seed)
    check_evening(seed)


if __name__ == "__main__":
    for number in range(int(sys.argv[1]), int(sys.argv[2])):
        try:
            check_all(number)
        except Exception as error:
            error.add_note(f"seed {number}")
            raise
    print("all agree with exhaustive search")
