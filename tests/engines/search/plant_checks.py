"""Checks of the search under restrictions against a listing of every line.

`python -m tests.engines.search.plant_checks 20000` runs a long series.
"""

import random
import sys
from fractions import Fraction

from asalbp.engines.encoding import Encoding
from asalbp.engines.search.goals import Goals
from asalbp.engines.search.ranking import Style
from asalbp.solving.results import checked_result, result_without_engine
from asalbp.solving.solve import solve_question
from asalbp.solving.tradeoff import solve_staircase
from tests.engines.search.checks import full_pass, unbounded_target
from tests.plant_exhaustive import optimum, told
from tests.strategies import PLANT_KINDS, random_plant_graph, random_plant_question


def random_question(rng):
    """One in four has every column at once."""
    kinds = None if rng.randint(0, 3) else PLANT_KINDS
    return random_plant_question(rng, random_plant_graph(rng, kinds, most_common=rng.choice([3, 4, 5])))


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
        except Exception as error:
            error.add_note(f"seed {seed}")
            raise
    print(f"{sys.argv[1]} seeds agree with a listing of every line")
