"""What each limit on the product models' overload costs."""

from collections.abc import Callable
from dataclasses import replace
from decimal import Decimal

from asalbp.analysis.variants import Variants
from asalbp.domain.question import Question
from asalbp.domain.result import Result
from asalbp.domain.times import Number
from asalbp.engines.progress import DEFAULT_MEMORY_MB
from asalbp.solving.solve import DEFAULT_TIME_LIMIT

OverloadCosts = dict[Decimal | None, Result]  # by limit, from none to the tightest

USUAL_LIMITS = tuple(map(Decimal, ("0.5", "0.3", "0.2", "0.1", "0")))


def overload_costs(
    question: Question,
    *,
    engine: str = "auto",
    time_limit: float = DEFAULT_TIME_LIMIT,
    memory_limit_mb: Number = DEFAULT_MEMORY_MB,
    on_progress: Callable[[OverloadCosts], None] = lambda costs: None,
    should_stop: Callable[[], bool] = lambda: False,
) -> OverloadCosts:
    """The best line with no limit, with the usual ones and with the question's own. The time limit is for all."""
    own = () if question.max_overload is None else (question.max_overload,)
    variants = Variants[Decimal | None](
        [None, *sorted({*USUAL_LIMITS, *own}, reverse=True)],
        lambda limit: replace(question, max_overload=limit),
        is_wider=lambda first, second: first is None or (second is not None and first >= second),
    )
    variants.solve(
        time_limit, lambda: on_progress(variants.results), should_stop, engine=engine, memory_limit_mb=memory_limit_mb
    )
    return variants.results
