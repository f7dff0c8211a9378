"""The quick evening that every solve ends with. It counts steps and not seconds, so it is repeatable."""

from dataclasses import replace

from asalbp.engines.preferences.annealing import Annealer, Prices
from asalbp.engines.preferences.goal import Goal, continued_stations, squared_loads
from asalbp.engines.preferences.improver import Improver
from asalbp.engines.problem import Plan, Problem

_EVEN_ENOUGH = 1000  # within one part in so many of the bound
_STEPS_A_NODE, _MOST_STEPS = 80, 200_000  # of annealing
_STEPS_WITH_CHOICES, _STEPS_WITHOUT = 600_000, 60_000  # of passes: about 15 ms, and a tenth of that
_MOST_NODES_WITH_CHOICES, _MOST_NODES_WITHOUT = 2000, 50
_MEMORY_MB = 64


def evened(problem: Problem, plan: Plan) -> Plan:
    """A line that is no worse in its objective: with the fewest extra copies found, and then even loads."""
    goal = Goal(problem, None, problem.cycle_time or problem.largest_load(plan), plan.station_count)
    plan = _improved(goal, annealed(problem, plan))
    # Two copies can hold what takes three single stations, and ASALBP-2 may have those to spare.
    while _extra_copies(plan) and plan.station_count < (problem.stations or 0):
        longer = _improved(replace(goal, stations=plan.station_count + 1), plan)
        if _extra_copies(longer) == _extra_copies(plan):
            break
        plan = longer
    return plan


def annealed(problem: Problem, plan: Plan) -> Plan:
    """The evening's first part alone, in about a millisecond for each hundred nodes."""
    goal = Goal(problem, None, problem.cycle_time or problem.largest_load(plan), plan.station_count)
    plan = goal.plan(plan.routes, plan.stations)
    if _is_even(goal.cost(plan), goal.lower_bound()):
        return plan
    return min(plan, Annealer(goal).run(plan, _steps(problem), Prices(0, 1, 3, 0.1, 0.005), 0), key=goal.cost)


def evened_without_moves(goal: Goal, plan: Plan) -> Plan:
    """For fewest moves: the tasks that move anyway, and the new ones, go where they even the loads."""
    problem = goal.problem
    if not plan.stations:
        return plan
    prices = Prices(1e6, 1, 3, 0.1, 0.005)
    found = Annealer(goal).run(plan, _steps(problem), prices, 0, continued_stations(problem, plan))
    return min(plan, found, key=lambda line: (goal.cost(line), line.station_count, squared_loads(problem, line)))


def _improved(goal: Goal, plan: Plan) -> Plan:
    """Annealing seldom gets across to other routes or copies, so those call for more passes."""
    has_choices = goal.problem.alternatives or _extra_copies(plan)
    if len(goal.problem.times) > (_MOST_NODES_WITH_CHOICES if has_choices else _MOST_NODES_WITHOUT):
        return plan
    improver = Improver(goal, plan, _MEMORY_MB, _STEPS_WITH_CHOICES if has_choices else _STEPS_WITHOUT)
    while not improver.is_done and not _is_even(improver.cost, improver.bound, goal.copy_price):
        improver.take_turn(lambda: False)
    return improver.plan


def _is_even(cost: int, bound: int, copy_price: int = 0) -> bool:
    return (cost - bound) * _EVEN_ENOUGH <= (bound % copy_price if copy_price else bound)


def _extra_copies(plan: Plan) -> int:
    return plan.station_count - len(plan.stations)


def _steps(problem: Problem) -> int:
    return min(_STEPS_A_NODE * len(problem.times), _MOST_STEPS)
