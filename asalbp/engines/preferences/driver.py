"""From a line that an engine found to the best one for a preference."""

import math
from collections.abc import Callable
from typing import NamedTuple

from asalbp.domain.question import PreferenceName
from asalbp.engines.preferences.evening import evened, evened_without_moves
from asalbp.engines.preferences.goal import Goal
from asalbp.engines.preferences.improver import Improver
from asalbp.engines.problem import Plan, Problem


class Preferred(NamedTuple):
    plan: Plan
    cost: int
    bound: int  # proven among the lines whose objective is no higher


def preferred(
    problem: Problem,
    preference: PreferenceName,
    plan: Plan,
    memory_mb: int,
    is_over: Callable[[], bool],
    on_improvement: Callable[[Preferred], None] | None = None,
    most_steps: float = math.inf,
) -> Preferred:
    """The objective comes first: a line that happens to have a lower one sets a new goal."""
    goal = Goal.at(problem, preference, problem.objective(plan))
    start = plan if goal.counts_moves else evened(problem, plan)
    improver, told = Improver(goal, goal.plan(start.routes, start.stations), memory_mb, most_steps), None
    while True:
        best = Preferred(improver.plan, improver.cost, improver.bound)
        if on_improvement and best != told:
            on_improvement(told := best)
        if problem.objective(best.plan) < problem.objective(plan):
            plan, goal = best.plan, Goal.at(problem, preference, problem.objective(best.plan))
            improver = Improver(goal, goal.plan(plan.routes, plan.stations), memory_mb, most_steps)
            improver.bound = max(improver.bound, best.bound)
        elif improver.is_done or is_over():
            return best._replace(plan=evened_without_moves(goal, best.plan)) if goal.counts_moves else best
        else:
            improver.take_turn(is_over)
