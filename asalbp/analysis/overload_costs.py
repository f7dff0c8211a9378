"""What each limit on the product models' overload costs."""

import time
from collections.abc import Callable
from dataclasses import replace
from decimal import Decimal

from asalbp.domain.question import Question
from asalbp.domain.result import Result
from asalbp.domain.times import Number
from asalbp.engines.progress import DEFAULT_MEMORY_MB
from asalbp.solving.solve import DEFAULT_TIME_LIMIT, solve_question

OverloadCosts = dict[Decimal | None, Result]  # by limit, from none to the tightest

USUAL_LIMITS = tuple(map(Decimal, ("0.5", "0.3", "0.2", "0.1", "0")))


def overload_costs(
    question: Question,
    *,
    engine: str = "auto",
    time_limit: float = DEFAULT_TIME_LIMIT,
    memory_limit_mb: Number = DEFAULT_MEMORY_MB,
    on_progress: Callable[[OverloadCosts], None] | None = None,
    should_stop: Callable[[], bool] = lambda: False,
) -> OverloadCosts:
    """The best line with no limit, with the usual ones and with the question's own. The time limit is for all."""
    own = () if question.max_overload is None else (question.max_overload,)
    limits = [None, *sorted({*USUAL_LIMITS, *own}, reverse=True)]
    deadline = time.monotonic() + time_limit
    found: OverloadCosts = {}
    for place, limit in enumerate(limits):
        if found and should_stop():
            break
        found[limit] = solve_question(
            replace(question, max_overload=limit, prefer=None),
            engine=engine,
            time_limit=max(0.0, deadline - time.monotonic()) / (len(limits) - place),
            memory_limit_mb=memory_limit_mb,
            should_stop=should_stop,
        )
        if on_progress:
            on_progress(dict(found))
    return found
