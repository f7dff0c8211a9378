"""What can be gained by moving at most k tasks, for each k."""

import math
from collections.abc import Callable
from dataclasses import replace
from decimal import Decimal
from typing import NamedTuple

from asalbp.domain.question import Question
from asalbp.domain.result import Result
from asalbp.domain.times import Number
from asalbp.engines import AUTO, load_engine
from asalbp.engines.encoding import Encoding
from asalbp.engines.preferences import load_preferences
from asalbp.engines.problem import Plan
from asalbp.engines.progress import DEFAULT_MEMORY_MB, Limits
from asalbp.solving.preference import with_preference_bound
from asalbp.solving.results import checked_result, result_without_engine, with_bound
from asalbp.solving.solve import DEFAULT_TIME_LIMIT, checked_limits, run_engine

_SHARE_FOR_THE_BEST_LINE = 0.3
_SECONDS_BETWEEN_REPORTS = 0.25


class Gain(NamedTuple):
    """The best line known with at most `most_moves` moves, and what is proven of all such lines.

    The result's own bound and status speak of lines with any number of moves.
    """

    most_moves: int
    result: Result
    lower_bound: int | Decimal

    @property
    def proven(self) -> bool:
        return self.lower_bound == self.result.objective


def gain_by_moves(
    question: Question,
    *,
    engine: str = AUTO,
    time_limit: Number = DEFAULT_TIME_LIMIT,
    memory_limit_mb: Number = DEFAULT_MEMORY_MB,
    on_progress: Callable[[list[Gain]], None] | None = None,
    should_stop: Callable[[], bool] | None = None,
) -> list[Gain]:
    """One gain for each number of moves, from the fewest that any line needs to those of the best line.

    `engine` finds the best line. The list is empty if no line was found.
    `on_progress` receives the whole list as it sharpens.
    """
    question, is_stopped = replace(question, prefer="fewest-moves"), should_stop or (lambda: False)
    seconds, memory_mb = checked_limits(time_limit, memory_limit_mb)
    if (known := result_without_engine(question, AUTO)) and not known.has_line:
        return []
    load_engine(engine)
    load_preferences()
    from asalbp.engines.preferences.gains import Gains  # imports Numba

    limits, encoding = Limits(seconds, memory_mb), Encoding(question)
    best, bound = run_engine(engine, encoding, known, limits, _SHARE_FOR_THE_BEST_LINE, None, is_stopped)
    if best is None:
        return []
    gains = Gains(encoding.problem, best, bound, memory_mb)
    checked: dict[Plan, Result] = {}

    def listed() -> list[Gain]:
        found = []
        ends = [step.moves for step in gains.steps[1:]] + [gains.steps[-1].moves + 1]
        for (moves, objective, plan), end in zip(gains.steps, ends, strict=True):
            if plan not in checked:
                checked[plan] = checked_result(question, encoding.line(plan), 0, AUTO, limits.seconds_used)
            result = with_bound(checked[plan], encoding.bound(bound, plan))
            result = with_preference_bound(result, gains.least_moves(objective))
            found += [Gain(k, result, encoding.bound(gains.least_objective(k), plan)) for k in range(moves, end)]
        return found

    reported = -math.inf
    for _ in gains.sharpen(lambda: not limits.seconds_left or is_stopped()):
        if on_progress and limits.seconds_used > reported + _SECONDS_BETWEEN_REPORTS:
            on_progress(listed())
            reported = limits.seconds_used
    return listed()
