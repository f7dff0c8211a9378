"""From an engine's line to the one that is given: evened, or the best for the question's preference."""

import math
from collections.abc import Callable
from dataclasses import replace
from decimal import Decimal
from fractions import Fraction

from asalbp.domain.question import Question
from asalbp.domain.result import Result
from asalbp.domain.times import RESOLUTION, rounded_up
from asalbp.engines.encoding import Encoding
from asalbp.engines.problem import Plan, Problem
from asalbp.engines.progress import Limits

_STEPS_AFTER_RULES = 3_000_000  # about a tenth of a second: that engine is chosen for its speed


def preferred_result(
    question: Question,
    encoding: Encoding,
    plan: Plan,
    result_of: Callable[[Plan], Result],
    engine: str,
    limits: Limits,
    on_progress: Callable[[Result], None] | None,
    should_stop: Callable[[], bool],
) -> Result:
    from asalbp.engines.preferences.driver import Preferred, preferred  # these import Numba
    from asalbp.engines.preferences.evening import evened

    if question.prefer is None:
        result = result_of(evened(encoding.problem, plan))
        if on_progress:
            on_progress(result)
        return result

    def told(best: Preferred) -> Result:
        result = result_of(best.plan)
        if question.prefer == "fewest-moves":
            return with_preference_bound(result, best.bound)
        return with_preference_bound(result, _squares_bound(best.bound, best.cost, encoding.unit))

    return told(
        preferred(
            encoding.problem,
            question.prefer,
            plan,
            limits.memory_mb,
            is_over=lambda: not limits.seconds_left or should_stop(),
            on_improvement=(lambda best: on_progress(told(best))) if on_progress else None,
            most_steps=_STEPS_AFTER_RULES if engine == "rules" else math.inf,
        )
    )


def evened_step(problem: Problem, plan: Plan) -> Plan:
    """For a staircase, which has many lines: a lighter evening, which leaves the step where it is."""
    from asalbp.engines.preferences.evening import annealed  # imports Numba

    found = annealed(problem, plan)
    is_same_step = (problem.objective(found), found.station_count) == (problem.objective(plan), plan.station_count)
    return found if is_same_step else plan


def with_preference_bound(result: Result, bound: int | Decimal) -> Result:
    assert result.preference is not None
    if bound > result.preference.value:
        raise RuntimeError(
            f"the bound {bound} on {result.preference.name} is above a line's {result.preference.value}. "
            "This is a fault in asalbp, not in your data."
        )
    return replace(result, preference=result.preference._replace(lower_bound=bound))


def _squares_bound(bound: int, cost: int, unit: Fraction) -> Decimal:
    """Rounded up as the value is, but never so that it meets a value that it has not reached."""
    told = rounded_up(bound * unit**2)
    return told if bound >= cost else min(told, rounded_up(cost * unit**2) - RESOLUTION)
