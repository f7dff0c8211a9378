"""The quick evening that every solve ends with. It counts steps and not seconds, so it is repeatable."""

from asalbp.engines.preferences.annealing import Annealer, Prices
from asalbp.engines.preferences.goal import Goal, continued_stations, squared_loads
from asalbp.engines.preferences.passes import Side, Style
from asalbp.engines.problem import Plan, Problem

_EVEN_ENOUGH = 1000  # within one part in so many of the bound
_STEPS_A_NODE, _MOST_STEPS = 60, 200_000
_WIDTH, _EFFORT, _MOST_PASS_STEPS = 8, 1000, 400_000
_MOST_NODES_FOR_A_PASS = 2000


def evened(problem: Problem, plan: Plan) -> Plan:
    """A line with no more stations and no longer cycle time: the fewest extra copies found, then even loads."""
    goal = Goal(problem, None, problem.cycle_time or problem.largest_load(plan), plan.station_count)
    if not plan.stations:
        return plan
    plan, bound = goal.plan(plan.routes, plan.stations), goal.lower_bound()

    def is_even(plan: Plan) -> bool:
        return (goal.cost(plan) - bound) * _EVEN_ENOUGH <= bound

    if not is_even(plan):
        plan = min(plan, Annealer(goal).run(plan, _steps(problem), Prices(0, 1, 2, 0.3, 0.003), 0), key=goal.cost)
    has_choices = problem.alternatives or len(plan.stations) < plan.station_count
    if has_choices and len(problem.times) <= _MOST_NODES_FOR_A_PASS and not is_even(plan):
        side = Side(goal, [-time for time in problem.times], backward=False)
        found = side.run(goal.cost(plan), _WIDTH, _EFFORT, Style(0, 0.1), lambda steps: steps > _MOST_PASS_STEPS).plan
        plan = min(plan, found or plan, key=goal.cost)
    return plan


def evened_without_moves(goal: Goal, plan: Plan) -> Plan:
    """For fewest moves: the tasks that move anyway, and the new ones, go where they even the loads."""
    problem = goal.problem
    if not plan.stations:
        return plan
    prices = Prices(1e6, 1, 2, 0.3, 0.003)
    found = Annealer(goal).run(plan, _steps(problem), prices, 0, continued_stations(problem, plan))
    return min(plan, found, key=lambda line: (goal.cost(line), squared_loads(problem, line)))


def _steps(problem: Problem) -> int:
    return min(_STEPS_A_NODE * len(problem.times), _MOST_STEPS)
